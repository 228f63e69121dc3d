//! Reads YAML nodes into types, going on after a fault so that one run shows several.
//!
//! [`record!`] and [`keywords!`] derive both the reader and the JSON Schema from one declaration.

use std::borrow::Cow;
use std::ops::Deref;
use std::sync::Arc;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use crate::base::{Diagnostic, Diagnostics, Message, Span, Text};
use crate::quantity::Unit;
use crate::syntax::yaml::Node;
use crate::syntax::{self, Equation, Expr, Kind, Mention, Scalar, Statement};

pub trait Read: Sized {
    /// `None` only after an error has been pushed.
    fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self>;

    /// What a key that is left out means; `None` if the key is required.
    fn absent() -> Option<Self> {
        None
    }
}

/// The error for a node of the wrong shape.
pub fn expected(wanted: impl Into<Message>, node: &Node) -> Diagnostic {
    let wanted = wanted.into();
    let wants_keys = wanted == Message::new("yaml-map");
    let error = Diagnostic::error(
        "shape",
        Message::new("shape-unexpected").with("wanted", wanted).with("found", node.description()),
    )
    .at(node.span());
    match node {
        Node::Scalar(scalar) if scalar.text.contains('：') => error.help(Message::new("wide-colon-help")),
        Node::Scalar(scalar) if scalar.text.contains(':') => error.help(Message::new("tight-colon-help")),
        Node::Map(..) if !wants_keys => error.help(Message::new("shape-map-help")),
        Node::List(..) if !wants_keys => error.help(Message::new("shape-list-help")),
        Node::List(..) => error.help(Message::new("shape-dash-help")),
        Node::Empty(_) => error.help(Message::new("shape-empty-help")),
        _ => error,
    }
}

/// The node's text, which should be `wanted`.
pub fn scalar<'a>(node: &'a Node, wanted: impl Into<Message>, faults: &mut Diagnostics) -> Option<&'a Scalar> {
    match node {
        Node::Scalar(scalar) => Some(scalar),
        _ => faults.take(Err(expected(wanted, node))),
    }
}

/// The entries of a map. Inside `{…}` YAML cuts a value at a comma and makes a key of the rest; that is said here.
fn entries<'a>(node: &'a Node, faults: &mut Diagnostics) -> Option<&'a [(Scalar, Node)]> {
    let Node::Map(entries, _) = node else { return faults.take(Err(expected(Message::new("yaml-map"), node))) };
    for ((_, before), (key, after)) in entries.iter().zip(entries.iter().skip(1)) {
        let (Node::Scalar(cut), Node::Empty(_)) = (before, after) else { continue };
        let comma = Span { start: cut.span.end, end: cut.span.end + 1 };
        let digit = |c: char| c.is_ascii_digit();
        if key.span.start == comma.end && cut.text.ends_with(digit) && key.text.starts_with(digit) {
            return faults.take(Err(syntax::decimal_comma_error(comma)));
        } else if key.span.start <= comma.end + 1 && key.text.contains([' ', ')']) {
            let error = Diagnostic::error("yaml", Message::new("comma-in-braces")).at(comma);
            return faults.take(Err(error.help(Message::new("comma-in-braces-help"))));
        }
    }
    Some(entries)
}

/// A map with a fixed set of keys.
pub struct Fields<'a> {
    entries: &'a [(Scalar, Node)],
    span: Span,
    misspelt: bool,
}

impl<'a> Fields<'a> {
    pub fn of(node: &'a Node, keys: &[&str], faults: &mut Diagnostics) -> Option<Self> {
        let entries = entries(node, faults)?;
        let keys = keys.iter().map(|key| key.strip_prefix("r#").unwrap_or(key));
        let mut misspelt = false;
        for (key, _) in entries.iter().filter(|(key, _)| keys.clone().all(|known| known != key.text)) {
            let error =
                Diagnostic::error("unknown_key", Message::new("key-unknown").with("key", &key.text)).at(key.span);
            faults.push(match key.text.contains('：') {
                true => error.help(Message::new("wide-colon-help")),
                false => error.suggest(&key.text, keys.clone()),
            });
            misspelt = true;
        }
        Some(Self { entries, span: node.span(), misspelt })
    }

