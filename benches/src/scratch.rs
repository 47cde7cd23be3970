//! Crates in a temporary folder, for timing the compiler.

use std::fs;
use std::process::Command;

use anyhow::Result;
use tempfile::TempDir;
use toml::{Table, toml};

use crate::timing::nanoseconds;
use crate::tools::{cargo, output, repository};

pub struct Scratch(TempDir);

impl Scratch {
    /// `manifest` holds the dependencies, which are downloaded here so that no timing includes that.
    pub fn new(mut manifest: Table, main: &str) -> Result<Self> {
        let scratch = Self(TempDir::new()?);
        manifest.extend(toml! {
            [package]
            name = "scratch"
            edition = "2024"
            [workspace]
        });
        fs::create_dir(scratch.0.path().join("src"))?;
        scratch.write("Cargo.toml", &manifest.to_string())?;
        scratch.write("src/main.rs", main)?;
        // The same versions as in the other measures.
        scratch.write("Cargo.lock", &fs::read_to_string(repository().join("benches/Cargo.lock"))?)?;
        output(&mut scratch.cargo("fetch"))?;
        Ok(scratch)
    }

    pub fn write(&self, path: &str, text: &str) -> Result<()> {
        Ok(fs::write(self.0.path().join(path), text)?)
    }

    /// With no shared target folder and no compiler cache, either of which would spare it work.
    pub fn cargo(&self, subcommand: &str) -> Command {
        let mut command = cargo(self.0.path());
        command
            .arg(subcommand)
            .env("CARGO_TARGET_DIR", self.0.path().join("target"))
            .env("RUSTC_WRAPPER", "");
        command
    }

    /// The nanoseconds that `subcommand` takes after `cargo clean` with the given options.
    pub fn time(&self, subcommand: &str, clean: &[&str]) -> Result<f64> {
        output(self.cargo("clean").args(clean))?;
        self.time_as_it_is(subcommand)
    }

    pub fn time_as_it_is(&self, subcommand: &str) -> Result<f64> {
        let mut outcome = Ok(String::new());
        let elapsed = nanoseconds(|| outcome = output(self.cargo(subcommand).arg("--offline")));
        outcome.map(|_| elapsed)
    }
}
