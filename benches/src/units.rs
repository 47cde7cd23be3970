//! Units that every library knows, with their exact sizes from the definitions in NIST SP 811.

use num_rational::BigRational;
use num_traits::ToPrimitive;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Length,
    Mass,
    Pressure,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Unit {
    pub kind: Kind,
    pub symbol: &'static str,
    pub ucum: &'static str,
    /// In the SI unit, as a numerator and a denominator.
    size: (u128, u128),
}

const fn unit(kind: Kind, symbol: &'static str, ucum: &'static str, size: (u128, u128)) -> Unit {
    Unit { kind, symbol, ucum, size }
}

/// In tenths of a millimetre.
const INCH: u128 = 254;
/// In hundredths of a milligram.
const POUND: u128 = 45_359_237;
/// Standard gravity, in hundredths of a millimetre per second squared.
const GRAVITY: u128 = 980_665;

pub const UNITS: [Unit; 19] = [
    unit(Kind::Length, "m", "m", (1, 1)),
    unit(Kind::Length, "km", "km", (1000, 1)),
    unit(Kind::Length, "cm", "cm", (1, 100)),
    unit(Kind::Length, "mm", "mm", (1, 1000)),
    unit(Kind::Length, "in", "[in_i]", (INCH, 10_000)),
    unit(Kind::Length, "ft", "[ft_i]", (12 * INCH, 10_000)),
    unit(Kind::Length, "yd", "[yd_i]", (36 * INCH, 10_000)),
    unit(Kind::Length, "mi", "[mi_i]", (5280 * 12 * INCH, 10_000)),
    unit(Kind::Mass, "kg", "kg", (1, 1)),
    unit(Kind::Mass, "g", "g", (1, 1000)),
    unit(Kind::Mass, "mg", "mg", (1, 1_000_000)),
    unit(Kind::Mass, "lb", "[lb_av]", (POUND, 100_000_000)),
    unit(Kind::Mass, "oz", "[oz_av]", (POUND, 16 * 100_000_000)),
    unit(Kind::Mass, "gr", "[gr]", (POUND, 7000 * 100_000_000)),
    unit(Kind::Pressure, "Pa", "Pa", (1, 1)),
    unit(Kind::Pressure, "kPa", "kPa", (1000, 1)),
    unit(Kind::Pressure, "bar", "bar", (100_000, 1)),
    unit(Kind::Pressure, "atm", "atm", (101_325, 1)),
    unit(Kind::Pressure, "psi", "[psi]", (POUND * GRAVITY, 100_000 * INCH * INCH)),
];

impl Unit {
    pub fn named(symbol: &str) -> Self {
        UNITS.into_iter().find(|unit| unit.symbol == symbol).expect("a symbol in UNITS")
    }

    fn size(self) -> BigRational {
        BigRational::new(self.size.0.into(), self.size.1.into())
    }

    /// The float nearest to `value` of this unit, in `other`.
    pub fn convert(self, value: f64, other: Self) -> f64 {
        let exact = BigRational::from_float(value).expect("a finite value") * self.size() / other.size();
        exact.to_f64().expect("a number")
    }
}

/// Every ordered pair of different units of one kind.
pub fn pairs() -> Vec<(Unit, Unit)> {
    let all = UNITS.into_iter().flat_map(|from| UNITS.map(|to| (from, to)));
    all.filter(|(from, to)| from.kind == to.kind && from != to).collect()
}

/// Refuses to time a wrong answer. It is loose, since some peers keep seven digits of a factor.
pub fn check(who: &str, answer: f64, expected: f64) -> anyhow::Result<()> {
    anyhow::ensure!(
        (answer - expected).abs() <= 1e-6 * expected.abs(),
        "{who} gave {answer}, not {expected}"
    );
    Ok(())
}
