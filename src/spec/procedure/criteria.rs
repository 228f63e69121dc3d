//! Ranges, limits and conditions: expressions with the signs of a printed table between them.

use schemars::json_schema;

use crate::base::{Diagnostic, Diagnostics, Fallible, Message, Span, Text};
use crate::quantity::{Decimal, Unit};
use crate::spec::{Entries, Read, described, scalar};
use crate::syntax::yaml::Node;
use crate::syntax::{self, Expr, Kind, Literal, Scalar, Sign};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Below,
    AtMost,
    Equal,
    Unequal,
    AtLeast,
    Above,
}

/// A longer sign comes before one that it starts with.
const RELATIONS: &[(&str, Relation)] = &[
    ("<=", Relation::AtMost),
    (">=", Relation::AtLeast),
    ("==", Relation::Equal),
    ("!=", Relation::Unequal),
    ("≤", Relation::AtMost),
    ("⩽", Relation::AtMost),
    ("≦", Relation::AtMost),
    ("≥", Relation::AtLeast),
    ("⩾", Relation::AtLeast),
    ("≧", Relation::AtLeast),
    ("≠", Relation::Unequal),
    ("<", Relation::Below),
    ("＜", Relation::Below),
    (">", Relation::Above),
    ("＞", Relation::Above),
    ("=", Relation::Equal),
    ("＝", Relation::Equal),
];

#[derive(Clone, Copy, PartialEq)]
enum Join {
    Around,
    Between,
}

const JOINS: &[(&str, Join)] =
    &[("±", Join::Around), ("+/-", Join::Around), (" to ", Join::Between), ("~", Join::Between), ("～", Join::Between)];

/// Cuts text at the signs that stand outside brackets: the parts, trimmed, and the signs between them.
fn split<T: Copy>(scalar: &Scalar, signs: &[(&str, T)]) -> (Vec<Scalar>, Vec<T>) {
    let text = scalar.text.as_str();
    let (mut parts, mut found, mut start, mut depth) = (Vec::new(), Vec::new(), 0, 0);
    for (at, c) in text.char_indices() {
        depth += i32::from("([（［".contains(c)) - i32::from(")]）］".contains(c));
        let sign = signs.iter().find(|sign| depth == 0 && at >= start && text[at..].starts_with(sign.0));
        if let Some(&(sign, meaning)) = sign {
            parts.push(trimmed(scalar, start, at));
            found.push(meaning);
            start = at + sign.len();
        }
    }
    parts.push(trimmed(scalar, start, text.len()));
    (parts, found)
}

fn trimmed(scalar: &Scalar, start: usize, end: usize) -> Scalar {
    let rest = scalar.text[start..end].trim_start();
    scalar.part(end - rest.len(), end - rest.len() + rest.trim_end().len())
}

/// Where a value should lie.
#[derive(Clone, Debug)]
pub enum Range {
    /// `±a`, or `centre ± a`.
    Around(Option<Expr>, Expr),
    Between(Expr, Expr),
    /// One side only.
    Side(Relation, Expr),
}

impl Range {
    fn parse(scalar: &Scalar) -> Fallible<Self> {
        if let (parts, signs) = split(scalar, RELATIONS)
            && let ([before, bound], [relation]) = (&parts[..], &signs[..])
            && before.text.is_empty()
            && !matches!(relation, Relation::Equal | Relation::Unequal)
        {
            return Ok(Self::Side(*relation, syntax::expression(bound)?));
        }
        let (inner, unit) = Self::bracketed(scalar)?.unwrap_or((scalar.clone(), Unit::ONE));
        let part = |part: &Scalar| syntax::expression(part).map(|expr| in_unit(expr, &unit));
        let (parts, signs) = split(&inner, JOINS);
        match (&parts[..], &signs[..]) {
            ([centre, width], [Join::Around]) => {
                Ok(Self::Around((!centre.text.is_empty()).then(|| part(centre)).transpose()?, part(width)?))
            }
            ([low, high], [Join::Between]) => Ok(Self::Between(part(low)?, part(high)?)),
            _ => Err(Diagnostic::error("syntax", Message::new("procedure-no-side"))
                .at(scalar.span)
                .help(Message::new("procedure-no-side-help"))),
        }
    }

    /// The `a` of `±a` or `≤ a`.
    pub fn greatest_size(&self) -> Option<&Expr> {
        match self {
            Self::Around(None, size) | Self::Side(Relation::AtMost | Relation::Below, size) => Some(size),
            _ => None,
        }
    }

    /// `(5 to 40) °C`: what is in the brackets, and the unit after them.
    fn bracketed(scalar: &Scalar) -> Fallible<Option<(Scalar, Unit)>> {
        let text = scalar.text.as_str();
        let Some(open) = text.chars().next().filter(|c| "(（".contains(*c)) else { return Ok(None) };
        let mut depth = 0;
        let close = text.char_indices().find(|(_, c)| {
            depth += i32::from("(（".contains(*c)) - i32::from(")）".contains(*c));
            depth == 0
        });
        let Some((at, close)) = close.filter(|_| split(scalar, JOINS).1.is_empty()) else { return Ok(None) };
        let (inner, after) = (trimmed(scalar, open.len_utf8(), at), trimmed(scalar, at + close.len_utf8(), text.len()));
        if split(&inner, JOINS).1.is_empty() {
            return Ok(None);
        }
        Ok(Some((inner, if after.text.is_empty() { Unit::ONE } else { syntax::unit(&after)? })))
    }
}

