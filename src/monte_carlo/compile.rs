//! Turns the nodes of a model into instructions. Registers are used again as soon as they are free, so that they stay
//! in the processor's first-level cache.

use rustc_hash::FxHashMap;

use super::program::{Instruction, Register, Scaled, Solve};
use super::reads::{Reads, Term};
use crate::expr::{Equation, Function, Id, Op, Tape};

/// Makes the instruction that draws an input, given its node in the graph.
type Draw<'a> = &'a dyn Fn(Id, Register) -> Instruction;

pub(super) struct Compiler<'a> {
    tape: &'a Tape,
    reads: Reads<'a>,
    draw: Draw<'a>,
    /// Reads of each node that are still to come. Its register is free after the last.
    uses: Vec<usize>,
    homes: Vec<Option<Register>>,
    /// The square root of a node, which its powers 1.5, 2.5… share.
    square_roots: FxHashMap<Id, Register>,
    free: Vec<Register>,
    instructions: Vec<Instruction>,
    constants: FxHashMap<u64, Register>,
    registers: usize,
}

impl<'a> Compiler<'a> {
    pub fn new(tape: &'a Tape, is_drawn: impl Fn(Id) -> bool, draw: Draw<'a>) -> Self {
        Self {
            tape,
            reads: Reads::new(tape, is_drawn),
            draw,
            uses: Vec::new(),
            homes: vec![None; tape.nodes.len()],
            square_roots: FxHashMap::default(),
            free: Vec::new(),
            instructions: Vec::new(),
            constants: FxHashMap::default(),
            registers: 0,
        }
    }

    /// Gives the register of each result.
    pub fn compile(&mut self, results: &[Id]) -> Vec<Register> {
        self.uses = self.reads.counts(results);
        let tape = self.tape;
        let places = (0..tape.nodes.len()).filter(|&i| !tape.nodes[i].in_equation);
        places.for_each(|i| self.emit(Id::from_index(i)));
        results.iter().map(|&result| self.operand(result)).collect()
    }

    /// The instructions, the registers with constants, and the number of all registers.
    pub fn finish(self) -> (Vec<Instruction>, Vec<(Register, f64)>, usize) {
        let constants = self.constants.into_iter().map(|(bits, to)| (to, f64::from_bits(bits))).collect();
        (self.instructions, constants, self.registers)
    }

    fn unused(&mut self) -> Register {
        self.registers += 1;
        self.registers - 1
    }

    fn temporary(&mut self) -> Register {
        self.free.pop().unwrap_or_else(|| self.unused())
    }

    /// Adds an instruction that writes to a free register.
    fn push(&mut self, instruction: impl FnOnce(Register) -> Instruction) -> Register {
        let to = self.temporary();
        self.instructions.push(instruction(to));
        to
    }

    fn constant(&mut self, value: f64) -> Register {
        let register = self.constants.get(&value.to_bits()).copied().unwrap_or_else(|| self.unused());
        self.constants.insert(value.to_bits(), register);
        register
    }

    /// The register of a node. An input is drawn when it is first read, so that a long sum needs few registers.
    fn operand(&mut self, place: Id) -> Register {
        if let Some(value) = self.reads.fixed(place) {
            return self.constant(value);
        }
        let (index, draw, tape) = (self.reads.unnamed(place).index(), self.draw, self.tape);
        let home = self.homes[index].unwrap_or_else(|| self.push(|to| draw(tape.origin[index], to)));
        *self.homes[index].insert(home)
    }

    fn release(&mut self, place: Id) {
        if self.reads.fixed(place).is_some() {
            return;
        }
        let place = self.reads.unnamed(place);
        self.uses[place.index()] -= 1;
        if self.uses[place.index()] == 0 {
            self.free.extend(self.homes[place.index()].into_iter().chain(self.square_roots.remove(&place)));
        }
    }

    fn emit(&mut self, place: Id) {
        let tape = self.tape;
        let node = &tape.nodes[place.index()];
        if self.uses[place.index()] == 0 || node.args.is_empty() {
            return;
        }
        self.homes[place.index()] = Some(match (node.op, &node.args[..]) {
            (Op::Root(_), _) => self.solve(place),
            (Op::Sum, terms) => self.sum(terms),
            (op, &[x]) => self.unary(op, x),
            (Op::Pow, &[base, exponent]) if let Some(halves) = self.halves(exponent) => self.power(base, halves),
            (Op::Atan2, args) => self.angle(args, tape.nominal[place.index()]),
            (op, args) => self.fold(op, args),
        });
    }

    fn unary(&mut self, op: Op, arg: Id) -> Register {
        let mut x = self.operand(arg);
        // abs(atan2(…)) is the angle between two directions, which is at most half a turn.
        let is_angle = self.tape.nodes[self.reads.unnamed(arg).index()].op == Op::Atan2;
        let principal = (is_angle && op == Op::Call(Function::Abs))
            .then(|| self.push(|to| Instruction::Turn { to, x, centre: 0.0 }));
        x = principal.unwrap_or(x);
        let to = self.push(|to| Instruction::Unary { to, op, x });
        self.free.extend(principal);
        self.release(arg);
        to
    }

