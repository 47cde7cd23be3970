//! Sizes and dimensions in exact arithmetic.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive};

use super::grammar::Decimal;
use super::layout::BASES;

/// The irrational numbers that a definition may name, to 60 decimals: more than three floats hold.
pub const IRRATIONALS: [(&str, &str); 3] = [
    ("pi", "3141592653589793238462643383279502884197169399375105820974945"),
    ("ln10", "2302585092994045684017991454684364207601101488628772976033328"),
    ("ln2", "0693147180559945309417232121458176568075500134360255254120680"),
];

/// A rational number times whole powers of the [`IRRATIONALS`].
#[derive(Clone, Debug, PartialEq)]
pub struct Size {
    pub ratio: BigRational,
    pub irrationals: [i32; IRRATIONALS.len()],
}

impl Size {
    pub fn rational(ratio: BigRational) -> Self {
        Self { ratio, irrationals: Default::default() }
    }

    pub fn one() -> Self {
        Self::rational(One::one())
    }

    pub fn decimal(number: Decimal) -> Self {
        let digits = BigRational::from_integer(number.digits.into());
        Self::rational(digits * BigRational::from_integer(10.into()).pow(number.exponent))
    }

    pub fn irrational(name: &str) -> Option<Self> {
        let mut size = Self::one();
        size.irrationals[IRRATIONALS.iter().position(|known| known.0 == name)?] = 1;
        Some(size)
    }

    /// Multiplies by `other` to the power of `halves` / 2.
    pub fn multiply(&mut self, other: &Self, halves: i32) -> Result<(), String> {
        let no_root = || "a half exponent needs a size that is a perfect square".to_owned();
        if halves % 2 == 0 {
            // Most factors are 1, and the build script runs unoptimised.
            if !other.ratio.is_one() {
                self.ratio *= other.ratio.pow(halves / 2);
            }
        } else {
            let root = BigRational::new(other.ratio.numer().abs().sqrt(), other.ratio.denom().sqrt());
            if &root * &root != other.ratio {
                return Err(no_root());
            }
            self.ratio *= root.pow(halves);
        }
        for (own, added) in self.irrationals.iter_mut().zip(other.irrationals) {
            *own += half_of(added * halves).ok_or_else(no_root)?;
        }
        Ok(())
    }

    /// Three floats whose sum is the size, each the nearest to what the earlier ones leave.
    pub fn floats(&self) -> [f64; 3] {
        // Nothing here needs lowest terms, which are costly.
        let (mut numerator, mut denominator) = self.ratio.clone().into_raw();
        for ((_, digits), power) in IRRATIONALS.iter().zip(self.irrationals).filter(|pair| pair.1 != 0) {
            let (digits, scale) = (digits.parse::<BigInt>().expect("digits"), BigInt::from(10).pow(60));
            let (above, below) = if power > 0 { (digits, scale) } else { (scale, digits) };
            numerator *= above.pow(power.unsigned_abs());
            denominator *= below.pow(power.unsigned_abs());
        }
        [(); 3].map(|()| {
            let float =
                BigRational::new_raw(numerator.clone(), denominator.clone()).to_f64().unwrap_or(f64::NAN);
            let (mantissa, exponent, sign) = num_traits::Float::integer_decode(float);
            if float != 0.0 {
                let (up, down) = (exponent.max(0) as usize, (-exponent).max(0) as usize);
                numerator = (&numerator << down) - ((&denominator * mantissa * sign) << up);
                denominator <<= down;
            }
            float
        })
    }
}

fn half_of(number: i32) -> Option<i32> {
    (number % 2 == 0).then_some(number / 2)
}

/// A unit in terms of the base units. Exponents are doubled, so that halves are whole.
#[derive(Clone, Debug, PartialEq)]
pub struct Reduced {
    pub size: Size,
    pub exponents: [i32; BASES.len()],
    /// The rows that reduction keeps in sight: kinds, and units that stand alone.
    pub roots: BTreeMap<usize, i32>,
}

impl Reduced {
    pub fn number(size: Size) -> Self {
        Self { size, exponents: Default::default(), roots: BTreeMap::new() }
    }

    pub fn multiply(&mut self, other: &Self, halves: i32) -> Result<(), String> {
        let power = |own: i32| half_of(own * halves).ok_or("an exponent is neither whole nor a half");
        self.size.multiply(&other.size, halves)?;
        for (own, &added) in self.exponents.iter_mut().zip(&other.exponents) {
            *own += power(added)?;
        }
        for (&root, &added) in &other.roots {
            *self.roots.entry(root).or_default() += power(added)?;
        }
        self.roots.retain(|_, halves| *halves != 0);
        Ok(())
    }
}
