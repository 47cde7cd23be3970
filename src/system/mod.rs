//! Custom units and bridges at run time.
//!
//! Functions here are `#[inline]` so that only programs that use a system compile its maps, which are more than
//! half of the library's code.

mod bridges;
mod change;
mod definition;
mod export;
#[cfg(feature = "csv")]
mod file;
mod index;
mod lattice;
mod names;
mod pool;
mod record;
mod span;
mod spelling_rules;
mod trace;

use alloc::boxed::Box;
use alloc::collections::{BTreeMap, BTreeSet};
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

#[cfg(feature = "exact")]
pub(crate) use bridges::Route;
use change::{Change, Origin};
pub use definition::UnitDefinition;
#[cfg(any(feature = "locale", feature = "calc"))]
pub(crate) use names::Names;
pub use span::Bridge;

use crate::convert::{Converter, Mismatch};
use crate::error::Error;
use crate::measure::{CustomUnit, UnitOfMeasure};
use crate::parse::{Catalog, Stored, Vocabulary, read_unit};
use crate::quantity::{Quantity, Reading, read_like};
use crate::shared::message::Message;
pub use crate::shared::record::Record;

/// The catalog, with your own units and bridges.
///
/// A system is an ordinary value, and no other system sees its changes. A change that fails leaves it as it
/// was. The units that it hands out are `Copy`, and keep their meaning whatever becomes of it: for that,
/// each different definition is kept until the program ends. Put what changes often in a bridge.
///
/// ```
/// use caliper::{MeasurementSystem, uom};
///
/// let mut system = MeasurementSystem::new();
/// system.define("can", "12 floz")?;
/// let rate = system.parse_quantity("2000 can/h")?;
/// assert_eq!(rate.convert(uom!(gal/min))?.value(), 3.125);
///
/// system.set_bridge("USD", "0.94 EUR")?;
/// assert_eq!(system.convert(100.0 * uom!(USD), uom!(EUR))?.value(), 94.0);
/// # Ok::<(), caliper::Error>(())
/// ```
#[derive(Clone, Default)]
pub struct MeasurementSystem {
    units: BTreeMap<String, Entry>,
    spellings: index::Index,
    /// The hash of a spelling, and the symbol of a unit whose definition was searched for it.
    seekers: BTreeSet<(u32, String)>,
    bridges: bridges::Bridges,
    pool: pool::Pool,
}

#[derive(Clone)]
struct Entry {
    definition: UnitDefinition,
    state: State,
    trace: trace::Trace,
}

#[derive(Clone)]
enum State {
    /// A change has yet to work it out.
    Pending,
    Read(&'static CustomUnit<'static>),
    /// It keeps its spellings, so that none of them comes to mean something else.
    Unreadable(Box<Error>),
}

impl Entry {
    #[inline]
    fn pending(definition: UnitDefinition) -> Self {
        Self { definition, state: State::Pending, trace: trace::Trace::default() }
    }

    #[inline]
    fn unit(&self) -> Result<UnitOfMeasure, Error> {
        match &self.state {
            State::Read(unit) => Ok(unit.uom()),
            State::Unreadable(error) => Err(Error::clone(error)),
            State::Pending => Err(Error::new(Message::Unreadable).with_text(&self.definition.symbol)),
        }
    }
}

impl MeasurementSystem {
    /// A system with the catalog alone. It allocates nothing.
    #[inline]
    pub fn new() -> Self {
        Self::default()
    }

    /// Defines or redefines `symbol` as a quantity, such as `12 floz`, or as a unit. With an empty definition
    /// it is independent of all other units. A unit that is redefined keeps its name and its other labels.
    ///
    /// It fails as [`insert`](Self::insert) does.
    #[inline]
    pub fn define(&mut self, symbol: &str, definition: &str) -> Result<UnitOfMeasure, Error> {
        let labels = self.get(symbol).cloned().unwrap_or_else(|| UnitDefinition::new(symbol, ""));
        self.insert(UnitDefinition { definition: definition.into(), offset: String::new(), ..labels })
    }

    /// Defines or redefines a unit with all its labels. Units and bridges that rest on it follow it.
    ///
    /// It fails if the symbol or a name is malformed or already means something else, if the definition cannot
    /// be read, is zero or leads back to the unit, if a bridge would no longer hold, or if its symbol or names
    /// would change how another definition or a bridge is read.
    #[inline]
    pub fn insert(&mut self, definition: UnitDefinition) -> Result<UnitOfMeasure, Error> {
        let symbol = String::from(definition.symbol.trim());
        let text = definition.definition.trim();
        let is_kept = self.get(&symbol).is_some_and(|old| old.definition == text);
        let definition = if is_kept {
            definition
        } else {
            UnitDefinition { definition: self.pinned(text)?, ..definition }
        };
        self.change(Change { units: alloc::vec![definition], ..Change::of(Origin::New) })
            .map_err(|error| error.on_line(0))?;
        self.units[&symbol].unit()
    }

