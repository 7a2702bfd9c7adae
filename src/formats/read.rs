//! Hands each file to the reader of its format.

use super::decode::{decode, unfenced};
use super::dyadic::{cex, fca_sty, oal, slf};
use super::error::{ReadError, Result};
use super::json::Document;
use super::marking::{Marking, Request};
use super::name_warnings::note_suspect_names;
use super::recognise::{Family, family, without_comments};
use super::sheet::{self, Grid};
use super::slices;
use super::{
    Format, MAX_FILE_BYTES, ReadOptions, Reading, Separator, SheetRole, Source, Switch, bundle,
    cxt, foreign, json, markup, peeler, trias, workbook,
};
use crate::context::{Dimension, MAX_NAME_LENGTH, check_shape};

/// Reads one file of any format, or several dyadic ones as one condition each.
pub fn read(sources: &[Source], options: &ReadOptions) -> Result<Reading> {
    read_marked(sources, options, &Marking::default())
}

/// As `read_with`, for a sheet on which the table, its marks or its numbers are to be pointed out.
///
/// ```
/// use tribase::{Area, Marking, ReadOptions, Source};
///
/// let file = Source {
///     name: "shops.csv".to_owned(),
///     bytes: b"shop,tea,rye\nmill,sold,none\ninn,sold,sold\nchecked,May,June\n".to_vec(),
/// };
/// let mut marking = Marking::default();
/// marking.block = Area::parse("A1:C3");
/// marking.yes.push("sold".to_owned());
///
/// let table = tribase::read_marked(&[file], &ReadOptions::default(), &marking)?.context;
/// assert_eq!((table.shape(), table.triple_count()), ([2, 2, 1], 3));
/// # Ok::<(), tribase::ReadError>(())
/// ```
pub fn read_marked(
    sources: &[Source],
    options: &ReadOptions,
    marking: &Marking,
) -> Result<Reading> {
    let mut reading = Reading::blank();
    match read_into(sources, Request::new(options, marking), &mut reading) {
        Ok(()) => Ok(reading),
        Err(error) => Err(tried(sources, marking, error, &mut |_| {})),
    }
}

/// Reads each candidate of a question, to say what it comes to. One that fails is dropped, unless it
/// was the likeliest. If all fail there is nothing to choose from, and its fault is the answer.
pub(super) fn tried(
    sources: &[Source],
    marking: &Marking,
    mut question: ReadError,
    show: &mut dyn FnMut(Option<&Reading>),
) -> ReadError {
    let mut first_fault = None;
    let mut is_first = true;
    question.candidates.retain_mut(|candidate| {
        let mut reading = Reading::blank();
        let outcome = read_into(
            sources,
            Request::new(&candidate.options, marking),
            &mut reading,
        );
        if !std::mem::take(&mut is_first) && outcome.is_err() {
            return false;
        }
        show(outcome.is_ok().then_some(&reading));
        candidate.outcome = match outcome {
            Ok(()) => reading.sizes(),
            Err(mut fault) => {
                fault.candidates.clear();
                first_fault = Some(fault.clone());
                fault.file.clear();
                format!("that fails ({fault})")
            }
        };
        true
    });
    let is_hopeless = question.candidates.len() == 1 && question.switch.is_none();
    first_fault.filter(|_| is_hopeless).unwrap_or(question)
}

/// After a refusal, `reading` holds the choices that were made up to it.
pub(super) fn read_into(
    sources: &[Source],
    request: Request<'_>,
    reading: &mut Reading,
) -> Result<()> {
    check_shape([0, 0, sources.len() as u64])?;
    match sources {
        [] => return Err(ReadError::new("there is no file to read")),
        [source] => read_source(source, request, reading)?,
        several => {
            let names = Vec::from_iter(several.iter().map(|source| &*source.name));
            slices::read_together(&names, request, reading, &|place, request, reading| {
                read_slice(&several[place], request, reading)
            })?;
        }
    }
    note_suspect_names(reading);
    note_idle_options(request, reading);
    Ok(())
}

fn read_slice(source: &Source, request: Request<'_>, reading: &mut Reading) -> Result<()> {
    read_source(source, request, reading)?;
    if reading.is_slice {
        return Ok(());
    }
    let layout = reading.layout.as_deref().unwrap_or(reading.format.label());
    let mut error = ReadError::new(format!(
        "only cross tables, pairs and values with no conditions can be read together, and this is {layout}"
    ));
    error.file.clone_from(&source.name);
    Err(error)
}

fn read_source(source: &Source, request: Request<'_>, reading: &mut Reading) -> Result<()> {
    read_bytes(source, request, reading).map_err(|mut error| {
        error.file.clone_from(&source.name);
        error
    })
}

fn read_bytes(source: &Source, request: Request<'_>, reading: &mut Reading) -> Result<()> {
    let options = request.options;
    if source.bytes.len() > MAX_FILE_BYTES {
        return Err(ReadError::too_large("the file"));
    }
    if options.format.is_some_and(Format::is_workbook) || workbook::looks_like(&source.bytes) {
        return workbook::read(&source.bytes, request, reading);
    }
    foreign::refuse_bytes(&source.bytes)?;
    let text = decode(&source.bytes, options.encoding.as_deref(), reading)?;
    let text = unfenced(&text).trim_end_matches('\u{1A}');
    if text.trim_start().is_empty() {
        return Err(ReadError::new("the file is empty"));
    }
    let is_guess = (reading.notes.iter()).any(|note| note.switch == Some(Switch::Encoding));
    match read_text(text, &condition_name(&source.name), request, reading) {
        Err(mut error) if is_guess && error.switch.is_none() && error.candidates.is_empty() => {
            error.cause += " (the text is not UTF-8, and its encoding is a guess)";
            Err(error.suggesting(Switch::Encoding))
        }
        outcome => outcome,
    }
}

