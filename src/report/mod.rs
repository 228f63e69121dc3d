//! Output: plain data for JSON and for the library, the terminal, and files for other programs.

pub mod appendix;
pub mod certificate;
pub mod csv;
pub mod data;
pub mod document;
pub mod errata;
pub mod reference;
pub mod sarif;
pub mod template;
pub mod terminal;
