//! The lines of a typed derivation: an implication, and then the reason for it, if one is given.

use super::documents::lines;
use super::items::{arrows, unnumbered};
use super::letters::{Letter, begins, masked, past, text};
use super::{Entry, LineNumbers, read_item};
use crate::context::Context;
use crate::logic::{Kind, Rule, Warrant};

const GIVEN: [&str; 4] = ["given", "belongs", "hypothesis", "assumption"];
/// A reason is sought at this many places of a line.
const MOST_BEGINNINGS: usize = 8;

/// Each line that says anything, up to `most`. Cited lines are counted from 0, whatever numbers were typed.
pub(crate) fn derivation_lines(
    context: &Context,
    kind: Kind,
    typed: &str,
    most: usize,
) -> Vec<(Entry, Warrant)> {
    let numbers = LineNumbers::of(typed);
    let mut lines = lines(typed, 0);
    lines.retain(|line| !past(line, "{}[]$.,;").is_empty() && text(line).trim() != "Proof:");
    lines.truncate(most);
    let labels: Vec<usize> = (lines.iter().zip(1..))
        .map(|(line, place)| unnumbered(line).0.unwrap_or(place))
        .collect();
    let read = |line: &Vec<Letter>| {
        let reading = |end: usize| (end, read_item(context, kind, &line[..end]));
        let mut ends = beginnings(line);
        let first = reading(ends.first().map_or(line.len(), |&end| end));
        // Names may be like the words of a reason, so the longest implication wins.
        ends.push(line.len());
        let longest = ends
            .into_iter()
            .rev()
            .map(reading)
            .find(|(_, outcome)| outcome.is_ok());
        let (end, outcome) = longest.unwrap_or(first);
        (
            numbers.entry(line, outcome),
            warrant(&text(&line[end..]), &labels),
        )
    };
    lines.iter().map(read).collect()
}

/// Where a word after the arrow could begin a reason.
fn beginnings(line: &[Letter]) -> Vec<usize> {
    let mut mask = masked(line);
    mask.iter_mut()
        .for_each(|letter| letter.0.make_ascii_lowercase());
    let rules = Rule::ALL.map(|rule| &rule.id()[..3]);
    let words = || ["from", "by"].iter().chain(&GIVEN).chain(&rules);
    let is_beginning = |&at: &usize| {
        !mask[at - 1].0.is_alphanumeric() && words().any(|word| begins(&mask[at..], word))
    };
    let after_arrow = arrows(&mask).first().map_or(mask.len(), |arrow| arrow + 1);
    let mut found: Vec<usize> = (after_arrow..mask.len()).filter(is_beginning).collect();
    // Brackets or a comma set a reason apart more surely than any word does.
    let is_set_apart = |&at: &usize| ["(", "["].iter().any(|sign| begins(&mask[at - 1..], sign));
    found.truncate(
        found
            .iter()
            .position(is_set_apart)
            .map_or(MOST_BEGINNINGS, |at| at + 1)
            .min(MOST_BEGINNINGS),
    );
    found
}

/// What follows a semicolon is left aside: our own proofs have their bindings there.
fn warrant(reason: &str, labels: &[usize]) -> Warrant {
    let reason = reason.split(';').next().unwrap_or_default().to_lowercase();
    let bare = |text: &str| text.replace(|letter: char| !letter.is_alphabetic(), "");
    let named = Rule::ALL
        .into_iter()
        .filter(|rule| bare(&reason).contains(&bare(rule.id())));
    let numbers = reason
        .split(|letter: char| !letter.is_ascii_digit())
        .filter(|digits| !digits.is_empty());
    let line = |digits: &str| {
        labels
            .iter()
            .position(|label| digits.parse() == Ok(*label))
            .unwrap_or(usize::MAX)
    };
    match named.max_by_key(|rule| rule.id().len()) {
        None if GIVEN.iter().any(|word| reason.contains(word)) => Warrant::Given,
        rule => Warrant::Derived(rule, numbers.map(line).collect()),
    }
}
