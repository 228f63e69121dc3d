//! The components that come from a fit: its parameters, and readings that scatter as its data do.

use super::{polynomial_symbol, residual_s, weighted};
use crate::gum::{Component, Fit, Input, Weighting};
use crate::report::appendix::component::{Quotient, argument};
use crate::report::appendix::symbols::{indexed, sum_to};
use crate::report::appendix::{Figure, Working, Writer};
use crate::typeset::{Line, Math};

fn sum(fit: &Fit, term: Math) -> Math {
    sum_to(Math::variable("n"), weighted(fit, term))
}

/// What the uncertainty of a datum of weight 1 is multiplied by to give that of a line's intercept.
fn intercept_factor(fit: &Fit) -> Math {
    let mean = Math::Bar(Math::variable("x").into());
    let lever = fit.origin.into_iter().fold(mean, |mean, _| mean.then('−', Math::variable("x").sub(Math::integer(0))));
    Math::integer(1).over(total_weight(fit)).then('+', lever.squared().over(squares(fit, 1))).root()
}

fn total_weight(fit: &Fit) -> Math {
    match fit.misfit().weights.weighting {
        Weighting::Equal => Math::variable("n"),
        _ => sum(fit, Math::EMPTY),
    }
}

/// Σ wᵢ·Pⱼ²(xᵢ), in the usual words for the first two polynomials.
fn squares(fit: &Fit, degree: usize) -> Math {
    let x = indexed("x", "i");
    let term = match (degree, fit.fixed, fit.origin) {
        (0, ..) => return total_weight(fit),
        (1, None, _) => x.then('−', Math::Bar(Math::variable("x").into())).squared(),
        (1, _, None) => x.squared(),
        (1, ..) => x.then('−', Math::variable("x").sub(Math::integer(0))).squared(),
        _ => polynomial_symbol(fit, degree).squared().of(x),
    };
    sum(fit, term)
}

impl Writer<'_> {
    pub(in crate::report::appendix) fn fitted(
        &self,
        lead: &mut Vec<Line>,
        input: &Input,
        component: &Component,
    ) -> Quotient {
        let place = |fit: &Fit| fit.inputs.iter().position(|&node| node == input.node);
        match self.fits().find_map(|fit| Some((fit, place(fit)?))) {
            Some((fit, j)) => self.parameter(lead, input, component, fit, fit.lowest() + j),
            None => self.scatter(lead, input, component),
        }
    }

    fn parameter(
        &self,
        lead: &mut Vec<Line>,
        input: &Input,
        component: &Component,
        fit: &Fit,
        degree: usize,
    ) -> Quotient {
        let is_intercept = degree == 0 && fit.has_plain_inputs(self.graph);
        if fit.misfit().weights.known_u().is_some() {
            lead.push(self.say("report-parameter-known", &[]));
            let formula =
                if is_intercept { intercept_factor(fit) } else { Math::integer(1).over(squares(fit, degree).root()) };
            return (fit.u_x.is_none().then_some(formula), self.given(component.u, &input.unit).into());
        }
        let s = self.figure(component.size, &fit.s.unit);
        lead.push(self.say("report-parameter", &[("s", residual_s().then('=', self.quantity(s, &fit.s.unit)).into())]));
        let divisor = fit.x_unit_to(degree).express(self.graph.value(component.divisor));
        match is_intercept {
            true => (Some(residual_s() + intercept_factor(fit)), Working::from(s) * Figure::computed(1.0 / divisor)),
            false => {
                (Some(residual_s().over(squares(fit, degree).root())), Working::from(s) / Figure::computed(divisor))
            }
        }
    }

    fn scatter(&self, lead: &mut Vec<Line>, input: &Input, component: &Component) -> Quotient {
        let s = self.figure(component.size, &input.unit);
        lead.push(self.say("report-scatter", &[("s", residual_s().then('=', self.quantity(s, &input.unit)).into())]));
        let divisor = self.graph.value(component.divisor);
        if argument(component, Some("weight")).is_none() {
            return self.mean_of(lead, residual_s(), s, (divisor * divisor).round() as u32);
        }
        let (symbol, weight) = (Math::variable("w"), Figure::given(divisor * divisor));
        lead.push(
            self.say("report-scatter-weight", &[("weight", symbol.clone().then('=', self.sheet.show(weight)).into())]),
        );
        (Some(residual_s().over(symbol.root())), Working::from(s) / Working::from(weight).root())
    }
}
