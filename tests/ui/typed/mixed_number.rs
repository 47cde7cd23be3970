use caliper::qty;

fn main() {
    let _ = qty!(1 1/2 in);
}
