//! Whether an error reaches the reported U, and what U is without it.

use rustc_hash::FxHashMap;

use super::judge::Judge;
use super::{Figure, Printed, Verdict};
use crate::expr::Id;
use crate::gum::{Case, Outcome};

/// With more errors than this behind one U, each is not corrected singly.
const SINGLY: usize = 64;

/// A result's U: as the document reports it, and as recomputed.
#[derive(Clone, Debug)]
pub struct Conclusion<'a> {
    pub case: &'a Case,
    pub result: &'a Outcome,
    /// The last figure that the document prints for it.
    pub reported: Option<usize>,
    /// The reported U is wrong, and too small.
    pub understated: bool,
}

/// What an error does to the reported U.
#[derive(Clone, Debug, PartialEq)]
pub enum Consequence {
    /// It is the reported U of that conclusion, or changes it. `without` is that figure, in its own unit,
    /// with this error alone put right.
    Changes { conclusion: usize, without: f64 },
    /// The reported U rests on it, and has the same digits without it.
    Absorbed { conclusion: usize },
    /// The reported U does not rest on it.
    GoesNowhere,
    /// No U is printed. Carried through, it would give this one, in the result's unit.
    Would { conclusion: usize, expanded: f64 },
}

impl Figure<'_> {
    pub fn changes_result(&self) -> bool {
        matches!(self.consequence, Some(Consequence::Changes { .. }))
    }

    pub(super) fn printed(&self) -> Printed {
        Printed::new(self.printing.printed.number, &self.unit)
    }
}

impl<'a> Judge<'a> {
    pub(super) fn conclude(&mut self) -> Vec<Conclusion<'a>> {
        let conclusions = self.conclusions();
        let mut found: FxHashMap<usize, Consequence> = FxHashMap::default();
        for (conclusion, reported) in conclusions.iter().enumerate().filter_map(|(i, c)| Some((i, c.reported?))) {
            let figure = &self.figures[reported];
            let has_own_fault = figure.verdict == Verdict::Error && (!figure.number_stands || figure.has_wrong_unit());
            let causes: Vec<usize> = figure.roots.iter().copied().chain(has_own_fault.then_some(reported)).collect();
            for &root in &causes {
                let singly = (2..=SINGLY).contains(&causes.len()) && root != reported;
                let without = singly.then(|| self.without(root, reported)).flatten().unwrap_or(figure.exact);
                let is_absorbed = root != reported && figure.printed().is_nearest_to(figure.unit.to_si(without));
                let consequence = if is_absorbed {
                    Consequence::Absorbed { conclusion }
                } else {
                    Consequence::Changes { conclusion, without }
                };
                if found.get(&root).is_none_or(|known| !is_absorbed && matches!(known, Consequence::Absorbed { .. })) {
                    found.insert(root, consequence);
                }
            }
        }
        let errors: Vec<usize> =
            (0..self.figures.len()).filter(|&i| self.figures[i].verdict == Verdict::Error).collect();
        for &error in &errors {
            let would = || (errors.len() <= SINGLY).then(|| self.would(error, &conclusions)).flatten();
            self.figures[error].consequence =
                Some(found.remove(&error).or_else(would).unwrap_or(Consequence::GoesNowhere));
        }
        conclusions
    }

    /// One for each result of each case with a printed U; for a budget with none, those of its first case.
    fn conclusions(&self) -> Vec<Conclusion<'a>> {
        let about = |(i, figure): (usize, &Figure)| {
            figure
                .claim
                .principal
                .filter(|principal| principal.1 == 1.0)
                .map(|principal| ((figure.claim.case, principal.0), i))
        };
        let last: FxHashMap<(usize, Id), usize> = self.figures.iter().enumerate().filter_map(about).collect();
        let mut conclusions = Vec::new();
        let cases: Vec<(usize, &Case)> = self.evaluation.all_cases().iter().enumerate().collect();
        for budget in cases.chunk_by(|a, b| a.1.budget == b.1.budget) {
            let is_reported =
                |(i, case): &&(usize, &Case)| case.results.iter().any(|y| last.contains_key(&(*i, y.expanded)));
            let reported: Vec<_> = budget.iter().filter(is_reported).collect();
            for &(i, case) in if reported.is_empty() { vec![&budget[0]] } else { reported } {
                conclusions.extend(case.results.iter().map(|result| {
                    let reported = last.get(&(i, result.expanded)).copied();
                    let understated = reported.map(|i| &self.figures[i]).is_some_and(|figure| {
                        !figure.verdict.is_sound()
                            && !figure.number_stands
                            && figure.printed().range().hi < figure.unit.to_si(figure.exact)
                    });
                    Conclusion { case, result, reported, understated }
                }));
            }
        }
        conclusions
    }

    /// Walks the document's own chain again with one error put right, keeping all its other errors and roundings.
    fn without(&self, root: usize, reported: usize) -> Option<f64> {
        let graph = self.evaluation.graph();
        let mut changed: FxHashMap<usize, f64> = FxHashMap::default();
        let wrong = self.ledger.entries[root].as_ref()?;
        let figure = &self.figures[root];
        let right =
            self.derivations[root].as_ref().map(|d| d.point(&self.ledger) / graph.value(figure.claim.target.node));
        changed.insert(root, graph.value(wrong.node) * right.filter(|ratio| ratio.is_finite()).unwrap_or(1.0));
        let mut ratio = 1.0;
        for later in (root + 1..=reported).filter(|&later| self.figures[later].roots.binary_search(&root).is_ok()) {
            let Some(derivation) = &self.derivations[later] else { continue };
            let operand = |figure| changed.get(&figure).copied().unwrap_or_else(|| self.ledger.entry(figure).centre);
            ratio = derivation.value(&operand) / derivation.point(&self.ledger);
            let power = self.figures[later].claim.principal.map_or(1.0, |principal| principal.1);
            changed.extend(
                self.ledger.entries[later].as_ref().map(|entry| (later, entry.centre * ratio.powf(1.0 / power))),
            );
        }
        Some(self.figures[reported].printing.printed.number.value() * ratio).filter(|value| value.is_finite())
    }

    fn would(&self, error: usize, conclusions: &[Conclusion]) -> Option<Consequence> {
        let (graph, entry) = (self.evaluation.graph(), self.ledger.entries[error].as_ref()?);
        let case = &self.evaluation.all_cases()[self.figures[error].claim.case];
        let conclusion = conclusions.iter().rposition(|conclusion| std::ptr::eq(conclusion.case, case))?;
        let Conclusion { result, reported: None, .. } = conclusions[conclusion] else { return None };
        let tape = graph.tape(&[result.expanded], |id| id == entry.node);
        let expanded = result.value.unit.express(tape.value(&[entry.centre]));
        let matters = !tape.leaves.is_empty() && !self.figures[error].number_stands && expanded.is_finite();
        matters.then_some(Consequence::Would { conclusion, expanded })
    }
}
