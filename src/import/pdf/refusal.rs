//! Why a PDF is not read.

use hayro_syntax::{DecryptionError, LoadPdfError};

use crate::base::{Diagnostic, Message};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Limit {
    Pages,
    /// Bytes of one stream, or of one page's instructions, unpacked.
    Stream,
    /// Bytes of instructions in the file. A form counts each time that it is drawn.
    Instructions,
    /// Glyphs in the file.
    Glyphs,
    /// Glyphs, lines and pictures on one page. Such a page is passed over, and the others are read.
    Marks,
}

impl Limit {
    pub const fn value(self) -> usize {
        match self {
            Self::Pages => 10_000,
            Self::Stream => 64 << 20,
            Self::Instructions => 512 << 20,
            Self::Glyphs => 20_000_000,
            Self::Marks => 300_000,
        }
    }

    pub fn require(self, amount: usize) -> Result<(), Self> {
        if amount > self.value() { Err(self) } else { Ok(()) }
    }

    pub fn refusal(self) -> Diagnostic {
        let (what, shown) = match self {
            Self::Pages => ("pages", self.value()),
            Self::Glyphs => ("glyphs", self.value()),
            Self::Stream => ("stream", self.value() >> 20),
            Self::Instructions | Self::Marks => ("instructions", Self::Instructions.value() >> 20),
        };
        let message = Message::new("pdf-too-large").with("what", what).with("limit", shown.to_string());
        Diagnostic::error("limit", message).help(Message::new("pdf-too-large-help"))
    }
}

pub fn unopened(error: LoadPdfError) -> Diagnostic {
    let cause = match error {
        LoadPdfError::Decryption(DecryptionError::PasswordProtected) => "password",
        LoadPdfError::Decryption(_) => "other",
        LoadPdfError::Invalid => return damaged(),
    };
    Diagnostic::error("encrypted", Message::new("pdf-encrypted").with("cause", cause))
        .help(Message::new("pdf-encrypted-help"))
}

pub fn damaged() -> Diagnostic {
    Diagnostic::error("damaged", Message::new("pdf-damaged")).help(Message::new("pdf-damaged-help"))
}