    /// Puts back units and bridges that were saved: in any order, all or nothing.
    ///
    /// Unlike [`insert`](Self::insert), it accepts a symbol that the catalog has, or has gained since, and the
    /// custom unit wins; see [`shadowed`](Self::shadowed). It still fails if that would change the meaning of a
    /// unit or a bridge that the system has. An error's [`line`](Error::line) counts the units and then the bridges.
    pub fn restore(
        &mut self,
        units: impl IntoIterator<Item = UnitDefinition>,
        bridges: impl IntoIterator<Item = Bridge>,
    ) -> Result<(), Error> {
        let (units, bridges) = (units.into_iter().collect(), bridges.into_iter().collect());
        self.change(Change { units, bridges, ..Change::of(Origin::Saved) })
    }

    /// A system of saved units and bridges, even if some of them no longer read. Those are listed, saved, removed
    /// and redefined as any other, and only text that names one is refused. [`resolved_units`](Self::resolved_units)
    /// and [`unreadable_bridges`](Self::unreadable_bridges) say what is wrong with each.
    ///
    /// It fails only if there are too many, or if a symbol stands twice.
    ///
    /// ```
    /// use caliper::{MeasurementSystem, UnitDefinition};
    ///
    /// let saved = [UnitDefinition::new("can", "12 floz"), UnitDefinition::new("case", "24 tins")];
    /// let mut system = MeasurementSystem::salvage(saved, [])?;
    /// assert!(system.parse_unit("can").is_ok() && system.parse_unit("case").is_err());
    /// system.define("case", "24 can")?;
    /// # Ok::<(), caliper::Error>(())
    /// ```
    pub fn salvage(
        units: impl IntoIterator<Item = UnitDefinition>,
        bridges: impl IntoIterator<Item = Bridge>,
    ) -> Result<Self, Error> {
        let (mut system, units, bridges) =
            (Self::new(), units.into_iter().collect(), bridges.into_iter().collect());
        system.change(Change { units, bridges, ..Change::of(Origin::Salvaged) }).map(|()| system)
    }

    /// Removes a custom unit, and gives back its definition. It fails if there is none with that symbol, or if
    /// another unit or a bridge names it.
    #[inline]
    pub fn remove(&mut self, symbol: &str) -> Result<UnitDefinition, Error> {
        let symbol = symbol.trim();
        let unit =
            self.get(symbol).cloned().ok_or_else(|| Error::new(Message::NotDefined).with_text(symbol))?;
        let in_use = || Error::new(Message::InUse).with_text(symbol);
        let is_user = |entry: &&Entry| entry.unit().is_ok() && entry.trace.needs().any(|need| need == symbol);
        if let Some(user) = index::hashes(&unit)
            .flat_map(|hash| self.seekers(hash))
            .map(|seeker| &self.units[seeker])
            .find(is_user)
        {
            return Err(in_use().with_text(&user.definition.symbol));
        } else if let Some(bridge) = self.bridges.user_of(symbol) {
            return Err(in_use().showing(bridge));
        }
        // What does not read may stay, unless it would then be read with a built-in unit in this one's place.
        let units = self
            .resolved_units()
            .filter(|(_, unit)| unit.is_err())
            .map(|(it, _)| (it.symbol.clone(), it.definition.clone()));
        let sides = self
            .unreadable_bridges()
            .flat_map(|(it, _)| [&it.from, &it.to].map(|side| (it.to_string(), side.clone())));
        let names_it =
            |text: &str| !text.is_empty() && self.read_saved(text).1.needs().any(|need| need == symbol);
        let users: Vec<_> =
            units.chain(sides).filter(|(user, text)| user != symbol && names_it(text)).collect();
        let check = |system: &Self| match users.iter().find(|(_, text)| system.read_saved(text).0.is_ok()) {
            Some((user, _)) => Err(in_use().with_text(user)),
            None => Ok(()),
        };
        self.change_if(Change { removed: Some(symbol), ..Change::of(Origin::New) }, check).map(|()| unit)
    }

    /// The definition of the custom unit with this symbol.
    #[inline]
    pub fn get(&self, symbol: &str) -> Option<&UnitDefinition> {
        self.units.get(symbol.trim()).map(|entry| &entry.definition)
    }

    /// The custom units, in the order of their symbols.
    #[inline]
    pub fn units(&self) -> impl ExactSizeIterator<Item = &UnitDefinition> {
        self.units.values().map(|entry| &entry.definition)
    }

    /// The same, each with the unit that it defines. Only a [salvaged](Self::salvage) one may have an error instead.
    #[inline]
    pub fn resolved_units(
        &self,
    ) -> impl ExactSizeIterator<Item = (&UnitDefinition, Result<UnitOfMeasure, Error>)> {
        self.units.values().map(|entry| (&entry.definition, entry.unit()))
    }

    /// The custom units whose symbols the catalog reads otherwise. Tell the user of them.
    #[inline]
    pub fn shadowed(&self) -> impl Iterator<Item = &UnitDefinition> {
        self.units().filter(|unit| read_unit(&unit.symbol, 0, &Catalog).is_ok())
    }

