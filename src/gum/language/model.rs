//! The measurement model: its equations in their order of evaluation, and quantities of earlier budgets.

use rustc_hash::{FxHashMap, FxHashSet};

use super::scope::{BudgetScope, Part};
use crate::base::{Diagnostic, Fallible, Message, dependency_order};
use crate::expr::{Label, Symbol};
use crate::gum::case::Member;
use crate::gum::{Case, Correlation, End, Evaluation, Input, Quantity};
use crate::spec::{Budget, Context, Value, cycle_error};
use crate::syntax::{Equation, Name, Scalar};

impl Evaluation {
    pub(in crate::gum) fn add_model(&mut self, case: &mut Case, budget: &Budget) -> Option<()> {
        let budget_span = self.file.budgets[case.budget].0.span;
        let uses = uses(&budget.model);
        self.refuse_names_as_units(&budget.model)?;
        let order = match dependency_order(&uses) {
            Ok(order) if order.is_empty() => Err(Diagnostic::error("model", Message::new("model-empty"))
                .at(budget_span)
                .help(Message::new("model-empty-help"))),
            Ok(order) => Ok(order),
            Err(cycle) => {
                Err(cycle_error(cycle.iter().map(|&i| (&*budget.model[i].name.text, budget.model[i].name.span))))
            }
        };
        let mut failed = vec![false; uses.len()];
        let mut earlier = Vec::new();
        for i in self.context.faults.take(order)? {
            let equation = &budget.model[i];
            let is_result = equation.unit.is_some() || i + 1 == uses.len();
            let define = |scope: &mut BudgetScope, context: &mut Context| {
                let (key, value) = scope.define(context, equation)?;
                earlier.append(&mut scope.met.budgets);
                let Name { text: name, span } = equation.name.clone();
                Ok(Quantity { name, span, equation: Some(i), key, value, is_result })
            };
            let possible = !uses[i].iter().any(|&used| failed[used]);
            match possible.then(|| self.within(case, Part::Model(None), define)).flatten() {
                Some(quantity) => {
                    case.names.insert(quantity.name.clone(), Member::Quantity(case.quantities.len()));
                    case.quantities.push(quantity);
                }
                None => failed[i] = true,
            }
        }
        if failed.contains(&true) {
            return None;
        }
        for (name, _) in budget.quantities.iter() {
            if !matches!(case.names.get(&name.text), Some(Member::Quantity(_))) {
                let error =
                    Diagnostic::error("unknown_name", Message::new("quantity-undefined").with("name", &name.text));
                self.context
                    .faults
                    .push(error.at(name.span).suggest(&name.text, case.quantities.iter().map(|q| &*q.name)));
            }
        }
        earlier.sort_unstable();
        earlier.dedup();
        for earlier in earlier.into_iter().map(|index| &self.library.cases[index]) {
            let cost = 10 * earlier.inputs.len() + earlier.correlations.len().pow(2) / 100;
            let spent = self.context.spend(cost, budget_span);
            self.context.faults.take(spent)?;
            import(case, earlier);
        }
        Some(())
    }

    /// A unit that holds the name of a quantity hides its use, so this cannot wait for the order of evaluation.
    fn refuse_names_as_units(&mut self, model: &[Equation]) -> Option<()> {
        let names: FxHashSet<&str> = model.iter().map(|equation| &*equation.name.text).collect();
        let mut checked = Ok(());
        for equation in model {
            let is_other = |name: &str| name != equation.name.text && names.contains(name);
            equation.value.walk(&mut |part| {
                if let (Some(unit), Ok(())) = (part.unit(), &checked) {
                    checked = self.context.require_unambiguous(unit, part.span, &is_other);
                }
            });
        }
        self.context.faults.take(checked)
    }

    /// Warns of each result whose U its rounding lowers too far.
    pub(in crate::gum) fn check_rounding(&mut self, case: &Case) {
        for result in &case.results {
            let expanded = result.number(&self.context.graph, result.expanded);
            let warning = result.rounding.warning(&result.name, expanded, &result.value.unit);
            warning.into_iter().for_each(|warning| self.context.faults.push(warning.at(result.span)));
        }
    }

    /// Warns of each input of the budget's own that no result depends on.
    pub(in crate::gum) fn check_use(&mut self, case: &Case, budget: &Budget) {
        let graph = &self.context.graph;
        let results = case.results.iter().flat_map(|result| result.propagation.terms.iter().map(|term| term.input));
        let mut used: FxHashSet<usize> = results.collect();
        if used.len() == case.inputs.len() {
            return;
        }
        // An exact input may be there only to size a component or the limit.
        let sizes = case.inputs.iter().map(|input| input.u).chain(case.limit.map(|limit| limit.0));
        let sizing = graph.cone(&sizes.collect::<Vec<_>>(), |id| graph.node(id).varies);
        let sizing = sizing.iter().filter_map(|id| case.input_at.get(id));
        used.extend(sizing.filter(|&&i| case.inputs[i].components.is_empty()));
        for (_, input) in case.inputs.iter().enumerate().take(budget.inputs.len()).filter(|(i, _)| !used.contains(i)) {
            let swallowing = budget.model.iter().find_map(|equation| equation.value.unit_naming(&input.name));
            let help = match swallowing {
                Some(unit) => Message::new("unused-input-unit").with("unit", unit.text()).with("input", &*input.name),
                None => Message::new("unused-input-help"),
            };
            let message = Message::new("unused-input").with("input", &*input.name);
            self.context.faults.push(Diagnostic::warning("unused_input", message).at(input.span).help(help));
        }
    }
}

/// For each equation, the others that it uses.
fn uses(model: &[Equation]) -> Vec<Vec<usize>> {
    let places: FxHashMap<&str, usize> = model.iter().enumerate().rev().map(|(i, e)| (&*e.name.text, i)).collect();
    let of = |equation: &Equation| {
        let own = equation.solve().map(|_| equation.name.text.as_str());
        let mut used = Vec::new();
        equation.value.walk(&mut |part| {
            used.extend(part.as_name().filter(|name| Some(*name) != own).and_then(|name| places.get(name)))
        });
        used
    };
    model.iter().map(of).collect()
}

/// Takes over the inputs and correlations of an earlier budget, so that what is shared stays correlated.
fn import(case: &mut Case, earlier: &Case) {
    let mut place = |input: &Input| {
        case.input_at.get(&input.node).copied().unwrap_or_else(|| {
            let name = if input.imported { input.name.clone() } else { format!("{}.{}", earlier.name, input.name) };
            case.add_input(Input { name, imported: true, ..input.clone() })
        })
    };
    let places: Vec<usize> = earlier.inputs.iter().map(&mut place).collect();
    for correlation in &earlier.correlations {
        let ends = correlation.ends.map(|end| End { input: places[end.input], ..end });
        if !case.correlations.iter().any(|known| known.span == correlation.span && known.ends == ends) {
            case.correlations.push(Correlation { ends, ..correlation.clone() });
        }
    }
}

impl BudgetScope<'_> {
    fn define(&mut self, context: &mut Context, equation: &Equation) -> Fallible<(Symbol, Value)> {
        let Name { text: name, span } = &equation.name;
        self.require_free(context, &Scalar::verbatim(name, *span))?;
        let key = context.graph.symbol(Label::Quantity { budget: Some(self.case.name.clone()), name: name.clone() });
        Ok((key, context.equation(equation, key, self)?))
    }
}
