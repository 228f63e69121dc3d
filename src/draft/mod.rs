//! From a document to the specification that an auditor then finishes.
//!
//! Each evaluation in the [`Outline`] becomes a [`tree`]: its leaves are the components, with the raw data behind them
//! ([`leaf`]), and its other nodes combine them with the weights that the document's formulas ([`terms`]) and budget
//! tables ([`rows`]) show. The tree is that of the calibration point which the text works out; the other [`points`] say
//! what differs from it. A tree is written with its [`model`] where that can be read, and otherwise as a table of
//! [`sources`]. The document's own figures decide between readings of it, and each budget is loaded before it is kept
//! ([`page`]).

mod addends;
mod budget;
mod captions;
mod column_roles;
mod columns;
mod conclusion;
mod coverage;
mod earlier;
mod factors;
mod figures;
mod labels;
mod leaf;
mod model;
mod node;
mod page;
mod part;
mod points;
mod prepared;
mod relative;
mod roots;
mod rows;
mod side_by_side;
mod sources;
mod spelling;
mod statements;
mod terms;
mod totals;
mod tree;
mod weights;
mod writing;

use budget::Budget;
use model::{Model, Order};
pub use page::Tally;
use page::{Loaded, Page, quoted};
use part::{Part, within};
use points::{Points, Worked};
use rustc_hash::FxHashSet;
use spelling::Names;
use tree::Tree;

use crate::audit::Verdict;
use crate::base::{Lang, Message, Span};
use crate::quantity::significant;
use crate::scan::outline::Role;
use crate::scan::{Basis, Figure, Scan};

pub struct Draft {
    pub text: String,
    pub tally: Tally,
}

impl Draft {
    pub fn of(scan: &Scan, lang: Lang) -> Self {
        let outline = prepared::outline(scan);
        let mut page = Page::new(lang);
        page.comment(0, &Message::new("draft-head").with("file", &scan.source().name));
        page.put(0, "gumcheck: 1".into());
        if let Some(heading) = outline.headings.first().filter(|heading| heading.number.is_empty()) {
            page.put(0, format!("document: {}", quoted(&heading.title)));
        }
        page.put(0, String::new());
        page.put(0, "budgets:".into());
        let (mut names, no_points) = (Names::default(), Points::default());
        for &span in &outline.evaluations {
            evaluation(&mut page, Part::new(scan, &outline, span, lang, &no_points), &mut names);
        }
        Self { tally: page.tally, text: page.text() }
    }
}

/// Without a table of components, figures of the text are taken for points only if the budget then gives each of
/// them. Otherwise each u_c is a budget.
fn evaluation(page: &mut Page, part: Part, names: &mut Names) {
    let (of_tables, mut all) = (Points::of_tables(&part), Points::of_tables(&part));
    let attempt = all.add_prose(&part).then(|| budgets(part, &all, names.clone()));
    let is_given = |(page, points): &(Page, usize)| points + 1 == all.count && !page.is_apart;
    let attempt = attempt.filter(|attempt| of_tables.has_components() || attempt.written.iter().any(is_given));
    let (points, attempt) =
        attempt.map_or_else(|| (&of_tables, budgets(part, &of_tables, names.clone())), |own| (&all, own));
    *names = attempt.names;
    if !attempt.written.is_empty() {
        attempt.written.into_iter().for_each(|own| page.append(own.0));
        mark_the_rest(page, &Part { points, ..part });
    }
}

/// The budgets of an evaluation, each with the number of further points that it gives.
struct Attempt {
    written: Vec<(Page, usize)>,
    names: Names,
}

fn budgets(part: Part, points: &Points, mut names: Names) -> Attempt {
    let worked = Worked::of(&part, points);
    let part = part.at(points, &worked);
    let tree = Tree::of(&part);
    let finished = |budget: &Budget| match written(budget) {
        Ok(loaded) => (with_note_on_total(budget, loaded.page, loaded.combined), loaded.points),
        Err(comments) => (*comments, 0),
    };
    let mut written: Vec<(Page, usize)> = Vec::new();
    for mut budget in Budget::all(&part, &tree, &mut names) {
        budget.stated.extend(written.iter().flat_map(|own| &own.0.stated));
        written.push(finished(&budget));
    }
    Attempt { written, names }
}