    pub fn get<T: Read>(&self, key: &str, faults: &mut Diagnostics) -> Option<T> {
        let key = key.strip_prefix("r#").unwrap_or(key);
        if let Some((_, node)) = self.entries.iter().find(|entry| entry.0.text == key) {
            return T::read(node, faults);
        }
        let absent = T::absent();
        if absent.is_none() && !self.misspelt {
            let error = Diagnostic::error("missing_key", Message::new("key-missing").with("key", key));
            faults.push(
                error
                    .label(self.span, Message::new("key-missing-label"))
                    .help(Message::new("key-missing-help").with("key", key)),
            );
        }
        absent
    }
}

/// Declares a struct that is read from a map. Its doc comments become the descriptions in the schema.
/// `Option` fields may be left out, and so may fields marked `#[schemars(default)]` whose type has [`Read::absent`].
macro_rules! record {
    ($(#[$meta:meta])* pub struct $name:ident { $($(#[$field_meta:meta])* pub $field:ident: $type:ty,)* }) => {
        #[derive(Clone, Debug, schemars::JsonSchema)]
        #[schemars(deny_unknown_fields)]
        $(#[$meta])*
        pub struct $name {
            $($(#[$field_meta])* pub $field: $type,)*
        }

        impl $crate::spec::Read for $name {
            fn read(node: &$crate::syntax::yaml::Node, faults: &mut $crate::base::Diagnostics) -> Option<Self> {
                let fields = $crate::spec::Fields::of(node, &[$(stringify!($field)),*], faults)?;
                $(let $field = fields.get(stringify!($field), faults);)*
                Some(Self { $($field: $field?),* })
            }
        }
    };
}
pub(crate) use record;

/// Declares an enum that is read from one of a few words.
macro_rules! keywords {
    ($(#[$meta:meta])* pub enum $name:ident { $($(#[$variant_meta:meta])* $variant:ident = $word:literal,)* }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, schemars::JsonSchema)]
        $(#[$meta])*
        pub enum $name {
            $($(#[$variant_meta])* #[schemars(rename = $word)] $variant,)*
        }

        impl $crate::spec::Read for $name {
            fn read(node: &$crate::syntax::yaml::Node, faults: &mut $crate::base::Diagnostics) -> Option<Self> {
                let word = $crate::spec::scalar(node, $crate::base::Message::new("wanted-word"), faults)?;
                faults.take(match word.text.as_str() {
                    $($word => Ok(Self::$variant),)*
                    other => Err($crate::base::Diagnostic::error("unknown_word", $crate::base::Message::new("word-unknown").with("word", other))
                        .at(word.span)
                        .suggest(other, [$($word),*])),
                })
            }
        }
    };
}
pub(crate) use keywords;

/// Gives a type with a reader of its own its schema: `described!(Type, |generator| json_schema!(…))`.
macro_rules! described {
    ($type:ty, $schema:expr) => {
        impl schemars::JsonSchema for $type {
            fn inline_schema() -> bool {
                true
            }

            fn schema_name() -> std::borrow::Cow<'static, str> {
                stringify!($type).into()
            }

            fn json_schema(generator: &mut schemars::SchemaGenerator) -> schemars::Schema {
                let schema: fn(&mut schemars::SchemaGenerator) -> schemars::Schema = $schema;
                schema(generator)
            }
        }
    };
}
pub(crate) use described;

/// Types that are parsed from one scalar. Other YAML readers may take that scalar for a number.
macro_rules! parsed {
    ($($type:ty: $wanted:literal, $parse:expr;)*) => {$(
        impl Read for $type {
            fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self> {
                let scalar = scalar(node, Message::new($wanted), faults)?;
                faults.take($parse(scalar))
            }
        }

        described!($type, |_| json_schema!({"type": ["string", "number"]}));
    )*};
}

parsed! {
    Scalar: "wanted-text", |scalar: &Scalar| Ok(scalar.clone());
    Statement: "wanted-statement", syntax::statement;
    Mention: "wanted-statement", syntax::mention;
    Unit: "wanted-unit", syntax::unit;
}

impl Read for Equation {
    fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self> {
        let scalar = scalar(node, Message::new("wanted-equation"), faults)?;
        let equation = faults.take(syntax::equation(scalar))?;
        syntax::lookalikes(scalar, &equation.value).into_iter().for_each(|warning| faults.push(warning));
        Some(equation)
    }
}

described!(Equation, |_| json_schema!({"type": "string"}));

impl Read for Expr {
    fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self> {
        // Without a unit after it, `[1.2, 1.3]` is a list to YAML as well.
        if let Node::List(items, start) = node {
            let items = all(items, faults, Self::read)?;
            let span = items.last().map_or(*start, |last| start.to(last.span));
            return Some(Self { kind: Kind::List(items, Unit::ONE), span });
        }
        let scalar = scalar(node, Message::new("wanted-expression"), faults)?;
        let expr = faults.take(syntax::expression(scalar))?;
        syntax::lookalikes(scalar, &expr).into_iter().for_each(|warning| faults.push(warning));
        Some(expr)
    }
}

described!(Expr, |_| json_schema!({"type": ["string", "number", "array"], "items": {"type": ["string", "number"]}}));

impl Read for Text {
    fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self> {
        if !matches!(node, Node::Map(entries, _) if !entries.is_empty()) {
            let text = scalar(node, Message::new("wanted-text"), faults)?;
            return Some(Self { en: Some(text.text.trim_end().to_owned()), zh: None });
        }
        let fields = Fields::of(node, &["zh", "en"], faults)?;
        let mut text = |key| Some(fields.get::<Option<Scalar>>(key, faults)?.map(|s| s.text.trim_end().to_owned()));
        Some(Self { en: text("en")?, zh: text("zh")? })
    }
}

described!(Text, |_| json_schema!({"anyOf": [
    {"type": ["string", "number"]},
    {
        "type": "object",
        "properties": {"zh": {"type": ["string", "number"]}, "en": {"type": ["string", "number"]}},
        "additionalProperties": false,
    },
]}));

impl Read for bool {
    fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self> {
        let word = scalar(node, Message::new("wanted-true-or-false"), faults)?;
        faults.take(word.text.parse().map_err(|_| expected(Message::new("wanted-true-or-false"), node)))
    }
}

impl<T: Read> Read for Option<T> {
    fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self> {
        T::read(node, faults).map(Some)
    }

    fn absent() -> Option<Self> {
        Some(None)
    }
}

impl<T: Read> Read for Arc<T> {
    fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self> {
        T::read(node, faults).map(Arc::new)
    }
}

/// Reads every item, also after one has failed.
fn all<I, T>(
    items: &[I],
    faults: &mut Diagnostics,
    read: impl Fn(&I, &mut Diagnostics) -> Option<T>,
) -> Option<Vec<T>> {
    let mut values = Vec::with_capacity(items.len());
    for item in items {
        if faults.is_full() {
            return None;
        }
        values.extend(read(item, faults));
    }
    (values.len() == items.len()).then_some(values)
}

/// Names with their values, in the order of the file.
#[derive(Clone, Debug)]
pub struct Entries<T>(pub Vec<(Scalar, T)>);

/// A list, or one item standing for a list of one.
#[derive(Clone, Debug)]
pub struct Many<T>(pub Vec<T>);

impl<T: Read> Read for Entries<T> {
    fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self> {
        let entries = entries(node, faults)?;
        all(entries, faults, |(key, value), faults| Some((key.clone(), T::read(value, faults)?))).map(Self)
    }

    fn absent() -> Option<Self> {
        Some(Self::default())
    }
}

impl<T: Read> Read for Many<T> {
    fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self> {
        match node {
            Node::List(items, _) => all(items, faults, T::read).map(Self),
            _ => Some(Self(vec![T::read(node, faults)?])),
        }
    }

    fn absent() -> Option<Self> {
        Some(Self::default())
    }
}

impl<T> Entries<T> {
    pub fn get(&self, name: &str) -> Option<&T> {
        self.0.iter().find(|entry| entry.0.text == name).map(|entry| &entry.1)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|entry| entry.0.text.as_str())
    }
}

/// What [`Entries`] and [`Many`] have in common.
macro_rules! collection {
    ($name:ident of $item:ty, $schema:expr) => {
        impl<T> Default for $name<T> {
            fn default() -> Self {
                Self(Vec::new())
            }
        }

        impl<T> Deref for $name<T> {
            type Target = [$item];

            fn deref(&self) -> &[$item] {
                &self.0
            }
        }

        impl<T: JsonSchema> JsonSchema for $name<T> {
            fn inline_schema() -> bool {
                true
            }

            fn schema_name() -> Cow<'static, str> {
                format!("{}_of_{}", stringify!($name), T::schema_name()).into()
            }

            fn json_schema(generator: &mut SchemaGenerator) -> Schema {
                $schema(generator.subschema_for::<T>())
            }
        }
    };
}

collection!(Entries of (Scalar, T), |item| json_schema!({"type": "object", "additionalProperties": item}));
collection!(Many of T, |item| json_schema!({"anyOf": [{"type": "array", "items": item}, item]}));
