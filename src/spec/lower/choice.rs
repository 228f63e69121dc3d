//! `if` and `round`: the functions whose value jumps.

use super::{Context, Operand, Scope, terms};
use crate::base::{Diagnostic, Fallible, Message, Span};
use crate::expr::{Function, Graph, Id, Op};
use crate::quantity::{Decimal, Mode, Unit};
use crate::syntax::{Expr, Kind};

/// Added to a smaller number and taken away again, it leaves the nearest whole one: 1.5 × 2⁵².
const WHOLE_NUMBERS_ONLY: f64 = 6_755_399_441_055_744.0;

/// Whether a relation holds when its left side is below, equal to and above its right.
fn truth(relation: char) -> [bool; 3] {
    ["<≤≠", "≤=≥", "≠≥>"].map(|relations| relations.contains(relation))
}

/// 1 where the relation holds, otherwise 0. With s the sign of a − b, it is the parabola through the three cases.
fn indicator(graph: &mut Graph, relation: char, a: Id, b: Id) -> Id {
    let [below, equal, above] = truth(relation).map(f64::from);
    if graph.are_fixed(&[a, b]) {
        return graph.number([below, equal, above][(graph.compare(a, b) as i8 + 1) as usize]);
    }
    let difference = graph.sub(a, b);
    let sign = graph.call(Function::Sign, difference);
    let square = graph.mul(sign, sign);
    let terms = [
        graph.number(equal),
        graph.scale((above - below) / 2.0, sign),
        graph.scale((above + below) / 2.0 - equal, square),
    ];
    graph.push(Op::Sum, &terms)
}

impl Context {
    /// Under a condition that is known, the other branch is not worked out, so it may lie outside a table.
    /// One that depends on an input stays in the graph, so that each trial of a simulation takes its own branch.
    pub(super) fn choice(
        &mut self,
        [condition, yes, no]: [&Expr; 3],
        span: Span,
        scope: &mut dyn Scope,
    ) -> Fallible<Operand> {
        let holds = self.condition(condition, scope)?;
        if let Operand::One(known) = &holds
            && self.graph.are_fixed(&[known.node])
        {
            return self.lower(if self.graph.value(known.node) == 1.0 { yes } else { no }, scope);
        }
        let mut operands = self.alike([yes, no].into_iter(), "choice-branches", scope)?;
        let unit = self.unit_of_items(&terms([yes, no], &operands))?;
        operands.push(holds);
        self.each(&operands, unit, span, |graph, x| {
            let one = graph.number(1.0);
            let fails = graph.sub(one, x[2]);
            let (first, second) = (graph.mul(x[2], x[0]), graph.mul(fails, x[1]));
            graph.add(first, second)
        })
    }

    /// 1 or 0, for each item if lists are compared.
    fn condition(&mut self, condition: &Expr, scope: &mut dyn Scope) -> Fallible<Operand> {
        let (relations, sides) = match &condition.kind {
            Kind::Call(name, sides) if name.is_comparison() => (&name.text, sides.iter().map(|side| &side.value)),
            _ => {
                let error = Diagnostic::error("argument", Message::new("choice-condition")).at(condition.span);
                return Err(error.help(Message::new("choice-condition-help")));
            }
        };
        let operands = self.alike(sides.clone(), "compared-differ", scope)?;
        self.unit_of_items(&terms(sides, &operands))?;
        self.each(&operands, Unit::ONE, condition.span, |graph, sides| {
            let one = graph.number(1.0);
            relations.chars().zip(sides.windows(2)).fold(one, |all, (relation, pair)| {
                let holds = indicator(graph, relation, pair[0], pair[1]);
                graph.mul(all, holds)
            })
        })
    }

    pub(super) fn round(&mut self, x: &Expr, step: &Expr, span: Span, scope: &mut dyn Scope) -> Fallible<Operand> {
        let operands = self.alike([x, step].into_iter(), "round-differ", scope)?;
        let say = |id, help| Diagnostic::error("domain", Message::new(id)).help(Message::new(help));
        if operands.iter().flat_map(Operand::nodes).any(|&node| self.graph.node(node).varies) {
            return Err(say("round-input", "round-input-help").at(span));
        } else if operands[1].nodes().iter().any(|&node| self.graph.value(node) <= 0.0) {
            return Err(say("round-step", "round-step-help").at(step.span));
        }
        let unit = operands[0].unit().clone();
        self.each(&operands, unit, span, |graph, x| {
            let steps = graph.push(Op::Div, x);
            let whole = nearest_whole(graph, steps);
            graph.mul(whole, x[1])
        })
    }
}

/// A tie goes to the even number, also where binary arithmetic has moved it a little.
fn nearest_whole(graph: &mut Graph, number: Id) -> Id {
    if !graph.are_fixed(&[number]) {
        let shift = graph.number(WHOLE_NUMBERS_ONLY);
        let shifted = graph.add(number, shift);
        return graph.sub(shifted, shift);
    }
    let value = graph.value(number);
    let tie = value.floor() + 0.5;
    let exact = if (value - tie).abs() <= graph.noise(number).min(0.01) { tie } else { value };
    graph.number(Decimal::to_place(exact, 0, Mode::HalfEven).value())
}
