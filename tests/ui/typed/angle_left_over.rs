use caliper::{qty, typed::Power};

fn main() {
    let (torque, spin) = (qty!(10 N*m), qty!(3000 rpm));
    let _: Power = torque * spin;
}
