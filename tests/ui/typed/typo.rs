use caliper::qty;

fn main() {
    let _ = qty!(4 m/secnod);
}
