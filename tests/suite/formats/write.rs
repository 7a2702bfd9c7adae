//! What we write reads back unchanged, or the writer says what is lost.

use crate::common::files::*;
use crate::common::{running_example, seeded};
use proptest::prelude::*;
use proptest::sample::subsequence;
use tribase::context::{Context, Dimension};
use tribase::formats::{
    Format, ReadOptions, UnpackError, WriteError, WriteOptions, Written, pack, read, read_json,
    unpack, write,
};

fn contexts() -> impl Strategy<Value = Context> {
    let from = |pool: &'static [&str]| subsequence(pool, 0..=4).prop_shuffle();
    let names = || {
        prop_oneof![
            3 => from(AWKWARD_NAMES),
            1 => from(&["z", "a", "m", "x", "é", "ø"]),
            1 => from(&["1", "2", "3", "10", "0"]),
            1 => Just(vec!["z", "a", "m"]),
        ]
    };
    (names(), names(), names(), 0.0..1.0, any::<u64>())
        .prop_map(|(g, m, c, density, seed)| table_of([&g, &m, &c], density, seed))
}

fn written(context: &Context, format: Format) -> Written {
    write(context, format, &WriteOptions::default()).unwrap()
}

/// A format of nothing but triples is refused just for a table that has none.
fn unless_empty(context: &Context, format: Format, options: &WriteOptions) -> Option<Written> {
    let written = write(context, format, options).ok();
    assert_eq!(written.is_none(), context.triple_count() == 0);
    written
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn json_and_tables_hold_everything(context in contexts(), flags in any::<[bool; 3]>()) {
        let [by_attribute, tabs, byte_order_mark] = flags;
        let options = WriteOptions { by_attribute, tabs, byte_order_mark, condition: 0 };
        for format in [Format::Json, Format::Table] {
            let written = write(&context, format, &options).unwrap();
            let reading = pasted(written.text.clone());
            prop_assert_eq!((&reading.context, reading.format), (&context, format), "{}", written.text);
            prop_assert!(written.losses.is_empty());
        }
    }

    #[test]
    fn triples_lose_only_what_they_report(context in contexts()) {
        let written = written(&context, Format::Triples);
        let back = pasted(written.text).context;
        prop_assert_eq!(triples(&back), triples(&context));
        let is_whole = written.losses.iter().all(|loss| loss.contains("quotes of their own"));
        prop_assert_eq!(back == context, is_whole);
    }

    #[test]
    fn lattice_miner_gets_no_hyphen_to_split_at(context in contexts()) {
        let written = written(&context, Format::LatticeMiner);
        let back = pasted(written.text).context;
        prop_assert!(Dimension::ALL[1..].iter().all(|&side| !back.names(side).concat().contains('-')));
        prop_assert!(back.shape() == context.shape() && back.triples().eq(context.triples()));
        prop_assert_eq!(back == context, written.losses.is_empty());
    }

    #[test]
    fn bundle_gets_three_plain_fields_on_each_line(context in contexts()) {
        let options = WriteOptions { byte_order_mark: true, ..Default::default() };
        let Some(written) = unless_empty(&context, Format::Bundle, &options) else { return Ok(()) };
        let split = |line: &str| Vec::from_iter(line.split(',').map(str::to_owned)).try_into().unwrap();
        let found: std::collections::BTreeSet<[String; 3]> = written.text.lines().map(split).collect();
        prop_assert_eq!(found.len(), context.triple_count());
        let as_written = ReadOptions { format: Some(Format::Bundle), lists: Some(false), ..Default::default() };
        prop_assert_eq!(pasted_with(written.text.clone(), &as_written).context.triple_count(), found.len());
        prop_assert!(found == triples(&context) || written.losses.iter().any(|loss| loss.contains("became")));
    }

    #[test]
    fn peeler_changes_only_the_names_that_it_reports(context in contexts()) {
        let Some(written) = unless_empty(&context, Format::Peeler, &WriteOptions::default()) else { return Ok(()) };
        prop_assert!(written.text.split([' ', ',', '\n']).all(|name| name != "ø"));
        let reports = |words: &str| written.losses.iter().any(|loss| loss.contains(words));
        let format = reports("another format").then_some(Format::Peeler);
        let back = pasted_with(written.text.clone(), &ReadOptions { format, ..Default::default() }).context;
        prop_assert_eq!(back.triple_count(), context.triple_count(), "{}", written.text);
        prop_assert!(reports("became") || triples(&back) == triples(&context));
        prop_assert_eq!(back == context, written.losses.len() == usize::from(format.is_some()), "{:?}", written);
    }

    #[test]
    fn trias_keeps_the_positions(context in contexts()) {
        let Some(written) = unless_empty(&context, Format::Trias, &WriteOptions::default()) else { return Ok(()) };
        let back = pasted(written.text).context;
        let numbered = context.triples().map(|triple| triple.map(|index| (index + 1).to_string()));
        prop_assert_eq!(triples(&back), numbered.collect());
        prop_assert_eq!(back == context, written.losses.is_empty());
    }

    #[test]
    fn burmeister_slices_join_into_the_context(context in contexts()) {
        let [objects, attributes, conditions] = context.shape();
        prop_assume!(conditions > 0);
        let slice = |condition| {
            let options = WriteOptions { condition, ..Default::default() };
            named(&format!("{condition}.cxt"), write(&context, Format::Cxt, &options).unwrap().text)
        };
        let sources: Vec<_> = (0..conditions).map(slice).collect();
        let back = read(&sources, &ReadOptions::default()).unwrap().context;
        prop_assert_eq!(back.shape(), [objects, attributes, conditions]);
        prop_assert!(back.triples().eq(context.triples()));
        let is_renamed = Dimension::ALL[..2].iter().any(|&d| back.names(d) != context.names(d));
        prop_assert_eq!(is_renamed, written(&context, Format::Cxt).losses.len() > 1);
    }

    #[test]
    fn another_csv_reader_finds_even_rows_and_no_formula(context in contexts()) {
        for format in [Format::Triples, Format::Table] {
            let text = written(&context, format).text;
            for row in csv::ReaderBuilder::new().has_headers(false).from_reader(text.as_bytes()).records() {
                prop_assert!(row.unwrap().iter().all(|cell| !cell.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])));
            }
        }
    }

    #[test]
    fn the_packed_form_holds_everything(mut context in contexts(), title in "\\PC{0,9}") {
        context.set_title(&title);
        let text = pack(&context);
        prop_assert!(text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte)));
        prop_assert_eq!(unpack(&text), Ok(context));
    }
}

