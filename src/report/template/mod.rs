//! The blank record, as YAML, CSV or a workbook.

mod workbook;
mod yaml;

pub use workbook::workbook;
pub use yaml::yaml;

use crate::base::Lang;
use crate::procedure::{self, COLUMNS, FORMAT_KEY, Form};

/// The columns before the values.
const LEADING: usize = 5;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Title,
    Guide,
    Header,
    Heading,
    Note,
    /// With this many cells to fill, and whether it starts a point.
    Numbers(usize, bool),
    Text,
}

/// The form as the rows of a table, all of one length.
fn rows(form: &Form, lang: Lang) -> Vec<(Kind, Vec<String>)> {
    let lines = form.parts.iter().flat_map(|part| &part.points).flatten();
    let values = lines.filter_map(|line| line.times).max().unwrap_or(1).max(3);
    let heading = |column: usize| COLUMNS[column][usize::from(lang == Lang::Zh)].to_owned();
    let header = (0..LEADING).map(heading).chain((1..=values).map(|i| format!("{} {i}", heading(LEADING))));
    let cells = |cells: &[&str]| cells.iter().map(|cell| (*cell).to_owned()).collect::<Vec<_>>();
    let mut rows = vec![
        (Kind::Title, cells(&[&form.title])),
        (Kind::Guide, cells(&[&form.guide])),
        (Kind::Header, header.collect()),
        (Kind::Numbers(0, false), cells(&[FORMAT_KEY, "", "format", &lang.say("form-format"), "", "1"])),
    ];
    for part in &form.parts {
        rows.push((Kind::Heading, cells(&[&part.section, "", "", &part.heading])));
        rows.extend(part.notes.iter().map(|note| (Kind::Note, cells(&["", "", "", note]))));
        let is_numeric = procedure::is_numeric(&part.section);
        for (number, lines) in (1..).zip(&part.points) {
            let number = if part.has_points { format!("{number}") } else { String::new() };
            for (i, line) in lines.iter().enumerate() {
                // Excel saves CSV in the system's code page, and the Chinese one has only the Greek μ.
                let mut row =
                    cells(&[&part.section, &number, &line.item, &line.description, &line.unit.replace('µ', "μ")]);
                row.extend(line.values.iter().cloned());
                rows.push((if is_numeric { Kind::Numbers(line.times.unwrap_or(1), i == 0) } else { Kind::Text }, row));
            }
        }
    }
    rows.iter_mut().for_each(|row| row.1.resize(LEADING + values, String::new()));
    rows
}

/// It starts with the byte-order mark by which Excel knows UTF-8.
pub fn csv(form: &Form, lang: Lang) -> String {
    format!("\u{feff}{}", super::csv::write(rows(form, lang).into_iter().map(|row| row.1)))
}
