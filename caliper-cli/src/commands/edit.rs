//! The commands that change or export the store.

use std::io::{IsTerminal, Write};
use std::path::PathBuf;

use caliper::{MeasurementSystem, Style, UnitDefinition, UnitOfMeasure};
use clap::Args;

use super::joined;
use crate::context::{Context, meaning_notes, note_unreadable};
use crate::failure::{Failure, InText, note};
use crate::files::{self, read_bounded};
use crate::store::Store;
use crate::suggest::find_type;
use crate::terminal::visible;

#[derive(Args)]
pub struct Define {
    /// Such as can or 12ozCan
    symbol: String,
    /// Such as "12 floz"; with none and no label, the unit is independent of all others
    definition: Vec<String>,
    /// What the definition's unit reads where this one reads zero
    #[arg(long)]
    offset: Option<String>,
    /// A name, which is read in any case
    #[arg(long)]
    name: Option<String>,
    /// The name's plural, if it is not the name and an s
    #[arg(long)]
    plural: Option<String>,
    /// Any text
    #[arg(long)]
    description: Option<String>,
    /// Any text by which to group units
    #[arg(long)]
    category: Option<String>,
    /// What it measures, such as volume
    #[arg(long = "type", value_name = "TYPE")]
    unit_type: Option<String>,
    /// Whether it takes prefixes
    #[arg(long, num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    prefixes: Option<bool>,
}

impl Define {
    /// `define can --name tin` keeps the definition.
    fn only_labels(&self) -> bool {
        let texts = [&self.name, &self.plural, &self.description, &self.category, &self.unit_type];
        self.definition.is_empty()
            && self.offset.is_none()
            && (self.prefixes.is_some() || texts.iter().any(|it| it.is_some()))
    }

    /// Labels that are not given stay as they were.
    pub fn run(&self, context: &Context) -> Result<(), Failure> {
        edit(&context.options.store, |system| {
            let mut notes = Vec::new();
            let definition = stored(context, system, &joined(&self.definition), &mut notes)?;
            let offset = stored(context, system, self.offset.as_deref().unwrap_or_default(), &mut notes)?;
            let mut unit =
                system.get(&self.symbol).cloned().unwrap_or_else(|| UnitDefinition::new(&self.symbol, ""));
            if !self.only_labels() {
                (unit.definition, unit.offset) = (definition.clone(), offset.clone());
            }
            let labels = [
                (&mut unit.name, &self.name),
                (&mut unit.plural, &self.plural),
                (&mut unit.description, &self.description),
                (&mut unit.category, &self.category),
            ];
            labels
                .into_iter()
                .filter_map(|(label, given)| Some((label, given.as_ref()?)))
                .for_each(|(label, given)| label.clone_from(given));
            if let Some(name) = &self.unit_type {
                unit.unit_type = (!name.is_empty()).then(|| find_type(name)).transpose()?;
            }
            unit.takes_prefixes = self.prefixes.unwrap_or(unit.takes_prefixes);
            for word in [&unit.symbol, &unit.name, &unit.plural] {
                let built_in =
                    word.parse::<UnitOfMeasure>().ok().filter(|_| !word.starts_with(char::is_numeric));
                let built_in = built_in.map(|it| it.display(Style::Words));
                notes.extend(
                    built_in
                        .map(|it| format!("`{word}` now means your own unit here, not the built-in {it}")),
                );
            }
            system.insert(unit).map(|_| notes).in_text(if self.offset.is_none() { &definition } else { "" })
        })
    }
}

#[derive(Args)]
pub struct Bridge {
    /// Such as USD; with none, the bridges are listed
    #[arg(requires = "to")]
    from: Option<String>,
    /// Such as "0.94 EUR"
    to: Vec<String>,
    /// Remove the bridge between the two
    #[arg(long, requires = "from")]
    remove: bool,
}

