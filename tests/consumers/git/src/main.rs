//! An outside crate that gets Caliper by git URL, under another name. `.ci/run` builds it.

use measures::{UnitOfMeasure, uom};

#[rustfmt::skip]
const NEWTON: UnitOfMeasure = uom!(kg*m/s^2 as Force);

fn main() {
    assert_eq!(NEWTON, uom!(N));
    println!("{}", 2.0 * NEWTON);
}
