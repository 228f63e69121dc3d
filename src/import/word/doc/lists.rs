//! The lists of a binary Word file, by which it numbers paragraphs.

use super::file::{File, Structure};
use crate::import::binary::{Bytes, utf16};
use crate::import::word::numbering::{Instance, LEVELS, Level, Numbering, Numerals};

/// As much as can be read: a number only helps to name a place.
pub fn read(file: &File) -> Numbering {
    let mut numbering = Numbering::default();
    lists(file, &mut numbering);
    instances(Bytes(file.structure(Structure::ListInstances)), &mut numbering);
    numbering
}

/// The levels of all lists follow the table of lists.
fn lists(file: &File, numbering: &mut Numbering) -> Option<()> {
    let mut lists = Bytes(file.structure(Structure::Lists));
    let count = lists.u16()?;
    let entries = lists.take(28 * usize::from(count))?;
    let mut bytes = if lists.0.is_empty() { file.after(Structure::Lists) } else { lists };
    for list in entries.chunks(28) {
        let has_one_level = list[26] & 1 != 0;
        let mut levels: [Level; LEVELS] = Default::default();
        for slot in levels.iter_mut().take(if has_one_level { 1 } else { LEVELS }) {
            *slot = level(&mut bytes)?;
        }
        numbering.lists.insert(Bytes(list).u32()?, levels);
    }
    Some(())
}

fn level(bytes: &mut Bytes) -> Option<Level> {
    let fixed = bytes.take(28)?;
    // Its formatting.
    bytes.take(usize::from(fixed[24]) + usize::from(fixed[25]))?;
    let length = bytes.u16()?;
    // The characters 0 to 8 stand for the numbers of the levels.
    let mark = |c: char| if (c as usize) < LEVELS { format!("%{}", c as usize + 1) } else { c.to_string() };
    let pattern = utf16(bytes.take(2 * usize::from(length))?).chars().map(mark).collect();
    let numerals = match fixed[4] {
        0 | 14 | 15 => Numerals::Arabic,
        3 => Numerals::UpperLetters,
        4 => Numerals::LowerLetters,
        11 | 37 | 39 => Numerals::Chinese,
        _ => Numerals::Other,
    };
    Some(Level { start: Bytes(fixed).u32()?, numerals, pattern })
}

/// Paragraphs count the instances from 1.
fn instances(mut bytes: Bytes, numbering: &mut Numbering) -> Option<()> {
    const HAS_START: u32 = 0x10;
    const HAS_LEVEL: u32 = 0x20;
    let count = bytes.u32()? as usize;
    let entries = bytes.take(count.checked_mul(16)?)?;
    for (id, entry) in (1..).zip(entries.chunks(16)) {
        numbering.instances.insert(id, Instance { list: Bytes(entry).u32()?, restarts: Vec::new() });
    }
    for (id, entry) in (1..).zip(entries.chunks(16)) {
        bytes.u32()?;
        for _ in 0..entry[12] {
            let (start, flags) = (bytes.u32()?, bytes.u32()?);
            let start = if flags & HAS_LEVEL != 0 { level(&mut bytes)?.start } else { start };
            if flags & HAS_START != 0 {
                numbering.instances.get_mut(&id)?.restarts.push(((flags & 0x0f) as usize, start));
            }
        }
    }
    Some(())
}
