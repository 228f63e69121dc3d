//! Word's EQ fields as LaTeX: `\f(0.5,\r(3))` is `\frac{0.5}{\sqrt{3}}`.
//!
//! A switch such as `\f` may be followed by options such as `\up6`, and then by its arguments in brackets.

use super::{large_operator, matrix, push_script, root};
use crate::import::Script;
use crate::import::symbols::push_latex;

/// Levels of brackets.
const DEEPEST: usize = 40;

/// A character of a field's code, which may be raised like any text.
pub type Letter = (char, Script);

/// The code after `EQ`. `None` if it is not sound, and Word shows an error.
pub fn latex(code: &[Letter]) -> Option<String> {
    // Where the comma is the decimal sign, a semicolon parts the arguments.
    let has_semicolon = code.windows(2).any(|pair| pair[0].0 != '\\' && pair[1].0 == ';');
    let mut parser = Parser { rest: code, separator: if has_semicolon { ';' } else { ',' } };
    Some(parser.sequence(0, false)?.trim().to_owned())
}

struct Parser<'a> {
    rest: &'a [Letter],
    separator: char,
}

/// An option of a switch, with its number or character: `up` and `6`, or `lc` and `[`.
type Setting = (String, String);

impl Parser<'_> {
    fn peek(&self) -> Option<char> {
        self.rest.first().map(|letter| letter.0)
    }

    fn next(&mut self) -> Option<char> {
        self.rest.split_off_first().map(|letter| letter.0)
    }

    fn take_while(&mut self, is_wanted: impl Fn(char) -> bool) -> String {
        let count = self.rest.iter().take_while(|letter| is_wanted(letter.0)).count();
        (0..count).filter_map(|_| self.next()).collect()
    }

    /// Up to the end of the code, or of an argument.
    fn sequence(&mut self, depth: usize, is_argument: bool) -> Option<String> {
        let (mut latex, mut open) = (String::new(), 0usize);
        while let Some(&(c, script)) = self.rest.first() {
            if is_argument && open == 0 && (c == ')' || c == self.separator) {
                break;
            }
            if script != Script::Baseline && !self.is_syntax(c) {
                self.scripted(script, &mut latex);
                continue;
            }
            self.next();
            open = (open + usize::from(c == '(')).saturating_sub(usize::from(c == ')'));
            match c {
                '\\' => self.escape(depth, &mut latex)?,
                _ => push_latex(&mut latex, c),
            }
        }
        Some(latex)
    }

    fn is_syntax(&self, c: char) -> bool {
        "\\()".contains(c) || c == self.separator
    }

    fn scripted(&mut self, script: Script, latex: &mut String) {
        let mut text = String::new();
        while let Some(&(c, _)) = self.rest.first().filter(|letter| letter.1 == script && !self.is_syntax(letter.0)) {
            push_latex(&mut text, c);
            self.next();
        }
        push_script(latex, if script == Script::Raised { '^' } else { '_' }, &text);
    }

    /// What follows a backslash.
    fn escape(&mut self, depth: usize, latex: &mut String) -> Option<()> {
        match self.next()? {
            // `\* MERGEFORMAT` and `\* "Font:…"` are about looks.
            '*' => {
                self.take_while(|c| c == ' ');
                self.take_while(|c| c != '\\');
            }
            switch if switch.is_ascii_alphabetic() && depth < DEEPEST => {
                let (settings, arguments) = (self.settings(), self.arguments(depth + 1)?);
                write_switch(switch.to_ascii_lowercase(), &settings, &arguments, latex)?;
                // `\s\up6(a)\do6(b)` goes on without naming the switch again.
                if switch.eq_ignore_ascii_case(&'s') && self.is_at_script_option() {
                    let (settings, arguments) = (self.settings(), self.arguments(depth + 1)?);
                    write_switch('s', &settings, &arguments, latex)?;
                }
            }
            c if c.is_ascii_alphabetic() => return None,
            c => push_latex(latex, c),
        }
        Some(())
    }

    fn is_at_script_option(&self) -> bool {
        let start: String = self.rest.iter().take(3).map(|letter| letter.0.to_ascii_lowercase()).collect();
        start == "\\up" || start == "\\do"
    }

    fn settings(&mut self) -> Vec<Setting> {
        let mut settings = Vec::new();
        self.take_while(|c| c == ' ');
        while self.peek() == Some('\\') {
            self.next();
            let name = self.take_while(|c| c.is_ascii_alphabetic()).to_ascii_lowercase();
            self.take_while(|c| c == ' ');
            let takes_character = matches!(&*name, "lc" | "rc" | "bc" | "fc" | "vc") && self.peek() == Some('\\');
            let value = match takes_character {
                true => self.next().and(self.next()).map(String::from).unwrap_or_default(),
                false => self.take_while(|c| c.is_ascii_digit() || c == '-'),
            };
            settings.push((name, value));
            self.take_while(|c| c == ' ');
        }
        settings
    }

    fn arguments(&mut self, depth: usize) -> Option<Vec<String>> {
        self.next().filter(|&c| c == '(')?;
        let mut arguments = Vec::new();
        loop {
            arguments.push(self.sequence(depth, true)?.trim().to_owned());
            if self.next()? == ')' {
                return Some(arguments);
            }
        }
    }
}

