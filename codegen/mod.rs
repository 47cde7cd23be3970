//! The catalog compiler: read the CSV files, check them, reduce each row exactly, and emit tables.

#[allow(dead_code, unused_imports)] // The library uses more of it than the compiler does.
#[path = "../src/shared"]
pub mod shared {
    pub mod exact_scale;
    pub mod file;
    pub mod grammar;
    pub mod message;
    pub mod opc_ua;
    pub mod record;
    pub mod stack_text;
    pub mod table_format;
}

pub mod catalog;
mod collisions;
mod confusions;
pub mod emit;
mod expression;
pub mod keep;
mod keys;
pub mod listing;
pub mod own;
mod prefixes;
mod qualifiers;
mod reading;
mod reduce;
pub mod reduced;
mod releases;
pub mod rows;
mod size;
mod spellings;
pub mod table;
#[cfg(feature = "ucum")]
mod ucum;
#[cfg(feature = "unece")]
mod unece;
mod wording;

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs};

use proc_macro2::TokenStream;

// Cargo compiles the build script again when these variables change. Where they are not set, the code for them is
// not generated, which shortens every other user's first build.
const HAS_OWN_UNITS: bool = option_env!("CALIPER_UNITS").is_some();
const IS_NARROWED: bool = option_env!("CALIPER_KEEP").is_some();

/// Does the work of `build.rs`.
pub fn run() -> ExitCode {
    println!("cargo::rerun-if-changed=data");
    println!("cargo::rustc-check-cfg=cfg(own_units, narrowed)");
    match files(&|file| fs::read(Path::new("data").join(file))) {
        Ok(files) => {
            let folder = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));
            for (file, code) in files {
                fs::write(folder.join(file), code.to_string()).expect("OUT_DIR is writable");
            }
            ExitCode::SUCCESS
        }
        Err(problems) => {
            problems.iter().for_each(|problem| eprintln!("error: {problem}"));
            ExitCode::FAILURE
        }
    }
}

/// The generated files. Those of a feature are compiled only for its users.
fn files(source: table::Source) -> Result<Vec<(&'static str, TokenStream)>, Vec<String>> {
    let worded = |problems: Vec<table::Problem>| problems.iter().map(ToString::to_string).collect::<Vec<_>>();
    let mut catalog = rows::Rows::read(source).and_then(catalog::compile).map_err(worded)?;
    let mut files = Vec::from([
        #[cfg(feature = "ucum")]
        ("ucum.rs", ucum::table(source, &catalog).map_err(worded)?),
        #[cfg(feature = "unece")]
        ("unece.rs", unece::table(source, &catalog).map_err(worded)?),
    ]);

    let first_own_row = catalog.units.len();
    if HAS_OWN_UNITS && let Some(path) = variable("CALIPER_UNITS").map(PathBuf::from) {
        println!("cargo::rerun-if-changed={}", path.display());
        println!("cargo::rustc-cfg=own_units");
        let own_files = own::files::read(&path).map_err(|cause| [format!("CALIPER_UNITS: {cause}")])?;
        let own = own::join(&mut catalog, own_files).map_err(worded)?;
        own.warnings.iter().for_each(|warning| println!("cargo::warning={warning}"));
        files.push(("own.rs", emit::own(&catalog, &own)));
    }
    let mut kept = None;
    if IS_NARROWED && let Some(list) = variable("CALIPER_KEEP") {
        println!("cargo::rustc-cfg=narrowed");
        let worded =
            |causes: Vec<_>| causes.iter().map(|it| format!("CALIPER_KEEP: {it}")).collect::<Vec<_>>();
        kept = Some(keep::Kept::new(&catalog, &list.to_string_lossy(), first_own_row).map_err(worded)?);
    }
    files.extend(emit::files(&catalog, kept.as_ref()));
    Ok(files)
}

/// An empty variable counts as unset.
fn variable(name: &str) -> Option<OsString> {
    println!("cargo::rerun-if-env-changed={name}");
    env::var_os(name).filter(|value| !value.is_empty())
}
