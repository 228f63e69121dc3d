//! The symbols and labels of a budget's quantities.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::{Lang, Message, Text};
use crate::gum::{Case, End, Evaluation, Fit};
use crate::quantity::Decimal;
use crate::syntax::{Expr, Kind};
use crate::typeset::Math;

pub struct Symbols {
    by_name: FxHashMap<String, Math>,
    labels: FxHashMap<String, String>,
    /// The values that the file writes as numbers, with their trailing zeros.
    written: FxHashMap<String, Decimal>,
}

impl Symbols {
    pub fn new(evaluation: &Evaluation, case: &Case, lang: Lang) -> Self {
        let (by_name, labels, written) = Default::default();
        let mut this = Self { by_name, labels, written };
        let budgets = &evaluation.file.budgets;
        let mut component_labels = Vec::new();
        let mentioned = mentioned_budgets(evaluation, case);
        for (index, (owner, budget)) in budgets.iter().enumerate().take(case.budget + 1) {
            let is_own = index == case.budget;
            if !is_own && !mentioned.contains(owner.text.as_str()) {
                continue;
            }
            let mut add = |name: &str, symbol: Math, label: Option<&Text>| {
                let name = if is_own { name.to_owned() } else { format!("{}.{name}", owner.text) };
                let label = label.map(|label| label.get(lang).trim()).filter(|label| !label.is_empty());
                this.labels.extend(label.map(|label| (name.clone(), label.to_owned())));
                this.by_name.insert(name, symbol);
            };
            for equation in budget.model.iter() {
                add(&equation.name.text, Math::symbol(&equation.name.text), None);
            }
            let quantities = budget.quantities.iter().map(|(name, naming)| (name, &naming.symbol, &naming.label));
            for (name, symbol, label) in
                budget.inputs.iter().map(|(name, x)| (name, &x.symbol, &x.label)).chain(quantities)
            {
                let symbol = symbol.as_ref().filter(|symbol| !symbol.text.trim().is_empty()).unwrap_or(name);
                add(&name.text, Math::symbol(&symbol.text), label.as_ref());
            }
            for (input, fields) in budget.inputs.iter().filter(|_| is_own) {
                let labels =
                    fields.components.iter().filter_map(|(name, component)| Some((name, component.label.as_ref()?)));
                component_labels.extend(
                    labels.map(|(name, label)| (format!("{}.{}", input.text, name.text), label.get(lang).to_owned())),
                );
            }
            let first = evaluation.all_cases().iter().find(|case| case.budget == index);
            for (name, symbol, label) in first.iter().flat_map(|case| &case.fits).flat_map(|fit| of_fit(fit, lang)) {
                add(&name, symbol, label.map(|label| Text { en: Some(label), zh: None }).as_ref());
            }
        }
        this.by_name.extend(evaluation.file.constants.names().map(|name| (name.to_owned(), Math::symbol(name))));
        this.tell_apart();
        this.labels.extend(component_labels);
        let budget = evaluation.budget(case);
        let usual = budget.inputs.iter().filter_map(|(name, input)| Some((name, input.value.as_ref()?)));
        let at_point =
            case.point.into_iter().flat_map(|point| budget.points[point].iter().map(|(name, value)| (name, value)));
        this.written
            .extend(usual.chain(at_point).filter_map(|(name, value)| Some((name.text.clone(), literal(value)?))));
        this
    }

    /// Where two symbols look alike, one from an earlier budget takes that budget's name as a subscript. Others, as
    /// `m1` and `m_1` or `rho` and `ρ`, are printed as they are typed.
    fn tell_apart(&mut self) {
        let with_budget = |name: &str, symbol: Math| match name.split_once('.') {
            Some((budget, _)) => symbol.sub(Math::upright(budget)),
            None => symbol,
        };
        for remedy in [with_budget, |name: &str, _| Math::variable(name)] {
            let mut counts: FxHashMap<Math, usize> = FxHashMap::default();
            self.by_name.values().for_each(|symbol| *counts.entry(symbol.clone()).or_default() += 1);
            for (name, symbol) in self.by_name.iter_mut().filter(|(_, symbol)| counts[&**symbol] > 1) {
                *symbol = remedy(name, symbol.clone());
            }
        }
    }

