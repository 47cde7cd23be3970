//! The catalog compiler: read the CSV files, check them, reduce each row exactly, and emit tables.

// The runtime owns these files, and uses more of them than the compiler does.
#[allow(dead_code, unused_imports)]
#[path = "../src/grammar/mod.rs"]
mod grammar;
#[allow(dead_code)]
#[path = "../src/layout.rs"]
pub mod layout;
#[allow(dead_code)]
#[path = "../src/message.rs"]
mod message;
#[path = "../src/size.rs"]
mod size;

pub mod catalog;
mod collisions;
pub mod emit;
pub mod exact;
mod expression;
mod prefixes;
mod reduce;
pub mod rows;
mod spellings;
pub mod table;
#[cfg(feature = "ucum")]
mod ucum;
#[cfg(feature = "unece")]
mod unece;

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs};

/// Does the work of `build.rs`.
pub fn run() -> ExitCode {
    println!("cargo::rerun-if-changed=data");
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
fn files(
    source: table::Source,
) -> Result<Vec<(&'static str, proc_macro2::TokenStream)>, Vec<table::Problem>> {
    let catalog = catalog::compile(rows::Rows::read(source)?)?;
    let of_features = [
        #[cfg(feature = "ucum")]
        ("ucum.rs", ucum::table(source, &catalog)?),
        #[cfg(feature = "unece")]
        ("unece.rs", unece::table(source, &catalog)?),
    ];
    Ok(emit::files(&catalog).into_iter().chain(of_features).collect())
}
