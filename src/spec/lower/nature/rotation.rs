//! Radians against cycles: 1 Hz and 60 r/min are 2π rad/s, though all three are of the dimension 1/s.

use std::f64::consts::PI;

use super::{Context, Doubt, Term};
use crate::base::{Fallible, Span};
use crate::quantity::{Dimension, Nature, Unit};
use crate::syntax::{Expr, Kind, Sign};

/// The numbers that convert by hand. 2π may come in two factors.
const TURNS: [f64; 3] = [PI, 2.0 * PI, 4.0 * PI * PI];
const POWER: Dimension = Dimension::of(&[1, 2, -3]);

impl Context {
    /// The nature of a product, once it is known whether a factor converts between cycles and radians.
    pub(super) fn after_turning(&mut self, nature: Nature, terms: &[Term]) -> Fallible<Nature> {
        let has_pi = nature.has_pi || terms.iter().any(|term| self.is_one_of(term, &TURNS));
        if (nature.angles, nature.cycles) == (0, 0) {
            return Ok(Nature { has_pi, ..nature });
        }
        self.raise(self.converted_twice(terms, has_pi))?;
        if let [above, below] = terms
            && below.sign == Sign::Inverse
            && above.unit().dimension == below.unit().dimension
            && !has_pi
            && !above.unit().dimension.is_none()
        {
            self.raise(unlike((above.unit(), above.expr.span), below.unit(), below.expr.span))?;
        }
        Ok(match nature {
            _ if has_pi => Nature { angles: 0, cycles: 0, has_pi: false, ..nature },
            // As in `360° * f * t`.
            Nature { angles: 1.., cycles: 1.., .. } => Nature { cycles: 0, ..nature },
            _ => nature,
        })
    }

    /// Formulas made for bare numbers carry factors that the units supply anyway: `60 * f`, `θ * π / 180`.
    fn converted_twice(&self, terms: &[Term], has_pi: bool) -> Option<Doubt> {
        let has = |is_such: fn(&Term) -> bool| terms.iter().any(is_such);
        let mut numbers = Vec::new();
        if has(|term| term.nature().cycles > 0 && term.unit().dimension == Dimension::of(&[0, 0, -1])) {
            numbers.extend([60.0, 30.0 / PI]);
            numbers.extend(has_pi.then_some(30.0));
        }
        if has_pi && has(|term| term.nature().angles > 0 && term.unit().to_si(1.0) == PI / 180.0) {
            numbers.push(180.0);
        }
        terms.iter().find(|term| term.is_literal() && self.is_one_of(term, &numbers)).map(|term| twice(term.expr.span))
    }

    /// Checks the right side of an equation for the factors that its stated unit makes wrong or needs.
    pub(in crate::spec::lower) fn check_turns_shown(
        &mut self,
        stated: &Unit,
        found: &Unit,
        expr: &Expr,
    ) -> Fallible<()> {
        if stated.dimension == POWER && found.nature.cycles == 1 && found.nature.is_strict {
            return self.raise(Some(Doubt::new(
                "radians_and_cycles",
                ["turns-as-power", "turns-help"],
                expr.span,
                Nature::PLAIN,
            )));
        }
        let Kind::Product(factors) = &expr.kind else { return Ok(()) };
        let is_180 = |(sign, factor): &&(Sign, Expr)| {
            *sign == Sign::Direct
                && matches!(&factor.kind, Kind::Number(number) if number.unit.is_one() && number.value() == 180.0)
        };
        let is_pi =
            |(sign, factor): &(Sign, Expr)| *sign == Sign::Inverse && matches!(factor.as_name(), Some("pi" | "π"));
        let converts = stated.nature.angles == 1 && stated.to_si(1.0) == PI / 180.0 && factors.iter().any(is_pi);
        self.raise(factors.iter().find(is_180).filter(|_| converts).map(|(_, factor)| twice(factor.span)))
    }

    /// Checks the argument of a sine, cosine or tangent.
    pub(in crate::spec::lower) fn check_angle(&mut self, unit: &Unit, span: Span) -> Fallible<()> {
        let doubt = Doubt::new("radians_and_cycles", ["turns-as-angle", "turns-help"], span, unit.nature);
        self.raise((unit.nature.cycles == 1 && unit.nature.angles == 0).then_some(doubt))
    }
}

pub(super) fn twice(span: Span) -> Doubt {
    Doubt::new("converted_twice", ["factor-converts-twice", "factor-converts-twice-help"], span, Nature::PLAIN)
}

pub(super) fn unlike((wanted, place): (&Unit, Span), found: &Unit, span: Span) -> Option<Doubt> {
    let doubt = || {
        Doubt::new("radians_and_cycles", ["turns-mixed", "turns-help"], span, found.nature).and(place, wanted.nature)
    };
    wanted.nature.turns_unlike(found.nature).then(doubt)
}
