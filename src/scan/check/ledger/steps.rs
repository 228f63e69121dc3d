//! The steps that evaluations take, each with its price: an uncertainty from limits, readings and other
//! uncertainties, and a value from other values.

use std::f64::consts::SQRT_2;

use super::clause::Clause;
use super::entry::Kind;
use super::pool::Operand;
use super::search::Search;
use crate::scan::Basis;
use crate::scan::check::guess::Guess;

/// The nearest uncertainties, of which any two or three may have been combined, and any run.
const PAIRED: usize = 10;
const TRIPLED: usize = 7;
const RUN: usize = 12;

/// The operands to which `price` gives a price, each dearer by the number of those before it. One of another dimension
/// or kind counts for little.
fn ranked(pool: &[Operand], price: impl Fn(&Operand) -> Option<f64>) -> Vec<Operand> {
    let class = |own: &Operand| (own.at(0).dimension, own.at(0).has_unit, own.kind, own.amounts.len());
    let mut all: Vec<Operand> = Vec::new();
    for (operand, price) in pool.iter().filter_map(|operand| Some((operand, price(operand)?))) {
        let rank = all.iter().map(|other| if class(other) == class(operand) { 1.0 } else { 0.25 }).sum::<f64>();
        let of_rank = if operand.is_implied { 0.0 } else { libm::log10(1.0 + rank) };
        all.push(Operand { price: operand.price + price + of_rank, ..operand.clone() });
    }
    all.sort_by(|one, other| one.price.total_cmp(&other.price));
    all
}

impl Operand {
    fn scaled(&self, factor: f64, price: f64, basis: Basis) -> Self {
        let amounts = self.amounts.iter().map(|amount| (*amount * Guess::exact(factor)).by(basis)).collect();
        Self { amounts, price: self.price + price, is_result: true, ..*self }
    }

    /// Over the root of a count, or times it if `power` is positive.
    fn by_root(&self, count: &Self, power: f64, price: f64, basis: Basis) -> Self {
        let own = |at: usize| (self.at(at) * Guess::exact(libm::pow(count.at(at).size(), 0.5 * power))).by(basis);
        let amounts = (0..self.amounts.len().max(count.amounts.len())).map(own).collect();
        Self { amounts, price: self.price + count.price + price, is_result: true, ..*self }
    }

    fn in_quadrature(terms: &[&Self], price: f64) -> Option<Self> {
        let count = terms.iter().map(|term| term.amounts.len()).max()?;
        let own = |at: usize| Guess::in_quadrature(&terms.iter().map(|term| term.at(at)).collect::<Vec<_>>());
        // A value with a small term in quadrature is that value again.
        let largest = terms.iter().max_by(|one, other| one.at(0).size().total_cmp(&other.at(0).size()))?;
        if largest.kind != Kind::Standard && !largest.is_result && own(0)?.size() < 1.01 * largest.at(0).size() {
            return None;
        }
        let is_bare = terms.iter().any(|term| term.is_bare);
        let amounts = (0..count).map(own).collect::<Option<_>>()?;
        Some(Self { amounts, kind: Kind::Standard, is_bare, is_result: true, is_implied: true, is_spent: false, price })
    }
}

pub struct Steps<'a> {
    pool: &'a [Operand],
    clause: &'a Clause,
    values: Vec<Operand>,
}

impl<'a> Steps<'a> {
    pub fn new(pool: &'a [Operand], clause: &'a Clause) -> Self {
        let as_value = |operand: &Operand| match operand.kind {
            _ if (operand.at(0).size() - 1.0).abs() < 0.005 && operand.is_bare && operand.amounts.len() == 1 => None,
            Kind::Value => Some(0.0),
            Kind::Unknown if operand.is_bare => Some(0.4),
            Kind::Unknown => Some(0.1),
            Kind::Limit => Some(0.7),
            _ => None,
        };
        Self { pool, clause, values: ranked(pool, as_value) }
    }