fn read_text(
    text: &str,
    condition: &str,
    request: Request<'_>,
    reading: &mut Reading,
) -> Result<()> {
    let options = request.options;
    let uncommented = without_comments(text, options, reading)?;
    let text = uncommented.as_deref().unwrap_or(text);
    let format = match family(text, options, reading)? {
        Family::Own(format) => format,
        Family::Rows(separator) => {
            let separator = options.separator.or(separator);
            return read_rows(text, separator, condition, request, reading);
        }
    };
    match format {
        Format::Cxt => cxt::read(text, condition, reading),
        Format::Cex => cex::read(text, condition, reading),
        Format::Oal => oal::read(text, request.marking.split, condition, reading),
        Format::Slf => slf::read(text, condition, reading),
        Format::FcaSty => fca_sty::read(text, condition, reading),
        Format::Tensor => read_tensor(text, request, reading),
        Format::Trias if trias::is_output(text) => trias::read_output(text, reading),
        Format::Peeler | Format::Trias => peeler::read(text, options, reading),
        Format::Bundle if bundle::looks_like(text) => bundle::read(text, reading),
        // The CSV has no quotes, though a name in it may begin with a bracket.
        Format::Bundle
            if !(Document::looks_like(text) && (text.contains('"') || text.contains("]]"))) =>
        {
            let mut triples = options.clone();
            triples.format = Some(Format::Triples);
            triples.header = Some(false);
            triples.columns.get_or_insert([0, 1, 2]);
            let request = Request {
                options: &triples,
                ..request
            };
            read_rows(text, Some(Separator::Comma), condition, request, reading)
        }
        _ => json::read(text, options.format, condition, reading),
    }?;
    reading.choices.format = Some(reading.format);
    Ok(())
}

/// The container gives a grid of cells, whatever their layout.
fn read_rows(
    text: &str,
    separator: Option<Separator>,
    condition: &str,
    request: Request<'_>,
    reading: &mut Reading,
) -> Result<()> {
    if separator.is_none() && markup::has_tabular(text) {
        let rows = markup::tabular_rows(text, reading)?;
        return sheet::read(&Grid::of_markup(&rows), condition, request, reading);
    }
    let (text, separator) = sheet::separated(text, separator, reading);
    if separator == Separator::Bar && markup::is_ruled(text) {
        let rows = markup::ruled_rows(text, reading);
        return sheet::read(&Grid::of_markup(&rows), condition, request, reading);
    }
    sheet::read(&Grid::of_text(text, separator), condition, request, reading)
}

/// A tensor is triples with a column of values.
fn read_tensor(text: &str, request: Request<'_>, reading: &mut Reading) -> Result<()> {
    let mut options = request.options.clone();
    let mut roles = vec![SheetRole::Data; 4];
    for (dimension, column) in Dimension::ALL
        .into_iter()
        .zip(options.columns.unwrap_or([0, 1, 2]))
    {
        roles[column.min(2)] = SheetRole::naming(dimension);
    }
    options.roles.get_or_insert(roles);
    options.rows.get_or_insert_default();
    let rows = trias::tensor_rows(text);
    let grid = Grid::of_text(&rows, Separator::Space).numbered();
    let request = Request {
        options: &options,
        ..request
    };
    sheet::read(&grid, Dimension::Condition.noun(), request, reading)?;
    reading.format = Format::Tensor;
    reading.layout = Some("a sparse tensor".to_owned());
    Ok(())
}

/// The name of the condition that dyadic data in this file stands for.
fn condition_name(path: &str) -> String {
    let file = path.rsplit(['/', '\\']).next().unwrap_or_default();
    let stem = file.rsplit_once('.').map_or(file, |(stem, _)| stem).trim();
    if stem.is_empty() {
        Dimension::Condition.noun().to_owned()
    } else {
        stem.chars().take(MAX_NAME_LENGTH).collect()
    }
}

fn note_idle_options(request: Request<'_>, reading: &mut Reading) {
    let given = |options: &ReadOptions| {
        [
            ("encoding", options.encoding.is_some()),
            ("separator", options.separator.is_some()),
            ("header", options.header.is_some()),
            ("columns", options.columns.is_some()),
            ("a column per attribute", options.by_attribute.is_some()),
            ("cells", options.cells.is_some()),
            ("sheet", options.sheet.is_some()),
            ("roles", options.roles.is_some()),
            ("rows", options.rows.is_some()),
            ("lists", options.lists.is_some()),
            ("filling down", options.fill_down.is_some()),
            ("scales", !options.scales.is_empty()),
        ]
    };
    let pairs = given(request.options)
        .into_iter()
        .zip(given(&reading.choices));
    let idle = pairs.filter_map(|((name, asked), (_, used))| (asked && !used).then_some(name));
    let is_unmarked = *request.marking != Marking::default()
        && reading.outline.is_none()
        && reading.format != Format::Oal;
    for name in idle.chain(is_unmarked.then_some("markings")) {
        let layout = reading.layout.as_deref().unwrap_or(reading.format.label());
        reading.note(format!(
            "The choice of {name} does not apply to this file ({layout})."
        ));
    }
}
