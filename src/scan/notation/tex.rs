//! TeX's commands and environments.

use super::commands::{Command, command};
use super::markup::Stripper;
use super::plain::{EDGE, NTH_ROOT, STOP, Style, UNKNOWN, enclosed, head, run};
use crate::quantity::Unit;

/// The environments that are formulas by themselves.
const FORMULAS: &[&str] =
    &["equation", "align", "alignat", "flalign", "gather", "multline", "eqnarray", "displaymath", "math", "dmath"];

impl<'a> Stripper<'a> {
    /// Reads what follows a backslash.
    pub fn command(&mut self) {
        let name = &self.rest()[..run(self.rest(), |c| c.is_ascii_alphabetic())];
        self.at += name.len();
        match name {
            "" => self.control_symbol(),
            "begin" | "end" => self.environment(name == "begin"),
            "sqrt" => self.root(),
            "left" | "right" => _ = self.eat("."),
            "hspace" => {
                self.hide(1);
                self.put_char(EDGE);
            }
            "iffalse" => self.skip_past("\\fi"),
            _ if self.siunitx(name) => {}
            _ => self.named(name),
        }
    }

    /// Passes over an argument, if one follows.
    pub fn argument(&mut self, open: char, close: char) -> Option<&'a str> {
        let spaces = run(head(self.rest(), 8), |c| c == ' ');
        let inside = enclosed(&self.rest()[spaces..], open, close)?;
        self.at += spaces + inside.len() + 2;
        Some(inside)
    }

    fn hide(&mut self, arguments: u8) {
        for _ in 0..arguments {
            self.eat("*");
            self.argument('[', ']');
            self.argument('{', '}');
        }
    }

    fn named(&mut self, name: &str) {
        match command(name) {
            Some(Command::Shows(c)) => {
                self.show(c);
                self.at += if c == 'µ' { run(self.rest(), |c| c == ' ') } else { 0 };
            }
            Some(Command::Word) => self.upright(&format!(" {name} ")),
            Some(Command::Hides(arguments)) => {
                self.hide(arguments);
                self.next_style = Some(self.style);
            }
            Some(Command::Stops(arguments)) => {
                self.hide(arguments);
                self.put_char(STOP);
            }
            Some(Command::Text) => {
                self.next_style = Some(Style { math: false, upright: self.style.math, is_name: false })
            }
            Some(Command::Upright) => self.next_style = Some(Style { upright: true, ..self.style }),
            Some(Command::Roman) => self.style.upright = true,
            Some(Command::Name) => self.next_style = Some(Style { is_name: true, ..self.style }),
            Some(Command::Wraps) => self.next_style = Some(self.style),
            // An author's own `\mm`.
            None if name.len() > 1 && Unit::parse(name).is_ok() => self.upright(name),
            None => {
                let follows_operand = self.plain.text.ends_with(|c: char| c.is_ascii_digit() || "=+-×/".contains(c));
                self.show(if self.style.math || follows_operand { UNKNOWN } else { STOP });
            }
        }
    }

    pub fn upright(&mut self, word: &str) {
        let outer = std::mem::replace(&mut self.style.upright, true);
        let is_index = self.plain.text.ends_with('_');
        self.put(&if is_index { format!("{{{}}}", word.trim()) } else { word.to_owned() });
        (self.style.upright, self.group.wanted) = (outer, 0);
    }

    fn control_symbol(&mut self) {
        let Some(c) = self.rest().chars().next().filter(|c| *c != '\n') else { return };
        self.at += c.len_utf8();
        match c {
            '\\' if self.rest().starts_with('%') && self.dialect != super::Dialect::Tex => {}
            '\\' => {
                if self.rest().starts_with('[') && head(self.rest(), 10).contains(['p', 'm', 'x']) {
                    self.argument('[', ']');
                }
                // With equations side by side, the next row does not go on from the end of this one.
                let columns = std::mem::take(&mut self.columns);
                self.put_char(if columns > 1 { STOP } else { '\n' });
            }
            '(' | '[' if !self.style.math => self.enter_formula(),
            ')' | ']' if self.style.math => self.leave_formula(),
            ',' | ';' | ':' | ' ' => self.put(" "),
            '!' | '$' | '/' => {}
            '{' => self.show('('),
            '}' => self.show(')'),
            '*' => self.show('×'),
            '%' | '_' | '^' | '|' | '-' | '+' | '=' | '.' | '~' | '<' | '>' | '#' => self.show(c),
            _ => self.show(UNKNOWN),
        }
    }

    fn root(&mut self) {
        let Some(index) = self.argument('[', ']').map(str::trim).filter(|index| !index.is_empty()) else {
            return self.show('√');
        };
        self.show(NTH_ROOT);
        self.put(&format!("{{{index}}}"));
    }

    fn environment(&mut self, begins: bool) {
        // Character recognition spells it `{ a r r a y }`.
        let name = self.argument('{', '}').unwrap_or_default().replace(' ', "");
        let name = name.trim_end_matches('*');
        if begins && matches!(name, "array" | "alignat" | "alignedat" | "tabular") {
            self.hide(1);
        }
        match name {
            "comment" | "tikzpicture" if begins => self.skip_past(&format!("\\end{{{name}}}")),
            "document" if !begins && self.dialect == super::Dialect::Tex => self.at = self.text.len(),
            _ if FORMULAS.contains(&name) && begins => self.enter_formula(),
            _ if FORMULAS.contains(&name) => self.leave_formula(),
            _ if name.ends_with("matrix") => self.put_char(UNKNOWN),
            "aligned" | "alignedat" | "split" | "gathered" | "array" => self.put_char(EDGE),
            _ => self.put_char(STOP),
        }
    }
}
