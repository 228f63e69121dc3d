//! Straight lines fitted by least squares (JCGM 100 H.3).

use super::symbols::{indexed, sum_to};
use super::{Figure, Working, Writer};
use crate::gum::{Component, Fit, Group, Input};
use crate::typeset::{Cell, Column, Line, Math, Table};

fn residual_s() -> Math {
    Math::variable("s")
}

/// Σ(xᵢ − x̄)²
fn spread() -> Math {
    sum_to(Math::variable("n"), indexed("x", "i").then('−', Math::Bar(Math::variable("x").into())).squared())
}

impl<'a> Writer<'a> {
    /// The line of that group, in this budget or an earlier one.
    pub(super) fn line_at(&self, group: Group) -> Option<&'a Fit> {
        let earlier = self.evaluation.all_cases().iter().flat_map(|case| &case.fits);
        self.case.fits.iter().chain(earlier).find(|fit| fit.group == group)
    }

    pub(super) fn lines(&mut self) {
        for (name, fit) in self.evaluation.budget(self.case).fits.names().zip(&self.case.fits) {
            self.line(name, fit);
        }
    }

    fn line(&mut self, name: &str, fit: &Fit) {
        let (x, units) = (Math::variable("x"), [&fit.x_unit, &fit.s.unit]);
        let function = Math::symbol(name).of(x.clone());
        self.section(1, "report-line", &[("symbol", function.clone().into())]);
        let (label, count) = (self.table_label(), Math::variable("n").then('=', Math::integer(fit.data[0].len())));
        self.lead("report-line-data", &[("count", count.into()), ("table", label.into())]);
        let [a, b] = ["intercept", "slope"].map(|parameter| format!("{name}.{parameter}"));
        let origin = fit
            .origin
            .map(|origin| self.quantity(Figure::estimate(self.figure(origin, units[0]).value, 0.0), units[0]));
        let run = if origin.is_some() {
            x.clone().then('−', x.clone().sub(Math::integer(0))).bracketed()
        } else {
            x.clone()
        };
        self.equation([Some(function), Some(self.symbols.of(&a).then('+', self.symbols.of(&b) + Math::Space + run))]);

        let columns = [0, 1].map(|i| self.data(&fit.data[i], units[i], None));
        let mut table = Table { width: 0.5, ..Table::new(vec![Column::centre(); 3]) };
        let header =
            [Math::variable("i"), indexed("x", "i").over_unit(units[0]), indexed("y", "i").over_unit(units[1])];
        table.header.push(header.map(Cell::new).into());
        let row = |i: usize| {
            [Math::integer(i + 1), self.sheet.show(columns[0][i]), self.sheet.show(columns[1][i])].map(Cell::new).into()
        };
        table.rows = (0..columns[0].len()).map(row).collect();
        self.table(label, self.say("report-line-caption", &[]), table);

        let inputs = self.case.inputs.iter().filter(|input| input.name == a || input.name == b);
        let values =
            inputs.map(|input| self.symbols.of(&input.name).then('=', self.estimate(input).with_unit(&input.unit)));
        let values = origin.map(|origin| x.sub(Math::integer(0)).then('=', origin)).into_iter().chain(values);
        self.lead("report-line-values", &[("values", self.list(values.map(Line::from)))]);
        let residual = indexed("y", "i").then('−', Math::symbol(name).of(indexed("x", "i")));
        let squares = sum_to(Math::variable("n"), Math::Fenced('[', residual.into(), ']').squared());
        let formula = squares.over(Math::variable("n").then('−', Math::integer(2))).root();
        self.equation([
            Some(residual_s()),
            Some(formula),
            Some(self.quantity(self.figure(fit.s.node, units[1]), units[1])),
        ]);
    }

    /// A parameter of a line, or a reading that scatters as the line's data do.
    pub(super) fn fitted(&self, lead: &mut Vec<Line>, input: &Input, component: &Component) -> (Option<Math>, Working) {
        let fit = component.group.and_then(|group| self.line_at(group));
        let is_parameter = fit.is_some_and(|fit| fit.span == input.span);
        let unit = fit.filter(|_| is_parameter).map_or(&input.unit, |fit| &fit.s.unit);
        let s = self.figure(component.size, unit);
        let stated = residual_s().then('=', self.quantity(s, unit));
        lead.push(self.say(if is_parameter { "report-parameter" } else { "report-scatter" }, &[("s", stated.into())]));
        let divisor = self.graph.value(component.divisor);
        if !is_parameter {
            return self.mean_of(lead, residual_s(), s, (divisor * divisor).round() as u32);
        }
        if input.name.ends_with(".slope") {
            let divisor = fit.map_or(divisor, |fit| fit.x_unit.express(divisor));
            return (Some(residual_s().over(spread().root())), Working::from(s) / Figure::computed(divisor));
        }
        let mean = Math::Bar(Math::variable("x").into());
        let origin = fit.and_then(|fit| fit.origin).map(|_| Math::variable("x").sub(Math::integer(0)));
        let lever = origin.into_iter().fold(mean, |mean, origin| mean.then('−', origin)).squared();
        let factor = Math::integer(1).over(Math::variable("n")).then('+', lever.over(spread())).root();
        (Some(residual_s() + factor), Working::from(s) * Figure::computed(1.0 / divisor))
    }
}
