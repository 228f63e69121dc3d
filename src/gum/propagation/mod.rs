//! The law of propagation of uncertainty (JCGM 100 5.1.2, 5.2.2).

pub(super) mod cancellation;

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{Case, End, Fit, Input};
use crate::base::{Diagnostic, Fallible, Message, Span};
use crate::expr::{Function, Gradient, Graph, Id, Op, Role, Symbol};
use crate::spec::Context;

/// First-order propagation to one quantity.
#[derive(Clone, Debug)]
pub struct Propagation {
    key: Symbol,
    gradient: Gradient,
    /// One for each input that the quantity depends on, in the order of the inputs.
    pub terms: Vec<Term>,
    /// The place of a correlation in its case, and its term of the variance: 2·c₁·c₂·u₁·u₂·r.
    pub covariances: Vec<(usize, Id)>,
    pub u: Id,
    /// `None` where a stated correlation leaves them undefined.
    pub dof: Option<Id>,
    /// The (uᵢ, νᵢ) that the effective degrees of freedom are made of.
    pub dof_parts: Vec<(Id, Id)>,
}

#[derive(Clone, Debug)]
pub struct Term {
    pub input: usize,
    /// Not finite only for an exact input.
    pub c: Id,
    /// |c|·u
    pub contribution: Id,
    /// The model has a corner here, as √(a² + b²) has at zero, and c is the mean of the slopes on its sides.
    pub at_corner: bool,
}

/// Propagations by case and quantity, each made once.
#[derive(Clone, Debug, Default)]
pub(super) struct Propagations(FxHashMap<(usize, Id), Arc<Propagation>>);

impl Propagations {
    pub fn of(
        &mut self,
        context: &mut Context,
        case: &Case,
        y: Id,
        key: Symbol,
        span: Span,
    ) -> Fallible<Arc<Propagation>> {
        if let Some(known) = self.0.get(&(case.serial, y)) {
            return Ok(known.clone());
        }
        let propagation = Arc::new(Propagation::new(context, case, y, key)?);
        context.spend(propagation.gradient.len() + case.correlations.len(), span)?;
        if !context.graph.value(propagation.u).is_finite() {
            return Err(Diagnostic::error("domain", Message::new("uncertainty-too-large")).at(span));
        }
        self.0.insert((case.serial, y), propagation.clone());
        Ok(propagation)
    }
}

impl Propagation {
    fn new(context: &mut Context, case: &Case, y: Id, key: Symbol) -> Fallible<Self> {
        let gradient = context.graph.gradient(y);
        let mut inputs: Vec<usize> = gradient.keys().filter_map(|id| case.input_at.get(id).copied()).collect();
        inputs.sort_unstable();
        let (terms, covariances, dof_parts) = Default::default();
        // A slope by differences walks the whole model again.
        let is_undefined =
            |x: &&Input| !context.graph.value(gradient[&x.node]).is_finite() && context.graph.value(x.u) > 0.0;
        let undefined: Vec<&Input> = inputs.iter().map(|&i| &case.inputs[i]).filter(is_undefined).collect();
        if let Some(first) = undefined.first() {
            context.spend(4 * undefined.len() * gradient.len(), first.span)?;
        }
        let graph = &mut context.graph;
        let mut this = Self { key, gradient, terms, covariances, u: y, dof: None, dof_parts };
        for i in inputs {
            let input = &case.inputs[i];
            let undefined = !graph.value(this.gradient[&input.node]).is_finite();
            let is_exact = graph.value(input.u) == 0.0;
            let mut at_corner = false;
            if undefined && !is_exact {
                let slope;
                (slope, at_corner) = numerical_slope(graph, y, input)?;
                this.gradient.insert(input.node, graph.number(slope));
            }
            let c = this.sensitivity(graph, input.node, input.key);
            let contribution =
                if undefined && is_exact { graph.number(0.0) } else { this.contribution(graph, c, input.u, input.key) };
            this.terms.push(Term { input: i, c, contribution, at_corner });
        }
        this.covariances = (0..case.correlations.len())
            .filter_map(|place| Some((place, this.covariance(graph, case, &this, place)?)))
            .collect();
        let u = this.combined(graph, case);
        this.u = graph.figure(Role::Uncertainty, (key, key), u);
        this.dof = this.effective_dof(graph, case).map(|dof| graph.figure(Role::Dof, (key, key), dof));
        Ok(this)
    }

    /// u_c, by equation 10 for independent inputs and by equation 16 for correlated ones.
    fn combined(&self, graph: &mut Graph, case: &Case) -> Id {
        let contributions: Vec<Id> = self.terms.iter().map(|term| term.contribution).collect();
        if self.covariances.is_empty() {
            return graph.fold(Op::Rss, &contributions);
        }
        let covariances: Vec<Id> = self.covariances.iter().map(|covariance| covariance.1).collect();
        let sum = variance(graph, &contributions, &covariances);
        let precise = cancellation::covariance(graph, case, [self, self], None);
        let sum = cancellation::restored(graph, sum, precise);
        root_of_variance(graph, sum)
    }

    /// The coefficient for an input or an intermediate quantity; zero if it has no part in this quantity.
    pub fn sensitivity(&self, graph: &mut Graph, x: Id, key: Symbol) -> Id {
        let derivative = self.gradient.get(&x).copied().unwrap_or_else(|| graph.number(0.0));
        graph.figure(Role::Sensitivity, (self.key, key), derivative)
    }

