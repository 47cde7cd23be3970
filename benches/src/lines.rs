//! One conversion for each path through `Converter`, with the plain arithmetic that it stands for.

use anyhow::Result;
use caliper::{Converter, UnitOfMeasure};

pub struct Line {
    from: &'static str,
    to: &'static str,
    pub factor: f64,
    pub offset: Option<f64>,
}

pub const LINES: [Line; 4] = [
    Line { from: "km", to: "m", factor: 1000.0, offset: None },
    Line { from: "ft", to: "m", factor: 0.3048, offset: None },
    Line { from: "°F", to: "°C", factor: 5.0 / 9.0, offset: Some(-160.0 / 9.0) },
    Line { from: "K", to: "°C", factor: 1.0, offset: Some(-273.15) },
];

impl Line {
    pub fn name(&self) -> String {
        format!("{} to {}", self.from, self.to)
    }

    pub fn formula(&self) -> &'static str {
        if self.offset.is_some() { "`x * k + b`" } else { "`x * k`" }
    }

    pub fn converter(&self) -> Result<Converter> {
        Ok(Converter::new(self.from.parse::<UnitOfMeasure>()?, self.to.parse::<UnitOfMeasure>()?)?)
    }

    /// The margin is that of plain `f32` arithmetic, whose error does not shrink where the offset cancels.
    pub fn check(&self, value: f64, answer: f64) -> Result<()> {
        let (scaled, offset) = (value * self.factor, self.offset.unwrap_or(0.0));
        let is_right = (answer - (scaled + offset)).abs() <= 1e-6 * (scaled.abs() + offset.abs());
        anyhow::ensure!(is_right, "{value} {} gave {answer}", self.name());
        Ok(())
    }
}