/// With its model if that gives the u_c of its table of sources or the printed one, and otherwise as that table.
fn written(budget: &Budget) -> Result<Loaded, Box<Page>> {
    let table = Page::loading(|refused| sources::write(budget, refused));
    let (printed, step) = (budget.node().number.value.value(), budget.node().number.value.step());
    let (expected, points) = table.as_ref().map_or((printed, 0), |table| (table.combined, table.points));
    let is_printed = |combined: f64| (combined - printed).abs() <= (0.6 * step).max(0.003 * printed);
    let models: Vec<Model> = budget.models().into_iter().filter_map(|equation| Model::of(budget, equation)).collect();
    let loaded = |order: Order| {
        models.iter().filter_map(move |model| Some((model, Page::loading(|refused| model.write(order, refused)).ok()?)))
    };
    let is_beyond_table = budget.part.speaks_of_second_order() && !is_printed(expected);
    let second = is_beyond_table.then(|| loaded(Order::Second).find(|own| is_printed(own.1.combined))).flatten();
    let is_as_good = |(model, own): &(&Model, Loaded)| {
        let is_like_table = (own.combined - expected).abs() <= model.tolerance() * expected;
        (is_like_table || is_printed(own.combined) && !is_printed(expected)) && own.points >= points
    };
    second.or_else(|| loaded(Order::First).find(is_as_good)).map(|found| found.1).ok_or(()).or(table)
}

/// Says so if the budget does not give the printed u_c, and no error accounts for that.
fn with_note_on_total(budget: &Budget, mut page: Page, combined: f64) -> Page {
    let number = &budget.node().number;
    let (printed, step) = (number.value.value(), number.value.step());
    let is_explained = page.has_errors && budget.follows_document();
    let is_apart = !is_explained && (combined - printed).abs() > step.max(0.02 * printed);
    if is_apart || page.left.iter().any(|own| own.span == number.span) {
        let own = budget.node().unit().after(significant(combined, 3));
        let note = Message::new("draft-total-differs").with("own", own).with("printed", spelling::figure(number));
        page.mark(2, &note.with("place", budget.part.place(number.span)));
        page.stated.insert(number.span.start);
        page.is_apart = true;
    } else if !budget.node().is_combined && !page.has_expanded {
        page.mark(2, &Message::new("draft-not-result").with("place", budget.part.place(number.span)));
    } else if budget.node().printings.is_empty() && budget.tree.totals.contains(&Some(budget.root)) {
        page.mark(2, &Message::new("draft-total-unstated").with("place", budget.part.place(number.span)));
    }
    page
}

/// A comment for each derived figure of an evaluation that no statement has.
fn mark_the_rest(page: &mut Page, part: &Part) {
    let checked = within(&part.outline.figures, part.span.start..part.span.end, |figure| figure.span);
    let is_datum = |figure: &Figure| {
        let is_derived = part.number_at(figure.grounds).is_none_or(|source| part.is_checked(source));
        matches!(figure.basis, Basis::Copy | Basis::Datum) && figure.verdict != Verdict::Error && !is_derived
    };
    let series = part.readings.iter().filter(|series| series.is_sure);
    let readings: FxHashSet<Span> = series.flat_map(|series| &series.values).map(|number| number.span).collect();
    let checked = checked
        .iter()
        .filter(|figure| !figure.is_working && !readings.contains(&figure.span) && !is_datum(figure))
        .map(|figure| (figure.span, figure.as_printed()));
    let runs = part
        .points
        .runs
        .iter()
        .filter(|run| matches!(run.role, Some(Role::Standard | Role::Combined | Role::Expanded)));
    let at_points = runs.flat_map(|run| (0..part.points.count).filter_map(|point| run.at(point))).cloned();
    let mut rest: Vec<_> = page
        .left
        .drain(..)
        .chain(at_points)
        .map(|number| (number.span, spelling::figure(&number)))
        .chain(checked)
        .collect();
    rest.retain(|(span, _)| !page.stated.contains(&span.start));
    rest.sort_by_key(|figure| figure.0);
    rest.dedup_by_key(|figure| figure.0);
    for figures in rest.chunk_by(|first, second| part.place(first.0) == part.place(second.0)) {
        let list = figures.iter().map(|figure| &*figure.1).collect::<Vec<_>>().join(", ");
        page.mark(2, &Message::new("draft-figure-left").with("figures", list).with("place", part.place(figures[0].0)));
    }
}
