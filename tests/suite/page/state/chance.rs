//! Random views, and random things that a user does.

use fastrand::Rng;
use tribase::concepts::Product;
use tribase::context::{Context, Dimension, Set};
use tribase::export::Contents;
use tribase::lattice::{ConceptChoice, Finder, Lock};
use tribase::logic::{Implication, Kind};
use tribase::page::state::*;
use tribase::page::teaching::{Attempt, EXAMPLES, Grade, LADDER, LESSONS, Reply, question};

use super::{Page, flipped};

const TEXTS: [&str; 6] = [
    "",
    "a -> b",
    "100% & more=#",
    "Köln, 東京",
    "+ (x).",
    "%41&amp;",
];

pub struct Chance<'a> {
    pub random: &'a mut Rng,
    pub table: &'a Context,
}

impl Chance<'_> {
    fn one<T: Copy>(&mut self, all: &[T]) -> T {
        all[self.random.usize(..all.len())]
    }

    fn word<T: Copy>(&mut self, all: &[(T, &str)]) -> T {
        self.one(all).0
    }

    fn maybe<T>(&mut self, value: impl FnOnce(&mut Self) -> T) -> Option<T> {
        self.random.bool().then(|| value(self))
    }

    fn flag(&mut self) -> bool {
        self.random.bool()
    }

    fn number(&mut self) -> usize {
        self.random.usize(..40)
    }

    fn text(&mut self) -> String {
        self.one(&TEXTS).to_owned()
    }

    fn subset(&mut self, len: usize) -> Set {
        (0..len).filter(|_| self.random.bool()).collect()
    }

    fn set(&mut self, side: Dimension) -> Set {
        self.subset(self.table.names(side).len())
    }

    fn index(&mut self, side: Dimension) -> Option<usize> {
        self.set(side).iter().last()
    }

    fn sets(&mut self) -> [Set; 3] {
        Dimension::ALL.map(|side| self.set(side))
    }

    fn pairs(&mut self) -> Set {
        self.subset(Kind::Axci.universe(self.table).0)
    }

    fn product(&mut self) -> Product {
        (
            self.set(Dimension::Attribute),
            self.set(Dimension::Condition),
        )
    }

    fn lock(&mut self) -> Lock {
        let side = self.one(&Dimension::ALL);
        Lock {
            side,
            set: self.set(side),
        }
    }

    fn stated(&mut self) -> Stated {
        let kind = self.one(&Kind::ALL);
        let (elements, places) = kind.universe(self.table);
        let under = if kind == Kind::Axci {
            Set::single(0)
        } else {
            self.subset(places)
        };
        Stated(
            kind,
            Implication::new(self.subset(elements), self.subset(elements), under),
        )
    }

    fn position(&mut self) -> Position {
        let step = self.number();
        self.one(&[
            Position::Opening,
            Position::Result,
            Position::Interval,
            Position::Asked(step),
            Position::Linked(step),
        ])
    }

    fn pick(&mut self) -> Pick {
        match self.flag() {
            true => Pick::Implication(self.stated()),
            false => Pick::Part(self.lock()),
        }
    }

    /// It names every field, so that a new one cannot be left out of the tests.
    pub fn view(&mut self) -> View {
        let places =
            (self.table.journal()).map_or(Dimension::Condition, |journal| journal.sides()[1]);
        View {
            kind: self.word(&KINDS),
            method: self.word(&METHODS),
            objective: self.word(&OBJECTIVES),
            cap: self.maybe(Self::number),
            follows_paper: self.flag(),
            panel: self.one(&Panel::ALL),
            dialog: self.maybe(|_| Dialog::Help),
            presenting: self.flag(),
            spelling: self.word(&SPELLINGS),
            split: self.maybe(|own| own.random.u8(SPLIT_RANGE)),
            grid: self.word(&GRIDS),
            slice: self.index(Dimension::Condition).unwrap_or(0),
            unlocked: self.flag(),
            stage: self.one(&StageView::ALL),
            position: self.position(),
            applications: [self.maybe(Self::number), self.maybe(Self::number)],
            playing: self.flag(),
            asks_first: self.flag(),
            table_beside_stage: self.maybe(Self::flag),
            speed: self.word(&SPEEDS),
            card: self.maybe(Self::pick),
            quasi_feature: self.maybe(Self::pick),
            pseudo_feature: self.maybe(Self::pick),
            missing: self.maybe(Self::pick),
            argument: self.maybe(|own| own.one(&Argument::ALL)),
            hole: self.maybe(Self::stated),
            shows_options: self.flag(),
            shows_payments: self.flag(),
            prints_certificate: self.flag(),
            single_conclusions: self.flag(),
            hide_unsupported: self.flag(),
            only_attribute: self.index(Dimension::Attribute),
            only_condition: self.index(Dimension::Condition),
            concepts: self.one(&ConceptsView::ALL),
            search: self.text(),
            order: self.word(&CONCEPT_ORDERS),
            min_size: [0; 3].map(|_| self.number()),
            is_finding: self.flag(),
            finder: Finder {
                inside: self.sets(),
                outside: self.sets(),
            },
            concept: self.maybe(Self::product),
            derive_target: self.word(&SIDES),
            derive_from: self.sets(),
            trial_pairs: self.pairs(),
            trial_product: self.product(),
            augments_diagram: self.flag(),
            ask_text: self.text(),
            shows_rules: self.flag(),
            support: self.number(),
            confidence: self.number(),
            rule_order: self.word(&RULE_ORDERS),
            rule: self.maybe(Self::pick),
            diagram: self.one(&DiagramView::ALL),
            drawn: ConceptChoice {
                largest: self.maybe(Self::number),
                min_size: [0; 3].map(|_| self.number()),
            },
            side: self.maybe(|own| own.word(&PARTS)),
            shows_obstacle: self.flag(),
            lock: self.lock(),
            trail: (0..self.random.usize(..3)).map(|_| self.lock()).collect(),
            node: self.maybe(Self::pick),
            domain: [self.text(), self.text()],
            stopped: self.flag(),
            revised: self.maybe(Self::stated),
            judged: self.maybe(Self::number),
            asked: self.maybe(Self::stated),
            ticked: self.set(places),
            is_refuting: self.flag(),
            failing: self.index(places),
            example_name: self.text(),
            example_pairs: self.pairs(),
            forced_pairs: self.pairs(),
            exercise: self.one(&ExerciseView::ALL),
            attempt: Attempt::default().toggled(self.stated().1),
            shows_all_moves: self.flag(),
            is_rung_offered: self.flag(),
            hint: self.maybe(|_| Grade::WhichRule),
            question: self.maybe(|own| own.random.u64(..)),
            draw: self.maybe(|own| own.random.u32(..)),
            is_doubting: self.flag(),
            reading: self.random.u64(..),
            reading_picks: self.set(Dimension::Object),
            is_reading_checked: self.flag(),
            worksheet: (self.number(), 3),
            lesson: None,
            guess: self.maybe(Self::number),
            is_task_done: self.flag(),
            new_table: [0; 4].map(|_| self.text()),
            random_table: [0; 4].map(|_| self.text()),
            handout: self.maybe(|_| Contents::ALL),
        }
    }
}

