//! Where things are in a binary Word file: its header (the FIB), and the pieces in which its text is kept.
//!
//! A character has a *position* in the document and an *offset* in the stream. Formatting goes by offsets.

use std::ops::Range;

use encoding_rs::WINDOWS_1252;

use crate::base::Fallible;
use crate::import::TEXT_BYTES;
use crate::import::binary::{Bytes, Compound};
use crate::import::refusal::{Damage, damaged, encrypted, too_large, unsupported};

pub const STREAM: &str = "WordDocument";
/// The first version of the format that Word 97 and later write.
const WORD_97: u16 = 0xc0;
const ENCRYPTED: u16 = 0x0100;
const SECOND_TABLE: u16 = 0x0200;
/// In the offset of a piece: its characters have one byte each.
const NARROW: u32 = 1 << 30;

/// The structures in the table stream, by their number in the header.
#[derive(Clone, Copy)]
pub enum Structure {
    Styles = 1,
    CharacterPages = 12,
    ParagraphPages = 13,
    Fonts = 15,
    Pieces = 33,
    Shapes = 40,
    TextBoxes = 56,
    Lists = 73,
    ListInstances = 74,
}

/// The texts that follow each other in the document, by their place among the header's lengths.
#[derive(Clone, Copy)]
pub enum Story {
    Body = 0,
    Footnotes = 1,
    Endnotes = 5,
    TextBoxes = 6,
}

pub struct File {
    pub main: Vec<u8>,
    pub table: Vec<u8>,
    /// It holds the properties that do not fit elsewhere.
    pub data: Vec<u8>,
    story_lengths: Vec<usize>,
    structures: Vec<Range<usize>>,
}

/// A stretch of text that lies in the stream in one piece.
pub struct Piece<'a> {
    pub positions: Range<usize>,
    offset: usize,
    is_narrow: bool,
    /// Formatting that a fast save has added to the whole piece.
    pub changes: Changes<'a>,
}

#[derive(Clone, Copy)]
pub enum Changes<'a> {
    Listed(&'a [u8]),
    /// One property, by a short number, with its value.
    Short(u8, u8),
}

impl File {
    pub fn open(compound: &mut Compound) -> Fallible<Self> {
        let main = compound.stream(STREAM).ok_or_else(|| damaged(Damage::Cut))?;
        let field = |offset| Bytes::at(&main, offset).u16().ok_or_else(|| damaged(Damage::Cut));
        let (version, flags) = (field(2)?, field(10)?);
        if flags & ENCRYPTED != 0 {
            return Err(encrypted());
        }
        if version < WORD_97 {
            return Err(unsupported("old"));
        }
        let table = compound.stream(if flags & SECOND_TABLE != 0 { "1Table" } else { "0Table" });
        let (story_lengths, structures) = header(&main).ok_or_else(|| damaged(Damage::Records))?;
        if story_lengths.iter().any(|&length| length > TEXT_BYTES) {
            return Err(too_large("text", TEXT_BYTES >> 20));
        }
        let (table, data) =
            (table.ok_or_else(|| damaged(Damage::Missing))?, compound.stream("Data").unwrap_or_default());
        Ok(Self { main, table, data, story_lengths, structures })
    }

    /// Empty if the file has none.
    pub fn structure(&self, structure: Structure) -> &[u8] {
        self.structures.get(structure as usize).and_then(|range| self.table.get(range.clone())).unwrap_or_default()
    }

    /// The table stream after a structure.
    pub fn after(&self, structure: Structure) -> Bytes<'_> {
        Bytes::at(&self.table, self.structures.get(structure as usize).map_or(usize::MAX, |range| range.end))
    }

    pub fn story(&self, story: Story) -> Range<usize> {
        let start = self.story_lengths[..story as usize].iter().sum();
        start..start + self.story_lengths[story as usize]
    }

    /// In order, and without gaps.
    pub fn pieces(&self) -> Option<Vec<Piece<'_>>> {
        let (mut bytes, mut lists) = (Bytes(self.structure(Structure::Pieces)), Vec::new());
        while bytes.u8()? == 1 {
            lists.push(bytes.counted16()?);
        }
        let length = bytes.u32()?;
        let mut pieces: Vec<Piece> = Vec::new();
        for (positions, entry) in ranged(bytes.take(length as usize)?, 8) {
            let mut entry = Bytes::at(entry, 2);
            let (offset, change) = (entry.u32()?, entry.u16()?);
            let changes = match change & 1 {
                1 => Changes::Listed(lists.get(usize::from(change >> 1))?),
                _ => Changes::Short((change as u8) >> 1, (change >> 8) as u8),
            };
            if positions.start != pieces.last().map_or(0, |last| last.positions.end) || positions.end < positions.start
            {
                return None;
            }
            let is_narrow = offset & NARROW != 0;
            let offset = if is_narrow { (offset & !NARROW) / 2 } else { offset } as usize;
            pieces.push(Piece { positions, offset, is_narrow, changes });
        }
        // Pieces do not share their bytes.
        Some(pieces).filter(|pieces| pieces.last().is_some_and(|last| last.positions.end <= self.main.len()))
    }
}

impl Piece<'_> {
    /// The UTF-16 unit at a position, with its offset.
    pub fn unit(&self, position: usize, stream: &[u8]) -> Option<(u16, usize)> {
        let offset = self.offset.checked_add((position - self.positions.start) * if self.is_narrow { 1 } else { 2 })?;
        let mut bytes = Bytes::at(stream, offset);
        let unit = match self.is_narrow {
            true => WINDOWS_1252.decode_without_bom_handling(bytes.take(1)?).0.encode_utf16().next()?,
            false => bytes.u16()?,
        };
        Some((unit, offset))
    }
}

/// The lengths of the stories, and the places of the structures.
fn header(main: &[u8]) -> Option<(Vec<usize>, Vec<Range<usize>>)> {
    let mut bytes = Bytes::at(main, 32);
    let mut array = |size: usize| bytes.u16().and_then(|count| bytes.take(usize::from(count) * size)).map(Bytes);
    let (_, mut numbers, mut places) = (array(2)?, array(4)?, array(8)?);
    numbers.take(12)?;
    let lengths = (0..7).map(|_| numbers.u32().map(|length| length as usize)).collect::<Option<_>>()?;
    let place = || {
        let (start, length) = (places.u32()? as usize, places.u32()? as usize);
        Some(start..start.saturating_add(length))
    };
    Some((lengths, std::iter::from_fn(place).collect()))
}

/// The entries of a table (a PLC) that lists n + 1 bounds and then n entries of `size` bytes, each with its range.
pub fn ranged(table: &[u8], size: usize) -> impl Iterator<Item = (Range<usize>, &[u8])> {
    let count = table.len().saturating_sub(4) / (4 + size);
    (0..count).filter_map(move |index| {
        let mut bounds = Bytes::at(table, 4 * index);
        let range = bounds.u32()? as usize..bounds.u32()? as usize;
        Some((range, Bytes::at(table, 4 * (count + 1) + size * index).take(size)?))
    })
}
