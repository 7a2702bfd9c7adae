//! Tells the formats of text apart. Those with a mark of their own come first.

use super::decode::filled_lines;
use super::dyadic::{cex, fca_sty, oal, slf};
use super::error::{Alternative, ReadError, Result};
use super::json::Document;
use super::peeler::{self, Fit};
use super::sheet::{
    declaration, has_bars, has_spaced_baskets, has_three_columns, is_spaced_sheet, names_columns,
};
use super::{Format, ReadOptions, Reading, Separator, Switch, bundle, cxt, foreign, markup, trias};

use crate::english::counted;

const TWO_SPLITS: &str = "the lines can be split in two ways";
const SPACED: &str = "each line has three fields between spaces";

/// Which reader a text goes to.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Family {
    Own(Format),
    /// Rows of cells, with their separator if it has shown already.
    Rows(Option<Separator>),
}

pub(super) fn family(text: &str, options: &ReadOptions, reading: &mut Reading) -> Result<Family> {
    match options.format {
        Some(Format::Triples | Format::Table) => return Ok(Family::Rows(None)),
        Some(format) => return Ok(Family::Own(format)),
        None => {}
    }
    if let Some(format) = marked(text) {
        return Ok(Family::Own(format));
    }
    if options.separator.is_some() || has_declared_corner(text) {
        return Ok(Family::Rows(None));
    }
    foreign::refuse_text(text)?;
    match () {
        () if fca_sty::looks_like(text) => Ok(Family::Own(Format::FcaSty)),
        () if markup::has_tabular(text) || has_bars(text) => Ok(Family::Rows(None)),
        () if trias::is_output(text) => Ok(Family::Own(Format::Trias)),
        () if trias::is_tensor(text) && !text.contains('\t') => Ok(Family::Own(Format::Tensor)),
        () if oal::looks_like(text) => object_list(text, options),
        () if is_spaced_sheet(text) || has_spaced_baskets(text) => {
            Ok(Family::Rows(Some(Separator::Space)))
        }
        () => lines_or_rows(text, options, reading),
    }
}

fn has_three_words(line: &str) -> bool {
    line.split_ascii_whitespace().count() == 3
}

fn has_declared_corner(text: &str) -> bool {
    (text.trim_start().strip_prefix('"').and_then(declaration)).is_some()
}

/// A line with a separator in it is rather a row, or a header such as `# object,attribute`.
fn is_comment(line: &str) -> bool {
    line.starts_with("# ") && !line.contains([',', ';', '\t', '|'])
}

/// The text with its comment lines blank, if it has any and its format has no use for them.
pub(super) fn without_comments(
    text: &str,
    options: &ReadOptions,
    reading: &mut Reading,
) -> Result<Option<String>> {
    let may_have = matches!(options.format, None | Some(Format::Triples | Format::Table))
        && text.contains("# ")
        && marked(text).is_none()
        && !has_declared_corner(text)
        && !markup::has_rule(text);
    let comments = filled_lines(text).filter(|(_, line)| is_comment(line));
    let count = if may_have { comments.count() } else { 0 };
    if count == 0 {
        return Ok(None);
    }
    foreign::refuse_text(text)?;
    reading.note(format!(
        "Skipped {} beginning with “#”.",
        counted(count, "line")
    ));
    let lines = text
        .split_inclusive(['\r', '\n'])
        .map(|line| match is_comment(line.trim()) {
            // A space keeps the line ends on either side apart.
            true => line
                .len()
                .checked_sub(1)
                .filter(|_| line.ends_with(['\r', '\n']))
                .map_or([" ", ""], |last| [" ", &line[last..]]),
            false => ["", line],
        });
    Ok(Some(lines.flatten().collect()))
}

fn marked(text: &str) -> Option<Format> {
    Some(match () {
        () if Document::looks_like(text) => Format::Json,
        () if cxt::looks_like(text) => Format::Cxt,
        () if slf::looks_like(text) => Format::Slf,
        () if cex::looks_like(text) => Format::Cex,
        () if bundle::looks_like(text)
            && !trias::is_tensor(text)
            && (text.trim_start().starts_with('3') || !has_spaced_baskets(text)) =>
        {
            Format::Bundle
        }
        () => return None,
    })
}

