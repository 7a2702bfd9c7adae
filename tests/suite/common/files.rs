//! What the tests of file formats and of the command line share.

use std::collections::BTreeSet;
use std::io::{Cursor, Write};
use std::path::{Path, PathBuf};

use tribase::context::{Context, Dimension};
use tribase::formats::{ReadOptions, Reading, Source, read};

/// Names that some output could take for markup, a formula, a separator or a keyword.
pub const AWKWARD_NAMES: &[&str] = &[
    "z",
    "a",
    "m",
    "A",
    "<img src=x>",
    "a_b & 5%",
    "=1+1",
    "'=1+1",
    "-",
    "+x",
    "@at",
    "＝1",
    "b",
    "gluten-free",
    "007",
    "1e3",
    "NA",
    "2",
    "1",
    "say \"hi\"",
    "\"",
    "it's",
    "a,b",
    "a, b",
    "a;b",
    "a b",
    "a_b",
    "tab\there",
    "two\nlines",
    "شاي",
    "茶",
    "crème brûlée",
    "ø",
    "∅",
    "{}",
    "{\"x",
    "[1]",
    "\\end{document}",
    "#$^~|",
    "object",
    "attribute",
    "condition",
    "attributes: x",
    "B",
    "x",
    "X.X",
    "```",
    "sep=;",
    "\u{1b}[31mred",
    "👩‍🔬",
    "Ωμέγα",
    "чай",
];

pub fn fixture(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("tests/fixtures")
        .join(path)
}

pub fn files_in(folder: &str) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(fixture(folder)).unwrap();
    let mut paths: Vec<PathBuf> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}

/// An empty folder for one test.
pub fn scratch(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let _ = std::fs::remove_dir_all(&folder);
    std::fs::create_dir_all(&folder).unwrap();
    folder
}

pub fn file(path: &Path) -> Source {
    named(
        path.file_name().unwrap().to_str().unwrap(),
        std::fs::read(path).unwrap(),
    )
}

pub fn named(name: &str, bytes: impl Into<Vec<u8>>) -> Source {
    Source {
        name: name.to_owned(),
        bytes: bytes.into(),
    }
}

#[track_caller]
pub fn pasted_with(bytes: impl Into<Vec<u8>>, options: &ReadOptions) -> Reading {
    let source = named("", bytes);
    match read(std::slice::from_ref(&source), options) {
        Ok(reading) => reading,
        Err(error) => panic!("{error}\n{}", String::from_utf8_lossy(&source.bytes)),
    }
}

#[track_caller]
pub fn pasted(bytes: impl Into<Vec<u8>>) -> Reading {
    pasted_with(bytes, &ReadOptions::default())
}

#[track_caller]
pub fn refusal(bytes: impl Into<Vec<u8>>) -> String {
    read(&[named("", bytes)], &ReadOptions::default())
        .unwrap_err()
        .to_string()
}

pub fn notes(reading: &Reading) -> String {
    reading
        .notes
        .iter()
        .map(|note| note.text.clone() + "\n")
        .collect()
}

/// The triples by name, whatever their order.
pub fn triples(context: &Context) -> BTreeSet<[String; 3]> {
    let name =
        |triple: [usize; 3]| Dimension::ALL.map(|d| context.names(d)[triple[d as usize]].clone());
    context.triples().map(name).collect()
}

/// The triples in the table's order, as `g/m/c g/m/c`.
pub fn spelled(context: &Context) -> String {
    let name = |triple: [usize; 3]| {
        Dimension::ALL
            .map(|d| &*context.names(d)[triple[d as usize]])
            .join("/")
    };
    context.triples().map(name).collect::<Vec<_>>().join(" ")
}

/// A random table with these names.
pub fn table_of(names: [&[&str]; 3], density: f64, seed: u64) -> Context {
    let mut context = Context::new(names[0], names[1], names[2]).unwrap();
    for triple in Context::random(context.shape(), density, seed)
        .unwrap()
        .triples()
    {
        context.set(triple, true);
    }
    context
}

/// The XML of a sheet's rows, from lines of cells with `|` between them.
pub fn sheet(rows: &str) -> String {
    let cell = |text: &str| match text {
        "" => "<c/>".to_owned(),
        _ if text.starts_with("<c") => text.to_owned(),
        _ => format!("<c t=\"inlineStr\"><is><t>{text}</t></is></c>"),
    };
    let row = |line: &str| {
        format!(
            "<row>{}</row>",
            line.split('|').map(cell).collect::<String>()
        )
    };
    format!(
        "<sheetData>{}</sheetData>",
        rows.lines().map(row).collect::<String>()
    )
}

