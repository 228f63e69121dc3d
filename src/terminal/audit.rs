//! The audit's findings, for the document's author: the verdict on each U, then the errors by weight.

use super::{Screen, Style};
use crate::audit::{Audit, Conclusion, Figure, Finding, Remark, Tally, naming};
use crate::base::{Diagnostic, Lang, Message, Text};

/// Like slips, and warnings of one kind, that are listed without `--all`.
const LIKE_SLIPS: usize = 6;
const LIKE_WARNINGS: usize = 3;

impl Screen {
    /// With `all`, nothing is folded, and every figure is listed with its verdict.
    pub fn audit(&mut self, audit: &Audit, all: bool) {
        self.title(audit.evaluation);
        self.conclusions(audit);
        if !audit.findings.is_empty() {
            self.heading(&self.say("audit-errors"));
        }
        for (i, finding) in audit.findings.iter().enumerate() {
            self.finding(audit, finding, i + 1, if all { usize::MAX } else { LIKE_SLIPS });
        }
        self.audit_warnings(audit, if all { usize::MAX } else { LIKE_WARNINGS });
        self.section("audit-unchecked", audit.unchecked_by_clause());
        let remark = |remark: Remark| at(naming::clause(&remark.clause), remark.text.into());
        self.section(
            "audit-remarks",
            Remark::all(&audit.evaluation.file, self.style.lang).into_iter().map(remark).collect(),
        );
        if all {
            self.figures(audit);
        }
        match audit.figures.is_empty() && audit.unchecked.is_empty() {
            true => self.heading(&self.say("audit-nothing-published")),
            false => self.heading(&self.render(&Tally::of(audit).sentence())),
        }
        self.gap();
    }

    fn conclusions(&mut self, audit: &Audit) {
        let row = |conclusion: &Conclusion| {
            let (case, symbol) = (conclusion.case, &conclusion.result.name);
            let mut name = self.render(&naming::title(audit.evaluation, case));
            if case.results.len() > 1 || audit.evaluation.budget(case).title.is_none() {
                name = format!("{name}: {}", naming::quantity_symbol(audit.evaluation, case, symbol));
            }
            let printed = conclusion.reported.map_or("–".into(), |reported| audit.figures[reported].as_stated());
            vec![
                name,
                printed,
                audit.recomputed(conclusion),
                conclusion.gap_in_words(),
                self.render(&conclusion.standing_in_a_word()),
            ]
        };
        let rows: Vec<_> = audit.conclusions.iter().map(row).collect();
        let header = ["audit-result", "audit-printed-u", "audit-recomputed-u", "audit-gap", "audit-standing"];
        self.gap();
        self.table("lrrrr", header.map(|id| self.say(id)).into(), rows);
    }

    fn finding(&mut self, audit: &Audit, finding: &Finding, number: usize, most: usize) {
        let errors: Vec<&Figure> = finding.errors.iter().map(|&error| &audit.figures[error]).collect();
        let (heading, corrections) = match errors[..] {
            [error] => (audit.heading(error), error.corrections()),
            _ => (Message::new("finding-alike").with("count", errors.len()).with("title", finding.cause.title()), None),
        };
        let code = Text { en: Some(finding.cause.code().into()), zh: Some(finding.cause.title().render(Lang::Zh)) };
        let tag = self.tag(Message::User(code), audit.evaluation.source.line(errors[0].printing.span));
        let lead = format!("  {number}. ");
        self.gap();
        self.strong(&lead, &format!("{} {tag}", self.render(&heading)));
        if errors.len() > 1 {
            self.like_slips(audit, &errors, most, lead.len());
        }
        let details = [
            ("audit-should-be", corrections),
            ("audit-cause", Some(audit.cause(finding))),
            ("audit-effect", Some(audit.effect(&finding.errors, &finding.effect))),
            ("audit-heirs", audit.heirs(&finding.errors)),
        ];
        let details = details.into_iter().filter_map(|(term, text)| Some((self.say(term), self.render(&text?))));
        self.list(&" ".repeat(lead.len()), &details.collect::<Vec<_>>());
    }

    fn like_slips(&mut self, audit: &Audit, errors: &[&Figure], most: usize, indent: usize) {
        let row = |error: &&Figure| {
            let name = naming::name(audit.evaluation, error.claim);
            vec![self.render(&audit.clause_of(error)), self.render(&name), error.as_stated(), error.recomputed()]
        };
        let header = ["audit-clause", "audit-figure", "audit-printed", "audit-recomputed-u"].map(|id| self.say(id));
        let margin = " ".repeat(indent - 2);
        let mut narrower = Screen::new(Style { width: self.style.width.saturating_sub(margin.len()), ..self.style });
        narrower.table("llrr", header.into(), errors.iter().take(most).map(row));
        self.more(errors.len(), most).iter().for_each(|more| narrower.line("  ", more));
        self.text.extend(narrower.text.lines().flat_map(|line| [&margin, line, "\n"]));
    }

