//! `gumcheck eval`

use std::path::PathBuf;

use super::batch::{self, Done};
use super::files::{self, Input};
use super::{Console, Format, Status, watch};
use crate::api::command_line::{Printout, json_line};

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
            batch::run(console, &files::specifications(&self.paths), |input| self.file(console, input)).0
        })
    }

    fn file(&self, console: &Console, input: &Input) -> Done<()> {
        let specification = match input.specification(console.lang, self.second_order) {
            Ok(specification) => specification,
            Err(error) => return Done::refused(console, &error, ()),
        };
        let text = match self.format {
            Format::Json => Printout::out(json_line(&specification.evaluate())),
            Format::Text => specification.evaluation_text(console.styles),
        };
        Done { text, status: Status::Clean, kept: () }
    }
}
