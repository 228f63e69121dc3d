//! Decibels against per cent and against factors: 2 % of a power is 0.086 dB, and a gain of 3 dB is a factor of 2.

use std::f64::consts::LN_10;

use super::{Context, Doubt, Term};
use crate::base::{Fallible, Span};
use crate::quantity::{Dimension, Nature, Origin, Unit};
use crate::syntax::{Expr, Kind, Sign};

/// The numbers that convert a small change by hand: 4.343 and 8.686 dB for each unit, or for each per cent.
const SLOPES: [f64; 5] = [LN_10, 10.0 / LN_10, 20.0 / LN_10, 0.1 / LN_10, 0.2 / LN_10];

/// Voltage, current and pressure.
const AMPLITUDES: [Dimension; 3] =
    [Dimension::of(&[1, 2, -3, -1]), Dimension::of(&[0, 0, 0, 1]), Dimension::of(&[1, -1, -2])];
/// Power, energy and intensity.
const POWERS: [Dimension; 3] = [Dimension::of(&[1, 2, -3]), Dimension::of(&[1, 2, -2]), Dimension::of(&[1, 0, -3])];

/// What a level counts from: its dimension, its size in coherent SI units, and how it is written.
fn reference_of(origin: Origin) -> Option<(Dimension, f64, &'static str)> {
    let (power, voltage) = (POWERS[0], AMPLITUDES[0]);
    match origin {
        Origin::Milliwatt => Some((power, 1e-3, "1 mW")),
        Origin::Watt => Some((power, 1.0, "1 W")),
        Origin::Volt => Some((voltage, 1.0, "1 V")),
        Origin::Millivolt => Some((voltage, 1e-3, "1 mV")),
        Origin::Microvolt => Some((voltage, 1e-6, "1 µV")),
        Origin::AbsoluteZero | Origin::Celsius | Origin::Fahrenheit => None,
    }
}

impl Context {
    /// Checks the ratio that has just been lowered for `db_power`, or else for `db_amplitude`. The wrong one of the two
    /// halves or doubles the decibels.
    pub(in crate::spec::lower) fn check_kind_of_ratio(&mut self, takes_powers: bool, ratio: &Expr) -> Fallible<()> {
        let (others, id) = if takes_powers { (AMPLITUDES, "ratio-of-amplitudes") } else { (POWERS, "ratio-of-powers") };
        let is_other = self.written(ratio).is_some_and(|written| written.is_ratio_of(&others));
        self.raise(is_other.then(|| Doubt::new("decibels", [id, "ratio-kind-help"], ratio.span, Nature::PLAIN)))
    }

    /// Checks the right side of an equation for a level: `L [dBm] = db_power(P / 1 W)` is 30 dB too low.
    pub(in crate::spec::lower) fn check_reference(&mut self, stated: &Unit, found: &Unit, expr: &Expr) -> Fallible<()> {
        let Some(origin) = stated.origin().filter(|_| found.origin().is_none()) else { return Ok(()) };
        let Some((dimension, size, written)) = reference_of(origin) else { return Ok(()) };
        let terms = match &expr.kind {
            Kind::Sum(terms) => terms.iter().map(|term| &term.1).collect(),
            _ => vec![expr],
        };
        let divisors = terms.iter().filter_map(|term| self.divisor_in_decibels(term));
        let references: Vec<_> =
            divisors.filter_map(|divisor| Some((self.fixed_size(divisor)?, divisor.span))).collect();
        // A number that is added may be the change of reference, as in `db_power(P / 1 W) + 30 dB`.
        let is_shifted = terms.iter().any(|term| self.fixed_size(term).is_some());
        let [((own_dimension, own_size), place)] = references[..] else { return Ok(()) };
        let is_other = own_dimension == dimension && (own_size / size - 1.0).abs() > 1e-9 && !is_shifted;
        let doubt = Doubt::new("decibels", ["level-reference", "level-reference-help"], place, Nature::PLAIN);
        self.raise(is_other.then(|| doubt.with("from", origin.symbol()).with("reference", written)))
    }

