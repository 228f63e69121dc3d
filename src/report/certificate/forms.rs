//! What the certificate and the raw record have in common, apart from the tables of results.

use crate::base::{Lang, Message};
use crate::procedure::{Datum, Detail, Run, STANDARD_FIELDS, describe};
use crate::typeset::{Block, Cell, Column, Document, Line, Math, Slot, Style, Table};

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

    pub fn label(&self, path: &str) -> String {
        self.say(self.run.details.get(path).field.label)
    }

    fn written(&self, detail: &Detail) -> String {
        match detail.date {
            Some(date) if self.lang == Lang::Zh => format!("{}年{}月{}日", date.year(), date.month(), date.day()),
            _ => detail.text.as_ref().map_or("", |text| text.get(self.lang)).to_owned(),
        }
    }

    pub fn text(&self, path: &str) -> String {
        self.written(self.run.details.get(path))
    }

    pub fn labelled(&self, path: &str) -> String {
        format!("{}{}{}", self.label(path), self.say("run-colon"), self.text(path))
    }

    pub fn fields(&self, paths: &[&str]) -> Vec<Pair> {
        paths.iter().map(|path| (self.label(path), self.text(path).into())).collect()
    }

    /// Those of the fields that are filled in.
    pub fn given(&self, paths: &[&str]) -> Vec<Pair> {
        self.fields(paths).into_iter().filter(|pair| !pair.1.is_empty()).collect()
    }

    pub fn pair(&self, datum: &Datum) -> Pair {
        let value = match datum.answer {
            Some(_) => datum.text(self.lang).into(),
            None => {
                let (last, others) = datum.shown.split_last().unwrap_or((&crate::quantity::Decimal::ZERO, &[]));
                let numbers =
                    others.iter().map(|&number| Math::number(number)).chain([Math::quantity(*last, &datum.unit)]);
                Line::join(numbers.map(Line::from), ", ")
            }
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
        self.document.heading(2, self.say("certificate-standards"));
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
                Detail { date: Some(date), .. } => {
                    let mark =
                        if standard.is_valid == Some(false) { self.say("certificate-expired") } else { String::new() };
                    (Line::from(Math::upright(date.to_string())) + mark).into()
                }
                detail => self.written(detail).into(),
            };
            table.rows.push(columns.iter().map(cell).collect());
        }
        self.document.push(table);
    }

    pub fn environment(&mut self) {
        self.document.heading(2, self.say("certificate-environment"));
        let wide = [self.fields(&["calibration.place", "calibration.date"]), self.given(&["calibration.environment"])]
            .concat();
        self.form(wide, self.run.conditions.iter().map(|datum| self.pair(datum)).collect());
    }

    pub fn deviations(&mut self) {
        self.document.heading(2, self.say("certificate-deviations"));
        let texts: Vec<String> =
            self.run.deviations.iter().map(|deviation| deviation.message.render(self.lang)).collect();
        match texts.is_empty() {
            true => self.document.paragraph(Style::Plain, self.say("certificate-none")),
            false => {
                self.document.push(Block::List(texts.iter().flat_map(|text| text.lines()).map(Line::from).collect()))
            }
        }
    }

    /// What U means, by what rule the results were judged, the decision, and the technician's remarks.
    pub fn conclusion(&mut self) {
        let (run, lang) = (self.run, self.lang);
        if run.steps.iter().flat_map(|step| step.data()).any(|datum| datum.uncertainty.is_some()) {
            self.document.heading(2, self.say("certificate-uncertainty-head"));
            let symbols = [("U", Math::variable("U").into()), ("k", Math::variable("k").into())];
            self.document.paragraph(Style::Plain, Line::fill(lang, "certificate-uncertainty", &symbols));
        }
        if !run.rules().is_empty() || run.verdict().is_some() {
            self.document.heading(2, self.say("certificate-conformity"));
        }
        for rule in run.rules() {
            self.document.paragraph(Style::Plain, describe(rule).render(lang));
        }
        if let Some(verdict) = run.verdict() {
            let is_partial = run.steps.iter().any(|step| matches!(step.status, crate::procedure::Status::Omitted(_)));
            let id = if is_partial { "certificate-decision-partial" } else { "certificate-decision" };
            self.document
                .paragraph(Style::Plain, Line::strong(Message::new(id).with("decision", verdict.words()).render(lang)));
        }
        if run.details.text("calibration.remarks").is_some() {
            self.document.heading(2, self.label("calibration.remarks"));
            self.document.paragraph(Style::Plain, self.text("calibration.remarks"));
        }
    }
}
