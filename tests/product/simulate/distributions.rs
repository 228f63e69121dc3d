//! Each distribution from the language to the appendix, and k from the distribution of the result.

use super::*;

/// For an input of the value 4: the call, the first-order u, and SciPy's mean, standard deviation and 95 % interval.
const CASES: [(&str, f64, f64, f64, [f64; 2]); 8] = [
    ("poisson(value)", 2.0, 5.0, 2.2361, [1.6235, 10.2416]),
    ("lognormal(2)", 2.0, 4.0, 2.0, [1.4175, 9.0302]),
    ("exponential(value)", 4.0, 4.0, 4.0, [0.1013, 14.7555]),
    ("student(2, dof = 7)", 2.0, 4.0, 2.0, [0.0031, 7.9969]),
    ("rectangular(above = 3, below = 1)", 1.1547, 5.0, 1.1547, [3.1, 6.9]),
    ("triangular(above = 3, below = 1)", 0.8498, 4.6667, 0.8498, [3.3162, 6.4523]),
    ("curvilinear(2, d = 1)", 1.2019, 4.0, 1.2019, [1.7405, 6.2595]),
    ("rectangular(2, u_of_u = 50 %)", 1.1547, 4.0, 1.2019, [1.7405, 6.2595]),
];

fn evaluated(text: &str) -> Value {
    piped(&["eval", "-", "--format", "json"], text).json()
}

fn refusal(text: &str) -> String {
    let run = piped(&["eval", "-"], text);
    assert_eq!(run.status, 2, "{text}");
    run.err.split_whitespace().filter(|word| *word != "│").collect::<Vec<_>>().join(" ")
}

#[test]
fn each_is_drawn_as_scipy_has_it() {
    for (call, u, mean, deviation, interval) in CASES {
        let run = run(&of_one_input("x", 4.0, call), &["--trials", "1e5"]);
        assert_near(number(&run["budgets"][0]["results"][0]["u"]), u, 1e-4);
        assert_near(number(&first(&run)["mean"]), mean, 0.012 * u);
        assert_near(number(&first(&run)["u"]), deviation, 0.02 * u);
        assert_interval(&first(&run)["symmetric"], interval, 0.06 * u);
    }
}

#[test]
fn skewed_inputs_get_their_stated_correlation() {
    let cases = [("exponential(1)", "exponential(2)", -0.5), ("poisson(3)", "triangular(above = 1, below = 0)", 0.8)];
    for (a, b, r) in cases {
        let run = correlated(&format!("c: \"{a}\""), &format!("c: \"{b}\""), r);
        assert_near(number(&run["budgets"][0]["correlations"][0]["monte_carlo_r"]), r, 0.008);
    }
    // Two exponential quantities cannot go below 1 − π²/6 = −0.64.
    assert!(codes(&correlated("c: exponential(1)", "c: exponential(1)", -0.8)).contains(&"correlation_not_reached"));
}

#[test]
fn what_cannot_be_is_refused_with_the_reason() {
    let cases = [
        (4.0, "student(1, dof = 2)", "`dof` above 2"),
        (0.0, "lognormal(1)", "above zero"),
        (4.0, "curvilinear(1, d = 2)", "larger than the half-width"),
        (4.0, "rectangular(above = 1)", "both `above` and `below`"),
        (4.0, "rectangular(above = 1, below = -1)", "cannot be negative"),
        (-4.0, "poisson(value)", "cannot be negative"),
        (4.0, "poisson(4 /s)", "has no unit"),
    ];
    for (value, call, reason) in cases {
        assert!(refusal(&of_one_input("x", value, call)).contains(reason), "{call}");
    }
    assert!(codes(&evaluated(&of_one_input("x", 0.0, "poisson(value)"))).contains(&"zero_count"));
}

#[test]
fn the_appendix_writes_each_out() {
    let calls: Vec<&str> = CASES.iter().map(|case| case.0).collect();
    let text = convolved("x", &calls, "95 %");
    for lang in ["en", "zh"] {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("appendix.md");
        piped(&["report", "-", "-o", path.to_str().unwrap(), "--lang", lang], &text);
        let page = std::fs::read_to_string(path).unwrap();
        let is_wanted =
            |line: &&str| ["Type B", "B 类评定", "u(x", "u_{", "G.1.4"].iter().any(|word| line.contains(word));
        let lines: Vec<&str> = page.lines().filter(is_wanted).filter(|line| !line.starts_with(['|', '#'])).collect();
        insta::assert_snapshot!(format!("appendix_{lang}"), lines.join("\n"));
    }
}

