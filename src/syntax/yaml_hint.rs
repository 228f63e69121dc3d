//! The traps of YAML itself, explained to someone who does not know YAML.

use granit_parser::{ErrorKind, ScanError};

use crate::base::{Diagnostic, Source, Span, limits};

pub fn explain(source: &Source, error: &ScanError) -> Diagnostic {
    let at = source.text.floor_char_boundary(error.marker().byte_offset().unwrap_or(0));
    let here = Span::new(at, source.text.ceil_char_boundary(at + 1));
    if matches!(error.kind(), ErrorKind::RecursionLimitExceeded) {
        let message = format!("this is nested deeper than the limit of {} levels", limits::NESTING);
        return Diagnostic::error("limit", message).at(here);
    }
    // YAML often notices a fault a line or two after it.
    let line = source.line(here);
    let lines = (line.saturating_sub(2).max(1)..=line).rev();
    lines.into_iter().find_map(|near| trap(source, source.line_span(near))).unwrap_or_else(|| {
        Diagnostic::error("yaml", format!("this is not valid YAML: {}", error.info()))
            .at(here)
            .help("keys of one level start in the same column, and each is followed by a colon and a space")
    })
}

/// The first of the usual mistakes that a line holds.
fn trap(source: &Source, span: Span) -> Option<Diagnostic> {
    let line = source.slice(span);
    let found = |part: &str, message: &str, help: &str| {
        let start = span.start as usize + (part.as_ptr() as usize - line.as_ptr() as usize);
        let first = part.chars().next().map_or(0, char::len_utf8);
        Some(Diagnostic::error("yaml", message).at(Span::new(start, start + first)).help(help))
    };
    let content = line.trim_start();
    if content.is_empty() || content.starts_with('#') {
        return None;
    }
    if content.starts_with("```") {
        return found(
            content,
            "this is the fence of a Markdown code block",
            "remove this line, and the one that closes it",
        );
    }
    if let Some(at) = line[..line.len() - content.len()].find(|c| c != ' ') {
        let what = if line[at..].starts_with('\t') { "a tab" } else { "a full-width or no-break space" };
        return found(&line[at..], &format!("this line is indented with {what}"), "indent with ordinary spaces");
    }
    let item = content.strip_prefix("- ");
    let content = item.unwrap_or(content).split(" #").next().unwrap_or_default().trim();
    let entry = content.split_once(": ").or_else(|| Some((content.strip_suffix(':')?, "")));
    let value = match entry {
        Some((key, value)) if !key.contains('：') => value.trim_start(),
        _ if content.contains('：') && item.is_none() => {
            let colon = &content[content.find('：')?..];
            return found(colon, "this is a full-width colon", "after a key, type `:` and a space");
        }
        _ if item.is_some() => content,
        _ => {
            let colon = &content[content.find(':')?..];
            return found(colon, "a space is missing after this colon", "after a key, type `:` and a space");
        }
    };
    let quote = "put the whole value in quotes: \"…\"";
    let first = value.chars().next()?;
    if "%@`*".contains(first) {
        return found(value, &format!("YAML does not let a value start with `{first}`"), quote);
    }
    if first == '[' && value.contains(']') && !value.ends_with([']', ',']) {
        return found(value, "YAML takes a value that starts with `[` for a list of its own", quote);
    }
    if first == '{' && value.split(',').any(|part| part.contains('(') && (!part.contains(')') || part.contains('['))) {
        let help = "inside `{…}`, put a value that holds a comma or a bracket in quotes, or give each key a line";
        return found(value, "inside `{…}` YAML ends a value at the first comma or square bracket", help);
    }
    if !"\"'{[".contains(first) {
        let colon = value.find(": ").or_else(|| value.strip_suffix(':').map(str::len))?;
        return found(&value[colon..], "a colon inside a value makes YAML look for another key", quote);
    }
    None
}
