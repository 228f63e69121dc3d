//! The running text of a Word file: how its runs look, and its fields.
//!
//! A field has a code and a result, as in `{ REF table1 | Table 1 }`. The page shows the result. The fields `EQ` and
//! `SYMBOL` have none, and show what their code describes.

use crate::import::equation::field::{self, Letter};
use crate::import::symbols::{SymbolFont, UNMAPPED, inserted_symbol, shown_in};
use crate::import::{Builder, Doubt, OBJECT, Object, Script};

/// Half-points by which text must be moved up or down to pass for a power or an index.
const SHIFT: i32 = 4;
/// Fields within fields.
const DEEPEST: usize = 64;

/// What matters of a run's formatting.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Look {
    pub script: Script,
    /// Half-points above the line.
    pub shift: i32,
    pub font: Option<SymbolFont>,
    pub is_hidden: bool,
    pub is_struck: bool,
    pub is_struck_twice: bool,
    /// As a tracked change.
    pub is_deleted: bool,
}

impl Look {
    pub fn is_shown(&self) -> bool {
        !(self.is_hidden || self.is_struck || self.is_struck_twice || self.is_deleted)
    }

    /// For a tab or a line break, which is never part of a power.
    pub fn on_line(self) -> Self {
        Self { script: Script::Baseline, shift: 0, ..self }
    }
}

/// What becomes of the text in a field.
enum Field {
    /// It is the code so far.
    Code(Vec<Letter>),
    Shown,
    /// The code has been written in its place.
    Replaced,
    /// A raised part of it points to a note or a source, and is no power.
    Reference,
}

#[derive(Default)]
pub struct Prose {
    pub out: Builder,
    fields: Vec<Field>,
    paragraph_start: usize,
    /// The shift of the last text that was taken to be on the line.
    line_shift: i32,
}

impl Prose {
    pub fn text(&mut self, text: &str, look: Look) {
        if look.is_shown() && !text.is_empty() {
            self.characters(&text.chars().map(|c| shown_in(look.font, c)).collect::<String>(), look);
        }
    }

    /// Characters that do not depend on their font.
    pub fn characters(&mut self, text: &str, look: Look) {
        if !look.is_shown() {
            return;
        }
        if let Some(code) = self.code() {
            return code.extend(text.chars().map(|c| (c, look.script)));
        }
        let is_mark =
            look.script == Script::Raised && self.fields.iter().any(|field| matches!(field, Field::Reference));
        if is_mark || self.is_replaced() {
            return;
        }
        // An unknown glyph before all else is a bullet or a box to tick.
        let text = if self.is_paragraph_empty() { text.trim_start_matches(UNMAPPED) } else { text };
        let (start, shifted) = (self.out.at(), self.shifted_script(text, look));
        self.out.script(text, shifted.unwrap_or(look.script));
        if shifted.is_some() {
            self.out.doubt(self.out.since(start), Doubt::Layout);
        } else if look.script == Script::Baseline {
            self.line_shift = look.shift;
        }
        self.out.doubt_unmapped(start);
    }

    /// Some authors make a power by moving a digit up. Others move whole phrases, to line them up with an equation.
    fn shifted_script(&self, text: &str, look: Look) -> Option<Script> {
        let follows_operand = self.paragraph().ends_with(|c: char| c.is_ascii_alphanumeric() || ")]}".contains(c));
        let is_short = text.chars().count() <= 3 && text.chars().all(|c| c.is_ascii_alphanumeric() || "-−".contains(c));
        let rise = look.shift.saturating_sub(self.line_shift);
        let is_script = look.script == Script::Baseline && look.shift != 0 && follows_operand && is_short;
        match rise {
            SHIFT.. if is_script => Some(Script::Raised),
            _ if is_script && rise <= -SHIFT => Some(Script::Lowered),
            _ => None,
        }
    }

    /// An equation, or `None` for one that cannot be read.
    pub fn equation(&mut self, latex: Option<&str>) {
        match latex {
            _ if self.is_replaced() => {}
            Some(latex) if self.code().is_none() => self.out.equation(latex),
            _ => self.object(Object::Equation),
        }
    }

    pub fn object(&mut self, object: Object) {
        match self.code() {
            Some(code) => code.push((OBJECT, Script::Baseline)),
            None => self.out.object(object),
        }
    }

    fn paragraph(&self) -> &str {
        self.out.written(self.paragraph_start)
    }

