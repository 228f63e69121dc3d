//! A budget with the document's model, where every component belongs to one of its inputs.

mod choice;
mod form;
mod write;

use super::budget::Budget;
use super::page::Refused;
use super::spelling::{self, Names, conversion, loosely, unit};
use super::tree::Kind;
use crate::scan::outline::{Equation, Number, Term};

/// Equations and inputs of a model.
const MOST: usize = 64;

/// How far in the Taylor series a u_c goes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Order {
    First,
    Second,
}

#[derive(Default)]
struct Input<'a> {
    symbol: &'a str,
    name: String,
    value: Option<Number>,
    /// The value of the calibration point stands in for its own.
    is_nominal: bool,
    /// Its leaves, each with its name.
    components: Vec<(usize, String)>,
    /// Some of them enter no u_c, and the largest does.
    keeps_larger: bool,
    /// It is a coefficient of the fitted line.
    is_fitted: bool,
}

pub struct Model<'a> {
    budget: &'a Budget<'a>,
    /// That of the result first.
    equations: Vec<&'a Equation>,
    inputs: Vec<Input<'a>>,
}

impl<'a> Model<'a> {
    pub fn of(budget: &'a Budget<'a>, equation: &'a Equation) -> Option<Self> {
        let mut model = Self { budget, equations: vec![equation], inputs: Vec::new() };
        model.find_inputs()?;
        let counted = budget.leaves.iter().map(|term| term.0).chain(budget.listed());
        let mut leaves: Vec<(usize, bool)> =
            counted.map(|at| (at, true)).chain(budget.unlinked.iter().map(|&at| (at, false))).collect();
        leaves.sort_by_key(|leaf| leaf.0);
        leaves.dedup_by_key(|leaf| leaf.0);
        for (leaf, is_linked) in leaves {
            // One that is dropped and has no symbol stands beside the one that is kept in its place.
            let beside = || model.owner(leaf.checked_sub(1)?).filter(|_| !is_linked);
            let owner = model.owner(leaf).or_else(beside)?;
            let input = &mut model.inputs[owner];
            let kind = budget
                .leaf(leaf, &Refused::default())?
                .kind()
                .filter(|kind| input.components.iter().all(|own| own.1 != *kind));
            input
                .components
                .push((leaf, kind.map_or_else(|| format!("u_{}", input.components.len() + 1), String::from)));
            input.keeps_larger |= !is_linked;
        }
        model.take_coefficients();
        model.take_nominal_values();
        let is_usable = |input: &Input| input.value.is_some() || !input.components.is_empty() || model.is_offset(input);
        let is_other_input = |input: &Input| {
            input.keeps_larger && input.components.iter().filter(|own| !budget.unlinked.contains(&own.0)).count() != 1
        };
        (model.inputs.iter().all(is_usable) && !model.inputs.iter().any(is_other_input)).then_some(model)
    }

    /// The symbols of the model are inputs, but for those that have an equation and no uncertainty of their own.
    fn find_inputs(&mut self) -> Option<()> {
        let (part, nodes) = (self.budget.part, &self.budget.tree.nodes);
        let mut names = Names::default();
        names.unique(&self.budget.result);
        let mut next = 0;
        while let Some(equation) = self.equations.get(next).copied() {
            let mut symbols = Vec::new();
            equation
                .formula
                .walk(&mut |term| symbols.extend(if let Term::Symbol(symbol) = term { Some(&**symbol) } else { None }));
            for symbol in symbols {
                if self.inputs.iter().any(|input| input.symbol == symbol)
                    || self.equations.iter().any(|own| &*own.symbol == symbol)
                {
                    continue;
                }
                let has_leaves = nodes.iter().any(|node| {
                    matches!(node.kind, Kind::Leaf(_))
                        && node.subject().is_some_and(|own| loosely(own) == loosely(symbol))
                });
                match part
                    .equations
                    .iter()
                    .find(|other| &*other.symbol == symbol && other.formula.has_symbol() && !has_leaves)
                {
                    Some(definition) => self.equations.push(definition),
                    None => {
                        let value =
                            part.value_of(symbol, equation.span.start).cloned().or_else(|| part.estimate(symbol));
                        self.inputs.push(Input {
                            symbol,
                            name: names.unique(&spelling::name(symbol)),
                            value,
                            ..Input::default()
                        });
                    }
                }
            }
            next += 1;
            (self.equations.len() + self.inputs.len() <= MOST && !equation.is_doubtful).then_some(())?;
        }
        Some(())
    }

