//! Why a file cannot be read at all, and what to do with it.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::base::{Diagnostic, Fallible, Message};

/// How the kinds of file that are not read begin.
const SIGNATURES: &[(&[u8], &str)] = &[
    (b"{\\rtf", "rtf"),
    (b"\x89PNG", "picture"),
    (b"\xff\xd8\xff", "picture"),
    (b"GIF89a", "picture"),
    (b"II*\0", "picture"),
    (b"MM\0*", "picture"),
];

/// The readers that are running under [`guarded`].
static GUARDS: AtomicUsize = AtomicUsize::new(0);

#[derive(Clone, Copy)]
pub enum Damage {
    /// The ZIP archive of a .docx, .xlsx or .ods.
    Archive,
    /// The compound file of a .doc or .xls.
    Container,
    Xml,
    Cut,
    Missing,
    /// The records of a binary format contradict each other.
    Records,
    /// The content is not of the kind that the name says.
    Name,
    /// A reader panicked.
    Reader,
}

pub fn by_signature(bytes: &[u8]) -> Fallible<()> {
    SIGNATURES.iter().find(|entry| bytes.starts_with(entry.0)).map_or(Ok(()), |entry| Err(unsupported(entry.1)))
}

pub fn unsupported(kind: &str) -> Diagnostic {
    Diagnostic::error("unsupported", Message::new("scan-unsupported").with("kind", kind))
        .help(Message::new("scan-unsupported-help").with("kind", kind))
}

pub fn damaged(damage: Damage) -> Diagnostic {
    let cause = match damage {
        Damage::Archive => "archive",
        Damage::Container => "container",
        Damage::Xml => "xml",
        Damage::Cut => "cut",
        Damage::Missing => "missing",
        Damage::Records => "records",
        Damage::Name => "name",
        Damage::Reader => "reader",
    };
    Diagnostic::error("damaged", Message::new("scan-damaged").with("cause", cause))
        .help(Message::new("scan-damaged-help"))
}

pub fn encrypted() -> Diagnostic {
    Diagnostic::error("encrypted", Message::new("scan-encrypted")).help(Message::new("scan-encrypted-help"))
}

pub fn too_large(what: &str, limit: usize) -> Diagnostic {
    let message = Message::new("scan-too-large").with("what", what).with("limit", limit.to_string());
    Diagnostic::error("limit", message).help(Message::new("scan-too-large-help"))
}

/// Runs a reader. If a file makes it or one of its dependencies panic, that file alone is refused.
pub fn guarded<T>(read: impl FnOnce() -> Fallible<T>) -> Fallible<T> {
    GUARDS.fetch_add(1, Ordering::SeqCst);
    let outcome = catch_unwind(AssertUnwindSafe(read));
    GUARDS.fetch_sub(1, Ordering::SeqCst);
    outcome.unwrap_or_else(|_| Err(damaged(Damage::Reader)))
}

/// Whether a file is being read, so that a panic will end as a refusal and need not be printed.
pub fn is_guarded() -> bool {
    GUARDS.load(Ordering::SeqCst) > 0
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_panic_becomes_a_refusal() {
        assert_eq!(super::guarded::<()>(|| panic!("in a dependency")).unwrap_err().code, "damaged");
    }
}
