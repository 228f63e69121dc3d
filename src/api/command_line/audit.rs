//! One audit in each of the command line's formats.

use serde_json::Value;

use super::{Style, draw};
use crate::api::{Error, Findings, Lang, Specification, Verdict, csv, data, sarif};
use crate::audit::Audit;
pub use crate::audit::Tally;

/// An audit that has been made, so that several outputs need it only once.
pub struct Audited<'a> {
    audit: Audit<'a>,
    lang: Lang,
}

/// What one file adds to a SARIF log.
#[derive(Debug, Default)]
pub struct SarifResults {
    findings: Vec<Value>,
    rules: sarif::Rules,
    /// Why the file could not be used.
    failures: Vec<Value>,
}

impl Specification {
    pub(crate) fn audited(&self) -> Audited<'_> {
        Audited { audit: Audit::new(&self.evaluation), lang: self.lang }
    }
}

impl Audited<'_> {
    pub fn has_errors(&self) -> bool {
        self.audit.count(Verdict::Error) > 0
    }

    /// Whether there is an understated U or a warning.
    pub fn has_doubts(&self) -> bool {
        !self.audit.warnings.is_empty() || self.audit.conclusions.iter().any(|conclusion| conclusion.is_understated())
    }

    pub fn tally(&self) -> Tally {
        Tally::of(&self.audit)
    }

    pub fn data(&self) -> data::Audit {
        data::Audit::new(&self.audit, self.lang)
    }

    /// With `all`, every figure is listed, not only the errors.
    pub fn text(&self, style: Style, all: bool) -> String {
        draw(style, |screen| screen.audit(&self.audit, all))
    }

    pub fn csv_rows(&self) -> String {
        csv::rows(&self.data())
    }

    pub fn sarif(&self) -> SarifResults {
        let (findings, rules) = sarif::audit(&self.audit, self.lang);
        SarifResults { findings, rules, failures: Vec::new() }
    }

    pub fn findings(&self) -> Findings {
        Findings::of_audit(&self.audit, self.lang)
    }
}

impl Error {
    pub(crate) fn sarif(&self) -> SarifResults {
        let failures = self.diagnostics.iter().map(|fault| sarif::result(fault, &[], &self.source, self.lang));
        SarifResults { failures: failures.collect(), ..SarifResults::default() }
    }
}

pub fn sarif_log(files: impl IntoIterator<Item = SarifResults>) -> String {
    let mut all = SarifResults::default();
    for file in files {
        all.findings.extend(file.findings);
        all.rules.extend(file.rules);
        all.failures.extend(file.failures);
    }
    sarif::log(all.findings, all.rules, all.failures)
}

/// A row for each file, by its name. One that cannot be used has no tally.
pub fn audit_summary(style: Style, files: &[(String, Option<Tally>)]) -> String {
    draw(style, |screen| screen.audit_summary(files))
}
