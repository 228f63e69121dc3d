//! Tries the usual slips on a wrong figure, and names one only if it gives the printed number.

use std::f64::consts::PI;

use super::component_slips::component_slips;
use super::judge::{Judge, Subject, Support, table_row};
use super::local::{Derivation, Way};
use super::working::Worked;
use super::{Cause, Direction, Explanation, Verdict};
use crate::base::Message;
use crate::expr::{Id, Interval, Op, Role};
use crate::gum::{Component, Input};
use crate::quantity::{brief, significant};

/// Unprinted steps in which a slip is looked for. With more, one of them would fit by chance.
const STEPS: usize = 12;

/// A slip in one step: the factor by which it changes that step's value.
struct Slip {
    node: Id,
    factor: f64,
    explanation: Explanation,
}

/// The figure's formula with every unprinted step on it.
pub(super) struct Steps {
    pub derivation: Derivation,
    pub operands: Vec<f64>,
    pub values: Vec<f64>,
    /// The exact values of the same operands.
    exact: Vec<f64>,
    pub roots: Vec<usize>,
}

impl Steps {
    fn value(&self) -> f64 {
        self.values[self.values.len() - 1]
    }

    /// What the figure becomes: from the operands as printed, and from their exact values.
    fn with(&self, slip: &Slip) -> [f64; 2] {
        let tape = &self.derivation.tape;
        let Some(place) = tape.place(slip.node) else { return [f64::NAN; 2] };
        let slipped = |operands, value: f64| tape.value_if(operands, place, value * slip.factor);
        [slipped(&self.operands, self.values[place.index()]), slipped(&self.exact, tape.nominal[place.index()])]
    }
}

/// A way in which the printed number may have come about, with the values that it gives.
struct Candidate {
    values: [f64; 2],
    explanation: Explanation,
}

impl<'a> Judge<'a> {
    /// The component whose u or size a node is.
    fn component_at(&self, node: Id) -> Option<(&'a Input, &'a Component)> {
        let components = self.components.get_or_init(|| {
            let inputs =
                self.evaluation.all_cases().iter().flat_map(|case| &case.inputs).filter(|input| !input.imported);
            let components = inputs.flat_map(|input| input.components.iter().map(move |component| (input, component)));
            let is_figure = |id: &Id| self.evaluation.graph().role(*id).is_some();
            components
                .flat_map(|found| [found.1.size, found.1.u].into_iter().filter(is_figure).map(move |id| (id, found)))
                .collect()
        });
        components.get(&node).copied()
    }

    /// The cause of an error, and what its number rests on.
    pub(super) fn explain(
        &self,
        subject: &Subject,
        failing: Option<&Worked>,
        support: Option<Support>,
    ) -> (Explanation, Option<Support>) {
        if let Some(worked) = failing.filter(|worked| worked.scales.is_empty()) {
            let sentence = Message::new("cause-unit-working").with("unit", worked.working.value.unit.text());
            return (Explanation::new(Cause::Unit, sentence), support);
        }
        if let Some((worked, support)) = failing.zip(support) {
            let found = self.in_working(subject, worked, &support).or_else(|| {
                let (value, _) = worked.point(self, subject.printed.value)?;
                truncation(subject, &[value]).or(Explanation::shift_or_sign(
                    subject.printed,
                    Interval::point(value),
                    subject.direction,
                ))
            });
            let otherwise = || Explanation::new(Cause::Unexplained, Message::new("cause-working"));
            return (found.unwrap_or_else(otherwise), Some(support));
        }
        let worked = failing.and_then(|worked| worked.point(self, subject.printed.value)).map(|point| point.0);
        for past_errors in [false, true] {
            let steps = self.steps(subject, past_errors);
            let found = self.first_slip(subject, &steps, worked);
            let Steps { derivation, roots, .. } = steps;
            if let Some((explanation, from_printed)) = found {
                let support = Support { verdict: Verdict::Error, derivation: Some(derivation), roots };
                return (explanation, from_printed.then_some(support));
            } else if roots.is_empty() {
                break;
            }
        }
        (Explanation::unexplained(), None)
    }

