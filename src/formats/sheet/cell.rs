//! The text of one cell: quotes, the guard against formulas, and lists of names.

use std::borrow::Cow;

use crate::formats::decode::trimmed;

/// What people put in a cell to say that it is empty.
const NOTHING: [&str; 6] = ["∅", "ø", "{}", "-", "–", "—"];

pub(super) fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\""))
}

/// Adds a cell to rows with tabs between their cells.
pub fn push_cell(rows: &mut String, cell: &str) {
    if cell.contains(['"', '\t', '\r', '\n']) {
        rows.push_str(&quoted(cell));
    } else {
        rows.push_str(cell);
    }
}

/// Splits text that follows an opening quote into what is quoted and what comes after the closing one.
pub(super) fn unquote(text: &str) -> Option<(Cow<'_, str>, &str)> {
    let mut end = 0;
    let mut has_doubles = false;
    loop {
        end += text.as_bytes()[end..]
            .iter()
            .position(|&byte| byte == b'"')?;
        if text.as_bytes().get(end + 1) != Some(&b'"') {
            break;
        }
        end += 2;
        has_doubles = true;
    }
    let inner = trimmed(&text[..end]);
    let inner = if has_doubles {
        inner.replace("\"\"", "\"").into()
    } else {
        inner.into()
    };
    Some((inner, &text[end + 1..]))
}

/// Whether a spreadsheet would run the cell. Apostrophes in front count too, so that exactly one
/// can be added on writing and removed on reading.
pub fn needs_formula_guard(cell: &str) -> bool {
    cell.trim_start_matches('\'')
        .starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
}

/// One row for a spreadsheet, without its line end. No cell of it is taken for a formula.
pub fn csv_line<S: AsRef<str>>(cells: impl IntoIterator<Item = S>, separator: char) -> String {
    let mut line = String::new();
    for cell in cells {
        let cell: Cow<'_, str> = match cell.as_ref() {
            text if needs_formula_guard(text) => format!("'{text}").into(),
            text => text.into(),
        };
        // Every separator is quoted, since the reader's locale may split at another than ours.
        if cell.contains(|c: char| c.is_control() || ",;\"".contains(c)) {
            line.push_str(&quoted(&cell));
        } else {
            line.push_str(&cell);
        }
        line.push(separator);
    }
    line.pop();
    line
}

#[inline]
pub(super) fn means_nothing(cell: &str) -> bool {
    cell.is_empty() || NOTHING.contains(&cell)
}

/// A name as it stands in a list.
pub(super) fn list_item(name: &str) -> Cow<'_, str> {
    if name.contains([',', ';']) || name.starts_with('"') || means_nothing(name) {
        quoted(name).into()
    } else {
        name.into()
    }
}

/// The names of a comma list, in which a name may be quoted.
#[inline]
pub(super) fn list_items(cell: &str) -> impl Iterator<Item = Cow<'_, str>> {
    items_between(cell, ',')
}

#[inline]
pub(super) fn items_between(cell: &str, between: char) -> impl Iterator<Item = Cow<'_, str>> {
    let mut rest = if means_nothing(cell) { "" } else { cell };
    std::iter::from_fn(move || {
        if rest.is_empty() {
            return None;
        }
        rest = rest.trim_start_matches(|c: char| c == between || c.is_whitespace());
        let whole = |(_, after): &(_, &str)| {
            after
                .trim_start()
                .chars()
                .next()
                .is_none_or(|c| c == between)
        };
        let name;
        (name, rest) = match rest.strip_prefix('"').and_then(unquote).filter(whole) {
            Some(found) => found,
            None if rest.is_empty() => return None,
            None => {
                let end = rest.find(between);
                let (name, after) = rest.split_at(end.unwrap_or(rest.len()));
                (trimmed(name).into(), after)
            }
        };
        Some(name)
    })
}