    /// The inputs that are the intercept and the slope of a line come from its fit.
    fn take_coefficients(&mut self) {
        for (leaf, fitted) in self.budget.fitted() {
            let input =
                self.inputs.iter_mut().find(|input| matches!(input.components[..], [(only, _)] if only == leaf));
            if let Some((input, coefficient)) = input.zip(fitted.coefficient()) {
                (input.name, input.is_fitted) = (format!("curve.{coefficient}"), true);
            }
        }
    }

    fn has_readings(&self, input: &Input) -> bool {
        let leaves = input.components.iter().filter_map(|own| self.budget.leaf(own.0, &Refused::default()));
        leaves.filter(|leaf| leaf.function == "readings").count() == 1
    }

    /// An error of indication compares two inputs, and both are about the value of the point.
    fn take_nominal_values(&mut self) {
        let points = self.budget.part.points;
        let Some(nominal) = points.nominal().and_then(|run| run.at(points.worked)).filter(|_| self.inputs.len() == 2)
        else {
            return;
        };
        for at in 0..self.inputs.len() {
            let input = &self.inputs[at];
            let own = input.components.first().map(|own| self.budget.tree.nodes[own.0].unit());
            let is_alike =
                own.is_some_and(|own| nominal.measure.is_none() || conversion(&own, &unit(nominal)).is_some());
            if input.value.is_none() && is_alike && !self.has_readings(input) && !input.symbol.starts_with(['δ', 'Δ'])
            {
                (self.inputs[at].value, self.inputs[at].is_nominal) = (Some(nominal.clone()), true);
            }
        }
    }

    fn has_value(&self, input: &Input) -> bool {
        input.value.is_some() || input.is_fitted || self.has_readings(input)
    }

    /// Whether an input is only added to the result, as a set value is. Its size then changes no coefficient.
    fn is_offset(&self, input: &Input) -> bool {
        let is_it = |term: &Term| matches!(term, Term::Symbol(symbol) if **symbol == *input.symbol);
        let mut count = 0;
        self.equations.iter().for_each(|own| own.formula.walk(&mut |term| count += usize::from(is_it(term))));
        let Term::Sum(terms) = &self.equations[0].formula else { return false };
        count == 1 && terms.iter().any(|term| is_it(if let Term::Negative(inner) = term { inner } else { term }))
    }

    fn is_linear(&self) -> bool {
        self.equations.iter().all(|own| matches!(own.formula, Term::Sum(_)) && is_plain_sum(&own.formula))
    }

    fn input_of(&self, node: usize) -> Option<usize> {
        let subject = loosely(self.budget.tree.nodes[node].subject()?);
        let named = |name: &str| self.inputs.iter().position(|input| loosely(input.symbol) == name);
        // `u(R1)` and `u(R2)` may be two components of R.
        named(&subject).or_else(|| named(subject.strip_suffix(|c: char| c.is_ascii_digit())?))
    }

    /// The input of a leaf: that of the last figure which takes it in as it is, or else the one that its symbol names.
    fn owner(&self, leaf: usize) -> Option<usize> {
        let tree = self.budget.tree;
        let takes_it = |at: &usize| {
            let factor = conversion(&tree.nodes[leaf].unit(), &tree.nodes[*at].unit());
            tree.leaves(*at)
                .iter()
                .any(|term| term.0 == leaf && factor.is_some_and(|factor| (term.1.abs() / factor - 1.0).abs() < 1e-6))
        };
        (leaf..self.budget.root)
            .rev()
            .filter(|&at| self.input_of(at).is_some())
            .find(takes_it)
            .and_then(|at| self.input_of(at))
    }

    fn name(&self, symbol: &str) -> Option<String> {
        let input = self.inputs.iter().find(|input| input.symbol == symbol);
        let is_result = &*self.equations[0].symbol == symbol;
        Some(input.map_or_else(
            || if is_result { self.budget.result.clone() } else { spelling::name(symbol) },
            |input| input.name.clone(),
        ))
    }

    /// How far its u_c may be from that of the document's own coefficients, which are rounded. Where 0 stands in for a
    /// value, that must make no difference.
    pub fn tolerance(&self) -> f64 {
        if self.inputs.iter().all(|input| self.has_value(input) || self.is_offset(input)) { 0.02 } else { 0.003 }
    }
}

/// A sum of symbols, each of which may have a minus sign.
fn is_plain_sum(term: &Term) -> bool {
    match term {
        Term::Sum(terms) => terms.iter().all(is_plain_sum),
        Term::Negative(inner) => is_plain_sum(inner),
        _ => matches!(term, Term::Symbol(_)),
    }
}
