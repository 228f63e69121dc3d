//! What the components of a budget table come to, for the u_c below it or in the text after it.

use super::Checker;
use super::formula::Formula;
use super::given::Given;
use super::outcome::Outcome;
use super::record::TOLERATED;
use crate::audit::Cause;
use crate::base::Span;
use crate::expr::Interval;
use crate::scan::Reason;
use crate::scan::notation::Side;

/// Small terms that are tried as left out.
const NEGLECTED: usize = 8;

#[derive(Clone)]
pub struct Addend {
    pub formula: Formula,
    /// Its value, in one scale with the other terms.
    pub size: Interval,
    pub dof: Option<f64>,
    /// It is the repeatability or the resolution, of which often only the larger is counted.
    pub may_overlap: bool,
    /// The words for it in its table.
    pub label: String,
}

#[derive(Clone)]
pub struct Total {
    /// At least one.
    pub terms: Vec<Addend>,
    /// The total if the terms are not to be multiplied by their sensitivities after all.
    pub unweighted: Option<Formula>,
    pub span: Span,
    pub is_relative: bool,
    /// Its terms are contributions, or uncertainties times their sensitivities.
    pub is_weighted: bool,
    /// These are all the components, each once and in one unit.
    pub is_sure: bool,
}

fn quadrature<'t>(terms: impl IntoIterator<Item = &'t Addend>) -> Formula {
    Formula::in_quadrature(terms.into_iter().map(|term| term.formula.clone()))
}

impl Total {
    pub fn formula(&self) -> Formula {
        quadrature(&self.terms)
    }

    fn variance(&self) -> f64 {
        self.terms.iter().map(|term| term.size.middle() * term.size.middle()).sum()
    }

    /// Without the terms that make up the one before them, as in a table that lists each input and then its sources.
    fn without_parts(&self) -> Vec<&Addend> {
        let square = |term: &Addend| term.size.map(|x| x * x);
        let (mut wholes, mut rest) = (Vec::new(), &self.terms[..]);
        while let [whole, after @ ..] = rest {
            let sum = |count: usize| {
                after[..count].iter().map(square).fold((0.0, 0.0), |(lo, hi), part| (lo + part.lo, hi + part.hi))
            };
            let is_made_of = |count: &usize| Interval::new(sum(*count).0, sum(*count).1).overlaps(square(whole));
            let parts = (1..=after.len().min(NEGLECTED)).rev().find(is_made_of);
            wholes.push(whole);
            rest = &after[parts.unwrap_or(0)..];
        }
        wholes
    }

    /// The ways that the profession accepts: without the smaller of two that overlap, and without small terms.
    fn shortened(&self) -> Vec<Formula> {
        let mut terms: Vec<&Addend> = self.terms.iter().collect();
        terms.sort_by(|a, b| b.size.middle().total_cmp(&a.size.middle()));
        let without =
            |left_out: usize| terms.iter().enumerate().filter(move |(at, _)| *at != left_out).map(|term| *term.1);
        let overlapping = (0..terms.len()).filter(|&at| terms[at].may_overlap).skip(1).take(NEGLECTED);
        let mut ways: Vec<Formula> = overlapping.map(|at| quadrature(without(at))).collect();
        ways.extend(self.unweighted.clone());
        ways.push(quadrature(self.without_parts()));
        let (mut rest, least) = (self.variance(), (1.0 - TOLERATED) * (1.0 - TOLERATED) * self.variance());
        for kept in (1..terms.len()).rev().take(NEGLECTED) {
            rest -= terms[kept].size.middle() * terms[kept].size.middle();
            ways.extend((rest >= least).then(|| quadrature(terms[..kept].iter().copied())));
        }
        ways
    }

    /// Whether that share of the whole is what remains without one term, or without a run of them: a row may be a
    /// part of another, or be left out for a reason that the text gives.
    fn may_be_partial(&self, share: Interval) -> bool {
        let squares: Vec<f64> =
            self.terms.iter().map(|term| term.size.middle() * term.size.middle() / self.variance()).collect();
        let remains = |run: &[f64]| (1.0 - run.iter().sum::<f64>()).sqrt();
        (1..=4).any(|length| squares.windows(length).any(|run| share.contains(remains(run))))
    }

