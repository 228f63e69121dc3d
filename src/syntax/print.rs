//! Writes a syntax tree as text that reads back as the same formula.

use std::fmt::{self, Display, Formatter};

use super::{Expr, Kind, Sign};

/// How tightly an expression holds together.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Sum,
    /// A leading minus, or a number with its unit.
    Loose,
    Product,
    Power,
    Atom,
}

fn binding(expr: &Expr) -> Binding {
    match &expr.kind {
        Kind::Sum(_) => Binding::Sum,
        Kind::Negative(_) => Binding::Loose,
        Kind::Number(literal) if !literal.unit.is_one() || literal.number.digits < 0 => Binding::Loose,
        Kind::List(_, unit) if !unit.is_one() => Binding::Loose,
        Kind::Product(_) => Binding::Product,
        Kind::Power(..) => Binding::Power,
        _ => Binding::Atom,
    }
}

fn operand(f: &mut Formatter<'_>, expr: &Expr, least: Binding) -> fmt::Result {
    if binding(expr) < least { write!(f, "({expr})") } else { expr.fmt(f) }
}

impl Display for Expr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &self.kind {
            Kind::Number(literal) => f.write_str(&literal.unit.after(literal.number.compact())),
            Kind::Name(name) => f.write_str(name),
            Kind::Text(text) => write!(f, "\"{text}\""),
            Kind::List(items, unit) => {
                let items: Vec<String> = items.iter().map(Expr::to_string).collect();
                f.write_str(&unit.after(format_args!("[{}]", items.join(", "))))
            }
            Kind::Negative(inner) => {
                f.write_str("-")?;
                operand(f, inner, if matches!(inner.kind, Kind::Number(_)) { Binding::Loose } else { Binding::Product })
            }
            Kind::Sum(terms) => terms.iter().enumerate().try_for_each(|(i, (sign, term))| {
                if i > 0 {
                    f.write_str(if *sign == Sign::Direct { " + " } else { " - " })?;
                }
                let signed = i > 0 && matches!(term.kind, Kind::Negative(_));
                operand(f, term, if signed { Binding::Product } else { Binding::Loose })
            }),
            Kind::Product(factors) => factors.iter().enumerate().try_for_each(|(i, (sign, factor))| {
                if i > 0 {
                    f.write_str(if *sign == Sign::Direct { "*" } else { "/" })?;
                }
                operand(f, factor, if *sign == Sign::Direct { Binding::Product } else { Binding::Power })
            }),
            Kind::Power(base, exponent) => {
                operand(f, base, Binding::Atom)?;
                f.write_str("^")?;
                operand(f, exponent, Binding::Atom)
            }
            Kind::Call(name, operands) if name.is_index() => write!(f, "{}[{}]", operands[0].value, operands[1].value),
            Kind::Call(name, operands) if name.is_comparison() => {
                operands[0].value.fmt(f)?;
                name.text
                    .chars()
                    .zip(&operands[1..])
                    .try_for_each(|(relation, next)| write!(f, " {relation} {}", next.value))
            }
            Kind::Call(name, arguments) => {
                write!(f, "{}(", name.text)?;
                for (i, argument) in arguments.iter().enumerate() {
                    f.write_str(if i > 0 { ", " } else { "" })?;
                    if let Some(keyword) = &argument.keyword {
                        write!(f, "{} = ", keyword.text)?;
                    }
                    argument.value.fmt(f)?;
                }
                f.write_str(")")
            }
        }
    }
}
