//! The audit's findings in words, for every kind of output.

mod figure;

use super::{Audit, Cause, Conclusion, Effect, Figure, Finding, Unchecked, naming};
use crate::base::{Diagnostic, Message};
use crate::gum::{Case, Evaluation};
use crate::quantity::{brief, significant};

/// Clauses that are named as inheriting an error.
const HEIRS: usize = 6;

impl Unchecked<'_> {
    /// As it is printed, or else as the file has it.
    pub fn value(&self, evaluation: &Evaluation) -> String {
        let target = &self.claim.target;
        let stated = || target.unit.after(brief(target.number(evaluation.graph()), 12));
        self.printing.map_or_else(stated, |printing| printing.printed.unit.after(&printing.text))
    }
}

impl Cause {
    /// A few words that name it.
    pub(crate) fn title(self) -> Message {
        Message::new("rule-title").with("code", self.code())
    }

    /// A sentence that holds for every slip of the kind.
    pub(crate) fn description(self) -> Message {
        Message::new("rule-description").with("code", self.code())
    }
}

impl<'a> Audit<'a> {
    pub fn case_of(&self, figure: &Figure) -> &'a Case {
        &self.evaluation.all_cases()[figure.claim.case]
    }

    /// `D.4: u(κ) = 0.09 µS/cm (Indication)`
    pub fn heading(&self, figure: &Figure) -> Message {
        let statement = figure.statement(self.evaluation);
        let named = match naming::label(self.evaluation, figure.claim) {
            Some(label) => Message::new("name-labelled").with("symbol", statement).with("label", label),
            None => statement.into(),
        };
        Message::new("finding-at").with("place", self.clause_of(figure)).with("text", named)
    }

    /// With its budget, if another one has a clause of that name.
    pub fn clause_of(&self, figure: &Figure) -> Message {
        let (clause, budget) = (&figure.claim.clause, self.case_of(figure).budget);
        let budgets = self.evaluation.file.budgets.iter();
        if budgets.filter(|(_, budget)| budget.published.get(clause).is_some()).nth(1).is_none() {
            return naming::clause(clause);
        }
        let title = naming::budget_title(self.evaluation, budget);
        Message::new("name-in-budget").with("budget", title).with("clause", naming::clause(clause))
    }

    /// The figures that are not checked, those of one clause together.
    pub fn unchecked_by_clause(&self) -> Vec<Message> {
        let statement = |unchecked: &Unchecked| {
            let (claim, evaluation) = (unchecked.claim, self.evaluation);
            let statement = format!("{} = {}", naming::symbol(evaluation, claim), unchecked.value(evaluation));
            let at_point = |point| Message::new("name-labelled").with("symbol", &*statement).with("label", point);
            claim
                .point
                .map_or(statement.as_str().into(), |point| at_point(Message::new("name-point").with("point", point)))
        };
        let clause = |alike: &[Unchecked]| {
            let claim = alike[0].claim;
            let title = || naming::budget_title(self.evaluation, self.evaluation.all_cases()[claim.case].budget);
            let place = if claim.clause.is_empty() { title() } else { naming::clause(&claim.clause) };
            Message::new("finding-at")
                .with("place", place)
                .with("text", Message::List(alike.iter().map(statement).collect()))
        };
        self.unchecked.chunk_by(|a, b| a.claim.clause == b.claim.clause).map(clause).collect()
    }

    /// The cause of a finding: that of its errors if they agree, or else what they have in common.
    pub fn cause(&self, finding: &Finding) -> Message {
        let mut sentences = finding.errors.iter().filter_map(|&error| self.figures[error].explanation.as_ref());
        let first = sentences.next().map(|explanation| &explanation.sentence);
        let shared = first.filter(|first| sentences.all(|explanation| explanation.sentence == **first));
        shared.cloned().unwrap_or_else(|| finding.cause.description())
    }

    /// The clauses whose figures inherit any of these errors, folded if they are many.
    pub fn heirs(&self, errors: &[usize]) -> Option<Message> {
        let mut heirs: Vec<usize> = errors.iter().flat_map(|&error| &self.figures[error].heirs).copied().collect();
        heirs.sort_unstable();
        heirs.dedup();
        let mut clauses: Vec<&str> = heirs.iter().map(|&heir| &*self.figures[heir].claim.clause).collect();
        clauses.dedup();
        let named = Message::List(clauses.iter().take(HEIRS).map(|clause| naming::clause(clause)).collect());
        let message = Message::new("finding-heirs").with("count", heirs.len()).with("clauses", named);
        (!heirs.is_empty()).then(|| message.with("more", clauses.len().saturating_sub(HEIRS)))
    }

    /// What those errors do to the reported result.
    pub fn effect(&self, errors: &[usize], effect: &Effect) -> Message {
        let about = |id, conclusion: usize| {
            let name = self.name_of_u(&self.conclusions[conclusion], &self.figures[errors[0]]);
            Message::new(id).with("count", errors.len()).with("U", name)
        };
        match *effect {
            Effect::GoesNowhere => Message::new("effect-none").with("count", errors.len()),
            Effect::Absorbed { conclusion } => about("effect-absorbed", conclusion),
            Effect::Changes { conclusion, rounded, .. } => {
                let reported = self.conclusions[conclusion].reported.unwrap_or(errors[0]);
                let figure = &self.figures[reported];
                let is_itself = errors == [reported] || errors.contains(&reported) && figure.has_wrong_unit();
                let changes = about(if is_itself { "effect-itself" } else { "effect-changes" }, conclusion);
                let is_unit = is_itself && figure.has_wrong_unit();
                let without = if is_unit {
                    self.recomputed(&self.conclusions[conclusion])
                } else {
                    figure.unit.after(figure.spell(rounded))
                };
                changes.with("printed", figure.as_printed()).with("without", without)
            }
            Effect::Would { conclusion, expanded } => {
                let result = self.conclusions[conclusion].result;
                let show = |number| result.value.unit.after(significant(number, 3));
                let exact = show(result.number(self.evaluation.graph(), result.expanded));
                about("effect-would", conclusion).with("exact", exact).with("carried", show(expanded))
            }
        }
    }

    /// `U(y)`, with its budget or its point if those are not the error's.
    fn name_of_u(&self, conclusion: &Conclusion, error: &Figure) -> Message {
        let (case, own) = (conclusion.case, self.case_of(error));
        let symbol = format!("U({})", naming::quantity_symbol(self.evaluation, case, &conclusion.result.name));
        if case.budget == own.budget {
            return naming::at_point(
                symbol.into(),
                case.point.filter(|_| case.point != own.point).map(|point| point + 1),
            );
        }
        Message::new("name-labelled").with("symbol", symbol).with("label", naming::title(self.evaluation, case))
    }

    /// The recomputed U, in the terms in which the document reports it.
    pub fn recomputed(&self, conclusion: &Conclusion) -> String {
        let result = conclusion.result;
        match conclusion.reported.map(|reported| &self.figures[reported]) {
            Some(figure) if !figure.has_wrong_unit() => figure.show(figure.exact),
            _ => result.value.unit.after(significant(result.number(self.evaluation.graph(), result.expanded), 3)),
        }
    }

    /// The verdict on a reported U, in a sentence that can stand alone.
    pub fn verdict_on(&self, conclusion: &Conclusion) -> Message {
        let symbol = naming::quantity_symbol(self.evaluation, conclusion.case, &conclusion.result.name);
        let message = match conclusion.reported.map(|reported| &self.figures[reported]) {
            Some(figure) => Message::new("verdict-on-u").with("statement", figure.statement(self.evaluation)),
            None => Message::new("verdict-no-u").with("U", format!("U({symbol})")),
        };
        let message = message.with("standing", conclusion.standing.code()).with("exact", self.recomputed(conclusion));
        message.with("percent", percent(conclusion.gap.unwrap_or(0.0).abs()))
    }

    /// Where a warning points, in the document's terms: a figure, or else a budget.
    pub fn place_of(&self, warning: &Diagnostic) -> Option<Message> {
        let span = warning.span()?;
        if let Some(figure) = self.figures.iter().find(|figure| figure.printing.span == span) {
            return Some(self.heading(figure));
        }
        Some(naming::budget_title(self.evaluation, self.evaluation.budget_at(span)?))
    }
}

impl Conclusion<'_> {
    pub fn standing_in_a_word(&self) -> Message {
        Message::new("standing").with("standing", self.standing.code())
    }

    /// `+3.1 %`
    pub fn gap_in_words(&self) -> String {
        match self.gap {
            Some(gap) if gap.abs() < 0.05 => "0 %".to_owned(),
            Some(gap) => format!("{}{} %", if gap < 0.0 { '−' } else { '+' }, percent(gap.abs())),
            None => "–".to_owned(),
        }
    }
}

fn percent(size: f64) -> String {
    if size < 9.95 { format!("{size:.1}") } else { brief(size.round(), 6) }
}
