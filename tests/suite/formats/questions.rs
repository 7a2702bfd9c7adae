//! What is not read at once: questions, roles that the user gives, and refusals that say what to do.

use crate::common::files::*;
use tribase::formats::{
    Axis, Cells, Finding, Marking, ReadOptions, SheetRole, Switch, inspect, read,
};

#[test]
fn each_candidate_of_a_question_has_options_that_lead_to_it() {
    for (text, expected) in [
        (
            "id,P,N\n1,ab,a\n2,b,ac\n",
            ["1/ab/a 2/b/ac", "1/a/P 1/b/P 1/a/N 2/b/P 2/a/N 2/c/N"],
        ),
        (
            "old mill,rye bread\nold mill,green tea",
            [
                "old mill/rye bread/condition",
                "old/mill/bread old/rye/bread",
            ],
        ),
        ("g:m;n;o\nh:p;n;o", ["g/m h/p", "g:m/n/o h:p/n/o"]),
        (
            "g,m,1\ng,n,0\nh,m,0",
            ["g/m/1 g/n/0 h/m/0", "g/m/condition"],
        ),
        (
            "object,attribute,condition,state\ng,m,c,open\ng,n,c,shut\nh,m,d,open\nh,m,c,open",
            ["g/m/c g/n/c", "g/m = open/c"],
        ),
        (
            ",hot,,cold,\n,m,n,o,p\ng,x,,,x",
            ["g/m/hot g/p/cold", "g/m/condition g/p/condition"],
        ),
    ] {
        let question = error_with(text, &ReadOptions::default());
        let readings = question
            .candidates
            .iter()
            .filter_map(|candidate| read(&[named("", text)], &candidate.options).ok());
        let readings: Vec<String> = readings.map(|reading| spelled(&reading.context)).collect();
        for expected in expected {
            let has_all = |reading: &String| expected.split(' ').all(|part| reading.contains(part));
            assert!(
                readings.iter().any(has_all),
                "{text}: {expected} in {readings:?}"
            );
        }
        let Finding::Question { offers, .. } = inspect(
            &[named("", text)],
            &ReadOptions::default(),
            &Marking::default(),
        )
        .finding
        else {
            panic!("{text}");
        };
        assert_eq!(
            offers
                .iter()
                .filter(|offer| offer.glimpse.is_some())
                .count(),
            readings.len()
        );
    }
}

#[test]
fn any_column_or_header_row_can_be_given_its_role() {
    use SheetRole::*;
    let told = |text: &str, roles: &[SheetRole], rows: Option<&[SheetRole]>| {
        let options = ReadOptions {
            roles: Some(roles.to_vec()),
            rows: rows.map(<[SheetRole]>::to_vec),
            ..Default::default()
        };
        read(&[named("f", text)], &options)
            .map(|reading| spelled(&reading.context))
            .map_err(|error| error.cause)
    };
    let crosses = ",m,n\ng,x,\nh,x,x";
    assert_eq!(
        told(crosses, &[Attribute, Data], Some(&[Object])).unwrap(),
        "m/g/f m/h/f n/h/f"
    );
    assert_eq!(told(crosses, &[Object, Skip, Data], None).unwrap(), "h/n/f");
    assert_eq!(
        told(
            "a,b,c,d\na,b,e,f",
            &[Skip, Condition, Object, Attribute],
            None
        )
        .unwrap(),
        "c/d/b e/f/b"
    );
    assert_eq!(
        told(",m,n\ng,\"c, d\",c", &[Object, Data], Some(&[Attribute])).unwrap(),
        "g/m/c g/n/c g/m/d"
    );
    assert!(
        told(crosses, &[Object, Object], None)
            .unwrap_err()
            .contains("only one column or row")
    );
    assert!(
        told(crosses, &[Object, Data, Data, Data], None)
            .unwrap_err()
            .contains("4 roles for 3 columns")
    );

    let sources = [named("", ",c,,d,\n,m,n,m,n\ng,x,,,x")];
    let mut outline = inspect(&sources, &ReadOptions::default(), &Marking::default())
        .outline
        .unwrap();
    let mut options = ReadOptions::default();
    outline.assign(
        Axis::Row,
        0,
        Attribute,
        &mut options,
        &mut Marking::default(),
    );
    assert_eq!(outline.role(Axis::Row, 1), Condition);
    let turned = read(&sources, &options).unwrap();
    assert_eq!(
        (spelled(&turned.context), turned.choices.cells),
        ("g/c/m g/d/n".to_owned(), Some(Cells::Crosses))
    );
}

#[test]
fn a_refusal_at_a_limit_has_the_true_count_and_an_order_that_fits() {
    let rows: String = (0..3000)
        .map(|row| format!("item {},member {},May\n", row % 7, row % 2500))
        .collect();
    let text = format!("product,customer,month\n{rows}");
    let error = error_with(text.clone(), &ReadOptions::default());
    assert!(
        error.cause.starts_with(
            "2500 attributes in column 2 (“customer”) are more than the limit of 1024"
        ),
        "{error}"
    );
    assert_eq!(error.switch, Some(Switch::Order([1, 0, 2])));
    let Finding::Refusal {
        remedy: Some((_, options)),
        ..
    } = inspect(
        &[named("", text.clone())],
        &ReadOptions::default(),
        &Marking::default(),
    )
    .finding
    else {
        panic!("no remedy");
    };
    assert_eq!(pasted_with(text, &options).context.shape(), [2500, 7, 1]);
}

#[test]
fn a_known_format_that_is_not_read_is_named() {
    for (bytes, name) in [
        (&b"%PDF-1.7\n"[..], "a PDF document"),
        (
            b"{\"format\": \"tribase-tables\", \"tab",
            "backup of all tables that is cut off",
        ),
        (b"a, b => c\nc => a", "implications"),
        (b"A\n1\n1\nX", "without names"),
        (b"1 1 1 2 1.0", "more than three dimensions"),
        (b"PAR1\x15\x04", "Parquet"),
        (b"\x1F\x8B\x08\0", "gzip"),
        (b"% Iris\n@RELATION iris\n@ATTRIBUTE a,b", "ARFF"),
        (b"%%MatrixMarket matrix\n1 1 1", "Matrix Market"),
        (
            b"conexp-clj simple\n{:context []}",
            "conexp-clj's simple format",
        ),
        (
            b"<?xml version=\"1.0\"?><Galicia_Document></Galicia_Document>",
            "Galicia's XML",
        ),
        (b"<table><tr><td>a</td></tr></table>", "an HTML table"),
        (b"[{\"object\": \"g\"}]", "JSON records"),
        (
            br#"{"objects":[1],"attributes":["m"],"incidence":{"[1 m]":"red"}}"#,
            "many-valued context of conexp-clj",
        ),
        (
            &zipped(&[("Index/Document.iwa".to_owned(), Vec::new())]),
            "a Numbers document",
        ),
    ] {
        assert!(refusal(bytes).contains(name), "{}", refusal(bytes));
    }
}

#[test]
fn an_exported_base_is_no_table() {
    let context = pasted(file(&fixture("inputs/layouts/triadic.json")).bytes).context;
    let base = tribase::base(&context, &tribase::Options::default()).unwrap();
    for format in tribase::ListFormat::ALL {
        let report = || tribase::BaseReport::new(&context, &base);
        for report in [report(), report().with_trace()] {
            let error = refusal(report.text(format).unwrap());
            assert!(error.contains("and not a table"), "{error}");
        }
    }
}
