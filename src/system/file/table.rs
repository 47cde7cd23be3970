//! From the bytes of a CSV file, as any spreadsheet saves it, to rows of named cells.

use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::cells::unguarded;
use crate::error::Error;
use crate::message::Message;

/// A title and its notes may take this many rows above the header.
const MAX_PREAMBLE: usize = 100;
const MAX_BYTES: usize = 64 << 20;

pub struct Table<const N: usize> {
    pub separator: u8,
    /// Each row's line, and its cells in the order of the wanted columns.
    pub rows: Vec<(usize, [String; N])>,
}

impl<const N: usize> Table<N> {
    /// The header is the first row that has the first two of `columns`. The messages are for a file with no
    /// such row, and for a column that is not wanted.
    pub fn read(
        bytes: &[u8],
        columns: [&str; N],
        no_header: Message,
        bad_column: Message,
    ) -> Result<Self, Error> {
        if bytes.len() > MAX_BYTES {
            return Err(Error::new(Message::FileTooLong));
        }
        let text = decode(bytes).ok_or(Error::new(Message::BadEncoding))?;
        let is_header = |cells: &[String]| {
            columns[..2].iter().all(|name| cells.iter().any(|it| it.eq_ignore_ascii_case(name)))
        };
        let found = [b',', b';', b'\t', b'|'].into_iter().find_map(|separator| {
            Some((
                separator,
                records(&text, separator).take(MAX_PREAMBLE).position(|(_, cells)| is_header(&cells))?,
            ))
        });
        let (separator, skipped) = found.ok_or(Error::new(no_header))?;

        // A quote that is never closed swallows the rest of the file, and this last row with it.
        let text = text.into_owned() + "\n\0";
        let mut records: Vec<_> = records(&text, separator).skip(skipped).collect();
        if let Some((line, _)) = records.pop().filter(|(_, cells)| cells[..] != ["\0"]) {
            return Err(Error::new(Message::UnclosedQuote).on_line(line));
        }
        let mut records = records.into_iter();
        let (header_line, header) = records.next().unwrap_or_default();
        let mut places = Vec::new();
        for name in &header {
            let place = columns.iter().position(|column| column.eq_ignore_ascii_case(name));
            let is_spare = ["", "note", "notes", "comment", "comments", "remark", "remarks"]
                .contains(&name.to_lowercase().as_str());
            if !is_spare && (place.is_none() || places.contains(&place)) {
                return Err(Error::new(bad_column).with_text(name).on_line(header_line));
            }
            places.push(place);
        }

        let mut rows = Vec::new();
        for (line, cells) in records.filter(|(_, cells)| !cells[0].starts_with('#') && *cells != header) {
            let mut row = [const { String::new() }; N];
            for (at, cell) in cells.into_iter().enumerate().filter(|(_, cell)| !cell.is_empty()) {
                match places.get(at) {
                    Some(Some(place)) => row[*place] = unguarded(&cell).into(),
                    Some(None) if !header[at].is_empty() => {}
                    _ => return Err(Error::new(Message::StrayCell).with_text(&cell).on_line(line)),
                }
            }
            rows.extend(row.iter().any(|cell| !cell.is_empty()).then_some((line, row)));
        }
        Ok(Self { separator, rows })
    }
}

fn decode(bytes: &[u8]) -> Option<Cow<'_, str>> {
    let (encoding, skipped) = Encoding::for_bom(bytes).unwrap_or_else(|| match bytes {
        [1..=255, 0, ..] => (UTF_16LE, 0),
        [0, 1..=255, ..] => (UTF_16BE, 0),
        _ if str::from_utf8(bytes).is_ok() => (encoding_rs::UTF_8, 0),
        _ if is_western(bytes) => (WINDOWS_1252, 0),
        _ => (encoding_rs::UTF_8, 0),
    });
    encoding
        .decode_without_bom_handling_and_without_replacement(&bytes[skipped..])
        .filter(|text| !text.contains('\0'))
}

/// Western text has no long runs of letters beyond ASCII, and no stretch that happens to be UTF-8.
fn is_western(bytes: &[u8]) -> bool {
    bytes.split(u8::is_ascii).all(|run| run.len() <= 3 && (run.is_empty() || str::from_utf8(run).is_err()))
}

/// The rows with their lines. Cells are trimmed.
fn records(text: &str, separator: u8) -> impl Iterator<Item = (usize, Vec<String>)> {
    let reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    // The reader's own count knows no lone CR, and puts a row on the first of the empty lines before it.
    let (bytes, mut counted, mut line) = (text.as_bytes(), 0, 1);
    reader.into_records().flatten().map(move |record| {
        let start = record.position().map_or(counted, |position| position.byte() as usize);
        let start = start + bytes[start..].iter().take_while(|byte| matches!(byte, b'\r' | b'\n')).count();
        line += (counted..start)
            .filter(|&at| bytes[at] == b'\n' || (bytes[at] == b'\r' && bytes.get(at + 1) != Some(&b'\n')))
            .count();
        counted = start;
        (line, record.iter().map(|cell| cell.trim().into()).collect())
    })
}
