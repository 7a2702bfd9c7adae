//! Symbols: where they come from, how they last, and how they are written, typed and saved.

use proptest::prelude::*;
use tribase::context::{Context, Dimension, Dimension::*, Set};
use tribase::formats::{
    Format, ReadOptions, Source, WriteOptions, pack, read, read_json, unpack, write,
};
use tribase::logic::{Implication, Kind};
use tribase::notation::{Notation, Spelling, complete, parse_implication, parse_set};
use tribase::page::teaching::{EXAMPLES, example};

const ANNOTATED: &str = include_str!("../../fixtures/version-2/annotated.json");

fn wildlife() -> Context {
    let attributes = [
        "hunts at night",
        "lives in groups",
        "stores body fat",
        "raises young",
        "stays near water",
    ];
    let seasons = ["Early spring", "High summer", "Deep winter"];
    Context::new(&["Red fox"], &attributes, &seasons).unwrap()
}

fn symbols(context: &Context, side: Dimension) -> String {
    context.symbols(side).join(" ")
}

fn json(context: &Context) -> String {
    let written = write(context, Format::Json, &WriteOptions::default());
    written.unwrap().text
}

/// Files without symbols rely on these rules, so the values never change.
#[test]
fn symbols_are_taken_from_the_names() {
    assert_eq!(symbols(&wildlife(), Attribute), "h l s r w");
    assert_eq!(symbols(&wildlife(), Condition), "E H D");
    for (names, attributes, conditions) in [
        (&["tea", "toast", "t"][..], "e o t", "T O t"),
        (&["2024", "2025"], "a b", "P Q"),
        (
            &["sky = clear", "wind ≤ 3", "wind ≥ 3", "3 ≤ wind < 6"],
            "c w3 3w 3w6",
            "C W3 3W 3W6",
        ),
        (&["wind ≥ 3.5", "year = 20240101"], "w y", "W Y"),
        (&["茶", "Öl", "чай", "ßa"], "a ö ч ß", "P Ö Ч A"),
    ] {
        let context = Context::new(&[], names, names).unwrap();
        assert_eq!(symbols(&context, Attribute), attributes);
        assert_eq!(symbols(&context, Condition), conditions);
    }
    let many: Vec<String> = (1..=1024).map(|number| format!("item {number}")).collect();
    let context = Context::new(&[], &many, &[]).unwrap();
    assert_eq!(context.symbols(Attribute)[1023], "i1024");
}

#[test]
fn symbols_stay_through_edits() {
    let edited = (wildlife().with_removed(Attribute, 2))
        .with_moved(Attribute, 3, 0)
        .with_renamed(Attribute, 1, "feeds at night")
        .and_then(|table| table.with_added(Attribute, "lays eggs"))
        .and_then(|table| table.with_added(Object, "Barn owl"))
        .unwrap();
    assert_eq!(symbols(&edited, Attribute), "w h l r e");
    assert_eq!(symbols(&edited.exchanged(), Condition), "w h l r e");
}

#[test]
fn a_placeholder_gives_way_to_the_real_name() {
    let table = wildlife().with_symbol(Attribute, 2, "f").unwrap();
    assert_eq!(table.fresh_name(Attribute), "g");
    let grown = table.with_added(Attribute, "g").unwrap();
    let named = grown.with_renamed(Attribute, 5, "migrates").unwrap();
    assert_eq!(symbols(&named, Attribute), "h l f r w m");
    let displaced = table.with_added(Attribute, "h").unwrap();
    assert_eq!(symbols(&displaced, Attribute), "n l f r w h");
}

