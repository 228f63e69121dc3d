//! What a formula can ask about the record itself: `given(x)`, `adjustable`, `mode = "DC"` and `last_digit(x)`.

use super::Names;
use crate::base::{Diagnostic, Fallible, Lang, Message};
use crate::procedure::Gap;
use crate::procedure::record::fold;
use crate::spec::{Context, Operand, dimension_error, positional};
use crate::syntax::{Argument, Expr, Kind, Name};

impl Names<'_> {
    /// `None` for a call that asks nothing about the record.
    pub(super) fn about_record(
        &mut self,
        context: &mut Context,
        name: &Name,
        args: &[Argument],
    ) -> Option<Fallible<Operand>> {
        match (name.text.as_str(), args) {
            ("last_digit", _) => Some(positional(name, &["x"], args).and_then(|args| self.last_digit(args[0]))),
            ("given", _) => Some(Err(Diagnostic::error("argument", Message::new("procedure-given")).at(name.span))),
            ("if", [question, yes, no]) => {
                let answer = self.answer_to(context, &question.value)?;
                Some(answer.and_then(|answer| self.choose(context, answer, [&yes.value, &no.value])))
            }
            _ => None,
        }
    }

    fn last_digit(&self, reading: &Expr) -> Fallible<Operand> {
        let key = format!("last_digit({reading})");
        let found = self.own.get(&key, reading.span).or_else(|| self.general.get(&key, reading.span));
        found.unwrap_or_else(|| {
            Err(Diagnostic::error("argument", Message::new("procedure-last-digit")).at(reading.span))
        })
    }

    /// Without a record, both branches are tried.
    fn choose(&mut self, context: &mut Context, answer: bool, [yes, no]: [&Expr; 2]) -> Fallible<Operand> {
        if self.has_values {
            return context.lower(if answer { yes } else { no }, self);
        }
        let (first, second) = (context.lower(yes, self)?, context.lower(no, self)?);
        if first.unit().dimension != second.unit().dimension {
            let what = Message::new("choice-branches");
            return Err(dimension_error(what, (first.unit(), yes.span), (second.unit(), no.span)));
        }
        Ok(first)
    }

    /// `None` for anything but a question about the record.
    pub fn answer_to(&self, context: &Context, question: &Expr) -> Option<Fallible<bool>> {
        match &question.kind {
            Kind::Name(name) => self.answer(name),
            Kind::Call(function, args) => match (function.text.as_str(), &args[..]) {
                ("given", [reading]) if !context.is_callable("given") => Some(self.is_given(context, &reading.value)),
                ("=", [a, b]) => self.has_words(&a.value, &b.value),
                ("≠", [a, b]) => Some(self.has_words(&a.value, &b.value)?.map(|is_same| !is_same)),
                _ => None,
            },
            _ => None,
        }
    }

    /// That of a yes/no parameter or condition.
    pub fn answer(&self, name: &str) -> Option<Fallible<bool>> {
        Some(self.general.answers.get(name)?.ok_or_else(Diagnostic::already_reported))
    }

    fn is_given(&self, context: &Context, reading: &Expr) -> Fallible<bool> {
        let name = reading.as_name().unwrap_or_default();
        match (self.words(name), self.find(context, name, false, reading.span)) {
            (Some(words), _) => Ok(!words.get(Lang::En).is_empty()),
            (_, Some(Err(fault))) if Gap::of_code(fault.code).is_none() => Err(fault),
            (_, Some(Err(fault))) => Ok(fault.code != Gap::Blank.code()),
            (_, Some(Ok(_))) => Ok(true),
            // A parameter that is not asked for has no name here.
            (None, None) if self.has_values => Ok(false),
            (None, None) => Err(Diagnostic::error("unknown_name", Message::new("procedure-given")).at(reading.span)),
        }
    }

    /// Whether a text reading is the quoted text, in either language. `None` if `reading` is no text reading.
    pub fn has_words(&self, reading: &Expr, quoted: &Expr) -> Option<Fallible<bool>> {
        let name = reading.as_name()?;
        let words = self.words(name)?;
        let Kind::Text(text) = &quoted.kind else {
            let message = Message::new("procedure-is-text").with("name", name);
            let error = Diagnostic::error("text", message).at(quoted.span);
            return Some(Err(error.help(Message::new("procedure-no-value-help"))));
        };
        let procedure = self.procedure;
        let step = procedure.steps.0.get(self.done.len()).map(|entry| &entry.1);
        let lists = step.iter().flat_map(|step| [&step.set, &step.read]);
        let declared = lists.chain([&procedure.parameters, &procedure.conditions]).find_map(|list| list.get(name))?;
        let is_quoted =
            |words: &crate::base::Text| [Lang::En, Lang::Zh].iter().any(|l| fold(words.get(*l)) == fold(text));
        if !declared.choices.is_empty() && !declared.choices.iter().any(is_quoted) {
            let message = Message::new("record-choice").with("text", text).with("name", name);
            let choices = declared.choices.iter().map(|choice| choice.get(Lang::En));
            return Some(Err(Diagnostic::error("unknown_word", message).at(quoted.span).suggest(text, choices)));
        }
        Some(Ok(is_quoted(words)))
    }
}
