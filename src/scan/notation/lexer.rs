//! Cuts text without markup into tokens, a sentence at a time.

use super::measure::{self, Measure};
use super::name;
use super::numeral::{Convention, Numeral, lost_power};
use super::plain::{EDGE, FRACTION, NTH_ROOT, OVER, Plain, STOP, UNKNOWN, WRAP, head, is_letter, run};
use super::term::Operation;
use super::token::{Gap, Kind, Token};
use crate::quantity::Decimal;

/// Words that scale the number before them, with their powers of ten.
const SCALES: &[(&str, i32)] = &[("万", 4), ("亿", 8), ("thousand", 3), ("million", 6), ("billion", 9), ("Mio", 6)];

/// Short words that are no uncertainties.
const U_WORDS: [&str; 12] = ["und", "up", "us", "use", "used", "uses", "unit", "upon", "user", "Unit", "Use", "Used"];

/// A sentence with more tokens ends at its next line end.
const SENTENCE: usize = 20_000;

pub struct Lexer<'a> {
    plain: &'a Plain,
    convention: Convention,
    at: usize,
    gap: Gap,
    tokens: Vec<Token>,
    open_bars: usize,
}

impl<'a> Lexer<'a> {
    pub fn new(plain: &'a Plain, convention: Convention) -> Self {
        Self { plain, convention, at: 0, gap: Gap::None, tokens: Vec::new(), open_bars: 0 }
    }

    /// The tokens up to the next mark that no equation runs past.
    pub fn sentence(&mut self) -> Option<Vec<Token>> {
        self.rest().chars().next()?;
        self.open_bars = 0;
        while let Some(c) = self.rest().chars().next() {
            if !self.token(c) {
                break;
            }
        }
        Some(std::mem::take(&mut self.tokens))
    }