#[test]
fn a_bad_symbol_is_refused_with_its_cause() {
    let table = wildlife().with_added(Attribute, "digs").unwrap();
    for (symbol, cause) in [
        ("l", "“l” stands for another attribute already"),
        ("digs", "“digs” stands for another attribute already"),
        (" ", "1 to 6 letters or digits"),
        ("a,b", "“a,b” is not"),
        ("nocturnal", "“nocturnal” is not"),
    ] {
        let error = table.with_symbol(Attribute, 0, symbol).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
    assert!(table.with_symbol(Object, 0, "x").is_err());
}

#[test]
fn formulas_have_symbols_where_names_do_not_fit() {
    let text = |context: &Context, spelling| {
        let implication = Implication::new(Set::single(2), Set::full(2), Set::single(0));
        let notation = Notation::new(context, Kind::Cai).spelled(spelling);
        (notation.text(&implication), notation.legend().len())
    };
    let animals = example("animals").context();
    for (context, spelling, formula, legend) in [
        (&wildlife(), Spelling::Fitting, "s -> hl @ E", 8),
        (
            &example("paper").context(),
            Spelling::Fitting,
            "c -> ab @ P",
            9,
        ),
        (
            &crate::common::running_example(),
            Spelling::Symbols,
            "c -> ab @ P",
            0,
        ),
        (
            &animals,
            Spelling::Fitting,
            "flies -> swims, walks @ young",
            0,
        ),
        (&animals, Spelling::Symbols, "f -> sw @ Y", 5),
    ] {
        assert_eq!(text(context, spelling), (formula.to_owned(), legend));
    }
    assert!(text(&wildlife(), Spelling::Names).0.starts_with("stores"));
}

#[test]
fn sentences_are_in_names_and_say_what_the_kind_means() {
    let said = |context: &Context, kind, text| {
        let implication = parse_implication(context, kind, text).unwrap();
        let notation = Notation::new(context, kind).spelled(Spelling::Symbols);
        notation.sentence(&implication)
    };
    assert_eq!(
        said(&wildlife(), Kind::Cai, "s -> hl @ E"),
        "under Early spring, whatever “stores body fat” also “hunts at night” and “lives in groups”"
    );
    #[rustfmt::skip]
    let cases = [
        (Kind::Cai, "-> a @ PR", "under each of Peter and Rick, every object has accessories"),
        (Kind::Bcai, "c -> b @ PR", "under Peter and Rick together, whatever has computers also has books"),
        (Kind::Aci, "NK -> P @ b", "whatever has books under Nelson and Kevin also has it under Peter"),
        (Kind::Aci, "P -> K @ ab", "for each of accessories and books, whatever has it under Peter also has it under Kevin"),
        (Kind::Aci, "-> P @ a", "every object has accessories under Peter"),
        (Kind::Baci, "P -> K @ ab", "whatever has accessories and books together under Peter also has them under Kevin"),
        (Kind::Axci, "a:P, b:N -> c:K", "whatever has accessories under Peter, and has books under Nelson, also has computers under Kevin"),
    ];
    for (kind, text, sentence) in cases {
        assert_eq!(said(&example("paper").context(), kind, text), sentence);
    }
    #[rustfmt::skip]
    let in_verbs = [
        (Kind::Cai, "flies -> walks @ adult", "under adult, whatever “flies” also “walks”"),
        (Kind::Aci, "young -> adult @ swims", "whatever “swims” under young also does so under adult"),
        (Kind::Aci, "-> adult @ walks", "every object “walks” under adult"),
    ];
    for (kind, text, sentence) in in_verbs {
        assert_eq!(said(&example("animals").context(), kind, text), sentence);
    }
}

#[test]
fn names_and_symbols_mix_in_typed_text() {
    let table = wildlife();
    let set = |text| parse_set(&table, Attribute, text);
    for text in ["hw", "h w", "hunts at night, w"] {
        assert_eq!(set(text), Ok([0, 4].into_iter().collect()));
    }
    assert_eq!(set("hlx").unwrap_err().span, 2..3);
    assert!(
        set("E")
            .unwrap_err()
            .message
            .contains("symbol of a condition")
    );
    for (text, meant) in [("hun", "hunts at night"), ("water", "stays near water")] {
        assert_eq!(set(text).unwrap_err().suggestion.unwrap(), meant);
    }
    let paper = example("paper").context();
    assert!(parse_set(&paper, Attribute, "acc").is_err());
}

#[test]
fn completion_prefers_beginnings_and_keeps_to_its_dimension() {
    let table = wildlife().with_added(Attribute, "Élan").unwrap();
    let offers = |side, text| {
        let completion = complete(&table, side, text);
        let texts = completion.offers.into_iter().map(|(_, text)| text);
        (texts.collect::<Vec<_>>().join(" | "), completion.is_meant)
    };
    for (side, text, expected, is_meant) in [
        (Attribute, "hun", "hunts at night", true),
        (Attribute, "h", "hunts at night", false),
        (Condition, "h", "High summer", true),
        (Attribute, "n", "hunts at night | stays near water", true),
        (Attribute, "s,st", "s, stays near water", true),
        (Attribute, "ela", "Élan", true),
        (Attribute, "hl", "", false),
        (Attribute, "raises young", "", false),
        (Attribute, "h, ", "", false),
    ] {
        assert_eq!(
            offers(side, text),
            (expected.to_owned(), is_meant),
            "{text}"
        );
    }
}

/// These fixtures are never regenerated: they stand for what users have saved.
#[test]
fn version_2_files_and_packed_texts_open() {
    let table = read_json(ANNOTATED).unwrap();
    assert_eq!(table.description(), "What two cafés serve, and when.");
    assert_eq!(symbols(&table, Attribute), "τ t b2");
    assert_eq!(symbols(&table, Condition), "D N");
    assert_eq!(json(&table), ANNOTATED);
    let packed = include_str!("../../fixtures/version-2/annotated.packed");
    assert_eq!(unpack(packed), Ok(table));
}

#[test]
fn version_2_is_written_only_where_needed_and_other_formats_report_the_loss() {
    let own = wildlife().with_symbol(Attribute, 1, "g").unwrap();
    for (table, version) in [(wildlife(), '1'), (own, '2'), (EXAMPLES[0].context(), '2')] {
        assert!(pack(&table).starts_with(version));
        assert!(json(&table).contains(&format!("\"version\": {version},")));
    }
    let table = read_json(ANNOTATED).unwrap();
    let written = write(&table, Format::LatticeMiner, &WriteOptions::default());
    let losses = written.unwrap().losses.join(" ");
    assert!(losses.contains("description") && losses.contains("symbols"));
}

#[test]
fn the_new_keys_are_checked_in_version_2_and_skipped_in_version_1() {
    let opened = |text: String| {
        let (name, bytes) = ("t.json".to_owned(), text.into_bytes());
        read(&[Source { name, bytes }], &ReadOptions::default())
    };
    assert_eq!(opened(ANNOTATED.to_owned()).unwrap().notes, []);
    for (symbols, cause) in [
        (
            r#"["D"]"#,
            "line 10: each attribute and each condition has one symbol",
        ),
        (r#"["D", "D"]"#, "line 10: “D” stands for another condition"),
        ("7", "line 10: expected a list"),
    ] {
        let text = ANNOTATED.replace(r#"["D", "N"]"#, symbols);
        let error = opened(text.clone()).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
        let old = opened(text.replace("\"version\": 2", "\"version\": 1")).unwrap();
        assert!(!old.context.is_annotated() && old.notes[0].text.contains("skipped"));
    }
}

proptest! {
    #![proptest_config(crate::common::seeded(1000))]

    #[test]
    fn after_any_edits_symbols_are_distinct_and_all_reads_back(
        edits in prop::collection::vec((0..5, 0..6usize, "[teaT1]{1,3}|[a-z ]{4,9}"), 1..14),
        mask in any::<u16>(),
    ) {
        let mut table = wildlife();
        for (edit, index, text) in edits {
            let edited = match edit {
                0 => table.with_added(Attribute, &text),
                1 => table.with_renamed(Attribute, index, &text),
                2 => table.with_symbol(Attribute, index, &text),
                3 => Ok(table.with_moved(Attribute, index, 0)),
                _ => Ok(table.with_removed(Attribute, index)),
            };
            table = edited.unwrap_or(table);
        }
        for (index, symbol) in table.symbols(Attribute).iter().enumerate() {
            prop_assert_eq!(parse_set(&table, Attribute, symbol), Ok(Set::single(index)));
        }
        let set: Set = (0..table.shape()[1].min(16)).filter(|i| mask >> i & 1 == 1).collect();
        let written = Implication::new(set.clone(), set, Set::full(2));
        let text = Notation::new(&table, Kind::Cai).spelled(Spelling::Symbols).text(&written);
        prop_assert_eq!(parse_implication(&table, Kind::Cai, &text), Ok(written), "{}", text);
        prop_assert_eq!(&unpack(&pack(&table)).unwrap(), &table);
        prop_assert_eq!(&read_json(&json(&table)).unwrap(), &table);
        let sent = postcard::to_stdvec(&table).unwrap();
        prop_assert_eq!(postcard::from_bytes(&sent), Ok(table));
    }
}
