//! Prints how often the timed operations allocate. It is a program of its own, since a counting allocator
//! would slow the peers.

use std::fmt::Write;
use std::hint::black_box;

use anyhow::Result;
use caliper::{Converter, Quantity, UnitOfMeasure};

fn work(text: &mut String) -> Result<()> {
    let unit = |text: &str| black_box(text).parse::<UnitOfMeasure>();
    black_box((unit("kg*m/s^2")?, unit("W/(m^2*K)")?));
    let (length, feet) = (black_box("1 km").parse::<Quantity>()?, Quantity::new(3.0, unit("ft")?));
    write!(text, "{} {}", length * feet, length + feet)?;

    for (from, to) in [("km", "m"), ("ft", "m"), ("°F", "°C"), ("K", "°C")] {
        let (from, to) = (unit(from)?, unit(to)?);
        write!(text, "{}", Quantity::new(1.5, from).convert(to)?)?;
        let converter = Converter::new(from, to)?;
        black_box(converter.convert(black_box(1.5)));
        converter.convert_in_place(black_box(&mut [1.5; 10_000]));
        converter.convert_f32_in_place(black_box(&mut [1.5; 10_000]));
    }
    Ok(())
}

fn main() -> Result<()> {
    let (mut text, mut outcome) = (String::with_capacity(1000), Ok(()));
    let counts = allocation_counter::measure(|| outcome = work(&mut text));
    outcome?;
    println!("{}", counts.count_total);
    Ok(())
}
