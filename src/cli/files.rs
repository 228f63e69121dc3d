//! Finding, reading and writing files.

use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;
use walkdir::WalkDir;

use crate::base::{Diagnostic, Fallible, Message, Refusal, Source, decode, limits};
use crate::gum::Evaluation;
use crate::procedure;

pub const SPECIFICATIONS: &[&str] = &["yaml", "yml"];

/// A file to work on, or a path that gave none.
#[derive(Clone, Debug)]
pub struct Input {
    pub path: PathBuf,
    fault: Option<Diagnostic>,
}

/// The files that the paths name. A folder gives those below it with one of the extensions, sorted by name,
/// without hidden ones and Office's lock files. Among specifications, records are passed over too.
pub fn collect(paths: &[PathBuf], extensions: &[&str]) -> Vec<Input> {
    let mut inputs = Vec::new();
    for path in paths {
        if is_standard_stream(path) || !path.is_dir() {
            inputs.push(Input::new(path));
            continue;
        }
        let before = inputs.len();
        let is_hidden = |name: &str| name.starts_with('.') || name.starts_with("~$");
        let walk = WalkDir::new(path).follow_links(true).sort_by(|a, b| a.file_name().cmp(b.file_name())).into_iter();
        for entry in walk.filter_entry(|entry| entry.depth() == 0 || !is_hidden(&entry.file_name().to_string_lossy())) {
            match entry {
                Ok(entry) if entry.file_type().is_file() && extensions.contains(&&*extension(entry.path())) => {
                    inputs.push(Input::new(entry.path()));
                }
                Err(error) if error.loop_ancestor().is_none() => {
                    let fault = Diagnostic::error("io", format!("this cannot be read: {error}"));
                    inputs.push(Input { path: error.path().unwrap_or(path).to_owned(), fault: Some(fault) });
                }
                _ => {}
            }
        }
        let is_record = |input: &Input| {
            input
                .bytes(limits::FILE_BYTES)
                .is_ok_and(|bytes| procedure::is_record(&bytes, decode(&bytes).as_deref().ok()))
        };
        if extensions == SPECIFICATIONS && inputs.len() > before {
            let found: Vec<Input> = inputs.par_drain(before..).filter(|input| !is_record(input)).collect();
            // A folder of nothing but records gets the hint that each of them would.
            let hint = Diagnostic::error("record", Message::new("run-only-records"));
            let hint = hint.help(Message::new("run-is-record-help").with("file", path.display().to_string()));
            inputs.extend(if found.is_empty() { vec![Input { path: path.clone(), fault: Some(hint) }] } else { found });
        } else if inputs.len() == before {
            let fault =
                Diagnostic::error("io", format!("this folder has no file ending in .{}", extensions.join(", .")));
            inputs.push(Input { path: path.clone(), fault: Some(fault) });
        }
    }
    inputs
}

/// In lower case; empty if there is none.
pub fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

pub fn is_standard_stream(path: &Path) -> bool {
    path.as_os_str() == "-"
}

impl Input {
    pub fn new(path: &Path) -> Self {
        Self { path: path.to_owned(), fault: None }
    }

    pub fn name(&self) -> String {
        self.path.display().to_string()
    }

    pub fn refusal(&self, error: Diagnostic) -> Refusal {
        Refusal::whole(self.name(), error)
    }

    /// Never reads more than one byte past the limit.
    pub fn bytes(&self, limit: usize) -> Fallible<Vec<u8>> {
        if let Some(fault) = &self.fault {
            return Err(fault.clone());
        }
        let mut bytes = Vec::with_capacity(8 << 10);
        let read = match is_standard_stream(&self.path) {
            true => io::stdin().take(limit as u64 + 1).read_to_end(&mut bytes),
            false => {
                std::fs::File::open(&self.path).and_then(|file| file.take(limit as u64 + 1).read_to_end(&mut bytes))
            }
        };
        read.map_err(|error| match error.kind() {
            ErrorKind::NotFound => Diagnostic::error("io", "there is no such file or folder").help("check the path"),
            _ => Diagnostic::error("io", format!("this cannot be read: {error}")),
        })?;
        limits::require_size(bytes.len(), limit).map(|()| bytes)
    }

    /// The file as a specification.
    pub fn evaluation(&self, second_order: bool) -> Result<Evaluation, Refusal> {
        let bytes = self.bytes(limits::FILE_BYTES).map_err(|error| self.refusal(error))?;
        let text = decode(&bytes);
        if procedure::is_record(&bytes, text.as_deref().ok()) {
            let error = Diagnostic::error("record", Message::new("run-is-record"));
            return Err(self.refusal(error.help(Message::new("run-is-record-help").with("file", self.name()))));
        }
        let source = Arc::new(Source::new(self.name(), text.map_err(|error| self.refusal(error))?));
        let evaluation = Evaluation::new(source.clone(), second_order);
        let checked = evaluation.and_then(|evaluation| procedure::check(&evaluation).map(|()| evaluation));
        checked.map_err(|diagnostics| Refusal { source, diagnostics })
    }
}

/// Where a file is or will be, whatever links and dots its path has.
pub fn place(path: &Path) -> PathBuf {
    let folder = path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let inside = || Some(folder.canonicalize().ok()?.join(path.file_name()?));
    path.canonicalize().ok().or_else(inside).unwrap_or_else(|| path.to_owned())
}

/// The error for an output that would take the [`place`] of an input.
pub fn is_an_input() -> Diagnostic {
    Diagnostic::error("io", Message::new("file-is-input")).help(Message::new("file-is-input-help"))
}

/// Whether a file that exists may be replaced.
#[derive(Clone, Copy, PartialEq)]
pub enum Existing {
    Replace,
    Keep,
}

/// Writes a file whole or not at all.
pub fn write(path: &Path, contents: &[u8], existing: Existing) -> Fallible<()> {
    let attempt = || -> io::Result<()> {
        let folder = path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."));
        // Opened as any new file is, so that it gets the usual permissions.
        let mut file =
            tempfile::Builder::new().prefix(".gumcheck").make_in(folder, |path| std::fs::File::create_new(path))?;
        file.write_all(contents)?;
        file.as_file().sync_all()?;
        if existing == Existing::Replace { file.persist(path) } else { file.persist_noclobber(path) }?;
        Ok(())
    };
    attempt().map_err(|error| match error.kind() {
        ErrorKind::AlreadyExists => {
            Diagnostic::error("io", "this file exists already, and is left as it is").help("give another name")
        }
        ErrorKind::NotFound => {
            Diagnostic::error("io", "the folder for this file does not exist").help("create it first")
        }
        kind => Diagnostic::error("io", format!("this cannot be written: {kind}"))
            .help("if it is open in another program, close it"),
    })
}
