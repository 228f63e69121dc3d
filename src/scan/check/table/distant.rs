//! Statistics that stand far from their readings: before the table, pages after it, or among those of other series.
//!
//! A figure that nothing has checked by the end of the document is tried against the series round it. The more there
//! are to try, the more digits it must have.

use crate::base::Span;
use crate::expr::Interval;
use crate::gum::range_coefficients;
use crate::scan::Basis;
use crate::scan::check::formula::Formula;
use crate::scan::check::given::Given;
use crate::scan::check::outcome::Outcome;
use crate::scan::check::readings::stated_counts;
use crate::scan::check::series::Series;
use crate::scan::check::statistic::Statement;
use crate::scan::check::words::{has_any, squeezed};
use crate::scan::check::{Checker, FAR, NEAR};
use crate::scan::notation::{MeasureKind, Number, Side};
use crate::scan::outline::{Role, argument};

/// Sets of series that are tried on either side of a figure.
const SETS: usize = 5;
/// The sum, over all values that are tried, of the share of itself by which each may miss. Values lie within some
/// two decades, so about one figure in twenty would be given by chance.
const CHANCE: f64 = 0.11;

/// Figures of the text that a cell may repeat.
const RESULTS: usize = 120;

const POOLED: &str = "合并|pooled";

#[derive(Default)]
pub struct Distant {
    /// The series of each table or list, in the order of the document.
    sets: Vec<(Span, Vec<Series>)>,
    /// The uncertainties, statistics and other results of the text: role, symbol and figure.
    figures: Vec<(Role, String, Side)>,
}

impl Distant {
    pub fn add(&mut self, span: Span, series: &[Series]) {
        self.sets.push((span, series.iter().filter(|own| own.deviation > 0.0).cloned().collect()));
    }

    /// The last few figures before a place, the last first.
    pub fn results(&self, at: u32) -> impl Iterator<Item = &Number> {
        self.figures
            .iter()
            .rev()
            .take(RESULTS)
            .filter_map(|own| own.2.figure())
            .filter(move |number| number.span.end <= at)
    }

    /// The same, of standard uncertainties only.
    pub fn uncertainties(&self, at: u32) -> impl Iterator<Item = &Number> {
        let wanted = self.figures.iter().rev().take(RESULTS).filter(|own| own.0 == Role::Standard);
        wanted.filter_map(|own| own.2.figure()).filter(move |number| number.span.end <= at)
    }

    pub fn add_results(&mut self, figures: &[Side]) {
        self.figures.extend(figures.iter().map(|figure| (Role::Estimate, String::new(), figure.clone())));
    }

    fn around(&self, at: u32) -> impl Iterator<Item = &(Span, Vec<Series>)> {
        let (before, after) = self.sets.split_at(self.sets.partition_point(|set| set.0.start < at));
        let before = before.iter().rev().take(SETS).filter(move |set| at.saturating_sub(set.0.end) < 2 * FAR);
        before.chain(after.iter().take(2).filter(move |set| set.0.start - at < FAR / 2))
    }
}

/// What a figure may be, and the readings that give it.
type Candidate = (f64, Span);

/// The root of the mean of the variances, each weighted by its degrees of freedom (JCGM 100 H.3.6, note).
fn pooled(set: &[Series]) -> Option<f64> {
    let groups = || set.iter().filter(|series| series.is_sure);
    let freedom: f64 = groups().map(|series| series.count as f64 - 1.0).sum();
    let squares: f64 = groups().map(|series| (series.count as f64 - 1.0) * series.deviation * series.deviation).sum();
    (groups().count() > 1).then(|| (squares / freedom).sqrt())
}

