//! The blank record laid out like a paper form, apart from how a workbook draws it. [`paper`] reads it back.

use super::unit;
use crate::base::Lang;
use crate::procedure::{Form, Line, Part, STANDARD_FIELDS, is_numeric, paper};

/// Columns after that of the keys: of an item's label, and of a page.
const LABEL: usize = 4;
pub const PAGE: usize = 14;
/// With more cells than this in a point's row, its lists run down the page.
const WIDEST_ROW: usize = 18;
/// Cells or rows for readings, and rows for points, beyond the least number.
const SPARE: usize = 2;

#[derive(Clone, Copy, PartialEq)]
pub enum Look {
    Title,
    Heading,
    Note,
    /// What the reader goes by.
    Key,
    Head,
    Label,
    Number,
    Text,
}

#[derive(Clone)]
pub struct Cell {
    pub text: String,
    pub look: Look,
    pub columns: usize,
    pub choices: Vec<String>,
}

/// Its key, and its cells.
pub type Row = (String, Vec<Cell>);

fn cell(text: impl Into<String>, look: Look, columns: usize) -> Cell {
    Cell { text: text.into(), look, columns, choices: Vec::new() }
}

fn remark(cells: Vec<Cell>) -> Row {
    (paper::REMARK.to_owned(), cells)
}

/// The cell for the value at `place` of a line.
fn input(line: &Line, place: usize) -> Cell {
    let value = line.values.get(place).cloned().unwrap_or_default();
    Cell { choices: line.choices.clone(), ..cell(value, Look::Number, 1) }
}

fn length(line: &Line) -> usize {
    line.times.unwrap_or(1) + if line.is_open { SPARE } else { 0 }
}

pub fn rows(form: &Form, lang: Lang) -> Vec<Row> {
    let marks =
        [("1", LABEL), (paper::UNIT, 1), (paper::VALUE, 1)].map(|(text, columns)| cell(text, Look::Key, columns));
    let mut rows = vec![
        (paper::KEY.to_owned(), marks.to_vec()),
        remark(vec![cell(&form.title, Look::Title, PAGE)]),
        remark(vec![cell(&form.guide, Look::Note, PAGE)]),
    ];
    let is_standard = |part: &Part| part.section.starts_with("standards.");
    for parts in form.parts.chunk_by(|a, b| is_standard(a) && is_standard(b)) {
        let part = &parts[0];
        if is_standard(part) {
            rows.extend(standards(parts, lang));
            continue;
        }
        rows.push((format!("[{}]", part.section), vec![cell(&part.heading, Look::Heading, PAGE)]));
        rows.extend(part.notes.iter().map(|note| remark(vec![cell(note, Look::Note, PAGE)])));
        let lines = &part.points[0];
        let is_step = part.section.contains('.');
        match &lines[..] {
            [line] if line.item.is_empty() => rows.extend(by_step(form)),
            _ if part.has_points || is_step && lines.iter().any(|line| length(line) >= PAGE - LABEL) => {
                rows.extend(points(part, lang))
            }
            _ => rows.extend(lines.iter().map(|line| item(line, is_numeric(&part.section)))),
        }
    }
    rows
}

fn item(line: &Line, is_numeric: bool) -> Row {
    let mut cells = vec![cell(&line.description, Look::Label, LABEL), cell(unit(line), Look::Label, 1)];
    match is_numeric {
        true => cells.extend((0..length(line)).map(|place| input(line, place))),
        false => cells.push(cell("", Look::Text, PAGE - LABEL - 1)),
    }
    (line.item.clone(), cells)
}

/// A line for each step, as for the reason why it was left out.
fn by_step(form: &Form) -> impl Iterator<Item = Row> {
    form.parts.iter().filter_map(|part| {
        let name = part.section.strip_prefix("steps.")?;
        Some(item(&Line { item: name.to_owned(), description: part.heading.clone(), ..Line::default() }, false))
    })
}

fn standards(parts: &[Part], lang: Lang) -> Vec<Row> {
    let width = |key: &str| if matches!(key, "id" | "serial" | "range" | "valid_until") { 1 } else { 2 };
    let fields = |text: &dyn Fn(usize) -> String, look| {
        STANDARD_FIELDS.iter().enumerate().map(|(i, field)| cell(text(i), look, width(field.key))).collect::<Vec<_>>()
    };
    let needed = |i: usize| parts.iter().map(|part| part.points[0][i].description.clone()).max().unwrap_or_default();
    let before = [cell("", Look::Key, 1), cell(paper::REMARK, Look::Key, 1)];
    let mut rows = vec![
        (format!("[{}]", paper::STANDARDS), vec![cell(lang.say("certificate-standards"), Look::Heading, PAGE)]),
        remark([vec![cell("", Look::Head, 2)], fields(&needed, Look::Head)].concat()),
        (
            paper::ITEMS.to_owned(),
            [before.to_vec(), fields(&|i| STANDARD_FIELDS[i].key.to_owned(), Look::Key)].concat(),
        ),
    ];
    for part in parts {
        let label = [vec![part.heading.clone()], part.notes.clone()].concat().join("\n");
        let key = part.section.split_once('.').map_or("", |parts| parts.1);
        rows.push((
            key.to_owned(),
            [vec![cell(label, Look::Label, 2)], fields(&|_| String::new(), Look::Text)].concat(),
        ));
    }
    rows
}

/// A table with one row a point; or, where that is too wide, one row for each item of its lists.
fn points(part: &Part, lang: Lang) -> Vec<Row> {
    let lines = &part.points[0];
    let is_stacked =
        lines.iter().map(length).sum::<usize>() > WIDEST_ROW && lines.iter().any(|line| line.times.is_some());
    let columns = |line: &Line| if is_stacked { 1 } else { length(line) };
    let heads = |first: String, second: String, text: &dyn Fn(&Line) -> String, look| {
        let leading = [Some(first), is_stacked.then_some(second)].into_iter().flatten().map(|text| cell(text, look, 1));
        leading.chain(lines.iter().map(|line| cell(text(line), look, columns(line)))).collect::<Vec<_>>()
    };
    let mut rows = vec![
        remark(heads(lang.say("form-point"), lang.say("form-reading"), &|line| line.label.clone(), Look::Head)),
        (
            paper::ITEMS.to_owned(),
            heads(String::new(), paper::REMARK.to_owned(), &|line| line.item.clone(), Look::Head),
        ),
        (paper::UNITS.to_owned(), heads(String::new(), String::new(), &unit, Look::Head)),
    ];
    let spare: Vec<Line> = lines.iter().map(|line| Line { values: Vec::new(), ..line.clone() }).collect();
    let spare_points = usize::from(part.is_open) * if is_stacked { 1 } else { SPARE };
    let all = part.points.iter().chain(std::iter::repeat_n(&spare, spare_points));
    for (number, lines) in (1..).zip(all) {
        let depth = if is_stacked { lines.iter().map(length).max().unwrap_or(1) } else { 1 };
        for down in 0..depth {
            let mut cells = vec![cell(if down == 0 { format!("{number}") } else { String::new() }, Look::Head, 1)];
            cells.extend(is_stacked.then(|| cell((down + 1).to_string(), Look::Head, 1)));
            for line in lines {
                let places = if is_stacked { down..down + 1 } else { 0..length(line) };
                cells.extend(places.map(|i| if i < length(line) { input(line, i) } else { cell("", Look::Key, 1) }));
            }
            rows.push((String::new(), cells));
        }
    }
    rows
}
