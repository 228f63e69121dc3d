//! Runs a program. Its loops are compiled once for each width of vector, and the widest is chosen at run time.

use super::program::{Instruction, Program, Register, Scaled, Solve};
use super::random::Streams;
use super::sampler::add_draws;
use super::{BLOCK, elementary, gamma, roots};
use crate::expr::{Op, Table};
use crate::gum::Distribution;

#[derive(Clone)]
#[repr(align(64))]
struct Block<T>([T; BLOCK]);

/// The memory of one thread.
pub(super) struct Machine<'a> {
    program: &'a Program,
    registers: Vec<Block<f64>>,
    bits: Box<Block<u64>>,
    /// Independent normal draws, one block for each member of the copula.
    normals: Vec<Block<f64>>,
    /// The common factor of each group.
    factors: Vec<Block<f64>>,
    /// The values of each result, in the batch that was run last.
    pub outputs: Vec<Vec<f64>>,
}

impl<'a> Machine<'a> {
    pub fn new(program: &'a Program) -> Self {
        let blocks = |count| vec![Block([0.0; BLOCK]); count];
        let mut registers = blocks(program.registers);
        program.constants.iter().for_each(|&(register, value)| registers[register].0.fill(value));
        Self {
            program,
            registers,
            bits: Box::new(Block([0; BLOCK])),
            normals: blocks(program.copula.members.len()),
            factors: blocks(program.copula.groups.len()),
            outputs: vec![Vec::new(); program.outputs.len()],
        }
    }

    pub fn run(&mut self, mut streams: Streams, trials: usize) {
        self.outputs.iter_mut().for_each(Vec::clear);
        for start in (0..trials).step_by(BLOCK) {
            self.draw_shared(&mut streams);
            self.execute(&self.program.instructions, &mut streams);
            for (values, &register) in self.outputs.iter_mut().zip(&self.program.outputs) {
                values.extend_from_slice(&self.registers[register].0[..BLOCK.min(trials - start)]);
            }
        }
    }

    fn draw_shared(&mut self, streams: &mut Streams) {
        for normals in &mut self.normals {
            normals.0.fill(0.0);
            draw(Distribution::Normal, 1.0, streams, &mut self.bits, normals);
        }
        for (factors, &(_, dof)) in self.factors.iter_mut().zip(&self.program.copula.groups) {
            // √(ν/χ²), where χ² is twice a gamma quantity of shape ν/2.
            factors.0 = gamma::draw(dof / 2.0, streams, &mut self.bits.0).map(|half| (dof / 2.0 / half).sqrt());
        }
    }

    fn execute(&mut self, instructions: &[Instruction], streams: &mut Streams) {
        for instruction in instructions {
            match *instruction {
                Instruction::Input { to, expectation, ref draws, ref members } => {
                    fill(&mut self.registers[to], expectation);
                    for &(distribution, scale) in draws {
                        draw(distribution, scale, streams, &mut self.bits, &mut self.registers[to]);
                    }
                    members.iter().for_each(|&member| self.add_member(member, to));
                }
                Instruction::Shift { to, x: Scaled(factor, x), by } => {
                    let (out, [x]) = split(&mut self.registers, to, [x]);
                    shift(factor, x, by, out);
                }
                Instruction::Add { to, a, b } => {
                    let (out, blocks) = split(&mut self.registers, to, [a.1, b.1]);
                    add([a.0, b.0], blocks[0], blocks[1], out);
                }
                Instruction::Unary { to, op, x } => {
                    let (out, [x]) = split(&mut self.registers, to, [x]);
                    unary(op, x, out, &self.program.tables);
                }
                Instruction::Binary { to, op, a, b } => {
                    let (out, [a, b]) = split(&mut self.registers, to, [a, b]);
                    binary(op, a, b, out);
                }
                Instruction::Turn { to, x, centre } => {
                    let (out, [x]) = split(&mut self.registers, to, [x]);
                    elementary::turn_towards(centre, &x.0, &mut out.0);
                }
                Instruction::Solve(ref equation) => self.solve(equation, streams),
            }
        }
    }

    fn solve(&mut self, equation: &Solve, streams: &mut Streams) {
        let bounds = equation.bounds.map(|bound| self.registers[bound].0);
        self.registers[equation.to].0 = roots::solve(equation, &bounds, |x, residuals| {
            self.registers[equation.unknown].0 = *x;
            self.execute(&equation.body, streams);
            *residuals = self.registers[equation.residual].0;
        });
    }

    fn add_member(&mut self, member: usize, to: Register) {
        let member = &self.program.copula.members[member];
        let mut z = [0.0; BLOCK];
        for &(source, weight) in &member.weights {
            z.iter_mut().zip(&self.normals[source].0).for_each(|(z, normal)| *z += weight * normal);
        }
        if let Some(group) = member.group {
            z.iter_mut().zip(&self.factors[group].0).for_each(|(z, factor)| *z *= factor);
        }
        self.registers[to].0.iter_mut().zip(z).for_each(|(value, z)| *value += member.scale * member.marginal.at(z));
    }
}

/// One register to write, and others to read.
fn split<const N: usize>(
    registers: &mut [Block<f64>],
    to: Register,
    from: [Register; N],
) -> (&mut Block<f64>, [&Block<f64>; N]) {
    let (before, rest) = registers.split_at_mut(to);
    let (out, after) = rest.split_first_mut().expect("the register exists");
    let (before, after) = (&*before, &*after);
    (out, from.map(|register| if register < to { &before[register] } else { &after[register - to - 1] }))
}

vectorised! {
    fn fill(block: &mut Block<f64>, value: f64) {
        for slot in &mut block.0 {
            *slot = value;
        }
    }
}

vectorised! {
    fn draw(from: Distribution, scale: f64, streams: &mut Streams, bits: &mut Block<u64>, values: &mut Block<f64>) {
        add_draws(from, scale, streams, &mut bits.0, &mut values.0);
    }
}

vectorised! {
    fn shift(factor: f64, x: &Block<f64>, by: f64, out: &mut Block<f64>) {
        for i in 0..BLOCK {
            out.0[i] = factor * x.0[i] + by;
        }
    }
}

vectorised! {
    fn add(factors: [f64; 2], a: &Block<f64>, b: &Block<f64>, out: &mut Block<f64>) {
        for i in 0..BLOCK {
            out.0[i] = factors[0] * a.0[i] + factors[1] * b.0[i];
        }
    }
}

fn unary(op: Op, x: &Block<f64>, out: &mut Block<f64>, tables: &[std::sync::Arc<Table>]) {
    match op {
        Op::Neg => shift(-1.0, x, -0.0, out),
        Op::Call(function) => elementary::call(function, &x.0, &mut out.0),
        _ => out.0 = x.0.map(|x| op.apply(&[x], tables)),
    }
}

vectorised! {
    fn binary(op: Op, a: &Block<f64>, b: &Block<f64>, out: &mut Block<f64>) {
        // A loop in which the operation is a constant is one that can be vectorised.
        macro_rules! each {
            ($op:expr) => {
                for i in 0..BLOCK {
                    out.0[i] = $op.apply(&[a.0[i], b.0[i]], &[]);
                }
            };
        }
        match op {
            Op::Mul => each!(Op::Mul),
            Op::Div => each!(Op::Div),
            Op::Min => each!(Op::Min),
            Op::Max => each!(Op::Max),
            Op::Pow => elementary::pow(&a.0, &b.0, &mut out.0),
            Op::Atan2 => elementary::atan2(&a.0, &b.0, &mut out.0),
            _ => each!(op),
        }
    }
}
