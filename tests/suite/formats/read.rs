//! Files as people save them: each gives the context of the clean file, or a message with the cause.

use crate::common::files::*;
use tribase::context::{Context, Dimension};
use tribase::formats::{Cells, Format, ReadOptions, Separator, Switch, read, read_json};

fn clean() -> Context {
    read_json(&std::fs::read_to_string(fixture("inputs/same.json")).unwrap()).unwrap()
}

fn switches(text: &str) -> Vec<Switch> {
    pasted(text)
        .notes
        .iter()
        .filter_map(|note| note.switch)
        .collect()
}

#[test]
fn every_saved_form_gives_the_same_context() {
    let paths = files_in("inputs/same");
    assert_eq!(paths.len(), 10);
    for path in paths {
        let reading = read(&[file(&path)], &ReadOptions::default()).unwrap();
        assert_eq!(triples(&reading.context), triples(&clean()), "{path:?}");
        assert_eq!(reading.context.shape(), [4, 3, 4], "{path:?}");
        if reading.format == Format::Table {
            assert_eq!(reading.context, clean(), "{path:?}");
        }
        let again = read(&[file(&path)], &reading.choices).unwrap();
        assert_eq!(
            (again.context, again.choices),
            (reading.context, reading.choices)
        );
    }
}

#[test]
fn every_burmeister_file_gives_the_same_table() {
    let paths = files_in("inputs/cxt");
    assert_eq!(paths.len(), 6);
    for path in paths {
        let context = read(
            &[named("c.cxt", file(&path).bytes)],
            &ReadOptions::default(),
        )
        .unwrap()
        .context;
        assert_eq!(context.names(Dimension::Attribute), ["m", "b", "a"]);
        assert_eq!(
            spelled(&context),
            "z/m/c z/a/c a/b/c a/a/c can fly/m/c",
            "{path:?}"
        );
    }
}

#[test]
fn the_title_line_of_a_burmeister_file_may_be_anything() {
    for (line, title) in [
        ("Birds\n", "Birds"),
        ("2020\n", "2020"),
        (" \n", ""),
        ("", ""),
    ] {
        let context = pasted(format!("B\n{line}1\n2\n\n3\n4\n5\n.X\n")).context;
        assert_eq!(
            (context.title(), &*spelled(&context)),
            (title, "3/5/condition")
        );
    }
}

#[test]
fn refused_files_name_the_cause_and_the_line() {
    let expected = [
        "count-beyond-limit.cxt, line 3: 4000000000 objects are more than the limit of 200000",
        "empty.csv: the file is empty",
        "missing-field.csv, line 3: the condition (field 3) is missing",
        "newer-version.json, line 1: the file has version 999, from a newer Tribase",
        "short-row.cxt, line 13: the row of “a” has 2 marks for 3 attributes",
        "unknown-name.json, line 1: the attribute “coffee” is not in the list",
    ];
    let paths = files_in("inputs/refused");
    assert_eq!(paths.len(), expected.len());
    for (path, expected) in paths.iter().zip(expected) {
        let error = read(&[file(path)], &ReadOptions::default())
            .unwrap_err()
            .to_string();
        assert!(error.starts_with(expected), "{error}");
    }
}

