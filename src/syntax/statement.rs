//! A statement under `published`, as it is written: `u(x) @ 2 = 0.05 / sqrt(3) = 0.029 mm ≈ 0.03 mm`.

mod with_uncertainty;

use pest::iterators::Pair;

use super::parse::{Builder, Rule, Tokens, next, parse};
use super::{Expr, Kind, Literal, Scalar, Sign, shortcut};
use crate::base::{Diagnostic, Fallible, Message, Span};
use crate::quantity::{Decimal, Unit};

/// One cell, or one for each target of a table's row, or one for each calibration point.
#[derive(Clone, Debug)]
pub struct Statement {
    pub targets: Vec<Target>,
    pub points: Option<Points>,
    pub cells: Vec<Cell>,
    /// The `(k = 2)` after a U.
    pub coverage_factor: Option<Figure>,
}

/// What a figure is a figure for.
#[derive(Clone, Debug)]
pub struct Target {
    pub expr: Expr,
    /// As written, on one line.
    pub text: String,
}

/// A target without a figure.
#[derive(Clone, Debug)]
pub struct Mention {
    pub target: Target,
    pub points: Option<Points>,
}

/// `@ 2`, `@ 1, 3-5` or `@ all`
#[derive(Clone, Debug)]
pub struct Points {
    /// Each with its first and last point, counted from 1; none for `all`.
    pub ranges: Vec<[usize; 2]>,
    pub span: Span,
}

/// A chain of workings and figures; empty for a dash.
#[derive(Clone, Debug, Default)]
pub struct Cell {
    pub figures: Vec<Figure>,
    /// The figures after `±` or in brackets, each with the function that names it: `U`, `Urel` or `u`.
    pub uncertainties: Vec<(&'static str, Figure)>,
    /// An expression that no figure follows, as U does when it is given as a formula in L.
    pub formula: Option<(Relation, Expr)>,
}

/// A number that a document prints, with the workings that lead to it.
#[derive(Clone, Debug)]
pub struct Figure {
    pub workings: Vec<Expr>,
    pub relation: Relation,
    /// The number as written.
    pub text: String,
    pub printed: Literal,
    pub span: Span,
}

/// How a target stands to its figure. Whether a bound is strict is lost in its rounding.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Relation {
    #[default]
    Equal,
    AtMost,
    AtLeast,
    /// The figure is `∞`, and its number means nothing.
    Infinite,
}

pub fn statement(scalar: &Scalar) -> Fallible<Statement> {
    shortcut::statement(scalar).map_or_else(|| statement_by_grammar(scalar), Ok)
}

pub(super) fn statement_by_grammar(scalar: &Scalar) -> Fallible<Statement> {
    let mut tokens = parse(Rule::statement, scalar, "wanted-statement-like")?;
    let builder = Builder(scalar);
    let mut statement = Statement { targets: Vec::new(), points: None, cells: Vec::new(), coverage_factor: None };
    // `=` leaves no token, so the targets end where the first sign of a relation stands.
    let mut end = 0;
    let is_target = |pair: &Pair<Rule>, end: usize| {
        pair.as_rule() == Rule::expression && !scalar.text[end..pair.as_span().start()].contains(['=', '≈', '＝'])
    };
    while let Some(pair) = tokens.next_if(|pair| is_target(pair, end)) {
        end = pair.as_span().end();
        statement.targets.push(builder.target(pair)?);
    }
    statement.points = builder.points(&mut tokens);
    loop {
        statement.cells.push(builder.cell(&mut tokens)?);
        if tokens.next_if(|pair| pair.as_rule() == Rule::next_cell).is_none() {
            break;
        }
    }
    let unit = builder.unit(tokens.next_if(|pair| pair.as_rule() == Rule::unit))?;
    statement.cells.iter_mut().for_each(|cell| cell.assume_unit(&unit));
    if let Some(stated) = tokens.next_if(|pair| pair.as_rule() == Rule::stated_k) {
        statement.coverage_factor = Some(builder.figure(next(&mut stated.into_inner().peekable()))?);
    }
    Ok(statement)
}

pub fn mention(scalar: &Scalar) -> Fallible<Mention> {
    let mut tokens = parse(Rule::mention, scalar, "wanted-mention-like")?;
    let target = Builder(scalar).target(next(&mut tokens))?;
    Ok(Mention { target, points: Builder(scalar).points(&mut tokens) })
}

/// The error for a working at the end of a statement.
pub fn no_figure_error(span: Span) -> Diagnostic {
    Diagnostic::error("syntax", Message::new("statement-no-figure"))
        .label(span, Message::new("statement-no-figure-label"))
        .help(Message::new("statement-no-figure-help"))
}

impl Figure {
    pub(super) fn new(text: &str, printed: Literal, span: Span) -> Self {
        Self { workings: Vec::new(), relation: Relation::Equal, text: text.to_owned(), printed, span }
    }

