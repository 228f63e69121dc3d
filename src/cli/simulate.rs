//! `gumcheck simulate`

use std::path::PathBuf;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

use super::batch::{self, Done};
use super::files::{self, Input, SPECIFICATIONS};
use super::{Console, Format, Status};
use crate::api::data;
use crate::base::{Diagnostic, Refusal, limits};
use crate::gum::{Case, Evaluation};
use crate::monte_carlo::{Settings, Simulation, simulate};

/// A run that ends sooner shows no progress bar.
const PATIENCE: Duration = Duration::from_millis(400);

/// Propagate the distributions by Monte Carlo (JCGM 101), and test whether first order holds
#[derive(clap::Args)]
#[command(after_help = "Example:\n  gumcheck simulate examples/jcgm101-9.3-mass.yaml --trials 1e7")]
pub struct Simulate {
    /// Specifications: files, folders, or - for standard input
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The kind of output
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
    /// The number of trials, such as 1000000 or 1e6; adaptive if left out
    #[arg(long, value_name = "N", value_parser = trials)]
    trials: Option<u64>,
    /// The same seed gives the same digits, on any number of threads
    #[arg(long, value_name = "S", default_value_t = Settings::default().seed)]
    seed: u64,
    /// The number of threads; all cores if left out
    #[arg(long, value_name = "T", value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
    /// The significant digits of u that count, for stopping and for the validation
    #[arg(long, value_name = "N", default_value_t = Settings::default().digits, value_parser = clap::value_parser!(u32).range(1..=4))]
    digits: u32,
    /// Validate the interval with the second-order terms of JCGM 100 5.1.2 included
    #[arg(long)]
    second_order: bool,
}

pub(super) fn trials(text: &str) -> Result<u64, String> {
    let number = text.replace('_', "").parse::<f64>().ok();
    let number = number.filter(|n| n.fract() == 0.0 && (10.0..=limits::TRIALS as f64).contains(n));
    number
        .map(|n| n as u64)
        .ok_or_else(|| format!("give a whole number from 10 up to the limit of {:e}", limits::TRIALS as f64))
}

impl Simulate {
    pub(super) fn run(&self, console: &Console) -> Status {
        let pool = match rayon::ThreadPoolBuilder::new().num_threads(self.threads.unwrap_or(0).into()).build() {
            Ok(pool) => pool,
            Err(error) => {
                return console.refuse("--threads", Diagnostic::error("io", error.to_string()).help("ask for fewer"));
            }
        };
        // One file at a time, since each keeps all the threads busy.
        let one = |input| {
            batch::run(console, std::slice::from_ref(input), |input| pool.install(|| self.file(console, input))).0
        };
        files::collect(&self.paths, SPECIFICATIONS).iter().map(one).max().unwrap_or(Status::Clean)
    }

    fn file(&self, console: &Console, input: &Input) -> Done<()> {
        let settings = Settings { trials: self.trials, seed: self.seed, digits: self.digits };
        let simulated =
            input.evaluation(self.second_order).and_then(|evaluation| Ok((all(&evaluation, &settings)?, evaluation)));
        let (simulations, evaluation) = match simulated {
            Ok(simulated) => simulated,
            Err(refusal) => return Done::refused(console, &refusal, ()),
        };
        let mut warnings = evaluation.warnings.clone();
        if self.format == Format::Text {
            // What these warn of is what the simulation shows.
            warnings.retain(|warning| !matches!(warning.code, "zero_sensitivity" | "second_order"));
        }
        warnings.extend(simulations.iter().flat_map(|simulation| &simulation.warnings).cloned());
        let (out, err) = match self.format {
            Format::Json => {
                let mut data = data::Evaluation::new(&evaluation, console.lang);
                data.budgets
                    .iter_mut()
                    .zip(&simulations)
                    .for_each(|(budget, simulation)| budget.add_simulation(simulation));
                data.warnings = data::Problem::all(&warnings, &evaluation.source, console.lang);
                (data::json_line(&data), String::new())
            }
            Format::Text => {
                let out = console.draw(|screen| {
                    screen.title(&evaluation);
                    evaluation
                        .cases()
                        .zip(&simulations)
                        .for_each(|(case, simulation)| screen.simulation(&evaluation, case, simulation));
                });
                (out, console.draw_diagnostics(&warnings, &evaluation.source))
            }
        };
        Done { out, err, status: Status::Clean, kept: () }
    }
}

/// Simulates each case, with a progress bar on standard error if that is a terminal and the run is long.
pub(super) fn all(evaluation: &Evaluation, settings: &Settings) -> Result<Vec<Simulation>, Refusal> {
    let cases: Vec<&Case> = evaluation.cases().collect();
    let total = settings.trials.map(|trials| trials * cases.len() as u64);
    let template = if total.is_some() { "{wide_bar} {percent} %, {eta} left" } else { "{spinner} {human_pos} trials" };
    let style = ProgressStyle::with_template(template).expect("the templates are valid");
    let bar = ProgressBar::with_draw_target(total, ProgressDrawTarget::hidden()).with_style(style);
    let shown = std::sync::Once::new();
    let progress = |trials| {
        bar.inc(trials);
        if !shown.is_completed() && bar.elapsed() > PATIENCE {
            shown.call_once(|| bar.set_draw_target(ProgressDrawTarget::stderr()));
        }
    };
    let simulations =
        cases.iter().map(|case| simulate(evaluation.graph(), case, settings, &progress)).collect::<Result<_, _>>();
    bar.finish_and_clear();
    simulations.map_err(|error| Refusal { source: evaluation.source.clone(), diagnostics: vec![error] })
}
