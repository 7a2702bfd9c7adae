//! Short forms for objects, which have no symbols: a side diagram may have to write each many times.

use rustc_hash::FxHashMap;

/// The initials of the words that matter, or the start of a single word. Those that come out the same get their row's number.
pub fn initials(names: &[String]) -> Vec<String> {
    let short = |name: &String| -> String {
        let words: Vec<&str> = (name.split(|letter: char| !letter.is_alphanumeric()))
            .filter(|word| !word.is_empty())
            .collect();
        let is_minor =
            |word: &str| word.starts_with(char::is_lowercase) && word.chars().count() <= 3;
        let initial = |word: &&str| match word.starts_with(char::is_numeric) {
            true => (*word).to_owned(),
            false => word.chars().take(1).flat_map(char::to_uppercase).collect(),
        };
        let major: Vec<String> = words
            .iter()
            .filter(|word| !is_minor(word))
            .map(initial)
            .collect();
        if major.len() > 1 {
            major.concat()
        } else {
            name.chars()
                .take(4)
                .collect::<String>()
                .trim_end()
                .to_owned()
        }
    };
    let mut forms: Vec<String> = names.iter().map(short).collect();
    let mut counts: FxHashMap<String, usize> = FxHashMap::default();
    forms
        .iter()
        .for_each(|form| *counts.entry(form.clone()).or_default() += 1);
    for (form, row) in forms.iter_mut().zip(1..) {
        if counts[form] > 1 {
            *form = format!("{form} #{row}");
        }
    }
    forms
}

#[cfg(test)]
mod tests {
    #[test]
    fn initials_stay_distinguishable() {
        let names = [
            "University of the North Coast",
            "Old Harbour",
            "Open House",
            "hedgehog",
            "Line 52",
            "ox",
        ];
        assert_eq!(
            super::initials(&names.map(String::from)),
            ["UNC", "OH #2", "OH #3", "hedg", "L52", "ox"]
        );
    }
}
