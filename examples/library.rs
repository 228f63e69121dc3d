//! Loads, evaluates and audits a specification: `cargo run --example library -- specs/ph-meter.yaml`

use gumcheck::{Specification, Verdict};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let default = concat!(env!("CARGO_MANIFEST_DIR"), "/specs/seawater-conductivity.yaml");
    let path = std::env::args().nth(1).unwrap_or_else(|| default.to_owned());
    let specification = Specification::parse(&path, std::fs::read(&path)?).map_err(|error| error.to_string())?;

    for result in specification.evaluate().budgets.iter().flat_map(|budget| &budget.results) {
        println!("{} = ({} ± {}) {}", result.name, result.reported.value, result.reported.expanded, result.unit);
    }
    for figure in specification.audit().figures.iter().filter(|figure| figure.verdict == Verdict::Error) {
        let cause = figure.explanation.as_deref().unwrap_or_default();
        println!("line {}: {} is not {}: {cause}", figure.line, figure.target, figure.printed);
    }
    Ok(())
}
