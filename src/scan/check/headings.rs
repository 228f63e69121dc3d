//! The headings of a document, and by them its evaluations: a specification has one for each thing that it calibrates.

use super::words::{has_any, squeezed, starts_with_any};
use crate::base::Span;
use crate::import::Document;
use crate::scan::notation::Reader;
use crate::scan::outline::Heading;

/// Bytes in the line of a heading.
const LONGEST: usize = 300;

const APPENDIX: &str = "附录|appendix|annex|anhang";
const MODEL: &str = "测量模型|数学模型|measurementmodel|mathematicalmodel|modelequation|modellgleichung";
const CONCLUSION: &str = "合成|扩展|报告|各校准点|combined|expanded|result|kombiniert|erweitert|ergebnis";

pub fn find(document: &Document, reader: &Reader) -> Vec<Heading> {
    let mut tables = document.tables.iter().peekable();
    let mut headings = Vec::new();
    let mut at = 0;
    for line in document.source.text.split('\n') {
        let span = Span::new(at, at + line.len());
        at += line.len() + 1;
        while tables.next_if(|table| table.span.end <= span.start).is_some() {}
        if line.len() < LONGEST && tables.peek().is_none_or(|table| table.span.start >= span.end) {
            headings.extend(heading(line, document.places.automatic_number(span), span, reader));
        }
    }
    headings
}

fn heading(line: &str, automatic: Option<&str>, span: Span, reader: &Reader) -> Option<Heading> {
    let own = line.trim_start_matches(['#', '*', ' ', '\t']);
    let is_marked = line.starts_with('#') || line.starts_with('\\') && line.contains("section{");
    let automatic = automatic.map(|label| &label[..clause_number(label)]).filter(|number| !number.is_empty());
    let (number, rest) = automatic.map_or_else(|| own.split_at(clause_number(own)), |number| (number, own));
    let rest = rest.trim_start_matches(['.', '、', ' ', '\t', '\u{3000}']);
    let is_appendix = own.len() < 120 && starts_with_any(&squeezed(own), APPENDIX) && !own.contains(['。', ',', '，']);
    // `0.25 mm` starts a line too.
    let is_title = rest.starts_with(|c: char| c.is_uppercase() || c > '\u{3000}' || c == '$') && rest.len() > 3;
    let is_numbered =
        !number.is_empty() && is_title && (number.contains('.') || rest.len() < 80 && !rest.contains('='));
    (is_marked || is_appendix || is_numbered).then(|| {
        let title = reader.label(Span { start: span.end - rest.len() as u32, ..span }).text;
        Heading { span, number: number.to_owned(), title }
    })
}

/// The length of the `C.3.1`, `4.2` or `二` at the start.
fn clause_number(text: &str) -> usize {
    if let Some(rest) = text.strip_prefix(|c| "一二三四五六七八九十".contains(c)) {
        return if rest.starts_with(['、', '.']) { text.len() - rest.len() } else { 0 };
    }
    let lettered = text.strip_prefix(|c: char| c.is_ascii_uppercase()).and_then(|rest| rest.strip_prefix('.'));
    let digits = lettered.unwrap_or(text);
    let number =
        digits[..digits.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(digits.len())].trim_end_matches('.');
    let is_clause = number.split('.').all(|part| (1..=2).contains(&part.len())) && !number.starts_with('0');
    if is_clause { text.len() - digits.len() + number.len() } else { 0 }
}

/// One starts at each appendix, and where a model follows the conclusion of another model.
pub fn evaluations(headings: &[Heading], length: usize) -> Vec<Span> {
    let mut starts = vec![0];
    let mut has_model = false;
    // The heading after the last one that concludes an evaluation.
    let mut after_conclusion = None;
    for (at, heading) in headings.iter().enumerate() {
        let title = squeezed(&heading.title);
        if heading.number.is_empty() && starts_with_any(&title, APPENDIX) {
            starts.push(heading.span.start);
            (has_model, after_conclusion) = (false, None);
        } else if has_any(&title, MODEL) {
            starts.extend(after_conclusion.take());
            has_model = true;
        } else if has_model && has_any(&title, CONCLUSION) && !title.contains("测量结果的不确定度评定") {
            after_conclusion = headings.get(at + 1).map(|next| next.span.start);
        }
    }
    starts.push(length as u32);
    starts.dedup();
    starts.windows(2).map(|pair| Span { start: pair[0], end: pair[1] }).collect()
}
