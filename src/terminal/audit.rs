//! The audit's findings, and its summary by file.

use super::Screen;
use crate::audit::{Audit, Figure, Remark, Tally};
use crate::base::Message;

/// Figures that are named under the error which they inherit.
const HEIRS: usize = 12;

impl Screen {
    /// With `all`, every figure is listed with its verdict.
    pub fn audit(&mut self, audit: &Audit, all: bool) {
        let evaluation = audit.evaluation;
        self.title(evaluation);
        let budget_of = |figure: &Figure| evaluation.all_cases()[figure.claim.case].budget;
        let (errors, remarks) = (audit.errors(), Remark::all(&evaluation.file, self.style.lang));
        for conclusions in audit.conclusions.chunk_by(|a, b| a.case.budget == b.case.budget) {
            let case = conclusions[0].case;
            let title = evaluation.budget(case).title.as_ref().map(|title| format!(": {}", title.get(self.style.lang)));
            self.heading(&format!("{}{}", case.name, title.unwrap_or_default()));
            if all {
                self.figures(audit.figures.iter().filter(|figure| budget_of(figure) == case.budget));
            }
            errors.iter().filter(|error| budget_of(error) == case.budget).for_each(|error| self.error(audit, error));
            let in_budget = |span| evaluation.budget_at(span).unwrap_or(0) == case.budget;
            for warning in audit.warnings.iter().filter(|warning| in_budget(warning.span().unwrap_or_default())) {
                self.diagnostic(warning, &evaluation.source, &[]);
            }
            let remarks = remarks.iter().filter(|remark| *remark.budget == *case.name);
            let remarks: Vec<_> = remarks.map(|remark| (remark.clause.clone(), remark.text.clone())).collect();
            if !remarks.is_empty() {
                self.gap();
                self.line("  ", &self.say("audit-remarks"));
                self.list("    ", &remarks);
            }
            self.gap();
            let rows = conclusions.iter().map(|conclusion| {
                let point = conclusion.case.point.map(|point| format!(" @ {}", point + 1)).unwrap_or_default();
                let printed = conclusion.reported.map(|reported| audit.figures[reported].as_printed());
                let standing = self.render(&audit.standing(conclusion));
                vec![
                    format!("{}{point}", conclusion.result.name),
                    printed.unwrap_or("–".into()),
                    audit.recomputed(conclusion),
                    standing,
                ]
            });
            let header = ["audit-result", "audit-printed-u", "audit-recomputed-u"].map(|id| self.say(id));
            self.table("lrrl", header.into_iter().chain([String::new()]).collect(), rows.collect::<Vec<_>>());
        }
        match audit.figures.is_empty() {
            true => self.heading(&self.say("audit-nothing-published")),
            false => self.heading(&self.render(&Tally::of(audit).sentence())),
        }
        self.gap();
    }

    fn error(&mut self, audit: &Audit, error: &Figure) {
        let source = &audit.evaluation.source;
        let heirs = error.heirs.iter().take(HEIRS).map(|&heir| &audit.figures[heir]).map(|heir| {
            let message = Message::new("audit-heir").with("statement", heir.statement(audit.evaluation));
            self.render(&message.with("line", source.line(heir.printing.span)))
        });
        let more = error.heirs.len().checked_sub(HEIRS).filter(|more| *more > 0);
        let heirs: Vec<String> =
            heirs.chain(more.map(|more| self.render(&Message::new("audit-more").with("count", more)))).collect();
        let details = [
            ("audit-range", error.allowance()),
            ("audit-cause", error.explanation.as_ref().map(|explanation| explanation.sentence.clone())),
            ("audit-effect", audit.consequence(error)),
            ("audit-heirs", (!heirs.is_empty()).then(|| heirs.join("\n").into())),
        ];
        let details = details.into_iter().filter_map(|(term, text)| Some((self.say(term), self.render(&text?))));
        self.diagnostic(&audit.diagnostic(error), source, &details.collect::<Vec<_>>());
    }

    fn figures<'a>(&mut self, figures: impl Iterator<Item = &'a Figure<'a>>) {
        let row = |figure: &Figure| {
            let verdict = self.render(&Message::new("audit-verdict").with("verdict", figure.verdict.code()));
            let target = figure.claim.target_text();
            vec![figure.claim.clause.clone(), target, figure.as_printed(), figure.show(figure.exact), verdict]
        };
        let rows: Vec<_> = figures.map(row).collect();
        let header = ["audit-clause", "audit-figure", "audit-printed", "audit-recomputed"].map(|id| self.say(id));
        self.table("lllll", header.into_iter().chain([String::new()]).collect(), rows);
    }

    /// A row for each file; `None` for one that cannot be used.
    pub fn audit_summary(&mut self, files: &[(String, Option<Tally>)]) {
        let row = |name: &str, counts: [usize; 6]| {
            [name.to_owned()].into_iter().chain(counts.map(|n| n.to_string())).collect()
        };
        let rows = files.iter().map(|(name, tally)| match tally {
            Some(tally) => row(name, tally.counts()),
            None => vec![format!("{name} ({})", self.say("audit-unusable"))],
        });
        let total = std::array::from_fn(|i| files.iter().flat_map(|file| file.1).map(|tally| tally.counts()[i]).sum());
        let rows: Vec<Vec<String>> = rows.chain([row(&self.say("audit-total"), total)]).collect();
        let header = [
            "audit-file",
            "count-agrees",
            "count-rounding",
            "count-inherited",
            "count-errors",
            "count-changing",
            "count-warnings",
        ];
        self.gap();
        self.table("lrrrrrr", header.map(|id| self.say(id)).into(), rows);
    }
}
