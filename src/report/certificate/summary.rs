//! The results at a glance.

use super::forms::Writer;
use super::results::{coverage, number};
use crate::procedure::{Datum, Role, Status, Step};
use crate::typeset::{Column, Line, Math, Style, Table};

impl Writer<'_> {
    /// A row for each step's last result, and for each other that has a limit: its least favourable value.
    pub fn summary(&mut self, steps: &[&Step]) {
        let columns =
            [(Column::centre(), 0.6), (Column::left(), 4.0), (Column::centre(), 1.8), (Column::centre(), 2.6)];
        let mut table = Table::new(columns.map(|(column, width)| column.width(width)).to_vec());
        let heads = ["certificate-number", "certificate-item", "certificate-result", "certificate-expanded"];
        table.header.push(heads.map(|id| self.say(id).into()).to_vec());
        let mut has_several = false;
        for (count, step) in (1..).zip(steps) {
            let title = step.declared.title.as_ref().map_or(step.name, |title| title.get(self.lang));
            let mut add = |title: &str, result: Line, expanded: Line| {
                table.rows.push(vec![format!("{count}").into(), title.into(), result.into(), expanded.into()]);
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
                let size = |(datum, i): &&(&Datum, usize)| match datum
                    .bounds
                    .as_ref()
                    .map(|bounds| (bounds.lower, bounds.upper))
                {
                    Some((Some(lower), Some(upper))) => (datum.numbers[*i] - lower.midpoint(upper)).abs(),
                    Some((Some(_), None)) => -datum.numbers[*i],
                    Some(_) => datum.numbers[*i],
                    None => datum.numbers[*i].abs(),
                };
                let Some(&(datum, i)) = values.iter().max_by(|a, b| size(a).total_cmp(&size(b))) else { continue };
                has_several |= values.len() > 1;
                let expanded = datum.uncertainty.as_ref().map_or("—".into(), |found| {
                    Line::from(Math::variable("U"))
                        + " = "
                        + number(found.shown).with_unit(&datum.unit)
                        + ", "
                        + coverage(found.k)
                });
                let title = if main.len() > 1 { own.title().get(self.lang).to_owned() } else { title.to_owned() };
                add(&title, number(datum.shown[i]).with_unit(&datum.unit).into(), expanded);
            }
        }
        self.document.push(table);
        if has_several {
            self.document.paragraph(Style::Note, self.say("certificate-summary-note"));
        }
    }
}
