//! What every command works with: the user's units, and the global flags.

use std::path::PathBuf;
use std::sync::Arc;

use caliper::calc::Calculator;
use caliper::{ErrorKind, Locale, MeasurementSystem, Quantity, UnitOfMeasure};

use crate::failure::{Failure, InText, note};
use crate::files;
use crate::store::Store;

const MOST_NOTES: usize = 5;

/// The global flags.
#[derive(Clone)]
pub struct Options {
    pub store: Store,
    pub unit_files: Vec<PathBuf>,
    pub locale: Option<String>,
    pub translation_files: Vec<PathBuf>,
    pub is_exact: bool,
    pub digits: Option<u16>,
}

impl Options {
    pub fn load_files(&self, system: &mut MeasurementSystem) -> Result<(), Failure> {
        self.unit_files.iter().try_for_each(|path| files::load(path, |bytes| system.load_csv(bytes)))
    }
}

pub struct Context {
    pub options: Options,
    pub system: Arc<MeasurementSystem>,
    pub locale: Option<Locale>,
}

impl Context {
    pub fn unit(&self, text: &str, is_ucum: bool) -> Result<UnitOfMeasure, Failure> {
        if is_ucum {
            UnitOfMeasure::from_ucum(text).in_text(text)
        } else {
            self.read(text, |text| self.system.parse_unit(text))
        }
    }

    /// Hands `parse` the text in the usual syntax, whatever the locale.
    pub fn read<T>(
        &self,
        text: &str,
        parse: impl FnOnce(&str) -> Result<T, caliper::Error>,
    ) -> Result<T, Failure> {
        match &self.locale {
            Some(locale) => locale.parse_in(&self.system, text, parse),
            None => parse(text),
        }
        .in_text(text)
    }

    pub fn calculator(&self) -> Calculator<'_> {
        let mut calculator = Calculator::new(&self.system);
        calculator = self.locale.iter().fold(calculator, Calculator::locale);
        calculator = self.options.digits.into_iter().fold(calculator, Calculator::digits);
        if self.options.is_exact { calculator.exact() } else { calculator }
    }

    /// A quantity for people: in the locale's words, unless those would be taken for a custom unit.
    pub fn written(&self, quantity: Quantity) -> String {
        let Some(locale) = &self.locale else { return quantity.to_string() };
        let words = locale.words(quantity).to_string();
        let read = || self.read(&words, |text| self.system.parse_quantity(text));
        if self.system.units().len() == 0 || read().is_ok_and(|read| read.unit() == quantity.unit()) {
            words
        } else {
            locale.symbols(quantity).to_string()
        }
    }

    /// The locale comes first, so that the rest can fail in its language.
    pub fn new(options: Options) -> Result<Self, Failure> {
        let locale =
            options.locale.as_ref().map(|tag| load_locale(tag, &options.translation_files)).transpose()?;
        Ok(Self { options, system: Arc::default(), locale })
    }

    /// The store's units, and over them those of the files.
    pub fn load_units(&mut self) -> Result<(), Failure> {
        let mut system = self.options.store.load()?;
        self.options.load_files(&mut system)?;
        self.system = Arc::new(system);
        meaning_notes(&self.system).iter().for_each(|text| note(text));
        note_unreadable(&self.system);
        Ok(())
    }
}

fn load_locale(tag: &str, translation_files: &[PathBuf]) -> Result<Locale, Failure> {
    let mut locale = Locale::new(tag)?;
    translation_files.iter().try_for_each(|path| files::load(path, |bytes| locale.load_csv(bytes)))?;
    Ok(locale)
}

/// Where the user's units may not mean what a reader expects.
pub fn meaning_notes(system: &MeasurementSystem) -> Vec<String> {
    let shadowed = system
        .shadowed()
        .map(|unit| format!("`{}` means your own unit here, not the built-in one", unit.symbol));
    // A file does not say which release it was written for, so `5 kft3` keeps the meaning that the first one gave it.
    let ambiguous = system.resolved_units().filter_map(|(unit, resolved)| {
        // Wording an error is slow, and this runs at every start, so only the parser that fits is tried.
        let error = match unit.definition.chars().next()? {
            first if first.is_alphabetic() || "(°%$€£".contains(first) => {
                system.parse_unit(&unit.definition).err()
            }
            _ => system.parse_quantity(&unit.definition).err(),
        };
        let error =
            error.filter(|it| it.kind() == ErrorKind::Ambiguous && it.suggestions().next().is_some())?;
        let size = Quantity::new(1.0, resolved.ok()?).to_base_units().ok()?;
        Some(format!("your unit `{}` is taken for {size}, but {error}", unit.symbol))
    });
    shadowed.chain(ambiguous.take(MOST_NOTES)).collect()
}

/// Names the first few entries of the store that no longer read.
pub fn note_unreadable(system: &MeasurementSystem) {
    let units = system.resolved_units().filter_map(|(unit, resolved)| {
        Some(format!(
            "your unit `{}` does not read ({}); `caliper define` or `undefine` it",
            unit.symbol,
            resolved.err()?
        ))
    });
    let bridges = system.unreadable_bridges().map(|(it, error)| {
        format!(
            "your bridge `{it}` is not used ({error}); to remove it, run `caliper bridge --remove '{}' '{}'`",
            it.from, it.to
        )
    });
    let mut notes = units.chain(bridges);
    notes.by_ref().take(MOST_NOTES).for_each(|text| note(&text));
    if let more @ 1.. = notes.count() {
        note(&format!("{more} more entries of the store do not read"));
    }
}
