//! The keys that a budget has whichever way it is written: its fitted lines, correlations, coverage and points.

use super::budget::Budget;
use super::labels::is_general_label;
use super::leaf::{Fitted, Leaf, Taken};
use super::page::{Expected, Key, Page, Refused, quoted};
use super::part::within;
use super::points::{Link, Point, Run};
use super::spelling::{calculated, digits};
use super::tree::Kind;
use crate::base::{Message, Span};

/// One way of writing a budget: with its model, or as a table of sources.
pub trait Form {
    /// The target for a function of a node, such as `u(x.scale)`, if the budget has it.
    fn target(&self, function: &str, node: usize) -> Option<String>;

    /// What a point calls a leaf.
    fn component(&self, leaf: usize) -> Option<String>;

    /// The input or the row that a symbol stands for.
    fn input(&self, symbol: &str) -> Option<String>;

    /// Whether its coefficients are the same at every point.
    fn has_fixed_weights(&self) -> bool;

    /// The target for the sensitivity to a symbol, or for the value of the result if there is no symbol.
    fn of_model(&self, _symbol: Option<&str>) -> Option<String> {
        None
    }

    /// Whether a leaf is a coefficient of one of its own `fits`.
    fn has_fit_of(&self, _leaf: usize) -> bool {
        false
    }

    /// The inputs that have a value of their own at a point, each with that value and its place.
    fn values(&self, _point: &Point) -> Vec<(String, String, Span)> {
        Vec::new()
    }
}

impl<'a> Budget<'a> {
    /// The call for a component, with the degrees of freedom that the document gives it.
    pub fn call(&self, at: usize, leaf: &Leaf) -> String {
        if let Some(fitted) = leaf.fitted() {
            let size = match (&fitted.taken, fitted.coefficient()) {
                (_, Some(coefficient)) => format!("u({}.curve.{coefficient})", self.line_name(at)),
                (Taken::Inverse { is_relative: true, .. }, _) => format!("urel({}.x_0)", self.line_name(at)),
                _ => format!("u({}.x_0)", self.line_name(at)),
            };
            return format!("normal({size}, dof = {})", leaf.own_dof.unwrap_or(1.0));
        }
        let dof = self.tree.nodes[at].dof.as_ref().filter(|dof| leaf.own_dof.is_none() && dof.value.value() >= 1.0);
        let dof = dof.map(|dof| format!(", dof = {}", digits(dof))).unwrap_or_default();
        format!("{}({}{dof})", leaf.function, leaf.arguments)
    }

    /// Its leaves that rest on a fitted line.
    pub fn fitted(&self) -> impl Iterator<Item = (usize, &'a Fitted)> {
        let nodes = self.tree.nodes.iter().enumerate().filter(|(at, _)| self.owns(*at));
        nodes.filter_map(|(at, node)| if let Kind::Leaf(leaf) = &node.kind { Some((at, leaf.fitted()?)) } else { None })
    }

    /// The budget that holds the line of a leaf. An intercept and its slope share one.
    fn line_name(&self, leaf: usize) -> String {
        let key = |(at, fitted): (usize, &Fitted)| (fitted.line, fitted.coefficient().is_none().then_some(at));
        let own = self.fitted().find(|fitted| fitted.0 == leaf).map(key);
        match self.fitted().position(|fitted| Some(key(fitted)) == own) {
            Some(place @ 1..) => format!("{}_line_{}", self.name, place + 1),
            _ => format!("{}_line", self.name),
        }
    }

    /// What a statement calls the line of a leaf.
    pub fn curve(&self, form: &dyn Form, leaf: usize) -> String {
        if form.has_fit_of(leaf) { "curve".into() } else { format!("{}.curve", self.line_name(leaf)) }
    }

    pub fn fits(&self, page: &mut Page, leaf: usize, fitted: &Fitted) {
        let place = self.part.place(self.part.outline.lines[fitted.line].span);
        page.put(2, "fits:".into());
        page.keyed(Key::Component(leaf), 3, format!("curve: {}", fitted.call(self.part)), place);
    }

