//! The objects of Equation Editor 3 (MTEF 3) and of MathType 4 and later (MTEF 5) as LaTeX.
//!
//! An equation is a line of characters and templates. A template, such as a fraction, has lines as its slots.
//! [`records`] reads the bytes into that tree, and [`latex`] writes it out.

mod codes;
mod latex;
mod records;

use crate::import::binary::{Bytes, Compound};

/// The stream of an embedded object that holds the equation.
pub const STREAM: &str = "Equation Native";

enum Node {
    Line(Vec<Node>),
    Character(Character),
    /// With its slots, and then its own signs, such as brackets.
    Template(Template, Vec<Node>),
    /// Lines above each other.
    Pile(Vec<Node>),
    Matrix {
        columns: usize,
        cells: Vec<Node>,
    },
    /// A dot, prime or bar on a character, by its number in MTEF.
    Embellishment(u8),
}

struct Character {
    shown: char,
    /// It is set as text or as the name of a function.
    is_upright: bool,
    embellishments: Vec<Node>,
}

#[derive(Clone, Copy, PartialEq)]
enum Template {
    /// The brackets that its selector stands for, where it has them.
    Fence(Option<char>, Option<char>),
    /// Brackets that are told by its own signs.
    Interval,
    Root,
    Fraction,
    Slash,
    Scripts,
    Overbar,
    Accent,
    /// A box, an underline or a horizontal brace: the first slot means what it would without.
    Decoration,
    LargeOperator(char),
    Limit,
    Arrow,
    /// Crossed out, long division and the like, which are no arithmetic to check.
    Other,
}

/// Whether objects of this program, such as `Equation.DSMT4`, are equations, readable or not.
pub fn is_equation_program(program: &str) -> bool {
    program.starts_with("Equation") || program.contains("Math")
}

/// An embedded object as a file of its own, as .docx and .xlsx keep it.
pub fn of_object(bytes: &[u8]) -> Option<String> {
    of_stream(&Compound::open(bytes).ok()?.stream(STREAM)?)
}

/// The content of [`STREAM`]: a header with its own length and that of the equation, and the equation.
pub fn of_stream(stream: &[u8]) -> Option<String> {
    let (header, length) = (Bytes(stream).u16()?, Bytes::at(stream, 8).u32()?);
    let rest = stream.get(header.into()..)?;
    rest.get(..length as usize).and_then(of_equation).or_else(|| of_equation(rest))
}

/// The WMF picture of an equation, in whose comments MathType repeats it. It outlives the object.
pub fn of_picture(picture: &[u8]) -> Option<String> {
    const MARK: &[u8] = b"AppsMFCC";
    let start = picture.windows(MARK.len()).position(|window| window == MARK)?;
    // A version, the length of the whole and of this piece, and the name of the maker.
    let mut comment = Bytes::at(picture, start + MARK.len() + 2);
    let (whole, piece) = (comment.u32()?, comment.u32()?);
    let is_whole_equation = comment.terminated()?.starts_with(b"Design Science") && whole == piece;
    of_equation(comment.take(piece as usize).filter(|_| is_whole_equation)?)
}

fn of_equation(bytes: &[u8]) -> Option<String> {
    // Some programs leave out the last END.
    records::read(bytes).or_else(|| records::read(&[bytes, &[0]].concat())).map(|nodes| latex::line(&nodes))
}
