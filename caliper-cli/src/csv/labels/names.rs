//! Which column a name means.

use wildmatch::WildMatch;

use super::cut::{self, Form};
use super::request::Request;
use crate::failure::Failure;
use crate::suggest::did_you_mean;

/// The columns that match best; more than one is a doubt.
pub fn matches(labels: &[String], request: &Request) -> Vec<usize> {
    let ranks: Vec<_> = labels.iter().map(|label| rank(label, request)).collect();
    let best = ranks.iter().flatten().min();
    (0..labels.len()).filter(|&at| best.is_some() && ranks[at].as_ref() == best).collect()
}

/// The columns that a pattern matches, by their labels with or without the unit. A name that is a label's is no pattern.
pub fn by_pattern(labels: &[String], request: &Request) -> Vec<usize> {
    if !request.has_wildcard() || !matches(labels, request).is_empty() {
        return Vec::new();
    }
    let matching = |pattern: WildMatch| {
        let is_named = |label: &str| {
            let mut cuts = cut::cuts(label)
                .into_iter()
                .filter(|cut| cut.form != Form::Suffix || request.is_unit(cut.unit()));
            pattern.matches(label) || cuts.any(|cut| pattern.matches(cut.name()))
        };
        Some((0..labels.len()).filter(|&at| is_named(&labels[at])).collect::<Vec<_>>())
            .filter(|all| !all.is_empty())
    };
    matching(WildMatch::new(request.column))
        .or_else(|| matching(WildMatch::new_case_insensitive(request.column)))
        .unwrap_or_default()
}

/// The columns that a name or a pattern may mean.
pub fn candidates(labels: &[String], request: &Request) -> Vec<usize> {
    Some(matches(labels, request))
        .filter(|found| !found.is_empty())
        .unwrap_or_else(|| by_pattern(labels, request))
}

/// Lower is better: the right case first, then the whole label, then the surest unit.
fn rank(label: &str, request: &Request) -> Option<(bool, u8)> {
    let plain = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    let (wanted, label) = (plain(request.column), plain(label));
    let folded = wanted.to_lowercase();
    if !label.to_lowercase().starts_with(folded.split(' ').next()?) {
        return None;
    }
    [false, true].into_iter().find_map(|ignores_case| {
        let is_name = |name: &str| if ignores_case { name.to_lowercase() == folded } else { name == wanted };
        let cuts = cut::cuts(&label).into_iter().filter(|cut| cut.is_named(is_name));
        let ranks = cuts.filter_map(|cut| match (cut.form, request.read(cut.unit()).is_ok()) {
            (Form::Inner, fits) => Some(if fits { 3 } else { 5 }),
            (_, true) => Some(1),
            (Form::Bracketed, false) => Some(if request.is_unit(cut.unit()) { 2 } else { 1 }),
            _ => request.is_unit(cut.unit()).then_some(4),
        });
        Some((ignores_case, if is_name(&label) { 0 } else { ranks.min()? }))
    })
}

/// The index of the one column that `request` means. `labels` is empty if the file has no header.
pub fn resolve(labels: &[String], width: usize, request: &Request) -> Result<usize, Failure> {
    let (column, found) = (request.column, matches(labels, request));
    let listed = |all: &[usize]| {
        all.iter().take(30).map(|&at| format!("#{} `{}`", at + 1, labels[at])).collect::<Vec<_>>().join(", ")
    };
    Err(Failure::Refused(match (request.index().filter(|&index| index < width), &found[..]) {
        (Some(index), _) if found.is_empty() || found == [index] || column.starts_with('#') => {
            return Ok(index);
        }
        (Some(_), _) => {
            format!(
                "`{column}` is a position, and also names {}; write a position as `#{column}`",
                listed(&found)
            )
        }
        (None, &[index]) => return Ok(index),
        (None, []) if labels.is_empty() => {
            format!(
                "no column `{column}`: found no header, so give --header-line, or a number from 1 to {width}"
            )
        }
        (None, []) => match did_you_mean(column, labels.iter().map(String::as_str)) {
            hint if hint.is_empty() => {
                format!(
                    "no column `{column}`; there are {}; if those are not the names, give --header-line",
                    listed(&Vec::from_iter(0..labels.len()))
                )
            }
            hint => format!("no column `{column}`{hint}"),
        },
        (None, _) => format!("`{column}` may mean {}; give the whole label or the number", listed(&found)),
    }))
}
