//! Small pieces of English that every layer needs.

/// "1 object", "3 objects". A count that a file declares may not fit a `usize`.
pub fn counted(count: impl ToString, noun: &str) -> String {
    let count = count.to_string();
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}

/// With a capital for its first letter.
pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    let first = letters.next().into_iter().flat_map(char::to_uppercase);
    first.collect::<String>() + letters.as_str()
}

/// A lower-case clause, such as an error's text, as a sentence.
pub fn as_sentence(clause: impl ToString) -> String {
    let clause = clause.to_string();
    let stop = if clause.ends_with(['.', '?']) {
        ""
    } else {
        "."
    };
    capitalised(&clause) + stop
}

/// The verbs that tables often have.
const USUAL: [&str; 20] = [
    "is", "has", "can", "barks", "bites", "breathes", "climbs", "crawls", "eats", "floats",
    "flies", "grows", "hunts", "jumps", "lays", "lives", "needs", "sings", "swims", "walks",
];

/// Whether a name is a phrase such as "has staff", whatever the names beside it are.
pub fn begins_with_verb(name: &str) -> bool {
    let first = name.split_once([' ', '_', '-']).map(|(word, _)| word);
    first.is_some_and(|word| USUAL.iter().any(|verb| verb.eq_ignore_ascii_case(word)))
}

/// Whether these names say what an object does or is, as "flies" and "hunts at night" do.
/// A plural looks like a verb, so single words count only if a good part are verbs that tables often have.
pub fn are_predicates(names: &[String]) -> bool {
    let could_be = |name: &String| {
        let word = name.split(' ').next().unwrap_or_default();
        let is_inflected = word.ends_with('s') && !word.ends_with("ss") && word.len() > 3;
        USUAL.contains(&word) || is_inflected && word.bytes().all(|byte| byte.is_ascii_lowercase())
    };
    let is_likely = |name: &&String| name.contains(' ') || USUAL.contains(&name.as_str());
    names.iter().all(could_be) && 2 * names.iter().filter(is_likely).count() > names.len()
}

/// A share, to the nearest percent. "0%" and "100%" stand for none and all only.
pub fn percent(part: usize, whole: usize) -> String {
    let (part, whole) = (part as u64, whole as u64);
    match (200 * part + whole).checked_div(2 * whole).unwrap_or(100) {
        0 if part > 0 => "under 1%".to_owned(),
        100 if part < whole => "over 99%".to_owned(),
        rounded => format!("{rounded}%"),
    }
}

/// In lowest terms: "3/17", or "1".
pub fn fraction(part: u64, whole: u64) -> String {
    let (mut shared, mut rest) = (whole, part);
    while rest > 0 {
        (shared, rest) = (rest, shared % rest);
    }
    match whole.checked_div(shared) {
        Some(1) | None => (part / shared.max(1)).to_string(),
        Some(over) => format!("{}/{over}", part / shared),
    }
}

#[cfg(test)]
mod tests {
    use super::{are_predicates, percent};

    #[test]
    fn verbs_are_told_from_plurals() {
        let read =
            |names: &str| are_predicates(&Vec::from_iter(names.split(", ").map(String::from)));
        assert!(read("swims, walks, flies") && read("hunts at night, can fly, migrates"));
        for nouns in [
            "apples, pears",
            "flies, bees, ants",
            "books, digital cameras",
            "bus stop, glass roof",
        ] {
            assert!(!read(nouns), "{nouns}");
        }
    }

    #[test]
    fn a_share_is_rounded_and_never_to_none_or_all() {
        let shares = [
            (1, 5),
            (2, 3),
            (29, 100),
            (0, 4),
            (4, 4),
            (1, 999),
            (998, 999),
        ];
        assert_eq!(
            shares.map(|(part, whole)| percent(part, whole)),
            ["20%", "67%", "29%", "0%", "100%", "under 1%", "over 99%"]
        );
    }
}
