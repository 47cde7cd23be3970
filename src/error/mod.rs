//! The one error type. It needs no allocator, and `const` code can build and word it.

mod arguments;
mod render;
mod suggest;

use core::fmt;
use core::ops::Range;

pub(crate) use arguments::Argument;
use arguments::Arguments;
pub(crate) use render::{Sentence, Wording};
#[cfg(feature = "alloc")]
pub(crate) use suggest::is_near;

use crate::catalog::Prefixed;
use crate::catalog::lookup::{Index, UNITS};
use crate::catalog::tables::{DOUBT_READINGS, DOUBT_TEXTS};
use crate::shared::grammar::{Class, Fault, Key, chars};
use crate::shared::message::{ErrorKind, Message};
use crate::shared::stack_text::StackText;
use crate::shared::table_format::NONE;

/// What was wrong, where in the text, and how to mend it.
///
/// ```
/// use caliper::{ErrorKind, UnitOfMeasure};
///
/// let error = "m/kgg".parse::<UnitOfMeasure>().unwrap_err();
/// assert_eq!(error.to_string(), "unknown unit `kgg`; did you mean `kg`? (column 3)");
/// assert_eq!(error.kind(), ErrorKind::UnknownUnit);
/// assert_eq!(error.span(), Some(2..5));
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Error {
    pub(crate) parts: Parts,
}

/// They are compared once they have all their words.
#[derive(Clone)]
pub(crate) struct Parts {
    message: Message,
    /// A second sentence, over the same arguments.
    hint: Option<Message>,
    place: Option<Place>,
    /// From 1, or 0 for none.
    line: u32,
    pub(crate) pending: Pending,
    arguments: Arguments,
}

/// What an error has yet to work out before it is shown. Until then, its arguments are only what that needs.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Pending {
    Nothing,
    /// What the catalog can add to the quoted text.
    Word,
    /// Why two units do not convert.
    Units,
    /// An amount and two units.
    Amount,
}

impl core::error::Error for Error {}

#[derive(Clone, Copy, PartialEq, Eq)]
struct Place {
    start: u16,
    end: u16,
    /// In characters, from 1.
    column: u16,
}

impl Error {
    /// The broad cause.
    pub const fn kind(&self) -> ErrorKind {
        self.parts.message.kind()
    }

    /// The bytes at fault, if the error comes from reading one text.
    pub const fn span(&self) -> Option<Range<usize>> {
        match self.parts.place {
            Some(place) if self.parts.line == 0 => Some(place.start as usize..place.end as usize),
            _ => None,
        }
    }

    /// The line at fault, from 1, if the error comes from a file or a list of definitions.
    pub const fn line(&self) -> Option<usize> {
        if self.parts.line == 0 { None } else { Some(self.parts.line as usize) }
    }

    /// What may have been meant: the nearest names to an unknown unit, or the meanings of an ambiguous one.
    pub fn suggestions(&self) -> impl Iterator<Item = impl fmt::Display> {
        let error = self.with_catalog_help();
        let has_list =
            error.parts.message == Message::Doubtful || error.parts.hint == Some(Message::DidYouMean);
        (1..)
            .map_while(move |index| has_list.then(|| error.parts.arguments.get(index).map(Argument::bare))?)
    }

    pub(crate) const fn new(message: Message) -> Self {
        Self::pending(message, Pending::Nothing)
    }

    pub(crate) const fn pending(message: Message, pending: Pending) -> Self {
        Self {
            parts: Parts { message, hint: None, place: None, line: 0, pending, arguments: Arguments::EMPTY },
        }
    }

    #[inline(never)]
    pub(crate) fn push_bytes(&mut self, bytes: &[u8]) {
        self.parts.arguments.push_bytes(bytes);
    }

    pub(crate) fn bytes(&self) -> &[u8] {
        self.parts.arguments.bytes()
    }

    pub(crate) fn message(&self) -> Message {
        self.parts.message
    }

    pub(crate) fn placed_as(self, other: &Self) -> Self {
        Self { parts: Parts { place: other.parts.place, line: other.parts.line, ..self.parts } }
    }

    pub(crate) fn is_same(&self, other: &Self) -> bool {
        let parts =
            |it: &Self| (it.parts.message, it.parts.hint, it.parts.place, it.parts.line, it.parts.arguments);
        parts(self) == parts(other)
    }

    pub(crate) const fn with(mut self, argument: Argument) -> Self {
        self.parts.arguments.push(argument);
        self
    }

    pub(crate) const fn with_text(self, text: &str) -> Self {
        self.with(Argument::Text(text))
    }

    pub(crate) fn showing(self, value: impl fmt::Display) -> Self {
        self.with_text(StackText::<64>::of(value).as_str())
    }

    /// Lines count from 1, and 0 is none.
    #[cfg(feature = "alloc")]
    pub(crate) fn on_line(self, line: usize) -> Self {
        Self { parts: Parts { line: line.try_into().unwrap_or(u32::MAX), ..self.parts } }
    }

