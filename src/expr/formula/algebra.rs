//! Sums of products of powers, with like terms collected.

use crate::expr::Id;

/// Multiplying out stops at this many terms.
const TERMS: usize = 32;

/// In the order in which factors are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Factor {
    Constant(Id),
    Quantity(Id),
    /// A sum in brackets, by its index in the [`Algebra`].
    Bracket(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Term {
    pub coefficient: f64,
    /// Sorted, each with an exponent that is not zero.
    pub factors: Vec<(Factor, f64)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Sum(pub Vec<Term>);

impl Term {
    fn times(&self, other: &Self) -> Self {
        let mut factors = self.factors.clone();
        for &(factor, exponent) in &other.factors {
            match factors.binary_search_by_key(&factor, |power| power.0) {
                Ok(at) => factors[at].1 += exponent,
                Err(at) => factors.insert(at, (factor, exponent)),
            }
        }
        factors.retain(|power| power.1.abs() > 1e-12);
        Self { coefficient: self.coefficient * other.coefficient, factors }
    }

    fn raised(&self, exponent: f64) -> Self {
        let factors = self.factors.iter().map(|&(factor, own)| (factor, own * exponent)).collect();
        Self { coefficient: libm::pow(self.coefficient, exponent), factors }
    }

    fn exponent_of(&self, factor: Factor) -> f64 {
        self.factors.iter().find(|power| power.0 == factor).map_or(0.0, |power| power.1)
    }
}

impl Sum {
    pub fn constant(value: f64) -> Self {
        Self::collect(vec![Term { coefficient: value, factors: Vec::new() }])
    }

    pub fn of(factor: Factor) -> Self {
        Self(vec![Term { coefficient: 1.0, factors: vec![(factor, 1.0)] }])
    }

    pub fn collect(terms: Vec<Term>) -> Self {
        let mut kept: Vec<Term> = Vec::with_capacity(terms.len());
        for term in terms {
            match kept.iter_mut().find(|other| other.factors == term.factors) {
                Some(other) => {
                    let sum = other.coefficient + term.coefficient;
                    other.coefficient = if sum.abs() < 1e-14 * term.coefficient.abs() { 0.0 } else { sum };
                }
                None => kept.push(term),
            }
        }
        kept.retain(|term| term.coefficient != 0.0);
        Self(kept)
    }

    pub fn negated(mut self) -> Self {
        self.0.iter_mut().for_each(|term| term.coefficient = -term.coefficient);
        self
    }

    pub fn as_constant(&self) -> Option<f64> {
        match &self.0[..] {
            [] => Some(0.0),
            [term] if term.factors.is_empty() => Some(term.coefficient),
            _ => None,
        }
    }

    fn times(&self, other: &Self) -> Self {
        Self::collect(self.0.iter().flat_map(|a| other.0.iter().map(move |b| a.times(b))).collect())
    }
}

/// Keeps the sums that stand in brackets.
#[derive(Default)]
pub struct Algebra {
    brackets: Vec<Sum>,
}

impl Algebra {
    pub fn bracket(&self, index: usize) -> &Sum {
        &self.brackets[index]
    }

    fn enclose(&mut self, sum: Sum) -> Sum {
        let same = |other: &Sum| other.0.len() == sum.0.len() && sum.0.iter().all(|term| other.0.contains(term));
        let index = self.brackets.iter().position(same).unwrap_or_else(|| {
            self.brackets.push(sum);
            self.brackets.len() - 1
        });
        Sum::of(Factor::Bracket(index))
    }

    /// As a single term, with a leading minus taken out of the brackets.
    fn single(&mut self, sum: Sum) -> Sum {
        match sum.0.len() {
            0 | 1 => sum,
            _ if sum.0.iter().all(|term| term.coefficient < 0.0) => self.enclose(sum.negated()).negated(),
            _ => self.enclose(sum),
        }
    }

    pub fn product(&mut self, a: Sum, b: Sum) -> Sum {
        let is_sign = |sum: &Sum| sum.as_constant().is_some_and(|value| value.abs() == 1.0);
        if is_sign(&a) || is_sign(&b) {
            return a.times(&b);
        }
        self.single(a).times(&self.single(b))
    }

    pub fn power(&mut self, base: Sum, exponent: f64) -> Sum {
        let base = match &base.0[..] {
            _ if exponent == 0.0 => return Sum::constant(1.0),
            [_, ..] if exponent.fract() == 0.0 => self.single(base),
            // The root of x² is not x.
            [Term { coefficient: 1.0, factors }] if factors.len() == 1 && factors[0].1 % 2.0 != 0.0 => base,
            _ => self.enclose(base),
        };
        Sum(vec![base.0[0].raised(exponent)])
    }

    /// Without brackets above the line; `None` if that takes too many terms.
    pub fn multiply_out(&self, sum: &Sum) -> Option<Sum> {
        let mut terms = Vec::new();
        for term in &sum.0 {
            let mut product = Sum::constant(term.coefficient);
            for &(factor, exponent) in &term.factors {
                let (piece, count) = match factor {
                    Factor::Bracket(index) if [1.0, 2.0, 3.0].contains(&exponent) => {
                        (self.multiply_out(&self.brackets[index])?, exponent as usize)
                    }
                    _ => (Sum(vec![Term { coefficient: 1.0, factors: vec![(factor, exponent)] }]), 1),
                };
                for _ in 0..count {
                    product = Some(product.times(&piece)).filter(|product| product.0.len() <= TERMS)?;
                }
            }
            terms.extend(product.0);
        }
        Some(Sum::collect(terms)).filter(|sum| sum.0.len() <= TERMS)
    }

    /// Takes the least power of each factor out of the terms, which also puts them over a common denominator.
    /// With `tidy`, what remains is multiplied out, so that its terms may cancel.
    pub fn factor_out(&mut self, sum: Sum, tidy: bool) -> Sum {
        if sum.0.len() < 2 {
            return sum;
        }
        let mut factors: Vec<Factor> = sum.0.iter().flat_map(|term| &term.factors).map(|power| power.0).collect();
        factors.sort_unstable();
        factors.dedup();
        let least = |factor| sum.0.iter().map(|term| term.exponent_of(factor)).fold(f64::INFINITY, f64::min);
        let factors = factors.into_iter().map(|factor| (factor, least(factor))).filter(|power| power.1 != 0.0);
        let size = sum.0[0].coefficient.abs();
        let alike = sum.0.iter().all(|term| term.coefficient.abs() == size);
        let common = Term { coefficient: if alike { size } else { 1.0 }, factors: factors.collect() };
        let mut rest = sum.times(&Sum(vec![common.raised(-1.0)]));
        if let Some(expanded) = self.multiply_out(&rest).filter(|_| tidy) {
            rest = self.factor_out(expanded, false);
        }
        self.product(Sum(vec![common]), rest)
    }
}
