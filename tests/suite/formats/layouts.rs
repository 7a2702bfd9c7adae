//! Tables as people have them: each layout gives its triples.

use crate::common::files::*;
use tribase::context::{Context, Dimension};
use tribase::formats::{Format, ReadOptions, read, read_json};

fn expected(folder: &str) -> Context {
    read_json(&std::fs::read_to_string(fixture(&format!("inputs/layouts/{folder}.json"))).unwrap())
        .unwrap()
}

#[track_caller]
fn assert_reads(cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        let reading = pasted(*text);
        assert_eq!(
            spelled(&reading.context).replace("/condition", ""),
            *expected,
            "{}\n{text}",
            reading.summary()
        );
    }
}

#[test]
fn every_sample_has_the_triples_of_its_folder() {
    let mut count = 0;
    for folder in [
        "triadic", "dyadic", "numbered", "nameless", "cyrillic", "japanese",
    ] {
        for path in files_in(&format!("inputs/layouts/{folder}")) {
            let reading = read(&[named("any", file(&path).bytes)], &ReadOptions::default());
            let mut context = reading
                .unwrap_or_else(|error| panic!("{path:?}: {error}"))
                .context;
            if let [name] = context.names(Dimension::Condition)
                && name != "any"
            {
                context =
                    read_json(&json(&context).replace(&format!("\"{name}\""), "\"any\"")).unwrap();
            }
            assert_eq!(triples(&context), triples(&expected(folder)), "{path:?}");
            assert_eq!(context.shape(), expected(folder).shape(), "{path:?}");
            count += 1;
        }
    }
    assert_eq!(count, 46);
}

fn json(context: &Context) -> String {
    tribase::formats::write(context, Format::Json, &Default::default())
        .unwrap()
        .text
}

#[test]
fn values_and_formulas_are_refused_in_those_words() {
    let paths = files_in("inputs/layouts/ask");
    assert_eq!(paths.len(), 4);
    for path in paths {
        let error = read(&[file(&path)], &ReadOptions::default()).unwrap_err();
        let words = if path.ends_with("formulas-never-computed.xlsx") {
            "C2 holds a formula that was never computed"
        } else {
            "need scaling"
        };
        assert!(error.cause.contains(words), "{path:?}: {error}");
    }
}

#[test]
fn one_line_says_what_was_read() {
    let reading = read(
        &[file(&fixture("inputs/layouts/triadic/two-headers.csv"))],
        &ReadOptions::default(),
    )
    .unwrap();
    assert_eq!(
        reading.summary(),
        "Read as a cross table with conditions over attributes: 4 objects (“old mill”, …), 3 attributes (“green tea”, …), 2 conditions (“noon”, …), 12 triples."
    );
    assert_eq!(reading.dyadic_remark(), None);
}

#[test]
fn one_condition_has_one_more_concept_unless_the_table_is_full() {
    for (text, dyadic, has_extra) in [
        (",a,b\n1,x,\n2,,x", 4, true),
        (",a,b\n1,x,x\n2,x,", 2, true),
        (",a,b\n1,x,x\n2,x,x", 1, false),
    ] {
        let reading = pasted(text);
        assert_eq!(reading.dyadic_remark().is_some(), has_extra);
        assert_eq!(
            tribase::concepts(&reading.context).unwrap().len(),
            dyadic + usize::from(has_extra)
        );
    }
}

#[test]
fn long_layouts_are_read() {
    assert_reads(&[
        ("g,m,c,1\ng,n,c,0\nh,n,c,1\nh,m,c,0", "g/m/c h/n/c"),
        (
            "value;condition;attribute;object\nja;c;m;g\nnein;c;n;g",
            "g/m/c",
        ),
        ("object,attribute,condition,ok\ng,m,c,Y\ng,n,c,N", "g/m/c"),
        ("object,attribute,condition,value\ng,m,c,x\ng,n,c,", "g/m/c"),
        ("object,attribute,value\ng,m,1\ng,n,0\nh,n,1", "g/m h/n"),
        ("Unnamed: 0,user,item,day\n3,g,m,c\n9,g,n,c", "g/m/c g/n/c"),
        (
            "# Exported: today\n# By: us\n,object,attribute,condition\n0.0,g,m,c",
            "g/m/c",
        ),
        ("# By: us\ng m c\ng n c", "g/m/c g/n/c"),
        ("0,1,2\ng,m,c\ng,n,c", "g/m/c g/n/c"),
        ("V1,V2,V3\ng,m,c\ng,n,c", "g/m/c g/n/c"),
        ("condições,objetos,atributos\nc,g,m", "g/m/c"),
        ("object attribute condition\ng m c\ng n c", "g/m/c g/n/c"),
        ("\"g\" \"m\" \"c\"\n\"g\" \"n\" \"c\"", "g/m/c g/n/c"),
        ("g|m|c\ng|n|c", "g/m/c g/n/c"),
        (
            "object,attribute,condition\ng,m,c\n,n,c\nh,m,d\n,n,d",
            "g/m/c g/n/c h/m/d h/n/d",
        ),
        (
            "object,attribute,condition\ng,m,c\n,,d\n,n,c\nh,m,c\n,,d",
            "g/m/c g/n/c g/m/d h/m/c h/m/d",
        ),
        ("3 3\n2 10 1\n10 1 1 1\n2 10 1 1\n2 1 1 0", "2/10/1 10/1/1"),
        (
            "1 2 \tA = {2, 1, },  B = {5, },  C = {7, }\nA = {},  B = {5, 6, },  C = {7, }",
            "1/5/7 2/5/7",
        ),
    ]);
}

