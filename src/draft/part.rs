//! The share of the outline that belongs to one evaluation.

use std::ops::Range;

use super::leaf::rewritten;
use super::points::{Points, Worked};
use super::spelling::loosely;
use crate::audit::Verdict;
use crate::base::{Lang, Span};
use crate::scan::outline::{
    BudgetTable, Equation, Heading, Join, Limit, Number, Outline, Quantity, Readings, Role, Term, argument,
};
use crate::scan::{Basis, Scan};

/// Quantities and equations of one evaluation that are looked at. A real one has a few hundred.
const MOST: usize = 2000;
/// Letters in one symbol.
const LETTERS: usize = 12;

#[derive(Clone, Copy)]
pub struct Part<'a> {
    pub scan: &'a Scan,
    pub outline: &'a Outline,
    pub lang: Lang,
    pub span: Span,
    pub headings: &'a [Heading],
    pub quantities: &'a [Quantity],
    pub equations: &'a [Equation],
    pub readings: &'a [Readings],
    pub limits: &'a [Limit],
    pub tables: &'a [BudgetTable],
    pub points: &'a Points,
}

/// The items of a sorted list that start in a range of the text.
pub fn within<T>(items: &[T], range: Range<u32>, span: impl Fn(&T) -> Span) -> &[T] {
    let [start, end] = [range.start, range.end].map(|at| items.partition_point(|item| span(item).start < at));
    &items[start..end.clamp(start, start + MOST)]
}

impl<'a> Part<'a> {
    pub fn new(scan: &'a Scan, outline: &'a Outline, span: Span, lang: Lang, points: &'a Points) -> Self {
        let range = || span.start..span.end;
        Self {
            scan,
            outline,
            lang,
            span,
            headings: within(&outline.headings, range(), |heading| heading.span),
            quantities: within(&outline.quantities, range(), |quantity| quantity.span),
            equations: within(&outline.equations, range(), |equation| equation.span),
            readings: within(&outline.readings, range(), |readings| readings.span),
            limits: within(&outline.limits, range(), |limit| limit.value.span),
            tables: within(&outline.budgets, range(), |table| table.span),
            points,
        }
    }

    /// With nothing but the worked one of its points.
    pub fn at(self, points: &'a Points, worked: &'a Worked) -> Self {
        let Worked { quantities, equations, limits, tables } = worked;
        Self { quantities, equations, limits, tables, points, ..self }
    }

    /// With letters that stand side by side as one symbol, where the evaluation has such a symbol: `Na`, not N·a.
    pub fn with_long_symbols(&self, formula: &Term) -> Term {
        let is_known = |name: &str| {
            let mut symbols = self.quantities.iter().filter_map(|quantity| quantity.symbol.as_deref());
            symbols.any(|symbol| symbol == name || argument(symbol) == Some(name))
        };
        let spelled = |factors: &[(Join, Term)]| {
            let letters = factors.iter().enumerate().map(|(at, factor)| match factor {
                (join, Term::Symbol(letter)) if at == 0 || *join == Join::Beside => Some(&**letter),
                _ => None,
            });
            letters.collect::<Option<String>>().filter(|name| is_known(name))
        };
        rewritten(formula, &|term| {
            let Term::Product(factors) = term else { return None };
            let (mut joined, mut at) = (Vec::new(), 0);
            while let Some((join, factor)) = factors.get(at) {
                let mut ends = (at + 2..=factors.len().min(at + LETTERS)).rev();
                let long = ends.find_map(|end| Some((end, Term::Symbol(spelled(&factors[at..end])?.into()))));
                let (end, factor) = long.unwrap_or_else(|| (at + 1, self.with_long_symbols(factor)));
                joined.push((*join, factor));
                at = end;
            }
            Some(if joined.len() == 1 { joined.remove(0).1 } else { Term::Product(joined) })
        })
    }

    /// A table of one row only sets an equation beside its number.
    pub fn is_in_table(&self, span: Span) -> bool {
        let tables = &self.scan.document.tables;
        let next = tables.partition_point(|table| table.span.end <= span.start);
        tables.get(next).is_some_and(|table| table.span.start <= span.start && table.rows.len() > 1)
    }

    /// Whether a range of the text has one of some words.
    pub fn mentions(&self, range: Range<u32>, words: &[&str]) -> bool {
        let text = self.scan.source().text.get(range.start as usize..range.end as usize).unwrap_or_default();
        words.iter().any(|word| text.contains(word))
    }

