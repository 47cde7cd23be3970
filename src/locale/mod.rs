//! Names, numbers and errors in other languages.

mod false_friends;
mod lexicon;
mod numbers;
mod phrases;
mod tags;
mod writing;

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use false_friends::FalseFriends;
use lexicon::Lexicon;
use numbers::Numbers;
use phrases::{Form, Phrases, Subject};

use crate::catalog::{Unit, UnitType};
use crate::error::{Error, Wording};
use crate::measure::UnitOfMeasure;
use crate::quantity::Quantity;
use crate::shared::grammar::check_length;
use crate::shared::message::Message;
use crate::system::MeasurementSystem;

/// The files of `data/locales`, by their tags.
const BUILT_IN: [(&str, &str); 10] = [
    ("en-US", include_str!("../../data/locales/en-US.csv")),
    ("de", include_str!("../../data/locales/de.csv")),
    ("de", include_str!("../../data/locales/de-messages.csv")),
    ("fr", include_str!("../../data/locales/fr.csv")),
    ("es", include_str!("../../data/locales/es.csv")),
    ("pt", include_str!("../../data/locales/pt.csv")),
    ("ru", include_str!("../../data/locales/ru.csv")),
    ("ja", include_str!("../../data/locales/ja.csv")),
    ("zh", include_str!("../../data/locales/zh.csv")),
    ("zh-Hant", include_str!("../../data/locales/zh-Hant.csv")),
];

/// A language and a region: its names for units, its way with numbers, and its error messages.
///
/// What it lacks falls back from the region to the language, and then to English.
///
/// ```
/// use caliper::{Locale, uom};
///
/// let german = Locale::new("de-AT")?;
/// let walk = german.parse_quantity("1,234 Kilometer")?;
/// assert_eq!(walk, 1.234 * uom!(km));
/// assert_eq!(format!("{:.1}", german.words(walk.convert(uom!(mi))?)), "0,8 Meilen");
/// # Ok::<(), caliper::Error>(())
/// ```
pub struct Locale {
    tag: String,
    /// The tags whose rows apply, the most general first.
    tags: Vec<String>,
    numbers: Numbers,
    phrases: Phrases,
    /// Names in the language's other script, which are read but never written.
    other_script: Phrases,
    lexicon: Lexicon,
    false_friends: FalseFriends,
}

impl Locale {
    /// The tags for which names are built in.
    pub const BUILT_IN: &[&str] = &["en", "en-US", "de", "fr", "es", "pt", "ru", "ja", "zh", "zh-Hant"];

    /// The locale with a tag such as `de`, `pt-BR` or `en_US.UTF-8`. Any language has its numbers and plural
    /// rules. It fails if the tag is malformed.
    pub fn new(tag: &str) -> Result<Self, Error> {
        let refusal = || Error::new(Message::BadLocale).with_text(tag);
        let id = tags::identifier(tag).ok_or_else(refusal)?;
        let numbers = Numbers::new(&id).ok_or_else(refusal)?;
        let (tags, mut phrases, mut other_script) =
            (tags::applying(&id), Phrases::default(), Phrases::default());
        let is_chinese = id.language.as_str() == "zh";
        for (own, file) in BUILT_IN
            .iter()
            .filter(|(own, _)| tags.iter().any(|tag| tag == own) || (is_chinese && *own == "zh-Hant"))
        {
            let is_written = !is_chinese || (*own == "zh-Hant") == tags::is_traditional_chinese(&id);
            if is_written { &mut phrases } else { &mut other_script }.load(file.as_bytes(), &tags, true)?;
        }
        Ok(Self {
            tag: tags::shortest(&id),
            tags,
            numbers,
            lexicon: Lexicon::new(&phrases, &other_script),
            phrases,
            other_script,
            false_friends: FalseFriends::of(id.language.as_str())?,
        })
    }

    /// The language, and the region if one was given. Chinese has its script too, unless the region implies it.
    pub fn tag(&self) -> &str {
        &self.tag
    }

