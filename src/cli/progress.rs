//! A progress bar on standard error, if that is a terminal and the work is long.

use std::sync::Once;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

use crate::api::{Lang, Specification};

/// Work that ends sooner shows no bar.
const PATIENCE: Duration = Duration::from_millis(400);

/// The bar is cleared when this is dropped.
pub struct Progress {
    bar: ProgressBar,
    shown: Once,
}

impl Progress {
    /// For Monte Carlo on every budget of a file. An adaptive run has no known end, so it only counts.
    pub fn of_trials(specification: &Specification, trials: Option<u64>, lang: Lang) -> Self {
        let total = trials.map(|trials| trials * specification.simulation_count() as u64);
        let template = match total {
            Some(_) => format!("{{wide_bar}} {{percent}} %, {{eta}} {}", lang.say("progress-left")),
            None => format!("{{spinner}} {{human_pos}} {}", lang.say("progress-trials")),
        };
        Self::new(total, &template)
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
