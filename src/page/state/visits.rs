//! Lessons, worked examples and the ladder have tables of their own. The user's waits meanwhile.

use super::history::History;
use super::{
    Argument, ConceptsView, Document, ExerciseView, Lasts, Origin, Panel, Position, Reach, Shown,
    StageView, State, View,
};
use crate::basis::Method;
use crate::exploration::begin;
use crate::logic::Kind;
use crate::page::storage::Storage;
use crate::page::teaching::{EXAMPLES, Example, LADDER, LESSONS, Notebook, Scene, Topic, example};

pub(super) struct Aside {
    pub history: History,
    pub view: View,
}

impl<S: Storage> State<S> {
    /// The title of the table that is set aside, if one is.
    pub fn aside_title(&self) -> Option<&str> {
        Some(self.aside.as_ref()?.history.present().context.title())
    }

    /// Each page begins with its lesson's table as it is built in.
    pub fn open_lesson(&mut self, lesson: usize, page: usize) {
        let shown = &LESSONS[lesson].pages[page];
        let mut table = example(LESSONS[lesson].example).context();
        let mut view = self.fresh_view(shown.kind, shown.method);
        view.lesson = Some((lesson, page));
        view.concepts = ConceptsView::Derive;
        match shown.scene {
            Scene::Table | Scene::Result => {}
            Scene::PseudoFeatures => view.stage = StageView::PseudoFeatures,
            Scene::Missing => view.stage = StageView::Missing,
            Scene::Steps => view.position = Position::Linked(0),
            Scene::Prices(objective) => {
                (view.argument, view.objective) = (Some(Argument::Prices), objective)
            }
            Scene::Challenge(objective) => {
                (view.argument, view.objective) = (Some(Argument::Challenge), objective)
            }
            Scene::Derive => view.panel = Panel::Concepts,
            Scene::Ask => view.panel = Panel::Ask,
            Scene::Augment | Scene::AugmentedDiagram => {
                view.panel = Panel::Augment;
                view.augments_diagram = shown.scene == Scene::AugmentedDiagram;
            }
            Scene::Diagram(largest) => {
                view.panel = Panel::Diagrams;
                view.drawn.largest = largest;
            }
            Scene::Explore(opening) => {
                view.panel = Panel::Explore;
                table = begin(&table, shown.kind, opening);
            }
        }
        self.visit(self.document(Origin::Lesson, table), &view);
    }

    pub fn open_worked_example(&mut self, kind: Kind) {
        let mut view = self.fresh_view(kind, Method::Published);
        view.follows_paper = true;
        view.position = Position::Linked(0);
        self.visit_example(example("paper"), &view);
    }

    pub fn open_rung(&mut self, index: usize) {
        if let Some(rung) = LADDER.get(index) {
            let mut view = self.fresh_view(rung.kind, rung.method);
            view.panel = Panel::Practice;
            self.visit_example(rung.example(), &view);
        }
    }

    /// Practice would begin the first table with seventeen moves, so it offers the easiest rung that is left.
    pub fn open_panel(&mut self, panel: Panel) {
        if panel == self.view.panel {
            return;
        }
        self.leave_offered_rung();
        let easiest = (0..LADDER.len()).find(|&rung| !self.has_solved(rung));
        match easiest.filter(|_| panel == Panel::Practice && self.has_no_exercise()) {
            Some(rung) => {
                self.open_rung(rung);
                self.view.is_rung_offered = true;
            }
            None => self.choose(|view| view.panel = panel),
        }
    }

    pub fn open_exercise(&mut self, exercise: ExerciseView) {
        if exercise != self.view.exercise {
            self.leave_offered_rung();
        }
        self.choose(|view| (view.panel, view.exercise) = (Panel::Practice, exercise));
    }

    /// Outside a lesson, all is known.
    pub fn knows(&self, topic: Topic) -> bool {
        self.view.lesson.is_none_or(|at| topic.is_known_at(at))
    }

    fn leave_offered_rung(&mut self) {
        if self.view.is_rung_offered {
            self.leave_visit();
        }
    }

    fn has_no_exercise(&self) -> bool {
        let has_moves = |shown: &Shown| {
            let traced = &shown.traced;
            let blank = Notebook::new(traced.context(), traced.kind(), &traced.members(0));
            !self.notebook(&blank).moves().is_empty()
        };
        self.aside.is_none()
            && self.origin() == Origin::Example(EXAMPLES[0].id)
            && self.view.exercise == ExerciseView::Simplify
            && !self.base().current().is_some_and(has_moves)
    }

    /// Brings back the user's table and view as they were.
    pub fn leave_visit(&mut self) {
        if let Some(Aside { history, mut view }) = self.aside.take() {
            view.take(&self.view, &|rule| {
                rule.lasts == Lasts::Always && rule.reach < Reach::Link
            });
            view.unlocked = false;
            self.change_history(|own| *own = history);
            self.show(&view, Reach::Reload);
            self.has_moved = true;
        }
    }

    /// Shows a table with an undo history of its own.
    pub(super) fn visit(&mut self, document: Document, view: &View) {
        self.aside.get_or_insert_with(|| Aside {
            history: self.history.clone(),
            view: self.view.clone(),
        });
        self.change_history(|history| *history = History::new(document));
        self.show(view, Reach::Link);
        self.has_moved = true;
    }

    /// An edit makes the visited table the user's own. Undo leads on to the one before.
    pub(super) fn adopt_visit(&mut self) {
        if let Some(Aside { mut history, .. }) = self.aside.take() {
            history.push(self.history.present().clone());
            self.history = history;
        }
    }

    /// Changes the undo history, and the one that is set aside.
    pub(super) fn change_histories(&mut self, change: &dyn Fn(&mut History)) {
        change(&mut self.history);
        if let Some(aside) = &mut self.aside {
            change(&mut aside.history);
        }
    }

    fn visit_example(&mut self, example: &'static Example, view: &View) {
        let document = self.document(Origin::Example(example.id), example.context());
        self.visit(document, view);
    }

    /// Only what suits the viewer and the screen carries over.
    fn fresh_view(&self, kind: Kind, method: Method) -> View {
        View {
            kind,
            method,
            spelling: self.view.spelling,
            split: self.view.split,
            speed: self.view.speed,
            asks_first: self.view.asks_first,
            ..View::default()
        }
    }
}
