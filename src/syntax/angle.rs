//! Angles in degrees, minutes and seconds. `30°15′` is the number 1815′, so that its last digit stays its last.

use pest::iterators::Pair;

use super::Literal;
use super::parse::{Builder, Rule, next};
use crate::base::{Diagnostic, Fallible, Message};
use crate::quantity::{Decimal, Unit};

impl Builder<'_> {
    pub(super) fn angle(&self, pair: Pair<Rule>) -> Fallible<Literal> {
        let unsound = Diagnostic::error("number", Message::new("angle-parts")).at(self.span(&pair));
        let mut total: Option<(Decimal, u32)> = None;
        for part in pair.into_inner() {
            let place = match part.as_rule() {
                Rule::degrees => 0,
                Rule::minutes => 1,
                _ => 2,
            };
            let number = self.decimal(&next(&mut part.into_inner().peekable()))?;
            let sum = total.map_or(Some(number), |(before, its_place)| carried(before, place - its_place, number));
            total = Some((sum.ok_or_else(|| unsound.clone())?, place));
        }
        let (number, place) = total.ok_or(unsound)?;
        Ok(Literal { number, unit: Unit::parse(if place == 1 { "′" } else { "″" }).expect("a unit of angle") })
    }
}

/// `before × 60^steps + part`; `None` unless `before` is whole and `part` is below 60.
fn carried(before: Decimal, steps: u32, part: Decimal) -> Option<Decimal> {
    let scale = 10i128.checked_pow(part.exponent.unsigned_abs())?.checked_mul(60i128.pow(steps))?;
    let digits = before.digits.checked_mul(scale)?.checked_add(part.digits)?;
    (before.exponent == 0 && part.value() < 60.0).then_some(Decimal { digits, ..part })
}