    /// The counts that the clause states, and those of the figure's row.
    fn counts(&self) -> Vec<Operand> {
        let stated = self.clause.counts.iter().map(|&count| Operand {
            amounts: vec![Guess::exact(count)],
            kind: Kind::Unknown,
            is_bare: true,
            is_result: false,
            is_implied: false,
            is_spent: false,
            price: 0.0,
        });
        let in_row = self.pool.iter().take(self.clause.cells).filter(|operand| operand.is_count()).cloned();
        ranked(&in_row.chain(stated).collect::<Vec<_>>(), |_| Some(0.0))
    }

    /// Each datum or uncertainty as the standard uncertainty that it may stand for, the likeliest reading first.
    fn standard_forms(&self, operand: &Operand) -> Vec<Operand> {
        let divided = |extra: f64| {
            let over = move |&(divisor, price): &(f64, f64)| operand.scaled(1.0 / divisor, price + extra, Basis::Limit);
            self.clause.divisors.iter().map(over)
        };
        let as_certified = |price| operand.scaled(1.0 / self.clause.factor, price, Basis::Limit);
        match operand.kind {
            Kind::Standard => vec![operand.clone()],
            Kind::Limit => divided(0.0).chain(self.clause.names_factor.then(|| as_certified(0.3))).collect(),
            Kind::Expanded => vec![as_certified(0.1)],
            _ => {
                let as_it_is = Operand { price: operand.price + 0.4, ..operand.clone() };
                [as_it_is]
                    .into_iter()
                    .chain(divided(0.5))
                    .chain(self.clause.names_factor.then(|| as_certified(0.5)))
                    .collect()
            }
        }
    }

    /// Any two or three of the nearest uncertainties, and each run of them.
    fn combinations(nearest: &[Operand], reach: f64) -> Vec<Operand> {
        let mut all = Vec::new();
        for (at, last) in nearest.iter().enumerate().take(PAIRED) {
            for (between, second) in nearest[..at].iter().enumerate() {
                all.extend(Operand::in_quadrature(&[second, last], last.price + 0.6 * second.price));
                let triples =
                    nearest[..between].iter().filter(|_| at < TRIPLED && last.price + 0.6 * second.price < reach);
                let price = |first: &Operand| last.price + 0.6 * (second.price + first.price);
                all.extend(triples.filter_map(|first| Operand::in_quadrature(&[first, second, last], price(first))));
            }
        }
        for first in 0..nearest.len().min(3) {
            let is_like = |other: &&Operand| other.at(0).dimension == nearest[first].at(0).dimension;
            let like: Vec<&Operand> = nearest[first..].iter().filter(is_like).take(RUN).collect();
            let runs = (2..=like.len()).map(|count| &like[..count]);
            all.extend(runs.filter_map(|run| Operand::in_quadrature(run, nearest[first].price + 0.8)));
        }
        all
    }

    /// Δt·α over its divisor: what the temperature does to a volume or a length, as a share of it.
    fn strains(&self) -> Vec<Operand> {
        let is_span = |own: &&Operand| own.at(0).is_temperature() && own.at(0).face() <= 10.0;
        let is_rate = |own: &&Operand| own.at(0).is_expansion() && !own.is_result && own.kind != Kind::Limit;
        let mut all = Vec::new();
        for (span, nearness) in self.pool.iter().filter(is_span).zip([0.0, 0.4]) {
            for (rate, price) in self.pool.iter().filter(is_rate).zip([0.0, 0.3, 0.5]) {
                let amounts = vec![(span.at(0) * rate.at(0)).as_ratio()];
                let strain = Operand { amounts, is_bare: false, price: nearness + price, ..span.clone() };
                all.extend(
                    [(1.0 / 3.0_f64.sqrt(), 0.2), (1.0, 0.8), (0.5, 1.0)]
                        .map(|own| strain.scaled(own.0, own.1, Basis::Limit)),
                );
            }
        }
        all
    }