    /// For whoever keeps the file: the code, and the line there.
    fn tag(&self, code: Message, line: usize) -> String {
        self.render(&Message::new("audit-tag").with("code", code).with("line", line.to_string()))
    }

    fn more(&self, count: usize, shown: usize) -> Option<String> {
        (count > shown).then(|| self.render(&Message::new("audit-more").with("count", count - shown)))
    }

    /// Those of one kind stand together, and share their advice.
    fn audit_warnings(&mut self, audit: &Audit, most: usize) {
        let mut warnings: Vec<&Diagnostic> = audit.warnings.iter().collect();
        warnings.sort_by_key(|warning| warning.code);
        if !warnings.is_empty() {
            self.heading(&self.say("audit-warnings"));
        }
        for alike in warnings.chunk_by(|a, b| a.code == b.code && a.help == b.help) {
            for warning in alike.iter().take(most) {
                let text =
                    audit.place_of(warning).into_iter().fold(warning.message.clone(), |text, place| at(place, text));
                let tag =
                    self.tag(warning.code.into(), audit.evaluation.source.line(warning.span().unwrap_or_default()));
                self.line("  ⚠ ", &format!("{} {tag}", self.render(&text)));
            }
            self.more(alike.len(), most).iter().for_each(|more| self.line("    ", more));
            alike[0].help.iter().for_each(|help| self.line("    → ", &self.render(help)));
        }
    }

    fn section(&mut self, heading: &'static str, items: Vec<Message>) {
        if !items.is_empty() {
            self.heading(&self.say(heading));
        }
        items.iter().for_each(|item| self.line("  - ", &self.render(item)));
    }

    fn figures(&mut self, audit: &Audit) {
        for figures in audit.figures.chunk_by(|a, b| audit.case_of(a).budget == audit.case_of(b).budget) {
            let row = |figure: &Figure| {
                let verdict = self.render(&Message::new("audit-verdict").with("verdict", figure.verdict.code()));
                let (clause, name) =
                    (naming::clause(&figure.claim.clause), naming::name(audit.evaluation, figure.claim));
                vec![self.render(&clause), self.render(&name), figure.as_stated(), figure.show(figure.exact), verdict]
            };
            let rows: Vec<_> = figures.iter().map(row).collect();
            let header = ["audit-clause", "audit-figure", "audit-printed", "audit-recomputed"].map(|id| self.say(id));
            self.heading(&self.render(&naming::budget_title(audit.evaluation, audit.case_of(&figures[0]).budget)));
            self.table("lllll", header.into_iter().chain([String::new()]).collect(), rows);
        }
    }

    /// A row for each file, `None` for one that cannot be used; and last, every U that does not hold.
    pub fn audit_summary(&mut self, files: &[(String, Option<Tally>)]) {
        let row = |name: &str, counts: [usize; 5]| {
            [name.to_owned()].into_iter().chain(counts.map(|n| n.to_string())).collect()
        };
        let rows = files.iter().map(|(name, tally)| match tally {
            Some(tally) => row(name, tally.counts()),
            None => vec![format!("{name} ({})", self.say("audit-unusable"))],
        });
        let total = std::array::from_fn(|i| files.iter().flat_map(|file| &file.1).map(|tally| tally.counts()[i]).sum());
        let rows: Vec<Vec<String>> = rows.chain([row(&self.say("audit-total"), total)]).collect();
        let header =
            ["audit-file", "count-figures", "count-errors", "count-changing", "count-understated", "count-warnings"];
        self.gap();
        self.table("lrrrrr", header.map(|id| self.say(id)).into(), rows);

        let mut usable: Vec<(&String, &Tally)> =
            files.iter().filter_map(|(name, tally)| Some((name, tally.as_ref()?))).collect();
        usable.sort_by_key(|(_, tally)| tally.understated == 0);
        let failing =
            usable.iter().flat_map(|(name, tally)| tally.failing.iter().map(|u| at(name.as_str().into(), u.clone())));
        self.section("audit-failing", failing.collect());
    }
}

fn at(place: Message, text: Message) -> Message {
    Message::new("finding-at").with("place", place).with("text", text)
}
