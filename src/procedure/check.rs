//! Finds the faults of a procedure that no record is needed for, by carrying it out on stand-ins.

use rustc_hash::FxHashSet;

use super::arrangement::fixed_words;
use super::names::Names;
use super::reading::{Spelling, answer, number_in, words};
use super::results;
use crate::base::{Diagnostic, Fallible, Message, Span};
use crate::expr::{Label, Op};
use crate::gum::Evaluation;
use crate::spec::procedure::{Measure, Procedure, Range, Reading, Rule, Step};
use crate::spec::{Context, Operand, Value};
use crate::syntax::{self, Scalar};

/// Steps in a procedure, and quantities in one step.
const MOST: usize = 500;

/// The evaluation itself is left as it is.
pub fn check(evaluation: &Evaluation) -> Result<(), Vec<Diagnostic>> {
    let Some(procedure) = &evaluation.file.procedure else { return Ok(()) };
    let mut trial = Trial { evaluation: evaluation.clone(), names: Names::new(procedure, false) };
    let general = [&procedure.parameters, &procedure.conditions].map(|readings| readings.iter().map(|entry| &entry.0));
    trial.require_distinct(general.into_iter().flatten().map(|name| (&*name.text, name.span)));
    for (readings, place) in [(&procedure.parameters, Place::Parameter), (&procedure.conditions, Place::Condition)] {
        for (name, reading) in readings.iter() {
            trial.declare(name, reading, place);
            trial.range(name, reading);
            trial.names.publish();
        }
    }
    for name in procedure.standards.iter().map(|entry| &entry.0).chain(procedure.steps.iter().map(|entry| &entry.0)) {
        trial.keep(syntax::name(name));
    }
    for (name, standard) in procedure.standards.iter() {
        standard.accuracy.iter().for_each(|range| trial.accuracy(name, range));
    }
    match procedure.steps.0.get(MOST) {
        Some((extra, _)) => trial.fault(
            "limit",
            Message::new("procedure-many-steps").with("limit", MOST),
            extra.span,
            "procedure-many-steps-help",
        ),
        _ if procedure.steps.is_empty() => {
            let error = Diagnostic::error("missing_key", Message::new("procedure-no-step"));
            trial.keep::<()>(Err(error.help(Message::new("procedure-no-step-help"))));
        }
        _ => procedure.steps.iter().for_each(|(name, step)| trial.step(procedure, name, step)),
    }
    trial.evaluation.context.faults.finish().map(drop)
}

/// Where a reading is declared.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    Parameter,
    Condition,
    Set,
    Read,
}

struct Trial<'a> {
    evaluation: Evaluation,
    names: Names<'a>,
}

/// A value of which only the unit is known, so that no formula is outside its domain with it.
fn stand_in(context: &mut Context, name: &Scalar, reading: &Reading, place: Place) -> Option<Operand> {
    let Measure::Unit(unit) = &reading.unit else { return None };
    let symbol = context.graph.symbol(Label::Operand(name.span));
    let node = context.graph.push(Op::Unknown(symbol), &[]);
    Some(match reading.times.filter(|_| place != Place::Condition) {
        Some(times) => {
            Operand::List(vec![node; times.least.max(2).min(times.most.unwrap_or(usize::MAX))].into(), unit.clone())
        }
        None => Operand::One(Value { node, unit: unit.clone() }),
    })
}

