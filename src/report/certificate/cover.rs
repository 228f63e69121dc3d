//! The first page of a certificate.

use crate::base::Lang;
use crate::procedure::FIELDS;
use crate::typeset::{Align, Block, Cell, Column, Document, Rules, Style, Table};

/// The text of the field at a path, such as `customer.name`; empty if it is blank.
type Fields<'a> = &'a dyn Fn(&str) -> String;

const ITEMS: [&str; 9] = [
    "customer.name",
    "customer.address",
    "instrument.name",
    "instrument.model",
    "instrument.serial",
    "instrument.manufacturer",
    "instrument.received",
    "calibration.date",
    "certificate.issued",
];

pub fn label(lang: Lang, path: &str) -> String {
    let field = FIELDS.iter().find(|field| path.split_once('.') == Some((field.section, field.key)));
    lang.say(field.expect("the path is that of a field").label)
}

pub fn labelled(lang: Lang, path: &str, text: Fields) -> String {
    format!("{}{}{}", label(lang, path), lang.say("run-colon"), text(path))
}

pub fn write(document: &mut Document, text: Fields) {
    let lang = document.lang;
    document.push(Block::Space(1));
    document.paragraph(Style::Title, text("laboratory.name"));
    document.push(Block::Space(1));
    document.paragraph(Style::Cover, lang.say("certificate-title"));
    document.paragraph(Style::Subtitle, labelled(lang, "certificate.number", text));
    document.push(Block::Space(1));
    document.push(items(lang, text));
    document.push(Block::Space(2));
    document.push(signatures(lang, text));
    document.push(Block::Space(2));
    document.paragraph(Style::Centred, labelled(lang, "laboratory.address", text));
}

fn unruled(columns: Vec<Column>, row_height: f64) -> Table {
    Table { rules: Rules::None, width: 0.9, row_height, ..Table::new(columns) }
}

fn items(lang: Lang, text: Fields) -> Table {
    let labels = Column::left().width(if lang == Lang::Zh { 1.0 } else { 1.5 });
    let mut table = unruled(vec![labels, Column::centre().width(3.4)], 24.0);
    for path in ITEMS.into_iter().filter(|path| !text(path).is_empty()) {
        table.rows.push(vec![label(lang, path).into(), Cell::new(text(path)).underlined()]);
    }
    table
}

fn signatures(lang: Lang, text: Fields) -> Table {
    let columns = [(Column::centre(), 2.0), (Column::left(), 1.3), (Column::left(), 2.0), (Column::centre(), 1.8)];
    let mut table = unruled(columns.map(|(column, width)| column.width(width)).to_vec(), 32.0);
    for path in ["people.approved_by", "people.checked_by", "people.calibrated_by"] {
        let title = if path == "people.approved_by" { text("people.approver_title") } else { String::new() };
        let name = format!("{}\n{title}", text(path));
        table.rows.push(vec![label(lang, path).into(), name.trim_end().into(), Cell::new("").underlined()]);
    }
    table.rows[0].insert(0, Cell::new(lang.say("certificate-seal")).span(1, 3).align(Align::Centre));
    table
}
