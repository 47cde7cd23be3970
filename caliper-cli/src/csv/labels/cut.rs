//! Where a label holds its unit, and how to put another there.

use std::ops::Range;

use super::request::{Request, Source};
use super::thin;

/// Longer text is prose, and is not searched for a unit.
const MAX_LABEL: usize = 300;
const OPENERS: [char; 5] = ['(', '[', '{', '（', '［'];
const CLOSERS: [char; 5] = [')', ']', '}', '）', '］'];

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    /// `Temp (°F)`
    Bracketed,
    /// `Temp (°F) max`
    Inner,
    /// `time/s`, `mass_g`, `Temp, °F`, `Temp °F`
    Suffix,
    /// A cell in a row of units, or a label that is nothing but a unit.
    Whole,
}

/// One way to cut a label into a name and what may be a unit.
#[derive(Clone)]
pub struct Cut<'a> {
    pub label: &'a str,
    pub place: Range<usize>,
    pub form: Form,
}

impl<'a> Cut<'a> {
    pub fn whole(label: &'a str) -> Self {
        Self { label, place: 0..label.len(), form: Form::Whole }
    }

    pub fn unit(&self) -> &'a str {
        self.label[self.place.clone()].trim()
    }

    pub fn name(&self) -> &'a str {
        let before = &self.label[..self.place.start];
        before.trim_end_matches(|c: char| c.is_whitespace() || OPENERS.contains(&c) || "/_,.-:".contains(c))
    }

    /// The `AGL` of `ft AGL` says from where a height counts, and stays in the label.
    fn leave_out_datum(&mut self) {
        if let Some((unit, word)) = self.label[self.place.clone()].rsplit_once(' ')
            && ["agl", "msl", "asl", "amsl", "baro", "wgs"]
                .iter()
                .any(|datum| datum.eq_ignore_ascii_case(word))
        {
            self.place.end = self.place.start + unit.len();
        }
    }

    /// What follows the unit and its bracket.
    pub fn rest(&self) -> &'a str {
        let mut after = self.label[self.place.end..].chars();
        after.next();
        after.as_str()
    }

    pub fn is_named(&self, is_name: impl Fn(&str) -> bool) -> bool {
        let (name, rest) = (self.name(), self.rest());
        is_name(name)
            || name.strip_suffix(" in").is_some_and(&is_name)
            || is_name(&format!("{name}{rest}"))
            || is_name(self.label[..self.place.start].trim_end_matches(OPENERS).trim_end())
    }

    /// The label with `unit` in this place, or failing that in brackets, so that it reads back as the target.
    pub fn rewrite(&self, unit: &str, is_in_units_row: bool, request: &Request) -> Option<String> {
        let (before, after) = (&self.label[..self.place.start], &self.label[self.place.end..]);
        let in_place = if before.ends_with('/') && unit.contains(['/', '*', ' ', '·']) {
            format!("{before}({unit})")
        } else if self.form == Form::Suffix && before.ends_with(char::is_alphanumeric) {
            format!("{before} {unit}")
        } else {
            format!("{before}{unit}{after}")
        };
        let reads_back = |label: &String| {
            find(label, is_in_units_row, request).is_some_and(|(_, it)| it.unit == request.target)
        };
        [in_place, format!("{} ({unit})", self.name()).trim_start().into()].into_iter().find(reads_back)
    }
}

