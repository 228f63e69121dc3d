//! The traps of YAML itself, explained to someone who does not know YAML.

use granit_parser::{ErrorKind, ScanError};

use crate::base::{Diagnostic, Message, Source, Span, Text, limits};

pub fn explain(source: &Source, error: &ScanError) -> Diagnostic {
    let at = source.text.floor_char_boundary(error.marker().byte_offset().unwrap_or(0));
    let here = Span::new(at, source.text.ceil_char_boundary(at + 1));
    if matches!(error.kind(), ErrorKind::RecursionLimitExceeded) {
        let message = Message::new("nested-too-deep").with("limit", limits::NESTING);
        return Diagnostic::error("limit", message).at(here);
    }
    // YAML often notices a fault a line or two after it.
    let line = source.line(here);
    let lines = (line.saturating_sub(2).max(1)..=line).rev();
    lines.into_iter().find_map(|near| trap(source, source.line_span(near))).unwrap_or_else(|| {
        Diagnostic::error("yaml", Message::new("yaml-invalid").with("detail", detail(error)))
            .at(here)
            .help(Message::new("yaml-invalid-help"))
    })
}

/// The parser's own words, which are English; in Chinese the place and the help stand alone.
fn detail(error: &ScanError) -> Message {
    Message::User(Text { en: Some(format!(": {}", error.info())), zh: Some(String::new()) })
}

/// The first of the usual mistakes that a line holds.
fn trap(source: &Source, span: Span) -> Option<Diagnostic> {
    let line = source.slice(span);
    let found = |part: &str, message: Message, help: Message| {
        let start = span.start as usize + (part.as_ptr() as usize - line.as_ptr() as usize);
        let first = part.chars().next().map_or(0, char::len_utf8);
        Some(Diagnostic::error("yaml", message).at(Span::new(start, start + first)).help(help))
    };
    let content = line.trim_start();
    if content.is_empty() || content.starts_with('#') {
        return None;
    }
    if content.starts_with("```") {
        return found(content, Message::new("yaml-fence"), Message::new("yaml-fence-help"));
    }
    if let Some(at) = line[..line.len() - content.len()].find(|c| c != ' ') {
        let id = if line[at..].starts_with('\t') { "yaml-tab" } else { "yaml-wide-space" };
        return found(&line[at..], Message::new(id), Message::new("yaml-indent-help"));
    }
    let item = content.strip_prefix("- ");
    let content = item.unwrap_or(content).split(" #").next().unwrap_or_default().trim();
    let entry = content.split_once(": ").or_else(|| Some((content.strip_suffix(':')?, "")));
    let value = match entry {
        Some((key, value)) if !key.contains('：') => value.trim_start(),
        _ if content.contains('：') && item.is_none() => {
            let colon = &content[content.find('：')?..];
            return found(colon, Message::new("yaml-wide-colon"), Message::new("yaml-colon-help"));
        }
        _ if item.is_some() => content,
        _ => {
            let colon = &content[content.find(':')?..];
            return found(colon, Message::new("yaml-colon-tight"), Message::new("yaml-colon-help"));
        }
    };
    let quote = Message::new("yaml-quote-help");
    let first = value.chars().next()?;
    if "%@`*".contains(first) {
        return found(value, Message::new("yaml-reserved-start").with("first", first.to_string()), quote);
    }
    if first == '[' && value.contains(']') && !value.ends_with([']', ',']) {
        return found(value, Message::new("yaml-leading-bracket"), quote);
    }
    if first == '{' && value.split(',').any(|part| part.contains('(') && (!part.contains(')') || part.contains('['))) {
        let help = Message::new("yaml-braces-help");
        return found(value, Message::new("yaml-braces"), help);
    }
    if !"\"'{[".contains(first) {
        let colon = value.find(": ").or_else(|| value.strip_suffix(':').map(str::len))?;
        return found(&value[colon..], Message::new("yaml-colon-in-value"), quote);
    }
    None
}
