//! Counts the names past a limit, so that the refusal can give their true number.

use std::hash::{DefaultHasher, Hash, Hasher};

use super::Switch;
use super::error::{ReadError, Result, shown};
use crate::context::{ContextError, Dimension, check_shape};

/// Counting stops here, which keeps each dimension within 32 MB.
const MAX_COUNTED: usize = 2_000_000;
const ORDERS: [[usize; 3]; 5] = [[1, 0, 2], [2, 1, 0], [0, 2, 1], [1, 2, 0], [2, 0, 1]];

#[derive(Default)]
pub(super) struct NameCount {
    hashes: [Vec<u64>; 3],
    is_cut: [bool; 3],
    /// Where the names of each dimension stand, if in a column: its position and its heading.
    pub columns: [Option<(usize, String)>; 3],
}

fn make_distinct(hashes: &mut Vec<u64>) -> usize {
    hashes.sort_unstable();
    hashes.dedup();
    hashes.len()
}

impl NameCount {
    pub fn has(&self, dimension: Dimension) -> bool {
        !self.hashes[dimension as usize].is_empty()
    }

    pub fn count(&mut self, dimension: Dimension, name: &str) {
        let side = dimension as usize;
        if self.is_cut[side] {
            return;
        }
        let mut hasher = DefaultHasher::new();
        name.hash(&mut hasher);
        self.hashes[side].push(hasher.finish());
        if self.hashes[side].len() == 2 * MAX_COUNTED {
            self.is_cut[side] = make_distinct(&mut self.hashes[side]) > MAX_COUNTED;
        }
    }

    /// `kept` are the numbers of names that were within the limits.
    pub fn check(&mut self, kept: [usize; 3]) -> Result<()> {
        let shape =
            [0, 1, 2].map(|side| (kept[side] + make_distinct(&mut self.hashes[side])) as u64);
        let (dimension, count) = match check_shape(shape) {
            Err(ContextError::TooMany(dimension, count)) => (dimension, count),
            other => return Ok(other?),
        };
        let side = dimension as usize;
        let least = if self.is_cut[side] { "at least " } else { "" };
        let place = match &self.columns[side] {
            None => String::new(),
            Some((column, heading)) if heading.is_empty() => format!(" in column {}", column + 1),
            Some((column, heading)) => format!(" in column {} ({})", column + 1, shown(heading)),
        };
        let mut error = ReadError::new(format!(
            "{least}{count} {dimension}s{place} are more than the limit of {}",
            dimension.limit()
        ));
        if let Some(order) = self.fitting_order(shape) {
            let [g, m, c] = order.map(|column| column + 1);
            error.cause += &format!(
                "; the table would fit with the objects in column {g}, the attributes in column {m} and the conditions in column {c}"
            );
            error.switch = Some(Switch::Order(order.map(|column| column as u16)));
        } else if let [Some(_), Some((column, _)), None] = self.columns
            && check_shape([shape[1], shape[0], shape[2]]).is_ok()
        {
            error.cause += &format!(
                "; the table would fit with the objects in column {}",
                column + 1
            );
            error.switch = Some(Switch::Roles);
        }
        Err(error)
    }

    fn fitting_order(&self, shape: [u64; 3]) -> Option<[usize; 3]> {
        let [g, m, c] = self.columns.each_ref().map(|place| Some(place.as_ref()?.0));
        let columns = [g?, m?, c?];
        let fits = |order: &[usize; 3]| check_shape(order.map(|side| shape[side])).is_ok();
        Some(ORDERS.into_iter().find(fits)?.map(|side| columns[side]))
    }
}