/// The values that a figure may have, in tiers, the likeliest first. `counts` are those that its sentence states.
fn tiers(role: Role, is_relative: bool, sets: &[(Span, Vec<Series>)], counts: &[usize]) -> Vec<Vec<Candidate>> {
    let all = || sets.iter().flat_map(|set| &set.1);
    let each = |value: &dyn Fn(&Series) -> f64| -> Vec<Candidate> {
        all().map(|own| (value(own) / if is_relative { own.mean.abs() } else { 1.0 }, own.span)).collect()
    };
    let root = |count: usize| (count as f64).sqrt();
    let (single, of_mean) = (each(&|own| own.deviation), each(&|own| own.deviation / root(own.count)));
    let of_fewer = counts.iter().flat_map(|&count| each(&|own| own.deviation / root(count))).collect();
    let of_groups = |count: usize| {
        let over = |set: &[Series]| {
            if is_relative { set.iter().map(|own| own.mean.abs()).sum::<f64>() / set.len() as f64 } else { 1.0 }
        };
        sets.iter().filter_map(move |set| Some((pooled(&set.1)? / root(count) / over(&set.1), set.0)))
    };
    let by_range = |count: fn(&Series) -> usize| {
        each(&|own| {
            if own.count < 10 { own.spread / range_coefficients(own.count).0 / root(count(own)) } else { f64::NAN }
        })
    };
    match role {
        Role::Mean => vec![each(&|own| own.mean)],
        Role::Standard => {
            let groups = counts.iter().chain(&[1]).flat_map(|&count| of_groups(count)).collect();
            vec![of_mean, single, of_fewer, groups, by_range(|own| own.count), by_range(|_| 1)]
        }
        _ => vec![single, of_groups(1).collect(), of_mean, by_range(|_| 1)],
    }
}

