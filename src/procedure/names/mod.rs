//! What the names in a procedure's expressions stand for.

mod questions;

use rustc_hash::FxHashMap;

use super::Gap;
use crate::base::{Diagnostic, Fallible, Message, Span, Text};
use crate::expr::Id;
use crate::quantity::Unit;
use crate::spec::procedure::{Procedure, Step};
use crate::spec::{Context, Operand, Scope, Value};
use crate::syntax::{Argument, Name};

/// The quantities of one calibration point, or the parameters and conditions.
#[derive(Clone, Debug, Default)]
pub struct Values {
    /// `None` for one that has a fault. The expanded uncertainty of `y` is under `U(y)`, and a reading's
    /// last digit under `last_digit(x)`.
    pub quantities: FxHashMap<String, Option<Operand>>,
    pub answers: FxHashMap<String, Option<bool>>,
    /// For a text reading, its words in each language.
    pub words: FxHashMap<String, Text>,
    /// The quantities that have no value here. They stand in `quantities` too, as `None`.
    pub gaps: FxHashMap<String, Gap>,
    /// With `unit_from`: the unit that the step declares, and the one that takes its place at this point.
    pub units: Option<[Unit; 2]>,
}

impl Values {
    pub fn unit_for<'u>(&'u self, declared: &'u Unit) -> &'u Unit {
        match &self.units {
            Some([usual, own]) if usual == declared => own,
            _ => declared,
        }
    }

    fn get(&self, key: &str, span: Span) -> Option<Fallible<Operand>> {
        if let Some(gap) = self.gaps.get(key) {
            let error = Diagnostic::error(gap.code(), Message::new("run-gap").with("name", key)).at(span);
            return Some(Err(error.help(Message::new("run-gap-help"))));
        }
        Some(self.quantities.get(key)?.clone().ok_or_else(Diagnostic::already_reported))
    }
}

pub struct Names<'a> {
    pub procedure: &'a Procedure,
    pub general: Values,
    /// The points of each step before the present one; `None` for a step with a fault.
    pub done: Vec<Option<Vec<Values>>>,
    pub own: Values,
    /// False while the procedure is tried without a record.
    pub has_values: bool,
    /// For the node of each reading, one unit of its last digit.
    pub last_digits: FxHashMap<Id, f64>,
}

impl<'a> Names<'a> {
    pub fn new(procedure: &'a Procedure, has_values: bool) -> Self {
        let (general, done, own, last_digits) = Default::default();
        Self { procedure, general, done, own, has_values, last_digits }
    }

    pub fn define(&mut self, name: &str, operand: Option<Operand>) {
        self.own.quantities.insert(name.to_owned(), operand);
    }

    pub fn define_gap(&mut self, name: &str, gap: Gap) {
        self.define(name, None);
        self.own.gaps.insert(name.to_owned(), gap);
    }

    pub fn words(&self, name: &str) -> Option<&Text> {
        self.own.words.get(name).or_else(|| self.general.words.get(name))
    }

    /// Makes what has been defined so far known to every step.
    pub fn publish(&mut self) {
        let own = std::mem::take(&mut self.own);
        self.general.quantities.extend(own.quantities);
        self.general.answers.extend(own.answers);
        self.general.words.extend(own.words);
        self.general.gaps.extend(own.gaps);
    }

    /// A quantity, or with `expanded` its U.
    pub fn find(&self, context: &Context, name: &str, expanded: bool, span: Span) -> Option<Fallible<Operand>> {
        let key = |name: &str| if expanded { format!("U({name})") } else { name.to_owned() };
        let Some((step, name)) = name.split_once('.') else {
            return self.own.get(&key(name), span).or_else(|| self.general.get(&key(name), span));
        };
        let place = self.procedure.steps.names().take(self.done.len()).position(|known| known == step)?;
        let Some(points) = &self.done[place] else { return Some(Err(Diagnostic::already_reported())) };
        if points.first().is_some_and(|point| !point.quantities.contains_key(&key(name))) {
            return None;
        }
        Some(self.of_step(context, place, points, &key(name), span))
    }