    pub fn is_paragraph_empty(&self) -> bool {
        self.paragraph().is_empty()
    }

    pub fn end_paragraph(&mut self) {
        // A field that is never closed must not swallow the rest of the document.
        for index in (0..self.fields.len()).rev() {
            if let Field::Code(code) = std::mem::replace(&mut self.fields[index], Field::Shown) {
                self.write_code(&code);
            }
        }
        self.out.end_paragraph();
        (self.paragraph_start, self.line_shift) = (self.out.at(), 0);
    }

    /// Ends a paragraph that has run on, and gives the place after it.
    pub fn finish_paragraph(&mut self) -> usize {
        if !self.is_paragraph_empty() {
            self.end_paragraph();
        }
        self.out.at()
    }

    pub fn begin_field(&mut self) {
        if self.fields.len() == DEEPEST {
            self.fields.remove(0);
        }
        self.fields.push(Field::Code(Vec::new()));
    }

    /// Whether text goes into the code of a field.
    pub fn is_in_code(&mut self) -> bool {
        self.code().is_some()
    }

    /// The program that the code so far names, if it is such as `EMBED Equation.3`.
    pub fn embedded_program(&mut self) -> Option<String> {
        let code: String = self.code()?.iter().take(80).map(|letter| letter.0).collect();
        code.trim().strip_prefix("EMBED").map(|program| program.trim().to_owned())
    }

    /// Ends the code of the innermost field. Its result follows.
    pub fn separate_field(&mut self) {
        if let Some(Field::Code(code)) = self.fields.pop_if(|field| matches!(field, Field::Code(_))) {
            let field = self.write_code(&code);
            self.fields.push(field);
        }
    }

    pub fn end_field(&mut self) {
        self.separate_field();
        self.fields.pop();
    }

    /// The code that text goes into. The result of a field within a code is part of that code.
    fn code(&mut self) -> Option<&mut Vec<Letter>> {
        self.fields.iter_mut().rev().find_map(|field| if let Field::Code(code) = field { Some(code) } else { None })
    }

    fn is_replaced(&self) -> bool {
        self.fields.iter().any(|field| matches!(field, Field::Replaced))
    }

    /// Writes what a code shows by itself, and tells what becomes of the field's result.
    fn write_code(&mut self, code: &[Letter]) -> Field {
        let code = &code[code.iter().take_while(|letter| letter.0.is_whitespace()).count()..];
        let (name, rest) = code.split_at(code.iter().take_while(|letter| letter.0.is_ascii_alphabetic()).count());
        match &*name.iter().map(|letter| letter.0.to_ascii_uppercase()).collect::<String>() {
            "EQ" => self.equation_field(rest),
            "SYMBOL" => {
                let shown = symbol_field(&rest.iter().map(|letter| letter.0).collect::<String>());
                self.characters(&shown.to_string(), Look { script: name[0].1, ..Look::default() });
            }
            "NOTEREF" | "REF" | "ADDIN" | "CITATION" | "HYPERLINK" => return Field::Reference,
            _ => return Field::Shown,
        }
        Field::Replaced
    }

    fn equation_field(&mut self, code: &[Letter]) {
        // An EQ field within another goes on in the outer one's code.
        if let Some(outer) = self.code() {
            return outer.extend(code);
        }
        match field::latex(code) {
            // A circled number or a phonetic guide, which Word makes with the same switch as a bar over a letter.
            None if code.iter().any(|letter| "○□△◇*".contains(letter.0)) && is_overstrike(code) => {
                self.out.text(" ")
            }
            latex => self.equation(latex.as_deref()),
        }
    }
}

fn is_overstrike(code: &[Letter]) -> bool {
    code.windows(3).any(|letters| [letters[0].0, letters[1].0, letters[2].0] == ['\\', 'o', '\\'])
}

/// The character of `SYMBOL 180 \f "Symbol"`.
fn symbol_field(code: &str) -> char {
    let number = code.split_whitespace().next().unwrap_or_default();
    let number = number.strip_prefix("0x").map_or_else(|| number.parse(), |hex| u32::from_str_radix(hex, 16));
    let font = code.split_once("\\f").and_then(|(_, rest)| SymbolFont::named(rest.trim_start_matches([' ', '"'])));
    number.map_or(UNMAPPED, |number| inserted_symbol(font, number))
}
