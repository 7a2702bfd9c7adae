//! Recognises what stands between the fields of a text.

use crate::formats::files::{Reading, Separator, Switch};

const SAMPLE_LINES: usize = 200;
const SAMPLE_BYTES: usize = 1 << 20;

/// The text without a first line such as `sep=;`, by which Excel is told, and what that says.
pub(super) fn declared(text: &str) -> (&str, Option<Separator>) {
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
fn tally(text: &str) -> Vec<[usize; 3]> {
    let (mut lines, mut counts) = (Vec::new(), [0; 3]);
    let (mut in_quotes, mut previous) = (false, b'\n');
    for byte in text.bytes().take(SAMPLE_BYTES).chain([b'\n']) {
        match byte {
            b'"' => in_quotes = !in_quotes && b"\n\r\t;,\"".contains(&previous),
            _ if in_quotes => {}
            b' ' => continue,
            b'\n' | b'\r' if matches!(previous, b'\n' | b'\r') => {}
            b'\n' | b'\r' => lines.push(std::mem::take(&mut counts)),
            // A tab after another separator is padding.
            b'\t' if matches!(previous, b',' | b';') => continue,
            _ => {
                let separator = Separator::ALL.iter().position(|s| s.byte() == byte);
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
fn regularity(lines: &[[usize; 3]], separator: Separator) -> (usize, usize) {
    let counts = lines.iter().map(|counts| counts[separator as usize]);
    let mut counts: Vec<usize> = counts.filter(|&count| count > 0).collect();
    counts.sort_unstable();
    let alike = counts.chunk_by(|a, b| a == b).map(<[usize]>::len).max();
    (counts.len(), alike.unwrap_or(0))
}

/// Whether some separator cuts the first lines, bar a few faulty ones, into three fields.
pub fn has_three_columns(text: &str) -> bool {
    let lines = tally(text);
    Separator::ALL.into_iter().any(|separator| {
        let fitting = lines
            .iter()
            .filter(|counts| counts[separator as usize] == 2);
        fitting.count() * 3 >= lines.len() * 2
    })
}

pub(super) fn recognise(text: &str, reading: &mut Reading) -> Separator {
    let lines = tally(text);
    let score = |separator| match regularity(&lines, separator) {
        // Hardly any name has a tab in it, and editors drop the tabs at the end of a line.
        (present, _) if separator == Separator::Tab && present * 2 > lines.len() => usize::MAX,
        (present, alike) => present + alike,
    };
    let best = Separator::ALL.map(score).into_iter().max().unwrap_or(0);
    let mut winners =
        (Separator::ALL.into_iter()).filter(|&other| best > 0 && score(other) == best);
    let chosen = winners.next().unwrap_or(Separator::Comma);
    if let Some(rival) = winners.next() {
        let text = format!(
            "The fields were split at each {}, though a {} fits as well.",
            chosen.id(),
            rival.id()
        );
        reading.guessed(text, Switch::Separator(rival));
    }
    chosen
}
