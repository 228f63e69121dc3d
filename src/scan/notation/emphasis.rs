//! The markup of Markdown and HTML, outside formulas.

use super::markup::Stripper;
use super::plain::{EDGE, STOP, UNKNOWN, enclosed, head, is_ideograph, run};
use crate::import::Dialect;

const ENTITIES: &[(&str, &str)] = &[
    ("nbsp", " "),
    ("thinsp", " "),
    ("ensp", " "),
    ("emsp", " "),
    ("times", "×"),
    ("middot", "×"),
    ("divide", "/"),
    ("minus", "-"),
    ("plusmn", "±"),
    ("radic", "√"),
    ("asymp", "≈"),
    ("deg", "°"),
    ("micro", "µ"),
    ("mu", "µ"),
    ("pi", "π"),
    ("sup2", "^{2}"),
    ("sup3", "^{3}"),
    ("lt", "<"),
    ("gt", ">"),
];

impl Stripper<'_> {
    /// Passes over the marks of quotations, lists and code fences.
    pub fn line_start(&mut self) {
        if self.dialect != Dialect::Markdown {
            return;
        }
        self.at += run(self.rest(), |c| c == '>' || c == ' ' || c == '\t');
        let rest = self.rest();
        self.from = self.at;
        if rest.starts_with("```") || rest.starts_with("~~~") {
            self.at += run(rest, |c| c != '\n');
            match head(rest, 12).contains("math") || head(rest, 12).contains("tex") && !rest[3..].starts_with("text") {
                true => self.enter_formula(),
                false => self.leave_formula(),
            }
        } else if !self.style.math && ["- ", "* ", "+ "].iter().any(|bullet| rest.starts_with(bullet)) {
            self.at += 1;
            self.put_char(if rest[1..].trim_start_matches([' ', '$']).starts_with(['=', '≈']) {
                EDGE
            } else {
                '、'
            });
        }
    }

    /// Whether the character, which has just been read, starts markup. If so, all of that has been dealt with.
    pub fn text_markup(&mut self, c: char) -> bool {
        if self.asciidoc(c) {
            return true;
        }
        let (before, rest) = (&self.text[..self.from], self.rest());
        match c {
            ':' if rest.starts_with("//") => {
                self.at += run(rest, |c| c.is_ascii_graphic() && c != ')');
                self.put_char(STOP);
            }
            '*' => self.star(),
            '_' if !before.ends_with(|c: char| c.is_alphanumeric() || "})\u{304}\u{305}".contains(c)) => {}
            '_' if !rest.starts_with(|c: char| c.is_alphanumeric() || "{\\(".contains(c)) => {}
            _ if self.dialect != Dialect::Markdown => return false,
            '`' => self.put_char(EDGE),
            '<' => return self.tag(),
            ']' if let Some(address) =
                enclosed(rest, '(', ')').filter(|inside| inside.contains(char::is_alphabetic)) =>
            {
                self.at += address.len() + 2;
                self.put_char(STOP);
            }
            '&' if let Some((name, _)) = head(rest, 10).split_once(';') => {
                self.at += name.len() + 1;
                match ENTITIES.iter().find(|entity| entity.0 == name) {
                    Some(entity) => self.put(entity.1),
                    None => self.put_char(UNKNOWN),
                }
            }
            '~' if let Some((struck, _)) = head(rest, 400).strip_prefix('~').and_then(|rest| rest.split_once("~~")) => {
                self.at += struck.len() + 3;
            }
            // Pandoc's `u~c~` and `10^-3^`.
            '~' | '^' => {
                let length = run(head(rest, 12), |x| x.is_alphanumeric() || c == '^' && "-−".contains(x));
                let is_closed =
                    rest[length..].strip_prefix(c).is_some_and(|after| !after.starts_with(char::is_numeric));
                if length == 0 || !is_closed || !before.ends_with(|c: char| !c.is_whitespace()) {
                    return false;
                }
                self.at += length + 1;
                self.put(&format!("{}{{{}}}", if c == '~' { '_' } else { '^' }, rest[..length].replace('−', "-")));
            }
            _ => return false,
        }
        true
    }

    /// A product, a power as in `2**3`, or emphasis.
    fn star(&mut self) {
        let is_double = self.eat("*");
        let (before, after) = (&self.text[..self.from], self.rest());
        let spaced = (before.ends_with(' '), after.starts_with(' '));
        let last = before.chars().rev().take(4).find(|c| *c != ' ').unwrap_or(' ');
        let next = after.chars().take(4).find(|c| *c != ' ').unwrap_or(' ');
        let between_numbers = (last.is_numeric() || last == ')') && (next.is_ascii_digit() || next == '(');
        let between_operands = (last.is_alphanumeric() || ")]}%°℃$|".contains(last))
            && (next.is_alphanumeric() || "([{√\\-−.$|".contains(next));
        // `所以*u*(x)`
        let starts_symbol = is_ideograph(last) && !is_ideograph(next) && head(after, 12).contains('*');
        let between_operands = between_operands && !starts_symbol;
        let is_open = self.emphasis[usize::from(is_double)];
        let is_operator = match is_double {
            _ if self.dialect != Dialect::Markdown => true,
            true => !is_open && spaced.0 == spaced.1 && last.is_ascii() && between_operands && !next.is_alphabetic(),
            false => {
                between_numbers || spaced == (true, true) || spaced == (false, false) && between_operands && !is_open
            }
        };
        match is_operator {
            true => self.show(if is_double { '^' } else { '×' }),
            false => self.emphasis[usize::from(is_double)] = !is_open,
        }
    }

    fn tag(&mut self) -> bool {
        if self.eat("!--") {
            self.skip_past("-->");
            return true;
        }
        let rest = head(self.rest(), 400);
        let Some(tag) = rest.find(['>', '<']).filter(|&end| rest[end..].starts_with('>')).map(|end| &rest[..end])
        else {
            return false;
        };
        let name = tag.trim_start_matches('/');
        let (name, attributes) = name.split_at(run(name, |c| c.is_ascii_alphanumeric()));
        let is_tag = attributes.trim_matches([' ', '/']).is_empty() || attributes.contains(['"', '\'']);
        if !is_tag || !name.starts_with(char::is_alphabetic) {
            return false;
        }
        self.at += tag.len() + 1;
        match (name, tag.starts_with('/')) {
            ("sup", false) if self.rest().starts_with('[') && head(self.rest(), 40).contains("]</sup>") => {
                self.skip_past("</sup>");
            }
            ("sup", false) => self.put("^{"),
            ("sub", false) => self.put("_{"),
            ("sup" | "sub", true) => self.put("}"),
            ("b" | "i" | "u" | "em" | "strong" | "span" | "font" | "mark" | "code" | "var", _) => {}
            ("br", _) => self.put("\n"),
            ("img", _) => self.put_char(UNKNOWN),
            _ => self.put_char(STOP),
        }
        true
    }
}
