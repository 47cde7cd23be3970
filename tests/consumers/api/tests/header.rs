//! The C header is what cbindgen writes. A declaration may join its snapshot, and a released one may not change or go.

use std::path::Path;
use std::{env, fs};

#[test]
fn header() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../caliper-c");
    let config = cbindgen::Config::from_file(folder.join("cbindgen.toml")).unwrap();
    let mut bytes = Vec::new();
    cbindgen::Builder::new()
        .with_config(config)
        .with_src(folder.join("src/lib.rs"))
        .generate()
        .unwrap()
        .write(&mut bytes);
    let (header, path) = (String::from_utf8(bytes).unwrap(), folder.join("include/caliper.h"));
    if env::var("INSTA_UPDATE").is_ok_and(|mode| mode == "always") {
        fs::write(&path, &header).unwrap();
    }
    assert!(
        fs::read_to_string(&path).unwrap() == header,
        "{} is out of date; see CONTRIBUTING.md",
        path.display()
    );

    let code: Vec<_> = header
        .lines()
        .filter(|line| !line.starts_with("/*") && !line.starts_with(" *") && !line.is_empty())
        .collect();
    let joined = code.join("\n").replace(",\n", ", ");
    let mut lines: Vec<_> =
        joined.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    lines.retain(|line| line.to_lowercase().contains("caliper_") && !line.contains("CALIPER_H"));
    lines.sort();
    insta::assert_snapshot!(lines.join("\n"));
}
