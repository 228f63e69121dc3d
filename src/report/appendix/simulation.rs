//! The check by Monte Carlo (JCGM 101 8).

use super::result::percent;
use super::{Figure, Writer, chart};
use crate::expr::student_cdf;
use crate::gum::Outcome;
use crate::monte_carlo::{Simulated, Simulation};
use crate::quantity::Decimal;
use crate::typeset::{Cell, Column, Line, Math, Style, Table};

/// A value of the result, to the place of the tolerance.
fn value(simulated: &Simulated, value: f64) -> Math {
    let text = simulated.show(value);
    Decimal::parse(&text).map_or_else(|| Math::upright(text), Math::number)
}

fn interval(simulated: &Simulated, ends: [f64; 2]) -> Math {
    Math::Fenced('[', Math::join(ends.map(|end| value(simulated, end)), ',').into(), ']')
}

impl Writer<'_> {
    /// One simulation for each point.
    pub(super) fn simulation(&mut self, simulations: &[&Simulation]) {
        let Some(first) = simulations.first() else { return };
        self.section(0, "report-simulation", &[]);
        let id = if simulations.len() > 1 { "report-simulation-at-point" } else { "report-simulation-lead" };
        self.text(id, &[("run", Line::of(&first.description(), self.lang))]);
        for (place, (result, simulated)) in self.case.results.iter().zip(&first.results).enumerate() {
            self.comparison(result, simulated, first.p);
            self.document.paragraph(Style::Body, Line::of(&simulated.verdict(&result.value.unit), self.lang));
            self.histogram(result, simulated);
            if simulations.len() > 1 {
                self.simulated_points(place, simulations);
            }
        }
        let mut noted = Vec::new();
        for warning in simulations.iter().flat_map(|simulation| &simulation.warnings) {
            if !noted.contains(&(warning.code, warning.span())) {
                noted.push((warning.code, warning.span()));
                self.caution(&warning.message);
            }
        }
    }

    fn simulated_u(&self, simulated: &Simulated) -> Line {
        if simulated.has_variance {
            self.sheet.show(Figure::computed(simulated.u)).into()
        } else {
            self.say("budget-undefined", &[])
        }
    }

    fn comparison(&mut self, result: &Outcome, simulated: &Simulated, p: f64) {
        let (label, y, unit) = (self.table_label(), self.symbols.of(&result.name), &result.value.unit);
        let mut table = Table::new(vec![Column::left(), Column::centre(), Column::centre()]);
        let order = if result.second_order.is_some() { "simulation-second-order" } else { "simulation-first-order" };
        table.header.push(vec![
            y.clone().over_unit(unit).into(),
            self.say(order, &[]).into(),
            self.say("simulation-monte-carlo", &[]).into(),
        ]);
        let name = |id| self.say(id, &[("p", percent(p).into())]);
        let rows: [[Line; 3]; 4] = [
            [
                name("report-simulated-estimate"),
                value(simulated, result.value.number(self.graph)).into(),
                value(simulated, simulated.mean).into(),
            ],
            [name("report-column-u"), self.sheet.show(self.given(result.u, unit)).into(), self.simulated_u(simulated)],
            [
                name("report-symmetric"),
                interval(simulated, simulated.gum_interval).into(),
                interval(simulated, simulated.symmetric).into(),
            ],
            [name("report-shortest"), "—".into(), interval(simulated, simulated.shortest).into()],
        ];
        table.rows = rows.map(|row| row.map(Cell::new).into()).into();
        self.table(label, self.say("report-simulation-caption", &[("symbol", y.into())]), table);
    }

    fn histogram(&mut self, result: &Outcome, simulated: &Simulated) {
        if simulated.histogram.fractions.is_empty() {
            return;
        }
        let (centre, u) = (result.value.number(self.graph), result.number(self.graph, result.u));
        let dof = result.dof(self.graph).unwrap_or(f64::INFINITY);
        let distribution = |x: f64| student_cdf((x - centre) / u, dof);
        let y = self.symbols.of(&result.name);
        let names = [y.clone().over_unit(&result.value.unit), Math::upright(self.lang.say("report-density"))];
        let curve = (u > 0.0).then_some(&distribution as &dyn Fn(f64) -> f64);
        let caption =
            self.say(if u > 0.0 { "report-histogram" } else { "report-histogram-alone" }, &[("symbol", y.into())]);
        self.document.figure(chart::histogram(&simulated.histogram, curve, simulated.symmetric, names), caption);
    }

    fn simulated_points(&mut self, place: usize, simulations: &[&Simulation]) {
        let name = |id| self.say(id, &[("p", percent(simulations[0].p).into())]);
        let heads = [
            "report-unit",
            "report-simulated-u",
            "report-gum-interval",
            "report-simulated-interval",
            "report-validated",
        ];
        let has_unit = self.cases.iter().any(|case| !case.results[place].value.unit.is_one());
        let mut table = self.point_table(heads.map(name).into_iter().skip(usize::from(!has_unit)));
        for (point, (case, simulation)) in self.cases.iter().zip(simulations).enumerate() {
            let simulated = &simulation.results[place];
            let mut row: Vec<Cell> = vec![Math::integer(point + 1).into()];
            row.extend(has_unit.then(|| Math::unit(&case.results[place].value.unit).into()));
            row.push(self.simulated_u(simulated).into());
            row.extend([simulated.gum_interval, simulated.symmetric].map(|ends| interval(simulated, ends).into()));
            let verdict = if simulated.gum_validated { "report-yes" } else { "report-no" };
            row.push(name(if simulated.is_conclusive { verdict } else { "simulation-undecided-short" }).into());
            table.rows.push(row);
        }
        let (label, y) = (self.table_label(), self.symbols.of(&self.case.results[place].name));
        self.table(label, self.say("report-simulated-points", &[("symbol", y.into())]), table);
    }
}
