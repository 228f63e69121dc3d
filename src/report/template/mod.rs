//! The blank record, as YAML, CSV or a workbook.

mod paper;
mod workbook;
mod yaml;

pub use workbook::workbook;
pub use yaml::yaml;

use crate::base::Lang;
use crate::procedure::{COLUMNS, FORMAT_KEY, Form, Line};

/// The columns before the values.
const LEADING: usize = 5;

/// The form with one row an item, all rows of one length.
fn rows(form: &Form, lang: Lang) -> Vec<Vec<String>> {
    let lines = form.parts.iter().flat_map(|part| &part.points).flatten();
    let values = lines.filter_map(|line| line.times).max().unwrap_or(1).max(3);
    let heading = |column: usize| COLUMNS[column][usize::from(lang == Lang::Zh)].to_owned();
    let header = (0..LEADING).map(heading).chain((1..=values).map(|i| format!("{} {i}", heading(LEADING))));
    let cells = |cells: &[&str]| cells.iter().map(|cell| (*cell).to_owned()).collect::<Vec<_>>();
    let version = cells(&[FORMAT_KEY, "", "format", &lang.say("form-format"), "", "1"]);
    let mut rows = vec![cells(&[&form.title]), cells(&[&form.guide]), header.collect(), version];
    for part in &form.parts {
        rows.push(cells(&[&part.section, "", "", &part.heading]));
        rows.extend(part.notes.iter().map(|note| cells(&["", "", "", note])));
        for (number, lines) in (1..).zip(&part.points) {
            let number = if part.has_points { format!("{number}") } else { String::new() };
            for line in lines {
                let leading = cells(&[&part.section, &number, &line.item, &line.description, &unit(line)]);
                rows.push([leading, line.values.clone()].concat());
            }
        }
    }
    rows.iter_mut().for_each(|row| row.resize(LEADING + values, String::new()));
    rows
}

/// Excel saves CSV in the system's code page, and the Chinese one has only the Greek μ.
fn unit(line: &Line) -> String {
    line.unit.replace('µ', "μ")
}

/// It starts with the byte-order mark by which Excel knows UTF-8.
pub fn csv(form: &Form, lang: Lang) -> String {
    format!("\u{feff}{}", super::csv::write(rows(form, lang).into_iter()))
}
