//! Takes the markup off a passage, and leaves what a reader of the page would see, spelled in one way.

use super::commands::usual_spelling;
use super::plain::{EDGE, FRACTION, NTH_ROOT, OVER, Plain, STOP, Style, UNKNOWN, WRAP, enclosed, head, run};
use crate::base::Span;
use crate::import::Dialect;
use crate::quantity::superscript_digit;

/// Bytes that a formula between dollar signs, or a group that is raised to a power, may have.
const REACH: usize = 8000;

/// Braces that are open.
#[derive(Clone, Copy, Default)]
pub(super) struct Group {
    /// What they were opened in.
    outer: Style,
    start: usize,
    /// They hold an argument of a fraction, root, power or index. Other braces show nothing.
    pub is_argument: bool,
    /// They are typed text, and shown.
    is_bracket: bool,
    /// Arguments that a command inside still waits for.
    pub wanted: u8,
    /// Those arguments are a fraction's, which takes one digit at a time.
    is_fraction: bool,
    has_operator: bool,
    is_stacked: bool,
}

pub(super) struct Stripper<'a> {
    /// The document up to the end of the passage.
    pub text: &'a str,
    pub at: usize,
    /// Where the piece of markup that is being read starts.
    pub from: usize,
    pub dialect: Dialect,
    pub plain: Plain,
    pub style: Style,
    /// The style that a command has chosen for the group that follows it.
    pub next_style: Option<Style>,
    pub group: Group,
    outer_groups: Vec<Group>,
    /// The groups that were open when the formula began.
    floor: usize,
    /// The formula is nothing but a subscript or a superscript.
    is_script: bool,
    /// Equations side by side in this row of an alignment.
    pub columns: usize,
    /// Whether `*` and `**` are open.
    pub emphasis: [bool; 2],
    /// Where the last formula of AsciiDoc ends.
    pub stem_end: usize,
}

pub fn strip(text: &str, span: Span, dialect: Dialect) -> Plain {
    let at = span.start as usize;
    let mut stripper = Stripper {
        text: &text[..span.end as usize],
        at,
        from: at,
        dialect,
        plain: Plain::default(),
        style: Style::default(),
        next_style: None,
        group: Group::default(),
        outer_groups: Vec::new(),
        floor: 0,
        is_script: false,
        columns: 0,
        emphasis: [false; 2],
        stem_end: 0,
    };
    stripper.line_start();
    while let Some(c) = stripper.rest().chars().next() {
        stripper.from = stripper.at;
        stripper.at += c.len_utf8();
        stripper.character(c);
    }
    stripper.plain
}

/// The length of a raised citation or footnote mark after its `^`: `{[6]}`, `{[1-3]}`, `{2)}`.
pub(super) fn note_mark(text: &str) -> Option<usize> {
    let inside = enclosed(head(text, 40), '{', '}')?;
    let bare = inside.replace("\\left", "").replace("\\right", "").replace(' ', "");
    let is_numbers = |list: &str| list.chars().all(|c| c.is_ascii_digit() || ",，-–~".contains(c));
    let cited = bare.strip_prefix(['[', '［']).and_then(|rest| rest.strip_suffix([']', '］']));
    let footnote = bare.strip_suffix(')').filter(|mark| mark.len() == 1);
    (cited.is_some_and(is_numbers) || footnote.is_some() || bare == "**").then_some(inside.len() + 2)
}

impl<'a> Stripper<'a> {
    pub fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    pub fn eat(&mut self, start: &str) -> bool {
        let is_there = self.rest().starts_with(start);
        self.at += if is_there { start.len() } else { 0 };
        is_there
    }

    /// Passes over everything up to the end of a mark, or of the passage.
    pub fn skip_past(&mut self, mark: &str) {
        self.at = self.rest().find(mark).map_or(self.text.len(), |at| self.at + at + mark.len());
    }

    /// Writes characters as they are.
    pub fn put(&mut self, text: &str) {
        text.chars().for_each(|c| self.put_char(c));
    }

    pub fn put_char(&mut self, c: char) {
        self.plain.push(c, Span::new(self.from, self.at), self.style);
    }

