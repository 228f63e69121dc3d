//! Writes random appendices as people do, plants a fault in half of them, and sees what the audit makes of each.
//!
//! The arithmetic here is plain `f64` and shares nothing with the product.

use fastrand::Rng;
use gumcheck::{Cause, Verdict};

use crate::support::load;

/// A figure as its author holds it: in the calculator, and on the page.
#[derive(Clone, Copy)]
struct Held {
    unrounded: f64,
    printed: Option<f64>,
}

/// What a slip makes of a figure.
type Slip = (Cause, f64);

struct Author {
    /// Chooses the budget and the habits. Faults have their own stream, so that they change nothing else.
    rng: Rng,
    digits: i32,
    /// How often a figure is rounded up, left unprinted, and carried on as printed.
    habits: [f64; 3],
    statements: Vec<String>,
    /// The place of the figure to get wrong.
    plan: Option<(usize, Rng)>,
    planted: Option<Cause>,
}

impl Author {
    fn operand(&mut self, held: Held) -> f64 {
        held.printed.filter(|_| self.rng.f64() < self.habits[2]).unwrap_or(held.unrounded)
    }

    /// `working` is shown only some of the time.
    fn figure(&mut self, target: &str, mut value: f64, unit: &str, working: Option<String>, slips: &[Slip]) -> Held {
        let [is_skipped, goes_up, shows_working] = [self.habits[1], self.habits[0], 0.5].map(|p| self.rng.f64() < p);
        if is_skipped && !target.starts_with('U') {
            return Held { unrounded: value, printed: None };
        }
        if let Some((_, rng)) = self.plan.as_mut().filter(|plan| plan.0 == self.statements.len()) {
            let shifts = [(Cause::DecimalShift, value * 10.0), (Cause::DecimalShift, value / 10.0)];
            let slips: Vec<Slip> = slips.iter().copied().chain([shifts[rng.usize(..2)]]).collect();
            (self.planted, value) = rng.choice(slips).map(|slip| (Some(slip.0), slip.1)).unwrap();
        }
        let digits = if target.starts_with('U') { 2 } else { self.digits };
        let place = value.abs().log10().floor() as i32 + 1 - digits;
        let scaled = value / 10f64.powi(place);
        let is_uncertainty = !target.starts_with("c(") && !target.starts_with("dof(");
        let whole = if goes_up && is_uncertainty { (scaled - 1e-9).ceil() } else { scaled.round() };
        let text = format!("{:.*}", (-place).max(0) as usize, whole * 10f64.powi(place));
        let working = working.filter(|_| shows_working).map(|working| format!("{working} = ")).unwrap_or_default();
        self.statements.push(format!("{target} = {working}{text} {unit}"));
        Held { unrounded: value, printed: Some(text.parse().unwrap()) }
    }

    /// A component's call, its u and its degrees of freedom.
    fn component(&mut self, name: &str, value: f64) -> (String, Held, f64) {
        let size = f64::from(self.rng.u8(11..99)) / 10f64.powi(self.rng.i32(2..4));
        let target = format!("u({name})");
        if self.rng.u8(..3) == 0 {
            let (n, m) = (self.rng.usize(5..=10), f64::from(self.rng.u8(2..=4)));
            let readings: Vec<f64> =
                (0..n).map(|i| ((value + size * (self.rng.f64() + i as f64 / 9.0)) * 1e4).round() / 1e4).collect();
            let (mean, n) = (readings.iter().sum::<f64>() / n as f64, n as f64);
            let s = (readings.iter().map(|x| (x - mean).powi(2)).sum::<f64>() / (n - 1.0)).sqrt();
            let held =
                self.figure(&format!("s({name})"), s, "mm", None, &[(Cause::PopulationSd, s * (1.0 - 1.0 / n).sqrt())]);
            let s = self.operand(held);
            let working = held.printed.filter(|printed| *printed == s).map(|s| format!("{s} / sqrt({m})"));
            let u = self.figure(
                &target,
                s / m.sqrt(),
                "mm",
                working,
                &[(Cause::MissingSqrtN, s), (Cause::MissingSqrtN, s / n.sqrt())],
            );
            return (format!("readings({readings:?} mm, mean_of = {m})"), u, n - 1.0);
        }
        let kinds = [
            ("rectangular", "", 3.0),
            ("triangular", "", 6.0),
            ("arcsine", "", 2.0),
            ("resolution", "", 12.0),
            ("expanded", ", k = 2", 4.0),
        ];
        let (kind, more, square): (_, _, f64) = kinds[self.rng.usize(..kinds.len())];
        let u = size / square.sqrt();
        let slips = match kind {
            "expanded" => vec![(Cause::WrongDivisor, size), (Cause::WrongDivisor, size / 3f64.sqrt())],
            "resolution" => vec![(Cause::FullWidth, 2.0 * u)],
            _ => vec![
                (Cause::FullWidth, 2.0 * u),
                (Cause::WrongDivisor, size / if square == 3.0 { 6f64 } else { 3f64 }.sqrt()),
            ],
        };
        (
            format!("{kind}({size} mm{more})"),
            self.figure(&target, u, "mm", Some(format!("{size} / sqrt({square})")), &slips),
            f64::INFINITY,
        )
    }

