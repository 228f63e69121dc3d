//! Reads a budget's language: names, calls and published statements become the inputs and figures of the GUM.

mod build;
pub(super) mod call;
pub(super) mod claims;
mod model;
pub(super) mod scope;
pub(super) mod target;
mod type_a;
mod type_b;
