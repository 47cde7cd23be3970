//! A small consumer of Caliper, whose build is timed.

use caliper::{qty, value_in};

fn main() {
    let speed = qty!(100.0 m) / qty!(10.0 s);
    println!("{:.1}", value_in!(speed, km / h));
}
