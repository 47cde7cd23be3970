//! `--locale` and `--ucum`.

use crate::support::{Sandbox, caliper};

#[test]
fn a_locale_is_read_and_written() {
    assert_eq!(caliper("--locale de 1,234 Kilometer to Meter").success(), "1.234 Meter\n");
    assert_eq!(caliper("convert --locale de --json 1,234km m").json()["value"], 1234.0);
    assert!(caliper("list --locale de --type length").success().contains("Seemeile"));
    caliper("--locale de 1 kg to m").assert_refused(&["(Masse) lässt sich nicht"]);
    caliper("--locale 12_3 1 m to ft").assert_refused(&["language tag"]);
}

#[test]
fn the_environment_has_no_say() {
    let mut command = Sandbox::new().command(&["convert", "1.5 km", "m"]);
    let output =
        command.current_dir(".").env("LANG", "de_DE.UTF-8").env("LC_ALL", "de_DE.UTF-8").output().unwrap();
    assert_eq!(output.stdout, b"1500 m\n");
}

#[test]
fn a_file_adds_a_language() {
    let sandbox = Sandbox::new();
    std::fs::write(sandbox.path("it.csv"), "key,text\nm,metri\nft,piedi").unwrap();
    let outcome = sandbox.run(&["--locale", "it", "--translations", "it.csv", "10", "piedi", "to", "metri"]);
    assert_eq!(outcome.success(), "3,048 metri\n");
}

#[test]
fn ucum_codes_are_read_and_shown() {
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.run(&["convert", "--ucum", "7 10*3/uL", "10*9/L"]).success(), "7 10⁹/L\n");
    sandbox.run(&["convert", "--ucum", "7ft", "m"]).assert_refused(&["not a number"]);
    assert_eq!(caliper("info --json psi").json()["ucum"], "[psi]");
    assert_eq!(caliper("info --json --ucum [in_i]").json()["name"], "inch");
}
