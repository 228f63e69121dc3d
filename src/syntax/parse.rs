//! Builds syntax trees from the pest grammar.

mod operator;

use pest::Parser;
use pest::error::InputLocation;
use pest::iterators::{Pair, Pairs};

use super::{Argument, Equation, Expr, Kind, Literal, Name, Scalar, Sign, hint, shortcut};
use crate::base::{Diagnostic, Fallible, Message, Span, limits};
use crate::quantity::{Decimal, Unit, superscript_digit};

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/expression.pest"]
#[grammar = "../grammar/statement.pest"]
struct Grammar;

pub(super) type Tokens<'a> = std::iter::Peekable<Pairs<'a, Rule>>;

pub fn expression(scalar: &Scalar) -> Fallible<Expr> {
    shortcut::expression(scalar).map_or_else(|| expression_by_grammar(scalar), Ok)
}

pub(super) fn expression_by_grammar(scalar: &Scalar) -> Fallible<Expr> {
    let mut pairs = parse(Rule::lone_expression, scalar, "wanted-expression-like")?;
    Builder(scalar).expression(next(&mut pairs), 0)
}

pub fn equation(scalar: &Scalar) -> Fallible<Equation> {
    shortcut::equation(scalar).map_or_else(|| equation_by_grammar(scalar), Ok)
}

pub(super) fn equation_by_grammar(scalar: &Scalar) -> Fallible<Equation> {
    let mut pairs = parse(Rule::equation, scalar, "wanted-equation-like")?;
    let builder = Builder(scalar);
    let name = builder.name(&next(&mut pairs));
    let unit = pairs.next_if(|pair| pair.as_rule() == Rule::unit_text);
    let unit = unit.map(|pair| Ok((builder.unit(Some(pair.clone()))?, builder.span(&pair)))).transpose()?;
    Ok(Equation { name, unit, value: builder.expression(next(&mut pairs), 0)? })
}

/// An expression, or two with `=` between them.
pub fn definition(scalar: &Scalar) -> Fallible<(Expr, Option<Expr>)> {
    let mut pairs = parse(Rule::definition, scalar, "wanted-definition-like")?;
    let left = Builder(scalar).expression(next(&mut pairs), 0)?;
    let right = pairs.next_if(|pair| pair.as_rule() == Rule::expression);
    Ok((left, right.map(|pair| Builder(scalar).expression(pair, 0)).transpose()?))
}

pub fn unit(scalar: &Scalar) -> Fallible<Unit> {
    unit_in(scalar, &scalar.text, scalar.span)
}

fn unit_in(scalar: &Scalar, text: &str, span: Span) -> Fallible<Unit> {
    scalar.vocabulary().parse(text).map_err(|error| hint::unit_error(text, span, error, scalar.vocabulary()))
}

/// Checks that a key can stand in an expression.
pub fn name(scalar: &Scalar) -> Fallible<()> {
    let text = scalar.text.as_str();
    let ascii = text.starts_with(|c: char| c.is_ascii_alphabetic())
        && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
    if ascii || Grammar::parse(Rule::name, text).is_ok_and(|pairs| pairs.as_str() == text) {
        return Ok(());
    }
    Err(Diagnostic::error("name", Message::new("bad-name").with("name", text))
        .at(scalar.span)
        .help(Message::new("bad-name-help")))
}

/// `name(a, b)`: the name and the parameters.
pub fn signature(scalar: &Scalar) -> Fallible<(Name, Vec<Name>)> {
    let pairs = parse(Rule::signature, scalar, "wanted-signature-like")?;
    let mut names: Vec<Name> =
        pairs.filter(|pair| pair.as_rule() == Rule::name).map(|pair| Builder(scalar).name(&pair)).collect();
    Ok((names.remove(0), names))
}

