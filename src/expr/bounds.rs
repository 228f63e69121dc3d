//! The range of a formula over ranges of its operands.
//!
//! Plain interval arithmetic lets each occurrence of an operand vary on its own, which overstates the range of a formula
//! such as Welch–Satterthwaite's. Here the signs of the derivatives pin operands to the ends of their ranges, and
//! what remains is split (branch and bound). However early the search stops, the result holds the true range.

use super::tape::{Arithmetic, evaluate, value_of};
use super::{Graph, Id, Interval, Op, Tape};

/// Node evaluations spent on one end of a range, and boxes examined for it.
const EFFORT: usize = 300_000;
const BOXES: usize = 400;

impl Graph {
    /// The range of every node, if what each step gives may be widened before it is carried on, as rounding does.
    pub fn ranges_by_steps(&self, widen: impl Fn(Id, Interval) -> Interval) -> Vec<Interval> {
        let mut ranges: Vec<Interval> = Vec::with_capacity(self.nodes.len());
        let mut is_widened: Vec<bool> = Vec::with_capacity(self.nodes.len());
        for (index, node) in self.nodes.iter().enumerate() {
            let (id, exact) = (Id::from_index(index), Interval::point(self.values[index]));
            let inherits = node.args.iter().any(|arg| is_widened[arg.index()]);
            let has_range = inherits && !node.in_equation && exact.is_finite();
            let calculated = if has_range { value_of(id, &self.nodes, &mut ranges, &self.tables) } else { exact };
            let range = widen(id, if calculated.is_finite() { calculated } else { exact });
            is_widened.push(range.width() > 0.0 || inherits && node.in_equation);
            ranges.push(range);
        }
        ranges
    }
}

impl Tape {
    /// The value of the last node, if `change` may alter each value on the way. It is told the graph's node.
    pub fn value_by_steps<T: Arithmetic>(&self, leaves: &[T], change: impl Fn(Id, T) -> T) -> T {
        let mut leaves = leaves.iter().copied();
        let mut values = Vec::with_capacity(self.nodes.len());
        for (index, node) in self.nodes.iter().enumerate() {
            let leaf = matches!(node.op, Op::Input(_)).then(|| leaves.next()).flatten();
            let value = leaf.unwrap_or_else(|| value_of(Id::from_index(index), &self.nodes, &mut values, &self.tables));
            values.push(change(self.origin[index], value));
        }
        values[values.len() - 1]
    }

    /// A range that holds every value of the last node, for leaves anywhere in theirs.
    pub fn bounds(&self, leaves: &[Interval]) -> Interval {
        let plain = self.values(leaves);
        let whole = plain[plain.len() - 1];
        if !self.repeats_an_operand(&plain) {
            return whole;
        }
        // A formula whose value can jump is bounded in stages: the node that jumps becomes an operand.
        let mut graph = Graph::default();
        graph.tables.clone_from(&self.tables);
        let mut copies: Vec<Id> = Vec::with_capacity(self.nodes.len());
        let mut operands: Vec<(Id, Interval)> = Vec::new();
        for (node, &range) in self.nodes.iter().zip(&plain) {
            let args: Vec<Id> = node.args.iter().map(|arg| copies[arg.index()]).collect();
            let range = match node.op {
                _ if node.in_equation && node.op.jumps() => return whole,
                _ if node.in_equation => None,
                _ if range.width() == 0.0 => Some(range),
                Op::Input(_) => Some(range),
                op if op.jumps() => {
                    let ranges: Vec<Interval> = args.iter().map(|&arg| search(&mut graph, arg, &operands)).collect();
                    Some(Interval::of(op, &ranges, &self.tables))
                }
                _ => None,
            };
            copies.push(match range {
                None => graph.push(node.op, &args),
                Some(range) if range.width() == 0.0 => graph.number(range.lo),
                Some(range) => {
                    let distinct = graph.number(operands.len() as f64);
                    operands.push((graph.push(Op::Input(Default::default()), &[distinct]), range));
                    operands[operands.len() - 1].0
                }
            });
        }
        let found = search(&mut graph, copies[copies.len() - 1], &operands);
        Interval::new(found.lo.max(whole.lo), found.hi.min(whole.hi))
    }

