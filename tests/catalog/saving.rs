//! The ways in which spreadsheets and editors save the same rows.

use crate::files::Files;

/// `save` must change no output, and must put the fixture's third line at `line`.
#[track_caller]
fn check(save: impl Fn(&str) -> String, line: usize) {
    assert!(Files::fixture().edit_all(&save).code() == Files::fixture().code(), "the output differs");
    let broken = Files::fixture().replace("units.csv", "25.4 mm", "25.4 mmm").edit_all(&save);
    assert_eq!(broken.errors(), [format!("data/units.csv:{line}: in `25.4 mmm`: unknown unit `mmm`")]);
}

#[test]
fn byte_order_mark() {
    check(|text| format!("\u{feff}{text}"), 3);
}

#[test]
fn line_endings() {
    check(|text| text.replace('\n', "\r\n"), 3);
    check(|text| text.replace('\n', "\r"), 3);
    check(|text| text.trim_end().to_owned(), 3);
}

#[test]
fn blank_rows() {
    check(|text| format!("\n{}", text.replace('\n', "\n\n\n")), 8);
    check(|text| text.replace('\n', "\n \t\n"), 5);
}

#[test]
fn rows_of_only_commas() {
    check(|text| format!(",,\n{}", text.replace('\n', "\n,,,,,,,,,,,,,,,,,,,,\n")), 6);
}

#[test]
fn empty_columns_at_the_end() {
    check(|text| text.replace('\n', ",,\n"), 3);
}

#[test]
fn no_break_spaces() {
    check(|text| text.replace(' ', "\u{a0}"), 3);
}

#[test]
fn columns_in_another_order() {
    let swapped = Files::fixture().edit("doubtful.csv", |_| " Readings , Text\n kHz | KiHz , KHz\n");
    assert!(swapped.code() == Files::fixture().code(), "the output differs");
}

#[test]
fn all_at_once() {
    check(|text| format!("\u{feff}\r\n{}", text.replace('\n', ",\r\n\r\n,,,\r\n")), 8);
}
