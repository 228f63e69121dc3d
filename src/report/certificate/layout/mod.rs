//! A certificate in the laboratory's own Word file, whose placeholders stand for items and tables.

mod fillings;
mod starter;

pub use starter::starter;

use super::forms::Writer;
use super::shown_steps;
use crate::base::{Diagnostic, Lang, Message};
use crate::procedure::{FIELDS, Run, STANDARD_FIELDS, Status};
use crate::spec::procedure::Procedure;
use crate::typeset::Layout;

/// Those that stand for a line of text, besides the record's items.
const TEXTS: [&str; 4] = ["specification", "traceability", "decision", "interval"];
/// Those that stand for paragraphs and tables, besides one for each step.
const BLOCKS: [&str; 10] = [
    "standards",
    "conditions",
    "particulars",
    "deviations",
    "statements",
    "summary",
    "results",
    "uncertainty",
    "conformity",
    "conclusion",
];
/// What may follow a quantity, as in `steps.indication.dT.U`.
const FIGURES: [&str; 8] = ["unit", "U", "Urel", "k", "p", "limit", "probability", "decision"];

/// Every placeholder that a layout for this procedure may have.
fn known(procedure: &Procedure) -> Vec<String> {
    let mut names: Vec<String> = TEXTS.iter().chain(&BLOCKS).map(|name| (*name).to_owned()).collect();
    names.extend(FIELDS.iter().map(|field| format!("{}.{}", field.section, field.key)));
    names.extend(procedure.parameters.names().map(|name| format!("parameters.{name}")));
    names.extend(procedure.conditions.names().map(|name| format!("conditions.{name}")));
    for owner in procedure.standards.names().map(|key| format!("standards.{key}")).chain(["standards".to_owned()]) {
        names.extend(STANDARD_FIELDS.iter().map(|field| format!("{owner}.{}", field.key)));
    }
    for (name, step) in procedure.steps.iter() {
        names.push(format!("steps.{}", name.text));
        for stage in ["steps", "as_found"] {
            let results = || step.results.iter().map(|formula| &*formula.is.name.text);
            let path = |quantity: &str| format!("{stage}.{}.{quantity}", name.text);
            for reading in step.set.names().chain(step.read.names()) {
                names.extend([path(reading), path(reading) + ".unit"]);
            }
            names.extend(step.checks.names().chain(results()).map(path));
            names.extend(results().flat_map(|result| FIGURES.map(|figure| format!("{}.{figure}", path(result)))));
        }
    }
    names
}

/// An error for each placeholder that is not known.
pub fn check(layout: &Layout, procedure: &Procedure) -> Result<(), Vec<Diagnostic>> {
    let known = known(procedure);
    let unknown = layout.placeholders().into_iter().filter(|name| !known.iter().any(|known| known == name));
    let error = |name: &str| {
        let error = Diagnostic::error("unknown_placeholder", Message::new("layout-unknown").with("name", braced(name)));
        error.help(Message::new("layout-unknown-help")).suggest(name, known.iter().map(String::as_str))
    };
    let errors: Vec<Diagnostic> = unknown.map(error).collect();
    if errors.is_empty() { Ok(()) } else { Err(errors) }
}

fn braced(name: &str) -> String {
    format!("{{{{{name}}}}}")
}

/// The errors are the layout's.
pub fn fill(layout: &Layout, run: &Run, lang: Lang) -> Result<Vec<u8>, Vec<Diagnostic>> {
    check(layout, run.procedure)?;
    let lost = lost(layout, run);
    if !lost.is_empty() {
        return Err(lost);
    }
    let writer = || Writer::new(run, lang, "certificate-title", "certificate.number");
    layout.fill(lang, &|name| writer().filling(name)).map_err(|error| vec![error])
}

/// An error for each thing without which the certificate would mislead, and that the layout has no place for.
fn lost(layout: &Layout, run: &Run) -> Vec<Diagnostic> {
    let present = layout.placeholders();
    let has = |name: &str| present.contains(&name);
    let has_under =
        |owner: &str| present.iter().any(|name| name.strip_prefix(owner).is_some_and(|rest| rest.starts_with('.')));
    let mut wanted: Vec<String> = Vec::new();
    for step in shown_steps(run).into_iter().filter(|step| step.status == Status::Done && !has("results")) {
        let path = format!("steps.{}", step.name);
        if has(&path) {
            continue;
        }
        let states_u = |name: &str| ["U", "Urel"].iter().any(|figure| has(&format!("{path}.{name}.{figure}")));
        let uncertain = step.data().find(|datum| {
            datum.uncertainty.is_some() && has(&format!("{path}.{}", datum.name)) && !states_u(&datum.name)
        });
        wanted.extend(uncertain.map(|datum| format!("{path}.{}.U", datum.name)));
        let lacks_as_found = !step.as_found.is_empty() && !has_under(&format!("as_found.{}", step.name));
        wanted.extend((!has_under(&path) || lacks_as_found).then_some(path));
    }
    let writer = Writer::new(run, Lang::En, "certificate-title", "certificate.number");
    let reservations = [("deviations", !run.deviations.is_empty()), ("traceability", !writer.is_all_traceable())];
    wanted.extend(reservations.iter().filter(|(name, is_needed)| *is_needed && !has(name)).map(|own| own.0.to_owned()));
    let error = |name: &String| {
        let error = Diagnostic::error("missing_placeholder", Message::new("layout-lacks").with("name", braced(name)));
        error.help(Message::new("layout-lacks-help"))
    };
    wanted.iter().map(error).collect()
}

/// A warning for each usual item that the layout has no place for. The laboratory's own details may be typed into it.
pub fn doubts(layout: &Layout, run: &Run) -> Vec<Diagnostic> {
    let present = layout.placeholders();
    let has = |name: &str| {
        present.iter().any(|own| own.strip_prefix(name).is_some_and(|rest| rest.is_empty() || rest.starts_with('.')))
    };
    let is_concluded = has("conclusion");
    let items = [
        ("certificate.number", true),
        ("customer.name", true),
        ("instrument.serial", true),
        ("calibration.date", !present.contains(&"conditions")),
        ("standards", true),
        ("conditions", !run.conditions.is_empty()),
        ("conformity", !is_concluded && run.verdict().is_some()),
        ("calibration.remarks", !is_concluded && run.details.text("calibration.remarks").is_some()),
    ];
    let lacking = items.into_iter().filter(|(name, is_usual)| *is_usual && !has(name));
    lacking
        .map(|(name, _)| {
            Diagnostic::warning("missing_placeholder", Message::new("layout-lacks").with("name", braced(name)))
        })
        .collect()
}