    fn repeats_an_operand(&self, ranges: &[Interval]) -> bool {
        let mut used = vec![false; self.nodes.len()];
        let mut args = self.nodes.iter().flat_map(|node| &node.args);
        args.any(|arg| ranges[arg.index()].width() > 0.0 && std::mem::replace(&mut used[arg.index()], true))
    }
}

fn search(graph: &mut Graph, y: Id, operands: &[(Id, Interval)]) -> Interval {
    let gradient = graph.gradient(y);
    let zero = graph.number(0.0);
    let slopes = operands.iter().map(|(operand, _)| *gradient.get(operand).unwrap_or(&zero)).collect();
    let problem = Problem { graph, y, slopes };
    let start: Vec<Interval> = operands.iter().map(|operand| operand.1).collect();
    Interval::new(-problem.greatest(&start, -1.0), problem.greatest(&start, 1.0))
}

struct Problem<'a> {
    /// Its inputs are the operands, in order.
    graph: &'a Graph,
    y: Id,
    slopes: Vec<Id>,
}

/// Ranges for the operands, with what is known of the formula there.
struct Cell {
    ranges: Vec<Interval>,
    /// No value in the cell is greater.
    bound: f64,
    /// The value at the centre.
    attained: f64,
    /// The operand whose range costs the most.
    loosest: Option<usize>,
}

impl Problem<'_> {
    /// An upper bound of `sign × y`.
    fn greatest(&self, start: &[Interval], sign: f64) -> f64 {
        let mut cells = vec![self.examine(start.to_vec(), sign)];
        let mut attained = cells[0].attained;
        let tolerance = 1e-3 * (cells[0].bound - attained).min(1e-2 * attained.abs());
        for _ in 0..(EFFORT / (8 * self.graph.nodes.len())).min(BOXES / 2) {
            let Some(cell) = cells.pop_if(|cell| cell.loosest.is_some() && cell.bound - attained > tolerance) else {
                break;
            };
            let split = cell.loosest.unwrap_or_default();
            let range = cell.ranges[split];
            for end in [range.lo, range.hi] {
                let mut ranges = cell.ranges.clone();
                ranges[split] = Interval::new(end, range.middle());
                let half = self.examine(ranges, sign);
                attained = attained.max(half.attained);
                cells.insert(cells.partition_point(|other| other.bound < half.bound), half);
            }
        }
        cells[cells.len() - 1].bound
    }

    fn examine(&self, mut ranges: Vec<Interval>, sign: f64) -> Cell {
        let mut values = self.evaluate(&ranges);
        for _ in 0..3 {
            let mut pinned = false;
            for (range, slope) in ranges.iter_mut().zip(&self.slopes).filter(|(range, _)| range.width() > 0.0) {
                let slope = values[slope.index()].map(|x| sign * x);
                // An unbounded slope may hide a pole, across which the sign of the slope says nothing.
                if slope.is_finite() && (slope.lo >= 0.0 || slope.hi <= 0.0) {
                    *range = Interval::point(if slope.lo >= 0.0 { range.hi } else { range.lo });
                    pinned = true;
                }
            }
            if !pinned {
                break;
            }
            values = self.evaluate(&ranges);
        }
        let centre: Vec<Interval> = ranges.iter().map(|range| Interval::point(range.middle())).collect();
        let at_centre = self.evaluate(&centre)[self.y.index()].map(|x| sign * x);
        let costs = ranges.iter().zip(&self.slopes).enumerate().filter(|(_, (range, _))| range.width() > 0.0);
        let costs = costs.map(|(i, (range, slope))| (i, values[slope.index()].abs().hi * range.width() / 2.0));
        // The mean value theorem gives a second bound, which tightens faster as the cells shrink.
        let by_slopes = at_centre.hi + costs.clone().map(|cost| cost.1).sum::<f64>();
        let splittable = costs.filter(|cost| ranges[cost.0].is_finite());
        let loosest = splittable.max_by(|a, b| a.1.total_cmp(&b.1)).map(|cost| cost.0);
        let bound = values[self.y.index()].map(|x| sign * x).hi.min(by_slopes);
        Cell { ranges, bound, attained: at_centre.lo, loosest }
    }

    fn evaluate(&self, ranges: &[Interval]) -> Vec<Interval> {
        let mut ranges = ranges.iter();
        evaluate(&self.graph.nodes, &self.graph.tables, |_, node| match node.op {
            Op::Input(_) => ranges.next().copied(),
            _ => None,
        })
    }
}