pub(super) fn parse<'a>(rule: Rule, scalar: &'a Scalar, wanted: &'static str) -> Fallible<Tokens<'a>> {
    if scalar.text.len() > limits::EXPRESSION_BYTES {
        let message = Message::new("expression-too-long").with("limit", limits::EXPRESSION_BYTES);
        return Err(Diagnostic::error("limit", message)
            .at(scalar.locate(0, 0))
            .help(Message::new("expression-too-long-help")));
    }
    let mut depth = 0usize;
    let mut closing_quote = None;
    for (at, c) in scalar.text.char_indices() {
        match (c, closing_quote) {
            (_, Some(quote)) if c == quote => closing_quote = None,
            (_, Some(_)) => {}
            // After a digit, they are minutes and seconds of angle.
            ('"' | '\'', _) if scalar.text[..at].ends_with(|c: char| c.is_ascii_digit() || c == '.') => {}
            ('"' | '\'', _) => closing_quote = Some(c),
            ('“', _) => closing_quote = Some('”'),
            ('(' | '[' | '（' | '［', _) => depth += 1,
            (')' | ']' | '）' | '］', _) => depth = depth.saturating_sub(1),
            _ => {}
        }
        if depth > limits::NESTING {
            return Err(too_deep(scalar.locate(at, at + c.len_utf8())));
        }
    }
    Grammar::parse(rule, &scalar.text).map(Iterator::peekable).map_err(|error| {
        let (InputLocation::Pos(at) | InputLocation::Span((at, _))) = error.location;
        hint::syntax_error(scalar, at, wanted)
    })
}

fn too_deep(span: Span) -> Diagnostic {
    Diagnostic::error("limit", Message::new("nested-too-deep").with("limit", limits::NESTING))
        .at(span)
        .help(Message::new("nested-too-deep-help"))
}

pub(super) fn next<'a>(pairs: &mut Tokens<'a>) -> Pair<'a, Rule> {
    pairs.next().expect("the grammar requires another token")
}

pub(super) struct Builder<'a>(pub &'a Scalar);

