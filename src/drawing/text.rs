//! How much room text takes, and how to shorten names that have too little. Lengths are in `em`.

use rustc_hash::FxHashMap;

/// The width in the page's serif face, upright or italic, rounded up.
pub fn text_width(text: &str) -> f64 {
    text.chars().map(letter_width).sum()
}

fn letter_width(letter: char) -> f64 {
    match letter {
        ' ' | ',' | '.' | ':' | ';' | '\'' => 0.25,
        'i' | 'j' | 'l' | '!' => 0.3,
        'f' | 't' | '-' | '(' | ')' => 0.35,
        'r' | 's' | 'I' | 'J' | '/' => 0.4,
        'c' | 'e' | 'g' | 'v' | 'x' | 'y' | 'z' | '0'..='9' => 0.5,
        'a' | 'b' | 'd' | 'k' | 'o' | 'p' | 'q' | 'S' | '_' => 0.55,
        'h' | 'n' | 'u' | 'F' | 'L' | 'P' | 'à'..='ÿ' => 0.6,
        'B' | 'E' | 'T' | 'Y' | 'Z' => 0.65,
        'm' | 'M' => 0.9,
        'W' | '@' => 0.95,
        'H' | 'U' => 0.8,
        '\0'..='\x7F' => 0.75,
        // Other scripts come from whatever font the system has.
        '…' | '\u{2E80}'.. => 1.1,
        '\u{1F00}'.. => 1.0,
        _ if letter.is_uppercase() => 0.95,
        _ => 0.75,
    }
}

/// The least width at which the text takes at most two lines, with no word broken.
pub(crate) fn two_line_width(text: &str) -> f64 {
    let (whole, mut before) = (text_width(text), 0.0);
    text.chars().fold(whole, |least, letter| {
        let start = before;
        before += letter_width(letter);
        match letter {
            ' ' => least.min(f64::max(start, whole - before)),
            _ => least,
        }
    })
}

/// A box for a name: so wide, and one or two lines high.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Space {
    pub width: f64,
    pub lines: usize,
}

impl Space {
    fn holds(self, text: &str) -> bool {
        let width = match self.lines {
            1 => text_width(text),
            _ => two_line_width(text),
        };
        width <= self.width + 1e-6
    }

    /// The names, with an ellipsis in those that do not fit. No two come out the same.
    /// The first of them has the number `first`, which is the last resort to tell them apart.
    pub fn fitted(self, names: &[String], first: usize) -> Vec<String> {
        let mut labels: Vec<String> = names.iter().map(|name| self.cut(name, "")).collect();
        for twins in twins(&labels) {
            let shared = twins.iter().map(|&twin| {
                let pairs = names[twins[0]].chars().zip(names[twin].chars());
                pairs.take_while(|(a, b)| a == b).count()
            });
            let shared = shared.min().unwrap_or(0);
            for twin in twins {
                let rest: String = names[twin].chars().skip(shared.saturating_sub(3)).collect();
                if labels[twin] != names[twin] {
                    labels[twin] = self.cut(&format!("…{rest}"), "");
                }
            }
        }
        for twin in twins(&labels).into_iter().flatten() {
            labels[twin] = self.cut(&names[twin], &format!(" #{}", first + twin));
        }
        labels
    }

    /// Takes out the middle, since names that begin alike tend to differ at the end.
    fn cut(self, name: &str, ending: &str) -> String {
        let whole = format!("{name}{ending}");
        if self.holds(&whole) {
            return whole;
        }
        let letters: Vec<char> = name.chars().collect();
        let keeping = |kept: usize| {
            let head: String = letters[..kept.div_ceil(2)].iter().collect();
            let tail: String = letters[letters.len() - kept / 2..].iter().collect();
            let gap = if self.lines > 1 { " " } else { "" };
            format!("{}…{gap}{}{ending}", head.trim_end(), tail.trim_start())
        };
        let most = (self.width * self.lines as f64 / 0.35) as usize;
        let mut tries = (1..letters.len().min(most)).rev().map(keeping);
        (tries.find(|label| self.holds(label))).unwrap_or_else(|| keeping(1))
    }
}

/// The groups of positions that have the same label.
fn twins(labels: &[String]) -> Vec<Vec<usize>> {
    let mut groups: FxHashMap<&str, Vec<usize>> = FxHashMap::default();
    for (position, label) in labels.iter().enumerate() {
        groups.entry(label).or_default().push(position);
    }
    (groups.into_values().filter(|group| group.len() > 1)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fitted(names: &[&str], width: f64, lines: usize) -> Vec<String> {
        let names: Vec<String> = names.iter().map(|&name| name.to_owned()).collect();
        let space = Space { width, lines };
        let labels = space.fitted(&names, 1);
        assert!(labels.iter().all(|label| space.holds(label)), "{labels:?}");
        assert!(twins(&labels).is_empty(), "{labels:?}");
        labels
    }

    #[test]
    fn names_that_fit_are_left_alone() {
        let names = ["University of the North Coast", "Lakes"];
        assert_eq!(fitted(&names, 14.0, 1), names);
        assert_eq!(fitted(&names, 7.5, 2), names);
    }

    #[test]
    fn shortened_names_stay_distinguishable() {
        let ends = ["University of the Coast", "University of the Lakes"];
        let labels = fitted(&ends, 7.0, 1);
        assert!(labels[0].ends_with("Coast") && labels[1].starts_with("Univ"));
        let middles = [
            "The College of Arts at Harbour",
            "The College of Law at Harbour",
        ];
        let labels = fitted(&middles, 8.0, 1);
        assert!(
            labels[0].contains("Ar") && labels[1].contains("La"),
            "{labels:?}"
        );
        let x = "x".repeat(30);
        let alike = [(1, 1), (1, 2), (2, 1)].map(|(a, b)| format!("{x}{a}{x}{b}{x}"));
        assert!(fitted(&alike.each_ref().map(String::as_str), 6.0, 1)[1].ends_with(" #2"));
    }
}
