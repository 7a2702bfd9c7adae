//! Reductions that keep a cheapest cover, and the split into independent parts.

use super::matrix::{Cover, Lists};
use crate::enumeration::Budget;
use crate::run::StopReason;

/// A column is compared with this many on either side. Columns that are alike lie close together, and
/// comparing all pairs would take longer than the rest of the search.
const NEAR_RIVALS: usize = 128;

/// A cover made from some columns of another, with the rows numbered afresh.
#[derive(Clone, Default)]
pub struct Part {
    pub cover: Cover,
    /// Each column's number in the other cover.
    pub origins: Vec<u32>,
    /// Each row's number in the other cover.
    pub row_origins: Vec<u32>,
}

impl Part {
    pub fn whole(cover: Cover) -> Self {
        Self {
            origins: (0..cover.costs.len() as u32).collect(),
            row_origins: (0..cover.row_count as u32).collect(),
            cover,
        }
    }

    /// These columns as numbered in the other cover.
    pub fn originals(&self, columns: Vec<u32>) -> Vec<u32> {
        columns
            .into_iter()
            .map(|j| self.origins[j as usize])
            .collect()
    }

    /// The kept columns on the kept rows, without columns that become empty.
    pub fn restricted(&self, kept_columns: &[bool], kept_rows: &[bool]) -> Self {
        let mut count = 0;
        let number = |&kept| {
            count += u32::from(kept);
            count.wrapping_sub(1)
        };
        let numbers: Vec<u32> = kept_rows.iter().map(number).collect();
        let mut part = Self::default();
        for (column, rows) in self.cover.columns.iter().enumerate() {
            let kept = || rows.iter().filter(|&&row| kept_rows[row as usize]);
            if kept_columns[column] && kept().next().is_some() {
                part.push(self, column, kept().map(|&row| numbers[row as usize]));
            }
        }
        part.cover.row_count = count as usize;
        let rows = self.row_origins.iter().zip(kept_rows);
        part.row_origins = rows
            .filter(|(_, kept)| **kept)
            .map(|(&row, _)| row)
            .collect();
        part
    }

    fn push(&mut self, from: &Self, column: usize, rows: impl Iterator<Item = u32>) {
        self.cover.push(from.cover.costs[column], rows);
        self.origins.push(from.origins[column]);
    }

    /// Drops dominated rows and columns, and moves forced columns to `taken`, until nothing changes.
    /// A row that no column covers stays.
    pub fn reduced(
        mut self,
        taken: &mut Vec<u32>,
        budget: &mut Budget,
    ) -> Result<Self, StopReason> {
        let mut idle_passes = 0;
        for pass in 0.. {
            let (cover, rows) = (&self.cover, self.cover.rows());
            budget.spend(100 + 12 * cover.entries())?;
            let mut kept_rows = vec![true; cover.row_count];
            let mut kept_columns = vec![true; cover.costs.len()];
            if pass % 2 == 0 {
                for (column, members) in cover.columns.iter().enumerate() {
                    let is_alone = |&row: &u32| rows.get(row as usize).len() == 1;
                    if cover.costs[column] == 0 || members.iter().any(is_alone) {
                        taken.push(self.origins[column]);
                        members
                            .iter()
                            .for_each(|&row| kept_rows[row as usize] = false);
                    }
                }
                drop_dominated_rows(cover, &rows, &mut kept_rows, budget)?;
            } else {
                drop_dominated_columns(cover, &rows, &mut kept_columns, budget)?;
            }
            if kept_rows.contains(&false) || kept_columns.contains(&false) {
                self = self.restricted(&kept_columns, &kept_rows);
                idle_passes = 0;
            } else if idle_passes == 1 {
                break;
            } else {
                idle_passes += 1;
            }
        }
        Ok(self)
    }