    /// An angle is followed past ±180°: beside an estimate of 179°, a trial at −179° counts as 181°.
    fn angle(&mut self, args: &[Id], centre: f64) -> Register {
        let x = self.fold(Op::Atan2, args);
        let to = self.push(|to| Instruction::Turn { to, x, centre });
        self.free.push(x);
        to
    }

    /// An operation on two arguments or more, from the left.
    fn fold(&mut self, op: Op, args: &[Id]) -> Register {
        let mut so_far = self.operand(args[0]);
        for (i, &arg) in args.iter().enumerate().skip(1) {
            let (a, b) = (so_far, self.operand(arg));
            so_far = self.push(|to| Instruction::Binary { to, op, a, b });
            match i {
                1 => self.release(args[0]),
                _ => self.free.push(a),
            }
            self.release(arg);
        }
        so_far
    }

    /// Terms are added in their order, so that the sum is rounded as it is at the estimates.
    fn sum(&mut self, terms: &[Id]) -> Register {
        let terms: Vec<Term> = terms.iter().map(|&term| self.reads.term(term)).collect();
        let (mut start, mut rest) = (0.0, &terms[..]);
        while let [Term::Fixed(value), later @ ..] = rest {
            (start, rest) = (start + value, later);
        }
        let [Term::Scaled(factor, first), rest @ ..] = rest else { unreachable!("a random sum has a random term") };
        let leading = (start != 0.0 || rest.is_empty()).then_some(Term::Fixed(start));
        let mut x = Scaled(*factor, self.operand(*first));
        for (i, &term) in leading.iter().chain(rest).enumerate() {
            let to = self.add(x, term);
            match i {
                0 => self.release(*first),
                _ => self.free.push(x.1),
            }
            x = Scaled(1.0, to);
        }
        x.1
    }

    fn add(&mut self, x: Scaled, term: Term) -> Register {
        match term {
            Term::Fixed(by) => self.push(|to| Instruction::Shift { to, x, by }),
            Term::Scaled(factor, place) => {
                let b = Scaled(factor, self.operand(place));
                let to = self.push(|to| Instruction::Add { to, a: x, b });
                self.release(place);
                to
            }
        }
    }

    /// Twice a fixed exponent, where a few products and a root can stand in for the slower general power.
    fn halves(&self, exponent: Id) -> Option<i32> {
        let twice = 2.0 * self.reads.fixed(exponent)?;
        (twice.fract() == 0.0 && (1.0..=16.0).contains(&twice.abs())).then_some(twice as i32)
    }

    fn power(&mut self, base: Id, halves: i32) -> Register {
        let x = self.operand(base);
        let first = if halves % 2 == 0 { x } else { self.square_root(base, x) };
        let times = std::iter::repeat_n((Op::Mul, x), (halves.unsigned_abs() as usize - 1) / 2);
        let inverse = (halves < 0).then(|| (Op::Div, self.constant(1.0)));
        let mut product = first;
        for (op, a) in times.chain(inverse) {
            let b = product;
            product = self.push(|to| Instruction::Binary { to, op, a, b });
            self.free.extend((b != first).then_some(b));
        }
        if product == first {
            product = self.push(|to| Instruction::Shift { to, x: Scaled(1.0, first), by: 0.0 });
        }
        self.release(base);
        product
    }

    fn square_root(&mut self, base: Id, x: Register) -> Register {
        let base = self.reads.unnamed(base);
        let known = self.square_roots.get(&base).copied();
        let root = known.unwrap_or_else(|| self.push(|to| Instruction::Unary { to, op: Op::Call(Function::Sqrt), x }));
        self.square_roots.insert(base, root);
        root
    }

    fn solve(&mut self, root: Id) -> Register {
        let tape = self.tape;
        let equation = Equation::of(root, &tape.nodes);
        // What the equation reads from outside is drawn before it, and must last through all of its rounds.
        let steps = equation.steps.iter().filter(|step| self.uses[step.index()] > 0);
        let reads = steps.flat_map(|&step| self.reads.of(step));
        let outside: Vec<Id> = reads.filter(|read| !tape.nodes[read.index()].in_equation).collect();
        for &read in &outside {
            self.operand(read);
            self.uses[read.index()] += 1;
        }
        let bounds = [equation.low, equation.high].map(|bound| self.operand(bound));
        let (to, unknown) = (self.temporary(), self.temporary());
        self.homes[equation.unknown.index()] = Some(unknown);

        let before = std::mem::take(&mut self.instructions);
        equation.steps.iter().for_each(|&step| self.emit(step));
        let residual = self.operand(equation.residual);
        let body = std::mem::replace(&mut self.instructions, before);
        let (known_root, known_slope) = (tape.nominal[root.index()], tape.slope_at_root(root));
        let solve = Solve { to, unknown, residual, body, bounds, known_root, known_slope };
        self.instructions.push(Instruction::Solve(solve));
        outside.iter().chain(&tape.nodes[root.index()].args).for_each(|&read| self.release(read));
        to
    }
}
