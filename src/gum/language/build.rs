//! Builds one case: the inputs' values, the model, the components, the correlations, the results.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::call::Call;
use super::error;
use super::scope::{BudgetScope, Met, Part};
use crate::base::{Diagnostic, Fallible, Message};
use crate::expr::Label;
use crate::gum::{Case, Component, Evaluation, Input};
use crate::quantity::Unit;
use crate::spec::{self, Budget, Combine, Context, Value, dimension_error};
use crate::syntax::{self, Expr, Kind, Scalar};

/// What a calibration point replaces: `x` or `x.component`, each with its expression.
pub type Replacements<'a> = &'a [(Scalar, Arc<Expr>)];

/// An input's expressions, after a point's replacements.
struct Declared<'a> {
    name: &'a Scalar,
    written: &'a spec::Input,
    value: Option<&'a Expr>,
    components: Vec<&'a Arc<Expr>>,
}

impl Evaluation {
    /// Runs `work` with the names of a case in scope. An error is kept, and gives `None`.
    pub(in crate::gum) fn within<T>(
        &mut self,
        case: &Case,
        part: Part,
        work: impl FnOnce(&mut BudgetScope, &mut Context) -> Fallible<T>,
    ) -> Option<T> {
        let Self { library, propagations, context, .. } = self;
        if context.faults.is_full() {
            return context.faults.take(Err(Diagnostic::already_reported()));
        }
        let result = work(&mut BudgetScope { case, library, propagations, part, met: Met::default() }, context);
        context.faults.take(result.map_err(|error| match case.point {
            Some(point) if error.code == "domain" => {
                error.help(Message::new("happens-at-point").with("point", point + 1))
            }
            _ => error,
        }))
    }

    /// Evaluates the budget at `index` with some of its expressions replaced. `None` after errors.
    pub fn build_case(
        &mut self,
        index: usize,
        point: Option<usize>,
        replacements: Replacements,
        second_order: bool,
    ) -> Option<Case> {
        let file = self.file.clone();
        let (name, budget) = &file.budgets[index];
        self.serial += 1;
        let mut case =
            Case { serial: self.serial, budget: index, name: name.text.as_str().into(), point, ..Case::default() };
        let failures = self.context.faults.failures();
        let sound = |evaluation: &Self| (evaluation.context.faults.failures() == failures).then_some(());

        let declared = self.context.faults.take(declare(budget, replacements))?;
        for declared in &declared {
            let input = self.within(&case, Part::Value, |scope, context| match declared.components[..] {
                [call] if budget.is_table() => scope.source(context, budget, declared.name, call),
                _ => scope.input(context, declared),
            });
            if let Some(input) = input {
                case.add_input(input);
            }
        }
        self.add_fits(&mut case, budget);
        sound(self)?;
        let model = self.add_model(&mut case, budget);
        for (i, declared) in declared.iter().enumerate() {
            self.add_components(&mut case, i, declared, model.is_some());
        }
        sound(self)?;
        self.add_correlations(&mut case, budget)?;
        self.add_results(&mut case, budget, second_order || budget.order.is_some_and(|order| order.0 == 2))?;
        Some(case)
    }

    fn add_components(&mut self, case: &mut Case, i: usize, declared: &Declared, has_model: bool) {
        let input = &case.inputs[i];
        let own = Value { node: input.node, unit: input.unit.clone() };
        let is_table = self.budget(case).is_table();
        let mut components = Vec::with_capacity(declared.components.len());
        for ((name, written), expr) in declared.written.components.iter().zip(&declared.components) {
            let component = self.within(case, Part::Component(Some(own.clone())), |scope, context| {
                if is_table {
                    scope.part = Part::Component(scope.stated_value());
                }
                // A name that the model would have defined is no further fault.
                let excused = |error: &Diagnostic| !has_model && error.code == "unknown_name";
                scope
                    .component(context, input, name, expr)
                    .map_err(|e| if excused(&e) { Diagnostic::already_reported() } else { e })
            });
            components.extend(component.map(|component| Component { label: written.label.clone(), ..component }));
        }
        case.inputs[i].set_components(&mut self.context.graph, components);
    }
}

