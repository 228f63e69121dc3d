//! The steps of an appendix, each with the slips that can befall it.

use gumcheck::Cause;

use super::author::{Author, Held, Slip};
use super::budget::{Budget, Component, Input, Kind, rss, student};

/// What a habit may take off U, and what a slip that leaves something out must. Between them, rounding decides.
const SMALL: f64 = 0.035;
const LARGE: f64 = 0.08;

/// A term of a sum as its author holds it, and the part of U that is lost without it.
type Term = (Held, f64);

impl Author {
    /// Writes every step, and gives the reported U.
    pub fn appendix(&mut self, budget: &Budget) -> f64 {
        let (mut terms, mut us, mut parts) = (Vec::new(), Vec::new(), Vec::new());
        for input in &budget.inputs {
            let (u, components) = self.input(budget, input);
            let c =
                self.figure(&format!("c(y, {})", input.name), input.c, "/mm", None, &[(Cause::Sign, -input.c, None)]);
            let (c, operand) = (self.operand(c), self.operand(u));
            let sign = if self.has_habits { c.signum() } else { 1.0 };
            let without_c = [(Cause::OmittedSensitivity, sign * operand, None)];
            let slips = if (c.abs() - 1.0).abs() > 0.2 { &without_c[..] } else { &[] };
            let signed =
                self.figure(&format!("contribution(y, {})", input.name), sign * c.abs() * operand, "", None, slips);
            let size = Held { calculated: signed.calculated.abs(), printed: signed.printed.map(f64::abs) };
            terms.push((size, budget.loss_without(input.c * input.u())));
            us.push(u);
            parts.push(components);
        }
        let combined =
            if budget.r == 0.0 { self.combined("u(y)", &terms, "") } else { self.correlated(budget, &terms) };
        let u = self.operand(combined);
        let k = if budget.by_student { self.coverage_factor(budget, u, &terms, &us, &parts) } else { 2.0 };
        let working = |k: f64| combined.printed.filter(|printed| *printed == u).map(|u| format!("{k} * {u}"));
        let reported = if self.has_habits && self.digits == 2 && self.rng.u8(..4) == 0 {
            self.up_to_step("U(y)", k * u, "", 5.0, (k * u).log10().floor() as i32 - 1)
        } else {
            self.figure("U(y)", k * u, "", working(k), &[(Cause::CoverageFactor, u, None)])
        };
        reported.printed.unwrap()
    }

    /// Its u, and those of its components.
    fn input(&mut self, budget: &Budget, input: &Input) -> (Held, Vec<Held>) {
        let mut held: Vec<Held> = Vec::new();
        for component in &input.components {
            let place = held.first().and_then(|first| first.printed).map(|first| first.log10().floor() as i32);
            let is_small = |place: &i32| {
                component.u < 0.4 * 10f64.powi(*place) && input.components[0].u > 2.0 * 10f64.powi(*place)
            };
            held.push(match place.filter(|place| self.has_habits && self.digits == 1 && is_small(place)) {
                Some(place) => self.up_to_step(&format!("u({})", component.name), component.u, "mm", 1.0, place),
                None => self.component(component),
            });
        }
        let loss =
            |component: &Component| if budget.r == 0.0 { budget.loss_without(input.c * component.u) } else { 0.05 };
        let terms: Vec<Term> = held.iter().copied().zip(input.components.iter().map(loss)).collect();
        (if let [only] = held[..] { only } else { self.combined(&format!("u({})", input.name), &terms, "mm") }, held)
    }

    fn component(&mut self, component: &Component) -> Held {
        let Component { name, size, u, .. } = component;
        let (target, size) = (format!("u({name})"), *size);
        let by_root = |square: f64| Some(format!("{size} / sqrt({square})"));
        let full_width = |square: f64| (Cause::FullWidth, 2.0 * u, Some(format!("{} / sqrt({square})", 2.0 * size)));
        let divisor = |square: f64| (Cause::WrongDivisor, size / square.sqrt(), by_root(square));
        match component.kind {
            Kind::Readings { n, m } => self.readings(component, n, m),
            Kind::Bounded(square) => {
                let slips = [full_width(square), divisor(if square == 3.0 { 6.0 } else { 3.0 })];
                self.figure(&target, *u, "mm", by_root(square), &slips)
            }
            Kind::Resolution => {
                self.figure(&target, *u, "mm", by_root(12.0), &[(Cause::FullWidth, 2.0 * u, by_root(3.0))])
            }
            Kind::Certificate => {
                if self.rng.u8(..4) == 0 {
                    self.exact(&format!("U({name})"), size, "mm", &[(Cause::Conflict, 4.0 * size, None)]);
                    self.statements.push(format!("U({name}) = {size} mm"));
                }
                self.figure(&target, *u, "mm", Some(format!("{size} / 2")), &[divisor(1.0), divisor(3.0)])
            }
            Kind::Normal99 => self.figure(&target, size / 2.58, "mm", Some(format!("{size} / 2.58")), &[divisor(1.0)]),
            Kind::TwoWeighings if self.has_habits => {
                let one = self.figure(&target, size / 3f64.sqrt(), "mm", by_root(3.0), &[]);
                Held { calculated: 2f64.sqrt() * self.operand(one), printed: None }
            }
            Kind::TwoWeighings => self.figure(&target, *u, "mm", Some(format!("sqrt(2) * {size} / sqrt(3)")), &[]),
        }
    }

