//! `gumcheck draft`

use std::path::PathBuf;

use super::files::{self, Input};
use super::output::Existing;
use super::progress::Progress;
use super::{Console, Status, scan};
use crate::api::command_line::{Diagnostic, Message};

/// Write the specification of a document, for you to finish and audit; nothing is overwritten
#[derive(clap::Args)]
#[command(after_help = "Example:\n  gumcheck draft report.docx -o report.yaml")]
pub struct Draft {
    /// The document (Word, PDF, a workbook, Markdown, TeX, text), or - for standard input
    document: PathBuf,
    /// The file to write; standard output if left out
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Draft {
    pub(super) fn run(&self, console: &Console) -> Status {
        let progress = Progress::of_documents(1, console.lang);
        let read = scan::read(&Input::new(&self.document), console.lang, &progress.share());
        drop(progress);
        let document = match read {
            Ok(document) => document,
            Err(error) => return console.reject(&error),
        };
        console.eprint(&document.unreadable_text(console.styles.err));
        let draft = document.draft();
        if draft.budgets == 0 {
            let fault = Diagnostic::error("no_budget", Message::new("draft-nothing"));
            return console.refuse(&self.document, fault.help(Message::new("draft-nothing-help")));
        }
        match self.output.as_ref().filter(|path| !files::is_standard_stream(path)) {
            Some(path) if console.save(path, draft.text.as_bytes(), Existing::Keep) != Status::Clean => {
                return Status::Unusable;
            }
            Some(_) => {}
            None => console.print(&draft.text),
        }
        let summary = Message::new("draft-summary").with("budgets", draft.budgets).with("placed", draft.placed);
        console.eprint(&console.line(&summary.with("unchecked", draft.not_checked).with("left", draft.left)));
        Status::Clean
    }
}
