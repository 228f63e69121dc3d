//! Tables without vertical rules, such as the three-line tables of Chinese standards.

use std::ops::Range;

use hayro_font::kurbo::Rect;

use super::figures::{self, has_two_figures, is_figure};
use super::rows;
use super::{Block, Line, Phrase, Table};

/// The most white between two rows, in ems.
const ROW_GAP: f64 = 2.2;

/// The stretches of the page's width that a table's columns take, from the left.
struct Columns(Vec<Range<f64>>);

pub fn blocks(lines: Vec<Line>, rules: &[Rect]) -> Vec<Block> {
    let mut tables: Vec<(Range<usize>, Table)> = Vec::new();
    let mut at = 0;
    while at < lines.len() {
        let floor = tables.last().map_or(0, |table| table.0.end);
        let range = extent(&lines, at, floor, rules);
        at = range.end.max(at + 1);
        tables.extend(table(&lines[range.clone()], rules).map(|table| (range, table)));
    }
    let is_free = |at: &usize| !tables.iter().any(|table| table.0.contains(at));
    let free = lines.into_iter().enumerate().filter(|(at, _)| is_free(at)).map(|(_, line)| Block::Line(line));
    let free: Vec<Block> = free.collect();
    free.into_iter().chain(tables.into_iter().map(|table| Block::Table(table.1))).collect()
}

/// Whether a line may be a row with several cells. A numbered heading or a sentence with a wide space is not.
fn has_cells(line: &Line) -> bool {
    let is_sentence = |phrase: &Phrase| phrase.frame.width() > 24.0 * line.size;
    line.phrases.len() > 2 || line.phrases.len() == 2 && !line.phrases.iter().any(is_sentence)
}

/// The rule between two lines that runs under all of the first.
fn rule_between(above: &Line, below: &Line, rules: &[Rect]) -> Option<Rect> {
    let is_between = |rule: &&Rect| above.baseline < rule.y0 && rule.y0 < below.baseline;
    let spans = |rule: &&Rect| [above, below].iter().any(|line| line.phrases.len() > 1 && covers(**rule, line));
    rules.iter().filter(is_between).find(spans).copied()
}

fn covers(rule: Rect, line: &Line) -> bool {
    rule.x0 < line.frame.x0 + line.size && line.frame.x1 - line.size < rule.x1
}

/// The lines from `floor` on that may be one table with the line at `start`.
fn extent(lines: &[Line], start: usize, floor: usize, rules: &[Rect]) -> Range<usize> {
    if !has_cells(&lines[start]) {
        return start..start;
    }
    let is_near = |at: usize, ems: f64| lines[at].frame.y0 - lines[at - 1].frame.y1 < ems * lines[at].size;
    let mut columns = Columns::of(&lines[start..=start]);
    let mut end = start + 1;
    for at in start + 1..lines.len() {
        let line = &lines[at];
        let spanning = line.phrases.iter().filter(|phrase| columns.under(phrase).len() > 1).count();
        let has_figures = |line: &Line| line.phrases[1..].iter().any(is_figure);
        // A caption or a sentence.
        let is_outside = line.phrases.len() <= 2 && columns.0.len() > 3 && at > start + 1 && !has_figures(line);
        let is_last = |rule: Rect| is_last_rule(rule, rules) || is_outside && !has_rule_below(line, rules);
        let is_ruled_off =
            rule_between(&lines[at - 1], line, rules).is_some_and(is_last) && is_in_body(&lines[start..at], rules);
        if !is_near(at, ROW_GAP) || spanning > 0 && (!has_cells(line) || is_outside) || is_ruled_off || at > end + 5 {
            break;
        }
        if has_cells(line) {
            columns.add(line);
        }
        if has_cells(line) || has_rule_below(line, rules) {
            end = at + 1;
        }
    }
    // The upper lines of a heading, under the table's first rule.
    let is_heading = |at: &usize| is_near(at + 1, 0.8) && rule_between(&lines[*at], &lines[start], rules).is_none();
    let has_rule_above = |at: &usize| {
        let top = lines[*at].frame.y0;
        rules.iter().any(|rule| (top - lines[*at].size..top).contains(&rule.y0) && covers(*rule, &lines[start]))
    };
    let first = (floor..start).rev().take(3).take_while(is_heading).find(has_rule_above);
    first.unwrap_or(start)..end
}

