//! Whether a column holds differences, which take no offset: a spread of 0.5 °C is 0.9 °F, not 32.9.

use super::relabel::Refusal;
use crate::csv::labels::request::{Request, Source, step};
use crate::csv::layout::table::Table;

/// These never name a plain reading.
const SURE: &[&str] = &[
    "stdev",
    "stddev",
    "stdv",
    "stderr",
    "rmse",
    "rmsd",
    "iqr",
    "anomaly",
    "anomalies",
    "anom",
    "uncertainty",
    "uncert",
    "standardabweichung",
    "anomalie",
];
/// These may: a kitchen has a range, and a river a delta.
const DOUBTFUL: &[&str] = &[
    "std",
    "sd",
    "sdev",
    "sem",
    "sigma",
    "dev",
    "deviation",
    "rise",
    "drop",
    "range",
    "diff",
    "difference",
    "differential",
    "error",
    "err",
    "unc",
    "delta",
    "deltat",
    "dt",
    "spread",
    "change",
    "increase",
    "decrease",
    "offset",
    "bias",
    "residual",
    "departure",
    "depression",
    "amplitude",
    "tolerance",
    "accuracy",
    "precision",
    "correction",
    "hysteresis",
    "superheat",
    "subcooling",
    "swing",
    "mae",
    "dtr",
    "differenz",
    "abweichung",
    "se",
    "variance",
    "var",
    "ci",
    "rms",
    "drift",
    "hdd",
    "cdd",
    "gdd",
    "tot",
    "sum",
    "tsd",
    "écart",
    "ecart",
];

pub struct Evidence {
    pub word: String,
    pub is_sure: bool,
}

/// A word for differences in the column's label, or in a remark beside it.
pub fn evidence(table: &Table, index: usize, label: &str) -> Option<Evidence> {
    let remarks = table.remarks.iter().map(|row| table.layout.label(row, index));
    // A row above the header may be a part of it, or no more than a preamble.
    let above = table.row_above().and_then(|row| in_text(&table.layout.label(row, index)));
    let all = remarks.chain([label.to_owned()]).filter_map(|text| in_text(&text));
    let all = all.chain(above.map(|evidence| Evidence { is_sure: false, ..evidence }));
    all.max_by_key(|evidence| evidence.is_sure)
}

fn in_text(text: &str) -> Option<Evidence> {
    let words = words(text);
    let named =
        words.len() - text.rfind(['(', '[', '（', '［']).map_or(0, |at| self::words(&text[at..]).len());
    let judge = |(at, word): (usize, &&str)| {
        let folded = word.to_lowercase();
        let next = words.get(at + 1).map(|next| next.to_lowercase());
        let is_deviation = ["std", "standard", "st"].contains(&&*folded)
            && next.is_some_and(|it| it.starts_with("dev") || it.starts_with("err"));
        // `Std Temp` may be a standard temperature, and `Temp_Std` is none.
        let is_sure = SURE.contains(&&*folded) || is_deviation || folded == "std" && at + 1 == named;
        let is_joined =
            ["std", "diff", "anom", "differenz", "abweichung"].iter().any(|end| folded.ends_with(end))
                || ["std", "delta"].iter().any(|it| folded.starts_with(it));
        let is_doubtful = DOUBTFUL.contains(&folded.strip_suffix('s').unwrap_or(&folded))
            || DOUBTFUL.contains(&&*folded)
            || is_joined;
        (is_sure || is_doubtful).then(|| Evidence { word: (*word).into(), is_sure })
    };
    let signs = [
        "Δ",
        "∆",
        "δ",
        "σ",
        "±",
        "+/-",
        "偏差",
        "平年差",
        "温度差",
        "温差",
        "較差",
        "误差",
        "誤差",
        "标准差",
    ];
    let starts = ["dT", "dP"].into_iter().filter(|start| text.starts_with(start));
    let degree_days = words
        .windows(2)
        .find(|pair| pair[0].eq_ignore_ascii_case("degree") && pair[1].to_lowercase().starts_with("day"));
    let subtraction = (text.starts_with('T')
        && text.contains(['-', '−'])
        && words.iter().filter(|it| **it == "T").count() > 1)
        .then_some("-");
    let sign = signs
        .into_iter()
        .chain(starts)
        .find(|sign| text.contains(sign))
        .or(degree_days.map(|pair| pair[1]))
        .or(subtraction);
    let found = words
        .iter()
        .enumerate()
        .filter_map(judge)
        .chain(sign.map(|sign| Evidence { word: sign.into(), is_sure: false }));
    found.max_by_key(|evidence| evidence.is_sure)
}

/// `Spd80mNStd` has `Spd`, `m`, `N` and `Std`.
fn words(text: &str) -> Vec<&str> {
    let mut words = Vec::new();
    for run in text.split(|c: char| !c.is_alphabetic()).filter(|run| !run.is_empty()) {
        let (letters, mut start): (Vec<_>, _) = (run.char_indices().collect(), 0);
        for (at, &(byte, letter)) in letters.iter().enumerate().skip(1) {
            let starts_word = letters[at - 1].1.is_lowercase()
                || letters.get(at + 1).is_some_and(|next| next.1.is_lowercase());
            if letter.is_uppercase() && starts_word {
                words.push(&run[start..byte]);
                start = byte;
            }
        }
        words.push(&run[start..]);
    }
    words
}

/// Whether to convert the column as differences. `said` is the user's word, and `is_restated` is set where `--from` has
/// repeated the label's own unit.
pub fn settle(
    evidence: Option<Evidence>,
    said: Option<bool>,
    is_restated: bool,
    source: Source,
    request: &Request,
    notes: &mut Vec<String>,
) -> Result<bool, Refusal> {
    let (units, column) = ([source.unit, request.target], request.column);
    let is_curved =
        source.is_reciprocal || units.iter().any(|unit| unit.is_level()) && source.unit != request.target;
    if !is_curved && !units.iter().any(|unit| unit.is_point()) {
        return Ok(false);
    }
    // A unit such as Δ°F does not convert to or from a point, though its step does.
    let is_written_so =
        !is_curved && caliper::Converter::new(source.unit, request.target).is_err() && !source.is_bridged;
    let is_difference = match (said, evidence) {
        (Some(said), _) => said,
        (None, _) if is_written_so && step(source.unit) == source.unit => true,
        (None, Some(Evidence { word, is_sure })) if is_sure || is_written_so => {
            notes.push(format!(
                "`{word}` marks differences, which take no offset; if they are none, give --reading"
            ));
            true
        }
        (None, Some(_)) if is_restated => false,
        (None, Some(Evidence { word, .. })) => {
            let flags = if is_curved {
                String::new()
            } else {
                format!("--difference '{column}' or a unit such as `delta_degC` with --from if so, and ")
            };
            return Err(Refusal::Other(format!(
                "`{word}` may mean that it holds differences, which convert otherwise than readings; give {flags}--reading '{column}' if not"
            )));
        }
        (None, None) if is_written_so => {
            return Err(Refusal::Other(format!(
                "{} is a unit of differences; if the column holds those, give --difference '{column}'",
                request.target
            )));
        }
        (None, None) => false,
    };
    if is_difference && is_curved {
        return Err(Refusal::Other(format!(
            "differences in {} have no value in {}; if it holds none, give --reading '{column}'",
            source.unit, request.target
        )));
    }
    Ok(is_difference)
}
