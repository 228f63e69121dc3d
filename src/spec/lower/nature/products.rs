//! The nature of a product or a power, and those in which a temperature must count from absolute zero.
//!
//! `α * t` and `A * t + B * t^2` are at home on the Celsius scale. `R * t`, `p / t` and `σ * t^4` are not.

use super::origins::mixed;
use super::{Context, Doubt, Operand, Term};
use crate::base::Fallible;
use crate::quantity::{Dimension, Nature, Origin, Scale};
use crate::syntax::{Expr, Sign};

/// Energy, and energy for each mole or kilogram. Per kelvin, they are the constants of Boltzmann and of gases.
const ENERGIES: [Dimension; 3] =
    [Dimension::of(&[1, 2, -2]), Dimension::of(&[1, 2, -2, 0, 0, -1]), Dimension::of(&[0, 2, -2])];
const PRESSURE: Dimension = Dimension::of(&[1, -1, -2]);

impl Context {
    /// That of the product of the terms, which has this dimension.
    pub(in crate::spec::lower) fn nature_of_product(
        &mut self,
        terms: &[Term],
        dimension: Dimension,
    ) -> Fallible<Nature> {
        let mut nature = terms.iter().fold(Nature::PLAIN, |nature, term| nature.times(term.nature(), term.power()));
        nature = self.after_turning(nature, terms)?;
        nature = self.after_decibels(nature, terms, dimension)?;
        if terms.iter().any(|term| term.nature().scale != Scale::Unknown) {
            self.raise(self.misused_scale(terms))?;
            nature.scale = self.scale_of_product(terms);
        }
        nature.is_strict &= nature.scale != Scale::Unknown || nature.decibels != 0 || nature.cycles != 0;
        Ok(nature)
    }

    /// That of a power; `exponent` is NaN where it is not a fixed number.
    pub(in crate::spec::lower) fn nature_of_power(
        &mut self,
        base: &Operand,
        expr: &Expr,
        exponent: f64,
    ) -> Fallible<Nature> {
        let term = Term { sign: Sign::Direct, expr, operand: base };
        let nature = Nature { is_ratio: term.nature().is_ratio, ..Nature::PLAIN.times(term.nature(), exponent) };
        let is_polynomial = exponent >= 1.0 && exponent.fract() == 0.0;
        let scale = match (self.origin(&term), term.nature().scale) {
            (Some(origin), _) if is_polynomial => Scale::From(origin),
            (Some(origin), _) if origin.is_offset() && term.unit().dimension.kelvins() == 1.0 => {
                self.raise(Some(needs_kelvins("scale-raised", &term, origin)))?;
                Scale::Unknown
            }
            // As the root of a sum of squares.
            (Some(origin), _) if origin.is_offset() => Scale::Difference,
            (_, kept @ (Scale::Difference | Scale::Per(_))) => kept,
            _ => Scale::Unknown,
        };
        Ok(Nature { scale, ..nature })
    }

    /// The zero that a factor counts from. `1 °C` and `200 °C` written in place are measures or spans, and have none.
    fn origin_of_factor(&self, term: &Term) -> Option<Origin> {
        let number = term.unit().express(self.magnitude(term.operand));
        let nearest_span = (50.0 * (number / 50.0).round()).max(50.0);
        let is_measure =
            term.is_literal() && [1.0, 10.0, nearest_span].iter().any(|round| (number - round).abs() < 1e-9);
        self.origin(term).filter(|_| !is_measure)
    }

