//! From bytes to text and lines.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::error::{ReadError, Result, shown};
use super::{Reading, Switch};

/// The text of a file. A byte-order mark wins over `label`, which wins over recognition.
pub(super) fn decode<'a>(
    bytes: &'a [u8],
    label: Option<&str>,
    reading: &mut Reading,
) -> Result<Cow<'a, str>> {
    let asked = label.map(|label| {
        Encoding::for_label_no_replacement(label.as_bytes())
            .ok_or_else(|| ReadError::new(format!("{} is not a known encoding", shown(label))))
    });
    let asked = asked.transpose()?;
    if bytes.starts_with(b"\xFF\xFE\0\0") || bytes.starts_with(b"\0\0\xFE\xFF") {
        return Err(ReadError::new("the text is in UTF-32; save it as UTF-8"));
    }
    let (marked, bytes) = match Encoding::for_bom(bytes) {
        Some((encoding, mark)) => (Some(encoding), &bytes[mark..]),
        None => (None, bytes),
    };
    let encoding = marked.or(asked).or_else(|| unmarked_utf16(bytes));
    let encoding = encoding.unwrap_or(UTF_8);
    if asked.is_some() {
        reading.choices.encoding = Some(encoding.name().to_owned());
    }
    match encoding.decode_without_bom_handling_and_without_replacement(bytes) {
        Some(text) => Ok(text),
        None if encoding == UTF_8 => legacy(bytes, asked.is_some(), reading),
        None => {
            let lossy = encoding.decode_without_bom_handling(bytes).0;
            let before = lossy.split('\u{FFFD}').next().unwrap_or_default();
            let cause = format!("the text is not valid {}", encoding.name());
            Err(ReadError::on_line(line_after(before.as_bytes()), cause))
        }
    }
}

/// Separators and digits leave zeros in every second byte of UTF-16.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let start = &bytes[..bytes.len().min(4096)];
    let zeros = |parity| {
        let half = start.iter().skip(parity).step_by(2);
        half.filter(|&&byte| byte == 0).count()
    };
    let wins = |many: usize, few: usize| many * 6 > start.len() && few * 8 < many;
    match (zeros(0), zeros(1)) {
        (even, odd) if wins(odd, even) => Some(UTF_16LE),
        (even, odd) if wins(even, odd) => Some(UTF_16BE),
        _ => None,
    }
}

/// Text that is not UTF-8: Windows-1252 throughout, or UTF-8 with a few such bytes pasted in.
fn legacy<'a>(bytes: &'a [u8], is_utf8: bool, reading: &mut Reading) -> Result<Cow<'a, str>> {
    if bytes.contains(&0) || bytes.starts_with(b"%PDF") {
        return Err(ReadError::new(
            "the file is neither text nor an .xlsx workbook",
        ));
    }
    let valid = Encoding::utf8_valid_up_to(bytes);
    let line = line_after(&bytes[..valid]);
    let window = &bytes[valid.saturating_sub(1 << 16)..bytes.len().min(valid + (1 << 16))];
    let (mut wide, mut stray) = (0, 0);
    for chunk in window.utf8_chunks() {
        wide += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        stray += chunk.invalid().len();
    }
    let windows = |bytes| WINDOWS_1252.decode_without_bom_handling(bytes).0;
    if wide < stray && !is_utf8 {
        reading.choices.encoding = Some(WINDOWS_1252.name().to_owned());
        let text = format!("The text is not UTF-8 (see line {line}) and was read as Windows-1252.");
        reading.guessed(text, Switch::Encoding);
        return Ok(windows(bytes));
    }
    reading.choices.encoding = Some(UTF_8.name().to_owned());
    let text = format!(
        "Some bytes, the first on line {line}, are not UTF-8 and were read as Windows-1252."
    );
    reading.guessed(text, Switch::Encoding);
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.push_str(&windows(chunk.invalid()));
    }
    Ok(text.into())
}

/// Without the code fence that text copied from Markdown brings along. Line numbers stay.
pub(super) fn unfenced(text: &str) -> &str {
    let inner = text.strip_prefix("```").and_then(|rest| {
        let rest = rest.trim_end().strip_suffix("```")?;
        Some(&rest[rest.find(['\r', '\n'])?..])
    });
    inner.unwrap_or(text)
}

/// The number of the line that follows `before`, whatever the line ends.
pub(super) fn line_after(before: &[u8]) -> usize {
    let ends_line = |&(index, &byte): &(usize, &u8)| {
        byte == b'\n' || byte == b'\r' && before.get(index + 1) != Some(&b'\n')
    };
    1 + before.iter().enumerate().filter(ends_line).count()
}

/// The text from its first line that has more than spaces. `line` advances with it.
#[inline]
pub(super) fn past_blank_lines<'a>(text: &'a str, line: &mut usize) -> &'a str {
    let (mut start, mut previous) = (0, 0);
    for (index, byte) in text.bytes().enumerate() {
        match byte {
            b'\r' | b'\n' => {
                *line += usize::from((previous, byte) != (b'\r', b'\n'));
                start = index + 1;
            }
            b' ' => {}
            _ => break,
        }
        previous = byte;
    }
    &text[start..]
}

/// The lines that are not blank, trimmed, with their numbers.
pub(super) fn filled_lines(mut text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    let mut number = 1;
    let lines = std::iter::from_fn(move || {
        text = past_blank_lines(text, &mut number);
        let end = text.bytes().position(|byte| matches!(byte, b'\r' | b'\n'));
        let line;
        (line, text) = text.split_at(end.unwrap_or(text.len()));
        (!line.is_empty()).then(|| (number, trimmed(line)))
    });
    lines.filter(|(_, line)| !line.is_empty())
}

/// As [`str::trim`], and quick where there is nothing to trim.
#[inline]
pub(super) fn trimmed(text: &str) -> &str {
    let solid = |byte: Option<&u8>| byte.is_none_or(u8::is_ascii_graphic);
    if solid(text.as_bytes().first()) && solid(text.as_bytes().last()) {
        text
    } else {
        text.trim()
    }
}
