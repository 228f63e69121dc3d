//! The records of an .xls that say how its cells look: number formats, raised type and embedded objects.

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::records::{CONTINUE, Continued, record, string};
use crate::base::Fallible;
use crate::import::binary::Bytes;
use crate::import::refusal::{encrypted, too_large, unsupported};
use crate::import::symbols::SymbolFont;
use crate::import::workbook::shown::NumberFormat;
use crate::import::workbook::{Font, Run, Style};
use crate::import::{Address, Script, TEXT_BYTES};

const FORMULA: u16 = 0x0006;
const DATE_1904: u16 = 0x0022;
const PASSWORD: u16 = 0x002f;
const FONT: u16 = 0x0031;
const OBJECT: u16 = 0x005d;
const COLUMNS: u16 = 0x007d;
const SHEET: u16 = 0x0085;
const SHORT_NUMBERS: u16 = 0x00bd;
const STYLE: u16 = 0x00e0;
const DRAWING: u16 = 0x00ec;
const STRINGS: u16 = 0x00fc;
const STRING_CELL: u16 = 0x00fd;
const NUMBER: u16 = 0x0203;
const ROW: u16 = 0x0208;
const SHORT_NUMBER: u16 = 0x027e;
const FORMAT: u16 = 0x041e;
const BEGIN: u16 = 0x0809;
/// The version that Excel 97 and later write.
const BIFF_8: u16 = 0x0600;

/// A picture or an embedded object: its top left cell, and the number of its storage.
type Embedded = (Option<Address>, Option<u32>);

struct SharedString {
    length: usize,
    /// The characters at which its font changes, and to which.
    changes: Vec<(u16, u16)>,
}

#[derive(Default)]
pub struct Looks {
    is_1904: bool,
    codes: FxHashMap<u16, String>,
    /// The numbers of the font and of the format of each style.
    styles: Vec<(u16, u16)>,
    formats: FxHashMap<u16, Arc<NumberFormat>>,
    fonts: Vec<Font>,
    strings: Vec<SharedString>,
    /// The length of the texts of all cells. A long string in very many cells would exhaust memory.
    text_length: usize,
    /// The style of each cell, by sheet and cell.
    cell_styles: FxHashMap<(usize, Address), u16>,
    /// The shared string of each text, by sheet and cell.
    texts: FxHashMap<(usize, Address), u32>,
    hidden: FxHashMap<usize, [Vec<Range<u32>>; 2]>,
    objects: FxHashMap<usize, Vec<Embedded>>,
}

impl Looks {
    pub fn read(stream: &[u8]) -> Fallible<Self> {
        if Bytes::at(stream, 4).u16().is_some_and(|version| version < BIFF_8) {
            return Err(unsupported("old"));
        }
        let (mut looks, mut bytes) = (Self::default(), Bytes(stream));
        let (mut sheet_starts, mut sheet, mut corner) = (FxHashMap::default(), 0, None);
        loop {
            let offset = stream.len() - bytes.0.len();
            let Some((kind, mut data)) = record(&mut bytes) else { break };
            match kind {
                PASSWORD => return Err(encrypted()),
                SHEET => _ = data.u32().map(|start| sheet_starts.insert(start as usize, sheet_starts.len())),
                BEGIN => sheet = sheet_starts.get(&offset).copied().unwrap_or(sheet),
                STRINGS => _ = looks.shared_strings(Continued { data, rest: &mut bytes }),
                DRAWING | CONTINUE => corner = anchor(data.0).or(corner),
                OBJECT if is_picture(data) => looks.objects.entry(sheet).or_default().push((corner, storage(data))),
                _ => _ = looks.setting(kind, data).or_else(|| looks.cell(kind, data, sheet)),
            }
        }
        if looks.text_length > TEXT_BYTES {
            return Err(too_large("text", TEXT_BYTES >> 20));
        }
        for &(_, id) in &looks.styles {
            let format = || NumberFormat::new(id.into(), looks.codes.get(&id).map(String::as_str), looks.is_1904);
            looks.formats.entry(id).or_insert_with(|| Arc::new(format()));
        }
        Ok(looks)
    }

    fn setting(&mut self, kind: u16, mut data: Bytes) -> Option<()> {
        match kind {
            DATE_1904 => self.is_1904 = data.u16()? == 1,
            FORMAT => {
                let (id, length) = (data.u16()?, data.u16()?);
                self.codes.insert(id, string(data, length.into())?);
            }
            STYLE => self.styles.push((data.u16()?, data.u16()?)),
            FONT => {
                let fixed = data.take(15)?;
                let symbols = string(data, fixed[14].into()).and_then(|name| SymbolFont::named(&name));
                let font = Font { script: Script::numbered(fixed[8]), symbols, is_struck: fixed[2] & 0x08 != 0 };
                // No font has the number 4.
                self.fonts.extend(std::iter::repeat_n(font, if self.fonts.len() == 4 { 2 } else { 1 }));
            }
            _ => return None,
        }
        Some(())
    }