impl Builder<'_> {
    pub(super) fn span(&self, pair: &Pair<Rule>) -> Span {
        self.0.locate(pair.as_span().start(), pair.as_span().end())
    }

    fn name(&self, pair: &Pair<Rule>) -> Name {
        Name { text: pair.as_str().to_owned(), span: self.span(pair) }
    }

    pub(super) fn decimal(&self, pair: &Pair<Rule>) -> Fallible<Decimal> {
        Decimal::parse(pair.as_str()).ok_or_else(|| {
            Diagnostic::error("number", Message::new("number-out-of-range"))
                .at(self.span(pair))
                .help(Message::new("number-out-of-range-help"))
        })
    }

    pub(super) fn unit(&self, pair: Option<Pair<Rule>>) -> Fallible<Unit> {
        let Some(pair) = pair else { return Ok(Unit::ONE) };
        unit_in(self.0, pair.as_str(), self.span(&pair))
    }

    pub(super) fn expression(&self, pair: Pair<Rule>, depth: usize) -> Fallible<Expr> {
        let mut tokens = pair.into_inner().peekable();
        let mut terms = Vec::new();
        let mut term_sign = Sign::Direct;
        let mut factors = vec![(Sign::Direct, self.signed(&mut tokens, depth)?)];
        while let Some(operator) = tokens.next() {
            let rule = operator.as_rule();
            if rule == Rule::divide {
                self.refuse_loose_divisor(tokens.peek())?;
            }
            let sign = if matches!(rule, Rule::plus | Rule::times) { Sign::Direct } else { Sign::Inverse };
            let operand = self.signed(&mut tokens, depth)?;
            if matches!(rule, Rule::times | Rule::divide) {
                factors.push((sign, operand));
            } else {
                let finished = std::mem::replace(&mut factors, vec![(Sign::Direct, operand)]);
                terms.push((std::mem::replace(&mut term_sign, sign), chain(finished, Kind::Product)));
            }
        }
        if terms.is_empty() {
            return Ok(chain(factors, Kind::Product));
        }
        terms.push((term_sign, chain(factors, Kind::Product)));
        Ok(chain(terms, Kind::Sum))
    }

    /// `a / 8.4 × 10^3` has two readings, a million apart.
    fn refuse_loose_divisor(&self, divisor: Option<&Pair<Rule>>) -> Fallible<()> {
        let number = divisor.filter(|pair| pair.as_rule() == Rule::literal).and_then(|p| p.clone().into_inner().next());
        match number.filter(|number| number.as_str().contains(char::is_whitespace)) {
            Some(number) => Err(Diagnostic::error("syntax", Message::new("loose-divisor"))
                .at(self.span(&number))
                .help(Message::new("loose-divisor-help").with("divisor", number.as_str()))),
            None => Ok(()),
        }
    }

    /// Signs and roots, then a power: `-x^2` is `-(x^2)`, and `^` binds to the right.
    fn signed(&self, tokens: &mut Tokens, depth: usize) -> Fallible<Expr> {
        let first = next(tokens);
        let (rule, start) = (first.as_rule(), self.span(&first));
        if depth > limits::NESTING {
            return Err(too_deep(start));
        }
        if matches!(rule, Rule::minus | Rule::plus | Rule::root) {
            let inner = self.signed(tokens, depth + 1)?;
            let span = start.to(inner.span);
            return Ok(match rule {
                Rule::minus => Expr { kind: Kind::Negative(Box::new(inner)), span },
                Rule::root => root(inner, span),
                _ => inner,
            });
        }
        let mut base = self.primary(first, depth + 1)?;
        if let Some(raised) = tokens.next_if(|pair| pair.as_rule() == Rule::raised) {
            let digits: String = raised.as_str().chars().filter_map(superscript_digit).collect();
            let span = self.span(&raised);
            let number = Decimal::parse(&digits).ok_or_else(|| too_deep(span))?;
            base = power(base, Expr { span, ..Expr::number(number) });
        }
        if let Some(again) = tokens.next_if(|pair| pair.as_rule() == Rule::raised) {
            return Err(Diagnostic::error("syntax", Message::new("power-of-power")).at(self.span(&again)));
        }
        if tokens.next_if(|pair| pair.as_rule() == Rule::power).is_some() {
            base = power(base, self.signed(tokens, depth + 1)?);
        }
        Ok(base)
    }

    fn primary(&self, pair: Pair<Rule>, depth: usize) -> Fallible<Expr> {
        let span = self.span(&pair);
        let kind = match pair.as_rule() {
            Rule::group => self.expression(next(&mut pair.into_inner().peekable()), depth)?.kind,
            Rule::choice => self.choice(pair, depth)?,
            Rule::plain_number => Kind::Number(Literal { number: self.decimal(&pair)?, unit: Unit::ONE }),
            Rule::angle => Kind::Number(self.angle(pair)?),
            Rule::string => {
                let mut text = pair.as_str().chars();
                text.next();
                text.next_back();
                Kind::Text(text.as_str().to_owned())
            }
            Rule::literal => {
                let mut inner = pair.into_inner().peekable();
                let first = next(&mut inner);
                let number = self.decimal(&first)?;
                match inner.next_if(|pair| pair.as_rule() == Rule::implied_root) {
                    Some(implied) => {
                        let root_span = self.span(&implied);
                        let radicand = self.primary(next(&mut implied.into_inner().peekable()), depth)?;
                        let factor = Expr { span: self.span(&first), ..Expr::number(number) };
                        Kind::Product(vec![(Sign::Direct, factor), (Sign::Direct, root(radicand, root_span))])
                    }
                    None => Kind::Number(Literal { number, unit: self.unit(inner.next())? }),
                }
            }
            Rule::list => {
                if let Some(at) = hint::decimal_comma_in_list(pair.as_str()).map(|at| at + pair.as_span().start()) {
                    return Err(hint::decimal_comma_error(self.0.locate(at, at + 1)));
                }
                let mut inner = pair.into_inner().peekable();
                let mut items = Vec::new();
                while let Some(item) = inner.next_if(|pair| pair.as_rule() == Rule::expression) {
                    items.push(self.expression(item, depth)?);
                }
                Kind::List(items, self.unit(inner.next())?)
            }
            _ => {
                let mut inner = pair.into_inner().peekable();
                let name = self.name(&next(&mut inner));
                match inner.next() {
                    Some(index) if index.as_rule() == Rule::index => self.indexed(name, index, depth)?,
                    Some(arguments) => Kind::Call(name, self.arguments(arguments, depth)?),
                    None => Kind::Name(name.text),
                }
            }
        };
        Ok(Expr { kind, span })
    }

    fn arguments(&self, pair: Pair<Rule>, depth: usize) -> Fallible<Vec<Argument>> {
        let mut tokens = pair.into_inner().peekable();
        let mut arguments = Vec::new();
        while tokens.peek().is_some() {
            let keyword = tokens.next_if(|pair| pair.as_rule() == Rule::keyword).map(|pair| self.name(&pair));
            arguments.push(Argument { keyword, value: self.expression(next(&mut tokens), depth)? });
        }
        Ok(arguments)
    }
}

