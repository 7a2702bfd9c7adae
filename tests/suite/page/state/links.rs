//! Links give back the view, also after the ways in which people pass them on.

use fastrand::Rng;
use proptest::prelude::*;
use tribase::basis::Method;
use tribase::context::{Context, Dimension, Set};
use tribase::exploration::{Opening, begin};
use tribase::formats::pack;
use tribase::logic::Kind;
use tribase::page::jobs::{ConceptOrder, RuleOrder};
use tribase::page::state::*;
use tribase::page::teaching::LESSONS;

use super::chance::Chance;
use crate::common::storage::Memory;
use crate::common::{classroom_tables, contexts, running_example, seeded};

fn linked_part(view: &View) -> View {
    let mut part = View::default();
    part.take(view, &|rule| rule.reach >= Reach::Link);
    part
}

fn version_1(fields: &str, table: &Context) -> View {
    let link = format!("#tribase=1&{fields}&table={}", pack(table));
    read_link(&link).unwrap().unwrap().1
}

fn set(indices: &[usize]) -> Set {
    indices.iter().copied().collect()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_link_gives_back_its_table_and_all_of_the_view_that_reaches_it(
        small in contexts([5, 5, 4]),
        seed in any::<u64>(),
        ending in prop::sample::select(vec!["", ".", ")", ").", ",", "”", "%29", "%20"]),
        is_encoded in any::<bool>(),
    ) {
        let [first, second] = classroom_tables();
        let explored = begin(&first, Kind::Aci, Opening::Examples);
        let table = &[small, first, second, explored][seed as usize % 4];
        let view = Chance { random: &mut Rng::with_seed(seed), table }.view();
        let mut link = write_link(table, &view);
        if is_encoded {
            link = link.replace('%', "%25").replace('=', "%3D").replace('&', "%26");
        }
        let (read_table, read_view) = read_link(&(link + ending)).unwrap().unwrap();
        prop_assert_eq!(&read_table, table);
        prop_assert_eq!(read_view, linked_part(&view));
    }

    #[test]
    fn no_field_of_a_link_can_reach_outside_its_table(
        fields in prop::collection::vec(("slice|attribute|condition|trial|product|lock|locks|from|marks|concept|card|lesson|ticked|example", "[0-9a-dPN.:,-]{0,9}"), 0..6),
        version in 1..3,
    ) {
        let table = running_example();
        let fields: String = fields.iter().map(|(name, value)| format!("&{name}={value}")).collect();
        let link = format!("#tribase={version}{fields}&table={}", pack(&table));
        let view = read_link(&link).unwrap().unwrap().1;
        let fits = |set: &Set, len| set.iter().all(|index| index < len);
        prop_assert!(view.slice < 5 && view.only_attribute < Some(4) && view.only_condition < Some(5));
        prop_assert!(fits(&view.trial_pairs, 20) && fits(&view.example_pairs, 20) && fits(&view.ticked, 5));
        prop_assert!(fits(&view.lock.set, table.names(view.lock.side).len()));
    }
}

#[test]
fn a_new_link_names_what_it_means() {
    let view = View {
        slice: 3,
        order: ConceptOrder::Stability,
        lesson: Some((1, 0)),
        ..View::default()
    };
    let link = write_link(&running_example(), &view);
    let fields = Parameters::parse(&link);
    assert_eq!(fields.get("slice"), Some("K"));
    assert_eq!(fields.get("order"), Some("stability"));
    assert_eq!(fields.get("lesson"), Some(&*format!("{}.1", LESSONS[1].id)));
    assert_eq!(read_link(&link).unwrap().unwrap().1, view);
}

#[test]
fn a_slice_that_the_table_lacks_is_the_first() {
    assert_eq!(
        version_1("grid=slice&slice=99", &running_example()).slice,
        0
    );
}

#[test]
fn released_links_open_the_same_view() {
    let fixture = include_str!("../../../fixtures/version-1/link.txt");
    let view = read_link(fixture.trim()).unwrap().unwrap().1;
    assert_eq!(
        (view.kind, view.method, view.position),
        (Kind::Aci, Method::Published, Position::Linked(1))
    );

    let table = running_example();
    let view = version_1(
        "panel=diagrams&order=4&rule-order=2&min-attributes=2&lesson=2.1&card=3",
        &table,
    );
    let expected = View {
        panel: Panel::Diagrams,
        diagram: DiagramView::Lattice,
        order: ConceptOrder::Stability,
        rule_order: RuleOrder::Lift,
        min_size: [0, 2, 0],
        lesson: Some((1, 0)),
        card: Some(Pick::Counted(3)),
        ..View::default()
    };
    assert_eq!(view, expected);

    let view = version_1(
        "from-objects=0.2&out-conditions=4&intent=0.1&modus=&largest=20&rules=true",
        &table,
    );
    assert_eq!(view.derive_from, [set(&[0, 2]), set(&[]), set(&[])]);
    assert_eq!(
        view.finder.outside[Dimension::Condition as usize],
        set(&[4])
    );
    assert_eq!(view.concept, Some((set(&[0, 1]), set(&[]))));
    assert!(view.shows_rules && view.drawn.largest == Some(20));

    let view = version_1(
        "panel=augment&trial=0.7&trial-attributes=0.3&trial-conditions=1",
        &table,
    );
    assert_eq!(view.trial_pairs, set(&[0, 7]));
    assert_eq!(view.trial_product, (set(&[0, 3]), set(&[1])));

    let view = version_1("panel=practice&question=7", &table);
    assert_eq!(
        (view.exercise, view.question, view.draw),
        (ExerciseView::Quiz, Some(7), Some(0))
    );
    assert_eq!(
        version_1("reading=2", &table).exercise,
        ExerciseView::Reading
    );
}

#[test]
fn a_released_link_from_the_middle_of_a_counterexample_goes_on_with_it() {
    let table = begin(&running_example(), Kind::Cai, Opening::Names);
    let view = version_1("panel=explore&trial=0.7&trial-attributes=0", &table);
    assert!(view.is_refuting && view.trial_pairs.is_empty());
    assert_eq!(view.example_pairs, set(&[0, 7]));
}

#[test]
fn a_broken_link_says_so_and_changes_nothing() {
    let memory = Memory::default();
    let link = write_link(&classroom_tables()[0], &View::default());
    for broken in [
        &link[..link.len() - 9],
        &link[..5],
        &link.replace("tribase=2", "tribase=9"),
    ] {
        let mut page = State::new(&memory);
        let before = page.place();
        page.follow_link(broken);
        assert_eq!((page.place(), page.notices().len()), (before, 1));
    }
}
