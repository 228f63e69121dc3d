//! Writes the pages as one text: lines become paragraphs, and a table that goes on over the page is one table.

use super::formula::is_chinese;
use super::layout::{Block, Line, Table};
use super::{Legibility, Page};
use crate::base::{Fallible, Span};
use crate::import::{Builder, Doubt, OBJECT, Object};

/// A gap of this many ems is written as a tab.
const TAB: f64 = 1.5;
/// Signs after which a formula must go on.
const OPEN_ENDS: [char; 9] = ['=', '≈', '+', '−', '-', '×', '·', '/', '('];

#[derive(Default)]
struct Writer<'a> {
    text: Builder,
    /// The last line of a paragraph that may go on.
    open_line: Option<&'a Line>,
    open_table: Option<OpenTable<'a>>,
    /// Something stands between the parts of a formula, so its next line lacks its start.
    is_interrupted: bool,
}

struct OpenTable<'a> {
    start: usize,
    first_part: &'a Table,
    rows: Vec<Vec<Span>>,
    is_doubtful: bool,
}

pub fn write(pages: &mut [Page]) -> Fallible<Builder> {
    pages.iter_mut().for_each(|page| mend_divided_words(&mut page.blocks));
    let mut writer = Writer::default();
    for (index, page) in pages.iter().enumerate() {
        writer.page(index + 1, page);
        writer.text.require_room()?;
    }
    writer.close();
    Ok(writer.text)
}

impl<'a> Writer<'a> {
    fn page(&mut self, number: usize, page: &'a Page) {
        let is_unread = matches!(page.legibility, Legibility::Illegible | Legibility::Damaged);
        if is_unread {
            self.close();
            self.text.page(number);
            self.text.object(Object::Page);
            self.text.end_paragraph();
        }
        let start = self.text.at();
        for (index, block) in page.blocks.iter().enumerate() {
            let new_page = (index == 0).then_some(number);
            match block {
                Block::Line(line) => self.line(line, new_page),
                Block::Table(table) => self.table(table, new_page),
            }
        }
        if page.legibility != Legibility::Clear {
            self.text.doubt(self.text.since(start), if is_unread { Doubt::Layout } else { Doubt::Ocr });
        }
    }

    fn close(&mut self) {
        if self.open_line.take().is_some() {
            self.text.end_paragraph();
        }
        if let Some(OpenTable { start, rows, is_doubtful, .. }) = self.open_table.take() {
            self.text.table(start, rows);
            if is_doubtful {
                self.text.doubt(self.text.since(start), Doubt::Layout);
            }
        }
    }

    fn line(&mut self, line: &'a Line, new_page: Option<usize>) {
        let is_new_column = new_page.is_some() || self.open_line.is_some_and(|last| line.baseline < last.baseline);
        match self.open_line {
            Some(last) if goes_on(last, line, is_new_column) && last.frame.width() > 10.0 * last.size => {
                self.text.text(joint(last, line));
            }
            last => {
                // A footnote under a formula that goes on in the next column.
                self.is_interrupted |= last.is_some_and(|last| is_unfinished(last) && line.size < 0.92 * last.size);
                self.close();
            }
        }
        new_page.into_iter().for_each(|number| self.text.page(number));
        let start = self.text.at();
        write_line(line, &mut self.text);
        if is_new_column && std::mem::take(&mut self.is_interrupted) {
            self.text.doubt(self.text.since(start), Doubt::Layout);
        }
        self.open_line = Some(line);
    }

    fn table(&mut self, table: &'a Table, new_page: Option<usize>) {
        let width = |table: &Table| table.rows.first().map_or(0, Vec::len);
        let before = self.open_table.as_mut().filter(|_| new_page.is_some());
        let is_rest = before.as_ref().is_some_and(|open| width(open.first_part) == width(table));
        // Two parts of one table whose columns were not found alike: a mean in one may be of readings in the other.
        let is_doubtful = table.is_doubtful || before.is_some() && !is_rest;
        before.into_iter().for_each(|open| open.is_doubtful |= is_doubtful);
        if !is_rest {
            self.close();
        }
        new_page.into_iter().for_each(|number| self.text.page(number));
        let start = self.text.at();
        let open = self.open_table.get_or_insert(OpenTable { start, first_part: table, rows: Vec::new(), is_doubtful });
        let wording = |row: &[Vec<Line>]| row.iter().flatten().map(Line::text).collect::<String>();
        let is_repeated = |(row, heading): &(&Vec<_>, &Vec<_>)| is_rest && wording(row) == wording(heading);
        let repeated = table.rows.iter().zip(&open.first_part.rows).take_while(is_repeated).count();
        for row in &table.rows[repeated..] {
            open.rows.push(row.iter().map(|cell| write_cell(cell, &mut self.text)).collect());
        }
    }
}

