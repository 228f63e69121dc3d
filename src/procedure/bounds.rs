//! Ranges and conditions with their values in place.

use super::names::Names;
use super::tolerance::by_size;
use crate::base::{Diagnostic, Fallible, Message, Span};
use crate::quantity::{Decimal, Mode, Unit};
use crate::spec::procedure::{Limit, Range, Relation, Test, When};
use crate::spec::{Context, Operand, Value, dimension_error};
use crate::syntax::{Expr, Kind};

/// A range, as numbers in the unit of the quantity that it is for.
#[derive(Clone, Debug, PartialEq)]
pub struct Bounds {
    pub lower: Option<f64>,
    pub upper: Option<f64>,
    /// Whether a value on a bound is outside.
    pub is_strict: bool,
    /// As a certificate prints it, up to the unit.
    pub figures: Message,
    unit: Unit,
    noise: f64,
}

impl Bounds {
    #[cfg(test)]
    pub fn new(lower: Option<f64>, upper: Option<f64>) -> Self {
        Self { lower, upper, is_strict: false, figures: "".into(), unit: Unit::ONE, noise: 1e-15 }
    }

    pub fn text(&self) -> Message {
        Message::new("run-with-unit").with("figures", self.figures.clone()).with("unit", self.unit.after(""))
    }

    /// How far a value lies inside the nearer bound, less `band`; negative outside. It is zero within the noise.
    pub fn margin(&self, value: f64, noise: f64, band: f64) -> f64 {
        let distances = [self.lower.map(|lower| value - lower), self.upper.map(|upper| upper - value)];
        let margin = distances.into_iter().flatten().fold(f64::INFINITY, f64::min) - band;
        if margin.abs() <= noise + self.noise + 1e-12 * band.abs() { 0.0 } else { margin }
    }

    /// Half of the width; `None` with one side only. For an error, it is the maximum permissible one.
    pub fn half_width(&self) -> Option<f64> {
        Some((self.upper? - self.lower?) / 2.0)
    }

    /// How far a value is towards the limit: 1 on it, and more outside. It compares points whose limits differ.
    pub fn share_used(&self, value: f64) -> f64 {
        let scale = self.half_width().or(self.upper).or(self.lower).map_or(0.0, f64::abs);
        1.0 - self.margin(value, 0.0, 0.0) / if scale > 0.0 { scale } else { 1.0 }
    }

    /// Whether a value lies in the range, drawn in by `band` at each bound.
    pub fn admits(&self, value: f64, noise: f64, band: f64) -> bool {
        let margin = self.margin(value, noise, band);
        margin > 0.0 || margin == 0.0 && !self.is_strict
    }
}

