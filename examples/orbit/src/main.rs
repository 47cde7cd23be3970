//! A satellite goes once round the Earth, by the leapfrog method.

use std::f64::consts::TAU;

use caliper::typed::{Acceleration, Area, Length, Per, Time, TimeSquared, Velocity, Volume};
use caliper::{qty, quantity_in};
use nalgebra::Vector3;

/// The Earth's mass times the constant of gravitation, from WGS 84.
const EARTH: Per<Volume, TimeSquared> = qty!(398600.4418 km^3/s^2);
const STEPS: u32 = 10_000;

fn norm(vector: Vector3<Length>) -> Length {
    let squares: Area = vector.map(|x| x * x).sum();
    squares.sqrt()
}

fn gravity(position: Vector3<Length>) -> Vector3<Acceleration> {
    let pull = -EARTH / norm(position).powi::<3>();
    position.map(|x| pull * x)
}

fn main() {
    let radius = qty!(6778 km);
    let period: Time = TAU * (radius.powi::<3>() / EARTH).sqrt();
    let (speed, (sin, cos)) = ((EARTH / radius).sqrt(), qty!(51.6 deg).sin_cos());

    let start = Vector3::new(radius, Length::ZERO, Length::ZERO);
    let (mut position, mut velocity) = (start, Vector3::new(Velocity::ZERO, speed * cos, speed * sin));
    let dt = period / f64::from(STEPS);
    for _ in 0..STEPS {
        velocity += gravity(position).map(|a| a * dt / 2.0);
        position += velocity.map(|v| v * dt);
        velocity += gravity(position).map(|a| a * dt / 2.0);
    }
    println!(
        "After {:.1} it is back within 10 m: {}.",
        quantity_in!(period, min),
        norm(position - start) < qty!(10 m)
    );
}
