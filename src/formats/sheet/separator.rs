//! Recognises what stands between the fields of a text.

use super::describe::baskets_from;
use super::grid::{Grid, Row};
use super::words::{heading, is_common, named_columns};
use crate::formats::decode::filled_lines;
use crate::formats::markup::has_rule;
use crate::formats::scaling::is_number;
use crate::formats::{Reading, Separator, Switch};

const SAMPLE_LINES: usize = 200;
const SAMPLE_BYTES: usize = 1 << 20;
/// Spaces are not among them, since names have spaces in any file.
const COUNTED: [Separator; 4] = [
    Separator::Tab,
    Separator::Semicolon,
    Separator::Comma,
    Separator::Bar,
];

/// The text without a first line such as `sep=;`, by which Excel is told, and what that says.
fn declared(text: &str) -> (&str, Option<Separator>) {
    let found = Separator::ALL.into_iter().find_map(|separator| {
        let rest = text
            .strip_prefix("sep=")?
            .strip_prefix(char::from(separator.byte()))?;
        rest.starts_with(['\r', '\n'])
            .then_some((rest, Some(separator)))
    });
    found.unwrap_or((text, None))
}

/// For each of the first lines that are not blank, how often each separator stands outside quotes.
fn tally(text: &str) -> Vec<[usize; 4]> {
    let mut lines = Vec::new();
    let mut counts = [0; 4];
    let mut in_quotes = false;
    let mut previous = b'\n';
    for byte in text.bytes().take(SAMPLE_BYTES).chain(*b"\n") {
        match byte {
            b'"' => in_quotes = !in_quotes && b"\n\r\t;,|\"".contains(&previous),
            _ if in_quotes => {}
            b' ' => continue,
            b'\n' | b'\r' if matches!(previous, b'\n' | b'\r') => {}
            b'\n' | b'\r' => lines.push(std::mem::take(&mut counts)),
            // A tab after another separator is padding.
            b'\t' if matches!(previous, b',' | b';') => continue,
            _ => {
                let separator = COUNTED.iter().position(|s| s.byte() == byte);
                separator.into_iter().for_each(|index| counts[index] += 1);
            }
        }
        previous = byte;
        if lines.len() == SAMPLE_LINES {
            break;
        }
    }
    lines
}

/// The number of lines that have the separator, and of those that have it equally often.
fn regularity(lines: &[[usize; 4]], separator: Separator) -> (usize, usize) {
    let counts = lines.iter().map(|counts| counts[separator as usize]);
    let mut counts: Vec<usize> = counts.filter(|&count| count > 0).collect();
    counts.sort_unstable();
    let alike = counts.chunk_by(|a, b| a == b).map(<[usize]>::len).max();
    (counts.len(), alike.unwrap_or(0))
}

/// Whether some separator cuts the first lines, bar a few faulty ones, into three fields.
pub fn has_three_columns(text: &str) -> bool {
    let lines = tally(text);
    COUNTED[..3].iter().any(|&separator| {
        let fitting = lines
            .iter()
            .filter(|counts| counts[separator as usize] == 2);
        fitting.count() * 3 >= lines.len() * 2
    })
}

/// The separators that fit best, the likeliest first.
fn fittest(text: &str) -> Vec<Separator> {
    if has_rule(text) {
        return vec![Separator::Bar];
    }
    let lines = tally(text);
    let score = |separator| match regularity(&lines, separator) {
        // Hardly any name has a tab in it, and editors drop the tabs at the end of a line.
        (present, _) if separator == Separator::Tab && present * 2 > lines.len() => usize::MAX,
        (_, alike) if separator == Separator::Bar && (alike < 2 || alike * 3 < lines.len() * 2) => {
            0
        }
        (present, alike) => present + alike,
    };
    let best = COUNTED.map(score).into_iter().max().unwrap_or(0);
    (COUNTED.into_iter())
        .filter(|&other| best > 0 && score(other) == best)
        .collect()
}

pub fn has_bars(text: &str) -> bool {
    text.contains('|') && fittest(text).first() == Some(&Separator::Bar)
}

