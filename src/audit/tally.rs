//! How many figures got each verdict.

use super::{Audit, Verdict, naming};
use crate::base::Message;

/// The outcome of one file.
#[derive(Clone, Debug, Default)]
pub struct Tally {
    /// Agrees, rounding, inherited, error.
    pub verdicts: [usize; 4],
    pub unchecked: usize,
    /// Errors that change a reported U.
    pub changing: usize,
    pub understated: usize,
    pub warnings: usize,
    /// Each reported U that does not hold, the gravest first.
    pub failing: Vec<Message>,
}

impl Tally {
    pub fn of(audit: &Audit) -> Self {
        let mut failing: Vec<_> = audit.conclusions.iter().filter(|conclusion| conclusion.fails()).collect();
        failing.sort_by_key(|conclusion| conclusion.standing);
        let in_words = |conclusion: &super::Conclusion| {
            let title = naming::title(audit.evaluation, conclusion.case);
            Message::new("finding-at").with("place", title).with("text", audit.verdict_on(conclusion))
        };
        Self {
            verdicts: [Verdict::Agrees, Verdict::Rounding, Verdict::Inherited, Verdict::Error].map(|v| audit.count(v)),
            unchecked: audit.unchecked.iter().filter(|unchecked| unchecked.printing.is_some()).count(),
            changing: audit.figures.iter().filter(|figure| figure.changes_result()).count(),
            understated: failing.iter().filter(|conclusion| conclusion.is_understated()).count(),
            warnings: audit.warnings.len(),
            failing: failing.into_iter().map(in_words).collect(),
        }
    }

    pub fn sentence(&self) -> Message {
        let [agrees, rounding, inherited, errors] = self.verdicts;
        let counts = Message::new("audit-summary").with("figures", self.verdicts.iter().sum::<usize>());
        let counts = counts.with("agrees", agrees).with("rounding", rounding).with("inherited", inherited);
        counts.with("errors", errors).with("unchecked", self.unchecked).with("understated", self.understated)
    }

    /// Figures, errors, errors that change a U, understated U, and warnings.
    pub fn counts(&self) -> [usize; 5] {
        [self.verdicts.iter().sum(), self.verdicts[3], self.changing, self.understated, self.warnings]
    }
}
