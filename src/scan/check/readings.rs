//! Which readings a stated mean or standard deviation is about.

use rustc_hash::FxHashMap;

use super::link::Outcome;
use super::memory::Given;
use super::series::Series;
use super::statistic::Statement;
use super::words::{Topic, has_any, squeezed};
use super::{Checker, FAR, NEAR};
use crate::audit::{Cause, Verdict};
use crate::base::Span;
use crate::scan::Reason;
use crate::scan::notation::{List, Side};

/// Series that a statement may be about.
pub const CANDIDATES: usize = 12;

/// An offset may have been taken off the readings.
const ZERO_READING: &str = "零点|零位|零差|初读数|zero|nullpunkt";

/// For the mean and for s: whether it has been stated, and which figure was faulted for it.
type Stated = [(bool, Option<usize>); 2];

#[derive(Default)]
pub struct Readings {
    /// Those of the last table, or of the last lists.
    latest: Vec<Series>,
    /// Where they, or the last statement about them, end.
    end: u32,
    /// The one whose mean was stated last.
    chosen: Option<usize>,
    stated: Stated,
    /// Those that have a symbol, and whether their mean and s have been stated.
    named: FxHashMap<String, (Series, [bool; 2])>,
}

impl Checker<'_> {
    pub(super) fn list(&mut self, list: List) {
        let Some(mut series) = Series::new(&list.numbers.iter().collect::<Vec<_>>()) else { return };
        let counts = stated_counts(self.before(series.span.start, 160));
        series.is_sure &= !list.is_open && (counts.is_empty() || counts.contains(&series.count));
        let (span, readings) = (series.span, &mut self.readings);
        let is_close = span.start.saturating_sub(readings.end) < NEAR / 2 && readings.latest.len() < CANDIDATES;
        let goes_on = is_close && readings.stated.iter().all(|state| !state.0);
        let mut all = if goes_on { std::mem::take(&mut readings.latest) } else { Vec::new() };
        all.push(series);
        self.new_readings(all, span);
    }

    pub(super) fn new_readings(&mut self, latest: Vec<Series>, span: Span) {
        self.memory.new_data = span.start;
        // A working may use s and n without their having been printed.
        if let [only] = &latest[..] {
            for (name, value, measure) in [("s", only.deviation, only.measure.clone()), ("n", only.count as f64, None)]
            {
                if self.memory.value(name, span.start, 0).is_none_or(|given| given.value != value) {
                    self.memory.bind(name, Given::exact(value, measure, only.span));
                    self.memory.unsettle(name);
                }
            }
        }
        let mut named = std::mem::take(&mut self.readings.named);
        for (name, series) in latest.iter().filter_map(|series| Some((series.name.as_ref()?, series))) {
            // Of two series of one name with no statement between them, either may be meant.
            let has_rival = named.get(name).is_some_and(|(rival, stated)| {
                rival.span != series.span && *stated == [false; 2] && span.start.saturating_sub(rival.span.end) < FAR
            });
            named.insert(name.clone(), (if has_rival { series.clone().unsure() } else { series.clone() }, [false; 2]));
        }
        self.readings = Readings { latest, end: span.end, named, ..Readings::default() };
    }

    /// Checks the last of these sides as the statistic or the U that it is called. `false` if it is not checked.
    pub(super) fn stated(&mut self, topic: Option<Topic>, sides: &[Side]) -> bool {
        let (Some(topic), [first, ..], [before @ .., figure]) = (topic, sides, sides) else { return false };
        if matches!(topic, Topic::Expanded | Topic::Combined) {
            return topic == Topic::Expanded && sides.len() <= 2 && self.expanded(figure);
        }
        let (distance, name) = (first.span.start.saturating_sub(self.readings.end), first.name().unwrap_or_default());
        // A formula that may have values for its symbols is checked as such.
        if self.readings.latest.is_empty()
            || distance > FAR
            || before.iter().any(|side| side.name().is_none() && !side.terms.is_empty())
        {
            return false;
        }
        let words =
            squeezed(self.before(figure.span.start, figure.span.start.saturating_sub(self.readings.end).min(NEAR / 2)));
        let statement = Statement { topic, figure, name, words: &words, in_table: false };
        let is_plain = topic != Topic::Deviation
            || statement.is_plain_s()
            || name.eq_ignore_ascii_case("sd")
            || has_any(&words, "标准差|标准偏差|deviation|abweichung|sum|∑");
        self.about_named(&statement, is_plain) || distance <= NEAR && self.about_latest(&statement, is_plain)
    }

    /// Whether the outcome may be one about these readings, and not about some other quantity.
    fn is_meant(series: &Series, statement: &Statement, outcome: &Outcome) -> bool {
        statement.topic != Topic::Mean
            || series.is_near(statement.printed())
            || outcome.cause() == Some(Cause::DecimalShift)
    }

    /// Why these readings cannot fault the statement.
    fn doubt_of(&self, series: &Series, statement: &Statement) -> Option<Reason> {
        let has_offset = || has_any(&self.before(series.span.end, NEAR).to_lowercase(), ZERO_READING);
        (!series.is_sure || statement.topic == Topic::Mean && has_offset()).then_some(Reason::Readings)
    }

    /// Holds a statement against the readings whose symbol it names. `is_plain` says that it is surely a statistic.
    fn about_named(&mut self, statement: &Statement, is_plain: bool) -> bool {
        let (subject, slot) = (statement.subject(), usize::from(statement.topic != Topic::Mean));
        let in_reach = |named: &&(Series, _)| statement.figure.span.start.saturating_sub(named.0.span.end) < FAR;
        let Some((series, stated)) = self.readings.named.get(&subject).filter(in_reach) else { return false };
        let (outcome, grounds) = (self.statistic(series, statement), series.span);
        let is_sure = is_plain && !stated[slot] && Self::is_meant(series, statement, &outcome);
        if !outcome.holds() && self.readings.latest.iter().any(|other| self.statistic(other, statement).holds()) {
            return false;
        }
        let outcome = outcome.unless(self.doubt_of(series, statement).or((!is_sure).then_some(Reason::Readings)));
        self.record(outcome, statement.figure, statement.basis(), grounds);
        self.readings.named.entry(subject).and_modify(|named| named.1[slot] = true);
        self.readings.stated[slot].0 = true;
        if let Some(at) = self.readings.latest.iter().position(|series| series.span == grounds) {
            (self.readings.chosen, self.readings.end) = (Some(at), statement.figure.span.end);
        }
        true
    }

    /// Holds a statement against the latest readings.
    pub(super) fn about_latest(&mut self, statement: &Statement, is_plain: bool) -> bool {
        let (readings, is_mean) = (&self.readings, statement.topic == Topic::Mean);
        let mut outcomes: Vec<Outcome> =
            readings.latest.iter().map(|series| self.statistic(series, statement)).collect();
        let subject = statement.subject();
        let is_meant = |at: &usize| {
            let series = &readings.latest[*at];
            let is_other = series.name.as_ref().is_some_and(|name| !["", "x", "X", "i", name].contains(&&*subject));
            !is_other
                && Self::is_meant(series, statement, &outcomes[*at])
                && (is_mean || readings.chosen.is_none_or(|chosen| chosen == *at))
        };
        let meant: Vec<usize> = (0..outcomes.len()).filter(is_meant).collect();
        let is_close =
            |outcome: &Outcome| matches!(outcome, Outcome::Judged(judged) if judged.verdict == Verdict::Agrees);
        let holding =
            outcomes.iter().rposition(is_close).or(outcomes.iter().rposition(Outcome::holds).filter(|_| is_plain));
        let Some(at) = holding.or(meant.last().copied().filter(|_| is_plain)) else { return false };
        let (series, (was_stated, faulted)) = (&readings.latest[at], readings.stated[usize::from(!is_mean)]);
        let doubt = self.doubt_of(series, statement).or((meant.len() != 1 || was_stated).then_some(Reason::Readings));
        let (outcome, grounds) = (outcomes.swap_remove(at).unless(doubt), series.span);
        // The figure faulted before was then that of something else.
        if let Some(earlier) = faulted.filter(|_| holding.is_some()).and_then(|faulted| self.figures[faulted].take()) {
            self.skip(earlier.span, Reason::Readings);
        }
        let verdict = self.record(outcome, statement.figure, statement.basis(), grounds);
        let faulted = (verdict == Some(Verdict::Error)).then(|| self.figures.len() - 1).or(faulted);
        self.readings.stated[usize::from(!is_mean)] = (true, faulted);
        self.readings.chosen = if is_mean { Some(at) } else { self.readings.chosen };
        if holding.is_some() || !was_stated {
            self.readings.end = self.readings.end.max(statement.figure.span.end);
        }
        true
    }

    /// For a cell in the row of its readings. `is_column_sound` says that the like cell of another row holds.
    pub(super) fn in_row(&self, series: &Series, statement: &Statement, is_column_sound: bool) -> Outcome {
        let outcome = self.statistic(series, statement);
        match is_column_sound {
            true => outcome.unless((!series.is_sure).then_some(Reason::Readings)),
            false if Self::is_meant(series, statement, &outcome) => outcome.unless(self.doubt_of(series, statement)),
            false => outcome.unless(Some(Reason::Readings)),
        }
    }
}

/// The numbers in such as `10 次` and `6 readings`.
fn stated_counts(text: &str) -> Vec<usize> {
    let text = squeezed(text.rsplit("\n\n").next().unwrap_or_default());
    let words = "次|个|times|readings|measurements|values|messungen|mal".split('|');
    let leads = words.flat_map(|word| text.match_indices(word).map(|(at, _)| &text[..at]).collect::<Vec<_>>());
    leads.filter_map(|lead| lead[lead.trim_end_matches(|c: char| c.is_ascii_digit()).len()..].parse().ok()).collect()
}
