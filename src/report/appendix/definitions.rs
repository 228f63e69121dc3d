//! The constants, functions and look-up tables that a budget uses, directly or through one another.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Figure, Writer, symbols};
use crate::quantity::{Decimal, Mode, Unit};
use crate::spec::Operand;
use crate::syntax::{self, Expr, Kind, Name};
use crate::typeset::{Cell, Column, Line, Math, Table};

/// Pairs of columns in which a look-up table is set.
const PAIRS: usize = 4;

type Function<'a> = (Name, Vec<Name>, &'a Expr);

impl Writer<'_> {
    pub(super) fn definitions(&mut self) {
        let file = &self.evaluation.file;
        let parse =
            |(signature, body)| syntax::signature(signature).ok().map(|(name, parameters)| (name, parameters, body));
        let functions: Vec<Function> =
            file.functions.iter().map(|(signature, body)| (signature, body)).filter_map(parse).collect();
        let used = self.used(&functions);

        let mut functions =
            functions.iter().filter(|function| used.contains(&(function.0.text.as_str(), true))).peekable();
        if functions.peek().is_some() {
            self.lead("report-functions", &[]);
        }
        for (name, parameters, body) in functions {
            let is_parameter = |name: &str| parameters.iter().any(|parameter| parameter.text == name);
            let symbol = |name: &str| if is_parameter(name) { Math::symbol(name) } else { self.symbols.of(name) };
            let left = Math::symbol(&name.text).of(Math::join(parameters.iter().map(|name| symbol(&name.text)), ','));
            self.equation([Some(left), Some(Math::formula(body, &symbol))]);
        }

        let constants = file.constants.iter().filter(|(name, _)| used.contains(&(name.text.as_str(), false)));
        let rows: Vec<[Line; 3]> = constants.filter_map(|(name, expr)| self.constant(&name.text, expr)).collect();
        if !rows.is_empty() {
            let label = self.table_label();
            self.lead("report-constants", &[("table", label.into())]);
            let count = if rows.iter().all(|row| row[2].is_empty()) { 2 } else { 3 };
            let mut table = Table { width: count as f64 / 3.0, ..Table::new(vec![Column::centre(); count]) };
            let header = ["report-symbol", "report-value", "report-definition"].map(|id| self.say(id, &[]));
            let cells = |row: [Line; 3]| row.into_iter().take(count).map(Cell::new).collect();
            (table.header, table.rows) = (vec![cells(header)], rows.into_iter().map(cells).collect());
            self.table(label, self.say("report-constants-caption", &[]), table);
        }
        file.tables.names().filter(|name| used.contains(&(*name, true))).for_each(|name| self.look_up(name));
    }

    /// Each name, and whether it is called.
    fn used<'b>(&self, functions: &'b [Function<'b>]) -> FxHashSet<(&'b str, bool)>
    where
        Self: 'b,
    {
        let budget = self.evaluation.budget(self.case);
        let constants =
            self.evaluation.file.constants.iter().map(|(name, body)| ((name.text.as_str(), false), (body, &[][..])));
        let functions =
            functions.iter().map(|(name, parameters, body)| ((name.text.as_str(), true), (*body, &parameters[..])));
        let bodies: FxHashMap<_, _> = constants.chain(functions).collect();
        // Lists of readings are printed with their components, so only the formulas of type B are followed.
        let components = self.case.inputs.iter().flat_map(|input| &input.components);
        let sizes = components.filter(|component| !component.basis.is_type_a()).map(|component| &*component.call);
        let model = budget.model.iter().map(|equation| &equation.value);
        let mut pending: Vec<(&Expr, &[Name])> = model.chain(sizes).map(|expr| (expr, &[][..])).collect();
        let mut used = FxHashSet::default();
        while let Some((expr, parameters)) = pending.pop() {
            expr.walk(&mut |part| {
                let key = match &part.kind {
                    Kind::Name(name) if parameters.iter().all(|parameter| parameter.text != *name) => {
                        (name.as_str(), false)
                    }
                    Kind::Call(name, _) => (name.text.as_str(), true),
                    _ => return,
                };
                if used.insert(key) {
                    pending.extend(bodies.get(&key));
                }
            });
        }
        used
    }

    /// Its symbol, its value, and its definition unless that is the value.
    fn constant(&self, name: &str, expr: &Expr) -> Option<[Line; 3]> {
        let operand = self.evaluation.context.constant(name)?;
        let (symbol, unit) = (self.symbols.of(name).into(), &self.tidy(operand.unit()));
        if symbols::literal(expr).is_some() {
            return Some([symbol, self.symbols.formula(expr).into(), Line::default()]);
        }
        let value = |id: &_| {
            Line::from(Math::number(Decimal::to_digits(self.figure(*id, unit).value, 10, Mode::HalfEven).trimmed()))
        };
        let values = self.list(operand.nodes().iter().map(value)) + Math::EMPTY.with_unit(unit);
        let is_typed = matches!((operand, &expr.kind), (Operand::List(..), Kind::List(..)));
        Some([symbol, values, if is_typed { Line::default() } else { self.symbols.formula(expr).into() }])
    }

    fn look_up(&mut self, name: &str) {
        let Some((found, units)) = self.evaluation.context.table_named(name) else { return };
        let rows = &found.rows;
        let (label, x) = (self.table_label(), Math::variable("x"));
        let function = Math::symbol(name).of(x.clone());
        self.lead("report-look-up", &[("symbol", function.clone().into()), ("table", label.into())]);
        let column =
            |values: Vec<f64>, unit: &Unit| Figure::column(values.into_iter().map(|value| unit.express(value)), None);
        let (arguments, values) = rows.iter().copied().unzip();
        let columns = [column(arguments, units[0]), column(values, units[1])];
        let height = rows.len().div_ceil(if rows.len() > 8 { PAIRS } else { 1 });
        let pairs = rows.len().div_ceil(height);
        let mut table = Table { width: (0.4 * pairs as f64).min(1.0), ..Table::new(vec![Column::centre(); 2 * pairs]) };
        let header = [x.over_unit(units[0]), function.clone().over_unit(units[1])];
        table.header.push(header.iter().cycle().take(2 * pairs).cloned().map(Cell::new).collect());
        let pair = |i: usize| columns.iter().map(move |column| column[i]);
        let row = |first: usize| {
            (first..rows.len()).step_by(height).flat_map(pair).map(|figure| self.sheet.show(figure).into()).collect()
        };
        table.rows = (0..height).map(row).collect();
        self.table(label, self.say("report-look-up-caption", &[("symbol", function.into())]), table);
    }
}
