//! Evaluated budgets.

use serde::Serialize;

use super::simulation::MonteCarlo;
use super::{FORMAT, Problem, finite};
use crate::base::Lang;
use crate::expr::Graph;
use crate::gum::{self, Case, Outcome, Term};

/// The budgets of one file.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Evaluation {
    format: u32,
    /// The name under which the file was loaded.
    pub file: String,
    /// In the order of the file. A budget with calibration points appears once for each.
    pub budgets: Vec<Budget>,
    /// Those that the file does not silence.
    pub warnings: Vec<Problem>,
}

/// One budget, at one calibration point if it has any.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Budget {
    /// Its key in the file.
    pub name: String,
    /// Its title in the chosen language, if it has one.
    pub title: Option<String>,
    /// Counted from 1.
    pub point: Option<usize>,
    /// In the order of the model's equations.
    pub results: Vec<Measurand>,
    /// Between the results, where there are several.
    pub correlations: Vec<Correlation>,
}

/// A result with its uncertainty. Numbers are unrounded and in `unit`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Measurand {
    /// As the model names it.
    pub name: String,
    /// Empty for a plain number.
    pub unit: String,
    /// The estimate.
    pub value: f64,
    /// False for a table of sources that states no value. `value` is then 0, or 100 % if its rows are relative.
    pub has_value: bool,
    /// The combined standard uncertainty; with `order: 2`, the second-order terms are in it.
    pub u: f64,
    /// The effective degrees of freedom; `None` if infinite or undefined.
    pub dof: Option<f64>,
    /// The coverage factor.
    pub k: f64,
    /// The coverage probability, if the budget gives one.
    pub p: Option<f64>,
    /// The expanded uncertainty, U.
    #[serde(rename = "U")]
    pub expanded: f64,
    /// The value and U as a certificate gives them.
    pub reported: Reported,
    /// The inputs that it depends on.
    pub inputs: Vec<Input>,
    /// What each correlation adds to u².
    pub covariances: Vec<VarianceTerm>,
    /// What each pair of inputs adds to u² at second order; empty without `order: 2`.
    pub second_order: Vec<VarianceTerm>,
    /// Its figures by Monte Carlo; only [`crate::Specification::simulate`] gives them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub monte_carlo: Option<MonteCarlo>,
}

/// A result rounded by its budget's rule, in positional notation.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Reported {
    /// Rounded to the last place of U.
    pub value: String,
    /// U.
    #[serde(rename = "U")]
    pub expanded: String,
}

/// An input's row in the budget of one result.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Input {
    /// `budget.name` for one that comes from an earlier budget.
    pub name: String,
    /// The unit of `value`, `u` and the components.
    pub unit: String,
    /// The estimate.
    pub value: f64,
    /// The standard uncertainty.
    pub u: f64,
    /// `None` if infinite.
    pub dof: Option<f64>,
    /// In the result's unit per the input's unit. `None` for an exact input by which the model has no derivative.
    pub sensitivity: Option<f64>,
    /// The sensitivity coefficient as a formula.
    pub formula: String,
    /// |c|·u, in the result's unit.
    pub contribution: f64,
    /// The contribution squared, as a fraction of the result's u²; `None` if that is zero.
    pub variance_share: Option<f64>,
    /// In the order of the file.
    pub components: Vec<Component>,
}

/// A component of an input's uncertainty.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Component {
    /// Its key in the file.
    pub name: String,
    /// The standard uncertainty, in the input's unit.
    pub u: f64,
    /// `None` if infinite.
    pub dof: Option<f64>,
    /// Left out by `combine: larger`.
    pub dropped: bool,
}

/// A term of a result's variance that belongs to two inputs.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct VarianceTerm {
    /// Inputs or components.
    pub between: [String; 2],
    /// Their correlation coefficient; `None` for a second-order term.
    pub r: Option<f64>,
    /// In the result's unit, squared. It may be negative.
    pub variance: f64,
    /// As a fraction of the result's u²; `None` if that is zero.
    pub variance_share: Option<f64>,
}

