//! `gumcheck audit`

use std::path::PathBuf;

use clap::ValueEnum;

use super::batch::{self, Done};
use super::files::{self, Input, SPECIFICATIONS};
use super::report::Output;
use super::{Console, Status, watch};
use crate::api::{csv, data, sarif};
use crate::audit::{self, Tally, Verdict};
use crate::report::errata::{Check, Findings};

/// Judge each published figure: which is wrong, why, and what it does to the result
#[derive(clap::Args)]
#[command(after_help = "Example:\n  gumcheck audit --lang zh specs/online-conductivity.yaml")]
pub struct Audit {
    /// Specifications: files, folders, or - for standard input
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The kind of output
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
    /// Also write the errata to this file: .docx, .html or .md
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// List every figure with its verdict, not only the errors
    #[arg(long)]
    all: bool,
    /// Exit with 0 even if a figure is wrong
    #[arg(long)]
    exit_zero: bool,
    /// Run again whenever a file changes
    #[arg(long)]
    watch: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Format {
    Text,
    /// One object a file, one a line, unrounded
    Json,
    /// SARIF 2.1.0, for code review
    Sarif,
    /// One row a figure, for Excel
    Csv,
}

/// What the end of the run needs of each file.
#[derive(Default)]
struct Kept {
    /// `None` for a file that cannot be used.
    tally: Option<Tally>,
    sarif: Vec<serde_json::Value>,
    findings: Option<Findings>,
}

impl Audit {
    pub(super) fn run(&self, console: &Console) -> Status {
        watch::run(console, &self.paths, self.watch, || self.once(console))
    }

    fn once(&self, console: &Console) -> Status {
        let inputs = files::collect(&self.paths, SPECIFICATIONS);
        let output = match Output::optional(console, self.output.as_deref(), &inputs) {
            Ok(output) => output,
            Err(status) => return status,
        };
        if self.format == Format::Csv {
            console.print(&csv::header());
        }
        let (status, mut kept) = batch::run(console, &inputs, |input| self.file(console, input));
        let findings = kept.iter_mut().filter_map(|kept| kept.findings.take()).collect();
        match self.format {
            Format::Text if inputs.len() > 1 => {
                let files: Vec<_> = inputs.iter().zip(&kept).map(|(input, kept)| (input.name(), kept.tally)).collect();
                console.print(&console.draw(|screen| screen.audit_summary(&files)));
            }
            Format::Sarif => {
                let (usable, unusable): (Vec<_>, Vec<_>) = kept.into_iter().partition(|kept| kept.tally.is_some());
                let [results, failures] =
                    [usable, unusable].map(|files| files.into_iter().flat_map(|kept| kept.sarif).collect());
                console.print(&sarif::log(results, failures));
            }
            _ => {}
        }
        output.map_or(status, |output| status.max(output.errata(console, Check::Audit, findings)))
    }

    fn file(&self, console: &Console, input: &Input) -> Done<Kept> {
        let lang = console.lang;
        let evaluation = match input.evaluation(false) {
            Ok(evaluation) => evaluation,
            Err(refusal) => {
                let sarif = refusal.diagnostics.iter().map(|fault| sarif::result(fault, &[], &refusal.source, lang));
                let findings =
                    self.output.as_ref().map(|_| Findings::refused(&refusal.diagnostics, &refusal.source, lang));
                return Done::refused(console, &refusal, Kept { tally: None, sarif: sarif.collect(), findings });
            }
        };
        let audit = audit::Audit::new(&evaluation);
        let findings = self.output.as_ref().map(|_| Findings::of_audit(&audit, lang));
        let mut kept = Kept { tally: Some(Tally::of(&audit)), findings, ..Kept::default() };
        let out = match self.format {
            Format::Text => console.draw(|screen| screen.audit(&audit, self.all)),
            Format::Json => data::json_line(&data::Audit::new(&audit, lang)),
            Format::Csv => csv::rows(&data::Audit::new(&audit, lang)),
            Format::Sarif => {
                kept.sarif = sarif::audit(&audit, lang);
                String::new()
            }
        };
        let status =
            if audit.count(Verdict::Error) > 0 && !self.exit_zero { Status::FoundErrors } else { Status::Clean };
        Done { out, err: String::new(), status, kept }
    }
}
