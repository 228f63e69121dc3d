//! The paragraphs of a part of a Word file that have placeholders, with the places of their text in its XML.
//!
//! Word cuts text into runs wherever it likes, so `{{customer.name}}` may be `{{cus`, `tomer.name}` and `}`.

use std::ops::Range;

use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use super::damaged;
use crate::base::{Diagnostic, Fallible, Message};

#[derive(Debug, Default)]
pub struct Paragraph {
    pub place: Range<usize>,
    /// Each `w:t` element, with its text.
    pub texts: Vec<(Range<usize>, String)>,
    pub placeholders: Vec<Placeholder>,
    /// The innermost row of a table that it stands in.
    pub row: Option<Range<usize>>,
    /// Of its cell, in twentieths of a point.
    pub cell_width: Option<f64>,
    /// Whether it holds something that must stay if its text goes: a picture, a break, the end of a section.
    pub has_more_than_text: bool,
    pub ends_section: bool,
}

#[derive(Debug)]
pub struct Placeholder {
    pub name: String,
    /// In the joined text of its paragraph.
    pub place: Range<usize>,
}

impl Paragraph {
    pub fn text(&self) -> String {
        self.texts.iter().map(|text| text.1.as_str()).collect()
    }

    fn find_placeholders(&mut self) -> Fallible<()> {
        let text = self.text();
        let find = |from: usize, marks: [&str; 2]| {
            marks
                .iter()
                .filter_map(|mark| Some(from + text[from..].find(mark)?).map(|at| at..at + mark.len()))
                .min_by_key(|at| at.start)
        };
        let mut from = 0;
        while let Some(open) = find(from, ["{{", "｛｛"]) {
            let Some(close) = find(open.end, ["}}", "｝｝"]) else {
                let message = Message::new("layout-unclosed")
                    .with("text", text[open.start..].chars().take(40).collect::<String>());
                return Err(Diagnostic::error("placeholder", message).help(Message::new("layout-unclosed-help")));
            };
            let name = text[open.end..close.start].trim().to_owned();
            self.placeholders.push(Placeholder { name, place: open.start..close.end });
            from = close.end;
        }
        Ok(())
    }
}

pub fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    Some(element.try_get_attribute(name).ok()??.value.to_string())
}

/// What is read of one part.
#[derive(Debug, Default)]
pub struct Contents {
    pub paragraphs: Vec<Paragraph>,
    /// For each section, where it ends and the width of its text in twentieths of a point.
    pub sections: Vec<(usize, f64)>,
}

#[derive(Default)]
struct Scanner {
    contents: Contents,
    open: Vec<Paragraph>,
    /// Where each open row starts, how many paragraphs came before it, and the width of its present cell.
    rows: Vec<(usize, usize, Option<f64>)>,
    /// Where the open `w:t` and its text start.
    text: (usize, usize),
    page_width: f64,
}

pub fn read(xml: &str) -> Fallible<Contents> {
    let (mut reader, mut scanner) = (Reader::from_str(xml), Scanner::default());
    loop {
        let start = reader.buffer_position() as usize;
        let event = reader.read_event().map_err(damaged)?;
        let place = start..reader.buffer_position() as usize;
        match event {
            Event::Start(element) => scanner.start(&element, place),
            Event::Empty(element) => scanner.note(&element, place),
            Event::End(element) => scanner.end(element.name().into_inner(), place, xml)?,
            Event::Eof if scanner.open.is_empty() => return Ok(scanner.contents),
            Event::Eof => return Err(damaged("w:p")),
            _ => {}
        }
    }
}

impl Scanner {
    fn start(&mut self, element: &BytesStart, place: Range<usize>) {
        match element.name().into_inner() {
            "w:p" => self.open.push(Paragraph {
                place,
                cell_width: self.rows.last().and_then(|row| row.2),
                ..Paragraph::default()
            }),
            "w:tr" => self.rows.push((place.start, self.contents.paragraphs.len(), None)),
            "w:t" => self.text = (place.start, place.end),
            _ => self.note(element, place),
        }
    }

    fn note(&mut self, element: &BytesStart, place: Range<usize>) {
        let size = |name| attribute(element, name).and_then(|size| size.parse::<f64>().ok());
        match (element.name().into_inner(), self.open.last_mut(), self.rows.last_mut()) {
            ("w:pgSz", ..) => self.page_width = size("w:w").unwrap_or_default(),
            ("w:pgMar", ..) => {
                let margins: f64 = ["w:left", "w:right", "w:gutter"].into_iter().filter_map(size).sum();
                self.contents.sections.push((place.end, self.page_width - margins));
            }
            ("w:tcW", _, Some(row)) => {
                row.2 = size("w:w").filter(|_| attribute(element, "w:type").as_deref() == Some("dxa"))
            }
            ("w:sectPr", Some(paragraph), _) => (paragraph.has_more_than_text, paragraph.ends_section) = (true, true),
            ("w:drawing" | "w:pict" | "w:object" | "w:br" | "w:pageBreakBefore" | "w:fldChar", Some(paragraph), _) => {
                paragraph.has_more_than_text = true;
            }
            _ => {}
        }
    }

    fn end(&mut self, name: &str, place: Range<usize>, xml: &str) -> Fallible<()> {
        match name {
            "w:t" => {
                let text = unescape(&xml[self.text.1..place.start]).map_err(damaged)?.into_owned();
                self.open.last_mut().into_iter().for_each(|own| own.texts.push((self.text.0..place.end, text.clone())));
            }
            "w:p" => {
                let Some(mut paragraph) = self.open.pop() else { return Ok(()) };
                paragraph.place.end = place.end;
                paragraph.find_placeholders()?;
                self.contents.paragraphs.extend((!paragraph.placeholders.is_empty()).then_some(paragraph));
            }
            "w:tr" => {
                let Some((start, before, _)) = self.rows.pop() else { return Ok(()) };
                for paragraph in &mut self.contents.paragraphs[before..] {
                    paragraph.row.get_or_insert(start..place.end);
                }
            }
            _ => {}
        }
        Ok(())
    }
}
