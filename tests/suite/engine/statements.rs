//! What a sentence states is read back from the names in it, and checked against the table.

use std::collections::BTreeSet;

use proptest::prelude::*;
use tribase::concepts::{Standing, augment};
use tribase::wording::{concept_sentence, counterexample_sentence, why_unsupported};
use tribase::*;

use super::derivation::{problems, solved};
use crate::common::oracle::{Deriver, subsets};
use crate::common::{contexts, running_example};

type Cells = BTreeSet<(usize, usize)>;

/// The same crosses, with attributes m0, m1, … and conditions c0, c1, ….
fn numbered(table: &Context) -> Context {
    let names = |side: usize, letter| {
        Vec::from_iter((0..table.shape()[side]).map(|i| format!("{letter}{i}")))
    };
    let mut numbered = Context::new(&names(0, 'g'), &names(1, 'm'), &names(2, 'c')).unwrap();
    table
        .triples()
        .for_each(|triple| numbered.set(triple, true));
    numbered
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter: char| !letter.is_alphanumeric())
}

fn named(text: &str, letter: char) -> Set {
    words(text)
        .filter_map(|word| word.strip_prefix(letter)?.parse().ok())
        .collect()
}

/// The cells that a text speaks of, where each list of attributes is followed by its conditions.
fn cells(text: &str) -> Cells {
    let mut cells = Cells::new();
    let mut attributes = Set::new();
    let mut is_placed = false;
    for word in words(text) {
        for m in named(word, 'm').iter() {
            if std::mem::take(&mut is_placed) {
                attributes = Set::new();
            }
            attributes.insert(m);
        }
        for c in named(word, 'c').iter() {
            cells.extend(attributes.iter().map(|m| (m, c)));
            is_placed = true;
        }
    }
    cells
}

fn cells_of(table: &Context, kind: Kind, elements: &Set, under: &Set) -> Cells {
    let triples = under
        .iter()
        .flat_map(|c| elements.iter().map(move |m| kind.triple(table, 0, m, c)));
    triples.map(|[_, m, c]| (m, c)).collect()
}

proptest! {
    #![proptest_config(crate::common::seeded(200))]

    #[test]
    fn a_counterexample_has_and_lacks_the_cells_that_its_sentence_names(
        table in contexts([4, 3, 3]),
        kind in prop::sample::select(Kind::ALL.to_vec()),
        masks in any::<[u16; 3]>(),
    ) {
        let table = numbered(&table);
        let (elements, conditions) = kind.universe(&table);
        let set = |mask: u16, len| (0..len).filter(|i| mask >> i & 1 == 1).collect::<Set>();
        let asked = Implication::new(set(masks[0] & masks[0] >> 3, elements), set(masks[1], elements), set(masks[2] | 1, conditions));
        let notation = Notation::new(&table, kind);
        for example in judge(&table, kind, &asked).counterexamples {
            let sentence = counterexample_sentence(&table, &notation, &asked, &example);
            let (had, lacked) = sentence.split_once("lacks").unwrap();
            let mut absent = cells_of(&table, kind, &asked.conclusion, &example.under);
            absent.retain(|&(m, c)| !table.has([example.object, m, c]));
            prop_assert_eq!(cells(had), cells_of(&table, kind, &asked.premise, &example.under), "{}", sentence);
            prop_assert_eq!(cells(lacked), absent, "{}", sentence);
        }
        if kind == Kind::Axci && !asked.premise.is_empty() {
            let sentence = notation.sentence(&asked);
            let (premise, conclusion) = sentence.split_once("also").unwrap();
            let wanted = [&asked.premise, &asked.conclusion].map(|side| cells_of(&table, kind, side, &asked.under));
            prop_assert_eq!([cells(premise), cells(conclusion)], wanted);
            let conditions = words(premise).filter(|word| word.starts_with('c'));
            prop_assert_eq!(conditions.count(), named(premise, 'c').len());
        }
    }

    #[test]
    fn augmentation_knows_every_feature(table in contexts([4, 3, 2])) {
        let features: Vec<_> = concepts(&table).unwrap().into_iter().map(|one| (one.intent, one.modus)).collect();
        for chosen in subsets(table.shape()[1]).flat_map(|a| subsets(table.shape()[2]).map(move |c| (a.clone(), c))) {
            let found = augment(&table, &table.product(&chosen.0, &chosen.1), &chosen, &Control::unlimited()).unwrap();
            prop_assert_eq!(found.standing == Standing::Feature, features.contains(&chosen));
        }
    }

    #[test]
    fn a_step_that_is_said_to_take_back_another_puts_back_what_that_one_took(problem in problems()) {
        let base = solved(&problem);
        for step in &base.trace.steps {
            let Some(earlier) = step.undoes.map(|number| &base.trace.steps[number - 1]) else { continue };
            let (source, result) = (step.source().unwrap(), &step.added[0]);
            let (was, became) = (&earlier.removed[0], &earlier.added[0]);
            let shares_a_claim = match base.kind.is_biedermann() {
                true => source.under == became.under,
                false => !source.under.is_disjoint(&became.under),
            };
            let regains = |side: fn(&Implication) -> &Set| !(side(result) - side(source)).is_disjoint(&(side(was) - side(became)));
            let parts = earlier.action.is_merge() && source == became;
            let returns = source == became && step.added.contains(was);
            prop_assert!(shares_a_claim && source.premise == became.premise);
            prop_assert!(regains(|one| &one.conclusion) || regains(|one| &one.premise) || parts || returns, "{:?}", step);
        }
    }

    #[test]
    fn a_premise_is_said_to_supply_only_what_it_is_needed_for(table in contexts([8, 6, 3])) {
        let table = numbered(&table);
        let base = solved(&(table.clone(), Kind::Cai, Method::Canonical, Objective::Size));
        let notation = Notation::new(&table, Kind::Cai);
        for step in base.trace.steps.iter().filter(|step| step.action == Move::ShortenPremise) {
            let text = notation.step(step).written(str::to_owned, |_| String::new());
            let clause = text.split(", so").next().unwrap();
            let (supplied, start) = clause.split_once("from").unwrap_or((clause, ""));
            let claim = Implication::new(named(start, 'm'), named(supplied, 'm'), step.added[0].under.clone());
            prop_assert!(!claim.conclusion.is_empty() && Deriver::new(Kind::Cai, &step.adding).derives(&claim), "{}", text);
            prop_assert!(claim.premise.iter().all(|m| step.adding.iter().any(|cited| cited.premise.contains(m))), "{}", text);
        }
    }
}