/// Every cut, the likeliest first: brackets from the right, then suffixes from the longest.
pub fn cuts(label: &str) -> Vec<Cut<'_>> {
    if label.len() > MAX_LABEL {
        return Vec::new();
    }
    let (mut brackets, mut suffixes, mut depth, mut open) = (Vec::new(), Vec::new(), 0, 0);
    for (at, c) in label.char_indices() {
        if OPENERS.contains(&c) {
            open = if depth == 0 { at + c.len_utf8() } else { open };
            depth += 1;
        } else if CLOSERS.contains(&c) && depth > 0 {
            depth -= 1;
            if depth == 0 {
                let form = if at + c.len_utf8() == label.len() { Form::Bracketed } else { Form::Inner };
                brackets.insert(0, Cut { label, place: open..at, form });
            }
        } else if depth == 0 && !c.is_whitespace() {
            let follows_joint = label[..at].ends_with(|c: char| c.is_whitespace() || "/_,".contains(c));
            // The number in `wind 10 m` is no part of a unit.
            let is_number = c.is_ascii_digit() && !label[at..].starts_with("1/");
            if (follows_joint || (c == '°' && at > 0)) && !is_number && c != '/' {
                suffixes.push(Cut { label, place: at..label.len(), form: Form::Suffix });
            }
        }
    }
    // Loggers add a remark after the unit: `Temp, °F (S/N 123)`.
    let end =
        brackets.first().map_or(0, |cut| label[..cut.place.start].trim_end_matches(OPENERS).trim_end().len());
    let follows_comma =
        |cut: &&Cut| cut.place.start < end && label[..cut.place.start].trim_end().ends_with(',');
    let remarked = suffixes.iter().rfind(follows_comma).map(|cut| Cut {
        label,
        place: cut.place.start..end,
        form: Form::Inner,
    });
    brackets.extend(suffixes.into_iter().chain(remarked));
    brackets
}

/// The first cut whose unit converts to the target: directly if any does, or else by a bridge or as a reciprocal.
pub fn find<'a>(label: &'a str, is_in_units_row: bool, request: &Request) -> Option<(Cut<'a>, Source)> {
    let mut cuts = cuts(label);
    if is_in_units_row {
        cuts.retain(|cut| cut.form == Form::Bracketed);
        cuts.insert(usize::from(label.starts_with(OPENERS)).min(cuts.len()), Cut::whole(label));
    } else if label.len() <= MAX_LABEL && thin::is_unit_alone(label, request.system) {
        cuts.push(Cut::whole(label));
    }
    cuts.iter_mut().for_each(Cut::leave_out_datum);
    // Asked for as `x_m`, the column `x_m_s` is in seconds.
    cuts.sort_by_key(|cut| match cut.form {
        Form::Whole if !is_in_units_row => 2,
        form => u8::from(form == Form::Suffix && cut.name() != request.column),
    });
    // The `L` of `dose mg/L` is not the column's unit.
    let is_divisor = |cut: &Cut| {
        let before = &label[..cut.place.start];
        let divides = before.trim_end_matches([' ', '_', '(']).ends_with('/')
            || before.ends_with("per ")
            || before.ends_with("per_");
        let is_longer = |it: &Cut| it.form == Form::Suffix && it.place.start < cut.place.start;
        // So it is in `USD/kg`, though `m/kg` may be a mass, and `sq ft` is no length.
        let is_quotient =
            cut.form == Form::Suffix && cut.name().chars().count() > 2 && request.is_unit(label);
        let is_power = ["sq ", "square ", "cu ", "cubic ", "sq_", "cu_"]
            .iter()
            .any(|word| before.to_lowercase().ends_with(word));
        (divides || is_power)
            && cut.name() != request.column
            && (is_quotient || cuts.iter().any(|it| is_longer(it) && request.is_unit(it.unit())))
    };
    let cuts = cuts.iter().filter(|cut| !cut.unit().is_empty() && !is_divisor(cut));
    let mut fits = cuts.clone().filter_map(|cut| Some((cut.clone(), request.read(cut.unit()).ok()?)));
    // The `s` of `Rate per s` or of `Counts s` is too little to turn a column upside down.
    let is_whole_unit = |cut: &&Cut| {
        let is_price = cut.unit().starts_with('/') || cut.unit().to_lowercase().starts_with("per ");
        !is_price && (cut.form != Form::Suffix || cut.name() == request.column || cut.unit().len() > 2)
    };
    let reciprocal = || {
        cuts.filter(is_whole_unit).find_map(|cut| Some((cut.clone(), request.read_reciprocal(cut.unit())?)))
    };
    let (cut, mut source) =
        fits.clone().find(|(_, source)| !source.is_bridged).or_else(|| fits.next()).or_else(reciprocal)?;
    source.is_guess |= cut.form == Form::Whole && !is_in_units_row;
    // The `m` of `torque_N_m` may be only the end of a unit.
    let word_before = cut.name().rsplit_once(['_', ' ']).map(|(_, word)| word);
    source.is_guess |= cut.form == Form::Suffix
        && !cut.is_named(|name| name == request.column)
        && word_before.is_some_and(|word| request.is_unit(word));
    Some((cut, source))
}
