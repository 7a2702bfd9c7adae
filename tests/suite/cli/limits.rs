//! Input past each limit is refused, by name, within 512 MB of address space.

use std::process::Command;

use crate::common::files::{open_document_parts, open_sheet, scratch, sheet, workbook, zipped};

const MIB: usize = 1 << 20;

fn assert_refused(name: &str, bytes: impl AsRef<[u8]>, limit: &str) {
    let path = scratch(&format!("limit-{name}")).join(name);
    std::fs::write(&path, bytes).unwrap();
    let output = Command::new("sh")
        .args([
            "-c",
            r#"ulimit -v 500000 && exec "$0" concepts "$1" --count"#,
        ])
        .arg(env!("CARGO_BIN_EXE_tribase"))
        .arg(&path)
        .output()
        .unwrap();
    std::fs::remove_file(path).unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(2), "{name}: {message}");
    assert!(
        message.contains(&format!("limit of {limit}")),
        "{name}: {message}"
    );
}

fn numbered(count: usize, item: impl Fn(usize) -> String, separator: &str) -> String {
    (1..=count).map(item).collect::<Vec<_>>().join(separator)
}

#[test]
fn too_many_names_are_refused_in_every_format() {
    for (shape, limit) in [
        ([200_001, 1, 1], "200000"),
        ([1, 1025, 1], "1024"),
        ([1, 1, 1025], "1024"),
        ([1025, 1024, 1024], "2^30"),
    ] {
        let [g, m, c] = shape.map(|size| numbered(size, |i| i.to_string(), ","));
        let [objects, attributes, conditions] = shape;
        let diagonal = |between: &str| {
            let row = |i: usize| shape.map(|size| i.min(size).to_string()).join(between);
            numbered(objects.max(1025), row, "\n")
        };
        let lists = format!(r#""objects":[{g}],"attributes":[{m}],"conditions":[{c}]"#);
        for (name, text) in [
            ("ours.json", format!(r#"{{{lists},"incidence":[]}}"#)),
            ("miner.json", format!(r#"{{{lists},"relations":[]}}"#)),
            (
                "bundle.json",
                format!(r#"{{"dimensions":[[{g}],[{m}],[{c}]],"relations":[]}}"#),
            ),
            (
                "bundle.cxt",
                format!("3\n\n{objects} {attributes} {conditions} 0\n"),
            ),
            ("peeler.data", format!("{g} ø ø\n1 {m} {c}\n")),
            ("trias.txt", diagonal(" ")),
            ("triples.csv", diagonal(",")),
            (
                "table.csv",
                format!("\"attributes: {m}\",{c}\n{}", g.replace(',', "\n")),
            ),
        ] {
            assert_refused(name, text, limit);
        }
    }
    assert_refused("count.cxt", "B\n\n1\n99999999999999999999999\n", "1024");
    assert_refused(
        "product.data",
        format!("{} m c", numbered(200_001, |i| i.to_string(), ",")),
        "200000",
    );
}

#[test]
fn long_names_and_large_files_are_refused() {
    assert_refused(
        "name.csv",
        format!("g,m,c\ng,{},c", "é".repeat(257)),
        "256 characters",
    );
    assert_refused(
        "huge-name.csv",
        [&b"g,m,c\ng,m,"[..], &vec![0x80; 63 * MIB]].concat(),
        "256 characters",
    );
    assert_refused("large.csv", vec![b'\n'; 64 * MIB + 1], "64 MiB");
    assert_refused("columns.csv", ",".repeat(63 * MIB) + "x", "1024");
}

#[test]
fn workbooks_are_measured_unpacked() {
    let mut large = workbook(&[("Data", sheet("g|m|c") + &" ".repeat(64 * MIB))]);
    assert_refused("large.xlsx", &large, "64 MiB");
    // The same archive, declaring in its directory that the sheet is small.
    let entry = large
        .windows(4)
        .position(|bytes| bytes == b"PK\x01\x02")
        .unwrap();
    large[entry + 24..entry + 28].copy_from_slice(&100u32.to_le_bytes());
    assert_refused("understated.xlsx", large, "64 MiB");
    let shared = sheet(&"<c t=\"s\"><v>1</v></c>\n".repeat(30_000));
    assert_refused("shared.xlsx", workbook(&[("Data", shared)]), "64 MiB");
    let far = numbered(
        50_000,
        |row| format!("<c r=\"XFD{row}\"><v>1</v></c>"),
        "\n",
    );
    assert_refused("far.xlsx", workbook(&[("Data", sheet(&far))]), "64 MiB");
}

#[test]
fn millions_of_concepts_are_counted_and_listed_in_50_mb() {
    let triples = (0..14 * 14 * 14).map(|cell| [cell / 196, cell / 14 % 14, cell % 14]);
    let lines = triples.filter(|[g, m, c]| g != m || m != c);
    let text: String = lines.map(|[g, m, c]| format!("g{g},m{m},c{c}\n")).collect();
    let path = scratch("limit-cube").join("cube.csv");
    std::fs::write(&path, text).unwrap();
    let run = |rest: &str| {
        let script = format!(r#"ulimit -v 50000 && "$0" concepts "$1" {rest}"#);
        let mut shell = Command::new("sh");
        shell.args(["-c", &script, env!("CARGO_BIN_EXE_tribase")]);
        let output = shell.arg(&path).output().unwrap();
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap())
    };
    assert_eq!(run("--count")[0], format!("{}\n", 3u32.pow(14)));
    let [lines, notes] = run("| head -n 1000");
    assert_eq!(lines.lines().count(), 1000);
    assert!(notes.contains("listed as they are found") && !notes.contains("error"));
}

#[test]
fn what_a_workbook_repeats_is_counted() {
    let cell = "<table:table-cell table:number-columns-repeated=\"16000\"><text:p>x</text:p></table:table-cell>";
    let rows = open_sheet("Data", cell).replace(
        "<table:table-row>",
        "<table:table-row table:number-rows-repeated=\"4000000000\">",
    );
    assert_refused(
        "repeated.ods",
        zipped(&open_document_parts(&rows)),
        "8388608",
    );
    let merged =
        sheet("a|b\n<c r=\"XFD1000000\"><v>1</v></c>") + "<mergeCell ref=\"B1:XFD1000000\"/>";
    assert_refused("merged.xlsx", workbook(&[("Data", merged)]), "8388608");
    let spaces = open_sheet("Data", "g|m|c") + &" ".repeat(64 * MIB);
    assert_refused("large.ods", zipped(&open_document_parts(&spaces)), "64 MiB");
}

#[test]
fn names_and_values_past_a_limit_are_counted_in_bounded_memory() {
    let rows = numbered(2_200_000, |row| format!("{row},a{row},b{row}"), "\n");
    assert_refused(
        "distinct.csv",
        format!("object,attribute,condition\n{rows}"),
        "200000",
    );
    let wide = "\\multicolumn{16000}{c}{".to_owned() + &"y".repeat(200) + "} & a \\\\\n";
    assert_refused(
        "spans.tex",
        format!(
            "\\begin{{tabular}}{{l}}{}\\end{{tabular}}",
            wide.repeat(1000)
        ),
        "64 MiB",
    );
}