    /// The one term without which that share of the whole remains. The largest may be the subtotal of others.
    fn left_out(&self, share: Interval) -> Option<&Addend> {
        let part = |term: &Addend| term.size.middle() * term.size.middle() / self.variance();
        let largest = self.terms.iter().map(part).fold(0.0, f64::max);
        let mut fitting = self.terms.iter().filter(|term| share.contains((1.0 - part(term)).sqrt()));
        fitting.next().filter(|term| self.terms.len() > 2 && part(term) < largest && fitting.next().is_none())
    }

    /// ν_eff by the Welch–Satterthwaite formula (JCGM 100 G.4.1), with each term at either end of its range.
    pub fn freedom(&self) -> Option<Given> {
        let dofs: Vec<f64> = self.terms.iter().map(|term| term.dof).collect::<Option<_>>()?;
        let effective = |size: &dyn Fn(&Addend, f64) -> f64| {
            let squares = self.terms.iter().zip(&dofs).map(|(term, &dof)| (size(term, dof) * size(term, dof), dof));
            let (sum, weighted) = squares
                .fold((0.0, 0.0), |(sum, weighted), (square, dof)| (sum + square, weighted + square * square / dof));
            sum * sum / weighted
        };
        let value = effective(&|term, _| term.size.middle());
        // A term raises ν_eff if it has more than its share of the degrees of freedom.
        let raises = |term: &Addend, dof: f64| term.size.middle() * term.size.middle() / self.variance() < dof / value;
        let highest = effective(&|term, dof| if raises(term, dof) { term.size.hi } else { term.size.lo });
        let lowest = effective(&|term, dof| if raises(term, dof) { term.size.lo } else { term.size.hi });
        let range = Interval::new(lowest, highest).including(value);
        range.is_finite().then(|| Given { range, known: Some(range), ..Given::exact(value, None, self.span) })
    }
}

impl Checker<'_> {
    pub(super) fn against_total(&self, total: &Total, figure: &Side) -> Outcome {
        let mut outcome = self.test_cell(&total.formula(), figure);
        if outcome.holds() {
            return outcome;
        }
        if let Some(shorter) = total.shortened().iter().map(|way| self.test_cell(way, figure)).find(Outcome::holds) {
            return shorter;
        }
        let (Outcome::Judged(judged), Some(number)) = (&outcome, figure.figure()) else { return outcome };
        let share = Interval::around(number.value.value(), number.value.step()).map(|x| x / judged.recomputed);
        let is_slip =
            outcome.is_within(4.0, figure) || matches!(outcome.cause(), Some(Cause::DecimalShift | Cause::LinearSum));
        let is_partial = total.may_be_partial(share)
            && !(total.is_sure
                && number.value.significant_digits() > 1
                && total
                    .left_out(share)
                    .is_some_and(|term| self.blame_omission(total, term, figure.span.end, &mut outcome)));
        let is_doubtful = !total.is_sure || total.terms.len() < 2 || !is_slip || is_partial;
        let is_shift =
            outcome.is_plain_shift(figure) && total.terms.len() > 1 && (total.is_weighted || total.is_relative);
        outcome.unless((is_doubtful && !is_shift).then_some(Reason::Total))
    }

    /// A stated ν_eff may be a lower row of the t table, or come from a rounded u_c. So only one far too high is wrong.
    pub(super) fn against_freedom(&self, total: &Total, figure: &Side) -> Option<Outcome> {
        let (given, printed) = (total.freedom()?, figure.figure()?.value.value());
        let outcome = self.test(&Formula::of(&given), figure, false);
        Some(outcome.unless((!total.is_sure || printed < 1.5 * given.range.hi).then_some(Reason::Total)))
    }
}
