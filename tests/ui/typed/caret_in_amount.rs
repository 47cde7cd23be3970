use caliper::qty;

fn main() {
    let _ = qty!(10^3 m);
}
