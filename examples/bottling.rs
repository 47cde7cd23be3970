//! A bottling line, with its packaging as units: `cargo run --example bottling`.

use caliper::{Error, MeasurementSystem, Quantity, define_units, uom};

// Packaging that never changes is known to the compiler.
define_units! {
    const CAN = "can", 12 floz;
    const SIX_PACK = "six_pack", 6 {CAN};
    const CASE = "case", 4 {SIX_PACK};
}

#[rustfmt::skip::macros(uom)]
fn main() -> Result<(), Error> {
    let filler = Quantity::new(2000.0, uom!({CAN}/h));
    println!("The filler runs at {filler}.");
    println!("It draws {},", filler.convert(uom!(gal/min))?);
    println!("and the packer sees {:.1}.", filler.convert(uom!({CASE}/h))?);

    // A pallet depends on the customer, so it comes from the order.
    let mut plant = MeasurementSystem::new();
    plant.add(CASE)?;
    let pallet = plant.define("pallet", "104 cases")?;
    let order = plant.parse_quantity("3 pallets")?;
    println!("An order of {order} takes {:.0}.", (order / filler).split(&[uom!(h), uom!(min)])?);

    let tank = 2500.0 * uom!(L);
    println!("A tank of {tank} fills {:.0}.", tank.split(&[pallet, CASE, CAN])?);
    Ok(())
}
