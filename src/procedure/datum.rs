//! One quantity of a run: what was read or calculated, and what is said about it.

use super::{Bounds, Judgement, Uncertainty};
use crate::base::{Lang, Message, Span, Text};
use crate::expr::Graph;
use crate::quantity::{Decimal, Unit};
use crate::spec::Operand;
use crate::syntax::Scalar;

/// Why a quantity has no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gap {
    /// An optional reading was not taken, or a check does not apply.
    Blank,
    /// The display showed `OL`.
    Overload,
    /// Too few readings remain once those that are struck out or hidden have been left out.
    LeftOut,
}

impl Gap {
    /// Its name in JSON, and the code of the fault that a formula meets with it.
    pub fn code(self) -> &'static str {
        match self {
            Self::Blank => "blank",
            Self::Overload => "overload",
            Self::LeftOut => "left_out",
        }
    }

    pub(super) fn of_code(code: &str) -> Option<Self> {
        [Self::Blank, Self::Overload, Self::LeftOut].into_iter().find(|gap| gap.code() == code)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Parameter,
    Condition,
    Check,
    Set,
    Read,
    Intermediate,
    Result,
}

/// Numbers, an answer, words, or a gap.
#[derive(Clone, Debug)]
pub struct Datum {
    pub name: String,
    pub label: Option<Text>,
    pub symbol: Option<String>,
    pub role: Role,
    pub unit: Unit,
    pub is_list: bool,
    /// Whether its two numbers are the ends of a span, as in `20.5~21.3`.
    pub is_span: bool,
    /// In its unit, unrounded.
    pub numbers: Vec<f64>,
    pub shown: Vec<Decimal>,
    /// Whether it is shown with more digits than usual, so that the printed figures bear out its decision.
    pub has_extra_digits: bool,
    pub answer: Option<bool>,
    /// A text reading; or with [`Gap::Overload`], the readings as they were written.
    pub words: Option<Text>,
    pub gap: Option<Gap>,
    /// Where the record gives each value.
    pub spans: Vec<Span>,
    /// The range of a reading, or the limit of a result.
    pub bounds: Option<Bounds>,
    /// Whether it is a reading outside its range.
    pub deviates: bool,
    pub uncertainty: Option<Uncertainty>,
    pub judgement: Option<Judgement>,
}

impl Datum {
    pub(super) fn new(name: &str, label: Option<&Text>, symbol: Option<&Scalar>, role: Role) -> Self {
        Self {
            name: name.to_owned(),
            label: label.cloned(),
            symbol: symbol.map(|symbol| symbol.text.clone()),
            role,
            unit: Unit::ONE,
            is_list: false,
            numbers: Vec::new(),
            shown: Vec::new(),
            is_span: false,
            has_extra_digits: false,
            answer: None,
            words: None,
            gap: None,
            spans: Vec::new(),
            bounds: None,
            deviates: false,
            uncertainty: None,
            judgement: None,
        }
    }

    pub(super) fn set_operand(&mut self, graph: &Graph, operand: &Operand) {
        (self.unit, self.is_list) = (operand.unit().clone(), matches!(operand, Operand::List(..)));
        self.numbers = operand.nodes().iter().map(|&node| self.unit.express(graph.value(node))).collect();
    }

    /// Its label, or else its name.
    pub fn title(&self) -> Text {
        self.label.clone().unwrap_or_else(|| Text { en: Some(self.name.clone()), zh: None })
    }

    /// What stands in place of numbers, if it has none.
    pub fn in_words(&self, lang: Lang) -> Option<String> {
        Some(match (self.answer, &self.words, self.gap) {
            (Some(answer), ..) => lang.say(if answer { "run-yes" } else { "run-no" }),
            (_, Some(words), _) => words.get(lang).to_owned(),
            (.., Some(Gap::Overload)) => "OL".to_owned(),
            (.., Some(Gap::Blank | Gap::LeftOut)) => "—".to_owned(),
            (None, None, None) => return None,
        })
    }

    /// Its values as they are shown, with the unit.
    pub fn text(&self, lang: Lang) -> String {
        self.in_words(lang).unwrap_or_else(|| match &self.shown[..] {
            [low, high] if self.is_span => {
                let span = Message::new("run-between").with("low", low.to_string()).with("high", high.to_string());
                self.unit.after(span.render(lang))
            }
            _ => self.unit.after(self.figures().join(", ")),
        })
    }

    /// Such as `T = 25 °C`.
    pub fn assignment(&self) -> String {
        format!("{} = {}", self.name, self.text(Lang::En))
    }

    pub fn figures(&self) -> Vec<String> {
        self.shown.iter().map(Decimal::to_string).collect()
    }
}