#[test]
fn other_faults_name_the_cause_and_the_line() {
    for (text, expected) in [
        (
            "mill,bread\nmill,tea,noon\nmill,rye,noon",
            "line 1: the condition",
        ),
        ("a,b,c\ra,b,d\r\r,b,e\r", "line 4: the object (field 1)"),
        ("a,\"b\nb\",c\r\na,b,c\r\na,b\r\n", "line 4: the condition"),
        ("a,b,c\na,\"b,c\na,b,d\n", "line 2: a quote is opened"),
        ("a,b,c\na,\"b,c\na,\"b\",d\n", "line 2: a quote is opened"),
        ("a,b,c\na,b,d\na,rye, bread,e\n", "line 3: field 4"),
        (
            ",P,N,R\n1,a,b,c\n1,a,b,c\n",
            "line 3: the object “1” exists",
        ),
        (
            ",m,n\ng,x,\ng,,x\n",
            "line 3: the object “g” exists already; a table has one row for each object",
        ),
        (
            "attributes: a,P\n1,checked\n",
            "line 2: “checked” is not a set of one-letter names",
        ),
        (
            ",P,P,R\n1,a,b,c\n2,b,a,c\n",
            "line 1: the condition “P” exists",
        ),
        (",P,N,R\n1,a,b,c,d\n", "line 2: “d” stands in column 5"),
        (",m,n\ng,+,*\nh,*,+", "every cell has “+” or “*”"),
        (",a,b,c\n1,x,x,x\n2,x,?,x\n", "line 3: “?” is neither"),
        ("1 P a,b\n2 P a\n3 P\n", "line 3: expected 3 fields"),
        ("just some words in a row", "line 1: no format fits"),
        ("B\n\n1\n1\n\ng\nm\nX\nX\n", "line 9: “X” stands after"),
        (
            "B\n\n2\n1\n\ng\ng\nm\nX\nX\n",
            "line 7: the object “g” exists",
        ),
        (
            "B\n\n2\n1\n\ng\nh\nm\nX\n",
            "the file ends after 1 of its 2 rows",
        ),
        (
            "3\n\n1 1 1 1\n\ng\nm\nc\n1 2 1\n",
            "line 8: “2” is not the number",
        ),
        (
            "3\n\n1 1 1 2\n\ng\nm\nc\n1 1 1\n",
            "line 3: the file declares 2 triples and has 1",
        ),
        ("{\n\"objects\": [\"a\",]}", "line 2: the JSON is faulty"),
        (
            "{\"objects\": [], \"objects\": []}",
            "line 1: the JSON is faulty at column 25: the key “objects” stands twice",
        ),
        ("{\"objects\": []}", "the JSON has no key “attributes”"),
        (
            "{\"objects\":[1],\"attributes\":[1,2],\"conditions\":[],\"relations\":[\n[[]]]}",
            "line 2: “relations” has 1 list for 2 attributes",
        ),
    ] {
        let error = refusal(text);
        assert!(error.starts_with(expected), "{text:?}: {error}");
    }
    assert!(refusal(&b"\x89ABC\r\n\x1a\n\0\0\0\rIHDR"[..]).contains("neither text nor"));
}

#[test]
fn encodings_line_ends_and_separators_combine_freely() {
    for sample in ["triples-header.csv", "triples.csv", "table-pasted.tsv"] {
        let text = std::fs::read_to_string(fixture("inputs/same").join(sample)).unwrap();
        let rows: Vec<Vec<&str>> = (text.lines())
            .map(|line| {
                line.split(if line.contains('\t') { '\t' } else { ',' })
                    .collect()
            })
            .collect();
        for (separator, quote) in [
            (",", "\""),
            (" , ", "\""),
            (";", ""),
            (";", "\""),
            ("\t", ""),
        ] {
            for (above, end) in [("", "\n"), ("Survey\n", "\r\n"), ("Survey, 2020\n\n", "\r")] {
                let row = |cells: &Vec<&str>| {
                    let cells: Vec<String> = cells
                        .iter()
                        .map(|cell| format!("{quote}{cell}{quote}"))
                        .collect();
                    cells.join(separator) + "\n \n"
                };
                let text = (above.to_owned() + &rows.iter().map(row).collect::<String>())
                    .replace('\n', end);
                let marked = format!("\u{FEFF}{text}");
                for bytes in [
                    text.clone().into_bytes(),
                    marked.clone().into_bytes(),
                    marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
                    text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
                    text.chars().map(|c| c as u8).collect(),
                    text.replacen('é', "e\u{301}", 2).into_bytes(),
                ] {
                    assert_eq!(triples(&pasted(bytes).context), triples(&clean()), "{text}");
                }
            }
        }
    }
}

