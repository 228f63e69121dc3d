//! Components from several series: s_p² = Σνs²/Σν (JCGM 100 H.3.6, note).
//!
//! The document may give the readings of each series, or only their s, as `s₁ = …, s₂ = …` or as a row of a table.

use super::type_a::{listed, spread};
use super::{Clause, Leaf, Origin};
use crate::base::Span;
use crate::draft::part::within;
use crate::draft::spelling::{calculated, conversion, unit};
use crate::draft::weights::{gives, quadrature};
use crate::scan::outline::{Number, Readings, Role};

/// Series of a clause that are looked at.
const SERIES: usize = 60;

/// The arguments of `pooled` before `mean_of`, with what they give in the unit of the figure.
struct Pool {
    arguments: String,
    deviation: f64,
    dof: f64,
    span: Span,
}

fn is_pooled_name(symbol: &str) -> bool {
    symbol.split('(').next().is_some_and(|stem| stem.eq_ignore_ascii_case("sp"))
}

impl Clause<'_> {
    pub fn is_pooled(&self) -> bool {
        self.pooled_deviation().is_some()
            || self.formula.is_some_and(|formula| formula.symbols().into_iter().any(is_pooled_name))
            || self.mentions(&["合并样本", "合并实验", "合并标准", "ooled"])
    }

    /// The printed s_p.
    pub(super) fn pooled_deviation(&self) -> Option<&Number> {
        let quantities = within(self.part.quantities, self.range.clone(), |quantity| quantity.span).iter();
        let mut named = quantities.filter(|quantity| quantity.symbol.as_deref().is_some_and(is_pooled_name));
        named.rfind(|quantity| quantity.value.is_some())?.value.as_ref()
    }

    pub(super) fn of_pools(&self) -> Vec<Leaf> {
        if !self.is_pooled() {
            return Vec::new();
        }
        let mut leaves = Vec::new();
        for pool in self.pools_of_readings().into_iter().chain(self.pools_of_deviations()) {
            leaves.extend(self.counts(1).into_iter().map(|mean_of| {
                let count = if mean_of > 1 { format!(", mean_of = {mean_of}") } else { String::new() };
                let value = pool.deviation / (mean_of as f64).sqrt();
                let leaf = Leaf::new("pooled", pool.arguments.clone() + &count, value, pool.span, Origin::Pooled);
                let figures = self.pooled_deviation().map(|number| ("s", number.clone())).into_iter().collect();
                Leaf { own_dof: Some(pool.dof), figures, ..leaf }
            }));
        }
        leaves
    }

    fn own_series(&self) -> &[Readings] {
        let all = within(self.part.readings, self.range.clone(), |series| series.span);
        &all[..all.len().min(SERIES)]
    }

    /// A table is read by its rows and by its columns, so each series is tried as the first of those apart from it.
    fn pools_of_readings(&self) -> Vec<Pool> {
        let sure = || self.own_series().iter().filter(|series| series.is_sure && series.values.len() > 1);
        let are_apart = |first: &Readings, second: &Readings| {
            first.values.iter().all(|own| second.values.iter().all(|other| own.span != other.span))
        };
        let pool = |first: &Readings| {
            let mut group = vec![first];
            for series in sure() {
                group.extend(group.iter().all(|own| are_apart(own, series)).then_some(series));
            }
            let of_series = self.unit_of_readings(first, self.pooled_deviation());
            let dof: f64 = group.iter().map(|series| series.values.len() as f64 - 1.0).sum();
            let variance = group.iter().map(|series| spread(&series.values)).sum::<f64>() / dof;
            let deviation = variance.sqrt() * conversion(&of_series, &unit(self.number()))?;
            let lists: Vec<String> = group.iter().map(|series| listed(&series.values, &of_series)).collect();
            (group.len() > 1).then(|| Pool { arguments: lists.join(", "), deviation, dof, span: first.span })
        };
        sure().take(3).filter_map(pool).collect()
    }

    fn pools_of_deviations(&self) -> Vec<Pool> {
        let named: Vec<Number> =
            self.part.figures(Role::Deviation, self.range.clone()).map(|figure| figure.1.clone()).collect();
        let as_series = |values: &[Number]| {
            let (span, measure) = (values.first()?.span, values.iter().find_map(|number| number.measure.clone()));
            Some(Readings { span, values: values.to_vec(), measure, is_sure: false })
        };
        // The first s may be worked out in the text, and then listed again with the others.
        // Without a printed s_p to confirm them, they may be the s of different things.
        let named = [0, 1].map(|skipped| self.pooled_deviation().and(as_series(named.get(skipped..)?)));
        let lists = self.own_series().iter().cloned().chain(named.into_iter().flatten());
        lists.filter(|list| list.values.len() > 1).filter_map(|list| self.pool_of_deviations(&list)).collect()
    }

    fn pool_of_deviations(&self, list: &Readings) -> Option<Pool> {
        let (groups, of_list) = (list.values.len(), self.unit_of_readings(list, self.pooled_deviation()));
        let own = quadrature(list.values.iter().map(|number| number.value.value())) / (groups as f64).sqrt();
        let in_unit = |number: &Number| own * conversion(&of_list, &unit(number)).unwrap_or(1.0);
        let is_its = |printed: &Number| gives(in_unit(printed), self.part.meant(printed), printed.value.step());
        let is_possible = list.values.iter().all(|number| number.value.digits >= 0);
        (is_possible && self.pooled_deviation().is_none_or(is_its)).then_some(())?;
        let readings = self.own_series().iter().find(|series| series.is_sure && series.span != list.span);
        let (size, dof) = match readings.map(|series| series.values.len()).or_else(|| self.count_of("n")) {
            Some(count) => (format!("n = {count}"), (groups * (count - 1)) as f64),
            None => self.dof.map(|dof| dof.value.value()).map(|dof| (format!("dof = {}", calculated(dof)), dof))?,
        };
        let arguments = format!("{}, {size}", listed(&list.values, &of_list));
        Some(Pool { arguments, deviation: in_unit(self.number()), dof, span: list.span })
    }
}
