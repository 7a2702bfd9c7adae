//! Files that are known and not read. Each is refused by its name, with what to do instead.

use rustc_hash::FxHashSet;

use super::cxt::count;
use super::decode::filled_lines;
use super::error::{ReadError, Result};
use super::scaling::is_number;

const AS_CSV: &str = "save its table as CSV";
const AS_CXT: &str = "save its context as Burmeister (.cxt)";
const UNPACK: &str = "unpack it first";
const COPY: &str = "copy the table from it, and paste that";

/// How a file begins, what it is then, and what to do.
const SIGNATURES: [(&[u8], &str, &str); 21] = [
    (b"%PDF", "a PDF document", COPY),
    (b"{\\rtf", "an RTF document", COPY),
    (b"PAR1\x15", "a Parquet file", AS_CSV),
    (b"ARROW1\0", "an Arrow or Feather file", AS_CSV),
    (b"SQLite format 3\0", "an SQLite database", AS_CSV),
    (b"\x89HDF", "an HDF5 file", AS_CSV),
    (b"\x93NUMPY", "a NumPy array", AS_CSV),
    (b"\x80\x04\x95", "a Python pickle", AS_CSV),
    (b"\x80\x05\x95", "a Python pickle", AS_CSV),
    (b"MATLAB 5.0 MAT", "a MATLAB file", AS_CSV),
    (b"$FL2@", "an SPSS file", AS_CSV),
    (b"<stata_dta>", "a Stata file", AS_CSV),
    (b"RDX3\n", "an R data file", AS_CSV),
    (
        b"\x1F\x8B",
        "packed with gzip, as R's .rds and .RData are too",
        "unpack it, or save its table as CSV",
    ),
    (b"\xFD7zXZ", "packed with xz", UNPACK),
    (b"7z\xBC\xAF", "a 7-Zip archive", UNPACK),
    (b"Rar!\x1A", "a RAR archive", UNPACK),
    (b"\x28\xB5\x2F\xFD", "packed with Zstandard", UNPACK),
    (b"\x89PNG", "a PNG picture", AS_CSV),
    (b"\xFF\xD8\xFF", "a JPEG picture", AS_CSV),
    (b"GIF89a", "a GIF picture", AS_CSV),
];

/// How the first line that is no comment begins, in lower case.
const OPENINGS: [(&str, &str, &str); 8] = [
    ("@relation ", "Weka's ARFF", AS_CSV),
    ("conexp-clj simple", "conexp-clj's simple format", AS_CXT),
    (
        "lm_binary_context",
        "Lattice Miner's .lmb",
        "save it as Galicia SLF",
    ),
    ("lm_valued_context", "Lattice Miner's .lmv", AS_CSV),
    (
        "lm_nested_context",
        "Lattice Miner's .lmn",
        "save it as Galicia SLF",
    ),
    (
        "formalcontext ",
        "a relational context family (.rcft)",
        AS_CXT,
    ),
    (
        "[relational context]",
        "Galicia's .rcf",
        "save it as Galicia SLF",
    ),
    ("%matrixmarket", "a Matrix Market file", AS_CSV),
];

/// What stands near the start of a text that begins with `<`, in lower case.
const TAGS: [(&str, &str, &str); 8] = [
    (
        "<galicia_document",
        "Galicia's XML",
        "save it as Galicia SLF",
    ),
    ("<bin ", "Galicia's XML", "save it as Galicia SLF"),
    ("<conceptualschema", "ToscanaJ's .csx", AS_CXT),
    ("<graphml", "GraphML", AS_CSV),
    ("<html", "an HTML page", COPY),
    ("<table", "an HTML table", COPY),
    (
        "office:spreadsheet",
        "a spreadsheet as flat XML",
        "save it as .xlsx, .ods or CSV",
    ),
    ("<?xml", "XML of a kind other than ConExp's", AS_CSV),
];

/// A part of a zip archive.
const PARTS: [(&str, &str, &str); 5] = [
    (
        "index/document.iwa",
        "a Numbers document",
        "export it to Excel or CSV",
    ),
    (
        "xl/workbook.bin",
        "a binary Excel workbook (.xlsb)",
        "save it as .xlsx",
    ),
    ("word/document.xml", "a Word document", COPY),
    ("ppt/presentation.xml", "a PowerPoint presentation", COPY),
    ("", "a zip archive with no workbook", UNPACK),
];

fn refusal<T>((_, kind, remedy): &(T, &str, &str)) -> ReadError {
    ReadError::new(format!(
        "the file is {kind}, which Tribase does not read; {remedy}"
    ))
}

fn refuse<T>(found: Option<&(T, &str, &str)>) -> Result<()> {
    found.map_or(Ok(()), |entry| Err(refusal(entry)))
}

fn result_of_ours(what: &str) -> ReadError {
    ReadError::new(format!(
        "the file is {what} and not a table; open the table that it came from"
    ))
}

pub(super) fn refuse_bytes(bytes: &[u8]) -> Result<()> {
    refuse(
        SIGNATURES
            .iter()
            .find(|(start, ..)| bytes.starts_with(start)),
    )
}

/// For an archive in which no workbook was found.
pub(super) fn archive_refusal(has: impl Fn(&str) -> bool) -> ReadError {
    let [known @ .., other] = &PARTS;
    refusal(known.iter().find(|(part, ..)| has(part)).unwrap_or(other))
}

