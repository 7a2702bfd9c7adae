//! Tells the JSON formats apart, and reads the triadic ones.

use serde_json::value::RawValue;

use super::document::{Document, name, three, unexpected};
use super::{ANNOTATED, DESCRIPTION, EXPLORATION, SYMBOLS, VERSION, concept_list, exploration};
use crate::context::{Context, Dimension, MAX_DESCRIPTION_LENGTH};
use crate::english::counted;
use crate::formats::builder::Builder;
use crate::formats::bundle::numbered_triple;
use crate::formats::error::{ReadError, Result, shown_few};
use crate::formats::{Format, Reading, foreign};

const LISTS: [&str; 3] = ["objects", "attributes", "conditions"];

/// Reads our own format alone, for a binary that needs no other reader.
pub fn read_json(text: &str) -> Result<Context> {
    let document = Document::parse(text)?;
    let mut reading = Reading::blank();
    document.finish(document.tribase()?, &mut reading)?;
    document.annotate(&mut reading)?;
    Ok(reading.context)
}

/// Reads as `format`, or as the format that the content points to. `condition` names that of dyadic data.
pub fn read(
    text: &str,
    format: Option<Format>,
    condition: &str,
    reading: &mut Reading,
) -> Result<()> {
    if text.trim_start().starts_with('[') && format.is_none_or(|format| format == Format::Bundle) {
        return concept_list::read(text, condition, reading);
    }
    foreign::refuse_backup(text)?;
    Document::parse(text)?.read(format, condition, reading)
}

impl<'a> Document<'a> {
    fn read(&self, format: Option<Format>, condition: &str, reading: &mut Reading) -> Result<()> {
        let has = |key| self.get(key).is_some();
        if !["incidence", "relations", "adjacency-list"]
            .into_iter()
            .any(has)
        {
            foreign::refuse_keys(&has)?;
        }
        reading.format = format.unwrap_or(match () {
            () if self.is_conexp() => Format::ConexpClj,
            () if has("incidence") || has("format") => Format::Json,
            () if has("dimensions") => Format::Bundle,
            () if has("relations") => Format::LatticeMiner,
            () => Format::Json,
        });
        let (builder, keys) = match reading.format {
            Format::Bundle => (self.bundle()?, ["dimensions", "dimCount", "relations"]),
            Format::ConexpClj => (self.conexp(condition)?, ["incidence", "adjacency-list", ""]),
            Format::LatticeMiner => (self.lattice_miner()?, ["relations"; 3]),
            _ => (self.tribase()?, ["format", "version", "incidence"]),
        };
        reading.is_slice = reading.format == Format::ConexpClj;
        let is_annotated = reading.format == Format::Json && self.version()? >= ANNOTATED;
        let is_explored = is_annotated && self.version()? == VERSION;
        let is_read = |key: &&str| {
            let annotates = *key == DESCRIPTION || SYMBOLS.iter().any(|(_, own)| own == key);
            *key == "name"
                || LISTS.contains(key)
                || keys.contains(key)
                || is_annotated && annotates
                || is_explored && *key == EXPLORATION
        };
        let unread = self.entries.iter().map(|(key, _)| key.as_str());
        let unread: Vec<&str> = unread.filter(|key| !is_read(key)).collect();
        if !unread.is_empty() {
            let keys = shown_few(&unread);
            reading.note(format!(
                "Keys that are no part of the context were skipped: {keys}."
            ));
        }
        self.finish(builder, reading)?;
        if is_annotated {
            self.annotate(reading)?;
        }
        Ok(())
    }

    /// Reads the description, the symbols and the exploration. In earlier versions their keys mean nothing.
    fn annotate(&self, reading: &mut Reading) -> Result<()> {
        if self.version()? < ANNOTATED {
            return Ok(());
        }
        if let Some(value) = self.get(DESCRIPTION) {
            let text = name(value).map_err(|_| self.locate(value, unexpected("a text", value)))?;
            reading.context.set_description(&text);
            let kept = reading.context.description().split_whitespace();
            if !kept.eq(text.split_whitespace()) {
                reading.note(format!(
                    "The description was cut to {MAX_DESCRIPTION_LENGTH} characters."
                ));
            }
        }
        for (side, key) in SYMBOLS {
            let Some(list) = self.get(key) else { continue };
            let mut symbols = Vec::new();
            self.each(list, &mut |position, item| {
                // One too many is enough to refuse the list.
                if position <= side.limit() {
                    symbols.push(name(item)?);
                }
                Ok(())
            })?;
            (reading.context.set_symbols(side, &symbols))
                .map_err(|error| self.locate(list, error.into()))?;
        }
        if let (Some(value), VERSION) = (self.get(EXPLORATION), self.version()?) {
            let refusal =
                |cause| ReadError::new(format!("the exploration cannot be read: {cause}"));
            exploration::read(&mut reading.context, value.get())
                .map_err(|cause| self.locate(value, refusal(cause)))?;
        }
        Ok(())
    }

