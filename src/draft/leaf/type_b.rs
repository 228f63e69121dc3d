//! Components from a limit, a resolution or a certificate, or from the numbers of a working.

use super::{Clause, Leaf, Origin, Size, tidied};
use crate::draft::part::within;
use crate::draft::relative::is_plain;
use crate::draft::spelling::{calculated, conversion, divisions, unit};
use crate::draft::weights::{numeric, rounds_to, scale};
use crate::quantity::Unit;
use crate::scan::outline::{Distribution, Join, Limit, LimitKind, Number, Operation, Role, Term};

/// The bounded distributions, by the squares of their divisors.
const SHAPES: [(i32, &str); 3] = [(3, "rectangular"), (6, "triangular"), (2, "arcsine")];

/// Words which say that a limit counts twice, as that of a balance does.
const TWICE: [&str; 7] = ["两次", "2次", "2 次", "去皮", "twice", "tare", "two weighings"];

const NAMED: [(Distribution, &[&str]); 3] = [
    (Distribution::Rectangular, &["均匀分布", "矩形", "等概率", "ectangular", "niform"]),
    (Distribution::Triangular, &["三角", "riang"]),
    (Distribution::Arcsine, &["反正弦", "rcsin", "U形", "U型", "U-shape"]),
];

pub fn shape(square: i32) -> Option<&'static str> {
    SHAPES.iter().find(|shape| shape.0 == square).map(|shape| shape.1)
}

/// A working without the first of its divisors that `read` makes something of, and what it makes of it.
fn without_divisor<T>(term: &Term, read: &dyn Fn(&Term) -> Option<T>) -> Option<(Term, T)> {
    let without = |factors: &[(Join, Term)], is_divisor: bool| {
        let mut wanted = divisions(factors).enumerate().filter(|(_, (divides, _))| *divides == is_divisor);
        let (at, found) = wanted.find_map(|(at, (_, factor))| Some((at, read(factor)?)))?;
        let join = |divides| if divides { Join::Slash } else { Join::Times };
        let rest = divisions(factors).enumerate().filter(|factor| factor.0 != at);
        let rest: Vec<_> = rest.map(|(_, (divides, factor))| (join(divides), factor.clone())).collect();
        Some((if let [(_, only)] = &rest[..] { only.clone() } else { Term::Product(rest) }, found))
    };
    match term {
        Term::In(inner, measure) => {
            without_divisor(inner, read).map(|(rest, found)| (Term::In(Box::new(rest), measure.clone()), found))
        }
        Term::Fraction(pair) => match (&pair[1], read(&pair[1])) {
            (_, Some(found)) => Some((pair[0].clone(), found)),
            (Term::Product(factors), _) => {
                without(factors, false).map(|(rest, found)| (Term::Fraction(Box::new([pair[0].clone(), rest])), found))
            }
            _ => None,
        },
        Term::Product(factors) => match &factors[..] {
            [(_, above), (Join::Slash, below @ Term::Product(_))] => {
                without_divisor(&Term::Fraction(Box::new([above.clone(), below.clone()])), read)
            }
            _ => without(factors, true),
        },
        _ => None,
    }
}

/// A working without the root of a whole number that it divides by, and that number. 1.732 is such a root too.
pub fn without_root(term: &Term) -> Option<(Term, i32)> {
    without_divisor(term, &|divisor| match divisor {
        Term::Apply(Operation::Root, inner) => inner.whole(),
        Term::Number(number) if number.value.exponent < -1 && rounds_to(3f64.sqrt(), number) => Some(3),
        _ => None,
    })
}

