//! Measurement-uncertainty budgets by the GUM (JCGM 100): evaluate them, and check the figures that a document prints.
//!
//! A specification is read into one expression graph that holds every figure of its budgets. Evaluating walks the
//! graph; a sensitivity is a symbolic derivative of it; the audit walks it again with printed figures as ranges.
//!
//! ```
//! use gumcheck::{Cause, Specification, Verdict};
//!
//! let specification = Specification::parse("gauge.yaml", r#"
//! gumcheck: 1
//! budgets:
//!   length:
//!     model: e [mm] = l - 10 mm
//!     inputs:
//!       l:
//!         value: 10.02 mm
//!         components:
//!           scale: rectangular(0.05 mm)
//!     published:
//!       "4.2": u(l) = 0.29 mm
//! "#)?;
//!
//! let evaluation = specification.evaluate();
//! assert_eq!(evaluation.budgets[0].results[0].reported.expanded, "0.058");
//!
//! let figure = &specification.audit().figures[0];
//! assert_eq!((figure.verdict, figure.cause), (Verdict::Error, Some(Cause::DecimalShift)));
//! # Ok::<(), gumcheck::Error>(())
//! ```
//!
//! The library neither prints nor opens files. Its data types serialise to the JSON of the command line.

#![warn(missing_docs)]
// Without the command line, what only it calls is left over.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

mod api;
mod audit;
mod base;
#[cfg(feature = "cli")]
mod cli;
mod draft;
mod expr;
mod gum;
mod import;
mod monte_carlo;
mod procedure;
mod quantity;
mod report;
mod scan;
mod spec;
mod syntax;
mod terminal;
mod typeset;

pub use api::data::scan::{Basis, Location, Scan, ScannedFigure, Skipped};
pub use api::data::{
    Audit, Budget, Component, Conclusion, Correlation, Evaluation, Figure, Histogram, Input, Measurand, MonteCarlo,
    Place, Problem, Reported, Unchecked, VarianceTerm,
};
pub use api::{
    Appendix, AppendixOptions, Calibration, Cause, Document, Draft, Error, Findings, Format, Laboratory, Lang, Layout,
    Options, Record, RecordFormat, Remark, STARTER, Sampling, Specification, Verdict, errata, reference, schema,
};
/// The `gumcheck` binary's entry point. It is not part of the library's interface.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::main as __main;
