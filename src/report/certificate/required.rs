//! What a certificate or a raw record cannot be written without.

use super::rank;
use crate::base::{Diagnostic, Message};
use crate::procedure::{Detail, Need, Run};

/// An error for each thing that the record lacks and the document needs.
pub fn missing_from_record(run: &Run, need: Need) -> Vec<Diagnostic> {
    let id = if need == Need::Certificate { "certificate-missing" } else { "certificate-missing-raw" };
    let general = run.details.0.iter().map(|detail| (detail, detail.field.section.to_owned(), None));
    let certified = run.standards.iter().filter(|standard| standard.is_certified);
    let standards = certified.flat_map(|standard| {
        standard
            .details
            .0
            .iter()
            .map(move |detail| (detail, format!("standards.{}", standard.key), Some(&standard.name)))
    });
    let lacking = general.chain(standards).filter(|(detail, ..)| detail.text.is_none() && detail.field.need >= need);
    let error = |(detail, section, owner): (&Detail, String, Option<_>)| {
        let what = Message::new(detail.field.label);
        let what = owner
            .map_or(what.clone(), |owner| Message::new("deviation-in-step").with("step", owner).with("what", what));
        let error = Diagnostic::error("missing_item", Message::new(id).with("what", what));
        let help = Message::new("certificate-missing-help").with("section", section).with("key", detail.field.key);
        run.record.locate(&detail.span.into_iter().fold(error, Diagnostic::at).help(help))
    };
    lacking.map(error).collect()
}

/// Items that a certificate must have, and that it takes from the specification.
fn missing_from_specification(run: &Run) -> Vec<Diagnostic> {
    let file = &run.specification.file;
    let has_uncertainty = run
        .steps
        .iter()
        .any(|step| step.data().any(|datum| datum.uncertainty.is_some() && rank(step, datum).is_some()));
    let has_environment = !run.conditions.is_empty() || run.details.text("calibration.environment").is_some();
    let items = [
        (file.title.is_some() && file.document.is_some(), "certificate-basis", "certificate-needs-basis"),
        (
            run.standards.iter().any(|standard| standard.is_certified),
            "certificate-standards",
            "certificate-needs-standards",
        ),
        (has_environment, "field-calibration-environment", "certificate-needs-environment"),
        (has_uncertainty, "certificate-uncertainty-head", "certificate-needs-uncertainty"),
    ];
    let lacking = items.into_iter().filter(|item| !item.0).map(|(_, what, help)| {
        let message = Message::new("certificate-missing").with("what", Message::new(what));
        Diagnostic::error("missing_item", message).help(Message::new(help))
    });
    lacking.collect()
}

/// The errors point into the record.
pub fn require_complete(run: &Run) -> Result<(), Vec<Diagnostic>> {
    let missing = [missing_from_record(run, Need::Certificate), missing_from_specification(run)].concat();
    if missing.is_empty() { Ok(()) } else { Err(missing) }
}

/// What a certificate should have, and can be written without. It points into the record.
pub fn doubts(run: &Run) -> Vec<Diagnostic> {
    let issued = run.details.get("certificate.issued");
    let help = Message::new("certificate-missing-help").with("section", "certificate").with("key", "issued");
    let warning = Diagnostic::warning("no_date_of_issue", Message::new("certificate-undated")).help(help);
    issued.text.is_none().then(|| issued.span.into_iter().fold(warning, Diagnostic::at)).into_iter().collect()
}
