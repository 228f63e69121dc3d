//! Components from a straight line that is fitted by least squares: the u of its intercept or of its slope
//! (JCGM 100 H.3.2), or that of a value x₀ which is read from it, (s/b)·√(1/p + 1/n + (x₀ − x̄)²/S_xx).

use super::lines::Sums;
use super::{Clause, Leaf, Origin};
use crate::draft::part::{Part, within};
use crate::draft::spelling::{conversion, unit, unit_of};
use crate::quantity::{Decimal, Mode, Unit};
use crate::scan::outline::{Line, Number, Role, Term};

/// Bytes after a figure in which the x₀ that it belongs to may still be given.
const AFTER: u32 = 300;
/// How far the author's rounding of s, b and x̄ may move the figure.
const ROUNDING: f64 = 0.015;

const FITTING: [&str; 8] = ["曲线", "拟合", "回归", "最小二乘", "fit", "alibration", "egression", "squares"];

/// What is taken from a line.
#[derive(Clone)]
pub enum Taken {
    Intercept,
    Slope,
    /// The x for the mean of so many readings of y.
    Inverse {
        x: f64,
        readings: usize,
        is_relative: bool,
    },
}

#[derive(Clone)]
pub struct Fitted {
    /// Its place among the lines of the outline.
    pub line: usize,
    pub taken: Taken,
    /// Those of x and of y.
    pub units: [Unit; 2],
    /// The x at which the intercept is taken.
    pub origin: f64,
}

fn datum(value: f64) -> String {
    Decimal::to_digits(value, 10, Mode::HalfEven).trimmed().value().to_string()
}

impl Fitted {
    /// `line(x = […], y = […])`
    pub fn call(&self, part: &Part) -> String {
        let (x, y): (Vec<_>, Vec<_>) =
            part.outline.lines[self.line].points.iter().map(|&(x, y)| (datum(x), datum(y))).unzip();
        let [x, y] =
            [(x, &self.units[0]), (y, &self.units[1])].map(|(all, unit)| unit.after(format!("[{}]", all.join(", "))));
        let origin = format!(", origin = {}", self.units[0].after(datum(self.origin)));
        format!("line(x = {x}, y = {y}{})", if self.origin == 0.0 { "" } else { &origin })
    }

    /// The y of the line at an x.
    pub fn response(&self, part: &Part, x: f64) -> String {
        let y = Sums::of(&part.outline.lines[self.line]).at(x);
        self.units[1].after(datum(Decimal::to_digits(y, 7, Mode::HalfEven).value()))
    }

    /// `intercept` or `slope`
    pub fn coefficient(&self) -> Option<&'static str> {
        match self.taken {
            Taken::Intercept => Some("intercept"),
            Taken::Slope => Some("slope"),
            Taken::Inverse { .. } => None,
        }
    }
}