#[test]
fn wide_tables_survive_every_lossless_form() {
    for (shape, density) in [([70, 130, 3], 0.5), ([300, 67, 9], 0.01), ([2, 64, 2], 1.0)] {
        let context = Context::random(shape, density, 1).unwrap();
        assert_eq!(unpack(&pack(&context)).unwrap(), context);
        for format in [Format::Json, Format::LatticeMiner, Format::Table] {
            assert_eq!(pasted(written(&context, format).text).context, context);
        }
        let lines = pasted(written(&context, Format::Peeler).text).context;
        assert_eq!(triples(&lines), triples(&context));
    }
}

#[test]
fn losses_are_named() {
    let mut context = Context::new(&["the mill", "the_mill", "idle"], &["a"], &["P", "N"]).unwrap();
    context.set([0, 0, 0], true);
    context.set([1, 0, 1], true);
    context.set_title("Spring");
    let losses = |format| written(&context, format).losses.join(" ");
    assert!(losses(Format::Triples).contains("objects with no triples are left out: “idle”"));
    assert!(losses(Format::Peeler).contains("“the mill” became “the_mill_1”"));
    assert!(losses(Format::Cxt).contains("“P” is written, and 1 other left out"));
    assert!(losses(Format::Cxt).contains("no place for the title"));
    assert!(
        written(&context, Format::Cxt)
            .text
            .starts_with("B\n\n3\n1\n\n")
    );
    assert_eq!(
        losses(Format::Table),
        "The format has no place for the title."
    );
    for format in Format::ALL {
        let refused = write(&context, format, &WriteOptions::default())
            == Err(WriteError::NotWritable(format));
        assert_eq!(refused, !format.is_writable());
    }
}

#[test]
fn a_table_is_laid_out_as_in_the_paper() {
    let text = written(&running_example(), Format::Table).text;
    assert!(
        text.starts_with("\"attributes: a, b, c, d\",P,N,R,K,S\n1,abd,abd,ac,ab,a\n"),
        "{text}"
    );
}

#[test]
fn cut_damaged_and_newer_texts_are_told_apart() {
    let text = pack(&running_example());
    for end in 0..text.len() {
        assert_eq!(unpack(&text[..end]), Err(UnpackError::CutOff));
    }
    for position in 1..text.len() {
        for other in ["A", "z", "!", "é"]
            .into_iter()
            .filter(|other| !text[position..].starts_with(other))
        {
            let changed = [&text[..position], other, &text[position + 1..]].concat();
            assert_eq!(unpack(&changed), Err(UnpackError::Damaged));
        }
    }
    assert_eq!(unpack(&format!("{text}A")), Err(UnpackError::Damaged));
    assert_eq!(
        unpack("9whatever comes next"),
        Err(UnpackError::NewerVersion)
    );
}

/// These fixtures are never regenerated: they stand for what users have saved.
#[test]
fn version_1_files_and_packed_texts_open() {
    let saved = |name: &str| std::fs::read_to_string(fixture("version-1").join(name)).unwrap();
    let dense = read_json(&saved("dense.json")).unwrap();
    assert_eq!((dense.title(), dense.shape()), ("Café survey", [3, 3, 2]));
    assert_eq!(
        spelled(&dense),
        "007/z/noon 007/m/noon 007/a/茶 =1+1/a/noon"
    );
    assert_eq!(unpack(&saved("dense.packed")), Ok(dense));
    let sparse = unpack(&saved("sparse.packed")).unwrap();
    assert_eq!(
        (sparse.shape(), &*spelled(&sparse)),
        ([20, 9, 3], "1/b/P 20/i/R")
    );
}