#[test]
fn a_cell_is_a_list_only_where_its_parts_recur() {
    let attributes = |cells: &[&str]| {
        let rows = cells.iter().map(|cell| format!("g\t{cell}\tc\n"));
        let context =
            pasted("object\tattribute\tcondition\n".to_owned() + &rows.collect::<String>()).context;
        context.names(Dimension::Attribute).join("/")
    };
    assert_eq!(attributes(&["tea, rye", "tea", "rye"]), "tea/rye");
    assert_eq!(attributes(&["tea; rye", "rye; oat", "tea"]), "tea/rye/oat");
    assert_eq!(attributes(&["Paris, Texas", "Lyon"]), "Paris, Texas/Lyon");
    assert_eq!(attributes(&["Paris, Texas", "Paris"]), "Paris, Texas/Paris");
    assert_eq!(
        attributes(&["Paris, Texas", "Paris, France", "Austin, Texas"]),
        "Paris, Texas/Paris, France/Austin, Texas"
    );
    assert_eq!(
        attributes(&["a, b", "a", "b, c", "c", "Paris, Texas"]),
        "a/b/c/Paris, Texas"
    );
    let asked = ReadOptions {
        lists: Some(true),
        ..Default::default()
    };
    assert_eq!(
        spelled(&pasted_with("g;a, b;c\ng;d;c", &asked).context),
        "g/a/c g/b/c g/d/c"
    );
}

#[test]
fn wide_layouts_are_read() {
    assert_reads(&[
        (
            "attribute,m,m,n,n\ncondition,c,d,c,d\ng,1,0,0,1",
            "g/m/c g/n/d",
        ),
        (",2020,,2021,\n,1,2,1,2\ng,x,,,x", "g/1/2020 g/2/2021"),
        (
            "Survey\n\n,c,,d,,\n,m,n,m,n,remark\ng,x,,,x,shut in May",
            "g/m/c g/n/d",
        ),
        ("c,m,n\ng,x,\nh,,\n\nd,n,o\nh,x,x", "g/m/c h/n/d h/o/d"),
        (
            "year,shop,m,n\n2020,g,1,0\n2021,g,0,1\n2020,h,1,1",
            "g/m/2020 g/n/2021 h/m/2020 h/n/2020",
        ),
        ("object,attribute,c,d\ng,m,x,\ng,n,x,x", "g/m/c g/n/c g/n/d"),
        (
            "shop,time,m,n\ng,c,x,\n,d,,x\nh,c,x,x\n,d,,",
            "g/m/c g/n/d h/m/c h/n/c",
        ),
        ("m,n,name\nx,,old mill\nx,x,inn", "old mill/m inn/m inn/n"),
        (
            ",shop,m,n\n0,mill,True,False\n1,inn,False,True",
            "mill/m inn/n",
        ),
        (
            ",shop,c,d\n0,mill,\"tea, rye\",tea\n1,inn,rye,",
            "mill/tea/c mill/rye/c mill/tea/d inn/rye/c",
        ),
        (
            "c,d,shop\n\"tea, rye\",tea,mill\nrye,,inn",
            "mill/tea/c mill/rye/c mill/tea/d inn/rye/c",
        ),
        ("m,n,o\nx,,x\n,,\n,x,", "1/m 1/o 3/n"),
        ("1,0,0,1,0\n0,1,0,0,0\n0,0,0,0,0", "1/1 1/4 2/2"),
        (
            "m;n;o;\nVRAI;FAUX;VRAI;g\nVRAI;VRAI;FAUX;h\nFAUX;FAUX;FAUX;i",
            "g/m g/o h/m h/n",
        ),
        ("m,n,o,\n# By us\ng,1.0e+00,0,0\nh,0.00,1,0", "g/m h/n"),
        (
            "Who,,What,\nobject,condition,m,n\ng,c,1,0\ng,d,0,1",
            "g/m/c g/n/d",
        ),
        ("m n\ng 1 0\nh 0 1", "g/m h/n"),
        (",m,n\ng,+,-\nh,-,*", "g/m h/n"),
        (",m,n\ng,✓,✗\nh,✗,✓", "g/m h/n"),
        (",m,n\ng,Y,\nh,,Y", "g/m h/n"),
        ("G;B;m;n\ng;c;0;1\ng;d;1;0\ng;e;0;0\nh;c;0;0", "g/n/c g/m/d"),
        (
            ",c,d\ng,\"['tea', 'rye']\",[]\nh,['tea'],['rye']",
            "g/tea/c g/rye/c h/tea/c h/rye/d",
        ),
        (
            ",c,d\ng,tea; rye,NA\nh,tea,rye",
            "g/tea/c g/rye/c h/tea/c h/rye/d",
        ),
    ]);
}

