//! The equations of a document that may be the model of a result.

use crate::draft::budget::Budget;
use crate::draft::spelling::loosely;
use crate::scan::outline::{Equation, Heading, Role};

/// Equations that are tried as the model of one result.
const MODELS: usize = 4;

impl<'a> Budget<'a> {
    /// The equations for the result, also those of earlier evaluations; or else the first under the heading of the model.
    pub fn models(&self) -> Vec<&'a Equation> {
        let is_uncertainty = |symbol: &str| {
            Role::of_name(symbol).is_some_and(|role| !matches!(role, Role::Mean | Role::Sensitivity | Role::Deviation))
        };
        let is_model = |equation: &&Equation| {
            let symbols = equation.formula.symbols();
            let is_other = |symbol: &&str| is_uncertainty(symbol) && *symbol != "k" || symbol.starts_with('∂');
            !symbols.is_empty() && !is_uncertainty(&equation.symbol) && !symbols.iter().any(is_other)
        };
        let (part, subject) = (self.part, self.node().subject().map(loosely));
        let earlier = part.outline.equations.partition_point(|equation| equation.span.start < part.span.start);
        let equations = part.equations.iter().chain(part.outline.equations[..earlier].iter().rev().take(400));
        let named = equations.filter(|equation| Some(loosely(&equation.symbol)) == subject);
        let mut models: Vec<&Equation> = named.filter(is_model).take(MODELS).collect();
        models.extend(models.is_empty().then(|| self.unnamed_model(&is_model)).flatten());
        models
    }

    /// Of the equations under the last heading of a model, the first that no other uses. With several results under one
    /// heading, each has its own if there are enough.
    fn unnamed_model(&self, is_model: &dyn Fn(&&Equation) -> bool) -> Option<&'a Equation> {
        let (part, place) = (self.part, |root: usize| self.tree.nodes[root].number.span.start);
        let is_of_model = |own: &&Heading| ["模型", "odel"].iter().any(|word| own.title.contains(word));
        let previous = self.roots.iter().map(|&root| place(root)).rfind(|own| *own < place(self.root));
        let headings = || part.headings.iter().filter(is_of_model);
        let own = headings().find(|own| previous.is_some_and(|at| (at..place(self.root)).contains(&own.span.start)));
        let heading = own.or_else(|| headings().next());
        let start = heading.map(|own| own.span.start).or(self.node().subject().is_none().then_some(0))?;
        let is_possible = |own: &&Equation| {
            let is_coefficient =
                own.symbol.strip_prefix('c').is_some_and(|index| index.parse::<u8>().is_ok_and(|index| index > 0));
            own.span.start >= start && !is_coefficient && own.formula.symbols().len() > 1
        };
        let all: Vec<&Equation> = part.equations.iter().filter(is_model).filter(is_possible).take(2 * MODELS).collect();
        let clause = part.clause_round(all.first()?.span);
        let beside = || all.iter().copied().filter(|own| clause.contains(&own.span.start));
        let is_used = |own: &Equation| beside().any(|other| other.formula.symbols().contains(&&*own.symbol));
        let results: Vec<&Equation> = beside().filter(|own| !is_used(own)).collect();
        let served: Vec<usize> = self.roots.iter().copied().filter(|&root| place(root) > start).collect();
        let rank = served.iter().position(|root| *root == self.root).filter(|_| served.len() == results.len());
        results.get(rank.unwrap_or(0)).or(all.first()).copied()
    }
}
