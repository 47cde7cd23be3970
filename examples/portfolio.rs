//! Shares in three currencies, valued through bridges: `cargo run --example portfolio`.

use caliper::{Error, MeasurementSystem, Quantity, uom};

fn main() -> Result<(), Error> {
    let mut market = MeasurementSystem::new();
    // With no definition, each share is a unit of its own, and adds to no other by accident.
    let search = market.define("SEARCH", "")?;
    let motors = market.define("MOTORS", "")?;
    let holdings = [100.0 * search, 250.0 * motors, 1200.0 * uom!(EUR)];

    // Prices change, so they are bridges and not definitions.
    market.set_bridge("SEARCH", "838.96 USD")?;
    market.set_bridge("MOTORS", "2750 JPY")?;
    market.set_bridge("USD", "0.94 EUR")?;
    market.set_bridge("100 JPY", "0.61 EUR")?;
    for holding in holdings {
        println!("{holding:>12} = {:>14.2}", market.convert(holding, uom!(EUR))?);
    }
    println!("{:>12} = {:>14.2}", "in all", worth(&market, &holdings)?);

    market.set_bridge("USD", "0.90 EUR")?;
    println!("With a weaker dollar: {:.2}", worth(&market, &holdings)?);

    // The two rates above imply this one already.
    if let Err(error) = market.set_bridge("USD", "100 JPY") {
        println!("Refused: {error}");
    }
    Ok(())
}

fn worth(market: &MeasurementSystem, holdings: &[Quantity]) -> Result<Quantity, Error> {
    holdings.iter().map(|&holding| market.convert(holding, uom!(EUR))).sum()
}
