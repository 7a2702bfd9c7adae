//! Hands a base to the writer of a format.

use std::io::{self, Write};

use super::json::{JsonBase, write_json};
use super::{BaseReport, ListFormat, latex, plain, trace};

impl BaseReport<'_> {
    /// Writes it without holding the text, which for a large base is hundreds of megabytes.
    pub fn write(&self, out: &mut impl Write, format: ListFormat) -> io::Result<()> {
        match format {
            ListFormat::Text => {
                if self.trace.is_some() {
                    trace::write_trace(out, self)?;
                }
                plain::text(out, self)
            }
            ListFormat::Csv => plain::csv(out, self),
            ListFormat::Json => write_json(out, &JsonBase::new(self)),
            ListFormat::Latex => {
                out.write_all(latex::document(self).map_err(io::Error::other)?.as_bytes())
            }
        }
    }

    /// What [`Self::write`] writes.
    pub fn text(&self, format: ListFormat) -> io::Result<String> {
        let mut bytes = Vec::new();
        self.write(&mut bytes, format)?;
        String::from_utf8(bytes).map_err(io::Error::other)
    }

}
