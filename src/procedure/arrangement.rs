//! Which of the record's points are which of the procedure's.

use super::points::Given;
use super::reading::words;
use super::record::fold;
use super::record::number::as_in_cell;
use super::runner::Runner;
use super::{Datum, Role};
use crate::base::{Diagnostic, Lang, Message, Span};
use crate::quantity::Unit;
use crate::spec;
use crate::spec::procedure::{Answer, Measure, Reading, Step};
use crate::syntax::{Expr, Kind, Scalar};

/// The words of a fixed point's text value, which may be quoted or be one word.
pub fn fixed_words(expr: &Expr) -> Scalar {
    let text = if let Kind::Text(text) = &expr.kind { text.clone() } else { expr.to_string() };
    Scalar::verbatim(text, expr.span)
}

/// Puts a set value that only the procedure gives into the unit of its point.
fn take_unit(datum: &mut Datum, units: Option<&[Unit; 2]>) {
    if let Some([usual, own]) = units.filter(|units| units[0] == datum.unit && units[0] != units[1]) {
        datum.shown = datum.numbers.iter().map(|&number| as_in_cell(own.express(usual.to_si(number)))).collect();
        (datum.numbers, datum.unit) = (datum.shown.iter().map(|shown| shown.value()).collect(), own.clone());
    }
}

