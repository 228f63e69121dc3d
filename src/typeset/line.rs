//! Text with mathematics, emphasis and references in it.

use std::ops::Add;

use unicode_width::UnicodeWidthStr;

use super::{Label, Math};
use crate::base::{Lang, Message};

/// The content of a paragraph, heading or cell. Make one with `into()` from a string, a [`Math`], a [`Label`] or an
/// [`Inline`], and join them with `+`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Line(pub Vec<Inline>);

#[derive(Clone, Debug, PartialEq)]
pub enum Inline {
    Text(String),
    Strong(String),
    /// Text from a specification, as typed.
    Code(String),
    Math(Math),
    Reference(Label),
    /// Text that leads to the heading given this number by [`super::Document::anchor`].
    Link(String, usize),
}

impl Line {
    pub fn strong(text: impl Into<String>) -> Self {
        Inline::Strong(text.into()).into()
    }

    /// An entry of the catalogues, with lines (so mathematics too) for its arguments.
    pub fn fill(lang: Lang, id: &'static str, args: &[(&'static str, Line)]) -> Self {
        let marked =
            args.iter().enumerate().fold(Message::new(id), |entry, (i, arg)| entry.with(arg.0, format!("\0{i}\0")));
        marked.render(lang).split('\0').enumerate().fold(Self::default(), |line, (i, piece)| {
            match piece.parse().ok().filter(|_| i % 2 == 1).and_then(|arg: usize| args.get(arg)) {
                Some((_, value)) => line + value.clone(),
                None => line + piece,
            }
        })
    }

    /// A message, in which backticks mark what is typed in a specification.
    pub fn of(message: &Message, lang: Lang) -> Self {
        let text = message.render(lang);
        if text.matches('`').count() % 2 == 1 {
            return text.into();
        }
        let piece = |(i, piece): (usize, &str)| {
            if i % 2 == 1 { Inline::Code(piece.to_owned()).into() } else { Self::typeset(piece) }
        };
        Self::join(text.split('`').enumerate().map(piece), "")
    }

    /// Text made for the terminal, with its `1.2e-5` and `m^-3` raised as print has them.
    pub fn typeset(text: &str) -> Self {
        let is_part = |c: char| c.is_ascii_alphanumeric() || "._-^".contains(c);
        let chars: Vec<char> = text.replace(" %", "\u{a0}%").chars().collect();
        let word = |chars: &[char]| {
            let whole = String::from_iter(chars);
            let word = whole.trim_end_matches('.');
            let raised =
                || word.split_once('^').and_then(|(base, power)| Some(Math::upright(base).pow(Math::spelt(power)?)));
            match Math::spelt(word).filter(|_| word.contains(['e', '-'])).or_else(raised) {
                Some(math) => Self::from(math) + &whole[word.len()..],
                None => whole.as_str().into(),
            }
        };
        Self::join(chars.chunk_by(|a, b| is_part(*a) == is_part(*b)).map(word), "")
    }

    pub fn join(lines: impl IntoIterator<Item = Line>, separator: &str) -> Self {
        lines.into_iter().reduce(|all, line| all + separator + line).unwrap_or_default()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Without formatting or references.
    pub fn plain(&self) -> String {
        let text = |inline: &Inline| match inline {
            Inline::Text(text) | Inline::Strong(text) | Inline::Code(text) | Inline::Link(text, _) => text.clone(),
            Inline::Math(math) => math.plain(),
            Inline::Reference(_) => String::new(),
        };
        self.0.iter().map(text).collect()
    }

    /// In half ems, roughly: the widest piece that cannot be broken, and the whole line unbroken.
    pub(super) fn widths(&self) -> (f64, f64) {
        let (mut least, mut most, mut line) = (0f64, 0f64, 0.0);
        // A symbol and its unit are two formulas, but one word.
        let mut joined = 0.0;
        for inline in &self.0 {
            let (text, scale) = match inline {
                Inline::Text(text) | Inline::Link(text, _) => (text.as_str(), 1.0),
                Inline::Strong(text) | Inline::Code(text) => (text.as_str(), 1.1),
                Inline::Reference(_) => ("Table_00", 1.0),
                Inline::Math(math) => {
                    joined += math.width();
                    least = least.max(joined);
                    line += math.width();
                    continue;
                }
            };
            joined = 0.0;
            let words = text.split(|c: char| c == ' ' || c == '\n' || c >= '\u{2e80}');
            // A few Chinese characters read badly on two lines.
            let short = text.split('\n').map(|part| part.width()).filter(|width| *width <= 10).max().unwrap_or(4);
            least = words
                .fold(least.max(short as f64 * scale), |least, word| least.max(word.width().min(24) as f64 * scale));
            for (i, part) in text.split('\n').enumerate() {
                if i > 0 {
                    most = most.max(std::mem::take(&mut line));
                }
                line += part.width() as f64 * scale;
            }
        }
        (least, most.max(line).max(least))
    }
}

impl<T: Into<Line>> Add<T> for Line {
    type Output = Self;

    fn add(mut self, other: T) -> Self {
        for inline in other.into().0 {
            match (self.0.last_mut(), inline) {
                (Some(Inline::Text(text)), Inline::Text(more)) => text.push_str(&more),
                (_, inline) => self.0.push(inline),
            }
        }
        self
    }
}

impl From<Inline> for Line {
    fn from(inline: Inline) -> Self {
        Self(vec![inline])
    }
}

impl From<String> for Line {
    fn from(text: String) -> Self {
        if text.is_empty() { Self::default() } else { Inline::Text(text).into() }
    }
}

impl From<&str> for Line {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}

impl From<Math> for Line {
    fn from(math: Math) -> Self {
        if math.is_empty() { Self::default() } else { Inline::Math(math).into() }
    }
}

impl From<Label> for Line {
    fn from(label: Label) -> Self {
        Inline::Reference(label).into()
    }
}
