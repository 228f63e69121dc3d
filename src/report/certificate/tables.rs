//! A step's results as tables, in the layout that its quantities call for.

use std::ops::Range;

use super::forms::Writer;
use super::series::{Columns, Series};
use crate::base::Message;
use crate::procedure::{Datum, Point, Role, Status, Step};
use crate::typeset::{Align, Cell, Column, Line, Style, Table};

/// Points side by side, where the quantities run down the page.
const MOST_POINTS: usize = 5;

impl Writer<'_> {
    /// What a step gave: the quantities to which `rank` gives a place, in that order.
    pub fn step(&mut self, step: &Step, rank: &dyn Fn(&Datum) -> Option<usize>) {
        if step.status != Status::Done {
            self.document.paragraph(Style::Plain, step.why_not().render(self.lang));
        }
        for (caption, points) in step.stages().into_iter().filter(|stage| !stage.1.is_empty()) {
            if let Some(caption) = caption {
                self.document.paragraph(Style::Where, caption.render(self.lang));
            }
            self.points(points, rank);
        }
        if let Some(note) = &step.note {
            self.document.paragraph(Style::Note, Message::new("run-note").with("note", note).render(self.lang));
        }
    }

    fn points(&mut self, points: &[Point], rank: &dyn Fn(&Datum) -> Option<usize>) {
        let at = |place: usize| points.iter().map(move |point| &point.0[place]);
        let ranked = (0..points[0].0.len()).filter_map(|place| Some((at(place).find_map(rank)?, place)));
        let mut order: Vec<(usize, usize)> = ranked.collect();
        order.sort_unstable();
        let mut columns = Columns::new(self.lang);
        order.into_iter().for_each(|(_, place)| columns.add(&at(place).collect::<Vec<_>>()));
        let mut tables = laid_out(&columns.series);
        // As a row of the table, the note stays on its page.
        if let (Some(table), note) = (tables.last_mut(), columns.note())
            && !note.is_empty()
        {
            table.rows.push(vec![Cell::new(note).span(table.columns.len(), 1).align(Align::Left)]);
        }
        tables.into_iter().for_each(|table| self.document.push(table));
    }
}

/// One table if it fits. Otherwise the readings and the results part, or the table is turned on its side.
fn laid_out(series: &[Series]) -> Vec<Table> {
    let Some(first) = series.first() else { return Vec::new() };
    if first.values.len() == 1 && series.iter().all(|own| own.role == Role::Check) {
        return vec![checks(series)];
    } else if let Some(table) = upright(series) {
        return vec![table];
    }
    // The readings, the lists made from them, and the single results.
    let kind =
        |own: &Series| if matches!(own.role, Role::Read | Role::Check) { 0 } else { 2 - usize::from(own.is_list) };
    let (set, others): (Vec<Series>, Vec<Series>) = series.iter().cloned().partition(|own| own.role == Role::Set);
    let parts = (0..3).map(|wanted| others.iter().filter(|own| kind(own) == wanted).cloned().collect::<Vec<_>>());
    let tables: Vec<Table> = parts.filter(|part| !part.is_empty()).flat_map(|part| beside(&set, &part)).collect();
    if tables.is_empty() { sideways(series) } else { tables }
}

/// Some quantities beside the set values. Too many lists for one table are halved.
fn beside(set: &[Series], part: &[Series]) -> Vec<Table> {
    let all = [set, part].concat();
    match upright(&all) {
        Some(table) => vec![table],
        None if part.iter().filter(|own| own.is_list).count() > 1 => {
            part.chunks(part.len().div_ceil(2)).flat_map(|half| beside(set, half)).collect()
        }
        None => sideways(&all),
    }
}

/// With the points down the page, if that is narrow enough.
fn upright(series: &[Series]) -> Option<Table> {
    let layouts: [fn(&[Series]) -> Table; 2] = [across, stacked];
    layouts.iter().map(|layout| layout(series)).find(Table::fits)
}

/// Tables with about the same number of points each: six are three and three, not five and one.
fn sideways(series: &[Series]) -> Vec<Table> {
    let points = series[0].values.len();
    let count = points.div_ceil(MOST_POINTS);
    (0..count).map(|i| downwards(series, (i * points).div_ceil(count)..((i + 1) * points).div_ceil(count))).collect()
}

fn checks(series: &[Series]) -> Table {
    let mut table = Table::new(vec![Column::left().width(5.0), Column::centre().width(1.0)]);
    table.rows = series.iter().map(|check| vec![check.head("").into(), check.values[0][0].clone().into()]).collect();
    table
}

/// A row for each point, with each list spread over numbered columns.
fn across(series: &[Series]) -> Table {
    let mut table = Table::new(vec![Column::centre(); series.iter().map(Series::longest).sum()]);
    let lists = || series.iter().filter(|series| series.is_list);
    let depth = 1 + usize::from(lists().count() > 0);
    let head = |own: &Series| Cell::new(own.head("\n")).span(own.longest(), if own.is_list { 1 } else { depth });
    table.header.push(series.iter().map(head).collect());
    let numbers = lists().flat_map(|list| 1..=list.longest()).map(|i| i.to_string().into());
    table.header.extend((depth > 1).then(|| numbers.collect()));
    for point in 0..series[0].values.len() {
        let cells = |own: &Series| match &own.values[point][..] {
            [only] => vec![Cell::new(only.clone()).span(own.longest(), 1)],
            values => (0..own.longest()).map(|i| values.get(i).cloned().unwrap_or_default().into()).collect(),
        };
        table.rows.push(series.iter().flat_map(cells).collect());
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
fn downwards(series: &[Series], points: Range<usize>) -> Table {
    let columns = [Column::left().width(2.0), Column::centre().width(1.6)].into_iter();
    let mut table = Table::new(columns.chain(points.clone().map(|_| Column::centre().width(1.5))).collect());
    for own in series {
        let values = own.values[points.clone()].iter().map(|values| Cell::new(Line::join(values.clone(), ", ")));
        let heads = [Cell::new(&*own.label).align(Align::Left), own.symbol.clone().into()];
        table.rows.push(heads.into_iter().chain(values).collect());
    }
    table
}