fn write_switch(switch: char, settings: &[Setting], arguments: &[String], latex: &mut String) -> Option<()> {
    let setting = |name: &str| settings.iter().find(|setting| setting.0 == name).map(|setting| setting.1.as_str());
    let is_overlined = setting("to").is_some() && settings.len() == 1;
    let written = match (switch, arguments) {
        ('f', [above, below]) => format!("\\frac{{{above}}}{{{below}}}"),
        ('r', [radicand]) => root("", radicand),
        ('r', [degree, radicand]) => root(degree, radicand),
        ('s', [text]) => {
            let is_lowered = setting("do").is_some_and(|points| !points.starts_with('-'))
                || setting("up").is_some_and(|points| points.starts_with('-'));
            push_script(latex, if is_lowered { '_' } else { '^' }, text);
            return Some(());
        }
        ('s', [upper, lower]) => format!("_{{{lower}}}^{{{upper}}}"),
        ('b', [inside]) => bracketed(inside, setting("bc"), setting("lc"), setting("rc")),
        ('i', [lower, upper, operand]) => {
            let named = setting("su").map(|_| "∑").or(setting("pr").map(|_| "∏"));
            large_operator(named.or(setting("fc")).or(setting("vc")).unwrap_or("∫"), lower, upper, operand)
        }
        // A line over what follows a typed √ is the root's own.
        ('x', [inside]) if is_overlined && latex.ends_with('√') => {
            latex.pop();
            root("", inside)
        }
        ('x', [inside]) if is_overlined => format!("\\bar{{{inside}}}"),
        ('x', [inside]) => inside.clone(),
        ('o', [first, second]) => overstruck(first, second).or_else(|| overstruck(second, first))?,
        ('a', _) => match setting("co").and_then(|count| count.parse().ok()).unwrap_or(1) {
            1 => arguments.join(" \\\\ "),
            columns => matrix(arguments, columns),
        },
        ('l', _) => arguments.join(","),
        ('d', _) => " ".to_owned(),
        _ => return None,
    };
    latex.push_str(&written);
    Some(())
}

fn bracketed(inside: &str, both: Option<&str>, left: Option<&str>, right: Option<&str>) -> String {
    let (left, right) = match (both, left, right) {
        (Some("["), ..) => ("[", "]"),
        (Some("{"), ..) => ("{", "}"),
        (Some("<"), ..) => ("⟨", "⟩"),
        (Some("("), ..) | (None, None, None) => ("(", ")"),
        (Some(both), ..) => (both, both),
        // A brace on the left alone gathers equations.
        (None, Some("{"), None) => ("", ""),
        (None, left, right) => (left.unwrap_or_default(), right.unwrap_or_default()),
    };
    let mut latex = String::new();
    left.chars().for_each(|c| push_latex(&mut latex, c));
    latex.push_str(inside);
    right.chars().for_each(|c| push_latex(&mut latex, c));
    latex
}

/// Two things printed over each other: a letter and its bar, or an index and a power.
fn overstruck(base: &str, mark: &str) -> Option<String> {
    let sign = mark.strip_prefix("^{").and_then(|mark| mark.strip_suffix('}')).unwrap_or(mark);
    match () {
        () if !sign.is_empty() && sign.chars().all(|c| "-−–—－¯‾ˉ_".contains(c)) => {
            Some(format!("\\bar{{{base}}}"))
        }
        () if sign == "^" || sign == "ˆ" => Some(format!("\\hat{{{base}}}")),
        () if base.starts_with("_{") && mark.starts_with("^{") => Some(format!("{base}{mark}")),
        () => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(code: &str) -> Option<String> {
        latex(&code.chars().map(|c| (c, Script::Baseline)).collect::<Vec<_>>())
    }

    #[test]
    fn switches_become_latex() {
        for (code, expected) in [
            (r" \f(0.5,\r(3)) ", r"\frac{0.5}{\sqrt{3}}"),
            (r"\F(0,5;\R(;3)) \* MERGEFORMAT", r"\frac{0,5}{\sqrt{3}}"),
            (r"\r(3,(1+7))", r"\sqrt[3]{(1+7)}"),
            (r"\b\bc\[(a\,b)\s\up6(2)", r"[a,b]^{2}"),
            (r"u\s\do4(c)\up4(2)", r"u_{c}^{2}"),
            (r"\i\su(i=1,n,\x\to(x))", r"∑_{i=1}^{n}\bar{x}"),
            (r"\o\ac(x,\s\up5(-))", r"\bar{x}"),
            (r"√\x\to(1+3)", r"\sqrt{1+3}"),
        ] {
            assert_eq!(read(code).as_deref(), Some(expected));
        }
    }

    #[test]
    fn unsound_codes_are_not_guessed_at() {
        for code in [r"\f(1,2", r"\f(1,2,3)", r"\q(1)", r"\o\ac(○,1)", &r"\r(".repeat(10_000)] {
            assert_eq!(read(code), None, "{code}");
        }
    }
}
