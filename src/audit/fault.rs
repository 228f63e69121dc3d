//! Says what is wrong with a figure that cannot stand.

use super::judge::{Fault, Judge, Justification};
use super::slips::truncation;
use super::subject::Subject;
use super::working::{Worked, is_same};
use super::{Cause, Explanation, Figure, Verdict, naming};
use crate::base::Message;
use crate::expr::{Interval, Role};
use crate::quantity::brief;
use crate::syntax::Relation;

impl<'a> Judge<'a> {
    /// A unit that the figure cannot have, or a working that comes out in one.
    pub(super) fn wrong_unit(&self, subject: &Subject, failing: Option<&Worked>) -> Option<Fault> {
        let sentence = if subject.has_wrong_unit() {
            let id = if subject.claim.target.unit.dimension.is_none() { "cause-unit-ratio" } else { "cause-unit" };
            Message::new(id).with("unit", subject.printing.printed.unit.text()).with("right", subject.unit.text())
        } else {
            let worked = failing.filter(|worked| worked.scales.is_empty())?;
            Message::new("cause-unit-working").with("unit", worked.working.value.unit.text())
        };
        Some(Explanation::new(Cause::Unit, sentence).into())
    }

    /// For a number that may stand, after a working that does not give it.
    pub(super) fn misprinted_working(&self, subject: &Subject, worked: &Worked, found: &Justification) -> Fault {
        let in_result = || {
            let (value, _) = worked.nearest_to(subject.printed.value)?;
            let shift = || Explanation::shift_or_sign(subject.printed, Interval::point(value), subject.direction);
            truncation(subject, value).or_else(shift)
        };
        let unexplained = || Explanation::new(Cause::Unexplained, Message::new("cause-working"));
        self.misprinted_operand(subject, worked, found).or_else(in_result).unwrap_or_else(unexplained).into()
    }

    pub(super) fn wrong_number(&self, subject: &Subject, working: Option<&Worked>) -> Fault {
        let plain = self.conflict(subject).or_else(|| self.zero(subject)).or_else(|| self.n_for_dof(subject));
        if let Some(explanation) = plain.or_else(|| broken_bound(subject)) {
            return explanation.into();
        }
        let mut all_steps = self.steps(subject);
        if let Some(explanation) = wrong_factor(subject, all_steps[0].value) {
            return explanation.into();
        }
        let found =
            all_steps.iter().enumerate().find_map(|(i, steps)| Some((i, self.first_slip(subject, steps, working)?)));
        if let Some((i, (explanation, from_printed))) = found {
            return Fault { explanation, calculation: from_printed.then(|| all_steps.swap_remove(i).calculation) };
        }
        match working.is_some_and(|worked| self.gives_figure(subject, worked)) {
            true => Explanation::new(Cause::Unexplained, Message::new("cause-other-method")).into(),
            false => Explanation::unexplained().into(),
        }
    }

    /// A raw datum that the document gives again with the value that the file takes. Nobody can tell which is right.
    fn conflict(&self, subject: &Subject) -> Option<Explanation> {
        let claims = self.evaluation.claims.iter().filter(|_| self.unprinted.data.is_raw(subject.node));
        let mut others = claims.filter(|claim| claim.node() == subject.node).flat_map(|claim| {
            let exact = self.graph().value(claim.target.node);
            let agreeing = claim.printings.iter().filter(move |printing| is_same(printing.printed.value(), exact));
            agreeing.map(move |printing| (claim, printing))
        });
        let (claim, printing) = others.next()?;
        let sentence = Message::new("cause-conflict")
            .with("printed", subject.unit.after(&subject.printing.text))
            .with("clause", naming::clause(&subject.claim.clause))
            .with("other", printing.printed.unit.after(&printing.text))
            .with("other_clause", naming::clause(&claim.clause));
        Some(Explanation::new(Cause::Conflict, sentence))
    }

    fn zero(&self, subject: &Subject) -> Option<Explanation> {
        self.is_costly_zero(subject).then(|| {
            let sentence = Message::new("cause-zero").with("percent", brief(100.0 * self.loss(subject, 0.0), 2));
            Explanation::new(Cause::OmittedTerm, sentence)
        })
    }

    /// Makes the figure an error, and says what its working or the figures before it give.
    pub(super) fn accuse(&self, figure: &mut Figure, subject: &Subject, fault: &Fault, failing: Option<&Worked>) {
        let recalculator = self.recalculator();
        let from_figures = || {
            // A slip that is found in the exact operands says that the author did not use the wrong ones.
            let is_named = !matches!(fault.explanation.cause, Cause::Unexplained | Cause::WrongOperand);
            let mut selection = recalculator.past_own_printings(subject.node);
            selection.past_errors = is_named && fault.calculation.is_none();
            let own = || recalculator.calculate(subject.claim.target.node, subject.node, &selection);
            Some(fault.calculation.clone().unwrap_or_else(own).range(&recalculator, subject.node, &[]))
        };
        let range = failing.map_or_else(from_figures, |worked| worked.nearest_to(subject.exact).map(|found| found.1));
        let range = range.filter(|range| range.is_finite() && !subject.has_wrong_unit());
        figure.allowed = range.map(|range| range.map(|value| subject.express(value)));
        figure.verdict = Verdict::Error;
        figure.working_fails = failing.is_some();
        figure.explanation = Some(fault.explanation.clone());
    }
}

fn broken_bound(subject: &Subject) -> Option<Explanation> {
    let id = match subject.printing.relation {
        Relation::AtMost | Relation::AtLeast => "cause-bound",
        Relation::Infinite if subject.claim.role == Some(Role::Dof) => "cause-not-infinite",
        Relation::Infinite | Relation::Equal => return None,
    };
    Some(Explanation::new(Cause::Unexplained, Message::new(id)))
}

/// Whatever else a wrong k is, it is a wrong coverage factor.
fn wrong_factor(subject: &Subject, right: f64) -> Option<Explanation> {
    (subject.claim.role == Some(Role::CoverageFactor)).then(|| {
        let sentence =
            Message::new("cause-factor").with("wrong", &*subject.printing.text).with("right", brief(right, 3));
        Explanation::new(Cause::CoverageFactor, sentence)
    })
}