    fn finish(&self, builder: Builder, reading: &mut Reading) -> Result<()> {
        builder.finish(reading);
        if let Some(value) = self.get("name") {
            let title = name(value).map_err(|error| self.locate(value, error))?;
            reading.context.set_title(&title);
            if reading.context.title() != title.trim() {
                reading.note("The title was cut to the length of a name.");
            }
        }
        Ok(())
    }

    fn declare(&self, lists: [&'a RawValue; 3]) -> Result<Builder> {
        let mut builder = Builder::default();
        for (dimension, list) in Dimension::ALL.into_iter().zip(lists) {
            self.each(list, &mut |_, item| {
                builder.declare(dimension, &name(item)?).map(drop)
            })?;
        }
        builder.allocate()?;
        Ok(builder)
    }

    fn declare_by_keys(&self) -> Result<Builder> {
        let [objects, attributes, conditions] = LISTS.map(|key| self.require(key));
        self.declare([objects?, attributes?, conditions?])
    }

    fn version(&self) -> Result<u64> {
        if let Some(format) = self.get("format")
            && name(format).ok().as_deref() != Some("tribase")
        {
            return Err(self.locate(format, unexpected("the format “tribase”", format)));
        }
        let Some(value) = self.get("version") else {
            return Ok(1);
        };
        let error = match name(value).ok().and_then(|text| text.parse().ok()) {
            Some(version @ 1..=VERSION) => return Ok(version),
            Some(version) if version > VERSION => ReadError::new(format!(
                "the file has version {version}, from a newer Tribase; this one reads up to version {VERSION}"
            )),
            _ => unexpected("a version number", value),
        };
        Err(self.locate(value, error))
    }

    fn tribase(&self) -> Result<Builder> {
        self.version()?;
        let mut builder = self.declare_by_keys()?;
        self.each(self.require("incidence")?, &mut |_, item| {
            let names = three(item, "[object, attribute, condition]")?;
            let [g, m, c] = Dimension::ALL
                .map(|dimension| builder.find(dimension, &name(names[dimension as usize])?));
            builder.add([g?, m?, c?]);
            Ok(())
        })?;
        Ok(builder)
    }

    fn lattice_miner(&self) -> Result<Builder> {
        let mut builder = self.declare_by_keys()?;
        let [objects, attributes, _] = Dimension::ALL.map(|side| builder.names(side).len());
        let one_each = |found: usize, wanted: usize, noun: &str| {
            if found == wanted {
                return Ok(());
            }
            let found = counted(found, "list");
            let wanted = counted(wanted, noun);
            Err(ReadError::new(format!(
                "“relations” has {found} for {wanted}"
            )))
        };
        let relations = self.require("relations")?;
        let rows = self.each(relations, &mut |g, row| {
            let cells = self.each(row, &mut |m, cell| {
                let mut add = |_, item| {
                    builder.add([g, m, builder.find(Dimension::Condition, &name(item)?)?]);
                    Ok(())
                };
                self.each(cell, &mut add).map(drop)
            })?;
            one_each(cells, attributes, "attribute")
        })?;
        one_each(rows, objects, "object").map_err(|error| self.locate(relations, error))?;
        Ok(builder)
    }

    fn bundle(&self) -> Result<Builder> {
        let dimensions = self.require("dimensions")?;
        let lists = three(dimensions, "three lists of names");
        let mut builder = self.declare(lists.map_err(|error| self.locate(dimensions, error))?)?;
        self.each(self.require("relations")?, &mut |_, item| {
            let numbers = three(item, "three numbers")?;
            let numbers =
                numbers.map(|number| number.get().trim_matches('"').trim_end_matches(".0"));
            builder.add(numbered_triple(numbers.into_iter(), 0, &builder)?);
            Ok(())
        })?;
        Ok(builder)
    }
}
