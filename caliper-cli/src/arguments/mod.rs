//! The command line.

mod dispatch;

use std::ffi::OsString;
use std::path::PathBuf;

use clap::builder::TypedValueParser;
use clap::{Parser, Subcommand};

pub use dispatch::run;

use crate::commands::{csv, edit};
use crate::context::Options;
use crate::store::Store;

const STORE_VARIABLE: &str = "CALIPER_DB";

/// Converts units, to the nearest float.
#[derive(Default, Parser)]
#[command(name = "caliper", version, after_help = "Example: caliper 100 degC to degF")]
pub struct Arguments {
    /// An expression, then perhaps `to` and a unit; with none, questions are read a line at a time
    #[arg(value_name = "QUESTION")]
    pub words: Vec<String>,

    /// Significant digits of the answer [default: 12]
    #[arg(long, value_parser = clap::value_parser!(u16).range(1..=10_000))]
    pub digits: Option<u16>,

    /// Calculate with exact fractions, and show every digit; not for `csv`
    #[arg(long, global = true)]
    pub exact: bool,

    /// Load custom units and bridges from a CSV file; may be given more than once
    #[arg(long = "units", value_name = "FILE", global = true)]
    pub unit_files: Vec<PathBuf>,

    /// Read and write in a language, such as de or pt-BR; the environment's is never used
    #[arg(long, value_name = "TAG", global = true)]
    pub locale: Option<String>,

    /// Load names and messages from a CSV file; may be given more than once
    #[arg(long = "translations", value_name = "FILE", global = true)]
    pub translation_files: Vec<PathBuf>,

    /// The store of custom units [default: in the user's data folder]
    #[arg(long, env = STORE_VARIABLE, value_name = "FILE", global = true, value_parser = clap::builder::OsStringValueParser::new().map(PathBuf::from))]
    pub db: Option<PathBuf>,

    #[command(subcommand)]
    pub command: Option<Command>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Convert for a script: strictly, and with every digit
    Convert {
        /// Such as "100 degC"
        quantity: String,
        /// Such as degF
        unit: String,
        /// Read both units as UCUM codes
        #[arg(long)]
        ucum: bool,
        /// Write {"value": ..., "unit": ...}
        #[arg(long)]
        json: bool,
    },
    /// Say what a unit is
    Info {
        /// Such as psi or kg/m^3
        #[arg(required = true)]
        unit: Vec<String>,
        /// Read the unit as a UCUM code
        #[arg(long)]
        ucum: bool,
        /// Write JSON
        #[arg(long)]
        json: bool,
    },
    /// Show a physical constant
    Constant {
        /// Its CODATA name or its symbol
        #[arg(required = true)]
        name: Vec<String>,
        /// Write JSON
        #[arg(long)]
        json: bool,
    },
    /// Browse and search the units
    List {
        /// Part of a symbol, a name or a description
        word: Option<String>,
        /// Only units of this type, such as pressure
        #[arg(long = "type", value_name = "TYPE")]
        unit_type: Option<String>,
    },
    /// Convert columns of a data file
    Csv(csv::Args),
    /// Define or redefine a custom unit in the store
    Define(edit::Define),
    /// Remove a custom unit from the store
    Undefine { symbol: String },
    /// Relate two units in the store, as an exchange rate does
    Bridge(edit::Bridge),
    /// Add the units and bridges of a CSV file to the store
    Import {
        /// The file, or - for standard input
        file: PathBuf,
    },
    /// Write the store as CSV
    Export {
        /// [default: standard output]
        file: Option<PathBuf>,
    },
    /// Serve the converter and the unit editor to this computer's browser
    Serve {
        /// 0 picks a free one
        #[arg(long, value_name = "N", default_value_t = 8642)]
        port: u16,
    },
    /// Write a script that completes commands in a shell
    Completions { shell: clap_complete::Shell },
}

impl Arguments {
    /// Exits with status 2 on a wrong call.
    pub fn from_environment() -> Self {
        Self::plain_question().unwrap_or_else(|| Self::parse_from(std::env::args_os().map(shield_negative)))
    }

    pub fn options(&self) -> Options {
        Options {
            store: Store::new(self.db.clone().filter(|path| !path.as_os_str().is_empty())),
            unit_files: self.unit_files.clone(),
            locale: self.locale.clone().or((!self.translation_files.is_empty()).then(|| "en".into())),
            translation_files: self.translation_files.clone(),
            is_exact: self.exact,
            digits: self.digits,
        }
    }

    /// Building clap's commands would be a third of the work of `caliper 1 mi to km`.
    fn plain_question() -> Option<Self> {
        let words: Vec<_> =
            std::env::args_os().skip(1).map(|word| word.into_string().ok()).collect::<Option<_>>()?;
        let is_plain = words.first()?.starts_with(|c: char| c.is_ascii_digit())
            && words.iter().all(|word| !word.starts_with('-'));
        is_plain.then(|| Self {
            words,
            db: std::env::var_os(STORE_VARIABLE).map(PathBuf::from),
            ..Self::default()
        })
    }
}

/// A space before `-40` or `-40degC` keeps clap from taking it for a flag. Every reader skips that space.
fn shield_negative(argument: OsString) -> OsString {
    match argument.to_str().and_then(|text| text.strip_prefix('-')) {
        Some(rest) if rest.starts_with(|c: char| c.is_numeric() || ".$€£>".contains(c)) => {
            format!(" -{rest}").into()
        }
        _ => argument,
    }
}

#[cfg(test)]
mod tests {
    use clap::CommandFactory;

    /// A word may join the snapshot. A released one may not go.
    #[test]
    fn commands_and_flags() {
        let top = super::Arguments::command();
        let line = |command: &clap::Command| {
            let words =
                command.get_arguments().map(|argument| match (argument.get_short(), argument.get_long()) {
                    (Some(short), Some(long)) => format!(" -{short}|--{long}"),
                    (_, Some(long)) => format!(" --{long}"),
                    _ if argument.is_required_set() => format!(" <{}>", argument.get_id()),
                    _ => format!(" [{}]", argument.get_id()),
                });
            format!("{}{}\n", command.get_name(), words.collect::<String>())
        };
        insta::assert_snapshot!(
            [&top].into_iter().chain(top.get_subcommands()).map(line).collect::<String>()
        );
    }
}
