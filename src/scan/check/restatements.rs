//! Figures that an abstract or a conclusion states again, against the place where they are worked out.
//!
//! They are judged once the whole document has been read. `139 mg/L, U = 8 mg/L` in the abstract is wrong if the
//! evaluation ends with `(139 ± 6) mg/L`.

use rustc_hash::FxHashMap;

use super::asides::numerals;
use super::evidence::Slip;
use super::formula::Formula;
use super::given::Given;
use super::words::{first_sentence, has_any, last_sentence};
use super::{Checker, FAR, NEAR};
use crate::quantity::{Decimal, Mode};
use crate::scan::Basis;
use crate::scan::notation::{Number, Side, Term};

/// Bytes from a value to its U.
const BESIDE: u32 = 60;

/// A figure that nothing before it gives.
pub struct Statement {
    pub number: Number,
    /// It is a U, or follows the sign ±.
    pub is_expanded: bool,
}

#[derive(Default)]
pub struct Restatements {
    /// The figures that have been checked, by their values.
    worked: FxHashMap<Decimal, Vec<Number>>,
    /// The U of each result that has been checked, by the result's value; `None` if it has had several.
    results: FxHashMap<Decimal, Option<Number>>,
    /// The values that have been worked out as a U.
    expanded: FxHashMap<Decimal, Number>,
    pub open: Vec<Statement>,
}

fn unit(number: &Number) -> Option<&str> {
    number.measure.as_ref().map(|measure| &*measure.text)
}

pub fn side_of(number: &Number) -> Side {
    Side::of(Term::Number(number.clone()), number.span)
}

impl Restatements {
    pub fn note_worked(&mut self, number: &Number, is_expanded: bool) {
        let alike = self.worked.entry(number.value.trimmed()).or_default();
        if alike.len() < 4 && !alike.iter().any(|other| unit(other) == unit(number)) {
            alike.push(number.clone());
        }
        if is_expanded {
            self.expanded.insert(number.value, number.clone());
        }
    }

    /// A figure may be stated again with fewer digits, down to `fewest`.
    pub fn note_roundings(&mut self, number: &Number, fewest: u32) {
        for digits in fewest..number.value.significant_digits().min(9) {
            let rounded = Decimal::to_digits(number.value.value(), digits, Mode::HalfEven);
            self.worked.entry(rounded.trimmed()).or_insert_with(|| vec![number.clone()]);
        }
    }

    pub fn note_result(&mut self, value: &Number, expanded: &Number) {
        let known = self.results.entry(value.value).or_insert_with(|| Some(expanded.clone()));
        known.take_if(|known| known.value != expanded.value);
    }

    /// The fewer its digits, the more else a figure must have in common with its source.
    fn source(&self, Statement { number, is_expanded }: &Statement) -> Option<&Number> {
        let digits = number.value.trimmed().significant_digits();
        let fits = |other: &&Number| match (unit(number), unit(other)) {
            (Some(own), Some(other)) => own == other && digits > 1,
            _ => digits > 2 || digits > 1 && number.value.exponent < -2,
        };
        let as_expanded = self.expanded.get(&number.value).filter(|other| *is_expanded && unit(other) == unit(number));
        as_expanded.or_else(|| self.worked.get(&number.value.trimmed())?.iter().find(fits))
    }

    /// The U that the evaluation gives a value, if a statement just after that value gives it another.
    fn rival(&self, value: &Statement, statement: &Statement) -> Option<&Number> {
        let (value, own) = (&value.number, &statement.number);
        let is_beside = own.span.start.checked_sub(value.span.end).is_some_and(|gap| gap < BESIDE);
        let is_pair =
            statement.is_expanded && is_beside && value.value.significant_digits() > 2 && unit(value) == unit(own);
        let rival = self
            .results
            .get(&value.value)?
            .as_ref()
            .filter(|rival| is_pair && unit(own).is_some() && unit(rival) == unit(own))?;
        (0.08..12.0).contains(&(rival.value.value() / own.value.value())).then_some(rival)
    }
}

impl Checker<'_> {
    pub(super) fn judge_restatements(&mut self) {
        let all = std::mem::take(&mut self.restatements);
        for (at, statement) in all.open.iter().enumerate() {
            let figure = side_of(&statement.number);
            if self.judged(&figure).is_some() {
                continue;
            }
            if let Some(source) = all.source(statement).filter(|source| source.span != figure.span) {
                let given = Given { is_wrong: self.given(source).is_wrong, ..Given::printed(source) };
                self.confirm([Formula::of(&given)], &figure, Basis::Copy);
            } else if let Some(rival) = at.checked_sub(1).and_then(|before| all.rival(&all.open[before], statement))
                && self.is_called_expanded(&statement.number)
                && self.is_same_result(rival, &statement.number)
            {
                let outcome = self.test(&Formula::of(&self.given(rival)), &figure, false);
                self.record(outcome, &figure, Basis::Copy, rival.span);
            }
        }
    }

    /// Whether a U can only be meant for that of a result. An abstract may give one that a table near the result has,
    /// and a later sentence one of another method.
    fn is_same_result(&self, result: &Number, own: &Number) -> bool {
        if own.span.start > result.span.start {
            return self.is_said_directly(result.span, own.span, Slip::None)
                && !self.adds_to_expanded(result.span, own.span);
        }
        let text = &self.source.text;
        let start = text.ceil_char_boundary(result.span.start.saturating_sub(FAR).max(own.span.end) as usize);
        let around = &text[start..text.floor_char_boundary((result.span.end + FAR) as usize)];
        let printed = self.source.slice(own.span);
        own.value.significant_digits() < 2 || !numerals(around).any(|numeral| numeral.1 == printed)
    }

    /// What follows the sign ± may be an s, unless a coverage factor of 2 or a name shows it to be U.
    pub(super) fn is_called_expanded(&self, number: &Number) -> bool {
        let is_named = has_any(self.line_before(number.span.start, BESIDE), "扩展不确定度|xpanded");
        // One k may stand for a list of results.
        let rest = first_sentence(self.line_after(number.span.end, NEAR / 4));
        let reach = if has_any(rest, "U|扩展|xpanded") { 24 } else { rest.len().max(24) as u32 };
        let factor = self.factor_after(number.span, reach).map(|factor| factor.value);
        factor.map_or(is_named, |factor| factor == 2.0)
    }

    /// Confirms a value that is no uncertainty as the one that has been worked out for its symbol.
    pub(super) fn copied_value(&mut self, name: Option<&str>, figure: &Side) -> bool {
        let has_digits = figure.figure().is_some_and(|number| number.value.significant_digits() > 1);
        let source = has_digits.then(|| self.worked_value(name, figure.span.start)).flatten();
        self.confirm(source.map(Formula::of), figure, Basis::Copy)
    }

    /// Confirms an uncertainty as a cell of a table before it, by three digits, or by two and a word for the table.
    pub(super) fn copied_from_table(&mut self, figure: &Side) -> bool {
        let Some(number) = figure.figure().filter(|number| self.evaluation.tabulated.contains(&number.value)) else {
            return false;
        };
        let cites_table = has_any(last_sentence(self.line_before(number.span.start, NEAR / 4)), "表|able ");
        let is_distinct = number.value.trimmed().significant_digits() + u32::from(cites_table) > 2;
        let cell = self.evaluation.numbers.iter().rfind(|cell| is_distinct && cell.value == number.value);
        let source = cell.map(|cell| Given { measure: number.measure.clone(), ..self.given(cell) });
        self.confirm(source.as_ref().map(Formula::of), figure, Basis::Copy)
    }
}
