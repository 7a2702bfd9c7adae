//! What goes into a reading, and what comes out.

use serde::{Deserialize, Serialize};

use super::Format;
use crate::context::Context;

/// A file, or pasted text.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Source {
    /// The file's name or path. Empty for a paste.
    pub name: String,
    pub bytes: Vec<u8>,
}

/// What stands between the fields of a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Separator {
    Tab,
    Semicolon,
    Comma,
}

impl Separator {
    /// The rarest in ordinary text comes first.
    pub const ALL: [Self; 3] = [Self::Tab, Self::Semicolon, Self::Comma];

    pub fn id(self) -> &'static str {
        ["tab", "semicolon", "comma"][self as usize]
    }

    pub(super) fn byte(self) -> u8 {
        b"\t;,"[self as usize]
    }
}

/// What the cells of a table hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Cells {
    /// Whole names with commas between them: `tea, rye bread`.
    Names,
    /// A name per letter: `abd`.
    Letters,
    /// A cross or nothing. The columns are attributes, and the sheet or file is one condition.
    Crosses,
}

impl Cells {
    pub const ALL: [Self; 3] = [Self::Names, Self::Letters, Self::Crosses];

    pub fn id(self) -> &'static str {
        ["names", "letters", "crosses"][self as usize]
    }
}

/// How to read a file. Whatever is `None` is recognised from the content.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct ReadOptions {
    /// For a workbook, `Triples` or `Table` gives the shape of its sheet.
    pub format: Option<Format>,
    /// A label of the Encoding Standard, such as `windows-1251`.
    pub encoding: Option<String>,
    pub separator: Option<Separator>,
    /// Triples: whether the first row names the columns.
    pub header: Option<bool>,
    /// Triples, Data-Peeler and Trias: the columns, from 0, of object, attribute and condition.
    pub columns: Option<[usize; 3]>,
    /// Tables: whether the columns are attributes, so that the cells list conditions.
    pub by_attribute: Option<bool>,
    pub cells: Option<Cells>,
    /// Workbooks: the one sheet to read.
    pub sheet: Option<String>,
}

/// The option that leads to another reading, with its value where there is just one to suggest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Switch {
    Format(Option<Format>),
    Encoding,
    Separator(Separator),
    Header(bool),
    Columns,
    Cells(Cells),
    Sheet,
}

/// Something that was ambiguous, merged or skipped.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Note {
    /// Whole sentences.
    pub text: String,
    pub switch: Option<Switch>,
}

/// A context, and how it was read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Reading {
    pub context: Context,
    pub format: Format,
    /// The value of each option that applies to this file; the others are `None`.
    pub choices: ReadOptions,
    /// Where `choices.columns` applies: the first cell of each column, to tell them apart.
    pub columns: Vec<String>,
    /// The sheets of a workbook.
    pub sheets: Vec<String>,
    pub notes: Vec<Note>,
}

impl Reading {
    /// What a reader fills in as it goes.
    pub(super) fn blank() -> Self {
        Self {
            context: Context::default(),
            format: Format::Json,
            choices: ReadOptions::default(),
            columns: Vec::new(),
            sheets: Vec::new(),
            notes: Vec::new(),
        }
    }

    pub(super) fn note(&mut self, text: impl Into<String>) {
        self.add_note(text.into(), None);
    }

    /// Notes a choice that `switch` changes.
    pub(super) fn guessed(&mut self, text: impl Into<String>, switch: Switch) {
        self.add_note(text.into(), Some(switch));
    }

    fn add_note(&mut self, text: String, switch: Option<Switch>) {
        self.notes.push(Note { text, switch });
    }
}
