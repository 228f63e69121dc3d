//! The rows of a table of sources as inputs: each is zero, in the unit of its size.

use super::call::Call;
use super::scope::{BudgetScope, Part};
use crate::base::{Diagnostic, Fallible, Message};
use crate::gum::Input;
use crate::gum::case::Member;
use crate::quantity::{Dimension, Scale, Unit};
use crate::spec::{Budget, Context, VALUE, Value};
use crate::syntax::{Assertion, Expr, Kind, Scalar, Sign};

impl BudgetScope<'_> {
    /// The table's `value`, which its rows may use.
    pub(super) fn stated_value(&self) -> Option<Value> {
        let Member::Input(i) = self.case.member(VALUE)? else { return None };
        Some(Value { node: self.case.inputs[i].node, unit: self.case.inputs[i].unit.clone() })
    }

    /// What a statement about a relative row means, if not what it says. In such a table c is mostly 1 and c·u a part of
    /// the value, though the model has the value as a factor of both. And the row's u is relative as it stands.
    pub(super) fn of_relative_row(
        &mut self,
        context: &mut Context,
        budget: &Budget,
        assertion: &Assertion,
    ) -> Option<Expr> {
        let (target, span) = (&assertion.target, assertion.target.expr.span);
        let row = target.arguments_of(&["c", "contribution", "urel"])?.pop()?;
        budget.sources.get(row.as_name()?).filter(|source| budget.is_relative(source))?;
        if target.arguments_of(&["urel"]).is_some() {
            return Some(Expr { span, ..Expr::call("u", [row.clone()]) });
        }
        let value = context.graph.value(self.stated_value()?.node).abs();
        let printed = &assertion.figures.last()?.printed;
        let absolute = context.value(&target.expr, self).ok();
        self.met = Default::default();
        let absolute = absolute?;
        let size = context.graph.value(absolute.node).abs();
        let as_absolute = if printed.unit.is_one() { absolute.unit.to_si(printed.value()) } else { printed.value() };
        let distance = |printed: f64, calculated: f64| libm::log(printed.abs() / calculated).abs();
        let could_be_absolute = printed.unit.is_one() || absolute.unit.dimension.is_none();
        let is_relative = printed.unit.dimension.is_none()
            && (!could_be_absolute || distance(printed.value(), size / value) < distance(as_absolute, size));
        let mut whole = Expr { span, ..Expr::name(VALUE) };
        if target.arguments_of(&["contribution"]).is_some() {
            whole = Expr { span, ..Expr::call("abs", [whole]) };
        }
        let factors = vec![(Sign::Direct, target.expr.clone()), (Sign::Inverse, whole)];
        (is_relative && value > 0.0).then_some(Expr { kind: Kind::Product(factors), span })
    }

    pub(super) fn source(
        &mut self,
        context: &mut Context,
        budget: &Budget,
        name: &Scalar,
        call: &Expr,
    ) -> Fallible<Input> {
        if name.text == VALUE {
            return Err(Diagnostic::error("repeated_name", Message::new("sources-named-value")).at(name.span));
        }
        self.require_free(context, name)?;
        if budget.has_value() && self.stated_value().is_none() {
            return Err(Diagnostic::already_reported());
        }
        self.part = Part::Component(self.stated_value());
        let source = budget.sources.get(&name.text).expect("each input of a table is its value or a source");
        let c = source.c.as_ref().map(|c| context.value(c, self)).transpose()?;
        let result = budget.model[0].unit.as_ref().map_or(&Unit::ONE, |unit| &unit.0);
        let contribution = if budget.is_relative(source) { &Unit::ONE } else { result };
        let size = Call::of(call)?.first;
        let unit = match &size.kind {
            Kind::Text(_) => c.as_ref().map_or_else(|| contribution.clone(), |c| contribution.per(&c.unit)),
            _ => context.lower(size, self)?.unit().clone(),
        };
        let row = Row { size, unit: &unit, c: source.c.as_ref().zip(c.as_ref()), result };
        if row.dimension() != contribution.dimension {
            return Err(row.misfit(budget.is_relative(source)));
        }
        if let Some(doubt) = row.doubt(context).filter(|_| !budget.is_relative(source)) {
            context.faults.push(doubt);
        }
        let unit = if unit.origin().is_some() { unit.on(Scale::Difference) } else { unit };
        let zero = context.graph.number(0.0);
        let input = Input::exact(&mut context.graph, &self.case.name, name.text.clone(), name.span, |_, _| zero, unit);
        Ok(Input { label: source.label.clone(), ..input })
    }
}

/// What decides the unit of a source's contribution.
struct Row<'a> {
    size: &'a Expr,
    unit: &'a Unit,
    c: Option<(&'a Expr, &'a Value)>,
    result: &'a Unit,
}

impl Row<'_> {
    /// That of c·u.
    fn dimension(&self) -> Dimension {
        self.c.map_or(self.unit.dimension, |(_, c)| c.unit.dimension * self.unit.dimension)
    }

    fn misfit(&self, is_relative: bool) -> Diagnostic {
        let (id, help) = match (is_relative, self.unit.dimension.is_none()) {
            (true, _) => ("sources-not-relative", Message::new("sources-not-relative-help")),
            (false, true) => ("sources-misfit", Message::new("sources-plain-help").with("unit", self.result.text())),
            (false, false) => {
                ("sources-misfit", Message::new("sources-c-help").with("unit", self.result.per(self.unit).text()))
            }
        };
        let error = Diagnostic::error("dimension", Message::new(id)).at(self.size.span).help(help);
        self.c.iter().fold(error, |error, (c, _)| error.at(c.span))
    }

    /// On paper, the unit is often left to the heading of a column, and c may do the converting.
    fn doubt(&self, context: &Context) -> Option<Diagnostic> {
        let ratio = self.result.express(self.unit.to_si(1.0));
        if ratio == 1.0 || self.c.is_some_and(|(_, c)| !c.unit.is_one()) {
            return None;
        }
        let message = |id| Message::new(id).with("unit", self.result.text());
        match self.c {
            Some((expr, c)) if (context.graph.value(c.node).abs() / ratio - 1.0).abs() < 1e-9 => {
                let warning = Diagnostic::warning("converted_twice", message("sources-converted-twice"));
                Some(warning.at(expr.span).help(Message::new("sources-converted-twice-help")))
            }
            _ if self.unit.is_one() && matches!(&self.size.kind, Kind::Number(size) if size.number.digits != 0) => {
                Some(Diagnostic::warning("percent_or_plain", message("sources-bare-number")).at(self.size.span))
            }
            _ => None,
        }
    }
}
