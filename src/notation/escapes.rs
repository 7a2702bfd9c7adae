//! Characters that a line of text cannot show.

use std::borrow::Cow;

/// Whether a terminal would act on the character, or turn the text around it.
pub(crate) fn is_unprintable(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// The text on one line, with control characters spelled out as `\n` or `\u{1b}`.
pub fn visible(text: &str) -> Cow<'_, str> {
    if !text.contains(is_unprintable) {
        return text.into();
    }
    let spelled = |c: char| {
        if is_unprintable(c) {
            c.escape_default().to_string()
        } else {
            c.into()
        }
    };
    text.chars().map(spelled).collect()
}

/// The text that [`visible`] spelled out, where `\\` stands for one backslash. Any other backslash stays.
pub(super) fn unescaped(text: &str) -> String {
    let mut plain = String::new();
    let mut rest = text;
    while let Some((before, after)) = rest.split_once('\\') {
        let (letter, after) = escape_at(after).unwrap_or(('\\', after));
        plain += before;
        plain.push(letter);
        rest = after;
    }
    plain + rest
}

/// The character that the text after a backslash stands for, and the text after that.
fn escape_at(text: &str) -> Option<(char, &str)> {
    if let Some(code) = text.strip_prefix("u{") {
        let (digits, rest) = code.split_once('}')?;
        return Some((char::from_u32(u32::from_str_radix(digits, 16).ok()?)?, rest));
    }
    [('n', '\n'), ('r', '\r'), ('t', '\t'), ('\\', '\\')]
        .into_iter()
        .find_map(|(sign, letter)| Some((letter, text.strip_prefix(sign)?)))
}
