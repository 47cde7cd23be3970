use caliper::qty;

fn main() {
    let _ = qty!(100.0 / t m);
}
