//! Compiles a case's model to instructions on registers, each of which holds a block of trials.

use rustc_hash::FxHashMap;

use super::copula::Copula;
use crate::base::Fallible;
use crate::expr::{Equation, Function, Graph, Id, Op, Table, Tape};
use crate::gum::{Case, Shape};

pub(super) type Register = usize;

#[derive(Debug)]
pub(super) enum Instruction {
    /// An input: its estimate, plus independent draws with their scales, plus members of the copula.
    Input {
        to: Register,
        estimate: f64,
        draws: Vec<(Shape, f64)>,
        members: Vec<usize>,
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
    /// `body` works out `residual` from `unknown`.
    Solve {
        to: Register,
        unknown: Register,
        residual: Register,
        bounds: [Register; 2],
        body: Vec<Instruction>,
    },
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
    pub tables: Vec<std::sync::Arc<Table>>,
}

impl Program {
    pub fn new(graph: &Graph, case: &Case) -> Fallible<Self> {
        let uncertain = case.inputs.iter().enumerate().filter(|(_, input)| graph.value(input.u) > 0.0);
        let inputs: FxHashMap<Id, usize> = uncertain.map(|(i, input)| (input.node, i)).collect();
        let results: Vec<Id> = case.results.iter().map(|result| result.value.node).collect();
        // An exact input's value may be a figure of another budget, which is not to be drawn again.
        let tape = graph.tape(&results, |id| matches!(graph.node(id).op, Op::Input(_)));
        let copula = Copula::new(graph, case)?;
        let mut compiler = Compiler::new(&tape, &inputs);
        let places: Vec<Id> = results.iter().filter_map(|&result| tape.place(result)).collect();
        places.iter().for_each(|&place| compiler.uses[compiler.alias[place.index()].index()] += 1);
        for place in (0..tape.nodes.len()).map(Id::from_index) {
            if compiler.is_random[place.index()] && !tape.nodes[place.index()].in_equation {
                compiler.emit(place, &|origin, to| input(graph, case, &copula, inputs[&origin], to));
            }
        }
        let draw = |origin, to| input(graph, case, &copula, inputs[&origin], to);
        let outputs = places.iter().map(|&place| compiler.operand(place, &draw)).collect();
        let Compiler { instructions, constants, registers, .. } = compiler;
        Ok(Self {
            instructions,
            constants: constants.into_iter().map(|(bits, to)| (to, f64::from_bits(bits))).collect(),
            registers,
            outputs,
            copula,
            tables: tape.tables.clone(),
        })
    }
}

/// Each component is drawn once: on its own, or as a member of the copula.
fn input(graph: &Graph, case: &Case, copula: &Copula, i: usize, to: Register) -> Instruction {
    let members: Vec<usize> = (0..copula.members.len()).filter(|&m| copula.members[m].input == i).collect();
    let is_alone = |j: usize| members.iter().all(|&m| copula.members[m].component != j);
    let alone = case.inputs[i].kept().filter(|(j, component)| is_alone(*j) && graph.value(component.u) > 0.0);
    let draws = alone.flat_map(|(_, component)| {
        let (times, scale) = component.occurrences(graph);
        std::iter::repeat_n((component.shape, scale), times as usize)
    });
    Instruction::Input { to, estimate: graph.value(case.inputs[i].node), draws: draws.collect(), members }
}

/// Makes the instruction that draws an input, given its node in the graph.
type Draw<'a> = &'a dyn Fn(Id, Register) -> Instruction;

struct Compiler<'a> {
    tape: &'a Tape,
    /// Whether a node differs from trial to trial, or with the unknown of an equation.
    is_random: Vec<bool>,
    /// The node itself, or for a mere name the node that it names.
    alias: Vec<Id>,
    /// Reads of each node that are still to come. Its register is free after the last.
    uses: Vec<usize>,
    homes: Vec<Option<Register>>,
    free: Vec<Register>,
    /// Within an equation nothing is freed, since its instructions run again and again.
    in_equation: bool,
    instructions: Vec<Instruction>,
    constants: FxHashMap<u64, Register>,
    registers: usize,
}

impl<'a> Compiler<'a> {
    fn new(tape: &'a Tape, inputs: &FxHashMap<Id, usize>) -> Self {
        let (mut is_random, mut alias, mut uses) = (Vec::new(), Vec::<Id>::new(), vec![0; tape.nodes.len()]);
        for (i, node) in tape.nodes.iter().enumerate() {
            let is_source = inputs.contains_key(&tape.origin[i]) || node.in_equation;
            let random = is_source || node.args.iter().any(|arg| is_random[arg.index()]);
            is_random.push(random);
            if let Op::Named(_) = node.op {
                alias.push(alias[node.args[0].index()]);
            } else {
                alias.push(Id::from_index(i));
                node.args.iter().for_each(|arg| uses[alias[arg.index()].index()] += 1);
            }
        }
        let (homes, constants) = (vec![None; tape.nodes.len()], FxHashMap::default());
        Self {
            tape,
            is_random,
            alias,
            uses,
            homes,
            free: Vec::new(),
            in_equation: false,
            instructions: Vec::new(),
            constants,
            registers: 0,
        }
    }

