use caliper::{qty, value_in};

fn main() {
    let (speed, radius) = (qty!(6 m/s), qty!(2 m));
    let _ = value_in!(speed / radius, rad / s);
}