/// The parts of a workbook with these sheets, given by name and XML. Style 1 is a date, 2 a time.
pub fn workbook_parts(sheets: &[(&str, String)]) -> Vec<(String, Vec<u8>)> {
    const KINDS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let relation = |id: usize, kind: &str, target: &str| {
        format!("<Relationship Id=\"r{id}\" Type=\"{KINDS}/{kind}\" Target=\"{target}\"/>")
    };
    let (mut parts, mut list, mut relations) = (Vec::new(), String::new(), String::new());
    for (id, (name, xml)) in sheets.iter().enumerate() {
        let state = if name.starts_with("hidden") {
            "hidden"
        } else {
            "visible"
        };
        list += &format!("<sheet name=\"{name}\" state=\"{state}\" r:id=\"r{id}\"/>");
        relations += &relation(id, "worksheet", &format!("worksheets/{id}.xml"));
        parts.push((
            format!("xl/worksheets/{id}.xml"),
            format!("<worksheet>{xml}</worksheet>"),
        ));
    }
    relations += &relation(90, "styles", "styles.xml");
    relations += &relation(91, "sharedStrings", "/xl/sharedStrings.xml");
    let root = relation(0, "officeDocument", "xl/workbook.xml");
    let styles = "<xf numFmtId=\"0\"/><xf numFmtId=\"14\"/><xf numFmtId=\"20\"/>";
    parts.extend(
        [
            (
                "_rels/.rels",
                format!("<Relationships>{root}</Relationships>"),
            ),
            (
                "xl/workbook.xml",
                format!("<workbook xmlns:r=\"{KINDS}\"><sheets>{list}</sheets></workbook>"),
            ),
            (
                "xl/_rels/workbook.xml.rels",
                format!("<Relationships>{relations}</Relationships>"),
            ),
            (
                "xl/styles.xml",
                format!("<styleSheet><cellXfs>{styles}</cellXfs></styleSheet>"),
            ),
            (
                "xl/sharedStrings.xml",
                format!(
                    "<sst><si><t>tea</t></si><si><t>{}</t></si></sst>",
                    "y".repeat(30_000)
                ),
            ),
        ]
        .map(|(name, xml)| (name.to_owned(), xml)),
    );
    parts
        .into_iter()
        .map(|(name, xml)| (name, xml.into_bytes()))
        .collect()
}

pub fn zipped(parts: &[(String, Vec<u8>)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let options = zip::write::SimpleFileOptions::default().compression_level(Some(1));
    for (name, bytes) in parts {
        archive.start_file(name, options).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

pub fn workbook(sheets: &[(&str, String)]) -> Vec<u8> {
    zipped(&workbook_parts(sheets))
}

/// A table of an OpenDocument spreadsheet, from lines of cells with `|` between them.
pub fn open_sheet(name: &str, rows: &str) -> String {
    let cell = |text: &str| match text {
        "" => "<table:table-cell/>".to_owned(),
        _ if text.starts_with("<table:") => text.to_owned(),
        _ => format!(
            "<table:table-cell office:value-type=\"string\"><text:p>{text}</text:p></table:table-cell>"
        ),
    };
    let row = |line: &str| {
        let cells: String = line.split('|').map(cell).collect();
        format!("<table:table-row>{cells}</table:table-row>")
    };
    let rows: String = rows.lines().map(row).collect();
    format!("<table:table table:name=\"{name}\" table:style-name=\"{name}\">{rows}</table:table>")
}

/// The parts of an OpenDocument spreadsheet with these tables. One that is called `hidden` is so.
pub fn open_document_parts(tables: &str) -> Vec<(String, Vec<u8>)> {
    let style = "<style:style style:name=\"hidden\"><style:table-properties table:display=\"false\"/></style:style>";
    let content = format!(
        "<office:document-content>{style}<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body></office:document-content>"
    );
    vec![("content.xml".to_owned(), content.into_bytes())]
}

/// The error for a text that is refused.
#[track_caller]
pub fn error_with(text: impl Into<Vec<u8>>, options: &ReadOptions) -> tribase::ReadError {
    match read(&[named("", text)], options) {
        Ok(reading) => panic!("{}", reading.summary()),
        Err(error) => error,
    }
}