    /// Reads a unit, knowing the custom ones too.
    ///
    /// It fails if the text is malformed, names an unknown unit, has two likely meanings, or is past a limit.
    #[inline]
    pub fn parse_unit(&self, text: &str) -> Result<UnitOfMeasure, Error> {
        let names = self.names();
        read_unit(text, 0, &names).map_err(|fault| names.explain(fault, text))
    }

    /// [`parse_unit`](Self::parse_unit) for text that any release has written.
    #[doc(hidden)]
    #[inline]
    pub fn __parse_stored_unit(&self, text: &str) -> Result<UnitOfMeasure, Error> {
        let names = Stored(self.names());
        read_unit(text, 0, &names).map_err(|fault| names.explain(fault, text))
    }

    /// Reads a quantity, knowing the custom units too.
    ///
    /// It fails where [`parse_unit`](Self::parse_unit) does, and if the amount is missing, ambiguous or not finite.
    #[inline]
    pub fn parse_quantity(&self, text: &str) -> Result<Quantity, Error> {
        let names = self.names();
        Quantity::read(text, &names).map_err(|fault| names.explain(fault, text))
    }

    /// [`UnitOfMeasure::parse_like`], knowing the custom units and the bridges too.
    ///
    /// It fails unless exactly one meaning of the text converts to `wanted`.
    pub fn parse_unit_like(
        &self,
        text: &str,
        wanted: impl Into<UnitOfMeasure>,
    ) -> Result<Reading<UnitOfMeasure>, Error> {
        read_like(text, &wanted.into(), &self.names(), |from, to| self.route(from, to).is_some())
    }

    /// [`Quantity::parse_like`], knowing the custom units and the bridges too.
    ///
    /// It fails unless exactly one meaning of the text converts to `wanted`.
    pub fn parse_quantity_like(
        &self,
        text: &str,
        wanted: impl Into<UnitOfMeasure>,
    ) -> Result<Reading<Quantity>, Error> {
        read_like(text, &wanted.into(), &self.names(), |from, to| self.route(from, to).is_some())
    }

    /// [`Quantity::convert`], crossing bridges where the units need them.
    ///
    /// It fails if the units measure different things and no bridges relate them, or if the amount overflows.
    pub fn convert(&self, quantity: Quantity, unit: impl Into<UnitOfMeasure>) -> Result<Quantity, Error> {
        let unit = unit.into();
        Ok(Quantity::new(quantity.value_by(&self.converter(quantity.unit, unit)?, &unit)?, unit))
    }

    /// Whether [`converter`](Self::converter) would succeed. It is quicker than wording the error.
    #[doc(hidden)]
    pub fn __converts(&self, from: impl Into<UnitOfMeasure>, to: impl Into<UnitOfMeasure>) -> bool {
        self.plan(&from.into(), &to.into()).is_ok()
    }

    /// [`Converter::new`], crossing bridges where the units need them. It keeps the rates of this moment.
    ///
    /// It fails if the units measure different things and no bridges relate them.
    pub fn converter(
        &self,
        from: impl Into<UnitOfMeasure>,
        to: impl Into<UnitOfMeasure>,
    ) -> Result<Converter, Error> {
        let (from, to) = (from.into(), to.into());
        self.plan(&from, &to).map_err(|mismatch| mismatch.explain(&from, &to))
    }

    #[inline]
    pub(crate) fn plan(&self, from: &UnitOfMeasure, to: &UnitOfMeasure) -> Result<Converter, Mismatch> {
        Converter::plan(from, to).or_else(|mismatch| {
            let route = self.route(from, to).ok_or(mismatch)?;
            Converter::with_ratio(from, to, route.ratio(from, to))
        })
    }

    /// The symbols of the units whose definitions were searched for a spelling with this hash.
    #[inline]
    fn seekers(&self, hash: u32) -> impl Iterator<Item = &String> {
        self.seekers.range((hash, String::new())..).take_while(move |pair| pair.0 == hash).map(|pair| &pair.1)
    }

    /// Sets or clears an entry, and keeps the indexes in step. It gives the old one.
    #[inline]
    fn replace(&mut self, symbol: &str, entry: Option<Entry>) -> Option<Entry> {
        let old = self.units.remove(symbol);
        if let Some(old) = &old {
            self.spellings.remove(&old.definition);
            old.trace.sought.iter().for_each(|&hash| _ = self.seekers.remove(&(hash, symbol.into())));
        }
        if let Some(entry) = entry {
            self.spellings.add(&entry.definition);
            self.seekers.extend(entry.trace.sought.iter().map(|&hash| (hash, symbol.into())));
            self.units.insert(symbol.into(), entry);
        }
        old
    }
}

impl fmt::Debug for MeasurementSystem {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (units, bridges) = (self.units().collect::<Vec<_>>(), self.bridges().collect::<Vec<_>>());
        f.debug_struct("MeasurementSystem").field("units", &units).field("bridges", &bridges).finish()
    }
}
