//! A series of readings.

use std::rc::Rc;

use super::given::Given;
use crate::audit::{Direction, rounded_from};
use crate::base::Span;
use crate::expr::{Graph, Interval};
use crate::scan::notation::{Measure, Number};

#[derive(Clone, Debug)]
pub struct Series {
    pub span: Span,
    pub numbers: Rc<[Number]>,
    pub count: usize,
    pub mean: f64,
    pub deviation: f64,
    pub spread: f64,
    /// Of the last digit.
    pub step: f64,
    pub measure: Option<Box<Measure>>,
    /// These are repeated readings of one thing, and all of them.
    pub is_sure: bool,
    /// The symbol that a table gives them.
    pub name: Option<String>,
}

impl Series {
    /// `None` for what cannot be readings, such as 1, 2, 3 or the points of a scale.
    pub fn new(numbers: &[&Number]) -> Option<Self> {
        let (first, last) = (numbers.first()?, numbers.last()?);
        let values: Vec<f64> = numbers.iter().map(|number| number.value.value()).collect();
        let mut graph = Graph::default();
        let items: Vec<_> = values.iter().map(|value| graph.number(*value)).collect();
        let nodes = [graph.mean(&items), graph.standard_deviation(&items), graph.range(&items)];
        let [mean, deviation, spread] = nodes.map(|node| graph.value(node));
        let is_close = spread <= 0.5 * mean.abs();
        let is_count = values.windows(2).all(|pair| pair[1] - pair[0] == 1.0);
        let is_alike = numbers.iter().all(|number| number.measure == first.measure);
        let has_same_digits = numbers.iter().all(|number| number.value.exponent == first.value.exponent);
        let is_scale = !is_close && values.is_sorted();
        (numbers.len() > 2 && deviation.is_finite() && !is_count && is_alike).then(|| Self {
            span: first.span.to(last.span),
            numbers: numbers.iter().copied().cloned().collect(),
            count: numbers.len(),
            mean,
            deviation,
            spread,
            step: numbers.iter().map(|number| number.value.step()).fold(f64::INFINITY, f64::min),
            measure: first.measure.clone(),
            name: None,
            is_sure: !is_scale && (is_close || has_same_digits) && numbers.iter().all(|number| number.other.is_none()),
        })
    }

    pub fn unsure(self) -> Self {
        Self { is_sure: false, ..self }
    }

    /// Whether they lie as close together as repeated readings do.
    pub fn is_close(&self) -> bool {
        self.spread <= 0.5 * self.mean.abs()
    }

    pub fn given_mean(&self) -> Given {
        Given::exact(self.mean, self.measure.clone(), self.span)
    }

    /// The s that an author may have gone on with, without printing it.
    pub fn given_deviation(&self) -> Given {
        let range = rounded_from(2, Interval::point(self.deviation), Direction::Up);
        Given { range, known: Some(range), ..Given::exact(self.deviation, self.measure.clone(), self.span) }
    }

    pub fn given_freedom(&self) -> Given {
        Given::exact(self.count as f64 - 1.0, None, self.span)
    }

    /// Whether a number could be meant for the mean.
    pub fn is_near(&self, printed: f64) -> bool {
        (printed - self.mean).abs() <= (2.0 * self.spread).max(0.1 * self.mean.abs()).max(2.0 * self.step)
    }
}
