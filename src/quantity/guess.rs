//! Sloppy text, read with a wanted unit in mind.

use super::Quantity;
use crate::convert::{Mismatch, ratio};
use crate::error::Error;
use crate::measure::UnitOfMeasure;
use crate::parse::guess::{Case, Cheapest, Guesser, Verdict};
use crate::parse::{Catalog, Vocabulary, read_unit};
use crate::shared::grammar::{Fault, chars};
use crate::shared::message::Message;

/// What [`UnitOfMeasure::parse_like`] or [`Quantity::parse_like`] read.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Reading<T> {
    /// The unit or the quantity.
    pub value: T,
    /// Whether the meaning was guessed with the help of the wanted unit. Tell the user if so.
    pub is_guess: bool,
}

impl UnitOfMeasure {
    /// Reads sloppy text, such as a column's header, knowing that it should convert to `wanted`.
    ///
    /// Text that converts as it stands is taken so. Otherwise a word may be one that people are known to write for
    /// another (`C` for `°C`). A word that is no unit as written may also be in the wrong case (`UMOL/KG`), or be
    /// several that run together (`Wm-2`). It fails unless exactly one unit fits.
    ///
    /// ```
    /// use caliper::{UnitOfMeasure, uom};
    ///
    /// assert_eq!(UnitOfMeasure::parse_like("DBAR", uom!(Pa))?.value, uom!(dbar));
    /// let error = UnitOfMeasure::parse_like("mw", uom!(W)).unwrap_err();
    /// assert!(error.to_string().contains("`mW` or `MW`"));
    /// # Ok::<(), caliper::Error>(())
    /// ```
    pub fn parse_like(text: &str, wanted: impl Into<Self>) -> Result<Reading<Self>, Error> {
        read_like(text, &wanted.into(), &Catalog, |_, _| false)
    }
}

impl Quantity {
    /// Reads sloppy text, knowing that it should convert to `wanted`. It guesses and fails as
    /// [`UnitOfMeasure::parse_like`] does.
    ///
    /// ```
    /// use caliper::{Quantity, uom};
    ///
    /// let reading = Quantity::parse_like("20 C", uom!(K))?;
    /// assert_eq!((reading.value.to_string(), reading.is_guess), ("20 °C".into(), true));
    /// # Ok::<(), caliper::Error>(())
    /// ```
    pub fn parse_like(text: &str, wanted: impl Into<UnitOfMeasure>) -> Result<Reading<Self>, Error> {
        read_like(text, &wanted.into(), &Catalog, |_, _| false)
    }
}

/// A unit or a quantity.
pub(crate) trait Readable: Sized + PartialEq {
    fn read(text: &str, names: &impl Vocabulary) -> Result<Self, Fault>;
    fn unit(&self) -> UnitOfMeasure;
}

impl Readable for UnitOfMeasure {
    fn read(text: &str, names: &impl Vocabulary) -> Result<Self, Fault> {
        read_unit(text, 0, names)
    }

    fn unit(&self) -> Self {
        *self
    }
}

impl Readable for Quantity {
    fn read(text: &str, names: &impl Vocabulary) -> Result<Self, Fault> {
        Self::read(text, names)
    }

    fn unit(&self) -> UnitOfMeasure {
        self.unit
    }
}

pub(crate) fn read_like<T: Readable>(
    text: &str,
    wanted: &UnitOfMeasure,
    names: &impl Vocabulary,
    is_bridged: impl Fn(&UnitOfMeasure, &UnitOfMeasure) -> bool,
) -> Result<Reading<T>, Error> {
    // Text that names a point, a difference or a kind means it: the conversion will say what is wrong.
    let misfit = |read: &T| match ratio(&read.unit(), wanted) {
        Err(mismatch @ (Mismatch::Dimension | Mismatch::Alone | Mismatch::Angle | Mismatch::Kind)) => {
            (!is_bridged(&read.unit(), wanted)).then_some(mismatch)
        }
        _ => None,
    };
    let strict = T::read(text, names).map(|read| (misfit(&read), read));
    if let Ok((None, value)) = strict {
        return Ok(Reading { value, is_guess: false });
    }
    let mut cheapest = Cheapest::NONE;
    let is_complete = Guesser::each(names, text, Case::of(text), |guesser| {
        if let (Ok(read), guess) = (T::read(text, guesser), guesser.guess())
            && misfit(&read).is_none()
            && guess.is_allowed(&read.unit(), Some(wanted))
        {
            cheapest.offer(read, guess.cost, guess.is_only_rival);
        }
    });
    match if is_complete { cheapest.verdict() } else { Verdict::Nothing } {
        Verdict::One(value) => Ok(Reading { value, is_guess: true }),
        Verdict::Several(..) if let Err(fault @ Fault { message: Message::Doubtful, .. }) = strict => {
            Err(names.explain(fault, text))
        }
        Verdict::Several(one, other) => {
            let (start, end) = (chars::skip_spaces(text, 0), text.trim_end().len());
            let error = Error::quoting(Fault::new(Message::Doubtful, start, end), text);
            Err(error.showing(one.unit()).showing(other.unit()))
        }
        Verdict::Nothing => Err(match strict {
            Ok((mismatch, read)) => mismatch.unwrap_or(Mismatch::Dimension).explain(&read.unit(), wanted),
            Err(fault) => names.explain(fault, text),
        }),
    }
}
