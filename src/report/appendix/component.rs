//! One component: its data, its distribution, its divisor, and the numbers put in.

use super::symbols::{indexed, literal, sum_to};
use super::{Figure, Working, Writer, label_or_name};
use crate::expr::Id;
use crate::gum::{Basis, Component, End, Input, Shape};
use crate::quantity::{Decimal, Unit};
use crate::report::document::{Cell, Column, Line, Math, Style, Table};
use crate::syntax::{Expr, Kind, Literal};

/// Readings in a row of their table.
const ACROSS: usize = 10;

/// u before the number of its occurrences is counted in: its formula, if it needs one, and its working.
type Quotient = (Option<Math>, Working);

impl Writer<'_> {
    pub(super) fn component(&mut self, i: usize, j: usize) {
        let (input, component) = (&self.case.inputs[i], &self.case.inputs[i].components[j]);
        let symbol = self.symbols.u(self.case, End { input: i, component: Some(j) });
        let label = Line::from(label_or_name(component.label.as_ref(), &component.name, self.lang));
        let mut lead = Vec::new();
        if input.components.len() > 1 {
            self.section(2, "report-component", &[("label", label), ("u", symbol.clone().into())]);
        } else if !matches!(component.basis, Basis::Fit) {
            lead.push(self.say("report-only-source", &[("label", label)]));
        }
        let (formula, mut working) = match &component.basis {
            Basis::Negligible(why) => {
                let why = why.trim().trim_end_matches(['.', '。']);
                lead.push(self.say(
                    if why.is_empty() { "report-negligible" } else { "report-negligible-because" },
                    &[("why", why.into())],
                ));
                return self.document.paragraph(Style::Body, self.sentences(lead));
            }
            Basis::Readings { values, mean, mean_of, range_factor } => {
                self.readings(std::mem::take(&mut lead), input, component, values, *mean, *range_factor);
                self.mean_of(&mut lead, Math::variable("s"), self.figure(component.size, &input.unit), *mean_of)
            }
            Basis::Pooled { deviations, n, mean_of } => {
                let symbol = self.pooled(std::mem::take(&mut lead), input, component, deviations, *n);
                self.mean_of(&mut lead, symbol, self.size(input, component, deviations.len() == 1), *mean_of)
            }
            Basis::Fit => self.fitted(&mut lead, input, component),
            Basis::Standard | Basis::Expanded | Basis::HalfWidth | Basis::Resolution => {
                self.type_b(&mut lead, input, component)
            }
        };
        let mut formula = formula;
        if component.times > 1 {
            lead.push(self.say("report-times", &[("count", component.times.to_string().into())]));
            formula = formula.map(|formula| Math::integer(component.times as usize).root().then('×', formula));
            working = Working::whole(component.times as usize).root() * working;
        }
        self.document.paragraph(Style::Lead, self.sentences(lead));
        self.step(symbol, formula, working, self.given(component.u, &input.unit), &input.unit);
        if self.graph.value(component.dof).is_finite() {
            let dof = ("dof", Math::variable("ν").then('=', self.sheet.show(self.dof(component.dof))).into());
            match argument(component, Some("u_of_u")) {
                Some(relative) => {
                    self.text("report-dof-judged", &[dof, ("relative", self.symbols.formula(relative).into())])
                }
                None => self.text("report-dof", &[dof]),
            }
        }
    }

    fn size(&self, input: &Input, component: &Component, is_given: bool) -> Figure {
        let (size, unit) = (component.size, &input.unit);
        if is_given { as_written(self.given(size, unit), argument(component, None)) } else { self.figure(size, unit) }
    }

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
        Figure::column(values.iter().map(|id| self.figure(*id, unit).value), place)
    }

    fn readings(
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

    /// Gives the symbol of the s that follows from them.
    fn pooled(&mut self, mut lead: Vec<Line>, input: &Input, component: &Component, deviations: &[Id], n: u32) -> Math {
        let (unit, count) = (&input.unit, ("count", Line::from(n.to_string())));
        let items = match argument(component, None).map(|list| &list.kind) {
            Some(Kind::List(items, _)) => &items[..],
            _ => &[],
        };
        let parts: Vec<Figure> =
            deviations.iter().enumerate().map(|(i, id)| as_written(self.given(*id, unit), items.get(i))).collect();
        if let [only] = parts[..] {
            let s = Math::variable("s").then('=', self.quantity(only, unit));
            lead.push(self.say("report-earlier-s", &[count, ("s", s.into())]));
            self.document.paragraph(Style::Body, self.sentences(lead));
            return Math::variable("s");
        }
        let (symbol, each, groups) = (Math::variable("s").sub(Math::upright("p")), indexed("s", "i"), parts.len());
        let label = self.table_label();
        lead.push(self.say("report-pooled", &[count, ("groups", groups.to_string().into()), ("table", label.into())]));
        self.document.paragraph(Style::Lead, self.sentences(lead));
        self.table(label, self.say("report-pooled-caption", &[]), self.row_table(each.clone().over_unit(unit), &parts));
        self.lead("report-pooled-s", &[]);
        let formula = sum_to(Math::integer(groups), each.squared()).over(Math::integer(groups)).root();
        let working = (Working::Sum(Working::squares(parts)) / Working::whole(groups)).root();
        self.step(symbol.clone(), Some(formula), working, self.figure(component.size, unit), unit);
        symbol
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

    fn type_b(&self, lead: &mut Vec<Line>, input: &Input, component: &Component) -> Quotient {
        let (size, k) = (self.size(input, component, true), Math::variable("k"));
        let stated = |symbol: Math, figure| Line::from(self.stated(symbol, input, component, figure));
        let root = |number| (Math::integer(number).root(), Working::whole(number).root());
        let divisor = Figure::given(self.graph.value(component.divisor));
        let (divisor_math, divisor) = match (&component.basis, component.shape) {
            (Basis::Standard, _) => {
                lead.push(self.say("report-standard", &[("size", stated(Math::variable("u"), size))]));
                return (None, size.into());
            }
            (_, Shape::Rectangular) => root(3),
            (_, Shape::Triangular) => root(6),
            (_, Shape::Arcsine) => root(2),
            _ => (self.sheet.show(divisor), divisor.into()),
        };
        let factor = ("k", k.clone().then('=', divisor_math).into());
        let shape = ("shape", Line::of(&component.shape.name(), self.lang));
        let symbol = Math::variable(if matches!(component.basis, Basis::Expanded) { "U" } else { "a" });
        lead.push(match (&component.basis, component.shape, argument(component, Some("p"))) {
            (Basis::Expanded, _, None) => {
                self.say("report-expanded", &[("size", stated(symbol.clone(), size)), factor])
            }
            (Basis::Expanded, _, Some(p)) => {
                let p = ("p", Math::variable("p").then('=', self.symbols.formula(p)).into());
                self.say("report-expanded-at", &[("size", stated(symbol.clone(), size)), p, shape, factor])
            }
            (Basis::Resolution, ..) => {
                let step = ("step", stated(Math::variable("δ"), Figure::given(2.0 * size.value)));
                let half = Math::join(
                    [
                        symbol.clone(),
                        Math::variable("δ") + Math::upright("/") + Math::integer(2),
                        self.quantity(size, &input.unit),
                    ],
                    '=',
                );
                self.say("report-resolution", &[step, ("size", half.into()), factor])
            }
            (_, Shape::Trapezoidal(beta), _) => {
                let beta = ("beta", Math::variable("β").then('=', self.sheet.show(Figure::given(beta))).into());
                self.say("report-trapezoid", &[("size", stated(symbol.clone(), size)), beta, factor])
            }
            _ => self.say("report-half-width", &[("size", stated(symbol.clone(), size)), shape, factor]),
        });
        (Some(symbol.over(k)), Working::from(size) / divisor)
    }

    /// `a = formula = number`, where the file gives a formula or another unit; `value` is put in as a number.
    fn stated(&self, symbol: Math, input: &Input, component: &Component, size: Figure) -> Math {
        let value = self.quantity(size, &input.unit);
        let own = || match Decimal::parse(&self.estimate(input).plain()) {
            Some(number) if number.value() == self.figure(input.node, &input.unit).value => {
                let literal =
                    Literal { number: Decimal { digits: number.digits.abs(), ..number }, unit: input.unit.clone() };
                Expr::new(Kind::Number(literal))
            }
            _ => Expr::call("abs", [Expr::name(&input.name)]),
        };
        let formula = argument(component, None)
            .map(|expr| self.symbols.formula(&expr.rewritten(&|part| (part.as_name() == Some("value")).then(own))));
        Math::join(
            [Some(symbol), formula.filter(|formula| formula.plain() != value.plain()), Some(value)]
                .into_iter()
                .flatten(),
            '=',
        )
    }
}

/// With the file's trailing zeros, if the file writes this very number.
fn as_written(figure: Figure, written: Option<&Expr>) -> Figure {
    written.and_then(literal).map_or(figure, |number| figure.written(number))
}

/// The argument with that keyword, or the first.
fn argument<'a>(component: &'a Component, keyword: Option<&str>) -> Option<&'a Expr> {
    let Kind::Call(_, args) = &component.call.kind else { return None };
    args.iter().find(|arg| arg.keyword.as_ref().map(|name| name.text.as_str()) == keyword).map(|arg| &arg.value)
}
