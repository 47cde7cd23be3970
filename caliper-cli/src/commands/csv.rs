//! `caliper csv`.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::context::Context;
use crate::csv::{self, Columns, Format, Task};
use crate::failure::Failure;
use crate::files;

/// A shorter file is done before a progress bar could be read.
const LONG_FILE: u64 = 16 << 20;

#[derive(clap::Args)]
pub struct Args {
    /// The file, or - for standard input
    file: PathBuf,
    #[command(flatten)]
    columns: Columns,
    /// Convert nothing, and show the layout and each column's unit and range
    #[arg(long, conflicts_with = "output")]
    inspect: bool,
    /// Write what --inspect shows as JSON
    #[arg(long)]
    json: bool,
    /// Write to this file, which is replaced only on success [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    format: Format,
}

impl Args {
    pub fn run(&self, context: &Context, out: &mut dyn Write) -> Result<(), Failure> {
        let columns =
            Columns { digits: self.columns.digits.or(context.options.digits), ..self.columns.clone() };
        if context.options.is_exact || columns.digits > Some(15) {
            return Err(Failure::WrongCall("`csv` takes neither --exact nor more than 15 --digits".into()));
        } else if self.json && !self.inspect {
            return Err(Failure::WrongCall("--json needs --inspect".into()));
        }
        self.format.check()?;
        let task = Task {
            path: &self.file,
            system: &context.system,
            read_unit: &|text| context.unit(text, false),
            columns: &columns,
            format: &self.format,
        };
        if self.inspect {
            return csv::inspect(&task, self.open(), self.json, out);
        }
        match self.output.as_deref().filter(|path| *path != "-") {
            Some(path) => {
                context.options.store.check_output(path)?;
                files::replace(path, |file| csv::convert(&task, || self.open(), file))
            }
            None => csv::convert(&task, || self.open(), out),
        }
    }

    /// The bar hides itself where standard error is no terminal.
    fn open(&self) -> io::Result<Box<dyn Read>> {
        let (input, size): (Box<dyn Read>, _) = if self.file == Path::new("-") {
            (Box::new(io::stdin()), None)
        } else {
            let file = File::open(&self.file)?;
            let size = Some(file.metadata()?).filter(fs::Metadata::is_file).map(|it| it.len());
            (Box::new(file), size)
        };
        let rows_are_shown =
            !self.inspect && self.output.is_none() && io::IsTerminal::is_terminal(&io::stdout());
        if rows_are_shown || size.is_some_and(|size| size < LONG_FILE) {
            return Ok(input);
        }
        let (bar, template) = match size {
            Some(size) => (ProgressBar::new(size), "{wide_bar} {bytes}/{total_bytes}, {eta} left"),
            None => (ProgressBar::no_length(), "{spinner} {bytes}, {bytes_per_sec}"),
        };
        let style = ProgressStyle::with_template(template).map_err(io::Error::other)?;
        Ok(Box::new(bar.with_style(style).with_finish(ProgressFinish::AndClear).wrap_read(input)))
    }
}