    /// The `b` of `db_power(a / b)` or `db_amplitude(a / b)`.
    fn divisor_in_decibels<'e>(&self, expr: &'e Expr) -> Option<&'e Expr> {
        let Kind::Call(name, args) = &expr.kind else { return None };
        let Kind::Product(factors) = &args.first()?.value.kind else { return None };
        let is_built_in =
            matches!(&*name.text, "db_power" | "db_amplitude") && !self.callables.contains_key(&name.text);
        match &factors[..] {
            [_, (Sign::Inverse, divisor)] if is_built_in => Some(divisor),
            _ => None,
        }
    }

    /// The dimension and the size of a number written in place, or of a constant.
    fn fixed_size(&self, expr: &Expr) -> Option<(Dimension, f64)> {
        if let Kind::Number(literal) = &expr.kind {
            return Some((literal.unit.dimension, literal.value()));
        }
        let constant = self.constant(expr.as_name()?)?;
        Some((constant.unit().dimension, self.magnitude(constant)))
    }

    /// The nature of a product, once it is known whether a factor converts to or from decibels.
    pub(super) fn after_decibels(&mut self, nature: Nature, terms: &[Term], dimension: Dimension) -> Fallible<Nature> {
        let is_ratio = |term: &Term| term.nature().is_ratio || !term.unit().dimension.is_none();
        let is_ratio = dimension.is_none() && nature.decibels == 0 && terms.iter().any(is_ratio);
        if (nature.decibels != 0 || is_ratio)
            && terms.iter().any(|term| !term.nature().is_ratio && self.is_one_of(term, &SLOPES) && term.unit().is_one())
        {
            return Ok(Nature { decibels: 0, ..nature });
        }
        let is_per_cent = |term: &&Term| term.sign == Sign::Direct && term.nature().is_ratio && !term.unit().is_one();
        if let Some(part) = terms.iter().find(is_per_cent).filter(|_| nature.decibels == 1 && dimension.is_none()) {
            let ids = ["decibels-part", "decibels-part-help"];
            self.raise(Some(Doubt::new("decibels", ids, part.expr.span, nature)))?;
        }
        Ok(Nature { is_ratio, ..nature })
    }

    /// Checks the right side of an equation that states no unit, and so is shown in the one that it has.
    pub(in crate::spec::lower) fn check_decibels_shown(&mut self, unit: &Unit, span: Span) -> Fallible<()> {
        let is_lost = unit.nature.decibels > 0 && !unit.dimension.is_none() && !unit.text().contains("dB");
        self.raise(is_lost.then(|| as_factor(span, unit.nature)))
    }

    /// Checks the argument of a function that takes a ratio, or else a difference in decibels.
    pub(in crate::spec::lower) fn check_decibel_argument(
        &mut self,
        takes_ratio: bool,
        unit: &Unit,
        span: Span,
    ) -> Fallible<()> {
        let strict = Nature { is_strict: true, ..Nature::PLAIN };
        let doubt = |ids| Doubt::new("decibels", ids, span, strict);
        self.raise(match unit.nature.written_from() {
            _ if takes_ratio => {
                (unit.nature.decibels != 0).then(|| doubt(["decibels-already", "decibels-as-factor-help"]))
            }
            Some(origin) => Some(doubt(["level-as-ratio", "level-as-ratio-help"]).with("from", origin.symbol())),
            None => unit.nature.is_ratio.then(|| doubt(["ratio-as-decibels", "ratio-as-decibels-help"])),
        })
    }
}

fn as_factor(span: Span, nature: Nature) -> Doubt {
    Doubt::new("decibels", ["decibels-as-factor", "decibels-as-factor-help"], span, nature)
}

/// A value in decibels where none is wanted, or a ratio where decibels are.
pub(super) fn unlike((wanted, place): (&Unit, Span), found: &Unit, span: Span) -> Option<Doubt> {
    if found.nature.decibels != 0 && found.nature.decibels != wanted.nature.decibels {
        return Some(as_factor(span, found.nature).and(place, wanted.nature));
    }
    let doubt = Doubt::new("decibels", ["ratio-as-decibels", "ratio-as-decibels-help"], span, found.nature);
    (wanted.nature.decibels == 1 && found.nature.is_ratio).then(|| doubt.and(place, wanted.nature))
}

/// The same for an uncertainty and its input.
pub(super) fn unlike_size((input, place): (&Unit, Span), size: &Unit, span: Span) -> Option<Doubt> {
    let ids = match (input.nature, size.nature) {
        (Nature { decibels: 0, .. }, Nature { decibels: 1, .. }) => ["size-in-decibels", "size-in-decibels-help"],
        (Nature { decibels: 1, .. }, Nature { is_ratio: true, .. }) => ["size-as-ratio", "size-as-ratio-help"],
        _ => return None,
    };
    Some(Doubt::new("decibels", ids, span, size.nature).and(place, input.nature))
}

pub(super) fn added_to_ratio(terms: &[Term]) -> Option<Doubt> {
    let level = terms.iter().find(|term| term.nature().decibels > 0)?;
    let ratio = terms.iter().find(|term| term.nature().is_ratio)?;
    let doubt = Doubt::new("decibels", ["decibels-added", "ratio-as-decibels-help"], ratio.expr.span, ratio.nature());
    Some(doubt.and(level.expr.span, level.nature()))
}
