use caliper::{qty, typed::Velocity};

fn main() {
    let _: Velocity = qty!(3000 rpm).cast_angle();
}
