//! The driver of a motion sensor, in `f32` and with nothing from `std` but printing: `cargo run --example sensor`.

use caliper::typed::{Acceleration, Angle, AngularVelocity, TemperaturePoint};
use caliper::{qty, quantity_in};

struct Motion {
    acceleration: [Acceleration<f32>; 3],
    die: TemperaturePoint<f32>,
    spin: [AngularVelocity<f32>; 3],
}

impl Motion {
    /// Seven big-endian words. Each line gives a step as a data sheet would.
    fn from_registers(bytes: [u8; 14]) -> Self {
        let word = |at: usize| f32::from(i16::from_be_bytes([bytes[2 * at], bytes[2 * at + 1]]));
        Self {
            acceleration: [0, 1, 2].map(|at| qty!(word(at) / 16384.0, g_n)),
            die: qty!(word(3) / 340.0 + 36.53, degC),
            spin: [4, 5, 6].map(|at| qty!(word(at) / 131.0, deg / s)),
        }
    }

    fn roll(&self) -> Angle<f32> {
        self.acceleration[1].atan2(self.acceleration[2])
    }

    fn is_at_rest(&self) -> bool {
        const DRIFT: AngularVelocity<f32> = qty!(2f32 deg/s);
        self.spin.iter().all(|spin| spin.abs() < DRIFT)
    }
}

fn main() {
    let motion = Motion::from_registers([0, 0, 0x20, 0, 0x37, 0x6d, 0xf0, 0xb0, 0, 0x41, 0xff, 0xf0, 0, 0]);
    println!("Rolled by {:.1} at {:.1}.", quantity_in!(motion.roll(), deg), motion.die);
    println!("At rest: {}.", motion.is_at_rest());
}
