//! Typed implications.

use crate::common::{letters, running_example};
use proptest::prelude::*;
use tribase::context::{Context, Dimension::*, Set};
use tribase::logic::{Implication, Kind};
use tribase::notation::{Notation, parse_implication, parse_set};

#[test]
fn every_spelling_gives_the_same_implication() {
    let context = running_example();
    let attributes = |text| letters(&context, Attribute, text);
    let expected = Implication::new(
        attributes("abd"),
        attributes("c"),
        letters(&context, Condition, "KN"),
    );
    for text in [
        "abd -> c @ KN",
        "a, b, d → c @ K, N",
        "{a,b,d}->{c}@{N K}",
        "(abd → c)_KN",
        "\"a\", 'b' ,d => “c” @ NK",
    ] {
        assert_eq!(
            parse_implication(&context, Kind::Cai, text),
            Ok(expected.clone()),
            "{text}"
        );
    }
    for text in ["∅ -> a @ P", "{} -> a @ P", "-> a @ P"] {
        assert_eq!(
            parse_implication(&context, Kind::Cai, text)
                .unwrap()
                .premise,
            Set::new(),
            "{text}"
        );
    }
    assert_eq!(
        parse_implication(&context, Kind::Cai, "a -> b")
            .unwrap()
            .under,
        Set::full(5)
    );
}

#[test]
fn a_mistake_is_pointed_at_and_the_nearest_name_suggested() {
    let context = Context::new(&["mill"], &["tea", "rye bread"], &["noon"]).unwrap();
    let text = "tea → rye braed @ noon";
    let error = parse_implication(&context, Kind::Cai, text).unwrap_err();
    assert_eq!(error.split(text), ["tea → ", "rye braed", " @ noon"]);
    assert_eq!(error.suggestion.as_deref(), Some("rye bread"));
    let error = parse_set(&running_example(), Attribute, "abP").unwrap_err();
    assert_eq!(error.span, 2..3);
    assert!(error.message.contains("condition"));
}

proptest! {
    #![proptest_config(crate::common::seeded(2000))]

    #[test]
    fn a_mistake_lies_within_the_text(text in "[abP∅{}()_@,:→\"'“ >-]{0,12}|\\PC{0,12}", kind in prop::sample::select(Kind::ALL.to_vec())) {
        if let Err(error) = parse_implication(&running_example(), kind, &text) {
            prop_assert_eq!(error.split(&text).concat(), text);
        }
    }

    #[test]
    fn what_is_written_reads_back(
        names in prop::collection::btree_set("[ab@,:→\"'“(∅×>-][ab _\"')>-]{0,2}[ab)>]|[abc@\"]|[a#\\\\][n\n\t\u{1b}\u{202e},\\\\]{1,2}n", 3),
        masks in any::<[u8; 3]>(),
        kind in prop::sample::select(Kind::ALL.to_vec()),
    ) {
        let names: Vec<String> = names.into_iter().collect();
        let context = Context::new(&names, &names, &names).unwrap();
        let [premise, conclusion, under] = masks.map(|mask| (0..3).filter(|i| mask >> i & 1 == 1).collect::<Set>());
        let written = Implication::new(premise, conclusion, if kind == Kind::Axci { Set::single(0) } else { under });
        let text = Notation::new(&context, kind).text(&written);
        prop_assert!(!text.starts_with('#'));
        for text in [&text, &*tribase::visible(&text)] {
            prop_assert_eq!(parse_implication(&context, kind, text), Ok(written.clone()), "{}", text);
        }
    }
}
