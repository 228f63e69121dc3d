//! The steps to an uncertainty or a limit: over a divisor or √n, in quadrature, times k, and relative to a value.

use std::f64::consts::SQRT_2;

use super::Steps;
use super::operand::{Operand, ranked};
use super::trial::Trial;
use crate::scan::Basis;
use crate::scan::check::ledger::entry::Kind;

/// The nearest uncertainties, of which any two or three may have been combined, and any run.
const PAIRED: usize = 10;
const TRIPLED: usize = 7;
const RUN: usize = 12;
/// The share of its own price that each further term adds to a combination, and the price of a run of any length.
const FURTHER: f64 = 0.6;
const PRICE_OF_RUN: f64 = 0.8;
/// A span of temperature is no more than this many kelvins.
const WIDEST_SPAN: f64 = 10.0;

/// Any two or three of the nearest uncertainties.
fn pairs_and_triples(nearest: &[Operand], reach: f64) -> Vec<Operand> {
    let mut all = Vec::new();
    for (at, last) in nearest.iter().enumerate().take(PAIRED) {
        for (between, second) in nearest[..at].iter().enumerate() {
            let price = last.price + FURTHER * second.price;
            all.extend(Operand::in_quadrature(&[second, last], price));
            for first in nearest[..between].iter().filter(|_| at < TRIPLED && price < reach) {
                all.extend(Operand::in_quadrature(&[first, second, last], price + FURTHER * first.price));
            }
        }
    }
    all
}

/// Each run of like uncertainties from one of the nearest on.
fn runs(nearest: &[Operand]) -> Vec<Operand> {
    let mut all = Vec::new();
    for (at, first) in nearest.iter().enumerate().take(3) {
        let is_like = |other: &&Operand| other.at(0).dimension == first.at(0).dimension;
        let like: Vec<&Operand> = nearest[at..].iter().filter(is_like).take(RUN).collect();
        let runs = (2..=like.len()).map(|count| &like[..count]);
        all.extend(runs.filter_map(|run| Operand::in_quadrature(run, first.price + PRICE_OF_RUN)));
    }
    all
}

fn price_as_scatter(operand: &Operand) -> Option<f64> {
    let is_scatter = !matches!(operand.kind, Kind::Value | Kind::Share | Kind::Constant);
    is_scatter.then_some(if operand.is_spent { 0.3 } else { 0.0 })
}

impl Steps {
    /// The counts of the figure's row, and those that the clause states.
    fn counts(&self) -> Vec<Operand> {
        let in_row = self.pool.iter().take(self.clause.cells).filter(|operand| operand.is_count()).cloned();
        let stated = self.clause.counts.iter().map(|&count| Operand::count(count));
        ranked(&in_row.chain(stated).collect::<Vec<_>>(), |_| Some(0.0))
    }

    /// The standard uncertainties that one number may stand for, the likeliest first. There is at least one.
    fn standard_forms(&self, operand: &Operand) -> Vec<Operand> {
        let over = |divisor: f64, price: f64| operand.scaled(1.0 / divisor, price, Basis::Limit);
        let as_limit = |extra: f64, of_factor: f64| {
            let divided = self.clause.divisors.iter().map(move |&(divisor, price)| over(divisor, price + extra));
            divided.chain(self.clause.names_factor.then(|| over(self.clause.factor, of_factor)))
        };
        match operand.kind {
            Kind::Standard => vec![operand.clone()],
            Kind::Limit => as_limit(0.0, 0.3).collect(),
            // A U that has been worked out holds the components already, and is not combined with them again.
            Kind::Expanded => vec![Operand { is_implied: operand.is_result, ..over(self.clause.factor, 0.1) }],
            _ => {
                let as_it_is = Operand { price: operand.price + 0.4, ..operand.clone() };
                [as_it_is].into_iter().chain(as_limit(0.5, 0.5)).collect()
            }
        }
    }

    /// Δt·α over its divisor: what the temperature does to a volume or a length, as a share of it.
    fn strains(&self) -> Vec<Operand> {
        let is_span = |own: &&Operand| own.at(0).is_temperature() && own.at(0).face() <= WIDEST_SPAN;
        let is_rate = |own: &&Operand| own.at(0).is_expansion() && !own.is_result && own.kind != Kind::Limit;
        let divisors = [(3.0_f64.sqrt(), 0.2), (1.0, 0.8), (2.0, 1.0)];
        let mut all = Vec::new();
        for (span, of_span) in self.pool.iter().filter(is_span).zip([0.0, 0.4]) {
            for (rate, of_rate) in self.pool.iter().filter(is_rate).zip([0.0, 0.3, 0.5]) {
                let amounts = vec![(span.at(0) * rate.at(0)).as_ratio()];
                let strain = Operand { amounts, is_bare: false, price: of_span + of_rate, ..*span };
                all.extend(divisors.map(|(divisor, price)| strain.scaled(1.0 / divisor, price, Basis::Limit)));
            }
        }
        all
    }