    fn steps(&self, subject: &Subject, past_errors: bool) -> Steps {
        let local = self.local();
        let way = Way::from_operands(&local, subject.node, true).past_errors(past_errors);
        let derivation = local.derive(subject.claim.target.node, &way);
        let operands = derivation.operands(&|figure| self.ledger.entry(figure).centre);
        let exact = derivation.tape.leaves.iter().map(|leaf| derivation.tape.nominal[leaf.index()]).collect();
        let (values, roots) = (derivation.tape.values(&operands), derivation.roots(&local, subject.printed.step));
        Steps { derivation, operands, values, exact, roots }
    }

    /// The likeliest slip, and whether it starts from the printed operands rather than the exact ones.
    fn first_slip(&self, subject: &Subject, steps: &Steps, worked: Option<f64>) -> Option<(Explanation, bool)> {
        let rights: Vec<f64> = [steps.value(), subject.exact].into_iter().chain(worked).collect();
        let (own, deeper) = self.candidates(steps);
        // With sound operands, the author may have used some rounded and some not.
        let tries = |[local, exact]: [f64; 2]| match steps.roots.is_empty() && local.is_finite() && exact.is_finite() {
            true => vec![(Interval::new(local, exact), true)],
            false => [(local, true), (exact, false)]
                .into_iter()
                .filter(|x| x.0.is_finite())
                .map(|x| (Interval::point(x.0), x.1))
                .collect(),
        };
        let among = |candidates: &[Candidate], direction| {
            candidates.iter().find_map(|candidate| {
                let found = tries(candidate.values)
                    .into_iter()
                    .find(|tried| subject.printed.coarse(2).follows(tried.0, direction));
                found.map(|tried| (candidate.explanation.clone(), tried.1))
            })
        };
        let shifted = |direction| {
            let worked = worked.filter(|value| value.is_finite()).map(|value| (Interval::point(value), true));
            let mut rights = tries([rights[0], rights[1]]).into_iter().chain(worked);
            rights.find_map(|(right, local)| {
                Some((Explanation::shift_or_sign(subject.printed.coarse(2), right, direction)?, local))
            })
        };
        let cut =
            || truncation(subject, &rights).map(|explanation| (explanation, subject.printed.is_cut_from(rights[0])));
        let is_telling = subject.printed.number.significant_digits() > 1;
        // An s that is a little too small has more likely been divided by n; any other figure, cut down.
        let first =
            if subject.claim.role == Some(Role::Size) { among(&own, Direction::Nearest).or_else(cut) } else { cut() };
        first
            .or_else(|| among(&own, Direction::Nearest))
            .or_else(|| shifted(Direction::Nearest))
            .or_else(|| other_unit(subject).map(|explanation| (explanation, false)))
            .or_else(|| among(&own, subject.direction))
            .or_else(|| is_telling.then(|| shifted(subject.direction)).flatten())
            .or_else(|| self.other_figure(subject, steps, is_telling))
            .or_else(|| is_telling.then(|| among(&deeper, Direction::Nearest)).flatten())
            .or_else(|| {
                // Last, a shift of any value that the rounded operands allow, if those are not too many.
                let range = steps.derivation.range(&self.ledger);
                let is_narrow = is_telling && range.width() < range.middle().abs() / 4.0;
                Some((
                    Explanation::shift_or_sign(subject.printed.coarse(2), range, subject.direction)
                        .filter(|_| is_narrow)?,
                    true,
                ))
            })
    }