/// The page's file of all tables is known by its start, even if the rest is lost.
pub(super) fn refuse_backup(text: &str) -> Result<()> {
    let start = String::from_iter(text.chars().take(64).filter(|c| !c.is_whitespace()));
    if !start.contains("\"format\":\"tribase-tables\"") {
        return Ok(());
    }
    Err(ReadError::new(
        match serde_json::from_str::<serde::de::IgnoredAny>(text) {
            Ok(_) => "the file is a backup of all tables and not one table; restore it on the page",
            Err(_) => "the file is a backup of all tables that is cut off or damaged",
        },
    ))
}

/// For a JSON object with no triples.
pub(super) fn refuse_keys(has: &dyn Fn(&'static str) -> bool) -> Result<()> {
    match () {
        () if has("implications") => Err(result_of_ours("a base of implications")),
        () if has("concepts") => Err(result_of_ours("a list of concepts")),
        () if has("quasi_features") => Err(result_of_ours("a list of quasi-features")),
        () if has("valid") && has("implication") => {
            Err(result_of_ours("the check of an implication"))
        }
        () if has("properties") && has("context") => {
            Err(refusal(&((), "the JSON of Python's concepts", AS_CXT)))
        }
        () if has("data") && (has("columns") || has("schema")) => {
            Err(refusal(&((), "a pandas table as JSON", AS_CSV)))
        }
        () => Ok(()),
    }
}

pub(super) fn refuse_text(text: &str) -> Result<()> {
    let start = text.trim_start();
    let start: String = start
        .chars()
        .take(2_000)
        .flat_map(char::to_lowercase)
        .collect();
    let mut lines = start.lines().map(str::trim);
    let is_remark = |line: &str| line.is_empty() || line == "%" || line.starts_with("% ");
    let first = lines.find(|line| !is_remark(line)).unwrap_or_default();
    let first = first
        .strip_prefix('%')
        .filter(|rest| rest.starts_with('%'))
        .unwrap_or(first);
    refuse(
        OPENINGS
            .iter()
            .find(|(opening, ..)| first.starts_with(opening)),
    )?;
    if start.starts_with('<') && text.trim_end().ends_with('>') && start.contains("</")
        || start.starts_with("<?xml")
    {
        refuse(TAGS.iter().find(|(tag, ..)| start.contains(tag)))?;
    }
    refuse_numbers(text)?;
    refuse_results(text, first)
}

/// Formats with no words in them.
fn refuse_numbers(text: &str) -> Result<()> {
    let lines = filled_lines(text)
        .take(50)
        .map(|(_, line)| Vec::from_iter(line.split(' ').filter(|word| !word.is_empty()).take(200)));
    let lines: Vec<Vec<&str>> = lines.collect();
    let are_counts = |words: &[&str]| words.iter().all(|word| count(word).is_some());
    let widths: FxHashSet<usize> = lines.iter().map(Vec::len).collect();
    let is_entry = |words: &Vec<&str>| matches!(&words[..], [indices @ .., value] if indices.len() > 3 && are_counts(indices) && !indices.contains(&"0") && value.contains('.') && is_number(value));
    let known = match &lines[..] {
        [mark, objects, attributes, ..]
            if mark == &["A"] && are_counts(objects) && are_counts(attributes) =>
        {
            ("Burmeister's format without names", AS_CXT)
        }
        _ if widths.len() == 1 && lines.iter().all(is_entry) => (
            "a tensor of more than three dimensions",
            "choose spaces as the separator, and give three of its columns their roles",
        ),
        _ => return Ok(()),
    };
    Err(refusal(&((), known.0, known.1)))
}

/// What Tribase itself writes, other than tables.
fn refuse_results(text: &str, first: &str) -> Result<()> {
    let words = first.split(|c: char| !c.is_alphabetic());
    let is_base_csv =
        (words.filter(|word| !word.is_empty())).eq(["premise", "conclusion", "under", "support"]);
    let sample: Vec<&str> = filled_lines(text).take(50).map(|(_, line)| line).collect();
    let is_heading = |line: &str| {
        line.starts_with("# ") && line.contains(" by the ") && line.ends_with(" method")
    };
    let is_implication = |line: &&str| {
        let is_spaced =
            |arrow: &str| line.contains(&format!(" {arrow} ")) || line.split(' ').count() != 3;
        let mut arrows = ["->", "→", "=>", "⇒", "⟹"].into_iter();
        arrows.any(|arrow| line.contains(arrow) && is_spaced(arrow))
            && (line.contains(" @ ") || !line.contains([';', '\t', '"']))
    };
    let is_concept = |line: &&str| {
        line.starts_with('(') && line.ends_with(')') && line.matches("; ").count() >= 2
    };
    if is_base_csv
        || sample.iter().all(is_implication)
        || text.contains("# ")
            && text.contains(" method")
            && filled_lines(text).any(|(_, line)| is_heading(line))
    {
        Err(result_of_ours("a base of implications"))
    } else if sample.iter().all(is_concept) && sample.iter().any(|line| !line.contains(");")) {
        Err(result_of_ours("a list of concepts"))
    } else if text.contains("\\newcommand{\\entry}[3]") && text.contains("\\newcommand{\\ascii}") {
        Err(result_of_ours("a document that Tribase wrote for print"))
    } else {
        Ok(())
    }
}
