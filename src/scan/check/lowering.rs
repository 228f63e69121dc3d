//! Writes one reading of a working into an expression graph, with each rounded number as a range.

use std::f64::consts::PI;

use super::given::Given;
use super::value::{Traits, Units, Value, Working};
use crate::audit::{Direction, Printed};
use crate::base::Span;
use crate::expr::{Function, Graph, Id, Interval, Label, Op};
use crate::quantity::{Decimal, Dimension, Unit};
use crate::scan::notation::{Join, Measure, MeasureKind, Number, Operation, Term};

/// A node and its dimension.
type Node = (Id, Option<Dimension>);

/// A choice that holds for the whole working.
#[derive(Clone, Copy)]
enum Habit {
    /// Bare angles are in degrees.
    Degrees,
    /// A Celsius temperature stands for its kelvins.
    Kelvins,
    SquaredOperands,
    /// Commas and points are read against the document's usage.
    OtherMarks,
}

pub struct Lowering<'a> {
    working: Working<'a>,
    units: Units,
    graph: Graph,
    leaves: Vec<(Id, Interval)>,
    /// For each doubtful place so far: which of how many readings is taken.
    pub choices: Vec<(u8, u8)>,
    chosen: usize,
    /// By [`Habit`], once it has come up.
    habits: [Option<bool>; 4],
    traits: Traits,
    /// Whole numbers are exact here.
    is_exact: bool,
    has_unit: bool,
    in_root: bool,
    in_symbol: bool,
    units_met: usize,
}

impl<'a> Lowering<'a> {
    pub fn new(working: Working<'a>, units: Units, choices: Vec<(u8, u8)>) -> Self {
        let (graph, leaves, habits, traits) = Default::default();
        let (is_exact, has_unit, in_root, in_symbol, units_met) = Default::default();
        Self {
            working,
            units,
            graph,
            leaves,
            choices,
            chosen: 0,
            habits,
            traits,
            is_exact,
            has_unit,
            in_root,
            in_symbol,
            units_met,
        }
    }

    pub fn value(&mut self, term: &Term) -> Value {
        let (root, dimension) = self.term(term);
        self.leaves.sort_by_key(|leaf| leaf.0);
        let find = |id: Id| self.leaves.binary_search_by_key(&id, |leaf| leaf.0).ok();
        let tape = self.graph.tape(&[root], |id| find(id).is_some());
        let ranges: Vec<Interval> = tape.leaf_origins().filter_map(find).map(|at| self.leaves[at].1).collect();
        let traits = Traits { dimension, ..std::mem::take(&mut self.traits) };
        Value { point: self.graph.value(root), range: tape.bounds(&ranges), traits }
    }

    fn choose(&mut self, of: u8) -> u8 {
        if self.chosen == self.choices.len() {
            self.choices.push((0, of));
        }
        self.chosen += 1;
        self.choices[self.chosen - 1].0
    }

    fn habit(&mut self, habit: Habit) -> bool {
        let which = habit as usize;
        let habit = self.habits[which].unwrap_or_else(|| self.choose(2) == 1);
        *self.habits[which].insert(habit)
    }

    fn leaf(&mut self, value: f64, range: Interval, span: Span) -> Id {
        let number = self.graph.number(value);
        if range.width() == 0.0 {
            return number;
        }
        let leaf = self.graph.named(Label::Operand(span), number);
        self.leaves.push((leaf, range));
        leaf
    }

    fn term(&mut self, term: &Term) -> Node {
        match term {
            Term::Number(number) => self.number(number),
            Term::Symbol(name) => match self.working.symbols.iter().find(|symbol| symbol.0 == &**name) {
                Some((_, given)) => self.operand(given, given.measure.as_deref()),
                None => (self.graph.number(f64::NAN), None),
            },
            Term::Infinity => (self.graph.number(f64::INFINITY), Some(Dimension::NONE)),
            // Many take 3.14 for it.
            Term::Pi => {
                (self.leaf(PI, Interval::new(PI - 0.0016, PI + 0.0005), Span::default()), Some(Dimension::NONE))
            }
            Term::Negative(inner) => {
                let (id, dimension) = self.term(inner);
                (self.graph.neg(id), dimension)
            }
            Term::Sum(terms) => {
                let (mut with, mut without) = (false, false);
                let mut lower = |term| {
                    let (before, node) = (self.units_met, self.term(term));
                    *if self.units_met > before { &mut with } else { &mut without } = true;
                    node
                };
                let (ids, dimensions): (Vec<Id>, Vec<_>) = terms.iter().map(&mut lower).unzip();
                self.traits.is_mixed |= with && without;
                (
                    self.graph.fold(Op::Total, &ids),
                    dimensions[0].filter(|_| dimensions.iter().all(|d| *d == dimensions[0])),
                )
            }
            Term::Product(factors) => self.product(factors),
            Term::Fraction(pair) => {
                let mut measured = 0;
                let (above, below) = (self.factor(&pair[0], &mut measured), self.factor(&pair[1], &mut measured));
                self.join(above, below, true)
            }
            Term::Power(pair) => {
                let base = self.term(&pair[0]);
                let outer = std::mem::replace(&mut self.is_exact, true);
                let (exponent, _) = self.term(&pair[1]);
                self.is_exact = outer;
                let dimension = base.1.and_then(|dimension| dimension.pow(self.graph.value(exponent)));
                (self.graph.push(Op::Pow, &[base.0, exponent]), dimension)
            }
            Term::Apply(operation, inner) => self.apply(*operation, inner),
            Term::In(inner, measure) => {
                let outer = self.has_unit;
                self.has_unit |= measure.kind != MeasureKind::Ratio;
                let inner = self.term(inner);
                self.has_unit = outer;
                self.measured(inner, measure)
            }
        }
    }

