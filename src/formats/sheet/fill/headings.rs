//! The names that the header rows give to each column of data.

use rustc_hash::FxHashSet;

use crate::context::{ContextError, Dimension};

use crate::formats::error::{ReadError, Result, shown};
use crate::formats::sheet::grid::Row;

/// For each dimension that the header has, the name and its index.
pub(super) type ColumnHeading = [Option<(String, usize)>; 3];

/// A header row with its dimension.
pub(super) type HeaderRow<'a> = (Dimension, &'a Row<'a>);

/// The headings of `columns`, by column. One with a blank in the last row has none. In the rows
/// above, a blank stands for the name on its left.
pub(super) fn of_rows(
    rows: &[HeaderRow<'_>],
    columns: impl Iterator<Item = usize>,
    mut meet: impl FnMut(Dimension, &str) -> Result<usize>,
) -> Result<Vec<Option<ColumnHeading>>> {
    let mut headings = Vec::new();
    let mut seen = FxHashSet::default();
    let mut left = [""; 3];
    for column in columns {
        let mut heading = ColumnHeading::default();
        for (place, &(dimension, row)) in rows.iter().enumerate() {
            let name = row.cell(column);
            if !name.is_empty() || place + 1 == rows.len() {
                left[dimension as usize] = name;
            }
        }
        headings.resize(column + 1, None);
        if rows
            .iter()
            .any(|&(dimension, _)| left[dimension as usize].is_empty())
        {
            continue;
        }
        for &(dimension, row) in rows {
            let name = left[dimension as usize];
            let index = meet(dimension, name).map_err(|error| error.at(row.line))?;
            heading[dimension as usize] = Some((name.to_owned(), index));
        }
        let key = left.map(crate::context::composed);
        if let Some(&(dimension, row)) = rows.last().filter(|_| !seen.insert(key)) {
            let mut error = ReadError::from(ContextError::RepeatedName(
                dimension,
                left[dimension as usize].chars().take(48).collect(),
            ));
            if let [(upper, _), _, ..] = rows {
                error.cause += &format!(" under {}", shown(left[*upper as usize]));
            }
            return Err(error.at(row.line));
        }
        headings[column] = Some(heading);
    }
    Ok(headings)
}