    /// The standard uncertainties that the operands give, before any is made relative or absolute.
    fn standard_uncertainties(&self, reach: f64) -> Vec<Operand> {
        let is_scatter = |operand: &Operand| !matches!(operand.kind, Kind::Value | Kind::Share | Kind::Constant);
        let scatters =
            ranked(self.pool, |operand| is_scatter(operand).then_some(if operand.is_spent { 0.3 } else { 0.0 }));
        let scatters = &scatters[..scatters.partition_point(|own| own.price <= reach)];
        let forms: Vec<Vec<Operand>> = scatters.iter().map(|operand| self.standard_forms(operand)).collect();
        let likeliest: Vec<Operand> =
            forms.iter().filter_map(|own| own.first().cloned()).filter(|own| !own.is_implied).collect();
        let mut all = Self::combinations(&likeliest, reach);
        let counts = self.counts();
        for (operand, forms) in scatters.iter().zip(&forms).take(PAIRED) {
            let may_be_deviation = matches!(operand.kind, Kind::Standard | Kind::Unknown);
            let of_mean = |count| forms[0].by_root(count, -1.0, 0.2, Basis::Deviation);
            all.extend(counts.iter().filter(|_| may_be_deviation).map(of_mean));
            for form in forms.iter().take(1) {
                all.extend(counts.iter().map(|count| form.by_root(count, 1.0, 1.0, Basis::Combination)));
                all.push(form.scaled(SQRT_2, self.clause.price_of_twice, Basis::Combination));
            }
        }
        all.extend(forms.into_iter().flatten().chain(self.strains()));
        all
    }

    /// An uncertainty as it is, over a value, or times one or two.
    fn offer_scaled(&self, search: &mut Search, own: &Operand, extra: f64) {
        let (price, basis) = (own.price + extra, own.at(0).basis);
        if own.is_result {
            search.offer(price, own.is_bare, |at| Some(own.at(at)));
        }
        let scaled = |is_relative| match basis {
            Basis::Copy if is_relative => Basis::Relative,
            Basis::Copy => Basis::Contribution,
            _ => basis,
        };
        for (index, value) in self.values.iter().enumerate() {
            let (price, is_bare) = (price + value.price + 0.1, own.is_bare || value.is_bare);
            if price > search.reach {
                break;
            }
            let is_relative = own.at(0).is_relative();
            search.offer(price, is_bare, |at| Some((own.at(at) / value.at(at)).by(scaled(true))));
            search.offer(price + 0.1, is_bare, |at| Some((own.at(at) * value.at(at)).by(scaled(is_relative))));
            // ρ·g·Δh
            for other in self.values[..index].iter().filter(|_| matches!(basis, Basis::Limit | Basis::Values)) {
                let price = price + 0.5 * other.price + 0.5;
                if price > search.reach {
                    break;
                }
                search.offer(price, is_bare || other.is_bare, |at| Some(own.at(at) * value.at(at) * other.at(at)));
            }
        }
    }

    pub fn offer_standard(&self, search: &mut Search, extra: f64) {
        self.standard_uncertainties(search.reach - extra).iter().for_each(|own| self.offer_scaled(search, own, extra));
    }

    pub fn offer_expanded(&self, search: &mut Search, extra: f64) {
        for own in ranked(self.pool, |operand| (operand.kind == Kind::Expanded).then_some(0.0)) {
            self.offer_scaled(search, &own, extra);
        }
        // A certificate's U over its k, times k, would be that U again.
        for own in
            self.standard_uncertainties(search.reach - extra).iter().filter(|own| own.at(0).basis != Basis::Limit)
        {
            self.offer_scaled(search, &own.scaled(self.clause.factor, 0.0, Basis::Coverage), extra);
        }
    }

