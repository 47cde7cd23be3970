//! What the rows reduce to.

use std::sync::LazyLock;

use insta::assert_snapshot;

use crate::codegen::catalog::Catalog;
use crate::files::Files;
use crate::listing;

static REAL: LazyLock<Catalog> = LazyLock::new(|| Files::real().catalog());

#[test]
fn units() {
    assert_snapshot!(listing::units(&REAL));
}

#[test]
fn constants() {
    assert_snapshot!(listing::constants(&REAL));
}

/// A snapshot can be accepted unread; these cannot.
#[test]
fn sizes_are_those_of_the_definitions() {
    let listing = listing::units(&REAL);
    for (symbol, expected) in [
        ("mi", "1609.344 m"),                     // 5280 × 0.3048
        ("gal", "0.003785411784 m^3"),            // 231 × 0.0254³
        ("lbf", "4.4482216152605 kg m s^-2"),     // 0.45359237 × 9.80665
        ("hp", "745.69987158227022 kg m^2 s^-3"), // 550 × 0.3048 × lbf
        ("eV", "1.602176634e-19 kg m^2 s^-2"),    // e × 1 V
        ("Torr", "20265/152 kg m^-1 s^-2"),       // 101325/760
        ("°", "1/180 π rad"),                     // 2π/360
        ("Np", "20 ln10^-1 dB"),                  // 20 lg e
        ("°F", "5/9 K, zero at 45967/180 K"),     // 459.67 × 5/9
        ("dBm", "0.001 kg m^2 s^-3, level 10"),   // 1 mW
        ("rem", "0.01 m^2 s^-2, kind Sv"),        // 1 cSv
    ] {
        let line = listing.lines().find(|line| line.contains(&format!(": {symbol} ("))).unwrap();
        assert!(line.contains(&format!(" = {expected};")), "expected {expected} in {line}");
    }
}

#[test]
fn editing_a_row_changes_its_line_and_those_that_rest_on_it() {
    let before = listing::units(&Files::fixture().catalog());
    let after = listing::units(&Files::fixture().replace("units.csv", "25.4 mm", "25 mm").catalog());
    let changed: Vec<_> = after.lines().filter(|line| !before.lines().any(|old| old == *line)).collect();
    assert_eq!(changed, ["Foot: ft (foot) = 0.3 m; Length", "Inch: in (inch) = 0.025 m; Length"]);
}

#[test]
fn row_order_changes_no_reduction() {
    let reversed = Files::real().edit_all(|text| {
        let mut lines: Vec<_> = text.lines().collect();
        lines[1..].reverse();
        lines.join("\n")
    });
    let reversed = reversed.catalog();
    assert_ne!(reversed.rows.units[0].id, REAL.rows.units[0].id);
    for list in [listing::units, listing::constants] {
        for (found, expected) in list(&reversed).split('\n').zip(list(&REAL).split('\n')) {
            assert_eq!(found, expected);
        }
    }
    assert_eq!(reversed.units.len(), REAL.units.len());
}

/// A spelling or a doubt that data/additions.csv does not list would count as one of the first release, and so be
/// closed to users' own units.
#[test]
fn the_first_release_has_gained_nothing() {
    let catalog = Files::real().catalog();
    let spellings = catalog.spellings.groups.values().flatten().map(|it| it.text.clone());
    let doubts = catalog.rows.doubts.iter().map(|row| row.text.replace(['.', '_'], " "));
    assert_eq!(spellings.chain(doubts).filter(|text| catalog.releases.of(text) == 1).count(), 2978);
}
