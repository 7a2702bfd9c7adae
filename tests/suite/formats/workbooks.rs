//! OpenDocument and Excel 97 workbooks, merged cells, formulas, and the choice of sheets.

use crate::common::files::*;
use tribase::formats::{Format, ReadOptions};

#[test]
fn an_open_document_gives_what_its_cells_show() {
    let cell = |attributes: &str, text: &str| {
        format!("<table:table-cell {attributes}><text:p>{text}</text:p></table:table-cell>")
    };
    let typed = |kind: &str, value: &str, text: &str| {
        cell(
            &format!("office:value-type=\"{kind}\" office:{value}"),
            text,
        )
    };
    let rows = [
        "object|attribute|condition".to_owned(),
        format!(
            "{}|{}|{}",
            typed("float", "value=\"7\"", "007"),
            typed("float", "value=\"1.5\"", "1,50"),
            typed("date", "date-value=\"2024-01-31\"", "31.01.24")
        ),
        format!(
            "{}|a<text:s text:c=\"2\"/><text:span>b</text:span>|{}",
            cell("table:number-rows-spanned=\"2\"", "g"),
            typed("time", "time-value=\"PT12H00M00S\"", "12 pm")
        ),
        format!(
            "<table:covered-table-cell/>|{}",
            cell("table:number-columns-repeated=\"2\"", "m").replace(
                "<text:p>",
                "<office:annotation><text:p>aside</text:p></office:annotation><text:p>"
            )
        ),
        "<table:table-cell table:number-columns-repeated=\"16384\"/>".to_owned(),
    ];
    let tables = open_sheet("hidden", "a|b|c\na|b|d") + &open_sheet("Data", &rows.join("\n"));
    let reading = pasted(zipped(&open_document_parts(&tables)));
    assert_eq!(
        (reading.format, &*spelled(&reading.context)),
        (Format::Ods, "007/1.5/2024-01-31 g/a  b/12:00 g/m/m")
    );
    assert!(notes(&reading).contains("not read: “hidden”"));
    let mut locked = open_document_parts("");
    locked.push((
        "META-INF/manifest.xml".to_owned(),
        b"<manifest:encryption-data/>".to_vec(),
    ));
    assert!(refusal(zipped(&locked)).contains("password"));
    locked[0].0 = "encrypted-package".to_owned();
    assert!(refusal(zipped(&locked)).contains("password"));
    let formula = open_sheet("Data", "|m\ng|<table:table-cell table:formula=\"of:=1\"/>");
    assert!(
        refusal(zipped(&open_document_parts(&formula)))
            .contains("B2 holds a formula that was never computed")
    );
}

fn record(kind: u16, parts: &[&[u8]]) -> Vec<u8> {
    let body = parts.concat();
    [
        &kind.to_le_bytes(),
        &(body.len() as u16).to_le_bytes(),
        &body[..],
    ]
    .concat()
}

/// The sample workbook with these records as its strings and its one sheet. Style 1 is a date.
fn old_workbook(strings: &[Vec<u8>], cells: &[Vec<u8>]) -> Vec<u8> {
    let (begin, end) = (record(0x809, &[&[0, 6, 5, 0]]), record(0xA, &[]));
    let styles = [0, 14]
        .map(|format| record(0xE0, &[&[0, 0, format, 0]]))
        .concat();
    let globals = |start: usize| {
        let sheet = record(0x85, &[&(start as u32).to_le_bytes(), &[0, 0, 1, 0, b'S']]);
        [
            begin.clone(),
            styles.clone(),
            sheet,
            strings.concat(),
            end.clone(),
        ]
        .concat()
    };
    let stream = [
        globals(globals(0).len()),
        begin.clone(),
        cells.concat(),
        end.clone(),
    ]
    .concat();
    let mut bytes = file(&fixture("inputs/layouts/triadic/excel-97.xls")).bytes;
    bytes[512..512 + stream.len()].copy_from_slice(&stream);
    bytes
}