pub(super) fn chain(mut operands: Vec<(Sign, Expr)>, kind: fn(Vec<(Sign, Expr)>) -> Kind) -> Expr {
    if operands.len() == 1 {
        return operands.remove(0).1;
    }
    let span = operands[0].1.span.to(operands[operands.len() - 1].1.span);
    Expr { kind: kind(operands), span }
}

fn power(base: Expr, exponent: Expr) -> Expr {
    Expr { span: base.span.to(exponent.span), kind: Kind::Power(Box::new(base), Box::new(exponent)) }
}

fn root(radicand: Expr, span: Span) -> Expr {
    let name = Name { text: "sqrt".to_owned(), span };
    Expr { kind: Kind::Call(name, vec![Argument { keyword: None, value: radicand }]), span }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn scalar(text: &str) -> Scalar {
        Scalar::verbatim(text, Span::new(0, text.len()))
    }

    #[test]
    fn expressions_read_as_metrologists_mean_them() {
        let readings = [
            ("-x^2", "-x^2"),
            ("(-x)^2", "(-x)^2"),
            ("a^b^c", "a^(b^c)"),
            ("a - (b - c)", "a - (b - c)"),
            ("2 g/m", "2 g/m"),
            ("2 g / m", "(2 g)/m"),
            ("1/K", "1/K"),
            ("11.5e-6 /K * 0.5°C", "(1.15e-5 /K)*(0.5 °C)"),
            ("0.1 mm/sqrt(3)", "(0.1 mm)/sqrt(3)"),
            ("2.3×10^-4 g", "0.00023 g"),
            ("x^2×10^-3", "x^2*0.001"),
            ("0.1/2√3", "0.1/(2*sqrt(3))"),
            ("√（a²＋b²）− ρ_水·κ_F", "sqrt(a^2 + b^2) - ρ_水*κ_F"),
            ("f([1，2] mg, k ＝ 2％)", "f([1, 2] mg, k = 2 %)"),
            ("3 W/(m·K)", "3 W/(m·K)"),
            ("10^x", "10^x"),
            ("-30°15′ + 1°0'2.5\"", "-1815′ + 3602.5″"),
            ("5 mg/100mL / 2", "(5 mg/100mL)/2"),
            ("5 mg/100 mL", "(5 mg)/(100 mL)"),
        ];
        for (text, read) in readings {
            assert_eq!(expression(&scalar(text)).unwrap().to_string(), read, "{text}");
        }
    }

    #[test]
    fn depth_is_limited() {
        for text in ["(".repeat(100_000), format!("{}x", "-".repeat(100_000)), format!("{}x", "x^".repeat(100_000))] {
            assert_eq!(expression(&scalar(&text)).unwrap_err().code, "limit");
        }
    }
}
