//! What is on screen, as one plain value, and the one table that says what becomes of each field.
//!
//! `docs/storage.md` fixes the keys of the fields that reach a link.

mod choices;
mod codec;
mod fields;
mod names;

pub use choices::*;
pub use fields::{Field, Fields, Lasts, Reach, Rule};
pub use names::Names;

use super::Parameters;
use crate::basis::{Form, Method, Objective, Options};
use crate::concepts::Product;
use crate::context::{Context, Dimension, Set};
use crate::export::Contents;
use crate::lattice::{ConceptChoice, Finder, Lock};
use crate::logic::Kind;
use crate::notation::Spelling;
use crate::page::jobs::{ConceptOrder, RuleOrder};
use crate::page::layout::GridView;
use crate::page::teaching::{Attempt, Grade};
use codec::{
    ATTRIBUTE, CONDITION, Codec, LessonPage, Optional, PLACE, Packed, Pairs, Plain, Within, Words,
};

fields::view! {
    // Which base is computed.
    kind: Kind, Back, Always, "kind" in Words(&KINDS);
    method: Method = Method::Completed, Back, Always, "method" in Words(&METHODS);
    objective: Objective = Objective::Size, Link, Always, "objective" in Words(&OBJECTIVES);
    /// The most conditions in a Biedermann implication.
    cap: Option<usize>, Link, Table, "cap" in Optional(Plain);
    /// Whether to take the paper's own moves, where it works the case that is on screen.
    follows_paper: bool, Link, Table, "paper" in Plain;

    // The page.
    panel: Panel, Back, Always, "panel" in Words(&Panel::WORDS);
    dialog: Option<Dialog>, Moment, Always;
    presenting: bool, Reload, Always, "presenting" in Plain;
    spelling: Spelling, Link, Always, "spelling" in Words(&SPELLINGS);
    /// The table's share of the width in percent, once the user has chosen one.
    split: Option<u8>, Link, Always, "split" in Optional(Within(SPLIT_RANGE));
    grid: GridView, Link, Always, "grid" in Words(&GRIDS);
    /// The condition of the cross table.
    slice: usize, Link, Table, "slice" in CONDITION;
    /// Whether the user has opened the lock that the table has in Practice and Present.
    unlocked: bool, Reload, Always, "unlocked" in Plain;

    // Base.
    stage: StageView, Link, Always, "stage" in Words(&StageView::WORDS);
    position: Position, Link, Base, "step" in Plain;
    /// For each half of the step, the application on stage, where it is not the one that does the work.
    applications: [Option<usize>; 2], Link, Base, "application" in Plain;
    playing: bool, Moment, Base;
    asks_first: bool, Link, Always, "ask-first" in Plain;
    /// In Present: whether the table stands beside the stage, once the user has said so.
    table_beside_stage: Option<bool>, Reload, Table, "beside" in Packed;
    speed: f64 = 1.0, Link, Always, "speed" in Words(&SPEEDS);
    card: Option<Pick>, Link, Base, "card" in Optional(Plain);
    quasi_feature: Option<Pick>, Link, Base, "quasi" in Optional(Plain);
    pseudo_feature: Option<Pick>, Link, Base, "pseudo" in Optional(Plain);
    missing: Option<Pick>, Link, Base, "missing" in Optional(Plain);
    /// The move of "Why can it not be shorter?" that is on stage, in place of the derivation.
    argument: Option<Argument>, Back, Table, "why" in Optional(Words(&Argument::WORDS));
    /// The hole that is the ghost row, as an implication with no conclusion.
    hole: Option<Stated>, Link, Base, "hole" in Optional(Plain);
    shows_options: bool, Reload, Always, "options" in Plain;
    single_conclusions: bool, Link, Always, "single" in Plain;
    hide_unsupported: bool, Link, Always, "supported" in Plain;
    only_attribute: Option<usize>, Link, Table, "attribute" in Optional(ATTRIBUTE);
    only_condition: Option<usize>, Link, Table, "condition" in Optional(CONDITION);

    // Concepts.
    concepts: ConceptsView, Back, Always, "concepts" in Words(&ConceptsView::WORDS);
    search: String, Link, Table, "search" in Plain;
    order: ConceptOrder = ConceptOrder::Volume, Link, Always, "order" in Words(&CONCEPT_ORDERS);
    min_size: [usize; 3], Link, Always, "least" in Plain;
    is_finding: bool, Link, Always, "finder" in Plain;
    finder: Finder, Link, Table, "marks" in Plain;
    /// The intent and modus of the concept that is chosen, in the list or in a diagram.
    concept: Option<Product>, Link, Edit, "concept" in Optional(Plain);
    derive_target: Dimension = Dimension::Object, Link, Always, "derive" in Words(&SIDES);
    derive_from: [Set; 3], Link, Table, "from" in Plain;

    // Augment.
    /// The cells of the row Z, and the product that was picked to get them.
    trial_pairs: Set, Link, Table, "trial" in Pairs;
    trial_product: Product, Link, Table, "product" in Plain;
    augments_diagram: bool, Link, Always, "augmented" in Plain;

    // Ask.
    ask_text: String, Link, Table, "ask" in Plain;
    shows_rules: bool, Back, Always, "rules" in Plain;
    /// In objects. At 0 it follows the size of the table.
    support: usize, Link, Table, "support" in Plain;
    confidence: usize = 50, Link, Always, "confidence" in Within(0..=100);
    rule_order: RuleOrder = RuleOrder::Confidence, Link, Always, "rule-order" in Words(&RULE_ORDERS);
    rule: Option<Pick>, Link, Base, "rule" in Optional(Plain);

    // Diagrams.
    diagram: DiagramView, Back, Always, "diagram" in Words(&DiagramView::WORDS);
    /// Which concepts the triadic diagram has.
    drawn: ConceptChoice, Link, Always, "drawn" in Plain;
    /// The side diagram that is open alone.
    side: Option<Dimension>, Link, Always, "side" in Optional(Words(&PARTS));
    shows_obstacle: bool, Link, Table, "obstacle" in Plain;
    /// The lock whose lattice is drawn, and those that led to it.
    lock: Lock = first_lock(), Link, Table, "lock" in Plain;
    trail: Vec<Lock>, Link, Table, "trail" in Plain;
    node: Option<Pick>, Link, Edit, "node" in Optional(Plain);

    // Explore.
    /// The attributes and conditions that are typed to begin with.
    domain: [String; 2], Reload, Always, "domain" in Packed;
    stopped: bool, Link, Table, "stopped" in Plain;
    /// A question whose answer is being revised.
    revised: Option<Stated>, Link, Table, "revised" in Optional(Plain);
    /// The number of the answer for which the hidden table's verdict is on screen.
    judged: Option<usize>, Reload, Table, "judged" in Optional(Plain);
    /// The question that the fields below reply to.
    asked: Option<Stated>, Link, Table, "asked" in Optional(Plain);
    ticked: Set, Link, Table, "ticked" in PLACE;
    is_refuting: bool, Link, Table, "refuting" in Plain;
    failing: Option<usize>, Link, Table, "failing" in Optional(PLACE);
    example_name: String, Link, Table, "example-name" in Plain;
    /// The counterexample's cells, and those of them that the question has put there.
    example_pairs: Set, Link, Table, "example" in Pairs;
    forced_pairs: Set, Link, Table, "forced" in Pairs;

    // Practice.
    exercise: ExerciseView, Back, Always, "exercise" in Words(&ExerciseView::WORDS);
    /// The move that is being put together.
    attempt: Attempt, Reload, Base, "attempt" in Packed;
    shows_payments: bool, Reload, Base, "payments" in Plain;
    shows_all_moves: bool, Reload, Always, "all-moves" in Plain;
    /// Whether Practice has opened this rung by itself, so that leaving it leaves the rung.
    is_rung_offered: bool, Reload, Table, "offered" in Plain;
    hint: Option<Grade>, Reload, Base, "hint" in Packed;
    /// Without a number, the quiz goes on after the questions that are on record.
    question: Option<u64>, Link, Base, "question" in Optional(Plain);
    /// Which of the number's draws is asked. Without one, the first that is new.
    draw: Option<u32>, Link, Base, "draw" in Optional(Plain);
    is_doubting: bool, Reload, Base, "doubting" in Plain;
    /// The number of the task in "Read the diagram".
    reading: u64 = 1, Link, Table, "reading" in Plain;
    reading_picks: Set, Reload, Edit, "reading-picks" in Packed;
    is_reading_checked: bool, Reload, Edit, "reading-checked" in Plain;
    /// How many questions a worksheet has, and its version.
    worksheet: (usize, u32) = (6, 1), Reload, Always, "worksheet" in Packed;

    // Learn.
    /// The lesson and its page.
    lesson: Option<(usize, usize)>, Link, Table, "lesson" in Optional(LessonPage);
    guess: Option<usize>, Reload, Table, "guess" in Optional(Plain);
    is_task_done: bool, Reload, Table, "done" in Plain;

    // Dialogs, which a stray Escape closes.
    /// The title and the three lists of names.
    new_table: [String; 4], Reload, Always, "new" in Packed;
    /// The three sizes and the density, as typed.
    random_table: [String; 4] = ["6", "4", "3", "50"].map(String::from), Reload, Always, "random" in Packed;
    handout: Option<Contents>, Reload, Always, "handout" in Packed;
    prints_certificate: bool, Reload, Always, "handout-prices" in Plain;
}

