use caliper::qty;
use caliper::typed::Velocity;

fn brake(_speed: Velocity) {}

fn main() {
    let distance = qty!(100 m);
    brake(distance);
}
