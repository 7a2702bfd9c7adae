//! A weighted set cover problem.

/// Lists of numbers, stored end to end.
#[derive(Clone, Default)]
pub struct Lists {
    ends: Vec<u32>,
    items: Vec<u32>,
}

impl Lists {
    #[inline]
    pub fn get(&self, list: usize) -> &[u32] {
        let start = list.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.items[start as usize..self.ends[list] as usize]
    }

    pub fn iter(&self) -> impl Iterator<Item = &[u32]> {
        let mut start = 0;
        self.ends
            .iter()
            .map(move |&end| &self.items[std::mem::replace(&mut start, end as usize)..end as usize])
    }

    /// For each number below `len`, the lists that have it.
    fn transposed(&self, len: usize) -> Self {
        let mut ends = vec![0; len];
        self.items.iter().for_each(|&item| ends[item as usize] += 1);
        let mut total = 0;
        for end in &mut ends {
            (*end, total) = (total, total + *end);
        }
        let mut items = vec![0; self.items.len()];
        for (list, members) in self.iter().enumerate() {
            for &item in members {
                items[ends[item as usize] as usize] = list as u32;
                ends[item as usize] += 1;
            }
        }
        Self { ends, items }
    }
}

/// Choose columns of least total cost so that each row is in one of them.
#[derive(Clone, Default)]
pub struct Cover {
    pub row_count: usize,
    pub costs: Vec<u32>,
    /// The rows of each column, ascending.
    pub columns: Lists,
}

impl Cover {
    pub fn push(&mut self, cost: u32, rows: impl Iterator<Item = u32>) {
        let Lists { ends, items } = &mut self.columns;
        let start = items.len();
        items.extend(rows);
        ends.push(items.len() as u32);
        self.costs.push(cost);
        if let Some(&last) = items[start..].last() {
            self.row_count = self.row_count.max(last as usize + 1);
        }
    }

    pub fn entries(&self) -> usize {
        self.columns.items.len()
    }

    /// The columns of each row, ascending.
    pub fn rows(&self) -> Lists {
        self.columns.transposed(self.row_count)
    }

    pub fn cost(&self, columns: &[u32]) -> usize {
        columns
            .iter()
            .map(|&j| self.costs[j as usize] as usize)
            .sum()
    }
}