    /// The coefficient for a fit's coefficient of that power of x, where it is not an input itself.
    pub(super) fn sensitivity_to_coefficient(&self, graph: &mut Graph, fit: &Fit, power: usize, key: Symbol) -> Id {
        let zero = graph.number(0.0);
        let to_inputs: Vec<Id> = fit.inputs.iter().map(|b| self.gradient.get(b).copied().unwrap_or(zero)).collect();
        let derivative = fit.sensitivity(graph, power, &to_inputs);
        graph.figure(Role::Sensitivity, (self.key, key), derivative)
    }

    pub fn contribution(&self, graph: &mut Graph, c: Id, u: Id, key: Symbol) -> Id {
        let size = graph.call(Function::Abs, c);
        let product = graph.mul(size, u);
        graph.figure(Role::Contribution, (self.key, key), product)
    }

    pub fn depends_on(&self, x: Id) -> bool {
        self.gradient.contains_key(&x)
    }

    pub fn term(&self, input: usize) -> Option<&Term> {
        self.terms.binary_search_by_key(&input, |term| term.input).ok().map(|at| &self.terms[at])
    }

    /// c·u with its sign; `None` where that is no part of the sum.
    fn signed(&self, graph: &mut Graph, case: &Case, end: End) -> Option<Id> {
        let (u, _) = case.at(end).filter(|(u, _)| graph.value(*u) > 0.0)?;
        Some(graph.mul(self.term(end.input)?.c, u))
    }

    /// What one correlation adds to the covariance of this quantity and another, which may be the same.
    fn covariance(&self, graph: &mut Graph, case: &Case, other: &Self, place: usize) -> Option<Id> {
        let [a, b] = case.correlations[place].ends;
        let mut product = |mine, theirs| {
            let factors = [self.signed(graph, case, mine)?, other.signed(graph, case, theirs)?];
            Some(graph.push(Op::Mul, &factors))
        };
        let products: Vec<Id> = [product(a, b), product(b, a)].into_iter().flatten().collect();
        let sum = (!products.is_empty()).then(|| graph.fold(Op::Sum, &products))?;
        Some(graph.mul(case.correlations[place].r, sum))
    }

    /// The correlation coefficient of two quantities (JCGM 100 H.2.3, equation H.9); `None` if one of them is exact.
    pub fn correlation(&self, graph: &mut Graph, case: &Case, other: &Self) -> Option<Id> {
        let scale = Some(graph.mul(self.u, other.u)).filter(|&scale| graph.value(scale) > 0.0)?;
        let mut parts = Vec::new();
        for end in self.terms.iter().map(|term| End { input: term.input, component: None }) {
            let both = self.signed(graph, case, end).zip(other.signed(graph, case, end));
            parts.extend(both.map(|(mine, theirs)| graph.mul(mine, theirs)));
        }
        parts.extend((0..case.correlations.len()).filter_map(|place| self.covariance(graph, case, other, place)));
        let mut covariance = graph.fold(Op::Total, &parts);
        if !case.correlations.is_empty() {
            let precise = cancellation::covariance(graph, case, [self, other], None);
            covariance = cancellation::restored(graph, covariance, precise);
        }
        let r = graph.div(covariance, scale);
        Some(graph.figure(Role::Correlation, (self.key, other.key), r))
    }
}

/// The root of the squared contributions plus other terms of the variance.
pub(super) fn combine(graph: &mut Graph, contributions: &[Id], others: &[Id]) -> Id {
    if others.is_empty() {
        return graph.fold(Op::Rss, contributions);
    }
    let sum = variance(graph, contributions, others);
    root_of_variance(graph, sum)
}

pub(super) fn variance(graph: &mut Graph, contributions: &[Id], others: &[Id]) -> Id {
    let mut terms: Vec<Id> = contributions.iter().map(|&term| graph.powf(term, 2.0)).collect();
    terms.extend(others);
    graph.push(Op::Total, &terms)
}

/// The correlations are known to be possible, so a negative variance is rounding noise.
pub(super) fn root_of_variance(graph: &mut Graph, variance: Id) -> Id {
    let at_least_zero = [variance, graph.number(0.0)];
    let variance = graph.push(Op::Max, &at_least_zero);
    graph.call(Function::Sqrt, variance)
}

/// The slope by differences, for an uncertain input by which the chain rule gives 0 × ∞ or 0/0, and whether the
/// model has a corner there. Where it has no value on one side, there is no first-order answer.
fn numerical_slope(graph: &Graph, y: Id, input: &Input) -> Fallible<(f64, bool)> {
    let tape = graph.tape(&[y], |id| id == input.node);
    let x = graph.value(input.node);
    let step = (1e-4 * graph.value(input.u)).max(1e-7 * x.abs());
    let [left, right] = [-step, step].map(|step| (tape.value(&[x + step]) - graph.value(y)) / step);
    if (left + right).is_finite() {
        return Ok(((left + right) / 2.0, (left - right).abs() > 1e-3 * (left + right).abs()));
    }
    Err(Diagnostic::error("domain", Message::new("no-derivative").with("input", &*input.name))
        .at(input.span)
        .help(Message::new("no-derivative-help")))
}
