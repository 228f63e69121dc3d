//! From a document to the specification that an auditor then finishes.
//!
//! Each evaluation in the [`Outline`] becomes a [`tree`]: its leaves are the components, with the raw data behind them
//! ([`leaves`]), and its other nodes combine them with the weights that the document's formulas ([`weights`]) and budget
//! tables ([`rows`]) show. A tree is written with its [`model`] where that can be read, and otherwise as a table of
//! [`sources`]. The document's own figures decide between readings of it, and each budget is loaded before it is kept
//! ([`page`]).

mod budget;
mod columns;
mod leaves;
mod model;
mod page;
mod part;
mod rows;
mod sources;
mod spelling;
mod statements;
mod terms;
mod tree;
mod weights;

use budget::Budget;
use model::{Model, Order};
pub use page::Tally;
use page::{Page, quoted};
use part::{Part, within};
use spelling::Names;

use crate::base::{Lang, Message};
use crate::scan::Scan;
use crate::scan::outline::Outline;

pub struct Draft {
    pub text: String,
    pub tally: Tally,
}

impl Draft {
    pub fn of(scan: &Scan, lang: Lang) -> Self {
        let outline = Outline::of(&scan.document);
        let mut page = Page::new(lang);
        page.comment(0, &Message::new("draft-head").with("file", &scan.source().name));
        page.put(0, "gumcheck: 1".into());
        if let Some(heading) = outline.headings.first().filter(|heading| heading.number.is_empty()) {
            page.put(0, format!("document: {}", quoted(&heading.title)));
        }
        page.put(0, String::new());
        page.put(0, "budgets:".into());
        let mut names = Names::default();
        for part in outline.evaluations.iter().map(|&span| Part::new(scan, &outline, span, lang)) {
            let tree = tree::Tree::of(&part);
            let budgets = Budget::all(&part, &tree);
            for budget in &budgets {
                page.append(written(budget, &names.unique(&budget.result)));
            }
            if !budgets.is_empty() {
                mark_the_rest(&mut page, &part);
            }
        }
        Self { tally: page.tally, text: page.text() }
    }
}

/// With its model if that gives the u_c of its table of sources, and otherwise as that table.
fn written(budget: &Budget, name: &str) -> Page {
    let (table, expected) = match Page::loading(|refused| sources::write(budget, name, refused)) {
        Ok(loaded) => loaded,
        Err(comments) => return *comments,
    };
    let Some(model) = Model::of(budget) else { return table };
    let giving = |order: Order, expected: f64| {
        let (page, combined) = Page::loading(|refused| model.write(name, order, refused)).ok()?;
        ((combined - expected).abs() <= model.tolerance() * expected).then_some(page)
    };
    let printed = budget.node().number.value.value();
    let is_beyond_table =
        budget.part.speaks_of_second_order() && (printed - expected).abs() > model.tolerance() * printed;
    let second = is_beyond_table.then(|| giving(Order::Second, printed)).flatten();
    second.or_else(|| giving(Order::First, expected)).unwrap_or(table)
}

/// A comment for each derived figure of an evaluation that no statement has.
fn mark_the_rest(page: &mut Page, part: &Part) {
    let checked = within(&part.outline.figures, part.span.start..part.span.end, |figure| figure.span);
    let checked = checked.iter().filter(|figure| !figure.is_working).map(|figure| (figure.span, figure.as_printed()));
    let mut rest: Vec<_> =
        page.left.drain(..).map(|number| (number.span, spelling::figure(&number))).chain(checked).collect();
    rest.retain(|(span, _)| !page.stated.contains(&span.start));
    rest.sort_by_key(|figure| figure.0);
    rest.dedup_by_key(|figure| figure.0);
    for figures in rest.chunk_by(|first, second| part.place(first.0) == part.place(second.0)) {
        let list = figures.iter().map(|figure| &*figure.1).collect::<Vec<_>>().join(", ");
        page.mark(2, &Message::new("draft-figure-left").with("figures", list).with("place", part.place(figures[0].0)));
    }
}
