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

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs};

/// Does the work of `build.rs`.
pub fn run() -> ExitCode {
    println!("cargo::rerun-if-changed=data");
    let compiled =
        rows::Rows::read(&|file| fs::read(Path::new("data").join(file))).and_then(catalog::compile);
    match compiled {
        Ok(catalog) => {
            let folder = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));
            for (file, code) in emit::files(&catalog) {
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
