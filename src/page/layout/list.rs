//! The columns of a long list, and where its rows stand when a few are taller than the rest.

use std::collections::BTreeMap;

// Type sizes in `rem`, between those of `tiles.css`.
const ROOMY: f64 = 1.3;
const DENSE: f64 = 1.0;
/// In a room so wide, a second column is worth it even if the items would need this size, and some wrap.
const WRAPPING: f64 = 0.8;
const WIDE_ROOM: f64 = 28.0;
const FEW_ROWS: usize = 4;
const MOST_COLUMNS: usize = 5;
/// In `em`. Two such items stand side by side beside a table, at 1280 pixels.
const NEVER_WRAPPED: f64 = 17.0;
/// So much of a usual row can be cut off, and its formula is still whole.
const LEGIBLE_LOSS: f64 = 0.15;

/// The width to set items at that are so wide, in `em`. A few long ones wrap, or each short one would get a row of its own.
pub fn item_width(mut widths: Vec<f64>) -> f64 {
    widths.sort_by(f64::total_cmp);
    let Some(&widest) = widths.last() else {
        return 0.0;
    };
    widest.min(widths[(widths.len() - 1) * 2 / 3].max(NEVER_WRAPPED))
}

/// The columns for `count` items that are `widest` wide in `em`, in a `room` given in `rem`.
/// A long list takes smaller type, if that lets it show more.
pub fn list_columns(room: f64, widest: f64, count: usize) -> usize {
    let at = |size: f64| ((room / (size * widest.max(1.0))) as usize).clamp(1, MOST_COLUMNS);
    let second = if room >= WIDE_ROOM {
        at(WRAPPING).min(2)
    } else {
        1
    };
    count
        .div_ceil(FEW_ROWS)
        .clamp(at(ROOMY), at(DENSE).max(second))
}

/// Lengths are in rows of the usual height.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct RowHeights {
    /// How much taller each row is that has been found to be taller.
    extra: BTreeMap<usize, f64>,
}

impl RowHeights {
    /// Notes that a row needs this height. True if that is news.
    pub fn grow(&mut self, row: usize, height: f64) -> bool {
        let is_news = height > self.height(row) + 0.03;
        if is_news {
            self.extra.insert(row, height - 1.0);
        }
        is_news
    }

    pub fn height(&self, row: usize) -> f64 {
        1.0 + self.extra.get(&row).unwrap_or(&0.0)
    }

    pub fn top(&self, row: usize) -> f64 {
        let above = self.extra.range(..row).map(|(_, extra)| extra);
        row as f64 + above.sum::<f64>()
    }

    /// The row in which `depth` lies.
    pub fn row_at(&self, depth: f64) -> usize {
        let mut passed = 0.0;
        for (&row, extra) in &self.extra {
            if depth - passed < row as f64 + 1.0 + extra {
                return row.min((depth - passed) as usize);
            }
            passed += extra;
        }
        (depth - passed) as usize
    }

    /// The first row that cannot be read in a view that ends at `depth`.
    pub fn first_below(&self, depth: f64) -> usize {
        self.row_at(depth + LEGIBLE_LOSS)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_longer_list_or_a_larger_room_gets_more_columns() {
        assert_eq!(
            [3, 16, 500].map(|count| list_columns(42.0, 10.0, count)),
            [3, 4, 4]
        );
        assert_eq!(
            [5.0, 25.0, 200.0].map(|room| list_columns(room, 10.0, 500)),
            [1, 2, 5]
        );
    }

    #[test]
    fn a_few_long_items_do_not_take_the_columns_from_the_rest() {
        assert_eq!(item_width(vec![8.0, 12.0, 9.0]), 12.0);
        let few_long = item_width(vec![10.0, 11.0, 24.0, 14.0]);
        assert_eq!(
            [22.0, 30.0, 38.0].map(|room| list_columns(room, few_long, 7)),
            [1, 2, 2]
        );
        assert_eq!(item_width(vec![10.0, 23.0, 24.0, 25.0]), 24.0);
    }

    #[test]
    fn a_tall_row_pushes_down_those_after_it() {
        let mut rows = RowHeights::default();
        assert!(rows.grow(1, 2.5) && rows.grow(3, 1.5));
        assert!(!rows.grow(1, 2.0) && !rows.grow(0, 1.01));
        assert_eq!(
            [0, 1, 2, 3, 4].map(|row| rows.top(row)),
            [0.0, 1.0, 3.5, 4.5, 6.0]
        );
        assert_eq!([3.0, 3.45].map(|depth| rows.first_below(depth)), [1, 2]);
        for row in 0..6 {
            let bottom = rows.top(row) + rows.height(row);
            assert_eq!(
                [rows.top(row), bottom - 0.1].map(|depth| rows.row_at(depth)),
                [row; 2]
            );
        }
    }
}
