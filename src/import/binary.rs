//! The compound file that holds a .doc, an .xls or an equation object, and the little-endian numbers in its streams.

use std::io::{Cursor, Read};

use cfb::CompoundFile;

use super::refusal::{Damage, damaged};
use crate::base::Fallible;

pub const SIGNATURE: &[u8] = b"\xd0\xcf\x11\xe0";

pub struct Compound<'a> {
    file: CompoundFile<Cursor<&'a [u8]>>,
    /// Bytes that may still be read. A sound file's streams do not overlap, so that this is never used up.
    allowance: u64,
}

impl<'a> Compound<'a> {
    pub fn open(bytes: &'a [u8]) -> Fallible<Self> {
        let file = CompoundFile::open(Cursor::new(bytes)).map_err(|_| damaged(Damage::Container))?;
        Ok(Self { file, allowance: 4 * bytes.len() as u64 })
    }

    pub fn has(&self, path: &str) -> bool {
        self.file.is_stream(path)
    }

    /// `None` if it is missing or cut short.
    pub fn stream(&mut self, path: &str) -> Option<Vec<u8>> {
        let mut stream = self.file.open_stream(path).ok()?;
        self.allowance = self.allowance.checked_sub(stream.len())?;
        let mut bytes = Vec::new();
        stream.read_to_end(&mut bytes).ok()?;
        Some(bytes)
    }
}

/// The bytes that are still to be read. Every method gives `None` past their end.
#[derive(Clone, Copy, Default)]
pub struct Bytes<'a>(pub &'a [u8]);

impl<'a> Bytes<'a> {
    /// From an offset on. Empty if that is past the end.
    pub fn at(bytes: &'a [u8], offset: usize) -> Self {
        Self(bytes.get(offset..).unwrap_or_default())
    }

    pub fn take(&mut self, count: usize) -> Option<&'a [u8]> {
        self.0.split_off(..count)
    }

    pub fn u8(&mut self) -> Option<u8> {
        self.0.split_off_first().copied()
    }

    pub fn u16(&mut self) -> Option<u16> {
        Some(u16::from_le_bytes(self.take(2)?.try_into().ok()?))
    }

    pub fn u32(&mut self) -> Option<u32> {
        Some(u32::from_le_bytes(self.take(4)?.try_into().ok()?))
    }

    /// As many bytes as the next 8 bits say.
    pub fn counted8(&mut self) -> Option<&'a [u8]> {
        let count = self.u8()?;
        self.take(count.into())
    }

    /// As many bytes as the next 16 bits say.
    pub fn counted16(&mut self) -> Option<&'a [u8]> {
        let count = self.u16()?;
        self.take(count.into())
    }

    /// Up to a zero byte, which is passed.
    pub fn terminated(&mut self) -> Option<&'a [u8]> {
        let length = self.0.iter().position(|&byte| byte == 0)?;
        self.take(length + 1).map(|text| &text[..length])
    }
}

pub fn utf16(bytes: &[u8]) -> String {
    let units = bytes.as_chunks().0.iter().map(|&unit| u16::from_le_bytes(unit));
    char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}
