//! Works on many files in parallel, and prints their results in the order of the files.

use rayon::prelude::*;

use super::files::Input;
use super::{Console, Status};
use crate::api::Error;
use crate::api::command_line::Printout;

/// Files whose output is held in memory at one time.
pub const CHUNK: usize = 512;

/// What came of one file.
pub struct Done<T> {
    pub text: Printout,
    pub status: Status,
    /// For the summary at the end.
    pub kept: T,
}

impl<T> Done<T> {
    pub fn refused(console: &Console, error: &Error, kept: T) -> Self {
        let err = error.text(console.styles.err);
        Self { text: Printout { out: String::new(), err }, status: Status::Unusable, kept }
    }
}

/// One bad file does not stop the others.
pub fn run<T: Send>(console: &Console, inputs: &[Input], work: impl Fn(&Input) -> Done<T> + Sync) -> (Status, Vec<T>) {
    let mut status = Status::Clean;
    let mut kept = Vec::with_capacity(inputs.len());
    for chunk in inputs.chunks(CHUNK) {
        let results: Vec<Done<T>> = match chunk {
            [only] => vec![work(only)],
            _ => chunk.par_iter().map(&work).collect(),
        };
        let mut out = String::new();
        for done in results {
            out.push_str(&done.text.out);
            if !done.text.err.is_empty() {
                console.print(&std::mem::take(&mut out));
                console.eprint(&done.text.err);
            }
            status = status.max(done.status);
            kept.push(done.kept);
        }
        console.print(&out);
    }
    (status, kept)
}
