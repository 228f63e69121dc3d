//! Readings against the mean and the standard deviation that are stated for them.

use super::link::Outcome;
use super::memory::Given;
use super::words::{Topic, has_any, squeezed};
use super::{Checker, NEAR};
use crate::audit::{Cause, Explanation, Verdict};
use crate::base::{Message, Span};
use crate::expr::{Graph, Interval};
use crate::quantity::significant;
use crate::scan::notation::{List, Measure, MeasureKind, Number, Side};
use crate::scan::{Basis, Reason};

/// Series that a statement may be about.
pub const CANDIDATES: usize = 12;

/// The figure comes from other numbers than those listed, or by another method.
const ALTERED: &str = "剔除|舍去|修正|零点|零位|极差|逐差|加权|合并|outlier|discard|exclud|correct|zero|pooled|weighted|\
    ausreißer|korrigier|gewichtet";

#[derive(Clone, Debug)]
pub struct Series {
    pub span: Span,
    count: usize,
    mean: f64,
    deviation: f64,
    spread: f64,
    /// Of the last digit.
    step: f64,
    measure: Option<Box<Measure>>,
    /// These are repeated readings of one thing, and all of them.
    pub is_sure: bool,
}

impl Series {
    /// `None` for what cannot be readings, such as 1, 2, 3 or the points of a scale.
    pub fn new(numbers: &[&Number]) -> Option<Self> {
        let (first, last) = (numbers.first()?, numbers.last()?);
        let values: Vec<f64> = numbers.iter().map(|number| number.value.value()).collect();
        let mut graph = Graph::default();
        let items: Vec<_> = values.iter().map(|value| graph.number(*value)).collect();
        let nodes = [graph.mean(&items), graph.standard_deviation(&items), graph.range(&items)];
        let [mean, deviation, spread] = nodes.map(|node| graph.value(node));
        let is_close = spread <= 0.5 * mean.abs();
        let is_count = values.windows(2).all(|pair| pair[1] - pair[0] == 1.0);
        let is_alike = numbers.iter().all(|number| number.measure == first.measure);
        let has_same_digits = numbers.iter().all(|number| number.value.exponent == first.value.exponent);
        let is_scale = !is_close && values.is_sorted();
        (numbers.len() > 2 && deviation.is_finite() && !is_count && is_alike).then(|| Self {
            span: first.span.to(last.span),
            count: numbers.len(),
            mean,
            deviation,
            spread,
            step: first.value.step(),
            measure: first.measure.clone(),
            is_sure: !is_scale && (is_close || has_same_digits) && numbers.iter().all(|number| number.other.is_none()),
        })
    }

    pub fn unsure(self) -> Self {
        Self { is_sure: false, ..self }
    }

    /// Whether a number could be meant for the mean.
    fn is_near(&self, printed: f64) -> bool {
        (printed - self.mean).abs() <= (2.0 * self.spread).max(0.1 * self.mean.abs()).max(2.0 * self.step)
    }
}

/// The latest readings.
#[derive(Default)]
pub struct Readings {
    series: Vec<Series>,
    /// Where they, or the last statement about them, end.
    end: u32,
    /// The one whose mean was stated last.
    chosen: Option<usize>,
    /// For the mean and for s: whether it has been stated, and which figure was faulted for it.
    stated: [(bool, Option<usize>); 2],
}

/// A figure that is said to be a statistic.
pub struct Statement<'a> {
    pub topic: Topic,
    pub figure: &'a Side,
    /// Its symbol, its formula and the words before it, squeezed.
    pub words: &'a str,
    pub in_table: bool,
}

