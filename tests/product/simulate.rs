//! Monte Carlo, against JCGM 101 and closed forms.

mod distributions;
mod models;
mod published;
mod validation;

use serde_json::Value;

use crate::support::{assert_near, budget, gumcheck, number, piped, read};

fn run(text: &str, options: &[&str]) -> Value {
    piped(&[&["simulate", "-", "--format", "json"], options].concat(), text).json()
}

fn fixed(text: &str) -> Value {
    run(text, &["--trials", "2e5"])
}

fn first(run: &Value) -> &Value {
    &run["budgets"][0]["results"][0]["monte_carlo"]
}

fn codes(run: &Value) -> Vec<&str> {
    run["warnings"].as_array().unwrap().iter().map(|warning| warning["code"].as_str().unwrap()).collect()
}

fn assert_interval(got: &Value, want: [f64; 2], within: f64) {
    (0..2).for_each(|end| assert_near(number(&got[end]), want[end], within));
}

fn of_one_input(model: &str, value: f64, component: &str) -> String {
    budget(&format!("model: y = {model}\ninputs:\n  x:\n    value: {value}\n    components:\n      c: {component}"))
}

#[test]
fn the_examples_of_jcgm_101() {
    let all = |name: &str| {
        let run = fixed(&read(format!("examples/jcgm101-{name}.yaml")));
        run["budgets"]
            .as_array()
            .unwrap()
            .iter()
            .map(|budget| budget["results"][0]["monte_carlo"].clone())
            .collect::<Vec<_>>()
    };
    for (got, (end, validated)) in
        all("9.2-additive").iter().zip([(3.92, Some(true)), (3.88, None), (17.0, Some(false))])
    {
        assert_interval(&got["symmetric"], [-end, end], 0.008 * end);
        assert!(validated.is_none_or(|validated| got["gum_validated"] == validated));
    }
    let mass = &all("9.3-mass")[0];
    assert_near(number(&mass["u"]), 0.0754, 0.0005);
    assert_interval(&mass["shortest"], [1.0834, 1.3825], 0.004);
    assert_eq!(mass["gum_validated"], false);
    let losses = [
        (50.0, [0.0, 150.0]),
        (112.0, [0.0, 367.0]),
        (502.0, [1590.0, 3543.0]),
        (67.0, [0.0, 185.0]),
        (121.0, [13.0, 398.0]),
    ];
    for (got, (u, shortest)) in all("9.4-comparison-loss").iter().zip(losses) {
        assert_near(number(&got["u"]), u, 0.015 * u);
        assert_interval(&got["shortest"], shortest, 0.05 * u);
    }
}

#[test]
fn the_seed_alone_sets_the_digits() {
    for options in [&["--trials", "250001"][..], &["--digits", "1"]] {
        let out = |seed, threads| {
            let args = [
                "simulate",
                "examples/jcgm100-h2-impedance.yaml",
                "--format",
                "json",
                "--seed",
                seed,
                "--threads",
                threads,
            ];
            gumcheck(&[&args, options].concat()).json()["budgets"][0]["results"][0]["monte_carlo"]["shortest"].clone()
        };
        assert_eq!(out("5", "1"), out("5", "3"));
        assert_ne!(out("5", "3"), out("6", "3"));
    }
}

#[test]
fn the_adaptive_run_meets_its_tolerance() {
    // u = 5.8, so δ = 0.05; the 95 % interval of a rectangular distribution ends at 0.95 of its half-width.
    let run = run(&of_one_input("x", 0.0, "rectangular(10)"), &[]);
    assert_interval(&first(&run)["symmetric"], [-9.5, 9.5], 0.05);
    assert_eq!((&first(&run)["adaptive"], &first(&run)["gum_validated"]), (&true.into(), &false.into()));
    assert_near(number(&first(&run)["tolerance"]), 0.05, 1e-12);
}

#[test]
fn t_without_a_variance_is_said_and_the_run_ends() {
    let run = run(&of_one_input("x", 0.0, "normal(1, dof = 2)"), &["--digits", "1"]);
    assert_eq!((codes(&run), &first(&run)["has_variance"]), (vec!["no_variance"], &false.into()));
    assert_interval(&first(&run)["symmetric"], [-4.303, 4.303], 0.1);
    assert!(codes(&fixed(&of_one_input("1 / x", 1.0, "normal(1)"))).contains(&"unstable_variance"));
}

