//! `gumcheck scan`

use std::path::PathBuf;

use super::batch::{self, Done};
use super::files::{self, Input};
use super::output::Output;
use super::{Console, Format, Status};
use crate::api::command_line::{DOCUMENT_BYTES, Printout, ScanTally, json_line, scan_summary};
use crate::api::{Document, Error, Findings, Lang};

/// What a folder is searched for. The last four cannot be read, and are reported so that none passes for clean.
const DOCUMENTS: &[&str] = &["md", "markdown", "tex", "txt", "docx", "pdf", "doc", "rtf", "wps"];

/// Find the wrong arithmetic in a document, with no specification
#[derive(clap::Args)]
#[command(after_help = "Example:\n  gumcheck scan --lang zh report.docx")]
pub struct Scan {
    /// Documents (.docx, .md, .tex, .txt): files, folders, or - for standard input
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The kind of output
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
    /// Also write the errata to this file: .docx, .html or .md
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// List every checked and every skipped step, not only the errors
    #[arg(long)]
    all: bool,
    /// Exit with 0 even if a figure is wrong, or equations cannot be read
    #[arg(long)]
    exit_zero: bool,
}

impl Scan {
    pub(super) fn run(&self, console: &Console) -> Status {
        let inputs = files::collect(&self.paths, DOCUMENTS);
        let output = match Output::optional(console, self.output.as_deref(), &inputs) {
            Ok(output) => output,
            Err(status) => return status,
        };
        let (status, kept) = batch::run(console, &inputs, |input| self.file(console, input));
        let (tallies, findings): (Vec<_>, Vec<_>) = kept.into_iter().unzip();
        // Finding no error in equations that could not be read must not pass for clean.
        let is_blind = !self.exit_zero && tallies.iter().flatten().any(|tally| tally.is_unreadable);
        let status = if status == Status::Clean && is_blind { Status::Unusable } else { status };
        if self.format == Format::Text && inputs.len() > 1 {
            let files: Vec<_> = inputs.iter().map(Input::name).zip(tallies).collect();
            console.print(&scan_summary(console.styles.out, &files));
        }
        let findings = findings.into_iter().flatten().collect();
        output.map_or(status, |output| status.max(output.errata(console, findings)))
    }

    fn file(&self, console: &Console, input: &Input) -> Done<(Option<ScanTally>, Option<Findings>)> {
        let document = match read(input, console.lang) {
            Ok(document) => document,
            Err(error) => {
                return Done::refused(console, &error, (None, self.output.as_ref().map(|_| error.findings())));
            }
        };
        let status = if document.has_errors() && !self.exit_zero { Status::FoundErrors } else { Status::Clean };
        let text = match self.format {
            Format::Text => Printout::out(document.scan_text(console.styles.out, self.all)),
            Format::Json => {
                Printout { out: json_line(&document.scan()), err: document.unreadable_text(console.styles.err) }
            }
        };
        Done { text, status, kept: (Some(document.tally()), self.output.as_ref().map(|_| document.findings())) }
    }
}

fn read(input: &Input, lang: Lang) -> Result<Document, Error> {
    let document = Document::read(&input.name(), input.bytes(DOCUMENT_BYTES, lang)?);
    Ok(document.map_err(|error| error.with_lang(lang))?.with_lang(lang))
}