    /// Adds or overrides names, symbols, descriptions and messages from a CSV file, all or nothing.
    ///
    /// It fails on a row with an unknown key or form, or a text that does not fit them. The error has its
    /// [`line`](Error::line).
    ///
    /// ```
    /// use caliper::{Locale, uom};
    ///
    /// let mut italian = Locale::new("it")?;
    /// italian.load_csv("key,form,text\nm,one,{0} metro\nm,other,{0} metri")?;
    /// assert_eq!(italian.words(2.5 * uom!(m)).to_string(), "2,5 metri");
    /// # Ok::<(), caliper::Error>(())
    /// ```
    pub fn load_csv(&mut self, file: impl AsRef<[u8]>) -> Result<(), Error> {
        self.phrases.load(file.as_ref(), &self.tags, false)?;
        self.lexicon = Lexicon::new(&self.phrases, &self.other_script);
        Ok(())
    }

    /// Reads a unit by this language's names and symbols, and by the catalog's.
    ///
    /// It fails if the text is malformed, names an unknown unit, or has two likely meanings.
    pub fn parse_unit(&self, text: &str) -> Result<UnitOfMeasure, Error> {
        self.parse_with(text, str::parse)
    }

    /// Reads a quantity by this language's names and decimal mark.
    ///
    /// It fails where [`parse_unit`](Self::parse_unit) does, and if the amount is not a number in this language.
    pub fn parse_quantity(&self, text: &str) -> Result<Quantity, Error> {
        self.parse_with(text, str::parse)
    }

    /// Rewrites this language's names and numbers into the usual syntax, and hands that to any parser. For one
    /// that knows custom units, use [`parse_in`](Self::parse_in).
    ///
    /// It fails where `parse` does, and on a word or a number that is ambiguous in this language.
    pub fn parse_with<T>(
        &self,
        text: &str,
        parse: impl FnOnce(&str) -> Result<T, Error>,
    ) -> Result<T, Error> {
        self.parse_in(&MeasurementSystem::new(), text, parse)
    }

    /// [`parse_with`](Self::parse_with), where the custom units of `system` win over the language's words. It fails
    /// on a word that may mean either, such as the language's plural of a custom unit's symbol.
    ///
    /// ```
    /// # use caliper::{Locale, MeasurementSystem, uom};
    /// let mut system = MeasurementSystem::new();
    /// system.define("Tasse", "150 mL")?;
    /// let rate = Locale::new("de")?.parse_in(&system, "1,5 Tasse pro Stunde", |text| system.parse_quantity(text))?;
    /// assert_eq!(rate, 225.0 * uom!(mL/h));
    /// # Ok::<(), caliper::Error>(())
    /// ```
    pub fn parse_in<T>(
        &self,
        system: &MeasurementSystem,
        text: &str,
        parse: impl FnOnce(&str) -> Result<T, Error>,
    ) -> Result<T, Error> {
        check_length(text).map_err(|fault| Error::quoting(fault, text))?;
        // Scripts that run from right to left put a mark of direction beside a sign.
        let bare = text.replace(['\u{200e}', '\u{200f}', '\u{61c}'], "");
        let plain = self.numbers.plain(&bare).map_err(|error| error.moved(&bare, text))?;
        let plain =
            self.lexicon.rewrite(&plain, &system.names()).map_err(|error| error.moved(&plain, text))?;
        self.false_friends
            .check(&plain)
            .and_then(|()| parse(&plain))
            .map_err(|error| error.moved(&plain, text))
    }

    /// The name of a type.
    pub fn type_name(&self, unit_type: UnitType) -> &str {
        self.phrases.get(&Subject::Type(unit_type), Form::Name).unwrap_or(unit_type.name())
    }

    /// The description of a unit.
    pub fn description(&self, unit: Unit) -> &str {
        self.phrases.get(&Subject::of(&unit.uom()), Form::Description).unwrap_or(unit.description())
    }

    /// The message of an error.
    pub fn message(&self, error: &Error) -> String {
        let messages: Vec<_> = Message::ALL
            .iter()
            .map(|&(_, it)| self.phrases.get(&Subject::Message(it), Form::Other))
            .collect();
        let types: Vec<_> = UnitType::ALL.iter().map(|&it| Some(self.type_name(it))).collect();
        error.completed().sentence_in(Wording { messages: &messages, types: &types }, true).as_str().into()
    }
}

impl fmt::Debug for Locale {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Locale").field(&self.tag()).finish()
    }
}