fn in_unit(expr: Expr, unit: &Unit) -> Expr {
    let literal = |number| Expr { kind: Kind::Number(Literal { number, unit: unit.clone() }), span: expr.span };
    match &expr.kind {
        _ if unit.is_one() => expr,
        Kind::Number(bare) if bare.unit.is_one() => literal(bare.number),
        Kind::Negative(inner) => Expr { kind: Kind::Negative(Box::new(in_unit((**inner).clone(), unit))), ..expr },
        _ => {
            let one = literal(Decimal { digits: 1, exponent: 0 });
            Expr { span: expr.span, kind: Kind::Product(vec![(Sign::Direct, expr), (Sign::Direct, one)]) }
        }
    }
}

impl Read for Range {
    fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self> {
        let text = scalar(node, Message::new("wanted-range"), faults)?;
        faults.take(Self::parse(text))
    }
}

described!(Range, |_| json_schema!({"type": "string", "examples": ["±2.0 %FS", "≤ 85 %RH", "(5 to 40) °C"]}));

/// Alternatives, joined by `or`, of tests joined by `and`.
#[derive(Clone, Debug)]
pub struct When {
    pub alternatives: Vec<Vec<Test>>,
    pub written: Scalar,
}

#[derive(Clone, Debug)]
pub enum Test {
    /// A yes/no parameter, and the answer that passes.
    Answer(Scalar, bool),
    /// `a < b ≤ c`.
    Chain(Vec<Expr>, Vec<Relation>),
}

impl When {
    fn parse(scalar: &Scalar) -> Fallible<Self> {
        let all = |part: &Scalar| split(part, &[(" and ", ())]).0.iter().map(Test::parse).collect::<Fallible<Vec<_>>>();
        let alternatives = split(scalar, &[(" or ", ())]).0.iter().map(all).collect::<Fallible<_>>()?;
        Ok(Self { alternatives, written: scalar.clone() })
    }
}

impl Test {
    fn parse(scalar: &Scalar) -> Fallible<Self> {
        let (parts, relations) = split(scalar, RELATIONS);
        if !relations.is_empty() {
            return Ok(Self::Chain(parts.iter().map(syntax::expression).collect::<Fallible<_>>()?, relations));
        }
        let is_denied = scalar.text.starts_with("not ");
        let name = trimmed(scalar, if is_denied { "not ".len() } else { 0 }, scalar.text.len());
        syntax::name(&name).map(|()| Self::Answer(name, !is_denied)).map_err(|_| {
            Diagnostic::error("syntax", Message::new("procedure-no-condition"))
                .at(scalar.span)
                .help(Message::new("procedure-no-condition-help"))
        })
    }
}

impl Read for When {
    fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self> {
        let text = scalar(node, Message::new("wanted-condition"), faults)?;
        faults.take(Self::parse(text))
    }
}

described!(When, |_| json_schema!({"type": "string", "examples": ["full_scale > 20 µS/cm", "not adjustable"]}));

/// Values, of which the first whose condition holds counts.
#[derive(Clone, Debug)]
pub struct ByCondition<T> {
    pub rows: Vec<(Option<When>, T)>,
    pub span: Span,
}

pub type Limit = ByCondition<Range>;
/// A calibration and measurement capability (CMC).
pub type Capability = ByCondition<Expr>;

impl<T: Read> Read for ByCondition<T> {
    fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self> {
        if !matches!(node, Node::Map(entries, _) if !entries.is_empty()) {
            return Some(Self { rows: vec![(None, T::read(node, faults)?)], span: node.span() });
        }
        let rows = Entries::<T>::read(node, faults)?.0;
        let last = rows.len() - 1;
        let rows = rows.into_iter().enumerate().map(|(i, (key, value))| match key.text.as_str() {
            "otherwise" if i == last => Ok((None, value)),
            "otherwise" => Err(Diagnostic::error("shape", Message::new("procedure-otherwise")).at(key.span)),
            _ => When::parse(&key).map(|when| (Some(when), value)),
        });
        Some(Self { rows: faults.take(rows.collect())?, span: node.span() })
    }
}

described!(Limit, |generator| {
    json_schema!({"anyOf": [generator.subschema_for::<Range>(), generator.subschema_for::<Entries<Range>>()]})
});
described!(Capability, |generator| {
    json_schema!({"anyOf": [generator.subschema_for::<Expr>(), generator.subschema_for::<Entries<Expr>>()]})
});

/// Conditions, each with the words by which a deviation names it.
#[derive(Clone, Debug, Default)]
pub struct Requirements(pub Vec<(When, Text)>);

impl Read for Requirements {
    fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self> {
        let rows = Entries::<Text>::read(node, faults)?.0;
        let rows = rows.into_iter().map(|(key, meaning)| Ok((When::parse(&key)?, meaning)));
        faults.take(rows.collect()).map(Self)
    }

    fn absent() -> Option<Self> {
        Some(Self::default())
    }
}

described!(Requirements, |generator| generator.subschema_for::<Entries<Text>>());