impl Checker<'_> {
    pub(super) fn list(&mut self, list: List) {
        let Some(mut series) = Series::new(&list.numbers.iter().collect::<Vec<_>>()) else { return };
        let counts = stated_counts(self.before(series.span.start, 160));
        series.is_sure &= !list.is_open && (counts.is_empty() || counts.contains(&series.count));
        let (span, readings) = (series.span, &mut self.readings);
        let goes_on =
            span.start.saturating_sub(readings.end) < NEAR / 2 && readings.stated.iter().all(|state| !state.0);
        let mut all = if goes_on && readings.series.len() < CANDIDATES {
            std::mem::take(&mut readings.series)
        } else {
            Vec::new()
        };
        all.push(series);
        self.new_readings(all, span);
    }

    pub(super) fn new_readings(&mut self, series: Vec<Series>, span: Span) {
        self.memory.new_data = span.start;
        // A working may use s and n without their having been printed.
        if let [only] = &series[..] {
            for (name, value, measure) in [("s", only.deviation, only.measure.clone()), ("n", only.count as f64, None)]
            {
                if self.memory.value(name, span.start, 0).is_none_or(|given| given.value != value) {
                    self.memory
                        .bind(name, Given::exact(value, measure, Span { start: span.end, ..only.span }.to(only.span)));
                    self.memory.unsettle(name);
                }
            }
        }
        self.readings = Readings { series, end: span.end, ..Readings::default() };
    }

    /// Checks the last of these sides as the statistic or the U that it is called. `false` if it is not checked.
    pub(super) fn stated(&mut self, topic: Option<Topic>, sides: &[Side]) -> bool {
        let (Some(topic), [first, ..], [.., figure]) = (topic, sides, sides) else { return false };
        if matches!(topic, Topic::Expanded | Topic::Combined) {
            return topic == Topic::Expanded && sides.len() <= 2 && self.expanded(figure);
        }
        if self.readings.series.is_empty() || first.span.start.saturating_sub(self.readings.end) > NEAR {
            return false;
        }
        // A formula that has values for its symbols is checked as such.
        let is_worked = |side: &Side| side.name().is_none() && !side.terms.is_empty();
        if sides[..sides.len() - 1].iter().any(is_worked) {
            return false;
        }
        let lead = figure.span.start.saturating_sub(self.readings.end).min(NEAR);
        let words = squeezed(self.before(figure.span.start, lead));
        let name = first.name().unwrap_or("s");
        let is_plain = topic != Topic::Deviation
            || name.eq_ignore_ascii_case("sd")
            || matches!(name.split('(').next(), Some("s"))
            || has_any(&words, "标准差|标准偏差|deviation|abweichung|sum");
        let words = format!("{words}{name}");
        self.about_readings(&Statement { topic, figure, words: &words, in_table: false }, is_plain)
    }

    /// Holds a statement against the latest readings. `is_plain` says that it is surely called a statistic.
    pub(super) fn about_readings(&mut self, statement: &Statement, is_plain: bool) -> bool {
        let (figure, is_mean) = (statement.figure, statement.topic == Topic::Mean);
        let (basis, slot) = (statement.basis(), usize::from(!is_mean));
        let mut outcomes: Vec<Outcome> =
            self.readings.series.iter().map(|series| self.statistic(series, statement)).collect();
        let printed = figure.figure().map_or(0.0, |number| number.value.value());
        let is_meant = |at: &usize| match is_mean {
            true => self.readings.series[*at].is_near(printed) || outcomes[*at].cause() == Some(Cause::DecimalShift),
            false => self.readings.chosen.is_none_or(|chosen| chosen == *at),
        };
        let meant: Vec<usize> = (0..outcomes.len()).filter(is_meant).collect();
        let is_close =
            |outcome: &Outcome| matches!(outcome, Outcome::Judged(judged) if judged.verdict == Verdict::Agrees);
        let holding =
            outcomes.iter().rposition(is_close).or(outcomes.iter().rposition(Outcome::holds).filter(|_| is_plain));
        let (was_stated, faulted) = self.readings.stated[slot];
        let Some(at) = holding.or(meant.last().copied().filter(|_| is_plain)) else { return false };
        let series = &self.readings.series[at];
        let (grounds, is_sure) = (series.span, series.is_sure && meant.len() == 1 && !was_stated);
        let outcome = outcomes.swap_remove(at).unless((!is_sure).then_some(Reason::Readings));
        // The figure faulted before was then that of something else.
        if let Some(earlier) = faulted.filter(|_| holding.is_some()).and_then(|faulted| self.figures[faulted].take()) {
            self.skip(earlier.span, Reason::Readings);
        }
        let verdict = self.record(outcome, figure, basis, grounds);
        let faulted = (verdict == Some(Verdict::Error)).then(|| self.figures.len() - 1).or(faulted);
        self.readings.stated[slot] = (true, faulted);
        self.readings.chosen = if is_mean { Some(at) } else { self.readings.chosen };
        self.readings.end = self.readings.end.max(figure.span.end);
        true
    }

    pub(super) fn statistic(&self, series: &Series, statement: &Statement) -> Outcome {
        let Statement { topic, figure, words, in_table } = *statement;
        let compare = |value: f64, measure: &Option<Box<Measure>>| {
            let given = Given::exact(value, measure.clone(), series.span);
            self.compare_given(&given, figure, self.surroundings(figure.span, in_table))
        };
        let altered = has_any(words, ALTERED).then_some(Reason::Readings);
        if topic == Topic::Mean {
            return compare(series.mean, &series.measure).unless(altered);
        }
        let (s, n) = (series.deviation, series.count as f64);
        let is_ratio = |measure: &Option<Box<Measure>>| measure.as_ref().is_some_and(|m| m.kind == MeasureKind::Ratio);
        let in_percent = figure.figure().is_some_and(|number| is_ratio(&number.measure)) && !is_ratio(&series.measure);
        let absolute = |factor: f64| compare(s * factor, &series.measure);
        let relative = |factor: f64| compare(100.0 * factor * s / series.mean.abs(), &None);
        let of = |factor: f64| match topic == Topic::Relative {
            true => Some(relative(factor)).filter(Outcome::holds).unwrap_or_else(|| {
                Some(relative(factor / 100.0)).filter(Outcome::holds).unwrap_or_else(|| relative(factor))
            }),
            false => (in_percent || words.contains('%'))
                .then(|| relative(factor))
                .filter(Outcome::holds)
                .unwrap_or_else(|| absolute(factor)),
        };
        let mut outcome = of(1.0);
        if outcome.holds() {
            return outcome;
        }
        // Hand calculation takes the residuals from the rounded mean.
        let rounded = (series.mean / series.step).round() * series.step;
        let by_hand = (1.0 + n / (n - 1.0) * ((rounded - series.mean) / s).powi(2)).sqrt();
        let [by_hand, of_mean, population] = [by_hand, 1.0 / n.sqrt(), ((n - 1.0) / n).sqrt()].map(of);
        let is_of_mean = words.ends_with(['\u{304}', ')']) && words.contains('\u{304}')
            || has_any(words, "平均值的|均值标准|n(n-1)|ofthemean|desmittelwert|standarderror");
        let is_population = has_any(words, "σ|sigma|总体|population")
            || !has_any(words, "实验标准|贝塞尔|样本|n-1|bessel|sample|experimental|empirisch")
                && !words.ends_with('s');
        let size = |outcome: &Outcome| {
            if let Outcome::Judged(judged) = outcome { significant(judged.recomputed, 3) } else { String::new() }
        };
        let slip = match () {
            () if by_hand.holds() => return by_hand,
            () if of_mean.holds() && (is_of_mean || words.ends_with('σ')) => return of_mean,
            () if population.holds() && is_population => return population,
            () if is_of_mean => return of_mean.unless(Some(Reason::Readings)),
            () if population.holds() => {
                Some((Cause::PopulationSd, Message::new("cause-population").with("n", series.count)))
            }
            () if of_mean.holds() => Some((Cause::MissingSqrtN, Message::new("cause-mean-for-s"))),
            () => None,
        };
        let size = size(&outcome);
        let mut is_far = false;
        if let Outcome::Judged(judged) = &mut outcome {
            let printed = figure.figure().map_or(0.0, |number| number.value.value());
            is_far = !Interval::new(0.2, 5.0).contains(printed / judged.recomputed) && slip.is_none();
            if let Some((cause, sentence)) = slip {
                judged.explanation = Some(Explanation::new(cause, sentence.with("size", size)));
            }
        }
        let is_other = is_far && outcome.cause() != Some(Cause::DecimalShift);
        outcome.unless(altered.or(is_other.then_some(Reason::Readings)))
    }

    /// As [`Self::statistic`], for a cell that stands in the row of its readings.
    pub(super) fn in_row(&self, series: &Series, statement: &Statement) -> Outcome {
        let outcome = self.statistic(series, statement);
        let printed = statement.figure.figure().map_or(0.0, |number| number.value.value());
        let is_meant =
            statement.topic != Topic::Mean || series.is_near(printed) || outcome.cause() == Some(Cause::DecimalShift);
        outcome.unless((!series.is_sure || !is_meant).then_some(Reason::Readings))
    }
}

impl Statement<'_> {
    pub fn basis(&self) -> Basis {
        if self.topic == Topic::Mean { Basis::Mean } else { Basis::Deviation }
    }
}

/// The numbers in such as `10 次` and `6 readings`.
fn stated_counts(text: &str) -> Vec<usize> {
    let text = squeezed(text.rsplit("\n\n").next().unwrap_or_default());
    let words = "次|个|times|readings|measurements|values|messungen|mal".split('|');
    let leads = words.flat_map(|word| text.match_indices(word).map(|(at, _)| &text[..at]).collect::<Vec<_>>());
    leads.filter_map(|lead| lead[lead.trim_end_matches(|c: char| c.is_ascii_digit()).len()..].parse().ok()).collect()
}
