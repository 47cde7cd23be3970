//! Units with their exact sizes, taken from their definitions. They are the oracle for rounding.

use std::sync::LazyLock;

use caliper::Converter;
use num_bigint::BigInt;
use num_rational::BigRational;

use crate::support::unit;

/// A reading `x` stands for `x × size + zero` base units.
#[derive(Clone, Debug)]
pub struct Scale {
    pub text: &'static str,
    pub size: BigRational,
    pub zero: BigRational,
}

/// Multiplies decimals, and divides by those that start with `/`.
fn number(text: &str) -> BigRational {
    const PI: &str = "3.141592653589793238462643383279502884197169399375105820974945";
    let factors = text.split(' ').map(|factor| {
        let plain = factor.trim_start_matches('/').replace("pi", PI);
        let (digits, exponent) = plain.split_once('e').unwrap_or((&plain, "0"));
        let decimals = digits.split_once('.').map_or(0, |parts| parts.1.len() as i32);
        let value = BigRational::from(digits.replace('.', "").parse::<BigInt>().unwrap())
            * BigRational::from(BigInt::from(10)).pow(exponent.parse::<i32>().unwrap() - decimals);
        if factor.starts_with('/') { value.recip() } else { value }
    });
    factors.product()
}

static FAMILIES: LazyLock<Vec<Vec<Scale>>> = LazyLock::new(|| {
    const PSI: &str = "0.45359237 9.80665 /0.0254 /0.0254";
    let families: [&[(&str, &str, &str)]; 7] = [
        &[
            ("m", "1", "0"),
            ("km", "1000", "0"),
            ("in", "0.0254", "0"),
            ("ft", "0.3048", "0"),
            ("mi", "1609.344", "0"),
            ("nmi", "1852", "0"),
            ("survey_ft", "1200 /3937", "0"),
            ("pc", "648000 149597870700 /pi", "0"),
            ("qm", "1e-30", "0"),
            ("Qm^5/qm^3/m", "1e240", "0"),
        ],
        &[
            ("kg", "1", "0"),
            ("lb", "0.45359237", "0"),
            ("ozt", "480 0.00006479891", "0"),
            ("ug", "1e-9", "0"),
        ],
        &[
            ("K", "1", "0"),
            ("mK", "0.001", "0"),
            ("degC", "1", "273.15"),
            ("degF", "5 /9", "459.67 5 /9"),
            ("degR", "5 /9", "0"),
            ("degRe", "1.25", "273.15"),
        ],
        &[
            ("Pa", "1", "0"),
            ("kPa", "1000", "0"),
            ("atm", "101325", "0"),
            ("Torr", "101325 /760", "0"),
            ("lbf/in^2", PSI, "0"),
            ("kgf/(100 mm^2)", "98066.5", "0"),
            ("psig", PSI, "101325"),
            ("barg", "1e5", "101325"),
        ],
        &[
            ("rad/s", "1", "0"),
            ("rpm", "pi /30", "0"),
            ("deg/h", "pi /180 /3600", "0"),
            ("kHz", "2000 pi", "0"),
        ],
        &[("m^3/s", "1", "0"), ("L/min", "/60000", "0"), ("gal/h", "0.003785411784 /3600", "0")],
        &[
            ("J", "1", "0"),
            ("MeV", "1.602176634e-13", "0"),
            ("kWh", "3.6e6", "0"),
            ("Btu", "1055.05585262", "0"),
        ],
    ];
    let scale = |&(text, size, zero)| Scale { text, size: number(size), zero: number(zero) };
    families.iter().map(|family| family.iter().map(scale).collect()).collect()
});

pub fn pairs() -> impl Iterator<Item = (&'static Scale, &'static Scale)> {
    let all = FAMILIES
        .iter()
        .flat_map(|family| family.iter().flat_map(move |from| family.iter().map(move |to| (from, to))));
    // A quecto against 10²⁴⁰ is past the range of a ratio.
    all.filter(|(from, to)| {
        Converter::new(unit(from.text), unit(to.text)).is_ok() || from.text.len().max(to.text.len()) < 11
    })
}

/// A scale that counts down: 0 is 100 °C, and 150 is 0 °C.
pub fn delisle() -> caliper::UnitOfMeasure {
    let mut definition = caliper::UnitDefinition::new("degDe", "-2/3 degC");
    definition.offset = "100".into();
    caliper::MeasurementSystem::new().insert(definition).unwrap()
}

pub fn exact(x: f64, from: &Scale, to: &Scale) -> BigRational {
    (BigRational::from_float(x).unwrap() * &from.size + &from.zero - &to.zero) / &to.size
}
