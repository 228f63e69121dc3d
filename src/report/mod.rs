//! What is written for people: the appendix, errata, certificates and blank records.

pub mod appendix;
pub mod certificate;
pub mod csv;
pub mod errata;
pub mod reference;
pub mod template;
