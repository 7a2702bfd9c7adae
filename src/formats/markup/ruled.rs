//! Tables that are drawn with bars: Markdown's, Org's, and those that other tools print.

use super::Transcript;
use crate::english::counted;
use crate::formats::Reading;
use crate::formats::decode::filled_lines;

const SAMPLE_LINES: usize = 200;

/// Such as `|:--|--:|` or `+----+====+`. A row of single dashes is a row of empty cells.
fn is_rule(line: &str) -> bool {
    line.contains(['|', '+'])
        && line.chars().all(|c| "|+-=: \t".contains(c))
        && (["--", "==", ":-", "-:", "|-|"].iter()).any(|stroke| line.contains(stroke))
}

/// Whether a rule stands right below a row.
pub fn has_rule(text: &str) -> bool {
    let lines = filled_lines(text).take(SAMPLE_LINES).map(|(_, line)| line);
    (lines.clone().zip(lines.skip(1))).any(|(above, line)| above.contains('|') && is_rule(line))
}

/// Other text with bars between its fields is CSV, and may have quotes.
pub fn is_ruled(text: &str) -> bool {
    let mut lines = filled_lines(text).take(SAMPLE_LINES);
    has_rule(text)
        || lines.all(|(_, line)| line.starts_with('|') || line.ends_with('|'))
            && !text.contains('"')
}

pub fn ruled_rows(text: &str, reading: &mut Reading) -> String {
    let is_row = |line: &str| line.contains('|') && !is_rule(line);
    let mut rows = filled_lines(text).filter(|(_, line)| is_row(line));
    let has_left_edge = rows.all(|(_, line)| line.starts_with('|'));
    // conexp-clj prints one bar, and then marks with spaces between them.
    let has_marks = |(_, marks): (&str, &str)| {
        marks.contains(' ')
            && marks
                .split_whitespace()
                .all(|mark| matches!(mark, "x" | "."))
    };
    let mut body = filled_lines(text)
        .filter(|(_, line)| is_row(line))
        .skip(1)
        .peekable();
    let is_spaced =
        body.peek().is_some() && body.all(|(_, line)| line.split_once('|').is_some_and(has_marks));
    let mut transcript = Transcript::default();
    let mut caption = None;
    let mut prose = 0;
    for (line, text) in filled_lines(text).filter(|(_, line)| !is_rule(line)) {
        if !is_row(text) {
            prose += usize::from(caption.replace((line, text)).is_some());
            continue;
        }
        // The line right above a table is its title.
        if let Some((line, caption)) = caption.take() {
            transcript.row(line, [unstyled(caption.trim_start_matches('#'))]);
        }
        let text = &text[usize::from(has_left_edge)..];
        let text = text
            .strip_suffix('|')
            .filter(|rest| !rest.ends_with('\\'))
            .unwrap_or(text);
        let mut previous = ' ';
        let cells = text.split(|c| std::mem::replace(&mut previous, c) != '\\' && c == '|');
        match text.split_once('|').filter(|_| is_spaced) {
            Some((name, marks)) => {
                transcript.row(line, [name].into_iter().chain(marks.split_whitespace()))
            }
            None => transcript.row(line, cells.map(unstyled)),
        }
    }
    prose += usize::from(caption.is_some());
    if prose > 0 {
        reading.note(format!(
            "Skipped {} of text outside the table.",
            counted(prose, "line")
        ));
    }
    transcript.text
}

/// A cell without emphasis around it, and without backslashes before punctuation.
fn unstyled(cell: &str) -> String {
    let mut cell = cell.trim();
    for mark in ["**", "*", "`"] {
        let inner = cell
            .strip_prefix(mark)
            .and_then(|rest| rest.strip_suffix(mark));
        cell = inner
            .filter(|inner| !inner.is_empty() && !inner.contains(mark))
            .unwrap_or(cell);
    }
    let mut text = String::new();
    let mut letters = cell.chars().peekable();
    while let Some(letter) = letters.next() {
        let escaped = letters.next_if(|next| letter == '\\' && next.is_ascii_punctuation());
        text.push(escaped.unwrap_or(letter));
    }
    text
}
