//! The nature of a sum: a temperature less a temperature is a difference, and a temperature plus a difference is a
//! temperature.

use super::origins::{SMALL, TEMPERATURES, mixed};
use super::{Context, Doubt, Term, decibels, rotation};
use crate::base::Fallible;
use crate::quantity::{Dimension, Nature, Origin, Scale, Unit};
use crate::syntax::Sign;

/// The ice point as people write it, in kelvins.
const ICE_POINTS: [f64; 4] = [273.0, 273.15, 273.16, 273.2];
/// Empirical formulas count from a zero of their own, this far below the ice point: `235 °C + t` for copper.
const OWN_ZEROS: std::ops::Range<f64> = 200.0..280.0;

impl Context {
    /// The unit of the sum of terms of one dimension.
    pub(in crate::spec::lower) fn unit_of_sum(&mut self, terms: &[Term]) -> Fallible<Unit> {
        let unit = terms[0].unit().clone();
        if unit.dimension != Dimension::TEMPERATURE && terms.iter().all(|term| term.nature() == Nature::PLAIN) {
            return Ok(unit);
        }
        let mut origins: Vec<_> = terms.iter().map(|term| self.origin(term)).collect();
        self.raise(self.ice_point_added_again(terms, &origins))?;
        self.pair_ice_point(terms, &mut origins);
        self.drop_corrections(terms, &mut origins);
        drop_cancelled(terms, &mut origins);
        let mut unit = self.unit_of_alike(terms, &origins)?;
        let counted = || terms.iter().zip(&origins).filter_map(|(term, origin)| Some((term, (*origin)?)));
        let count: f64 = counted().map(|(term, _)| term.power()).sum();
        let Some((point, origin)) = counted().next() else {
            let is_difference = terms.iter().any(|term| term.sign == Sign::Inverse && self.is_comparable(term, terms));
            return Ok(if is_difference && unit.nature.scale != Scale::Unknown {
                unit.on(Scale::Difference)
            } else {
                unit
            });
        };
        if origin.is_level() && count > 1.0 {
            let doubt = Doubt::new("decibels", ["levels-added", "levels-added-help"], point.expr.span, Nature::PLAIN);
            self.raise(Some(doubt.with("from", origin.symbol())))?;
        }
        let is_power = origin.is_offset() && unit.dimension != Dimension::TEMPERATURE;
        let is_shifted = count > 1.0 && terms.iter().any(|term| OWN_ZEROS.contains(&self.magnitude(term.operand)));
        if (count < 1.0 || is_shifted) && !is_power {
            return Ok(unit.on(Scale::Difference));
        }
        if unit.origin().is_some_and(|written| written != origin) {
            let named = if point.unit().origin() == Some(origin) {
                point.unit().clone()
            } else {
                Unit::coherent(unit.dimension)
            };
            unit = named.with_nature(unit.nature);
        }
        Ok(unit.on(Scale::From(origin)))
    }

    /// The unit of the greatest of terms, or of a list of them.
    pub(in crate::spec::lower) fn unit_of_items(&mut self, terms: &[Term]) -> Fallible<Unit> {
        let origins: Vec<_> = terms.iter().map(|term| self.origin(term)).collect();
        let unit = self.unit_of_alike(terms, &origins)?;
        Ok(origins.into_iter().flatten().next().map_or(unit.clone(), |origin| unit.on(Scale::From(origin))))
    }

    /// Checks terms that are to be added or compared. Gives the unit of the first, with the nature of them all.
    fn unit_of_alike(&mut self, terms: &[Term], origins: &[Option<Origin>]) -> Fallible<Unit> {
        let points =
            terms.iter().zip(origins).filter_map(|(term, origin)| Some(((*origin)?, term.expr.span, term.nature())));
        let first = points.clone().next();
        let other = first.and_then(|first| Some((first, points.clone().find(|other| other.0 != first.0)?)));
        self.raise(other.map(|(first, other)| mixed("scale-added", first, other)))?;
        self.raise(decibels::added_to_ratio(terms))?;
        let turning = terms.iter().find(|term| term.nature().angles != 0 || term.nature().cycles != 0);
        let unlike = |first: &Term| {
            terms.iter().find_map(|term| rotation::unlike((first.unit(), first.expr.span), term.unit(), term.expr.span))
        };
        self.raise(turning.and_then(unlike))?;

        let marked = terms.iter().find(|term| term.nature().decibels != 0).or(turning).unwrap_or(&terms[0]);
        let nature = Nature {
            scale: self.largest(terms).nature().scale,
            is_ratio: marked.is_factor()
                && terms.iter().all(|term| term.nature().is_ratio || term.is_literal())
                && terms.iter().any(|term| term.nature().is_ratio),
            is_strict: terms.iter().any(|term| term.nature().is_strict),
            ..marked.nature()
        };
        Ok(terms[0].unit().clone().with_nature(nature))
    }

