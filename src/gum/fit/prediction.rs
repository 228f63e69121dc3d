//! A fitted curve as a function of its inputs: y at a given x (JCGM 100 H.3.4, H.3.5), and the x that gives a y.

use super::Fit;
use crate::expr::{Graph, Id, Label, Op};

/// The steps into which the range of the data is cut to see where a curve rises and falls.
const STEPS: usize = 128;

/// Why a curve cannot be read backwards.
pub(in crate::gum) enum NoInverse {
    Level,
    /// It takes the value more than once within the range of the data.
    Ambiguous,
    OutOfReach,
}

impl Fit {
    fn own_name(&self, graph: &Graph, name: String) -> Label {
        let budget = if let Label::Quantity { budget, .. } = graph.label(self.key) { budget.clone() } else { None };
        Label::Quantity { budget, name: format!("{}.{name}", self.name) }
    }

    /// αⱼ or βⱼ, under its name.
    fn constant(&self, graph: &mut Graph, letter: char, step: usize, value: f64) -> Id {
        let label = self.own_name(graph, format!("{letter}{}", step + self.lowest()));
        let number = graph.number(value);
        graph.named(label, number)
    }

    fn past_origin(&self, graph: &mut Graph, x: Id) -> Id {
        self.origin.map_or(x, |origin| graph.sub(x, origin))
    }

    /// Each Pⱼ(x). From the second degree on they go by their names, which keeps the formulas short.
    fn polynomials(&self, graph: &mut Graph, x: Id) -> Vec<Id> {
        let mut values = vec![if self.fixed.is_some() { self.past_origin(graph, x) } else { graph.number(1.0) }];
        for (j, &(alpha, beta)) in self.solution.polynomials.steps.iter().enumerate() {
            let alpha = self.constant(graph, 'α', j, alpha);
            let run = graph.sub(x, alpha);
            let mut next = graph.mul(run, values[j]);
            if j > 0 {
                let beta = self.constant(graph, 'β', j, beta);
                let before = graph.mul(beta, values[j - 1]);
                next = graph.sub(next, before);
            }
            let degree = self.lowest() + j + 1;
            values.push(if degree > 1 {
                graph.named(Label::Call(format!("P{degree}_{}", self.name), vec![x]), next)
            } else {
                next
            });
        }
        values
    }

    pub(in crate::gum) fn predict(&self, graph: &mut Graph, x: Id) -> Id {
        if self.has_plain_inputs(graph) {
            let [intercept, slope] = [0, 1].map(|k| self.coefficients[k].value.node);
            let run = self.past_origin(graph, x);
            let rise = graph.mul(slope, run);
            return graph.add(intercept, rise);
        }
        let polynomials = self.polynomials(graph, x);
        let terms = self.inputs.iter().zip(polynomials).map(|(&b, polynomial)| graph.mul(b, polynomial));
        let terms: Vec<Id> = self.fixed.into_iter().chain(terms).collect();
        graph.fold(Op::Sum, &terms)
    }

    pub(in crate::gum) fn invert(&self, graph: &mut Graph, y: Id) -> Result<Id, NoInverse> {
        if self.degree() > 1 {
            return self.root(graph, y);
        }
        let slope = self.inputs[self.inputs.len() - 1];
        if graph.value(slope) == 0.0 {
            return Err(NoInverse::Level);
        }
        let rise = graph.sub(y, self.fixed.unwrap_or(self.inputs[0]));
        let run = graph.div(rise, slope);
        let start = match self.solution.polynomials.steps.first() {
            Some(&(centre, _)) if !self.has_plain_inputs(graph) => Some(self.constant(graph, 'α', 0, centre)),
            _ => self.origin,
        };
        Ok(start.map_or(run, |start| graph.add(start, run)))
    }

    fn root(&self, graph: &mut Graph, y: Id) -> Result<Id, NoInverse> {
        let [low, high] = self.branch(graph, graph.value(y))?.map(|bound| graph.number(bound));
        let symbol = graph.symbol(Label::Call(format!("{}.inverse", self.name), vec![y]));
        let unknown = graph.push(Op::Unknown(symbol), &[]);
        let fitted = self.predict(graph, unknown);
        let residual = graph.sub(fitted, y);
        let root = graph.push(Op::Root(symbol), &[residual, unknown, low, high]);
        if graph.value(root).is_finite() { Ok(root) } else { Err(NoInverse::OutOfReach) }
    }

    /// The ends of the stretch on which the curve only rises or only falls, and takes the value `y`. It overlaps the
    /// range of the data, and reaches beyond that by no more than its width.
    fn branch(&self, graph: &Graph, y: f64) -> Result<[f64; 2], NoInverse> {
        let [x, _] = self.values(graph);
        let (least, greatest) = (x.iter().copied().fold(x[0], f64::min), x.iter().copied().fold(x[0], f64::max));
        let place = |step: usize| least + (greatest - least) * (step as f64 / STEPS as f64 - 1.0);
        let excess: Vec<f64> = (0..=3 * STEPS).map(|step| self.value_at(graph, place(step)) - y).collect();
        let is_turn = |&i: &usize| (excess[i] > excess[i - 1]) != (excess[i + 1] > excess[i]);
        let turns: Vec<usize> = [0].into_iter().chain((1..3 * STEPS).filter(is_turn)).chain([3 * STEPS]).collect();
        let stretches = turns.windows(2).map(|ends| [ends[0], ends[1]]).filter(|[a, b]| *a < 2 * STEPS && *b > STEPS);
        let crosses = |ends: &[usize; 2]| excess[ends[0]].signum() * excess[ends[1]] <= 0.0 || excess[ends[0]] == 0.0;
        let mut found: Vec<[usize; 2]> = stretches.filter(crosses).collect();
        let crosses_within_data = |ends: &[usize; 2]| crosses(&ends.map(|end| end.clamp(STEPS, 2 * STEPS)));
        if found.iter().any(crosses_within_data) {
            found.retain(crosses_within_data);
        }
        match found[..] {
            [only] => Ok(only.map(place)),
            [] => Err(NoInverse::OutOfReach),
            _ => Err(NoInverse::Ambiguous),
        }
    }

    /// The coefficient aₖ, counted from the lowest that is fitted, in terms of the inputs bⱼ.
    pub(in crate::gum) fn by_inputs(&self, graph: &mut Graph, coefficient: usize) -> Id {
        let rows = self.solution.polynomials.by_powers(self.origin_value(graph));
        let terms = rows.iter().zip(&self.inputs).skip(coefficient).map(|(row, &b)| graph.scale(row[coefficient], b));
        let terms: Vec<Id> = terms.collect();
        graph.fold(Op::Sum, &terms)
    }

    /// The sensitivity to a coefficient aₖ while the others are held, from those to the inputs bⱼ.
    pub(in crate::gum) fn sensitivity(&self, graph: &mut Graph, power: usize, to_inputs: &[Id]) -> Id {
        let row = self.solution.polynomials.of_power(self.origin_value(graph), power - self.lowest());
        let terms: Vec<Id> = row.iter().zip(to_inputs).map(|(&factor, &c)| graph.scale(factor, c)).collect();
        graph.fold(Op::Total, &terms)
    }
}