    fn combined(&mut self, target: &str, parts: &[Held], unit: &str) -> Held {
        let terms: Vec<f64> = parts.iter().map(|&part| self.operand(part)).collect();
        let as_printed = parts.iter().zip(&terms).all(|(part, term)| part.printed == Some(*term));
        let squares: Vec<String> = terms.iter().map(|term| format!("{term}^2")).collect();
        let working = as_printed.then(|| format!("sqrt({})", squares.join(" + ")));
        let root = terms.iter().map(|term| term * term).sum::<f64>().sqrt();
        self.figure(target, root, unit, working, &[(Cause::LinearSum, terms.iter().sum())])
    }

    fn appendix(&mut self) -> String {
        let values: Vec<f64> = (0..self.rng.usize(2..=5)).map(|_| f64::from(self.rng.u16(110..900)) / 100.0).collect();
        let is_product = self.rng.bool();
        let powers: Vec<f64> = values.iter().map(|_| [1.0, -1.0, 2.0][self.rng.usize(..3)]).collect();
        let y: f64 = values.iter().zip(&powers).map(|(x, power)| x.powf(*power)).product();
        let (mut inputs, mut terms, mut contributions, mut dofs) = (String::new(), Vec::new(), Vec::new(), Vec::new());
        for (i, (&value, power)) in values.iter().zip(&powers).enumerate() {
            inputs += &format!("      x{i}:\n        value: {value} mm\n        components:\n");
            let mut parts = Vec::new();
            for j in 0..self.rng.usize(1..=3) {
                let (call, u, dof) = self.component(&format!("x{i}.c{j}"), value);
                inputs += &format!("          c{j}: {call}\n");
                parts.push((u, dof));
            }
            let held: Vec<Held> = parts.iter().map(|part| part.0).collect();
            let u = if held.len() > 1 { self.combined(&format!("u(x{i})"), &held, "mm") } else { held[0] };
            dofs.push((u, parts));
            let c = if is_product { power * y / value } else { *power };
            terms.push(if is_product { format!("(x{i} / 1 mm)^{power}") } else { format!("{power} * x{i} / 1 mm") });
            let c = self.figure(&format!("c(y, x{i})"), c, "/mm", None, &[(Cause::Sign, -c)]);
            let product = self.operand(c).abs() * self.operand(u);
            contributions.push(self.figure(&format!("contribution(y, x{i})"), product, "", None, &[]));
        }
        let combined = self.combined("u(y)", &contributions, "");
        let (u, mut sum) = (self.operand(combined), 0.0);
        for (&contribution, (whole, parts)) in contributions.iter().zip(dofs) {
            let (share, whole) = (self.operand(contribution) / u, self.operand(whole));
            let count = parts.len();
            sum += parts
                .into_iter()
                .map(|(part, dof)| (share * if count > 1 { self.operand(part) / whole } else { 1.0 }).powi(4) / dof)
                .sum::<f64>();
        }
        if sum > 1e-3 {
            self.figure("dof(y)", 1.0 / sum, "", None, &[]);
        }
        self.figure(
            "U(y)",
            2.0 * u,
            "",
            combined.printed.filter(|printed| *printed == u).map(|u| format!("2 * {u}")),
            &[],
        );
        let model = terms.join(if is_product { " * " } else { " + " });
        let published = self.statements.join("\n        - ");
        format!(
            "gumcheck: 1\nbudgets:\n  main:\n    model: y = {model}\n    inputs:\n{inputs}    published:\n      A:\n        - {published}\n"
        )
    }
}

fn author(seed: u64, plan: Option<(usize, Rng)>) -> Author {
    let mut rng = Rng::with_seed(seed);
    let habits = [[0.0, 0.3, 1.0], [0.0, 0.0, 0.3], [1.0, 0.5, 0.0]].map(|choices| choices[rng.usize(..3)]);
    Author { digits: rng.i32(2..=3), rng, habits, statements: Vec::new(), plan, planted: None }
}

/// Half of the appendices that are written.
fn half() -> u64 {
    std::env::var("GUMCHECK_APPENDICES").map_or(1000, |count| count.parse().unwrap()) / 2
}

#[test]
fn no_sound_appendix_is_flagged() {
    let mut checked = 0;
    for seed in (0..half()).map(|i| 2 * i + 1) {
        let text = author(seed, None).appendix();
        let figures = load(&text).audit().figures;
        let flagged = figures.iter().find(|figure| !matches!(figure.verdict, Verdict::Agrees | Verdict::Rounding));
        assert!(flagged.is_none(), "{text}\n{flagged:?}");
        checked += figures.len();
    }
    println!("{} sound appendices with {checked} figures: none flagged", half());
}

/// A fault is located if the audit has an error at its figure and nowhere else.
#[test]
fn a_planted_fault_is_found_at_its_figure() {
    let (mut located, mut explained) = (0, 0);
    for seed in (1..=half()).map(|i| 2 * i) {
        let (mut sound, mut rng) = (author(seed, None), Rng::with_seed(!seed));
        sound.appendix();
        let place = rng.usize(..sound.statements.len());
        let mut faulty = author(seed, Some((place, rng)));
        let figures = load(&faulty.appendix()).audit().figures;
        let errors: Vec<usize> = (0..figures.len()).filter(|&i| figures[i].verdict == Verdict::Error).collect();
        located += u64::from(errors == [place]);
        explained += u64::from(errors == [place] && figures[place].cause == faulty.planted);
    }
    println!("{} faults: {located} located, {explained} with their cause", half());
    assert!(100 * located >= 99 * half() && 100 * explained >= 98 * located);
}
