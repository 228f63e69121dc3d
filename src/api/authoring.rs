//! Aids for writing a specification.

use schemars::generate::SchemaSettings;
use schemars::transform::RecursiveTransform;

use crate::spec::File;

/// A short commented specification to start from.
pub const STARTER: &str = include_str!("../../examples/starter.yaml");

/// The JSON Schema of a specification, with which an editor completes and checks its keys.
pub fn schema() -> String {
    let settings = SchemaSettings::draft07().with_transform(RecursiveTransform(without_null));
    format!("{:#}\n", settings.into_generator().into_root_schema_for::<File>().as_value())
}

/// A key is either left out or has a value: null is never one.
fn without_null(schema: &mut schemars::Schema) {
    if let Some(types) = schema.get_mut("type").and_then(|types| types.as_array_mut()) {
        types.retain(|kind| kind != "null");
    }
    if let Some(choices) = schema.get_mut("anyOf").and_then(|choices| choices.as_array_mut()) {
        choices.retain(|choice| choice["type"] != "null");
    }
}

/// The components, functions and units of the language, as a Markdown page.
pub fn reference() -> String {
    crate::report::reference::page()
}