/// An object list whose lines all have three fields can as well be triples with a colon in a name.
fn object_list(text: &str, options: &ReadOptions) -> Result<Family> {
    let mut lines = filled_lines(text).take(200).map(|(_, line)| line);
    let rival = if lines.clone().all(|line| line.split(';').count() == 3) {
        (
            Format::Triples,
            "each line has three fields between semicolons",
        )
    } else if lines.all(|line| !line.contains(';') && has_three_words(line)) {
        (Format::Peeler, SPACED)
    } else {
        return Ok(Family::Own(Format::Oal));
    };
    let candidates =
        [(Format::Oal, "each line has a name before a colon"), rival].map(|(format, reason)| {
            let mut options = options.clone();
            options.format = Some(format);
            Alternative::new(format.label(), reason, options)
        });
    Err(ReadError::asking(TWO_SPLITS, candidates.into()))
}

fn lines_or_rows(text: &str, options: &ReadOptions, reading: &mut Reading) -> Result<Family> {
    let lines = Family::Own(Format::Peeler);
    let rows = Family::Rows(None);
    let (family, split, other) = match (peeler::fit(text), has_three_columns(text)) {
        (Fit::No, _) => return Ok(rows),
        (Fit::Likely, true) if names_columns(text) => return Ok(rows),
        (Fit::Likely, true) => (lines, "spaces", Format::Triples),
        (Fit::Possible, true) => (rows, "commas or semicolons", Format::Peeler),
        (Fit::Possible, false) => return lines_unless_even(text, options),
        _ => return Ok(lines),
    };
    let text = format!("The lines can be split in two ways, and were split at {split}.");
    reading.guessed(text, Switch::Format(Some(other)));
    Ok(family)
}

/// Lines that a comma or a semicolon cuts into equally many fields may be rows with spaces in their names.
fn lines_unless_even(text: &str, options: &ReadOptions) -> Result<Family> {
    let lines = Vec::from_iter(filled_lines(text).take(200).map(|(_, line)| line));
    let is_even = |separator: &Separator| {
        let count = |line: &str| {
            line.bytes()
                .filter(|&byte| byte == separator.byte())
                .count()
        };
        lines.len() > 1
            && count(lines[0]) > 0
            && lines.iter().all(|line| count(line) == count(lines[0]))
    };
    let separators = [Separator::Semicolon, Separator::Comma];
    let even = separators.into_iter().find(is_even);
    let odd = lines.iter().filter(|line| !has_three_words(line)).count();
    match (even, odd) {
        (None, 0) => return Ok(Family::Own(Format::Peeler)),
        (Some(_), 1..) => return Ok(Family::Rows(None)),
        (None, 2..) if odd * 5 > lines.len() => return Ok(Family::Rows(None)),
        _ => {}
    }
    let separator = even.unwrap_or(separators[usize::from(!lines[0].contains(';'))]);
    let mut as_rows = options.clone();
    as_rows.separator = Some(separator);
    let mut as_lines = options.clone();
    as_lines.format = Some(Format::Peeler);
    let layout = format!("rows with a {} between cells", separator.id());
    let mut candidates = vec![
        Alternative::new(layout, "names may have spaces in them", as_rows),
        Alternative::new(Format::Peeler.label(), SPACED, as_lines),
    ];
    // If both fail, the fault of the first is the answer.
    if even.is_none() {
        candidates.reverse();
    }
    Err(ReadError::asking(TWO_SPLITS, candidates))
}

pub(super) fn is_taken_for_peeler(text: &str) -> bool {
    let found = family(text, &ReadOptions::default(), &mut Reading::blank());
    found == Ok(Family::Own(Format::Peeler))
        && !text.starts_with("```")
        && !text.lines().any(is_comment)
}