impl Clause<'_> {
    pub(super) fn of_lines(&self) -> Vec<Leaf> {
        let is_own =
            |(_, line): &(usize, &Line)| (self.part.span.start..self.range.end + AFTER).contains(&line.span.start);
        let lines = self.part.outline.lines.iter().enumerate().filter(is_own).filter(|_| self.mentions(&FITTING));
        let (printed, step) = (self.part.meant(self.number()), self.number().value.step());
        let mut leaves: Vec<Leaf> = lines.flat_map(|(at, line)| self.of_line(at, line)).collect();
        leaves.retain(|leaf| (leaf.value - printed).abs() <= (0.6 * step).max(ROUNDING * printed));
        // The likeliest x₀ counts, and not the one that happens to come closest.
        leaves.truncate(1);
        leaves
    }

    fn of_line(&self, at: usize, line: &Line) -> Vec<Leaf> {
        let (sums, own) = (Sums::of(line), unit(self.number()));
        let units = [self.unit_of_data(line, |point| point.0), self.unit_of_data(line, |point| point.1)];
        let origin = self.origin_of(line, &sums);
        let leaf = |taken, units: [Unit; 2], value| {
            let (span, fitted) = (line.span, Fitted { line: at, taken, units, origin });
            let deviations = self.part.figures(Role::Deviation, span.start..self.range.end).map(|figure| figure.1);
            let is_its = |number: &&Number| (number.value.value() / sums.deviation - 1.0).abs() < ROUNDING;
            let figures = deviations.filter(is_its).map(|number| ("s", number.clone())).collect();
            let leaf = Leaf::new("normal", String::new(), value, span, Origin::Fitted(fitted));
            Leaf { own_dof: Some(sums.count - 2.0), figures, ..leaf }
        };
        let mut leaves = Vec::new();
        for x in self.places_on(line) {
            let of_x = [units[0].clone(), unit(x), own.clone()].into_iter().find(|unit| !unit.dimension.is_none());
            let (of_x, x) = (of_x.unwrap_or(Unit::ONE), x.value.value());
            let factor = if self.is_relative { own.express(1.0) / x } else { conversion(&of_x, &own).unwrap_or(1.0) };
            leaves.extend(self.replicates().into_iter().map(|readings| {
                let u = sums.deviation / sums.slope.abs() * (1.0 / readings as f64 + sums.leverage(x)).sqrt();
                let taken = Taken::Inverse { x, readings, is_relative: self.is_relative };
                leaf(taken, [of_x.clone(), units[1].clone()], factor * u)
            }));
        }
        let intercept = leaf(Taken::Intercept, units.clone(), sums.deviation * sums.leverage(origin).sqrt());
        let slope = leaf(Taken::Slope, units, sums.deviation / sums.spread.sqrt());
        // A coefficient is known by its words or by its digits.
        let is_named = |words: &[&str]| self.mentions(words) || self.number().value.significant_digits() > 2;
        let coefficients = [(["ntercept", "截距"], intercept), (["lope", "斜率"], slope)];
        leaves.extend(coefficients.into_iter().filter(|own| is_named(&own.0)).map(|own| own.1));
        leaves
    }

    /// That of the row or the column in which the x or the y stand.
    fn unit_of_data(&self, line: &Line, coordinate: fn(&(f64, f64)) -> f64) -> Unit {
        let mut series = within(self.part.readings, line.span.start..line.span.end, |series| series.span).iter();
        let is_its = |values: &[Number]| values.iter().map(|x| x.value.value()).eq(line.points.iter().map(coordinate));
        unit_of(series.find(|series| is_its(&series.values)).and_then(|series| series.measure.as_deref()))
    }

    /// The value of the evaluation at which the line has its printed intercept, where that is not at zero.
    fn origin_of(&self, line: &Line, sums: &Sums) -> f64 {
        let Some(intercept) = &line.intercept else { return 0.0 };
        let named =
            self.part.quantities.iter().filter(|own| own.symbol.as_ref().is_some_and(|name| name.ends_with('0')));
        let mut origins = [0.0].into_iter().chain(named.filter_map(|own| Some(own.value.as_ref()?.value.value())));
        origins.find(|&x| (sums.at(x) - intercept.value.value()).abs() <= intercept.value.step()).unwrap_or(0.0)
    }

    /// The numbers that may be x₀: those of the working, and then the named ones, the nearest first.
    fn places_on(&self, line: &Line) -> Vec<&Number> {
        let quantities = within(self.part.quantities, self.part.span.start..self.range.end + AFTER, |own| own.span);
        let named = quantities.iter().rev().filter(|own| matches!(own.role, None | Some(Role::Mean)));
        let named = named.filter(|own| own.symbol.is_some() || own.role.is_some()).filter_map(|own| own.value.as_ref());
        let (most, mean) = (line.points.iter().map(|point| point.0).fold(0.0, f64::max), Sums::of(line).mean_x);
        let is_possible = |x: &&Number| {
            let is_mean_of_line = (x.value.value() - mean).abs() < x.value.step();
            let is_coefficient =
                [Some(&line.slope), line.intercept.as_ref()].into_iter().flatten().any(|own| own.value == x.value);
            !is_coefficient
                && x.value.value() > 0.0
                && x.value.value() < 1.2 * most
                && x.whole().is_none()
                && !is_mean_of_line
        };
        let (with_unit, bare): (Vec<_>, Vec<_>) = named.partition(|x| x.measure.is_some());
        let worked = self.printing.working.iter().flat_map(Term::numbers);
        let has_working =
            self.printing.working.as_ref().is_some_and(|working| working.numbers().iter().any(is_possible));
        let is_in_working = |x: &&Number| !has_working || worked.clone().any(|own| own.value == x.value);
        let all = with_unit.into_iter().chain(worked.clone()).chain(bare);
        all.filter(is_possible).filter(is_in_working).take(12).collect()
    }

    /// The numbers of readings of the sample that the document gives.
    fn replicates(&self) -> Vec<usize> {
        let named = ["p", "P"].into_iter().filter_map(|symbol| self.part.value_of(symbol, self.range.end));
        let worked = self.printing.working.iter().flat_map(Term::numbers);
        let numbers = named.chain(worked).filter_map(Number::whole).map(|count| count as usize);
        let series = within(self.part.readings, self.part.span.start..self.range.start, |series| series.span).iter();
        let counted = series.rev().take(4).map(|series| series.values.len());
        let mut counts: Vec<usize> = numbers.chain((1..=30).filter(|count| self.says_count(*count))).collect();
        counts.extend(counted.filter(|_| counts.is_empty()).collect::<Vec<_>>());
        counts.retain(|count| (1..=100).contains(count));
        counts
    }
}
