//! The verdict on each figure, in the order of the document.

use std::cell::OnceCell;

use rustc_hash::FxHashMap;

use super::ledger::Ledger;
use super::local::{Derivation, Local, Source, Way};
use super::working::{Reading, Worked};
use super::{Cause, Direction, Explanation, Figure, Printed, Verdict};
use crate::base::{Diagnostic, Message};
use crate::expr::{Id, Interval, Op, Role, coverage_factor};
use crate::gum::{Claim, Component, Evaluation, Input, Printing};
use crate::quantity::Unit;

/// The rows of the t table in JCGM 100 G.2 and JJF 1059.1, from 20 on.
const T_TABLE: [f64; 8] = [20.0, 25.0, 30.0, 35.0, 40.0, 45.0, 50.0, 100.0];

/// The row of the t table at or below these degrees of freedom, where the table skips some.
pub(super) fn table_row(dof: f64) -> Option<f64> {
    T_TABLE.into_iter().rfind(|row| *row <= dof)
}

pub(super) struct Judge<'a> {
    pub evaluation: &'a Evaluation,
    pub ledger: Ledger,
    pub figures: Vec<Figure<'a>>,
    /// For each figure that is not sound, how it comes from those before it.
    pub derivations: Vec<Option<Derivation>>,
    pub warnings: Vec<Diagnostic>,
    /// By the nodes of their u and their size; made when the first error needs it.
    pub components: OnceCell<FxHashMap<Id, (&'a Input, &'a Component)>>,
}

/// The figure in hand.
#[derive(Clone)]
pub(super) struct Subject<'a> {
    pub claim: &'a Claim,
    pub printing: &'a Printing,
    /// The node that it says something about: the principal figure of its target, or else the target.
    pub node: Id,
    /// The unit in which its number is taken.
    pub unit: Unit,
    pub printed: Printed,
    pub direction: Direction,
    pub exact: f64,
}

impl Subject<'_> {
    pub fn follows(&self, range: Interval) -> bool {
        let accepted = self.printed.accepted(self.direction);
        let is_one_step = self.direction == Direction::Up && self.printed.number.digits == 1;
        if is_one_step { accepted.including(self.printed.step * 1e-6) } else { accepted }.overlaps(range)
    }
}

/// Why a number may stand: its verdict, and what it follows from.
pub(super) struct Support {
    pub verdict: Verdict,
    pub derivation: Option<Derivation>,
    pub roots: Vec<usize>,
}

impl<'a> Judge<'a> {
    pub fn new(evaluation: &'a Evaluation) -> Self {
        let ledger = Ledger::new(evaluation);
        Self {
            evaluation,
            ledger,
            figures: Vec::new(),
            derivations: Vec::new(),
            warnings: Vec::new(),
            components: OnceCell::new(),
        }
    }

