//! Text whose characters remember where they stood, so that a mistake is marked in what was typed.

use std::ops::Range;

/// A character, and its position in the whole text.
pub(super) type Letter = (char, usize);

pub(super) fn text(letters: &[Letter]) -> String {
    letters.iter().map(|letter| letter.0).collect()
}

/// Text that was not typed, and stands for what is at one position.
pub(super) fn placed(text: &str, at: usize) -> impl Iterator<Item = Letter> {
    text.chars().map(move |letter| (letter, at))
}

pub(super) fn begins(letters: &[Letter], start: &str) -> bool {
    let mut letters = letters.iter();
    (start.chars()).all(|wanted| letters.next().is_some_and(|letter| letter.0 == wanted))
}

pub(super) fn find(letters: &[Letter], part: &str) -> Option<usize> {
    (0..letters.len()).find(|&at| begins(&letters[at..], part))
}

pub(super) fn rfind(letters: &[Letter], part: &str) -> Option<usize> {
    (0..letters.len()).rfind(|&at| begins(&letters[at..], part))
}

/// Without white space and any of `leading` at its start.
pub(super) fn past<'a>(letters: &'a [Letter], leading: &str) -> &'a [Letter] {
    let is_idle = |letter: &&Letter| letter.0.is_whitespace() || leading.contains(letter.0);
    &letters[letters.iter().take_while(is_idle).count()..]
}

/// Without white space and any of `trailing` at its end.
pub(super) fn before<'a>(letters: &'a [Letter], trailing: &str) -> &'a [Letter] {
    let is_idle = |letter: &&Letter| letter.0.is_whitespace() || trailing.contains(letter.0);
    &letters[..letters.len() - letters.iter().rev().take_while(is_idle).count()]
}

/// Where a range of these letters stood. One past their end is just after the last.
pub(super) fn source(letters: &[Letter], range: Range<usize>) -> Range<usize> {
    let end = letters.iter().map(|letter| letter.1 + 1).max().unwrap_or(0);
    let places = || {
        letters
            .iter()
            .take(range.end)
            .skip(range.start)
            .map(|letter| letter.1)
    };
    places().min().unwrap_or(end)..places().max().map_or(end, |last| last + 1)
}

/// The same with a plain letter for all that is in quotes, so that no search finds anything there.
pub(super) fn masked(letters: &[Letter]) -> Vec<Letter> {
    let mut masked = letters.to_vec();
    let mut closing = None;
    let mut at = 0;
    while let Some(&(letter, _)) = letters.get(at) {
        let previous = letters[..at].last().map_or(' ', |previous| previous.0);
        let is_quoted = closing.is_some();
        let mut length = 1;
        match letter {
            _ if closing != Some(letter) && is_quoted => {}
            _ if is_quoted && letters.get(at + 1).is_some_and(|next| next.0 == letter) => {
                length = 2
            }
            _ if is_quoted => closing = None,
            _ if previous == '\\' => {}
            '\'' if previous.is_alphanumeric() => {}
            '"' | '\'' => closing = Some(letter),
            '“' => closing = Some('”'),
            _ => {}
        }
        if is_quoted || closing.is_some() {
            masked[at..at + length]
                .iter_mut()
                .for_each(|letter| letter.0 = 'q');
        }
        at += length;
    }
    masked
}
