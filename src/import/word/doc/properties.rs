//! The formatting of characters and paragraphs in a binary Word file.
//!
//! It is kept as lists of changes (sprms) to a style, each a 16-bit code and an operand.

use std::ops::Range;

use super::file::{Changes, File, Structure, ranged};
use crate::import::Script;
use crate::import::binary::{Bytes, utf16};
use crate::import::symbols::{SymbolFont, inserted_symbol};
use crate::import::word::prose::Look;

const PAGE: usize = 512;
/// Styles that are based on each other.
const ANCESTORS: usize = 16;
/// Bytes of changes that are heeded in one list. Word's longest, for a row of 63 cells, have about 5,000.
const LONGEST: usize = 8192;

// Changes to characters.
const DELETED: u16 = 0x0800;
const STRUCK: u16 = 0x0837;
const HIDDEN: u16 = 0x083c;
const SPECIAL: u16 = 0x0855;
const FORM_DATA: u16 = 0x0806;
const SCRIPT: u16 = 0x2a48;
const STRUCK_TWICE: u16 = 0x2a53;
const SHIFT: u16 = 0x4845;
const CHARACTER_STYLE: u16 = 0x4a30;
const FONT: u16 = 0x4a4f;
const OBJECT_ID: u16 = 0x6a03;
const SYMBOL: u16 = 0x6a09;

// Changes to paragraphs and rows.
const IN_TABLE: u16 = 0x2416;
const ROW_END: u16 = 0x2417;
const INNER_CELL_END: u16 = 0x244b;
const INNER_ROW_END: u16 = 0x244c;
const LIST_LEVEL: u16 = 0x260a;
const LIST: u16 = 0x460b;
const IN_DATA_STREAM: u16 = 0x6646;
const TABLE_DEPTH: u16 = 0x6649;
const CELL_EDGES: u16 = 0xd608;

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Character {
    pub look: Look,
    /// It stands for something else, such as a picture.
    pub is_special: bool,
    /// It holds the settings of a form field or a link, and shows nothing.
    pub is_form_data: bool,
    pub symbol: Option<char>,
    /// On the separator of a field, the embedded object that it shows.
    pub object: Option<u32>,
}

#[derive(Clone, Default)]
pub struct Paragraph {
    pub style: u16,
    /// The number of tables that it is in.
    pub depth: usize,
    pub ends_inner_cell: bool,
    pub ends_row: bool,
    /// At the end of a row, the left edges of its cells.
    pub edges: Vec<i32>,
    pub list: u16,
    pub level: u8,
}

#[derive(Clone, Copy, Default)]
struct Style<'a> {
    based_on: u16,
    paragraph: &'a [u8],
    character: &'a [u8],
}

/// Ranges of offsets in order, each with its list of changes.
type Runs<'a> = Vec<(Range<usize>, &'a [u8])>;

pub struct Formatting<'a> {
    characters: Runs<'a>,
    paragraphs: Runs<'a>,
    styles: Vec<Style<'a>>,
    fonts: Vec<Option<SymbolFont>>,
    data: &'a [u8],
}

