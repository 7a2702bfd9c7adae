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
