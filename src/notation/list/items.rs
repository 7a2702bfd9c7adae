//! Cuts a line into implications, and brings each into the form `premise -> conclusion @ conditions`.

use super::letters::{Letter, before, begins, find, masked, past, placed, rfind};

/// Where each arrow begins in masked text.
pub(super) fn arrows(masked: &[Letter]) -> Vec<usize> {
    let is_arrow = |&at: &usize| {
        ["->", "=>", "→", "⟶", "⇒"]
            .iter()
            .any(|arrow| begins(&masked[at..], arrow))
    };
    (0..masked.len()).filter(is_arrow).collect()
}

/// The implications of a line. Where it is not clear at which comma one ends, two stay together.
pub(super) fn items(line: &[Letter]) -> Vec<&[Letter]> {
    let mask = masked(line);
    let arrows = arrows(&mask);
    // The name of the set: "Σ = {".
    let is_opening = |&at: &usize| mask[at].0 == '=' && begins(past(&mask[at + 1..], ""), "{");
    let first = (0..arrows.first().map_or(mask.len(), |&at| at)).rfind(is_opening);
    let first = first.map_or(0, |at| at + 1);
    let mut ends: Vec<usize> = (first..mask.len())
        .filter(|&at| arrows.len() > 1 && mask[at].0 == ';')
        .collect();
    for pair in arrows.windows(2) {
        ends.extend(parting_comma(&mask[pair[0]..pair[1]]).map(|at| pair[0] + at));
    }
    ends.sort_unstable();
    let starts = [first].into_iter().chain(ends.iter().map(|end| end + 1));
    let items = starts
        .zip(ends.iter().copied().chain([line.len()]))
        .map(|(start, end)| &line[start..end]);
    let says_something = |item: &&[Letter]| !past(item, "{}[]$.,;-*•").is_empty();
    items.filter(says_something).collect()
}

/// Of the commas between two arrows that are in the fewest brackets, the only one, or the only one before a space.
fn parting_comma(between: &[Letter]) -> Option<usize> {
    let mut depth = 0;
    let mut commas = Vec::new();
    for (at, letter) in between.iter().enumerate() {
        match letter.0 {
            ';' => return None,
            '(' | '{' => depth += 1,
            ')' | '}' => depth -= 1,
            '─' => depth += 1,
            ',' => commas.push((
                depth,
                !between
                    .get(at + 1)
                    .is_some_and(|next| next.0.is_whitespace()),
                at,
            )),
            _ => {}
        }
    }
    commas.sort_unstable();
    match commas[..] {
        [first, second, ..] if (first.0, first.1) == (second.0, second.1) => None,
        _ => commas.first().map(|comma| comma.2),
    }
}

/// The number that an item begins with, as in "3.", "3)" or "(3)", and the rest. A bullet goes too.
pub(super) fn unnumbered(item: &[Letter]) -> (Option<usize>, &[Letter]) {
    let item = past(item, "•");
    let inner = past(item, "([");
    let digits = inner
        .iter()
        .take_while(|letter| letter.0.is_ascii_digit())
        .count();
    match (&inner[digits..], item) {
        ([('.' | ')' | ']', _), (next, _), ..], _)
            if digits > 0 && !next.is_ascii_digit() && *next != '_' =>
        {
            (
                super::letters::text(&inner[..digits]).parse().ok(),
                &inner[digits + 1..],
            )
        }
        (_, [('-' | '*' | '+' | '–', _), (' ', _), rest @ ..]) => (None, rest),
        _ => (None, item),
    }
}

/// The item as the parser reads it.
pub(super) fn rewritten(item: &[Letter]) -> Vec<Letter> {
    let item = before(past(unnumbered(item).1, "$"), "$.,;[");
    let mask = masked(item);
    let [arrow] = arrows(&mask)[..] else {
        return item.to_vec();
    };
    let tail = &item[arrow..];
    let head = &item[..arrow
        - mask[..arrow]
            .iter()
            .rev()
            .take_while(|letter| "-─".contains(letter.0))
            .count()];
    let stated = |sides: [&[Letter]; 2], under: &[Letter]| {
        let at = placed(" @ ", item[arrow].1);
        sides
            .concat()
            .into_iter()
            .chain(at)
            .chain(under.iter().copied())
            .collect()
    };
    if find(&mask, "@").or_else(|| find(&mask, ")_")).is_some() {
        return [head, tail].concat();
    }
    if let Some(dash) = label(&mask[..head.len()]) {
        return stated([before(&head[..dash], "-─"), tail], &head[dash + 1..]);
    }
    let subscript = tail
        .iter()
        .rev()
        .take_while(|letter| ('₀'..='₉').contains(&letter.0))
        .count();
    if let (rest @ [.., (')', _)], digits @ [_, ..]) = tail.split_at(tail.len() - subscript) {
        let raised = |&(low, at): &Letter| (char::from(b'0' + (low as u32 - '₀' as u32) as u8), at);
        return stated([head, rest], &Vec::from_iter(digits.iter().map(raised)));
    }
    let worded = [" under each of ", " under all of ", " under "]
        .into_iter()
        .find_map(|words| {
            let at = rfind(&mask[arrow..], words)?;
            Some(stated([head, &tail[..at]], &tail[at + words.len()..]))
        });
    worded.unwrap_or_else(|| [head, tail].concat())
}

/// The dash that opens the label of an arrow, as in `d -P-> a`. `head` is all before the arrow.
fn label(head: &[Letter]) -> Option<usize> {
    let is_tight = head.last().is_some_and(|last| !last.0.is_whitespace());
    let dash =
        || (rfind(head, " --").map(|at| at + 2)).or_else(|| rfind(head, " -").map(|at| at + 1));
    rfind(head, "─").or_else(|| dash().or_else(|| rfind(head, "-")).filter(|_| is_tight))
}
