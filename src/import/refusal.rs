//! Files whose equations cannot be read at all, and what to do with them.

use crate::base::{Diagnostic, Fallible, Message};

const SIGNATURES: &[(&[u8], &str)] = &[
    (b"%PDF-", "pdf"),
    (b"\xd0\xcf\x11\xe0", "doc"),
    (b"{\\rtf", "rtf"),
    (b"\x89PNG", "picture"),
    (b"\xff\xd8\xff", "picture"),
    (b"GIF89a", "picture"),
    (b"II*\0", "picture"),
    (b"MM\0*", "picture"),
];

pub fn by_signature(bytes: &[u8]) -> Fallible<()> {
    SIGNATURES.iter().find(|entry| bytes.starts_with(entry.0)).map_or(Ok(()), |entry| Err(unsupported(entry.1)))
}

pub fn by_extension(extension: &str) -> Fallible<()> {
    match extension {
        "pdf" | "doc" | "rtf" => Err(unsupported(extension)),
        "wps" => Err(unsupported("doc")),
        _ => Ok(()),
    }
}

pub fn unsupported(kind: &str) -> Diagnostic {
    Diagnostic::error("unsupported", Message::new("scan-unsupported").with("kind", kind))
        .help(Message::new("scan-unsupported-help").with("kind", kind))
}

pub fn damaged(detail: impl ToString) -> Diagnostic {
    Diagnostic::error("damaged", Message::new("scan-damaged").with("detail", detail.to_string()))
        .help(Message::new("scan-damaged-help"))
}

pub fn too_large(what: &str, limit: usize) -> Diagnostic {
    let message = Message::new("scan-too-large").with("what", what).with("limit", limit.to_string());
    Diagnostic::error("limit", message).help(Message::new("scan-too-large-help"))
}
