//! docs/units.md is written from the catalog.

use std::fmt::Write;

use caliper::{Prefix, UnitType};

fn page() -> String {
    let mut page = String::from(
        "# Units\n\nThis page is generated from `data/`. `caliper info UNIT` gives a unit's other spellings and source.\n",
    );
    for unit_type in UnitType::ALL.iter().filter(|it| it.units().next().is_some()) {
        let heading = unit_type.name();
        let (first, rest) = heading.split_at(1);
        write!(
            page,
            "\n## {}{rest}\n\n| Symbol | Name | Prefixes | Description |\n|---|---|---|---|\n",
            first.to_uppercase()
        )
        .unwrap();
        for unit in unit_type.units() {
            let prefixes: Vec<_> =
                Prefix::ALL.iter().filter(|it| unit.takes(**it)).map(|it| it.symbol()).collect();
            let (symbol, name, description) = (unit.symbol(), unit.name(), unit.description());
            writeln!(page, "| `{symbol}` | {name} | {} | {description} |", prefixes.join(" ")).unwrap();
        }
    }
    page
}

#[test]
fn the_table_of_units_is_that_of_the_catalog() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/units.md");
    if std::env::var("INSTA_UPDATE").is_ok_and(|mode| mode == "always") {
        std::fs::write(path, page()).unwrap();
    }
    let written = std::fs::read_to_string(path).unwrap().replace("\r\n", "\n");
    assert!(written == page(), "run `INSTA_UPDATE=always cargo test --test runtime unit_table`");
}
