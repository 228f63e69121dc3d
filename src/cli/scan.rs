//! `gumcheck scan`

use std::path::PathBuf;

use super::batch::{self, Done};
use super::files::{self, Input};
use super::output::Output;
use super::progress::{Progress, Share};
use super::{Console, Format, Status};
use crate::api::command_line::{DOCUMENT_BYTES, Printout, ScanTally, json_line, passed_over, scan_summary};
use crate::api::{Document, Error, Findings, Lang};

/// What a folder is searched for. The last cannot be read, and is refused so that it does not pass for clean.
const DOCUMENTS: &[&str] =
    &["md", "markdown", "tex", "txt", "docx", "docm", "doc", "wps", "pdf", "xlsx", "xlsm", "xls", "et", "ods", "rtf"];

/// Find the wrong arithmetic in a document, with no specification
#[derive(clap::Args)]
#[command(after_help = "Example:\n  gumcheck scan --lang zh report.docx")]
pub struct Scan {
    /// Documents (Word, PDF, workbooks, Markdown, TeX, text): files, folders, or - for standard input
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
    /// Print the documents as they are read, in Markdown with LaTeX, instead of the findings
    #[arg(long, conflicts_with_all = ["format", "output", "all"])]
    text: bool,
}

impl Scan {
    pub(super) fn run(&self, console: &Console) -> Status {
        let inputs = files::collect(&self.paths, DOCUMENTS);
        let output = match Output::optional(console, self.output.as_deref(), &inputs) {
            Ok(output) => output,
            Err(status) => return status,
        };
        let (mut status, mut kept) = (Status::Clean, Vec::new());
        // Each batch has a bar of its own, which is gone before its findings are printed.
        for batch in inputs.chunks(batch::CHUNK) {
            let progress = Progress::of_documents(batch.len(), console.lang);
            let (worst, own) = batch::run(console, batch, |input| self.file(console, input, &progress.share()));
            status = status.max(worst);
            kept.extend(own);
        }
        self.name_other_files(console);
        let (tallies, findings): (Vec<_>, Vec<_>) = kept.into_iter().unzip();
        // Finding no error in equations that could not be read must not pass for clean.
        let is_blind = !self.exit_zero && tallies.iter().flatten().any(|tally| tally.is_unreadable);
        let status = if status == Status::Clean && is_blind { Status::Unusable } else { status };
        if self.format == Format::Text && !self.text && inputs.len() > 1 {
            let files: Vec<_> = inputs.iter().map(Input::name).zip(tallies).collect();
            console.print(&scan_summary(console.styles.out, &files));
        }
        let findings = findings.into_iter().flatten().collect();
        output.map_or(status, |output| status.max(output.errata(console, findings)))
    }

    fn name_other_files(&self, console: &Console) {
        for folder in &self.paths {
            let others = files::others(folder, DOCUMENTS);
            if !others.is_empty() {
                console.eprint(&passed_over(console.styles.err, &folder.display().to_string(), &others, self.all));
            }
        }
    }

    fn file(&self, console: &Console, input: &Input, share: &Share) -> Done<(Option<ScanTally>, Option<Findings>)> {
        let document = match read(input, console.lang, share) {
            Ok(document) => document,
            Err(error) => {
                return Done::refused(console, &error, (None, self.output.as_ref().map(|_| error.findings())));
            }
        };
        let status =
            if document.has_errors() && !self.exit_zero && !self.text { Status::FoundErrors } else { Status::Clean };
        let text = match self.format {
            _ if self.text => Printout { out: document.markdown(), err: document.warnings_text(console.styles.err) },
            Format::Text => Printout::out(document.scan_text(console.styles.out, self.all)),
            Format::Json => {
                Printout { out: json_line(&document.scan()), err: document.unreadable_text(console.styles.err) }
            }
        };
        Done { text, status, kept: (Some(document.tally()), self.output.as_ref().map(|_| document.findings())) }
    }
}

pub(super) fn read(input: &Input, lang: Lang, share: &Share) -> Result<Document, Error> {
    let bytes = input.bytes(DOCUMENT_BYTES, lang)?;
    let document = Document::read_with_progress(&input.name(), &bytes, &|done, total| share.report(done, total));
    Ok(document.map_err(|error| error.with_lang(lang))?.with_lang(lang))
}
