//! The size of a tolerance whose formula has a signed quantity in it.
//!
//! `0.1 % * V + 0.02 V` is the same at −10 V as at 10 V. What is subtracted stays as it is, and so does a quantity that
//! is merely added, as in `t + 273.15 K`. So does a sign that the author has written: `0.01 * (L - 20 mm)` falls below
//! zero with L.

use crate::expr::{Graph, Id, Op};
use crate::spec::{Context, Scope};
use crate::syntax::{Expr, Kind, Sign};

/// Levels of a tolerance that are looked into. The bound keeps a formula with shared parts from taking long.
const DEPTH: u32 = 6;

/// `node`, the value of `expr`, with each of its proportional terms taken by size.
pub fn by_size(context: &mut Context, scope: &mut dyn Scope, expr: &Expr, node: Id) -> Id {
    let mut signed = Vec::new();
    expr.walk(&mut |part| {
        let Kind::Product(factors) = &part.kind else { return };
        let written = factors.iter().map(|factor| &factor.1).filter(|factor| has_written_sign(factor));
        signed.extend(written.filter_map(|factor| context.value(factor, scope).ok()).map(|value| value.node));
    });
    rebuild(&mut context.graph, node, &signed, DEPTH).node
}

/// A difference, a negated factor or a logarithm.
fn has_written_sign(factor: &Expr) -> bool {
    match &factor.kind {
        Kind::Sum(terms) => terms.iter().any(|term| term.0 == Sign::Inverse),
        Kind::Call(name, _) => matches!(name.text.as_str(), "ln" | "log10"),
        kind => matches!(kind, Kind::Negative(_)),
    }
}

struct Part {
    node: Id,
    /// Whether the signs that are written make it negative.
    is_meant_negative: bool,
}

fn rebuild(graph: &mut Graph, id: Id, signed: &[Id], depth: u32) -> Part {
    let node = graph.node(id).clone();
    let is_signed = signed.contains(&id);
    if is_signed || depth == 0 || !matches!(node.op, Op::Named(_) | Op::Sum | Op::Mul | Op::Div) {
        return Part { node: id, is_meant_negative: is_signed && graph.value(id) < 0.0 };
    }
    let parts: Vec<Part> = node.args.iter().map(|&arg| rebuild(graph, arg, signed, depth - 1)).collect();
    let rebuilt = graph.push(node.op, &parts.iter().map(|part| part.node).collect::<Vec<_>>());
    let is_negative = graph.value(rebuilt) < 0.0;
    let negatives = parts.iter().filter(|part| part.is_meant_negative).count();
    if !matches!(node.op, Op::Mul | Op::Div) {
        return Part { node: rebuilt, is_meant_negative: is_negative && negatives > 0 };
    }
    let is_meant_negative = negatives % 2 == 1;
    Part { node: if is_negative == is_meant_negative { rebuilt } else { graph.neg(rebuilt) }, is_meant_negative }
}
