//! An uncertainty that is not named by a symbol of its own: `u²(y) = 0.0144`, and `u(V)/V = 0.00086`.

use super::evidence::Slip;
use super::formula::Formula;
use super::given::Given;
use super::{Checker, NEAR};
use crate::scan::Basis;
use crate::scan::notation::{Join, Measure, Operation, Side, Term};
use crate::scan::outline::Role;

fn symbol(term: &Term) -> Option<&str> {
    if let Term::Symbol(name) = term { Some(name) } else { None }
}

/// The `u(y)` of `u²(y)`, and the `s` of `s²`.
pub fn squared_name(side: &Side) -> Option<&str> {
    let Term::Power(pair) = side.terms.first()? else { return None };
    let is_spread =
        |name: &&str| Role::of_name(name).is_some_and(|role| role.is_uncertainty() || role == Role::Deviation);
    symbol(&pair[0]).filter(|_| pair[1].whole() == Some(2)).filter(is_spread)
}

/// What the `u(V)` of `u(V)/V` is.
pub fn role_of_ratio(side: &Side) -> Option<Role> {
    let (above, below) = match side.terms.first()? {
        Term::Fraction(pair) => (&pair[0], &pair[1]),
        Term::Product(factors) if let [(_, above), (Join::Slash, below)] = &factors[..] => (above, below),
        _ => return None,
    };
    let [above, below] = [symbol(above)?, symbol(below)?].map(|name| name.replace('\u{304}', ""));
    let is_own = above.trim_end_matches(')').ends_with(&below) && above != below;
    Role::of_name(&above).filter(|role| is_own && role.is_uncertainty())
}

/// What the `u` of `u(a − b)` is.
pub fn role_of_function(side: &Side) -> Option<Role> {
    let Term::Product(factors) = side.terms.first()? else { return None };
    let [(_, name), (Join::Beside, Term::Sum(_))] = &factors[..] else { return None };
    Role::of_name(symbol(name)?).filter(|role| role.is_uncertainty() && !side.has_number)
}

impl Checker<'_> {
    /// Keeps the root of a variance, or of its formula, under the name of the uncertainty.
    pub(super) fn remember_variance(&mut self, sides: &[Side]) {
        let [first, .., last] = sides else { return };
        let (Some(name), Some(term)) = (squared_name(first), last.terms.first()) else { return };
        let mut term = term.clone();
        if let Term::Number(number) = &mut term {
            // Many leave the square off the unit, and so its digits alone count.
            let root = |measure: Box<Measure>| {
                Measure::known(measure.text.strip_suffix("^2").filter(|base| !base.contains('/'))?)
            };
            let given = self.given(number);
            let root = Given {
                range: given.range.abs().map(f64::sqrt),
                is_wrong: given.is_wrong,
                ..Given::exact(
                    given.value.abs().sqrt(),
                    number.measure.take().and_then(root).map(Box::new),
                    number.span,
                )
            };
            self.evaluation.variance = Some((name.into(), root));
        } else {
            let root = Term::Apply(Operation::Root, Box::new(term));
            self.evaluation.definitions.insert(name.into(), Side { terms: vec![root], ..last.clone() });
        }
    }

    /// Holds a figure against the root of the variance that has just been given for one of its names.
    pub(super) fn by_variance(&mut self, sides: &[Side]) -> bool {
        let [names @ .., figure] = sides else { return false };
        let is_named = |(name, _): &mut (Box<str>, Given)| names.iter().any(|side| side.name() == Some(name));
        let Some((_, root)) = self.evaluation.variance.take_if(is_named) else { return false };
        let outcome = self.test(&Formula::of(&root), figure, false);
        let is_sure = figure.span.start.saturating_sub(root.span.end) < NEAR / 2
            && (outcome.is_within(3.0, figure) || outcome.is_tenfold(figure))
            && self.is_direct(root.span, figure.span, Slip::of(&outcome, figure));
        (outcome.holds() || is_sure) && self.record(outcome, figure, Basis::Symbols, root.span).is_some()
    }
}
