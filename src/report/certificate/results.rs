//! A step's results as a table, in the layout that its quantities call for.

use super::forms::Writer;
use crate::base::Message;
use crate::procedure::{Datum, Role, Status, Step, percentage};
use crate::quantity::{Decimal, Unit, brief};
use crate::report::document::{Align, Cell, Column, Line, Math, Style, Table};

/// Columns that fit across the page.
const MOST_COLUMNS: usize = 10;
/// Points side by side, where the quantities run down the page.
const MOST_POINTS: usize = 4;

/// One quantity, or one thing said about it, at every point.
struct Series {
    label: String,
    symbol: Math,
    is_list: bool,
    /// For each point, its values.
    values: Vec<Vec<Line>>,
}

impl Series {
    fn head(&self, separator: &str) -> Line {
        Line::join(
            [Line::from(&*self.label), self.symbol.clone().into()].into_iter().filter(|part| !part.is_empty()),
            separator,
        )
    }

    fn longest(&self) -> usize {
        self.values.iter().map(Vec::len).max().unwrap_or(1)
    }
}

fn symbol(datum: &Datum) -> Math {
    Math::symbol(datum.symbol.as_ref().unwrap_or(&datum.name))
}

fn number(shown: Decimal) -> Line {
    Math::number(shown).into()
}

fn coverage(k: f64) -> Line {
    Math::variable("k").then('=', Math::upright(brief(k, 3))).into()
}

/// The one value that all have.
fn common<T: PartialEq>(mut values: impl Iterator<Item = T>) -> Option<T> {
    values.next().filter(|first| values.all(|value| value == *first))
}