impl<'a> Formatting<'a> {
    /// `None` if it is damaged: without it, a power would be read as a digit.
    pub fn read(file: &'a File) -> Option<Self> {
        let paragraph_changes = |mut bytes: Bytes<'a>| match bytes.u8()? {
            0 => bytes.u8().and_then(|words| bytes.take(2 * usize::from(words))),
            words => bytes.take(2 * usize::from(words) - 1),
        };
        Some(Self {
            characters: runs(file, Structure::CharacterPages, 1, |mut bytes| bytes.counted8())?,
            paragraphs: runs(file, Structure::ParagraphPages, 13, paragraph_changes)?,
            styles: styles(Bytes(file.structure(Structure::Styles))).unwrap_or_default(),
            fonts: fonts(Bytes::at(file.structure(Structure::Fonts), 4)),
            data: &file.data,
        })
    }

    /// A style, after those that it is based on.
    fn lineage(&self, index: u16) -> impl Iterator<Item = &Style<'a>> {
        let get = |index: u16| self.styles.get(usize::from(index));
        let styles: Vec<_> = std::iter::successors(get(index), |style| get(style.based_on)).take(ANCESTORS).collect();
        styles.into_iter().rev()
    }

    /// Of the paragraph whose mark is at this offset.
    pub fn paragraph(&self, offset: usize, added: Changes) -> Paragraph {
        let mut own = Bytes(run_at(&self.paragraphs, offset).1);
        let mut paragraph = Paragraph { style: own.u16().unwrap_or(0), ..Paragraph::default() };
        let inherited = self.lineage(paragraph.style).flat_map(|style| changes(style.paragraph));
        let moved = changes(own.0).find(|change| change.0 == IN_DATA_STREAM);
        let moved = moved.and_then(|(_, mut place)| Bytes::at(self.data, place.u32()? as usize).counted16());
        let added = spelled_out(added);
        for (code, mut operand) in inherited.chain(changes(moved.unwrap_or(own.0))).chain(changes(&added)) {
            let is_on = operand.0.first().is_some_and(|&byte| byte != 0);
            match code {
                IN_TABLE => paragraph.depth = if is_on { paragraph.depth.max(1) } else { 0 },
                TABLE_DEPTH => paragraph.depth = operand.u32().unwrap_or(0) as usize,
                ROW_END | INNER_ROW_END => paragraph.ends_row = is_on,
                INNER_CELL_END => paragraph.ends_inner_cell = is_on,
                LIST => paragraph.list = operand.u16().unwrap_or(0),
                LIST_LEVEL => paragraph.level = operand.u8().unwrap_or(0),
                CELL_EDGES => {
                    let count = operand.u8().unwrap_or(0);
                    paragraph.edges =
                        (0..count).map_while(|_| operand.u16()).map(|edge| (edge as i16).into()).collect();
                }
                _ => {}
            }
        }
        paragraph
    }

    /// Of the character at this offset, with the offsets of its run.
    pub fn character(&self, offset: usize, paragraph_style: u16, added: Changes) -> (Range<usize>, Character) {
        let (run, own) = run_at(&self.characters, offset);
        let own_style = changes(own).find(|change| change.0 == CHARACTER_STYLE).and_then(|mut change| change.1.u16());
        let mut character = Character::default();
        for style in [paragraph_style].into_iter().chain(own_style).flat_map(|style| self.lineage(style)) {
            self.change(&mut character, style.character);
        }
        self.change(&mut character, own);
        self.change(&mut character, &spelled_out(added));
        (run, character)
    }

    fn change(&self, character: &mut Character, list: &[u8]) {
        let font = |index: Option<u16>| *self.fonts.get(usize::from(index?))?;
        let (inherited, look) = (character.look, &mut character.look);
        for (code, mut operand) in changes(list) {
            let value = operand.0.first().copied().unwrap_or(0);
            // 0x80 is as in the style, and 0x81 its opposite.
            let switch = |in_style: bool| (value & 1 != 0) != (value & 0x80 != 0 && in_style);
            match code {
                DELETED => look.is_deleted = switch(false),
                HIDDEN => look.is_hidden = switch(inherited.is_hidden),
                STRUCK => look.is_struck = switch(inherited.is_struck),
                STRUCK_TWICE => look.is_struck_twice = switch(inherited.is_struck_twice),
                SCRIPT => look.script = Script::numbered(value),
                SHIFT => look.shift = (operand.u16().unwrap_or(0) as i16).into(),
                FONT => look.font = font(operand.u16()),
                SPECIAL => character.is_special = switch(false),
                FORM_DATA => character.is_form_data = switch(false),
                OBJECT_ID => character.object = operand.u32(),
                SYMBOL => {
                    let font = font(operand.u16());
                    character.symbol = operand.u16().map(|code| inserted_symbol(font, code.into()));
                }
                _ => {}
            }
        }
    }
}

