//! Which readings a stated mean or standard deviation is about.

use rustc_hash::FxHashMap;

use super::outcome::Outcome;
use super::series::Series;
use super::statistic::Statement;
use super::table::{Distant, Earlier};
use super::words::{has_any, squeezed};
use super::{Checker, FAR, NEAR};
use crate::audit::{Cause, Verdict};
use crate::base::Span;
use crate::scan::Reason;
use crate::scan::notation::{List, Number, Side};
use crate::scan::outline::Role;

/// Series that a statement may be about.
pub const CANDIDATES: usize = 12;

/// An offset may have been taken off the readings.
const ZERO_READING: &str = "零点|零位|零差|初读数|zero|nullpunkt";

/// For the mean and for s: whether it has been stated, and which figure was faulted for it.
type Stated = [(bool, Option<Span>); 2];

#[derive(Default)]
pub struct Readings {
    /// Those of the last table, or of the last lists.
    pub latest: Vec<Series>,
    /// Where they, or the last statement about them, end.
    pub end: u32,
    /// The one whose mean was stated last.
    pub chosen: Option<usize>,
    pub stated: Stated,
    /// Those that have a symbol, and whether their mean and s have been stated.
    named: FxHashMap<String, (Series, [bool; 2])>,
    /// Steps that may rest on readings which are still to come: the working or the name, the figure, and its role.
    pub awaiting: Vec<(Side, Side, Option<Role>)>,
    pub kept: Kept,
}

/// What outlasts the next readings.
#[derive(Default)]
pub struct Kept {
    pub tables: Earlier,
    pub distant: Distant,
}

