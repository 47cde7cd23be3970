//! A PID controller for any pair of dimensions, which holds a motor's speed: `cargo run --example pid`.

use caliper::typed::{AngularVelocity, Dim, Per, Qty, Time, Voltage};
use caliper::{qty, quantity_in};

/// The standard form, whose one gain is an output for an error. `band` is the error that asks for the full output.
struct Pid<In, Out> {
    band: Qty<In>,
    full_output: Qty<Out>,
    integral_time: Time,
    derivative_time: Time,
    integral: Qty<In>,
    last_error: Qty<In>,
}

impl<In: Dim, Out: Dim> Pid<In, Out> {
    fn update(&mut self, error: Qty<In>, dt: Time) -> Qty<Out> {
        self.integral = (self.integral + error.scale(dt / self.integral_time)).clamp(-self.band, self.band);
        let derivative = (error - self.last_error).scale(self.derivative_time / dt);
        self.last_error = error;
        self.full_output * (error + self.integral + derivative).fraction_of(self.band).clamp(-1.0, 1.0)
    }
}

const SPEED_CONSTANT: Per<AngularVelocity, Voltage> = qty!(250 rpm/V);
const LAG: Time = qty!(80 ms);

fn main() {
    let mut pid = Pid {
        band: qty!(2000 rpm),
        full_output: qty!(24 V),
        integral_time: LAG,
        derivative_time: qty!(2 ms),
        integral: Qty::ZERO,
        last_error: Qty::ZERO,
    };
    let (wanted, dt) = (qty!(3000 rpm), qty!(5 ms));
    let (mut spin, mut drive) = (AngularVelocity::ZERO, Voltage::ZERO);
    for _ in 0..400 {
        drive = pid.update(wanted - spin, dt);
        spin += (drive * SPEED_CONSTANT - spin) * (1.0 - (-dt / LAG).exp());
    }
    println!("After 2 s the motor turns at {:.0} on {drive:.1}.", quantity_in!(spin, rpm));
}
