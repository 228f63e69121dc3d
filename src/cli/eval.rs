//! `gumcheck eval`

use std::path::PathBuf;

use super::batch::{self, Done};
use super::files::{self, Input, SPECIFICATIONS};
use super::{Console, Format, Status, watch};
use crate::api::data;

/// Print each budget: inputs, sensitivities, u_c, ν_eff, k, U and the rounded result
#[derive(clap::Args)]
#[command(after_help = "Example:\n  gumcheck eval specs/ph-meter.yaml")]
pub struct Eval {
    /// Specifications: files, folders, or - for standard input
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The kind of output
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
    /// Include the second-order terms of JCGM 100 5.1.2 in every budget
    #[arg(long)]
    second_order: bool,
    /// Run again whenever a file changes
    #[arg(long)]
    watch: bool,
}

impl Eval {
    pub(super) fn run(&self, console: &Console) -> Status {
        watch::run(console, &self.paths, self.watch, || {
            batch::run(console, &files::collect(&self.paths, SPECIFICATIONS), |input| self.file(console, input)).0
        })
    }

    fn file(&self, console: &Console, input: &Input) -> Done<()> {
        let evaluation = match input.evaluation(self.second_order) {
            Ok(evaluation) => evaluation,
            Err(refusal) => return Done::refused(console, &refusal, ()),
        };
        let (out, err) = match self.format {
            Format::Json => (data::json_line(&data::Evaluation::new(&evaluation, console.lang)), String::new()),
            Format::Text => (
                console.draw(|screen| screen.evaluation(&evaluation)),
                console.draw_diagnostics(&evaluation.warnings, &evaluation.source),
            ),
        };
        Done { out, err, status: Status::Clean, kept: () }
    }
}
