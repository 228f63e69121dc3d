//! Tests of the binary and the library, as their users meet them.

mod conformance;
mod procedure;
mod report;
mod report_errata;
mod scan;
mod support;
