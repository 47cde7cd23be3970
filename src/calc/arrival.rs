//! From the value of an expression to its target.

use alloc::boxed::Box;
use alloc::format;
use alloc::vec::Vec;
use core::ops::Range;

use super::angles::check_turns;
use super::evaluate::Evaluator;
use super::literal::{Form, Literal};
use super::marks::check_marks;
use super::relation;
use super::scope::constant_behind;
use super::tree::{Link, Node, Shape};
use crate::catalog::{Unit, UnitType};
use crate::error::Error;
use crate::exact::ExactQuantity;
use crate::measure::UnitOfMeasure;
use crate::shared::message::Message;

pub enum Relation {
    Photon,
    Factors(Vec<Node>),
}

/// A question as trees.
pub struct Trees {
    pub expression: Node,
    /// The places of the target's units among the literals. There are several in `ft+in`.
    pub targets: Range<usize>,
    pub relation: Option<(Relation, Range<usize>)>,
}

pub struct Outcome {
    pub source: ExactQuantity,
    pub result: ExactQuantity,
}

/// Why there is no outcome. To word a mismatch takes time, and most are never shown.
pub enum Miss {
    Error(Box<Error>),
    Mismatch(Box<ExactQuantity>),
}

impl From<Error> for Miss {
    fn from(error: Error) -> Self {
        Self::Error(Box::new(error))
    }
}

