//! `gumcheck report`, and the `-o` that other commands share with it.

use std::path::{Path, PathBuf};

use super::files::{self, Existing, Input, SPECIFICATIONS};
use super::{Console, Status, simulate};
use crate::base::Diagnostic;
use crate::monte_carlo::Settings;
use crate::report::appendix::{self, Options};
use crate::report::errata::{self, Check, Findings};
use crate::typeset::{Document, Format};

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
    #[arg(long, value_name = "S", requires = "simulate", default_value_t = Settings::default().seed)]
    seed: u64,
    /// Only this budget; may be repeated
    #[arg(long, value_name = "NAME")]
    budget: Vec<String>,
    /// The appendix's letter in its standard: with C, clauses, equations and tables are C.1, C.2, …
    #[arg(long, value_name = "LETTER", value_parser = letter)]
    appendix: Option<String>,
}

fn letter(text: &str) -> Result<String, String> {
    let is_letter = (1..=3).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_alphanumeric());
    is_letter.then(|| text.to_owned()).ok_or_else(|| "give up to three Latin letters or digits, such as C".to_owned())
}

impl Report {
    pub(super) fn run(&self, console: &Console) -> Status {
        self.write(console).unwrap_or_else(|status| status)
    }

    fn write(&self, console: &Console) -> Result<Status, Status> {
        let inputs = files::collect(std::slice::from_ref(&self.path), SPECIFICATIONS);
        let [input] = &inputs[..] else {
            let error = Diagnostic::error("io", "a report is of one specification, and this folder has several");
            return Err(console.refuse(&self.path.display().to_string(), error.help("name one of its files")));
        };
        let output = Output::new(console, &self.output, &inputs)?;
        let refuse = |refusal| console.reject(&refusal);
        let evaluation = input.evaluation(false).map_err(refuse)?;
        let budgets = &evaluation.file.budgets;
        if budgets.is_empty() {
            let error = Diagnostic::error("missing_key", "this specification has no budget to report on");
            return Err(console.refuse(&input.name(), error.help("`gumcheck run` carries out its procedure")));
        }
        if let Some(name) = self.budget.iter().find(|name| budgets.get(name).is_none()) {
            let error = Diagnostic::error("unknown_name", format!("there is no budget `{name}`"));
            return Err(console.refuse(&input.name(), error.suggest(name, budgets.names())));
        }
        let settings = Settings { trials: self.trials, seed: self.seed, ..Settings::default() };
        let simulations =
            if self.simulate { simulate::all(&evaluation, &settings).map_err(refuse)? } else { Vec::new() };
        let warnings = evaluation.warnings.iter().chain(simulations.iter().flat_map(|simulation| &simulation.warnings));
        console.eprint(&console.draw_diagnostics(&warnings.cloned().collect::<Vec<_>>(), &evaluation.source));
        let options = Options {
            lang: console.lang,
            letter: self.appendix.as_deref(),
            budgets: &self.budget,
            simulations: &simulations,
        };
        Ok(output.write(console, &appendix::write(&evaluation, options)))
    }
}

/// Where a document is to go, checked before the work is done.
pub(super) struct Output<'a> {
    path: &'a Path,
    format: Format,
}

impl<'a> Output<'a> {
    /// For an `-o` that may be left out.
    pub fn optional(console: &Console, path: Option<&'a Path>, inputs: &[Input]) -> Result<Option<Self>, Status> {
        path.map(|path| Self::new(console, path, inputs)).transpose()
    }

    fn new(console: &Console, path: &'a Path, inputs: &[Input]) -> Result<Self, Status> {
        let place = files::place(path);
        let is_input = path.exists() && inputs.iter().any(|input| files::place(&input.path) == place);
        let format = Format::of(path).and_then(|format| if is_input { Err(files::is_an_input()) } else { Ok(format) });
        format.map(|format| Self { path, format }).map_err(|error| console.refuse(&path.display().to_string(), error))
    }

    /// If no file could be used, there are no findings to put in place of earlier ones.
    pub fn errata(&self, console: &Console, check: Check, files: Vec<Findings>) -> Status {
        if !files.iter().any(Findings::is_usable) {
            return Status::Unusable;
        }
        self.write(console, &errata::write(check, files, console.lang))
    }

    fn write(&self, console: &Console, document: &Document) -> Status {
        let name = self.path.display().to_string();
        if let Err(error) = files::write(self.path, &self.format.render(document), Existing::Replace) {
            return console.refuse(&name, error);
        }
        console.eprint(&console.wrote(self.path));
        Status::Clean
    }
}
