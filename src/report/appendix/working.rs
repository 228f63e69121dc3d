//! Arithmetic with the numbers put in. One tree gives both what is printed and what a calculator makes of it.

use std::ops::{Div, Mul};

use super::{Figure, Sheet};
use crate::typeset::Math;

#[derive(Clone, Debug)]
pub enum Working {
    Figure(Figure),
    Sum(Vec<Working>),
    Difference(Box<[Working; 2]>),
    Product(Box<[Working; 2]>),
    Quotient(Box<[Working; 2]>),
    Root(Box<Working>),
    Power(Box<Working>, u8),
}

impl Working {
    pub fn whole(number: usize) -> Self {
        Figure::exact(crate::quantity::Decimal { digits: number as i128, exponent: 0 }).into()
    }

    pub fn squares(figures: impl IntoIterator<Item = Figure>) -> Vec<Self> {
        figures.into_iter().map(|figure| Self::from(figure).pow(2)).collect()
    }

    pub fn minus(self, other: impl Into<Self>) -> Self {
        Self::Difference([self, other.into()].into())
    }

    pub fn root(self) -> Self {
        Self::Root(self.into())
    }

    pub fn pow(self, exponent: u8) -> Self {
        Self::Power(self.into(), exponent)
    }

    fn operands(&self) -> &[Self] {
        match self {
            Self::Figure(_) => &[],
            Self::Sum(terms) => terms,
            Self::Difference(pair) | Self::Product(pair) | Self::Quotient(pair) => &**pair,
            Self::Root(inner) | Self::Power(inner, _) => std::slice::from_ref(inner),
        }
    }

    pub fn figures(&self) -> Vec<Figure> {
        if let Self::Figure(figure) = self {
            vec![*figure]
        } else {
            self.operands().iter().flat_map(Self::figures).collect()
        }
    }

    /// With `read` giving the number that stands for each figure.
    pub fn value(&self, read: &dyn Fn(Figure) -> f64) -> f64 {
        let operand = |i: usize| self.operands()[i].value(read);
        match self {
            Self::Figure(figure) => read(*figure),
            Self::Sum(terms) => terms.iter().map(|term| term.value(read)).sum(),
            Self::Difference(_) => operand(0) - operand(1),
            Self::Product(_) => operand(0) * operand(1),
            Self::Quotient(_) => operand(0) / operand(1),
            Self::Root(_) => operand(0).sqrt(),
            Self::Power(_, exponent) => libm::pow(operand(0), (*exponent).into()),
        }
    }

    pub fn math(&self, sheet: &Sheet) -> Math {
        let operand = |i: usize| self.operands()[i].math(sheet);
        let enclosed = |i: usize| match &self.operands()[i] {
            Self::Sum(_) | Self::Difference(_) => operand(i).bracketed(),
            Self::Figure(figure) if figure.value < 0.0 => operand(i).bracketed(),
            _ => operand(i),
        };
        match self {
            Self::Figure(figure) => sheet.show(*figure),
            Self::Sum(terms) => terms.iter().fold(Math::EMPTY, |sum, term| match term {
                _ if sum.is_empty() => term.math(sheet),
                Self::Figure(figure) if figure.value < 0.0 => sum.then('−', sheet.show(figure.size())),
                _ => sum.then('+', term.math(sheet)),
            }),
            Self::Difference(_) => operand(0).then('−', enclosed(1)),
            Self::Product(_) => enclosed(0).then('×', enclosed(1)),
            Self::Quotient(_) => operand(0).over(operand(1)),
            Self::Root(_) => operand(0).root(),
            Self::Power(_, exponent) => operand(0).pow(Math::integer((*exponent).into())),
        }
    }
}

impl From<Figure> for Working {
    fn from(figure: Figure) -> Self {
        Self::Figure(figure)
    }
}

impl<T: Into<Working>> Mul<T> for Working {
    type Output = Self;

    fn mul(self, other: T) -> Self {
        Self::Product([self, other.into()].into())
    }
}

impl<T: Into<Working>> Div<T> for Working {
    type Output = Self;

    fn div(self, other: T) -> Self {
        Self::Quotient([self, other.into()].into())
    }
}
