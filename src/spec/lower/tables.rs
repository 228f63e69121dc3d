//! The file's look-up tables, and calls of them.

use super::definitions::Callable;
use super::{Context, NoScope, Operand, Scope, Value, dimension_error};
use crate::base::{Diagnostic, Fallible, Message, Span};
use crate::expr::{self, Op};
use crate::quantity::{Unit, brief};
use crate::spec::table::Layout;
use crate::syntax::{self, Expr, Scalar};

impl Context {
    pub(super) fn table(&mut self, name: &Scalar, layout: &Layout) -> Fallible<Callable> {
        let mut columns = [(layout.argument.clone(), None), (layout.unit.clone(), None)];
        let mut cell = |context: &mut Self, expr: &Expr, column: usize| {
            let (heading, first): &mut (Option<Unit>, Option<(Unit, Span)>) = &mut columns[column];
            let mut value = context.value(expr, &mut NoScope)?;
            if let Some(heading) = heading.as_ref().filter(|_| value.unit.is_one()) {
                value = Value { node: context.in_unit(value.node, heading), unit: heading.clone() };
            }
            let first = first.get_or_insert((heading.clone().unwrap_or(value.unit.clone()), expr.span));
            if first.0.dimension != value.unit.dimension {
                return Err(dimension_error(
                    Message::new("table-rows-differ"),
                    (&first.0, first.1),
                    (&value.unit, expr.span),
                ));
            }
            if value.unit != first.0 {
                context.check_nature((&first.0, first.1), &Operand::One(value.clone()), expr)?;
            }
            Ok(context.graph.value(value.node))
        };
        let step = layout.step.as_ref().map(|step| cell(self, step, 0)).transpose()?;
        let mut rows: Vec<(f64, f64)> = Vec::new();
        for (key, values) in layout.rows.iter() {
            let start = cell(self, &syntax::expression(key)?, 0)?;
            if values.len() != 1 && step.is_none() {
                let error = Diagnostic::error("table", Message::new("table-no-step"));
                return Err(error.at(key.span).help(Message::new("table-no-step-help")));
            }
            for (i, value) in values.iter().enumerate() {
                rows.push((start + step.unwrap_or(0.0) * i as f64, cell(self, value, 1)?));
                let direction = |pair: &[(f64, f64)]| {
                    let change = pair[1].0 - pair[0].0;
                    if change.abs() > 1e-12 * pair[0].0.abs() { change.signum() } else { f64::NAN }
                };
                if rows.len() > 1 && direction(&rows[rows.len() - 2..]) != direction(&rows[..2]) {
                    let error = Diagnostic::error("table", Message::new("table-order"));
                    return Err(error
                        .label(value.span, Message::new("table-order-label"))
                        .help(Message::new("table-order-help")));
                }
            }
        }
        let ([(_, Some((argument, _))), (_, Some((unit, _)))], true) = (columns, rows.len() > 1) else {
            return Err(Diagnostic::error("table", Message::new("table-short")).at(name.span));
        };
        rows.sort_by(|a, b| a.0.total_cmp(&b.0));
        let index = self.graph.add_table(expr::Table { name: name.text.clone(), rows });
        Ok(Callable::Table { index, argument, unit, span: name.span })
    }

    /// The value of the table `index`, in `unit`, at `arg`.
    pub(super) fn look_up(
        &mut self,
        index: u32,
        (argument, declared): (&Unit, Span),
        unit: Unit,
        arg: &Expr,
        span: Span,
        scope: &mut dyn Scope,
    ) -> Fallible<Operand> {
        let x = self.lower(arg, scope)?;
        if x.unit().dimension != argument.dimension {
            let what = Message::new("table-argument-differs");
            return Err(dimension_error(what, (argument, declared), (x.unit(), arg.span)));
        }
        self.check_nature((argument, declared), &x, arg)?;
        let y = self.each(std::slice::from_ref(&x), unit, span, |graph, x| graph.push(Op::Table(index), x))?;
        self.require_finite(&y, span, "".into()).map(|()| y).map_err(|_| self.outside(index, &x, argument, span))
    }

    fn outside(&self, index: u32, x: &Operand, unit: &Unit, span: Span) -> Diagnostic {
        let table = &self.graph.tables()[index as usize];
        let show = |value| unit.after(brief(unit.express(value), 10));
        let x = x.nodes().iter().map(|&x| self.graph.value(x)).find(|&x| table.value(x).is_nan()).unwrap_or_default();
        Diagnostic::error("domain", Message::new("table-outside").with("value", show(x)).with("table", &table.name))
            .at(span)
            .help(
                Message::new("table-outside-help")
                    .with("low", show(table.domain().0))
                    .with("high", show(table.domain().1)),
            )
    }
}
