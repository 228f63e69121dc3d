//! The slips that belong to a kind of component.

use std::f64::consts::SQRT_2;

use super::Cause;
use crate::base::Message;
use crate::expr::Graph;
use crate::gum::{Basis, Component};
use crate::quantity::brief;

/// The slips that befall a component's u (`of_u`) or its size, likeliest first, each with its factor.
pub(super) fn component_slips(graph: &Graph, component: &Component, of_u: bool) -> Vec<(f64, Cause, Message)> {
    let divisor = graph.value(component.divisor);
    let mut slips = Vec::new();
    if let Basis::Readings { mean_of, .. } | Basis::Pooled { mean_of, .. } = component.basis {
        let (count, by_bessel) = match &component.basis {
            Basis::Readings { values, range_factor, .. } => (values.len(), range_factor.is_none()),
            Basis::Pooled { n, .. } => (*n as usize, false),
            _ => (0, false),
        };
        let (m, n) = (f64::from(mean_of), count as f64);
        let said = |id| Message::new(id).with("m", mean_of as usize).with("n", count);
        let population = by_bessel.then(|| (((n - 1.0) / n).sqrt(), Cause::PopulationSd, said("cause-population")));
        let wrong =
            |by: f64, text: String| (divisor / by, Cause::MissingSqrtN, said("cause-wrong-n").with("divisor", text));
        if of_u {
            slips.push((divisor, Cause::MissingSqrtN, said("cause-s-for-mean")));
            slips.push(wrong(n.sqrt(), format!("√{n}")));
            slips.extend(population);
            slips.extend([wrong(m, format!("{m}")), wrong(n, format!("{n}"))]);
            slips.extend([m - 1.0, n - 1.0].into_iter().filter(|k| *k > 1.0).map(|k| wrong(k.sqrt(), format!("√{k}"))));
        } else {
            slips.extend(population);
            slips.extend([m, n].map(|k| (1.0 / k.sqrt(), Cause::MissingSqrtN, Message::new("cause-mean-for-s"))));
        }
    } else if matches!(component.basis, Basis::HalfWidth | Basis::Resolution | Basis::Expanded | Basis::Standard) {
        let is_bounded = matches!(component.basis, Basis::HalfWidth | Basis::Resolution);
        slips.extend(is_bounded.then(|| (2.0, Cause::FullWidth, Message::new("cause-full-width"))));
        let name = |divisor: f64| match [2.0, 3.0, 6.0]
            .into_iter()
            .find(|square: &f64| (square.sqrt() - divisor).abs() < 1e-9)
        {
            Some(square) => format!("√{square}"),
            None => brief(divisor, 3),
        };
        let others = [3f64.sqrt(), 2.0, 6f64.sqrt(), SQRT_2, 1.0, 3.0, 1.96];
        for other in others.into_iter().filter(|_| of_u && !matches!(component.basis, Basis::Standard)) {
            let kind = if is_bounded { component.shape.name() } else { "expanded".into() };
            let sentence = Message::new(if other == 1.0 { "cause-undivided" } else { "cause-divisor" });
            slips.push((
                divisor / other,
                Cause::WrongDivisor,
                sentence.with("wrong", name(other)).with("right", name(divisor)).with("kind", kind),
            ));
        }
        slips.extend(is_bounded.then(|| (0.5, Cause::FullWidth, Message::new("cause-halved"))));
    }
    if of_u && component.times > 1 {
        slips.push((f64::from(component.times).sqrt(), Cause::LinearSum, Message::new("cause-linear-sum")));
    }
    slips.retain(|slip| (slip.0 - 1.0).abs() > 1e-9);
    slips
}
