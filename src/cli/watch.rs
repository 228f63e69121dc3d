//! Runs a command again whenever its files change.

use std::io::{self, IsTerminal};
use std::path::PathBuf;
use std::time::Duration;

use super::{Console, Status, files};
use crate::api::command_line::{Diagnostic, Message};

/// Looking again and again also works on network shares, and with editors that save by renaming.
const PAUSE: Duration = Duration::from_millis(200);

/// Runs once; with `watch`, until interrupted.
pub fn run(console: &Console, paths: &[PathBuf], watch: bool, command: impl Fn() -> Status) -> Status {
    if !watch {
        return command();
    }
    if let Some(path) = paths.iter().find(|path| files::is_standard_stream(path)) {
        let fault = Diagnostic::error("io", Message::new("watch-standard-input"));
        return console.refuse(path, fault.help(Message::new("watch-standard-input-help")));
    }
    loop {
        let data: Vec<PathBuf> = files::specifications(paths).iter().flat_map(files::Input::data_files).collect();
        let state = || {
            let stamp = |path: PathBuf| (path.metadata().ok().map(|file| (file.len(), file.modified().ok())), path);
            let specifications = files::specifications(paths).into_iter().map(|input| input.path);
            specifications.chain(data.iter().cloned()).map(stamp).collect::<Vec<_>>()
        };
        let seen = state();
        if io::stdout().is_terminal() {
            console.print("\x1b[2J\x1b[H");
        }
        let status = command();
        if console.is_closed() {
            return status;
        }
        console.eprint(&console.line(&Message::new("watch-waiting")));
        while state() == seen {
            std::thread::sleep(PAUSE);
        }
        // Let the editor finish writing.
        std::thread::sleep(PAUSE / 4);
    }
}
