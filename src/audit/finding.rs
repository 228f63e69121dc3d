//! Errors as a reader gets them: like slips together, and the gravest first.

use rustc_hash::FxHashMap;

use super::judge::Judge;
use super::{Cause, Conclusion, Effect, Verdict};

/// One error, or several of one budget that have the same cause.
#[derive(Clone, Debug)]
pub struct Finding {
    pub cause: Cause,
    /// By their place among the figures, in the order of the file.
    pub errors: Vec<usize>,
    /// Of all of them together.
    pub effect: Effect,
}

impl Judge<'_> {
    /// Gives each error its own effect, too.
    pub(super) fn findings(&mut self, conclusions: &[Conclusion]) -> Vec<Finding> {
        let mut findings: Vec<Finding> = Vec::new();
        let mut places: FxHashMap<(usize, &str), usize> = FxHashMap::default();
        for error in 0..self.figures.len() {
            let figure = &self.figures[error];
            let Some(cause) = figure.cause().filter(|_| figure.verdict == Verdict::Error) else { continue };
            let (budget, effect) =
                (self.evaluation.all_cases()[figure.claim.case].budget, self.effect(&[error], conclusions));
            let place = match cause {
                Cause::Unexplained | Cause::WrongOperand | Cause::Conflict => findings.len(),
                _ => *places.entry((budget, cause.code())).or_insert(findings.len()),
            };
            match findings.get_mut(place) {
                Some(alike) => alike.errors.push(error),
                None => findings.push(Finding { cause, errors: vec![error], effect: effect.clone() }),
            }
            self.figures[error].effect = Some(effect);
        }
        for finding in findings.iter_mut().filter(|finding| finding.errors.len() > 1) {
            finding.effect = self.effect(&finding.errors, conclusions);
        }
        let weight = |finding: &Finding| finding.effect.weight(conclusions, &self.figures);
        findings.sort_by(|a, b| weight(b).0.cmp(&weight(a).0).then(weight(b).1.total_cmp(&weight(a).1)));
        findings
    }
}
