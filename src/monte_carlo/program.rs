//! A case's model as instructions on registers, each of which holds a block of trials.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::compile::Compiler;
use super::copula::Copula;
use crate::base::Fallible;
use crate::expr::{Graph, Id, Op, Table};
use crate::gum::{Case, Distribution, Draws};

pub(super) type Register = usize;

/// A register times a fixed factor.
#[derive(Clone, Copy, Debug)]
pub(super) struct Scaled(pub f64, pub Register);

#[derive(Debug)]
pub(super) enum Instruction {
    /// An input: its expectation, plus independent draws with their scales, plus members of the copula.
    Input {
        to: Register,
        expectation: f64,
        draws: Vec<(Distribution, f64)>,
        members: Vec<usize>,
    },
    Shift {
        to: Register,
        x: Scaled,
        by: f64,
    },
    Add {
        to: Register,
        a: Scaled,
        b: Scaled,
    },
    Unary {
        to: Register,
        op: Op,
        x: Register,
    },
    Binary {
        to: Register,
        op: Op,
        a: Register,
        b: Register,
    },
    /// The same direction as the angle `x`, within half a turn of `centre`.
    Turn {
        to: Register,
        x: Register,
        centre: f64,
    },
    Solve(Solve),
}

#[derive(Debug)]
pub(super) struct Solve {
    pub to: Register,
    pub unknown: Register,
    pub residual: Register,
    /// Works out `residual` from `unknown`.
    pub body: Vec<Instruction>,
    pub bounds: [Register; 2],
    /// The root at the inputs' estimates, and the slope of the residual there.
    pub known_root: f64,
    pub known_slope: f64,
}

#[derive(Debug)]
pub(super) struct Program {
    pub instructions: Vec<Instruction>,
    /// Registers that keep one value throughout.
    pub constants: Vec<(Register, f64)>,
    pub registers: usize,
    /// One for each result.
    pub outputs: Vec<Register>,
    pub copula: Copula,
    pub tables: Vec<Arc<Table>>,
}

impl Program {
    pub fn new(graph: &Graph, case: &Case) -> Fallible<Self> {
        let uncertain = case.inputs.iter().enumerate().filter(|(_, input)| graph.value(input.u) > 0.0);
        let inputs: FxHashMap<Id, usize> = uncertain.map(|(i, input)| (input.node, i)).collect();
        let results: Vec<Id> = case.results.iter().map(|result| result.value.node).collect();
        // An exact input's value may be a figure of another budget, which is not to be drawn again.
        let tape = graph.tape(&results, |id| matches!(graph.node(id).op, Op::Input(_)));
        let places: Vec<Id> = results.iter().filter_map(|&result| tape.place(result)).collect();
        let copula = Copula::new(graph, case)?;
        let draw = |origin, to| input(graph, case, &copula, inputs[&origin], to);
        let mut compiler = Compiler::new(&tape, |origin| inputs.contains_key(&origin), &draw);
        let outputs = compiler.compile(&places);
        let (instructions, constants, registers) = compiler.finish();
        Ok(Self { instructions, constants, registers, outputs, copula, tables: tape.tables })
    }
}

/// Each component is drawn once: on its own, or as a member of the copula.
fn input(graph: &Graph, case: &Case, copula: &Copula, i: usize, to: Register) -> Instruction {
    let members: Vec<usize> = (0..copula.members.len()).filter(|&m| copula.members[m].input == i).collect();
    let is_alone = |j: usize| members.iter().all(|&m| copula.members[m].component != j);
    let alone = case.inputs[i].kept().filter(|(j, component)| is_alone(*j) && graph.value(component.u) > 0.0);
    let draws = alone.flat_map(|(_, component)| {
        let Draws { distribution, times, scale, .. } = component.draws(graph);
        std::iter::repeat_n((distribution, scale), times as usize)
    });
    let offset: f64 = case.inputs[i].kept().map(|(_, component)| component.draws(graph).offset).sum();
    Instruction::Input { to, expectation: graph.value(case.inputs[i].node) + offset, draws: draws.collect(), members }
}
