//! A small consumer of uom, whose build is timed.

use uom::si::f64::{Length, Time};
use uom::si::{length::meter, time::second, velocity::kilometer_per_hour};

fn main() {
    let speed = Length::new::<meter>(100.0) / Time::new::<second>(10.0);
    println!("{:.1}", speed.get::<kilometer_per_hour>());
}