    fn number(&mut self, number: &Number) -> Node {
        let value = number.other.filter(|_| self.habit(Habit::OtherMarks)).unwrap_or(number.value);
        let printed = Printed::new(value, &Unit::ONE);
        let is_whole = value.exponent == 0 && number.decades == 0;
        let is_exact = number.is_power || is_whole && (self.is_exact || printed.is_exact_in_working());
        let is_factor = value.trimmed().digits == 1 && printed.value != 1.0 && is_exact
            || [60.0, 180.0, 360.0, 3600.0].contains(&printed.value);
        self.traits.has_factor |= is_factor && number.measure.as_ref().is_none_or(|m| m.kind == MeasureKind::Ratio);
        self.traits.has_hundred |= number.whole() == Some(100);
        let is_new = |before: &[(i128, i32)]| before.binary_search(&(value.digits, value.exponent)).is_err();
        let mut range = match self.working.restates.is_some_and(is_new) && !number.is_power && !self.is_exact {
            true if is_exact => printed.range(),
            true => printed.origins(Direction::Either),
            false if is_exact => Interval::point(printed.value),
            false => printed.range(),
        };
        let recalled = self.working.memory.recall(number).filter(|_| !is_exact);
        range = recalled.map_or(range, |given| range.hull(given.range));
        let implied = recalled.and_then(|given| given.measure.as_deref());
        self.traits.recalls |= implied.is_some() && number.measure.is_none();
        let implied = implied.filter(|_| self.units == Units::Recalled);
        let known = self.working.memory.origin(number);
        let given = Given { range, known, ..Given::exact(printed.value, None, number.span) };
        self.operand(&given, number.measure.as_deref().or(implied))
    }

    fn operand(&mut self, given: &Given, measure: Option<&Measure>) -> Node {
        let is_measured = given.range.width() > 0.0;
        self.traits.operands += usize::from(is_measured);
        self.traits.bare += usize::from(is_measured && measure.is_none() && !self.has_unit);
        self.traits.is_coarse |= given.is_coarse();
        self.traits.is_vague |= given.is_coarse() && given.known.is_none();
        let narrow = given.known.unwrap_or(Interval::point(given.value));
        let range = if self.working.is_narrow && given.is_coarse() { narrow } else { given.range };
        let mut id = self.leaf(given.value, range, given.span);
        let Some(measure) = measure else { return (id, Some(Dimension::NONE)) };
        if measure.unit.is_celsius() && self.units == Units::Converted && self.habit(Habit::Kelvins) {
            let ice_point = self.leaf(273.15, Interval::new(273.0, 273.16), Span::new(0, 1));
            id = self.graph.add(id, ice_point);
        }
        // Under a root, `0.3 mm²` may be short for `(0.3 mm)²`.
        if self.in_root && measure.text.ends_with("^2") && self.habit(Habit::SquaredOperands) {
            id = self.graph.powf(id, 2.0);
        }
        self.measured((id, Some(Dimension::NONE)), measure)
    }

    fn measured(&mut self, (id, dimension): Node, measure: &Measure) -> Node {
        // The s of `2s` may be the one that the text has just given.
        if let Some(given) =
            self.working.memory.latest(&measure.text).filter(|_| measure.may_be_symbol && !self.in_symbol)
            && self.choose(2) == 1
        {
            self.in_symbol = true;
            let value = self.operand(given, given.measure.as_deref());
            self.in_symbol = false;
            return self.join((id, dimension), value, false);
        }
        self.units_met += usize::from(measure.kind != MeasureKind::Ratio);
        if self.traits.measures.len() < 6 && !self.traits.measures.contains(measure) {
            self.traits.measures.push(measure.clone());
        }
        (self.graph.scale(self.units.size(Some(measure)), id), dimension.map(|d| d * measure.unit.dimension))
    }