    fn assume_unit(&mut self, unit: &Unit) {
        if self.printed.unit.is_one() {
            self.printed.unit = unit.clone();
        }
    }
}

impl Cell {
    /// Gives a unit to the figures that have none.
    pub(super) fn assume_unit(&mut self, unit: &Unit) {
        let uncertainties = self.uncertainties.iter_mut().map(|(_, figure)| figure);
        self.figures.iter_mut().chain(uncertainties).for_each(|figure| figure.assume_unit(unit));
    }
}

impl Builder<'_> {
    fn target(&self, pair: Pair<Rule>) -> Fallible<Target> {
        let text = pair.as_str().split_whitespace().collect::<Vec<_>>().join(" ");
        Ok(Target { expr: self.expression(pair, 0)?, text })
    }

    fn points(&self, tokens: &mut Tokens) -> Option<Points> {
        let pair = tokens.next_if(|pair| pair.as_rule() == Rule::points)?;
        let span = self.span(&pair);
        let ends = |range: Pair<Rule>| {
            let points: Vec<usize> = range.into_inner().map(|n| n.as_str().parse().unwrap_or(usize::MAX)).collect();
            Some([*points.first()?, *points.last()?])
        };
        Some(Points { ranges: pair.into_inner().filter_map(ends).collect(), span })
    }

    fn cell(&self, tokens: &mut Tokens) -> Fallible<Cell> {
        let (mut cell, mut workings, mut relation) = (Cell::default(), Vec::new(), Relation::Equal);
        let ends_cell = |rule| matches!(rule, Rule::next_cell | Rule::unit | Rule::stated_k | Rule::EOI);
        while let Some(pair) = tokens.next_if(|pair| !ends_cell(pair.as_rule())) {
            let figure = match pair.as_rule() {
                Rule::figure => self.figure(pair)?,
                Rule::plus_minus => self.plus_minus(pair, &mut cell)?,
                Rule::concise => self.concise(pair, &mut cell)?,
                Rule::infinity => {
                    relation = Relation::Infinite;
                    Figure::new("∞", Literal { number: Decimal::ZERO, unit: Unit::ONE }, self.span(&pair))
                }
                rule => {
                    match rule {
                        Rule::at_most => relation = Relation::AtMost,
                        Rule::at_least => relation = Relation::AtLeast,
                        Rule::expression => workings.push(self.expression(pair, 0)?),
                        Rule::scaled => workings.push(self.scaled(pair)?),
                        _ => {}
                    }
                    continue;
                }
            };
            let (workings, relation) = (std::mem::take(&mut workings), std::mem::take(&mut relation));
            cell.figures.push(Figure { workings, relation, ..figure });
        }
        match workings.pop() {
            Some(last) if !workings.is_empty() || !cell.figures.is_empty() => Err(no_figure_error(last.span)),
            last => Ok(Cell { formula: last.map(|formula| (relation, formula)), ..cell }),
        }
    }

    fn figure(&self, pair: Pair<Rule>) -> Fallible<Figure> {
        let span = self.span(&pair);
        let mut inner = pair.into_inner().peekable();
        let is_negative = inner.next_if(|pair| pair.as_rule() == Rule::minus).is_some();
        let number = next(&mut inner);
        if number.as_rule() == Rule::angle {
            let mut printed = self.angle(number)?;
            printed.number.digits *= if is_negative { -1 } else { 1 };
            return Ok(Figure::new(&printed.number.to_string(), printed, span));
        }
        let printed = Literal { number: self.decimal(&number)?, unit: self.unit(inner.next())? };
        Ok(Figure::new(number.as_str(), printed, span))
    }

    /// `(…) µm`
    fn scaled(&self, pair: Pair<Rule>) -> Fallible<Expr> {
        let span = self.span(&pair);
        let mut inner = pair.into_inner().peekable();
        let amount = self.expression(next(&mut next(&mut inner).into_inner().peekable()), 0)?;
        let unit = next(&mut inner);
        let one = Literal { number: Decimal { digits: 1, exponent: 0 }, unit: self.unit(Some(unit.clone()))? };
        let one = Expr { kind: Kind::Number(one), span: self.span(&unit) };
        Ok(Expr { kind: Kind::Product(vec![(Sign::Direct, amount), (Sign::Direct, one)]), span })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_statement_pairs_workings_with_figures() {
        let text = "U(y) @ 2 = 2 * 0.07 = 0.140 %FS ≈ -2*10^-1";
        let read = statement(&Scalar::verbatim(text, Span::new(0, text.len()))).unwrap();
        let figures: Vec<_> = read.cells[0].figures.iter().map(|f| (f.workings.len(), f.text.as_str())).collect();
        assert_eq!(figures, [(1, "0.140"), (0, "-2*10^-1")]);
        assert_eq!(read.points.unwrap().ranges, [[2, 2]]);
    }
}