impl Trial<'_> {
    fn keep<T>(&mut self, result: Fallible<T>) -> Option<T> {
        self.evaluation.context.faults.take(result)
    }

    fn fault(&mut self, code: &'static str, message: Message, span: Span, help: &'static str) {
        self.keep::<()>(Err(Diagnostic::error(code, message).at(span).help(Message::new(help))));
    }

    fn require_known<'k>(
        &mut self,
        name: &Scalar,
        what: &'static str,
        known: impl Iterator<Item = &'k str>,
    ) -> Option<()> {
        let known: Vec<&str> = known.collect();
        let error = || Diagnostic::error("unknown_name", Message::new(what).with("name", &name.text)).at(name.span);
        self.keep(if known.contains(&&*name.text) { Ok(()) } else { Err(error().suggest(&name.text, known)) })
    }

    fn require_distinct<'k>(&mut self, names: impl Iterator<Item = (&'k str, Span)>) {
        let mut seen = FxHashSet::default();
        for (count, (name, span)) in names.enumerate() {
            let general = &self.names.general;
            let is_taken = general.quantities.contains_key(name)
                || general.answers.contains_key(name)
                || general.words.contains_key(name);
            if count == MOST {
                return self.fault(
                    "limit",
                    Message::new("procedure-many-quantities").with("limit", MOST),
                    span,
                    "procedure-many-quantities-help",
                );
            } else if is_taken || self.evaluation.context.is_constant(name) || !seen.insert(name) {
                self.fault(
                    "repeated_name",
                    Message::new("procedure-defined").with("name", name),
                    span,
                    "procedure-defined-help",
                );
            }
            self.keep(syntax::name(&Scalar::verbatim(name, span)));
        }
    }

    fn declare(&mut self, name: &Scalar, reading: &Reading, place: Place) {
        let (is_general, is_answer) =
            (matches!(place, Place::Parameter | Place::Condition), matches!(reading.unit, Measure::YesNo));
        let is_number = matches!(reading.unit, Measure::Unit(_));
        let lists = reading.one_of.iter().chain(&reading.each_of);
        let misplaced = [
            (reading.when.is_some() && !is_general, "procedure-when-help"),
            (lists.clone().count() > usize::from(place == Place::Set), "procedure-lists-help"),
            (reading.times.is_some() && (place == Place::Set || !is_number), "procedure-times-help"),
            (is_answer && !is_general, "procedure-checks-help"),
            (!is_number && (reading.range.is_some() || lists.clone().count() > 0), "procedure-range-help"),
            (reading.is_optional() && place == Place::Set, "procedure-optional-help"),
            (!reading.choices.is_empty() && !matches!(reading.unit, Measure::Text), "procedure-choices-help"),
            (
                reading.usually.len() > reading.times.map_or(1, |times| times.most.unwrap_or(usize::MAX)),
                "procedure-usually-help",
            ),
        ];
        if let Some((_, help)) = misplaced.iter().find(|rule| rule.0) {
            self.fault("shape", Message::new("procedure-declared").with("name", &name.text), name.span, help);
        }
        for usual in reading.usually.iter() {
            self.keep(match &reading.unit {
                Measure::Unit(unit) => number_in(unit, usual, None, Spelling::of(&self.evaluation.file)).map(drop),
                Measure::YesNo => answer(usual).map(drop),
                Measure::Text => words(&name.text, reading, usual).map(drop),
            });
        }
        let holds = self.names.holds(&mut self.evaluation.context, reading.when.as_ref());
        self.keep(holds);
        match stand_in(&mut self.evaluation.context, name, reading, place) {
            Some(operand) => {
                let last_digit = Value { node: operand.nodes()[0], unit: operand.unit().clone() };
                self.names.define(&format!("last_digit({})", name.text), Some(Operand::One(last_digit)));
                self.names.define(&name.text, Some(operand));
            }
            None if !is_answer => drop(self.names.own.words.insert(name.text.clone(), Default::default())),
            None => drop(self.names.own.answers.insert(name.text.clone(), Some(true))),
        }
        for list in lists {
            let parameters = self.names.procedure.parameters.iter().filter(|entry| entry.1.times.is_some());
            if self.require_known(list, "procedure-not-a-list", parameters.map(|entry| &*entry.0.text)).is_some() {
                let mean =
                    syntax::Expr { span: list.span, ..syntax::Expr::call("mean", [syntax::Expr::name(&list.text)]) };
                self.require_comparable(&mean, name, reading);
            }
        }
    }

    fn require_comparable(&mut self, expr: &syntax::Expr, name: &Scalar, reading: &Reading) {
        let fits = match &reading.unit {
            Measure::Unit(unit) => self.names.comparable(&mut self.evaluation.context, expr, unit, name.span).map(drop),
            _ => words(&name.text, reading, &fixed_words(expr)).map(drop),
        };
        self.keep(fits);
    }

    fn accuracy(&mut self, name: &Scalar, range: &Range) {
        let Some(size) = range.greatest_size() else {
            return self.fault("shape", Message::new("procedure-accuracy"), name.span, "procedure-accuracy-help");
        };
        let size = self.evaluation.context.value(size, &mut self.names);
        self.keep(size);
    }

    fn range(&mut self, name: &Scalar, reading: &Reading) {
        let (Some(range), Measure::Unit(unit)) = (&reading.range, &reading.unit) else { return };
        let bounds = self.names.bounds(&mut self.evaluation.context, range, unit, name.span);
        self.keep(bounds);
    }

    fn step(&mut self, procedure: &Procedure, name: &Scalar, step: &Step) {
        let readings = || step.set.iter().chain(step.read.iter());
        let results = step.results.iter().map(|formula| (&*formula.is.name.text, formula.is.name.span));
        let quantities = || readings().map(|entry| (&*entry.0.text, entry.0.span)).chain(results.clone());
        self.require_distinct(quantities().chain(step.checks.iter().map(|entry| (&*entry.0.text, entry.0.span))));
        if quantities().next().is_none() && step.checks.is_empty() {
            self.fault("missing_key", Message::new("procedure-idle"), name.span, "procedure-idle-help");
        } else if step.points.is_some() && step.read.is_empty() && step.checks.is_empty() {
            self.fault("missing_key", Message::new("procedure-unread"), name.span, "procedure-unread-help");
        }
        for standard in step.standards.iter() {
            self.require_known(standard, "procedure-not-a-standard", procedure.standards.names());
        }
        if let Some(range) = &step.unit_from {
            let numbers = step.set.iter().filter(|entry| matches!(entry.1.unit, Measure::Unit(_)));
            self.require_known(range, "procedure-not-a-set", numbers.map(|entry| &*entry.0.text));
        }
        for shown in step.certificate.iter().flat_map(|shown| shown.iter()) {
            self.require_known(shown, "procedure-not-a-quantity", quantities().map(|quantity| quantity.0));
        }

        // The step's condition and its fixed points know only the value for which it is repeated.
        let (repeated, others): (Vec<_>, Vec<_>) = step.set.iter().partition(|entry| entry.1.each_of.is_some());
        if let Some((again, _)) = repeated.get(1) {
            self.fault("shape", Message::new("procedure-each-of"), again.span, "procedure-each-of-help");
        }
        repeated.iter().for_each(|(name, reading)| self.declare(name, reading, Place::Set));
        let holds = self.names.holds(&mut self.evaluation.context, step.when.as_ref());
        self.keep(holds);
        for point in step.fixed_points() {
            for (key, expr) in point.iter() {
                self.require_known(key, "procedure-not-a-set", others.iter().map(|entry| &*entry.0.text));
                step.set.get(&key.text).into_iter().for_each(|reading| self.require_comparable(expr, key, reading));
            }
        }
        others.iter().for_each(|(name, reading)| self.declare(name, reading, Place::Set));
        step.read.iter().for_each(|(name, reading)| self.declare(name, reading, Place::Read));
        readings().for_each(|(name, reading)| self.range(name, reading));

        for formula in step.results.iter() {
            let span = formula.is.name.span;
            let roundings = [formula.decimals.is_some(), formula.digits.is_some(), formula.uncertainty.is_some()];
            if roundings.iter().filter(|given| **given).count() > 1 {
                let help = "procedure-roundings-help";
                self.fault("shape", Message::new("procedure-roundings"), span, help);
            }
        }
        let mut judged = step.results.iter().filter(|formula| formula.limit.is_some());
        if step.decision.is_some_and(Rule::needs_uncertainty) && judged.all(|formula| formula.uncertainty.is_none()) {
            let message = Message::new("procedure-rule-needs");
            self.fault("missing_key", message, name.span, "procedure-rule-needs-help");
        }
        results::calculate(&mut self.evaluation, &mut self.names, step, Rule::None, &mut Vec::new());
        for (condition, _) in &step.requires.0 {
            let holds = self.names.holds(&mut self.evaluation.context, Some(condition));
            self.keep(holds);
        }
        let own = std::mem::take(&mut self.names.own);
        self.names.done.push(Some(vec![own]));
    }
}
