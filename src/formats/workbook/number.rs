//! A number in a cell, as the name that the person who typed it saw.

use chrono::{Days, NaiveDate, NaiveDateTime, NaiveTime, Timelike};

use crate::formats::scaling::as_shown;

/// What a cell's number format makes of a number, as far as it matters for a name.
#[derive(Clone, Copy, Default)]
pub(super) enum Style {
    #[default]
    Plain,
    /// With zeros in front, to this many digits.
    Padded(u8),
    /// A date, a time of day, or both.
    Moment,
    Duration,
}

impl Style {
    pub fn built_in(id: u32) -> Self {
        match id {
            46 => Self::Duration,
            14..=22 | 27..=36 | 45 | 47 | 50..=58 => Self::Moment,
            _ => Self::Plain,
        }
    }

    pub fn of_code(code: &str) -> Self {
        if code.bytes().all(|byte| byte == b'0') {
            return Self::Padded(code.len().min(32) as u8);
        }
        let mut letters = code.bytes().map(|byte| byte.to_ascii_lowercase());
        while let Some(letter) = letters.next() {
            // Quoted and escaped text, colours and locales say nothing about the number.
            let _skipped = match letter {
                b'd' | b'm' | b'y' | b'h' | b's' => return Self::Moment,
                b'[' if matches!(letters.next(), Some(b'h')) => return Self::Duration,
                b'[' => letters.find(|&end| end == b']'),
                b'"' => letters.find(|&end| end == b'"'),
                b'\\' | b'_' | b'*' => letters.next(),
                _ => None,
            };
        }
        Self::Plain
    }

    /// Dates and times are written as in ISO 8601.
    pub fn show(self, stored: &str, counts_from_1904: bool) -> String {
        match stored.trim().parse() {
            Ok(number) => self.show_number(number, counts_from_1904),
            Err(_) => stored.to_owned(),
        }
    }

    pub fn show_number(self, number: f64, counts_from_1904: bool) -> String {
        let seconds = (number * 86_400.0).round() as u64;
        let is_date = (0.0..2_950_000.0).contains(&number);
        match self {
            Self::Padded(digits) => format!("{number:0width$}", width = usize::from(digits)),
            Self::Duration if is_date => time(seconds),
            Self::Moment if is_date && number < 1.0 => time(seconds),
            Self::Moment if is_date => {
                let date = date(seconds / 86_400, counts_from_1904);
                match seconds % 86_400 {
                    0 => date,
                    rest => format!("{date} {}", time(rest)),
                }
            }
            _ => as_shown(number).to_string(),
        }
    }
}

pub(super) fn time(seconds: u64) -> String {
    let hours = seconds / 3600;
    let minutes = seconds / 60 % 60;
    match seconds % 60 {
        0 => format!("{hours:02}:{minutes:02}"),
        rest => format!("{hours:02}:{minutes:02}:{rest:02}"),
    }
}

fn date(serial: u64, counts_from_1904: bool) -> String {
    let zero = match serial {
        _ if counts_from_1904 => NaiveDate::from_ymd_opt(1904, 1, 1),
        // Excel counts a 29 February 1900.
        ..=60 => NaiveDate::from_ymd_opt(1899, 12, 31),
        _ => NaiveDate::from_ymd_opt(1899, 12, 30),
    };
    let date = zero.and_then(|zero| zero.checked_add_days(Days::new(serial)));
    date.map_or(serial.to_string(), |date| date.to_string())
}

/// A moment that is stored as in ISO 8601, written as those that are stored as numbers.
pub(super) fn iso_moment(stored: &str) -> String {
    let text = stored.trim_end_matches('Z');
    let clock = |clock: NaiveTime| time(clock.num_seconds_from_midnight().into());
    match (text.parse::<NaiveDateTime>(), text.parse::<NaiveTime>()) {
        (Ok(moment), _) if moment.time() == NaiveTime::MIN => moment.date().to_string(),
        (Ok(moment), _) => format!("{} {}", moment.date(), clock(moment.time())),
        (_, Ok(moment)) => clock(moment),
        _ => stored.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_appear_as_their_formats_show_them() {
        for (code, stored, shown) in [
            ("General", "1.1000000000000001", "1.1"),
            ("000", "7", "007"),
            ("[Red]0.0 \"days\"", "7", "7"),
            ("[$-409]d-mmm", "1", "1900-01-01"),
            ("dd/mm/yyyy", "61", "1900-03-01"),
            ("dd/mm/yyyy", "36585", "2000-02-29"),
            ("dd/mm/yyyy", "45657.75", "2024-12-31 18:00"),
            ("h:mm", "0.33333333333333331", "08:00"),
            ("[h]:mm", "1.5", "36:00"),
        ] {
            assert_eq!(Style::of_code(code).show(stored, false), shown);
        }
        assert_eq!(iso_moment("2024-12-31T18:00:00.000Z"), "2024-12-31 18:00");
        assert_eq!(Style::Moment.show("1", true), "1904-01-02");
    }
}
