//! A stated U against the k and the u_c that stand next to it.

use super::memory::COMBINED;
use super::words::{has_any, squeezed};
use super::{Checker, NEAR};
use crate::base::Span;
use crate::scan::notation::{Join, Number, Side, Term};
use crate::scan::{Basis, Reason};

/// The U is that of something else.
const OTHER_SOURCES: &str = "证书|标准器|certificate|zertifikat|kalibrierschein|datasheet";

pub fn product(factor: Term, other: Term) -> [Term; 1] {
    [Term::Product(vec![(Join::Times, factor), (Join::Times, other)])]
}

impl Checker<'_> {
    /// The `k = 2` in a stretch of the document.
    pub(super) fn coverage_factor(&self, span: Span) -> Option<Number> {
        let mut found = None;
        self.reader.read(span, |passage| {
            for chain in passage.chains.iter().filter(|chain| chain.sides[0].name().is_some_and(is_coverage_factor)) {
                found = found.take().or(chain.sides.last().and_then(Side::figure).cloned());
            }
        });
        found
    }

    /// Whether the U could be checked.
    pub(super) fn expanded(&mut self, figure: &Side) -> bool {
        let (text, at) = (&self.source.text, figure.span.start);
        let combined = self.memory.value(COMBINED, at, 0).map(|given| given.span);
        let Some(combined) = combined.filter(|span| self.memory.awaits_expanded && at.saturating_sub(span.end) < NEAR)
        else {
            return false;
        };
        let between = Span { start: combined.end.min(at), end: at };
        let after = &text[figure.span.end as usize..text.floor_char_boundary(figure.span.end as usize + 60)];
        let after =
            Span::new(figure.span.end as usize, figure.span.end as usize + after.find('\n').unwrap_or(after.len()));
        let factor = self.coverage_factor(after).or_else(|| self.coverage_factor(between));
        let Some(factor) = factor.filter(|_| !has_any(&squeezed(self.source.slice(between)), OTHER_SOURCES)) else {
            return false;
        };
        let terms = product(Term::Number(factor), Term::Symbol(COMBINED.into()));
        let (outcome, grounds) = self.with_values(&terms, &[COMBINED], figure, at);
        // One may be relative and the other not.
        let has_unit = self.memory.value(COMBINED, at, 0).is_some_and(|given| given.measure.is_some());
        let is_alike = has_unit == figure.figure().is_some_and(|number| number.measure.is_some());
        let doubt = (!is_alike || !self.memory.is_sure(COMBINED, at)).then(|| Reason::Unsure("u_c".into()));
        self.record(outcome.unless(doubt), figure, Basis::Coverage, grounds);
        true
    }
}

pub fn is_coverage_factor(name: &str) -> bool {
    matches!(name, "k" | "kp" | "k95" | "k99")
}
