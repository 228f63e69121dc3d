//! A record written as YAML.

use super::{Builder, Entry, FORMAT_KEY, fold, trim};
use crate::base::{Diagnostic, Fallible, Message, Source, Span};
use crate::spec::expected;
use crate::syntax::yaml::{self, Node};
use crate::syntax::{Scalar, decimal_comma_error};

pub(super) fn read(source: &Source, builder: &mut Builder) -> Fallible<()> {
    let (root, key) = (yaml::parse(source)?, builder.key);
    builder.comma_bytes = Some(1);
    let start = Span { end: root.span().start, ..root.span() };
    let Node::Map(sections, _) = &root else { return builder.require_version(None, Some(start)) };
    match sections.iter().find(|entry| entry.0.text == key) {
        Some((_, Node::Scalar(version))) => builder.require_version(Some(version), None)?,
        None if key == FORMAT_KEY && sections.iter().any(|(key, _)| key.text == "gumcheck") => {
            let error = Diagnostic::error("version", Message::new("record-is-specification"));
            return Err(error.at(start).help(Message::new("record-is-specification-help")));
        }
        _ => builder.require_version(None, Some(start))?,
    }
    for (name, node) in sections.iter().filter(|entry| entry.0.text != key) {
        if !matches!(fold(&name.text).as_str(), "steps" | "as_found" | "standards") {
            group(builder, name, 1, name.span, node);
            continue;
        }
        for (inner, node) in builder.faults.take(entries(node)).unwrap_or_default() {
            let section = Scalar::verbatim(format!("{}.{}", fold(&name.text), inner.text), inner.span);
            match node {
                Node::List(points, _) if !points.is_empty() => {
                    for (i, point) in points.iter().enumerate() {
                        group(builder, &section, i + 1, point.span(), point);
                    }
                }
                // `reference: PRT-01` names a standard of the laboratory's register.
                Node::Scalar(id) if section.text.starts_with("standards.") => {
                    let entry = Entry::new(Scalar::verbatim("id", inner.span), None, values(node)?, id.span);
                    builder.group(&section, 1, inner.span).entries.push(entry);
                }
                _ => group(builder, &section, 1, inner.span, node),
            }
        }
    }
    Ok(())
}

fn entries(node: &Node) -> Fallible<&[(Scalar, Node)]> {
    match node {
        Node::Map(entries, _) => Ok(entries),
        Node::Empty(_) => Ok(&[]),
        Node::List(items, _) if items.is_empty() => Ok(&[]),
        _ => Err(expected(Message::new("yaml-map"), node)),
    }
}

fn group(builder: &mut Builder, section: &Scalar, point: usize, span: Span, node: &Node) {
    let mut found = Vec::new();
    for (item, node) in builder.faults.take(entries(node)).unwrap_or_default() {
        // In `{t: 25,4}` YAML makes a key of the 4.
        if matches!(node, Node::Empty(_)) && item.text.starts_with(|c: char| c.is_ascii_digit()) {
            builder.faults.push(decimal_comma_error(item.span));
        }
        // `name: {zh: …, en: …}` is the table's `name.zh` and `name.en`.
        let parts = match node {
            Node::Map(parts, _) => parts
                .iter()
                .map(|(part, node)| (Scalar::verbatim(format!("{}.{}", item.text, part.text), part.span), node))
                .collect(),
            _ => vec![(item.clone(), node)],
        };
        for (item, node) in parts {
            let next = item.span;
            found.extend(builder.faults.take(values(node)).map(|values| Entry::new(item, None, values, next)));
        }
    }
    builder.group(section, point, span).entries.extend(found);
}

fn values(node: &Node) -> Fallible<Vec<Scalar>> {
    let one = |node: &Node| match node {
        Node::Scalar(scalar) => Ok(Scalar::verbatim(trim(&scalar.text), scalar.span)),
        Node::Empty(span) => Ok(Scalar::verbatim("", *span)),
        _ => Err(expected(Message::new("yaml-scalar"), node)),
    };
    let Node::List(items, _) = node else { return Ok(vec![one(node)?]) };
    let values = items.iter().map(one).collect::<Fallible<Vec<Scalar>>>()?;
    // In `[25,1, 25,2]` some commas part the items, and the others stand inside numbers.
    let is_tight = |pair: &&[Scalar]| pair[1].span.start == pair[0].span.end + 1;
    let is_whole = |value: &Scalar| value.text.trim_start_matches('-').bytes().all(|byte| byte.is_ascii_digit());
    match values.windows(2).filter(is_tight).find(|pair| pair.iter().all(is_whole)) {
        Some(pair) if !values.windows(2).all(|pair| is_tight(&pair)) => {
            Err(decimal_comma_error(Span { start: pair[0].span.end, end: pair[1].span.start }))
        }
        _ => Ok(values),
    }
}
