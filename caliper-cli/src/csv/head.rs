//! The start of a file, in which its layout and its conventions are looked for.

use std::io::{self, Read};

use super::cells::encoding::Encoding;
use super::task::Task;
use crate::failure::Failure;

const SIZE: usize = 1 << 20;

pub struct Head {
    pub bytes: Vec<u8>,
    /// The file has no more.
    pub is_whole: bool,
    pub encoding: Encoding,
}

impl Head {
    /// The head, and a reader of the rest.
    pub fn read(task: &Task, input: io::Result<Box<dyn Read>>) -> Result<(Self, Box<dyn Read>), Failure> {
        let read = || {
            let (mut input, mut encoding) = Encoding::open(input?, task.format.encoding)?;
            let mut bytes = Vec::new();
            input.by_ref().take(SIZE as u64).read_to_end(&mut bytes)?;
            let is_whole = bytes.len() < SIZE;
            encoding.refine(&bytes, is_whole)?;
            io::Result::Ok((Self { bytes, is_whole, encoding }, input))
        };
        read().map_err(|error| Failure::in_file(task.path, error))
    }

    /// Advice for a file whose labels cannot be read as they are.
    pub fn garbling(&self) -> Option<&'static str> {
        (self.encoding == Encoding::Legacy { is_garbled: true }).then_some(
            "the file is not UTF-8, so if its labels look garbled, name its encoding, as in --encoding shift_jis",
        )
    }
}