/// No rule of its length follows on the page.
fn is_last_rule(rule: Rect, rules: &[Rect]) -> bool {
    !rules.iter().any(|other| other.y0 > rule.y0 && (other.x0 - rule.x0).abs() + (other.x1 - rule.x1).abs() < 4.0)
}

/// Whether the lines reach past the rule under a heading.
fn is_in_body(lines: &[Line], rules: &[Rect]) -> bool {
    lines.array_windows().any(|[above, below]| rule_between(above, below, rules).is_some())
}

fn has_rule_below(line: &Line, rules: &[Rect]) -> bool {
    let is_below = |rule: &Rect| (line.baseline..line.frame.y1 + 1.2 * line.size).contains(&rule.y0);
    rules
        .iter()
        .any(|rule| is_below(rule) && covers(*rule, line) && rule.width() > line.frame.width() + 2.0 * line.size)
}

fn table(lines: &[Line], rules: &[Rect]) -> Option<Table> {
    let frame = lines.iter().map(|line| line.frame).reduce(|a, b| a.union(b))?;
    let columns = Columns::of(lines);
    let (mut entries, mut is_doubtful, mut figures) = (Vec::new(), false, 0);
    for line in lines {
        let is_in_body = line.phrases.iter().any(is_figure);
        let mut last = None;
        for (under, phrase) in line.phrases.iter().flat_map(|phrase| columns.cells(phrase, is_in_body)) {
            let column = under.start.min(columns.0.len() - 1);
            let has_number = is_figure(&phrase) || is_in_body && phrase.text.ends_with(|c: char| c.is_ascii_digit());
            figures += usize::from(column > 0 && is_figure(&phrase));
            is_doubtful |= has_number && (under.len() != 1 || last == Some(column)) || has_two_figures(&phrase);
            last = Some(column);
            entries.push((column, line.part(phrase)));
        }
    }
    if figures < 2 || lines.iter().filter(|line| has_cells(line)).count() < 2 {
        return None;
    }
    let is_across = |rule: &&Rect| rule.overlaps(frame) && rule.intersect(frame).width() > 0.6 * frame.width();
    let rules: Vec<f64> = rules.iter().filter(is_across).map(|rule| rule.y0).collect();
    let rows = rows::gather(entries, columns.0.len(), &rules);
    // The labels of a chart lie anywhere.
    let filled = rows.iter().flatten().filter(|cell| !cell.is_empty()).count();
    let is_scattered = rules.is_empty() && 2 * filled < rows.len() * columns.0.len();
    (!is_scattered).then_some(Table { frame, rows, is_doubtful })
}

impl Columns {
    /// The lines with the most cells come first, so that a heading over two columns does not join them.
    fn of(lines: &[Line]) -> Self {
        let mut lines: Vec<&Line> = lines.iter().collect();
        lines.sort_by_key(|line| std::cmp::Reverse(line.phrases.len()));
        let mut columns = Self(Vec::new());
        lines.into_iter().for_each(|line| columns.add(line));
        columns
    }

    fn add(&mut self, line: &Line) {
        for phrase in &line.phrases {
            let (under, Rect { x0, x1, .. }) = (self.under(phrase), phrase.frame);
            match &mut self.0[under.clone()] {
                [] => self.0.insert(under.start, x0..x1),
                [column] => *column = column.start.min(x0)..column.end.max(x1),
                _ => {}
            }
        }
    }

    /// A phrase with its columns. In a narrow table, the numbers of several cells run together.
    fn cells(&self, phrase: &Phrase, may_cut: bool) -> Vec<(Range<usize>, Phrase)> {
        let under = self.under(phrase);
        match figures::cut(phrase, under.len()).filter(|_| may_cut && under.len() > 1) {
            Some(cells) => under.map(|column| column..column + 1).zip(cells).collect(),
            None => vec![(under, phrase.clone())],
        }
    }

    /// The columns that a phrase reaches into.
    fn under(&self, phrase: &Phrase) -> Range<usize> {
        let first = self.0.partition_point(|column| column.end <= phrase.frame.x0);
        first..self.0.partition_point(|column| column.start < phrase.frame.x1).max(first)
    }
}
