use caliper::qty;

fn main() {
    let (morning, noon) = (qty!(10 degC), qty!(30 degC));
    let _ = morning + noon;
}
