//! LaTeX's `tabular`, and its relatives.

use super::Transcript;
use super::tex::{command, group, past_option, plain, uncommented};
use crate::english::counted;
use crate::formats::decode::line_after;
use crate::formats::error::{ReadError, Result};
use crate::formats::sheet::MAX_COLUMNS;
use crate::formats::{MAX_FILE_BYTES, Reading};

/// Each with the number of its arguments.
const ENVIRONMENTS: [(&str, usize); 5] = [
    ("tabular", 1),
    ("tabular*", 2),
    ("tabularx", 2),
    ("longtable", 1),
    ("array", 1),
];

/// The name of the first table, and the text after its arguments.
fn next_table(text: &str) -> Option<(&'static str, &str)> {
    text.match_indices("\\begin{").find_map(|(start, begin)| {
        let after = &text[start + begin.len()..];
        let (name, arguments, mut rest) = ENVIRONMENTS.iter().find_map(|&(name, arguments)| {
            Some((
                name,
                arguments,
                after.strip_prefix(name)?.strip_prefix('}')?,
            ))
        })?;
        for _ in 0..arguments {
            rest = group(past_option(rest, ['[', ']'])).map_or("", |(_, after)| after);
        }
        Some((name, rest))
    })
}

pub fn has_tabular(text: &str) -> bool {
    next_table(text).is_some_and(|(name, body)| {
        body.contains(&format!("\\end{{{name}}}")) || body.contains("\\\\")
    })
}

/// The first table, and the later ones that have the same headings.
pub fn tabular_rows(text: &str, reading: &mut Reading) -> Result<String> {
    let text = uncommented(text);
    let mut transcript = Transcript::default();
    let mut headings = None;
    let mut others = 0;
    let mut rest = &*text;
    let mut line = 1;
    let mut counted_to = 0;
    let mut line_of = |part: &str| {
        let offset = part.as_ptr() as usize - text.as_ptr() as usize;
        line += line_after(&text.as_bytes()[counted_to..offset]) - 1;
        counted_to = offset;
        line
    };
    while let Some((name, after)) = next_table(rest) {
        let (end, mut body);
        end = format!("\\end{{{name}}}");
        (body, rest) = (after.split_once(&end))
            .ok_or_else(|| ReadError::new(format!("“{end}” is missing")))?;
        let mut spans = Vec::new();
        let mut is_first = true;
        while !body.trim_start().is_empty() {
            let sources = split_row(&mut body)?;
            let line = line_of(sources.last().map_or(body, |last| last.trim_start()));
            let cells = spread(&sources, &mut spans).map_err(|error| error.at(line))?;
            if cells.len() == 1 && cells[0].is_empty() {
                continue;
            }
            let tail = &cells[1..];
            if std::mem::take(&mut is_first)
                && *headings.get_or_insert_with(|| tail.to_vec()) != tail
            {
                others += 1;
                break;
            }
            transcript.row(line, cells);
            if transcript.text.len() > MAX_FILE_BYTES {
                return Err(ReadError::too_large("the text of the table"));
            }
        }
    }
    if others > 0 {
        reading.note(format!(
            "Skipped {} with other headings than the first.",
            counted(others, "table")
        ));
    }
    Ok(transcript.text)
}

fn too_wide() -> ReadError {
    ReadError::new(format!(
        "a row has more columns than the limit of {MAX_COLUMNS}"
    ))
}

/// Takes the cells up to the next `\\` off the text.
fn split_row<'a>(body: &mut &'a str) -> Result<Vec<&'a str>> {
    let text = *body;
    let mut cells = Vec::new();
    let mut start = 0;
    let mut depth = 0usize;
    let mut index = 0;
    while let Some(byte) = text.as_bytes().get(index) {
        index += 1;
        match byte {
            b'{' => depth += 1,
            b'}' => depth = depth.saturating_sub(1),
            b'&' if depth == 0 && cells.len() == MAX_COLUMNS => return Err(too_wide()),
            b'&' if depth == 0 => {
                cells.push(&text[std::mem::replace(&mut start, index)..index - 1])
            }
            b'\\' => match command(&text[index..]) {
                ("\\" | "tabularnewline" | "cr", rest) if depth == 0 => {
                    cells.push(&text[start..index - 1]);
                    *body = past_option(rest.strip_prefix('*').unwrap_or(rest), ['[', ']']);
                    return Ok(cells);
                }
                (name, _) => index += name.len(),
            },
            _ => {}
        }
    }
    cells.push(&text[start..]);
    *body = &text[text.len()..];
    Ok(cells)
}

/// How many cells a `\multicolumn` or `\multirow` spans, and its text.
fn span<'a>(source: &'a str, name: &str) -> (usize, &'a str) {
    let parts = source.split_once(name).and_then(|(_, rest)| {
        let (count, rest) = group(past_option(rest, ['[', ']']))?;
        let rest = rest.strip_prefix('*').or_else(|| Some(group(rest)?.1))?;
        Some((count.trim().parse().unwrap_or(1), group(rest)?.0))
    });
    parts.unwrap_or((1, source))
}

/// The text of each column. `spans` holds, for each, the rows that a cell from above still covers.
fn spread(sources: &[&str], spans: &mut Vec<(usize, String)>) -> Result<Vec<String>> {
    let mut cells = Vec::new();
    let mut bytes = 0;
    for source in sources {
        let (columns, source) = span(source, "\\multicolumn");
        let (rows, source) = span(source, "\\multirow");
        let text = plain(source);
        // A cell that is alone in its row is a title.
        for _ in 0..if sources.len() == 1 {
            1
        } else {
            columns.max(1)
        } {
            bytes += text.len();
            if cells.len() == MAX_COLUMNS || bytes > MAX_FILE_BYTES {
                return Err(too_wide());
            }
            spans.resize(spans.len().max(cells.len() + 1), Default::default());
            let (left, above) = &mut spans[cells.len()];
            if text.is_empty() && *left > 0 {
                *left -= 1;
                cells.push(above.clone());
            } else {
                *left = rows.saturating_sub(1);
                *above = if *left > 0 {
                    text.chars().take(1_000).collect()
                } else {
                    String::new()
                };
                cells.push(text.clone());
            }
        }
    }
    Ok(cells)
}
