//! A binary Word file (.doc of Word 97 and later, and .wps in the same format): its body, and then its footnotes and
//! endnotes. Tracked changes count as accepted.
//!
//! The text is one run of characters, in which control characters end paragraphs and cells and stand for objects.

mod file;
mod lists;
mod properties;

use std::collections::BTreeMap;
use std::ops::Range;

pub use file::STREAM;
use file::{File, Piece, Story, Structure, ranged};
use properties::{Character, Formatting, Paragraph};

use super::grid::{self, Cell};
use super::numbering::Numbering;
use super::prose::Prose;
use crate::base::{Fallible, Span};
use crate::import::binary::{Bytes, Compound};
use crate::import::equation::mtef;
use crate::import::refusal::{Damage, damaged};
use crate::import::{Document, Format, LINE_BREAK, Object, Progress};

const PICTURE: u16 = 0x01;
const CELL_END: u16 = 0x07;
const SHAPE: u16 = 0x08;
const SECTION_END: u16 = 0x0c;
const PARAGRAPH_END: u16 = 0x0d;
const FIELD_BEGIN: u16 = 0x13;
const FIELD_SEPARATOR: u16 = 0x14;
const FIELD_END: u16 = 0x15;
/// Tables within tables.
const DEEPEST: usize = 16;

pub fn read(name: &str, mut compound: Compound, progress: Progress) -> Fallible<Document> {
    let file = File::open(&mut compound)?;
    let (pieces, formatting) = file.pieces().zip(Formatting::read(&file)).ok_or_else(|| damaged(Damage::Records))?;
    let mut reader = Reader {
        compound,
        file: &file,
        pieces: &pieces,
        formatting,
        numbering: lists::read(&file),
        prose: Prose::default(),
        shapes: shapes(&file),
        boxes: text_boxes(&file),
        is_equation_shown: false,
        progress,
    };
    reader.story(file.story(Story::Body), true)?;
    reader.prose.out.end_clauses();
    // Boxes in a group of shapes have no anchor of their own.
    let mut loose: Vec<_> = std::mem::take(&mut reader.boxes).into_values().collect();
    loose.sort_by_key(|text| text.start);
    for text in loose.into_iter().chain([file.story(Story::Footnotes), file.story(Story::Endnotes)]) {
        reader.story(text, false)?;
    }
    Ok(reader.prose.out.finish(name, Format::Word))
}

/// The shape that is anchored at each position of the body.
fn shapes(file: &File) -> BTreeMap<usize, u32> {
    let anchors = ranged(file.structure(Structure::Shapes), 26);
    anchors.filter_map(|(positions, entry)| Some((positions.start, Bytes(entry).u32()?))).collect()
}

/// The text of each shape that has some.
fn text_boxes(file: &File) -> BTreeMap<u32, Range<usize>> {
    let (story, mut boxes, mut reached) = (file.story(Story::TextBoxes), BTreeMap::new(), 0);
    for (text, entry) in ranged(file.structure(Structure::TextBoxes), 22) {
        let is_in_use = entry[8] == 0 && text.start >= reached && text.end <= story.len();
        if let Some(shape) = Bytes::at(entry, 14).u32().filter(|_| is_in_use && !text.is_empty()) {
            // Its last paragraph mark only parts it from the next.
            boxes.entry(shape).or_insert(story.start + text.start..story.start + text.end - 1);
            reached = text.end;
        }
    }
    boxes
}

/// A UTF-16 unit of the text, with where it is kept.
#[derive(Clone, Copy)]
struct Unit {
    code: u16,
    position: usize,
    offset: usize,
    piece: usize,
}

/// A table whose end is still to come.
#[derive(Default)]
struct OpenTable {
    start: usize,
    cell_start: usize,
    cells: Vec<Span>,
    rows: Vec<Vec<Cell>>,
}

struct Reader<'a, 'b> {
    compound: Compound<'b>,
    file: &'a File,
    pieces: &'a [Piece<'a>],
    formatting: Formatting<'a>,
    numbering: Numbering,
    prose: Prose,
    shapes: BTreeMap<usize, u32>,
    /// Those that have not been written yet.
    boxes: BTreeMap<u32, Range<usize>>,
    /// The picture that follows in this field is that of an equation that has been dealt with.
    is_equation_shown: bool,
    progress: Progress<'a>,
}

impl Reader<'_, '_> {
    fn story(&mut self, positions: Range<usize>, is_body: bool) -> Fallible<()> {
        let (mut units, mut tables) = (Vec::new(), Vec::new());
        for position in positions.clone() {
            let unit = self.unit(position).ok_or_else(|| damaged(Damage::Cut))?;
            units.push(unit);
            if matches!(unit.code, PARAGRAPH_END | CELL_END | SECTION_END) || position + 1 == positions.end {
                self.paragraph(&units, unit, &mut tables, is_body)?;
                self.prose.out.require_room()?;
                units.clear();
                if is_body {
                    (self.progress)(position, positions.end);
                }
            }
        }
        self.prose.finish_paragraph();
        self.set_depth(&mut tables, 0);
        Ok(())
    }

    fn unit(&self, position: usize) -> Option<Unit> {
        let piece = self.pieces.partition_point(|piece| piece.positions.end <= position);
        let (code, offset) = self.pieces.get(piece)?.unit(position, &self.file.main)?;
        Some(Unit { code, position, offset, piece })
    }