    /// A limit that is a share of a value, or has such a part and a fixed one.
    pub fn offer_limit(&self, search: &mut Search, extra: f64) {
        let limits = ranked(self.pool, |operand| matches!(operand.kind, Kind::Limit | Kind::Unknown).then_some(0.0));
        for limit in limits.iter().take(PAIRED) {
            let own = Operand { is_result: false, ..limit.scaled(1.0, 0.0, Basis::Values) };
            self.offer_scaled(search, &own, extra);
            for (value, fixed) in
                self.values.iter().flat_map(|value| limits.iter().take(3).map(move |own| (value, own)))
            {
                let price = extra + 0.6 + own.price + value.price + 0.5 * fixed.price;
                let is_bare = own.is_bare && !own.at(0).is_expansion() || value.is_bare || fixed.is_bare;
                search.offer(price, is_bare, |at| (own.at(at) * value.at(at)).plus(fixed.at(at)));
            }
        }
    }

    /// The part of a variance that one component makes up.
    pub fn offer_share(&self, search: &mut Search, extra: f64) {
        let all = ranked(self.pool, |operand| (operand.kind == Kind::Standard).then_some(0.0));
        for (part, whole) in all.iter().flat_map(|part| all.iter().take(3).map(move |whole| (part, whole))) {
            let share = |at: usize| Some(part.at(at) / whole.at(at)).filter(|own| own.size() < 1.0);
            let squared = |at: usize| share(at).map(|own| (own * own).by(Basis::Share));
            search.offer(extra + part.price + whole.price, part.is_bare || whole.is_bare, squared);
        }
    }

    /// A value as a copy, or as a sum, difference, product or quotient of two or three others.
    pub fn offer_value(&self, search: &mut Search, extra: f64) {
        let reach = search.reach;
        for (index, a) in self.values.iter().enumerate() {
            if a.is_result {
                search.offer(extra + a.price, a.is_bare, |at| Some(a.at(at)));
            }
            search.offer(extra + a.price + 1.0, a.is_bare, |at| Some((Guess::exact(1.0) / a.at(at)).by(Basis::Values)));
            for (between, b) in self.values[..index].iter().enumerate() {
                let (price, is_bare) = (extra + 0.3 + a.price + 0.7 * b.price, a.is_bare || b.is_bare);
                if price > search.reach {
                    break;
                }
                let mut offer = |own: f64, is_bare: bool, step: &dyn Fn(Guess, Guess, usize) -> Option<Guess>| {
                    search.offer(price + own, is_bare, |at| Some(step(a.at(at), b.at(at), at)?.by(Basis::Values)));
                };
                offer(0.0, is_bare, &|a, b, _| a.distance(b));
                offer(0.5, is_bare, &|a, b, _| a.plus(b));
                offer(0.8, is_bare, &|a, b, _| Some(a.plus(b)? / Guess::exact(2.0)));
                offer(0.2, is_bare, &|a, b, _| Some(a * b));
                offer(0.2, is_bare, &|a, b, _| Some(a / b));
                offer(0.2, is_bare, &|a, b, _| Some(b / a));
                offer(0.4, is_bare, &|a, b, _| Some(a.distance(b)? / a));
                offer(0.4, is_bare, &|a, b, _| Some(a.distance(b)? / b));
                offer(1.0, is_bare, &|a, b, _| Some(a / (b * b)));
                offer(1.0, is_bare, &|a, b, _| Some(b / (a * a)));
                for c in self.values[..between].iter().take_while(|c| price + 0.6 + 0.5 * c.price <= reach) {
                    let (own, is_bare) = (0.6 + 0.5 * c.price, is_bare || c.is_bare);
                    offer(own, is_bare, &|a, b, at| Some(a * b * c.at(at)));
                    offer(own, is_bare, &|a, b, at| Some(a * b / c.at(at)));
                    offer(own, is_bare, &|a, b, at| Some(a * c.at(at) / b));
                    offer(own, is_bare, &|a, b, at| Some(b * c.at(at) / a));
                    offer(own + 0.2, is_bare, &|a, b, at| Some(c.at(at) / (a * b)));
                }
            }
        }
    }
}