    /// Writes a character that may be an argument, or take some.
    pub fn show(&mut self, c: char) {
        self.next_style = None;
        // A raised ring is a degree sign, and a raised prime a prime.
        let is_ring = "∘°o".contains(c) && (c != 'o' || self.plain.text.ends_with("^{"));
        if is_ring || c == '′' {
            let braced = self.plain.retract("^{");
            self.group.is_argument &= !braced;
            if braced || self.plain.retract("^") {
                self.group.wanted = 0;
                return self.put_char(if is_ring { '°' } else { c });
            }
        }
        if self.group.wanted > 0 && self.group.is_fraction && c.is_alphanumeric() {
            self.group.wanted -= 1;
            return ['{', c, '}'].into_iter().for_each(|c| self.put_char(c));
        }
        self.group.has_operator |= "+-×/^".contains(c);
        self.group.is_stacked |= c == OVER;
        self.group.is_fraction = c == FRACTION;
        self.group.wanted = match c {
            FRACTION => 2,
            '^' | '_' | '√' | '¯' | 'ˆ' | NTH_ROOT => 1,
            _ => 0,
        };
        self.put_char(c);
    }

    fn character(&mut self, c: char) {
        match c {
            '0'..='9' => self.show(c),
            '\\' => self.command(),
            '$' => self.dollar(),
            '^' if let Some(length) = note_mark(self.rest()) => self.at += length,
            ',' if self.style.math && self.is_spaced_decimal_comma() => {
                self.at += run(self.rest(), |c| c == ' ');
                self.show(',');
            }
            '{' => self.open(),
            '}' => self.close(),
            '\n' => self.line_end(),
            '\u{2028}' => self.put("\n"),
            '%' if self.dialect == Dialect::Tex => {
                // After a digit the author meant per cent, though TeX drops it with the rest of the line.
                if self.text[..self.from].ends_with(|c: char| c.is_ascii_digit()) {
                    self.put("%");
                }
                self.at += run(self.rest(), |c| c != '\n');
            }
            '&' if self.style.math => self.alignment_mark(),
            '~' if self.style.math || self.dialect == Dialect::Tex => self.put(" "),
            '\t' if !self.style.math => self.put_char(EDGE),
            '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{2061}' | '\u{feff}' | '\u{ad}' | '\u{fe0f}' => {}
            ' ' | '\t' if self.style.math => self.space_in_formula(),
            _ if c.is_whitespace() => self.put(" "),
            _ if c.is_control() => self.put_char(UNKNOWN),
            _ if !self.style.math && self.text_markup(c) => {}
            'a'..='z' | 'D' | '"' if self.style.math && self.dialect == Dialect::Markdown && self.bare_word(c) => {}
            _ if !c.is_ascii() && superscript_digit(c).is_some() => {
                self.at = self.from + run(&self.text[self.from..], |c| superscript_digit(c).is_some());
                let digits: String = self.text[self.from..self.at].chars().filter_map(superscript_digit).collect();
                self.put(&format!("^{{{digits}}}"));
            }
            _ => match usual_spelling(c) {
                Ok(c) => self.show(c),
                Err(several) => self.put(several),
            },
        }
    }

    /// TeX shows no spaces in a formula, but they tell `1, 5` from `1,5` and `12 34` from `1234`.
    fn space_in_formula(&mut self) {
        self.at += run(self.rest(), |c| c == ' ');
        let digits = |bytes: &mut dyn Iterator<Item = u8>| bytes.take(2).take_while(u8::is_ascii_digit).count();
        let around = (digits(&mut self.text[..self.from].bytes().rev()), digits(&mut self.rest().bytes()));
        // Character recognition puts a space after every digit.
        let parts_numbers = around.0 > 0 && around.1 > 0 && around != (1, 1);
        if parts_numbers || self.plain.text.ends_with(',') || self.dialect == Dialect::Word {
            self.put(" ");
        }
    }

    /// Whether the comma just read is that of `0 , 4 0` or `1, 7 3`, as character recognition writes 0,40 and 1,73.
    fn is_spaced_decimal_comma(&self) -> bool {
        let is_part = |c: char| c.is_ascii_digit() || c == ' ';
        let before = &self.text[self.text.ceil_char_boundary(self.from.saturating_sub(40))..self.from];
        let (lead, whole) = before.split_at(before.trim_end_matches(is_part).len());
        let after = head(self.rest(), 40);
        let (decimals, rest) = after.split_at(run(after, is_part));
        let singles = |digits: &str| {
            let count = digits.split_whitespace().count();
            (count == digits.bytes().filter(u8::is_ascii_digit).count()).then_some(count).filter(|count| *count > 0)
        };
        let (Some(places), Some(decimal_places)) = (singles(whole), singles(decimals)) else { return false };
        let is_listed = lead.ends_with([',', '.']) || rest.starts_with([',', '.']);
        let is_pair = lead.ends_with(['(', '[']) && rest.starts_with([')', ']']) && decimal_places == 1;
        let is_spaced = places > 1 || decimal_places > 1 || whole.trim() == "0" && after.contains(" ^ {");
        is_spaced && !is_listed && !is_pair
    }

