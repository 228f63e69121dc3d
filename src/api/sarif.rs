//! Findings as SARIF 2.1.0, for code review tools.

use std::collections::BTreeSet;
use std::fmt::Write;

use serde_json::{Value, json};

use crate::audit::Audit;
use crate::base::{Diagnostic, Lang, Severity, Source, Span};

/// One result for each error and warning. The figures that inherit an error are its related locations.
pub fn audit(audit: &Audit, lang: Lang) -> Vec<Value> {
    let source = &audit.evaluation.source;
    let errors = audit.errors().into_iter().map(|error| {
        let cause = error.explanation.as_ref().map(|explanation| explanation.sentence.clone());
        let details = [Some(error.correction()), error.allowance(), cause, audit.consequence(error)];
        let details: Vec<String> = details.into_iter().flatten().map(|sentence| sentence.render(lang)).collect();
        let mut result = result(&audit.diagnostic(error), &details, source, lang);
        let heirs = error.heirs.iter().map(|&heir| &audit.figures[heir]).enumerate().map(|(id, heir)| {
            let text = format!("{} {}", lang.say("audit-heirs"), heir.statement(audit.evaluation));
            json!({"id": id, "physicalLocation": location(source, Some(heir.printing.span)), "message": message(&text)})
        });
        result["relatedLocations"] = heirs.collect();
        result
    });
    errors.chain(audit.warnings.iter().map(|warning| result(warning, &[], source, lang))).collect()
}

/// A diagnostic, with further sentences after its message.
pub fn result(diagnostic: &Diagnostic, details: &[String], source: &Source, lang: Lang) -> Value {
    let help = diagnostic.help.iter().map(|help| help.render(lang));
    let sentences: Vec<String> =
        [diagnostic.message.render(lang)].into_iter().chain(details.iter().cloned()).chain(help).collect();
    json!({
        "ruleId": diagnostic.code,
        "level": if diagnostic.severity == Severity::Error { "error" } else { "warning" },
        "message": message(&sentences.join(if lang == Lang::Zh { "；" } else { "; " })),
        "locations": [{"physicalLocation": location(source, diagnostic.span())}],
    })
}

/// The whole log. `failures` are results that say why a file could not be used.
pub fn log(results: Vec<Value>, failures: Vec<Value>) -> String {
    let codes: BTreeSet<&str> = results.iter().filter_map(|result| result["ruleId"].as_str()).collect();
    let rules: Vec<Value> = codes.into_iter().map(|code| json!({"id": code})).collect();
    let notification =
        |failure: &Value| json!({"level": "error", "message": failure["message"], "locations": failure["locations"]});
    let log = json!({
        "$schema": "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json",
        "version": "2.1.0",
        "runs": [{
            "tool": {"driver": {"name": "gumcheck", "version": env!("CARGO_PKG_VERSION"), "rules": rules}},
            "invocations": [{
                "executionSuccessful": failures.is_empty(),
                "toolExecutionNotifications": failures.iter().map(notification).collect::<Vec<_>>(),
            }],
            "columnKind": "unicodeCodePoints",
            "results": results,
        }],
    });
    format!("{log:#}\n")
}

/// In a SARIF message, square brackets would start a link and braces a placeholder.
fn message(text: &str) -> Value {
    json!({"text": text.replace('[', "\\[").replace(']', "\\]").replace('{', "{{").replace('}', "}}")})
}

fn location(source: &Source, span: Option<Span>) -> Value {
    let mut location = json!({"artifactLocation": {"uri": uri(&source.name)}});
    if let Some(span) = span {
        let end = Span { start: span.end, ..span };
        location["region"] = json!({
            "startLine": source.line(span),
            "startColumn": source.column(span),
            "endLine": source.line(end),
            "endColumn": source.column(end),
        });
    }
    location
}

fn uri(path: &str) -> String {
    let mut uri = String::from(if path.starts_with('/') { "file://" } else { "" });
    for byte in path.replace(std::path::MAIN_SEPARATOR, "/").bytes() {
        if byte.is_ascii_alphanumeric() || b"-._~/".contains(&byte) {
            uri.push(byte.into());
        } else {
            let _ = write!(uri, "%{byte:02X}");
        }
    }
    uri
}
