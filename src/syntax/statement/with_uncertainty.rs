//! A value that is printed with its uncertainty: `(10.025 ± 0.059) g` or `10.025(29) g`.

use pest::iterators::Pair;

use super::{Cell, Figure};
use crate::base::{Diagnostic, Fallible, Message};
use crate::quantity::{Decimal, Unit};
use crate::syntax::Literal;
use crate::syntax::parse::{Builder, Rule, Tokens, next};

impl Figure {
    fn times_ten_to(&mut self, power: i32) {
        if power != 0 {
            self.printed.number.exponent += power;
            self.text = format!("{}e{power}", self.text);
        }
    }
}

impl Builder<'_> {
    /// y ± U (JCGM 100 7.2.4). The value is returned, and U joins the cell.
    pub(super) fn plus_minus(&self, pair: Pair<Rule>, cell: &mut Cell) -> Fallible<Figure> {
        let mut inner = pair.into_inner().peekable();
        let (mut value, mut expanded) = (self.figure(next(&mut inner))?, self.figure(next(&mut inner))?);
        self.share_power_and_unit([&mut value, &mut expanded], &mut inner)?;
        value.assume_unit(&expanded.printed.unit);
        expanded.assume_unit(&value.printed.unit);
        let is_relative = expanded.printed.unit.dimension.is_none() && !value.printed.unit.dimension.is_none();
        cell.uncertainties.push((if is_relative { "Urel" } else { "U" }, expanded));
        Ok(value)
    }

    /// y(u), with u in units of the last digit of y unless it has a decimal point (JCGM 100 7.2.2).
    pub(super) fn concise(&self, pair: Pair<Rule>, cell: &mut Cell) -> Fallible<Figure> {
        let mut inner = pair.into_inner().peekable();
        let mut plain = || {
            let digits = next(&mut inner);
            let printed = Literal { number: self.decimal(&digits)?, unit: Unit::ONE };
            Fallible::Ok(Figure::new(digits.as_str(), printed, self.span(&digits)))
        };
        let (mut value, mut u) = (plain()?, plain()?);
        if !u.text.contains('.') {
            u.printed.number.exponent = value.printed.number.exponent;
            u.text = u.printed.number.to_string();
        }
        self.share_power_and_unit([&mut value, &mut u], &mut inner)?;
        cell.uncertainties.push(("u", u));
        Ok(value)
    }

    fn share_power_and_unit(&self, figures: [&mut Figure; 2], tokens: &mut Tokens) -> Fallible<()> {
        let power = tokens.next_if(|pair| pair.as_rule() == Rule::common_power).map(|power| {
            let one = Decimal::parse(&format!("1{}", power.as_str()));
            let too_large = || Diagnostic::error("number", Message::new("statement-too-large")).at(self.span(&power));
            one.map(|one| one.exponent).ok_or_else(too_large)
        });
        let (power, unit) = (power.transpose()?.unwrap_or(0), self.unit(tokens.next())?);
        for figure in figures {
            figure.times_ten_to(power);
            figure.assume_unit(&unit);
        }
        Ok(())
    }
}
