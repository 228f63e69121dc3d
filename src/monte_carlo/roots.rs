//! The roots of an equation in a block of trials.
//!
//! They lie near the root at the inputs' estimates, so secant steps from there find most of them in three evaluations,
//! all trials side by side. A trial in which those steps go astray is solved between its bounds instead.

use super::BLOCK;
use super::program::Solve;
use crate::expr::Bracket;

type Values = [f64; BLOCK];

const MOST_STEPS: usize = 12;
/// The last step is at most this part of a root's distance from the known one, or of the usual such distance.
/// The error that remains after that step is far smaller again.
const LAST_STEP: f64 = 1e-7;
/// A slope that differs from the known one by more than this factor may be that of a pole or a jump.
const SLOPE_RANGE: f64 = 30.0;

/// `residuals` evaluates the equation. A trial without a root between its bounds gets NaN.
pub(super) fn solve(equation: &Solve, bounds: &[Values; 2], mut residuals: impl FnMut(&Values, &mut Values)) -> Values {
    let mut secant = Secant::new(equation);
    let mut latest = [0.0; BLOCK];
    residuals(&secant.x, &mut latest);
    secant.start(&latest);
    for _ in 0..MOST_STEPS {
        residuals(&secant.x, &mut latest);
        if !advance(&mut secant, &latest) {
            break;
        }
    }
    let mut roots = secant.x;
    if discard_doubtful(&mut roots, &secant.step, bounds) {
        between_bounds(&mut roots, bounds, residuals);
    }
    roots
}

struct Secant {
    known_root: f64,
    known_slope: f64,
    /// NaN where the steps went astray.
    x: Values,
    /// The step that led to `x`; zero once a trial is settled or given up.
    step: Values,
    /// The residual before that step.
    before: Values,
    usual_distance: f64,
}

impl Secant {
    fn new(&Solve { known_root, known_slope, .. }: &Solve) -> Self {
        let (x, step, before) = ([known_root; BLOCK], [0.0; BLOCK], [0.0; BLOCK]);
        Self { known_root, known_slope, x, step, before, usual_distance: 0.0 }
    }

    /// The first step is Newton's, with the known slope.
    fn start(&mut self, residuals: &Values) {
        let inverse = if self.known_slope.is_normal() { -1.0 / self.known_slope } else { f64::NAN };
        for i in 0..BLOCK {
            self.step[i] = residuals[i] * inverse;
            self.x[i] += self.step[i];
        }
        self.before = *residuals;
        let mut some: [f64; 9] = std::array::from_fn(|i| self.step[i].abs());
        let median = *some.select_nth_unstable_by(4, f64::total_cmp).1;
        self.usual_distance = if median.is_finite() { median } else { 0.0 };
    }
}

vectorised! {
    /// One secant step in each trial that is still under way. False once none is.
    fn advance(secant: &mut Secant, residuals: &Values) -> bool {
        let mut is_any_open = false;
        for i in 0..BLOCK {
            let (x, last_step, residual) = (secant.x[i], secant.step[i], residuals[i]);
            let run_over_rise = last_step / (residual - secant.before[i]);
            let step = -residual * run_over_rise;
            let distance = secant.usual_distance + (x - secant.known_root).abs();
            let tolerance = LAST_STEP * distance + 2.0 * f64::EPSILON * x.abs();
            let is_settled = last_step.abs() <= tolerance;
            let slopes = run_over_rise * secant.known_slope;
            let is_sound = (slopes > 1.0 / SLOPE_RANGE) & (slopes < SLOPE_RANGE);
            let is_open = !is_settled & is_sound & (step.abs() > tolerance);
            let next = if is_sound { x + step } else { f64::NAN };
            secant.x[i] = if is_settled { x } else { next };
            secant.step[i] = if is_open { step } else { 0.0 };
            secant.before[i] = residual;
            is_any_open |= is_open;
        }
        is_any_open
    }
}

vectorised! {
    /// Makes NaN of a root that is out of bounds or still on the move. True if any trial is left without a root.
    fn discard_doubtful(roots: &mut Values, steps: &Values, bounds: &[Values; 2]) -> bool {
        let mut has_gaps = false;
        for i in 0..BLOCK {
            let (x, low, high) = (roots[i], bounds[0][i], bounds[1][i]);
            let is_good = ((x >= low) & (x <= high) | (x >= high) & (x <= low)) & (steps[i] == 0.0);
            roots[i] = if is_good { x } else { f64::NAN };
            has_gaps |= !is_good;
        }
        has_gaps
    }
}

/// Solves the trials that have no root yet.
fn between_bounds(roots: &mut Values, [low, high]: &[Values; 2], mut residuals: impl FnMut(&Values, &mut Values)) {
    let (mut at_low, mut at_high) = ([0.0; BLOCK], [0.0; BLOCK]);
    residuals(low, &mut at_low);
    residuals(high, &mut at_high);
    let bracket = |i: usize| (i, Bracket::new((low[i], at_low[i]), (high[i], at_high[i])));
    let mut open: Vec<(usize, Bracket)> = (0..BLOCK).filter(|&i| roots[i].is_nan()).map(bracket).collect();
    let (mut guesses, mut latest) = (*low, [0.0; BLOCK]);
    loop {
        for (i, bracket) in open.extract_if(.., |(_, bracket)| bracket.is_closed()) {
            roots[i] = bracket.root();
        }
        if open.is_empty() {
            return;
        }
        open.iter().for_each(|(i, bracket)| guesses[*i] = bracket.guess());
        residuals(&guesses, &mut latest);
        open.iter_mut().for_each(|(i, bracket)| bracket.narrow(guesses[*i], latest[*i]));
    }
}