impl Evaluator<'_> {
    pub fn target(&self, trees: &Trees) -> Option<UnitOfMeasure> {
        trees.targets.clone().last().map(|at| self.meanings[at].value.unit())
    }

    fn target_span(&self, trees: &Trees) -> Range<usize> {
        self.literals[trees.targets.start].span.start..self.literals[trees.targets.end - 1].span.end
    }

    pub fn outcome(&self, trees: &Trees) -> Result<Outcome, Miss> {
        let (source, system) = (self.value(&trees.expression)?, self.scope.system);
        let Some(target) = self.target(trees) else {
            let result = match &trees.expression.shape {
                _ if self.is_single(&trees.expression) => source.clone(),
                // `80 * 15%` is 12.
                Shape::Chain(_, rest) if rest[0].0 == Link::Times && source.unit() == Unit::Percent => {
                    source.convert(UnitOfMeasure::ONE)?
                }
                _ => source.tidied(),
            };
            return Ok(Outcome { source, result });
        };
        let result = match &trees.relation {
            Some((Relation::Photon, span)) => self.blame(span, relation::by_photon(&source, target)),
            Some((Relation::Factors(nodes), span)) => {
                let factors: Vec<_> = nodes.iter().map(|node| self.value(node)).collect::<Result<_, _>>()?;
                self.blame(span, relation::by_factors(system, &source, &factors, target))
            }
            None if system.__converts(source.unit(), target) => {
                self.blame(&trees.expression.span, check_turns(&trees.expression, source.unit(), target))?;
                if let Some(from) = self.lone_literal(&trees.expression) {
                    let sides = [(from, source.unit()), (&self.literals[trees.targets.start], target)];
                    self.blame(&self.target_span(trees), check_marks(self.scope, sides))?;
                }
                self.note_cycles(&trees.expression, source.unit(), target);
                system.convert_exact(&source, target)
            }
            None => match self.with_radians(&trees.expression, &source, target) {
                Some(turned) => system.convert_exact(&self.blame(&trees.expression.span, turned)?, target),
                None => return Err(Miss::Mismatch(Box::new(source))),
            },
        };
        Ok(Outcome { source, result: self.blame(&self.target_span(trees), result)? })
    }

    fn lone_literal(&self, node: &Node) -> Option<&Literal> {
        match &node.ungrouped().shape {
            Shape::Literal(at) => Some(&self.literals[*at]),
            Shape::Negated(inner) => self.lone_literal(inner),
            _ => None,
        }
    }

    /// Whether the expression is one amount with one unit.
    pub fn is_single(&self, node: &Node) -> bool {
        let literal = |node: &Node| {
            if let Shape::Literal(at) = node.ungrouped().shape {
                Some(&self.meanings[at].value)
            } else {
                None
            }
        };
        match &node.ungrouped().shape {
            Shape::Literal(_) | Shape::Name(_) => true,
            Shape::Negated(inner) => self.is_single(inner),
            Shape::Chain(first, rest) => literal(first).is_some_and(|first| {
                // `6.5 L/100km` is a consumption, and `1:45/100m` a pace.
                let is_spent = [UnitType::Volume, UnitType::Energy, UnitType::Mass, UnitType::Time]
                    .iter()
                    .any(|&it| first.unit().measures(it));
                let is_distance = |it: &ExactQuantity| {
                    it.unit().measures(UnitType::Length) && [100.0, 500.0].contains(&it.amount.to_float())
                };
                let is_usual = |it: &ExactQuantity| {
                    it.amount.to_float() == 100.0 || first.unit().measures(UnitType::Time)
                };
                match &rest[..] {
                    [(Link::Over, per)]
                        if is_spent && literal(per).is_some_and(|it| is_distance(it) && is_usual(it)) =>
                    {
                        true
                    }
                    _ => rest.iter().all(|(link, node)| {
                        !matches!(link, Link::Plus | Link::Minus) && self.form(node) == Some(Form::Unit)
                    }),
                }
            }),
            _ => false,
        }
    }

    /// `35 mpg to L/100km`: the reciprocal of one amount, as it was written.
    pub fn reciprocal(&self, trees: &Trees, source: &ExactQuantity) -> Option<Outcome> {
        let target = self
            .target(trees)
            .filter(|_| self.is_single(&trees.expression) && !source.amount.may_be_zero())?;
        let inverse =
            source.checked_powi(-1).ok().filter(|it| self.scope.system.__converts(it.unit(), target))?;
        let result = self.scope.system.convert_exact(&inverse, target).ok()?;
        self.note(format!("took the reciprocal, to go from {} to {target}", source.unit()));
        Some(Outcome { source: source.clone(), result })
    }

    /// A unit with no amount that physicists write for a constant, and how to write that here.
    pub fn constant_in_disguise(&self) -> Option<(&str, &'static str)> {
        let is_alone = self.literals.iter().filter(|it| it.form != Form::Target).count() == 1;
        let mut bare = self
            .literals
            .iter()
            .zip(self.meanings)
            .filter(|(it, meaning)| it.form == Form::Unit && meaning.guess.is_none());
        bare.find_map(|(literal, _)| {
            let word = literal
                .text
                .split([' ', '*', '/', '^'])
                .next()
                .filter(|word| !is_alone || *word != literal.text)?;
            Some((word, constant_behind(word)?))
        })
    }

    pub fn refusal(&self, trees: &Trees, miss: Miss) -> Error {
        let (source, target) = match (miss, self.target(trees)) {
            (Miss::Mismatch(source), Some(target)) => (source, target),
            (Miss::Mismatch(source), None) => (source, UnitOfMeasure::ONE),
            (Miss::Error(error), _) => return *error,
        };
        let is_single = self.is_single(&trees.expression);
        let tidy = Some(source.tidied().unit())
            .filter(|&it| !is_single && !self.scope.system.__converts(it, target));
        let unit = tidy.unwrap_or(source.unit());
        let error = self.scope.system.converter(unit, target).err().unwrap_or(Error::new(Message::Mismatch));
        let is_spaced_fraction = |shape: &Shape| {
            matches!(shape, Shape::Chain(first, rest) if self.form(first) == Some(Form::Number)
                && matches!(&rest[..], [(Link::Over, divisor)] if self.form(divisor) == Some(Form::Amount)))
        };
        let error = match self.constant_in_disguise() {
            Some((_, constant)) => error.rehinted(Message::MeantConstant).with_text(constant),
            None if relation::may_be_photon(unit, target)
                && !matches!(error.hint(), Some(Message::Reciprocals | Message::AngleDiffers)) =>
            {
                error.rehinted(Message::WithPhoton)
            }
            None if error.hint() == Some(Message::Reciprocals)
                && trees.expression.has(&is_spaced_fraction) =>
            {
                error.rehinted(Message::SpacedFraction)
            }
            None if error.hint() == Some(Message::MissingFactor) => error.hinting(Message::WithFactor),
            None if error.hint() == Some(Message::MeantOther) && !is_single => {
                error.rehinted(Message::CheckCalculation)
            }
            None => error,
        };
        let span = self.target_span(trees);
        error.at(self.text, span.start, span.end)
    }
}
