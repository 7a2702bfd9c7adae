//! What has been said in an exploration. It is part of the table, so that it follows every edit and
//! undo, and goes wherever the table is saved or sent.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Context, Dimension, Set};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Journal {
    /// Whether the questions are ACI. Otherwise they are CAI.
    pub is_exchanged: bool,
    pub answered: Vec<Record>,
    /// Of these only the questions count. The oldest come first.
    pub put_off: Vec<Record>,
    /// The table that plays the expert. Its attributes and conditions are these, by position.
    pub hidden: Option<Arc<Context>>,
}

/// A question, and its answer.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Record {
    pub premise: Set,
    pub conclusion: Set,
    pub under: Set,
    /// The part of `under` that was confirmed.
    pub holds_under: Set,
    /// The object that was added to refute it.
    pub example: Option<usize>,
    /// What a class expected of the hidden table, in place of `holds_under`.
    pub predicted: Option<Set>,
}

/// Why a journal does not belong to a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum JournalError {
    #[error("an answer speaks of a name that the table does not have")]
    UnknownName,
    #[error("an answer confirms more than was asked")]
    Unasked,
    #[error("the hidden table has other attributes or conditions, or an exploration of its own")]
    OtherHidden,
}

impl Journal {
    /// The dimension of premises and conclusions, and that of `under`.
    pub fn sides(&self) -> [Dimension; 2] {
        match self.is_exchanged {
            true => [Dimension::Condition, Dimension::Attribute],
            false => [Dimension::Attribute, Dimension::Condition],
        }
    }

    fn check(&self, shape: [usize; 3]) -> Result<(), JournalError> {
        let [elements, places] = self.sides().map(|side| Set::full(shape[side as usize]));
        for record in self.answered.iter().chain(&self.put_off) {
            let is_known = (&record.premise | &record.conclusion).is_subset(&elements)
                && record.under.is_subset(&places)
                && record.example.is_none_or(|object| object < shape[0]);
            if !is_known {
                return Err(JournalError::UnknownName);
            }
            if !(record.predicted.iter().chain([&record.holds_under]))
                .all(|set| set.is_subset(&record.under))
            {
                return Err(JournalError::Unasked);
            }
        }
        match &self.hidden {
            Some(hidden) if hidden.shape()[1..] != shape[1..] || hidden.journal.is_some() => {
                Err(JournalError::OtherHidden)
            }
            _ => Ok(()),
        }
    }

    /// After the names of one dimension have moved or gone, as `new_index` says of each.
    /// What has lost part of its premise, or all of its conclusion, says nothing any more.
    pub(super) fn renumbered(&self, dimension: Dimension, new_index: &[Option<usize>]) -> Self {
        let moved =
            |set: &Set| -> Set { set.iter().filter_map(|index| new_index[index]).collect() };
        let follow = |old: &Record| {
            let mut record = old.clone();
            if dimension == Dimension::Object {
                record.example = old.example.and_then(|object| new_index[object]);
            } else if dimension == self.sides()[0] {
                (record.premise, record.conclusion) = (moved(&old.premise), moved(&old.conclusion));
            } else {
                (record.under, record.holds_under) = (moved(&old.under), moved(&old.holds_under));
                record.predicted = old.predicted.as_ref().map(moved);
            }
            let is_whole = record.premise.len() == old.premise.len();
            (is_whole && !record.conclusion.is_empty() && !record.under.is_empty())
                .then_some(record)
        };
        Self {
            answered: self.answered.iter().filter_map(follow).collect(),
            put_off: self.put_off.iter().filter_map(follow).collect(),
            ..self.clone()
        }
    }

    /// With the same change made to the hidden table, which has objects of its own.
    pub(super) fn with_hidden_changed(
        mut self,
        dimension: Dimension,
        change: impl FnOnce(&Context) -> Option<Context>,
    ) -> Self {
        if dimension != Dimension::Object {
            self.hidden = self.hidden.and_then(|hidden| change(&hidden)).map(Arc::new);
        }
        self
    }
}

#[doc(hidden)]
impl Context {
    /// The exploration whose examples are this table's objects.
    pub fn journal(&self) -> Option<&Journal> {
        self.journal.as_deref()
    }

    pub fn set_journal(&mut self, journal: Option<Journal>) -> Result<(), JournalError> {
        journal
            .as_ref()
            .map_or(Ok(()), |journal| journal.check(self.shape()))?;
        self.journal = journal.map(Arc::new);
        Ok(())
    }

    /// The table alone.
    pub fn without_journal(&self) -> Self {
        Self {
            journal: None,
            ..self.clone()
        }
    }
}
