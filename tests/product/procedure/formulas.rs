//! The functions that procedures need: `if`, an item of a list, `round`, `median` and the line through two lists.

use super::{carried_out, codes, result};
use crate::support::{assert_near, budget, load, number, piped, refusal};

fn procedure(formula: &str) -> String {
    format!(
        "gumcheck: 1\ntables: {{f: {{1: 10, 2: 20}}}}\nprocedure:\n  parameters: {{fine: yes/no}}\n  steps:\n    one:
      read: {{a: {{unit: 1, times: at least 2}}, b: {{unit: 1, times: at least 2}}, c: 1}}\n      results:\n        - y = {formula}"
    )
}

const RECORD: &str = "parameters: {fine: yes}\nsteps: {one: {a: [1, 2, 3, 6], b: [4, 1, 7, 12], c: 0.3}}";

/// For the line, Σ(a − ā)(b − b̄) = 27 and Σ(a − ā)² = 14.
#[test]
fn each_function_gives_what_a_hand_calculation_does() {
    for (formula, expected) in [
        ("if(c ≤ 0.1 + 0.2, 1, 2) + if(c < 0.1 + 0.2, 10, 20)", 21.0),
        ("if(1 <= c <= 2, f(c), 5)", 5.0),
        ("if(c = 0.3, 1, 2) + if(c != 0.3, 10, 20)", 21.0),
        ("if(fine, 1, f(c))", 1.0),
        ("sum(if(a > b, a, 0))", 2.0),
        ("a[4] - b[count(b) - 1]", -1.0),
        ("round(c + 0.05, 0.1) + round(1.15 - 0.9, 0.1)", 0.6),
        ("median(a) + median([5, 1, 3])", 5.5),
        ("slope(a, b)", 27.0 / 14.0),
        ("intercept(a, b)", 6.0 - 3.0 * 27.0 / 14.0),
        ("sum(max(a, b) - min(a, b, 2))", 25.0 - 6.0),
    ] {
        let json = carried_out(&procedure(formula), RECORD).json();
        assert_near(number(&result(&json, "one", 0, "y")["value"]), expected, 1e-12);
        assert!(codes(&json["warnings"]).is_empty(), "{formula}");
    }
}

#[test]
fn their_faults_are_named() {
    for (formula, words) in [
        ("a[5]", "from 1 to 4"),
        ("a[0]", "whole number"),
        ("if(c, 1, 2)", "is no condition"),
        ("if(c < 1, 1 mm, 2)", "branches of `if` differ"),
        ("if(c < 1 mm, 1, 2)", "cannot be compared"),
        ("round(c, 0)", "above zero"),
        ("slope(a - a, b)", "there is no line"),
        ("given(c)", "condition of an `if`"),
    ] {
        let run = carried_out(&procedure(formula), RECORD);
        assert!(run.status == 2 && run.err.contains(words), "{formula}: {}", run.err);
    }
    assert_eq!(
        refusal(&budget("model: y = round(x, 0.1)\ninputs: {x: {value: 1, components: {a: normal(1)}}}")),
        "domain"
    );
}

#[test]
fn a_file_keeps_its_own_functions_and_quantities_of_those_names() {
    let own = "gumcheck: 1\nconstants: {if: 100}\nfunctions: {'if(a, b)': a - b, round(x): 2 * x, median(x): 3 * x, 'slope(a)': 4 * a}
budgets: {b: {model: 'y = if(9, 8) + round(1) + median(1) + slope(slope) + if', inputs: {slope: 1}}}";
    assert_eq!(crate::support::result(own).value, 110.0);
}

#[test]
fn where_one_value_is_needed_lists_are_pooled_with_a_warning() {
    let text = budget("model: y = x * max([1, 5], [4, 2])\ninputs: {x: {value: 1, components: {a: normal(1)}}}");
    assert_eq!((crate::support::result(&text).value, load(&text).evaluate().warnings[0].code), (5.0, "pooled_lists"));
}

