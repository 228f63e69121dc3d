//! The slip of taking one figure of the document for another.

use super::judge::{Judge, Subject, Support};
use super::slips::Steps;
use super::working::Worked;
use super::{Cause, Explanation, Printed};
use crate::base::Message;
use crate::expr::{Interval, Role};
use crate::gum::{Claim, Printing};
use crate::quantity::Dimension;

/// Figures before and after that are tried. Among many more, one would fit by chance.
const NEIGHBOURS: usize = 40;
/// Operands of one formula that are tried.
const OPERANDS: usize = 12;

fn wrong_operand(sentence: Message) -> Explanation {
    Explanation::new(Cause::WrongOperand, sentence)
}

impl<'a> Judge<'a> {
    /// The other figures of the budget, nearest first.
    fn neighbours(&self, subject: &Subject, later_too: bool) -> Vec<(&'a Claim, &'a Printing)> {
        let claims = &self.evaluation.claims;
        let here = claims
            .partition_point(|claim| claim.written.expr.span < subject.claim.written.expr.span)
            .min(claims.len() - 1);
        let before = claims[..=here].iter().rev().take(NEIGHBOURS);
        let after = claims[here + 1..].iter().take(if later_too { NEIGHBOURS } else { 0 });
        let budget = |claim: &Claim| self.evaluation.all_cases()[claim.case].budget;
        let others = before
            .chain(after)
            .filter(|claim| budget(claim) == budget(subject.claim) && claim.target.node != subject.claim.target.node);
        others.flat_map(|claim| claim.printings.iter().map(move |printing| (claim, printing))).collect()
    }

    fn name(&self, claim: &Claim) -> String {
        claim.target_text()
    }

    /// For a number that follows from the budget but not from its working: the operand that is misprinted.
    pub(super) fn in_working(&self, subject: &Subject, worked: &Worked, support: &Support) -> Option<Explanation> {
        let tape = &worked.derivation.tape;
        let operands = worked.derivation.operands(&|figure| self.ledger.entry(figure).centre);
        let neighbours = self.neighbours(subject, true);
        let aim = support.derivation.as_ref().map_or(subject.exact, |derivation| derivation.point(&self.ledger));
        let mut best: Option<(f64, Message)> = None;
        for (node, literal, span) in worked.working.operands.iter().take(OPERANDS) {
            let is_exact = Printed::new(literal.number, &literal.unit).is_exact_in_working();
            let Some(place) = tape.place(*node) else { continue };
            for (claim, printing) in
                neighbours.iter().filter(|(claim, _)| !is_exact || claim.role == Some(Role::CoverageFactor))
            {
                let value = tape.value_if(&operands, place, literal.unit.to_si(printing.printed.number.value()));
                let results = worked.scales.iter().map(|scale| value * scale);
                for result in results.filter(|result| result.is_finite() && subject.follows(Interval::point(*result))) {
                    if best.as_ref().is_none_or(|best| (result - aim).abs() < best.0) {
                        let sentence = Message::new("cause-misprinted-operand")
                            .with("shown", self.evaluation.source.slice(*span))
                            .with("meant", &*printing.text)
                            .with("figure", self.name(claim));
                        best = Some(((result - aim).abs(), sentence));
                    }
                }
            }
        }
        let from_root = support.roots.first().map(|&root| {
            let root = &self.figures[root];
            Message::new("cause-from-other")
                .with("figure", root.statement(self.evaluation))
                .with("clause", &*root.claim.clause)
        });
        from_root.or(best.map(|best| best.1)).map(wrong_operand)
    }

    /// The printed number is another figure of the budget, or follows from one put in for an operand.
    /// Unless the number `is_telling`, with digits enough not to fit by chance, it must come out with no rounding.
    pub(super) fn other_figure(
        &self,
        subject: &Subject,
        steps: &Steps,
        is_telling: bool,
    ) -> Option<(Explanation, bool)> {
        let fits = |value: f64| match is_telling {
            true => subject.printed.is_nearest_to(value),
            false => (value / subject.printed.value - 1.0).abs() < 1e-9,
        };
        let neighbours = self.neighbours(subject, false);
        let dimension = subject.unit.dimension;
        let printed = neighbours
            .iter()
            .map(|(claim, printing)| (self.name(claim), printing.printed.unit.dimension, printing.printed.value()));
        let copied = printed
            .chain(self.budget_figures(subject))
            .find(|other| is_telling && other.1 == dimension && fits(other.2));
        if let Some((name, ..)) = copied {
            return Some((wrong_operand(Message::new("cause-copied").with("figure", name)), false));
        }
        let tape = &steps.derivation.tape;
        let operands = steps.derivation.figures().into_iter().take(OPERANDS);
        for (operand, place) in
            operands.filter_map(|figure| Some((&self.figures[figure], tape.place(self.ledger.entry(figure).node)?)))
        {
            let scale = steps.values[place.index()] / operand.printing.printed.value();
            let is_alike = |claim: &Claim| {
                let is_uncertainty = |claim: &Claim| claim.role.is_some_and(Role::is_uncertainty);
                claim.target.unit.dimension == operand.unit.dimension
                    && is_uncertainty(claim) == is_uncertainty(operand.claim)
            };
            let mut others = neighbours.iter().filter(|(claim, _)| is_alike(claim));
            if let Some((claim, printing)) =
                others.find(|other| fits(tape.value_if(&steps.operands, place, scale * other.1.printed.value())))
            {
                let sentence = Message::new("cause-swapped-operand")
                    .with("used", format!("{} = {}", self.name(claim), printing.text))
                    .with("right", self.name(operand.claim));
                return Some((wrong_operand(sentence), false));
            }
        }
        None
    }

    /// Figures of a small budget that the document need not have printed, of the same kind as the subject.
    fn budget_figures(&self, subject: &Subject) -> Vec<(String, Dimension, f64)> {
        let (graph, case) = (self.evaluation.graph(), &self.evaluation.all_cases()[subject.claim.case]);
        let inputs = case
            .inputs
            .iter()
            .take(if case.inputs.len() <= OPERANDS { OPERANDS } else { 0 })
            .map(|x| (&x.name, &x.unit, x.node, x.u));
        let all = inputs.chain(case.results.iter().take(OPERANDS).map(|y| (&y.name, &y.value.unit, y.value.node, y.u)));
        let mut figures = Vec::new();
        for (name, unit, value, u) in all {
            let (value, u) = (graph.value(value), graph.value(u));
            match subject.claim.role {
                None | Some(Role::Mean) => figures.push((name.clone(), unit.dimension, value)),
                Some(role) if role.is_uncertainty() && u > 0.0 => {
                    figures.push((format!("u({name})"), unit.dimension, u));
                    figures.push((format!("urel({name})"), Dimension::NONE, u / value.abs()));
                }
                _ => {}
            }
        }
        figures
    }
}
