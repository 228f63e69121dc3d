//! A progress bar on standard error, if that is a terminal and the work is long.

use std::sync::Once;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

use crate::api::{Lang, Specification};

/// Work that ends sooner shows no bar.
const PATIENCE: Duration = Duration::from_millis(400);
/// Steps of the bar for one document.
const SHARE: u64 = 1000;

/// The bar is cleared when this is dropped.
pub struct Progress {
    bar: ProgressBar,
    shown: Once,
}

impl Progress {
    /// For Monte Carlo on every budget of a file. An adaptive run has no known end, so it only counts.
    pub fn of_trials(specification: &Specification, trials: Option<u64>, lang: Lang) -> Self {
        match trials {
            Some(trials) => Self::up_to(trials * specification.simulation_count() as u64, lang),
            None => Self::new(None, &format!("{{spinner}} {{human_pos}} {}", lang.say("progress-trials"))),
        }
    }

    /// For reading so many documents, each of which gets a [`Share`].
    pub fn of_documents(count: usize, lang: Lang) -> Self {
        Self::up_to(count as u64 * SHARE, lang)
    }

    fn up_to(total: u64, lang: Lang) -> Self {
        Self::new(Some(total), &format!("{{wide_bar}} {{percent}} %, {{eta}} {}", lang.say("progress-left")))
    }

    pub fn share(&self) -> Share<'_> {
        Share { progress: self, done: AtomicU64::new(0) }
    }

    fn new(total: Option<u64>, template: &str) -> Self {
        let style = ProgressStyle::with_template(template).expect("the templates are valid");
        let bar = ProgressBar::with_draw_target(total, ProgressDrawTarget::hidden()).with_style(style);
        Self { bar, shown: Once::new() }
    }

    pub fn advance(&self, steps: u64) {
        self.bar.inc(steps);
        if !self.shown.is_completed() && self.bar.elapsed() > PATIENCE {
            self.shown.call_once(|| self.bar.set_draw_target(ProgressDrawTarget::stderr()));
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
    }
}

/// One document's part of a bar. It is filled when this is dropped, and the last one clears the bar.
pub struct Share<'a> {
    progress: &'a Progress,
    done: AtomicU64,
}

impl Share<'_> {
    /// So many of so many pages or bytes have been read. The last step is kept for checking them.
    pub fn report(&self, done: usize, total: usize) {
        self.reach((done as u64 * SHARE / total.max(1) as u64).min(SHARE - 1));
    }

    fn reach(&self, steps: u64) {
        if let gained @ 1.. = steps.saturating_sub(self.done.fetch_max(steps, Ordering::Relaxed)) {
            self.progress.advance(gained);
        }
    }
}

impl Drop for Share<'_> {
    fn drop(&mut self) {
        self.reach(SHARE);
        let bar = &self.progress.bar;
        if Some(bar.position()) == bar.length() {
            bar.finish_and_clear();
        }
    }
}
