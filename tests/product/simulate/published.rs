//! Figures that a document has from Monte Carlo, in the audit.

use super::*;

fn audited(body: &str, statements: &[&str]) -> crate::support::Run {
    let published: String = statements.iter().map(|statement| format!("\n    - {statement}")).collect();
    piped(&["audit", "-", "--format", "json"], budget(&format!("{body}\npublished:\n  table:{published}")))
}

fn errors(audit: &Value) -> Vec<usize> {
    let figures = audit["figures"].as_array().unwrap();
    (0..figures.len()).filter(|&i| figures[i]["verdict"] == "error").collect()
}

const ONE_INPUT: &str = "model: y [mm] = x\ninputs: {x: {value: 0 mm, components: {c: \"@\"}}}";

/// The first five are from JCGM 102 table 6. The others are first-order figures, or are off by a few margins.
#[test]
fn figures_are_judged_to_their_tolerance() {
    let inputs = "a: {value: 0.01, components: {c: normal(0.01)}}, b: {value: 0, components: {c: normal(0.01)}}";
    let body = format!("model:\n  - R [1] = sqrt(a^2 + b^2)\n  - θ [1] = atan2(b, a)\ninputs: {{{inputs}}}");
    let statements = [
        "mc_mean(R) = 0.015",
        "mc_u(R) = 0.008",
        "mc_u(θ, trials = 1e7) = 1.117",
        "mc_mean(θ) = 0.000",
        "1 - mc_r(R, θ) = 1.000",
        "mc_mean(R) = 0.010",
        "mc_u(θ) = 1.000",
        "mc_u(θ, trials = 1e7) = 1.130",
        "mc_r(R, θ) = 0.02",
        "mc_high(θ) = 1.96",
        "mc_u(θ, trials = 1e3) = 1.15",
    ];
    assert_eq!(errors(&audited(&body, &statements).json()), [5, 6, 7, 8, 9]);
}

#[test]
fn the_shortest_interval_of_a_flat_distribution_may_lie_anywhere() {
    let statements = [
        "mc_shortest_low(y), mc_shortest_high(y) = -0.999 mm, 0.901 mm",
        "mc_shortest_low(y), mc_shortest_high(y) = -0.901 mm, 0.999 mm",
        "mc_low(y), mc_high(y) = -950 µm, 0.901 mm",
        "mc_u(y) = 0.577 s",
    ];
    assert_eq!(errors(&audited(&ONE_INPUT.replace('@', "rectangular(1 mm)"), &statements).json()), [5, 6]);
}

#[test]
fn a_figure_that_does_not_settle_is_not_judged() {
    let audit = audited(&ONE_INPUT.replace('@', "normal(1 mm, dof = 2)"), &["mc_u(y) = 7 mm"]).json();
    assert!(errors(&audit).is_empty() && codes(&audit).contains(&"not_judged"));
}

#[test]
fn what_has_no_simulated_figure_is_refused() {
    for statement in ["mc_u(x) = 1 mm", "mc_u(y) = 2 / 2 = 1 mm", "u(y) = mc_u(y) = 1 mm", "mc_u(y, seed = 1) = 1 mm"] {
        assert_eq!(audited(&ONE_INPUT.replace('@', "normal(1 mm)"), &[statement]).status, 2, "{statement}");
    }
}