impl Checker<'_> {
    pub(super) fn list(&mut self, list: List) {
        self.ledger.enter_list(&list.numbers);
        let Some(mut series) = Series::new(&list.numbers.iter().collect::<Vec<_>>()) else { return };
        let counts = stated_counts(self.before(series.span.start, 160));
        series.is_sure &= !list.is_open && (counts.is_empty() || counts.contains(&series.count));
        self.sketch_series(std::slice::from_ref(&series));
        let (span, readings) = (series.span, &mut self.readings);
        let is_close = span.start.saturating_sub(readings.end) < NEAR / 2 && readings.latest.len() < CANDIDATES;
        let goes_on = is_close && readings.stated.iter().all(|state| !state.0);
        let mut all = if goes_on { std::mem::take(&mut readings.latest) } else { Vec::new() };
        all.push(series);
        self.new_readings(all, span);
    }

    pub(super) fn new_readings(&mut self, latest: Vec<Series>, span: Span) {
        self.memory.new_data = span.start;
        self.ledger.note_readings(&latest);
        if let [only] = &latest[..] {
            self.adopt(only);
        }
        let awaiting = std::mem::take(&mut self.readings.awaiting);
        let mut named = std::mem::take(&mut self.readings.named);
        for (name, series) in latest.iter().filter_map(|series| Some((series.name.as_ref()?, series))) {
            // Of two series of one name with no statement between them, either may be meant.
            let has_rival = named.get(name).is_some_and(|(rival, stated)| {
                rival.span != series.span && *stated == [false; 2] && span.start.saturating_sub(rival.span.end) < FAR
            });
            named.insert(name.clone(), (if has_rival { series.clone().unsure() } else { series.clone() }, [false; 2]));
        }
        let mut kept = std::mem::take(&mut self.readings.kept);
        // A list that goes on from earlier ones has them before it.
        let first = latest.iter().position(|series| series.span.start >= span.start).unwrap_or(0);
        kept.distant.add(span, &latest[first..]);
        self.readings = Readings { latest, end: span.end, named, kept, ..Readings::default() };
        for (first, figure, role) in
            awaiting.iter().filter(|step| span.start.saturating_sub(step.1.span.end) < NEAR / 2)
        {
            self.by_later_readings(first, figure, *role);
        }
    }

    /// Checks the last of these sides as the statistic or the U that it is called. `false` if it is not checked.
    pub(super) fn stated(&mut self, role: Option<Role>, sides: &[Side]) -> bool {
        let (Some(role), [first, ..], [before @ .., figure]) = (role, sides, sides) else { return false };
        // `u = √(Σ(x − x̄)²/(n(n − 1)))` is a standard deviation by another name.
        let is_bessel = |side: &Side| {
            let text = squeezed(self.source.slice(side.span));
            side.terms.is_empty() && has_any(&text, "sum|∑") && text.contains("n-1")
        };
        let is_deviation = role == Role::Standard && !self.is_relative(first) && before.iter().any(is_bessel);
        let role = if is_deviation { Role::Deviation } else { role };
        if !role.is_statistic() {
            return role == Role::Expanded && sides.len() <= 2 && self.expanded(figure);
        }
        // `distributed around a mean of 0` is an assumption.
        if role == Role::Mean && figure.figure().and_then(Number::whole) == Some(0) {
            return true;
        }
        let (distance, name) = (first.span.start.saturating_sub(self.readings.end), first.name().unwrap_or_default());
        // A formula that may have values for its symbols is checked as such.
        if self.readings.latest.is_empty()
            || distance > FAR
            || before.iter().any(|side| side.name().is_none() && !side.terms.is_empty())
        {
            return false;
        }
        let name = if is_deviation { "σ" } else { name };
        let words =
            squeezed(self.before(figure.span.start, figure.span.start.saturating_sub(self.readings.end).min(NEAR / 2)));
        let statement = Statement { role, figure, name, words: &words, in_table: false };
        let is_plain = role != Role::Deviation
            || statement.is_plain_s()
            || name.eq_ignore_ascii_case("sd")
            || name == "S" && self.readings.stated[0].0
            || has_any(&words, "标准差|标准偏差|deviation|abweichung|sum|∑");
        self.about_named(&statement, is_plain) || distance <= NEAR && self.about_latest(&statement, is_plain)
    }

    /// Whether the outcome may be one about these readings, and not about some other quantity.
    fn is_meant(series: &Series, statement: &Statement, outcome: &Outcome) -> bool {
        statement.role != Role::Mean
            || series.is_near(statement.printed())
            || outcome.cause() == Some(Cause::DecimalShift)
    }

    /// Why these readings cannot fault the statement.
    fn doubt_of(&self, series: &Series, statement: &Statement) -> Option<Reason> {
        let has_offset = || has_any(&self.before(series.span.end, NEAR).to_lowercase(), ZERO_READING);
        let is_of_other = self.is_of_other_instrument(series.span, statement.words);
        (!series.is_sure || is_of_other || statement.role == Role::Mean && has_offset()).then_some(Reason::Readings)
    }

    /// Holds a statement against the readings whose symbol it names. `is_plain` says that it is surely a statistic.
    fn about_named(&mut self, statement: &Statement, is_plain: bool) -> bool {
        let (subject, slot) = (statement.subject(), usize::from(statement.role != Role::Mean));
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
        let (readings, is_mean) = (&self.readings, statement.role == Role::Mean);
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
        let is_shift = outcomes[at].is_plain_shift(statement.figure) && !is_mean
            || outcomes[at].is_tenfold(statement.figure) && readings.chosen == Some(at) && !was_stated;
        let (outcome, grounds) = (outcomes.swap_remove(at).unless(doubt.filter(|_| !is_shift)), series.span);
        // The figure faulted before was then that of something else.
        if let Some(earlier) = faulted.filter(|_| holding.is_some()) {
            self.take_back(earlier, Reason::Readings);
        }
        let verdict = self.record(outcome, statement.figure, statement.basis(), grounds);
        let faulted = statement
            .figure
            .figure()
            .filter(|_| verdict == Some(Verdict::Error))
            .map(|number| number.span)
            .or(faulted.filter(|_| holding.is_none()));
        if is_mean && verdict == Some(Verdict::Agrees) && self.readings.latest.len() > 1 {
            self.adopt(&self.readings.latest[at].clone());
        }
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
pub fn stated_counts(text: &str) -> Vec<usize> {
    let text = squeezed(text.rsplit("\n\n").next().unwrap_or_default());
    let words = "次|个|times|readings|measurements|values|messungen|mal".split('|');
    let leads = words.flat_map(|word| text.match_indices(word).map(|(at, _)| &text[..at]).collect::<Vec<_>>());
    let count = |lead: &str| {
        let in_words = || "两三四五六七八九十".chars().position(|numeral| lead.ends_with(numeral)).map(|at| at + 2);
        lead[lead.trim_end_matches(|c: char| c.is_ascii_digit()).len()..].parse().ok().or_else(in_words)
    };
    leads.filter_map(count).filter(|count| *count > 0).collect()
}
