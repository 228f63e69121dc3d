//! Puts the fillings into the XML of one part.

use std::ops::Range;

use super::Filling;
use super::borrowed::Styles;
use super::paragraphs::{Contents, Paragraph};
use crate::base::{Diagnostic, Fallible, Message};
use crate::typeset::docx::{SCHEMAS, body, text};
use crate::typeset::{Block, Document, Line, Style, TEXT_WIDTH, escape};

/// Both margins of a cell, in points.
const CELL_MARGINS: f64 = 11.0;

/// A place in the XML, and what stands there instead.
type Edit = (Range<usize>, String);

struct Editor<'a> {
    xml: &'a str,
    contents: &'a Contents,
    styles: &'a Styles,
    filling: &'a dyn Fn(&str) -> Filling,
}

pub fn filled(xml: &str, contents: &Contents, styles: &Styles, filling: &dyn Fn(&str) -> Filling) -> Fallible<String> {
    let editor = Editor { xml, contents, styles, filling };
    let mut repeated: Vec<(Range<usize>, usize)> = Vec::new();
    for paragraph in &contents.paragraphs {
        let (Some(row), Some(count)) = (&paragraph.row, editor.rows(paragraph)) else { continue };
        match repeated.iter().find(|known| known.0.contains(&row.start) || row.contains(&known.0.start)) {
            Some(known) if *known != (row.clone(), count) => return Err(misplaced("layout-uneven", paragraph)),
            Some(_) => {}
            None => repeated.push((row.clone(), count)),
        }
    }
    let is_repeated = |own: &Paragraph| repeated.iter().any(|(row, _)| row.contains(&own.place.start));
    let mut edits = editor.edits(|paragraph| !is_repeated(paragraph), None)?;
    for (row, count) in &repeated {
        let copy = |i| Ok(editor.applied(row.clone(), editor.edits(|own| row.contains(&own.place.start), Some(i))?));
        // A step that was not done keeps one row, of dashes.
        edits.push((row.clone(), (0..*count.max(&1)).map(copy).collect::<Fallible<String>>()?));
    }
    Ok(with_maths_namespace(editor.applied(0..xml.len(), edits)))
}

fn misplaced(id: &'static str, paragraph: &Paragraph) -> Diagnostic {
    Diagnostic::error(
        "placeholder",
        Message::new(id).with("text", paragraph.text().chars().take(60).collect::<String>()),
    )
}

fn with_maths_namespace(xml: String) -> String {
    if xml.contains(" xmlns:m=") || !xml.contains("<m:") {
        return xml;
    }
    xml.replacen(" xmlns:w=", &format!(r#" xmlns:m="{SCHEMAS}/officeDocument/2006/math" xmlns:w="#), 1)
}

impl Editor<'_> {
    /// How many rows its placeholders ask for, if they ask for rows.
    fn rows(&self, paragraph: &Paragraph) -> Option<usize> {
        let count = |name| if let Filling::Rows(rows) = (self.filling)(name) { Some(rows.len()) } else { None };
        paragraph.placeholders.iter().filter_map(|own| count(&own.name)).max()
    }

    fn applied(&self, place: Range<usize>, mut edits: Vec<Edit>) -> String {
        edits.sort_by_key(|edit| (edit.0.start, edit.0.end));
        let (mut out, mut from) = (String::new(), place.start);
        for (edited, new) in edits {
            out += &self.xml[from..edited.start.max(from)];
            out += &new;
            from = edited.end.max(from);
        }
        out + &self.xml[from..place.end]
    }

    /// `row` counts the copies of a repeated row.
    fn edits(&self, is_wanted: impl Fn(&Paragraph) -> bool, row: Option<usize>) -> Fallible<Vec<Edit>> {
        let paragraphs = self.contents.paragraphs.iter().filter(|paragraph| is_wanted(paragraph));
        Ok(paragraphs.map(|paragraph| self.paragraph(paragraph, row)).collect::<Fallible<Vec<_>>>()?.concat())
    }

    fn paragraph(&self, paragraph: &Paragraph, row: Option<usize>) -> Fallible<Vec<Edit>> {
        let mut texts = Vec::new();
        for placeholder in &paragraph.placeholders {
            texts.push(match (self.filling)(&placeholder.name) {
                Filling::Text(text) => text,
                Filling::Rows(rows) if row.is_none() && rows.len() > 1 => {
                    return Err(misplaced("layout-needs-row", paragraph));
                }
                Filling::Rows(rows) => rows.get(row.unwrap_or(0)).cloned().unwrap_or_else(|| "—".to_owned()),
                Filling::Blocks(document) if paragraph.text().trim().len() == placeholder.place.len() => {
                    return Ok(self.blocks(paragraph, *document));
                }
                Filling::Blocks(_) => return Err(misplaced("layout-needs-paragraph", paragraph)),
            });
        }
        Ok(replaced(paragraph, &texts))
    }

    fn blocks(&self, paragraph: &Paragraph, mut document: Document) -> Vec<Edit> {
        let section = self.contents.sections.iter().find(|section| section.0 > paragraph.place.start);
        let cell = paragraph.cell_width.map(|width| width / 20.0 - CELL_MARGINS);
        document.width =
            cell.or(section.map(|section| section.1 / 20.0)).filter(|width| *width > 50.0).unwrap_or(TEXT_WIDTH);
        // At most one paragraph follows, such as a mark for the end, which must not stand alone on a page.
        document.keeps_next = self.xml[paragraph.place.end..].matches("</w:p>").take(2).count() < 2;
        let unlisted = std::mem::take(&mut document.blocks).into_iter().flat_map(|block| match block {
            Block::List(items) => {
                items.into_iter().map(|item| Block::Paragraph(Style::Plain, Line::from("•  ") + item)).collect()
            }
            other => vec![other],
        });
        document.blocks = unlisted.collect();
        // Word joins tables that touch.
        let follows_table = self.xml[..paragraph.place.start].trim_end().ends_with("</w:tbl>");
        let gap = if follows_table { text::paragraph("Gap", "", "") } else { String::new() };
        // The layout's page may be narrower than ours, so Word may widen a column in which a number would break.
        let blocks = body::render(&document).replace(r#"<w:tblLayout w:type="fixed"/>"#, "");
        let xml = self.styles.renamed(&(gap + &blocks));
        if !paragraph.has_more_than_text {
            return vec![(paragraph.place.clone(), xml)];
        }
        let at = if paragraph.ends_section { paragraph.place.start } else { paragraph.place.end };
        [replaced(paragraph, &[String::new()]), vec![(at..at, xml)]].concat()
    }
}

/// Each text goes into the run in which its placeholder starts, and the rest of the placeholder is taken out.
fn replaced(paragraph: &Paragraph, texts: &[String]) -> Vec<Edit> {
    let mut start = 0;
    let edit = |(element, old): &(Range<usize>, String)| {
        let mut new = String::new();
        for (at, c) in old.char_indices().map(|(at, c)| (start + at, c)) {
            match paragraph.placeholders.iter().position(|placeholder| placeholder.place.contains(&at)) {
                Some(i) if paragraph.placeholders[i].place.start == at => new += &texts[i],
                Some(_) => {}
                None => new.push(c),
            }
        }
        start += old.len();
        let lines = escape(&new).replace('\n', r#"</w:t><w:br/><w:t xml:space="preserve">"#);
        (new != *old).then(|| (element.clone(), format!(r#"<w:t xml:space="preserve">{lines}</w:t>"#)))
    };
    paragraph.texts.iter().filter_map(edit).collect()
}