impl Runner<'_> {
    pub fn is_same(&mut self, a: &Datum, b: &Datum) -> bool {
        if let (Some(a), Some(b)) = (&a.words, &b.words) {
            return fold(a.get(Lang::En)) == fold(b.get(Lang::En));
        }
        let (a, b) = (a.unit.to_si(a.numbers[0]), b.unit.to_si(b.numbers[0]));
        let graph = &mut self.evaluation.context.graph;
        let (a, b) = (graph.number(a), graph.number(b));
        graph.compare(a, b).is_eq()
    }

    pub fn refuse_choice<'d>(&mut self, own: &Datum, choices: impl Iterator<Item = &'d Datum>, message: Message) {
        let choices = Message::List(choices.take(20).map(|choice| choice.text(Lang::En).into()).collect());
        let message = message.with("given", own.assignment()).with("choices", choices);
        self.faults.push(own.spans.iter().copied().fold(Diagnostic::error("surplus_reading", message), Diagnostic::at));
    }

    /// A set value that the procedure fixes.
    fn fixed(&mut self, name: &str, reading: &Reading, expr: &Expr, around: Option<Span>) -> Option<Datum> {
        let datum = Datum::new(name, reading.label.as_ref(), reading.symbol.as_ref(), Role::Set);
        let Measure::Unit(unit) = &reading.unit else {
            return Some(Datum { words: Some(words(name, reading, &fixed_words(expr)).ok()?), ..datum });
        };
        let value = self.ask(around, |names, context| context.value(expr, names))?;
        let shown = match &expr.kind {
            Kind::Number(literal) if literal.unit == *unit => literal.number,
            _ => as_in_cell(unit.express(self.evaluation.context.graph.value(value.node))),
        };
        Some(Datum { unit: unit.clone(), numbers: vec![shown.value()], shown: vec![shown], ..datum })
    }

    /// The points in the procedure's order. One that gives no set value takes the first place that is free.
    pub fn arrange<'g>(
        &mut self,
        step: &Step,
        given: Vec<Given<'g>>,
        what: &Message,
        around: Option<Span>,
    ) -> Option<Vec<Given<'g>>> {
        let count = step.count();
        let say = |id| Message::new(id).with("step", what.clone()).with("wanted", count.words());
        let missing = |message| {
            let error = Diagnostic::error("missing_reading", message).help(Message::new("record-missing-help"));
            around.into_iter().fold(error, Diagnostic::at)
        };
        let miscount = say("run-points").with("found", given.len());
        if let Some(extra) = count.most.and_then(|most| given.get(most)) {
            return self.faults.take(Err(Diagnostic::error("surplus_reading", miscount).at(extra.span)));
        } else if step.fixed_points().is_empty() {
            self.require_distinct(step, &given, what);
            return self.faults.take(if given.len() < count.least { Err(missing(miscount)) } else { Ok(given) });
        }
        let wanted = step.fixed_points().iter().map(|point: &spec::Point| {
            let value = |(key, reading): &(Scalar, Reading)| match point.get(&key.text) {
                Some(expr) => self.fixed(&key.text, reading, expr, around).map(Some),
                None => Some(None),
            };
            step.set.iter().map(value).collect::<Option<Vec<Option<Datum>>>>()
        });
        let wanted: Vec<Vec<Option<Datum>>> = wanted.collect::<Option<_>>()?;
        let is_placed = |point: &Given| {
            (0..step.set.len()).any(|i| point.set[i].is_some() && wanted.iter().any(|w| w[i].is_some()))
        };
        let (placed, free): (Vec<Given>, Vec<Given>) = given.into_iter().partition(is_placed);
        let mut places: Vec<Option<Given>> = wanted.iter().map(|_| None).collect();
        for point in placed.into_iter().chain(free) {
            let open: Vec<usize> = (0..wanted.len()).filter(|&place| places[place].is_none()).collect();
            let mut differs = |place: usize| {
                (0..step.set.len())
                    .find(|&i| matches!((&point.set[i], &wanted[place][i]), (Some(a), Some(b)) if !self.is_same(a, b)))
            };
            match open.iter().find(|&&place| differs(place).is_none()) {
                Some(&place) => places[place] = Some(point),
                None => {
                    let i = differs(*open.first()?)?;
                    let choices = open.iter().filter_map(|&place| wanted[place][i].as_ref());
                    self.refuse_choice(point.set[i].as_ref()?, choices, say("run-not-a-choice"));
                    return None;
                }
            }
        }
        let filled = places.into_iter().zip(wanted).map(|(point, wanted)| {
            let at = wanted.iter().flatten().map(|datum| datum.assignment().into());
            let mut point =
                point.ok_or_else(|| missing(say("run-missing-point").with("at", Message::List(at.collect()))))?;
            for (own, wanted) in point.set.iter_mut().zip(wanted) {
                // In a unit of its point's own, a set value stays as the record has it.
                *own = wanted
                    .filter(|_| own.is_none() || point.units.is_none())
                    .map(|wanted| Datum { spans: own.iter().flat_map(|own| own.spans.clone()).collect(), ..wanted })
                    .or(own.take());
            }
            point.set.iter_mut().flatten().for_each(|datum| take_unit(datum, point.units.as_ref()));
            Ok(point)
        });
        self.faults.take(filled.collect())
    }

    /// A point that is entered three times is not three points.
    fn require_distinct(&mut self, step: &Step, given: &[Given], what: &Message) {
        if step.set.is_empty()
            || step.distinct == Some(Answer::No)
            || step.set.iter().all(|entry| entry.1.each_of.is_some())
        {
            return;
        }
        let (mut distinct, mut again): (Vec<&Given>, _) = (Vec::new(), None);
        for point in given {
            if distinct.len() == step.count().least {
                return;
            }
            let mut is_repeated = |known: &&Given| {
                known.set.iter().zip(&point.set).all(|pair| matches!(pair, (Some(a), Some(b)) if self.is_same(a, b)))
            };
            if distinct.iter().any(&mut is_repeated) {
                again = again.or(Some(point.span))
            } else {
                distinct.push(point)
            }
        }
        let Some(again) = again.filter(|_| distinct.len() < step.count().least) else { return };
        let message = Message::new("deviation-repeated")
            .with("step", what.clone())
            .with("found", distinct.len())
            .with("wanted", step.count().words());
        if step.distinct == Some(Answer::Yes) {
            return self.deviate("repeated_point", message, Some(again));
        }
        self.faults
            .push(Diagnostic::warning("repeated_point", message).at(again).help(Message::new("run-repeated-help")));
    }
}
