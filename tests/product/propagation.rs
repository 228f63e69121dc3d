//! Correlations, references between budgets, fitted lines and second-order terms.

use crate::support::{assert_near, budget, gumcheck, load, number, read, refusal, result};

const PAIRS: &str = "
inputs:
  a:
    components:
      r: readings([10.1, 10.4, 10.2, 10.6, 10.2])
  b:
    components:
      r: readings([10.0, 10.2, 10.1, 10.3, 9.9])";

#[test]
fn paired_readings_keep_their_degrees_of_freedom_as_a_group() {
    // The differences are 0.1, 0.2, 0.1, 0.3, 0.3: s = 0.1.
    let y = result(&budget(&format!("model: y = a - b{PAIRS}\ncorrelations: paired(a, b)")));
    assert_near(y.u, 0.1 / 5f64.sqrt(), 1e-12);
    assert_near(y.dof.unwrap(), 4.0, 1e-9);
    let shares = y.inputs.iter().map(|input| input.variance_share).chain([y.covariances[0].variance_share]);
    assert_near(shares.map(Option::unwrap).sum(), 1.0, 1e-9);

    let y = result(&budget(&format!(
        "model: y = a - b{PAIRS}\n      scale: normal(0.1 / sqrt(5))\ncorrelations: paired(a, b)"
    )));
    assert_near(y.dof.unwrap(), 16.0, 1e-9);
}

#[test]
fn a_stated_correlation_leaves_finite_degrees_of_freedom_undefined() {
    let text = format!("model: y = a - b{PAIRS}\ncorrelations: r(a, b) = 0.5");
    assert_eq!(result(&budget(&text)).dof, None);
    assert_eq!(refusal(&budget(&format!("{text}\ncoverage: p = 95 %"))), "coverage");
}

fn two_part_inputs(correlations: &str) -> String {
    let input = "{value: 1, components: {cal: normal(3), noise: normal(4)}}";
    budget(&format!("model: y = a - b\ninputs:\n  a: {input}\n  b: {input}\ncorrelations:\n  - {correlations}"))
}

#[test]
fn correlations_between_inputs_and_between_components() {
    assert_near(result(&two_part_inputs("r(a, b) = 0.5")).u, 5.0, 1e-12);
    assert_near(result(&two_part_inputs("r(a.cal, b.cal) = 1")).u, 32f64.sqrt(), 1e-12);
    assert_eq!(result(&two_part_inputs("r(a, b) = 1")).u, 0.0);
    assert_near(result(&two_part_inputs("r(b, a) = -1")).u, 10.0, 1e-12);
    for impossible in ["r(a.cal, b.cal) = 0.9\n  - r(a.noise, b.cal) = 0.9", "r(a, b) = 0.1\n  - r(b.cal, a.cal) = 0.1"]
    {
        assert_eq!(refusal(&two_part_inputs(impossible)), "correlation");
    }
}

#[test]
fn an_earlier_budget_brings_its_components_into_a_model_but_not_into_a_component() {
    let first = budget(
        "
        model: y = s + a
        inputs:
          s: {value: 1, components: {c: normal(4)}}
          a: {value: 1, components: {c: normal(3)}}",
    );
    let later = |keys: &str| result(&format!("{first}  later:\n    {keys}\n"));
    assert_near(later("model: z = main.y - main.s").u, 3.0, 1e-12);
    let figure_only =
        "inputs:\n      x:\n        value: main.y\n        components:\n          c: expanded(U(main.y), k = 2)";
    assert_near(later(&format!("model: z = x - main.s\n    {figure_only}")).u, 41f64.sqrt(), 1e-12);
}

/// The calibration line of Eurachem/CITAC A5; the figures are those of GTC's `x_from_y`.
#[test]
fn a_line_is_read_backwards() {
    let x = result(&budget("
        model: c [mg/L] = curve.inverse(A)
        inputs:
          A:
            value: mean([0.0712, 0.0716])
            components:
              scatter: scatter(curve, mean_of = 2)
        fits:
          curve: >-
            line(x = [0.1, 0.1, 0.1, 0.3, 0.3, 0.3, 0.5, 0.5, 0.5, 0.7, 0.7, 0.7, 0.9, 0.9, 0.9] mg/L,
            y = [0.028, 0.029, 0.029, 0.084, 0.083, 0.081, 0.135, 0.131, 0.133, 0.180, 0.181, 0.183, 0.215, 0.230, 0.216])"));
    assert_near(x.value, 0.260_165_975, 1e-9);
    assert_near(x.u, 0.017_844_611, 1e-9);
    assert_near(x.dof.unwrap(), 13.0, 1e-9);
}

#[test]
fn second_order_terms() {
    // JCGM 100 H.1.7, and JCGM 101 tables 6 and 8.
    let second = |path: &str, budget: usize| {
        number(
            &gumcheck(&["eval", path, "--second-order", "--format", "json"]).json()["budgets"][budget]["results"][0]["u"],
        )
    };
    assert_near(second("tests/conformance/eval/end-gauge.yaml", 0), 33.8, 0.05);
    assert_near(second("examples/jcgm101-9.3-mass.yaml", 0), 0.0750, 5e-5);
    let loss = read("examples/jcgm101-9.4-comparison-loss.yaml");
    let independent =
        loss.split("  correlated:").next().unwrap().replace("    coverage:", "    order: 2\n    coverage:");
    for (budget, u) in load(&independent).evaluate().budgets.iter().zip([50.0, 112.0, 502.0]) {
        assert_near(budget.results[0].u, u, 0.5);
    }
    // For exp(x) at 0 the variance is u² + (½ + 1)u⁴.
    let y = result(&budget("model: y = exp(x)\norder: 2\ninputs:\n  x: {value: 0, components: {c: normal(0.5)}}"));
    assert_near(y.u, (0.25f64 + 1.5 * 0.0625).sqrt(), 1e-12);
    assert_eq!(refusal(&two_part_inputs("r(a, b) = 0.5\norder: 2")), "second_order");
}
