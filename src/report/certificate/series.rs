//! The columns of a step's table: each quantity with its U, limit and decision, and the notes below them.

use crate::base::{Lang, Message};
use crate::procedure::{Datum, Gap, Role, Uncertainty, Verdict, short_name};
use crate::quantity::{Decimal, Unit, brief};
use crate::typeset::{Line, Math};

/// One quantity, or one thing said about it, at every point.
#[derive(Clone)]
pub struct Series {
    pub label: String,
    pub symbol: Line,
    pub role: Role,
    pub is_list: bool,
    /// For each point, its values.
    pub values: Vec<Vec<Line>>,
}

impl Series {
    pub fn head(&self, separator: &str) -> Line {
        let parts = [Line::from(&*self.label), self.symbol.clone()];
        Line::join(parts.into_iter().filter(|part| !part.is_empty()), separator)
    }

    pub fn longest(&self) -> usize {
        self.values.iter().map(Vec::len).max().unwrap_or(1)
    }
}

pub fn symbol(datum: &Datum) -> Math {
    Math::symbol(datum.symbol.as_ref().unwrap_or(&datum.name))
}

/// A value and its U end at the same place, which a power of ten on only one of them would hide.
pub fn number(shown: Decimal) -> Math {
    if shown.exponent.abs() > 9 { Math::number(shown) } else { Math::upright(shown.to_string().replace('-', "−")) }
}

fn factor(found: &Uncertainty) -> Line {
    Line::from(Math::variable("k")) + format!("\u{a0}=\u{a0}{}", brief(found.k, 3))
}

/// `k = 2, p ≈ 95 %`
pub fn coverage(found: &Uncertainty) -> Line {
    let (relation, percent) = found.coverage();
    factor(found) + ", " + Math::variable("p") + format!("\u{a0}{relation}\u{a0}{percent}\u{a0}%")
}

pub fn limit(datum: &Datum, lang: Lang) -> Option<Line> {
    let figures = datum.bounds.as_ref()?.figures.render(lang).replace('-', "−");
    Some(Math::upright(figures).with_unit(&datum.unit).into())
}

/// Whether it passes with an uncertainty that is not negligible.
pub fn is_marked(datum: &Datum) -> bool {
    datum.judgement.is_some_and(|judgement| judgement.verdict == Verdict::Pass && judgement.is_uncertainty_large)
}

pub fn decision(datum: &Datum, lang: Lang) -> Option<String> {
    Some(datum.judgement?.verdict.words().render(lang) + if is_marked(datum) { "*" } else { "" })
}

pub fn check(datum: &Datum, lang: Lang) -> String {
    lang.say(match datum.answer {
        Some(true) => "certificate-met",
        Some(false) => "certificate-not-met",
        None => "certificate-not-applicable",
    })
}

/// The one value that all have.
fn common<T: PartialEq>(mut values: impl Iterator<Item = T>) -> Option<T> {
    values.next().filter(|first| values.all(|value| value == *first))
}

/// What the points of a step give.
pub struct Columns {
    lang: Lang,
    pub series: Vec<Series>,
    /// What is the same at every point.
    facts: Vec<Line>,
    /// Sentences, by their entries in the catalogues.
    remarks: Vec<&'static str>,
}

impl Columns {
    pub fn new(lang: Lang) -> Self {
        Self { lang, series: Vec::new(), facts: Vec::new(), remarks: Vec::new() }
    }

    pub fn note(&self) -> Line {
        let facts = Line::join(self.facts.clone(), &self.lang.say("certificate-semicolon"));
        let remarks = self.remarks.iter().map(|id| self.lang.say(id).into());
        Line::join([facts].into_iter().chain(remarks).filter(|line| !line.is_empty()), "\n")
    }

    fn remark(&mut self, id: &'static str, applies: bool) {
        self.remarks.extend((applies && !self.remarks.contains(&id)).then_some(id));
    }

    /// A column of one cell a point, with a dash where `cell` gives nothing.
    fn push(&mut self, data: &[&Datum], label: String, symbol: Line, cell: impl Fn(&Datum) -> Option<Line>) {
        let values = data.iter().map(|datum| vec![cell(datum).unwrap_or_else(|| "—".into())]).collect();
        self.series.push(Series { label, symbol, role: data[0].role, is_list: false, values });
    }