    /// One standard uncertainty as that of a mean, of several uses, and of two readings.
    fn with_counts(&self, own: &Operand, counts: &[Operand]) -> Vec<Operand> {
        let twice = self.clause.may_count_twice.then(|| own.scaled(SQRT_2, 0.5, Basis::Combination));
        let mut all: Vec<Operand> = twice.into_iter().collect();
        all.extend(counts.iter().map(|count| own.by_count(count, 0.5, 1.0, Basis::Combination)));
        if matches!(own.kind, Kind::Standard | Kind::Unknown) {
            all.extend(counts.iter().map(|count| own.by_count(count, -0.5, 0.2, Basis::Deviation)));
        }
        all
    }

    /// The standard uncertainties that the operands give, before any is made relative or absolute.
    fn standard_uncertainties(&self, reach: f64) -> Vec<Operand> {
        let scatters = ranked(&self.pool, price_as_scatter);
        let affordable = scatters.iter().take_while(|own| own.price <= reach);
        let forms: Vec<Vec<Operand>> = affordable.map(|operand| self.standard_forms(operand)).collect();
        let printed: Vec<Operand> = forms.iter().map(|own| own[0].clone()).filter(|own| !own.is_implied).collect();
        let counts = self.counts();
        let mut all = [pairs_and_triples(&printed, reach), runs(&printed), self.strains()].concat();
        all.extend(forms.iter().take(PAIRED).flat_map(|own| self.with_counts(&own[0], &counts)));
        all.extend(forms.into_iter().flatten());
        all
    }

    /// An uncertainty as it is, over a value, or times one. A limit may be times two, as Δh·ρ·g is.
    fn offer_scaled(&self, trial: &mut Trial, own: &Operand, extra: f64) {
        let (price, basis, reach) = (own.price + extra, own.at(0).basis, trial.reach);
        if own.is_result {
            trial.offer(price, own.is_bare, |at| Some(own.at(at)));
        }
        let [of_quotient, of_product] = match basis {
            Basis::Copy if own.at(0).is_relative() => [Basis::Relative; 2],
            Basis::Copy => [Basis::Relative, Basis::Contribution],
            _ => [basis; 2],
        };
        for (index, value) in self.values.iter().enumerate().take_while(|value| price + value.1.price <= reach) {
            let (price, is_bare) = (price + value.price + 0.1, own.is_bare || value.is_bare);
            trial.offer(price, is_bare, |at| Some((own.at(at) / value.at(at)).by(of_quotient)));
            trial.offer(price + 0.1, is_bare, |at| Some((own.at(at) * value.at(at)).by(of_product)));
            let others = self.values[..index].iter().filter(|_| matches!(basis, Basis::Limit | Basis::Values));
            let others = others.map(|other| (other, price + 0.5 * other.price + 0.5));
            for (other, price) in others.take_while(|other| other.1 <= reach) {
                trial.offer(price, is_bare || other.is_bare, |at| Some(own.at(at) * value.at(at) * other.at(at)));
            }
        }
    }

    pub(super) fn offer_standard(&self, trial: &mut Trial, extra: f64) {
        for own in self.standard_uncertainties(trial.reach - extra) {
            self.offer_scaled(trial, &own, extra);
        }
    }

    pub(super) fn offer_expanded(&self, trial: &mut Trial, extra: f64) {
        for own in ranked(&self.pool, |operand| (operand.kind == Kind::Expanded).then_some(0.0)) {
            self.offer_scaled(trial, &own, extra);
        }
        // A certificate's U over its k, times k, would be that U again.
        let standard = self.standard_uncertainties(trial.reach - extra);
        for own in standard.iter().filter(|own| own.at(0).basis != Basis::Limit) {
            self.offer_scaled(trial, &own.scaled(self.clause.factor, 0.0, Basis::Coverage), extra);
        }
    }

    /// A limit that is a share of a value, or has such a part and a fixed one.
    pub(super) fn offer_limit(&self, trial: &mut Trial, extra: f64) {
        let limits = ranked(&self.pool, |operand| matches!(operand.kind, Kind::Limit | Kind::Unknown).then_some(0.0));
        for limit in limits.iter().take(PAIRED) {
            let share = Operand { is_result: false, ..limit.scaled(1.0, 0.0, Basis::Values) };
            self.offer_scaled(trial, &share, extra);
            for value in &self.values {
                for fixed in limits.iter().take(3) {
                    let price = extra + 0.6 + share.price + value.price + 0.5 * fixed.price;
                    let is_bare = share.is_bare && !share.at(0).is_expansion() || value.is_bare || fixed.is_bare;
                    trial.offer(price, is_bare, |at| (share.at(at) * value.at(at)).plus(fixed.at(at)));
                }
            }
        }
    }

    /// The part of a variance that one component makes up.
    pub(super) fn offer_share(&self, trial: &mut Trial, extra: f64) {
        let all = ranked(&self.pool, |operand| (operand.kind == Kind::Standard).then_some(0.0));
        for whole in all.iter().take(3) {
            for part in &all {
                let ratio = |at: usize| Some(part.at(at) / whole.at(at)).filter(|own| own.size() < 1.0);
                let share = |at: usize| ratio(at).map(|own| (own * own).by(Basis::Share));
                trial.offer(extra + part.price + whole.price, part.is_bare || whole.is_bare, share);
            }
        }
    }
}