impl Clause<'_> {
    pub(super) fn of_limit(&self, limit: &Limit) -> Vec<Leaf> {
        let own = unit(self.number());
        // A figure without a unit has that of the limit, or is a part where the limit is in per cent.
        let is_percentage = limit.value.measure.is_some() && is_plain(&limit.value);
        let is_alike = limit.value.measure.is_none() || self.number().measure.is_none();
        let as_it_is = is_alike.then(|| self.of_limit_in(limit, own.clone()));
        let converted = (!is_alike || is_percentage).then(|| self.of_limit_in(limit, unit(&limit.value)));
        as_it_is.into_iter().chain(converted).flatten().collect()
    }

    /// A limit over a value of its kind, for a relative figure with no working: `±0.02 mL` of `10 mL`.
    pub(super) fn of_relative_limit(&self, limit: &Limit) -> Vec<Leaf> {
        let (number, of_limit) = (self.number(), unit(&limit.value));
        let is_possible =
            self.printing.working.is_none() && self.is_relative && is_plain(number) && !is_plain(&limit.value);
        let is_its =
            |value: &&Number| is_possible && self.near().contains(&value.span.start) && unit(value) == of_limit;
        let over = |value: &Number| {
            let leaves = self.of_limit_in(limit, unit(number)).into_iter();
            let sizes = leaves.filter_map(|leaf| if let Origin::Size(size) = leaf.origin { Some(size) } else { None });
            let value = Term::Number(Number { measure: None, ..value.clone() });
            let relative = move |size: Size| {
                let term = Term::Fraction(Box::new([size.term.clone(), value.clone()]));
                Size { term, factor: size.factor * size.unit.express(1.0), ..size }.leaf(limit.value.span)
            };
            sizes.filter_map(relative)
        };
        let values = if is_possible { self.part.values(number.span.start) } else { Vec::new() };
        let is_telling = |leaf: &Leaf| number.value.significant_digits() > 1 && rounds_to(leaf.value, number);
        values.into_iter().filter(is_its).take(4).flat_map(over).filter(is_telling).collect()
    }

    /// For a bare figure: a number just before it that gives it with a distribution that is named there, as in
    /// `within 0.03 mL, triangular, so 0.012 mL`.
    pub(super) fn of_unnamed_limit(&self) -> Option<Leaf> {
        let number = self.number();
        let named = NAMED.iter().filter(|own| self.part.mentions(self.near(), own.1)).map(|own| own.0);
        let numbers = within(&self.part.outline.numbers, self.near(), |own| own.span).iter().rev().take(6);
        let limits = self.limits().iter().map(|limit| &limit.value).chain(numbers);
        let limits = limits.filter(|own| own.measure.is_some() && number.value.significant_digits() > 1);
        let leaves = |value: &Number| {
            let limit = |own| Limit {
                kind: LimitKind::HalfWidth,
                value: value.clone(),
                distribution: Some(own),
                divisor: None,
            };
            named.clone().flat_map(|own| self.of_limit(&limit(own))).collect::<Vec<_>>()
        };
        let meant = self.part.meant(number);
        limits.flat_map(leaves).find(|leaf| (leaf.value - meant).abs() <= 0.51 * number.value.step())
    }

    fn of_limit_in(&self, limit: &Limit, of_limit: Unit) -> Vec<Leaf> {
        let Some(factor) = conversion(&of_limit, &unit(self.number())) else { return Vec::new() };
        let size = |function, divisor: f64| Size::of(function, &limit.value, of_limit.clone(), factor / divisor);
        let by_divisor = limit.divisor.map(|k| k * k).filter(|square| (square - square.round()).abs() < 0.03);
        let by_divisor = by_divisor.map(|square| square.round() as i32);
        let squares = [by_divisor, limit.distribution.and_then(Distribution::divisor_squared), self.radicand()];
        let bounded = squares.into_iter().flatten().find_map(|square| Some((shape(square)?, square)));
        let (function, square) = bounded.unwrap_or(("rectangular", 3));
        let divisor = f64::from(square).sqrt();
        let coverage = limit.divisor.filter(|_| by_divisor.and_then(shape).is_none());
        let expanded = coverage.map(|k| size("expanded", k).with(&format!("k = {}", calculated(k))));
        let (first, whole) = match limit.kind {
            LimitKind::Resolution => (size("resolution", 12f64.sqrt()), Some(size(function, divisor))),
            LimitKind::Width => (size(function, divisor).halved(), None),
            _ => (size(function, divisor), None),
        };
        let once: Vec<Size> = expanded.into_iter().chain([first]).chain(whole).collect();
        let mut terms = self.printing.working.iter().chain(self.formula);
        let has_twice = terms.any(|term| term.numbers().iter().any(|number| number.whole() == Some(2)))
            || self.part.mentions(self.near(), &TWICE);
        let sizes = once.iter().cloned().chain(once.iter().filter(|_| has_twice).cloned().map(Size::twice));
        sizes.filter_map(|size| self.with_source_of_size(size, &limit.value)).collect()
    }

    /// The leaf of a size, or of what that size comes from: a resolution, or a working of its own.
    fn with_source_of_size(&self, size: Size, printed: &Number) -> Option<Leaf> {
        let is_plain = matches!(size.term, Term::Number(_)) && size.function != "resolution";
        let function = if size.function == "expanded" { "U" } else { "half_width" };
        let is_halved = |whole: &&Limit| {
            whole.kind == LimitKind::Resolution
                && (whole.value.value.value() / printed.value.value() - 2.0).abs() < 1e-9
        };
        let by_resolution = || {
            let whole = &self.limits().iter().find(is_halved).filter(|_| size.function == "rectangular")?.value;
            let own = Size::of("resolution", whole, size.unit.clone(), size.to_uncertainty / 2.0);
            Size { options: size.options.clone(), factor: size.factor, ..own }.leaf(whole.span)
        };
        let by_working = || {
            let quantity =
                within(self.part.quantities, printed.span.start..printed.span.end, |own| own.span).first()?;
            let term = tidied(quantity.working.as_ref()?);
            let factor =
                [1.0, 100.0].into_iter().find(|factor| rounds_to(factor * numeric(&term).unwrap_or(0.0), printed))?;
            Size { term, factor: factor * size.factor, ..size.clone() }.leaf(printed.span)
        };
        match is_plain.then(|| by_resolution().or_else(by_working)).flatten() {
            Some(leaf) => Some(Leaf { figures: vec![(function, printed.clone())], ..leaf }),
            None => size.leaf(printed.span),
        }
    }

    /// From the numbers of the working, or of the formula with the values of its symbols.
    pub(super) fn of_working(&self) -> Option<Leaf> {
        let substituted = || self.formula?.with_symbols(&|symbol| self.part.term_of(symbol, self.range.end));
        let working = tidied(&self.printing.working.clone().or_else(substituted)?);
        // The working may lead to the figure in another unit, or to one that is twice too large.
        let (first, own) = (&self.printing.figures[0], unit(self.number()));
        let (value, meant, step) = (numeric(&working)?, self.part.meant(first), first.value.step());
        let fitting = |value: f64| scale(value, meant, step.min(0.2 * meant));
        let halved = fitting(value / 2.0).filter(|_| fitting(value).is_none() && self.part.is_wrong(first));
        let factor = fitting(value).or(halved).or_else(|| scale(value, first.value.value(), step))?;
        let factor = factor * conversion(&unit(first), &own)?;
        let (function, term, divisor) = self.divided(working);
        let size = Size { function, term, factor, unit: own, options: String::new(), to_uncertainty: 1.0 / divisor };
        let size = if function == "expanded" { size.with(&format!("k = {}", calculated(divisor))) } else { size };
        let size = if halved.is_some() { size.halved() } else { size };
        match self.earlier_figure(&size.term).filter(|_| function != "normal") {
            Some(printed) => self.with_source_of_size(size, printed),
            None => size.leaf(self.number().span),
        }
    }

    /// A working as the function of a component, its size and its divisor.
    fn divided(&self, working: Term) -> (&'static str, Term, f64) {
        // √2 and √6 are as often the roots of numbers of readings.
        let is_named = |square: i32| {
            let mut words = NAMED.iter().filter(|own| own.0.divisor_squared() == Some(square));
            square == 3 || words.any(|own| self.part.mentions(self.part.span.start..self.range.end, own.1))
        };
        let bounded = without_root(&working).filter(|found| is_named(found.1) && !self.has_deviation());
        let bounded = bounded.and_then(|(size, square)| Some((shape(square)?, size, f64::from(square).sqrt())));
        let expanded = || {
            let k = self.part.figures(Role::Coverage, self.near()).next_back()?.1.value;
            let is_k = |divisor: &Term| matches!(divisor, Term::Number(own) if own.value == k).then_some(());
            Some(("expanded", without_divisor(&working, &is_k)?.0, k.value()))
        };
        bounded.or_else(expanded).unwrap_or_else(|| ("normal", working.clone(), 1.0))
    }

    /// The figure of the clause that a size repeats.
    fn earlier_figure(&self, size: &Term) -> Option<&Number> {
        let size = if let Term::In(inner, _) = size { inner } else { size };
        let Term::Number(own) = size else { return None };
        let quantities = within(self.part.quantities, self.near(), |quantity| quantity.span).iter();
        quantities.filter_map(|quantity| quantity.value.as_ref()).rfind(|number| number.value == own.value)
    }
}