impl Names<'_> {
    /// A value that can be compared with a quantity in `unit`, which is declared at `span`.
    pub fn comparable(&mut self, context: &mut Context, expr: &Expr, unit: &Unit, span: Span) -> Fallible<Value> {
        let value = context.value(expr, self)?;
        let is_bare = value.unit.is_one() && is_literal(expr);
        let number = context.graph.value(value.node);
        if is_bare && number == 0.0 {
            return Ok(Value { unit: unit.clone(), ..value });
        }
        let error = |message: Message| Diagnostic::error("dimension", message).at(expr.span);
        if value.unit.dimension != unit.dimension {
            let error = dimension_error(Message::new("procedure-incomparable"), (unit, span), (&value.unit, expr.span));
            Err(if is_bare { error.help(Message::new("procedure-incomparable-help")) } else { error })
        } else if is_bare && unit.to_si(1.0) != 1.0 {
            Err(error(Message::new("procedure-bare-number").with("unit", unit.text()))
                .help(Message::new("procedure-bare-number-help").with("text", unit.after(expr))))
        } else if unit.is_celsius() && !value.unit.is_celsius() && number > 150.0 {
            Err(error(Message::new("procedure-celsius")).help(Message::new("procedure-celsius-help")))
        } else {
            Ok(value)
        }
    }

    pub fn bounds(&mut self, context: &mut Context, range: &Range, unit: &Unit, span: Span) -> Fallible<Bounds> {
        let mut noises = 0.0;
        let mut number = |expr: &Expr| {
            let value = self.comparable(context, expr, unit, span)?;
            let is_width = matches!(range, Range::Around(_, width) if std::ptr::eq(width, expr));
            let node = if is_width {
                context.check_nature_of_size((unit, span), &value.unit, expr.span)?;
                by_size(context, self, expr, value.node)
            } else {
                context.check_nature((unit, span), &Operand::One(value.clone()), expr)?;
                value.node
            };
            let number = unit.express(context.graph.value(node));
            noises += unit.express(context.graph.noise(node));
            let is_as_written = is_literal(expr) && value.unit == *unit;
            let written =
                || expr.to_string().split(' ').next().unwrap_or_default().trim_end_matches(unit.text()).to_owned();
            Ok::<_, Diagnostic>((number, if is_as_written { written() } else { printed(number) }))
        };
        let (lower, upper, text, last) = match range {
            Range::Around(None, width) => {
                let (a, shown) = number(width)?;
                (Some(-a), Some(a), format!("±{shown}").into(), width)
            }
            Range::Around(Some(centre), width) => {
                let (centre, a) = (number(centre)?, number(width)?);
                (Some(centre.0 - a.0), Some(centre.0 + a.0), format!("({} ± {})", centre.1, a.1).into(), width)
            }
            Range::Between(low, high) => {
                let (a, b) = (number(low)?, number(high)?);
                let text = Message::new("run-between").with("low", a.1).with("high", b.1);
                (Some(a.0), Some(b.0), text, high)
            }
            Range::Side(relation, bound) => {
                let (a, shown) = number(bound)?;
                let (lower, upper, sign) = match relation {
                    Relation::Below => (None, Some(a), '<'),
                    Relation::Above => (Some(a), None, '>'),
                    Relation::AtLeast => (Some(a), None, '≥'),
                    _ => (None, Some(a), '≤'),
                };
                (lower, upper, format!("{sign} {shown}").into(), bound)
            }
        };
        if lower.zip(upper).is_some_and(|(lower, upper)| lower > upper) {
            let error = Diagnostic::error("range", Message::new("procedure-empty-range")).at(last.span);
            return Err(error.help(Message::new("procedure-empty-range-help")));
        }
        let is_strict = matches!(range, Range::Side(Relation::Below | Relation::Above, _));
        Ok(Bounds { lower, upper, is_strict, figures: text, unit: unit.clone(), noise: noises })
    }

    pub fn limit(&mut self, context: &mut Context, limit: &Limit, unit: &Unit, span: Span) -> Fallible<Bounds> {
        let found =
            self.first_row(context, &limit.rows, |names, context, range| names.bounds(context, range, unit, span))?;
        found.ok_or_else(|| Diagnostic::error("no_limit", Message::new("run-no-limit")).at(limit.span))
    }

    /// What `work` makes of the first row that holds. Without values every row is tried.
    pub fn first_row<R, T>(
        &mut self,
        context: &mut Context,
        rows: &[(Option<When>, R)],
        work: impl Fn(&mut Self, &mut Context, &R) -> Fallible<T>,
    ) -> Fallible<Option<T>> {
        let mut found = None;
        for (when, row) in rows {
            if !self.has_values || found.is_none() {
                let holds = self.holds(context, when.as_ref())?;
                found = holds.then(|| work(self, context, row)).transpose()?;
            }
        }
        Ok(found)
    }

    /// True where there is no condition, and also without values.
    pub fn holds(&mut self, context: &mut Context, when: Option<&When>) -> Fallible<bool> {
        let Some(when) = when else { return Ok(true) };
        for tests in &when.alternatives {
            let mut all = true;
            for test in tests {
                all = all && (self.passes(context, test)? || !self.has_values);
            }
            if all && self.has_values {
                return Ok(true);
            }
        }
        Ok(!self.has_values)
    }

    fn passes(&mut self, context: &mut Context, test: &Test) -> Fallible<bool> {
        let (exprs, relations) = match test {
            Test::Chain(exprs, relations) => (exprs, relations),
            Test::Answer(name, wanted) => {
                let answer = self.answer(&name.text).ok_or_else(|| {
                    Diagnostic::error("unknown_name", Message::new("procedure-not-an-answer").with("name", &name.text))
                        .at(name.span)
                        .suggest(&name.text, self.general.answers.keys().map(String::as_str))
                })?;
                return Ok(answer? == *wanted);
            }
        };
        if let ([reading, quoted], [relation @ (Relation::Equal | Relation::Unequal)]) = (&exprs[..], &relations[..])
            && let Some(is_same) = self.has_words(reading, quoted)
        {
            return Ok(is_same? == (*relation == Relation::Equal));
        }
        let subject = exprs.iter().find(|expr| !is_literal(expr)).unwrap_or(&exprs[0]);
        let unit = context.value(subject, self)?.unit;
        let values = exprs.iter().map(|expr| self.comparable(context, expr, &unit, subject.span));
        let values = values.collect::<Fallible<Vec<Value>>>()?;
        for (value, expr) in values.iter().zip(exprs) {
            context.check_nature((&unit, subject.span), &Operand::One(value.clone()), expr)?;
        }
        Ok(values.windows(2).zip(relations).all(|(pair, relation)| {
            let order = context.graph.compare(pair[0].node, pair[1].node);
            match relation {
                Relation::Below => order.is_lt(),
                Relation::AtMost => order.is_le(),
                Relation::Equal => order.is_eq(),
                Relation::Unequal => order.is_ne(),
                Relation::AtLeast => order.is_ge(),
                Relation::Above => order.is_gt(),
            }
        }))
    }
}

/// A calculated bound, without a power of ten or the noise of its last digits.
fn printed(number: f64) -> String {
    Decimal::to_digits(number, 12, Mode::HalfEven).trimmed().to_string()
}

fn is_literal(expr: &Expr) -> bool {
    match &expr.kind {
        Kind::Negative(inner) => matches!(inner.kind, Kind::Number(_)),
        kind => matches!(kind, Kind::Number(_)),
    }
}
