//! What the certificate and the raw record have in common, apart from the tables of results.

use jiff::civil::Date;

use super::cover;
use super::series::number;
use crate::base::{Lang, Message};
use crate::procedure::{Datum, Detail, Period, Run, STANDARD_FIELDS};
use crate::typeset::{Cell, Column, Document, Line, Math, Slot, Table};

pub struct Writer<'a> {
    pub run: &'a Run<'a>,
    pub lang: Lang,
    pub document: Document,
}

/// A label and what is written beside it.
pub type Pair = (String, Line);

impl<'a> Writer<'a> {
    /// Every page carries the field at the path `number`, and its own number.
    pub fn new(run: &'a Run, lang: Lang, title: &'static str, number: &str) -> Self {
        let mut writer = Self { run, lang, document: Document::new(lang, lang.say(title)) };
        writer.document.title = format!("{} {}", lang.say(title), writer.text(number)).trim_end().to_owned();
        writer.document.header.left = Slot::Text(writer.labelled(number));
        writer.document.header.right = Slot::PageNumber;
        writer
    }

    pub fn say(&self, id: &'static str) -> String {
        self.lang.say(id)
    }

    pub fn heading(&mut self, id: &'static str) {
        self.document.heading(2, self.say(id));
    }

    pub fn label(&self, path: &str) -> String {
        cover::label(self.lang, path)
    }

    pub fn written(&self, detail: &Detail) -> String {
        let day = |date: Date| match self.lang {
            Lang::Zh => format!("{}年{}月{}日", date.year(), date.month(), date.day()),
            _ => date.to_string(),
        };
        match detail.date {
            Some(Period::Day(date)) => day(date),
            Some(Period::Days(first, last)) => {
                Message::new("certificate-days").with("first", day(first)).with("last", day(last)).render(self.lang)
            }
            Some(Period::Month(first)) if self.lang == Lang::Zh => format!("{}年{}月", first.year(), first.month()),
            Some(Period::Unlimited) => self.say("certificate-unlimited"),
            _ => detail.text.as_ref().map_or("", |text| text.get(self.lang)).to_owned(),
        }
    }

    pub fn text(&self, path: &str) -> String {
        self.written(self.run.details.get(path))
    }

    pub fn labelled(&self, path: &str) -> String {
        cover::labelled(self.lang, path, &|path| self.text(path))
    }

    pub fn fields(&self, paths: &[&str]) -> Vec<Pair> {
        paths.iter().map(|path| (self.label(path), self.text(path).into())).collect()
    }

    /// Those of the fields that are filled in.
    pub fn given(&self, paths: &[&str]) -> Vec<Pair> {
        self.fields(paths).into_iter().filter(|pair| !pair.1.is_empty()).collect()
    }

    pub fn pair(&self, datum: &Datum) -> Pair {
        let value = match (datum.in_words(self.lang), datum.shown.split_last()) {
            (None, Some((last, others))) if !datum.is_span => {
                let numbers = others.iter().map(|&shown| number(shown)).chain([number(*last).with_unit(&datum.unit)]);
                Line::join(numbers.map(Line::from), ", ")
            }
            _ => Line::typeset(&datum.text(self.lang)),
        };
        let mark = if datum.deviates { self.say("certificate-deviates") } else { String::new() };
        (datum.title().get(self.lang).to_owned(), value + mark)
    }

    /// A form with a row for each of the `wide` pairs, and for each two of the `narrow` ones.
    pub fn form(&mut self, wide: Vec<Pair>, narrow: Vec<Pair>) {
        let mut table = Table::new([1.0, 1.3, 1.0, 1.3].map(|width| Column::left().width(width)).to_vec());
        table.row_height = 19.0;
        for row in wide.chunks(1).chain(narrow.chunks(2)) {
            let cells =
                |(label, value): &Pair| [label.as_str().into(), Cell::new(value.clone()).span(5 - 2 * row.len(), 1)];
            table.rows.push(row.iter().flat_map(cells).collect());
        }
        self.document.push(table);
    }

    /// The document's code and its title.
    pub fn specification(&self) -> String {
        let file = &self.run.specification.file;
        let [code, title] =
            [&file.document, &file.title].map(|text| text.as_ref().map_or("", |text| text.get(self.lang)));
        if code.is_empty() || code.to_lowercase().contains(&title.to_lowercase()) {
            return if code.is_empty() { title } else { code }.to_owned();
        }
        Message::new("certificate-specification").with("code", code).with("title", title).render(self.lang)
    }

    pub fn standards(&mut self) {
        let standards: Vec<_> =
            self.run.standards.iter().filter(|standard| standard.is_given || standard.is_certified).collect();
        let is_used = |i: &usize| *i == 0 || standards.iter().any(|standard| standard.details.0[*i].text.is_some());
        let columns: Vec<usize> = (0..STANDARD_FIELDS.len()).filter(is_used).collect();
        let mut table = Table::new(vec![Column::centre(); columns.len()]);
        table.header.push(columns.iter().map(|&i| self.say(STANDARD_FIELDS[i].label).into()).collect());
        for standard in standards {
            let cell = |&i: &usize| match &standard.details.0[i] {
                _ if i == 0 => standard.name.get(self.lang).into(),
                Detail { text: None, .. } => "—".into(),
                detail @ Detail { date: Some(period), .. } => {
                    let date = if let Period::Day(day) = period { day.to_string() } else { self.written(detail) };
                    let mark =
                        if standard.is_valid == Some(false) { self.say("certificate-expired") } else { String::new() };
                    (Line::from(Math::upright(date)) + mark).into()
                }
                detail => self.written(detail).into(),
            };
            table.rows.push(columns.iter().map(cell).collect());
        }
        self.document.push(table);
    }

    pub fn environment(&mut self) {
        let wide = [self.fields(&["calibration.place", "calibration.date"]), self.given(&["calibration.environment"])]
            .concat();
        self.form(wide, self.run.conditions.iter().map(|datum| self.pair(datum)).collect());
    }

    /// What is said about the instrument besides its name and number: long texts, and short ones.
    pub fn instrument_pairs(&self) -> [Vec<Pair>; 2] {
        let paths =
            ["instrument.range", "instrument.resolution", "instrument.permissible_error", "calibration.sampling"];
        let parameters = self.run.parameters.iter().map(|datum| self.pair(datum));
        let narrow = self.given(&paths).into_iter().chain(parameters).collect();
        [self.given(&["instrument.condition", "calibration.adjustment"]), narrow]
    }

    pub fn has_particulars(&self) -> bool {
        self.instrument_pairs().iter().any(|pairs| !pairs.is_empty())
    }

    pub fn particulars(&mut self) {
        let [wide, narrow] = self.instrument_pairs();
        self.form(wide, narrow);
    }
}
