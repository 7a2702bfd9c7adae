//! Numbers as people write them: `-1.5`, `1,5`, `1.234,5`, `1 234`, `12 %`, `€3`.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecimalMark {
    Point,
    Comma,
}

const SPACES: [char; 4] = [' ', '\u{A0}', '\u{202F}', '\''];
const UNITS: [char; 6] = ['%', '€', '$', '£', '¥', '°'];

impl DecimalMark {
    /// The number, if the text is one under this mark. The other mark may group thousands.
    pub fn parse(self, text: &str) -> Option<f64> {
        let text = text.trim_matches(UNITS).trim();
        let (is_negative, text) = match text.strip_prefix(['-', '−']) {
            Some(rest) => (true, rest),
            None => (false, text.strip_prefix('+').unwrap_or(text)),
        };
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
        // Adding zero makes one number of 0 and −0.
        Some(if is_negative { -number + 0.0 } else { number }).filter(|number| number.is_finite())
    }

    /// The mark that only this text can have. `1,234` leaves it open.
    pub fn shown_by(text: &str) -> Option<Self> {
        match [Self::Point, Self::Comma].map(|mark| mark.parse(text)) {
            [Some(_), None] => Some(Self::Point),
            [None, Some(_)] => Some(Self::Comma),
            _ => None,
        }
    }

    /// Whether the two marks make different numbers of the text.
    pub fn matters_to(text: &str) -> bool {
        (Self::Point.parse(text).zip(Self::Comma.parse(text)))
            .is_some_and(|(one, other)| one != other)
    }

    /// As [`DecimalMark::parse`], and with the other mark where only that fits.
    pub fn read(self, text: &str) -> Option<f64> {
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
