//! Lays out a syntax tree: quotients become fractions, and only the brackets that are needed stay.

use super::Math;
use crate::syntax::{Argument, Expr, Kind, Name, Sign};

type Names<'a> = &'a dyn Fn(&str) -> Math;

impl Math {
    /// A formula, with `names` giving the symbol of each quantity: `Math::formula(&expr, &Math::symbol)`.
    pub fn formula(expr: &Expr, names: Names) -> Self {
        match &expr.kind {
            Kind::Number(literal) => Self::quantity(literal.number, &literal.unit),
            Kind::Name(name) if name == "pi" || name == "π" => Self::upright("π"),
            Kind::Name(name) => names(name),
            Kind::Text(text) => Self::upright(text),
            Kind::List(items, unit) => {
                let items = Self::join(items.iter().map(|item| Self::formula(item, names)), ',');
                Self::Fenced('[', items.into(), ']').with_unit(unit)
            }
            Kind::Negative(inner) => Self::Minus + term(inner, names),
            Kind::Sum(terms) => terms.iter().fold(Self::EMPTY, |sum, (sign, operand)| match sign {
                Sign::Direct if sum.is_empty() => Self::formula(operand, names),
                Sign::Direct => sum.then('+', term(operand, names)),
                Sign::Inverse => sum.then('−', term(operand, names)),
            }),
            Kind::Product(factors) => quotient(factors, names),
            Kind::Power(base, exponent) => Self::formula(base, names).pow(Self::formula(exponent, names)),
            Kind::Call(function, arguments) => call(function, arguments, names),
        }
    }
}

/// An operand after a sign.
fn term(expr: &Expr, names: Names) -> Math {
    let math = Math::formula(expr, names);
    let is_signed = math.items().first() == Some(&Math::Minus);
    if is_signed || matches!(expr.kind, Kind::Sum(_)) { math.bracketed() } else { math }
}

/// `a * b / c * d` is the fraction of `a b` and `c`, times `d`: the order is the author's.
fn quotient(factors: &[(Sign, Expr)], names: Names) -> Math {
    let groups = factors.chunk_by(|before, after| (before.0, after.0) != (Sign::Inverse, Sign::Direct));
    let fractions = groups.enumerate().map(|(i, group)| {
        let side = |sign| group.iter().filter(|factor| factor.0 == sign).map(|factor| &factor.1).collect::<Vec<_>>();
        let (above, below) = (side(Sign::Direct), side(Sign::Inverse));
        if below.is_empty() {
            return product(&above, i == 0, names);
        }
        let alone = |side: &[&Expr]| match side {
            [only] => Math::formula(only, names),
            _ => product(side, true, names),
        };
        let (above, below) = (alone(&above), alone(&below));
        if above.width().max(below.width()) < 0.85 * super::Equation::WIDTH {
            return above.over(below);
        }
        // A fraction cannot be broken across lines.
        let open = |side: Math| Math::upright("(") + side + Math::upright(")");
        open(above) + Math::upright("/") + open(below)
    });
    Math::join(fractions, '×')
}

/// Symbols of one letter stand side by side; anything that could be misread takes a sign.
fn product(factors: &[&Expr], may_be_signed: bool, names: Names) -> Math {
    let mut all = Math::EMPTY;
    for (i, factor) in factors.iter().enumerate() {
        let is_first = i == 0 && may_be_signed && !matches!(factor.kind, Kind::Sum(_));
        let math = if is_first { Math::formula(factor, names) } else { term(factor, names) };
        let has_unit = i > 0 && matches!(&factors[i - 1].kind, Kind::Number(literal) if !literal.unit.is_one());
        all = match (all.items().last(), math.items().first()) {
            (None, _) | (_, None) => all + math,
            (_, Some(next)) if has_unit || starts_with_digit(next) => all.then('×', math),
            (Some(Math::Number(_)), Some(next)) if is_letter(next) => all + math,
            (Some(last), Some(next)) if is_letter(last) && is_letter(next) => all + Math::Space + math,
            _ => all.then('·', math),
        };
    }
    all
}

fn starts_with_digit(math: &Math) -> bool {
    match math {
        Math::Scripts(parts) => starts_with_digit(&parts[0]),
        other => matches!(other, Math::Number(_) | Math::Fraction(..)),
    }
}

fn is_letter(math: &Math) -> bool {
    match math {
        Math::Scripts(parts) => is_letter(&parts[0]),
        Math::Variable(name) => name.chars().count() == 1,
        other => *other == Math::upright("π"),
    }
}

fn call(name: &Name, arguments: &[Argument], names: Names) -> Math {
    let function = name.text.as_str();
    let argument = |argument: &Argument| match &argument.keyword {
        Some(keyword) => Math::upright(&keyword.text).then('=', Math::formula(&argument.value, names)),
        None => Math::formula(&argument.value, names),
    };
    match arguments {
        [list, place] if name.is_index() => return argument(list) + Math::Fenced('[', argument(place).into(), ']'),
        [first, others @ ..] if name.is_comparison() => {
            return function
                .chars()
                .zip(others)
                .fold(argument(first), |all, (relation, next)| all.then(relation, argument(next)));
        }
        _ => {}
    }
    let inside = Math::join(arguments.iter().map(argument), ',');
    match function {
        "sqrt" => inside.root(),
        "abs" => inside.absolute(),
        "mean" if matches!(arguments, [only] if only.value.as_name().is_some()) => Math::Bar(inside.into()),
        "log10" => Math::upright("lg").of(inside),
        "asin" | "acos" | "atan" => Math::Upright(function.replacen('a', "arc", 1)).of(inside),
        "exp" | "ln" | "sin" | "cos" | "tan" | "atan2" | "sinh" | "cosh" | "tanh" | "min" | "max" | "mean" | "sum"
        | "count" | "stdev" | "range" | "kelvin" | "celsius" | "solve" | "sign" | "if" | "given" | "last_digit"
        | "round" | "median" | "slope" | "intercept" => Math::upright(function).of(inside),
        _ => match (function.strip_suffix(".inverse"), function.strip_suffix('′')) {
            (Some(line), _) => Math::symbol(line).pow(Math::Minus + Math::integer(1)).of(inside),
            (_, Some(table)) => (Math::symbol(table) + Math::upright("′")).of(inside),
            _ => Math::symbol(function).of(inside),
        },
    }
}
