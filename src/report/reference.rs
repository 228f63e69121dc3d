//! The reference of components, functions and units, written from the tables that the product itself uses.

use crate::gum::{DISTRIBUTIONS, SIMULATED_TARGETS, TARGETS};
use crate::quantity::{PREFIXES, TRADE_UNITS, UNITS, UnitDefinition, brief};
use crate::spec::BUILTINS;

fn table(heading: &str, introduction: &str, columns: &[&str], rows: impl Iterator<Item = Vec<String>>) -> String {
    let rows: String = rows.map(|cells| format!("| {} |\n", cells.join(" | "))).collect();
    format!(
        "\n## {heading}\n\n{introduction}\n\n| {} |\n|{}\n{rows}",
        columns.join(" | "),
        "---|".repeat(columns.len())
    )
}

fn calls(table: &[(&str, &str, &str)]) -> impl Iterator<Item = Vec<String>> {
    table.iter().map(|(name, parameters, meaning)| vec![format!("`{name}({parameters})`"), (*meaning).to_owned()])
}

/// As Markdown.
pub fn page() -> String {
    let components = DISTRIBUTIONS.iter().map(|(name, first, keywords, u)| {
        let keywords: String = keywords.iter().map(|keyword| format!(", {keyword} = …")).collect();
        vec![format!("`{name}({first}{keywords})`"), (*u).to_owned()]
    });
    let unit = |unit: &UnitDefinition| {
        let size = format!("{} {}", brief(unit.factor * 10f64.powi(unit.decade), 12), unit.dimension.base_units());
        vec![
            unit.symbols.iter().map(|symbol| format!("`{symbol}`")).collect::<Vec<_>>().join(" "),
            unit.name.to_owned(),
            if unit.is_own { "a dimension of its own" } else { size.trim_end() }.to_owned(),
            if unit.takes_prefixes { "yes" } else { "no" }.to_owned(),
        ]
    };
    let prefixes: Vec<String> = PREFIXES.iter().map(|(prefix, power)| format!("`{prefix}` {power}")).collect();
    let about_components = "Each also takes `dof` or `u_of_u`, and `times`. a is a half-width. The calls of type A, \
        from `readings` to `scatter`, have [degrees of freedom of their own](type-a.md), and the others infinitely many.";
    [
        "# Reference\n\n<!-- Written by `gumcheck reference`. -->\n".to_owned(),
        table("Components", about_components, &["Call", "Standard uncertainty"], components),
        table("Functions", "`pi` is predefined.", &["Call", "Meaning"], calls(BUILTINS)),
        table(
            "Figures",
            "For `published`; a component may use those of earlier budgets.",
            &["Call", "Meaning"],
            calls(&[TARGETS, &SIMULATED_TARGETS.map(|target| target.1)].concat()),
        ),
        table(
            "Units",
            &format!("Prefixes, with their powers of ten: {}.", prefixes.join(", ")),
            &["Symbols", "Name", "Size", "Prefixes"],
            UNITS.iter().map(unit),
        ),
        table(
            "Units of the trade",
            "[units.md](units.md) explains degrees Fahrenheit, levels, revolutions and hardness.",
            &["Symbols", "Name", "Size", "Prefixes"],
            TRADE_UNITS.iter().map(unit),
        ),
    ]
    .concat()
}
