//! Symbols for the names that scales make, which differ in their values and not in their first letters.

const SIGNS: [&str; 5] = [" = ", " ≥ ", " ≤ ", " < ", " > "];

/// The best first: `w3` and `3w` for `wind ≥ 3`, `3w6` for `3 ≤ wind < 6`, and `c` for `sky = cloudy`.
/// `initial` gives the letter of a word.
pub(super) fn scale_symbols(name: &str, initial: impl Fn(&str) -> Option<String>) -> Vec<String> {
    let parts = SIGNS.iter().fold(vec![name], |parts, sign| {
        parts.iter().flat_map(|part| part.split(sign)).collect()
    });
    let is_whole = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let found = match parts[..] {
        [column, value] if is_whole(value) => initial(column)
            .map(|letter| vec![format!("{letter}{value}"), format!("{value}{letter}")]),
        [_, value] => initial(value).map(|letter| vec![letter]),
        [low, column, high] if is_whole(low) && is_whole(high) => {
            initial(column).map(|letter| vec![format!("{low}{letter}{high}")])
        }
        _ => None,
    };
    found.unwrap_or_default()
}
