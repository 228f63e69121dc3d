//! A Word file as text: one line for each paragraph, so that a line's number is the paragraph's.

use std::borrow::Cow;
use std::io::{Cursor, Read};

use zip::ZipArchive;
use zip::result::ZipError;

use super::refusal::{damaged, too_large, unsupported};
use super::tables::WIDEST_MERGE;
use super::xml::{self, Element};
use super::{Dialect, Document, Object, TEXT_BYTES, Table, Unread, omml};
use crate::base::{Fallible, Source, Span, decode};

/// Bytes of XML in one part, unpacked.
const XML_BYTES: usize = 200 << 20;
/// Text packs to about a thirtieth at best. A large part that packs better than this is a bomb.
const PACKING: u64 = 500;

/// Stands in the text for an object.
pub const OBJECT: char = '\u{fffc}';

/// The characters of the Symbol font, by their code, that differ from Latin-1 (Adobe's Symbol encoding).
const SYMBOL_FONT: [&str; 2] = ["DWabdeghklmnpqrstw-´¸»Ö×£³¢²", "ΔΩαβδεγηκλµνπθρστω−×÷≈√·≤≥′″"];

pub fn read(name: &str, bytes: &[u8]) -> Fallible<Document> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let is_main = |part: &Cow<str>| part.starts_with("word/document") && part.ends_with(".xml");
    let Some(main) = archive.file_names().flatten().filter(is_main).min().map(Cow::into_owned) else {
        let is_other_kind = archive.file_names().flatten().any(|part| part == "mimetype" || part.starts_with("xl/"));
        return Err(if is_other_kind { unsupported("other") } else { damaged("it has no word/document.xml") });
    };
    let mut writer = Writer::default();
    for part in [&main, "word/footnotes.xml", "word/endnotes.xml"] {
        let file = match archive.by_name(part) {
            Err(ZipError::FileNotFound) => continue,
            file => file.map_err(damaged)?,
        };
        let size = file.size();
        if size > XML_BYTES as u64 {
            return Err(too_large("unpacked", XML_BYTES >> 20));
        }
        if size > TEXT_BYTES as u64 && size / PACKING > file.compressed_size() {
            return Err(too_large("packing", PACKING as usize));
        }
        let mut unpacked = Vec::new();
        file.take(size + 1).read_to_end(&mut unpacked).map_err(damaged)?;
        if unpacked.len() as u64 > size {
            return Err(damaged("a part is larger than it says"));
        }
        let text = String::from_utf8(unpacked)
            .or_else(|error| decode(error.as_bytes()))
            .map_err(|_| damaged("it is not text"))?;
        xml::blocks(&text, |block| {
            writer.block(block);
            if writer.text.len() > TEXT_BYTES { Err(too_large("text", TEXT_BYTES >> 20)) } else { Ok(()) }
        })?;
    }
    let Writer { text, tables, unread } = writer;
    Ok(Document {
        source: Source::new(name, text),
        tables,
        unread,
        ..super::Builder::default().finish(name, super::Format::Word)
    })
}

/// Whether a run is hidden or struck out.
pub fn is_hidden(run: &Element) -> bool {
    ["vanish", "strike", "dstrike"].iter().any(|setting| run.is_on(setting))
}

#[derive(Default)]
struct Writer {
    text: String,
    tables: Vec<Table>,
    unread: Vec<Unread>,
}

impl Writer {
    fn block(&mut self, element: &Element) {
        match &*element.name {
            "p" | "altChunk" | "oMathPara" => {
                let mut boxes = Vec::new();
                self.inline(element, &mut boxes);
                self.text.push('\n');
                boxes.into_iter().for_each(|inner| self.block(inner));
            }
            "tbl" => self.table(element),
            "Fallback" => {}
            _ => element.children.iter().for_each(|child| self.block(child)),
        }
    }

    fn table(&mut self, table: &Element) {
        let (start, inner_tables) = (self.text.len(), self.tables.len());
        let mut rows = Vec::new();
        for row in within(table, "tr") {
            let mut cells = Vec::new();
            for cell in within(row, "tc") {
                let start = self.text.len();
                self.block(cell);
                let (end, merged) = (self.text.len(), cell.setting("gridSpan").and_then(|count| count.parse().ok()));
                cells.push(Span::new(start, end));
                cells.extend((1..merged.unwrap_or(1).min(WIDEST_MERGE)).map(|_| Span::new(end, end)));
            }
            rows.push(cells);
        }
        // One that holds other tables only lays out the page.
        if self.tables.len() == inner_tables {
            self.tables.push(Table { span: Span::new(start, self.text.len()), rows });
        }
    }

