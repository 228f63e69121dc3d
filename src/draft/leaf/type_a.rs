//! Components from one series of readings, or from its s alone.

use super::{Clause, Leaf, Origin, Size};
use crate::base::Span;
use crate::draft::spelling::{calculated, conversion, digits, is_part, unit, unit_of};
use crate::draft::weights::{gives, scale};
use crate::gum::range_coefficients;
use crate::quantity::Unit;
use crate::scan::outline::{Number, Readings, Role};

/// Series that are tried for one figure.
const SERIES: usize = 8;
/// The most readings that the range method is used for.
const BY_RANGE: usize = 10;

const COUNTS: [(usize, [&str; 5]); 2] = [
    (2, ["两次", "平行双样", "duplicate", "twice", "of two"]),
    (3, ["三次", "三份", "triplicate", "three times", "of three"]),
];

/// How a u follows from readings.
#[derive(Clone)]
pub struct Scatter {
    pub count: usize,
    /// That of the readings.
    unit: Unit,
    /// From that unit to the one of the figure.
    factor: f64,
    mean_of: usize,
    is_by_range: bool,
    /// The figure is a part of their mean.
    is_relative: bool,
}

/// `[1.2, 1.3] mg`
pub fn listed(values: &[Number], unit: &Unit) -> String {
    unit.after(format!("[{}]", values.iter().map(digits).collect::<Vec<_>>().join(", ")))
}

fn mean(values: &[Number]) -> f64 {
    values.iter().map(|number| number.value.value()).sum::<f64>() / values.len() as f64
}

/// The sum of the squares of the deviations from the mean.
pub(super) fn spread(values: &[Number]) -> f64 {
    let mean = mean(values);
    values.iter().map(|number| number.value.value() - mean).map(|deviation| deviation * deviation).sum()
}

impl Scatter {
    /// The s of a series, and its degrees of freedom.
    pub fn deviation(&self, values: &[Number]) -> (f64, f64) {
        let dof = values.len() as f64 - 1.0;
        if !self.is_by_range {
            return ((spread(values) / dof).sqrt(), dof);
        }
        let all = || values.iter().map(|number| number.value.value());
        let (divisor, dof) = range_coefficients(values.len());
        ((all().fold(f64::MIN, f64::max) - all().fold(f64::MAX, f64::min)) / divisor, dof)
    }

    pub fn leaf(&self, series: &Readings) -> Leaf {
        let ((deviation, dof), mean_of) = (self.deviation(&series.values), self.mean_of);
        let (list, value) = (listed(&series.values, &self.unit), self.factor * deviation / (mean_of as f64).sqrt());
        let origin = Origin::Scatter(self.clone());
        let leaf = if self.is_relative {
            let root = if mean_of > 1 { format!(" / sqrt({mean_of})") } else { String::new() };
            let arguments = format!("stdev({list}) / mean({list}){root}, dof = {dof}");
            Leaf::new("normal", arguments, value / mean(&series.values), series.span, origin)
        } else {
            let count = if mean_of == series.values.len() { String::new() } else { format!(", mean_of = {mean_of}") };
            let method = if self.is_by_range { ", method = range" } else { "" };
            Leaf::new("readings", format!("{list}{count}{method}"), value, series.span, origin)
        };
        Leaf { own_dof: Some(dof), ..leaf }
    }

    /// From the s of a series like its own, whose readings are not given.
    pub fn leaf_of_deviation(&self, deviation: &Number) -> Option<Leaf> {
        let size = Size::of("pooled", deviation, self.unit.clone(), self.factor / (self.mean_of as f64).sqrt());
        let size = with_mean_of(size.with(&format!("n = {}", self.count)), self.mean_of);
        let leaf = size.leaf(deviation.span).filter(|_| !self.is_relative && !self.is_by_range)?;
        Some(Leaf { own_dof: Some(self.count as f64 - 1.0), ..leaf })
    }
}

fn with_mean_of(size: Size, mean_of: usize) -> Size {
    if mean_of > 1 { size.with(&format!("mean_of = {mean_of}")) } else { size }
}