/// The lattice that is shown until another is chosen.
fn first_lock() -> Lock {
    Lock {
        side: Dimension::Condition,
        set: Set::single(0),
    }
}

impl View {
    /// Puts back to their defaults the fields that last no longer than `lasts`.
    pub fn forget(&mut self, lasts: Lasts) {
        self.take(&Self::default(), &|rule| rule.lasts <= lasts);
    }

    /// Keeps each field with its names, after an edit has moved or removed some.
    pub fn follow_names(&mut self, before: &Context, after: &Context) {
        let written = self.write(&Names::of(before), Reach::Reload);
        let moved = Self::read(&written, &Names::edited(before, after), Reach::Reload);
        self.take(&moved, &|rule| {
            rule.lasts == Lasts::Table && rule.reach >= Reach::Reload
        });
    }

    /// The kind, the method and the objective, as the engine takes them.
    pub fn options(&self) -> Options {
        Options {
            kind: self.kind,
            objective: self.objective,
            method: match self.kind {
                Kind::Axci => Method::Canonical,
                _ => self.method,
            },
            ..Options::default()
        }
    }

    pub fn form(&self) -> Form {
        Form {
            single_conclusions: self.single_conclusions,
            hide_unsupported: self.hide_unsupported,
            attribute: self.only_attribute,
            condition: self.only_condition,
        }
    }

