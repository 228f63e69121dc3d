//! `gumcheck simulate`

use std::path::{Path, PathBuf};

use super::batch::{self, Done};
use super::files::{self, Input};
use super::progress::Progress;
use super::{Console, Format, Status};
use crate::api::command_line::{Diagnostic, Message, Printout, json_line};
use crate::api::{Error, Sampling};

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
    #[arg(long, value_name = "S", default_value_t = Sampling::default().seed)]
    seed: u64,
    /// The number of threads; all cores if left out
    #[arg(long, value_name = "T", value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
    /// The significant digits of u that count, for stopping and for the validation
    #[arg(long, value_name = "N", default_value_t = Sampling::default().digits, value_parser = clap::value_parser!(u32).range(1..=4))]
    digits: u32,
    /// Validate the interval with the second-order terms of JCGM 100 5.1.2 included
    #[arg(long)]
    second_order: bool,
}

pub(super) fn trials(text: &str) -> Result<u64, String> {
    let number = text.replace('_', "").parse::<f64>().ok();
    let whole = number.filter(|number| number.fract() == 0.0).map(|number| number as u64);
    let limit = *Sampling::TRIALS.end() as f64;
    let possible = whole.filter(|trials| Sampling::TRIALS.contains(trials));
    possible.ok_or_else(|| format!("give a whole number from 10 up to the limit of {limit:e}"))
}

impl Simulate {
    pub(super) fn run(&self, console: &Console) -> Status {
        let pool = match rayon::ThreadPoolBuilder::new().num_threads(self.threads.unwrap_or(0).into()).build() {
            Ok(pool) => pool,
            Err(error) => {
                let fault = Diagnostic::error("io", Message::new("option-threads").with("reason", error.to_string()));
                return console.refuse(Path::new("--threads"), fault.help(Message::new("option-threads-help")));
            }
        };
        // One file at a time, since each keeps all the threads busy.
        let one = |input| {
            batch::run(console, std::slice::from_ref(input), |input| pool.install(|| self.file(console, input))).0
        };
        files::specifications(&self.paths).iter().map(one).max().unwrap_or(Status::Clean)
    }

    fn file(&self, console: &Console, input: &Input) -> Done<()> {
        match self.simulate(console, input) {
            Ok(text) => Done { text, status: Status::Clean, kept: () },
            Err(error) => Done::refused(console, &error, ()),
        }
    }

    fn simulate(&self, console: &Console, input: &Input) -> Result<Printout, Error> {
        let specification = input.specification(console.lang, self.second_order)?;
        let bar = Progress::of_trials(&specification, self.trials, console.lang);
        let progress = |trials| bar.advance(trials);
        let sampling = Sampling {
            trials: self.trials,
            seed: self.seed,
            digits: self.digits,
            progress: Some(&progress),
            stop: None,
        };
        match self.format {
            Format::Json => Ok(Printout::out(json_line(&specification.simulate(&sampling)?))),
            Format::Text => specification.simulation_text(&sampling, console.styles),
        }
    }
}
