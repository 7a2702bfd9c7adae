//! The formats of a context.

use serde::{Deserialize, Serialize};

/// The most bytes in a file, also after decompression.
pub const MAX_FILE_BYTES: usize = 64 << 20;

/// A way to hold a context in a file. `docs/formats.md` describes each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Format {
    /// Tribase's own JSON.
    Json,
    /// CSV with an object, an attribute and a condition in each row.
    Triples,
    /// CSV laid out as a table.
    Table,
    /// An Excel workbook.
    Xlsx,
    /// Data-Peeler's input.
    Peeler,
    /// Lattice Miner's JSON.
    LatticeMiner,
    /// FCA Tools Bundle's JSON.
    Bundle,
    /// Trias's input.
    Trias,
    /// Burmeister's cross table, as one condition.
    Cxt,
}

impl Format {
    #[doc(hidden)]
    pub const ALL: [Self; 9] = [
        Self::Json,
        Self::Triples,
        Self::Table,
        Self::Xlsx,
        Self::Peeler,
        Self::LatticeMiner,
        Self::Bundle,
        Self::Trias,
        Self::Cxt,
    ];

    /// The name on the command line.
    pub fn id(self) -> &'static str {
        self.names()[0]
    }

    /// The name in a menu.
    pub fn label(self) -> &'static str {
        self.names()[1]
    }

    /// The usual end of a file name, without the dot.
    pub fn extension(self) -> &'static str {
        self.names()[2]
    }

    #[doc(hidden)]
    pub fn is_writable(self) -> bool {
        !matches!(self, Self::Xlsx | Self::Bundle)
    }

    fn names(self) -> [&'static str; 3] {
        match self {
            Self::Json => ["json", "Tribase JSON", "json"],
            Self::Triples => ["triples", "CSV triples", "csv"],
            Self::Table => ["table", "CSV table", "csv"],
            Self::Xlsx => ["xlsx", "Excel workbook", "xlsx"],
            Self::Peeler => ["peeler", "Data-Peeler", "data"],
            Self::LatticeMiner => ["lattice-miner", "Lattice Miner JSON", "json"],
            Self::Bundle => ["bundle", "FCA Tools Bundle", "json"],
            Self::Trias => ["trias", "Trias", "txt"],
            Self::Cxt => ["cxt", "Burmeister", "cxt"],
        }
    }
}