/// `earlier` are the places that Back could lead to.
pub fn act(page: &mut Page<'_>, random: &mut Rng, earlier: &[String]) {
    let table = page.table().clone();
    let mut chance = Chance {
        random,
        table: &table,
    };
    let side = chance.one(&Dimension::ALL);
    let name = chance.index(side);
    let cell = Dimension::ALL.map(|side| chance.index(side));
    let entries = page.saved().entries();
    let entry = entries.get(chance.number() % entries.len().max(1));
    match (chance.random.usize(..22), name, cell, entry) {
        (0..=2, _, [Some(g), Some(m), Some(c)], _) => page.edit(flipped(&table, [g, m, c])),
        (3, Some(index), ..) if table.names(side).len() > 1 => {
            page.remove(table.with_removed(side, index), "Deleted.".to_owned());
        }
        (4, Some(index), ..) => page.edit(table.with_moved(side, index, 0)),
        (5, ..) => page.edit(table.with_added(side, &table.fresh_name(side)).unwrap()),
        (6, ..) => page.caption(|table| table.set_title(&chance.text())),
        (7, ..) => page.undo(),
        (8, ..) => page.redo(),
        (9, ..) => page.open_example(&EXAMPLES[chance.random.usize(..EXAMPLES.len())]),
        (10, .., Some(entry)) => page.open_entry(entry),
        (11, .., Some(entry)) => page.delete(&entry.id),
        (12, ..) => page.follow_link(&write_link(&table, &chance.view())),
        (13, ..) => page.open_lesson(chance.random.usize(..LESSONS.len()), 0),
        (14, ..) => page.open_rung(chance.random.usize(..LADDER.len())),
        (15, ..) => page.leave_visit(),
        (19, ..) => page.open_panel(chance.one(&Panel::ALL)),
        (16, ..) => page.finish_task(),
        (17, ..) if !earlier.is_empty() => {
            page.return_to(&earlier[chance.random.usize(..earlier.len())]);
        }
        (18, ..) => {
            if let Some(asked) = question(&table, Kind::Cai, chance.random.u64(..)) {
                let reply = Some((Reply::Valid, chance.flag()));
                page.write_quiz_record(Kind::Cai, |record| record.note(&asked, reply));
            }
        }
        _ => {
            let wanted = View {
                lesson: page.view().lesson,
                ..chance.view()
            };
            // The first asks for another base, and the second says where to be in it.
            page.choose(|view| *view = wanted.clone());
            page.choose(|view| *view = wanted);
        }
    }
}