    pub fn local(&self) -> Local<'_> {
        Local::new(self.evaluation, &self.ledger)
    }

    pub fn judge(&mut self, claim: &'a Claim, printing: &'a Printing) {
        let subject = self.subject(claim, printing);
        let written = &printing.printed.unit;
        let wrong_unit = !written.is_one() && written.dimension != subject.unit.dimension;
        let workings: Vec<Worked> =
            printing.workings.iter().map(|w| Worked::new(&self.local(), w, &subject.unit)).collect();
        let holds = |worked: &&Worked| {
            [Reading::ByDigits, Reading::Wide].iter().any(|&r| worked.gives(self, &subject, r).is_some())
        };
        let failing = workings.iter().find(|worked| !holds(worked));
        let support = self.support(&subject, if failing.is_some() { &[] } else { &workings });

        let mut figure = Figure {
            claim,
            printing,
            verdict: Verdict::Error,
            unit: subject.unit.clone(),
            exact: subject.unit.express(subject.exact),
            allowed: None,
            working_fails: failing.is_some(),
            number_stands: support.as_ref().is_some_and(|support| support.verdict.is_sound()),
            explanation: None,
            roots: Vec::new(),
            heirs: Vec::new(),
            consequence: None,
        };
        let basis = match support {
            Some(support) if !wrong_unit && failing.is_none() => {
                figure.verdict = support.verdict;
                support
            }
            support => {
                let (explanation, basis) = if wrong_unit {
                    let right = Message::new(if claim.target.unit.dimension.is_none() {
                        "cause-unit-ratio"
                    } else {
                        "cause-unit"
                    });
                    let sentence = right.with("unit", written.text()).with("right", subject.unit.text());
                    (Explanation::new(Cause::Unit, sentence), support)
                } else {
                    self.explain(&subject, failing, support)
                };
                let is_past_errors = !matches!(explanation.cause, Cause::Unexplained | Cause::WrongOperand)
                    && basis.as_ref().is_none_or(|b| b.roots.is_empty());
                figure.allowed = self.allowed(&subject, failing, is_past_errors).filter(|_| !wrong_unit);
                figure.explanation = Some(explanation);
                basis.unwrap_or(Support { verdict: Verdict::Error, derivation: None, roots: Vec::new() })
            }
        };
        if written.is_one() && !claim.target.unit.dimension.is_none() && claim.role != Some(Role::Sensitivity) {
            let message = Message::new("assumed-unit").with("unit", subject.unit.text());
            self.warnings.push(Diagnostic::warning("assumed_unit", message).at(printing.span));
        }
        self.enter(&subject, figure, basis);
    }

    fn subject(&self, claim: &'a Claim, printing: &'a Printing) -> Subject<'a> {
        let exact = self.evaluation.graph().value(claim.target.node);
        let number = printing.printed.number;
        let mut unit = printing.printed.unit.clone();
        if unit.dimension != claim.target.unit.dimension {
            // The number is taken in whichever unit it fits best, to see what it rests on and what rests on it.
            let distance = |unit: &Unit| (unit.to_si(number.value()) / exact).abs().ln().abs();
            let as_ratio = Unit::parse(claim.target.unit.text().trim_start_matches("%FS").trim_start_matches('%'));
            let as_ratio = if claim.target.unit.dimension.is_none() { Some(Unit::ONE) } else { as_ratio.ok() };
            let units = std::iter::once(claim.target.unit.clone()).chain(as_ratio);
            unit = units.min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(unit);
        }
        let node = claim.principal.map_or(claim.target.node, |principal| principal.0);
        Subject {
            claim,
            printing,
            node,
            printed: Printed::new(number, &unit),
            unit,
            direction: Direction::of(claim.role),
            exact,
        }
    }

    /// The first row of the table of verdicts that holds for the number; `None` if it is an error.
    fn support(&self, subject: &Subject, workings: &[Worked]) -> Option<Support> {
        let by_itself = |verdict| Support { verdict, derivation: None, roots: Vec::new() };
        let holds = match subject.printing.relation {
            crate::syntax::Relation::Equal => {
                subject.printing.formula.is_some() && subject.exact <= subject.printed.value
            }
            crate::syntax::Relation::AtMost => subject.exact <= subject.printed.value,
            crate::syntax::Relation::AtLeast => subject.exact >= subject.printed.value,
            crate::syntax::Relation::Infinite => subject.exact.is_infinite(),
        };
        if holds {
            return Some(by_itself(Verdict::Agrees));
        }
        if subject.printed.is_nearest_to(subject.exact) {
            return Some(by_itself(Verdict::Agrees));
        }
        let local = self.local();
        let derived = |derivation: Derivation| {
            let roots = derivation.roots(&local, subject.printed.step);
            let verdict = if roots.is_empty() { Verdict::Rounding } else { Verdict::Inherited };
            Support { verdict, derivation: Some(derivation), roots }
        };
        let target = subject.claim.target.node;
        if let Some(derivation) = local.search(target, subject.node, |way| subject.follows(self.reach(subject, way))) {
            return Some(derived(derivation));
        }
        if subject.follows(Interval::point(subject.exact)) || self.is_from_t_table(subject) {
            return Some(by_itself(Verdict::Rounding));
        }
        // The working may use rounded operands that are printed nowhere else.
        let worked: Vec<Interval> = workings.iter().filter_map(|w| w.gives(self, subject, Reading::Tight)).collect();
        if worked.iter().any(|range| range.contains(subject.exact)) {
            return Some(by_itself(Verdict::Rounding));
        }
        let meets = |way: &Derivation| worked.iter().any(|range| range.overlaps(self.reach(subject, way)));
        (!worked.is_empty()).then(|| local.search(target, subject.node, meets)).flatten().map(derived)
    }

    /// The range of a derivation. A sound figure repeated with more digits has gained nothing from its own rounding.
    fn reach(&self, subject: &Subject, derivation: &Derivation) -> Interval {
        let is_repetition = |(source, node): (&Source, Id)| match source {
            Source::Printed(earlier) if node == subject.node => {
                let (entry, digits) =
                    (self.ledger.entry(*earlier), self.in_node_terms(subject, subject.printed.range()));
                entry.roots.is_empty() && digits.width() < 0.99 * entry.digits.width()
            }
            _ => false,
        };
        match derivation.sources.iter().zip(derivation.tape.leaf_origins()).any(is_repetition) {
            true => Interval::point(derivation.point(&self.ledger)),
            false => derivation.range(&self.ledger),
        }
    }

    /// A coverage factor may be read from the t table at the row below, or between two rows.
    fn is_from_t_table(&self, subject: &Subject) -> bool {
        let graph = self.evaluation.graph();
        let inner = graph.node(subject.claim.target.node).args.first().map(|&inner| graph.node(inner));
        let Some(factor) = inner.filter(|inner| inner.op == Op::Coverage) else { return false };
        let (p, dof) = (graph.value(factor.args[0]), graph.value(factor.args[1]));
        let between = Interval::new(coverage_factor(p, dof), coverage_factor(p, dof.ceil()));
        subject.follows(between)
            || table_row(dof).is_some_and(|row| subject.printed.is_nearest_to(coverage_factor(p, row)))
    }

    fn allowed(&self, subject: &Subject, failing: Option<&Worked>, past_errors: bool) -> Option<Interval> {
        let range = match failing {
            Some(worked) => {
                let scale = worked.point(self, subject.exact)?.1;
                worked.ranges(self, subject, Reading::Tight)[worked.scales.iter().position(|other| *other == scale)?]
            }
            None => {
                let local = self.local();
                let way = Way::from_operands(&local, subject.node, false).past_errors(past_errors);
                local.derive(subject.claim.target.node, &way).range(&self.ledger)
            }
        };
        range.is_finite().then(|| range.map(|x| subject.unit.express(x)))
    }
}
