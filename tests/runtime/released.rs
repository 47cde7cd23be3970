//! What text meant in a release, it means for good. Lines are added to the list, and never changed.

use std::collections::HashSet;

use caliper::{Prefix, Unit, UnitOfMeasure};

/// A variant of `Unit`, its spellings, and the prefixes that its symbol takes.
const RELEASED: &str = include_str!("released_spellings.tsv");

fn lines() -> impl Iterator<Item = (Unit, Vec<&'static str>, Vec<&'static str>)> {
    RELEASED.lines().map(|line| {
        let cells: Vec<_> = line.split('\t').collect();
        let unit = Unit::ALL.iter().find(|unit| format!("{unit:?}") == cells[0]);
        let prefixes = cells.get(2).into_iter().flat_map(|cell| cell.split(' ')).collect();
        (
            *unit.unwrap_or_else(|| panic!("Unit::{} is gone", cells[0])),
            cells[1].split('|').collect(),
            prefixes,
        )
    })
}

#[test]
fn old_text_keeps_its_meaning() {
    for (unit, spellings, prefixes) in lines() {
        for text in &spellings {
            assert_eq!(text.parse::<UnitOfMeasure>(), Ok(unit.uom()), "{text}");
        }
        for prefix in prefixes {
            let text = format!("{prefix}{}", spellings[0]);
            assert_eq!(
                text.parse::<UnitOfMeasure>(),
                Ok(Prefix::from_symbol(prefix).unwrap() * unit),
                "{text}"
            );
        }
    }
}

#[test]
fn every_spelling_is_in_the_list() {
    let listed: HashSet<_> = RELEASED.lines().collect();
    let line = |unit: &Unit| {
        let mut spellings: Vec<_> = unit.spellings().filter(|text| *text != unit.symbol()).collect();
        spellings.sort_unstable();
        spellings.insert(0, unit.symbol());
        let prefixes: Vec<_> =
            Prefix::ALL.iter().filter(|it| unit.takes(**it)).map(|it| it.symbol()).collect();
        format!("{unit:?}\t{}\t{}", spellings.join("|"), prefixes.join(" ")).trim_end().to_owned()
    };
    let missing: Vec<_> = Unit::ALL.iter().map(line).filter(|line| !listed.contains(line.as_str())).collect();
    assert!(missing.is_empty(), "add to tests/runtime/released_spellings.tsv:\n{}\n", missing.join("\n"));
}
