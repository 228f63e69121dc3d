//! The data of a fit, with their residuals, as a table and as a chart.

use crate::gum::{Fit, Misfit, Weighting};
use crate::quantity::{Decimal, Mode, Unit};
use crate::report::appendix::chart::{self, Point};
use crate::report::appendix::symbols::indexed;
use crate::report::appendix::{Figure, Writer};
use crate::typeset::{Cell, Column, Label, Line, Math, Table};

/// A column of a table: its head and its figures.
pub(in crate::report::appendix) type Figures = (Math, Vec<Figure>);

impl Writer<'_> {
    /// Columns side by side, in numbered rows.
    pub(in crate::report::appendix) fn numbered_table(
        &mut self,
        label: Label,
        caption: Line,
        index: &str,
        columns: &[Figures],
    ) {
        let mut table = Table::new(vec![Column::centre(); columns.len() + 1]);
        table.width = (0.1 + 0.17 * columns.len() as f64).min(1.0);
        let heads = columns.iter().map(|column| column.0.clone());
        table.header.push([Math::variable(index)].into_iter().chain(heads).map(Cell::new).collect());
        let row = |i: usize| {
            let figures = columns.iter().map(|column| self.sheet.show(column.1[i]));
            [Math::integer(i + 1)].into_iter().chain(figures).map(Cell::new).collect()
        };
        table.rows = (0..columns[0].1.len()).map(row).collect();
        self.table(label, caption, table);
    }

    /// The uncertainty or the weight of each datum, whose symbol is `of`.
    pub(in crate::report::appendix) fn weight_column(&self, misfit: &Misfit, of: Math, unit: &Unit) -> Option<Figures> {
        match &misfit.weights.weighting {
            Weighting::Equal => None,
            Weighting::Relative { .. } => {
                Some((indexed("w", "i"), misfit.weights.values.iter().map(|&weight| Figure::given(weight)).collect()))
            }
            Weighting::Known { u, .. } => {
                Some((Math::variable("u").of(of).over_unit(unit), u.iter().map(|&u| self.given(u, unit)).collect()))
            }
        }
    }

    /// Numbers in a unit, to the second digit of the residuals.
    pub(in crate::report::appendix) fn to_residuals(
        misfit: &Misfit,
        values: impl Iterator<Item = f64>,
        unit: &Unit,
    ) -> Vec<Figure> {
        let largest = unit.express(misfit.residuals.iter().fold(0.0, |most, residual| residual.abs().max(most)));
        let place = Decimal::to_digits(largest, 2, Mode::HalfEven).exponent;
        let figure = |value: f64| match largest > 0.0 {
            true => Figure::exact(Decimal::to_place(value, place, Mode::HalfEven)),
            false => Figure::given(value),
        };
        values.map(|value| figure(unit.express(value))).collect()
    }

    pub(super) fn fit_table(&mut self, label: Label, fit: &Fit) {
        let ([x, y], misfit, unit) = (["x", "y"].map(|letter| indexed(letter, "i")), fit.misfit(), &fit.s.unit);
        let mut columns = vec![(x.clone().over_unit(&fit.x_unit), self.data(&fit.data[0], &fit.x_unit, None))];
        columns.extend(fit.u_x.iter().map(|u| {
            let figures = u.iter().map(|&u| self.given(u, &fit.x_unit)).collect();
            (Math::variable("u").of(x.clone()).over_unit(&fit.x_unit), figures)
        }));
        columns.push((y.clone().over_unit(unit), self.data(&fit.data[1], unit, None)));
        columns.extend(self.weight_column(misfit, y, unit));
        let fitted = fit.data[1].iter().zip(&misfit.residuals).map(|(&y, residual)| self.graph.value(y) - residual);
        columns.push((Math::symbol(&fit.name).of(x).over_unit(unit), Self::to_residuals(misfit, fitted, unit)));
        columns.push((
            indexed("e", "i").over_unit(unit),
            Self::to_residuals(misfit, misfit.residuals.iter().copied(), unit),
        ));
        self.numbered_table(label, self.say("report-fit-caption", &[]), "i", &columns);
    }

    pub(super) fn fit_chart(&mut self, fit: &Fit) {
        let ([x, y], misfit, unit) = (fit.values(self.graph), fit.misfit(), &fit.s.unit);
        let point = |i: usize| Point {
            x: fit.x_unit.express(x[i]),
            y: unit.express(y[i]),
            residual: unit.express(misfit.residuals[i]),
            u: misfit.weights.known_u().map_or(0.0, |u| unit.express(u / misfit.weights.values[i].sqrt())),
        };
        let points: Vec<Point> = (0..x.len()).map(point).collect();
        let curve = |x: f64| unit.express(fit.value_at(self.graph, fit.x_unit.to_si(x)));
        let names =
            [("x", &fit.x_unit), ("y", unit), ("e", unit)].map(|(letter, unit)| Math::variable(letter).over_unit(unit));
        let drawing = chart::fit(&points, &curve, names);
        let id = if misfit.weights.known_u().is_some() { "report-fit-chart-bars" } else { "report-fit-chart" };
        self.document
            .figure(drawing, self.say(id, &[("symbol", Math::symbol(&fit.name).of(Math::variable("x")).into())]));
    }
}