    /// Moves the span from text that was rewritten to where the same words stand in the original, if they do.
    #[cfg(any(feature = "locale", feature = "calc"))]
    pub(crate) fn moved(self, rewritten: &str, original: &str) -> Self {
        let words = self.span().and_then(|span| rewritten.get(span)).filter(|words| !words.is_empty());
        match words.and_then(|words| Some((original.rfind(words)?, words.len()))) {
            Some((start, length)) => self.at(original, start, start + length),
            None if self.parts.place.is_some() => self.at(original, 0, original.len()),
            None => self,
        }
    }

    /// Moves the span from a piece of `text` to the whole, in which the piece starts at `offset`.
    #[cfg(feature = "calc")]
    pub(crate) fn shifted(self, text: &str, offset: usize) -> Self {
        match self.span() {
            Some(span) => self.at(text, offset + span.start, offset + span.end),
            None => self,
        }
    }

    pub(crate) fn hint(&self) -> Option<Message> {
        self.parts.hint
    }

    /// The same, with only its first arguments.
    #[cfg(feature = "calc")]
    pub(crate) fn with_only(self, count: usize) -> Self {
        let bare = Self { parts: Parts { arguments: Arguments::EMPTY, hint: None, ..self.parts } };
        (0..count).filter_map(|at| self.parts.arguments.get(at)).fold(bare, Self::with)
    }

    /// A mismatch with another cure.
    #[cfg(feature = "calc")]
    pub(crate) fn rehinted(self, hint: Message) -> Self {
        self.with_only(4).hinting(hint)
    }

    pub(crate) const fn hinting(mut self, hint: Message) -> Self {
        self.parts.hint = Some(hint);
        self
    }

    pub(crate) const fn at(mut self, text: &str, start: usize, end: usize) -> Self {
        let (mut column, mut at) = (1, 0);
        while at < start {
            (column, at) = (column + 1, chars::after(text, at));
        }
        self.parts.place = Some(Place { start: start as u16, end: end as u16, column });
        self
    }

    /// The error for a fault in `text`, which quotes the text at fault.
    pub(crate) const fn quoting(fault: Fault, text: &str) -> Self {
        let (start, end) = (fault.start as usize, fault.end as usize);
        Self::new(fault.message).with_text(chars::slice(text, start, end)).at(text, start, end)
    }

    /// The same, to which the catalog adds what it can when the error is shown.
    #[cold]
    pub(crate) fn deferring(fault: Fault, text: &str) -> Self {
        Self { parts: Parts { pending: Pending::Word, ..Self::quoting(fault, text).parts } }
    }

    /// Works out [`Pending::Word`].
    pub(crate) fn with_catalog_help(&self) -> Self {
        let first = (self.parts.pending == Pending::Word).then(|| self.parts.arguments.get(0));
        let Some(Some(Argument::Text(word))) = first else { return self.clone() };
        let error = Self { parts: Parts { pending: Pending::Nothing, ..self.clone().parts } };
        match word.split_once(',') {
            Some((before, after)) if self.parts.message == Message::DoubtfulComma => {
                let joined = |mark| {
                    let mut text = StackText::<64>::EMPTY;
                    [before, mark, after].into_iter().for_each(|piece| text.push(piece));
                    text
                };
                error.with_text(joined("").as_str()).with_text(joined(".").as_str())
            }
            _ => error.explaining(word, UNITS, Key::of(word).and_then(|key| UNITS.group(key.folded()))),
        }
    }

    /// Adds the nearest names to the quoted `word`, or its readings. `group` is its place in `index`.
    #[cold]
    pub(crate) const fn explaining(self, word: &str, index: Index, group: Option<usize>) -> Self {
        let mut error = self;
        let Some(key) = Key::of(word) else { return error };
        if matches!(error.parts.message, Message::UnknownUnit) {
            return match suggest::why_no_unit(word) {
                Some(message) => Self { parts: Parts { message, ..error.parts } },
                None => suggest::add_nearest(error, &key, index),
            };
        }
        if matches!(error.parts.message, Message::Doubtful)
            && let Some(group) = group
            && let Some(entry) = index.pick(group, Class::Symbol, key.exact(), key.folded())
        {
            let mut readings = DOUBT_READINGS[entry.target as usize].as_slice();
            while let [reading, rest @ ..] = readings
                && *reading != NONE
            {
                (error, readings) = (error.with(Argument::Unit(Prefixed(*reading))), rest);
            }
            let (texts, mut start, mut end) = (DOUBT_TEXTS.get(entry.target as usize), 0, 0);
            while start < texts.len() {
                if end == texts.len() || texts.as_bytes()[end] == b'|' {
                    (error, start) = (error.with_text(chars::slice(texts, start, end)), end + 1);
                }
                end += 1;
            }
        }
        error
    }

    /// Panics with this error: for operators, and for `const` code, where it fails the build.
    #[cold]
    #[track_caller]
    pub(crate) const fn raise(&self) -> ! {
        panic!("{}", self.sentence(true).as_str())
    }
}

#[cfg(feature = "csv")]
impl Error {
    pub(crate) fn of_file(complaint: crate::shared::file::Complaint) -> Self {
        let error = Self::new(complaint.message).on_line(complaint.line);
        complaint.texts.iter().fold(error, |error, text| error.with_text(text))
    }
}

/// `unwrap` that says only the error's own words, in `const` code too.
macro_rules! or_panic {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
            Err(error) => error.raise(),
        }
    };
}
pub(crate) use or_panic;

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}: {self}", self.kind())
    }
}
