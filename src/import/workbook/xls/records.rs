//! The records of an .xls (BIFF8): each has a kind, a length and at most 8 KiB of data.

use crate::import::binary::{Bytes, utf16};

/// The kind of record that holds more of the one before it.
pub const CONTINUE: u16 = 0x003c;

pub fn record<'a>(bytes: &mut Bytes<'a>) -> Option<(u16, Bytes<'a>)> {
    Some((bytes.u16()?, Bytes(bytes.counted16()?)))
}

/// A byte that tells whether the characters are wide, and the characters.
pub fn string(mut data: Bytes, length: usize) -> Option<String> {
    match data.u8()? & 1 {
        0 => Some(data.take(length)?.iter().map(|&byte| char::from(byte)).collect()),
        _ => data.take(2 * length).map(utf16),
    }
}

/// A record that goes on in those after it.
pub struct Continued<'a, 'b> {
    pub data: Bytes<'a>,
    pub rest: &'b mut Bytes<'a>,
}

impl<'a> Continued<'a, '_> {
    /// The bytes that are left of this record, or else those of the next.
    pub fn next(&mut self) -> Option<&mut Bytes<'a>> {
        while self.data.0.is_empty() {
            let mut rest = *self.rest;
            self.data = record(&mut rest).filter(|record| record.0 == CONTINUE)?.1;
            *self.rest = rest;
        }
        Some(&mut self.data)
    }

    pub fn skip(&mut self, mut count: usize) -> Option<()> {
        while count > 0 {
            let data = self.next()?;
            count -= data.take(count.min(data.0.len()))?.len();
        }
        Some(())
    }

    /// Each record says anew whether its characters are wide.
    pub fn skip_characters(&mut self, mut count: usize, mut flags: u8) -> Option<()> {
        loop {
            let width = 1 + usize::from(flags & 1);
            let here = count.min(self.data.0.len() / width);
            self.data.take(here * width)?;
            count -= here;
            if count == 0 {
                return Some(());
            }
            flags = self.next()?.u8()?;
        }
    }
}
