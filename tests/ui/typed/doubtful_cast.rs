use caliper::qty;

fn main() {
    let _ = qty!(3 as Real mV);
}
