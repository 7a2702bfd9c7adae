//! The ways to find the columns of names. The others are data, unless they stand aside.

use super::evidence::cells_can_be_baskets;
use super::{Layout, Trial};
use crate::context::Dimension;
use crate::formats::sheet::describe::{Beside, Column, Shape};
use crate::formats::sheet::words::{Hint, declaration};

impl<'a> Trial<'a> {
    /// With these columns of names, and the rest of a table's columns as data.
    fn keyed(&self, names: &[&'a Column<'a>]) -> Self {
        let is_declared = (names.iter()).any(|name| declaration(name.heading).is_some());
        let is_data = |column: &&Column<'_>| {
            (is_declared || !column.is_aside) && names.iter().all(|name| name.index != column.index)
        };
        Self {
            names: names.to_vec(),
            data: self.body.columns.iter().filter(is_data).collect(),
            ..*self
        }
    }

    /// What the columns beside a pair or a triple are.
    pub(super) fn rest(&self) -> impl Iterator<Item = (&'a Column<'a>, Beside)> {
        let first = self.sample.first();
        let rest = self.body.columns.iter().filter(move |column| {
            let end = if column.has_marks() {
                first.width
            } else {
                first.cells.len()
            };
            column.index < end && self.names.iter().all(|name| name.index != column.index)
        });
        rest.map(|column| match self.body.beside(column, &self.names) {
            Beside::Values | Beside::Unexplained if self.options.columns.is_some() => {
                (column, Beside::Aside)
            }
            beside => (column, beside),
        })
    }
}

pub fn nothing<'a>(trial: &Trial<'a>, _: &Layout) -> Vec<Trial<'a>> {
    Vec::from_iter((trial.body.columns.len() > 1).then(|| trial.keyed(&[])))
}

pub fn objects<'a>(trial: &Trial<'a>, _: &Layout) -> Vec<Trial<'a>> {
    let objects = match trial.head.shape {
        Shape::Stacked => (trial.sample.stacks()).and_then(|stacks| trial.body.column(stacks.key)),
        _ => trial.body.objects(),
    };
    Vec::from_iter(objects.map(|objects| trial.keyed(&[objects])))
}

/// The objects come first, unless the headings speak against that.
pub fn two_keys<'a>(trial: &Trial<'a>, _: &Layout) -> Vec<Trial<'a>> {
    let Some([lead, other]) = trial.body.two_keys() else {
        return Vec::new();
    };
    let usual = trial.keyed(&[lead, other]);
    let turned = trial.keyed(&[other, lead]);
    let is_named = lead.called == Some(Dimension::Object) || other.called.is_some();
    let may_turn = other.hint == Some(Hint::Thing)
        && !lead.is_headed_as_names()
        && lead.names.len() < other.names.len();
    match () {
        () if is_named || other.has_occasions() => vec![usual],
        () if lead.has_occasions() || other.is_unique => vec![turned],
        () if may_turn => vec![usual, turned],
        () => vec![usual],
    }
}

/// The columns that are most like names, in the order that the user or the header gives them.
pub fn tuple<'a>(trial: &Trial<'a>, layout: &Layout) -> Vec<Trial<'a>> {
    let places = match trial.options.columns {
        Some(given) => given.to_vec(),
        None => (trial.heads[0].body)
            .likeliest_names(layout.names.len(), trial.head.shape != Shape::Bare),
    };
    let mut trial = trial.clone();
    trial.names = (places.iter().filter_map(|&place| trial.body.column(place))).collect();
    let data = trial
        .rest()
        .filter(|&(_, beside)| layout.cells.is_some() && beside != Beside::Aside);
    trial.data = data.map(|(column, _)| column).collect();
    Vec::from_iter((trial.names.len() == layout.names.len()).then_some(trial))
}

/// Baskets have an owner if each begins with a name that stands nowhere else.
pub fn owners<'a>(trial: &Trial<'a>, _: &Layout) -> Vec<Trial<'a>> {
    let mut trial = trial.clone();
    trial.data = trial.body.columns.iter().collect();
    if trial.data[0].is_unique && trial.body.has_own_names(trial.data[0]) {
        trial.names.push(trial.data.remove(0));
    }
    Vec::from_iter(cells_can_be_baskets(&trial).then_some(trial))
}
