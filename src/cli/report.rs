//! `gumcheck report`

use std::path::PathBuf;

use super::output::Output;
use super::progress::Progress;
use super::{Console, Status, files, simulate};
use crate::api::command_line::{Diagnostic, Message};
use crate::api::{AppendixOptions, Sampling};

/// Write the uncertainty appendix, as Word, HTML or Markdown
#[derive(clap::Args)]
#[command(after_help = "Example:\n  gumcheck report specs/ph-meter.yaml -o appendix.docx --lang zh")]
pub struct Report {
    /// The specification, or - for standard input
    #[arg(value_name = "SPEC")]
    path: PathBuf,
    /// The file to write: .docx, .html or .md
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// Add the check by Monte Carlo (JCGM 101)
    #[arg(long)]
    simulate: bool,
    /// The number of trials, such as 1e6; adaptive if left out
    #[arg(long, value_name = "N", requires = "simulate", value_parser = simulate::trials)]
    trials: Option<u64>,
    /// The same seed gives the same digits
    #[arg(long, value_name = "S", requires = "simulate", default_value_t = Sampling::default().seed)]
    seed: u64,
    /// Only this budget; may be repeated
    #[arg(long, value_name = "NAME")]
    budget: Vec<String>,
    /// The appendix's letter in its standard: with C, clauses, equations and tables are C.1, C.2, …
    #[arg(long, value_name = "LETTER", value_parser = letter)]
    appendix: Option<String>,
}

fn letter(text: &str) -> Result<String, String> {
    let is_letter = AppendixOptions::is_letter(text);
    is_letter.then(|| text.to_owned()).ok_or_else(|| "give up to three Latin letters or digits, such as C".to_owned())
}

impl Report {
    pub(super) fn run(&self, console: &Console) -> Status {
        self.write(console).unwrap_or_else(|status| status)
    }

    fn write(&self, console: &Console) -> Result<Status, Status> {
        let inputs = files::specifications(std::slice::from_ref(&self.path));
        let [input] = &inputs[..] else {
            let fault = Diagnostic::error("io", Message::new("option-several-files"));
            return Err(console.refuse(&self.path, fault.help(Message::new("option-several-files-help"))));
        };
        let output = Output::new(console, &self.output, &inputs)?;
        let specification = input.specification(console.lang, false).map_err(|error| console.reject(&error))?;
        let written = {
            let bar = Progress::of_trials(&specification, self.trials, console.lang);
            let progress = |trials| bar.advance(trials);
            let sampling =
                Sampling { trials: self.trials, seed: self.seed, progress: Some(&progress), ..Sampling::default() };
            let options = AppendixOptions {
                budgets: self.budget.clone(),
                letter: self.appendix.clone(),
                simulation: self.simulate.then_some(sampling),
            };
            specification.report_with_text(output.format, &options, console.styles.err)
        };
        let (bytes, warnings) = written.map_err(|error| console.reject(&error))?;
        console.eprint(&warnings);
        Ok(output.write(console, &bytes))
    }
}