impl Bridge {
    pub fn run(&self, context: &Context, out: &mut dyn Write) -> Result<(), Failure> {
        let words: Vec<_> = self.from.iter().chain(&self.to).cloned().collect();
        // In `100 JPY 0.62 EUR`, the first side has two words.
        let starts_number = |at: usize| words.get(at).map(|word| word.starts_with(char::is_numeric));
        let has_amount = [0, 1, 2].map(starts_number) == [Some(true), Some(false), Some(true)]
            && words[1].starts_with(char::is_alphabetic)
            && words[1] != "per";
        let (from, to) = words.split_at(words.len().min(1 + usize::from(has_amount)));
        let store = &context.options.store;
        if self.from.is_none() {
            let system = store.load()?;
            note_unreadable(&system);
            return Ok(system
                .bridges()
                .try_for_each(|bridge| writeln!(out, "{}", visible(&bridge.to_string())))?);
        }
        edit(store, |system| {
            let mut notes = Vec::new();
            let from = stored(context, system, &joined(from), &mut notes)?;
            let to = stored(context, system, &joined(to), &mut notes)?;
            if self.remove {
                system.remove_bridge(&from, &to).map(drop)
            } else {
                system.set_bridge(&from, &to)
            }?;
            Ok(notes)
        })
    }
}

/// The text in the usual syntax, which means the same in every locale. The user should see what it became.
fn stored(
    context: &Context,
    system: &MeasurementSystem,
    text: &str,
    notes: &mut Vec<String>,
) -> Result<String, Failure> {
    let Some(locale) = &context.locale else { return Ok(text.into()) };
    let plain = locale
        .parse_in(system, text, |plain| Ok(plain.split_whitespace().collect::<Vec<_>>().join(" ")))
        .in_text(text)?;
    notes.extend((plain != text).then(|| format!("read `{text}` as `{plain}`")));
    Ok(plain)
}

/// Makes a change that gives its notes, and adds one for each unit that the change lets read again.
fn edit(
    store: &Store,
    mut change: impl FnMut(&mut MeasurementSystem) -> Result<Vec<String>, Failure>,
) -> Result<(), Failure> {
    let notes = store.edit(|system| {
        let unreadable: Vec<_> =
            system.resolved_units().filter(|it| it.1.is_err()).map(|it| it.0.clone()).collect();
        let mut notes = change(system)?;
        for unit in unreadable.iter().filter(|it| system.get(&it.symbol) == Some(it)) {
            let size = system.parse_unit(&unit.symbol).and_then(|it| (1.0 * it).to_base_units());
            notes.extend(size.map(|size| {
                format!("`{}` reads again, as {size}; check that this is what it was", unit.symbol)
            }));
        }
        Ok(notes)
    })?;
    notes.iter().for_each(|text| note(text));
    Ok(())
}

pub fn undefine(store: &Store, symbol: &str) -> Result<(), Failure> {
    edit(store, |system| Ok(system.remove(symbol).map(|_| Vec::new())?))
}

pub fn import(store: &Store, path: PathBuf) -> Result<(), Failure> {
    let read = if path.as_os_str() == "-" {
        read_bounded(std::io::stdin())
    } else {
        std::fs::File::open(&path).and_then(read_bounded)
    };
    let bytes = read.map_err(|error| Failure::in_file(&path, error))?;
    edit(store, |system| {
        system.load_csv(&bytes).map_err(|error| Failure::in_file(&path, error))?;
        Ok(meaning_notes(system))
    })
}

pub fn export(store: &Store, path: Option<PathBuf>, out: &mut dyn Write) -> Result<(), Failure> {
    let system = store.load()?;
    note_unreadable(&system);
    if system.resolved_units().any(|it| it.1.is_err()) || system.unreadable_bridges().len() > 0 {
        note(
            "the file has every entry, but `import` takes it only when those that do not read are mended or removed",
        );
    }
    let text = system.to_csv();
    let write = |out: &mut dyn Write, is_terminal: bool| match is_terminal {
        true => Ok(text.lines().try_for_each(|line| writeln!(out, "{}", visible(line)))?),
        false => Ok(out.write_all(text.as_bytes())?),
    };
    let Some(path) = path.filter(|path| path.as_os_str() != "-") else {
        return write(out, std::io::stdout().is_terminal());
    };
    store.check_output(&path)?;
    if !store.exists() && path.is_file() && path.metadata().is_ok_and(|file| file.len() > text.len() as u64) {
        return Err(Failure::in_file(
            &path,
            "there is no store to export, so this file was left as it is; check --db",
        ));
    }
    files::replace(&path, |file| {
        let is_terminal = file.is_terminal();
        write(file, is_terminal)
    })
}
