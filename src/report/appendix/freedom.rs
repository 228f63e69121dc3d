//! Degrees of freedom (JCGM 100 G.4).

use super::combination::{TERMS, combined};
use super::symbols::{indexed, sum_over};
use super::{Figure, Working, Writer};
use crate::expr::{Id, whole_dof};
use crate::quantity::{Decimal, Mode};
use crate::typeset::{Equation, Line, Math, Style};

pub fn effective() -> Math {
    Math::variable("ν").sub(Math::upright("eff"))
}

impl Writer<'_> {
    /// Degrees of freedom. Of very many, only the order matters.
    pub(super) fn dof(&self, id: Id) -> Figure {
        let dof = self.graph.value(id);
        Figure::given(dof).digits(if (10.0..1000.0).contains(&dof) { 3 } else { 2 })
    }

    pub(super) fn effective_dof(&mut self) {
        self.section(0, "report-effective", &[]);
        for result in &self.case.results {
            let (y, propagation, unit) = (self.symbols.of(&result.name), &result.propagation, &result.value.unit);
            let subject = ("symbol", Line::from(y.clone()));
            let Some(dof) = propagation.dof else {
                self.text("report-dof-undefined", &[subject]);
                continue;
            };
            let counts = |(u, dof): &&(Id, Id)| self.graph.value(*u) > 0.0 && self.graph.value(*dof).is_finite();
            let parts: Vec<_> = propagation.dof_parts.iter().filter(counts).collect();
            if !self.graph.value(dof).is_finite() {
                self.text("report-dof-infinite", &[subject, ("dof", effective().then('=', Math::upright("∞")).into())]);
                continue;
            }
            let mut lead = vec![self.say("report-welch", &[subject])];
            if propagation
                .terms
                .iter()
                .flat_map(|term| &self.case.inputs[term.input].components)
                .any(|part| part.group.is_some())
            {
                lead.insert(0, self.say("report-dof-groups", &[]));
            }
            if propagation.extends_dof(self.graph, self.case).is_some() {
                lead.insert(0, self.say("report-dof-correlated", &[("term", indexed("u", "i").squared().into())]));
            }
            if propagation.u != result.u {
                lead.insert(0, self.say("report-dof-first-order", &[]));
            }
            self.document.paragraph(Style::Lead, self.sentences(lead));
            let fourth = |u: Math| u.pow(Math::integer(4)).of(y.clone());
            let formula = fourth(combined())
                .over(sum_over(Math::variable("i"), fourth(indexed("u", "i")).over(indexed("ν", "i"))));
            let parts: Vec<_> = parts.iter().map(|(u, dof)| (self.given(*u, unit), self.dof(*dof))).collect();
            self.welch_satterthwaite(
                effective(),
                Some(formula),
                self.given(propagation.u, unit),
                &parts,
                self.dof(dof),
            );
        }
    }

    /// `parts` are (u, ν). Those of infinite ν add nothing, and are left out.
    pub(super) fn welch_satterthwaite(
        &mut self,
        symbol: Math,
        formula: Option<Math>,
        u: Figure,
        parts: &[(Figure, Figure)],
        dof: Figure,
    ) {
        let terms: Vec<_> = parts
            .iter()
            .filter(|part| part.1.value.is_finite())
            .map(|(u, dof)| Working::from(*u).pow(4) / *dof)
            .collect();
        let is_whole = matches!(parts, [(only, _)] if only.value == u.value);
        let working = (terms.len() <= TERMS && !is_whole).then(|| Working::from(u).pow(4) / Working::Sum(terms));
        let working = working.and_then(|working| self.sheet.guarded(&working, dof));
        let working = working.filter(|working| working.width() < Equation::WIDTH);
        self.equation([Some(symbol), formula, working, Some(self.sheet.show(dof))]);
    }

    /// The whole number of degrees of freedom at which t is taken, if it can be read off the printed figure.
    pub(super) fn whole_dof(&self, dof: Id) -> Option<Decimal> {
        let (figure, whole) = (self.dof(dof), whole_dof(self.graph.value(dof)));
        let whole = (1.0..1000.0).contains(&whole).then(|| Decimal::to_place(whole, 0, Mode::Down))?;
        self.sheet.rounds_to(figure, whole, Mode::Down);
        Some(whole)
    }
}
