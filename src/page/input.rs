//! Reads what comes into the page: keys, lists of names, and the values in a link.

use crate::context::{Context, Dimension, Set};
use crate::english::as_sentence;
use crate::lattice::Lock;
use crate::page::teaching::LESSONS;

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

/// A set as a link holds it: `0.2.5`.
pub fn indices_text(set: &Set) -> String {
    let indices: Vec<String> = set.iter().map(|index| index.to_string()).collect();
    indices.join(".")
}

/// The set of an [`indices_text`], without what is no index below `len`.
pub fn read_indices(text: &str, len: usize) -> Set {
    let indices = text.split('.').filter_map(|index| index.parse().ok());
    indices.filter(|&index| index < len).collect()
}

/// Locks as a link holds them: `conditions:0.2,objects:1`.
pub fn trail_text(trail: &[Lock]) -> String {
    let lock = |lock: &Lock| format!("{}s:{}", lock.side, indices_text(&lock.set));
    trail.iter().map(lock).collect::<Vec<_>>().join(",")
}

/// The locks of a [`trail_text`] that a table of this shape can have.
pub fn read_trail(text: &str, shape: [usize; 3]) -> Vec<Lock> {
    let lock = |text: &str| {
        let (noun, indices) = text.split_once("s:")?;
        let side = Dimension::ALL
            .into_iter()
            .find(|side| side.noun() == noun)?;
        let set = read_indices(indices, shape[side as usize]);
        Some(Lock { side, set })
    };
    text.split(',').filter_map(lock).collect()
}

/// A lesson and its page as a link holds them, counted from 1: `2.1`.
pub fn lesson_text((lesson, page): (usize, usize)) -> String {
    format!("{}.{}", lesson + 1, page + 1)
}

/// The lesson and page of a [`lesson_text`], if there is such a page.
pub fn read_lesson(text: &str) -> Option<(usize, usize)> {
    let index = |number: &str| number.parse::<usize>().ok()?.checked_sub(1);
    let (lesson, page) = text.split_once('.')?;
    let (lesson, page) = (index(lesson)?, index(page)?);
    (page < LESSONS.get(lesson)?.pages.len()).then_some((lesson, page))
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
    fn a_link_cannot_name_what_the_table_lacks() {
        let set: Set = [0, 2, 70].into_iter().collect();
        assert_eq!(read_indices(&indices_text(&set), 71), set);
        assert_eq!(
            read_indices("1.x.-2.5.99999999999999999999", 5),
            Set::single(1)
        );
        assert!(read_indices("", 5).is_empty());
        let trail = read_trail("objects:1.7,stars:1,conditions:,x", [2; 3]);
        assert_eq!(trail_text(&trail), "objects:1,conditions:");
        assert_eq!(read_lesson(&lesson_text((0, 1))), Some((0, 1)));
        assert_eq!(["0.1", "1.9", "99.1", "1"].map(read_lesson), [None; 4]);
    }
}
