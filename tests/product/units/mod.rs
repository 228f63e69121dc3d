//! Units, and the scales of temperature, level and rotation.

mod declared;
mod invariance;
mod scales;

use gumcheck::Specification;

use crate::support::budget;

/// A budget from `model; name: value; …`. An input `x: 2 m ~ normal(1 mm)` has that component.
fn brief(text: &str) -> String {
    let (model, inputs) = text.split_once("; ").unwrap_or((text, ""));
    let input = |input: &str| match input
        .split_once(": ")
        .and_then(|(name, rest)| Some((name, rest.split_once(" ~ ")?)))
    {
        Some((name, (value, size))) => format!("  {name}:\n    value: {value:?}\n    components: {{a: {size:?}}}\n"),
        None => format!("  {input}\n"),
    };
    let inputs: String = inputs.split("; ").filter(|input| !input.is_empty()).map(input).collect();
    let equations: Vec<&str> = model.split(" & ").collect();
    budget(&format!("model: {equations:?}\n{}{inputs}", if inputs.is_empty() { "" } else { "inputs:\n" }))
}

/// `quiet`, `warns CODE` or `refuses CODE`, by the first diagnostic that is not about linearity; and the last result.
fn outcome(text: &str) -> (String, Option<gumcheck::Measurand>) {
    match Specification::parse("test.yaml", text) {
        Err(error) => (format!("refuses {}", error.problems()[0].code), None),
        Ok(specification) => {
            let mut evaluation = specification.evaluate();
            let warning = evaluation.warnings.iter().find(|warning| warning.code != "second_order");
            let verdict = warning.map_or("quiet".to_owned(), |warning| format!("warns {}", warning.code));
            (verdict, evaluation.budgets.pop().unwrap().results.pop())
        }
    }
}

/// Asserts the outcome of each line, and shows all that fail. A line that ends in `=> number` has that value too.
#[track_caller]
fn assert_all(wanted: &str, lines: &str) {
    let fails = |line: &str| {
        let (text, value) = line.split_once(" => ").map_or((line, None), |(text, value)| (text, Some(value)));
        let (verdict, result) = outcome(&brief(text));
        let got = result.map(|result| result.value);
        let is_near = |value: &str| got.is_some_and(|got| (got / value.parse::<f64>().unwrap() - 1.0).abs() < 1e-6);
        (verdict != wanted || !value.is_none_or(is_near)).then(|| format!("{line}\n    {verdict}, {got:?}\n"))
    };
    let failures: String = lines.lines().map(str::trim).filter(|line| !line.is_empty()).filter_map(fails).collect();
    assert!(failures.is_empty(), "wanted {wanted}:\n{failures}");
}