    fn line_end(&mut self) {
        self.emphasis = [false; 2];
        let is_blank = self.rest().trim_start_matches([' ', '\t']).starts_with('\n');
        if self.dialect == Dialect::Word || is_blank && !self.style.math {
            self.outer_groups.clear();
            (self.group, self.style, self.floor) = Default::default();
        }
        self.put_char(if self.style.math { WRAP } else { '\n' });
        self.line_start();
    }

    fn dollar(&mut self) {
        let is_display = (!self.style.math || !self.rest().starts_with("$\\")) && self.eat("$");
        if self.style.math {
            return self.leave_formula();
        }
        // One that is never closed is money.
        let ahead = head(self.rest(), REACH);
        if ahead.find('$').is_some_and(|end| is_display || !ahead[..end].contains("\n\n")) {
            self.enter_formula();
        }
    }

    pub fn enter_formula(&mut self) {
        // In `mL$^{-1}$` and `M $ _{1} $` the formula is a script of what stands before it.
        let start = head(self.rest(), 12).trim_start_matches([' ', '{', '}']);
        let is_degree = ["circ", "°", "{o}"].iter().any(|ring| start.contains(ring));
        let is_script = start.starts_with(['^', '_']) && !is_degree;
        let script = head(self.rest(), 40).get(1..).and_then(|rest| Some(&rest[enclosed(rest, '{', '}')?.len() + 2..]));
        self.is_script = is_script && script.is_some_and(|after| after.starts_with('$'));
        if is_script {
            while self.plain.text.ends_with(' ') && self.rest().starts_with(' ') && self.plain.retract(" ") {}
        } else {
            self.put_char(EDGE);
        }
        (self.style, self.floor, self.columns) = (Style { math: true, ..Style::default() }, self.outer_groups.len(), 0);
    }

    pub fn leave_formula(&mut self) {
        if let Some(&outer) = self.outer_groups.get(self.floor) {
            self.group = outer;
            self.outer_groups.truncate(self.floor);
        }
        (self.style, self.group.wanted) = (Style::default(), 0);
        // The name goes on in `u$_{c}$(V)` and `u(l$_{s}$)`.
        if !(std::mem::take(&mut self.is_script) && self.rest().starts_with(['(', ')'])) {
            self.put_char(EDGE);
        }
    }

    fn alignment_mark(&mut self) {
        let next = head(self.rest(), 40).trim_start();
        self.columns += usize::from(next.starts_with(['=', '≈']) || next.starts_with("\\approx"));
        self.put_char(if next.starts_with('&') && self.columns > 0 { STOP } else { EDGE });
    }

    pub fn open(&mut self) {
        let is_argument = self.group.wanted > 0;
        let is_typed = !self.style.math && self.dialect != Dialect::Tex && !self.rest().starts_with('\\');
        let is_bracket = is_typed && !is_argument && self.next_style.is_none();
        self.group.wanted -= u8::from(is_argument);
        let group =
            Group { outer: self.style, start: self.plain.text.len(), is_argument, is_bracket, ..Group::default() };
        self.outer_groups.push(std::mem::replace(&mut self.group, group));
        self.style = self.next_style.take().unwrap_or(self.style);
        if is_argument || is_bracket {
            self.put(if is_argument { "{" } else { "(" });
        }
    }

    pub fn close(&mut self) {
        let Some(outer) = self.outer_groups.pop() else { return };
        let group = std::mem::replace(&mut self.group, outer);
        // The power in `\mathrm{kg/m}^3` is the metre's, as it is printed.
        let is_unit = || {
            let inside = self.plain.text.get(group.start..).unwrap_or_default();
            self.style.upright && head(inside, 8).trim_start().starts_with(|c: char| c.is_alphabetic() || c == '/')
        };
        let binds = group.is_stacked
            || group.has_operator
                && !is_unit()
                && !self.plain.text.ends_with("×10")
                && head(self.rest(), 8).trim_start().starts_with('^');
        if group.is_argument || group.is_bracket {
            self.put(if group.is_argument { "}" } else { ")" });
        } else if binds
            && (1..REACH / 8).contains(&self.plain.text.len().saturating_sub(group.start))
            && self.plain.text.is_char_boundary(group.start)
        {
            self.plain.insert_brace(group.start);
            self.put("}");
        }
        self.style = group.outer;
    }
}
