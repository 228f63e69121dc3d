//! The raw data behind a standard uncertainty that combines no others.
//!
//! Before `u = 0.029 mm` the text may give a limit, a resolution and readings. Each is tried as a component, and the
//! one that gives the printed figure is taken.

use std::f64::consts::SQRT_2;
use std::ops::Range;

use super::part::{Part, within};
use super::spelling::{Style, calculated, conversion, digits, divisions, figure, is_compound, is_sum, unit, unit_of};
use super::tree::Printing;
use super::weights::{gives, numeric, scale};
use crate::base::Span;
use crate::quantity::{Decimal, Unit};
use crate::scan::outline::{
    Distribution, Join, Limit, LimitKind, MeasureKind, Number, Operation, Readings, Role, Term,
};

/// Bytes before a figure in which its limits stand.
const NEAR: u32 = 1200;

/// The bounded distributions, by the squares of their divisors.
const SHAPES: [(i32, &str); 3] = [(3, "rectangular"), (6, "triangular"), (2, "arcsine")];

#[derive(Clone)]
pub struct Leaf {
    pub function: &'static str,
    pub arguments: String,
    /// Its u, in the unit of the printed figure.
    pub value: f64,
    /// Where its data stand.
    pub span: Span,
    /// It is the printed figure itself.
    pub is_printed: bool,
    /// The degrees of freedom of readings.
    pub own_dof: Option<f64>,
    /// Further figures that follow from its data, each with its function: `s`, `mean`, `half_width`.
    pub figures: Vec<(&'static str, Number)>,
}

impl Leaf {
    pub fn new(function: &'static str, arguments: String, value: f64, span: Span) -> Self {
        Self { function, arguments, value, span, is_printed: false, own_dof: None, figures: Vec::new() }
    }

    pub fn printed(number: &Number) -> Self {
        let size = Number { value: Decimal { digits: number.value.digits.abs(), ..number.value }, ..number.clone() };
        Self { is_printed: true, ..Self::new("normal", figure(&size), size.value.value(), number.span) }
    }

    fn twice(self) -> Self {
        Self { arguments: self.arguments + ", times = 2", value: self.value * SQRT_2, ..self }
    }
}

pub fn shape(square: i32) -> Option<&'static str> {
    SHAPES.iter().find(|shape| shape.0 == square).map(|shape| shape.1)
}

/// A working without the root of a whole number that it divides by, and that number.
fn without_root(term: &Term) -> Option<(Term, i32)> {
    let radicand = |term: &Term| if let Term::Apply(Operation::Root, inner) = term { inner.whole() } else { None };
    let product =
        |factors: Vec<(Join, Term)>| if let [(_, only)] = &factors[..] { only.clone() } else { Term::Product(factors) };
    let without = |factors: &[(Join, Term)], at: usize| {
        let rest = divisions(factors).enumerate().filter(|factor| factor.0 != at);
        product(
            rest.map(|(_, (divides, factor))| (if divides { Join::Slash } else { Join::Times }, factor.clone()))
                .collect(),
        )
    };
    match term {
        Term::In(inner, measure) => {
            without_root(inner).map(|(rest, square)| (Term::In(Box::new(rest), measure.clone()), square))
        }
        Term::Fraction(pair) => match (&pair[1], radicand(&pair[1])) {
            (_, Some(square)) => Some((pair[0].clone(), square)),
            (Term::Product(factors), _) => {
                let (at, square) = divisions(factors)
                    .enumerate()
                    .find_map(|(at, (divides, factor))| Some((at, radicand(factor).filter(|_| !divides)?)))?;
                Some((Term::Fraction(Box::new([pair[0].clone(), without(factors, at)])), square))
            }
            _ => None,
        },
        Term::Product(factors) => {
            let (at, square) = divisions(factors)
                .enumerate()
                .find_map(|(at, (divides, factor))| Some((at, radicand(factor).filter(|_| divides)?)))?;
            Some((without(factors, at), square))
        }
        _ => None,
    }
}

