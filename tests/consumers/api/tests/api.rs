//! A line may join the snapshot. A released one may not change or go.

use std::process::Command;

#[test]
fn library() {
    let target = concat!(env!("CARGO_TARGET_TMPDIR"), "/json");
    let status = Command::new(env!("CARGO"))
        .args(["rustdoc", "--quiet", "-p", "caliper-units", "--all-features", "--target-dir", target])
        .args(["--", "-Z", "unstable-options", "--output-format", "json"])
        .current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../.."))
        // Rustdoc's JSON is not stable yet.
        .env("RUSTC_BOOTSTRAP", "caliper")
        .status()
        .unwrap();
    assert!(status.success());

    let api = public_api::Builder::from_rustdoc_json(format!("{target}/doc/caliper.json"))
        .omit_blanket_impls(true)
        .build()
        .unwrap();
    // The catalog's snapshots list its variants.
    let is_variant =
        |line: &str| ["Unit", "Constant"].iter().any(|it| line.starts_with(&format!("pub caliper::{it}::")));
    // Of the automatic traits, programs rest on `Send` and `Sync`.
    let is_minor =
        |line: &str| ["Freeze for", "Unpin for", "UnwindSafe for"].iter().any(|it| line.contains(it));
    let lines: Vec<_> =
        api.items().map(ToString::to_string).filter(|line| !is_variant(line) && !is_minor(line)).collect();
    insta::assert_snapshot!(lines.join("\n"));
}
