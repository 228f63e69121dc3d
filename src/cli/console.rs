//! Standard output and standard error.

use std::io::{self, ErrorKind, IsTerminal, Write};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

use clap::ColorChoice;

use super::Status;
use crate::base::{Diagnostic, Lang, Message, Refusal, Source};
use crate::terminal::{Screen, Style};

pub struct Console {
    pub lang: Lang,
    out: Style,
    err: Style,
    closed: AtomicBool,
    failed: AtomicBool,
}

impl Console {
    pub fn new(lang: Lang, choice: ColorChoice) -> Self {
        let variable = |name| std::env::var(name).ok().filter(|value| !value.is_empty());
        let style = |is_terminal: bool| {
            let is_wanted = variable("NO_COLOR").is_none() && variable("TERM").as_deref() != Some("dumb");
            let measured = || terminal_size::terminal_size().filter(|_| is_terminal).map(|size| size.0.0.into());
            let width =
                variable("COLUMNS").and_then(|columns| columns.parse().ok()).or_else(measured).unwrap_or(80usize);
            let colour = choice == ColorChoice::Always || choice == ColorChoice::Auto && is_terminal && is_wanted;
            Style { width: width.clamp(40, 120), colour, lang }
        };
        let (out, err) = (style(io::stdout().is_terminal()), style(io::stderr().is_terminal()));
        Self { lang, out, err, closed: AtomicBool::new(false), failed: AtomicBool::new(false) }
    }

    /// Text for standard output.
    pub fn draw(&self, draw: impl FnOnce(&mut Screen)) -> String {
        let mut screen = Screen::new(self.out);
        draw(&mut screen);
        screen.text
    }

    /// Text for standard error.
    pub fn draw_diagnostics(&self, diagnostics: &[Diagnostic], source: &Source) -> String {
        let mut screen = Screen::new(self.err);
        screen.diagnostics(diagnostics, source);
        screen.text
    }

    /// A reader that has gone away, as `head` does, is no failure. A full disk is one.
    pub fn print(&self, text: &str) {
        let mut out = io::stdout().lock();
        let Err(error) = out.write_all(text.as_bytes()).and_then(|()| out.flush()) else { return };
        self.closed.store(true, Ordering::Relaxed);
        if error.kind() != ErrorKind::BrokenPipe && !self.failed.swap(true, Ordering::Relaxed) {
            self.eprint(&format!("error: the output cannot be written: {error}\n"));
        }
    }

    pub fn eprint(&self, text: &str) {
        // There is nowhere left to report a failure of standard error.
        let _ = io::stderr().write_all(text.as_bytes());
    }

    /// Shows why something that was to be done with the named file cannot be.
    pub fn refuse(&self, name: &str, error: Diagnostic) -> Status {
        self.reject(&Refusal::whole(name, error))
    }

    /// Shows why a file cannot be used.
    pub fn reject(&self, refusal: &Refusal) -> Status {
        self.eprint(&self.draw_diagnostics(&refusal.diagnostics, &refusal.source));
        Status::Unusable
    }

    /// The line that says a file has been written.
    pub fn wrote(&self, path: &Path) -> String {
        Message::new("file-written").with("file", path.display().to_string()).render(self.lang) + "\n"
    }

    pub fn is_closed(&self) -> bool {
        self.closed.load(Ordering::Relaxed)
    }

    pub fn has_failed(&self) -> bool {
        self.failed.load(Ordering::Relaxed)
    }
}