#[test]
fn trials_outside_the_domain_are_counted() {
    let run = fixed(&of_one_input("sqrt(x)", 1.0, "rectangular(2)"));
    assert!(codes(&run).contains(&"outside_domain"));
    assert_near(number(&first(&run)["outside_domain"]), 50_000.0, 800.0);
    // The rest is uniform on 0 to 3, whose root has the mean 2/√3.
    assert_near(number(&first(&run)["mean"]), 2.0 / 3f64.sqrt(), 0.005);
}

#[test]
fn equations_tables_and_powers_are_carried_through() {
    // x is uniform on 1 to 9, so its 95 % interval is 1.2 to 8.8, and each model only rises.
    type Function = fn(f64) -> f64;
    let models: [(&str, Function); 5] = [
        ("solve(y^3 - x, 0, 5)", f64::cbrt),
        ("f(x)", |x| if x < 5.0 { x } else { 3.0 * x - 10.0 }),
        ("x^2.5 - x^-2 - x^-0.5", |x| x.powf(2.5) - x.powi(-2) - x.powf(-0.5)),
        ("ln(x) * x / 2 + max(x, 3, 2) - 1 / x", |x| x.ln() * x / 2.0 + x.max(3.0) - 1.0 / x),
        ("x^x^0.1", |x| x.powf(x.powf(0.1))),
    ];
    for (model, function) in models {
        let run = fixed(&(of_one_input(model, 5.0, "rectangular(4)") + "tables:\n  f: {0: 0, 5: 5, 10: 20}\n"));
        for (end, x) in [1.2, 8.8].into_iter().enumerate() {
            assert!(
                (function(x - 0.015)..function(x + 0.015)).contains(&number(&first(&run)["symmetric"][end])),
                "{model}"
            );
        }
    }
}

fn correlated(a: &str, b: &str, r: f64) -> Value {
    let inputs = format!("inputs:\n  a: {{value: 0, components: {{{a}}}}}\n  b: {{value: 0, components: {{{b}}}}}");
    fixed(&budget(&format!("model:\n  - A [1] = a\n  - B [1] = b\n{inputs}\ncorrelations: r(a, b) = {r}")))
}

#[test]
fn the_stated_correlation_is_the_one_that_comes_out() {
    let both = "c: rectangular(3), d: arcsine(2)";
    let cases = [
        ("c: rectangular(1)", "c: rectangular(2)", 0.6),
        ("c: arcsine(1)", "c: normal(1)", -0.8),
        ("c: two_point(1)", "c: triangular(1)", 0.5),
        ("c: two_point(1)", "c: two_point(1)", 0.7),
        ("c: \"normal(1, dof = 9)\", d: rectangular(2)", "c: \"rectangular(1, times = 2)\"", 0.9),
        (both, both, 0.99),
        (both, both, -1.0),
    ];
    for (a, b, r) in cases {
        let run = correlated(a, b, r);
        assert_near(number(&run["budgets"][0]["correlations"][0]["monte_carlo_r"]), r, 0.006);
        assert!(codes(&run).is_empty(), "{a}");
    }
    // Independent components give u² = 3 + 2; tied together they would give nearly twice that.
    assert_near(number(&first(&correlated(both, both, 0.9))["u"]), 5f64.sqrt(), 0.015);
    assert_eq!(codes(&correlated("c: two_point(1)", "c: normal(1)", 0.95)), ["correlation_not_reached"]);
}

#[test]
fn a_linear_model_of_one_group_follows_t() {
    // JCGM 100 H.3: u = 0.004139 °C with 9 degrees of freedom, for which t is 2.262.
    let run = fixed(&read("examples/jcgm100-h3-thermometer.yaml"));
    assert_interval(&first(&run)["symmetric"], [-0.149_377 - 0.009_362, -0.149_377 + 0.009_362], 1e-4);
}

#[test]
fn an_exact_model_has_no_spread() {
    let run = run(&budget("model: y = 2 * x\ninputs: {x: 0.1}"), &[]);
    assert_interval(&first(&run)["shortest"], [0.2, 0.2], 0.0);
    assert_eq!((number(&first(&run)["u"]), &first(&run)["gum_validated"]), (0.0, &true.into()));
}

#[test]
fn the_terminal_shows_a_histogram() {
    insta::assert_snapshot!(gumcheck(&["simulate", "tests/conformance/simulate/square.yaml", "--trials", "2e5"]).out);
}
