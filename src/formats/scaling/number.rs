//! Numbers as people write them: `-1.5`, `1,5`, `1.234,5`, `1 234`, `12 %`, `€3`.

use serde::{Deserialize, Serialize};

/// What stands before the fraction of a number. The other mark may part its thousands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum DecimalMark {
    /// `1,234.5`
    #[default]
    Point,
    /// `1.234,5`
    Comma,
}

const SPACES: [char; 4] = [' ', '\u{A0}', '\u{202F}', '\''];
const UNITS: [char; 6] = ['%', '€', '$', '£', '¥', '°'];

/// Spreadsheets show no more, so `0.29999999999999993` is 0.3 to whoever saw it there.
const SHOWN_DIGITS: usize = 15;

/// A long whole number may be a name, and keeps its digits.
pub fn as_shown(number: f64) -> f64 {
    let rounded = || format!("{number:.*e}", SHOWN_DIGITS - 1).parse().ok();
    (number.fract() != 0.0)
        .then(rounded)
        .flatten()
        .unwrap_or(number)
}

impl DecimalMark {
    /// Both.
    pub const ALL: [Self; 2] = [Self::Point, Self::Comma];

    /// The name on the command line.
    pub fn id(self) -> &'static str {
        ["point", "comma"][self as usize]
    }

    /// The number, if the text is one under this mark.
    pub(crate) fn parse(self, text: &str) -> Option<f64> {
        // Accountants put a loss in brackets.
        let loss = text
            .strip_prefix('(')
            .and_then(|rest| rest.strip_suffix(')'))
            .filter(|sum| sum.contains(UNITS));
        let text = loss.unwrap_or(text).trim_matches(UNITS).trim();
        let is_negative = loss.is_some() || text.starts_with(['-', '−']);
        let text = text.strip_prefix(['-', '−', '+']).unwrap_or(text);
        let text = text.trim_start_matches(UNITS).trim_start();
        let (mark, other) = if self == Self::Point {
            ('.', ',')
        } else {
            (',', '.')
        };
        if text.len() > 64 || !text.starts_with(|c: char| c.is_ascii_digit() || c == mark) {
            return None;
        }
        let (whole, fraction) = text.split_once(mark).unwrap_or((text, ""));
        let is_gap = |c: char| c == other || SPACES.contains(&c);
        let number: f64 = if whole.contains(is_gap) {
            let mut groups = whole.split(is_gap);
            let leads = groups
                .next()
                .is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'));
            if !leads || groups.any(|group| group.len() != 3) {
                return None;
            }
            format!("{}.{fraction}", whole.replace(is_gap, ""))
                .parse()
                .ok()?
        } else if self == Self::Comma {
            text.replacen(',', ".", 1).parse().ok()?
        } else {
            text.parse().ok()?
        };
        let number = if text.len() > SHOWN_DIGITS {
            as_shown(number)
        } else {
            number
        };
        // Adding zero makes one number of 0 and −0.
        Some(if is_negative { -number + 0.0 } else { number }).filter(|number| number.is_finite())
    }

    /// The mark that only this text can have. `1,234` leaves it open.
    fn shown_by(text: &str) -> Option<Self> {
        match [Self::Point, Self::Comma].map(|mark| mark.parse(text)) {
            [Some(_), None] => Some(Self::Point),
            [None, Some(_)] => Some(Self::Comma),
            _ => None,
        }
    }

    /// The mark that some of the texts must have, if none must have the other.
    pub(crate) fn shown_among<'a>(texts: impl Iterator<Item = &'a str>) -> Option<Self> {
        let mut shown = texts.filter_map(Self::shown_by);
        shown
            .next()
            .filter(|&first| shown.all(|other| other == first))
    }

    /// Whether the two marks make different numbers of the text.
    pub(crate) fn matters_to(text: &str) -> bool {
        (Self::Point.parse(text).zip(Self::Comma.parse(text)))
            .is_some_and(|(one, other)| one != other)
    }

    /// As [`DecimalMark::parse`], and with the other mark where only that fits.
    pub(crate) fn read(self, text: &str) -> Option<f64> {
        self.parse(text)
            .or_else(|| Self::shown_by(text)?.parse(text))
    }
}

pub fn is_number(text: &str) -> bool {
    DecimalMark::Point.read(text).is_some()
}

#[cfg(test)]
mod tests {
    use super::DecimalMark::{Comma, Point};

    #[test]
    fn each_mark_reads_its_own_numbers() {
        for (text, with_point, with_comma) in [
            ("-1.5", Some(-1.5), None),
            ("−1,5", None, Some(-1.5)),
            ("1,234", Some(1234.0), Some(1.234)),
            ("0,234", None, Some(0.234)),
            ("1.234,5", None, Some(1234.5)),
            ("1 234 567", Some(1_234_567.0), Some(1_234_567.0)),
            ("12 %", Some(12.0), Some(12.0)),
            ("-$30.00", Some(-30.0), None),
            ("($30.00)", Some(-30.0), None),
            ("0.29999999999999993", Some(0.3), None),
            ("2.5e-1", Some(0.25), None),
            ("1, 2", None, None),
            ("1,2,3", None, None),
            ("2024-01-31", None, None),
            ("inf", None, None),
            ("1e999", None, None),
            (".", None, None),
        ] {
            assert_eq!(
                (Point.parse(text), Comma.parse(text)),
                (with_point, with_comma),
                "{text}"
            );
        }
    }
}