/// The codes and operands of a list. The top three bits of a code give the size of its operand.
fn changes(list: &[u8]) -> impl Iterator<Item = (u16, Bytes<'_>)> {
    let mut bytes = Bytes(&list[..list.len().min(LONGEST)]);
    std::iter::from_fn(move || {
        let code = bytes.u16()?;
        let size = match code >> 13 {
            0 | 1 => 1,
            2 | 4 | 5 => 2,
            3 => 4,
            7 => 3,
            _ if code == CELL_EDGES => usize::from(bytes.u16()?).checked_sub(1)?,
            _ => bytes.u8()?.into(),
        };
        Some((code, Bytes(bytes.take(size)?)))
    })
}

/// The changes to a piece as a list.
fn spelled_out(changes: Changes) -> Vec<u8> {
    let (short, value) = match changes {
        Changes::Listed(list) => return list[..list.len().min(LONGEST)].to_vec(),
        Changes::Short(short, value) => (short, value),
    };
    let code = match short {
        0x18 => IN_TABLE,
        0x19 => ROW_END,
        0x41 => DELETED,
        0x57 => STRUCK,
        0x5c => HIDDEN,
        0x68 => SCRIPT,
        0x75 => SPECIAL,
        _ => return Vec::new(),
    };
    [&code.to_le_bytes()[..], &[value]].concat()
}

fn run_at<'a>(runs: &Runs<'a>, offset: usize) -> (Range<usize>, &'a [u8]) {
    let found = runs.get(runs.partition_point(|run| run.0.end <= offset));
    found.filter(|run| run.0.start <= offset).cloned().unwrap_or((offset..offset + 1, &[]))
}

/// The runs on the pages (FKPs) that a structure lists. An entry of `size` bytes starts with the place of its changes.
fn runs<'a>(
    file: &'a File,
    pages: Structure,
    size: usize,
    changes: impl Fn(Bytes<'a>) -> Option<&'a [u8]>,
) -> Option<Runs<'a>> {
    let mut runs = Vec::new();
    for (_, number) in ranged(file.structure(pages), 4).take(file.main.len() / PAGE) {
        let page = Bytes::at(&file.main, (Bytes(number).u32()? & 0x3f_ffff) as usize * PAGE).take(PAGE)?;
        let count = usize::from(page[PAGE - 1]);
        for (offsets, entry) in ranged(page.get(..4 + count * (4 + size))?, size) {
            let list = if entry[0] == 0 { &[] } else { changes(Bytes::at(page, 2 * usize::from(entry[0])))? };
            runs.push((offsets, list));
        }
    }
    runs.sort_by_key(|run| run.0.start);
    Some(runs).filter(|runs| !runs.is_empty())
}

fn styles(mut bytes: Bytes<'_>) -> Option<Vec<Style<'_>>> {
    let mut header = Bytes(bytes.counted16()?);
    let (count, fixed) = (header.u16()?, header.u16()?);
    let definitions = (0..count).map_while(|_| bytes.counted16());
    let unused = Style { based_on: u16::MAX, ..Style::default() };
    Some(definitions.map(|definition| style(definition, fixed.into()).unwrap_or(unused)).collect())
}

/// A fixed part, the name, and the changes that the style makes.
fn style(definition: &[u8], fixed: usize) -> Option<Style<'_>> {
    let kind_and_base = Bytes::at(definition, 2).u16()?;
    let mut bytes = Bytes::at(definition, fixed);
    let name_length = bytes.u16()?;
    bytes.take(2 * usize::from(name_length) + 2)?;
    let mut next_list = || {
        let list = bytes.counted16()?;
        bytes.take(list.len() % 2);
        Some(&list[..list.len().min(PAGE)])
    };
    let (paragraph, character) = match kind_and_base & 0x0f {
        1 => (next_list()?.get(2..).unwrap_or_default(), next_list()?),
        2 => (&[][..], next_list()?),
        _ => return None,
    };
    Some(Style { based_on: kind_and_base >> 4, paragraph, character })
}

fn fonts(mut bytes: Bytes) -> Vec<Option<SymbolFont>> {
    const NAME: usize = 39;
    let font = |entry| SymbolFont::named(utf16(Bytes::at(entry, NAME).0).split('\0').next()?);
    std::iter::from_fn(|| bytes.counted8()).map(font).collect()
}
