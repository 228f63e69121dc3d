//! Type A components: their data, and the standard deviation that follows from them.

mod groups;

use super::component::{Quotient, argument};
use super::symbols::{indexed, literal, sum_to};
use super::{Figure, Working, Writer};
use crate::expr::Id;
use crate::gum::{Component, Input};
use crate::quantity::{Decimal, Mode, Unit};
use crate::syntax::{Expr, Kind};
use crate::typeset::{Cell, Column, Line, Math, Style, Table};

/// Readings in a row of their table.
const ACROSS: usize = 10;
/// Data that need more digits than this were calculated, and not read.
const READ_DIGITS: u32 = 12;
/// The digits of their range to which calculated data are shown: enough to give their s again.
const RANGE_DIGITS: u32 = 6;

/// Readings that are corrected one by one have as many digits as the machine.
fn shorten_calculated(values: &mut [f64]) {
    let is_long =
        |value: &f64| Decimal::to_digits(*value, 14, Mode::HalfEven).trimmed().significant_digits() > READ_DIGITS;
    let (low, high) = values.iter().fold((f64::MAX, f64::MIN), |(low, high), x| (low.min(*x), high.max(*x)));
    if high > low && values.iter().any(is_long) {
        let place = Decimal::to_digits(high - low, RANGE_DIGITS, Mode::HalfEven).exponent;
        let finest = Decimal::to_digits(high.abs().max(low.abs()), 14, Mode::HalfEven).exponent;
        if place > finest {
            values.iter_mut().for_each(|value| *value = Decimal::to_place(*value, place, Mode::HalfEven).value());
        }
    }
}

impl Writer<'_> {
    /// The values of a list, with the zeros that the file writes.
    pub(super) fn data(&self, values: &[Id], unit: &Unit, written: Option<&Expr>) -> Vec<Figure> {
        let written = written
            .map(|expr| expr.as_name().and_then(|name| self.evaluation.file.constants.get(name)).unwrap_or(expr));
        let place = written.and_then(|expr| match &expr.kind {
            Kind::List(items, own) if own == unit => {
                items.iter().filter_map(literal).map(|number| number.exponent).min()
            }
            _ => None,
        });
        let mut values: Vec<f64> = values.iter().map(|id| self.figure(*id, unit).value).collect();
        if place.is_none() {
            shorten_calculated(&mut values);
        }
        Figure::column(values.iter().copied(), place)
    }

    pub(super) fn readings(
        &mut self,
        mut lead: Vec<Line>,
        input: &Input,
        component: &Component,
        values: &[Id],
        mean: Id,
        range_factor: Option<f64>,
    ) {
        let (unit, x, label) = (&input.unit, self.symbols.of(&input.name), self.table_label());
        let (data, s) = (self.data(values, unit, argument(component, None)), self.figure(component.size, unit));
        let count = Math::variable("n").then('=', Math::integer(values.len()));
        lead.push(self.say("report-readings", &[("count", count.into()), ("table", label.into())]));
        self.document.paragraph(Style::Lead, self.sentences(lead));
        let each = indexed("x", "i");
        self.table(
            label,
            self.say("report-readings-caption", &[("symbol", x.into())]),
            self.row_table(each.clone().over_unit(unit), &data),
        );

        let bar = Math::Bar(Math::variable("x").into());
        let mean = bar.clone().then('=', self.quantity(Figure::estimate(self.figure(mean, unit).value, s.value), unit));
        let Some(factor) = range_factor else {
            self.lead("report-bessel", &[("mean", mean.into())]);
            let squares = sum_to(Math::variable("n"), each.then('−', bar).squared());
            let formula = squares.over(Math::variable("n").then('−', Math::integer(1))).root();
            return self.equation([Some(Math::variable("s")), Some(formula), Some(self.quantity(s, unit))]);
        };
        let (coefficient, factor) =
            (Math::variable("C"), Figure::exact(Decimal::to_place(factor, -2, Default::default())));
        self.lead(
            "report-range",
            &[("mean", mean.into()), ("factor", coefficient.clone().then('=', self.sheet.show(factor)).into())],
        );
        let order = |a: &&Figure, b: &&Figure| a.value.total_cmp(&b.value);
        let (Some(high), Some(low)) = (data.iter().max_by(order), data.iter().min_by(order)) else { return };
        let [max, min] = ["max", "min"].map(|end| Math::variable("x").sub(Math::upright(end)));
        self.step(
            Math::variable("s"),
            Some(max.then('−', min).over(coefficient)),
            Working::from(*high).minus(*low) / factor,
            s,
            unit,
        );
    }

    /// Numbered values, side by side.
    fn row_table(&self, name: Math, data: &[Figure]) -> Table {
        let shown: Vec<Math> = data.iter().map(|figure| self.sheet.show(*figure)).collect();
        let widest = shown.iter().map(Math::width).fold(1.0, f64::max);
        let fitting = ((84.0 / (widest + 2.6)) as usize).clamp(1, ACROSS);
        let across = data.len().div_ceil(data.len().div_ceil(fitting));
        let mut table = Table::new(vec![Column::centre(); across + 1]);
        table.width = (0.2 + 0.13 * across as f64).min(1.0);
        for (row, values) in shown.chunks(across).enumerate() {
            let numbers = (1..=values.len()).map(|i| (row * across + i).to_string().into());
            table.rows.push(std::iter::once(Math::variable("i").into()).chain(numbers).collect());
            table.rows.push(std::iter::once(&name).chain(values).cloned().map(Cell::new).collect());
        }
        if table.rows.len() == 2 {
            table.header.push(table.rows.remove(0));
        }
        table
    }

    pub(super) fn mean_of(&self, lead: &mut Vec<Line>, symbol: Math, s: Figure, count: u32) -> Quotient {
        if count == 1 {
            lead.push(self.say("report-single", &[]));
            return (Some(symbol), s.into());
        }
        lead.push(self.say("report-mean-of", &[("count", count.to_string().into())]));
        (
            Some(symbol.over(Math::integer(count as usize).root())),
            Working::from(s) / Working::whole(count as usize).root(),
        )
    }
}
