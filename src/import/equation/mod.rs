//! The three kinds of equation in office files, each as LaTeX: Word's own ([`omml`]), the objects of MathType and
//! Equation Editor ([`mtef`]), and EQ fields ([`field`]).

pub mod field;
pub mod mtef;
pub mod omml;

use super::symbols::UNMAPPED;

/// Names that are set upright because they are functions. Other upright letters are units or labels.
const FUNCTIONS: &[&str] = &[
    "sin", "cos", "tan", "cot", "arcsin", "arccos", "arctan", "sinh", "cosh", "tanh", "ln", "lg", "log", "exp", "max",
    "min",
];

/// Whether a part needs brackets to stay together beside a slash or under a power.
fn is_compound(latex: &str) -> bool {
    latex.contains(['+', '-', '−', '/', '×', '⋅', '·'])
}

/// A fraction that is written with a slash.
fn slashed(above: &str, below: &str) -> String {
    let operand = |latex: &str| match is_compound(latex) && latex.contains(|c: char| c.is_ascii_digit()) {
        true => format!("({latex})"),
        false => latex.to_owned(),
    };
    format!("{}/{}", operand(above), operand(below))
}

fn root(degree: &str, radicand: &str) -> String {
    match degree.trim() {
        "" => format!("\\sqrt{{{radicand}}}"),
        degree => format!("\\sqrt[{degree}]{{{radicand}}}"),
    }
}

/// Adds an index (`_`) or a power (`^`), unless it is empty.
fn push_script(latex: &mut String, mark: char, script: &str) {
    if !script.trim().is_empty() {
        latex.extend([&mark.to_string(), "{", script, "}"]);
    }
}

/// A sum, a product or an integral.
fn large_operator(sign: &str, lower: &str, upper: &str, operand: &str) -> String {
    let mut latex = if sign.is_empty() { UNMAPPED.to_string() } else { sign.to_owned() };
    push_script(&mut latex, '_', lower);
    push_script(&mut latex, '^', upper);
    latex + operand
}

/// The cells of a matrix, row by row.
fn matrix(cells: &[String], columns: usize) -> String {
    let rows: Vec<String> = cells.chunks(columns.max(1)).map(|row| row.join("&")).collect();
    format!("\\begin{{matrix}}{}\\end{{matrix}}", rows.join(" \\\\ "))
}
