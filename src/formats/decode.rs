//! From bytes to text and lines.

use std::borrow::Cow;

use super::code_page::likeliest;
use super::error::{ReadError, Result, shown};
use super::{Reading, Switch};

const UTF_8: &str = "utf-8";
const UTF_16LE: &str = "utf-16le";
const UTF_16BE: &str = "utf-16be";
const WINDOWS_1252: &str = "windows-1252";

/// The text of a file. A byte-order mark wins over `label`, which wins over recognition.
pub(super) fn decode<'a>(
    bytes: &'a [u8],
    label: Option<&str>,
    reading: &mut Reading,
) -> Result<Cow<'a, str>> {
    let asked = label.map(|label| in_code_page(label, b"").ok_or_else(|| unknown(label)));
    let asked = asked.transpose()?.map(|(name, _)| name);
    let (marked, bytes) = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            return Err(ReadError::new("the text is in UTF-32; save it as UTF-8"));
        }
        [0xEF, 0xBB, 0xBF, rest @ ..] => (Some(UTF_8), rest),
        [0xFF, 0xFE, rest @ ..] => (Some(UTF_16LE), rest),
        [0xFE, 0xFF, rest @ ..] => (Some(UTF_16BE), rest),
        _ => (None, bytes),
    };
    let encoding = marked
        .or(asked.as_deref())
        .or_else(|| unmarked_utf16(bytes))
        .unwrap_or(UTF_8);
    reading.choices.encoding = Some(encoding.to_owned());
    if encoding == UTF_8 {
        return match str::from_utf8(bytes) {
            Ok(text) => Ok(text.into()),
            Err(fault) => {
                legacy(bytes, fault.valid_up_to(), asked.is_some(), reading).map(Cow::Owned)
            }
        };
    }
    valid_text(encoding, bytes).map(Cow::Owned)
}

fn unknown(label: &str) -> ReadError {
    ReadError::new(format!("{} is not a known encoding", shown(label)))
}

fn valid_text(encoding: &str, bytes: &[u8]) -> Result<String> {
    let (_, text) = in_code_page(encoding, bytes).ok_or_else(|| unknown(encoding))?;
    match text.split_once('\u{FFFD}') {
        None => Ok(text),
        Some((before, _)) => {
            let cause = format!("the text is not valid {encoding}");
            Err(ReadError::on_line(line_after(before.as_bytes()), cause)
                .suggesting(Switch::Encoding))
        }
    }
}

/// Separators and digits leave zeros in every second byte of UTF-16.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static str> {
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

/// Text that is UTF-8 only up to `valid`: in a code page throughout, or with a few bytes of Windows-1252 pasted in.
fn legacy(bytes: &[u8], valid: usize, is_utf8: bool, reading: &mut Reading) -> Result<String> {
    let unreadable = || ReadError::new("the file is neither text nor a workbook");
    if bytes.contains(&0) {
        return Err(unreadable());
    }
    let line = line_after(&bytes[..valid]);
    let window = &bytes[valid.saturating_sub(1 << 16)..bytes.len().min(valid + (1 << 16))];
    let mut wide = 0;
    let mut stray = 0;
    for chunk in window.utf8_chunks() {
        wide += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        stray += chunk.invalid().len();
    }
    let windows =
        |bytes| Ok::<_, ReadError>(in_code_page(WINDOWS_1252, bytes).ok_or_else(unreadable)?.1);
    if wide < stray && !is_utf8 {
        let encoding = likeliest(bytes);
        let name = encoding.name();
        reading.choices.encoding = Some(name.to_ascii_lowercase());
        let text = format!("The text is not UTF-8 (see line {line}) and was read as {name}.");
        reading.guessed(text, Switch::Encoding);
        return valid_text(name, bytes);
    }
    let text = format!(
        "Some bytes, the first on line {line}, are not UTF-8 and were read as windows-1252."
    );
    reading.guessed(text, Switch::Encoding);
    let every_byte: Vec<u8> = (0..=u8::MAX).collect();
    let letters: Vec<char> = windows(&every_byte)?.chars().collect();
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(
            chunk
                .invalid()
                .iter()
                .filter_map(|&byte| letters.get(usize::from(byte))),
        );
    }
    Ok(text)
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
    let mut start = 0;
    let mut previous = 0;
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

/// The name of a code page of the Encoding Standard in lower case, and the text with U+FFFD for each fault.
fn in_code_page(label: &str, bytes: &[u8]) -> Option<(String, String)> {
    let encoding = encoding_rs::Encoding::for_label_no_replacement(label.as_bytes())?;
    let text = encoding.decode_without_bom_handling(bytes).0;
    Some((encoding.name().to_ascii_lowercase(), text.into_owned()))
}
