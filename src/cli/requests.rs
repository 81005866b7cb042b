//! `run`: one answer a line for one request a line.

use std::io::{self, BufRead, Write};
use std::panic::catch_unwind;
use std::path::Path;

use super::{Failure, input};
use crate::error::InputError;
use crate::presentation::Encoding;
use crate::protocol::{self, MOST_REQUEST};

pub(super) fn run(file: Option<&Path>, out: &mut dyn Write) -> Result<(), Failure> {
    let (name, reader) = input::open(file)?;
    let mut lines = Lines { reader, pending: Vec::new(), encoding: None };
    while let Some(line) = lines.next().map_err(|fault| input::unreadable(&name, &fault))? {
        let answer = match line {
            Ok(request) if request.trim().is_empty() => continue,
            Ok(request) => catch_unwind(|| protocol::run(&request)).unwrap_or_else(|_| protocol::failure()),
            Err(fault) => protocol::refusal(fault.into()),
        };
        writeln!(out, "{answer}")?;
        out.flush()?;
    }
    Ok(())
}

/// Lines in any encoding, each given as soon as its end has come. CRLF gives an empty line as well.
struct Lines {
    reader: Box<dyn BufRead>,
    pending: Vec<u8>,
    encoding: Option<Encoding>,
}

impl Lines {
    /// Takes whatever has arrived. False means the end of the input.
    fn fill(&mut self) -> io::Result<bool> {
        let bytes = self.reader.fill_buf()?;
        let count = bytes.len();
        self.pending.extend_from_slice(bytes);
        self.reader.consume(count);
        Ok(count > 0)
    }

    fn encoding(&mut self) -> io::Result<Encoding> {
        while self.encoding.is_none() && self.pending.len() < 4 && !self.pending.ends_with(b"\n") && self.fill()? {}
        Ok(*self.encoding.get_or_insert_with(|| Encoding::detect(&self.pending)))
    }

    fn next(&mut self) -> io::Result<Option<Result<String, InputError>>> {
        let encoding = self.encoding()?;
        let (mut length, mut is_too_long) = (0, false);
        let ending = loop {
            let units = self.pending[length..].chunks_exact(encoding.width);
            length += encoding.width * units.take_while(|unit| !matches!(encoding.unit(unit), 10 | 13)).count();
            if length + encoding.width <= self.pending.len() {
                break encoding.width;
            }
            if length > MOST_REQUEST {
                self.pending.drain(..length);
                (length, is_too_long) = (0, true);
            }
            if !self.fill()? {
                if self.pending.is_empty() && !is_too_long {
                    return Ok(None);
                }
                length = self.pending.len();
                break 0;
            }
        };
        let line = encoding.decode(&self.pending[..length]);
        self.pending = self.pending.split_off(length + ending);
        Ok(Some(if is_too_long {
            Err(InputError::new("The request is longer than the limit of 256 MB."))
        } else {
            line
        }))
    }
}
