//! Angles, equations and sums, as the compiled model works them out.

use super::*;

fn with_inputs(model: &str, inputs: [(f64, &str); 2]) -> Value {
    let [a, b] = inputs.map(|(value, component)| format!("{{value: {value}, components: {{c: {component}}}}}"));
    run(&budget(&format!("model: {model}\ninputs:\n  a: {a}\n  b: {b}")), &["--trials", "4e4"])
}

#[test]
fn an_angle_is_followed_past_half_a_turn() {
    let u = 0.01f64.to_degrees();
    for (b, estimate) in [(0.001, 179.943), (-0.001, -179.943), (0.0, 180.0)] {
        let run = with_inputs("y [°] = atan2(b, a)", [(-1.0, "normal(0.01)"), (b, "normal(0.01)")]);
        assert_near(number(&first(&run)["u"]), u, 0.01);
        assert_interval(&first(&run)["symmetric"], [estimate - 1.96 * u, estimate + 1.96 * u], 0.03);
    }
    let between = with_inputs("y [°] = abs(atan2(b, a))", [(-1.0, "normal(0.01)"), (0.001, "normal(0.01)")]);
    assert!(number(&first(&between)["symmetric"][1]) <= 180.0);
}

/// JCGM 102 table 6: near the origin the angle fills the circle.
#[test]
fn an_angle_that_is_hardly_known() {
    let run = with_inputs("y = atan2(b, a)", [(0.001, "normal(0.01)"), (0.0, "normal(0.01)")]);
    assert_near(number(&first(&run)["u"]), 1.744, 0.015);
}

/// Each root has a closed form, and the result is the difference of the two.
#[test]
fn every_trial_finds_its_root() {
    let equations = [
        ("x^3 - a * b, 0, 9", "(a * b)^(1 / 3)"),
        ("exp(9 * x) - a^6 * b, -3, 9", "ln(a^6 * b) / 9"),
        ("tanh(x - 2 * a + b), -20, 30", "2 * a - b"),
        ("x^1.5 + x^0.5 - a^1.5 - a^0.5, 0.1, 20", "a"),
        ("(max(x, 5 * x - 16) - a) * b, 0, 20", "min(a, (a + 16) / 5)"),
        ("x - 1e-9 * (a - 5) * b, -1, 1", "1e-9 * (a - 5) * b"),
    ];
    for (equation, root) in equations {
        let model = format!("\n  - x = solve({equation})\n  - y [1] = x - ({root})");
        let run = with_inputs(&model, [(5.0, "rectangular(4)"), (2.0, "normal(0.1)")]);
        assert_eq!(first(&run)["outside_domain"], 0, "{equation}");
        assert!(number(&first(&run)["u"]) < 1e-9, "{equation}: {}", first(&run)["u"]);
    }
}

#[test]
fn a_root_beyond_the_bounds_does_not_count() {
    let run = with_inputs("y = solve(y - a * b, 0, 7)", [(5.0, "rectangular(4)"), (1.0, "normal(0)")]);
    assert_near(number(&first(&run)["outside_domain"]), 10_000.0, 350.0);
}

/// With inputs that hardly vary, every trial must give the value at the estimates.
#[test]
fn random_models_give_their_own_value() {
    fn term(rng: &mut fastrand::Rng, depth: u32) -> String {
        let forms =
            ["@ + @", "@ - @", "2 - 3 * @ + @ * 0.5", "-@", "@ * @", "sin(@)", "(abs(@) + 1)^-1.5", "max(@, @, 1)"];
        let form = if depth == 0 { ["a", "b", "1.5"][rng.usize(..3)] } else { forms[rng.usize(..forms.len())] };
        let pieces = form.split('@').map(str::to_owned);
        pieces.reduce(|text, piece| format!("{text}({}){piece}", term(rng, depth - 1))).unwrap()
    }
    let mut rng = fastrand::Rng::with_seed(3);
    let model: String = (0..60).map(|i| format!("\n  - y{i} [1] = a + {}", term(&mut rng, 1 + i % 4))).collect();
    let inputs = "a: {value: 0.7, components: {c: normal(1e-13)}}, b: {value: -1.3, components: {c: normal(1e-13)}}";
    let run = run(&budget(&format!("model:{model}\ninputs: {{{inputs}}}")), &["--trials", "10"]);
    for result in run["budgets"][0]["results"].as_array().unwrap() {
        assert_near(number(&result["monte_carlo"]["mean"]), number(&result["value"]), 1e-9);
    }
}