#[test]
fn an_old_workbook_gives_its_strings_numbers_and_formulas() {
    // The second string goes on in another record, and in wide letters there.
    let strings = [
        record(
            0xFC,
            &[
                &[2, 0, 0, 0, 2, 0, 0, 0],
                &[1, 0, 0, b'g'],
                &[3, 0, 0, b'a'],
            ],
        ),
        record(0x3C, &[&[1, 0x36, 0x83, b'b', 0]]),
    ];
    let at = |row: u8, column: u8, style: u8| [row, 0, column, 0, style, 0];
    let short = |number: u32, flags: u32| (number << 2 | flags).to_le_bytes();
    let cells = [
        record(0xFD, &[&at(0, 0, 0), &[0; 4]]),
        record(0xFD, &[&at(0, 1, 0), &[1, 0, 0, 0]]),
        record(0x203, &[&at(0, 2, 1), &45292f64.to_le_bytes()]),
        record(
            0xBD,
            &[&at(1, 1, 0), &short(7, 2), &[0, 0], &short(150, 3), &[2, 0]],
        ),
        record(
            0x6,
            &[&at(2, 1, 0), &[0, 0, 0, 0, 0, 0, 0xFF, 0xFF], &[0; 8]],
        ),
        record(0x207, &[&[1, 0, 0, b'f']]),
        record(0x205, &[&at(2, 2, 0), &[1, 0]]),
        record(0xE5, &[&[1, 0], &[0, 0, 2, 0, 0, 0, 0, 0]]),
    ];
    let reading = pasted(old_workbook(&strings, &cells));
    assert_eq!(
        (reading.format, &*spelled(&reading.context)),
        (Format::Xls, "g/a茶b/2024-01-01 g/7/1.5 g/f/TRUE")
    );
    let error = [record(0x205, &[&at(0, 0, 0), &[0x17, 1]])];
    assert_eq!(
        refusal(old_workbook(&[], &error)),
        "sheet “S”, row 1: the cell A1 holds the error “#REF!”"
    );
    assert!(refusal(old_workbook(&[record(0x2F, &[])], &[])).contains("password"));
}

#[test]
fn a_merged_cell_counts_for_its_whole_range_unless_it_is_a_title() {
    let merges = "<mergeCell ref=\"A1:C1\"/><mergeCell ref=\"B3:C3\"/><mergeCell ref=\"C4:C5\"/>";
    let xml = sheet("Survey\n|c|d\ng|tea, rye\nh|tea|rye\ni") + merges;
    assert_eq!(
        spelled(&pasted(workbook(&[("Data", xml)])).context),
        "g/tea/c g/rye/c g/tea/d g/rye/d h/tea/c h/rye/d i/rye/d"
    );
}

#[test]
fn targets_may_be_relative() {
    let mut parts = workbook_parts(&[("Data", sheet("a|b|c\na|b|d"))]);
    for (_, bytes) in parts.iter_mut().filter(|(name, _)| name.ends_with(".rels")) {
        let xml = String::from_utf8(bytes.clone()).unwrap();
        *bytes = xml
            .replace("=\"xl/", "=\"./xl/")
            .replace("=\"worksheets/", "=\"../xl/./worksheets/")
            .into();
    }
    assert_eq!(spelled(&pasted(zipped(&parts)).context), "a/b/c a/b/d");
}

#[test]
fn only_a_formula_that_was_never_computed_is_refused() {
    let table = |cell: &str| sheet(&format!("|m|n\ng|x|{cell}"));
    let unread = ("Sums", sheet("<c><f>1</f></c>"));
    assert_eq!(
        spelled(
            &pasted(workbook(&[
                ("S", table("<c t=\"str\"><f>A1</f><v></v></c>")),
                unread
            ]))
            .context
        ),
        "g/m/S"
    );
    let mut parts = workbook_parts(&[("S", table("<c><f>A1</f><v>0</v></c>"))]);
    assert_eq!(spelled(&pasted(zipped(&parts)).context), "g/m/S");
    let (_, book) = parts
        .iter_mut()
        .find(|(name, _)| name == "xl/workbook.xml")
        .unwrap();
    book.extend(b"<calcPr fullCalcOnLoad=\"1\"/>");
    assert!(refusal(zipped(&parts)).contains("never computed"));
}

#[test]
fn sheets_of_pairs_are_conditions_and_an_unclear_first_sheet_offers_the_others() {
    let pairs = |rows: &str| sheet(&format!("object|attribute\n{rows}"));
    assert_eq!(
        spelled(&pasted(workbook(&[("c", pairs("g|m")), ("d", pairs("g|n"))])).context),
        "g/m/c g/n/d"
    );
    let book = workbook(&[
        ("About", sheet("Made by|us\nVersion|second")),
        ("Data", sheet("a|b|c\na|b|d")),
    ]);
    let question = error_with(book, &ReadOptions::default());
    assert!(
        question
            .candidates
            .iter()
            .any(|candidate| candidate.options.sheet.as_deref() == Some("Data"))
    );
}
