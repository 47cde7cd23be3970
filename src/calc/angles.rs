//! When a radian may count as 1, and when the one who asks has counted the turns already.

use super::evaluate::Evaluator;
use super::literal::Form;
use super::scope::Name;
use super::tree::{Node, Shape};
use crate::catalog::{Exponents, Unit, UnitType};
use crate::convert::ratio::turns;
use crate::error::Error;
use crate::exact::ExactQuantity;
use crate::measure::UnitOfMeasure;
use crate::shared::message::Message;

fn angle(unit: UnitOfMeasure) -> i32 {
    unit.exponents.0[Exponents::ANGLE].into()
}

fn has_radians(unit: UnitOfMeasure) -> bool {
    unit.factors().any(|factor| factor.unit() == Some(Unit::Radian))
}

/// Whether it has an angle, but in revolutions, degrees or the like.
fn is_turning(unit: UnitOfMeasure) -> bool {
    angle(unit) != 0 && !has_radians(unit)
}

fn has_hertz(unit: UnitOfMeasure) -> bool {
    unit.roots().halves_of(Unit::Hertz.uom().factors.atom(0)) != 0
}

fn has_pi(node: &Node) -> bool {
    node.has(&|shape| matches!(shape, Shape::Name(Name::Pi | Name::Tau)))
}

/// Refuses `2 pi * 50 Hz to rad/s`, where the conversion would bring a second 2π.
pub fn check_turns(node: &Node, unit: UnitOfMeasure, target: UnitOfMeasure) -> Result<(), Error> {
    if !has_pi(node) {
        Ok(())
    } else if has_hertz(unit) && turns(&unit, &target).is_ok_and(|turns| turns != 0) {
        Err(Error::new(Message::HertzTwice))
    } else if is_turning(unit) && has_radians(target) {
        Err(Error::new(Message::TurnsTwice).showing(unit))
    } else {
        Ok(())
    }
}

impl Evaluator<'_> {
    /// The value of a calculation with as many radians as the target has, if nothing else keeps them apart.
    pub fn with_radians(
        &self,
        node: &Node,
        value: &ExactQuantity,
        target: UnitOfMeasure,
    ) -> Option<Result<ExactQuantity, Error>> {
        let unit = value.unit().times_power(&Unit::Radian.uom(), angle(target) - angle(value.unit())).ok()?;
        let is_number = value.is_pure() && target.measures(UnitType::Angle);
        let is_calculation = !self.is_single(node) || (is_number && matches!(node.shape, Shape::Name(_)));
        (is_calculation && !value.unit().is_curved() && self.scope.system.__converts(unit, target))
            .then_some(())?;

        let units = || self.meanings.iter().map(|it| it.value.unit());
        let turning = [value.unit(), target].into_iter().find(|&it| is_turning(it) && !is_number);
        if let Some(turning) = turning.filter(|_| has_pi(node)) {
            let written = units().find(|&it| is_turning(it)).unwrap_or(turning);
            return Some(Err(Error::new(Message::TurnsTwice).showing(written)));
        }
        // A pump moves its volume once a revolution.
        let pumped = [UnitType::Volume, UnitType::VolumetricFlow, UnitType::MassFlow];
        let is_pump = turning.is_some() && units().any(|unit| pumped.iter().any(|&it| unit.measures(it)));
        let is_meant = has_radians(target)
            || has_radians(value.unit())
            || (self.has_geometry(node) && !is_pump)
            || (is_number && has_pi(node));
        is_meant.then(|| {
            self.note(match turning {
                Some(_) => {
                    "counted a radian as 1, as for a radius or a torque; an amount for each turn needs `/rev`"
                        .into()
                }
                None => "counted a radian as 1".into(),
            });
            Ok(ExactQuantity::of(value.amount.clone(), unit))
        })
    }

    /// A speed over a wavelength counts cycles, and over a radius radians. Both are 1/s, so say which was assumed.
    pub fn note_cycles(&self, node: &Node, unit: UnitOfMeasure, target: UnitOfMeasure) {
        let is_bare_rate = angle(unit) == 0 && !has_hertz(unit);
        let is_frequency = has_hertz(target) && target.measures(UnitType::Frequency);
        if is_frequency && is_bare_rate && !has_pi(node) && self.has_geometry(node) {
            self.note(
                "counted cycles, as for a wave; if the formula gives radians, as v/r, √(k/m) and 1/RC do, divide it by 2 pi"
                    .into(),
            );
        }
    }

    /// `100 / 2 min to rpm` and `3000 rpm * 2 s to 1` count revolutions. Radians are meant where a length or the like
    /// has a part, beside another quantity.
    fn has_geometry(&self, node: &Node) -> bool {
        let has_more = |unit: UnitOfMeasure| {
            let mut bases = unit.exponents.0.iter().enumerate();
            bases.any(|(base, &it)| it != 0 && base != Exponents::ANGLE && base != Exponents::TIME)
        };
        let has_length = node.has(&|shape| match shape {
            Shape::Literal(at) => has_more(self.meanings[*at].value.unit()),
            Shape::Name(name) => self.scope.value(name).is_ok_and(|it| has_more(it.unit())),
            _ => false,
        });
        let all = self.meanings.iter().zip(self.literals);
        let count = all.filter(|(it, literal)| literal.form != Form::Target && !it.value.is_pure()).count();
        let has_name = node.has(&|shape| {
            matches!(shape, Shape::Name(Name::Constant(_) | Name::Variable(_) | Name::LastAnswer))
        });
        has_length && (count != 1 || has_name)
    }
}
