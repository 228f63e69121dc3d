//! Which figure of a budget a run is, by what it has at the worked point.

use super::Run;
use crate::draft::budget::Budget;
use crate::draft::spelling::{conversion, is_restated, loosely, unit};
use crate::draft::tree::Kind;
use crate::draft::weights::gives;
use crate::scan::outline::{Number, Role};

#[derive(Clone, Copy, PartialEq)]
pub enum Link {
    /// The u of a node.
    Uncertainty(usize),
    /// That times the node's weight in the u_c.
    Contribution(usize, f64),
    /// The `s` or the `mean` of a leaf.
    Statistic(&'static str, usize),
    /// The `U`, `k` or `dof` of the result.
    Conclusion(&'static str),
}

impl<'a> Budget<'a> {
    /// The runs that belong to it.
    pub(in crate::draft) fn find_links(&self) -> Vec<(&'a Run, Link)> {
        let points = self.part.points;
        let mut links: Vec<(&Run, Link)> = Vec::new();
        for run in &points.runs {
            let is_taken = |at: usize| {
                let is_its =
                    |link: Link| matches!(link, Link::Uncertainty(own) | Link::Contribution(own, _) if own == at);
                links.iter().any(|(other, link)| other.table == run.table && other.role == run.role && is_its(*link))
            };
            let link = run
                .at(points.worked)
                .and_then(|worked| self.link(run, worked, &|at| run.table.is_some() && is_taken(at)));
            links.extend(link.map(|link| (run, link)));
        }
        let has_total = |run: &Run| {
            let is_total = |link: Link| link == Link::Uncertainty(self.root) || link == Link::Conclusion("U");
            links.iter().any(|(other, link)| other.table == run.table && is_total(*link))
        };
        let is_kept = |(run, link): &(&Run, Link)| match link {
            Link::Conclusion(_) => has_total(run),
            // A column with no heading but a symbol has contributions only if all like it have.
            Link::Contribution(..) if run.role.is_none() => {
                let like = points.runs.iter().filter(|other| other.table == run.table && other.role.is_none());
                has_total(run)
                    && like.count()
                        == links.iter().filter(|own| own.0.table == run.table && own.0.role.is_none()).count()
            }
            _ => true,
        };
        links.iter().copied().filter(is_kept).collect()
    }

    fn link(&self, run: &Run, worked: &Number, is_taken: &dyn Fn(usize) -> bool) -> Option<Link> {
        match run.role {
            Some(Role::Standard | Role::Combined) => self.node_of(run, worked, is_taken).map(Link::Uncertainty),
            Some(Role::Contribution) | None => self.term_of(run, worked, is_taken),
            Some(Role::Deviation) => self.statistic_of("s", worked),
            Some(Role::Mean) => self.statistic_of("mean", worked),
            Some(Role::Expanded) => self.may_be_expanded(worked).then_some(Link::Conclusion("U")),
            Some(Role::Coverage) => Some(Link::Conclusion("k")),
            Some(Role::Freedom) => Some(Link::Conclusion("dof")),
            _ => None,
        }
    }

    fn node_of(&self, run: &Run, worked: &Number, is_taken: &dyn Fn(usize) -> bool) -> Option<usize> {
        let nodes = &self.tree.nodes;
        let has_it = |at: &usize| nodes[*at].printings.iter().any(|printing| printing.last().span == worked.span);
        let by_place = (0..nodes.len()).find(has_it);
        let is_like = |at: &usize| {
            nodes[*at].is_restated_by(worked)
                && !is_taken(*at)
                && (*at == self.root) == (run.role == Some(Role::Combined))
        };
        let by_value = || (0..=self.root).filter(|at| self.owns(*at)).find(is_like);
        by_place.or_else(by_value).filter(|at| self.owns(*at))
    }

    fn term_of(&self, run: &Run, worked: &Number, is_taken: &dyn Fn(usize) -> bool) -> Option<Link> {
        let Kind::Sum(terms) = &self.node().kind else { return None };
        let factor = self.to_result(worked)?;
        let (size, step) = (factor * self.part.meant(worked).abs(), factor * worked.value.step());
        let is_like = |(at, weight): &&(usize, f64)| {
            !is_taken(*at) && gives(weight.abs() * self.tree.nodes[*at].number.value.value(), size, step)
        };
        let is_named = |(at, _): &&(usize, f64)| {
            let node = &self.tree.nodes[*at];
            let own = run.symbol.as_deref().map_or_else(|| loosely(&run.label), loosely);
            [node.subject(), node.symbol.as_deref()].into_iter().flatten().any(|symbol| loosely(symbol) == own)
        };
        let mut beside = self.part.points.runs.iter().filter(|other| other.table == run.table);
        let is_unnamed = run.symbol.is_none() && !beside.any(|other| other.role == Some(Role::Expanded));
        let unnamed = || terms.iter().find(is_like).filter(|_| run.role.is_some() || is_unnamed);
        terms
            .iter()
            .filter(is_like)
            .find(is_named)
            .or_else(unnamed)
            .map(|&(at, weight)| Link::Contribution(at, weight.abs()))
    }

    fn statistic_of(&self, function: &'static str, worked: &Number) -> Option<Link> {
        let is_its = |at: &usize| {
            let Kind::Leaf(leaf) = &self.tree.nodes[*at].kind else { return false };
            let is_stated = leaf.figures.iter().any(|(own, number)| *own == function && is_restated(number, worked));
            let is_checked = self.part.outline.check_of(worked).is_some_and(|check| check.grounds == leaf.span);
            self.owns(*at) && (is_stated || is_checked)
        };
        (0..self.root).find(is_its).map(|at| Link::Statistic(function, at))
    }

    /// What a figure is multiplied by to be in the unit of the result.
    pub(in crate::draft) fn to_result(&self, number: &Number) -> Option<f64> {
        number.measure.as_ref().map_or(Some(1.0), |_| conversion(&unit(number), &self.node().unit()))
    }
}