    /// Adds one quantity, given at each point. An optional one that was never read has no column.
    pub fn add(&mut self, data: &[&Datum]) {
        let lang = self.lang;
        let first = *data.iter().find(|datum| datum.gap.is_none()).unwrap_or(&data[0]);
        let label = first.label.as_ref().map_or("", |label| label.get(lang)).to_owned();
        if first.role == Role::Check {
            return self.push(data, label, Line::default(), |datum| Some(check(datum, lang).into()));
        } else if data.iter().all(|datum| datum.gap == Some(Gap::Blank)) {
            return;
        } else if first.gap.is_none() && first.words.is_some() {
            let title = first.title().get(lang).to_owned();
            return self.push(data, title, Line::default(), |datum| datum.in_words(lang).map(Line::from));
        }
        let unit = SharedUnit(common(data.iter().map(|datum| &datum.unit)));
        let cells = |datum: &&Datum| match datum.in_words(lang) {
            Some(words) => vec![words.into()],
            None => datum.shown.iter().map(|&shown| unit.cell(shown, datum)).collect(),
        };
        let values = data.iter().map(cells).collect();
        self.series.push(Series {
            label,
            symbol: unit.head(symbol(first)),
            role: first.role,
            is_list: first.is_list,
            values,
        });
        if first.uncertainty.is_some() {
            self.add_uncertainty(data, unit);
        }
        if first.role == Role::Result {
            self.add_limit(data, first);
            self.add_decision(data, first);
        }
    }

    fn add_uncertainty(&mut self, data: &[&Datum], unit: SharedUnit) {
        let all = || data.iter().filter_map(|datum| datum.uncertainty.as_ref());
        let head = unit.head(Math::variable("U"));
        let shared = common(all().map(coverage));
        let shared_k = common(all().map(factor));
        let head = shared.clone().or(shared_k.clone()).into_iter().fold(head, |head, same| head + "\n(" + same + ")");
        let label = self.lang.say("certificate-expanded");
        self.push(data, label, head, |datum| Some(unit.cell(datum.uncertainty.as_ref()?.shown, datum)));
        if all().any(|found| found.relative.is_some()) {
            let head = Line::from(Math::variable("U").sub(Math::upright("rel"))) + "/%";
            self.push(data, String::new(), head, |datum| Some(number(datum.uncertainty.as_ref()?.relative?.1).into()));
        }
        if shared_k.is_none() {
            let k = |datum: &Datum| Some(brief(datum.uncertainty.as_ref()?.k, 3).into());
            self.push(data, String::new(), Math::variable("k").into(), k);
        }
        if shared.is_none() {
            let p = |datum: &Datum| {
                let (relation, percent) = datum.uncertainty.as_ref()?.coverage();
                Some(if relation == '=' { percent } else { format!("{relation}{percent}") }.into())
            };
            self.push(data, String::new(), Line::from(Math::variable("p")) + "/%", p);
        }
        self.remark("run-raised", all().any(Uncertainty::is_raised_to_capability));
    }

    fn add_limit(&mut self, data: &[&Datum], first: &Datum) {
        let lang = self.lang;
        let head = lang.say(if first.judgement.is_some() { "run-limit" } else { "run-reference" });
        match common(data.iter().filter_map(|datum| limit(datum, lang))) {
            Some(limit) => {
                let args = [("head", head.into()), ("symbol", symbol(first).into()), ("limit", limit)];
                self.facts.push(Line::fill(lang, "certificate-limit-of", &args));
            }
            None if first.bounds.is_some() => self.push(data, head, Line::default(), |datum| limit(datum, lang)),
            None => {}
        }
        self.remark("certificate-extra-digits", data.iter().any(|datum| datum.has_extra_digits));
    }

    fn add_decision(&mut self, data: &[&Datum], first: &Datum) {
        let (Some(judgement), lang) = (first.judgement, self.lang) else { return };
        if judgement.probability.is_some() {
            let probability = |datum: &Datum| Some(datum.judgement?.percentage()?.replace(' ', "\u{a0}").into());
            self.push(data, lang.say("certificate-probability"), Line::default(), probability);
        }
        self.push(data, lang.say("run-decision-head"), Line::default(), |datum| Some(decision(datum, lang)?.into()));
        let head = Message::new("certificate-rule").render(lang).into();
        let args = [
            ("head", head),
            ("symbol", symbol(first).into()),
            ("limit", short_name(judgement.rule).render(lang).into()),
        ];
        self.facts.push(Line::fill(lang, "certificate-limit-of", &args));
        self.remark("certificate-large-uncertainty", data.iter().any(|datum| is_marked(datum)));
    }
}

/// The unit that a quantity has at every point, which then stands in the head. Otherwise each cell has its own.
#[derive(Clone, Copy)]
struct SharedUnit<'a>(Option<&'a Unit>);

impl SharedUnit<'_> {
    /// The unit stands apart, so that a bar over the symbol does not make a formula of it too.
    fn head(self, symbol: Math) -> Line {
        Line::from(symbol) + Math::unit(&Unit::ONE).over_unit(self.0.unwrap_or(&Unit::ONE))
    }

    fn cell(self, shown: Decimal, datum: &Datum) -> Line {
        if self.0.is_some() { number(shown).into() } else { number(shown).with_unit(&datum.unit).into() }
    }
}
