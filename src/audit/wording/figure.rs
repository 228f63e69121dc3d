//! One figure in words: as printed, and as it should be.

use crate::audit::{Cause, Figure, naming};
use crate::base::Message;
use crate::expr::Role;
use crate::gum::{Evaluation, Printing};
use crate::quantity::{Decimal, Mode, brief, significant};
use crate::syntax::Relation;

impl Printing {
    /// `=`, `≤` or `≥`
    pub fn sign(&self) -> &'static str {
        match self.relation {
            Relation::Equal | Relation::Infinite => "=",
            Relation::AtMost => "≤",
            Relation::AtLeast => "≥",
        }
    }
}

impl Figure<'_> {
    /// The number and unit as the document prints them.
    pub fn as_printed(&self) -> String {
        self.printing.printed.unit.after(&self.printing.text)
    }

    /// The same, with its sign if it is a bound.
    pub fn as_stated(&self) -> String {
        format!("{} {}", self.printing.sign(), self.as_printed()).trim_start_matches("= ").to_owned()
    }

    /// `u(x) = 0.09 µS/cm`
    pub fn statement(&self, evaluation: &Evaluation) -> String {
        format!("{} {} {}", naming::symbol(evaluation, self.claim), self.printing.sign(), self.as_printed())
    }

    /// A number in the figure's unit, with three digits or as many as the document prints.
    pub fn show(&self, number: f64) -> String {
        let digits = self.printing.printed.number.significant_digits().clamp(3, 15);
        if self.claim.role == Some(Role::Dof) {
            return brief(number, digits);
        }
        let finite = number.is_finite().then(|| self.spell(Decimal::to_digits(number, digits, Mode::HalfEven)));
        self.unit.after(finite.unwrap_or_else(|| significant(number, digits)))
    }

    /// With a power of ten if the document uses one.
    pub(super) fn spell(&self, number: Decimal) -> String {
        let has_power = self.printing.text.contains(['e', 'E', '×', '*', '^', '⁻']);
        match number.scientific() {
            (mantissa, power) if power != 0 && has_power => format!("{mantissa}e{power}"),
            _ => number.compact(),
        }
    }

    /// Whether the document prints a unit that the figure cannot have.
    pub fn has_wrong_unit(&self) -> bool {
        self.unit != self.printing.printed.unit && !self.printing.printed.unit.is_one()
    }

    /// The value from the raw data.
    pub fn recomputed(&self) -> String {
        let (exact, usual) = (self.show(self.exact), &self.claim.target.unit);
        match self.has_wrong_unit() && self.unit != *usual {
            true => format!("{exact} = {}", usual.after(significant(usual.express(self.unit.to_si(self.exact)), 3))),
            false => exact,
        }
    }

    /// For an error: what it should be, each value with where it comes from. In a conflict, nobody knows.
    pub fn corrections(&self) -> Option<Message> {
        let raw = Message::new("finding-raw").with("value", self.recomputed());
        let both = |own| Message::new("finding-both").with("raw", raw.clone()).with("own", own);
        (self.cause() != Some(Cause::Conflict)).then(|| self.by_own_figures().map_or_else(|| raw.clone(), both))
    }

    /// What its working or the figures before it give, unless the raw data give much the same.
    fn by_own_figures(&self) -> Option<Message> {
        let allowed = self.allowed?;
        let step = self.printing.printed.number.step().min(0.02 * self.exact.abs());
        if allowed.lo - step <= self.exact && self.exact <= allowed.hi + step {
            return None;
        }
        let [low, high] = [allowed.lo, allowed.hi].map(|end| self.show(end));
        let value = match low == high {
            true => high.into(),
            false => Message::new("finding-between")
                .with("low", low.trim_end_matches(self.unit.text()).trim_end())
                .with("high", high),
        };
        Some(Message::new(if self.working_fails { "finding-working" } else { "finding-figures" }).with("value", value))
    }
}
