//! The lines of a draft, and the proof that they load.
//!
//! A budget is written, loaded, and written again without what was refused: a working is dropped from its statement,
//! a statement becomes a marked comment, and a component is taken from its printed figure. It is audited too. A figure
//! that the audit faults is kept only if scan or its own raw data fault it as well: otherwise the draft's reading of the
//! document is as likely to be wrong as the document.

use std::io;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::points::Total;
use crate::audit::{Audit, Verdict};
use crate::base::{Lang, Message, Severity, Source, Span, on_one_line};
use crate::gum::{Evaluation, Outcome};
use crate::scan::outline::Number;
use crate::spec::SeveralLists;

/// Times that one budget is written.
const ATTEMPTS: usize = 24;
/// How far a point with components of its own may be from its printed total.
const FARTHEST: f64 = 0.25;

/// What a line stands for, by a node or by the place of a figure.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Key {
    Working(u32),
    Statement(u32),
    Component(usize),
    Row(usize),
    /// A calibration point, by its place among those of the document.
    Point(usize),
    /// The coverage probability. Without it, the printed k is taken.
    Coverage,
}

pub type Refused = FxHashSet<Key>;

#[derive(Clone, Copy, Default)]
pub struct Tally {
    pub budgets: usize,
    /// Figures that the audit will judge.
    pub placed: usize,
    /// Figures that have no raw data behind them.
    pub not_checked: usize,
    /// Marked comments.
    pub left: usize,
}

/// What the document says that a point should give.
pub struct Expected {
    pub key: Key,
    pub total: Option<Total>,
    pub is_worked: bool,
    /// It has components of its own, and is worth keeping though it does not quite give its total.
    pub has_data: bool,
}

/// A budget that loads.
pub struct Loaded {
    pub page: Page,
    /// Its u_c at the worked point.
    pub combined: f64,
    /// The points that give their printed total.
    pub points: usize,
}

pub struct Page {
    lang: Lang,
    lines: Vec<(String, Option<Key>)>,
    pub tally: Tally,
    /// Where the figures of its statements start in the document.
    pub stated: FxHashSet<u32>,
    /// The figures that it has no place for.
    pub left: Vec<Number>,
    /// Whether its audit finds an error.
    pub has_errors: bool,
    /// Whether it states a U.
    pub has_expanded: bool,
    /// Whether it is marked as not giving the printed u_c.
    pub is_apart: bool,
    /// The statements that the audit may fault.
    pub faultable: FxHashSet<Key>,
    /// One for each of its points.
    pub expected: Vec<Expected>,
}

/// Text as a YAML scalar.
pub fn quoted(text: &str) -> String {
    let is_plain =
        text.starts_with(char::is_alphabetic) && text.chars().all(|c| c.is_alphanumeric() || " ._-()/".contains(c));
    if is_plain && !text.ends_with(' ') {
        text.to_owned()
    } else {
        serde_json::Value::from(on_one_line(text)).to_string()
    }
}

impl Page {
    pub fn new(lang: Lang) -> Self {
        let (lines, tally, stated, left, faultable, expected) = Default::default();
        Self {
            lang,
            lines,
            tally,
            stated,
            left,
            has_errors: false,
            has_expanded: false,
            is_apart: false,
            faultable,
            expected,
        }
    }

    pub fn put(&mut self, depth: usize, text: String) {
        self.lines.push(("  ".repeat(depth) + &text, None));
    }

    pub fn put_if(&mut self, is_wanted: bool, depth: usize, text: &str) {
        if is_wanted {
            self.put(depth, text.to_owned());
        }
    }

    /// With its place in the document.
    pub fn placed(&mut self, depth: usize, text: String, place: String) {
        self.put(depth, if place.is_empty() { text } else { format!("{text}  # {}", on_one_line(&place)) });
    }

    /// The same for a line that may be refused.
    pub fn keyed(&mut self, key: Key, depth: usize, text: String, place: String) {
        self.placed(depth, text, place);
        self.lines.last_mut().into_iter().for_each(|line| line.1 = Some(key));
    }

    pub fn comment(&mut self, depth: usize, message: &Message) {
        message.render(self.lang).lines().for_each(|line| self.put(depth, format!("# {}", on_one_line(line))));
    }

    /// A comment on what is left for the auditor.
    pub fn mark(&mut self, depth: usize, message: &Message) {
        self.tally.left += 1;
        self.put(depth, format!("# TODO: {}", on_one_line(&message.render(self.lang))));
    }