    fn cell(&mut self, kind: u16, mut data: Bytes, sheet: usize) -> Option<()> {
        let (row, column) = (data.u16()?.into(), u32::from(data.u16()?));
        match kind {
            NUMBER | SHORT_NUMBER | FORMULA => {
                self.cell_styles.insert((sheet, Address { row, column }), data.u16()?);
            }
            SHORT_NUMBERS => {
                for (column, number) in (column..).zip(data.0.as_chunks::<6>().0) {
                    self.cell_styles.insert((sheet, Address { row, column }), Bytes(number).u16()?);
                }
            }
            STRING_CELL => {
                self.cell_styles.insert((sheet, Address { row, column }), data.u16()?);
                let index = data.u32()?;
                self.texts.insert((sheet, Address { row, column }), index);
                let string = self.strings.get(index as usize)?;
                self.text_length = self.text_length.saturating_add(string.length + string.changes.len());
            }
            ROW if data.0.get(8)? & 0x20 != 0 => self.hidden.entry(sheet).or_default()[0].push(row..row + 1),
            // It starts with its first and its last column.
            COLUMNS if data.0.get(4)? & 0x01 != 0 => self.hidden.entry(sheet).or_default()[1].push(row..column + 1),
            _ => {}
        }
        Some(())
    }

    fn shared_strings(&mut self, mut table: Continued) -> Option<()> {
        table.skip(8)?;
        loop {
            let (length, flags) = (table.next()?.u16()?, table.data.u8()?);
            let changes = if flags & 0x08 != 0 { table.data.u16()? } else { 0 };
            let phonetic = if flags & 0x04 != 0 { table.data.u32()? } else { 0 };
            table.skip_characters(length.into(), flags)?;
            let changes = (0..changes).map(|_| Some((table.next()?.u16()?, table.next()?.u16()?)));
            self.strings.push(SharedString { length: length.into(), changes: changes.collect::<Option<_>>()? });
            table.skip(phonetic as usize)?;
        }
    }

    pub fn style(&self, sheet: usize, address: Address) -> Style {
        let style = self.cell_styles.get(&(sheet, address)).and_then(|&style| self.styles.get(usize::from(style)));
        let Some(&(font, format)) = style else { return Style::default() };
        Style { format: self.formats.get(&format).cloned().unwrap_or_default(), font: self.font(font) }
    }

    fn font(&self, index: u16) -> Font {
        self.fonts.get(usize::from(index)).copied().unwrap_or_default()
    }

    /// The text of a cell, cut where its font changes.
    pub fn runs(&self, sheet: usize, address: Address, text: &str) -> Vec<Run> {
        let changes = self.texts.get(&(sheet, address)).and_then(|&index| self.strings.get(index as usize));
        let (mut changes, mut position) = (changes.into_iter().flat_map(|string| &string.changes).peekable(), 0);
        let (mut runs, mut run) = (Vec::new(), (String::new(), self.style(sheet, address).font));
        for c in text.chars() {
            while let Some(&(_, font)) = changes.next_if(|change| usize::from(change.0) <= position) {
                runs.push(std::mem::replace(&mut run, (String::new(), self.font(font))));
            }
            position += c.len_utf16();
            run.0.push(c);
        }
        runs.push(run);
        runs
    }

    /// The hidden rows and columns of a sheet.
    pub fn hidden(&self, sheet: usize) -> [Vec<Range<u32>>; 2] {
        self.hidden.get(&sheet).cloned().unwrap_or_default()
    }

    pub fn objects(&self, sheet: usize) -> &[Embedded] {
        self.objects.get(&sheet).map_or(&[], Vec::as_slice)
    }
}

/// The top left cell of the shape that a drawing record describes.
fn anchor(drawing: &[u8]) -> Option<Address> {
    const HEADER: &[u8] = b"\x10\xf0\x12\0\0\0";
    let mut anchor = Bytes::at(drawing, drawing.windows(HEADER.len()).rposition(|window| window == HEADER)? + 8);
    let (column, _, row) = (anchor.u16()?, anchor.u16()?, anchor.u16()?);
    Some(Address { row: row.into(), column: column.into() })
}

fn is_picture(object: Bytes) -> bool {
    Bytes::at(object.0, 4).u16() == Some(8)
}

/// The number of an embedded object's storage follows its formula.
fn storage(mut object: Bytes) -> Option<u32> {
    const PICTURE_FORMULA: u16 = 9;
    let (_, mut formula) = std::iter::from_fn(|| record(&mut object)).find(|part| part.0 == PICTURE_FORMULA)?;
    formula.counted16().and(formula.u32())
}