    /// The value that a table gives a symbol: in its column of estimates, or as the only number of its row.
    pub fn estimate(&self, symbol: &str) -> Option<Number> {
        let [own, earlier] = [self.span.start..self.span.end, 0..self.span.start]
            .map(|range| within(&self.outline.grids, range, |grid| grid.span));
        own.iter().chain(earlier.iter().rev()).find_map(|grid| {
            let row =
                grid.rows.iter().position(|row| row.caption.symbol.as_deref().map(loosely) == Some(loosely(symbol)))?;
            let is_estimate =
                |role: Option<Role>| role == Some(Role::Estimate) || role.is_none() && grid.columns.len() == 2;
            let (cell, column) = grid.cells[row]
                .iter()
                .zip(&grid.columns)
                .find(|own| own.0.is_some() && is_estimate(own.1.caption.role))?;
            let headed = column.caption.measure.as_ref().or(grid.rows[row].caption.measure.as_ref());
            cell.clone().map(|number| Number { measure: number.measure.as_ref().or(headed).cloned(), ..number })
        })
    }

    /// The figures of a role in a range of the text.
    pub fn figures(
        &self,
        role: Role,
        range: Range<u32>,
    ) -> impl DoubleEndedIterator<Item = (&'a Quantity, &'a Number)> + use<'a> {
        let quantities = within(self.quantities, range, |quantity| quantity.span).iter();
        quantities
            .filter(move |quantity| quantity.role == Some(role))
            .filter_map(|quantity| Some((quantity, quantity.value.as_ref()?)))
    }

    /// The value that a symbol has at a place: the last one before it, or else the first after it.
    pub fn value_of(&self, symbol: &str, at: u32) -> Option<&'a Number> {
        let values = || {
            self.quantities
                .iter()
                .filter(|quantity| quantity.symbol.as_deref() == Some(symbol))
                .filter_map(|quantity| quantity.value.as_ref())
        };
        values().rfind(|number| number.span.start < at).or_else(|| values().next())
    }

    /// The same, or else a working in numbers that the text has given for it, as in `k = √3`.
    pub fn term_of(&self, symbol: &str, at: u32) -> Option<Term> {
        let is_its = |equation: &&Equation| {
            &*equation.symbol == symbol && equation.span.start < at && !equation.formula.has_symbol()
        };
        let (value, equation) = (self.value_of(symbol, at), self.equations.iter().rfind(is_its));
        let is_later =
            |equation: &&Equation| value.is_none_or(|value| !(equation.span.start..at).contains(&value.span.start));
        equation.filter(is_later).map(|equation| equation.formula.clone()).or(value.cloned().map(Term::Number))
    }

    /// The numbers that may be values of quantities: those before a place, the nearest first, and then those after it.
    pub fn values(&self, at: u32) -> Vec<&'a Number> {
        let is_value = |number: &&Number| {
            let range = || number.span.start..number.span.end;
            let mut named = within(self.quantities, range(), |quantity| quantity.span).iter();
            named.all(|quantity| matches!(quantity.role, None | Some(Role::Mean | Role::Estimate)))
                && within(self.limits, range(), |limit| limit.value.span).is_empty()
                && number.value.digits != 0
        };
        let [before, after] =
            [self.span.start..at, at..self.span.end].map(|range| within(&self.outline.numbers, range, |own| own.span));
        before.iter().rev().chain(after).filter(is_value).collect()
    }

    pub fn number_at(&self, place: Span) -> Option<&'a Number> {
        within(&self.outline.numbers, place.start..place.end, |number| number.span).first()
    }

    /// From the heading before a place to the one after it.
    pub fn clause_round(&self, place: Span) -> Range<u32> {
        let next = self.headings.partition_point(|heading| heading.span.start <= place.start);
        let start = next.checked_sub(1).map_or(self.span.start, |own| self.headings[own].span.start);
        start..self.headings.get(next).map_or(self.span.end, |heading| heading.span.start)
    }

    /// Where the figure stands that scan has found a number to be a copy of, rightly or wrongly made.
    pub fn original(&self, number: &Number) -> Option<Span> {
        self.outline.check_of(number).filter(|check| check.basis == Basis::Copy).map(|check| check.grounds)
    }

    /// The entry of a legend for a symbol.
    pub fn legend(&self, symbol: &str) -> Option<&'a Quantity> {
        self.quantities.iter().find(|quantity| quantity.value.is_none() && quantity.symbol.as_deref() == Some(symbol))
    }

    pub fn is_checked(&self, number: &Number) -> bool {
        self.outline.check_of(number).is_some()
    }

    pub fn is_wrong(&self, number: &Number) -> bool {
        self.outline.check_of(number).is_some_and(|figure| figure.verdict == Verdict::Error)
    }

    /// What a figure is, or what it should have been if it is an error.
    pub fn meant(&self, number: &Number) -> f64 {
        let error = self.outline.check_of(number).filter(|_| self.is_wrong(number));
        error.map_or(number.value.value(), |figure| figure.recomputed)
    }

    pub fn speaks_of_second_order(&self) -> bool {
        self.mentions(self.span.start..self.span.end, &["econd-order", "econd order", "二阶", "高阶"])
    }

    pub fn place(&self, span: Span) -> String {
        self.scan.full_place(span).render(self.lang)
    }
}