    pub fn of(&self, name: &str) -> Math {
        self.by_name.get(name).cloned().unwrap_or_else(|| match name.rsplit_once('.') {
            Some((input, component)) => self.of(input).sub(Math::upright(component)),
            None => Math::symbol(name),
        })
    }

    pub fn label(&self, name: &str) -> Option<&str> {
        self.labels.get(name).map(String::as_str)
    }

    pub fn written(&self, name: &str) -> Option<Decimal> {
        self.written.get(name).copied()
    }

    pub fn formula(&self, expr: &Expr) -> Math {
        Math::formula(expr, &|name| self.of(name))
    }

    /// `u(x)`, or `u₂(x)` for one of several components.
    pub fn u(&self, case: &Case, end: End) -> Math {
        self.u_to(case, end, None)
    }

    /// `u²(x)`
    pub fn variance(&self, case: &Case, end: End) -> Math {
        self.u_to(case, end, Some(2))
    }

    fn u_to(&self, case: &Case, end: End, power: Option<usize>) -> Math {
        let input = &case.inputs[end.input];
        let place = end.component.filter(|_| input.components.len() > 1);
        let u = place.iter().fold(Math::variable("u"), |u, j| u.sub(Math::integer(j + 1)));
        power.into_iter().fold(u, |u, power| u.pow(Math::integer(power))).of(self.of(&input.name))
    }
}

/// The names that a fit gives, each with its symbol and its label.
fn of_fit(fit: &Fit, lang: Lang) -> Vec<(String, Math, Option<String>)> {
    let mut names = Vec::new();
    for (degree, coefficient) in fit.coefficients.iter().enumerate() {
        let numbered = |letter: &str| Math::variable(letter).sub(Math::integer(degree));
        let of_line = [("a", "report-intercept"), ("b", "report-slope")].get(degree).filter(|_| fit.is_line);
        names.push(match of_line {
            Some((letter, id)) => {
                (coefficient.name.clone(), Math::variable(*letter).sub(Math::upright(&fit.name)), Some(lang.say(id)))
            }
            None => (coefficient.name.clone(), numbered("a"), None),
        });
        let label = Message::new("report-orthogonal-parameter").with("degree", degree).render(lang);
        for (letter, label) in [("b", Some(label)), ("α", None), ("β", None)] {
            names.push((format!("{}.{letter}{degree}", fit.name), numbered(letter), label));
        }
    }
    names
}

/// The names before a dot in a budget's inputs, model and components.
fn mentioned_budgets<'a>(evaluation: &'a Evaluation, case: &'a Case) -> FxHashSet<&'a str> {
    let mut names: Vec<&str> = case.inputs.iter().map(|input| input.name.as_str()).collect();
    let calls = case.inputs.iter().flat_map(|input| &input.components).map(|component| &*component.call);
    for expr in evaluation.budget(case).model.iter().map(|equation| &equation.value).chain(calls) {
        expr.walk(&mut |part| names.extend(part.as_name()));
    }
    names.into_iter().filter_map(|name| Some(name.split_once('.')?.0)).collect()
}

/// The number, if that is all the expression is.
pub fn literal(expr: &Expr) -> Option<Decimal> {
    match &expr.kind {
        Kind::Number(literal) => Some(literal.number),
        Kind::Negative(inner) => literal(inner).map(|number| Decimal { digits: -number.digits, ..number }),
        _ => None,
    }
}

/// An input as a whole.
pub fn whole(input: usize) -> End {
    End { input, component: None }
}

/// A letter with an italic subscript: `xᵢ`.
pub fn indexed(letter: &str, index: &str) -> Math {
    Math::variable(letter).sub(Math::variable(index))
}

/// The sum over `i` from 1 to `last`.
pub fn sum_to(last: Math, term: Math) -> Math {
    Math::Sum([Math::variable("i").then('=', Math::integer(1)), last, term].into())
}

/// The sum over every value of an index.
pub fn sum_over(index: Math, term: Math) -> Math {
    Math::Sum([index, Math::EMPTY, term].into())
}
