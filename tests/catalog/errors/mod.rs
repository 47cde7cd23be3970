//! Each mistake that fails the build, made in the fixture, with all that the build then prints.

mod cells;
mod definitions;
mod reading;
mod spellings;

use crate::files::Files;

fn report<const N: usize>(cases: [(&str, Files); N]) -> String {
    let case = |(mistake, files): (&str, Files)| {
        let errors = files.errors();
        assert!(!errors.is_empty(), "the build passes: {mistake}");
        format!("# {mistake}\n{}\n", errors.join("\n"))
    };
    cases.map(case).join("\n")
}

fn edit(file: &str, old: &str, new: &str) -> Files {
    Files::fixture().replace(file, old, new)
}

fn units(old: &str, new: &str) -> Files {
    edit("units.csv", old, new)
}

fn constants(old: &str, new: &str) -> Files {
    edit("constants.csv", old, new)
}

/// Adds rows to a file.
fn add(file: &str, rows: &str) -> Files {
    Files::fixture().append(file, rows)
}

/// Adds `count` rows, in which `#` stands for letters that differ from row to row.
fn add_many(file: &str, count: usize, row: &str) -> Files {
    let letters = |n: usize| [n / 676, n / 26 % 26, n % 26].map(|at| char::from(b'a' + at as u8));
    let rows: Vec<_> = (0..count).map(|n| row.replace('#', &String::from_iter(letters(n)))).collect();
    add(file, &rows.join("\n"))
}