fn declare<'a>(budget: &'a Budget, replacements: Replacements<'a>) -> Fallible<Vec<Declared<'a>>> {
    let as_written = |(name, written): &'a (Scalar, spec::Input)| Declared {
        name,
        written,
        value: written.value.as_deref(),
        components: written.components.iter().map(|(_, component)| &component.is).collect(),
    };
    let mut declared: Vec<Declared> = budget.inputs.iter().map(as_written).collect();
    if replacements.is_empty() {
        return Ok(declared);
    }
    let places: FxHashMap<&str, usize> = budget.inputs.names().zip(0..).collect();
    for (key, expr) in replacements {
        let (name, component) = key.text.split_once('.').map_or((key.text.as_str(), None), |(x, c)| (x, Some(c)));
        let unknown =
            |what| Diagnostic::error("unknown_name", Message::new(what).with("name", &*key.text)).at(key.span);
        let place = places.get(name).ok_or_else(|| unknown("point-not-input").suggest(name, budget.inputs.names()))?;
        let input = &mut declared[*place];
        // A source has no value to replace, and one component, of its own name.
        let Some(component) = component.or(budget.sources.get(name).map(|_| name)) else {
            input.value = Some(expr);
            continue;
        };
        let names = || input.written.components.names();
        let place = names().position(|known| known == component);
        input.components[place.ok_or_else(|| unknown("point-not-component").suggest(component, names()))?] = expr;
    }
    Ok(declared)
}

impl BudgetScope<'_> {
    /// Checks that a key is a name, and one that nothing else has.
    pub(in crate::gum) fn require_free(&self, context: &Context, name: &Scalar) -> Fallible<()> {
        syntax::name(name)?;
        if !context.is_constant(&name.text) && !self.case.names.contains_key(&name.text) {
            return Ok(());
        }
        let what = if context.is_constant(&name.text) { "name-is-constant" } else { "name-is-defined" };
        Err(Diagnostic::error("repeated_name", Message::new(what).with("name", &*name.text))
            .at(name.span)
            .help(Message::new("one-definition-help")))
    }

    fn input(&mut self, context: &mut Context, declared: &Declared) -> Fallible<Input> {
        let Declared { name, written, .. } = declared;
        self.require_free(context, name)?;
        context.spend(4, name.span)?;
        let budget = &self.case.name;
        let input = if let Some(expr) = declared.value {
            let value = context.value(expr, self)?;
            if declared.components.is_empty() && context.graph.node(value.node).varies {
                return Err(error("name", "exact-loses", expr.span).help(Message::new("exact-loses-help")));
            }
            let unit = self.unit_of(context, declared, expr, value.unit)?;
            let averaged = match &expr.kind {
                Kind::Call(mean, args) if mean.text == "mean" => context.list(&args[0].value, self).ok(),
                _ => None,
            };
            let input = Input::exact(&mut context.graph, budget, name.text.clone(), name.span, |_, _| value.node, unit);
            Input { averaged: averaged.map(|list| (list.0, expr.span)), ..input }
        } else {
            let calls = declared.components.iter().map(|expr| Call::of(expr)).collect::<Fallible<Vec<Call>>>()?;
            let readings: Vec<&Call> = calls.iter().filter(|call| call.has_mean()).collect();
            let [call] = readings[..] else {
                return Err(Diagnostic::error(
                    "missing_value",
                    Message::new("input-without-value").with("name", &*name.text),
                )
                .at(name.span)
                .help(Message::new("input-without-value-help")));
            };
            let key = context.graph.symbol(Label::Quantity { budget: Some(budget.clone()), name: name.text.clone() });
            let mean = self.mean_of_data(context, call, key)?;
            Input::exact(&mut context.graph, budget, name.text.clone(), name.span, |_, _| mean.node, mean.unit)
        };
        Ok(Input { label: written.label.clone(), combine: written.combine.unwrap_or(Combine::Rss), ..input })
    }

    /// The unit of a value, which at a point must be of the kind that the budget gives the input.
    fn unit_of(&mut self, context: &mut Context, declared: &Declared, expr: &Expr, unit: Unit) -> Fallible<Unit> {
        let Some(original) = declared.written.value.as_deref().filter(|original| !std::ptr::eq(*original, expr)) else {
            return Ok(unit);
        };
        match context.value(original, self) {
            Ok(usual) if usual.unit.dimension != unit.dimension => {
                Err(dimension_error(Message::new("point-differs"), (&usual.unit, original.span), (&unit, expr.span)))
            }
            _ => Ok(unit),
        }
    }
}
