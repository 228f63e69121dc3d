//! A column whose headings do not say how it is made, by the rule that its numbers follow.
//!
//! Under `Tolerance 0.01, 0.015, 0.04` and `u 0.0041, 0.0061, 0.016`, the rule is "divide by √6". A rule is believed
//! only if it gives so many digits that chance is out of the question.

use super::column::{Evidence, Step};
use super::sheet::{Line, Sheet};
use crate::audit::Cause;
use crate::scan::check::Checker;
use crate::scan::check::formula::Formula;
use crate::scan::check::given::Given;
use crate::scan::check::outcome::Outcome;
use crate::scan::check::words::has_any;
use crate::scan::notation::{Number, Side, Term};
use crate::scan::outline::Role;
use crate::scan::{Basis, Reason};

/// Columns among which a rule is looked for, and lines on which it is tried.
const COLUMNS: usize = 14;
const SAMPLE: usize = 8;
/// Digits that a rule must give, over all the lines that are tried.
const DIGITS: f64 = 4.5;
/// And to fault a line, which takes at least three others.
const FAULTING: f64 = 5.5;

const DIFFERENCES: &str = "误差|偏差|差值|修正值|error|deviation|difference|correction|bias|abweichung|differenz";

/// Its operands are columns.
#[derive(Clone)]
enum Rule {
    OverRoot(usize, i32),
    Square(usize),
    Product(usize, usize),
    Quotient(usize, usize),
    Difference(usize, usize),
    RelativeDifference(usize, usize),
    Quadrature(Vec<usize>),
    /// A value times the combination of relative uncertainties.
    ScaledQuadrature(usize, Vec<usize>),
}

impl Rule {
    fn value(&self, cell: impl Fn(usize) -> f64) -> f64 {
        let quadrature = |columns: &[usize]| columns.iter().map(|&at| cell(at) * cell(at)).sum::<f64>().sqrt();
        match self {
            Self::OverRoot(a, square) => cell(*a).abs() / f64::from(*square).sqrt(),
            Self::Square(a) => cell(*a) * cell(*a),
            Self::Product(a, b) => (cell(*a) * cell(*b)).abs(),
            Self::Quotient(a, b) => (cell(*a) / cell(*b)).abs(),
            Self::Difference(a, b) => cell(*a) - cell(*b),
            Self::RelativeDifference(a, b) => (cell(*a) - cell(*b)) / cell(*b),
            Self::Quadrature(columns) => quadrature(columns),
            Self::ScaledQuadrature(a, columns) => cell(*a).abs() * quadrature(columns),
        }
    }

    fn formula(&self, cell: impl Fn(usize) -> Option<Formula>) -> Option<Formula> {
        let quadrature = |columns: &[usize]| {
            columns.iter().map(|&at| cell(at)).collect::<Option<Vec<_>>>().map(Formula::in_quadrature)
        };
        Some(match self {
            Self::OverRoot(a, square) => cell(*a)?.abs().over(Formula::root(*square)),
            Self::Square(a) => cell(*a)?.squared(),
            Self::Product(a, b) => cell(*a)?.times(cell(*b)?).abs(),
            Self::Quotient(a, b) => cell(*a)?.over(cell(*b)?).abs(),
            Self::Difference(a, b) => cell(*a)?.minus(cell(*b)?),
            Self::RelativeDifference(a, b) => cell(*a)?.minus(cell(*b)?).over(cell(*b)?),
            Self::Quadrature(columns) => quadrature(columns)?,
            Self::ScaledQuadrature(a, columns) => cell(*a)?.abs().times(quadrature(columns)?),
        })
    }
}

/// The simplest first. `sources` are the columns to the left of the one to explain.
fn rules(sheet: &Sheet, target: usize, sources: &[usize]) -> Vec<Rule> {
    let pairs = || sources.iter().flat_map(|&a| sources.iter().filter(move |&&b| b != a).map(move |&b| (a, b)));
    let heading = &sheet.columns[target];
    if !heading.role().is_some_and(|role| role.is_uncertainty() || matches!(role, Role::Variance | Role::Deviation)) {
        let is_difference = heading.role().is_none() && has_any(&heading.words, DIFFERENCES);
        let both = pairs().flat_map(|(a, b)| [Rule::Difference(a, b), Rule::RelativeDifference(a, b)]);
        return both.filter(|_| is_difference).collect();
    }
    let mut rules: Vec<Rule> = sources
        .iter()
        .flat_map(|&a| [2, 3, 4, 5, 6, 7, 8, 9, 10, 12].map(|square| Rule::OverRoot(a, square)))
        .collect();
    rules.extend(sources.iter().map(|&a| Rule::Square(a)));
    rules.extend(pairs().map(|(a, b)| Rule::Quotient(a, b)));
    rules.extend(pairs().filter(|(a, b)| a < b).flat_map(|(a, b)| [Rule::Product(a, b), Rule::Quadrature(vec![a, b])]));
    let components: Vec<usize> =
        sources.iter().copied().filter(|&at| sheet.columns[at].role().is_some_and(Role::is_uncertainty)).collect();
    for run in (0..components.len().saturating_sub(1)).map(|start| &components[start..]) {
        rules.push(Rule::Quadrature(run.to_vec()));
        rules.extend(
            sources.iter().filter(|at| !components.contains(at)).map(|&a| Rule::ScaledQuadrature(a, run.to_vec())),
        );
    }
    rules
}