    /// Whether a stray edit would spoil what is going on.
    pub fn has_lock(&self) -> bool {
        self.presenting || self.panel == Panel::Practice
    }

    /// Goes on to the lattice of a lock. From another lattice it remembers the way.
    pub fn walk_to(&mut self, lock: Lock) {
        let left = std::mem::replace(&mut self.lock, lock);
        if (self.panel, self.diagram) != (Panel::Diagrams, DiagramView::Lattice) {
            self.trail.clear();
        } else if left != self.lock {
            self.trail.push(left);
        }
        self.panel = Panel::Diagrams;
        self.diagram = DiagramView::Lattice;
    }

    pub fn next_question(&mut self) {
        self.question = self.question.map(|number| number.wrapping_add(1));
        self.draw = None;
        self.is_doubting = false;
    }

    pub fn clear_trial(&mut self) {
        self.trial_pairs = Set::new();
        self.trial_product = Product::default();
    }

    /// An exploration shows this question. What was begun in reply to another is given up.
    pub fn ask(&mut self, question: Stated) {
        if self.asked.as_ref().is_some_and(|asked| *asked != question) {
            self.clear_reply();
        }
        self.asked = Some(question);
    }

    pub fn clear_reply(&mut self) {
        self.clear_example();
        self.ticked = Set::new();
        self.asked = None;
    }

    pub fn clear_example(&mut self) {
        self.is_refuting = false;
        self.failing = None;
        self.example_name.clear();
        self.example_pairs = Set::new();
        self.forced_pairs = Set::new();
    }

    /// What was forced under one condition gives way to what is forced under another.
    pub fn force(&mut self, pairs: Set) {
        if pairs != self.forced_pairs {
            self.example_pairs = &(&self.example_pairs - &self.forced_pairs) | &pairs;
            self.forced_pairs = pairs;
        }
    }
}