    /// Slips in the figure's own step, and in unprinted steps before it.
    fn candidates(&self, steps: &Steps) -> (Vec<Candidate>, Vec<Candidate>) {
        let (graph, tape) = (self.evaluation.graph(), &steps.derivation.tape);
        let is_worked_here = |node| tape.place(node).is_some_and(|place| tape.leaves.binary_search(&place).is_err());
        let mut components = Vec::new();
        let mut sums = Vec::new();
        for (place, &node) in tape.origin.iter().enumerate().rev().filter(|(_, node)| is_worked_here(**node)) {
            components.extend(self.component_at(node).map(|found| (node, found)));
            let inner = tape.nodes[place].args.first().map(|inner| &tape.nodes[inner.index()]);
            if let Some(sum) = inner.filter(|inner| inner.op == Op::Rss && graph.role(node) == Some(Role::Uncertainty))
            {
                let linear: f64 = sum.args.iter().map(|term| steps.values[term.index()].abs()).sum();
                let explanation = Explanation::new(Cause::LinearSum, Message::new("cause-linear-sum"));
                sums.extend((sum.args.len() > 1).then(|| Slip {
                    node,
                    factor: linear / steps.values[place],
                    explanation,
                }));
            }
        }
        // A size that is on the tape under its own component's u is covered by that component.
        components.retain(|(node, (_, component))| *node == component.u || !is_worked_here(component.u));
        let candidate = |slip: Slip| Candidate { values: steps.with(&slip), explanation: slip.explanation };
        let (mut own, mut deeper) = (Vec::new(), Vec::new());
        let is_combined = !sums.is_empty();
        for (i, sum) in sums.into_iter().take(STEPS).enumerate() {
            if i == 0 { &mut own } else { &mut deeper }.push(candidate(sum));
        }
        for (node, (input, component)) in components.iter().filter(|_| components.len() <= STEPS) {
            let show = |value: f64| input.unit.after(significant(input.unit.express(value), 3));
            // The sentence quotes the right values, unless the slip started from a wrong one.
            let quoted = |id| {
                tape.place(id)
                    .filter(|_| !steps.roots.is_empty())
                    .map_or(graph.value(id), |at| steps.values[at.index()])
            };
            for (factor, cause, sentence) in component_slips(graph, component, *node == component.u) {
                let sentence = sentence.with("size", show(quoted(component.size))).with("u", show(quoted(component.u)));
                let sentence = match is_combined {
                    true => Message::new("cause-in-component")
                        .with("component", format!("{}.{}", input.name, component.name))
                        .with("slip", sentence),
                    false => sentence,
                };
                let slip = Slip { node: *node, factor, explanation: Explanation::new(cause, sentence) };
                let is_rare = cause == Cause::FullWidth && factor < 1.0;
                if is_combined || is_rare { &mut deeper } else { &mut own }.push(candidate(slip));
            }
        }
        (own, deeper)
    }
}

fn truncation(subject: &Subject, rights: &[f64]) -> Option<Explanation> {
    let show = |value: f64| brief(subject.unit.express(value), subject.printed.number.significant_digits() + 2);
    if subject.claim.role == Some(Role::Dof) && table_row(subject.exact) == Some(subject.printed.value) {
        let sentence =
            Message::new("cause-table-row").with("printed", &*subject.printing.text).with("right", show(subject.exact));
        return Some(Explanation::new(Cause::Truncated, sentence));
    }
    let right = rights.iter().find(|right| subject.printed.is_cut_from(**right))?;
    let id = if subject.direction == Direction::Up { "cause-cut-uncertainty" } else { "cause-cut" };
    Some(Explanation::new(Cause::Truncated, Message::new(id).with("right", show(*right))))
}

/// The right number in another unit of the same dimension, other than by a prefix.
fn other_unit(subject: &Subject) -> Option<Explanation> {
    let is_plain = subject.unit.dimension.is_none();
    let is_angle = ["°", "deg", "rad", "′", "″"].iter().any(|angle| subject.unit.text().ends_with(angle));
    let pairs: &[(&str, f64)] = match subject.unit.text() {
        _ if is_plain && is_angle => &[("rad", 1.0), ("°", PI / 180.0), ("′", PI / 10_800.0), ("″", PI / 648_000.0)],
        "s" | "min" | "h" | "d" => &[("s", 1.0), ("min", 60.0), ("h", 3600.0), ("d", 86_400.0)],
        _ => &[],
    };
    let fits = |(_, size): &&(&str, f64)| subject.printed.is_nearest_to(subject.unit.to_si(subject.exact / size));
    let sentence = Message::new("cause-other-unit").with("unit", subject.unit.text());
    pairs.iter().find(fits).map(|(right, _)| Explanation::new(Cause::Unit, sentence.with("right", *right)))
}
