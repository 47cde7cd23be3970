//! Encodings. UTF-16 and one that the user names are turned into UTF-8 and back; any other file passes as bytes.

use std::borrow::Cow;
use std::io::{self, BufRead, BufReader, Cursor, Read};

use encoding_rs::{Decoder, DecoderResult, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

#[derive(Clone, Copy, PartialEq)]
pub enum Encoding {
    Utf8,
    Decoded(&'static encoding_rs::Encoding),
    /// A code page, taken for Windows-1252. Western text seldom has the runs of high bytes that garbled text has.
    Legacy {
        is_garbled: bool,
    },
    /// Nothing but ASCII so far, so the rest may be in any encoding.
    Ascii,
}

impl Encoding {
    pub fn open(
        mut input: Box<dyn Read>,
        named: Option<&'static encoding_rs::Encoding>,
    ) -> io::Result<(Box<dyn Read>, Self)> {
        let mut start = Vec::new();
        input.by_ref().take(4).read_to_end(&mut start)?;
        let shown = match start[..] {
            [b'P', b'K', 3, 4] => {
                return refuse("an Excel workbook or another ZIP archive; save the sheet as CSV");
            }
            [0xD0, 0xCF, 0x11, 0xE0] => {
                return refuse("an Excel workbook or another Office file; save the sheet as CSV");
            }
            [0x1F, 0x8B, ..] => return refuse("compressed with gzip; unpack it, or pipe it through zcat"),
            [0xFF, 0xFE, ..] | [1..=255, 0, _, _] => Some(UTF_16LE),
            [0xFE, 0xFF, ..] | [0, 1..=255, _, _] => Some(UTF_16BE),
            [0xEF, 0xBB, 0xBF, ..] if named.is_some() => Some(UTF_8),
            _ => None,
        };
        let input = Cursor::new(start).chain(input);
        // The label `utf-16` names no order of bytes.
        let encoding = match (shown, named) {
            (Some(shown), Some(named)) if shown != named && (shown, named) != (UTF_16BE, UTF_16LE) => {
                return refuse(&format!(
                    "starts as {} does, not as {}; leave out --encoding",
                    shown.name(),
                    named.name()
                ));
            }
            (Some(encoding), _) | (None, Some(encoding)) => encoding,
            (None, None) => return Ok((Box::new(input), Self::Utf8)),
        };
        let decoder = Some(encoding.new_decoder_without_bom_handling());
        let reader = Decoding { input: BufReader::new(input), decoder, text: Cursor::default(), line: 1 };
        Ok((Box::new(reader), Self::Decoded(encoding)))
    }

    /// Tells the encodings that extend ASCII apart.
    pub fn refine(&mut self, head: &[u8], is_whole: bool) -> io::Result<()> {
        if head.iter().take(64).any(|&byte| byte == 0) {
            return refuse("not text in UTF-8, UTF-16 or a code page; save it as CSV in one of them");
        } else if *self != Self::Utf8 {
            return Ok(());
        }
        if str::from_utf8(head).is_err_and(|error| is_whole || error.error_len().is_some()) {
            let high_runs = head.split(u8::is_ascii).filter(|run| !run.is_empty());
            // Shift-JIS often has an ASCII second byte, behind a first that Western text has no letter for.
            let is_odd =
                |run: &&[u8]| run.len() > 2 || matches!(run, [0x81..=0x83 | 0x8D..=0x90, ..] | [0xA1, _]);
            *self = Self::Legacy {
                is_garbled: high_runs.filter(|run| str::from_utf8(run).is_err()).any(|run| is_odd(&run)),
            };
        } else if !is_whole && head.is_ascii() {
            *self = Self::Ascii;
        }
        Ok(())
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Utf8 | Self::Ascii => UTF_8,
            Self::Decoded(encoding) => encoding,
            Self::Legacy { .. } => WINDOWS_1252,
        }
        .name()
    }

    /// Whether a unit can be written as it was typed.
    pub fn can_hold(self, unit: &str) -> bool {
        match self {
            Self::Ascii | Self::Legacy { is_garbled: true } => unit.is_ascii(),
            Self::Legacy { .. } => !WINDOWS_1252.encode(unit).2,
            Self::Decoded(encoding) => !encoding.encode(unit).2,
            Self::Utf8 => true,
        }
    }

    /// A label's bytes, as they stand in the text that `open` gives.
    pub fn encode_label(self, label: &str) -> Vec<u8> {
        if let Self::Legacy { .. } = self { WINDOWS_1252.encode(label).0.into() } else { label.into() }
    }

    /// Undoes what `open` did.
    pub fn encode_text(self, text: &[u8]) -> io::Result<Cow<'_, [u8]>> {
        let Self::Decoded(encoding) = self else { return Ok(text.into()) };
        let text = String::from_utf8_lossy(text);
        if encoding == UTF_16BE || encoding == UTF_16LE {
            let bytes = if encoding == UTF_16BE { u16::to_be_bytes } else { u16::to_le_bytes };
            return Ok(text.encode_utf16().flat_map(bytes).collect());
        }
        match encoding.encode(&text) {
            (bytes, _, false) => Ok(bytes.into_owned().into()),
            _ => refuse(&format!(
                "the file has a character that can be read from {} but not written",
                encoding.name()
            )),
        }
    }
}

fn refuse<T>(cause: &str) -> io::Result<T> {
    Err(io::Error::other(cause))
}

/// A cell's text. Text in a code page is hardly ever valid UTF-8.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    str::from_utf8(bytes).map_or_else(|_| WINDOWS_1252.decode_without_bom_handling(bytes).0, Cow::from)
}

struct Decoding<R> {
    input: BufReader<R>,
    /// Gone at the end of the input.
    decoder: Option<Decoder>,
    text: Cursor<Vec<u8>>,
    line: usize,
}

impl<R: Read> Read for Decoding<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let (true, Some(decoder)) = (self.text.fill_buf()?.is_empty(), &mut self.decoder) {
            let bytes = self.input.fill_buf()?;
            let mut text = vec![0; 3 * bytes.len() + 16];
            let (result, read, written) =
                decoder.decode_to_utf8_without_replacement(bytes, &mut text, bytes.is_empty());
            self.line += memchr::memchr_iter(b'\n', &text[..written]).count();
            if let DecoderResult::Malformed(..) = result {
                let (line, name) = (self.line, decoder.encoding().name());
                return refuse(&format!(
                    "line {line} is not {name}; the file has another --encoding, or is damaged or cut short"
                ));
            } else if bytes.is_empty() {
                self.decoder = None;
            }
            self.input.consume(read);
            text.truncate(written);
            self.text = Cursor::new(text);
        }
        self.text.read(buffer)
    }
}
