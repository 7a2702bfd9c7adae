//! The part of the packed form that holds an exploration.

use std::sync::Arc;

use super::{Body, EXPLORED, UnpackError, pack, push_number, push_text, unpack};
use crate::context::{Context, Dimension, Journal, Record, Set};

pub(super) fn push(bytes: &mut Vec<u8>, journal: &Journal) {
    push_number(bytes, journal.is_exchanged.into());
    for records in [&journal.answered, &journal.put_off] {
        push_number(bytes, records.len());
        for record in records {
            push_number(bytes, record.example.map_or(0, |object| object + 1));
            push_number(bytes, record.predicted.is_some().into());
            let sets = [
                &record.premise,
                &record.conclusion,
                &record.under,
                &record.holds_under,
            ];
            for set in sets.into_iter().chain(&record.predicted) {
                push_number(bytes, set.len());
                set.iter().for_each(|index| push_number(bytes, index));
            }
        }
    }
    push_text(
        bytes,
        &journal.hidden.as_deref().map(pack).unwrap_or_default(),
    );
}

/// A hidden table has no exploration of its own, so nothing nests further.
pub fn unpack_hidden(text: &str) -> Result<Arc<Context>, UnpackError> {
    if text.trim().starts_with(char::from(EXPLORED)) {
        return Err(UnpackError::Damaged);
    }
    unpack(text).map(Arc::new)
}

impl Body<'_> {
    pub(super) fn journal(&mut self) -> Result<Journal, UnpackError> {
        Ok(Journal {
            is_exchanged: self.below(2)? == 1,
            answered: self.records()?,
            put_off: self.records()?,
            hidden: (Some(self.text()?)
                .filter(|text| !text.is_empty())
                .map(unpack_hidden))
            .transpose()?,
        })
    }

    fn below(&mut self, end: usize) -> Result<usize, UnpackError> {
        let number = usize::try_from(self.number()?).ok();
        number
            .filter(|&number| number < end)
            .ok_or(UnpackError::Damaged)
    }

    fn set(&mut self) -> Result<Set, UnpackError> {
        (0..self.number()?)
            .map(|_| self.below(Dimension::Attribute.limit()))
            .collect()
    }

    fn records(&mut self) -> Result<Vec<Record>, UnpackError> {
        (0..self.below(Dimension::Object.limit())?)
            .map(|_| self.record())
            .collect()
    }

    fn record(&mut self) -> Result<Record, UnpackError> {
        let example = self.below(Dimension::Object.limit() + 1)?.checked_sub(1);
        let is_predicted = self.below(2)? == 1;
        Ok(Record {
            example,
            premise: self.set()?,
            conclusion: self.set()?,
            under: self.set()?,
            holds_under: self.set()?,
            predicted: is_predicted.then(|| self.set()).transpose()?,
        })
    }
}
