//! The figures that a document has from Monte Carlo: `mc_u(y) = 0.0754 mg`.
//!
//! No trials are run here. Each figure is a leaf of the graph with its first-order counterpart for a value, and the
//! audit puts the simulated one in its place.

use super::call::{check_keywords, keyword_value};
use super::claims::Printing;
use super::error;
use super::scope::{BudgetScope, Part};
use crate::base::{Fallible, Message};
use crate::expr::{Id, Label, Op};
use crate::spec::{Context, Operand, Value, positional};
use crate::syntax::{Argument, Expr, Name};

/// A figure of a simulation. The ends of an interval count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Statistic {
    Mean,
    Uncertainty,
    Symmetric(usize),
    Shortest(usize),
    Correlation,
}

/// Each with its parameters and its meaning, for `docs/reference.md`.
pub const SIMULATED_TARGETS: [(Statistic, (&str, &str, &str)); 7] = [
    (Statistic::Mean, ("mc_mean", "y", "estimate by Monte Carlo; this and the next ones may add `trials = …`")),
    (Statistic::Uncertainty, ("mc_u", "y", "standard uncertainty by Monte Carlo")),
    (Statistic::Symmetric(0), ("mc_low", "y", "lower end of the probabilistically symmetric coverage interval")),
    (Statistic::Symmetric(1), ("mc_high", "y", "its upper end")),
    (Statistic::Shortest(0), ("mc_shortest_low", "y", "lower end of the shortest coverage interval")),
    (Statistic::Shortest(1), ("mc_shortest_high", "y", "its upper end")),
    (Statistic::Correlation, ("mc_r", "a, b", "correlation coefficient of two results by Monte Carlo")),
];

#[derive(Clone, Debug)]
pub struct SimulatedFigure {
    pub node: Id,
    pub statistic: Statistic,
    /// By their place in the case. They differ only for a correlation.
    pub results: [usize; 2],
    /// How many the document's author ran, if the file says.
    pub trials: Option<u32>,
}

impl BudgetScope<'_> {
    /// `None` where the call is not one of [`SIMULATED_TARGETS`], or is the file's own function of that name.
    pub(super) fn simulated(
        &mut self,
        context: &mut Context,
        name: &Name,
        args: &[Argument],
    ) -> Option<Fallible<Operand>> {
        let &(statistic, (_, parameters, _)) = SIMULATED_TARGETS.iter().find(|known| known.1.0 == name.text)?;
        (!context.is_callable(&name.text)).then(|| self.simulated_figure(context, name, args, statistic, parameters))
    }

    fn simulated_figure(
        &mut self,
        context: &mut Context,
        name: &Name,
        args: &[Argument],
        statistic: Statistic,
        parameters: &str,
    ) -> Fallible<Operand> {
        if !matches!(self.part, Part::Target) {
            return Err(error("target", "simulated-not-here", name.span).help(Message::new("simulated-not-here-help")));
        }
        let (names, keywords) = args.split_at(args.iter().take_while(|arg| arg.keyword.is_none()).count());
        let usage = || Message::new("write-call").with("call", format!("{}({parameters}, trials = …)", name.text));
        check_keywords(keywords, name.span, ["trials"].into_iter(), usage)?;
        let trials = self.count(context, keyword_value(keywords, "trials"))?;
        let names = positional(name, &parameters.split(", ").collect::<Vec<_>>(), names)?;
        let results = [self.result_named(names[0])?, self.result_named(names[names.len() - 1])?];

        let (result, graph) = (&self.case.results[results[0]], &mut context.graph);
        let counterpart = match statistic {
            Statistic::Mean => result.value.node,
            Statistic::Uncertainty => result.u,
            Statistic::Symmetric(0) | Statistic::Shortest(0) => graph.sub(result.value.node, result.expanded),
            Statistic::Symmetric(_) | Statistic::Shortest(_) => graph.add(result.value.node, result.expanded),
            Statistic::Correlation => graph.number(0.5),
        };
        let symbol = graph.symbol(Label::Operand(name.span));
        let node = graph.push(Op::Input(symbol), &[counterpart]);
        self.met.simulated.push(SimulatedFigure { node, statistic, results, trials });
        let like_result = Operand::One(Value { node, unit: result.value.unit.clone() });
        Ok(match statistic {
            Statistic::Correlation => Operand::One(Value::plain(node)),
            Statistic::Uncertainty => like_result.into_difference(),
            _ => like_result,
        })
    }

    /// The figures from Monte Carlo in the target that has been read, of which these are the printings.
    pub(super) fn simulated_in(&mut self, printings: &[Printing]) -> Fallible<Vec<SimulatedFigure>> {
        let figures = std::mem::take(&mut self.met.simulated);
        match printings.iter().flat_map(|printing| printing.workings.iter().chain(&printing.formula)).next() {
            Some(working) if !figures.is_empty() => {
                Err(error("target", "simulated-working", working.span).help(Message::new("simulated-working-help")))
            }
            _ => Ok(figures),
        }
    }

    /// The place of one of the budget's own results.
    fn result_named(&mut self, expr: &Expr) -> Fallible<usize> {
        let place = self.case.results.iter().position(|result| expr.as_name() == Some(&result.name));
        place.ok_or_else(|| match expr.as_name() {
            Some(name) if self.case.member(name).is_none() && !name.contains('.') => self.unknown(name, expr.span),
            _ => error("target", "simulated-not-result", expr.span).help(Message::new("simulated-not-result-help")),
        })
    }
}
