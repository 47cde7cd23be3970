//! Converts columns of a data file, and leaves every other byte alone.
//!
//! It takes three steps: `layout` finds the table in the head of the file, `plan` settles each column's unit and
//! new label, and `stream` converts the rows. `inspect` takes the first step, and then only reads.

mod cells;
mod head;
mod inspect;
mod labels;
mod layout;
mod plan;
mod stream;
mod task;

use std::io::{self, Read, Write};

use cells::missing::Missing;
use head::Head;
pub use inspect::inspect;
use labels::request::Request;
use layout::Layout;
use layout::table::Table;
pub use task::{Columns, Format, Task};

use crate::failure::{Failure, note};

/// `open` is called once the new units are known to be good.
pub fn convert(
    task: &Task,
    open: impl FnOnce() -> io::Result<Box<dyn Read>>,
    out: &mut dyn Write,
) -> Result<(), Failure> {
    let requests = &Request::all(task)?[..];
    let (head, rest) = Head::read(task, open())?;

    let missing = Missing::new(&task.columns.missing);
    let plan_for = |requests: &[Request]| {
        let layout = Layout::find(&head, task, requests, &missing)?;
        let chosen = plan::choose(&layout, requests)?;
        let table =
            Table::find(&layout, &chosen.iter().map(|it| (it.index, it.request)).collect::<Vec<_>>())?;
        table.check()?;
        plan::make(task, &table, chosen, head.encoding)
    };
    let plan = plan_for(requests).or_else(|refusal| {
        let guessed = requests.iter().find_map(Request::as_temperature);
        let all: Vec<_> = requests.iter().map(|it| it.as_temperature().unwrap_or(*it)).collect();
        let (guessed, plan) = guessed.and_then(|it| Some((it, plan_for(&all).ok()?))).ok_or(refusal)?;
        note(&format!("read the target `{}` as {}", guessed.target_text, guessed.target));
        Ok(plan)
    });
    let plan = plan.map_err(|refusal| match (refusal, head.garbling()) {
        (Failure::Refused(cause), Some(advice)) => Failure::Refused(format!("{cause}; {advice}")),
        (refusal, _) => refusal,
    })?;
    plan.notes.iter().for_each(|text| note(text));

    let mut write = |text: &[u8]| out.write_all(&head.encoding.encode_text(text)?);
    let mut done = 0;
    for (range, label) in &plan.labels {
        write(&head.bytes[done..range.start])?;
        write(label)?;
        done = range.end;
    }
    write(&head.bytes[done..plan.start])?;
    stream::convert(head.bytes[plan.start..].chain(rest), task.path, plan.body, &mut write)
}
