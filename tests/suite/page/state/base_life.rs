//! A base from waiting to verified, and what sends it back.

use tribase::basis::{Method, Optimality, Stage};
use tribase::context::{Context, Dimension, Set};
use tribase::logic::Kind;
use tribase::page::state::{Argument, BaseLife, Position, SearchEnd, State};

use super::{Page, compute, flip, search};
use crate::common::base;
use crate::common::storage::Memory;
use crate::common::worker::run;
use tribase::page::teaching::EXAMPLES;

fn searching(memory: &Memory) -> Page<'_> {
    let mut page = State::new(memory);
    let round = page.base_round();
    compute(&mut page, round);
    page
}

fn size(page: &Page<'_>) -> usize {
    page.base().shown().unwrap().claims.figures.size
}

#[test]
fn it_waits_is_searched_from_is_proved_and_is_verified() {
    let memory = Memory::default();
    assert!(matches!(State::new(&memory).base(), BaseLife::Waiting));
    let mut page = searching(&memory);
    assert!(page.base().is_searching() && page.verify_job().is_none());
    search(&mut page);
    assert!(matches!(page.base(), BaseLife::Proved(_)));
    let job = page.verify_job().unwrap();
    page.receive_verification(&job, run(&job).unwrap());
    assert!(matches!(page.base(), BaseLife::Verified(_)));
    let least = base(page.table(), Kind::Cai, Method::Completed, Stage::Optimal);
    assert_eq!(size(&page), least.size());
}

#[test]
fn an_edit_makes_it_stale_and_late_answers_change_nothing() {
    let memory = Memory::default();
    let mut page = searching(&memory);
    let round = page.base_round();
    let improvement = run(&page.search_job().unwrap()).unwrap();
    let before = size(&page);
    flip(&mut page);
    page.receive_improvement(round, improvement);
    compute(&mut page, round);
    assert!(matches!(page.base(), BaseLife::Stale(_)));
    assert!(page.base_recipe().is_none() && page.verify_job().is_none());
    assert_eq!(size(&page), before);
}

#[test]
fn the_verification_of_one_base_says_nothing_of_the_next() {
    let memory = Memory::default();
    let mut page = searching(&memory);
    search(&mut page);
    let job = page.verify_job().unwrap();
    page.choose(|view| view.kind = Kind::Aci);
    let round = page.base_round();
    compute(&mut page, round);
    search(&mut page);
    page.receive_verification(&job, run(&job).unwrap());
    assert!(matches!(page.base(), BaseLife::Proved(_)));
}

#[test]
fn a_failure_can_be_retried_and_a_stopped_search_prolonged() {
    let memory = Memory::default();
    let mut page = State::new(&memory);
    page.fail_base();
    assert!(matches!(page.base(), BaseLife::Failed(None)));
    let round = page.base_round();
    compute(&mut page, round);
    page.end_search(SearchEnd::Stopped);
    assert!(matches!(
        page.base(),
        BaseLife::Simplified(_, SearchEnd::Stopped)
    ));
    let limit = page.time_limit();
    page.search_longer();
    assert!(page.search_job().unwrap().time_limit > limit);
}

#[test]
fn captions_names_and_symbols_restart_neither_the_search_nor_the_player() {
    let changes: [fn(&mut Page<'_>); 4] = [
        |page| page.caption(|table| table.set_title("Another title")),
        |page| page.caption(|table| table.set_description("Another description")),
        |page| {
            page.edit(
                page.table()
                    .with_symbol(Dimension::Attribute, 0, "z")
                    .unwrap(),
            )
        },
        |page| {
            page.edit(
                page.table()
                    .with_renamed(Dimension::Condition, 1, "Noon")
                    .unwrap(),
            )
        },
    ];
    for change in changes {
        let memory = Memory::default();
        let mut page = searching(&memory);
        page.go(Position::Jumped(2));
        page.toggle_play();
        let before = (page.base_round(), page.view().clone());
        change(&mut page);
        assert_eq!((page.base_round(), page.view().clone()), before);
        assert!(page.base().is_searching());
        let shown: &Context = page.base().current().unwrap().traced.context();
        assert_eq!(shown, &**page.uncaptioned());
        assert_eq!(&page.base_recipe().unwrap().job.context, page.table());
    }
}

#[test]
fn the_verification_certifies_also_a_base_that_the_search_has_left_as_it_was() {
    for (example, kind) in EXAMPLES
        .iter()
        .flat_map(|example| Kind::ALL.map(|kind| (example, kind)))
        .take(20)
    {
        let memory = Memory::default();
        let mut page = State::new(&memory);
        page.open_example(example);
        page.choose(|view| view.kind = kind);
        let round = page.base_round();
        compute(&mut page, round);
        search(&mut page);
        let job = page.verify_job().unwrap();
        page.receive_verification(&job, run(&job).unwrap());
        assert!(page.verify_job() == Some(job));
        let claims = &page.base().current().unwrap().claims;
        assert_eq!(
            claims.standing(),
            Some(Optimality::Certified),
            "{} {kind:?}",
            example.id
        );

        page.argue(Some(Argument::Hole));
        for hole in page.certificate().unwrap().holes.clone() {
            page.choose_hole(&hole);
            let table = page.table();
            let place = kind.pairs(table, &Set::full(kind.universe(table).0), &hole.under);
            let ghost = page.ghost_row().unwrap();
            assert!((0..table.shape()[0]).all(|object| &table.row(object) & &place != ghost));
            assert!(hole.is_ruled_out_by(kind, &page.collector().unwrap()));
        }
    }
}
