//! What goes into a reading.

use serde::{Deserialize, Serialize};

use super::{Format, Measure, Scale};
use crate::context::Dimension;

/// A file, or pasted text.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Source {
    /// The file's name or path. Empty for a paste.
    pub name: String,
    /// Its content.
    pub bytes: Vec<u8>,
}

/// What stands between the fields of a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Separator {
    /// A tab.
    Tab,
    /// `;`
    Semicolon,
    /// `,`
    Comma,
    /// `|`
    Bar,
    /// One or more.
    Space,
}

impl Separator {
    /// Of two that fit equally, the earlier one is taken.
    pub const ALL: [Self; 5] = [
        Self::Tab,
        Self::Semicolon,
        Self::Comma,
        Self::Bar,
        Self::Space,
    ];

    /// The name on the command line.
    pub fn id(self) -> &'static str {
        ["tab", "semicolon", "comma", "bar", "space"][self as usize]
    }

    pub(super) fn byte(self) -> u8 {
        b"\t;,| "[self as usize]
    }
}

/// What the cells of a table hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Cells {
    /// Whole names with commas between them: `tea, rye bread`.
    Names,
    /// A name per letter: `abd`.
    Letters,
    /// A cross or nothing.
    Crosses,
    /// Numbers, grades or categories, which a [`Scale`] turns into crosses.
    Values,
}

impl Cells {
    /// All four.
    pub const ALL: [Self; 4] = [Self::Names, Self::Letters, Self::Crosses, Self::Values];

    /// The name on the command line.
    pub fn id(self) -> &'static str {
        ["names", "letters", "crosses", "values"][self as usize]
    }

    pub(super) fn are_lists(self) -> bool {
        matches!(self, Self::Names | Self::Letters)
    }
}

/// What a column or a row of a sheet is there for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum SheetRole {
    /// It names objects.
    Object,
    /// It names attributes.
    Attribute,
    /// It names conditions.
    Condition,
    /// Its cells hold crosses, lists or values.
    Data,
    /// It is left out.
    Skip,
}

impl SheetRole {
    /// All five.
    pub const ALL: [Self; 5] = [
        Self::Object,
        Self::Attribute,
        Self::Condition,
        Self::Data,
        Self::Skip,
    ];

    /// The name on the command line.
    pub fn id(self) -> &'static str {
        ["object", "attribute", "condition", "data", "skip"][self as usize]
    }

    /// The dimension whose names it holds.
    #[doc(hidden)]
    pub fn dimension(self) -> Option<Dimension> {
        Dimension::ALL.get(self as usize).copied()
    }

    /// What a cell is, given the roles of its row and its column. A mere heading counts as skipped.
    #[doc(hidden)]
    pub fn of_cell(row: Self, column: Self) -> Self {
        match (row, column) {
            (Self::Data, role) | (role, Self::Data) => role,
            _ => Self::Skip,
        }
    }

    pub(super) fn naming(dimension: Dimension) -> Self {
        Self::ALL[dimension as usize]
    }
}

/// How to read a file. Whatever is `None` is recognised from the content.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct ReadOptions {
    /// For a workbook, `Triples` or `Table` gives the shape of its sheet.
    pub format: Option<Format>,
    /// A label of the Encoding Standard, such as `windows-1251`.
    pub encoding: Option<String>,
    /// What stands between the fields of a row.
    pub separator: Option<Separator>,
    /// Whether the first row names the columns.
    pub header: Option<bool>,
    /// Triples, Data-Peeler and Trias: the columns, from 0, of object, attribute and condition.
    pub columns: Option<[usize; 3]>,
    /// Tables: whether the columns are attributes, so that the cells list conditions.
    pub by_attribute: Option<bool>,
    /// Tables: what the cells hold.
    pub cells: Option<Cells>,
    /// Workbooks: the one sheet to read.
    pub sheet: Option<String>,
    /// The role of each column. A last `Data` holds for all further columns, which are else skipped.
    pub roles: Option<Vec<SheetRole>>,
    /// The role of each of the first rows that are not blank. Those after them are data.
    pub rows: Option<Vec<SheetRole>>,
    /// Whether a cell in a column of names may list several.
    pub lists: Option<bool>,
    /// Whether a blank in a column of names stands for the name above it.
    pub fill_down: Option<bool>,
    /// Each with a heading, an attribute, a column's number from 1, or `*` for all others.
    pub scales: Vec<(String, Scale)>,
}

#[doc(hidden)]
impl ReadOptions {
    /// Only the choices that lead to a grid of cells, and none about its layout.
    pub fn for_container(&self) -> Self {
        Self {
            encoding: self.encoding.clone(),
            separator: self.separator,
            sheet: self.sheet.clone(),
            ..Self::default()
        }
    }

    /// The last scale that was chosen under this very name.
    pub fn scale_of(&self, name: &str) -> Option<&Scale> {
        let found = self.scales.iter().rfind(|(other, _)| other == name);
        found.map(|(_, scale)| scale)
    }

    /// Gives one of the measures a scale. That of a group replaces those of its members, and a
    /// measure with no scale keeps the one that was suggested.
    pub fn choose_scale(&mut self, measures: &[Measure], index: usize, scale: Scale) {
        let Some((chosen, later)) = measures.get(index..).and_then(<[Measure]>::split_first) else {
            return;
        };
        let members = later
            .iter()
            .take_while(|member| chosen.is_group && !member.is_group);
        let is_replaced = |name: &String| {
            *name == chosen.name || members.clone().any(|member| member.name == *name)
        };
        self.scales.retain(|(name, _)| !is_replaced(name));
        self.scales.push((chosen.name.clone(), scale));
        if self.scale_of(Scale::ALL_OTHERS).is_none() {
            self.scales.push(Scale::automatic());
        }
    }
}

/// The option that leads to another reading, with its value where there is just one to suggest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Switch {
    /// [`ReadOptions::format`]
    Format(Option<Format>),
    /// [`ReadOptions::encoding`]
    Encoding,
    /// [`ReadOptions::separator`]
    Separator(Separator),
    /// [`ReadOptions::header`]
    Header(bool),
    /// [`ReadOptions::columns`]
    Columns,
    /// These columns, from 0.
    Order([u16; 3]),
    /// [`ReadOptions::cells`]
    Cells(Cells),
    /// [`ReadOptions::sheet`]
    Sheet,
    /// [`ReadOptions::roles`]
    Roles,
    /// [`ReadOptions::lists`]
    Lists(bool),
    /// [`ReadOptions::fill_down`]
    FillDown(bool),
    /// [`ReadOptions::scales`]
    Scale,
}