#[test]
fn markup_gives_its_cells() {
    assert_reads(&[
        (
            "# Shops\n\nSome words, first.\n\n| | **m** | a\\|b |\n|:-|:-:|--:|\n| g | ✓ | |\n| h | - | x |\n\nThe end.",
            "g/m h/a|b",
        ),
        (
            "## c\n| | m | n |\n|---|---|---|\n| g | x | |\n\n## d\n| | m | n |\n|---|---|---|\n| g | | x |",
            "g/m/c g/n/d",
        ),
        ("  |m n \n--+----\n1 |x . \n2 |. x ", "1/m 2/n"),
        (
            "+---+---+---+\n|   | m | n |\n+===+===+===+\n| g | x |   |\n+---+---+---+",
            "g/m",
        ),
        (
            "\\begin{tabular}{l*{4}{c}} \\toprule % wide\n & \\multicolumn{2}{c}{c} & \\multicolumn{2}{c}{d} \\\\ \\cmidrule(lr){2-3}\n & \\textbf{caf\\'e} & R\\&D & caf\\'{e} & R\\&D \\\\[2pt]\ng & $\\times$ & & & \\checkmark \\\\ \\bottomrule\n\\end{tabular}",
            "g/café/c g/R&D/d",
        ),
        (
            "\\begin{tabular}{lll} \\multirow{2}{*}{g} & m & c \\\\ & n & c \\end{tabular}",
            "g/m/c g/n/c",
        ),
        (
            "\\begin{array}{c|cc} & P & N \\\\ 1 & \\{a, b\\} & \\emptyset \\\\ 2 & \\{a\\} & \\{b\\} \\end{array}",
            "1/a/P 1/b/P 2/a/P 2/b/N",
        ),
    ]);
}

#[test]
fn the_dyadic_tools_are_read() {
    let context = |attribute: u8| {
        format!(
            "<Context Identifier=\"0\" Type=\"Binary\"><Attributes><Attribute Identifier=\"7\"><Name>m &amp; n</Name></Attribute><Attribute Identifier=\"3\"><Name>o</Name></Attribute></Attributes><Objects><Object><Name>g</Name><Intent><HasAttribute AttributeIdentifier=\"{attribute}\"/></Intent></Object></Objects></Context>"
        )
    };
    let cex = |contexts: String| {
        format!("<ConceptualSystem><Contexts>{contexts}</Contexts></ConceptualSystem>")
    };
    assert_reads(&[
        (&cex(context(3)), "g/o"),
        (
            &cex(context(7) + &context(3)),
            "g/m & n/context 1 g/o/context 2",
        ),
        (
            r#"{"attributes":["m","n"],"adjacency-list":[{"object":"g","attributes":["n"]}]}"#,
            "g/n",
        ),
        ("[[[\"g\"],[\"m\",\"n\"]],[[],[\"m\"]]]", "g/m g/n"),
        ("g:m;n\nh:\ni:n", "g/m g/n i/n"),
        ("12:00;m;c\n13:30;m;c", "12:00/m/c 13:30/m/c"),
        (
            "\\begin{cxt}\\cxtName{c}\\atr{m}\\att{n} % \\att{o}\n\\obj{xu}{g}\\end{cxt}\\begin{cxt}\\cxtName{d}\\att{n}\\obj{X}{g}\\end{cxt}",
            "g/m/c g/n/d",
        ),
    ]);
    assert!(refusal(cex(context(9))).contains("“9” is not listed"));
    assert!(
        refusal("[Lattice]\n1\n2\n[Objects]\ng\n[Attributes]\nm\nn\n[relation]\n1\n")
            .starts_with("line 10: the row of “g” has 1 mark")
    );
}

#[test]
fn code_pages_are_recognised() {
    for (label, names) in [
        ("windows-1252", ["café", "crème", "Zürich"]),
        ("windows-1252", ["mañana", "té", "día"]),
        (
            "windows-1250",
            ["młyn gospoda", "żółć świeża", "południe wieczór"],
        ),
        (
            "windows-1250",
            ["mlýn hospoda", "čaj řízek", "večer poledne"],
        ),
        ("windows-1253", ["μύλος", "τσάι ψωμί", "μεσημέρι"]),
        ("gbk", ["磨坊旅馆", "绿茶面包", "中午晚上"]),
        ("euc-kr", ["방앗간", "녹차 우유", "점심 저녁"]),
    ] {
        let text = format!("object;attribute;condition\n{}\n", names.join(";"));
        let bytes = encoding_rs::Encoding::for_label(label.as_bytes())
            .unwrap()
            .encode(&text)
            .0;
        let reading = pasted(bytes);
        assert_eq!(
            (spelled(&reading.context), reading.choices.encoding.unwrap()),
            (names.join("/"), label.to_owned())
        );
    }
}