    /// `mark` is the last of its units, and carries its properties.
    fn paragraph(&mut self, units: &[Unit], mark: Unit, tables: &mut Vec<OpenTable>, is_body: bool) -> Fallible<()> {
        let added = self.pieces[mark.piece].changes;
        let paragraph = self.formatting.paragraph(mark.offset, added);
        let is_mark_deleted = self.formatting.character(mark.offset, paragraph.style, added).1.look.is_deleted;
        self.set_depth(tables, paragraph.depth.max(usize::from(mark.code == CELL_END)).min(DEEPEST));
        if let Some(table) = tables.last_mut().filter(|_| paragraph.ends_row) {
            table.end_row(&paragraph, is_mark_deleted);
            return Ok(());
        }
        if !is_mark_deleted && let Some(label) = self.numbering.next(paragraph.list.into(), paragraph.level.into()) {
            self.prose.out.label(&label);
        }
        let shapes = self.runs(units, paragraph.style);
        let ends_cell = mark.code == CELL_END || paragraph.ends_inner_cell;
        // With its mark deleted, it runs on into the next paragraph.
        if !is_mark_deleted || ends_cell || self.prose.is_paragraph_empty() {
            self.prose.end_paragraph();
        }
        for (shape, is_shown) in shapes.into_iter().filter(|_| is_body) {
            if let Some(text) = self.boxes.remove(&shape).filter(|_| is_shown) {
                self.prose.finish_paragraph();
                self.story(text, false)?;
            }
        }
        if let Some(table) = tables.last_mut().filter(|_| ends_cell) {
            table.cells.push(self.prose.out.since(table.cell_start));
            table.cell_start = self.prose.out.at();
        }
        Ok(())
    }

    /// Opens or closes tables until so many are open.
    fn set_depth(&mut self, tables: &mut Vec<OpenTable>, depth: usize) {
        while tables.len() != depth {
            let start = self.prose.finish_paragraph();
            if tables.len() < depth {
                tables.push(OpenTable { start, cell_start: start, ..OpenTable::default() });
            } else if let Some(table) = tables.pop() {
                self.prose.out.table(table.start, grid::aligned(&table.rows));
            }
        }
    }

    /// Writes the text of a paragraph. Gives the shapes that are anchored in it, and whether each is shown.
    fn runs(&mut self, mut units: &[Unit], style: u16) -> Vec<(u32, bool)> {
        let mut shapes = Vec::new();
        while let Some(&first) = units.first() {
            let (offsets, character) = self.formatting.character(first.offset, style, self.pieces[first.piece].changes);
            let length = units.iter().take_while(|unit| unit.piece == first.piece && offsets.contains(&unit.offset));
            let (run, rest) = units.split_at(length.count().max(1));
            for part in run.chunk_by(|a, b| a.code >= 0x20 && b.code >= 0x20) {
                match part[0].code {
                    SHAPE => {
                        shapes.extend(self.shapes.get(&part[0].position).map(|&id| (id, character.look.is_shown())))
                    }
                    code @ ..0x20 => self.control(code, character),
                    _ => self.text(part, character),
                }
            }
            units = rest;
        }
        shapes
    }

    fn text(&mut self, units: &[Unit], character: Character) {
        match character.symbol {
            Some(symbol) => self.prose.characters(&symbol.to_string().repeat(units.len()), character.look),
            None => {
                let codes: Vec<u16> = units.iter().map(|unit| unit.code).collect();
                self.prose.text(&String::from_utf16_lossy(&codes), character.look);
            }
        }
    }

    fn control(&mut self, code: u16, character: Character) {
        let look = character.look;
        match code {
            0x09 => self.prose.characters("\t", look.on_line()),
            0x0b | 0x0e => self.prose.characters(&LINE_BREAK.to_string(), look.on_line()),
            0x1e => self.prose.characters("-", look),
            FIELD_BEGIN => self.prose.begin_field(),
            FIELD_SEPARATOR => self.separator(character),
            FIELD_END => {
                self.is_equation_shown = false;
                self.prose.end_field();
            }
            PICTURE if look.is_shown() && !self.is_equation_shown && !character.is_form_data => {
                self.prose.object(Object::Picture)
            }
            _ => {}
        }
    }

    /// An embedded object is a field whose separator names its storage, and whose result is its picture.
    fn separator(&mut self, character: Character) {
        let is_equation = self.prose.embedded_program().is_some_and(|program| mtef::is_equation_program(&program));
        self.prose.separate_field();
        let path = character.object.map(|id| format!("ObjectPool/_{}/{}", id as i32, mtef::STREAM));
        let stream = path.and_then(|path| self.compound.stream(&path));
        self.is_equation_shown = is_equation || stream.is_some();
        if self.is_equation_shown && character.look.is_shown() {
            self.prose.equation(stream.and_then(|stream| mtef::of_stream(&stream)).as_deref());
        }
    }
}

impl OpenTable {
    fn end_row(&mut self, mark: &Paragraph, is_deleted: bool) {
        let cell = |(index, span)| Cell { span, left: mark.edges.get(index).copied().unwrap_or(i32::MIN) };
        let cells: Vec<Cell> = self.cells.drain(..).enumerate().map(cell).collect();
        if !is_deleted {
            self.rows.push(cells);
        }
    }
}
