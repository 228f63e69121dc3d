//! Findings as SARIF 2.1.0, for code review tools.

use std::collections::BTreeMap;
use std::fmt::Write;

use serde_json::{Value, json};

use super::data::Place;
use crate::audit::{Audit, Conclusion};
use crate::base::{Diagnostic, Lang, Message, Severity, Source, Span};

/// The description of each rule that has a result, by its code.
pub type Rules = BTreeMap<&'static str, Value>;

/// One result for each error, each understated U and each warning, with their rules.
pub fn audit(audit: &Audit, lang: Lang) -> (Vec<Value>, Rules) {
    let source = &audit.evaluation.source;
    let (mut results, mut rules) = (Vec::new(), Rules::new());
    for finding in &audit.findings {
        let code = finding.cause.code();
        results.extend(finding.errors.iter().map(|&index| error(audit, index, code, lang)));
        rules.insert(
            code,
            rule(code, [finding.cause.title(), finding.cause.description(), Message::new("rule-help")], lang),
        );
    }
    let understated: Vec<Diagnostic> = audit.conclusions.iter().filter_map(|u| understated(audit, u)).collect();
    for warning in understated.iter().chain(&audit.warnings) {
        results.push(result(warning, &[], source, lang));
        rules.entry(warning.code).or_insert_with(|| warning_rule(warning, lang));
    }
    (results, rules)
}

/// The figures that inherit an error are its related locations.
fn error(audit: &Audit, index: usize, code: &'static str, lang: Lang) -> Value {
    let (error, source) = (&audit.figures[index], &audit.evaluation.source);
    let details = [
        error.corrections().map(|corrections| Message::new("finding-should-be").with("exact", corrections)),
        error.explanation.as_ref().map(|explanation| explanation.sentence.clone()),
        error.effect.as_ref().map(|effect| audit.effect(&[index], effect)),
    ];
    let details: Vec<String> = details.into_iter().flatten().map(|sentence| sentence.render(lang)).collect();
    let mut result =
        result(&Diagnostic::error(code, audit.heading(error)).at(error.printing.span), &details, source, lang);
    let heirs = error.heirs.iter().map(|&heir| &audit.figures[heir]).enumerate().map(|(id, heir)| {
        let text = format!("{} {}", lang.say("audit-heirs"), heir.statement(audit.evaluation));
        json!({"id": id, "physicalLocation": location(source, Some(heir.printing.span)), "message": message(&text)})
    });
    result["relatedLocations"] = heirs.collect();
    result
}

fn understated(audit: &Audit, conclusion: &Conclusion) -> Option<Diagnostic> {
    let reported = &audit.figures[conclusion.reported.filter(|_| conclusion.is_understated())?];
    let warning = Diagnostic::warning("understated", audit.verdict_on(conclusion)).at(reported.printing.span);
    Some(warning.help(Message::new("understated-help")))
}

/// A warning that the catalogue does not describe is described by its first instance.
fn warning_rule(warning: &Diagnostic, lang: Lang) -> Value {
    let described = |id| Message::new(id).with("code", warning.code).with("instance", warning.message.clone());
    let help = warning.help.clone().unwrap_or_else(|| described("warning-help"));
    rule(warning.code, [described("warning-title"), described("warning-description"), help], lang)
}

/// GitHub's code scanning requires all three texts.
fn rule(code: &str, texts: [Message; 3], lang: Lang) -> Value {
    let [short, full, help] =
        texts.map(|text| json!({"text": text.render(lang).replace('{', "{{").replace('}', "}}")}));
    json!({"id": code, "shortDescription": short, "fullDescription": full, "help": help})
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
pub fn log(results: Vec<Value>, rules: Rules, failures: Vec<Value>) -> String {
    let rules: Vec<Value> = rules.into_values().collect();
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
        let place = Place::new(span, source);
        location["region"] = json!({
            "startLine": place.line,
            "startColumn": place.column,
            "endLine": place.end_line,
            "endColumn": place.end_column,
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
