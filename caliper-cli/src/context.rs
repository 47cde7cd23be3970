//! What every command works with: the user's units, and the global flags.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use caliper::{Locale, MeasurementSystem, Quantity, UnitOfMeasure};

use crate::arguments::Arguments;
use crate::failure::{Failure, InText, note};
use crate::store::Store;

pub struct Context {
    pub store: Store,
    pub system: MeasurementSystem,
    pub locale: Option<Locale>,
    pub is_exact: bool,
    pub digits: Option<u16>,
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
            Some(locale) => locale.parse_with(text, parse),
            None => parse(text),
        }
        .in_text(text)
    }

    /// The text in the usual syntax, which means the same in every locale.
    pub fn plain(&self, text: &str) -> Result<String, Failure> {
        self.read(text, |plain| Ok(plain.trim().to_owned()))
    }

    /// A quantity for people: in the locale's words, if there is one.
    pub fn written(&self, quantity: Quantity) -> String {
        self.locale.as_ref().map_or_else(|| quantity.to_string(), |locale| locale.words(quantity).to_string())
    }

    /// The locale comes first, so that the rest can fail in its language.
    pub fn new(arguments: &Arguments) -> Result<Self, Failure> {
        let tag = arguments.locale.as_deref().or((!arguments.translation_files.is_empty()).then_some("en"));
        let locale = tag.map(|tag| load_locale(tag, &arguments.translation_files)).transpose()?;
        Ok(Self {
            store: Store::new(arguments.db.clone().filter(|path| !path.as_os_str().is_empty())),
            system: MeasurementSystem::new(),
            locale,
            is_exact: arguments.exact,
            digits: arguments.digits,
        })
    }

    /// The store's units, and over them those of `files`.
    pub fn load_units(&mut self, files: &[PathBuf]) -> Result<(), Failure> {
        self.system = self.store.load()?;
        files.iter().try_for_each(|path| load_file(path, |bytes| self.system.load_csv(bytes)))
    }
}

pub fn load_locale(tag: &str, translation_files: &[PathBuf]) -> Result<Locale, Failure> {
    let mut locale = Locale::new(tag)?;
    translation_files.iter().try_for_each(|path| load_file(path, |bytes| locale.load_csv(bytes)))?;
    Ok(locale)
}

pub fn note_shadowed(system: &MeasurementSystem) {
    for unit in system.shadowed() {
        note(&format!("`{}` means your own unit here, not the built-in one", unit.symbol));
    }
}

/// Stops just past what the library takes, which then says so.
pub fn read_bounded(source: impl Read) -> io::Result<Vec<u8>> {
    const TOO_LONG: u64 = (64 << 20) + 1;
    let mut bytes = Vec::new();
    source.take(TOO_LONG).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn load_file(path: &Path, load: impl FnOnce(Vec<u8>) -> Result<(), caliper::Error>) -> Result<(), Failure> {
    let bytes = File::open(path).and_then(read_bounded).map_err(|error| Failure::in_file(path, error))?;
    load(bytes).map_err(|error| Failure::in_file(path, error))
}
