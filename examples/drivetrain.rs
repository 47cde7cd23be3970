//! An electric car at a steady speed: `cargo run --example drivetrain`.
//!
//! Each formula that counts a radian as 1 ends in `cast_angle`.

use caliper::typed::constants::STANDARD_GRAVITY;
use caliper::typed::{
    AngularVelocity, Area, Energy, Force, Length, Mass, MassDensity, MomentOfInertia, Power, Ratio, Torque,
    Velocity,
};
use caliper::{qty, quantity_in};

const MASS: Mass = qty!(1600 kg);
const WHEEL_RADIUS: Length = qty!(320 mm);
const DRAG_AREA: Area = qty!(0.55 m^2);
const ROTOR: MomentOfInertia = qty!(0.05 kg*m^2);
const EFFICIENCY: Ratio = qty!(95 %);
const AIR: MassDensity = qty!(1.2 kg/m^3);
const GEARING: f64 = 9.0;
const ROLLING: f64 = 0.01;

fn road_load(speed: Velocity) -> Force {
    ROLLING * MASS * STANDARD_GRAVITY + 0.5 * AIR * DRAG_AREA * speed * speed
}

fn motor_spin(speed: Velocity) -> AngularVelocity {
    (GEARING * speed / WHEEL_RADIUS).cast_angle()
}

fn motor_torque(push: Force) -> Torque {
    push * WHEEL_RADIUS / GEARING / EFFICIENCY
}

fn main() {
    let speed = qty!(108 km/h);
    let (spin, torque) = (motor_spin(speed), motor_torque(road_load(speed)));
    let power: Power = (torque * spin).cast_angle();
    let in_rotor: Energy = (0.5 * ROTOR * spin * spin).cast_angle();

    println!(
        "The motor turns at {:.0} and gives {:.1}.",
        quantity_in!(spin, rpm),
        quantity_in!(torque, N * m)
    );
    println!(
        "That is {:.1}, of which the gears lose {:.0}.",
        quantity_in!(power, kW),
        power * (1.0 - EFFICIENCY)
    );
    println!("The car uses {:.1}.", quantity_in!(power / speed, kWh / (100 * km)));
    println!("The rotor holds {:.1}.", quantity_in!(in_rotor, kJ));
}
