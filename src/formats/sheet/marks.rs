//! Crosses, blanks and gaps, as people and programs write them.

use super::cell::means_nothing;

const YES: &[&str] = &[
    "x",
    "×",
    "+",
    "*",
    "✓",
    "✔",
    "✔\u{FE0F}",
    "✅",
    "☑",
    "•",
    "●",
    "true",
    "yes",
    "oui",
    "ja",
    "sí",
    "si",
    "sim",
    "wahr",
    "vrai",
    "verdadero",
    "verdadeiro",
    "vero",
    "waar",
    "prawda",
    "истина",
];
const NO: &[&str] = &[
    ".", "☐", "false", "no", "non", "nein", "não", "nao", "falsch", "faux", "falso", "onwaar",
    "fałsz", "ложь",
];
/// What R, pandas, Excel and databases write where there is no value.
const MISSING: [&str; 7] = ["NA", "N/A", "n/a", "NaN", "nan", "<NA>", "NULL"];
/// These are marks only where they come in pairs, since single letters are names as well, and ✗ alone is a cross.
const PAIRS: [[&str; 2]; 7] = [
    ["y", "n"],
    ["t", "f"],
    ["j", "n"],
    ["✓", "✗"],
    ["✓", "✘"],
    ["✔", "✘"],
    ["✅", "❌"],
];

fn is_among(cell: &str, marks: &[&str]) -> bool {
    let is_alike = |mark: &&str| {
        mark.len() == cell.len()
            && (mark.eq_ignore_ascii_case(cell) || !cell.is_ascii() && cell.to_lowercase() == *mark)
    };
    marks.iter().any(is_alike)
}

pub(super) fn is_missing(cell: &str) -> bool {
    MISSING.contains(&cell)
}

/// Whether a cell among values holds none.
pub fn is_gap(cell: &str) -> bool {
    means_nothing(cell) || is_missing(cell) || matches!(cell, "?" | "." | "null" | "#N/A")
}

/// As [`mark`], for what is hardly ever anything else.
pub(super) fn sure_mark(cell: &str) -> Option<bool> {
    // As in `1.00` and `0.0e+00`. With three zeros and no exponent, it may be a thousand.
    let digit = |digit: char| {
        let bare = ["e+00", "E+00"]
            .into_iter()
            .find_map(|exponent| cell.strip_suffix(exponent));
        let rest = bare.unwrap_or(cell).strip_prefix(digit);
        let zeros = rest.and_then(|rest| {
            rest.strip_prefix(['.', ','])
                .or(rest.is_empty().then_some(""))
        });
        zeros.is_some_and(|zeros| {
            zeros.bytes().all(|byte| byte == b'0') && (zeros.len() != 3 || bare.is_some())
        })
    };
    if digit('1') || digit('0') {
        Some(cell.starts_with('1'))
    } else if is_among(cell, YES) {
        Some(true)
    } else {
        (is_among(cell, NO) || means_nothing(cell) || is_missing(cell)).then_some(false)
    }
}

/// Whether a cell is a cross or the lack of one, if it is either.
pub fn mark(cell: &str) -> Option<bool> {
    let letter = |side: usize| {
        PAIRS
            .iter()
            .any(|pair| pair[side].eq_ignore_ascii_case(cell))
    };
    sure_mark(cell).or_else(|| (letter(0) || letter(1)).then(|| letter(0)))
}

/// Whether the cells are both marks of one pair, and nothing else.
pub(super) fn are_paired_marks(cells: &[&str]) -> bool {
    PAIRS.iter().any(|pair| {
        cells.iter().all(|cell| is_among(cell, pair))
            && pair.iter().all(|letter| is_among(letter, cells))
    })
}
