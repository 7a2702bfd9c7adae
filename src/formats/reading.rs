//! What comes out of a reading.

use serde::{Deserialize, Serialize};

use super::error::shown;
use super::{Format, MarkingField, Measure, Outline, ReadOptions, Switch};
use crate::concepts::ConceptSearch;
use crate::context::{Context, Dimension};
use crate::english::counted;

/// Something that was ambiguous, merged or skipped.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Note {
    /// Whole sentences.
    pub text: String,
    /// The option that changes what it says.
    pub switch: Option<Switch>,
}

/// A context, and how it was read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Reading {
    /// The table.
    pub context: Context,
    /// The format of the file.
    pub format: Format,
    /// For rows of cells, how they are laid out: "a cross table".
    pub layout: Option<String>,
    /// The value of each option that applies to this file; the others are `None`.
    #[doc(hidden)]
    pub choices: ReadOptions,
    /// For lines of three fields: those of the first line, to tell them apart.
    #[doc(hidden)]
    pub columns: Vec<String>,
    /// The sheets of a workbook.
    pub sheets: Vec<String>,
    #[doc(hidden)]
    pub outline: Option<Outline>,
    #[doc(hidden)]
    pub measures: Vec<Measure>,
    /// What was ambiguous, merged or skipped.
    pub notes: Vec<Note>,
    /// Notes, by their place, with the marking that changes each.
    pub(super) markable: Vec<(usize, MarkingField)>,
    /// Whether the content names no condition, so that its file or sheet is the one condition.
    pub(super) is_slice: bool,
}

impl Reading {
    /// What a reader fills in as it goes.
    pub(super) fn blank() -> Self {
        Self {
            context: Context::default(),
            format: Format::Json,
            layout: None,
            choices: ReadOptions::default(),
            columns: Vec::new(),
            sheets: Vec::new(),
            outline: None,
            measures: Vec::new(),
            notes: Vec::new(),
            markable: Vec::new(),
            is_slice: false,
        }
    }

    /// One sentence: the layout, the three sizes, and a name from each dimension.
    pub fn summary(&self) -> String {
        let layout = self.layout.as_deref().unwrap_or(self.format.label());
        format!("Read as {layout}: {}.", self.sizes())
    }

    /// For data from the dyadic tools, why our count of concepts differs from theirs.
    pub fn dyadic_remark(&self) -> Option<&'static str> {
        ConceptSearch::new(&self.context).has_extra_concept().then_some(
            "With one condition there is one more concept than dyadic tools count: all objects and all attributes, under no condition.",
        )
    }

    /// The marking that changes what the note at this place says.
    pub fn marking_for(&self, note: usize) -> Option<MarkingField> {
        let found = self.markable.iter().find(|&&(place, _)| place == note);
        found.map(|&(_, field)| field)
    }

    pub(super) fn sizes(&self) -> String {
        let sizes = Dimension::ALL.map(|side| {
            let names = self.context.names(side);
            let count = counted(names.len(), side.noun());
            match names {
                [] => count,
                [only] => format!("{count} ({})", shown(only)),
                [first, ..] => format!("{count} ({}, …)", shown(first)),
            }
        });
        let triples = counted(self.context.triple_count(), "triple");
        format!("{}, {triples}", sizes.join(", "))
    }

    pub(super) fn note(&mut self, text: impl Into<String>) {
        self.notes.push(Note {
            text: text.into(),
            switch: None,
        });
    }

    /// Notes a choice that a marking changes.
    pub(super) fn assumed(&mut self, text: impl Into<String>, field: MarkingField) {
        self.markable.push((self.notes.len(), field));
        self.note(text);
    }

    /// Notes a choice that `switch` changes.
    pub(super) fn guessed(&mut self, text: impl Into<String>, switch: Switch) {
        self.notes.push(Note::guess(text, switch));
    }
}

impl Note {
    pub(super) fn guess(text: impl Into<String>, switch: Switch) -> Self {
        Self {
            text: text.into(),
            switch: Some(switch),
        }
    }
}
