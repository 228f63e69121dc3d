//! Figures that a document has from Monte Carlo, judged to their numerical tolerance.
//!
//! No two runs give the same digits. `mc_u(y) = 0.0754 mg` agrees if our own run rounds to it, and stands as `rounding`
//! if the author's run could have given it. Such a figure rests on no other, and no other on it.

use rustc_hash::FxHashMap;

use super::subject::unit_taken;
use super::{Audit, Cause, Direction, Effect, Explanation, Figure, Finding, Printed, Verdict};
use crate::base::{Diagnostic, Message};
use crate::expr::{Interval, Op};
use crate::gum::{Claim, Printing, Statistic};
use crate::monte_carlo::{Estimate, Survey};
use crate::quantity::significant;
use crate::syntax::Relation;

/// The trials for one budget, or one point.
const TRIALS: u64 = 1_000_000;
/// Where a file has very many points, they share this number, but none gets fewer than a tenth of its own.
const TRIALS_IN_ALL: u64 = 200 * TRIALS;

/// A target by our own run.
struct Recomputed {
    value: f64,
    /// What other runs may give.
    range: Interval,
    trials: u64,
}

impl<'a> Audit<'a> {
    pub(super) fn judge_simulated(&mut self) {
        let evaluation = self.evaluation;
        let mut surveys: FxHashMap<usize, Option<Survey>> =
            evaluation.simulated_claims.iter().map(|claim| (claim.case, None)).collect();
        let trials = (TRIALS_IN_ALL / surveys.len().max(1) as u64).clamp(TRIALS / 10, TRIALS);
        for (&case, survey) in &mut surveys {
            *survey = Survey::new(evaluation.graph(), &evaluation.all_cases()[case], trials).ok();
        }
        for claim in &evaluation.simulated_claims {
            let recomputed = surveys[&claim.case].as_ref().and_then(|survey| self.recompute(claim, survey));
            for printing in &claim.printings {
                match &recomputed {
                    Some(recomputed) => self.add_simulated(judged(claim, printing, recomputed)),
                    None => self.warnings.push(unsettled(claim, printing)),
                }
            }
        }
    }

    /// `None` if the trials do not settle on a value.
    fn recompute(&self, claim: &Claim, survey: &Survey) -> Option<Recomputed> {
        let (graph, case) = (self.evaluation.graph(), &self.evaluation.all_cases()[claim.case]);
        let tape = graph.tape(&[claim.target.node], |id| matches!(graph.node(id).op, Op::Input(_)));
        let leaf = |id| match claim.simulated.iter().find(|figure| figure.node == id) {
            Some(figure) => survey.estimate(case, figure).filter(|estimate| estimate.margin.is_finite()),
            None => Some(Estimate { value: graph.value(id), margin: 0.0 }),
        };
        let leaves: Vec<Estimate> = tape.leaf_origins().map(leaf).collect::<Option<_>>()?;
        let values: Vec<f64> = leaves.iter().map(|leaf| leaf.value).collect();
        let ranges: Vec<Interval> = leaves.iter().map(|leaf| Interval::around(leaf.value, leaf.margin)).collect();
        let (value, range) = (tape.value(&values), tape.bounds(&ranges));
        (value.is_finite() && range.is_finite()).then_some(Recomputed { value, range, trials: survey.trials() })
    }

    fn add_simulated(&mut self, figure: Figure<'a>) {
        let errors = vec![self.figures.len()];
        self.findings.extend(figure.cause().map(|cause| Finding { cause, errors, effect: Effect::GoesNowhere }));
        self.figures.push(figure);
    }
}

fn judged<'a>(claim: &'a Claim, printing: &'a Printing, recomputed: &Recomputed) -> Figure<'a> {
    let unit = unit_taken(claim, printing, recomputed.value);
    let printed = Printed::new(printing.printed.number, &unit);
    let is_uncertainty = claim.simulated.iter().all(|figure| figure.statistic == Statistic::Uncertainty);
    let direction = if is_uncertainty { Direction::Up } else { Direction::Nearest };
    let (agrees, may_stand) = match printing.relation {
        Relation::Equal => (printed.is_nearest_to(recomputed.value), printed.follows(recomputed.range, direction)),
        Relation::AtMost => (recomputed.value <= printed.value, recomputed.range.lo <= printed.value),
        Relation::AtLeast => (recomputed.value >= printed.value, recomputed.range.hi >= printed.value),
        Relation::Infinite => (false, false),
    };
    let written = &printing.printed.unit;
    let explanation = if !written.is_one() && written.dimension != unit.dimension {
        let id = if unit.dimension.is_none() { "cause-unit-ratio" } else { "cause-unit" };
        Some(Explanation::new(Cause::Unit, Message::new(id).with("unit", written.text()).with("right", unit.text())))
    } else if agrees || may_stand {
        None
    } else {
        let margin = unit.after(significant(unit.express(recomputed.range.width() / 2.0), 2));
        let sentence = Message::new("cause-simulated").with("trials", recomputed.trials.to_string());
        let otherwise = Explanation::new(Cause::Unexplained, sentence.with("margin", margin));
        Some(Explanation::shift_or_sign(printed, recomputed.range, direction).unwrap_or(otherwise))
    };
    let sound = if agrees { Verdict::Agrees } else { Verdict::Rounding };
    Figure {
        claim,
        printing,
        verdict: if explanation.is_some() { Verdict::Error } else { sound },
        exact: unit.express(recomputed.value),
        unit,
        allowed: None,
        working_fails: false,
        number_stands: agrees || may_stand,
        is_wrong_number: !(agrees || may_stand),
        effect: explanation.as_ref().map(|_| Effect::GoesNowhere),
        explanation,
        roots: Vec::new(),
        heirs: Vec::new(),
        errors_behind: Vec::new(),
        rounded_up: None,
    }
}

fn unsettled(claim: &Claim, printing: &Printing) -> Diagnostic {
    let message = Message::new("simulated-unsettled").with("target", claim.target_text());
    Diagnostic::warning("not_judged", message).at(printing.span).help(Message::new("simulated-unsettled-help"))
}
