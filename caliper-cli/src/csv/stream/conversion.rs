//! The arithmetic of one column.

use caliper::{Converter, Unit, UnitOfMeasure, UnitType};

use crate::csv::labels::request::{Cells, Request, Source, step};

pub struct Conversion {
    converter: Converter,
    is_reciprocal: bool,
    /// What 0 becomes, if the conversion is a straight line.
    pub offset: f64,
    /// Sums and spreads convert as readings do.
    pub is_proportional: bool,
    /// Means convert as readings do.
    pub is_straight: bool,
    /// What the source reads at absolute zero, if it is a temperature on a scale.
    pub coldest: f64,
    pub clocks: Option<Clocks>,
}

/// For a unit such as `h` or `min/km`, whose cells may be written as a clock shows them.
pub struct Clocks {
    /// From the same unit with seconds for its time.
    from_seconds: Converter,
    /// The unit's own time.
    pub time: Option<Unit>,
    pub cells: Cells,
}

impl Conversion {
    pub fn new(request: &Request, source: Source, is_difference: bool) -> Result<Self, caliper::Error> {
        let [unit, target] =
            [source.unit, request.target].map(|unit| if is_difference { step(unit) } else { unit });
        let from = |unit: UnitOfMeasure| {
            request.system.converter(if source.is_reciprocal { unit.checked_powi(-1)? } else { unit }, target)
        };
        let converter = from(unit)?;
        let is_straight = converter.offset().is_some() && !source.is_reciprocal;
        let offset = converter.offset().unwrap_or(0.0);
        let to_source =
            Converter::new(Unit::Kelvin, unit).ok().filter(|it| offset != 0.0 && it.factor() > Some(0.0));
        let time = unit.factors().find(|it| it.exponent() == 1.0 && it.uom().measures(UnitType::Time));
        let clocks = time.and_then(|time| {
            let from_seconds =
                from(unit.checked_div(time.uom()).ok()?.checked_mul(Unit::Second).ok()?).ok()?;
            let time = [Unit::Hour, Unit::Minute, Unit::Second].into_iter().find(|it| *it == time.uom());
            Some(Clocks { from_seconds, time, cells: source.cells })
        });
        Ok(Self {
            converter,
            is_reciprocal: source.is_reciprocal,
            offset,
            is_proportional: is_straight && offset == 0.0,
            is_straight,
            coldest: to_source.map_or(f64::NEG_INFINITY, |it| it.convert(0.0)),
            clocks,
        })
    }

    #[inline]
    pub fn apply(&self, value: f64) -> f64 {
        self.converter.convert(if self.is_reciprocal { 1.0 / value } else { value })
    }

    pub fn apply_to_seconds(&self, clocks: &Clocks, seconds: f64) -> f64 {
        clocks.from_seconds.convert(if self.is_reciprocal { 1.0 / seconds } else { seconds })
    }
}