    /// A table of sources has no `fits`, so a line is a small budget before it.
    fn line(&self, page: &mut Page, leaf: usize, fitted: &Fitted) {
        let ([x, y], key) = (&fitted.units, Key::Component(leaf));
        let unit = if matches!(fitted.taken, Taken::Inverse { .. }) { x.clone() } else { y.per(x) };
        let unit = if unit.is_one() { "1" } else { unit.text() };
        page.keyed(key, 1, format!("{}:", self.line_name(leaf)), String::new());
        if let Taken::Inverse { x: read, readings, .. } = fitted.taken {
            page.keyed(key, 2, format!("model: x_0 [{unit}] = curve.inverse(y_0)"), String::new());
            page.put(2, "inputs:".into());
            page.put(3, "y_0:".into());
            let note = Message::new("draft-response").with("x", x.after(calculated(read))).render(self.part.lang);
            page.keyed(key, 4, format!("value: {}", fitted.response(self.part, read)), note);
            page.put(4, "components:".into());
            let place = self.part.place(self.tree.nodes[leaf].number.span);
            page.keyed(key, 5, format!("scatter: scatter(curve, mean_of = {readings})"), place);
        } else {
            page.keyed(key, 2, format!("model: b [{unit}] = curve.slope"), String::new());
        }
        self.fits(page, leaf, fitted);
        page.put(0, String::new());
    }

    pub fn head(&self, form: &dyn Form, refused: &Refused) -> Page {
        let mut page = Page::new(self.part.lang);
        page.tally.budgets = 1;
        let mut written = Vec::new();
        for (at, fitted) in
            self.fitted().filter(|(at, _)| !form.has_fit_of(*at) && !refused.contains(&Key::Component(*at)))
        {
            if !written.contains(&self.line_name(at)) {
                self.line(&mut page, at, fitted);
                written.push(self.line_name(at));
            }
        }
        page.put(1, format!("{}:", self.name));
        let is_title = |title: &&str| {
            let is_appendix = ["附录", "Appendix", "Annex"].iter().any(|word| title.starts_with(word));
            !is_general_label(title) && !title.contains('=') && !is_appendix
        };
        let of_result = self.models().first().and_then(|model| self.part.legend(&model.symbol));
        let titles =
            of_result.map(|entry| &*entry.label).into_iter().chain(self.part.headings.first().map(|own| &*own.title));
        if let Some(title) = { titles }.find(is_title) {
            page.put(2, format!("title: {}", quoted(title)));
        }
        for (_, text, span) in self.tree.unread.iter().filter(|row| row.0 == self.root) {
            page.mark(2, &Message::new("draft-row-left").with("row", text).with("place", self.part.place(*span)));
        }
        page
    }

    /// All that follows the inputs. `printed` has the figures that they have taken as they are.
    pub fn tail(&self, page: &mut Page, form: &dyn Form, refused: &Refused, mut printed: Vec<String>) {
        self.correlations(page, form, refused);
        if let Some((factor, number)) = self.coverage_factor() {
            let by_probability = self.coverage_probability(refused).map(|percent| format!("p = {percent} %"));
            let coverage = by_probability.unwrap_or_else(|| format!("k = {}", calculated(factor)));
            page.keyed(Key::Coverage, 2, format!("coverage: {coverage}"), self.part.place(number.span));
        }
        let points = self.points(form, refused);
        page.put_if(!points.is_empty(), 2, "points:");
        for (place, point) in points.iter().enumerate() {
            self.write_point(page, form, point);
            let taken =
                point.leaves.iter().filter(|leaf| leaf.1.is_printed()).filter_map(|leaf| form.component(leaf.0));
            printed.extend(taken.map(|name| format!("u({name}) @ {}", place + 1)));
        }
        page.put_if(!printed.is_empty(), 2, &format!("from_printed: [{}]", printed.join(", ")));
        self.published(page, form, &points, refused);
    }