/// The power of ten with which a rule fits best, and how many digits it then gives.
fn fit(rule: &Rule, lines: &[&Line], target: usize) -> (i32, f64) {
    // For each power: the digits, and the figure that was last counted.
    let mut scores = [(0, 0.0, 0.0), (2, 0.0, 0.0), (-2, 0.0, 0.0), (3, 0.0, 0.0), (-3, 0.0, 0.0), (6, 0.0, 0.0)];
    let is_difference = matches!(rule, Rule::Difference(..));
    for (line, printed) in lines.iter().filter_map(|line| Some((line, line.cells[target].number()?.value))) {
        let value = rule.value(|at| line.cells[at].number().map_or(f64::NAN, |number| number.value.value()));
        let size = printed.value().abs();
        let tolerance = 0.6 * printed.step() + if is_difference { 0.0 } else { 0.004 * size };
        let decades = libm::log10(printed.value() / value).round();
        if let Some((_, digits, last)) = scores.iter_mut().find(|score| f64::from(score.0) == decades)
            && (value * libm::exp10(decades) - printed.value()).abs() <= tolerance
            && (std::mem::replace(last, size) - size).abs() > 0.05 * size
        {
            // No one line is evidence enough.
            *digits += libm::log10(2.0 * size / tolerance).min(DIGITS / 2.0);
        }
    }
    scores.into_iter().rev().map(|score| (score.0, score.1)).max_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or_default()
}

impl Checker<'_> {
    pub(super) fn by_guessed_rule(&mut self, sheet: &Sheet, target: usize) {
        let sources: Vec<usize> = (0..target).filter(|&at| sheet.is_numeric[at]).collect();
        let is_open = |line: &&Line| {
            let is_total =
                line.role().is_some_and(|role| role.is_statistic() || matches!(role, Role::Combined | Role::Expanded));
            !is_total && line.cells[target].figure().is_some_and(|figure| self.judged(figure).is_none())
        };
        let lines: Vec<&Line> = sheet.lines.iter().filter(is_open).collect();
        if lines.len() < 2 || sources.len() > COLUMNS {
            return;
        }
        let sample = &lines[..lines.len().min(SAMPLE)];
        let fits = rules(sheet, target, &sources).into_iter().map(|rule| (fit(&rule, sample, target), rule));
        let best = fits.filter(|((_, digits), _)| *digits >= DIGITS).rev().max_by(|a, b| a.0.1.total_cmp(&b.0.1));
        if let Some(((decades, digits), rule)) = best {
            let doubted =
                |step: Step| Step { outcome: step.outcome.unless((digits < FAULTING).then_some(Reason::Row)), ..step };
            let steps = lines
                .iter()
                .filter_map(|line| self.by_rule(sheet, line, target, &rule, decades))
                .map(doubted)
                .collect();
            self.settle(steps, Evidence::Found, Basis::Row);
        }
    }

    fn by_rule(&self, sheet: &Sheet, line: &Line, target: usize, rule: &Rule, decades: i32) -> Option<Step> {
        let cell =
            |at: usize| self.operand(sheet, line, at).map(|given| Formula::of(&Given { measure: None, ..given }));
        let formula = rule.formula(cell)?.times(Formula::exact(libm::exp10(decades.into())));
        let figure = sheet.figure(line, target)?;
        let number = figure.figure()?;
        let bare = Side::of(Term::Number(Number { measure: None, ..number.clone() }), figure.span);
        let mut outcome = self.test(&formula, &bare, true);
        if let Outcome::Judged(judged) = &mut outcome {
            judged.unit.clone_from(&number.measure);
        }
        // A line may have a distribution or a number of readings of its own, or count several times.
        let may_differ = (matches!(rule, Rule::OverRoot(..)) || sheet.has_multiples())
            && outcome.cause() != Some(Cause::DecimalShift);
        // Columns from two methods, or from two runs of a simulation, may only be much alike.
        let is_alike =
            !matches!(rule, Rule::Difference(..) | Rule::RelativeDifference(..)) && outcome.is_within(1.08, &figure);
        let may_differ = may_differ || is_alike;
        Some(Step {
            outcome: outcome.unless(may_differ.then_some(Reason::Row)),
            grounds: formula.grounds()?,
            working: self.working_of(&formula),
            figure,
        })
    }
}