fn write_cell(lines: &[Line], text: &mut Builder) -> Span {
    let start = text.at();
    for (index, line) in lines.iter().enumerate() {
        if let Some(last) = index.checked_sub(1).map(|last| &lines[last]) {
            match goes_on(last, line, false) {
                true => text.text(joint(last, line)),
                false => text.end_paragraph(),
            }
            // A number that is wider than its cell is broken anywhere.
            let is_digit = |c: char| c.is_ascii_digit() || c == '.';
            if last.room < last.size && last.text().ends_with(is_digit) && line.text().starts_with(is_digit) {
                text.doubt(Span::new(start, text.at() + 1), Doubt::Layout);
            }
        }
        write_line(line, text);
    }
    text.end_paragraph();
    text.since(start)
}

fn write_line(line: &Line, text: &mut Builder) {
    let mut end = None;
    for phrase in &line.phrases {
        if let Some(end) = end.replace(phrase.frame.x1) {
            text.text(if phrase.frame.x0 - end > TAB * line.size { "\t" } else { " " });
        }
        let start = text.at();
        for (index, part) in phrase.text.split(OBJECT).enumerate() {
            if index > 0 {
                text.object(Object::Picture);
            }
            text.text(part);
        }
        phrase.doubt.into_iter().for_each(|doubt| text.doubt(text.since(start), doubt));
    }
}

fn is_unfinished(line: &Line) -> bool {
    line.text().trim_end_matches('$').ends_with(OPEN_ENDS)
}

/// Whether a line is the next of the same paragraph: the one before it had no room for its first word.
fn goes_on(last: &Line, line: &Line, is_new_column: bool) -> bool {
    let (before, text) = (last.text(), line.text());
    let is_formula = |text: &str| text.starts_with('$') && text.trim_end_matches([',', '.', ';']).ends_with('$');
    let ends_sentence = before.ends_with(['.', '。', ':', '：', ';', '；']);
    let indent = (line.frame.x0 - last.frame.x0) / last.size;
    let is_next = match is_new_column {
        true => !ends_sentence,
        false => line.frame.y0 - last.frame.y1 < 1.5 * last.size && indent < if ends_sentence { 0.5 } else { 4.0 },
    };
    let is_displayed = is_formula(&text) && (is_formula(&before) || indent > 1.0 && !is_new_column);
    let is_alike = (line.size / last.size - 1.0).abs() < 0.16;
    let is_full = last.room < line.first_word + 1.2 * last.size;
    let starts_item = starts_item(&text) && !is_unfinished(last) && (ends_sentence || line.phrases.len() > 1);
    is_next && is_alike && is_full && !starts_item && !is_displayed
}

/// `4.3.7 …`, `C.2 …`, `a) …`, `(2) …`.
fn starts_item(text: &str) -> bool {
    let label = text.split(|c: char| c == ' ' || is_chinese(c)).next().unwrap_or_default();
    let is_label = label.chars().all(|c| c.is_ascii_alphanumeric() || ".()".contains(c));
    is_label && (label.contains(|c: char| c.is_ascii_digit()) || label.ends_with(')'))
}

/// Chinese has no spaces between its words.
fn joint(last: &Line, line: &Line) -> &'static str {
    let (before, text) = (last.text(), line.text());
    if before.ends_with(is_chinese) || text.starts_with(is_chinese) || is_divided(&before, &text) { "" } else { " " }
}

fn is_divided(before: &str, text: &str) -> bool {
    let letters = before.chars().rev().skip(1).take_while(|c| c.is_alphabetic()).count();
    before.ends_with('-') && letters > 1 && text.starts_with(char::is_lowercase)
}

/// Moves the rest of a word that is divided at a hyphen up to its start.
fn mend_divided_words(blocks: &mut [Block]) {
    for at in 1..blocks.len() {
        let [Block::Line(last), Block::Line(line)] = &mut blocks[at - 1..=at] else { continue };
        if !is_divided(&last.text(), &line.text()) || !goes_on(last, line, false) {
            continue;
        }
        let (Some(end), Some(start)) = (last.phrases.last_mut(), line.phrases.first_mut()) else { continue };
        let Some((rest, others)) = start.text.split_once(' ') else { continue };
        end.text.pop();
        end.text.push_str(rest);
        start.text = others.to_owned();
    }
}