    fn correlations(&self, page: &mut Page, form: &dyn Form, refused: &Refused) {
        let (all, mut pairs) = (&self.part.outline.correlations, Vec::new());
        for correlation in within(all, self.part.span.start..self.part.span.end, |correlation| correlation.value.span) {
            let span = correlation.value.span;
            let [Some(first), Some(second)] = correlation.symbols.each_ref().map(|symbol| form.input(symbol)) else {
                continue;
            };
            let is_named = |(at, _): &(usize, &Fitted)| {
                form.component(*at).is_some_and(|name| name == first || name == second)
                    && !refused.contains(&Key::Component(*at))
            };
            let of_line: Vec<usize> = self.fitted().filter(is_named).map(|fitted| fitted.0).collect();
            let value = match of_line[..] {
                [leaf, _] if form.has_fit_of(leaf) => continue,
                [leaf, _] => format!("r({0}.intercept, {0}.slope)", self.curve(form, leaf)),
                _ => digits(&correlation.value),
            };
            if !pairs.contains(&(first.clone(), second.clone())) && !refused.contains(&Key::Statement(span.start)) {
                page.put_if(pairs.is_empty(), 2, "correlations:");
                let text = format!("- r({first}, {second}) = {value}");
                page.keyed(Key::Statement(span.start), 3, text, self.part.place(span));
                pairs.push((first, second));
            }
        }
    }

    /// A point without a total is kept only if nothing but its components differs.
    fn points(&self, form: &dyn Form, refused: &Refused) -> Vec<Point> {
        let all = self.part.points;
        let is_leaf = |at: usize| matches!(self.tree.nodes[at].kind, Kind::Leaf(_));
        let has_sums = self.links.iter().any(|link| matches!(link.1, Link::Uncertainty(at) if !is_leaf(at)));
        let is_kept = |point: &Point| {
            point.index == all.worked
                || point.total.is_some()
                || !has_sums && point.leaves.iter().any(|leaf| !self.unlinked.contains(&leaf.0))
        };
        let has_figures = self.links.iter().any(|link| !matches!(link.1, Link::Statistic(..)));
        let indices = (0..all.count)
            .filter(|_| has_figures)
            .filter(|index| *index == all.worked || !refused.contains(&Key::Point(*index)));
        let points = indices.map(|index| self.point(index, form.has_fixed_weights()));
        Some(points.filter(is_kept).collect::<Vec<_>>()).filter(|points| points.len() > 1).unwrap_or_default()
    }

    fn write_point(&self, page: &mut Page, form: &dyn Form, point: &Point) {
        let (key, is_worked) = (Key::Point(point.index), point.index == self.part.points.worked);
        page.expected.push(Expected { key, total: point.total, is_worked, has_data: !point.leaves.is_empty() });
        if !point.merged.is_empty() {
            page.mark(3, &Message::new("draft-point-whole"));
        }
        let component = |(at, leaf): &(usize, Leaf)| Some((form.component(*at)?, self.call(*at, leaf), leaf.span));
        let entries: Vec<_> = form.values(point).into_iter().chain(point.leaves.iter().filter_map(component)).collect();
        let is_figure = |run: &Run| self.links.iter().any(|link| std::ptr::eq(link.0, run));
        if let Some(nominal) =
            self.part.points.nominal().filter(|run| !is_figure(run)).and_then(|run| run.at(point.index))
        {
            page.comment(3, &Message::new("draft-point").with("value", super::spelling::figure(nominal)));
        }
        page.put_if(entries.is_empty(), 3, "- {}");
        for (place, (name, value, span)) in entries.into_iter().enumerate() {
            page.keyed(
                key,
                3,
                format!("{} {name}: {value}", if place == 0 { '-' } else { ' ' }),
                self.part.place(span),
            );
        }
    }
}
