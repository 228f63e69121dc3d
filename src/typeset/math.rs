//! Mathematics as it is laid out. Quantities are italic; numbers, units and names of functions are upright
//! (ISO 80000-2). See also [`Math::symbol`], [`Math::quantity`] and [`Math::formula`].

use unicode_width::UnicodeWidthStr;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Math {
    /// Side by side. `a + b` on two `Math` values makes one.
    Row(Vec<Math>),
    /// Italic.
    Variable(String),
    /// A unit, a function's name, a descriptive subscript, or words.
    Upright(String),
    /// Digits, without a sign.
    Number(String),
    /// Between two operands, with space around it: `=`, `+`, `×`, or a comma.
    Operator(char),
    /// The sign of a negative number.
    Minus,
    /// A thin space, as before a unit.
    Space,
    Fraction(Box<Math>, Box<Math>),
    Root(Box<Math>),
    /// A base, its subscript and its superscript. Either script may be [`Math::EMPTY`].
    Scripts(Box<[Math; 3]>),
    /// In brackets that grow with it.
    Fenced(char, Box<Math>, char),
    /// With a bar above, as a mean.
    Bar(Box<Math>),
    /// A summation sign's lower limit, upper limit and operand.
    Sum(Box<[Math; 3]>),
}

/// A stretch of mathematics that ordinary formatted text can show.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Run {
    pub text: String,
    pub is_italic: bool,
    pub level: Level,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Level {
    Base,
    Sub,
    Sup,
}

impl Math {
    pub const EMPTY: Self = Self::Row(Vec::new());

    pub fn variable(text: impl Into<String>) -> Self {
        Self::Variable(text.into())
    }

    pub fn upright(text: impl Into<String>) -> Self {
        Self::Upright(text.into())
    }

    pub fn integer(number: usize) -> Self {
        Self::Number(number.to_string())
    }

    /// The items with an operator between each two.
    pub fn join(items: impl IntoIterator<Item = Math>, operator: char) -> Self {
        items.into_iter().reduce(|all, item| all.then(operator, item)).unwrap_or(Self::EMPTY)
    }

    /// This, an operator, and another operand.
    pub fn then(self, operator: char, other: Self) -> Self {
        self + Self::Operator(operator) + other
    }

    pub fn over(self, denominator: Self) -> Self {
        Self::Fraction(self.into(), denominator.into())
    }

    pub fn root(self) -> Self {
        Self::Root(self.into())
    }

    pub fn bracketed(self) -> Self {
        Self::Fenced('(', self.into(), ')')
    }

    pub fn absolute(self) -> Self {
        Self::Fenced('|', self.into(), '|')
    }

    /// As a function, with its argument in brackets.
    pub fn of(self, argument: Self) -> Self {
        self + argument.bracketed()
    }

    /// With a subscript, after a comma if it has one already.
    pub fn sub(self, script: Self) -> Self {
        match self {
            Self::Scripts(mut parts) => {
                let old = std::mem::replace(&mut parts[1], Self::EMPTY);
                parts[1] = if old.is_empty() { script } else { old + Self::upright(",") + script };
                Self::Scripts(parts)
            }
            Self::Row(mut items) if !items.is_empty() => {
                let last = items.remove(items.len() - 1);
                Self::Row(items) + last.sub(script)
            }
            base => Self::Scripts([base, script, Self::EMPTY].into()),
        }
    }

    /// Raised to a power, in brackets unless it is one symbol or number.
    pub fn pow(self, exponent: Self) -> Self {
        match self {
            Self::Scripts(mut parts) if parts[2].is_empty() => {
                parts[2] = exponent;
                Self::Scripts(parts)
            }
            Self::Row(_) | Self::Scripts(_) | Self::Fraction(..) | Self::Root(_) | Self::Sum(_) => {
                self.bracketed().pow(exponent)
            }
            base => Self::Scripts([base, Self::EMPTY, exponent].into()),
        }
    }

    pub fn squared(self) -> Self {
        self.pow(Self::integer(2))
    }

    pub fn is_empty(&self) -> bool {
        matches!(self, Self::Row(items) if items.is_empty())
    }

    /// The items of a row; anything else alone.
    pub fn items(&self) -> &[Math] {
        match self {
            Self::Row(items) => items,
            other => std::slice::from_ref(other),
        }
    }

    /// On one line and without formatting.
    pub fn plain(&self) -> String {
        self.runs().0.into_iter().map(|run| run.text).collect()
    }

    /// The nearest that formatted text can come, and whether nothing is lost by it.
    pub(super) fn runs(&self) -> (Vec<Run>, bool) {
        let mut runs = Vec::new();
        let is_faithful = self.flatten(Level::Base, &mut runs);
        (runs, is_faithful)
    }

    /// A symbol, number or unit in a sentence is best set as text. A relation or a built-up formula is not.
    pub(super) fn as_text(&self) -> Option<Vec<Run>> {
        let (runs, is_faithful) = self.runs();
        (is_faithful && !self.items().contains(&Self::Operator('='))).then_some(runs)
    }