    /// An earlier step's quantity at the points that have the set values of the present one.
    fn of_step(&self, context: &Context, place: usize, points: &[Values], key: &str, span: Span) -> Fallible<Operand> {
        let (name, earlier): &(_, Step) = &self.procedure.steps[place];
        let present = self.procedure.steps.0.get(self.done.len()).map(|entry| &entry.1.set);
        let is_known = |set: &str| self.own.quantities.contains_key(set) || self.own.words.contains_key(set);
        let is_shared = |set: &&str| present.is_some_and(|own| own.get(set).is_some()) && is_known(set);
        let shared: Vec<&str> = earlier.set.names().filter(is_shared).collect();
        let is_same = |point: &&Values, set: &str| match (point.quantities.get(set), self.own.quantities.get(set)) {
            (Some(Some(Operand::One(a))), Some(Some(Operand::One(b)))) => context.graph.compare(a.node, b.node).is_eq(),
            _ => point.words.get(set).is_some_and(|words| self.own.words.get(set) == Some(words)),
        };
        let matching = points.iter().filter(|point| !self.has_values || shared.iter().all(|set| is_same(point, set)));
        let mut matching: Vec<&Values> = matching.collect();
        // A list passes over the points at which an optional reading was not taken.
        let is_taken = |point: &&Values| point.gaps.get(key) != Some(&Gap::Blank);
        if matching.iter().any(is_taken) {
            matching.retain(is_taken);
        }
        let found = matching.iter().map(|point| point.get(key, span).unwrap_or(Err(Diagnostic::already_reported())));
        let found = found.collect::<Fallible<Vec<Operand>>>()?;
        let is_one = earlier.has_one_point() || !shared.is_empty() && shared.len() == earlier.set.len();
        let error = |id| Diagnostic::error("earlier_step", Message::new(id).with("step", &*name.text)).at(span);
        match &found[..] {
            [] => Err(error("run-no-earlier-point")),
            [only] if is_one => Ok(only.clone()),
            _ if is_one => Err(error("run-several-earlier-points")),
            _ => {
                let copies = if self.has_values { 1 } else { earlier.count().least.max(2) };
                let nodes = found.iter().flat_map(|operand| operand.nodes().repeat(copies));
                Ok(Operand::List(nodes.collect(), found[0].unit().clone()))
            }
        }
    }
}

impl Scope for Names<'_> {
    fn quantity(&mut self, context: &mut Context, name: &str, span: Span) -> Option<Fallible<Operand>> {
        let is_answer = self.general.answers.contains_key(name);
        if is_answer || self.words(name).is_some() {
            let message = Message::new(if is_answer { "procedure-is-answer" } else { "procedure-is-text" });
            let error = Diagnostic::error("name", message.with("name", name)).at(span);
            return Some(Err(error.help(Message::new("procedure-no-value-help"))));
        }
        self.find(context, name, false, span)
    }

    fn call(&mut self, context: &mut Context, name: &Name, args: &[Argument]) -> Option<Fallible<Operand>> {
        if context.is_callable(&name.text) { None } else { self.about_record(context, name, args) }
    }

    fn functions(&self) -> Vec<&'static str> {
        vec!["given", "last_digit"]
    }

    fn seek(&mut self, name: &str, unknown: &Value) {
        self.define(name, Some(Operand::One(unknown.clone())));
    }

    fn has_values(&self) -> bool {
        self.has_values
    }

    fn names(&self) -> Vec<String> {
        let steps = self.procedure.steps.names().zip(&self.done);
        let firsts = steps.filter_map(|(step, points)| Some((step, points.as_ref()?.first()?)));
        let earlier =
            firsts.flat_map(|(step, point)| point.quantities.keys().map(move |name| format!("{step}.{name}")));
        let names = self.own.quantities.keys().chain(self.general.quantities.keys()).cloned().chain(earlier);
        names.filter(|name| !name.ends_with(')')).collect()
    }
}
