//! One n-body kernel, on typed quantities or on `f64`: `nbody typed|plain STEPS`.

use std::hint::black_box;

use anyhow::{Result, bail};

/// Both kernels have the same text, so that they differ in their types alone.
macro_rules! kernel {
    () => {
        struct Body {
            position: [Length; 3],
            velocity: [Velocity; 3],
            mass: Mass,
        }

        #[inline(never)]
        fn step(bodies: &mut [Body], time: Time) {
            let mut rest = &mut *bodies;
            while let [body, others @ ..] = rest {
                for other in others.iter_mut() {
                    let apart = [0, 1, 2].map(|axis| other.position[axis] - body.position[axis]);
                    let square = apart[0] * apart[0] + apart[1] * apart[1] + apart[2] * apart[2];
                    let pull = GRAVITATIONAL_CONSTANT * time / (square * square.sqrt());
                    for axis in 0..3 {
                        body.velocity[axis] += apart[axis] * (other.mass * pull);
                        other.velocity[axis] -= apart[axis] * (body.mass * pull);
                    }
                }
                rest = others;
            }
            for body in bodies {
                for axis in 0..3 {
                    body.position[axis] += body.velocity[axis] * time;
                }
            }
        }

        /// Where the first body ends.
        pub fn run(steps: u32) -> [Length; 3] {
            let mut random = fastrand::Rng::with_seed(1);
            let body = || Body {
                position: [(); 3].map(|()| random.f64() * 1e11 * METRE),
                velocity: [(); 3].map(|()| random.f64() * 1e3 * METRE / SECOND),
                mass: random.f64() * 1e27 * KILOGRAM,
            };
            let mut bodies: Vec<Body> = std::iter::repeat_with(body).take(16).collect();
            for _ in 0..steps {
                step(super::black_box(&mut bodies), super::black_box(3600.0 * SECOND));
            }
            bodies[0].position
        }
    };
}

mod typed {
    use caliper::qty;
    pub use caliper::typed::constants::GRAVITATIONAL_CONSTANT;
    use caliper::typed::{Length, Mass, Time, Velocity};

    const METRE: Length = qty!(1 m);
    const KILOGRAM: Mass = qty!(1 kg);
    const SECOND: Time = qty!(1 s);

    kernel!();
}

mod plain {
    use core::primitive::{f64 as Length, f64 as Mass, f64 as Time, f64 as Velocity};

    const GRAVITATIONAL_CONSTANT: f64 = super::typed::GRAVITATIONAL_CONSTANT.base_value();
    const METRE: f64 = 1.0;
    const KILOGRAM: f64 = 1.0;
    const SECOND: f64 = 1.0;

    kernel!();
}

fn main() -> Result<()> {
    let end = match &std::env::args().collect::<Vec<_>>()[..] {
        [_, kernel, steps] if kernel == "typed" => typed::run(steps.parse()?).map(|x| x.base_value()),
        [_, kernel, steps] if kernel == "plain" => plain::run(steps.parse()?),
        _ => bail!("expected `typed` or `plain`, and a number of steps"),
    };
    println!("{end:?}");
    Ok(())
}