    fn misused_scale(&self, terms: &[Term]) -> Option<Doubt> {
        // As in `1 + t / 273.15 K`.
        if let [t, ice] = terms
            && ice.sign == Sign::Inverse
            && ice.unit().dimension == Dimension::TEMPERATURE
            && self.is_ice_point(ice)
            && self.origin(t) == Some(Origin::Celsius)
        {
            return None;
        }
        // As in `t * p / p_0`, with no coefficient per degree.
        let has_pressure = |sign| terms.iter().any(|term| term.sign == sign && term.unit().dimension == PRESSURE);
        let has_coefficient = terms.iter().any(|term| term.unit().dimension.kelvins() < 0.0);
        let is_gas_law = has_pressure(Sign::Direct) && has_pressure(Sign::Inverse) && !has_coefficient;
        terms.iter().find_map(|term| {
            let origin = self.origin_of_factor(term)?;
            let is_divisor = origin.is_offset() && term.sign == Sign::Inverse && !term.is_literal();
            let doubt = terms
                .iter()
                .filter(|other| !std::ptr::eq(*other, term))
                .find_map(|other| self.misused_with(term, origin, other));
            let doubt = doubt.or_else(|| is_divisor.then(|| needs_kelvins("scale-divisor", term, origin)));
            doubt.or_else(|| {
                (origin.is_offset() && is_gas_law).then(|| needs_kelvins("scale-thermodynamic", term, origin))
            })
        })
    }

    /// What is wrong with `term`, which counts from `origin`, in a product with `other`.
    fn misused_with(&self, term: &Term, origin: Origin, other: &Term) -> Option<Doubt> {
        let mix = |second| {
            mixed(
                "scale-multiplied",
                (origin, term.expr.span, term.nature()),
                (second, other.expr.span, other.nature()),
            )
        };
        if origin.is_level() {
            return other.unit().origin().filter(|second| second.is_level() && *second != origin).map(mix);
        }
        let is_measure = other.is_literal() && other.sign != term.sign;
        let is_coefficient = other.unit().dimension.kelvins() * other.power() * term.power() < 0.0;
        let others = match other.nature().scale {
            Scale::Per(second) if is_coefficient => Some(second),
            _ if is_measure => other.unit().origin(),
            _ => self.origin_of_factor(other),
        };
        match others.filter(|second| !second.is_level()) {
            Some(second) if second != origin => Some(mix(second)),
            Some(_) if origin.is_offset() && is_measure && self.origin_of_factor(other).is_some() => {
                Some(needs_kelvins("scale-divisor", other, origin))
            }
            None if origin == Origin::Fahrenheit && is_coefficient && other.unit().dimension.kelvins() < 0.0 => {
                Some(mix(Origin::AbsoluteZero))
            }
            None if origin.is_offset() && is_thermodynamic_constant(other) => {
                Some(needs_kelvins("scale-thermodynamic", term, origin))
            }
            _ => None,
        }
    }

    fn scale_of_product(&self, terms: &[Term]) -> Scale {
        let cancels = |term: &Term| match term.nature().decibels {
            0 => term.unit().dimension.kelvins() * term.power() < 0.0,
            decibels => f64::from(decibels) * term.power() < 0.0,
        };
        let mut scales = terms.iter().map(|term| term.nature().scale).filter(|scale| *scale != Scale::Unknown);
        if terms.iter().any(cancels) {
            // What a coefficient per degree gives is on that coefficient's scale.
            let has_kelvins =
                terms.iter().map(|term| term.unit().dimension.kelvins() * term.power()).sum::<f64>() != 0.0;
            return scales.find(|scale| has_kelvins && matches!(scale, Scale::Per(_))).unwrap_or_default();
        }
        match (terms.iter().find_map(|term| self.origin_of_factor(term)), scales.next()) {
            (Some(origin), _) => Scale::From(origin),
            // `x * 1 °C` puts a plain number on that scale, and claims no more.
            (None, Some(Scale::From(origin))) if origin.is_offset() => Scale::Per(origin),
            (None, scale) => scale.unwrap_or_default(),
        }
    }
}

/// Whether it has the dimension of R, of k or of σ. A heat capacity has that too.
fn is_thermodynamic_constant(term: &Term) -> bool {
    let dimension = term.unit().dimension;
    dimension == Dimension::of(&[1, 0, -3, 0, -4])
        || dimension == Dimension::of(&[1, 2, -3, 0, -4])
        || ENERGIES.contains(&(dimension * Dimension::TEMPERATURE))
}

fn needs_kelvins(id: &'static str, term: &Term, origin: Origin) -> Doubt {
    let doubt = Doubt::new("celsius_in_product", [id, "scale-which-help"], term.expr.span, term.nature());
    doubt.with("scale", origin.symbol()).with("name", term.expr.as_name().unwrap_or("…"))
}