#[test]
fn a_guess_is_noted_with_the_switch_that_changes_it() {
    let three = "id,P,N\n1,ab,a\n2,b,ac\n";
    assert_eq!(switches("g,m,c\ng,n,c\n"), [Switch::Header(true)]);
    let mut options = ReadOptions {
        format: Some(Format::Table),
        ..Default::default()
    };
    let table = pasted_with(three, &options);
    assert_eq!(
        spelled(&table.context),
        "1/a/P 1/b/P 1/a/N 2/b/P 2/a/N 2/c/N"
    );
    assert_eq!(table.notes[0].switch, Some(Switch::Cells(Cells::Names)));
    (options.cells, options.by_attribute) = (Some(Cells::Names), Some(true));
    assert_eq!(
        spelled(&pasted_with(three, &options).context),
        "1/P/ab 1/N/a 2/P/b 2/N/ac"
    );

    assert_eq!(
        switches(",P,N\n1,tea,milk\n2,rye,\n"),
        [Switch::Cells(Cells::Letters)]
    );
    assert_eq!(
        switches("a;b,c;d,e\na;b,c;d,f\n")[0],
        Switch::Separator(Separator::Comma)
    );
    assert_eq!(
        switches("1 P a,b,d\n2 P a,c,d\n"),
        [Switch::Format(Some(Format::Triples))]
    );
    let spaced = "the mill,rye bread,noon\nthe mill,rye bread,dusk\n";
    assert_eq!(switches(spaced)[0], Switch::Format(Some(Format::Peeler)));
    assert_eq!(pasted(spaced).context.shape(), [1, 1, 2]);
}

#[test]
fn a_header_in_other_words_is_recognised_and_can_be_overruled() {
    let text = "client,product,supplier\n1,a,P\n1,b,P\n2,a,N\n2,b,N\n";
    assert_eq!(pasted(text).context.shape(), [2, 2, 2]);
    assert_eq!(switches(text), [Switch::Header(false)]);
    let options = ReadOptions {
        header: Some(false),
        columns: Some([2, 0, 1]),
        ..Default::default()
    };
    assert!(
        spelled(&pasted_with(text, &options).context).starts_with("supplier/client/product P/1/a")
    );
}

#[test]
fn nothing_is_skipped_or_merged_in_silence() {
    for (text, expected) in [
        ("a,b,c\na,b,c\n", "1 repeat merged"),
        ("Spring\nobject,attribute,condition\na,b,c\n", "“Spring”"),
        (
            "id,object,attribute,condition\n7,a,b,c\n",
            "Skipped column 1 (“id”)",
        ),
        ("a,Tea,c\na,tea,c\n", "“Tea” and “tea” differ only in case"),
        ("a,b c,d\na,b\u{A0}c,d\n", "differ only in spaces"),
        ("a,b,d\na,ｂ,d\n", "width"),
        (
            "a,rye,d\na,rye.,d\n",
            "“rye” and “rye.” differ only in the punctuation",
        ),
        (
            "shop,item,time\n-,-,-\na,b,c\n",
            "“-” was read as the name of one of the objects",
        ),
        (
            "year,item,shop\n2020,tea,mill\n2021,tea,mill\n",
            "the column “year” gives the objects",
        ),
        (
            "shop,day,item\nmill,Mon,tea\nmill,Tue,tea\n",
            "the column “day” gives the attributes",
        ),
        (",P,N\n1,tea; rye,\n", "only commas part names"),
        (",P,N\n1,ab,ac.\n2,a,bc\n", "one name, because of “ac.”"),
        ("a,'=b,c\na,b,c\n", "An apostrophe"),
        (
            "{\"objects\":[],\"attributes\":[],\"conditions\":[],\"incidence\":[],\"by\":1}",
            "“by”",
        ),
    ] {
        assert!(
            notes(&pasted(text)).contains(expected),
            "{text:?}: {}",
            notes(&pasted(text))
        );
    }
    assert!(
        pasted("R,N,P,\n,a,b,1\na,,,2\n")
            .summary()
            .contains("objects in column 4")
    );
    let stray = pasted(&b"a,cr\xC3\xA8me,c\na,cr\xE8me,d\n"[..]);
    assert_eq!(spelled(&stray.context), "a/crème/c a/crème/d");
    assert!(notes(&stray).contains("line 2"));
    let idle = ReadOptions {
        header: Some(true),
        ..Default::default()
    };
    assert!(notes(&pasted_with("1 2 3", &idle)).contains("header does not apply"));
}