impl Checker<'_> {
    pub(in crate::scan::check) fn note_distant(&mut self, sides: &[Side], role: Option<Role>) {
        let name = sides[0].name().unwrap_or_default();
        let role = role.or(["sp", "Sp"].contains(&name).then_some(Role::Deviation));
        let role = role.filter(|role| role.is_statistic() || role.is_uncertainty());
        let is_telling = |side: &Side| {
            let has_digits = |own: &Number| own.value.significant_digits() > 2 && own.value.exponent < 0;
            self.judged(side).is_some() || side.figure().is_some_and(has_digits)
        };
        let role = role.or(sides.iter().any(is_telling).then_some(Role::Estimate));
        for (role, figure) in
            sides.iter().filter(|side| side.figure().is_some()).filter_map(|side| role.zip(Some(side)))
        {
            let is_relative = role == Role::Standard && self.is_relative(&sides[0]);
            let name = if is_relative { format!("rel{name}") } else { name.to_owned() };
            self.readings.kept.distant.figures.push((role, name, figure.clone()));
        }
    }

    pub(in crate::scan::check) fn judge_distant(&mut self) {
        let distant = std::mem::take(&mut self.readings.kept.distant);
        for (role, name, figure) in distant.figures.iter().filter(|own| own.0.is_statistic() || own.0 == Role::Standard)
        {
            let Some(number) = figure.figure().filter(|own| self.judged(figure).is_none() && own.value.digits != 0)
            else {
                continue;
            };
            let mut sets: Vec<(Span, Vec<Series>)> = distant.around(figure.span.start).cloned().collect();
            let is_named = |series: &Series| series.name.is_some() && series.name.as_deref() == argument(name);
            if sets.iter().flat_map(|set| &set.1).any(is_named) {
                sets.iter_mut().for_each(|set| set.1.retain(is_named));
            }
            let is_relative = *role == Role::RelativeDeviation || name.starts_with("rel");
            if *role == Role::Deviation && self.undivided(name, &sets, figure) {
                continue;
            }
            let is_checked = *role == Role::Deviation && self.as_pooled(name, sets.first(), figure)
                || self.by_any_series(*role, is_relative, &sets, figure, number);
            if !is_checked && *role == Role::Standard && !is_relative {
                self.over_count(sets.first().map_or(&[], |set| &set.1), figure, number);
            }
        }
    }

    fn by_any_series(
        &mut self,
        role: Role,
        is_relative: bool,
        sets: &[(Span, Vec<Series>)],
        figure: &Side,
        number: &Number,
    ) -> bool {
        let mut counts = stated_counts(&self.before(figure.span.start, NEAR / 2).replace('\n', " "));
        counts.retain(|count| *count > 1);
        counts.drain(..counts.len().saturating_sub(2));
        let is_ratio = number.measure.as_ref().is_some_and(|measure| measure.kind == MeasureKind::Ratio);
        let (printed, step) = (number.value.value(), number.value.step());
        let scale = number.measure.as_ref().filter(|_| is_ratio && is_relative).map_or(1.0, |own| own.unit.to_si(1.0));
        // An s may have been rounded before it was divided.
        let tolerance = 0.55 * step + if role == Role::Standard { 0.004 * printed } else { 0.0 };
        let mut chance = 0.0;
        for tier in tiers(role, is_relative, sets, &counts) {
            chance += tier.iter().filter(|own| own.0.is_finite()).count() as f64 * tolerance / printed.abs();
            let found = tier.into_iter().find(|own| (own.0 / scale - printed).abs() <= tolerance);
            if let Some((value, grounds)) = found.filter(|_| chance < CHANCE) {
                let range = Interval::around(value / scale, tolerance - 0.5 * step);
                let given = Given { range, ..Given::exact(value / scale, number.measure.clone(), grounds) };
                let basis = if role == Role::Mean { Basis::Mean } else { Basis::Deviation };
                return self.confirm([Formula::of(&given)], figure, basis);
            }
        }
        false
    }

    /// Judges an s that is called pooled, just after its groups or after a row of their s. Says whether it has.
    fn as_pooled(&mut self, name: &str, set: Option<&(Span, Vec<Series>)>, figure: &Side) -> bool {
        let is_called_so =
            ["sp", "Sp"].contains(&name) || has_any(&squeezed(self.before(figure.span.start, 120)), POOLED);
        let is_near = |set: &&(Span, _)| (set.0.end..set.0.end + NEAR).contains(&figure.span.start);
        let Some((grounds, series)) = set.filter(is_near).filter(|_| is_called_so) else { return false };
        let of_deviations = |own: &Series| {
            let terms = own.numbers.iter().map(|number| Formula::of(&self.given(number)));
            Formula::in_quadrature(terms).over(Formula::root(own.count as i32))
        };
        let is_of_deviations = |own: &&Series| own.name.as_ref().is_some_and(|name| name.starts_with(['s', 'S']));
        let of_groups = pooled(series).map(|value| {
            let range = Interval::around(value, 0.02 * value);
            Formula::of(&Given { range, known: Some(range), ..Given::exact(value, None, *grounds) })
        });
        let stated = series.iter().find(is_of_deviations).map(of_deviations).or(of_groups);
        if self.confirm(
            series.iter().map(of_deviations).chain(stated.clone()).collect::<Vec<_>>(),
            figure,
            Basis::Deviation,
        ) {
            return true;
        }
        let Some(outcome) = stated.map(|formula| self.test(&formula, figure, false)) else { return false };
        // It may have been divided by √n already, or be pooled with series that are not shown.
        let is_larger = matches!(&outcome, Outcome::Judged(judged) if figure.figure().is_some_and(|own| own.value.value() > 1.2 * judged.recomputed));
        let is_slip = outcome.is_tenfold(figure) || is_larger && outcome.is_within(4.0, figure);
        is_slip && self.record(outcome, figure, Basis::Deviation, *grounds).is_some()
    }

    /// Faults an s that has the bar and the formula of a mean, and is that of single readings with its symbol.
    fn undivided(&mut self, name: &str, sets: &[(Span, Vec<Series>)], figure: &Side) -> bool {
        let statement = Statement { role: Role::Deviation, figure, name, words: "n(n-1)", in_table: false };
        let is_of_mean =
            name.contains('\u{304}') && squeezed(self.before(figure.span.start, NEAR / 2)).contains("n(n-1)");
        let is_own = |series: &&Series| is_of_mean && series.is_sure && series.name == Some(statement.subject());
        let is_single = |series: &&Series| {
            (series.deviation - statement.printed()).abs() <= 0.5 * figure.figure().map_or(0.0, |own| own.value.step())
        };
        let Some(series) = sets.iter().flat_map(|set| &set.1).filter(is_own).find(is_single) else { return false };
        let of_mean = Formula::of(&series.given_deviation()).over(Formula::root(series.count as i32));
        let outcome = self.test(&of_mean, figure, false);
        self.record(outcome, figure, Basis::Deviation, series.span).is_some()
    }

    /// Faults the u of a mean that is s/n, just after its readings.
    fn over_count(&mut self, set: &[Series], figure: &Side, number: &Number) {
        let is_slip = |series: &&Series| {
            let gap = (series.deviation / series.count as f64 - number.value.value()).abs();
            let is_near = (series.span.end..series.span.end + NEAR).contains(&figure.span.start);
            series.is_sure && is_near && gap <= 0.55 * number.value.step() && number.value.significant_digits() > 1
        };
        let is_of_mean = has_any(&squeezed(self.before(figure.span.start, 120)), "平均|均值|mean|average|mittel");
        let Some(series) = set.iter().find(is_slip).filter(|_| is_of_mean) else { return };
        let given = Given { measure: number.measure.clone(), ..series.given_deviation() };
        let outcome = self.test(&Formula::of(&given).over(Formula::root(series.count as i32)), figure, false);
        self.record(outcome, figure, Basis::Deviation, series.span);
    }
}
