//! One component: its data, its distribution, its divisor, and the numbers put in.

use super::symbols::literal;
use super::{Figure, Working, Writer, label_or_name};
use crate::gum::{Basis, Component, End, Input, Shape};
use crate::quantity::Decimal;
use crate::syntax::{Expr, Kind, Literal};
use crate::typeset::{Line, Math, Style};

/// u before the number of its occurrences is counted in: its formula, if it needs one, and its working.
pub type Quotient = (Option<Math>, Working);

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
        let (mut formula, mut working) = match &component.basis {
            Basis::Negligible(why) => {
                let why = why.get(self.lang).trim().trim_end_matches(['.', '。']);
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
            Basis::Pooled { series, mean_of, .. } => {
                let symbol = self.pooled(std::mem::take(&mut lead), input, component, series);
                self.mean_of(&mut lead, symbol, self.size(input, component, series.deviations.len() == 1), *mean_of)
            }
            Basis::Anova(anova) => self.anova(&mut lead, input, component, anova),
            Basis::WeightedMean(data) => self.weighted_mean(&mut lead, input, component, data),
            Basis::Fit => self.fitted(&mut lead, input, component),
            Basis::Standard | Basis::Expanded | Basis::HalfWidth | Basis::Resolution => {
                self.type_b(&mut lead, input, component)
            }
        };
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

    pub(super) fn size(&self, input: &Input, component: &Component, is_given: bool) -> Figure {
        let (size, unit) = (component.size, &input.unit);
        if is_given { as_written(self.given(size, unit), argument(component, None)) } else { self.figure(size, unit) }
    }

    fn type_b(&self, lead: &mut Vec<Line>, input: &Input, component: &Component) -> Quotient {
        if let Some((sentence, quotient)) = self.shaped(input, component) {
            lead.push(sentence);
            return quotient;
        }
        let (size, k) = (self.size(input, component, true), Math::variable("k"));
        let stated = |symbol: Math, figure| Line::from(self.stated(symbol, input, component, figure));
        let root = |number| (Math::integer(number).root(), Working::whole(number).root());
        let divisor = Figure::given(self.graph.value(component.divisor));
        let (divisor_math, divisor) = match (&component.basis, component.shape) {
            (Basis::Standard, _) => {
                lead.push(self.say("report-standard", &[("size", stated(Math::variable("u"), size))]));
                return (None, size.into());
            }
            (_, shape) if shape.is_rectangular() => root(3),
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
    pub(super) fn stated(&self, symbol: Math, input: &Input, component: &Component, size: Figure) -> Math {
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
pub fn as_written(figure: Figure, written: Option<&Expr>) -> Figure {
    written.and_then(literal).map_or(figure, |number| figure.written(number))
}

/// The argument with that keyword, or the first.
pub fn argument<'a>(component: &'a Component, keyword: Option<&str>) -> Option<&'a Expr> {
    let Kind::Call(_, args) = &component.call.kind else { return None };
    args.iter().find(|arg| arg.keyword.as_ref().map(|name| name.text.as_str()) == keyword).map(|arg| &arg.value)
}