#[test]
fn another_code_page_is_read_on_request() {
    let bytes = &b"1,\xF7\xE0\xE9,P\n1,a,P\n"[..];
    assert_eq!(pasted(bytes).notes[0].switch, Some(Switch::Encoding));
    let options = ReadOptions {
        encoding: Some("cp1251".into()),
        ..Default::default()
    };
    assert_eq!(
        spelled(&pasted_with(bytes, &options).context),
        "1/чай/P 1/a/P"
    );
}

#[test]
fn the_formats_of_other_tools_are_recognised() {
    for (text, format) in [
        ("7 1 2,5\n10 3 5\n", Format::Peeler),
        ("7,10 ø 2,5\n7 1 2,5\n10 3 5\nø 1,3 2,5\n", Format::Peeler),
        ("10 3 5\n7 1 5\n7 1 2\n", Format::Trias),
        (
            "3\n\n2\n2\n2\n3\n\n7\n10\n1\n3\n2\n5\n1 1 1\n1 1 2\n2 2 2\n",
            Format::Bundle,
        ),
        (
            r#"{"dimensions":[[7,10],[1,3],[2,5]],"relations":[[0,0,0],[0,0,1],[1,1,1]]}"#,
            Format::Bundle,
        ),
        (
            r#"{"objects":[7,10],"attributes":[1,3],"conditions":[2,5],"relations":[[[2,5],[]],[[],["5"]]]}"#,
            Format::LatticeMiner,
        ),
        (
            "```csv\nsep=;\n;2;5\n7;1;1, 1\n10;-;3\n```\n",
            Format::Table,
        ),
    ] {
        let reading = pasted(text);
        assert_eq!(
            (reading.format, &*spelled(&reading.context)),
            (format, "7/1/2 7/1/5 10/3/5")
        );
    }
}

#[test]
fn several_cross_tables_make_several_conditions() {
    let sources = [
        named("x/noon.cxt", "B\n\n2\n1\n\ng\nh\nm\nX\n.\n"),
        named("y/noon.cxt", "B\n\n2\n2\n\nh\ng\nn\nm\n.X\nX.\n"),
        named("dusk.csv", ",m,n\ng,x,\nh,0,1\n"),
    ];
    let reading = read(&sources, &ReadOptions::default()).unwrap();
    assert_eq!(
        spelled(&reading.context),
        "g/m/noon g/n/noon (2) g/m/dusk h/m/noon (2) h/n/dusk"
    );
    assert!(notes(&reading).contains("“x/noon.cxt” lacks attributes"));
    let mixed = [sources[0].clone(), named("t.csv", "a,b,c")];
    let error = read(&mixed, &ReadOptions::default())
        .unwrap_err()
        .to_string();
    assert!(error.starts_with("t.csv: only cross tables"), "{error}");
}

