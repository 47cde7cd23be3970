//! `caliper csv`: converts columns of a data file, and leaves every other byte alone.

mod column;
mod doubts;
mod encoding;
mod label;
mod layout;
mod names;
mod number;
mod plan;
mod records;
mod relabel;
mod request;
mod stream;
mod subheads;

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::context::Context;
use crate::failure::{Failure, note};
use encoding::Encoding;
use layout::Layout;
use number::{Mark, Missing};
use request::Request;

/// How much of a file is searched for its header and its conventions.
const HEAD_SIZE: usize = 1 << 20;
/// A shorter file is done before a progress bar could be read.
const LONG_FILE: u64 = 16 << 20;

#[derive(clap::Args)]
pub struct Args {
    /// The file, or - for standard input
    file: PathBuf,
    /// A column, by name or by number from 1, and its new unit; may be given more than once
    #[arg(long, value_name = "COLUMN=UNIT", required = true, value_parser = request::pair)]
    convert: Vec<(String, String)>,
    /// The unit that a column is in now, whatever its label says
    #[arg(long, value_name = "COLUMN=UNIT", value_parser = request::pair)]
    from: Vec<(String, String)>,
    /// One more mark for a missing value, such as -999; may be given more than once
    #[arg(long, value_name = "MARK", allow_hyphen_values = true)]
    missing: Vec<String>,
    /// The decimal mark [default: the one that the file shows]
    #[arg(long, value_name = "MARK")]
    decimal: Option<Mark>,
    /// Write to this file, which is replaced only on success [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Args {
    pub fn run(&self, context: &Context, out: &mut dyn Write) -> Result<(), Failure> {
        if context.is_exact || context.digits.is_some() {
            return Err(Failure::WrongCall("`csv` takes neither --exact nor --digits".into()));
        }
        let requests = Request::all(context, &self.convert)?;
        match self.output.as_deref().filter(|path| *path != "-") {
            Some(path) => replace(path, |file| self.convert(context, &requests, file)),
            None => self.convert(context, &requests, out),
        }
    }

    fn convert(&self, context: &Context, requests: &[Request], out: &mut dyn Write) -> Result<(), Failure> {
        let unreadable = |error| Failure::in_file(&self.file, error);
        let (mut input, mut encoding) = self.open().and_then(Encoding::open).map_err(unreadable)?;
        let mut head = Vec::new();
        input.by_ref().take(HEAD_SIZE as u64).read_to_end(&mut head).map_err(unreadable)?;
        let is_whole = head.len() < HEAD_SIZE;
        encoding.refine(&head, is_whole).map_err(unreadable)?;

        let missing = Missing::new(&self.missing);
        let plan_for = |requests: &[Request]| {
            let layout = Layout::find(&head, is_whole, requests, &missing)?;
            plan::make(context, self, requests, &layout, encoding, &missing)
        };
        let plan = plan_for(requests).or_else(|refusal| {
            let guessed = requests.iter().find_map(Request::as_temperature);
            let all: Vec<_> = requests.iter().map(|it| it.as_temperature().unwrap_or(*it)).collect();
            let (guessed, plan) = guessed.and_then(|it| Some((it, plan_for(&all).ok()?))).ok_or(refusal)?;
            note(&format!("read the target `{}` as {}", guessed.target_text, guessed.target));
            Ok::<_, Failure>(plan)
        })?;

        let mut write = |text: &[u8]| out.write_all(&encoding.encode_text(text));
        let mut done = 0;
        for (range, label) in &plan.labels {
            write(&head[done..range.start])?;
            write(label)?;
            done = range.end;
        }
        write(&head[done..plan.body.start])?;
        stream::convert(head[plan.body.start..].chain(input), &self.file, plan.body, &mut write)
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
        let rows_are_shown = self.output.is_none() && io::IsTerminal::is_terminal(&io::stdout());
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

/// Writes beside `path` and renames, so that a failure leaves the old file whole.
fn replace(path: &Path, write: impl FnOnce(&mut File) -> Result<(), Failure>) -> Result<(), Failure> {
    let failed = |error: io::Error| Failure::in_file(path, error);
    let write = |file: &mut File| {
        write(file).map_err(|failure| match failure {
            Failure::Io(error) if error.kind() != io::ErrorKind::BrokenPipe => failed(error),
            other => other,
        })
    };
    let old = fs::metadata(path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        // A device or a named pipe must stay what it is.
        return write(&mut File::create(path).map_err(failed)?);
    } else if old.as_ref().is_some_and(|old| old.permissions().readonly()) {
        return Err(Failure::in_file(path, "the file is read-only"));
    }
    // A link stays a link.
    let real = fs::canonicalize(path).or_else(|_| std::path::absolute(path)).map_err(failed)?;
    let mut file = tempfile::Builder::new()
        .prefix(".caliper-")
        .make_in(real.parent().unwrap_or(&real), |path| File::create_new(path))
        .map_err(failed)?;
    if let Some(old) = old {
        file.as_file().set_permissions(old.permissions()).map_err(failed)?;
    }
    write(file.as_file_mut())?;
    file.as_file().sync_all().map_err(failed)?;
    file.persist(&real).map(drop).map_err(|error| failed(error.error))
}