fn convolved(model: &str, calls: &[&str], p: &str) -> String {
    let components: Vec<String> = calls.iter().enumerate().map(|(i, call)| format!("c{i}: \"{call}\"")).collect();
    let inputs = format!("inputs:\n  x: {{value: 4, components: {{{}}}}}", components.join(", "));
    budget(&format!("model: y = {model}\n{inputs}\ncoverage: p = {p}, from = distribution"))
}

fn factor(text: &str) -> f64 {
    number(&evaluated(text)["budgets"][0]["results"][0]["k"])
}

/// Expected values: closed forms, JCGM 101 table 3, and 4 × 10⁷ draws by NumPy.
#[test]
fn k_follows_from_the_distribution() {
    let cases: [(&[&str], &str, f64); 12] = [
        (&["rectangular(1)"], "95 %", 0.95 * 3f64.sqrt()),
        (&["normal(1)", "normal(2)"], "99 %", 2.576),
        (&["two_point(1)"], "95 %", 1.0),
        (&["rectangular(1)", "rectangular(1)"], "95 %", 6f64.sqrt() * (1.0 - 0.05f64.sqrt())),
        (&["rectangular(1, times = 4)"], "95 %", 3.879 / 2.0),
        (&["normal(1, dof = 3)"], "95 %", 3.182),
        (&["normal(1, dof = 1)", "normal(1, dof = 1)"], "95 %", 12.706 * 2f64.sqrt()),
        (&["rectangular(above = 1, below = 0)"], "90 %", 0.9 * 12f64.sqrt()),
        (&["normal(0)"], "95 %", 1.96),
        (&["rectangular(3)", "normal(0.5, dof = 4)", "arcsine(1)"], "95 %", 1.8827),
        (&["exponential(1)", "rectangular(above = 0, below = 2)"], "99 %", 2.5316),
        (&["two_point(1)", "rectangular(2)"], "95 %", 1.8328),
    ];
    for (calls, p, k) in cases {
        for model in ["x", "-3 * x"] {
            assert_near(factor(&convolved(model, calls, p)), k, 0.001 * k);
        }
    }
}

#[test]
fn k_of_correlated_inputs_is_right_or_refused() {
    let text = |a: &str| {
        let input = |name: &str, call: &str| format!("\n  {name}: {{value: 0, components: {{c: {call}}}}}");
        let inputs = input("a", a) + &input("b", "normal(1)") + &input("c", "rectangular(1)");
        let rest = "correlations: r(a, b) = 1\ncoverage: p = 95 %, from = distribution";
        budget(&format!("model: y = a - b + c\ninputs:{inputs}\n{rest}"))
    };
    // The two normal terms cancel.
    assert_near(factor(&text("normal(1)")), 1.645, 0.001);
    assert!(refusal(&text("rectangular(1)")).contains("correlated and not normal"));
    // Readings taken together are one t, here with 4 degrees of freedom.
    let paired = "model: y = a + b\ninputs:\n  a: {components: {r: \"readings([1, 2, 4, 3, 7])\"}}\n  \
        b: {components: {r: \"readings([2, 1, 5, 5, 6])\"}}\ncorrelations: paired(a, b)\n\
        coverage: p = 95 %, from = distribution";
    assert_near(factor(&budget(paired)), 2.776, 0.001);
}

#[test]
fn k_from_the_distribution_says_what_it_leaves_out() {
    assert_eq!(codes(&evaluated(&convolved("x", &["rectangular(1, dof = 5)"], "95 %"))), ["dof_ignored"]);
    assert!(codes(&evaluated(&convolved("x", &["rectangular(1, u_of_u = 30 %)"], "95 %"))).is_empty());
    assert!(!codes(&evaluated(&convolved("(x - 3.9)^2", &["rectangular(1)"], "95 %"))).is_empty());
    assert!(refusal(&(convolved("x", &["normal(1)"], "95 %") + "    order: 2\n")).contains("linearised"));
    let with_k = of_one_input("x", 0.0, "normal(1)") + "    coverage: k = 2, from = distribution\n";
    assert!(refusal(&with_k).contains("goes with a probability"));
}