    fn readings(&mut self, Component { name, size, .. }: &Component, n: f64, m: f64) -> Held {
        let population = (Cause::PopulationSd, size * (1.0 - 1.0 / n).sqrt(), None);
        let held = self.figure(&format!("s({name})"), *size, "mm", None, &[population]);
        let s = self.operand(held);
        let working = |count: f64| held.printed.filter(|printed| *printed == s).map(|s| format!("{s} / sqrt({count})"));
        let slips = [(Cause::MissingSqrtN, s, None), (Cause::MissingSqrtN, s / n.sqrt(), working(n))];
        let u = self.figure(&format!("u({name})"), s / m.sqrt(), "mm", working(m), &slips);
        if self.rng.u8(..4) == 0 {
            self.exact(&format!("dof({name})"), n - 1.0, "", &[(Cause::WrongDof, n, None)]);
        }
        u
    }

    fn combined(&mut self, target: &str, terms: &[Term], unit: &str) -> Held {
        let mut terms: Vec<(f64, &Term)> = terms.iter().map(|term| (self.operand(term.0), term)).collect();
        let smallest = (0..terms.len()).min_by(|&a, &b| terms[a].0.total_cmp(&terms[b].0)).unwrap();
        let (operand, &(held, loss)) = terms[smallest];
        let is_faithful = |value: f64| value < 1.15 * held.calculated && terms.iter().any(|term| term.0 > 2.0 * value);
        if self.has_habits && self.digits > 1 && loss < SMALL && is_faithful(operand) {
            terms.remove(smallest);
        }
        let as_printed = terms.iter().all(|(operand, term)| term.0.printed == Some(*operand));
        let values: Vec<f64> = terms.iter().map(|term| term.0).collect();
        let listed =
            |values: &[f64], power: &str| values.iter().map(|x| format!("{x}{power}")).collect::<Vec<_>>().join(" + ");
        let working = |values: &[f64]| as_printed.then(|| format!("sqrt({})", listed(values, "^2")));
        let mut slips: Vec<Slip> = Vec::new();
        if values.len() > 1 {
            slips.push((Cause::LinearSum, values.iter().sum(), Some(listed(&values, ""))));
            if let Some(lost) = terms.iter().position(|(_, term)| term.1 > LARGE) {
                let rest = [&values[..lost], &values[lost + 1..]].concat();
                slips.push((Cause::OmittedTerm, rss(rest.iter().copied()), working(&rest)));
            }
        }
        self.figure(target, rss(values.iter().copied()), unit, working(&values), &slips)
    }

    fn correlated(&mut self, budget: &Budget, terms: &[Term]) -> Held {
        let values: Vec<f64> = terms.iter().map(|term| self.operand(term.0)).collect();
        let independent = rss(values.iter().copied());
        let u = (independent.powi(2) + 2.0 * budget.r.abs() * values[0] * values[1]).sqrt();
        let ignored = [(Cause::IgnoredCorrelation, independent, None)];
        self.figure("u(y)", u, "", None, if independent < (1.0 - LARGE) * u { &ignored } else { &[] })
    }

    /// ν_eff from the author's own figures, and t for it: from the row below, or as 2, if that is the habit.
    fn coverage_factor(&mut self, budget: &Budget, u: f64, terms: &[Term], us: &[Held], parts: &[Vec<Held>]) -> f64 {
        let mut sum = 0.0;
        for (i, input) in budget.inputs.iter().enumerate() {
            let (share, whole) = (self.operand(terms[i].0) / u, self.operand(us[i]));
            for (&part, component) in parts[i].iter().zip(&input.components) {
                let within = if parts[i].len() > 1 { self.operand(part) / whole } else { 1.0 };
                sum += (share * within).powi(4) / component.dof();
            }
        }
        // Only a slip makes it so small, and then the author would look again.
        let mut dof = if sum > 1.0 { budget.dof() } else { 1.0 / sum };
        if (2.0..1000.0).contains(&dof) {
            let held = self.figure("dof(y)", dof, "", None, &[]);
            dof = self.operand(held);
        }
        let row = [20.0, 25.0, 30.0, 35.0, 40.0, 45.0, 50.0, 100.0].into_iter().rfind(|row| *row <= dof);
        let t = match row.filter(|_| self.has_habits) {
            Some(_) if dof > 30.0 && self.rng.bool() => 2.0,
            Some(row) => student(row),
            None => student(dof),
        };
        let k = (100.0 * t).round() / 100.0;
        let wrong = [(Cause::CoverageFactor, if k > 2.2 { 2.0 } else { 3.0 }, None)];
        self.exact("k(y)", k, "", &wrong).calculated
    }
}
