//! How often something is read, and at which points.

use schemars::json_schema;

use crate::base::{Diagnostic, Diagnostics, Message, Span};
use crate::spec::{Many, Point, Read, described, scalar};
use crate::syntax::yaml::Node;

/// How many readings or points there are to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Count {
    pub least: usize,
    pub most: Option<usize>,
}

impl Count {
    /// The most readings in a list, and the most points in a step.
    pub const LIMIT: usize = 1_000;

    pub fn exactly(count: usize) -> Self {
        Self { least: count, most: Some(count) }
    }

    fn parse(text: &str) -> Option<Self> {
        let number = |text: &str| text.trim().parse().ok().filter(|n| (1..=Self::LIMIT).contains(n));
        if let Some(least) = ["at least", "≥", ">="].iter().find_map(|sign| text.strip_prefix(sign)) {
            return Some(Self { least: number(least)?, most: None });
        }
        let (least, most) = text.split_once(" to ").unwrap_or((text, text));
        let (least, most) = (number(least)?, number(most)?);
        (least <= most).then_some(Self { least, most: Some(most) })
    }
}

impl Read for Count {
    fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self> {
        let text = scalar(node, Message::new("wanted-count-of-readings"), faults)?;
        faults.take(Self::parse(&text.text).ok_or_else(|| {
            Diagnostic::error("range", Message::new("procedure-count").with("limit", Self::LIMIT.to_string()))
                .at(text.span)
                .help(Message::new("procedure-count-help"))
        }))
    }
}

described!(Count, |_| json_schema!({"type": ["integer", "string"], "examples": [3, "at least 3", "3 to 6"]}));

#[derive(Clone, Debug)]
pub enum Points {
    /// By the technician.
    Chosen(Count),
    Fixed(Vec<Point>),
}

impl Read for Points {
    fn read(node: &Node, faults: &mut Diagnostics) -> Option<Self> {
        if let Node::Scalar(_) = node {
            return Count::read(node, faults).map(Self::Chosen);
        }
        let points = Many::<Point>::read(node, faults)?.0;
        faults.take(match (1..=Count::LIMIT).contains(&points.len()) {
            true => Ok(Self::Fixed(points)),
            false => Err(Diagnostic::error(
                "range",
                Message::new("procedure-points").with("limit", Count::LIMIT.to_string()),
            )
            .at(Span { end: node.span().start, ..node.span() })),
        })
    }
}

described!(Points, |generator| {
    json_schema!({"anyOf": [generator.subschema_for::<Count>(), generator.subschema_for::<Many<Point>>()]})
});
