//! A stated mean or standard deviation against one series of readings.

use super::Checker;
use super::asides::NOT_OBSERVED;
use super::given::Given;
use super::guess::Target;
use super::outcome::Outcome;
use super::readings::stated_counts;
use super::series::Series;
use super::words::{has_any, last_phrase};
use crate::audit::{Cause, Explanation};
use crate::base::Message;
use crate::expr::Interval;
use crate::gum::range_coefficients;
use crate::quantity::significant;
use crate::scan::notation::{Measure, MeasureKind, Side};
use crate::scan::outline::Role;
use crate::scan::{Basis, Reason};

/// The figure comes from other numbers than those listed, or by another method.
pub const ALTERED: &str = "w_{i}|w_i|p_{i}|p_i|权|n-2|残差|回归|residual|regression|range|剔除|舍去|修正|零点|零位|极差|逐差|加权|合并|t因子|t_p|t_{|outlier|discard|exclud|correct|zero|\
    pooled|weighted|ausreißer|korrigier|gewichtet|扣除|减去|空白|以往|历史|长期|控制图|预先|subtract|blank|long-term|\
    controlchart|previous|historic";
const BY_RANGE: &str = "极差法|极差系数|rangemethod|spannweitenmethode";
const OF_MEAN: &str = "平均值的|均值标准|平均值实验|n(n-1)|ofthemean|desmittelwert|standarderror";
const OF_SAMPLE: &str = "实验标准|贝塞尔|样本|n-1|bessel|sample|experimental|empirisch";

/// A figure that is said to be a statistic.
pub struct Statement<'a> {
    pub role: Role,
    pub figure: &'a Side,
    /// Its symbol; empty if it has none.
    pub name: &'a str,
    /// Its formula and the words before it, squeezed.
    pub words: &'a str,
    pub in_table: bool,
}

impl Statement<'_> {
    pub fn basis(&self) -> Basis {
        if self.role == Role::Mean { Basis::Mean } else { Basis::Deviation }
    }

    pub fn printed(&self) -> f64 {
        self.figure.figure().map_or(0.0, |number| number.value.value())
    }

    /// The symbol of the readings: the `d` of `d̄`, `s(d)` and `σ_d`.
    pub fn subject(&self) -> String {
        let is_symbol =
            self.name.contains('\u{304}') || self.role == Role::Deviation && self.name.starts_with(['s', 'S', 'σ']);
        if !is_symbol || ["sd", "SD", "std", "Std"].contains(&self.name) {
            return String::new();
        }
        let skipped = usize::from(self.role != Role::Mean);
        self.name.chars().skip(skipped).filter(|c| !"()\u{304}".contains(*c)).collect()
    }

    pub fn is_plain_s(&self) -> bool {
        matches!(self.name.split(['(', '/']).next(), Some("s" | "S"))
    }
}

/// Whether a figure is, to three digits, the s that n gives in place of n − 1. Hidden digits do not excuse that.
fn divides_by_count(series: &Series, statement: &Statement) -> bool {
    let population = series.deviation * (1.0 - 1.0 / series.count as f64).sqrt();
    let number = statement.figure.figure().map(|number| number.value);
    number.is_some_and(|own| own.significant_digits() > 2 && Target::new(own).is_nearest_to(population))
}