/// The correlation of two results.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Correlation {
    /// Their names.
    pub between: [String; 2],
    /// The correlation coefficient.
    pub r: f64,
    /// The same from the trials; only [`crate::Specification::simulate`] gives it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub monte_carlo_r: Option<f64>,
}

impl Evaluation {
    pub(crate) fn new(evaluation: &gum::Evaluation, lang: Lang) -> Self {
        Self {
            format: FORMAT,
            file: evaluation.source.name.clone(),
            budgets: evaluation.cases().map(|case| Budget::new(evaluation, case, lang)).collect(),
            warnings: Problem::all(&evaluation.warnings, &evaluation.source, lang),
        }
    }
}

impl Budget {
    fn new(evaluation: &gum::Evaluation, case: &Case, lang: Lang) -> Self {
        let graph = evaluation.graph();
        let correlation = |&(a, b, r): &(usize, usize, _)| Correlation {
            between: [a, b].map(|i| case.results[i].name.clone()),
            r: graph.value(r).clamp(-1.0, 1.0),
            monte_carlo_r: None,
        };
        Self {
            name: case.name.to_string(),
            title: evaluation.budget(case).title.as_ref().map(|title| title.get(lang).to_owned()),
            point: case.point.map(|point| point + 1),
            results: case.results.iter().map(|result| Measurand::new(graph, case, result)).collect(),
            correlations: case.result_correlations.iter().map(correlation).collect(),
        }
    }
}

impl Measurand {
    pub(crate) fn new(graph: &Graph, case: &Case, result: &Outcome) -> Self {
        let unit = &result.value.unit;
        let term = |between, r, variance| {
            let variance = graph.value(variance);
            let variance_share = result.share(graph, variance);
            VarianceTerm { between, r, variance: unit.express(unit.express(variance)), variance_share }
        };
        let covariances = result.propagation.covariances.iter().map(|&(place, variance)| {
            let correlation = &case.correlations[place];
            term(correlation.ends.map(|end| case.name_of(end)), Some(graph.value(correlation.r)), variance)
        });
        let second_order = result.second_order.iter().flatten();
        let second_order =
            second_order.map(|(pair, variance)| term(pair.map(|i| case.inputs[i].name.clone()), None, *variance));
        let (value, expanded) = result.reported(graph);
        Self {
            name: result.name.clone(),
            unit: unit.text().to_owned(),
            value: result.value.number(graph) + 0.0,
            has_value: result.has_value,
            u: result.number(graph, result.u),
            dof: result.dof(graph).and_then(finite),
            k: graph.value(result.k),
            p: result.p,
            expanded: result.number(graph, result.expanded),
            reported: Reported { value: value.to_string(), expanded: expanded.to_string() },
            inputs: result.propagation.terms.iter().map(|term| Input::new(graph, case, result, term)).collect(),
            covariances: covariances.collect(),
            second_order: second_order.collect(),
            monte_carlo: None,
        }
    }
}

impl Input {
    fn new(graph: &Graph, case: &Case, result: &Outcome, term: &Term) -> Self {
        let input = &case.inputs[term.input];
        let number = |figure| input.unit.express(graph.value(figure));
        let component = |component: &gum::Component| Component {
            name: component.name.clone(),
            u: number(component.u),
            dof: finite(graph.value(component.dof)),
            dropped: component.dropped,
        };
        Self {
            name: input.name.clone(),
            unit: input.unit.text().to_owned(),
            value: number(input.node),
            u: number(input.u),
            dof: finite(graph.value(input.dof)),
            sensitivity: finite(result.value.unit.per(&input.unit).express(graph.value(term.c))),
            formula: result.formula(graph, case, term, usize::MAX),
            contribution: result.number(graph, term.contribution),
            variance_share: result.share(graph, graph.value(term.contribution) * graph.value(term.contribution)),
            components: input.components.iter().map(component).collect(),
        }
    }
}
