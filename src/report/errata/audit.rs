//! The findings of an audit.

use super::{Erratum, Findings, diagnostic, sentence};
use crate::audit::{Audit, Conclusion, Figure};
use crate::audit::{Remark, Tally};
use crate::base::{Lang, Message, Span};
use crate::gum::Case;
use crate::report::appendix::{Symbols, label_or_name};
use crate::syntax::{self, Expr, Kind, Scalar, Sign};
use crate::typeset::{Caption, Cell, Column, Inline, Line, Math, Table};

/// Figures that are named under the error which they inherit.
const HEIRS: usize = 40;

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
        let remark = |remark: Remark| {
            Line::fill(
                lang,
                "errata-at-clause",
                &[("clause", Line::strong(remark.clause)), ("text", remark.text.into())],
            )
        };
        Self {
            name: source.name.clone(),
            title: file.title.as_ref().map(|title| title.get(lang).to_owned()),
            counts: Some([audit.figures.len(), errors, inherited, tally.warnings]),
            is_incomplete: false,
            summary,
            conclusions: Some(reporter.conclusions()),
            errors: audit.errors().into_iter().map(|error| reporter.erratum(error)).collect(),
            lists: vec![
                ("errata-warnings", audit.warnings.iter().map(|warning| diagnostic(warning, source, lang)).collect()),
                ("audit-remarks", Remark::all(file, lang).into_iter().map(remark).collect()),
            ],
        }
    }
}

impl Reporter<'_> {
    fn case(&self, figure: &Figure) -> &Case {
        &self.audit.evaluation.all_cases()[figure.claim.case]
    }

    /// The budget's title, and the point.
    fn title(&self, case: &Case) -> String {
        let title = label_or_name(self.audit.evaluation.budget(case).title.as_ref(), &case.name, self.lang);
        let at = |point: usize| {
            Message::new("errata-at-point").with("title", &*title).with("point", point + 1).render(self.lang)
        };
        case.point.map(at).unwrap_or(title)
    }

    fn conclusions(&self) -> Table {
        let mut table =
            Table::new(vec![Column::left(), Column::centre(), Column::centre(), Column::centre(), Column::centre()]);
        let header = ["errata-budget", "audit-result", "audit-printed-u", "audit-recomputed-u", "errata-standing"];
        table.header.push(header.map(|id| self.lang.say(id).into()).into());
        let row = |conclusion: &Conclusion| {
            let standing = self.audit.standing(conclusion).render(self.lang);
            let cells: [Line; 5] = [
                self.title(conclusion.case).into(),
                self.symbols[conclusion.case.budget].of(&conclusion.result.name).into(),
                conclusion.reported.map_or("—".into(), |reported| printed(&self.audit.figures[reported]).into()),
                Line::typeset(&self.audit.recomputed(conclusion)),
                if conclusion.understated { Line::strong(standing) } else { standing.into() },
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
            "urel" => call("u_rel", 0),
            "Urel" => call("U_rel", 0),
            "contribution" => Expr::new(Kind::Product(vec![
                (Sign::Direct, Expr::call("abs", [call("c", 0)])),
                (Sign::Direct, call("u", 1)),
            ])),
            _ => return None,
        })
    }

    /// `target = working = figure`, with the workings or without.
    fn statement(&self, figure: &Figure, with_workings: bool) -> Line {
        let workings = figure.printing.workings.iter().filter(|_| with_workings).map(|working| working.span);
        let side = |span| match self.parse(span) {
            Some(expr) => self.symbols[self.case(figure).budget].formula(&expr.rewritten(&|part| self.notation(part))),
            None => Math::upright(self.audit.evaluation.written(span)),
        };
        let sides = std::iter::once(figure.claim.written.expr.span).chain(workings).map(side).chain([printed(figure)]);
        // Each side by itself, so that a line may break between them.
        Line::join(sides.map(Line::from), " = ")
    }

    /// The labels of what the figure is about.
    fn subject(&self, figure: &Figure) -> Line {
        let (symbols, target) = (&self.symbols[self.case(figure).budget], self.parse(figure.claim.written.expr.span));
        let mut labels = Vec::new();
        for target in target.iter() {
            target.walk(&mut |part| {
                let names = part
                    .as_name()
                    .into_iter()
                    .flat_map(|name| [name.rsplit_once('.').map_or("", |(input, _)| input), name]);
                labels.extend(names.filter_map(|name| symbols.label(name)));
            });
        }
        labels.dedup();
        Line::join(labels.into_iter().map(Line::from), " / ")
    }

    fn erratum(&self, error: &Figure) -> Erratum {
        let (audit, lang) = (self.audit, self.lang);
        let at_clause = |figure: &Figure| {
            let args = [("clause", Line::from(&*figure.claim.clause)), ("text", self.statement(figure, false))];
            Line::fill(lang, "errata-at-clause", &args)
        };
        let mut heirs: Vec<Line> =
            error.heirs.iter().take(HEIRS).map(|&heir| at_clause(&audit.figures[heir])).collect();
        if error.heirs.len() > HEIRS {
            heirs.push(Line::of(&Message::new("audit-more").with("count", error.heirs.len() - HEIRS), lang));
        }
        let place = Message::new("errata-place").with("title", self.title(self.case(error)));
        let place = place.with("line", audit.evaluation.source.line(error.printing.span).to_string());
        let said = |message: Option<Message>| message.map(|message| sentence(&message, lang)).unwrap_or_default();
        let details = vec![
            ("errata-where", place.render(lang).into()),
            ("errata-quantity", self.subject(error)),
            ("errata-printed", self.statement(error, true)),
            (
                "errata-recomputed",
                Line::join(
                    [Some(error.correction()), error.allowance()]
                        .into_iter()
                        .flatten()
                        .map(|text| sentence(&text, lang)),
                    "\n",
                ),
            ),
            ("errata-cause", said(error.explanation.as_ref().map(|explanation| explanation.sentence.clone()))),
            ("errata-consequence", said(audit.consequence(error))),
            ("errata-heirs", Line::join(heirs, "\n")),
        ];
        let heading = Line::fill(
            lang,
            "errata-heading",
            &[("clause", Line::from(&*error.claim.clause)), ("text", self.statement(error, false))],
        );
        Erratum { heading, details }
    }
}

/// The number as the document prints it, and its unit.
fn printed(figure: &Figure) -> Math {
    let unit = &figure.printing.printed.unit;
    Math::spelt(&figure.printing.text).unwrap_or_else(|| Math::number(figure.printing.printed.number)).with_unit(unit)
}
