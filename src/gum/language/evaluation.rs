//! All the budgets of a file, evaluated.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::base::{Diagnostic, Diagnostics, Message, Source, Span, limits};
use crate::expr::{Graph, Id};
use crate::gum::propagation::Propagations;
use crate::gum::{Case, Claim, cautions};
use crate::spec::{Budget, Context, File, Files, SeveralLists};

#[derive(Clone, Debug)]
pub struct Evaluation {
    pub source: Arc<Source>,
    pub file: Arc<File>,
    pub context: Context,
    pub(in crate::gum) library: Library,
    pub(in crate::gum) propagations: Propagations,
    pub(in crate::gum) serial: usize,
    /// The published statements, in the order of the file.
    pub claims: Vec<Claim>,
    /// Those on figures from Monte Carlo, which are not among the others.
    pub simulated_claims: Vec<Claim>,
    /// The inputs that the file takes from printed figures. They have no printings.
    pub from_printed: Vec<Claim>,
    /// For some figures, a second formula that goes through figures which the document prints.
    pub routes: FxHashMap<Id, Id>,
    /// Without those that the file silences.
    pub warnings: Vec<Diagnostic>,
    /// Those of each budget. With YAML aliases, where a warning points does not tell whose it is.
    pub budget_warnings: Vec<Vec<Diagnostic>>,
}

/// The cases that have been built.
#[derive(Clone, Debug, Default)]
pub(in crate::gum) struct Library {
    pub cases: Vec<Case>,
    /// The case that a budget's name stands for: the budget as written, or else its first point.
    /// `None` for a budget with a fault.
    pub by_name: FxHashMap<Arc<str>, Option<usize>>,
}

impl Evaluation {
    /// With `second_order`, every budget is taken to say `order: 2`.
    pub fn new(
        source: Arc<Source>,
        files: Files,
        second_order: bool,
        lists: SeveralLists,
    ) -> Result<Self, Vec<Diagnostic>> {
        let (file, warnings) = File::parse(&source, files)?;
        let file = Arc::new(file);
        let mut evaluation = Self {
            context: Context::new(&file, lists),
            file: file.clone(),
            source,
            library: Library::default(),
            propagations: Propagations::default(),
            serial: 0,
            claims: Vec::new(),
            simulated_claims: Vec::new(),
            from_printed: Vec::new(),
            routes: FxHashMap::default(),
            warnings: Vec::new(),
            budget_warnings: Vec::new(),
        };
        warnings.into_iter().for_each(|warning| evaluation.context.faults.push(warning));
        for (index, (name, budget)) in file.budgets.iter().enumerate() {
            let first = evaluation.library.cases.len();
            let earlier = std::mem::take(&mut evaluation.context.faults);
            let built = evaluation.build_budget(index, budget, second_order).map(|()| first);
            if built.is_some() {
                evaluation.resolve_claims(budget, first);
            }
            evaluation.keep_faults(earlier, budget, first);
            evaluation.library.by_name.insert(name.text.as_str().into(), built);
        }
        let warnings = std::mem::take(&mut evaluation.context.faults).finish()?;
        let is_kept = |warning: &Diagnostic| {
            !evaluation.silences(warning) || evaluation.budget_warnings.iter().any(|kept| kept.contains(warning))
        };
        evaluation.warnings = warnings.into_iter().filter(is_kept).collect();
        evaluation.add_routes();
        Ok(evaluation)
    }

    /// Adds the faults of a budget, whose cases start at `first`, to the `earlier` ones.
    fn keep_faults(&mut self, earlier: Diagnostics, budget: &Budget, first: usize) {
        let mut warnings = match std::mem::replace(&mut self.context.faults, earlier).finish() {
            Ok(warnings) => warnings,
            Err(errors) => {
                errors.into_iter().for_each(|error| self.context.faults.push(error));
                Vec::new()
            }
        };
        let inputs = || self.library.cases[first..].iter().take(1).flat_map(|case| &case.inputs);
        let is_imported = |warning: &Diagnostic| inputs().any(|x| x.imported && Some(x.span) == warning.span());
        let is_allowed = |code| [&budget.allow, &self.file.allow].iter().any(|allow| allow.0.get(code).is_some());
        warnings.retain(|warning| !(is_allowed(warning.code) || is_imported(warning) && self.silences(warning)));
        warnings.iter().for_each(|warning| self.context.faults.push(warning.clone()));
        self.budget_warnings.push(warnings);
    }

    fn build_budget(&mut self, index: usize, budget: &Budget, second_order: bool) -> Option<()> {
        if let Some(extra) = budget.points.get(limits::POINTS) {
            let error = Diagnostic::error("limit", Message::new("too-many-points").with("most", limits::POINTS));
            self.context.faults.push(error.at(extra.first().map_or_else(Span::default, |entry| entry.0.span)));
            return None;
        }
        let points = budget.points.iter().enumerate().map(|(i, point)| (Some(i), &point[..]));
        for (point, replacements) in std::iter::once((None, &[][..])).chain(points) {
            let is_shown = point.is_some() || budget.points.is_empty();
            // Where there are points, the budget as written may lack values or hold mere placeholders.
            let before = (!is_shown).then(|| std::mem::take(&mut self.context.faults));
            let case = self.build_case(index, point, replacements, second_order);
            if let Some(before) = before {
                let faults = std::mem::replace(&mut self.context.faults, before).finish().err().unwrap_or_default();
                let real = faults.into_iter().filter(|fault| !matches!(fault.code, "domain" | "missing_value"));
                real.for_each(|fault| self.context.faults.push(fault));
            }
            match case {
                Some(case) => {
                    if is_shown {
                        self.check_linearity(&case);
                        self.check_rounding(&case);
                    }
                    self.library.cases.push(case);
                }
                None if is_shown => return None,
                None => {}
            }
        }
        Some(())
    }

    /// Warns where a result may mislead.
    pub fn check_linearity(&mut self, case: &Case) {
        for warning in cautions::warnings(&mut self.context.graph, case) {
            self.context.faults.push(warning);
        }
    }

    /// Text of the file, on one line.
    pub fn written(&self, span: Span) -> String {
        self.source.slice(span).split_whitespace().collect::<Vec<_>>().join(" ")
    }

    pub fn graph(&self) -> &Graph {
        &self.context.graph
    }

    /// Every case, also a budget as written whose points are shown in its place. A [`Claim`] counts in this list.
    pub fn all_cases(&self) -> &[Case] {
        &self.library.cases
    }

    /// Each budget; one with points, once for each point.
    pub fn cases(&self) -> impl Iterator<Item = &Case> {
        self.library.cases.iter().filter(|case| case.point.is_some() || self.budget(case).points.is_empty())
    }

    pub fn budget(&self, case: &Case) -> &Budget {
        &self.file.budgets[case.budget].1
    }

    /// The place of the last budget that starts before a span.
    pub fn budget_at(&self, span: Span) -> Option<usize> {
        self.file.budgets.partition_point(|entry| entry.0.span <= span).checked_sub(1)
    }

    /// Whether the file, or the budget in which the warning points, lists its code under `allow`.
    pub fn silences(&self, warning: &Diagnostic) -> bool {
        let inside = warning.span().and_then(|span| self.budget_at(span));
        let allowed = inside.map(|i| &self.file.budgets[i].1.allow).into_iter().chain([&self.file.allow]);
        allowed.into_iter().any(|allow| allow.0.get(warning.code).is_some())
    }
}
