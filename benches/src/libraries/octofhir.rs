use octofhir_ucum::{EvalResult, Number, UcumError, evaluate, parse_expression};

use super::Library;
use crate::units::Unit;

pub struct Octofhir;

impl Octofhir {
    pub fn parse(text: &str) -> Result<EvalResult, UcumError> {
        evaluate(&parse_expression(text)?)
    }
}

impl Library for Octofhir {
    const NAME: &str = "octofhir-ucum";
    type Unit = EvalResult;
    type Quantity = (f64, EvalResult);
    type Converted = Option<f64>;

    fn unit(&self, unit: Unit) -> EvalResult {
        Self::parse(unit.ucum).expect("a known unit")
    }

    fn quantity(&self, value: f64, unit: Unit) -> Self::Quantity {
        (value, self.unit(unit))
    }

    /// Its own `convert` parses both units in every call, so this does the arithmetic alone.
    #[inline(always)]
    fn convert((value, from): &Self::Quantity, to: &EvalResult) -> Option<f64> {
        if !from.is_commensurable(to) {
            return None;
        }
        Some(Number::from_f64(*value)?.checked_mul(from.factor)?.checked_div(to.factor)?.to_f64())
    }

    fn value(converted: Option<f64>) -> f64 {
        converted.expect("units of one kind")
    }
}
