//! Tests of the binary and the library, as their users meet them.

mod appendices;
mod audit;
mod authoring;
mod bad_input;
mod conformance;
mod procedure;
mod report;
mod report_errata;
mod scan;
mod documents;
mod language;
mod propagation;
mod simulate;
mod support;
