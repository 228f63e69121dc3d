//! What a simulation must warn of.

use super::Simulated;
use super::heavy_tails::Heavy;
use super::run::{Gathered, Run};
use super::yardstick::{FIFTH, Yardstick};
use crate::base::{Diagnostic, Message, Span};
use crate::gum::{Case, Outcome};
use crate::quantity::{brief, significant};

impl Run<'_> {
    /// Gives the warnings on one result, and notes in it whether its moments settle.
    pub(super) fn review(&self, i: usize, gathered: &Gathered, found: &mut Simulated, trials: u64) -> Vec<Diagnostic> {
        let (result, yardstick) = (&self.case.results[i], &self.yardsticks[i]);
        let review = Review { case: self.case, result, yardstick, gathered, found, trials };
        let variance = review.no_variance().or_else(|| review.heavy_tails());
        let variance = variance.or_else(|| review.unstable_variance(self.batch_size));
        let unsettled = self.settings.trials.is_none().then(|| review.not_converged(variance.is_none())).flatten();
        let too_few = unsettled.or_else(|| review.few_trials(self.p));
        let outside_domain = review.outside_domain();
        found.moments_settle = variance.is_none();
        [outside_domain, variance, too_few].into_iter().flatten().collect()
    }
}

/// One result after its trials.
struct Review<'a> {
    case: &'a Case,
    result: &'a Outcome,
    yardstick: &'a Yardstick,
    gathered: &'a Gathered,
    found: &'a Simulated,
    trials: u64,
}

impl Review<'_> {
    fn about(&self, id: &'static str) -> Message {
        Message::new(id).with("result", &self.result.name).with("trials", self.trials.to_string())
    }

    /// Also where the component is declared.
    fn about_component(&self, id: &'static str, heavy: &Heavy) -> (Message, Span) {
        let input = &self.case.inputs[heavy.input];
        let component = &input.components[heavy.component];
        let message = self.about(id).with("component", format!("{}.{}", input.name, component.name));
        (message.with("dof", brief(heavy.dof, 3)), component.call.span)
    }

    fn warning(&self, code: &'static str, message: Message, help: &'static str) -> Diagnostic {
        Diagnostic::warning(code, message).at(self.result.span).help(Message::new(help))
    }

    fn amount(&self, number: f64, digits: u32) -> String {
        self.result.value.unit.after(significant(number, digits))
    }

    fn outside_domain(&self) -> Option<Diagnostic> {
        let count = self.found.outside_domain;
        let percent = brief(100.0 * count as f64 / self.trials as f64, 2);
        let message = self.about("outside-domain").with("count", count.to_string()).with("percent", percent);
        (count > 0).then(|| self.warning("outside_domain", message, "outside-domain-help"))
    }

    fn no_variance(&self) -> Option<Diagnostic> {
        let tails = &self.yardstick.tails;
        let (message, span) = self.about_component("no-variance", tails.heaviest().filter(|_| !tails.has_moment(2))?);
        let message = message.with("mean", if tails.has_moment(1) { "yes" } else { "no" });
        Some(self.warning("no_variance", message, "interval-holds-help").at(span))
    }

    fn heavy_tails(&self) -> Option<Diagnostic> {
        let (tails, moments) = (&self.yardstick.tails, self.gathered.moments);
        let shortfall = self.result.value.unit.express(tails.shortfall(moments.deviation(), moments.count));
        let costliest = tails.costliest().filter(|_| shortfall > self.found.tolerance)?;
        let (message, span) = self.about_component("heavy-tails", costliest);
        let message = message.with("shortfall", self.amount(shortfall, 1));
        Some(self.warning("heavy_tails", message, "interval-holds-help").at(span))
    }

    /// One batch has brought far more than its share of the variance, or u is out of all proportion to the interval.
    fn unstable_variance(&self, batch_size: u64) -> Option<Diagnostic> {
        let fair_share = batch_size as f64 / self.trials as f64;
        let is_lopsided = self.gathered.largest_batch > (0.1 + 3.0 * fair_share) * self.gathered.moments.products;
        (is_lopsided || !self.yardstick.is_representative(self.found.u, self.found.symmetric))
            .then(|| self.warning("unstable_variance", self.about("unstable-variance"), "interval-holds-help"))
    }

    /// An adaptive run has reached its limit with a figure that is not even good to δ.
    fn not_converged(&self, with_moments: bool) -> Option<Diagnostic> {
        let errors = self.found.errors?;
        let figures = [
            ("moments", if with_moments { errors.mean.max(errors.u) } else { 0.0 }),
            ("symmetric", errors.symmetric[0].max(errors.symmetric[1])),
            ("shortest", errors.shortest[0].max(errors.shortest[1])),
        ];
        let (figure, error) = figures.into_iter().find(|figure| figure.1 > self.found.tolerance)?;
        let message = self.about("not-converged").with("figure", figure).with("error", self.amount(error, 2));
        let message = message.with("tolerance", self.amount(self.found.tolerance, 1));
        Some(self.warning("not_converged", message, "not-converged-help"))
    }

    fn few_trials(&self, p: f64) -> Option<Diagnostic> {
        let (valid, error) = (self.gathered.moments.count, self.found.interval_error);
        if valid * (1.0 - p) < 99.5 {
            let message = Message::new("few-trials").with("result", &self.result.name).with("trials", valid as usize);
            return Some(self.warning("few_trials", message, "few-trials-help"));
        } else if self.found.is_conclusive {
            return None;
        }
        let excess = error / (FIFTH * self.found.tolerance);
        let needed = format!("{:.0e}", self.trials as f64 * excess * excess);
        let message = self.about("undecided").with("error", self.amount(error, 2));
        let warning = Diagnostic::warning("few_trials", message).at(self.result.span);
        Some(warning.help(Message::new("undecided-help").with("needed", needed)))
    }
}
