//! Other people's files, as they are, against figures from other programs.
//!
//! The data is not ours to ship: `TRIBASE_CORPUS` names the folder that holds it.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use serde_json::{Value, json};
use tribase::associations::{Thresholds, association_rules};
use tribase::basis::{Base, Method, Objective, Stage};
use tribase::concepts::{Concept, concepts};
use tribase::context::{Context, Dimension, Set};
use tribase::diagram::{Net, TriadicDiagram};
use tribase::formats::{ReadOptions, pack, read, unpack};
use tribase::logic::{Implication, Kind};
use tribase::measures::{Effort, Gauge};
use tribase::run::Control;
use tribase::theories::{MAX_THEORIES, conditional_theories};

fn corpus() -> PathBuf {
    let folder = std::env::var_os("TRIBASE_CORPUS").filter(|folder| !folder.is_empty());
    folder.expect("TRIBASE_CORPUS is not set").into()
}

fn open(path: &Path) -> Context {
    read(&[crate::common::files::file(path)], &ReadOptions::default())
        .unwrap()
        .context
}

fn json_in(path: &Path) -> Value {
    serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap()
}

fn base(context: &Context, kind: Kind, method: Method, least: Option<Objective>) -> Base {
    let base = crate::common::base_of(context, |options| {
        (options.kind, options.method, options.stage) = (kind, method, Stage::Start);
        if let Some(objective) = least {
            (options.stage, options.objective) = (Stage::Optimal, objective);
        }
    });
    assert!(base.optimum.as_ref().is_none_or(|bound| bound.proved));
    base
}

fn figure(context: &Context, kind: Kind, key: &str) -> usize {
    let base = |method, least| base(context, kind, method, least);
    match key {
        "relevant_quasi_features" => base(Method::Published, None)
            .construction
            .unwrap()
            .quasi_features
            .len(),
        "canonical_count" => base(Method::Canonical, None).implications.len(),
        "least_count" => base(Method::Completed, Some(Objective::Count))
            .implications
            .len(),
        "least_size" => base(Method::Completed, Some(Objective::Size)).size(),
        _ => panic!("unknown figure {key}"),
    }
}

#[test]
#[ignore = "needs TRIBASE_CORPUS"]
fn every_context_opens_and_gives_its_figures() {
    let folder = corpus();
    let expected = json_in(&folder.join("expected.json"));
    assert!(!expected.as_object().unwrap().is_empty());
    for (name, figures) in expected.as_object().unwrap() {
        let context = open(&folder.join(name));
        assert_eq!(unpack(&pack(&context)).unwrap(), context);
        for (key, expected) in figures.as_object().unwrap() {
            let found = match key.as_str() {
                "shape" => json!(context.shape()),
                "triples" => json!(context.triple_count()),
                "concepts" => json!(concepts(&context, &Control::unlimited()).unwrap().len()),
                _ => {
                    let kind = Kind::ALL.into_iter().find(|kind| kind.id() == key).unwrap();
                    let keys = expected.as_object().unwrap().keys();
                    keys.map(|key| (key.clone(), figure(&context, kind, key)))
                        .collect()
                }
            };
            assert_eq!(&found, expected, "{name}: {key}");
        }
    }
}

#[test]
#[ignore = "needs TRIBASE_CORPUS"]
fn the_published_implications_of_kassel_hold_where_they_should() {
    let folder = corpus();
    let context = open(&folder.join("kassel_transport.csv"));
    let rows = json_in(&folder.join("kassel_transport.implications.json"));
    assert_eq!(rows.as_array().unwrap().len(), 12);
    for row in rows.as_array().unwrap() {
        let set = |key: &str, dimension| -> Set {
            let names = row[key].as_array().unwrap().iter();
            names
                .map(|name| context.find(dimension, name.as_str().unwrap()).unwrap())
                .collect()
        };
        let under = set("holds_under", Dimension::Condition);
        let [premise, conclusion] =
            ["premise", "conclusion"].map(|key| set(key, Dimension::Attribute));
        let answer = tribase::ask(
            &context,
            &tribase::Options::default(),
            &Implication::new(premise, conclusion, under.clone()),
            &tribase::Control::unlimited(),
        );
        assert_eq!(answer.verdict.holds_under, under, "{row}");
        assert!(answer.verdict.is_valid() && answer.proof.is_ok(), "{row}");
    }
}

#[test]
#[ignore = "needs TRIBASE_CORPUS"]
fn the_published_concepts_of_pnrks_are_ours() {
    let folder = corpus();
    let context = open(&folder.join("pnrks.data"));
    let list = folder.join("pnrks.concepts.txt");
    let concept = |line: &str| {
        let fields: Vec<&str> = line.split_whitespace().collect();
        let [extent, intent, modus] = Dimension::ALL.map(|dimension| {
            let names = fields[dimension as usize]
                .split(',')
                .filter(|&name| name != "ø");
            names
                .map(|name| context.find(dimension, name).unwrap())
                .collect()
        });
        Concept {
            extent,
            intent,
            modus,
        }
    };
    let published: BTreeSet<Concept> = std::fs::read_to_string(&list)
        .unwrap()
        .lines()
        .map(concept)
        .collect();
    assert_eq!(published.len(), 33);
    assert_eq!(
        published,
        concepts(&context, &Control::unlimited())
            .unwrap()
            .into_iter()
            .collect()
    );
    assert_eq!(
        crate::common::files::triples(&open(&list)),
        crate::common::files::triples(&context)
    );
}

#[test]
#[ignore = "needs TRIBASE_CORPUS"]
fn kassel_and_the_hostels_have_their_structure() {
    let control = &Control::unlimited();
    for (name, lines, covers, generators, rules, theories) in [
        (
            "kassel_transport.csv",
            [11, 8, 5],
            [13, 9, 5],
            17,
            [17, 12, 17, 16],
            5,
        ),
        (
            "hostels.json",
            [13, 11, 6],
            [19, 14, 7],
            24,
            [23, 15, 27, 22],
            6,
        ),
    ] {
        let context = &open(&corpus().join(name));
        let all = concepts(context, control).unwrap();
        let diagram = TriadicDiagram::new(Net::new(&all), control).unwrap();
        let orders = diagram.net.orders.each_ref();
        assert_eq!(
            (
                orders.map(|order| order.sets.len()),
                orders.map(|order| order.covers.len())
            ),
            (lines, covers)
        );
        assert!(diagram.bent.is_empty());
        let gauge = Gauge::new(context, Effort::Thorough);
        let found = all
            .iter()
            .filter_map(|concept| gauge.measures(concept))
            .flat_map(|measures| measures.generators);
        assert_eq!(found.collect::<BTreeSet<_>>().len(), generators);
        let thresholds = Thresholds {
            support: 1,
            confidence: 0.0,
        };
        let count = |kind| {
            association_rules(context, kind, thresholds, usize::MAX, control)
                .unwrap()
                .rules
                .len()
        };
        assert_eq!(
            [Kind::Cai, Kind::Aci, Kind::Bcai, Kind::Baci].map(count),
            rules
        );
        for table in [
            context,
            &tribase::explore(context, Kind::Cai, control).examples,
        ] {
            assert_eq!(
                conditional_theories(table, MAX_THEORIES, control)
                    .unwrap()
                    .len(),
                theories
            );
        }
    }
    let bent = concepts(&open(&corpus().join("rodriguez_lorenzo.json")), control).unwrap();
    assert!(
        TriadicDiagram::new(Net::new(&bent), control)
            .unwrap()
            .obstacle
            .is_some()
    );
}
