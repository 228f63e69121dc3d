//! The table of the components, and the chart of their contributions.

use super::symbols::{indexed, whole};
use super::{Figure, Working, Writer, chart, label_or_name};
use crate::gum::{Basis, Component, End, Outcome, Shape, Term};
use crate::quantity::{Decimal, Mode, Unit};
use crate::typeset::{Cell, Column, Line, Math, Table};

/// Bars in the chart. The smaller contributions are left to the table.
const BARS: usize = 15;

impl<'a> Writer<'a> {
    pub(super) fn summary(&mut self) {
        let results: Vec<_> = self.case.results.iter().filter(|result| !self.terms(result).is_empty()).collect();
        if !results.is_empty() {
            self.section(0, "report-summary", &[]);
        }
        for result in results {
            let (label, y) = (self.table_label(), self.symbols.of(&result.name));
            let each = indexed("u", "i").of(y.clone());
            let product = indexed("c", "i").absolute() + Math::Space + Math::variable("u").of(indexed("x", "i"));
            self.lead(
                "report-summary-lead",
                &[("definition", each.clone().then('=', product).into()), ("table", label.into())],
            );
            let mut table = Table::new(vec![Column::centre(); 7]);
            table.columns[1] = Column::left();
            let words = |id, symbol: Math| Cell::new(self.say(id, &[]) + "\n" + symbol);
            table.header.push(vec![
                self.say("report-column-component", &[]).into(),
                self.say("report-column-source", &[]).into(),
                self.say("report-column-method", &[]).into(),
                words("report-column-u", Math::variable("u").of(indexed("x", "i"))),
                words("report-column-c", indexed("c", "i")),
                words("report-column-contribution", each.over_unit(&result.value.unit)),
                words("report-column-dof", indexed("ν", "i")),
            ]);
            table.rows = self.terms(result).into_iter().flat_map(|(_, term)| self.rows(result, term)).collect();
            self.table(label, self.say("report-summary-caption", &[("symbol", y.into())]), table);
            self.contributions(result);
        }
    }

    /// |c|·u, in the result's unit.
    pub(super) fn contribution(&self, result: &Outcome, term: &Term) -> Figure {
        self.given(term.contribution, &result.value.unit)
    }

    /// One for the input, and one for each of its components if it has several.
    fn rows(&self, result: &Outcome, term: &Term) -> Vec<Vec<Cell>> {
        let input = &self.case.inputs[term.input];
        let ((c, unit), u) = (self.coefficient(result, term), self.given(input.u, &input.unit));
        let contribution = self.contribution(result, term);
        self.sheet.row(Working::from(c.size()) * u, contribution);
        let source = |component: &Component| label_or_name(component.label.as_ref(), &component.name, self.lang);
        let only = if let [only] = &input.components[..] { Some(only) } else { None };
        let label = match (self.symbols.label(&input.name), only) {
            (Some(label), _) => label.into(),
            (None, Some(only)) => source(only).into(),
            (None, None) => Line::from(self.symbols.of(&input.name)),
        };
        let mut rows = vec![vec![
            self.symbols.u(self.case, whole(term.input)).into(),
            label.into(),
            only.map_or_else(|| self.say("report-method-combined", &[]), |only| self.method(only)).into(),
            self.cell(u, &input.unit),
            self.cell(c, &unit),
            self.sheet.show(contribution).into(),
            self.sheet.show(self.dof(input.dof)).into(),
        ]];
        for (j, component) in input.components.iter().enumerate().filter(|_| only.is_none()) {
            let is_counted = !matches!(component.basis, Basis::Negligible(_));
            let or_dash = |cell: Cell| if is_counted { cell } else { "—".into() };
            let note = if component.dropped && is_counted { self.say("budget-dropped", &[]) } else { Line::default() };
            rows.push(vec![
                self.symbols.u(self.case, End { input: term.input, component: Some(j) }).into(),
                format!("\u{2003}{}", source(component)).into(),
                self.method(component).into(),
                or_dash(self.cell(self.given(component.u, &input.unit), &input.unit)),
                "".into(),
                note.into(),
                or_dash(self.sheet.show(self.dof(component.dof)).into()),
            ]);
        }
        rows
    }

    /// A long unit may go below its number.
    fn cell(&self, figure: Figure, unit: &Unit) -> Cell {
        match self.quantity(figure, unit) {
            long if long.width() > 13.0 && !unit.is_one() => {
                Cell::new(Line::from(self.sheet.show(figure)) + " " + Math::unit(unit))
            }
            short => short.into(),
        }
    }

    /// The type of evaluation, and for type B the distribution.
    fn method(&self, component: &Component) -> Line {
        match component.basis {
            Basis::Negligible(_) => self.say("basis-negligible", &[]),
            _ if component.basis.is_type_a() => self.say("report-method-a", &[]),
            _ if matches!(component.shape, Shape::Student(_)) => {
                self.say("report-method-t", &[("t", Math::variable("t").into())])
            }
            _ => self.say("report-method-b", &[("shape", Line::of(&component.shape.name(), self.lang))]),
        }
    }

    fn contributions(&mut self, result: &'a Outcome) {
        // A share of the variance means little where covariances add to it or take from it.
        let is_additive = result.propagation.covariances.is_empty();
        let bar = |(_, term): (Math, &Term)| {
            let contribution = self.contribution(result, term);
            let share = result.share(self.graph, self.graph.value(term.contribution).powi(2)).filter(|_| is_additive);
            let share = share.map(|share| format!(" ({} %)", Decimal::to_place(100.0 * share, -1, Mode::HalfEven)));
            let note = self.sheet.show(contribution) + share.map_or(Math::EMPTY, Math::upright);
            chart::Bar { name: self.symbols.of(&self.case.inputs[term.input].name), length: contribution.value, note }
        };
        let mut bars: Vec<chart::Bar> = self.terms(result).into_iter().map(bar).collect();
        bars.sort_by(|a, b| b.length.total_cmp(&a.length));
        if bars[0].length == 0.0 {
            return;
        }
        let y = self.symbols.of(&result.name);
        let mut caption = self.say("report-chart", &[("symbol", y.clone().into())]);
        if bars.len() > BARS {
            caption = caption + self.say("report-chart-largest", &[("count", BARS.to_string().into())]);
        } else if is_additive {
            caption = caption + self.say("report-chart-shares", &[]);
        }
        bars.truncate(BARS);
        self.document.figure(chart::bars(bars, indexed("u", "i").of(y).over_unit(&result.value.unit)), caption);
    }
}
