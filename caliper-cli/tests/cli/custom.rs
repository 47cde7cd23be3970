//! `--units` and `--exact`.

use crate::support::{Sandbox, caliper};

#[test]
fn every_command_sees_a_file_of_units() {
    let sandbox = Sandbox::new();
    let file = "symbol,definition,kind,category\ncase,24 can,,packs\ncan,12 floz\nUSD,0.94 EUR,bridge\n";
    std::fs::write(sandbox.path("my.csv"), file).unwrap();
    let run = |line: &str| sandbox.run_line(&format!("{line} --units my.csv"));
    assert_eq!(run("4 cases to gal").success(), "9 gal\n");
    assert_eq!(run("convert 100USD/case EUR/case").success(), "94 EUR/case\n");
    assert_eq!(run("info --json case").json()["definition"], "24 can");
    assert!(run("list packs").success().starts_with("case "));
}

#[test]
fn a_bad_file_is_refused_by_name_and_line() {
    let sandbox = Sandbox::new();
    std::fs::write(sandbox.path("my.csv"), "symbol,definition\ncan,12 flozz\n").unwrap();
    sandbox.run(&["--units", "my.csv", "1", "m", "to", "ft"]).assert_refused(&["my.csv: line 2", "flozz"]);
    sandbox.run(&["--units", "none.csv", "1", "m", "to", "ft"]).assert_refused(&["none.csv"]);
}

#[test]
fn a_unit_that_hides_a_built_in_one_is_noted() {
    let sandbox = Sandbox::new();
    std::fs::write(sandbox.path("my.csv"), "symbol,definition\nhand,10 cm\n").unwrap();
    let outcome = sandbox.run(&["--units", "my.csv", "1", "hand", "to", "m"]);
    assert!(outcome.out == "0.1 m\n" && outcome.err.contains("`hand` means your own"), "{outcome:?}");
}

#[test]
fn a_definition_that_has_become_ambiguous_is_noted() {
    let sandbox = Sandbox::new();
    std::fs::write(sandbox.path("my.csv"), "symbol,definition\nfield,2 Mm3\nlot,kft2\ncan,12 floz\n")
        .unwrap();
    for line in ["--units my.csv 1 can to floz", "import my.csv"] {
        let notes = sandbox.run_line(line).err;
        assert!(notes.contains("`field` is taken for") && notes.contains("`1e6 m^3`"), "{notes}");
        assert!(notes.contains("`lot` is taken for") && !notes.contains("`can`"), "{notes}");
    }
}

#[test]
fn exact_answers_have_every_digit() {
    assert_eq!(caliper("--exact 98.6 degF to degC").success(), "37 °C\n");
    assert_eq!(caliper("--exact 1 m to ft").success(), "1250/381 ft\n");
    assert_eq!(caliper("--exact --digits 25 1 in to ft").success(), "0.08333333333333333333333333 ft\n");
    assert_eq!(caliper("convert --exact --json 0.1m ft").json()["fraction"], "125/381");
    let turn = caliper("--exact 180 deg to rad");
    assert!(turn.out.starts_with("≈3.14159265358979323846264338327950288") && turn.err.contains("not exact"));
}
