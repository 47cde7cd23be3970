//! What must not compile, and what the compiler says. `TRYBUILD=overwrite` rewrites the `.stderr` files.

use std::fs;

#[test]
fn mistakes_do_not_compile() {
    // With no `pass` case, trybuild runs `cargo check`, as an editor does, and checks all files at once.
    trybuild::TestCases::new().compile_fail("tests/ui/*/*.rs");
}

/// Overwriting the expected output must not let a cascade in.
#[test]
fn each_mistake_is_one_error() {
    let list = |folder| fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let files = list("tests/ui".into()).filter(|path: &std::path::PathBuf| path.is_dir()).flat_map(list);
    let outputs: Vec<_> = files.filter(|path| path.extension().is_some_and(|it| it == "stderr")).collect();
    assert!(!outputs.is_empty());
    for path in outputs {
        let output = fs::read_to_string(&path).unwrap();
        let count =
            output.lines().filter(|line| line.starts_with("error") || line.starts_with("warning")).count();
        assert_eq!(count, 1, "in {}", path.display());
    }
}

#[test]
fn the_manual_shows_the_errors_as_they_are() {
    let folders = ["tests/ui/uom", "tests/ui/typed"].map(|folder| fs::read_dir(folder).unwrap());
    let pinned: String = folders
        .into_iter()
        .flatten()
        .map(|entry| fs::read_to_string(entry.unwrap().path()).unwrap())
        .collect();
    let manual =
        ["README.md", "docs/troubleshooting.md"].map(|page| fs::read_to_string(page).unwrap()).concat();
    let shown: Vec<_> = manual
        .split("```text\n")
        .skip(1)
        .flat_map(|block| block.split("```").next().unwrap().lines())
        .collect();
    assert!(shown.len() > 20);
    for line in shown {
        assert!(pinned.lines().any(|pinned| pinned == line), "{line}");
    }
}