impl Writer<'_> {
    /// What a step gave, with the quantities that `shows` picks.
    pub fn step(&mut self, step: &Step, shows: &dyn Fn(&Datum) -> bool) {
        if step.status != Status::Done {
            self.document.paragraph(Style::Plain, step.why_not().render(self.lang));
        }
        let (mut series, mut notes) = (Vec::new(), Vec::new());
        let is_only_checks = step.data().all(|datum| datum.role == Role::Check) && step.points.len() == 1;
        for (place, first) in step.points.iter().take(1).flat_map(|point| point.0.iter().enumerate()) {
            if first.role == Role::Check || shows(first) {
                let data: Vec<&Datum> = step.points.iter().map(|point| &point.0[place]).collect();
                self.series(&data, &mut series, &mut notes);
            }
        }
        let lists = series.iter().filter(|series| series.is_list).count();
        let spread: usize = series.iter().map(Series::longest).sum();
        match series.len() {
            0 => {}
            _ if is_only_checks => self.document.push(self.checks(&series)),
            _ if lists <= 1 && spread <= MOST_COLUMNS => self.document.push(across(&series)),
            count if count < MOST_COLUMNS => self.document.push(stacked(&series)),
            _ => (0..step.points.len())
                .step_by(MOST_POINTS)
                .for_each(|first| self.document.push(downwards(&series, first))),
        }
        if !notes.is_empty() {
            self.document.paragraph(Style::Note, Line::join(notes, &self.say("certificate-semicolon")));
        }
        if let Some(note) = &step.note {
            self.document.paragraph(Style::Note, Message::new("run-note").with("note", note).render(self.lang));
        }
    }

    /// Adds one quantity with its U, limit and decision. What is the same at every point goes below the table.
    fn series(&self, data: &[&Datum], all: &mut Vec<Series>, notes: &mut Vec<Line>) {
        let (first, lang) = (data[0], self.lang);
        let mut add = |label: String, symbol: Math, is_list: bool, values: &dyn Fn(&Datum) -> Vec<Line>| {
            all.push(Series { label, symbol, is_list, values: data.iter().map(|datum| values(datum)).collect() });
        };
        let label = first.label.as_ref().map_or("", |label| label.get(lang)).to_owned();
        let nothing = || Math::unit(&Unit::ONE);
        if first.role == Role::Check {
            let answer = |datum: &Datum| {
                self.say(if datum.answer == Some(true) { "certificate-met" } else { "certificate-not-met" })
            };
            return add(label, nothing(), false, &|datum| vec![answer(datum).into()]);
        }
        add(label, symbol(first).over_unit(&first.unit), first.is_list, &|datum| {
            datum.shown.iter().copied().map(number).collect()
        });
        if first.uncertainty.is_some() {
            let expanded = Math::variable("U").over_unit(&first.unit);
            add(self.say("certificate-expanded"), expanded, false, &|datum| {
                datum.uncertainty.iter().map(|found| number(found.shown)).collect()
            });
            let found = || data.iter().filter_map(|datum| datum.uncertainty.as_ref());
            match common(found().map(|found| coverage(found.k))) {
                Some(k) => notes.push(k),
                None => add(String::new(), Math::variable("k"), false, &|datum| {
                    datum.uncertainty.iter().map(|found| brief(found.k, 3).into()).collect()
                }),
            }
            let p = common(found().map(|found| found.p)).flatten();
            notes.extend(p.map(|p| Line::from(Math::variable("p")) + format!(" = {} %", brief(100.0 * p, 6))));
        }
        if first.role != Role::Result || first.bounds.is_none() {
            return;
        }
        let limit =
            |datum: &Datum| datum.bounds.as_ref().map_or_else(Line::default, |bounds| bounds.text.render(lang).into());
        let head = self.say(if first.judgement.is_some() { "run-limit" } else { "run-reference" });
        match common(data.iter().map(|datum| limit(datum))) {
            Some(limit) => notes.push(Line::fill(
                lang,
                "certificate-limit-of",
                &[("head", head.into()), ("symbol", symbol(first).into()), ("limit", limit)],
            )),
            None => add(head, nothing(), false, &|datum| vec![limit(datum)]),
        }
        let Some(judgement) = first.judgement else { return };
        if judgement.probability.is_some() {
            let probability =
                |datum: &Datum| datum.judgement.and_then(|judgement| judgement.probability).map(percentage);
            add(self.say("certificate-probability"), nothing(), false, &|datum| {
                probability(datum).into_iter().map(Line::from).collect()
            });
        }
        add(self.say("run-decision-head"), nothing(), false, &|datum| {
            datum.judgement.iter().map(|judgement| judgement.verdict.words().render(lang).into()).collect()
        });
    }

    fn checks(&self, series: &[Series]) -> Table {
        let mut table = Table::new(vec![Column::left().width(5.0), Column::centre().width(1.0)]);
        table.rows =
            series.iter().map(|check| vec![check.head("").into(), check.values[0][0].clone().into()]).collect();
        table
    }

    /// A row for each step's last result, and for each other that has a limit: the value that is largest in size.
    pub fn summary(&mut self, steps: &[&Step]) {
        let columns =
            [(Column::centre(), 0.6), (Column::left(), 4.0), (Column::centre(), 1.8), (Column::centre(), 2.6)];
        let mut table = Table::new(columns.map(|(column, width)| column.width(width)).to_vec());
        let heads = ["certificate-number", "certificate-item", "certificate-result", "certificate-expanded"];
        table.header.push(heads.map(|id| self.say(id).into()).to_vec());
        let mut has_several = false;
        for (number, step) in (1..).zip(steps) {
            let title = step.declared.title.as_ref().map_or(step.name, |title| title.get(self.lang));
            let mut add = |title: &str, result: Line, expanded: Line| {
                table.rows.push(vec![format!("{number}").into(), title.into(), result.into(), expanded.into()]);
            };
            let Some(first) = step.points.first() else {
                let id = if step.status == Status::NotApplicable {
                    "certificate-not-applicable"
                } else {
                    "certificate-omitted"
                };
                add(title, self.say(id).into(), "—".into());
                continue;
            };
            let is_main = |(place, datum): &(usize, &Datum)| {
                datum.role == Role::Result && (datum.bounds.is_some() || place + 1 == first.0.len())
            };
            let main: Vec<(usize, &Datum)> = first.0.iter().enumerate().filter(is_main).collect();
            if step.data().any(|datum| datum.role == Role::Check) {
                let id = if step.data().any(|datum| datum.answer == Some(false)) {
                    "certificate-not-met"
                } else {
                    "certificate-met"
                };
                add(title, self.say(id).into(), "—".into());
            }
            for (place, own) in &main {
                let data = step.points.iter().map(|point| &point.0[*place]);
                let values: Vec<(&Datum, usize)> =
                    data.flat_map(|datum| (0..datum.numbers.len()).map(move |i| (datum, i))).collect();
                let size = |(datum, i): &&(&Datum, usize)| datum.numbers[*i].abs();
                let Some(&(datum, i)) = values.iter().max_by(|a, b| size(a).total_cmp(&size(b))) else { continue };
                has_several |= values.len() > 1;
                let expanded = datum.uncertainty.as_ref().map_or("—".into(), |found| {
                    Line::from(Math::variable("U").then('=', Math::quantity(found.shown, &datum.unit)))
                        + ", "
                        + coverage(found.k)
                });
                let title = if main.len() > 1 { own.title().get(self.lang).to_owned() } else { title.to_owned() };
                add(&title, Math::quantity(datum.shown[i], &datum.unit).into(), expanded);
            }
        }
        self.document.push(table);
        if has_several {
            self.document.paragraph(Style::Note, self.say("certificate-summary-note"));
        }
    }
}

