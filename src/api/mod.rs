//! The only door to the engine. Every job goes from bytes to data or bytes.
//!
//! What is `pub` here is the library's interface, and stays as it is in every later release. What is `pub(crate)`
//! serves the command line alone.

mod appendix;
mod authoring;
mod calibration;
pub mod data;
mod document;
mod draft;
mod errata;
mod error;
mod simulation;
mod specification;

#[cfg(feature = "cli")]
pub mod command_line;
#[cfg(feature = "cli")]
mod csv;
#[cfg(feature = "cli")]
mod sarif;

pub use appendix::{Appendix, AppendixOptions, Format};
pub use authoring::{STARTER, reference, schema};
pub(crate) use calibration::Numbers;
pub use calibration::{Calibration, Laboratory, Layout, Record, RecordFormat};
pub use document::Document;
pub use draft::Draft;
pub use errata::{Findings, errata};
pub use error::Error;
pub use simulation::Sampling;
pub use specification::{Options, Specification};

pub use crate::audit::{Cause, Remark, Verdict};
pub use crate::base::Lang;
