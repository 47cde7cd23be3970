//! Textbook physics with the built-in constants: `cargo run --example physics`.

use caliper::{Constant, Error, PrefixFamily, uom};

#[rustfmt::skip::macros(uom)]
fn main() -> Result<(), Error> {
    let c = Constant::SpeedOfLight.quantity();
    let h = Constant::PlanckConstant.quantity();

    let rest_energy = 1.0 * uom!(kg) * c.powi(2);
    println!("A kilogram holds {:.2}.", rest_energy.simplify().with_best_prefix(PrefixFamily::Decimal));

    let light = 400.0 * uom!(THz);
    let (energy, wavelength) = ((h * light).convert(uom!(eV))?, (c / light).convert(uom!(nm))?);
    println!("A photon of {light} has {energy:.3} and {wavelength:.1}.");

    // A temperature in °C is a point on a scale. It must be in kelvins before it can be a factor.
    let temperature = 127.0 * uom!(degC);
    let gas_constant = Constant::MolarGasConstant.quantity();
    if let Err(error) = gas_constant.checked_mul(temperature) {
        println!("Refused: {error}");
    }
    let amount = 18.4 * uom!(atm) * (50.0 * uom!(L)) / (gas_constant * temperature.convert(uom!(K))?);
    println!("The cylinder holds {:.2}.", amount.convert(uom!(mol))?);

    let glow = Constant::StefanBoltzmannConstant.quantity() * (1000.0 * uom!(K)).powi(4);
    println!("A black body at 1000 K gives {:.1}.", glow.convert(uom!(kW/m^2))?);

    // Angle is a dimension, so the 2π between rpm and rad/s cannot go missing.
    let power = 200.0 * uom!(N*m) * (3000.0 * uom!(rpm));
    println!("200 N·m at 3000 rpm is {:.1}.", power.without_angle().convert(uom!(hp))?);
    Ok(())
}
