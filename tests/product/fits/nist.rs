//! The certified values of NIST's regression data sets, in `tests/nist`.

use serde_json::Value;

use crate::support::{files, load, number, read};

/// The significant digits in which two numbers agree; where the second is zero, the decimals.
fn digits(got: f64, certified: f64) -> f64 {
    -((got - certified) / if certified == 0.0 { 1.0 } else { certified }).abs().max(1e-15).log10()
}

#[test]
fn certified_values_are_met() {
    for path in files("tests/nist", ".yaml") {
        let certified: Value = serde_json::from_str(&read(path.replace(".yaml", ".json"))).unwrap();
        let statistic =
            |name: &str| format!("  {name}:\n    model: y = x\n    inputs:\n      x: {name}(certified.f)\n");
        let budgets = load(&(read(&path) + &statistic("s") + &statistic("r_squared"))).evaluate().budgets;
        let (mut coefficients, mut others) = (15f64, 15f64);
        assert_eq!(budgets[0].results.len(), certified["coefficients"].as_array().unwrap().len());
        for (i, result) in budgets[0].results.iter().enumerate() {
            coefficients = coefficients.min(digits(result.value, number(&certified["coefficients"][i])));
            others = others.min(digits(result.u, number(&certified["u"][i])));
        }
        for budget in &budgets[1..] {
            others = others.min(digits(budget.results[0].value, number(&certified[&budget.name])));
        }
        println!("{path}: {coefficients:.1} digits of the coefficients, {others:.1} of their u, of s and of R²");
        // In Wampler5 the uncertainty of a coefficient is up to 2×10⁷ times its value.
        let least = if path.contains("Wampler5") { 8.0 } else { 9.0 };
        assert!(coefficients >= least && others >= 12.0, "{path}");
    }
}
