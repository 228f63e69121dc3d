//! The verdict on each figure, in the order of the document.

use super::calculation::{Calculation, Source};
use super::data::Data;
use super::effect::Redo;
use super::habits::TOLERATED_LOSS;
use super::operands::Operands;
use super::recalculation::{Recalculator, SELECTIONS};
use super::subject::Subject;
use super::unchecked::Unchecked;
use super::unprinted::Unprinted;
use super::working::Worked;
use super::{Explanation, Figure, Verdict};
use crate::base::{Diagnostic, Message};
use crate::expr::{Graph, Interval, Role};
use crate::gum::{Evaluation, Printing};

/// Selections of operands that are tried for a figure that agrees in any case, to see what enters it.
const SELECTIONS_IF_RIGHT: usize = 6;
/// A working this near to the right value is taken to show its numbers in full.
const NOTHING_HIDDEN: f64 = 0.01;

pub(super) struct Judge<'a> {
    pub evaluation: &'a Evaluation,
    pub operands: Operands,
    pub unprinted: Unprinted<'a>,
    pub figures: Vec<Figure<'a>>,
    /// For each figure that is an error or that one enters, how to take its step again.
    pub redos: Vec<Option<Redo>>,
    pub warnings: Vec<Diagnostic>,
    /// The document rounds some uncertainties up, and none down.
    pub always_rounds_up: bool,
}

/// Why a number may stand.
#[derive(Default)]
pub(super) struct Justification {
    /// The exact value rounds to it.
    pub agrees: bool,
    /// How it comes from the figures before it.
    pub calculation: Option<Calculation>,
    /// What its author had before rounding it.
    pub calculated: Option<Interval>,
    /// The errors that it inherits.
    pub roots: Vec<usize>,
    /// It is the u of one of this many like occurrences.
    pub one_of: Option<u32>,
    pub warning: Option<Diagnostic>,
}

impl Justification {
    pub fn verdict(&self) -> Verdict {
        match self {
            Self { agrees: true, .. } => Verdict::Agrees,
            Self { roots, .. } if roots.is_empty() => Verdict::Rounding,
            _ => Verdict::Inherited,
        }
    }
}

/// What is wrong with a figure.
pub(super) struct Fault {
    pub explanation: Explanation,
    /// The step in which the slip was made, where that is known to start from the printed figures.
    pub calculation: Option<Calculation>,
}

impl From<Explanation> for Fault {
    fn from(explanation: Explanation) -> Self {
        Self { explanation, calculation: None }
    }
}

impl<'a> Judge<'a> {
    pub fn new(evaluation: &'a Evaluation, unchecked: &[Unchecked]) -> Self {
        let mut data = Data::new(evaluation);
        data.ranges.extend(unchecked.iter().filter_map(|unchecked| unchecked.range(evaluation.graph())));
        Self {
            evaluation,
            operands: Operands::new(evaluation),
            unprinted: Unprinted::new(evaluation, data),
            figures: Vec::new(),
            redos: Vec::new(),
            warnings: Vec::new(),
            always_rounds_up: false,
        }
    }

