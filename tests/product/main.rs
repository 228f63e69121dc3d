//! Tests of the binary and the library, as their users meet them.

mod conformance;
mod support;