impl Checker<'_> {
    pub(super) fn statistic(&self, series: &Series, statement: &Statement) -> Outcome {
        if let Some(outcome) = self.by_range(series, statement) {
            return outcome;
        }
        let outcome = match statement.role {
            Role::Mean => self.as_stated(series.mean, series.measure.clone(), series, statement),
            _ => self.deviation(series, statement),
        };
        let is_altered = has_any(statement.words, ALTERED) && !outcome.is_plain_shift(statement.figure)
            || has_any(last_phrase(statement.words), NOT_OBSERVED);
        outcome.unless(is_altered.then_some(Reason::Readings))
    }

    /// s = R/C (JJF 1059.1 4.3.2.3), where the words name that method and the figure is no other statistic.
    fn by_range(&self, series: &Series, statement: &Statement) -> Option<Outcome> {
        if statement.role == Role::Mean || series.spread == 0.0 || !has_any(statement.words, BY_RANGE) {
            return None;
        }
        let factor = series.spread / range_coefficients(series.count).0 / series.deviation;
        let [single, of_mean] =
            [factor, factor / (series.count as f64).sqrt()].map(|factor| self.multiple(factor, series, statement));
        let is_slip = single.is_within(4.0, statement.figure) || single.is_tenfold(statement.figure);
        let is_plain = statement.is_plain_s() && !statement.name.contains('\u{304}');
        match () {
            () if single.holds() => Some(single),
            () if of_mean.holds() => Some(of_mean),
            () => (is_slip && is_plain && !self.deviation(series, statement).holds()).then_some(single),
        }
    }

    fn as_stated(&self, value: f64, measure: Option<Box<Measure>>, series: &Series, statement: &Statement) -> Outcome {
        let around = self.surroundings(statement.figure.span, statement.in_table);
        // Readings that are results may have had more digits than are shown.
        let hidden = match statement.role {
            Role::Deviation if divides_by_count(series, statement) => 0.0,
            Role::Mean => 0.5 * series.step.min(statement.figure.figure().map_or(0.0, |number| number.value.step())),
            _ if series.deviation > 3.0 * series.step => {
                value.abs() * 0.75 * series.step / series.deviation / (series.count as f64 - 1.0).sqrt()
            }
            _ => 0.0,
        };
        let range = Interval::around(value, hidden);
        let given = Given { range, known: Some(range), ..Given::exact(value, measure, series.span) };
        self.compare_given(&given, statement.figure, around)
    }

    /// `factor` times s, as it is or as a share of the mean.
    fn multiple(&self, factor: f64, series: &Series, statement: &Statement) -> Outcome {
        let is_ratio = |measure: &Option<Box<Measure>>| measure.as_ref().is_some_and(|m| m.kind == MeasureKind::Ratio);
        let in_percent = statement.figure.figure().is_some_and(|number| is_ratio(&number.measure));
        let share = factor * series.deviation / series.mean.abs();
        let absolute = (factor * series.deviation, series.measure.clone());
        let readings = match statement.role {
            Role::RelativeDeviation => vec![(100.0 * share, None), (share, None)],
            _ if in_percent || statement.words.contains('%') => vec![absolute, (100.0 * share, None)],
            _ => vec![absolute],
        };
        let mut outcomes: Vec<Outcome> =
            readings.into_iter().map(|(value, measure)| self.as_stated(value, measure, series, statement)).collect();
        outcomes.swap_remove(outcomes.iter().position(Outcome::holds).unwrap_or(0))
    }

    fn deviation(&self, series: &Series, statement: &Statement) -> Outcome {
        let mut outcome = self.multiple(1.0, series, statement);
        if outcome.holds() {
            return outcome;
        }
        // Hand calculation takes the residuals from the rounded mean.
        let (n, offset) = (series.count as f64, (series.mean / series.step).round() * series.step - series.mean);
        let by_hand = (1.0 + n / (n - 1.0) * (offset / series.deviation) * (offset / series.deviation)).sqrt();
        let [by_hand, of_mean, population] =
            [by_hand, 1.0 / n.sqrt(), ((n - 1.0) / n).sqrt()].map(|factor| self.multiple(factor, series, statement));
        // Only a plain s is sure to be Bessel's, and only if no formula of its own is shown.
        let words = statement.words;
        let is_loose = !statement.is_plain_s() && !statement.name.is_empty() || has_any(words, "sum|∑|σ");
        let is_of_mean = statement.name.contains('\u{304}') || has_any(words, OF_MEAN);
        let is_population = has_any(words, "总体|population") || !has_any(words, OF_SAMPLE) && is_loose;
        let slip = match () {
            () if by_hand.holds() => return by_hand,
            () if of_mean.holds() && (is_of_mean || is_loose) => return of_mean,
            () if population.holds() && is_population => return population,
            () if is_of_mean => return self.deviation_of_mean(of_mean, series, statement),
            () if population.holds() => {
                Some((Cause::PopulationSd, Message::new("cause-population").with("n", series.count)))
            }
            () if of_mean.holds() => Some((Cause::MissingSqrtN, Message::new("cause-mean-for-s"))),
            () => None,
        };
        let is_shifted = outcome.cause() == Some(Cause::DecimalShift);
        let Outcome::Judged(judged) = &mut outcome else { return outcome };
        match slip {
            Some((cause, sentence)) => {
                judged.explanation =
                    Some(Explanation::new(cause, sentence.with("size", significant(judged.recomputed, 3))));
            }
            // So far off, it is more likely the s of something else.
            None if !is_shifted && !(0.2..5.0).contains(&(statement.printed() / judged.recomputed)) => {
                return Outcome::Skipped(Reason::Readings);
            }
            None => {}
        }
        outcome
    }

    /// The s of a mean that is not s/√n. It may be the mean of fewer readings than are listed.
    fn deviation_of_mean(&self, of_all: Outcome, series: &Series, statement: &Statement) -> Outcome {
        let of_mean_of = |count: usize| self.multiple(1.0 / (count as f64).sqrt(), series, statement);
        if let Some(stated) = stated_counts(statement.words).into_iter().map(of_mean_of).find(Outcome::holds) {
            return stated;
        }
        let may_be_fewer = (2..series.count.min(12)).any(|count| of_mean_of(count).holds());
        let is_slip = of_all.is_within(10.0, statement.figure) || of_all.cause() == Some(Cause::DecimalShift);
        of_all.unless((may_be_fewer || !is_slip).then_some(Reason::Readings))
    }
}