fn first_rows(text: &str, separator: Separator) -> Vec<Row<'_>> {
    let mut rows = Vec::new();
    // A fault is for the reader to name.
    let _ = Grid::of_text(text, separator).each_while(|row| {
        rows.push(row.clone());
        Ok(rows.len() < SAMPLE_LINES && row.cells.len() * rows.len() < SAMPLE_BYTES / 8)
    });
    rows
}

/// Whether commas or semicolons cut the first line into the names of the three dimensions.
pub fn names_columns(text: &str) -> bool {
    let first = filled_lines(text).next().map_or("", |(_, line)| line);
    let names = |separator| first_rows(first, separator).first().and_then(named_columns);
    names(Separator::Comma)
        .or_else(|| names(Separator::Semicolon))
        .is_some()
}

/// Whether spaces part the fields of rows that are not Data-Peeler's: they have quotes, a header,
/// or another number of fields than three. A title and a few faulty rows do not count against it.
pub fn is_spaced_sheet(text: &str) -> bool {
    let mut rows = first_rows(text, Separator::Space);
    let count = rows.len();
    rows.retain(|row| row.width > 1);
    let Some(width) = rows
        .get(rows.len() / 2)
        .map(|row| row.width)
        .filter(|_| rows.len() * 2 > count)
    else {
        return false;
    };
    let is_plain = |row: &Row<'_>| row.width == width || row.width + 1 == width;
    let Some((first, body)) = rows[rows.iter().position(is_plain).unwrap_or(0)..].split_first()
    else {
        return false;
    };
    let is_even = body.iter().filter(|row| row.width == width).count() * 3 >= body.len() * 2;
    let lines = tally(text);
    let has_others = |counts: &[usize; 4]| counts.iter().any(|&count| count > 0);
    let opening = filled_lines(text)
        .find(|&(line, _)| line == first.line)
        .map_or("", |(_, text)| text);
    let is_quoted = opening.starts_with('"')
        && opening.contains("\" \"")
        && !tally(opening).iter().any(has_others);
    if body.is_empty()
        || !is_even
        || !is_quoted && lines.iter().filter(|counts| has_others(counts)).count() * 5 > lines.len()
    {
        return false;
    }
    let is_new = |(column, word): (usize, &str)| body.iter().all(|row| row.cell(column) != word);
    let heads_numbers = |(column, word): (usize, &str)| {
        !is_number(word) && body.iter().all(|row| is_number(row.cell(column)))
    };
    let is_header = first.filled().all(|(_, word)| heading(word).is_some())
        || first.filled().all(is_new)
            && (first.filled().filter(|(_, word)| is_common(word)).count() >= 2
                || body.len() > 2 && first.filled().any(heads_numbers));
    let is_short =
        first.width + 1 == width && body.len() > 1 && body.iter().all(|row| row.width == width);
    is_quoted || is_header || is_short || width != 3
}

/// Whether spaces, and nothing else, part the names of baskets.
pub fn has_spaced_baskets(text: &str) -> bool {
    let is_spaced = tally(text).iter().all(|counts| *counts == [0; 4]);
    is_spaced && baskets_from(&first_rows(text, Separator::Space)).is_some()
}

/// The text past a line that declares its separator, and the separator that is asked for, declared or recognised.
pub fn separated<'a>(
    text: &'a str,
    asked: Option<Separator>,
    reading: &mut Reading,
) -> (&'a str, Separator) {
    let (text, declared) = declared(text);
    let separator = asked
        .or(declared)
        .unwrap_or_else(|| match fittest(text)[..] {
            _ if (is_spaced_sheet(text) || has_spaced_baskets(text)) && !has_rule(text) => {
                Separator::Space
            }
            [] => Separator::Comma,
            [chosen] => chosen,
            [chosen, rival, ..] => {
                let taken = chosen.id();
                let other = rival.id();
                let text = format!(
                    "The fields were split at each {taken}, though a {other} fits as well."
                );
                reading.guessed(text, Switch::Separator(rival));
                chosen
            }
        });
    reading.choices.separator = Some(separator);
    (text, separator)
}
