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
    /// Rows with an object, an attribute and a condition each, or with just the first two.
    Triples,
    /// Rows laid out as a table, with lists, crosses or values in the cells.
    Table,
    /// An Excel workbook.
    Xlsx,
    /// Data-Peeler's input.
    Peeler,
    /// Lattice Miner's JSON.
    LatticeMiner,
    /// FCA Tools Bundle's JSON, concept list or triadic `.cxt`. It is written as the CSV that it imports.
    Bundle,
    /// Trias's input or output.
    Trias,
    /// Burmeister's cross table, as one condition.
    Cxt,
    /// An OpenDocument spreadsheet.
    Ods,
    /// A workbook of Excel 97 to 2003.
    Xls,
    /// A sparse tensor: three indices and a value on each line.
    Tensor,
    /// ConExp's XML.
    Cex,
    /// ConExp's list of objects with their attributes.
    Oal,
    /// Galicia's cross table.
    Slf,
    /// The `cxt` environment of LaTeX's `fca.sty`.
    FcaSty,
    /// conexp-clj's JSON.
    ConexpClj,
}

impl Format {
    /// All formats that can be read.
    pub const ALL: [Self; 17] = [
        Self::Json,
        Self::Triples,
        Self::Table,
        Self::Xlsx,
        Self::Peeler,
        Self::LatticeMiner,
        Self::Bundle,
        Self::Trias,
        Self::Cxt,
        Self::Ods,
        Self::Xls,
        Self::Tensor,
        Self::Cex,
        Self::Oal,
        Self::Slf,
        Self::FcaSty,
        Self::ConexpClj,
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

    /// Whether [`write`](crate::write()) can write it.
    pub fn is_writable(self) -> bool {
        use Format::{Bundle, Cxt, Json, LatticeMiner, Peeler, Table, Trias, Triples};
        matches!(
            self,
            Json | Triples | Table | Peeler | LatticeMiner | Bundle | Trias | Cxt
        )
    }

    pub(super) fn is_workbook(self) -> bool {
        matches!(self, Self::Xlsx | Self::Ods | Self::Xls)
    }

    fn names(self) -> [&'static str; 3] {
        match self {
            Self::Json => ["json", "Tribase JSON", "json"],
            Self::Triples => ["triples", "CSV triples", "csv"],
            Self::Table => ["table", "CSV table", "csv"],
            Self::Xlsx => ["xlsx", "Excel workbook", "xlsx"],
            Self::Peeler => ["peeler", "Data-Peeler", "data"],
            Self::LatticeMiner => ["lattice-miner", "Lattice Miner JSON", "json"],
            Self::Bundle => ["bundle", "FCA Tools Bundle", "csv"],
            Self::Trias => ["trias", "Trias", "txt"],
            Self::Cxt => ["cxt", "Burmeister", "cxt"],
            Self::Ods => ["ods", "OpenDocument spreadsheet", "ods"],
            Self::Xls => ["xls", "Excel 97 workbook", "xls"],
            Self::Tensor => ["tns", "Sparse tensor", "tns"],
            Self::Cex => ["cex", "ConExp XML", "cex"],
            Self::Oal => ["oal", "ConExp object list", "oal"],
            Self::Slf => ["slf", "Galicia SLF", "slf"],
            Self::FcaSty => ["fca-sty", "fca.sty context", "tex"],
            Self::ConexpClj => ["conexp-clj", "conexp-clj JSON", "json"],
        }
    }
}
