//! Takes a statement apart into assertions, each about one target at one point.
//!
//! `y @ all = 1.02 ± 0.05, 2.03 ± 0.06 mm` makes four: y and U(y), at each of two points.

use super::statement::{Cell, Figure, Points, Relation, Statement, Target};
use super::{Expr, Kind, Name};
use crate::base::{Diagnostic, Fallible, Message};

#[derive(Clone, Debug)]
pub struct Assertion {
    pub target: Target,
    /// Counted from 1.
    pub point: Option<usize>,
    pub figures: Vec<Figure>,
    /// In place of figures.
    pub formula: Option<(Relation, Expr)>,
}

impl Points {
    /// The points that are named, in a budget that has `count` of them.
    pub fn among(&self, count: usize) -> Fallible<Vec<usize>> {
        let all = [[1, count]];
        let ranges = if self.ranges.is_empty() { &all[..] } else { &self.ranges };
        if ranges.iter().all(|&[first, last]| 1 <= first && first <= last && last <= count) {
            return Ok(ranges.iter().flat_map(|&[first, last]| first..=last).collect());
        }
        let error = Diagnostic::error("point", Message::new("statement-no-point").with("count", count));
        Err(error.at(self.span).help(Message::new("statement-no-point-help")))
    }
}

impl Target {
    /// A figure of the quantities that this target names, such as `U(y)` for `y`.
    fn derived(&self, function: &str, of: &[&Expr]) -> Self {
        let mut expr = Expr { span: self.expr.span, ..Expr::call(function, of.iter().copied().cloned()) };
        if let Kind::Call(name, _) = &mut expr.kind {
            name.span = self.expr.span;
        }
        Self { text: expr.to_string(), expr }
    }

    /// The arguments, if this is a call of one of those functions.
    pub fn arguments_of(&self, functions: &[&str]) -> Option<Vec<&Expr>> {
        match &self.expr.kind {
            Kind::Call(Name { text, .. }, args) if functions.contains(&text.as_str()) => {
                Some(args.iter().map(|arg| &arg.value).collect())
            }
            _ => None,
        }
    }
}

impl Statement {
    /// In the order in which they are written, for a budget with that many calibration points.
    pub fn assertions(&self, point_count: usize) -> Fallible<Vec<Assertion>> {
        let (targets, points) = (self.columns(), self.points(point_count)?);
        let span = self.targets[0].expr.span;
        if targets.len() > 1 && points.len() > 1 {
            let error = Diagnostic::error("statement", Message::new("statement-two-ways")).at(span);
            return Err(error.help(Message::new("statement-two-ways-help")));
        }
        let wanted = targets.len() * points.len();
        if self.cells.len() != wanted && (self.cells.len() > 1 || targets.len() > 1) {
            let message = Message::new("statement-cells").with("found", self.cells.len()).with("wanted", wanted);
            return Err(Diagnostic::error("statement", message).at(span).help(Message::new("statement-cells-help")));
        }
        let last_unit = self.cells.iter().flat_map(|cell| &cell.figures).rfind(|f| f.relation != Relation::Infinite);
        let mut assertions = Vec::with_capacity(wanted);
        for i in 0..wanted {
            let (target, point) = (&targets[i % targets.len()], points[i % points.len()]);
            let mut cell = self.cells[i % self.cells.len()].clone();
            if let Some(last) = last_unit.filter(|_| points.len() > 1 && self.cells.len() > 1) {
                cell.assume_unit(&last.printed.unit);
            }
            self.add_cell(target, point, cell, &mut assertions)?;
        }
        Ok(assertions)
    }

    /// The targets, with `row(y, x)` standing for the usual columns of a budget table: u, c, c·u and ν.
    fn columns(&self) -> Vec<Target> {
        let first = &self.targets[0];
        match first.arguments_of(&["row"]).as_deref() {
            Some(&[y, x]) if self.targets.len() == 1 && self.cells.len() > 1 => {
                let columns = [("u", &[x][..]), ("c", &[y, x]), ("contribution", &[y, x]), ("dof", &[x])];
                let printed = columns.into_iter().take(self.cells.len().max(3));
                printed.map(|(function, of)| first.derived(function, of)).collect()
            }
            _ => self.targets.clone(),
        }
    }

    /// A formula that names no point holds at all of them.
    fn points(&self, count: usize) -> Fallible<Vec<Option<usize>>> {
        Ok(match (&self.points, &self.cells[..]) {
            (Some(points), _) => points.among(count)?.into_iter().map(Some).collect(),
            (None, [only]) if only.formula.is_some() && count > 0 => (1..=count).map(Some).collect(),
            (None, _) => vec![None],
        })
    }

    fn add_cell(&self, target: &Target, point: Option<usize>, cell: Cell, all: &mut Vec<Assertion>) -> Fallible<()> {
        let of_figure = |target, figure| Assertion { target, point, figures: vec![figure], formula: None };
        if let Some(k) = &self.coverage_factor {
            let y =
                target.arguments_of(&["U", "Urel"]).or((!cell.uncertainties.is_empty()).then(|| vec![&target.expr]));
            let y = y.ok_or_else(|| Diagnostic::error("statement", Message::new("statement-stray-k")).at(k.span))?;
            all.push(of_figure(target.derived("k", &y), k.clone()));
        }
        if !cell.figures.is_empty() || cell.formula.is_some() {
            all.push(Assertion { target: target.clone(), point, figures: cell.figures, formula: cell.formula });
        }
        let uncertainties = cell.uncertainties.into_iter();
        all.extend(
            uncertainties.map(|(function, figure)| of_figure(target.derived(function, &[&target.expr]), figure)),
        );
        Ok(())
    }
}