/// For a standard normal x, the mean of x where it is positive and 0 elsewhere is 1/√(2π).
#[test]
fn each_trial_of_a_simulation_takes_its_own_branch() {
    let text = budget("model: y = if(x > 0, x, 0)\ninputs: {x: {value: 1e-9, components: {a: normal(1)}}}");
    let json = piped(&["simulate", "-", "--trials", "40000", "--format", "json"], text).json();
    assert_near(number(&json["budgets"][0]["results"][0]["monte_carlo"]["mean"]), 0.39894, 0.01);
}

#[test]
fn a_tolerance_keeps_the_signs_that_are_written_in_it() {
    for (limit, width) in [
        ("±(0.3 + 0.01 * (L - 20))", 0.2),
        ("±(0.3 + 0.1 * log10(L / 100))", 0.2),
        ("±(0.3 + -0.01 * L)", 0.2),
        ("±(0.01 * V + 0.3 + 0.01 * (L - 20))", 0.25),
        ("±(0.3 + 0.001 * V * (L - 20))", 0.25),
        ("±(0.3 + 0.01 * (V + 1))", 0.34),
    ] {
        let procedure = format!(
            "gumcheck: 1\nprocedure:\n  steps:\n    one:
      read: {{L: 1, V: 1}}\n      results: [{{is: y = L, limit: '{limit}'}}]"
        );
        let json = carried_out(&procedure, "steps: {one: {L: 10, V: -5}}").json();
        assert_near(number(&result(&json, "one", 0, "y")["limit"]["upper"]), width, 1e-12);
    }
}

#[test]
fn lists_are_pooled_too_where_the_one_value_is_needed_further_on() {
    let keys = "model: y = x * m\ninputs: {x: {value: 1, components: {a: normal(1)}}}";
    let text = budget(keys) + "constants: {m: 'max([1, 5], [4, 2])'}\n";
    assert_eq!((crate::support::result(&text).value, load(&text).evaluate().warnings[0].code), (5.0, "pooled_lists"));
    assert!(load(&format!("{text}allow: {{pooled_lists: meant}}")).evaluate().warnings.is_empty());

    let procedure = budget("model: y = x\ninputs: {x: {value: 0, components: {a: normal(1)}}}")
        + "procedure:\n  steps:\n    one:\n      read: {a: {unit: 1, times: 2}, b: {unit: 1, times: 2}}
      results: ['m = max(a, b)', {is: y = m - 1, uncertainty: main}]\n";
    let record = "steps: {one: {a: [1, 5], b: [4, 2]}}";
    let json = carried_out(&procedure, record).json();
    assert_near(number(&result(&json, "one", 0, "y")["value"]), 4.0, 1e-12);
    assert_eq!(codes(&json["warnings"]), ["pooled_lists"]);
    assert!(codes(&carried_out(&(procedure + "allow: {pooled_lists: meant}"), record).json()["warnings"]).is_empty());
}

#[test]
fn the_max_and_the_min_of_the_same_lists_in_one_step_are_warned_of() {
    let warnings = |results: &str, rest: &str| {
        let procedure = format!(
            "gumcheck: 1\nfunctions: {{'spread(a, b)': 'max(a, b) - min(a, b)'}}\nprocedure:\n  steps:\n    one:
      read: {{p: {{unit: 1, times: 2}}, q: {{unit: 1, times: 2}}}}\n      results: [{results}]\n{rest}"
        );
        codes(&carried_out(&procedure, "steps: {one: {p: [1, 5], q: [4, 2]}}").json()["warnings"]).join(" ")
    };
    for results in
        ["'y = max(p, q) - min(p, q)'", "'a = max(p, q)', 'b = min(q, p)', 'y = a / b'", "'y = spread(p, q)'"]
    {
        assert_eq!(warnings(results, ""), "range_of_lists", "{results}");
        assert_eq!(warnings(results, "allow: {range_of_lists: meant}"), "", "{results}");
    }
    for results in [
        "'y = max(p, q)'",
        "'y = min(max(p, 2), 4)'",
        "'y = max(max(p), max(q)) - min(min(p), min(q))'",
        "'y = max(max(p, q)) - min(min(p, q))'",
    ] {
        assert_eq!(warnings(results, ""), "", "{results}");
    }
}