    pub fn graph(&self) -> &'a Graph {
        self.evaluation.graph()
    }

    pub fn recalculator(&self) -> Recalculator<'_> {
        Recalculator { evaluation: self.evaluation, operands: &self.operands, unprinted: &self.unprinted }
    }

    /// Judges one number of the claim at that place.
    pub fn judge(&mut self, place: usize, printing: &'a Printing) {
        let subject = self.subject(place, printing);
        let workings = self.workings(&subject);
        let failing = workings.iter().find(|worked| !self.gives_figure(&subject, worked));
        let slip_in_form = workings.iter().find_map(|worked| self.slip_in_form(&subject, worked));
        let trusted = if failing.is_none() && slip_in_form.is_none() { &workings[..] } else { &[] };
        let mut justification = self.justify(&subject, trusted);

        let fault = self.wrong_unit(&subject, failing).or_else(|| match (failing, &justification) {
            (None, _) if slip_in_form.is_some() => slip_in_form,
            (None, Some(_)) => None,
            (Some(worked), Some(justification)) => Some(self.misprinted_working(&subject, worked, justification)),
            (_, None) => Some(self.wrong_number(&subject, failing.or(workings.first()))),
        });
        let mut figure = Figure::new(&subject, justification.as_ref());
        match &fault {
            Some(fault) => self.accuse(&mut figure, &subject, fault, failing),
            None => self.warnings.extend(justification.as_mut().and_then(|found| found.warning.take())),
        }
        self.warnings.extend(assumed_unit(&subject).into_iter().chain(against_reference_value(&subject)));
        self.carry(&subject, figure, justification, fault, trusted);
    }

    /// The first reason that there is for the number to stand.
    fn justify(&self, subject: &Subject, workings: &[Worked]) -> Option<Justification> {
        if self.is_costly_zero(subject) {
            return self.as_calculated(subject).filter(|found| !found.roots.is_empty());
        }
        self.as_exact(subject)
            .or_else(|| self.as_calculated(subject))
            .or_else(|| as_exact_rounded_otherwise(subject))
            .or_else(|| self.as_worked(subject, workings))
            .or_else(|| self.as_habit(subject))
            .or_else(|| self.as_coarsely_rounded(subject))
    }

    /// The value from the raw data rounds to it.
    fn as_exact(&self, subject: &Subject) -> Option<Justification> {
        subject.nearest.contains(subject.exact).then(|| {
            let found = self.following(subject, subject.accepted, SELECTIONS_IF_RIGHT).unwrap_or_default();
            Justification { agrees: true, roots: Vec::new(), ..found }
        })
    }

    /// It follows from figures printed before it, and steps that may have been rounded.
    fn as_calculated(&self, subject: &Subject) -> Option<Justification> {
        self.following(subject, subject.accepted, SELECTIONS)
    }

    /// Its working gives it from rounded operands that are printed nowhere else.
    fn as_worked(&self, subject: &Subject, workings: &[Worked]) -> Option<Justification> {
        // A component is made of data, which are exact: the 0.1 of `0.1 / √3` is not a limit of 0.05, rounded.
        let is_component = self.unprinted.data.component_at(subject.node).is_some();
        let is_near = |worked: &&Worked| {
            worked
                .nearest_to(subject.exact)
                .is_some_and(|(value, _)| (value / subject.exact - 1.0).abs() <= TOLERATED_LOSS)
        };
        let plausible = workings.iter().filter(|worked| !is_component || !worked.has_stray_number || is_near(worked));
        let plausible = plausible.filter(|worked| !belies(worked, subject));
        let mut ranges = plausible.filter_map(|worked| worked.range_giving(subject.accepted));
        ranges.find_map(|range| {
            let exactly = range.contains(subject.exact).then(Justification::default);
            let found = self.following(subject, range, SELECTIONS).or(exactly)?;
            Some(Justification { calculated: subject.within(range), ..found })
        })
    }

    /// The first of `most` calculations that can give a value in `wanted`.
    pub(super) fn following(&self, subject: &Subject, wanted: Interval, most: usize) -> Option<Justification> {
        let recalculator = self.recalculator();
        let fits = |calculation: &Calculation| self.reach(subject, calculation).overlaps(wanted);
        let calculation = recalculator.search(subject.claim.target.node, subject.node, most, fits)?;
        let range = calculation.range(&recalculator, subject.node, &[]);
        let calculated = Some(Interval::new(range.lo.max(wanted.lo), range.hi.min(wanted.hi)));
        let roots = calculation.roots(&recalculator, subject.printed.step);
        Some(Justification { calculation: Some(calculation), calculated, roots, ..Justification::default() })
    }

    /// What a calculation can give. A sound figure that is repeated is copied as printed: 0.7 does not become 0.66.
    fn reach(&self, subject: &Subject, calculation: &Calculation) -> Interval {
        let is_copy = |(source, node): (&Source, _)| matches!(source, Source::Printed(figure) if node == subject.node && self.operands.get(*figure).roots.is_empty());
        match calculation.sources.iter().zip(calculation.tape.leaf_origins()).any(is_copy) {
            true if subject.node == subject.claim.target.node => {
                Interval::point(calculation.as_printed(&self.operands))
            }
            _ => calculation.range(&self.recalculator(), subject.node, &[]),
        }
    }
}

/// A working that gives the right value as it stands hides no digits that could lead to a figure far from that.
/// `(0.2 - 0.072) / 0.002` is 64, and does not excuse 35 by a divisor of 0.0025.
fn belies(worked: &Worked, subject: &Subject) -> bool {
    let is_right = |(value, _): (f64, Interval)| (value / subject.exact - 1.0).abs() <= NOTHING_HIDDEN;
    let near = Interval::around(subject.exact, TOLERATED_LOSS * subject.exact.abs());
    worked.has_stray_number && worked.nearest_to(subject.exact).is_some_and(is_right) && !subject.follows(near)
}

/// The value from the raw data may be rounded up to it, or cut to it.
fn as_exact_rounded_otherwise(subject: &Subject) -> Option<Justification> {
    subject.accepted.contains(subject.exact).then(Justification::default)
}

fn assumed_unit(subject: &Subject) -> Option<Diagnostic> {
    let lacks_unit = subject.printing.printed.unit.is_one() && !subject.claim.target.unit.dimension.is_none();
    let needs_unit = subject.claim.role != Some(Role::Sensitivity) && subject.printed.value != 0.0;
    (lacks_unit && needs_unit).then(|| {
        let message = Message::new("assumed-unit").with("unit", subject.unit.text());
        Diagnostic::warning("assumed_unit", message).at(subject.printing.span)
    })
}

fn against_reference_value(subject: &Subject) -> Option<Diagnostic> {
    let (reference, written) = (subject.claim.reference_value.as_deref()?, &subject.claim.written.text);
    let message = Message::new("reference-value").with("written", &**written).with("reference", reference);
    let help =
        Message::new("reference-value-help").with("meant", format!("{} / {reference}", written.replacen("rel", "", 1)));
    Some(Diagnostic::warning("reference_value", message).at(subject.printing.span).help(help))
}