    fn largest<'a>(&self, terms: &'a [Term<'a>]) -> &'a Term<'a> {
        let by_size = |a: &&Term, b: &&Term| self.magnitude(a.operand).total_cmp(&self.magnitude(b.operand));
        terms.iter().rev().max_by(by_size).unwrap_or(&terms[0])
    }

    /// Whether a term is more than a correction to the largest.
    fn is_comparable(&self, term: &Term, terms: &[Term]) -> bool {
        self.magnitude(term.operand) >= 0.1 * self.magnitude(self.largest(terms).operand)
    }

    pub(super) fn is_ice_point(&self, term: &Term) -> bool {
        ICE_POINTS.contains(&self.magnitude(term.operand))
    }

    /// In `kelvin(t) + 273.15 K`, the ice point is added to what counts from absolute zero already.
    fn ice_point_added_again(&self, terms: &[Term], origins: &[Option<Origin>]) -> Option<Doubt> {
        let is_fixed =
            |term: &Term| term.is_literal() || term.expr.as_name().is_some_and(|name| self.is_constant(name));
        let ice = terms.iter().position(|term| self.is_ice_point(term) && is_fixed(term))?;
        let others = || (0..terms.len()).filter(|&i| i != ice && origins[i].is_some());
        let is_absolute = others().all(|i| origins[i] == Some(Origin::AbsoluteZero));
        let count: f64 = others().map(|i| terms[i].power() * terms[ice].power()).sum();
        let converted = others().find(|&i| terms[i].nature().scale == Scale::From(Origin::AbsoluteZero))?;
        let ids = ["scale-converted-twice", "scale-converted-twice-help"];
        let doubt = Doubt::new("celsius_and_kelvin", ids, terms[converted].expr.span, Nature::PLAIN);
        (is_absolute && count > 0.0).then(|| doubt.and(terms[ice].expr.span, Nature::PLAIN).with("scale", "K"))
    }

    /// `t + 273.15 K` and `T - 273.15 °C` convert by hand, and mix nothing.
    fn pair_ice_point(&self, terms: &[Term], origins: &mut [Option<Origin>]) {
        let Some(ice) = terms.iter().position(|term| self.is_ice_point(term)) else { return };
        let partner = |origin, has_same_sign| {
            (0..terms.len()).find(|&i| {
                i != ice && origins[i] == Some(origin) && (terms[i].sign == terms[ice].sign) == has_same_sign
            })
        };
        if let Some(celsius) = partner(Origin::Celsius, true) {
            (origins[celsius], origins[ice]) = (Some(Origin::AbsoluteZero), None);
        } else if partner(Origin::AbsoluteZero, false).is_some() {
            origins[ice] = Some(Origin::AbsoluteZero);
        }
    }

    /// In `t - c`, with t = 20 °C and c = 0.1 °C, c is a correction whatever its unit says.
    fn drop_corrections(&self, terms: &[Term], origins: &mut [Option<Origin>]) {
        let largest = self.largest(terms);
        let (scale, size) = (self.origin(largest), self.magnitude(largest.operand));
        for (term, origin) in terms.iter().zip(origins) {
            let is_small = self.magnitude(term.operand) <= SMALL.min(0.1 * size) && size > SMALL;
            let could_be_reference = term.is_literal()
                || origin.is_some_and(Origin::is_level)
                || term.expr.as_name().is_some_and(|name| name.starts_with(TEMPERATURES));
            let is_correction = if *origin == scale {
                term.sign == Sign::Direct || !could_be_reference
            } else {
                // As in `T + b`, with T in kelvins and b in degrees.
                term.sign == Sign::Direct && largest.sign == Sign::Direct && !could_be_reference
            };
            if is_small && is_correction {
                *origin = None;
            }
        }
    }
}

/// In `a - 0 dBW + 30 dBm`, the first two make a difference, which may be added to anything.
fn drop_cancelled(terms: &[Term], origins: &mut [Option<Origin>]) {
    let count = |origin| {
        terms.iter().zip(&*origins).filter(|(_, own)| **own == origin).map(|(term, _)| term.power()).sum::<f64>()
    };
    let mut present: Vec<Origin> = Vec::new();
    for origin in origins.iter().flatten() {
        present.extend((!present.contains(origin)).then_some(*origin));
    }
    let is_mixed = present.len() > 1;
    present.retain(|origin| is_mixed && count(Some(*origin)) == 0.0);
    origins.iter_mut().for_each(|origin| *origin = origin.filter(|origin| !present.contains(origin)));
}
