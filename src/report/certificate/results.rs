//! A step's results as a table, in the layout that its quantities call for.

use super::forms::Writer;
use crate::base::Message;
use crate::procedure::{Datum, Role, Status, Step, percentage};
use crate::quantity::{Decimal, Unit, brief};
use crate::typeset::{Align, Cell, Column, Line, Math, Style, Table};

/// Points side by side, where the quantities run down the page.
const MOST_POINTS: usize = 4;

/// One quantity, or one thing said about it, at every point.
struct Series {
    label: String,
    symbol: Line,
    is_list: bool,
    /// For each point, its values.
    values: Vec<Vec<Line>>,
}

impl Series {
    fn head(&self, separator: &str) -> Line {
        Line::join(
            [Line::from(&*self.label), self.symbol.clone()].into_iter().filter(|part| !part.is_empty()),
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

/// A value and its U end at the same place, which a power of ten on only one of them would hide.
pub fn number(shown: Decimal) -> Math {
    if shown.exponent.abs() > 9 { Math::number(shown) } else { Math::upright(shown.to_string().replace('-', "−")) }
}

pub fn coverage(k: f64) -> Line {
    Line::from(Math::variable("k")) + format!("\u{a0}=\u{a0}{}", brief(k, 3))
}

/// The one value that all have.
fn common<T: PartialEq>(mut values: impl Iterator<Item = T>) -> Option<T> {
    values.next().filter(|first| values.all(|value| value == *first))
}

impl Writer<'_> {
    /// What a step gave: the quantities to which `rank` gives a place, in that order.
    pub fn step(&mut self, step: &Step, rank: &dyn Fn(&Datum) -> Option<usize>) {
        if step.status != Status::Done {
            self.document.paragraph(Style::Plain, step.why_not().render(self.lang));
        }
        let (mut series, mut notes) = (Vec::new(), Vec::new());
        let is_only_checks = step.data().all(|datum| datum.role == Role::Check) && step.points.len() == 1;
        let first = step.points.iter().take(1).flat_map(|point| point.0.iter().enumerate());
        let mut order: Vec<(usize, usize)> = first.filter_map(|(place, datum)| Some((rank(datum)?, place))).collect();
        order.sort_unstable();
        for (_, place) in order {
            let data: Vec<&Datum> = step.points.iter().map(|point| &point.0[place]).collect();
            self.series(&data, &mut series, &mut notes);
        }
        let lists = series.iter().filter(|series| series.is_list).count();
        let layouts: &[fn(&[Series]) -> Table] = if lists <= 1 { &[across, stacked] } else { &[stacked] };
        let tables = if series.is_empty() {
            Vec::new()
        } else if is_only_checks {
            vec![self.checks(&series)]
        } else if let Some(table) = layouts.iter().map(|layout| layout(&series)).find(Table::fits) {
            vec![table]
        } else {
            (0..step.points.len()).step_by(MOST_POINTS).map(|first| downwards(&series, first)).collect()
        };
        // As a row of the table, the note stays on its page.
        let note = Line::join(notes, &self.say("certificate-semicolon"));
        for mut table in tables {
            let last = Cell::new(note.clone()).span(table.columns.len(), 1).align(Align::Left);
            table.rows.extend((!note.is_empty()).then(|| vec![last]));
            self.document.push(table);
        }
        if let Some(note) = &step.note {
            self.document.paragraph(Style::Note, Message::new("run-note").with("note", note).render(self.lang));
        }
    }

    /// Adds one quantity with its U, limit and decision. What is the same at every point goes in a note.
    fn series(&self, data: &[&Datum], all: &mut Vec<Series>, notes: &mut Vec<Line>) {
        let (first, lang) = (data[0], self.lang);
        let mut add = |label: String, symbol: Line, is_list: bool, values: &dyn Fn(&Datum) -> Vec<Line>| {
            all.push(Series { label, symbol, is_list, values: data.iter().map(|datum| values(datum)).collect() });
        };
        let label = first.label.as_ref().map_or("", |label| label.get(lang)).to_owned();
        let nothing = Line::default;
        // Apart, so that a bar over the symbol does not make a formula of the unit too.
        let over_unit = |symbol: Math| Line::from(symbol) + Math::unit(&Unit::ONE).over_unit(&first.unit);
        if first.role == Role::Check {
            let answer = |datum: &Datum| {
                self.say(if datum.answer == Some(true) { "certificate-met" } else { "certificate-not-met" })
            };
            return add(label, nothing(), false, &|datum| vec![answer(datum).into()]);
        }
        add(label, over_unit(symbol(first)), first.is_list, &|datum| {
            datum.shown.iter().map(|&shown| number(shown).into()).collect()
        });
        if first.uncertainty.is_some() {
            let found = || data.iter().filter_map(|datum| datum.uncertainty.as_ref());
            let k = common(found().map(|found| coverage(found.k)));
            let expanded = k.iter().fold(over_unit(Math::variable("U")), |head, k| head + " (" + k.clone() + ")");
            add(self.say("certificate-expanded"), expanded, false, &|datum| {
                datum.uncertainty.iter().map(|found| number(found.shown).into()).collect()
            });
            if k.is_none() {
                add(String::new(), Math::variable("k").into(), false, &|datum| {
                    datum.uncertainty.iter().map(|found| brief(found.k, 3).into()).collect()
                });
            }
            let p = common(found().map(|found| found.p)).flatten();
            notes.extend(
                p.map(|p| Message::new("certificate-coverage").with("p", brief(100.0 * p, 6)).render(lang).into()),
            );
        }
        if first.role != Role::Result || first.bounds.is_none() {
            return;
        }
        let limit = |datum: &Datum| {
            datum.bounds.as_ref().map_or_else(Line::default, |bounds| {
                Math::upright(bounds.figures.render(lang).replace('-', "−")).with_unit(&datum.unit).into()
            })
        };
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
