//! Files that are not the tables they should be.

use super::{Files, report, units};

#[test]
fn errors() {
    let save = |change: fn(&str) -> Vec<u8>| Files::fixture().edit("units.csv", change);
    let mut missing = Files::fixture();
    missing.0.remove("doubtful.csv");
    let errors = report([
        ("missing file", missing),
        ("empty file", Files::fixture().edit("doubtful.csv", |_| "")),
        ("Latin-1", save(|text| text.chars().map(|c| u8::try_from(c).unwrap_or(b'?')).collect())),
        (
            "UTF-16",
            save(|text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()),
        ),
        ("semicolons", Files::fixture().edit("systems.csv", |text| text.replace(',', ";"))),
        ("unknown column", units("plural,", "plurals,")),
        ("missing column", units(",source", "")),
        ("repeated column", units(",source", ",source,Source")),
        ("control character", units("gramme", "gramme\0")),
        ("comma without quotes", units("Holds π.", "Holds π, exactly.")),
        ("quote that is never closed", units("Holds π.,SI", "Holds π.,\"SI")),
    ]);
    insta::assert_snapshot!(errors);
}
