//! The findings of an audit.

use super::{Erratum, Findings, advice, sentence};
use crate::audit::{Audit, Conclusion, Figure, Finding, Remark, Tally, naming};
use crate::base::{Diagnostic, Lang, Message, Span};
use crate::report::appendix::Symbols;
use crate::syntax::{self, Expr, Kind, Scalar, Sign};
use crate::typeset::{Caption, Cell, Column, Inline, Line, Math, Table};

struct Reporter<'a> {
    audit: &'a Audit<'a>,
    lang: Lang,
    /// For each budget.
    symbols: Vec<Symbols>,
}

impl Findings {
    pub fn of_audit(audit: &Audit, lang: Lang) -> Self {
        let (evaluation, tally) = (audit.evaluation, Tally::of(audit));
        let (file, source) = (&evaluation.file, &evaluation.source);
        let budgets = evaluation.all_cases().chunk_by(|a, b| a.budget == b.budget);
        let reporter =
            Reporter { audit, lang, symbols: budgets.map(|cases| Symbols::new(evaluation, &cases[0], lang)).collect() };
        let name = ("file", Line::from(Inline::Code(source.name.clone())));
        let mut summary = vec![match &file.document {
            Some(document) => Line::fill(lang, "errata-transcribed", &[("document", document.get(lang).into()), name]),
            None => Line::fill(lang, "errata-file", &[name]),
        }];
        let [.., inherited, errors] = tally.verdicts;
        summary.push(match audit.figures.is_empty() {
            true => lang.say("audit-nothing-published").into(),
            false => {
                let outcome = Message::new(if errors == 0 { "errata-clean" } else { "errata-changing" });
                Line::of(&outcome.with("counts", tally.sentence()).with("changing", tally.changing), lang)
            }
        });
        summary.extend(
            tally.failing.iter().map(|verdict| {
                Line::strong(Message::new("errata-sentence").with("text", verdict.clone()).render(lang))
            }),
        );
        let remark =
            |remark: Remark| reporter.at(Line::strong(naming::clause(&remark.clause).render(lang)), remark.text.into());
        Self {
            name: source.name.clone(),
            title: file.title.as_ref().map(|title| title.get(lang).to_owned()),
            counts: Some([audit.figures.len(), errors, inherited, tally.warnings]),
            is_incomplete: false,
            summary,
            conclusions: Some(reporter.conclusions()),
            errors: audit.findings.iter().map(|finding| reporter.erratum(finding)).collect(),
            lists: vec![
                ("errata-warnings", audit.warnings.iter().map(|warning| reporter.warning(warning)).collect()),
                ("audit-unchecked", audit.unchecked_by_clause().iter().map(|clause| Line::of(clause, lang)).collect()),
                ("audit-remarks", Remark::all(file, lang).into_iter().map(remark).collect()),
            ],
        }
    }
}

