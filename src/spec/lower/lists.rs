//! Functions of several lists, and one item of a list.

use rustc_hash::FxHashMap;

use super::{Context, Operand, Scope, Value, terms};
use crate::base::{Diagnostic, Fallible, Message, Span};
use crate::expr::{Id, Op};
use crate::quantity::{Scale, Unit};
use crate::syntax::{Expr, Kind, Name};

/// What `min` and `max` make of several lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SeveralLists {
    ItemByItem,
    /// One value from all their items. Files of format 1 may mean this.
    Pooled,
}

/// A `min` or a `max` that went item by item.
#[derive(Clone, Debug)]
pub(super) struct Itemwise {
    op: Op,
    /// The items of each argument. The arguments are sorted, since their order means nothing.
    arguments: Vec<Vec<Id>>,
    span: Span,
}

impl Context {
    /// `max([1, 5])` is 5, and `max([1, 5], [4, 2])` is `[4, 5]`.
    pub(super) fn extreme(
        &mut self,
        name: &Name,
        args: &[&Expr],
        span: Span,
        scope: &mut dyn Scope,
    ) -> Fallible<Operand> {
        let operands = self.alike(args.iter().copied(), "compared-differ", scope)?;
        let unit = self.unit_of_items(&terms(args.iter().copied(), &operands))?;
        // `max(max(a, b))` is the greatest of all the items either way.
        if let [only] = args
            && matches!(&only.kind, Kind::Call(inner, _) if inner.text == name.text)
        {
            self.itemwise.pop_if(|inner| inner.span == only.span);
        }
        let lengths = || operands.iter().filter(|own| matches!(own, Operand::List(..))).map(|list| list.nodes().len());
        if operands.len() > 1 && lengths().next().is_some() {
            if self.several_lists == SeveralLists::ItemByItem && lengths().min() == lengths().max() {
                let op = if name.text == "min" { Op::Min } else { Op::Max };
                let mut arguments: Vec<Vec<Id>> = operands.iter().map(|own| own.nodes().to_vec()).collect();
                arguments.sort_unstable();
                self.itemwise.push(Itemwise { op, arguments, span });
                return self.each(&operands, unit, span, |graph, items| graph.extreme(op, items));
            }
            let say = |id| Message::new(id).with("name", &name.text);
            self.faults
                .push(Diagnostic::warning("pooled_lists", say("pooled-lists")).at(span).help(say("pooled-lists-help")));
        }
        let nodes: Vec<Id> = operands.iter().flat_map(Operand::nodes).copied().collect();
        self.statistic(name, &nodes, unit, span)
    }

    /// Starts the formulas that [`Self::warn_of_ranges`] looks at.
    pub fn watch_for_ranges(&mut self) {
        self.itemwise.clear();
    }

    /// `max(a, b) - min(a, b)` is a list of ranges, and reads like the one range of all the items.
    pub fn warn_of_ranges(&mut self) {
        let mut first_of: FxHashMap<Vec<Vec<Id>>, (Op, Span)> = FxHashMap::default();
        for Itemwise { op, arguments, span } in std::mem::take(&mut self.itemwise) {
            let (first_op, first_span) = *first_of.entry(arguments).or_insert((op, span));
            if first_op != op {
                let warning = Diagnostic::warning("range_of_lists", Message::new("range-of-lists"));
                self.faults.push(warning.at(first_span).at(span).help(Message::new("range-of-lists-help")));
            }
        }
    }

    /// Where one value is needed, `max(a, b)` of two lists can only mean the greatest of all their items.
    pub(super) fn pooled(&mut self, expr: &Expr, scope: &mut dyn Scope) -> Option<Value> {
        if std::mem::replace(&mut self.several_lists, SeveralLists::Pooled) == SeveralLists::Pooled {
            return None;
        }
        let operand = self.lower(expr, scope);
        self.several_lists = SeveralLists::ItemByItem;
        if let Ok(Operand::One(value)) = operand { Some(value) } else { None }
    }

    /// `x[1]` is the first.
    pub(super) fn item(&mut self, list: &Expr, place: &Expr, scope: &mut dyn Scope) -> Fallible<Operand> {
        let (nodes, unit) = self.list(list, scope)?;
        let index = self.plain(place, scope)?;
        let number = self.graph.value(index);
        let is_whole = number >= 1.0 && number.fract() == 0.0 && self.graph.are_fixed(&[index]);
        let found = nodes.get((number as usize).wrapping_sub(1)).filter(|_| is_whole);
        // Without a record, neither the length of a list of readings nor an index made from one is known.
        let is_stand_in = |node: Id| self.graph.node(node).in_equation;
        let stand_in = nodes.first().filter(|&&first| {
            is_stand_in(first) && (is_whole || is_stand_in(index)) || is_stand_in(index) && !scope.has_values()
        });
        let node = *found.or(stand_in).ok_or_else(|| {
            Diagnostic::error("list", Message::new("no-such-item").with("count", nodes.len())).at(place.span)
        })?;
        Ok(Operand::One(Value { node, unit }))
    }

    /// `slope(x, y)` or `intercept(x, y)`.
    pub(super) fn line(
        &mut self,
        name: &Name,
        [x, y]: [&Expr; 2],
        span: Span,
        scope: &mut dyn Scope,
    ) -> Fallible<Operand> {
        let ((xs, x_unit), (ys, y_unit)) = (self.list(x, scope)?, self.list(y, scope)?);
        if xs.len() != ys.len() || xs.len() < 2 {
            let message = Message::new("line-lengths").with("name", &name.text).with("x", xs.len()).with("y", ys.len());
            return Err(Diagnostic::error("list", message).at(span));
        }
        self.spend(4 * xs.len(), span)?;
        let graph = &mut self.graph;
        let slope = graph.slope(&xs, &ys);
        let value = if name.text == "slope" {
            let per_x = || y_unit.clone().on(Scale::Difference).per(&x_unit.clone().on(Scale::Difference));
            Value { node: slope, unit: if x_unit == y_unit { Unit::ONE } else { per_x() } }
        } else {
            let (mean_x, mean_y) = (graph.mean(&xs), graph.mean(&ys));
            let rise = graph.mul(slope, mean_x);
            Value { node: graph.sub(mean_y, rise), unit: y_unit }
        };
        let result = Operand::One(value);
        self.require_finite(&result, x.span, Message::new("line-upright")).map(|()| result)
    }
}
