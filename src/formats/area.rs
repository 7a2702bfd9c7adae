//! A part of a sheet, named as in a spreadsheet: `B3:F20`, `B3:`, the rows `7:9`, or the column `F`.

use std::fmt;

use serde::{Deserialize, Serialize};

pub(super) const ROWS: usize = 0;
pub(super) const COLUMNS: usize = 1;
const OPEN: [u32; 2] = [0, u32::MAX];

/// A part of a sheet. In a text, the rows are its lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Area {
    /// The first and the last row, and the first and the last column, from 1.
    spans: [[u32; 2]; 2],
}

/// The letters of a column, which is counted from 0.
pub fn column_letters(column: usize) -> String {
    let mut letters = String::new();
    let mut number = column + 1;
    while number > 0 {
        letters.insert(0, char::from(b'A' + ((number - 1) % 26) as u8));
        number = (number - 1) / 26;
    }
    letters
}

/// The row and the column of a reference such as `AB12`, from 1. One that it lacks is 0.
pub fn reference(text: &str) -> Option<[u32; 2]> {
    let (letters, digits) = text.split_at(text.bytes().take_while(u8::is_ascii_alphabetic).count());
    let column = letters.bytes().try_fold(0u32, |column, letter| {
        let digit = u32::from(letter.to_ascii_uppercase() - b'A') + 1;
        column.checked_mul(26)?.checked_add(digit)
    });
    let row = match digits {
        "" => 0,
        _ => digits.parse().ok().filter(|&row| row > 0)?,
    };
    Some([row, column?])
}

impl Area {
    pub(super) const WHOLE: Self = Self { spans: [OPEN; 2] };

    /// From `B3:F20`, `B3:` for all from there on, the rows `7:9`, the row `7` or the column `F`.
    pub fn parse(text: &str) -> Option<Self> {
        let (from, to) = text.split_once([':', '-']).unwrap_or((text, text));
        let from = reference(from.trim())?;
        let to = reference(to.trim())?;
        let spans = [ROWS, COLUMNS].map(|axis| match (from[axis], to[axis]) {
            (first, 0) => [first, u32::MAX],
            (first, last) => [first.min(last), first.max(last)],
        });
        Some(Self { spans }).filter(|area| *area != Self::WHOLE)
    }

    /// From one cell to another, each given by its line and its column from 1.
    #[doc(hidden)]
    pub fn between(one: [usize; 2], other: [usize; 2]) -> Self {
        let span = |axis: usize| {
            [
                one[axis].min(other[axis]) as u32,
                one[axis].max(other[axis]) as u32,
            ]
        };
        Self {
            spans: [span(ROWS), span(COLUMNS)],
        }
    }

    /// Whether the line, or the column from 1, is within its bounds on that axis.
    pub(super) fn spans(self, axis: usize, place: usize) -> bool {
        (self.spans[axis][0]..=self.spans[axis][1]).contains(&(place as u32))
    }

    /// Whether its first and its last row or column are given.
    pub(super) fn bounds(self, axis: usize) -> [bool; 2] {
        [0, 1].map(|end| self.spans[axis][end] != OPEN[end])
    }

    pub(super) fn with_span(mut self, axis: usize, span: [usize; 2]) -> Self {
        self.spans[axis] = span.map(|end| end as u32);
        self
    }

    pub(super) fn span(self, axis: usize) -> [usize; 2] {
        self.spans[axis].map(|end| end as usize)
    }
}

impl fmt::Display for Area {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [from, to] = [0, 1].map(|end| {
            let given = |axis| self.bounds(axis)[end].then(|| self.span(axis)[end]);
            let letters = given(COLUMNS).map(|column| column_letters(column - 1));
            let digits = given(ROWS).map(|row| row.to_string());
            letters.unwrap_or_default() + &digits.unwrap_or_default()
        });
        if from == to {
            formatter.write_str(&from)
        } else {
            write!(formatter, "{from}:{to}")
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Area;

    #[test]
    fn an_area_is_written_as_it_is_read() {
        for text in ["B3:AF20", "B3:", ":20", "7:9", "7", "F", "C4"] {
            assert_eq!(Area::parse(text).unwrap().to_string(), text);
        }
        assert_eq!(Area::parse("f20-b3"), Some(Area::between([3, 2], [20, 6])));
        for text in ["", ":", "0", "3B", "A1:B2:C3", "é"] {
            assert_eq!(Area::parse(text), None, "{text}");
        }
    }
}