/// The clause that leads to one printed uncertainty.
pub struct Clause<'a> {
    pub part: &'a Part<'a>,
    /// From the uncertainty before it.
    pub range: Range<u32>,
    pub printing: &'a Printing,
    pub formula: Option<&'a Term>,
}

impl Clause<'_> {
    fn number(&self) -> &Number {
        self.printing.last()
    }

    /// The whole number under the root that the working or the formula divides by.
    fn radicand(&self) -> Option<i32> {
        [self.printing.working.as_ref(), self.formula].into_iter().flatten().find_map(without_root).map(|found| found.1)
    }

    /// Whether it starts from an s: by its formula, by its working, or because one is given after the last limit.
    fn has_deviation(&self) -> bool {
        let in_formula =
            self.formula.is_some_and(|formula| formula.symbols().iter().any(|name| name.starts_with(['s', 'S'])));
        let since = self.limits().last().map_or(self.range.start, |limit| limit.value.span.end);
        let is_divided = |number: &Number| {
            self.printing.working.as_ref().is_none_or(|working| {
                working.numbers().iter().any(|own| gives(own.value.value(), number.value.value(), 0.0))
            })
        };
        in_formula
            || self
                .part
                .figures(Role::Deviation, since..self.range.end)
                .any(|figure| is_divided(figure.1) && self.formula.is_none())
    }

    fn near(&self) -> Range<u32> {
        self.range.start.max(self.range.end.saturating_sub(NEAR))..self.range.end
    }

    fn limits(&self) -> &[Limit] {
        within(self.part.limits, self.near(), |limit| limit.value.span)
    }

    pub fn has_data(&self) -> bool {
        !self.limits().is_empty()
            || self.series().iter().any(|series| series.is_sure && self.near().contains(&series.span.end))
    }

    pub fn leaf(&self) -> Leaf {
        let number = self.number();
        let of_readings: Vec<Leaf> = self.series().into_iter().flat_map(|series| self.of_readings(series)).collect();
        let of_limits = self.limits().iter().rev().flat_map(|limit| self.of_limit(limit));
        let candidates: Vec<Leaf> = of_readings.iter().cloned().chain(of_limits).collect();
        let giving = |target: f64| {
            let fits = candidates.iter().filter(|leaf| gives(leaf.value, target, number.value.step()));
            // A candidate counts as closer than an earlier one only by a clear margin.
            fits.min_by_key(|leaf| {
                ((leaf.value - target).abs() / number.value.step().max(0.01 * target.abs())).round() as i64
            })
            .cloned()
        };
        let meant = self.part.meant(number);
        // The working shows the readings to be meant, though it starts from a wrong s.
        let by_form = || {
            of_readings
                .first()
                .filter(|leaf| self.radicand().is_some() && leaf.figures.iter().any(|figure| figure.0 == "s"))
                .cloned()
        };
        let by_slip = || {
            let slips = candidates
                .iter()
                .filter(|leaf| leaf.own_dof.is_none() && self.limits().len() == 1 && self.radicand().is_some());
            slips
                .take(1)
                .find(|leaf| leaf.function != "resolution" && gives(2.0 * leaf.value, meant, number.value.step()))
                .cloned()
        };
        let by_data = giving(number.value.value()).or_else(|| giving(meant)).or_else(by_form).or_else(by_slip);
        by_data.or_else(|| self.of_working()).unwrap_or_else(|| Leaf::printed(number))
    }

    /// The readings in the clause, and those that scan has held its figures against. The likeliest first.
    fn series(&self) -> Vec<&Readings> {
        let deviations = self.part.figures(Role::Deviation, self.range.clone()).map(|figure| figure.1);
        let grounds: Vec<Span> = deviations
            .chain([self.number()])
            .filter_map(|number| Some(self.part.outline.check_of(number)?.grounds))
            .collect();
        let is_pooled =
            self.formula.is_some_and(|formula| formula.symbols().iter().any(|name| name.eq_ignore_ascii_case("sp")));
        let is_near = |series: &&Readings| grounds.contains(&series.span) || self.range.contains(&series.span.start);
        let mut all: Vec<&Readings> =
            self.part.readings.iter().filter(|series| !is_pooled && is_near(series)).collect();
        all.sort_by_key(|series| {
            (!grounds.contains(&series.span), !series.is_sure, !self.near().contains(&series.span.end))
        });
        all.truncate(8);
        all
    }

    fn of_readings(&self, series: &Readings) -> Vec<Leaf> {
        let (count, own) = (series.values.len(), unit(self.number()));
        let values = || series.values.iter().map(|number| number.value.value());
        let mean = values().sum::<f64>() / count as f64;
        let deviation = (values().map(|x| (x - mean) * (x - mean)).sum::<f64>() / (count as f64 - 1.0)).sqrt();
        let stated = self.part.figures(Role::Deviation, series.span.end..self.range.end).next().map(|figure| figure.1);
        // Where the readings show no unit of the right kind, they have that of the first figure made from them.
        let units = [
            series.measure.as_deref(),
            stated.and_then(|s| s.measure.as_deref()),
            self.printing.figures[0].measure.as_deref(),
        ];
        let found = units
            .into_iter()
            .flatten()
            .map(|measure| unit_of(Some(measure)))
            .find(|unit| unit.dimension == own.dimension);
        let of_series = found.unwrap_or_else(|| own.clone());
        let factor = conversion(&of_series, &own).unwrap_or(1.0);
        let list = of_series.after(format!("[{}]", series.values.iter().map(digits).collect::<Vec<_>>().join(", ")));
        let means =
            self.part.figures(Role::Mean, series.span.end..self.range.end).take(1).map(|figure| ("mean", figure.1));
        let is_of_series =
            |number: &Number| self.part.outline.check_of(number).is_some_and(|figure| figure.grounds == series.span);
        let figures = means
            .chain(stated.map(|s| ("s", s)))
            .filter(|figure| is_of_series(figure.1))
            .map(|(function, number)| (function, number.clone()));
        let figures: Vec<_> = figures.collect();
        let leaf = |mean_of: usize| {
            let arguments = if mean_of == count { list.clone() } else { format!("{list}, mean_of = {mean_of}") };
            let leaf = Leaf::new("readings", arguments, factor * deviation / (mean_of as f64).sqrt(), series.span);
            Leaf { own_dof: Some(count as f64 - 1.0), figures: figures.clone(), ..leaf }
        };
        match self.radicand().filter(|square| *square > 0) {
            Some(square) if self.has_deviation() || self.limits().is_empty() => vec![leaf(square as usize)],
            Some(_) => Vec::new(),
            None => [count, 1, 2, 3].map(leaf).into(),
        }
    }

    fn of_limit(&self, limit: &Limit) -> Vec<Leaf> {
        let own = unit(self.number());
        let of_limit = if limit.value.measure.is_none() || self.number().measure.is_none() {
            own.clone()
        } else {
            unit(&limit.value)
        };
        let Some(factor) = conversion(&of_limit, &own).filter(|_| !self.has_deviation()) else { return Vec::new() };
        let (size, text) = (factor * limit.value.value.value(), of_limit.after(digits(&limit.value)));
        let leaf = |function, arguments, divisor: f64| Leaf::new(function, arguments, size / divisor, limit.value.span);
        let by_divisor = limit
            .divisor
            .map(|k| (k * k).round() as i32)
            .filter(|square| limit.divisor.is_some_and(|k| (k * k - f64::from(*square)).abs() < 0.03));
        let square = [by_divisor, limit.distribution.and_then(Distribution::divisor_squared), self.radicand(), Some(3)]
            .into_iter()
            .flatten()
            .find(|square| shape(*square).is_some())
            .unwrap_or(3);
        let (function, divisor) = (shape(square).unwrap_or("rectangular"), f64::from(square).sqrt());
        let expanded = limit
            .divisor
            .filter(|_| by_divisor.and_then(shape).is_none())
            .map(|k| leaf("expanded", format!("{text}, k = {}", calculated(k)), k));
        let resolution = self.limits().iter().find(|other| {
            other.kind == LimitKind::Resolution
                && (other.value.value.value() / limit.value.value.value() - 2.0).abs() < 1e-9
        });
        let first = match (limit.kind, resolution) {
            (LimitKind::HalfWidth, Some(whole)) if square == 3 => {
                let halved =
                    Leaf::new("resolution", of_limit.after(digits(&whole.value)), size / divisor, whole.value.span);
                Leaf { figures: vec![("half_width", limit.value.clone())], ..halved }
            }
            (LimitKind::Resolution, _) => leaf("resolution", text.clone(), 12f64.sqrt()),
            (LimitKind::Width, _) => leaf(function, format!("{text} / 2"), 2.0 * divisor),
            _ => leaf(function, text.clone(), divisor),
        };
        let whole = (limit.kind == LimitKind::Resolution).then(|| leaf(function, text.clone(), divisor));
        let once: Vec<Leaf> = expanded.into_iter().chain([first]).chain(whole).collect();
        let has_twice = self
            .printing
            .working
            .iter()
            .chain(self.formula)
            .any(|term| term.numbers().iter().any(|number| number.whole() == Some(2)));
        once.iter().cloned().chain(once.iter().filter(|_| has_twice).cloned().map(Leaf::twice)).collect()
    }

    /// From the numbers of the working, or of the formula with the values of its symbols.
    fn of_working(&self) -> Option<Leaf> {
        let number = self.number();
        let working = self.printing.working.clone().or_else(|| self.substituted(self.formula?))?;
        // The working may lead to the figure in another unit, or to one that is twice too large.
        let (first, own) = (&self.printing.figures[0], unit(number));
        let conversion = conversion(&unit(first), &own)?;
        let (value, meant) = (numeric(&working)?.abs(), self.part.meant(first));
        let found = [1.0, 0.5]
            .into_iter()
            .find_map(|half| Some((half, scale(value * half, meant, first.value.step().min(0.2 * meant))?)));
        let (half, factor) = found
            .filter(|found| found.0 == 1.0 || self.part.is_wrong(first))
            .or_else(|| Some((1.0, scale(value, first.value.value(), first.value.step())?)))?;
        let bounded = without_root(&working)
            .filter(|_| !self.has_deviation())
            .and_then(|(size, square)| Some((shape(square)?, size)));
        let (function, size) = bounded.unwrap_or(("normal", working));
        let arguments = in_unit(&size, factor * conversion, &own)? + if half < 1.0 { " / 2" } else { "" };
        Some(Leaf::new(function, arguments, value * half * factor * conversion, number.span))
    }

    fn substituted(&self, formula: &Term) -> Option<Term> {
        formula.with_symbols(&|symbol| self.part.term_of(symbol, self.range.end))
    }
}

/// The expression for so many of a unit as a term gives, times a power of ten.
pub fn in_unit(term: &Term, factor: f64, unit: &Unit) -> Option<String> {
    let is_plain_ratio = unit.dimension.is_none() && (unit.to_si(factor) - 1.0).abs() < 1e-9 && unit.to_si(1.0) != 1.0;
    Some(match term {
        _ if is_plain_ratio || unit.is_one() && factor == 1.0 => Style::BARE.expression(term)?,
        Term::In(inner, measure) if measure.kind != MeasureKind::Ratio => in_unit(inner, factor, unit)?,
        Term::Number(number) if factor == 1.0 && !unit.dimension.is_none() => unit.after(digits(number)),
        // `0.003 pH / sqrt(3)`
        Term::Fraction(pair) if factor == 1.0 && matches!(pair[0], Term::Number(_)) && !unit.dimension.is_none() => {
            format!("{} / {}", in_unit(&pair[0], factor, unit)?, Style::BARE.operand(&pair[1], is_compound)?)
        }
        _ => format!("{} * {}", Style::BARE.operand(term, is_sum)?, unit.after(calculated(factor))),
    })
}
