//! The share of the outline that belongs to one evaluation.

use std::ops::Range;

use crate::audit::Verdict;
use crate::base::{Lang, Span};
use crate::scan::Scan;
use crate::scan::outline::{BudgetTable, Equation, Heading, Limit, Number, Outline, Quantity, Readings, Role, Term};

/// Quantities and equations of one evaluation that are looked at. A real one has a few hundred.
const MOST: usize = 2000;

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
}

/// The items of a sorted list that start in a range of the text.
pub fn within<T>(items: &[T], range: Range<u32>, span: impl Fn(&T) -> Span) -> &[T] {
    let [start, end] = [range.start, range.end].map(|at| items.partition_point(|item| span(item).start < at));
    &items[start..end.clamp(start, start + MOST)]
}

impl<'a> Part<'a> {
    pub fn new(scan: &'a Scan, outline: &'a Outline, span: Span, lang: Lang) -> Self {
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
        }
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

    /// The entry of a legend for a symbol.
    pub fn legend(&self, symbol: &str) -> Option<&'a Quantity> {
        self.quantities.iter().find(|quantity| quantity.value.is_none() && quantity.symbol.as_deref() == Some(symbol))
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
        let text = self.scan.source().slice(self.span);
        ["econd-order", "econd order", "二阶", "高阶"].iter().any(|word| text.contains(word))
    }

    pub fn place(&self, span: Span) -> String {
        self.scan.full_place(span).render(self.lang)
    }
}
