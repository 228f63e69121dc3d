//! The budget of one point as plain numbers, from which a reader of the raw record can work out U again.

use super::binding::Replacement;
use crate::base::{Message, Text};
use crate::expr::Graph;
use crate::gum::{Basis, Case, Component, End, Evaluation, Input, Outcome};
use crate::quantity::{Unit, brief};

/// One input quantity.
#[derive(Clone, Debug)]
pub struct BudgetLine {
    pub name: String,
    pub unit: Unit,
    pub value: f64,
    /// Whether the value is the budget's own, not the record's. A correction of zero is neither.
    pub is_example: bool,
    /// In the unit of the result, divided by that of the input.
    pub sensitivity: f64,
    pub components: Vec<ComponentLine>,
}

#[derive(Clone, Debug)]
pub struct ComponentLine {
    pub name: String,
    pub label: Option<Text>,
    /// `None` for type A.
    pub distribution: Option<Message>,
    /// In the unit of the input.
    pub u: f64,
    pub dof: f64,
    /// Whether it rests on readings of the budget's own.
    pub is_example: bool,
}

impl BudgetLine {
    pub(super) fn examples(&self) -> impl Iterator<Item = String> {
        let value = self.is_example.then(|| format!("{} = {}", self.name, self.unit.after(brief(self.value, 10))));
        let series = self.components.iter().filter(|component| component.is_example);
        value.into_iter().chain(series.map(|component| format!("{}.{}", self.name, component.name)))
    }
}

pub fn lines(
    evaluation: &Evaluation,
    case: &Case,
    outcome: &Outcome,
    unit: &Unit,
    replaced: &[Replacement],
) -> Vec<BudgetLine> {
    let graph = evaluation.graph();
    let is_replaced = |key: &str| replaced.iter().any(|replacement| replacement.0.text == key);
    let key = |input: &Input, component: &Component| match evaluation.budget(case).is_table() {
        true => input.name.clone(),
        false => format!("{}.{}", input.name, component.name),
    };
    let component = |input: &Input, component: &Component| ComponentLine {
        name: component.name.clone(),
        label: component.label.clone(),
        distribution: (!component.basis.is_type_a()).then(|| component.shape.name()),
        u: input.unit.express(graph.value(component.u)),
        dof: graph.value(component.dof),
        is_example: component.basis.is_type_a() && !is_replaced(&key(input, component)),
    };
    let has_recorded_value = |input: &Input| {
        let takes_mean = evaluation.budget(case).inputs.get(&input.name).is_some_and(|written| written.value.is_none());
        let mut series = input.components.iter().filter(|component| matches!(component.basis, Basis::Readings { .. }));
        let is_derived = graph.node(graph.node(input.node).args[0]).varies;
        is_replaced(&input.name)
            || is_derived
            || takes_mean && series.any(|component| is_replaced(&key(input, component)))
    };
    let line = |term: &crate::gum::Term| {
        let input = &case.inputs[term.input];
        let value = input.unit.express(graph.value(input.node));
        let counted = input.kept().map(|kept| kept.1).filter(|own| !matches!(own.basis, Basis::Negligible(_)));
        BudgetLine {
            name: input.name.clone(),
            unit: input.unit.clone(),
            value,
            is_example: value != 0.0 && outcome.has_value && !has_recorded_value(input),
            sensitivity: unit.express(input.unit.to_si(graph.value(term.c))),
            components: counted.map(|own| component(input, own)).collect(),
        }
    };
    outcome.propagation.terms.iter().map(line).collect()
}

pub fn correlations(graph: &Graph, case: &Case) -> Vec<(String, String, f64)> {
    let name = |end: &End| {
        let input = &case.inputs[end.input];
        end.component.map_or_else(|| input.name.clone(), |i| format!("{}.{}", input.name, input.components[i].name))
    };
    case.correlations.iter().map(|own| (name(&own.ends[0]), name(&own.ends[1]), graph.value(own.r))).collect()
}
