//! How many figures got each verdict.

use super::{Audit, Verdict};
use crate::base::Message;

/// The counts of one file.
#[derive(Clone, Copy, Debug, Default)]
pub struct Tally {
    /// Agrees, rounding, inherited, error.
    pub verdicts: [usize; 4],
    /// Errors that change a reported U.
    pub changing: usize,
    pub warnings: usize,
}

impl Tally {
    pub fn of(audit: &Audit) -> Self {
        Self {
            verdicts: [Verdict::Agrees, Verdict::Rounding, Verdict::Inherited, Verdict::Error].map(|v| audit.count(v)),
            changing: audit.figures.iter().filter(|figure| figure.changes_result()).count(),
            warnings: audit.warnings.len(),
        }
    }

    pub fn sentence(&self) -> Message {
        let [agrees, rounding, inherited, errors] = self.verdicts;
        let counts = Message::new("audit-summary").with("figures", self.verdicts.iter().sum::<usize>());
        counts.with("agrees", agrees).with("rounding", rounding).with("inherited", inherited).with("errors", errors)
    }

    pub fn counts(&self) -> [usize; 6] {
        let [agrees, rounding, inherited, errors] = self.verdicts;
        [agrees, rounding, inherited, errors, self.changing, self.warnings]
    }
}
