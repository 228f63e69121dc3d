//! Tries the usual slips on a wrong figure, and names one only if it gives the printed number.

use std::f64::consts::PI;

use super::departure::{Departure, Likelihood, Steps};
use super::habits::TOLERATED_LOSS;
use super::judge::{Fault, Judge};
use super::subject::Subject;
use super::working::Worked;
use super::{Cause, Direction, Explanation};
use crate::base::Message;
use crate::expr::{Interval, Role};
use crate::quantity::brief;

/// A cause, and whether its slip starts from the printed operands rather than the exact ones.
pub(super) type Found = (Explanation, bool);

/// The slips that may have befallen one figure.
struct Trial<'a> {
    judge: &'a Judge<'a>,
    subject: &'a Subject<'a>,
    steps: &'a Steps,
    departures: Vec<Departure>,
    /// What its working gives.
    worked: Option<f64>,
}

impl Judge<'_> {
    /// A working whose very form is that of a slip: `0.02 + 0.03`, or `0.02 / 2` for a rectangular distribution.
    /// That is a fault even where rounding hides it.
    pub(super) fn slip_in_form(&self, subject: &Subject, worked: &Worked) -> Option<Fault> {
        let (value, _) = worked.nearest_to(subject.printed.value)?;
        let is_near = |right: f64| (value / right - 1.0).abs() <= TOLERATED_LOSS;
        if !worked.is_identified || !subject.is_uncertainty() || is_near(subject.exact) {
            return None;
        }
        let all_steps = self.steps(subject);
        if all_steps.iter().any(|steps| is_near(steps.value)) {
            return None;
        }
        all_steps.into_iter().find_map(|steps| {
            let mut matching = self.departures(subject, &steps);
            matching.retain(|departure| (self.value_after(&steps, &departure.changes) / value - 1.0).abs() < 1e-6);
            if matching.iter().any(|departure| self.is_tolerated(subject, &steps, departure)) {
                return None;
            }
            let explanation = matching.into_iter().find(|slip| slip.likelihood != Likelihood::Never)?.explanation;
            Some(Fault { explanation, calculation: Some(steps.calculation) })
        })
    }

    /// The likeliest slip, and whether it starts from the printed operands.
    pub(super) fn first_slip(&self, subject: &Subject, steps: &Steps, working: Option<&Worked>) -> Option<Found> {
        let worked = working.and_then(|worked| worked.nearest_to(subject.printed.value)).map(|found| found.0);
        let trial = Trial { judge: self, subject, steps, departures: self.departures(subject, steps), worked };
        let usual = |direction| trial.departure(Likelihood::Usual, direction);
        let if_telling = |found: &dyn Fn() -> Option<Found>| subject.is_telling().then(found).flatten();
        // An s that is a little too small has more likely been divided by n; any other figure, cut down.
        let population = (subject.claim.role == Some(Role::Size)).then(|| usual(Direction::Nearest)).flatten();
        trial
            .shown_in(working)
            .or(population)
            .or_else(|| trial.cut_off())
            .or_else(|| usual(Direction::Nearest))
            .or_else(|| trial.shifted(Direction::Nearest))
            .or_else(|| other_unit(subject))
            .or_else(|| trial.may_guess().then(|| usual(subject.direction)).flatten())
            .or_else(|| if_telling(&|| trial.shifted(subject.direction)))
            .or_else(|| self.other_figure(subject, steps))
            .or_else(|| if_telling(&|| trial.departure(Likelihood::Remote, Direction::Nearest)))
            .or_else(|| trial.after_rounded_steps())
    }
}

