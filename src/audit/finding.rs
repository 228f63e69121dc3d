//! The audit's findings in words, for every kind of output.

use super::{Audit, Conclusion, Consequence, Figure};
use crate::base::{Diagnostic, Message};
use crate::gum::Evaluation;
use crate::quantity::{Decimal, Mode, brief, significant};

impl Figure<'_> {
    /// The number and unit as the document prints them.
    pub fn as_printed(&self) -> String {
        self.printing.printed.unit.after(&self.printing.text)
    }

    /// `u(x) = 0.09 µS/cm`
    pub fn statement(&self, _: &Evaluation) -> String {
        format!("{} = {}", self.claim.target_text(), self.as_printed())
    }

    /// A number in the figure's unit, with three digits or as many as the document prints.
    pub fn show(&self, number: f64) -> String {
        self.show_to(number, self.printing.printed.number.significant_digits().clamp(3, 15))
    }

    fn show_to(&self, number: f64, digits: u32) -> String {
        let finite = number.is_finite().then(|| self.spell(Decimal::to_digits(number, digits, Mode::HalfEven)));
        self.unit.after(finite.unwrap_or_else(|| significant(number, digits)))
    }

    /// With a power of ten if the document uses one.
    fn spell(&self, number: Decimal) -> String {
        match number.scientific() {
            (mantissa, power)
                if power != 0 && self.printing.text.contains(|c: char| !c.is_ascii_digit() && !".-−+".contains(c)) =>
            {
                format!("{mantissa}e{power}")
            }
            _ => number.compact(),
        }
    }

    /// Whether the document prints a unit that the figure cannot have.
    pub fn has_wrong_unit(&self) -> bool {
        self.unit != self.printing.printed.unit && !self.printing.printed.unit.is_one()
    }

    /// What the right value is, for an error.
    pub fn correction(&self) -> Message {
        let (mut exact, usual) = (self.show(self.exact), &self.claim.target.unit);
        if self.has_wrong_unit() && self.unit != *usual {
            exact = format!("{exact} = {}", usual.after(significant(usual.express(self.unit.to_si(self.exact)), 3)));
        }
        Message::new(if self.number_stands && !self.has_wrong_unit() { "finding-stands" } else { "finding-should-be" })
            .with("exact", exact)
    }

    /// What rounding allows, for an error.
    pub fn allowance(&self) -> Option<Message> {
        let allowed = self.allowed?;
        let source = if self.working_fails { "working" } else { "figures" };
        if allowed.width() > 1e-9 * allowed.abs().hi {
            let outwards = |x: f64, up: bool| {
                let digits = (self.printing.printed.number.significant_digits() + 1).clamp(3, 15);
                self.spell(Decimal::to_digits(x, digits, if up == (x > 0.0) { Mode::Up } else { Mode::Down }))
            };
            let message = Message::new("finding-range").with("source", source).with("low", outwards(allowed.lo, false));
            return Some(message.with("high", self.unit.after(outwards(allowed.hi, true))));
        }
        let exponent = self.printing.printed.number.exponent;
        let modes = [Mode::HalfEven, Mode::Up];
        let [nearest, up] = modes.map(|mode| Decimal::to_place(allowed.lo, exponent, mode));
        let may_go_up = self.claim.role.is_some_and(|role| role.is_uncertainty()) && up != nearest;
        let message = Message::new(if may_go_up { "finding-either" } else { "finding-only" });
        let last = if may_go_up { up } else { nearest };
        Some(
            message
                .with("source", source)
                .with("low", self.spell(nearest))
                .with("high", self.unit.after(self.spell(last))),
        )
    }
}

impl Audit<'_> {
    /// An error as a diagnostic: the place, the right figure, and the cause as its help.
    pub fn diagnostic(&self, error: &Figure) -> Diagnostic {
        let message = Message::new("finding")
            .with("statement", error.statement(self.evaluation))
            .with("clause", &*error.claim.clause);
        let code = error.explanation.as_ref().map_or("error", |explanation| explanation.cause.code());
        Diagnostic::error(code, message).label(error.printing.span, error.correction())
    }

    /// What an error does to the reported result.
    pub fn consequence(&self, error: &Figure) -> Option<Message> {
        let about = |id, conclusion: usize| {
            let conclusion = &self.conclusions[conclusion];
            let message = Message::new(id).with("U", self.name(conclusion, error));
            (message, conclusion, conclusion.reported.map(|reported| &self.figures[reported]))
        };
        Some(match *error.consequence.as_ref()? {
            Consequence::GoesNowhere => Message::new("consequence-none"),
            Consequence::Absorbed { conclusion } => about("consequence-absorbed", conclusion).0,
            Consequence::Changes { conclusion, without } => {
                let (message, conclusion, reported) = about("consequence-changes", conclusion);
                let reported = reported?;
                let digits = reported.printing.printed.number.significant_digits().max(2);
                let is_short = conclusion.understated && without > reported.printing.printed.number.value();
                message
                    .with("role", if std::ptr::eq(reported, error) { "itself" } else { "upstream" })
                    .with("printed", reported.as_printed())
                    .with("without", reported.show_to(without, digits))
                    .with("understated", if is_short { "yes" } else { "no" })
            }
            Consequence::Would { conclusion, expanded } => {
                let (message, Conclusion { result, .. }, _) = about("consequence-would", conclusion);
                let show = |number| result.value.unit.after(significant(number, 3));
                message
                    .with("exact", show(result.number(self.evaluation.graph(), result.expanded)))
                    .with("carried", show(expanded))
            }
        })
    }

    /// `U(y)`, with its budget's name if that is not the error's.
    fn name(&self, conclusion: &Conclusion, error: &Figure) -> String {
        match self.evaluation.all_cases()[error.claim.case].budget == conclusion.case.budget {
            true => format!("U({})", conclusion.result.name),
            false => format!("U({}.{})", conclusion.case.name, conclusion.result.name),
        }
    }

    /// The recomputed U, in the terms in which the document reports it.
    pub fn recomputed(&self, conclusion: &Conclusion) -> String {
        let result = conclusion.result;
        match conclusion.reported.map(|reported| &self.figures[reported]) {
            Some(figure) if !figure.has_wrong_unit() => figure.show(figure.exact),
            _ => result.value.unit.after(significant(result.number(self.evaluation.graph(), result.expanded), 3)),
        }
    }

    /// How the reported U stands to the recomputed one, in a word or two.
    pub fn standing(&self, conclusion: &Conclusion) -> Message {
        let Some(figure) = conclusion.reported.map(|reported| &self.figures[reported]) else {
            return Message::new("standing-unprinted");
        };
        let excess = 100.0 * (figure.printing.printed.number.value() / figure.exact - 1.0);
        let id = match () {
            () if figure.has_wrong_unit() => "standing-unit",
            () if figure.verdict.is_sound() || figure.number_stands || !excess.is_finite() => "standing-sound",
            () if conclusion.understated => "standing-understated",
            () if excess > 0.0 => "standing-overstated",
            () => "standing-sound",
        };
        Message::new(id).with("percent", brief(excess.abs(), 2))
    }
}
