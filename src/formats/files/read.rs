//! Recognises a file's format and hands it to its reader.

use super::builder::note_look_alikes;
use super::decode::{decode, unfenced};
use super::error::{ReadError, Result};
use super::json::Document;
use super::sheet::{self, Grid};
use super::slices::{self, Slice};
use super::{
    Cells, Format, MAX_FILE_BYTES, ReadOptions, Reading, Source, Switch, bundle, cxt, peeler, xlsx,
};
use crate::context::{Dimension, MAX_NAME_LENGTH, check_shape};

/// Reads one file of any format, or several cross tables as one condition each.
pub fn read(sources: &[Source], options: &ReadOptions) -> Result<Reading> {
    check_shape([0, 0, sources.len() as u64])?;
    let mut reading = match sources {
        [] => return Err(ReadError::new("there is no file to read")),
        [source] => read_source(source, options)?,
        several => slices::join(several.iter().map(|source| read_slice(source, options)))?,
    };
    note_look_alikes(&mut reading);
    note_idle_options(options, &mut reading);
    Ok(reading)
}

fn read_slice(source: &Source, options: &ReadOptions) -> Result<Slice> {
    let reading = read_source(source, options)?;
    if reading.format != Format::Cxt && reading.choices.cells != Some(Cells::Crosses) {
        let mut error = ReadError::new(format!(
            "only cross tables such as .cxt files can be read together, and this is {}",
            reading.format.label()
        ));
        error.file.clone_from(&source.name);
        return Err(error);
    }
    let origin = source.name.clone();
    Ok(Slice { origin, reading })
}

fn read_source(source: &Source, options: &ReadOptions) -> Result<Reading> {
    read_bytes(source, options).map_err(|mut error| {
        error.file.clone_from(&source.name);
        error
    })
}

fn read_bytes(source: &Source, options: &ReadOptions) -> Result<Reading> {
    if source.bytes.len() > MAX_FILE_BYTES {
        return Err(ReadError::too_large("the file"));
    }
    if options.format == Some(Format::Xlsx) || xlsx::looks_like(&source.bytes) {
        return xlsx::read(&source.bytes, options);
    }
    let mut reading = Reading::blank();
    let text = decode(&source.bytes, options.encoding.as_deref(), &mut reading)?;
    let text = unfenced(&text).trim_end_matches('\u{1A}');
    if text.trim_start().is_empty() {
        return Err(ReadError::new("the file is empty"));
    }
    let is_guess = reading
        .notes
        .iter()
        .any(|note| note.switch == Some(Switch::Encoding));
    match read_text(text, &condition_name(&source.name), options, &mut reading) {
        Ok(()) => Ok(reading),
        Err(mut error) if is_guess && error.switch.is_none() => {
            error
                .cause
                .push_str(" (the text is not UTF-8, and was read as Windows-1252)");
            Err(error.suggesting(Switch::Encoding))
        }
        Err(error) => Err(error),
    }
}

fn read_text(
    text: &str,
    condition: &str,
    options: &ReadOptions,
    reading: &mut Reading,
) -> Result<()> {
    let format = options.format.or_else(|| recognise(text, options, reading));
    match format {
        Some(Format::Cxt) => cxt::read(text, condition, reading)?,
        Some(Format::Bundle) if !Document::looks_like(text) => bundle::read(text, reading)?,
        Some(Format::Json | Format::LatticeMiner | Format::Bundle) => {
            Document::parse(text)?.read(options.format, reading)?;
        }
        Some(Format::Peeler | Format::Trias) => peeler::read(text, options, reading)?,
        Some(Format::Triples | Format::Table | Format::Xlsx) | None => {
            let grid = Grid::of_text(text, options.separator, reading);
            sheet::read(&grid, condition, options, reading)?;
        }
    }
    reading.choices.format = Some(reading.format);
    Ok(())
}

/// The family of formats that the text belongs to. `None` stands for rows of cells.
fn recognise(text: &str, options: &ReadOptions, reading: &mut Reading) -> Option<Format> {
    if Document::looks_like(text) {
        return Some(Format::Json);
    }
    if cxt::looks_like(text) {
        return Some(Format::Cxt);
    }
    if bundle::looks_like(text) {
        return Some(Format::Bundle);
    }
    if options.separator.is_some() {
        return None;
    }
    let (fit, rival) = (peeler::fit(text), sheet::has_three_columns(text));
    let (format, text, other) = match fit {
        peeler::Fit::No => return None,
        peeler::Fit::Likely if rival => (Some(Format::Peeler), "spaces", Format::Triples),
        peeler::Fit::Possible if rival => (None, "commas or semicolons", Format::Peeler),
        _ => return Some(Format::Peeler),
    };
    let text = format!("The lines can be split in two ways, and were split at {text}.");
    reading.guessed(text, Switch::Format(Some(other)));
    format
}

/// The name of the condition that a cross table in this file stands for.
fn condition_name(path: &str) -> String {
    let file = path.rsplit(['/', '\\']).next().unwrap_or_default();
    let stem = file.rsplit_once('.').map_or(file, |(stem, _)| stem).trim();
    if stem.is_empty() {
        Dimension::Condition.noun().to_owned()
    } else {
        stem.chars().take(MAX_NAME_LENGTH).collect()
    }
}

fn note_idle_options(options: &ReadOptions, reading: &mut Reading) {
    let given = |options: &ReadOptions| {
        [
            ("encoding", options.encoding.is_some()),
            ("separator", options.separator.is_some()),
            ("header", options.header.is_some()),
            ("columns", options.columns.is_some()),
            ("a column per attribute", options.by_attribute.is_some()),
            ("cells", options.cells.is_some()),
            ("sheet", options.sheet.is_some()),
        ]
    };
    for ((name, asked), (_, used)) in given(options).into_iter().zip(given(&reading.choices)) {
        if asked && !used {
            let format = reading.format.label();
            reading.note(format!(
                "The choice of {name} does not apply to this file ({format})."
            ));
        }
    }
}