    /// Text boxes are kept in `boxes`, to follow their paragraph.
    fn inline<'a>(&mut self, element: &'a Element, boxes: &mut Vec<&'a Element>) {
        let is_equation_field =
            |code: &str| code.trim_start().get(..3).is_some_and(|start| start.eq_ignore_ascii_case("EQ "));
        match &*element.name {
            "r" if is_hidden(element) => {}
            "r" => self.run(element, boxes),
            "oMath" => {
                let mut formula = String::new();
                omml::write(element, &mut formula);
                if !formula.is_empty() {
                    self.text.push_str(if self.text.ends_with('$') { " $" } else { "$" });
                    self.push(&formula);
                    self.text.push_str(if formula.ends_with('\\') { " $" } else { "$" });
                }
            }
            "tab" | "ptab" => self.text.push('\t'),
            "br" | "cr" => self.text.push('\u{2028}'),
            "noBreakHyphen" => self.text.push('-'),
            "sym" => {
                let code = u32::from_str_radix(&element.value, 16).ok().and_then(char::from_u32);
                self.push(&code.map_or(OBJECT, |c| from_symbol_font(c, true)).to_string());
            }
            "instrText" | "fldSimple" if is_equation_field(&element.value) => self.object(Object::Equation),
            "object" | "pict" | "drawing" | "altChunk" => {
                let found = within(element, "txbxContent");
                let is_equation = |inner: &Element| inner.value.starts_with("Equation") || inner.value.contains("Math");
                let is_picture = |inner: &Element| matches!(&*inner.name, "blip" | "imagedata" | "object" | "altChunk");
                match found.is_empty() {
                    true if element.has(&is_equation) => self.object(Object::Equation),
                    true if element.has(&is_picture) => self.object(Object::Picture),
                    _ => boxes.extend(found),
                }
            }
            "del" | "moveFrom" | "Fallback" | "pPr" | "rPr" => {}
            _ => element.children.iter().for_each(|child| self.inline(child, boxes)),
        }
    }

    fn run<'a>(&mut self, run: &'a Element, boxes: &mut Vec<&'a Element>) {
        let is_symbol_font = run.setting("rFonts") == Some("Symbol");
        let mark = match run.setting("vertAlign") {
            Some("superscript") => "^{",
            Some("subscript") => "_{",
            _ => "",
        };
        let start = self.text.len();
        for child in &run.children {
            match &*child.name {
                "t" => self.push(&child.value.chars().map(|c| from_symbol_font(c, is_symbol_font)).collect::<String>()),
                _ => self.inline(child, boxes),
            }
        }
        if mark.is_empty() || self.text[start..].trim().is_empty() || self.text[start..].contains(OBJECT) {
            return;
        }
        // Word cuts raised text into runs at will.
        let lead = &self.text[self.text.floor_char_boundary(start.saturating_sub(24))..start];
        let goes_on =
            lead.strip_suffix('}').and_then(|lead| lead.rsplit_once(mark)).is_some_and(|parts| !parts.1.contains('}'));
        if goes_on {
            self.text.remove(start - 1);
        } else {
            self.text.insert_str(start, mark);
        }
        self.text.push('}');
    }

    fn push(&mut self, text: &str) {
        self.text.extend(text.chars().map(|c| if c == '\n' || c == '\r' { ' ' } else { c }));
    }

    fn object(&mut self, object: Object) {
        let at = self.text.len();
        self.unread.push(Unread { object, span: Span::new(at, at) });
        self.text.push(OBJECT);
    }
}

/// The outermost elements of that name below one.
fn within<'a>(element: &'a Element, name: &str) -> Vec<&'a Element> {
    let found = |child: &'a Element| if &*child.name == name { vec![child] } else { within(child, name) };
    element.children.iter().flat_map(found).collect()
}

/// Word keeps the Symbol font's characters from U+F000 on, or under their plain codes in a run of that font.
fn from_symbol_font(c: char, is_in_font: bool) -> char {
    let code = match u8::try_from(u32::from(c).wrapping_sub(0xf000)) {
        Ok(code) => char::from(code),
        Err(_) if is_in_font => c,
        Err(_) => return c,
    };
    let known = SYMBOL_FONT[0].chars().zip(SYMBOL_FONT[1].chars()).find(|pair| pair.0 == code).map(|pair| pair.1);
    known.unwrap_or(if code.is_ascii_graphic() || " °±".contains(code) { code } else { c })
}
