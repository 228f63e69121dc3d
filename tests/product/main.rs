//! Tests of the binary and the library, as their users meet them.

mod appendices;
mod audit;
mod authoring;
mod bad_input;
mod cancellation;
mod compatibility;
mod conformance;
mod data;
mod docs;
mod documents;
mod fits;
mod language;
mod library;
mod procedure;
mod propagation;
mod properties;
mod report;
mod report_errata;
mod scan;
mod simulate;
mod sources;
mod standards;
mod support;
mod type_a;
mod units;
