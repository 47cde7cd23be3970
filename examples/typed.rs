//! A thrown ball, with every dimension checked by the compiler: `cargo run --example typed`.

use caliper::typed::constants::STANDARD_GRAVITY;
use caliper::typed::{Angle, Energy, Length, Mass, Time, Velocity};
use caliper::{qty, quantity_in};

const BALL: Mass = qty!(145 g);

struct Flight {
    time: Time,
    range: Length,
    height: Length,
}

fn throw(speed: Velocity, elevation: Angle) -> Flight {
    let (forward, upward) = (speed * elevation.cos(), speed * elevation.sin());
    let time = 2.0 * upward / STANDARD_GRAVITY;
    Flight { time, range: forward * time, height: upward.powi::<2>() / (2.0 * STANDARD_GRAVITY) }
}

fn kinetic_energy(mass: Mass, speed: Velocity) -> Energy {
    0.5 * mass * speed * speed
}

fn main() -> Result<(), caliper::Error> {
    // Text is checked once, where it comes in.
    let speed: Velocity = std::env::args().nth(1).as_deref().unwrap_or("90 mph").parse()?;
    println!("At {speed:.1}, the ball carries {:.0}.", kinetic_energy(BALL, speed));

    for degrees in [15.0, 30.0, 45.0] {
        let Flight { time, range, height } = throw(speed, qty!(degrees deg));
        println!(
            "{degrees}°: {time:.1} in the air, {:.0} high, {:.0} far",
            quantity_in!(height, ft),
            quantity_in!(range, yd)
        );
    }
    Ok(())
}
