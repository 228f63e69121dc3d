//! Works on many files in parallel, and prints their results in the order of the files.

use rayon::prelude::*;

use super::files::Input;
use super::{Console, Status};
use crate::base::Refusal;

/// Files whose output is held in memory at one time.
const CHUNK: usize = 512;

/// What came of one file.
pub struct Done<T> {
    pub out: String,
    pub err: String,
    pub status: Status,
    /// For the summary at the end.
    pub kept: T,
}

impl<T> Done<T> {
    pub fn refused(console: &Console, refusal: &Refusal, kept: T) -> Self {
        let err = console.draw_diagnostics(&refusal.diagnostics, &refusal.source);
        Self { out: String::new(), err, status: Status::Unusable, kept }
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
            out.push_str(&done.out);
            if !done.err.is_empty() {
                console.print(&std::mem::take(&mut out));
                console.eprint(&done.err);
            }
            status = status.max(done.status);
            kept.push(done.kept);
        }
        console.print(&out);
    }
    (status, kept)
}
