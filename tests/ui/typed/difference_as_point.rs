use caliper::{qty, value_in};

fn main() {
    let rise = qty!(30 degC) - qty!(10 degC);
    let _ = value_in!(rise, degF);
}
