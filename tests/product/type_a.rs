//! Type A evaluation from an earlier s, from groups, and from weighted results.

use crate::fits::{assert_published, warnings};
use crate::support::{assert_near, budget, refusal, result};

/// y is the input x, whose value comes from the call if it can.
fn of(call: &str) -> String {
    let value = if call.starts_with("pooled") { "\n    value: 0" } else { "" };
    budget(&format!("model: y = x\ninputs:\n  x:{value}\n    components:\n      c: {call}"))
}

#[track_caller]
fn assert_gives(call: &str, u: f64, dof: f64) {
    let y = result(&of(call));
    assert_near(y.u, u, 1e-9 * u);
    assert_near(y.dof.unwrap(), dof, 1e-9);
}

#[test]
fn standard_deviations_are_pooled_by_their_degrees_of_freedom() {
    assert_gives("pooled(3, n = 10, mean_of = 4)", 1.5, 9.0);
    assert_gives("pooled([1, 2], n = [10, 4])", (21.0f64 / 12.0).sqrt(), 12.0);
    assert_gives("pooled([1, 7], dof = 30)", 5.0, 30.0);
    // The squared deviations come to 2 and 8.
    assert_gives("pooled([1, 2, 3], [10, 14], mean_of = 2)", (10.0f64 / 3.0 / 2.0).sqrt(), 3.0);
}

/// C and ν by SciPy's integrals of `studentized_range`: 3.0775 and 7.454; 3.4718 and 10.539; 4.4981 and 23.788.
#[test]
fn the_range_method_goes_past_the_table() {
    for (count, factor, dof) in [(10, 3.08, 7.5), (15, 3.47, 10.5), (50, 4.5, 23.8)] {
        assert_gives(
            &format!("readings([1{}], method = range, mean_of = 1)", ", 0".repeat(count - 1)),
            1.0 / factor,
            dof,
        );
    }
}

/// JCGM 100 H.5. It prints F = 2.25 from the rounded 57 µV and 85 µV; NumPy gives 2.2615 from table H.9.
#[test]
fn the_voltage_standard_of_the_gum() {
    let call = "anova([10.000172, 10.000116, 10.000013, 10.000144, 10.000106, 10.000031, 10.000060, 10.000125, \
        10.000163, 10.000041] V, s = [60, 77, 111, 101, 67, 93, 80, 73, 88, 86] µV, n = 5)";
    let statements = [
        "mean(x) = 10.000097 V",
        "s_means(x) = 57 µV",
        "s_among(x) = 128 µV",
        "s_within(x) = 85 µV",
        "s_between(x) = 43 µV",
        "F(x) = 2.26",
        "F_critical(x, 95 %) = 2.12",
        "F_critical(x, 97.5 %) = 2.45",
        "u(y) = 18 µV",
        "dof(y) = 9",
    ];
    assert_published(&of(call), &statements);
    assert!(warnings(&of(call)).is_empty());
    let rejected = of(&call.replace("n = 5", "n = 5, effect = rejected"));
    assert_published(&rejected, &["y = 10.000097 V", "u(y) = 13 µV", "dof(y) = 49"]);
    assert_eq!(warnings(&rejected), ["inconsistent_data"]);
}

#[test]
fn groups_of_readings_are_analysed() {
    // NIST's data set SiRstv, with its certified values.
    let call = "anova([196.3052, 196.1240, 196.1890, 196.2569, 196.3403], [196.3042, 196.3825, 196.1669, 196.3257, 196.0422], \
        [196.1303, 196.2005, 196.2889, 196.0343, 196.1811], [196.2795, 196.1748, 196.1494, 196.1485, 195.9885], \
        [196.2119, 196.1051, 196.1850, 196.0052, 196.2090])";
    assert_published(&of(call), &["F(x) = 1.1804623744", "s_within(x) = 0.1040760683"]);
    // Unequal groups: F by SciPy's `f_oneway`, and u as that of all nine readings.
    let call = "anova([10.1, 10.3, 10.2], [10.6, 10.5], [10.0, 10.2, 10.1, 10.3], effect = rejected)";
    assert_gives(call, 0.064_788_354_387, 8.0);
    assert_published(&of(call), &["F(x) = 9.088889", "y = 10.255556"]);
}

#[test]
fn a_weighted_mean_is_tested_for_consistency() {
    // The weights are 1 and ¼: the mean is 10.6, and χ² = 0.36 + 5.76/4.
    let text = of("weighted_mean([10, 13], u = [1, 2])");
    assert_published(&text, &["y = 10.6000", "u(y) = 0.894427", "chi2(x) = 1.8000", "birge_ratio(x) = 1.341641"]);
    assert!(warnings(&text).is_empty() && result(&text).dof.is_none());
    assert_gives("weighted_mean([10, 13], weights = [4, 1])", 1.2, 1.0);
    assert_eq!(warnings(&of("weighted_mean([10, 15], u = [1, 2])")), ["inconsistent_data"]);
}

#[test]
fn incomplete_calls_are_refused() {
    let cases = [
        ("pooled(3)", "argument"),
        ("pooled([1, 2], n = [5, 1])", "range"),
        ("pooled([1, 2], n = [5, 5, 5])", "list"),
        ("pooled([1, 2], [3, 4], n = 2)", "argument"),
        ("anova([1, 2, 3, 4], n = 2)", "argument"),
        ("anova([1, 2], [3])", "readings"),
        ("anova([1, 2] V, [3, 4] A)", "dimension"),
        ("anova([1, 2], [3, 4], effect = no)", "argument"),
        ("weighted_mean([1, 2])", "argument"),
        ("weighted_mean([1, 2], u = [1, 0])", "range"),
    ];
    for (call, code) in cases {
        assert_eq!(refusal(&of(call)), code, "{call}");
    }
}