impl Reporter<'_> {
    fn at(&self, place: Line, text: Line) -> Line {
        Line::fill(self.lang, "errata-at-clause", &[("clause", place), ("text", text)])
    }

    fn warning(&self, warning: &Diagnostic) -> Line {
        let place = self.audit.place_of(warning).map(|place| Line::of(&place, self.lang));
        place.into_iter().fold(advice(warning, self.lang), |text, place| self.at(place, text))
    }

    fn conclusions(&self) -> Table {
        let mut columns = vec![Column::centre(); 6];
        columns[0] = Column::left();
        let mut table = Table::new(columns);
        let header =
            ["errata-budget", "errata-result", "audit-printed-u", "audit-recomputed-u", "audit-gap", "errata-standing"];
        table.header.push(header.map(|id| self.lang.say(id).into()).into());
        let row = |conclusion: &Conclusion| {
            let standing = conclusion.standing_in_a_word().render(self.lang);
            let cells: [Line; 6] = [
                naming::title(self.audit.evaluation, conclusion.case).render(self.lang).into(),
                self.symbols[conclusion.case.budget].of(&conclusion.result.name).into(),
                conclusion.reported.map_or("—".into(), |reported| stated(&self.audit.figures[reported])),
                Line::typeset(&self.audit.recomputed(conclusion)),
                conclusion.gap_in_words().into(),
                if conclusion.fails() { Line::strong(standing) } else { standing.into() },
            ];
            cells.map(Cell::new).into()
        };
        table.rows = self.audit.conclusions.iter().map(row).collect();
        Table { caption: Some(Caption { label: None, text: self.lang.say("errata-conclusions").into() }), ..table }
    }

    fn parse(&self, span: Span) -> Option<Expr> {
        syntax::expression(&Scalar::verbatim(self.audit.evaluation.written(span), span)).ok()
    }

    /// The GUM's symbol for a figure that specifications name by a word.
    fn notation(&self, part: &Expr) -> Option<Expr> {
        let Kind::Call(name, args) = &part.kind else { return None };
        let call = |symbol, from: usize| Expr::call(symbol, args.iter().skip(from).map(|arg| arg.value.clone()));
        Some(match name.text.as_str() {
            own if self.audit.evaluation.context.is_callable(own) => return None,
            "dof" => call("ν", 0),
            "half_width" => call("a", 0),
            "urel" => call("u_rel", 0),
            "Urel" => call("U_rel", 0),
            "contribution" => Expr::new(Kind::Product(vec![
                (Sign::Direct, Expr::call("abs", [call("c", 0)])),
                (Sign::Direct, call("u", 1)),
            ])),
            _ => return None,
        })
    }

    fn formula(&self, figure: &Figure, expr: &Expr) -> Line {
        let case = self.audit.case_of(figure);
        let expr = naming::without_components(self.audit.evaluation, case, expr);
        self.symbols[case.budget].formula(&expr.rewritten(&|part| self.notation(part))).into()
    }

    /// `target = working = figure`, with the workings or without.
    fn statement(&self, figure: &Figure, with_workings: bool) -> Line {
        let workings = figure.printing.workings.iter().chain(&figure.printing.formula).filter(|_| with_workings);
        let workings = workings.map(|working| match self.parse(working.span) {
            Some(expr) => self.formula(figure, &expr),
            None => Math::upright(self.audit.evaluation.written(working.span)).into(),
        });
        // Each side by itself, so that a line may break between them.
        let sides = Line::join([self.formula(figure, &figure.claim.written.expr)].into_iter().chain(workings), " = ");
        Line::join([sides, printed(figure).into()], &format!(" {} ", figure.printing.sign()))
    }

    fn erratum(&self, finding: &Finding) -> Erratum {
        let (audit, lang) = (self.audit, self.lang);
        let errors: Vec<&Figure> = finding.errors.iter().map(|&error| &audit.figures[error]).collect();
        let clause = |error: &Figure| Line::from(naming::clause(&error.claim.clause).render(lang));
        // Like slips share one table, in which each has a line that starts with its clause.
        let each = |said: &dyn Fn(&Figure) -> Option<Line>| {
            let line = |error: &&Figure| {
                said(error).map(|text| if errors.len() > 1 { self.at(clause(error), text) } else { text })
            };
            Line::join(errors.iter().filter_map(line), "\n")
        };
        let label =
            |error: &Figure| naming::label(audit.evaluation, error.claim).map(|label| label.render(lang).into());
        let details = vec![
            (
                "errata-budget",
                naming::budget_title(audit.evaluation, audit.case_of(errors[0]).budget).render(lang).into(),
            ),
            ("errata-quantity", each(&label)),
            ("errata-printed", each(&|error| Some(self.statement(error, true)))),
            ("errata-should-be", each(&|error| Some(Line::of(&error.corrections()?, lang)))),
            ("errata-cause", sentence(&audit.cause(finding), lang)),
            ("errata-consequence", sentence(&audit.effect(&finding.errors, &finding.effect), lang)),
            ("errata-heirs", audit.heirs(&finding.errors).map(|heirs| heirs.render(lang).into()).unwrap_or_default()),
        ];
        let heading = match errors[..] {
            [error] => {
                Line::fill(lang, "errata-heading", &[("clause", clause(error)), ("text", self.statement(error, false))])
            }
            _ => Message::new("finding-alike")
                .with("count", errors.len())
                .with("title", finding.cause.title())
                .render(lang)
                .into(),
        };
        Erratum { heading, details }
    }
}

/// With its sign, if it is a bound.
fn stated(figure: &Figure) -> Line {
    match figure.printing.sign() {
        "=" => printed(figure).into(),
        sign => Line::join([sign.into(), printed(figure).into()], " "),
    }
}

/// The number as the document prints it, and its unit.
fn printed(figure: &Figure) -> Math {
    let unit = &figure.printing.printed.unit;
    if figure.printing.relation == syntax::Relation::Infinite {
        return Math::upright("∞");
    }
    Math::spelt(&figure.printing.text).unwrap_or_else(|| Math::number(figure.printing.printed.number)).with_unit(unit)
}
