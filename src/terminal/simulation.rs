//! Monte Carlo beside first order, with a histogram.

use super::Screen;
use crate::base::Message;
use crate::expr::Graph;
use crate::gum::{Case, Evaluation, Outcome};
use crate::monte_carlo::{Simulated, Simulation};
use crate::quantity::{Decimal, Mode, brief, significant};

/// Lines of the histogram.
const HEIGHT: usize = 8;

impl Screen {
    pub fn simulation(&mut self, evaluation: &Evaluation, case: &Case, simulation: &Simulation) {
        self.case_heading(evaluation, case);
        self.line("  ", &self.render(&simulation.description()));
        for (result, simulated) in case.results.iter().zip(&simulation.results) {
            self.gap();
            self.comparison(evaluation.graph(), result, simulated, simulation.p);
            self.gap();
            self.histogram(simulated);
            self.gap();
            self.strong("  ", &self.render(&simulated.verdict(&result.value.unit)));
        }
        if !simulation.correlations.is_empty() {
            self.gap();
            self.line("  ", &self.say("budget-correlations"));
        }
        for correlation in &simulation.correlations {
            let [a, b] = correlation.results.map(|place| &case.results[place].name);
            self.line("    ", &format!("r({a}, {b}) = {:.3}", correlation.r));
        }
        self.gap();
    }

    fn comparison(&mut self, graph: &Graph, result: &Outcome, simulated: &Simulated, p: f64) {
        let interval = |ends: [f64; 2]| format!("[{}, {}]", simulated.show(ends[0]), simulated.show(ends[1]));
        let titled = |id| self.render(&Message::new(id).with("p", brief(100.0 * p, 6)));
        let u = if simulated.has_variance { significant(simulated.u, 3) } else { self.say("budget-undefined") };
        let rows = [
            vec![
                self.say("simulation-estimate"),
                simulated.show(result.value.number(graph)),
                simulated.show(simulated.mean),
            ],
            vec!["u".to_owned(), significant(result.number(graph, result.u), 3), u],
            vec![titled("simulation-symmetric"), interval(simulated.gum_interval), interval(simulated.symmetric)],
            vec![titled("simulation-shortest"), String::new(), interval(simulated.shortest)],
        ];
        let name = if result.value.unit.is_one() {
            result.name.clone()
        } else {
            format!("{} [{}]", result.name, result.value.unit)
        };
        let order = if result.second_order.is_some() { "simulation-second-order" } else { "simulation-first-order" };
        self.table("lrr", vec![name, self.say(order), self.say("simulation-monte-carlo")], rows);
    }

    fn histogram(&mut self, simulated: &Simulated) {
        let (fractions, [low, high]) = (&simulated.histogram.fractions, simulated.histogram.range);
        let merged = fractions.len().div_ceil(self.style.width - 4).max(1);
        let columns: Vec<f64> = fractions.chunks(merged).map(|bins| bins.iter().sum()).collect();
        let Some(tallest) = columns.iter().copied().reduce(f64::max) else { return };
        let half_bin = (high - low) / columns.len() as f64 / 2.0;
        for row in (0..HEIGHT).rev() {
            let cells = columns.iter().enumerate().map(|(i, fraction)| {
                let eighths = (fraction / tallest * (8 * HEIGHT) as f64).ceil() as usize;
                let centre = low + (2 * i + 1) as f64 * half_bin;
                let is_inside =
                    (simulated.symmetric[0] - half_bin..=simulated.symmetric[1] + half_bin).contains(&centre);
                match eighths.saturating_sub(8 * row).min(8) {
                    filled if is_inside => [' ', '▁', '▂', '▃', '▄', '▅', '▆', '▇', '█'][filled],
                    filled if filled >= 4 || row == 0 && *fraction > 0.0 => '░',
                    _ => ' ',
                }
            });
            self.text.push_str(format!("  {}", cells.collect::<String>()).trim_end());
            self.text.push('\n');
        }
        let place = Decimal::to_digits(high - low, 3, Mode::HalfEven).exponent;
        let [left, right] = [low, high].map(|edge| Decimal::to_place(edge, place, Mode::HalfEven).compact());
        let room = columns.len().saturating_sub(left.len() + 1);
        self.text.push_str(&format!("  {left} {right:>room$}\n"));
        self.line("  ", &self.say("simulation-legend"));
    }
}
