//! What the names in a procedure's expressions stand for.

use rustc_hash::FxHashMap;

use crate::base::{Diagnostic, Fallible, Message, Span};
use crate::spec::procedure::{Procedure, Step};
use crate::spec::{Context, Operand, Scope, Value};

/// The quantities of one calibration point, or the parameters and conditions.
#[derive(Clone, Debug, Default)]
pub struct Values {
    /// `None` for one that has a fault. The expanded uncertainty of `y` is under `U(y)`.
    pub quantities: FxHashMap<String, Option<Operand>>,
    pub answers: FxHashMap<String, Option<bool>>,
}

pub struct Names<'a> {
    pub procedure: &'a Procedure,
    pub general: Values,
    /// The points of each step before the present one; `None` for a step with a fault.
    pub done: Vec<Option<Vec<Values>>>,
    pub own: Values,
    /// False while the procedure is tried without a record.
    pub has_values: bool,
}

impl<'a> Names<'a> {
    pub fn new(procedure: &'a Procedure, has_values: bool) -> Self {
        Self { procedure, general: Values::default(), done: Vec::new(), own: Values::default(), has_values }
    }

    pub fn define(&mut self, name: &str, operand: Option<Operand>) {
        self.own.quantities.insert(name.to_owned(), operand);
    }

    /// Makes what has been defined so far known to every step.
    pub fn publish(&mut self) {
        let own = std::mem::take(&mut self.own);
        self.general.quantities.extend(own.quantities);
        self.general.answers.extend(own.answers);
    }

    /// A quantity, or with `expanded` its U.
    pub fn find(&self, context: &Context, name: &str, expanded: bool, span: Span) -> Option<Fallible<Operand>> {
        let key = |name: &str| if expanded { format!("U({name})") } else { name.to_owned() };
        let Some((step, name)) = name.split_once('.') else {
            let found = self.own.quantities.get(&key(name)).or_else(|| self.general.quantities.get(&key(name)))?;
            return Some(found.clone().ok_or_else(Diagnostic::already_reported));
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
        let is_shared =
            |set: &&str| present.is_some_and(|own| own.get(set).is_some()) && self.own.quantities.contains_key(*set);
        let shared: Vec<&str> = earlier.set.names().filter(is_shared).collect();
        let is_same = |point: &&Values, set: &str| match (point.quantities.get(set), self.own.quantities.get(set)) {
            (Some(Some(Operand::One(a))), Some(Some(Operand::One(b)))) => context.graph.compare(a.node, b.node).is_eq(),
            _ => false,
        };
        let matching = points.iter().filter(|point| !self.has_values || shared.iter().all(|set| is_same(point, set)));
        let found = matching.map(|point| point.quantities.get(key)?.as_ref()).collect::<Option<Vec<&Operand>>>();
        let found = found.ok_or_else(Diagnostic::already_reported)?;
        let is_one = earlier.has_one_point() || !shared.is_empty() && shared.len() == earlier.set.len();
        let error = |id| Diagnostic::error("earlier_step", Message::new(id).with("step", &*name.text)).at(span);
        match found[..] {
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
        if self.general.answers.contains_key(name) {
            let error = Diagnostic::error("name", format!("`{name}` is yes or no, and has no value"));
            return Some(Err(error.at(span).help("use it in a `when`")));
        }
        self.find(context, name, false, span)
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
