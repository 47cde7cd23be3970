use caliper::{qty, value_in};

fn main() {
    let speed = qty!(10 m/s);
    let _ = value_in!(speed, kg);
}
