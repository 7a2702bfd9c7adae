//! Tables that are stacked on one sheet, each under a header of its own.

use rustc_hash::FxHashSet;

use super::body::Body;
use crate::context::Dimension;
use crate::formats::scaling::is_number;
use crate::formats::sheet::grid::Row;
use crate::formats::sheet::marks::{is_gap, sure_mark};
use crate::formats::sheet::sample::Sample;

/// Where each table has the name of its condition.
#[derive(Clone, Copy, PartialEq)]
pub enum Caption {
    Corner,
    /// In a row of its own, above the header.
    Title,
    Nowhere,
}

pub struct Stacks {
    /// The column of the objects.
    pub key: usize,
    pub caption: Caption,
    corner: String,
    headings: FxHashSet<String>,
    /// Whether the cells are crosses, so that any row of words stands out.
    has_crosses: bool,
}

/// The text of a row that has just one cell.
pub fn title<'r>(row: &'r Row<'_>) -> Option<&'r str> {
    let mut filled = row.filled();
    filled
        .next()
        .filter(|_| filled.next().is_none())
        .map(|(_, cell)| cell)
}

impl Stacks {
    pub fn find(sample: &Sample<'_>) -> Option<Self> {
        let header = sample.first();
        let below = &sample.rows[sample.start + 1..];
        let key = below.first()?.filled().next()?.0;
        let cells = below
            .iter()
            .flat_map(Row::filled)
            .filter(|&(column, _)| column != key);
        let (marks, others): (Vec<_>, Vec<_>) =
            cells.partition(|(_, cell)| sure_mark(cell).is_some());
        let mut stacks = Self {
            key,
            caption: Caption::Nowhere,
            corner: header.cell(key).to_owned(),
            headings: (header.filled().filter(|&(column, _)| column != key))
                .map(|(_, cell)| cell.to_owned())
                .collect(),
            has_crosses: marks.len() >= others.len(),
        };
        let mut above = (sample.start.checked_sub(1))
            .and_then(|index| title(&sample.rows[index]))
            .map(str::to_owned);
        let mut corners = vec![stacks.corner.clone()];
        let mut titles = vec![above.take().unwrap_or_default()];
        // A fault is for the reader to name.
        let _ = sample.each(header.line + 1, |row| {
            if stacks.is_header(row, above.is_some())
                && corners.len() <= Dimension::Condition.limit()
            {
                corners.push(row.cell(key).to_owned());
                titles.push(above.take().unwrap_or_default());
            }
            above = title(row).map(str::to_owned);
            Ok(())
        });
        let are_names = |names: &[String]| {
            let mut seen = FxHashSet::default();
            names
                .iter()
                .all(|name| !name.is_empty() && seen.insert(name))
        };
        if are_names(&corners) {
            stacks.caption = Caption::Corner;
        } else if are_names(&titles) {
            stacks.caption = Caption::Title;
        }
        (corners.len() > 1).then_some(stacks)
    }

    pub fn is_header(&self, row: &Row<'_>, follows_title: bool) -> bool {
        let cells = || {
            row.filled()
                .filter(|&(column, _)| column != self.key)
                .map(|(_, cell)| cell)
        };
        let is_word = |cell: &str| sure_mark(cell).is_none() && !is_gap(cell) && !is_number(cell);
        let corner = row.cell(self.key);
        let stands_apart = row.follows_gap || follows_title;
        let is_known = |cell: &&str| self.headings.contains(*cell);
        if !stands_apart && !cells().next().as_ref().is_some_and(is_known) {
            return false;
        }
        let count = cells().count();
        let known = cells().filter(is_known).count();
        let has_mark = cells().any(|cell| sure_mark(cell).is_some());
        if cells().filter(is_known).any(is_word) && (!has_mark || count > 2) {
            known == count && known == self.headings.len()
                || self.has_crosses && (known == count || cells().all(is_word))
        } else if known == count
            && known == self.headings.len()
            && FxHashSet::from_iter(cells()).len() == known
        {
            // Headings that are numbers could as well be values.
            corner.is_empty()
                || stands_apart
                    && (corner == self.corner
                        || self.has_crosses && cells().any(|cell| sure_mark(cell).is_none()))
        } else {
            self.has_crosses && count > 1 && cells().all(is_word)
        }
    }

    /// The sampled rows that are neither a header nor its title.
    pub fn body<'s>(&self, sample: &'s Sample<'s>) -> Body<'s> {
        let mut rows = Vec::new();
        let mut follows_title = false;
        for row in &sample.rows[sample.start + 1..] {
            if !self.is_header(row, follows_title) {
                rows.push(row);
            } else if self.caption == Caption::Title {
                rows.pop();
            }
            follows_title = title(row).is_some();
        }
        let headings = sample.first().cells.iter().map(|cell| &**cell);
        Body::of(sample, headings.collect(), rows)
    }
}
