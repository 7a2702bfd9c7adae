//! Reads what comes into the page: keys, clicks, and typed or pasted names.

use crate::context::{Context, Dimension};
use crate::english::as_sentence;

const DOUBLE_CLICK_MS: f64 = 500.0;
const DOUBLE_TAP_MS: f64 = 350.0;
const DOUBLE_TAP_PIXELS: f64 = 24.0;

/// The Latin letter of a shortcut, from a key event's `key` and `code`.
/// Where the layout has another script, the place of the key decides.
pub fn shortcut_letter(key: &str, code: &str) -> Option<char> {
    let letter = if key.is_ascii() {
        key
    } else {
        code.strip_prefix("Key")?
    };
    (letter.parse::<char>().ok()).map(|letter| letter.to_ascii_lowercase())
}

/// An empty table from typed or pasted lists of objects, attributes and conditions.
/// The error is a sentence.
pub fn table_from_lists(lists: [&str; 3]) -> Result<Context, String> {
    table_needing(&Dimension::ALL, lists)
}

/// As [`table_from_lists`], with no objects: the start of an exploration.
pub fn domain_from_lists(attributes: &str, conditions: &str) -> Result<Context, String> {
    table_needing(&Dimension::ALL[1..], ["", attributes, conditions])
}

fn table_needing(needed: &[Dimension], lists: [&str; 3]) -> Result<Context, String> {
    let names = lists.map(names_in);
    if let Some(side) = needed.iter().find(|&&side| names[side as usize].is_empty()) {
        return Err(format!("The table needs at least one {side}."));
    }
    let [objects, attributes, conditions] = &names;
    Context::new(objects, attributes, conditions).map_err(as_sentence)
}

/// The strongest separator that occurs parts the names, so that a name may hold the weaker ones.
fn names_in(list: &str) -> Vec<&str> {
    let list = list.trim();
    let separators: [&[char]; 3] = [&['\n', '\r', '\t'], &[';'], &[',']];
    let separator = separators.into_iter().find(|&marks| list.contains(marks));
    list.split(separator.unwrap_or_default())
        .map(|name| name.trim().trim_end_matches([',', ';']))
        .filter(|name| !name.is_empty())
        .collect()
}

/// A text as a search compares it. Keyboards and files differ in their quotes and dashes.
pub fn folded(text: &str) -> String {
    let plain = |letter: char| match letter {
        '’' | '‘' | 'ʼ' | '`' | '´' | '′' => '\'',
        '“' | '”' | '„' => '"',
        '‐' | '‑' | '–' | '—' | '−' => '-',
        other => other,
    };
    text.to_lowercase().chars().map(plain).collect()
}

/// A click or a tap.
#[derive(Clone, Copy, Debug)]
pub struct Press {
    /// In milliseconds.
    pub time: f64,
    /// In pixels.
    pub place: (f64, f64),
    /// How many the browser has counted in a row. It is 0 for the keyboard, and some count no taps.
    pub count: i32,
    pub is_touch: bool,
}

impl Press {
    /// Whether this is the second half of a double click or a double tap.
    pub fn doubles(self, first: Self) -> bool {
        let pause = self.time - first.time;
        let distance = (self.place.0 - first.place.0).hypot(self.place.1 - first.place.1);
        match self.is_touch {
            true => self.count > 0 && pause < DOUBLE_TAP_MS && distance < DOUBLE_TAP_PIXELS,
            false => self.count > 1 && pause < DOUBLE_CLICK_MS,
        }
    }
}

/// Whether pasted text is meant for one cell, and is no table.
pub fn is_one_cell(pasted: &str) -> bool {
    let pasted = pasted.trim();
    !pasted.is_empty()
        && !pasted.contains(['\n', '\r', '\t'])
        && !pasted.starts_with(['{', '<', '\\'])
}

/// Whether a word that is pasted on a single cross clears it.
pub fn means_no(word: &str) -> bool {
    ["0", "no", "false", "-", "."].contains(&word.to_lowercase().as_str())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shortcuts_follow_the_letter_or_else_the_key() {
        for (key, code, letter) in [
            ("z", "KeyY", Some('z')),
            ("Z", "KeyZ", Some('z')),
            ("я", "KeyZ", Some('z')),
            ("υ", "KeyY", Some('y')),
            ("Enter", "Enter", None),
        ] {
            assert_eq!(shortcut_letter(key, code), letter);
        }
    }

    #[test]
    fn lists_are_parted_by_lines_tabs_or_commas() {
        let table = table_from_lists(["Fox, red\r\n\r\nOwl,\n", "hunts\tdigs", "spring, winter,"]);
        let expected = Context::new(
            &["Fox, red", "Owl"],
            &["hunts", "digs"],
            &["spring", "winter"],
        );
        assert_eq!(table.unwrap(), expected.unwrap());
        let refusal = |lists| table_from_lists(lists).unwrap_err();
        assert_eq!(
            refusal(["a", " ,", "b"]),
            "The table needs at least one attribute."
        );
        assert_eq!(
            refusal(["a; a", "b", "c"]),
            "The object “a” exists already."
        );
    }

    #[test]
    fn only_a_quick_second_press_in_one_place_is_a_double() {
        let press = |time, x, count, is_touch| Press {
            time,
            place: (x, 0.0),
            count,
            is_touch,
        };
        let first = press(0.0, 0.0, 1, false);
        for (second, is_double) in [
            (press(200.0, 0.0, 2, false), true),
            (press(200.0, 0.0, 1, false), false),
            (press(800.0, 0.0, 3, false), false),
            (press(200.0, 5.0, 1, true), true),
            (press(200.0, 80.0, 1, true), false),
            (press(600.0, 0.0, 1, true), false),
            (press(20.0, 0.0, 0, true), false),
        ] {
            assert_eq!(second.doubles(first), is_double, "{second:?}");
        }
    }
}