#[test]
fn no_verb_follows_has_or_lacks() {
    let mut table = Context::new(
        &["inn", "mill"],
        &["has staff", "wifi", "is open"],
        &["day", "night"],
    )
    .unwrap();
    table.set([0, 0, 0], true);
    table.set([0, 1, 0], true);
    let mut sentences = Vec::from_iter(
        concepts(&table)
            .unwrap()
            .iter()
            .map(|one| concept_sentence(&table, one)),
    );
    for kind in Kind::ALL {
        let notation = Notation::new(&table, kind);
        let (elements, conditions) = kind.universe(&table);
        for (premise, under) in
            subsets(elements).flat_map(|x| subsets(conditions).map(move |c| (x.clone(), c)))
        {
            let asked = Implication::new(premise.clone(), &Set::full(elements) - &premise, under);
            sentences.push(notation.sentence(&asked));
            sentences.extend((kind == kind.conditional()).then(|| notation.question(&asked)));
            let examples = judge(&table, kind, &asked).counterexamples;
            sentences.extend(
                examples
                    .iter()
                    .map(|one| counterexample_sentence(&table, &notation, &asked, one)),
            );
        }
    }
    for sentence in sentences {
        let words: Vec<&str> = words(&sentence).filter(|word| !word.is_empty()).collect();
        let clashes = |pair: &[&str]| {
            ["has", "have", "lacks"].contains(&pair[0]) && ["has", "is"].contains(&pair[1])
        };
        assert!(!words.windows(2).any(clashes), "{sentence}");
    }
}

#[test]
fn an_implication_under_no_condition_is_not_said_to_lack_objects() {
    let table = running_example();
    let why = |text| {
        why_unsupported(
            Kind::Cai,
            &parse_implication(&table, Kind::Cai, text).unwrap(),
        )
    };
    assert!(why("abd -> c @ K").contains("premise") && !why("a -> c @").contains("premise"));
}

#[test]
fn an_implication_of_another_kind_is_recognised() {
    let table = running_example();
    for (kind, text, other) in [
        (Kind::Cai, "NK -> P @ b", Some(Kind::Aci)),
        (Kind::Baci, "c -> b @ PN", Some(Kind::Bcai)),
        (Kind::Cai, "a:P -> d:N", Some(Kind::Axci)),
        (Kind::Axci, "c -> b @ N", Some(Kind::Cai)),
        (Kind::Cai, "N -> a @ b", None),
    ] {
        assert_eq!(
            parse_implication(&table, kind, text)
                .unwrap_err()
                .other_kind,
            other
        );
    }
}
