//! Breaks names into lines, for SVG, which does not.

use super::text_width;
use crate::notation::visible;

/// Lines of about `width`. They break between names if they can, then between words, then anywhere.
pub fn wrapped(
    names: impl IntoIterator<Item = String>,
    separator: &str,
    width: f64,
) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    let mut names = names.into_iter().peekable();
    while let Some(name) = names.next() {
        let name = visible(&name).into_owned() + names.peek().map_or("", |_| separator);
        let mut add = |part: &str, room_for: &str| match lines.last_mut() {
            Some(line) if text_width(line) + text_width(room_for.trim_end()) <= width => {
                *line += part
            }
            _ => lines.push(part.to_owned()),
        };
        // A name that does not fit on this line starts the next.
        add("", &name);
        for word in name.split_inclusive(' ') {
            if text_width(word) <= 2.0 * width {
                add(word, word);
            } else {
                let letters = word.split_inclusive(|_| true);
                letters.for_each(|letter| add(letter, letter));
            }
        }
    }
    let lines = lines.iter().map(|line| line.trim_end().to_owned());
    lines.filter(|line| !line.is_empty()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_break_between_names_before_they_break_within_one() {
        let lines = |names: &[&str]| wrapped(names.iter().map(|&name| name.into()), ", ", 8.0);
        assert_eq!(
            lines(&["Red fox", "Owl", "Roe deer"]),
            ["Red fox, Owl,", "Roe deer"]
        );
        assert_eq!(
            lines(&["Owl", "University of the North"]),
            ["Owl,", "University of the", "North"]
        );
        assert_eq!(lines(&["a\nb"]), ["a\\nb"]);
        let word = "x".repeat(40);
        assert_eq!(lines(&[&word]), [&word[..16], &word[..16], &word[..8]]);
    }
}
