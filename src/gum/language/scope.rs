//! What the names in a budget's expressions stand for.

use super::evaluation::Library;
use super::target::TARGETS;
use crate::base::{Diagnostic, Fallible, Message, Span};
use crate::expr::{Function, Graph, Id, Label, Op};
use crate::gum::Case;
use crate::gum::SimulatedFigure;
use crate::gum::case::Member;
use crate::gum::propagation::Propagations;
use crate::spec::{Context, Operand, Scope, Value};
use crate::syntax::{Argument, Literal, Name};

/// The part of the budget that an expression stands in.
#[derive(Clone, Debug)]
pub(in crate::gum) enum Part {
    /// The value of an input.
    Value,
    /// An equation; that of a `solve` has its unknown.
    Model(Option<(String, Value)>),
    /// A component, with the input that it belongs to; or the coverage, a limit or a correlation.
    Component(Option<Value>),
    Target,
    /// The working for a published figure, whose numbers may be rounded ones.
    Working,
}

pub(in crate::gum) struct BudgetScope<'a> {
    pub case: &'a Case,
    pub library: &'a Library,
    pub propagations: &'a mut Propagations,
    pub part: Part,
    pub met: Met,
}

/// What has been met in the expressions lowered so far.
#[derive(Debug, Default)]
pub(in crate::gum) struct Met {
    /// The cases of earlier budgets whose quantities were used.
    pub budgets: Vec<usize>,
    pub figures: Vec<Id>,
    /// The contribution that goes with the last sensitivity coefficient.
    pub contribution: Option<Id>,
    pub operands: Vec<(Id, Literal, Span)>,
    pub simulated: Vec<SimulatedFigure>,
}

impl<'a> BudgetScope<'a> {
    /// A name in this budget, or `budget.name` in an earlier one.
    pub fn find(&mut self, name: &str) -> Option<Fallible<(&'a Case, Member)>> {
        if let Some(member) = self.case.member(name) {
            return Some(Ok((self.case, member)));
        }
        let (budget, rest) = name.split_once('.')?;
        if budget == &*self.case.name {
            return Some(Ok((self.case, self.case.member(rest)?)));
        }
        let Some(index) = *self.library.by_name.get(budget)? else { return Some(Err(Diagnostic::already_reported())) };
        self.met.budgets.push(index);
        let case = &self.library.cases[index];
        Some(Ok((case, case.member(rest)?)))
    }

    pub fn unknown(&self, name: &str, span: Span) -> Diagnostic {
        let error = Diagnostic::error("unknown_name", Message::new("name-undefined").with("name", name)).at(span);
        error.suggest(name, self.names().iter().map(String::as_str))
    }
}

impl Scope for BudgetScope<'_> {
    fn quantity(&mut self, context: &mut Context, name: &str, span: Span) -> Option<Fallible<Operand>> {
        match &self.part {
            Part::Model(Some((unknown, value))) if unknown == name => return Some(Ok(Operand::One(value.clone()))),
            Part::Component(Some(own)) if name == "value" => {
                let node = context.graph.call(Function::Abs, own.node);
                return Some(Ok(Operand::One(Value { node, unit: own.unit.clone() })));
            }
            _ => {}
        }
        let error = |message: Message, help: Message| Diagnostic::error("name", message).at(span).help(help);
        Some(self.find(name)?.and_then(|(case, member)| match member {
            _ if matches!(self.part, Part::Value) && case.serial == self.case.serial => {
                Err(error(Message::new("value-uses-input"), Message::new("value-uses-input-help")))
            }
            Member::Input(i) => {
                Ok(Operand::One(Value { node: case.inputs[i].node, unit: case.inputs[i].unit.clone() }))
            }
            Member::Quantity(i) => Ok(Operand::One(case.quantities[i].value.clone())),
            Member::Component(..) => Err(error(
                Message::new("component-as-value"),
                Message::new("component-as-value-help").with("name", name),
            )),
            Member::Fit(_) => {
                Err(error(Message::new("fit-as-value"), Message::new("fit-as-value-help").with("name", name)))
            }
        }))
    }

    fn call(&mut self, context: &mut Context, name: &Name, args: &[Argument]) -> Option<Fallible<Operand>> {
        let line = name.text.strip_suffix(".inverse");
        if let Some(Ok((case, Member::Fit(fit)))) = self.find(line.unwrap_or(&name.text)) {
            return Some(case.fits[fit].call(context, name, args, line.is_some(), self).map(Operand::One));
        }
        if let Some(figure) = self.simulated(context, name, args) {
            return Some(figure);
        }
        let figure = self.target(context, name, args)?.map(Operand::One);
        Some(if name.text.ends_with("mean") { figure } else { figure.map(Operand::into_difference) })
    }

    fn number(&mut self, graph: &mut Graph, literal: &Literal, span: Span) -> Option<Id> {
        if !matches!(self.part, Part::Working) {
            return None;
        }
        let (symbol, value) = (graph.symbol(Label::Operand(span)), graph.number(literal.value()));
        let node = graph.push(Op::Input(symbol), &[value]);
        self.met.operands.push((node, literal.clone(), span));
        Some(node)
    }

    fn seek(&mut self, name: &str, unknown: &Value) {
        self.part = Part::Model(Some((name.to_owned(), unknown.clone())));
    }

    fn is_printed(&self) -> bool {
        matches!(self.part, Part::Target | Part::Working)
    }

    fn has(&self, name: &str) -> bool {
        !matches!(self.part, Part::Value) && self.case.member(name).is_some()
    }

    fn names(&self) -> Vec<String> {
        let earlier = self.library.by_name.values().flatten().map(|&index| &self.library.cases[index]);
        let earlier = earlier.flat_map(|case| case.all_names().map(|name| format!("{}.{name}", case.name)));
        let own = matches!(self.part, Part::Component(Some(_))).then(|| "value".to_owned());
        self.case.all_names().chain(earlier).chain(own).collect()
    }

    fn functions(&self) -> Vec<&'static str> {
        TARGETS.iter().map(|target| target.0).filter(|_| matches!(self.part, Part::Target | Part::Working)).collect()
    }
}