/// A row for each point, with a list spread over numbered columns.
fn across(series: &[Series]) -> Table {
    let mut table = Table::new(vec![Column::centre(); series.iter().map(Series::longest).sum()]);
    let list = series.iter().find(|series| series.is_list);
    let depth = 1 + usize::from(list.is_some());
    let head =
        |series: &Series| Cell::new(series.head("\n")).span(series.longest(), if series.is_list { 1 } else { depth });
    table.header.push(series.iter().map(head).collect());
    table.header.extend(list.map(|list| (1..=list.longest()).map(|i| i.to_string().into()).collect()));
    for point in 0..series[0].values.len() {
        let cells = series
            .iter()
            .flat_map(|own| (0..own.longest()).map(move |i| own.values[point].get(i).cloned().unwrap_or_default()));
        table.rows.push(cells.map(Cell::from).collect());
    }
    table
}

/// A row for each item of the lists, with the single values beside them all.
fn stacked(series: &[Series]) -> Table {
    let mut table = Table::new(vec![Column::centre(); series.len()]);
    table.header.push(series.iter().map(|series| series.head("\n").into()).collect());
    for point in 0..series[0].values.len() {
        let depth = series.iter().map(|series| series.values[point].len()).max().unwrap_or(1);
        for i in 0..depth {
            let cell = |series: &Series| {
                let value = series.values[point].get(i).cloned().unwrap_or_default();
                (series.is_list || i == 0).then(|| Cell::new(value).span(1, if series.is_list { 1 } else { depth }))
            };
            table.rows.push(series.iter().filter_map(cell).collect());
        }
    }
    table
}

/// A row for each quantity, and a column for each of some points.
fn downwards(series: &[Series], first: usize) -> Table {
    let points = first..series[0].values.len().min(first + MOST_POINTS);
    let columns = [Column::left().width(2.0), Column::centre().width(1.2)].into_iter();
    let mut table = Table::new(columns.chain(points.clone().map(|_| Column::centre().width(1.5))).collect());
    for own in series {
        let values = own.values[points.clone()].iter().map(|values| Cell::new(Line::join(values.clone(), ", ")));
        let heads = [Cell::new(&*own.label).align(Align::Left), own.symbol.clone().into()];
        table.rows.push(heads.into_iter().chain(values).collect());
    }
    table
}
