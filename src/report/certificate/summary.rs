//! The results at a glance.

use super::forms::Writer;
use super::series::{check, coverage, decision, is_marked, limit, number};
use super::shown_steps;
use crate::procedure::{Datum, Gap, Role, Status, Step};
use crate::typeset::{Column, Line, Math, Style, Table};

/// One value of a result: its quantity at a point, and the place in its list.
type Value<'a> = (&'a Datum, usize);

/// The value with the worst decision; among those, the one that uses most of its limit, or else the largest.
fn least_favourable<'a>(data: impl Iterator<Item = &'a Datum>) -> Option<Value<'a>> {
    let taken = data.filter(|datum| datum.gap != Some(Gap::Blank));
    let values = taken.flat_map(|datum| (0..datum.numbers.len().max(1)).map(move |i| (datum, i)));
    let verdict = |(datum, _): &Value| datum.judgement.map(|judgement| judgement.verdict);
    let size = |(datum, i): &Value| match (datum.numbers.get(*i), &datum.bounds) {
        (Some(&number), Some(bounds)) => bounds.share_used(number),
        (Some(&number), None) => datum.unit.to_si(number).abs(),
        (None, _) => f64::INFINITY,
    };
    values.max_by(|a, b| verdict(a).cmp(&verdict(b)).then(size(a).total_cmp(&size(b))))
}

/// The places of a step's last result, and of each other that has a limit.
fn main_results(step: &Step) -> Vec<usize> {
    let count = step.points.first().map_or(0, |point| point.0.len());
    let is_main = |place: &usize| {
        let mut data = step.points.iter().map(|point| &point.0[*place]);
        data.any(|datum| {
            datum.role == Role::Result && (datum.bounds.is_some() || datum.judgement.is_some() || place + 1 == count)
        })
    };
    (0..count).filter(is_main).collect()
}

impl Writer<'_> {
    pub fn summary(&mut self) {
        let steps = shown_steps(self.run);
        let data = || steps.iter().flat_map(|step| step.data());
        let heads = [
            ("certificate-number", 0.7),
            ("certificate-item", 3.4),
            ("certificate-result", 1.8),
            ("certificate-expanded", 2.8),
            ("run-limit", 1.8),
            ("run-decision-head", 1.4),
        ];
        let heads = &heads[..if data().any(|datum| datum.judgement.is_some()) { 6 } else { 4 }];
        let column = |(id, width): &(&str, f64)| {
            if *id == "certificate-item" { Column::left() } else { Column::centre() }.width(*width)
        };
        let mut table = Table::new(heads.iter().map(column).collect());
        table.header.push(heads.iter().map(|head| self.say(head.0).into()).collect());
        for (count, step) in (1..).zip(&steps) {
            for cells in self.summary_rows(step) {
                let cells =
                    [Line::from(format!("{count}"))].into_iter().chain(cells).chain(std::iter::repeat("—".into()));
                table.rows.push(cells.take(heads.len()).map(Into::into).collect());
            }
        }
        self.document.push(table);
        let mut shown = steps.iter().flat_map(|step| {
            main_results(step)
                .into_iter()
                .filter_map(|place| least_favourable(step.points.iter().map(|point| &point.0[place])))
        });
        let is_any_marked = shown.any(|(datum, _)| is_marked(datum));
        let has_several = |step: &&Step| {
            main_results(step).iter().any(|&place| step.points.len() > 1 || step.points[0].0[place].is_list)
        };
        let notes = [
            ("certificate-summary-note", steps.iter().any(has_several)),
            ("certificate-summary-as-left", steps.iter().any(|step| !step.as_found.is_empty())),
            ("certificate-large-uncertainty", is_any_marked),
        ];
        for (id, _) in notes.into_iter().filter(|note| note.1) {
            self.document.paragraph(Style::Note, self.say(id));
        }
    }

    fn summary_rows(&self, step: &Step) -> Vec<Vec<Line>> {
        let lang = self.lang;
        let title = step.declared.title.as_ref().map_or(step.name, |title| title.get(lang));
        if step.points.is_empty() {
            let id =
                if step.status == Status::NotApplicable { "certificate-not-applicable" } else { "certificate-omitted" };
            return vec![vec![title.into(), self.say(id).into()]];
        }
        let checks = step.data().filter(|datum| datum.role == Role::Check);
        let worst_check = checks.max_by_key(|datum| datum.answer.map(|is_met| !is_met));
        let mut rows: Vec<Vec<Line>> =
            worst_check.iter().map(|datum| vec![title.into(), check(datum, lang).into()]).collect();
        let main = main_results(step);
        for place in &main {
            let Some((datum, item)) = least_favourable(step.points.iter().map(|point| &point.0[*place])) else {
                continue;
            };
            let title = if main.len() > 1 { datum.title().get(lang).to_owned() } else { title.to_owned() };
            let value = datum
                .in_words(lang)
                .map_or_else(|| number(datum.shown[item]).with_unit(&datum.unit).into(), Line::from);
            let expanded = datum.uncertainty.as_ref().map(|found| {
                Line::from(Math::variable("U"))
                    + " = "
                    + number(found.shown).with_unit(&datum.unit)
                    + ", "
                    + coverage(found)
            });
            let others = [expanded, limit(datum, lang), decision(datum, lang).map(Line::from)];
            rows.push(
                [title.into(), value]
                    .into_iter()
                    .chain(others.map(|cell| cell.unwrap_or_else(|| "—".into())))
                    .collect(),
            );
        }
        rows
    }
}