    /// Counts in `measured` the factors that are not exact.
    fn factor(&mut self, term: &Term, measured: &mut usize) -> Node {
        let before = self.traits.operands;
        let node = self.term(term);
        *measured += usize::from(self.traits.operands > before);
        self.traits.multiplies |= *measured > 1;
        node
    }

    fn join(&mut self, left: Node, right: Node, divides: bool) -> Node {
        let dimension = left.1.zip(right.1).map(|(a, b)| if divides { a / b } else { a * b });
        (if divides { self.graph.div(left.0, right.0) } else { self.graph.mul(left.0, right.0) }, dimension)
    }

    /// In `a/2π` the slash most likely takes both factors, and in `a/2×3` only the first; either may be meant.
    fn product(&mut self, factors: &[(Join, Term)]) -> Node {
        let mut measured = 0;
        let mut product = self.factor(&factors[0].1, &mut measured);
        let mut divides = false;
        for (join, factor) in &factors[1..] {
            let is_percentage = matches!(factor, Term::Number(number) if number.value.value() == 100.0);
            divides = match join {
                Join::Slash => true,
                Join::Beside => divides && self.choose(2) == 0,
                Join::Times => divides && !is_percentage && self.choose(2) == 1,
            };
            let mut node = self.factor(factor, &mut measured);
            // So too `a / 8.4·10³` is a/8400 or (a/8.4)·10³.
            if let Term::Number(number) = factor
                && divides
                && number.decades != 0
                && !number.is_power
                && self.choose(2) == 1
            {
                node.0 = self.graph.scale(Decimal { digits: 1, exponent: -2 * number.decades }.value(), node.0);
            }
            product = self.join(product, node, divides);
        }
        product
    }

    fn apply(&mut self, operation: Operation, inner: &Term) -> Node {
        if let (Operation::Root, Some(whole), Term::Number(number)) = (operation, inner.whole(), inner)
            && self.working.restates.is_none_or(|before| before.binary_search(&(whole.into(), 0)).is_ok())
        {
            // Many take 1.73 for √3.
            let root = f64::from(whole).sqrt();
            let rounded = [3, 4].map(|digits| Decimal::to_digits(root, digits, Default::default()).value());
            let range = Interval::new(rounded[0], rounded[1]).including(root);
            return (self.leaf(root, range, number.span), Some(Dimension::NONE));
        }
        let (outer, units) = (self.in_root, self.units);
        self.in_root |= operation == Operation::Root;
        let takes_angle =
            matches!(operation, Operation::Cot | Operation::Call(Function::Sin | Function::Cos | Function::Tan));
        let mut has_angle = false;
        if takes_angle {
            inner.walk(&mut |term| has_angle |= self.measure_of(term).is_some_and(|m| m.kind == MeasureKind::Angle));
            self.units = if has_angle { Units::Converted } else { units };
        }
        let (mut id, dimension) = self.term(inner);
        (self.in_root, self.units) = (outer, units);
        if takes_angle && !has_angle && self.habit(Habit::Degrees) {
            id = self.graph.scale(PI / 180.0, id);
        }
        let plain = Some(Dimension::NONE);
        match operation {
            Operation::Root => (self.graph.call(Function::Sqrt, id), dimension.and_then(|d| d.pow(0.5))),
            Operation::Call(Function::Abs) => (self.graph.call(Function::Abs, id), dimension),
            Operation::Call(function) => {
                let is_inverse = matches!(function, Function::Asin | Function::Acos | Function::Atan);
                self.traits.gives_angle |= is_inverse;
                let (angle, in_degrees) = (self.graph.call(function, id), is_inverse && self.habit(Habit::Degrees));
                (self.graph.scale(if in_degrees { 180.0 / PI } else { 1.0 }, angle), plain)
            }
            Operation::Cot => {
                let tangent = self.graph.call(Function::Tan, id);
                (self.graph.powf(tangent, -1.0), plain)
            }
            Operation::Log(base) => {
                let base =
                    base.map_or_else(|| [10.0, std::f64::consts::E, 2.0][usize::from(self.choose(3))], f64::from);
                let natural = self.graph.call(Function::Ln, id);
                (self.graph.div_by(natural, libm::log(base)), plain)
            }
        }
    }

    fn measure_of<'t>(&self, term: &'t Term) -> Option<&'t Measure>
    where
        'a: 't,
    {
        match term {
            Term::Number(number) => number.measure.as_deref(),
            Term::In(_, measure) => Some(measure),
            Term::Symbol(name) => self.working.symbols.iter().find(|symbol| symbol.0 == &**name)?.1.measure.as_deref(),
            _ => None,
        }
    }
}
