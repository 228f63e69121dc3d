//! The budget at each point, from which a reader of the raw record can work out U again.

use super::forms::Writer;
use super::series::{coverage, number, symbol};
use crate::base::Message;
use crate::procedure::{BudgetLine, ComponentLine, Datum, Point, Role, Step, Uncertainty};
use crate::quantity::{Decimal, Mode, Unit, brief};
use crate::typeset::{Align, Cell, Column, Line, Math, Style, Table};

/// Significant digits of an uncertainty or a sensitivity: two more than U has.
const DIGITS: u32 = 4;

fn figure(value: f64, digits: u32, unit: &Unit) -> Line {
    if !value.is_finite() {
        return brief(value, 1).into();
    }
    number(Decimal::to_digits(value, digits, Mode::HalfEven).trimmed()).with_unit(unit).into()
}

fn subscripted(base: &str, script: &str) -> Math {
    Math::variable(base).sub(Math::upright(script))
}

impl Writer<'_> {
    pub(super) fn budgets(&mut self) {
        let has_budget = |step: &&Step| step.data().any(|datum| datum.uncertainty.is_some());
        let steps: Vec<&Step> = self.run.steps.iter().filter(has_budget).collect();
        if steps.is_empty() {
            return;
        }
        self.heading("certificate-budgets");
        self.document.paragraph(Style::Note, self.say("certificate-budgets-note"));
        for step in steps {
            (0..step.points[0].0.len()).for_each(|place| self.budget(step, place));
        }
    }

    /// The model of one result, and a table with its budget at every point.
    fn budget(&mut self, step: &Step, place: usize) {
        let (lang, file) = (self.lang, &self.run.specification.file);
        let mut data = step.points.iter().map(|point| &point.0[place]);
        let Some((datum, found)) = data.find_map(|datum| Some((datum, datum.uncertainty.as_ref()?))) else { return };
        let heading = Line::from(step.declared.heading(step.name).get(lang)) + self.say("run-colon") + symbol(datum);
        self.document.heading(3, heading);
        let model = file.budgets.get(&found.budget).into_iter().flat_map(|budget| budget.model.iter());
        self.equations(model.map(|own| (Math::symbol(&own.name.text), own.value.clone())).collect(), &Math::symbol);

        let mut table = Table::new(vec![Column::centre(); 8]);
        let words = ["budget-lines-input", "budget-lines-value", "budget-lines-source", "budget-lines-distribution"];
        let [c, u, dof] = ["c", "u", "ν"].map(Math::variable);
        let contribution = Line::from(c.clone().absolute()) + u.clone();
        table.header.push(
            words
                .map(|id| self.say(id).into())
                .into_iter()
                .chain([u.into(), c.into(), contribution.into(), dof.into()])
                .collect(),
        );
        for (caption, points) in step.stages() {
            for point in points {
                self.budget_rows(&mut table, caption.as_ref(), point, &point.0[place]);
            }
        }
        self.document.push(table);
    }

    fn budget_rows(&self, table: &mut Table, stage: Option<&Message>, point: &Point, datum: &Datum) {
        let Some(found) = &datum.uncertainty else { return };
        let across = |line: Line| vec![Cell::new(line).span(8, 1).align(Align::Left)];
        let set = point.0.iter().filter(|datum| datum.role == Role::Set).map(|datum| {
            let (title, value) = self.pair(datum);
            if datum.words.is_some() {
                Line::from(title) + self.say("run-colon") + value
            } else {
                Line::from(symbol(datum)) + " = " + value
            }
        });
        let place = Line::join(stage.map(|stage| stage.render(self.lang).into()).into_iter().chain(set), ", ");
        table.rows.extend((!place.is_empty()).then(|| across(place)));
        for line in &found.lines {
            let rows = line.components.len().max(1);
            let value = figure(line.value, 10, &line.unit) + if line.is_example { "†" } else { "" };
            let mut row = vec![Cell::new(Math::symbol(&line.name)).span(1, rows), Cell::new(value).span(1, rows)];
            if line.components.is_empty() {
                table.rows.push([row.clone(), vec![Cell::new(self.say("budget-lines-exact")).span(6, 1)]].concat());
            }
            for component in &line.components {
                row.extend(self.component_cells(line, component, &datum.unit));
                table.rows.push(std::mem::take(&mut row));
            }
        }
        table.rows.push(across(self.totals(found, &datum.unit)));
    }

    fn component_cells(&self, line: &BudgetLine, component: &ComponentLine, unit: &Unit) -> [Cell; 6] {
        let source = component.label.as_ref().map_or(&*component.name, |label| label.get(self.lang));
        let distribution = component.distribution.clone().unwrap_or(Message::new("budget-lines-type-a"));
        let per = if *unit == line.unit { Unit::ONE } else { unit.per(&line.unit) };
        [
            (Line::from(source) + if component.is_example { "†" } else { "" }).into(),
            distribution.render(self.lang).into(),
            figure(component.u, DIGITS, &line.unit).into(),
            figure(per.express(unit.to_si(line.sensitivity) / line.unit.to_si(1.0)), DIGITS, &per).into(),
            figure((line.sensitivity * component.u).abs(), DIGITS, unit).into(),
            figure(component.dof, 3, &Unit::ONE).into(),
        ]
    }

    fn totals(&self, found: &Uncertainty, unit: &Unit) -> Line {
        let is = |symbol: Math, value: Line| Line::from(symbol) + "\u{a0}=\u{a0}" + value;
        let correlations = found.correlations.iter().map(|(a, b, r)| {
            is(Math::variable("r").of(Math::symbol(a).then(',', Math::symbol(b))), figure(*r, DIGITS, &Unit::ONE))
        });
        let parts = correlations
            .chain([is(subscripted("u", "c"), figure(found.u, DIGITS, unit))])
            .chain(found.dof.map(|dof| is(subscripted("ν", "eff"), figure(dof, 3, &Unit::ONE))))
            .chain([coverage(found)])
            .chain(found.capability.map(|capability| is(Math::upright("CMC"), figure(capability, DIGITS, unit))))
            .chain([is(Math::variable("U"), number(found.shown).with_unit(unit).into())]);
        Line::join(parts, &self.say("certificate-semicolon"))
    }
}