    /// The parts that share no row.
    pub fn split(&self) -> Vec<Self> {
        fn root(parents: &mut [u32], mut row: u32) -> u32 {
            while parents[row as usize] != row {
                parents[row as usize] = parents[parents[row as usize] as usize];
                row = parents[row as usize];
            }
            row
        }
        let mut parents: Vec<u32> = (0..self.cover.row_count as u32).collect();
        for pair in self.cover.columns.iter().flat_map(|rows| rows.windows(2)) {
            let (a, b) = (root(&mut parents, pair[0]), root(&mut parents, pair[1]));
            parents[a.max(b) as usize] = a.min(b);
        }
        let mut parts: Vec<Self> = Vec::new();
        let mut places: Vec<(usize, u32)> = Vec::new();
        for row in 0..parents.len() as u32 {
            let first = root(&mut parents, row) as usize;
            let part = places.get(first).map_or(parts.len(), |place| place.0);
            parts.resize_with(parts.len().max(part + 1), Self::default);
            places.push((part, parts[part].cover.row_count as u32));
            parts[part].cover.row_count += 1;
            parts[part].row_origins.push(self.row_origins[row as usize]);
        }
        for (column, rows) in self.cover.columns.iter().enumerate() {
            if let Some(&first) = rows.first() {
                let renumbered = rows.iter().map(|&row| places[row as usize].1);
                parts[places[first as usize].0].push(self, column, renumbered);
            }
        }
        parts
    }
}

/// A row is covered for free when it has all the columns of another.
fn drop_dominated_rows(
    cover: &Cover,
    rows: &Lists,
    kept: &mut [bool],
    budget: &mut Budget,
) -> Result<(), StopReason> {
    for (row, columns) in rows.iter().enumerate() {
        let mut lists = columns.iter().map(|&j| cover.columns.get(j as usize));
        let Some(shortest) = lists
            .clone()
            .min_by_key(|list| list.len())
            .filter(|_| kept[row])
        else {
            continue;
        };
        let mut others = shortest.to_vec();
        others.retain(|&other| other as usize != row && kept[other as usize]);
        while let Some(list) = lists.next().filter(|_| !others.is_empty()) {
            budget.spend(10 * others.len())?;
            others.retain(|other| list.binary_search(other).is_ok());
        }
        others
            .iter()
            .for_each(|&other| kept[other as usize] = false);
    }
    Ok(())
}

/// A column is not needed when another costs no more and covers all its rows.
fn drop_dominated_columns(
    cover: &Cover,
    rows: &Lists,
    kept: &mut [bool],
    budget: &mut Budget,
) -> Result<(), StopReason> {
    let hash = |row: &u32| 1u64 << (row.wrapping_mul(0x9E37_79B9) >> 26);
    let signature = |list: &[u32]| list.iter().fold(0, |bits, row| bits | hash(row));

    let signatures: Vec<u64> = cover.columns.iter().map(signature).collect();
    for (column, members) in cover.columns.iter().enumerate() {
        let lists = members.iter().map(|&row| rows.get(row as usize));
        let Some(rivals) = lists.min_by_key(|list| list.len()) else {
            kept[column] = false;
            continue;
        };
        let own = rivals.partition_point(|&rival| (rival as usize) < column);

        let rivals = &rivals[own.saturating_sub(NEAR_RIVALS)..rivals.len().min(own + NEAR_RIVALS)];
        let mut steps = 20 + members.len();
        let dominated = rivals.iter().map(|&rival| rival as usize).any(|rival| {
            steps += 2;
            signatures[column] & !signatures[rival] == 0
                && cover.costs[rival] <= cover.costs[column]
                && rival != column
                && kept[rival]
                && {
                    let mut theirs = cover.columns.get(rival).iter();
                    steps += theirs.len();
                    members
                        .iter()
                        .all(|row| theirs.find(|&other| other >= row) == Some(row))
                }
        });
        kept[column] = !dominated;
        budget.spend(steps)?;
    }
    Ok(())
}
