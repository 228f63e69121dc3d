//! The points of a step in the blank record, with what the procedure fixes filled in.

use super::{Line, Part, Writer};
use crate::base::Message;
use crate::procedure::arrangement::fixed_words;
use crate::procedure::reading::words;
use crate::procedure::record::number::as_in_cell;
use crate::quantity::Unit;
use crate::spec::procedure::{Measure, Reading, Step};
use crate::spec::{Operand, Value};
use crate::syntax::{Expr, Kind};

impl Writer<'_> {
    /// The usual values of the step's `each_of` for which it applies; `None` stands for one that is left open.
    fn rounds(&mut self, step: &Step) -> Vec<Option<Value>> {
        let listed =
            step.repeats().and_then(|(name, list)| Some((name, self.names.procedure.parameters.get(&list.text)?)));
        let mut rounds = Vec::new();
        for (name, list, usual) in
            listed.iter().flat_map(|(name, list)| list.usually.iter().map(move |usual| (name, list, usual)))
        {
            let value = self.assume(&name.text, list, usual);
            if self.names.holds(&mut self.context, step.when.as_ref()) != Ok(false) {
                rounds.push(value);
            }
        }
        if rounds.is_empty() { vec![None] } else { rounds }
    }

    /// What the procedure fixes for a reading at one point. `item` is that of the step's `each_of`.
    fn prefilled(
        &mut self,
        name: &str,
        reading: &Reading,
        fixed: Option<&Expr>,
        item: Option<&Value>,
        unit: Option<&Unit>,
    ) -> Option<String> {
        let Measure::Unit(declared) = &reading.unit else {
            return Some(words(name, reading, &fixed_words(fixed?)).ok()?.get(self.lang).to_owned());
        };
        let unit = unit.unwrap_or(declared);
        if let Some(Kind::Number(literal)) = fixed.map(|expr| &expr.kind)
            && literal.unit == *unit
        {
            return Some(literal.number.to_string());
        }
        let fixed = fixed.and_then(|expr| self.context.value(expr, &mut self.names).ok());
        let value = fixed.or(item.filter(|_| reading.each_of.is_some()).cloned())?;
        Some(as_in_cell(unit.express(self.context.graph.value(value.node))).to_string())
    }

    fn point(&mut self, step: &Step, place: usize, item: Option<&Value>) -> Vec<Line> {
        let fixed = |name: &str| step.fixed_points().get(place).and_then(|point| point.get(name)).map(|expr| &**expr);
        let range = step.unit_from.as_ref().and_then(|name| Some((&*name.text, step.set.get(&name.text)?)));
        let own_unit = range.and_then(|(name, reading)| match fixed(name) {
            Some(expr) => Some(self.context.value(expr, &mut self.names).ok()?.unit),
            None => Some(item.filter(|_| reading.each_of.is_some())?.unit.clone()),
        });
        let mut lines = Vec::new();
        for (name, reading) in step.set.iter().chain(step.read.iter()) {
            let mut line = self.reading(name, reading);
            let follows_range = range.is_some_and(
                |(_, range)| matches!((&range.unit, &reading.unit), (Measure::Unit(a), Measure::Unit(b)) if a == b),
            );
            let unit = own_unit.as_ref().filter(|_| follows_range);
            if let Some(value) = self.prefilled(&name.text, reading, fixed(&name.text), item, unit) {
                let is_range = range.is_some_and(|range| range.0 == name.text);
                line.values = vec![unit.filter(|_| is_range).map_or(value.clone(), |unit| unit.after(&value))];
            }
            // The unit is the one that the range is written in, so the row has none of its own.
            if follows_range {
                line.unit.clear();
            }
            lines.push(line);
        }
        lines.extend(step.checks.iter().map(|(name, label)| Line {
            item: name.text.clone(),
            label: label.get(self.lang).to_owned(),
            description: label.get(self.lang).to_owned(),
            unit: self.lang.say("form-yes-no"),
            choices: self.answers(),
            ..Line::default()
        }));
        lines
    }

    pub(super) fn step(&mut self, name: &str, step: &Step) -> Part {
        let (lang, count) = (self.lang, step.count());
        let mut points = Vec::new();
        for item in self.rounds(step) {
            self.names.own = Default::default();
            step.repeats()
                .into_iter()
                .for_each(|(name, _)| self.names.define(&name.text, item.clone().map(Operand::One)));
            points.extend((0..count.most.unwrap_or(count.least)).map(|place| self.point(step, place, item.as_ref())));
        }
        self.names.own = Default::default();
        let mut notes: Vec<Message> = step.instruction.iter().map(Message::from).collect();
        notes.extend(step.when.iter().map(|when| Message::new("form-applies").with("when", &*when.written.text)));
        notes.extend(step.unit_from.iter().map(|range| Message::new("form-unit-from").with("name", &range.text)));
        notes.extend(match step.repeats() {
            Some((_, list)) => {
                Some(Message::new("form-points-each").with("count", count.words()).with("list", &*list.text))
            }
            None => (count.most != Some(count.least)).then(|| Message::new("form-points").with("count", count.words())),
        });
        Part {
            section: format!("steps.{name}"),
            heading: step.heading(name).get(lang).to_owned(),
            notes: notes.iter().map(|note| note.render(lang)).collect(),
            has_points: !step.has_one_point(),
            is_open: count.most.is_none(),
            points,
        }
    }
}