    fn unused(&mut self) -> Register {
        self.registers += 1;
        self.registers - 1
    }

    fn temporary(&mut self) -> Register {
        self.free.pop().unwrap_or_else(|| self.unused())
    }

    fn constant(&mut self, value: f64) -> Register {
        let register = self.constants.get(&value.to_bits()).copied().unwrap_or_else(|| self.unused());
        self.constants.insert(value.to_bits(), register);
        register
    }

    /// The register of a node. An input is drawn when it is first read, so that a long sum needs few registers.
    fn operand(&mut self, place: Id, draw: Draw) -> Register {
        let place = self.alias[place.index()];
        if !self.is_random[place.index()] {
            return self.constant(self.tape.nominal[place.index()]);
        }
        self.homes[place.index()].unwrap_or_else(|| {
            let to = self.temporary();
            self.instructions.push(draw(self.tape.origin[place.index()], to));
            *self.homes[place.index()].insert(to)
        })
    }

    fn release(&mut self, place: Id) {
        let place = self.alias[place.index()].index();
        if !self.in_equation {
            self.uses[place] -= 1;
            self.free.extend(self.homes[place].filter(|_| self.uses[place] == 0));
        }
    }

    fn unary(&mut self, op: Op, x: Register) -> Register {
        let to = self.temporary();
        self.instructions.push(Instruction::Unary { to, op, x });
        to
    }

    fn binary(&mut self, op: Op, a: Register, b: Register) -> Register {
        let to = self.temporary();
        self.instructions.push(Instruction::Binary { to, op, a, b });
        to
    }

    fn emit(&mut self, place: Id, draw: Draw) {
        let node = &self.tape.nodes[place.index()];
        let to = match (node.op, &node.args[..]) {
            (Op::Named(_), _) | (_, []) => return,
            (Op::Root(_), _) => self.solve(place, draw),
            (Op::Pow, &[base, exponent]) if let Some(halves) = self.halves(exponent) => {
                let x = self.operand(base, draw);
                let to = self.power(x, halves);
                self.release(base);
                to
            }
            (op, &[x]) => {
                let x_register = self.operand(x, draw);
                let to = self.unary(op, x_register);
                self.release(x);
                to
            }
            (op, args) => {
                let mut sum = self.operand(args[0], draw);
                for (i, &arg) in args.iter().enumerate().skip(1) {
                    let next = self.operand(arg, draw);
                    let to = self.binary(op, sum, next);
                    if i == 1 {
                        self.release(args[0])
                    } else {
                        self.free.push(sum)
                    }
                    self.release(arg);
                    sum = to;
                }
                sum
            }
        };
        self.homes[place.index()] = Some(to);
    }

    /// Twice a fixed exponent, where a few products and a root can stand in for the slow general power.
    fn halves(&self, exponent: Id) -> Option<i32> {
        let twice = 2.0 * self.tape.nominal[exponent.index()];
        let is_simple = twice.fract() == 0.0 && (1.0..=16.0).contains(&twice.abs()) && twice != 2.0;
        (is_simple && !self.is_random[exponent.index()]).then_some(twice as i32)
    }

    fn power(&mut self, x: Register, halves: i32) -> Register {
        let mut product = if halves % 2 == 0 { x } else { self.unary(Op::Call(Function::Sqrt), x) };
        let times = std::iter::repeat_n(Op::Mul, (halves.unsigned_abs() as usize - 1) / 2);
        for op in times.chain((halves < 0).then_some(Op::Div)) {
            let other = if op == Op::Mul { x } else { self.constant(1.0) };
            let to = self.binary(op, other, product);
            self.free.extend((product != x).then_some(product));
            product = to;
        }
        product
    }

    fn solve(&mut self, root: Id, draw: Draw) -> Register {
        let equation = Equation::of(root, &self.tape.nodes);
        let tape = self.tape;
        // Whatever the equation reads is drawn before it, and not again in each round.
        for arg in equation.steps.iter().flat_map(|step| &tape.nodes[step.index()].args) {
            if !tape.nodes[arg.index()].in_equation {
                self.operand(*arg, draw);
            }
        }
        let bounds = [equation.low, equation.high].map(|bound| self.operand(bound, draw));
        let (to, unknown) = (self.temporary(), self.temporary());
        self.homes[equation.unknown.index()] = Some(unknown);
        let outer = std::mem::take(&mut self.instructions);
        self.in_equation = true;
        equation.steps.iter().for_each(|&step| self.emit(step, draw));
        self.in_equation = false;
        let residual = self.operand(equation.residual, draw);
        let body = std::mem::replace(&mut self.instructions, outer);
        self.instructions.push(Instruction::Solve { to, unknown, residual, bounds, body });
        to
    }
}
