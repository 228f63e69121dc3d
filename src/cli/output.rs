//! Writing files, whole or not at all.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use super::files::{self, Input};
use super::{Console, Status};
use crate::api::command_line::{Diagnostic, Fallible, Message, format_of};
use crate::api::{self, Findings, Format};

/// Symbolic links that are followed in a row, as many as Linux follows.
const LINKS: usize = 40;

/// Where a document is to go, checked before the work is done.
pub struct Output<'a> {
    path: &'a Path,
    pub format: Format,
}

impl<'a> Output<'a> {
    /// For an `-o` that may be left out.
    pub fn optional(console: &Console, path: Option<&'a Path>, inputs: &[Input]) -> Result<Option<Self>, Status> {
        path.map(|path| Self::new(console, path, inputs)).transpose()
    }

    pub fn new(console: &Console, path: &'a Path, inputs: &[Input]) -> Result<Self, Status> {
        let own_place = place(path);
        let is_input = path.exists() && inputs.iter().any(|input| place(&input.path) == own_place);
        let format = format_of(path).and_then(|format| if is_input { Err(is_an_input()) } else { Ok(format) });
        format.map(|format| Self { path, format }).map_err(|fault| console.refuse(path, fault))
    }

    /// If no file could be used, there are no findings to put in place of earlier ones.
    pub fn errata(&self, console: &Console, files: Vec<Findings>) -> Status {
        if !files.iter().any(Findings::is_usable) {
            return Status::Unusable;
        }
        self.write(console, &api::errata(files, self.format))
    }

    pub fn write(&self, console: &Console, contents: &[u8]) -> Status {
        console.save(self.path, contents, Existing::Replace)
    }
}

/// Where a file is or will be, whatever links and dots its path has.
pub fn place(path: &Path) -> PathBuf {
    let path = behind_links(path);
    let inside = || Some(folder_of(&path).canonicalize().ok()?.join(path.file_name()?));
    path.canonicalize().ok().or_else(inside).unwrap_or(path)
}

/// The file that a symbolic link stands for, whether or not it exists.
fn behind_links(path: &Path) -> PathBuf {
    let mut path = path.to_owned();
    for _ in 0..LINKS {
        let Ok(target) = path.read_link() else { break };
        path = folder_of(&path).join(target);
    }
    path
}

pub fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// The error for an output that would take the [`place`] of an input.
pub fn is_an_input() -> Diagnostic {
    fault("file-is-input", "file-is-input-help")
}

fn fault(message: &'static str, help: &'static str) -> Diagnostic {
    Diagnostic::error("io", Message::new(message)).help(Message::new(help))
}

/// Whether a file that exists may be replaced.
#[derive(Clone, Copy, PartialEq)]
pub enum Existing {
    Replace,
    Keep,
}

/// Writes beside the file and then renames. A file that is replaced keeps its permissions, and a link stays a link.
pub fn write(path: &Path, contents: &[u8], existing: Existing) -> Fallible<()> {
    write_by_renaming(&behind_links(path), contents, existing).map_err(|error| match error.kind() {
        ErrorKind::AlreadyExists => fault("file-exists", "file-exists-help"),
        ErrorKind::NotFound => fault("file-no-folder", "file-no-folder-help"),
        _ => Diagnostic::error("io", Message::new("file-unwritable").with("reason", files::reason(&error)))
            .help(Message::new("file-unwritable-help")),
    })
}

fn write_by_renaming(path: &Path, contents: &[u8], existing: Existing) -> io::Result<()> {
    // Opened as any new file is, so that it gets the usual permissions.
    let mut file =
        tempfile::Builder::new().prefix(".gumcheck").make_in(folder_of(path), |path| File::create_new(path))?;
    match fs::metadata(path) {
        // Before the contents are written, so that those of a private file are never open to others.
        Ok(old) if old.is_file() => keep_access(file.as_file(), &old)?,
        // Such as a loop of links.
        Err(error) if error.kind() != ErrorKind::NotFound => return Err(error),
        _ => {}
    }
    file.write_all(contents)?;
    file.as_file().sync_all()?;
    match existing {
        Existing::Replace => file.persist(path)?,
        Existing::Keep => file.persist_noclobber(path)?,
    };
    Ok(())
}

fn keep_access(file: &File, old: &fs::Metadata) -> io::Result<()> {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        // Only a privileged user may give a file away; any member may keep its group.
        let _ = fchown(file, Some(old.uid()), Some(old.gid())).or_else(|_| fchown(file, None, Some(old.gid())));
    }
    file.set_permissions(old.permissions())
}