impl Clause<'_> {
    /// The readings in the clause, and those that scan has held its figures against. The likeliest first.
    pub(super) fn series(&self) -> Vec<&Readings> {
        let deviations = self.part.figures(Role::Deviation, self.range.clone()).map(|figure| figure.1);
        let deviations = deviations.chain(self.worked_deviation());
        let checks = deviations.chain([self.number()]).filter_map(|number| self.part.outline.check_of(number));
        let grounds: Vec<Span> = checks.map(|check| check.grounds).collect();
        let own = self.part.outline.check_of(self.number()).map(|check| check.grounds);
        let is_near = |series: &&Readings| grounds.contains(&series.span) || self.range.contains(&series.span.start);
        let mut all: Vec<&Readings> =
            self.part.readings.iter().filter(|series| series.values.len() > 1 && is_near(series)).collect();
        all.sort_by_key(|series| {
            let is_far = !self.near().contains(&series.span.end);
            (own != Some(series.span), !grounds.contains(&series.span), !series.is_sure, is_far)
        });
        all.truncate(SERIES);
        all
    }

    /// The numbers of readings that the result may be the mean of. One that the working shows is the only one.
    pub(super) fn counts(&self, own: usize) -> Vec<usize> {
        match self.radicand().filter(|square| *square > 0) {
            Some(square) if self.has_deviation() || self.limits().is_empty() => vec![square as usize],
            Some(_) => Vec::new(),
            None => {
                let stated = ["n", "m"].into_iter().filter_map(|symbol| self.count_of(symbol));
                [own, 1].into_iter().chain(stated).chain((2..=10).filter(|count| self.says_mean_of(*count))).collect()
            }
        }
    }

    /// The sentences of the evaluation so far that speak of so many readings.
    fn sentences_with_count(&self, count: usize) -> impl Iterator<Item = &str> {
        let by_digits = ["{}次", "{} 次", "{}份", "{} 份", "{} times", "mean of {}"]
            .map(|own| own.replace("{}", &count.to_string()));
        let in_words = COUNTS.iter().filter(|words| words.0 == count).flat_map(|words| words.1);
        let words: Vec<String> = by_digits.into_iter().chain(in_words.map(String::from)).collect();
        let text = self.part.scan.source().text.get(self.part.span.start as usize..self.range.end as usize);
        let sentences = text.unwrap_or_default().split(['。', '\n']);
        sentences.filter(move |sentence| words.iter().any(|word| sentence.contains(word)))
    }

    pub(super) fn says_count(&self, count: usize) -> bool {
        self.sentences_with_count(count).next().is_some()
    }

    /// Whether it says that their mean is taken. A solution that is diluted three times does not count.
    fn says_mean_of(&self, count: usize) -> bool {
        let words = ["均值", "平均", "平行", "mean", "verage", "plicate"];
        self.sentences_with_count(count).any(|sentence| words.iter().any(|word| sentence.contains(word)))
    }

    /// A working that has no figure like the s of a series does not start from it.
    pub(super) fn may_rest_on(&self, series: &Readings) -> bool {
        let Some(working) = self.printing.working.as_ref().filter(|_| self.figures_of(series).is_empty()) else {
            return true;
        };
        let deviation = (spread(&series.values) / (series.values.len() as f64 - 1.0)).sqrt();
        let is_its = |number: &&Number| {
            scale(deviation, number.value.value(), 0.0).is_some()
                || series.values.iter().any(|own| own.value == number.value)
        };
        working.numbers().iter().any(is_its) || self.radicand().is_some()
    }

    /// The whole number that the clause gives for a symbol.
    pub(super) fn count_of(&self, symbol: &str) -> Option<usize> {
        let number = self.part.value_of(symbol, self.range.end).filter(|own| self.range.contains(&own.span.start))?;
        number.whole().filter(|count| *count > 1).map(|count| count as usize)
    }

    /// Where readings show no unit of the right kind, they have that of the first figure made from them.
    pub(super) fn unit_of_readings(&self, series: &Readings, deviation: Option<&Number>) -> Unit {
        let of_figures = [deviation, self.printing.figures.first()].map(|number| number?.measure.as_deref());
        let measures = [series.measure.as_deref()].into_iter().chain(of_figures).flatten();
        let own = unit(self.number());
        measures.map(|measure| unit_of(Some(measure))).find(|unit| unit.dimension == own.dimension).unwrap_or(own)
    }

    /// The mean and the s that scan has held against a series.
    fn figures_of(&self, series: &Readings) -> Vec<(&'static str, Number)> {
        let is_its =
            |number: &&Number| self.part.outline.check_of(number).is_some_and(|own| own.grounds == series.span);
        let first = |(function, role)| {
            let mut figures = self.part.figures(role, series.span.start..self.range.end).map(|figure| figure.1);
            Some((function, figures.find(is_its)?.clone()))
        };
        [("mean", Role::Mean), ("s", Role::Deviation)].into_iter().filter_map(first).collect()
    }

    pub(super) fn of_readings(&self, series: &Readings) -> Vec<Leaf> {
        if is_axis(&series.values) {
            return Vec::new();
        }
        let (count, own, figures) = (series.values.len(), unit(self.number()), self.figures_of(series));
        let stated = self.part.figures(Role::Deviation, series.span.end..self.range.end).next().map(|figure| figure.1);
        let of_series = self.unit_of_readings(series, stated);
        let factor = conversion(&of_series, &own).unwrap_or(1.0);
        let may_be_by_range = (2..=BY_RANGE).contains(&count) && self.mentions(&["极差", "range method"]);
        let mut leaves = Vec::new();
        for mean_of in self.counts(count) {
            let plain =
                Scatter { count, unit: of_series.clone(), factor, mean_of, is_by_range: false, is_relative: false };
            let by_range = may_be_by_range.then(|| Scatter { is_by_range: true, ..plain.clone() });
            let relative = (self.is_relative && own.dimension.is_none()).then(|| Scatter {
                unit: Unit::ONE,
                factor: own.express(1.0),
                is_relative: true,
                ..plain.clone()
            });
            let absolute = by_range.into_iter().chain([plain]);
            leaves.extend(absolute.map(|scatter| Leaf { figures: figures.clone(), ..scatter.leaf(series) }));
            leaves.extend(relative.map(|scatter| scatter.leaf(series)));
        }
        leaves
    }

    /// Where nothing but its digits ties a figure to a series, that must be long enough and have the figure's unit.
    pub(super) fn of_distant_readings(&self, series: &Readings) -> Vec<Leaf> {
        let (number, of_series) = (self.number(), unit_of(series.measure.as_deref()));
        let is_alike = series.measure.is_none()
            || number.measure.is_none()
            || conversion(&of_series, &unit(number)).is_some() && is_part(&of_series) == is_part(&unit(number));
        let is_telling = series.values.len() > 3 || number.value.significant_digits() > 2;
        let mut leaves = self.of_readings(series);
        leaves.retain(|leaf| is_telling && (is_alike || leaf.function != "readings"));
        leaves
    }

    /// From an s whose readings are not given. `pooled` needs its degrees of freedom.
    pub(super) fn of_deviation(&self) -> Option<Leaf> {
        let (number, dof) = (self.number(), self.dof?.value.value());
        let last = self.part.figures(Role::Deviation, self.range.clone()).next_back().map(|figure| figure.1);
        let deviation = self.pooled_deviation().or(last).filter(|_| dof >= 1.0)?;
        let of_deviation = if deviation.measure.is_some() { unit(deviation) } else { unit(number) };
        let factor = conversion(&of_deviation, &unit(number))?;
        let leaf = |mean_of: usize| {
            let size = Size::of("pooled", deviation, of_deviation.clone(), factor / (mean_of as f64).sqrt());
            with_mean_of(size.with(&format!("dof = {}", calculated(dof))), mean_of).leaf(deviation.span)
        };
        let is_its = |leaf: &Leaf| gives(leaf.value, self.part.meant(number), number.value.step());
        let leaf = self.counts(dof as usize + 1).into_iter().filter_map(leaf).find(is_its)?;
        Some(Leaf { own_dof: Some(dof), ..leaf })
    }
}

/// Whether numbers rise in equal steps through zero, as the marks on the axis of a chart do.
fn is_axis(values: &[Number]) -> bool {
    let steps: Vec<f64> = values.windows(2).map(|pair| pair[1].value.value() - pair[0].value.value()).collect();
    let is_even = steps.iter().all(|step| (step - steps[0]).abs() < 1e-9 * steps[0]);
    values.len() > 2 && is_even && values.iter().any(|number| number.value.digits == 0)
}