    fn rest(&self) -> &'a str {
        &self.plain.text[self.at..]
    }

    fn last_is(&self, codes: &str) -> bool {
        self.tokens.last().is_some_and(|token| token.is(codes))
    }

    fn push(&mut self, kind: Kind, start: usize) {
        let (span, in_formula) = (self.plain.span(start, self.at), self.plain.style(start).math);
        self.tokens.push(Token { kind, span, gap: std::mem::take(&mut self.gap), in_formula, is_doubtful: false });
    }

    fn doubt(&mut self, is_doubtful: bool) {
        if let Some(token) = self.tokens.last_mut() {
            token.is_doubtful |= is_doubtful;
        }
    }

    /// Reads one token. `false` ends the sentence.
    fn token(&mut self, c: char) -> bool {
        let start = self.at;
        let before = &self.plain.text[..start];
        let after = &self.rest()[c.len_utf8()..];
        let next = head(after, 8).trim_start_matches(' ');
        let digit_follows = |text: &str| text.starts_with(|c: char| c.is_ascii_digit());
        if c.is_ascii_digit() || c == '.' && digit_follows(after) && !before.ends_with(char::is_alphanumeric) {
            self.numeral();
            return true;
        }
        if let Some((text, end)) = name::derivative(self.plain, start) {
            self.at = end;
            self.push(Kind::Symbol(text.into()), start);
            return true;
        }
        let is_times =
            matches!(c, 'x' | 'X') && self.last_is("nu)}") && (digit_follows(next) || next.starts_with(['(', '√']));
        if name::starts(c) && !is_times {
            self.name();
            return true;
        }
        self.at += c.len_utf8();
        let gap = [(' ', Gap::Space), (WRAP, Gap::Wrap), (EDGE, Gap::Edge), ('\n', Gap::Line)];
        if let Some((_, gap)) = gap.into_iter().find(|gap| gap.0 == c) {
            self.gap = self.gap.max(gap);
            let is_long = self.tokens.len() > SENTENCE && self.last_is("nux") && !next.starts_with(['=', '≈', EDGE]);
            return gap != Gap::Line || !is_long;
        }
        let code = match c {
            // Comparisons and arrows in program code, and rules under headings.
            '=' if after.starts_with(['=', '>']) || before.ends_with(['=', '<', '>', '!']) => return false,
            '-' if after.starts_with('>') || after.starts_with("--") || before.ends_with("--") => return false,
            '=' | '+' | '-' | '/' | '^' | '(' | ')' | '{' | '}' => c as u8,
            '≈' => b'a',
            // `0x10` is no product.
            'x' if before.ends_with('0')
                && !before[..start - 1].ends_with(|c: char| c.is_ascii_digit() || ".,".contains(c)) =>
            {
                b'?'
            }
            '×' | 'x' | 'X' => b'*',
            '±' => b'~',
            'π' => b'p',
            '∞' => b'i',
            '√' => b'r',
            FRACTION => b'F',
            NTH_ROOT => b'R',
            OVER => b'o',
            '|' => self.bar(),
            // A comma that has strayed between a factor and its sign.
            ',' | '、' if self.last_is("nu") && next.starts_with('×') => return true,
            ',' | ';' | '、' => b',',
            // A ratio or, in German, a quotient; but `Step 1: 2` is neither.
            ':' if self.last_is("nu)}") && digit_follows(next) && before.ends_with(' ') == after.starts_with(' ') => {
                b'/'
            }
            '_' => {
                self.at += name::script(self.plain, self.at);
                b'?'
            }
            '.' if after.starts_with("..") => {
                self.at += run(after, |c| c == '.');
                b'?'
            }
            '.' if digit_follows(after) => b'?',
            '!' if self.last_is("n)") && next.starts_with(['=', '/', '×', ')', '}']) => b'?',
            '<' | '>' | '≤' | '≥' | '≠' | '≪' | '≫' | '∴' | '∵' | '∈' | '∝' | '≡' | STOP => {
                return false;
            }
            UNKNOWN | '…' | '%' | '°' | '′' | '~' | '@' | '&' | '\u{2200}'..='\u{23ff}' | '\u{e000}'..='\u{f8ff}' => {
                b'?'
            }
            '\u{fffc}' | '\u{fffd}' | '\u{2070}'..='\u{209f}' | '\u{2150}'..='\u{215f}' | '\u{27e6}'..='\u{27ef}' => {
                b'?'
            }
            _ => return false,
        };
        self.push(Kind::Mark(code), start);
        self.doubt(c == ':');
        if matches!(code, b')' | b'}' | b']' | b'p') {
            self.unit();
        }
        true
    }

    fn bar(&mut self) -> u8 {
        let closes = self.open_bars > 0 && self.tokens.last().is_some_and(Token::ends_operand);
        self.open_bars = if closes { self.open_bars - 1 } else { self.open_bars + 1 };
        if closes { b']' } else { b'[' }
    }

    fn numeral(&mut self) {
        let start = self.at;
        let before = &self.plain.text[..start];
        let in_list = before.strip_suffix(',').is_some_and(|before| before.ends_with(|c: char| c.is_ascii_digit()));
        let (numeral, length) = self.convention.read(self.rest(), in_list, self.plain.style(start).math);
        self.at += length;
        let Some(mut numeral) = numeral else { return self.push(Kind::Mark(b'?'), start) };
        // TeX raises one digit only: `x^23` may mean x² × 3.
        numeral.is_doubtful |= before.ends_with('^') && self.plain.style(start).math && length > 1;
        if let Some((decades, length)) = lost_power(self.rest()).filter(|_| !self.plain.style(start).math) {
            numeral.value.exponent += decades;
            (self.at, numeral.is_doubtful) = (self.at + length, true);
        }
        let spaced = self.rest().strip_prefix(' ').unwrap_or(self.rest());
        if let Some((word, decades)) = SCALES.iter().find(|scale| spaced.starts_with(scale.0)) {
            self.at += self.rest().len() - spaced.len() + word.len();
            (numeral.value.exponent, numeral.is_doubtful) = (numeral.value.exponent + decades, true);
        }
        self.push(Kind::Numeral(numeral), start);
        self.doubt(numeral.is_doubtful);
        // The dots of `0.333…`.
        if numeral.value.exponent < 0 {
            self.at += ["…", "..."].iter().find(|dots| self.rest().starts_with(**dots)).map_or(0, |dots| dots.len());
        }
        // The sign is left out of `121 10^{-5}`.
        let gap = head(self.rest(), 4).chars().take_while(|c| [' ', EDGE].contains(c)).count();
        if gap > 0 && self.rest()[gap..].starts_with("10^") && self.rest()[..gap].matches(EDGE).count() < 2 {
            self.at += gap;
            return self.push(Kind::Mark(b'*'), self.at - gap);
        }
        self.unit();
        self.join_angle(start);
    }

    fn unit(&mut self) {
        // The L of `4π²L` is no litre.
        let ends_with =
            |codes: &str| self.tokens.iter().rev().map(Token::code).take(codes.len()).eq(codes.bytes().rev());
        let follows_pi = ["p", "p^n", "p^{n}"].into_iter().any(ends_with);
        let is_unit = |(measure, ..): &(Measure, _, _)| !(follows_pi && measure.may_be_symbol);
        if let Some((measure, start, end)) = measure::read(self.plain, self.at).filter(is_unit) {
            self.at = end;
            self.push(Kind::Unit(Box::new(measure)), start);
        }
    }

    /// Makes `30° 15′` one number of minutes, and `15′ 20″` one of seconds.
    fn join_angle(&mut self, start: usize) {
        let [.., whole, large, part, small] = &self.tokens[..] else { return };
        let (Kind::Numeral(first), Kind::Unit(large), Kind::Numeral(second), Kind::Unit(unit)) =
            (&whole.kind, &large.kind, &part.kind, &small.kind)
        else {
            return;
        };
        let factor: i128 = match (&*large.text, &*unit.text) {
            ("°", "′") | ("′", "″") => 60,
            ("°", "″") => 3600,
            _ => return,
        };
        let (first, second) = (first.value, second.value);
        if first.exponent != 0 || !(-6..=0).contains(&second.exponent) || first.digits.max(second.digits) > 1 << 40 {
            return;
        }
        let digits = first.digits * factor * 10i128.pow(second.exponent.unsigned_abs()) + second.digits;
        let numeral = Numeral { value: Decimal { digits, ..second }, other: None, is_doubtful: false };
        let span = whole.span.to(self.plain.span(start, self.at));
        let joined = [Token { kind: Kind::Numeral(numeral), span, ..whole.clone() }, small.clone()];
        self.tokens.splice(self.tokens.len() - 4.., joined);
    }

    fn name(&mut self) {
        let start = self.at;
        if self.function() {
            return;
        }
        let name = name::read(self.plain, start);
        self.at = name.end;
        let next = head(self.rest(), 8).trim_start_matches(' ');
        let is_symbol = name.text.len() <= 4 && name.text.starts_with(['u', 'U']) && !U_WORDS.contains(&&*name.text);
        let kind = match name.is_word && !is_symbol {
            true if name.text == "pi" => Kind::Mark(b'p'),
            // Between a number and an operator a word is a unit of the author's own.
            true if self.last_is("n")
                && self.gap <= Gap::Space
                && name.text.len() <= 9
                && self.is_label(&name.text, next) =>
            {
                Kind::Unit(Box::new(Measure::foreign(&name.text)))
            }
            true => Kind::Word(name.text.into()),
            false => Kind::Symbol(name.text.into()),
        };
        self.push(kind, start);
        if let Some(power) = name.power {
            let value = Decimal { digits: power.into(), exponent: 0 };
            self.push(Kind::Mark(b'^'), start);
            self.push(Kind::Numeral(Numeral { value, other: None, is_doubtful: false }), start);
        }
    }

    fn function(&mut self) -> bool {
        let (start, rest) = (self.at, head(self.rest(), 24));
        let letters = if rest.starts_with("根号") { "根号".len() } else { run(rest, is_letter) };
        let Some(mut operation) = Operation::named(&rest[..letters]) else { return false };
        let mut length = letters;
        let bases = [("_{10}", 10), ("_10", 10), ("10(", 10), ("_{2}", 2), ("_2", 2), ("2(", 2)];
        let after = rest[letters..].trim_start_matches(' ');
        if let Some((mark, base)) =
            bases.iter().find(|base| operation == Operation::Log(None) && after.starts_with(base.0))
        {
            operation = Operation::Log(Some(*base));
            length = rest.len() - after.len() + mark.trim_end_matches('(').len();
        }
        self.at += length;
        self.push(if operation == Operation::Root { Kind::Mark(b'r') } else { Kind::Function(operation) }, start);
        true
    }

    /// Whether a word that follows a number, and comes before this text, counts something.
    fn is_label(&self, word: &str, next: &str) -> bool {
        let is_operand = self.tokens.iter().nth_back(1).is_some_and(|token| token.is("+-*/"));
        next.starts_with(['+', '×', '/', '}'])
            || next.starts_with(['=', '≈']) && (word.is_ascii() || word.len() == 3 || is_operand)
    }
}