impl Trial<'_> {
    /// The values to try, of those from the printed and from the exact operands. With sound operands, the author may
    /// have used some rounded and some not.
    fn ranges(&self, printed: f64, exact: f64) -> Vec<(Interval, bool)> {
        if self.steps.is_sound && printed.is_finite() && exact.is_finite() {
            return vec![(Interval::new(printed, exact), true)];
        }
        let both = [(printed, true), (exact, false)].into_iter();
        both.filter(|tried| tried.0.is_finite()).map(|tried| (Interval::point(tried.0), tried.1)).collect()
    }

    fn departure(&self, likelihood: Likelihood, direction: Direction) -> Option<Found> {
        let exact = |figure| self.judge.graph().value(self.judge.operands.get(figure).node);
        self.departures.iter().filter(|departure| departure.likelihood == likelihood).find_map(|departure| {
            let from_printed = self.judge.value_after(self.steps, &departure.changes);
            let mut ranges = self.ranges(from_printed, self.steps.calculation.value(&exact, &departure.changes));
            ranges.retain(|tried| self.subject.printed.coarse(2).follows(tried.0, direction));
            Some((departure.explanation.clone(), ranges.first()?.1))
        })
    }

    /// Where the working gives the figure, the slip is in the working: in its form, or in one of its numbers.
    fn shown_in(&self, working: Option<&Worked>) -> Option<Found> {
        let working = working.filter(|worked| worked.range_giving(self.subject.accepted).is_some())?;
        let worked = self.worked?;
        let gives_it =
            |slip: &&Departure| (self.judge.value_after(self.steps, &slip.changes) / worked - 1.0).abs() < 1e-6;
        let slip = self.departures.iter().filter(|slip| slip.likelihood != Likelihood::Never).find(gives_it);
        let decades = libm::log10(worked / self.steps.value);
        slip.map(|slip| (slip.explanation.clone(), true))
            .or_else(|| {
                ((decades - decades.round()).abs() < 1e-6).then(|| self.shifted(self.subject.direction)).flatten()
            })
            .or_else(|| self.judge.wrong_operand_in(self.subject, self.steps, working))
    }

    /// One digit, rounded up, fits too many slips to outweigh a working that shows none.
    fn may_guess(&self) -> bool {
        self.subject.is_telling() || self.worked.is_none()
    }

    fn shifted(&self, direction: Direction) -> Option<Found> {
        let worked = self.worked.filter(|value| value.is_finite()).map(|value| (Interval::point(value), true));
        self.ranges(self.steps.value, self.subject.exact).into_iter().chain(worked).find_map(|(right, from_printed)| {
            Some((Explanation::shift_or_sign(self.subject.printed.coarse(2), right, direction)?, from_printed))
        })
    }

    fn cut_off(&self) -> Option<Found> {
        let mut rights = [self.steps.value, self.subject.exact].into_iter().chain(self.worked);
        let explanation = rights.find_map(|right| truncation(self.subject, right))?;
        Some((explanation, self.subject.printed.is_cut_from(self.steps.value)))
    }

    /// Last, a usual slip or a shift in any value that rounding on the way allows, if those are not too many.
    fn after_rounded_steps(&self) -> Option<Found> {
        let Self { judge, subject, steps, .. } = self;
        let range = |changes| {
            let range = steps.calculation.range(&judge.recalculator(), subject.node, changes);
            Some(range).filter(|range| range.width() < range.middle().abs() / 4.0)
        };
        let mut usual = self.departures.iter().filter(|departure| departure.likelihood == Likelihood::Usual);
        let slip =
            usual.find(|slip| self.may_guess() && range(&slip.changes).is_some_and(|range| subject.follows(range)));
        let shift = || Explanation::shift_or_sign(subject.printed.coarse(2), range(&[])?, subject.direction);
        Some((slip.map(|slip| slip.explanation.clone()).or_else(shift)?, true))
    }
}

pub(super) fn truncation(subject: &Subject, right: f64) -> Option<Explanation> {
    let right = Some(right).filter(|&right| subject.printed.is_cut_from(right))?;
    let shown = brief(subject.unit.express(right), subject.printed.number.significant_digits() + 2);
    let id = if subject.direction == Direction::Up { "cause-cut-uncertainty" } else { "cause-cut" };
    Some(Explanation::new(Cause::Truncated, Message::new(id).with("right", shown)))
}

/// The right number in another unit of the same dimension, other than by a prefix.
fn other_unit(subject: &Subject) -> Option<Found> {
    let is_plain = subject.unit.dimension.is_none();
    let is_angle = ["°", "deg", "rad", "′", "″"].iter().any(|angle| subject.unit.text().ends_with(angle));
    let pairs: &[(&str, f64)] = match subject.unit.text() {
        _ if is_plain && is_angle => &[("rad", 1.0), ("°", PI / 180.0), ("′", PI / 10_800.0), ("″", PI / 648_000.0)],
        "s" | "min" | "h" | "d" => &[("s", 1.0), ("min", 60.0), ("h", 3600.0), ("d", 86_400.0)],
        _ => &[],
    };
    let fits = |(_, size): &&(&str, f64)| subject.printed.is_nearest_to(subject.unit.to_si(subject.exact / size));
    let sentence = Message::new("cause-other-unit").with("unit", subject.unit.text());
    pairs.iter().find(fits).map(|(right, _)| (Explanation::new(Cause::Unit, sentence.with("right", *right)), false))
}
