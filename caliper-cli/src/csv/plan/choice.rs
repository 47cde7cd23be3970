//! Which columns the flags mean.

use std::collections::HashMap;

use crate::csv::labels::names;
use crate::csv::labels::request::Request;
use crate::csv::layout::Layout;
use crate::csv::task::Task;
use crate::failure::Failure;

pub struct Chosen<'a> {
    pub index: usize,
    pub request: Request<'a>,
    /// A pattern passes over a column whose unit does not fit.
    pub is_pattern: bool,
}

impl Chosen<'_> {
    /// A bare `*` says nothing of what a column measures, so nothing may be guessed from the target.
    pub fn is_blind(&self) -> bool {
        self.is_pattern && !self.request.column.contains(char::is_alphanumeric)
    }
}

/// From left to right. For each column, its own name comes before the patterns that match it.
pub fn choose<'a>(layout: &Layout, requests: &[Request<'a>]) -> Result<Vec<Chosen<'a>>, Failure> {
    let (names, mut chosen) = (layout.names(), Vec::<Chosen>::new());
    for &request in requests {
        let (indices, is_pattern) = columns(&names, layout.width(), &request)?;
        if !is_pattern && chosen.iter().any(|other| !other.is_pattern && other.index == indices[0]) {
            return Err(Failure::Refused(format!("column `{}` is converted twice", request.column)));
        }
        chosen.extend(indices.into_iter().map(|index| Chosen { index, request, is_pattern }));
    }
    chosen.sort_by_key(|it| (it.index, it.is_pattern));
    Ok(chosen)
}

/// The columns that a name or a pattern means, and whether it is a pattern.
fn columns(names: &[String], width: usize, request: &Request) -> Result<(Vec<usize>, bool), Failure> {
    match names::by_pattern(names, request) {
        matched if matched.is_empty() => Ok((vec![names::resolve(names, width, request)?], false)),
        matched => Ok((matched, true)),
    }
}

/// What `--from`, `--difference` and `--reading` say of each column.
pub struct Flags<'a> {
    units: Vec<Said<&'a str>>,
    differences: Vec<Said<bool>>,
}

struct Said<T> {
    index: usize,
    is_pattern: bool,
    what: T,
}

impl<'a> Flags<'a> {
    pub fn of(task: &Task<'a>, layout: &Layout, chosen: &[Chosen]) -> Result<Self, Failure> {
        let columns = task.columns;
        let units = columns.from.iter().map(|(column, unit)| ("--from", column, unit.as_str()));
        let differences = columns.differences.iter().map(|column| ("--difference", column, true));
        let readings = columns.readings.iter().map(|column| ("--reading", column, false));
        Ok(Self {
            units: assign(units, layout, chosen)?,
            differences: assign(differences.chain(readings), layout, chosen)?,
        })
    }

    pub fn unit(&self, index: usize) -> Option<&'a str> {
        said(&self.units, index)
    }

    pub fn is_difference(&self, index: usize) -> Option<bool> {
        said(&self.differences, index)
    }
}

/// A column's own name goes before a pattern, and an earlier pattern before a later one.
fn said<T: Copy>(all: &[Said<T>], index: usize) -> Option<T> {
    all.iter().filter(|it| it.index == index).min_by_key(|it| it.is_pattern).map(|it| it.what)
}

fn assign<'a, T: Copy>(
    flags: impl Iterator<Item = (&'a str, &'a String, T)>,
    layout: &Layout,
    chosen: &[Chosen],
) -> Result<Vec<Said<T>>, Failure> {
    let (names, mut all) = (layout.names(), Vec::<Said<T>>::new());
    for (flag, column, what) in flags {
        // Which part of a label is its name depends on the target, so each is tried.
        let (mut meanings, mut found) = (HashMap::new(), Vec::new());
        for &Chosen { index, request, .. } in chosen {
            let meaning =
                || columns(&names, layout.width(), &Request { column, ..request }).unwrap_or_default();
            let (indices, is_pattern) = meanings.entry(request.target_text).or_insert_with(meaning);
            found.extend(indices.contains(&index).then_some(Said { index, is_pattern: *is_pattern, what }));
        }
        let is_repeated = |new: &Said<T>| {
            !new.is_pattern && all.iter().any(|old| !old.is_pattern && old.index == new.index)
        };
        if found.is_empty() || found.iter().any(is_repeated) {
            return Err(Failure::Refused(format!(
                "{flag} `{column}` must name, once, a column that --convert names"
            )));
        }
        all.extend(found);
    }
    Ok(all)
}

/// Says which of the columns that a pattern matches are converted, and which are left as they were.
pub fn pattern_notes(
    chosen: &[Chosen],
    names: &[String],
    is_converted: impl Fn(usize) -> bool,
) -> Vec<String> {
    const MOST: usize = 10;
    let list = |wanted: bool| {
        let firsts = chosen.chunk_by(|one, other| one.index == other.index).map(|same| &same[0]);
        let matched = firsts.filter(|it| it.is_pattern && is_converted(it.index) == wanted);
        let indices: Vec<_> = matched.map(|it| it.index).collect();
        let shown: Vec<_> = indices.iter().take(MOST).map(|&index| format!("`{}`", names[index])).collect();
        let more =
            if indices.len() > MOST { format!(" and {} more", indices.len() - MOST) } else { String::new() };
        (!indices.is_empty()).then(|| shown.join(", ") + &more)
    };
    let left =
        list(false).map(|list| format!("left {list} alone, having found no readings there that convert"));
    list(true).map(|list| format!("by a pattern, converted {list}")).into_iter().chain(left).collect()
}
