//! Word files, new ([`docx`]) and binary ([`doc`]), as text: one line for each paragraph, so that a line's number is
//! the paragraph's.
//!
//! Both readers hand their runs of text to [`prose`], which knows fields and raised type.

pub mod doc;
pub mod docx;
mod grid;
mod numbering;
mod prose;