    pub fn append(&mut self, other: Self) {
        self.put_if(self.tally.budgets > 0, 0, "");
        self.lines.extend(other.lines);
        self.stated.extend(other.stated);
        self.left.extend(other.left);
        let Tally { budgets, placed, not_checked, left } = &mut self.tally;
        (*budgets, *placed) = (*budgets + other.tally.budgets, *placed + other.tally.placed);
        (*not_checked, *left) = (*not_checked + other.tally.not_checked, *left + other.tally.left);
    }

    pub fn text(&self) -> String {
        self.lines.iter().flat_map(|line| [&*line.0, "\n"]).collect()
    }

    /// The first writing of a budget that loads. Or else the last one, as comments under the reason.
    pub fn loading(write: impl Fn(&Refused) -> Self) -> Result<Loaded, Box<Self>> {
        let mut refused = Refused::default();
        let mut attempts = 1..;
        loop {
            let mut page = write(&refused);
            let (keys, outcome) = page.load();
            let known = refused.len();
            // Statements are judged only once the points and the coverage are settled.
            let is_basic = |key: &Key| matches!(key, Key::Point(_) | Key::Coverage) && !refused.contains(key);
            let basic: Vec<Key> = keys.iter().copied().filter(is_basic).collect();
            refused.extend(if basic.is_empty() { keys } else { basic });
            match outcome {
                _ if refused.len() > known && attempts.next() < Some(ATTEMPTS) => {}
                Ok((combined, points)) => return Ok(Loaded { page, combined, points }),
                Err(reason) => return Err(Box::new(page.commented_out(reason))),
            }
        }
    }

    /// The lines that cannot stand, and the u_c or the reason why there is none. It counts the figures too.
    fn load(&mut self) -> (Vec<Key>, Result<(f64, usize), Message>) {
        const HEAD: &str = "gumcheck: 1\nbudgets:\n";
        let source = Arc::new(Source::new("", format!("{HEAD}{}", self.text())));
        let key = |span: Span| self.lines.get(source.line(span).checked_sub(HEAD.lines().count() + 1)?)?.1;
        let evaluation = match Evaluation::new(
            source.clone(),
            &|_| Err(io::ErrorKind::Unsupported.into()),
            false,
            SeveralLists::ItemByItem,
        ) {
            Ok(evaluation) => evaluation,
            Err(faults) => {
                let faults = || faults.iter().filter(|fault| fault.severity == Severity::Error);
                let reason = faults().next().map_or_else(|| "".into(), |fault| fault.message.clone());
                return (faults().filter_map(|fault| key(fault.span()?)).collect(), Err(reason));
            }
        };
        let audit = Audit::new(&evaluation);
        let errors = audit.figures.iter().filter(|figure| figure.verdict == Verdict::Error);
        let mut keys: Vec<Key> =
            errors.filter_map(|figure| key(figure.printing.span)).filter(|key| !self.faultable.contains(key)).collect();
        self.has_errors = audit.count(Verdict::Error) > 0;
        (self.tally.placed, self.tally.not_checked) = (audit.figures.len(), audit.unchecked.len());
        let cases = evaluation.cases().filter(|case| case.budget + 1 == evaluation.file.budgets.len());
        let sizes = |result: &Outcome| [result.u, result.expanded].map(|id| result.number(evaluation.graph(), id));
        let totals: Vec<[f64; 2]> = cases.filter_map(|case| case.results.last()).map(sizes).collect();
        let mut given = 0;
        for (point, own) in self.expected.iter().zip(&totals).filter(|pair| !pair.0.is_worked) {
            let Some(total) = point.total else { continue };
            let gap = (own[usize::from(total.is_expanded)] - total.value).abs();
            let is_given = gap <= total.step.max(0.02 * total.value);
            given += usize::from(is_given);
            keys.extend(
                (!is_given && (!point.has_data || gap > FARTHEST * total.value && self.faultable.is_empty()))
                    .then_some(point.key),
            );
        }
        let worked = self.expected.iter().position(|point| point.is_worked).unwrap_or(0);
        (keys, Ok((totals.get(worked).map_or(0.0, |own| own[0]), given)))
    }

    fn commented_out(self, reason: Message) -> Self {
        let mut page = Self::new(self.lang);
        page.mark(1, &Message::new("draft-budget-left").with("reason", reason));
        self.lines.iter().for_each(|line| page.put(1, format!("#{}", &line.0[line.0.len().min(1)..])));
        page
    }
}