    fn flatten(&self, level: Level, runs: &mut Vec<Run>) -> bool {
        let mut put = |text: &str, is_italic| {
            match runs.last_mut().filter(|run| (run.is_italic, run.level) == (is_italic, level)) {
                Some(run) => run.text.push_str(text),
                None => runs.push(Run { text: text.to_owned(), is_italic, level }),
            }
            true
        };
        let all =
            |parts: &[&Math], runs: &mut Vec<Run>| parts.iter().fold(true, |all, part| part.flatten(level, runs) & all);
        match self {
            Self::Variable(text) => put(text, true),
            Self::Upright(text) | Self::Number(text) => put(text, false),
            Self::Operator(',') => put(", ", false),
            Self::Operator(sign @ ('×' | '·')) => put(&sign.to_string(), false),
            Self::Operator(sign) => put(&format!("\u{a0}{sign}\u{a0}"), false),
            Self::Minus => put("−", false),
            Self::Space => put("\u{a0}", false),
            Self::Row(items) => all(&items.iter().collect::<Vec<_>>(), runs),
            Self::Fenced(open, inner, close) => all(&[&Self::upright(*open), inner, &Self::upright(*close)], runs),
            Self::Scripts(parts) => {
                let [base, sub, sup] = &**parts;
                let is_simple = level == Level::Base && (sub.is_empty() || sup.is_empty());
                base.flatten(level, runs) & sub.flatten(Level::Sub, runs) & sup.flatten(Level::Sup, runs) & is_simple
            }
            Self::Fraction(above, below) => all(&[above, &Self::upright("/"), below], runs) & false,
            Self::Root(inner) => all(&[&Self::upright("√"), inner], runs) & false,
            Self::Bar(inner) => all(&[inner, &Self::upright("\u{304}")], runs) & false,
            Self::Sum(parts) => all(&[&Self::upright("Σ"), &parts[2]], runs) & false,
        }
    }

    /// In half ems, roughly.
    pub fn width(&self) -> f64 {
        match self {
            Self::Row(items) => items.iter().map(Self::width).sum(),
            Self::Variable(text) | Self::Upright(text) => 1.15 * text.width() as f64,
            Self::Number(digits) => digits.len() as f64 - if digits.contains('.') { 0.4 } else { 0.0 },
            Self::Operator(',') => 1.0,
            Self::Operator(_) => 2.5,
            Self::Minus => 1.5,
            Self::Space => 0.5,
            Self::Fraction(above, below) => above.width().max(below.width()) + 0.6,
            Self::Root(inner) => inner.width() + 2.0,
            Self::Scripts(parts) => parts[0].width() + 0.72 * parts[1].width().max(parts[2].width()),
            Self::Fenced(_, inner, _) => inner.width() + 1.7,
            Self::Bar(inner) => inner.width(),
            Self::Sum(parts) => parts[2].width() + 3.5,
        }
    }
}

impl std::ops::Add for Math {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let into_items = |math| if let Self::Row(items) = math { items } else { vec![math] };
        let mut items = into_items(self);
        items.extend(into_items(other));
        if items.len() == 1 { items.remove(0) } else { Self::Row(items) }
    }
}

/// A displayed equation: `Equation(left.then('=', working).then('=', result))`. One that is too wide for the page is
/// broken before its relations, and then before its signs.
#[derive(Clone, Debug)]
pub struct Equation(pub Math);

impl Equation {
    /// The room on a line, in the unit of [`Math::width`].
    pub const WIDTH: f64 = 70.0;

    /// Whether it can be broken into lines that the page is wide enough for.
    pub fn fits(&self) -> bool {
        self.lines().iter().all(|line| line.width() <= Self::WIDTH)
    }

    /// Every line but the first starts with its operator.
    pub(super) fn lines(&self) -> Vec<Math> {
        let mut lines: Vec<(Math, f64)> = Vec::new();
        for (i, side) in before(self.0.items(), "=≈").enumerate() {
            let width = |items: &[Math]| items.iter().map(Math::width).sum::<f64>();
            let pieces: Vec<_> = if width(side) > Self::WIDTH { before(side, "+−×").collect() } else { vec![side] };
            for (j, piece) in pieces.into_iter().enumerate() {
                // A short left side never stands alone.
                let is_bound = |used: f64| (i, j) == (1, 0) && used < 12.0;
                let is_apart = j == 0 && width(side) > Self::WIDTH;
                match lines
                    .last_mut()
                    .filter(|(_, used)| is_bound(*used) || !is_apart && used + width(piece) <= Self::WIDTH)
                {
                    Some(line) => *line = (line.0.clone() + Math::Row(piece.to_vec()), line.1 + width(piece)),
                    None => lines.push((Math::Row(piece.to_vec()), width(piece))),
                }
            }
        }
        lines.into_iter().map(|line| line.0).collect()
    }
}

/// The items, cut before each of the operators.
pub(super) fn before<'a>(items: &'a [Math], operators: &'a str) -> impl Iterator<Item = &'a [Math]> {
    items.chunk_by(move |_, next| !matches!(next, Math::Operator(sign) if operators.contains(*sign)))
}