#[test]
fn a_workbook_holds_triples_a_table_or_cross_tables() {
    let typed = "||Survey\n\n||object|attribute|condition\n||<c><v>7</v></c>|<c t=\"s\"><v>0</v></c>|<c s=\"1\"><v>45292</v></c>\n||007|a\t\"b\"|<c s=\"2\"><v>0.5</v></c>";
    let reading = pasted(workbook(&[
        ("About", sheet("Made by us")),
        ("Data", sheet(typed)),
    ]));
    assert_eq!(
        spelled(&reading.context),
        "7/tea/2024-01-01 007/a\t\"b\"/12:00"
    );
    assert_eq!(
        (reading.format, reading.choices.format),
        (Format::Xlsx, Some(Format::Triples))
    );
    assert!(notes(&reading).contains("not read: “About”"));

    let tables = workbook(&[
        ("One", sheet("|P|N\n1|ab|a")),
        ("Two", sheet("|P\n1|tea, rye")),
    ]);
    assert_eq!(
        spelled(&pasted(tables.clone()).context),
        "1/a/P 1/b/P 1/a/N"
    );
    let second = ReadOptions {
        sheet: Some("Two".into()),
        ..Default::default()
    };
    assert_eq!(
        spelled(&pasted_with(tables, &second).context),
        "1/tea/P 1/rye/P"
    );

    let crosses = workbook(&[
        ("night", sheet("id|a|b\n1\n2")),
        ("noon", sheet("id|a|b\n1|x|x\n2|X|x")),
        ("hidden", sheet("|a|b\n1|x|x")),
        ("dusk", sheet("|b|a\n2|<c t=\"b\"><v>1</v></c>|0\n1")),
        ("Sheet5", sheet("")),
    ]);
    let reading = pasted(crosses);
    assert_eq!(
        reading.context.names(Dimension::Condition),
        ["night", "noon", "dusk"]
    );
    assert_eq!(
        spelled(&reading.context),
        "1/a/noon 1/b/noon 2/a/noon 2/b/noon 2/b/dusk"
    );
    assert!(notes(&reading).contains("not read: “hidden”"));
}

#[test]
fn faults_in_a_workbook_name_the_sheet_and_the_row() {
    let error = refusal(workbook(&[("Data", sheet("a|b&#10;b|c\n\na|b|c\na|b"))]));
    assert!(
        error.starts_with("sheet “Data”, row 4: the condition"),
        "{error}"
    );
    let error = refusal(workbook(&[(
        "Data",
        sheet("a|b|<c t=\"e\"><v>#REF!</v></c>"),
    )]));
    assert_eq!(
        error,
        "sheet “Data”, row 1: the cell C1 holds the error “#REF!”"
    );
    assert_eq!(
        refusal(workbook(&[("Data", sheet(""))])),
        "the workbook is empty"
    );
    assert!(refusal(&b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1"[..]).contains("cut off"));
}

#[test]
fn a_cell_gives_its_text_without_formula_or_phonetic_guide() {
    let cells = [
        "<c t=\"inlineStr\"><is><r><t>R &amp; </t></r><r><t>D</t></r><rPh><t>guide</t></rPh></is></c>",
        "<c t=\"str\"><f>A1</f><v>a_x000A_b_x005F_x0041_</v></c>",
        "<c r=\"C1\"><f>1+0.1</f><v>1.1000000000000001</v></c>",
    ];
    let reading = pasted(workbook(&[("Data", sheet(&cells.join("|")))]));
    assert_eq!(spelled(&reading.context), "R & D/a\nb_x0041_/1.1");
}

#[test]
fn a_declared_range_is_not_allocated() {
    let xml = format!(
        "<dimension ref=\"A1:XFD1048576\"/>{}",
        sheet("a|b|c\na|b|d")
    );
    assert_eq!(
        pasted(workbook(&[("Data", xml)])).context.shape(),
        [1, 1, 2]
    );
}

#[test]
fn a_reading_crosses_to_the_page_unchanged() {
    let reading = pasted("Title\n,P,N\n1,ab,a\n");
    let bytes = postcard::to_stdvec(&reading).unwrap();
    assert_eq!(postcard::from_bytes(&bytes), Ok(reading));
}
