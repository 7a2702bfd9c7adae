//! Which field of a link holds which part of the view.

use crate::basis::{Form, Method, Objective};
use crate::context::Dimension;
use crate::lattice::{ConceptChoice, Finder};
use crate::logic::Kind;
use crate::notation::Spelling;
use crate::page::input::{indices_text, lesson_text, read_trail, trail_text};
use crate::page::layout::GridView;
use leptos::prelude::*;

use super::Fields;
use crate::page::app::store::selections::first_lock;
use crate::page::app::store::{
    Choices, ConceptsView, DiagramView, Panel, SPLIT_RANGE, StageView, Store,
};

/// The words for the values of a field. The first is its default.
type Words<T, const N: usize> = [(T, &'static str); N];

const OBJECTIVES: Words<Objective, 2> = [(Objective::Size, "size"), (Objective::Count, "count")];
const GRIDS: Words<GridView, 3> = [
    (GridView::ByCondition, "conditions"),
    (GridView::ByAttribute, "attributes"),
    (GridView::Slice, "slice"),
];
const SPELLINGS: Words<Spelling, 3> = [
    (Spelling::Fitting, "fitting"),
    (Spelling::Names, "names"),
    (Spelling::Symbols, "symbols"),
];
const SIDES: Words<Dimension, 3> = [
    (Dimension::Object, "objects"),
    (Dimension::Attribute, "attributes"),
    (Dimension::Condition, "conditions"),
];
const CONCEPTS: Words<ConceptsView, 3> = [
    (ConceptsView::List, "list"),
    (ConceptsView::Derive, "derive"),
    (ConceptsView::Needless, "needless"),
];
/// The first links had no such field, and showed a lattice.
const DIAGRAMS: Words<DiagramView, 4> = [
    (DiagramView::Lattice, "lattice"),
    (DiagramView::Triadic, "triadic"),
    (DiagramView::Theories, "theories"),
    (DiagramView::Overview, "overview"),
];
const OPEN_SIDES: Words<Option<Dimension>, 4> = [
    (None, "all"),
    (Some(Dimension::Object), "extents"),
    (Some(Dimension::Attribute), "intents"),
    (Some(Dimension::Condition), "modi"),
];
const SPEEDS: Words<f64, 4> = [(1.0, "1"), (0.5, "0.5"), (2.0, "2"), (4.0, "4")];
const FLAGS: Words<bool, 2> = [(false, "no"), (true, "yes")];

impl Store {
    pub(super) fn write_view(self, fields: &mut Fields) {
        let (view, player) = (self.view, self.player);
        fields.put("kind", Some(view.kind.get().id()));
        fields.put("method", Some(view.method.get().id()));
        fields.put_word("objective", view.objective.get(), &OBJECTIVES);
        fields.put("cap", view.cap.get());
        fields.put_word("paper", view.follows_paper.get(), &FLAGS);
        fields.put("panel", Some(view.panel.get().id()));
        fields.put("stage", Some(player.stage.get().id()));
        fields.put("step", player.position.get().step());
        fields.put_word("speed", player.speed.get(), &SPEEDS);
        fields.put("lesson", view.lesson.get().map(lesson_text));
        fields.put("question", view.question.get());
        fields.put_word("grid", view.grid.get(), &GRIDS);
        fields.put_word("spelling", view.spelling.get(), &SPELLINGS);
        fields.put("split", view.split.get());
        fields.put_word("concepts", view.concepts.get(), &CONCEPTS);
        if view.panel.get() == Panel::Diagrams {
            fields.put_word("diagram", view.diagram.get(), &DIAGRAMS);
        }
        fields.put_word("side", view.side.get(), &OPEN_SIDES);
        fields.put_word("augmented", view.augments_diagram.get(), &FLAGS);
        fields.put("largest", view.drawn.get().largest);
        for ((_, side), least) in SIDES.iter().zip(view.drawn.get().min_size) {
            fields.put(&format!("drawn-{side}"), (least > 0).then_some(least));
        }
    }

    pub(super) fn read_view(self, fields: &mut Fields) {
        let view = self.view;
        view.choose(Choices {
            kind: fields.word("kind", &Kind::ALL.map(|kind| (kind, kind.id()))),
            method: fields.word("method", &Method::ALL.map(|method| (method, method.id()))),
            objective: fields.word("objective", &OBJECTIVES),
            cap: fields.take("cap"),
            panel: fields.word("panel", &Panel::ALL.map(|panel| (panel, panel.id()))),
        });
        view.follows_paper.set(fields.word("paper", &FLAGS));
        view.question.set(fields.take("question"));
        view.grid.set(fields.word("grid", &GRIDS));
        view.spelling.set(fields.word("spelling", &SPELLINGS));
        let split = fields.take("split");
        (view.split).set(split.filter(|split| SPLIT_RANGE.contains(split)));
        view.concepts.set(fields.word("concepts", &CONCEPTS));
        if view.panel.get_untracked() == Panel::Diagrams {
            view.diagram.set(fields.word("diagram", &DIAGRAMS));
        }
        view.side.set(fields.word("side", &OPEN_SIDES));
        view.augments_diagram.set(fields.word("augmented", &FLAGS));
        view.drawn.set(ConceptChoice {
            largest: fields.take("largest"),
            min_size: SIDES.map(|(_, side)| fields.take(&format!("drawn-{side}")).unwrap_or(0)),
        });
        self.player.speed.set(fields.word("speed", &SPEEDS));
        let stage = fields.take::<String>("stage").unwrap_or_default();
        let stage = StageView::ALL.into_iter().find(|own| own.id() == stage);
        self.seek(stage.unwrap_or_default(), fields.take("step"));
    }

    pub(super) fn write_selections(self, fields: &mut Fields) {
        let (picked, form) = (self.selections, self.selections.form.get());
        fields.put_word("single", form.single_conclusions, &FLAGS);
        fields.put_word("supported", form.hide_unsupported, &FLAGS);
        fields.put("attribute", form.attribute);
        fields.put("condition", form.condition);
        fields.put("slice", Some(picked.slice.get()).filter(|&slice| slice > 0));
        let asked = picked.ask_text.get();
        fields.put("ask", (!asked.is_empty()).then_some(asked));
        fields.put_word("derive", picked.derive_target.get(), &SIDES);
        for ((_, side), set) in SIDES.iter().zip(picked.derive_from.get()) {
            fields.put_set(&format!("from-{side}"), &set);
        }
        let (attributes, conditions) = picked.trial_product.get();
        fields.put_set("trial", &picked.trial_pairs.get());
        fields.put_set("trial-attributes", &attributes);
        fields.put_set("trial-conditions", &conditions);
        let locks = [picked.trail.get(), vec![picked.lock.get()]].concat();
        fields.put(
            "locks",
            (locks != [first_lock()]).then(|| trail_text(&locks)),
        );
        if let Some((intent, modus)) = picked.concept.get() {
            fields.put("intent", Some(indices_text(&intent)));
            fields.put("modus", Some(indices_text(&modus)));
        }
        let finder = picked.finder.get();
        for (side, word) in SIDES {
            fields.put_set(&format!("in-{word}"), &finder.inside[side as usize]);
            fields.put_set(&format!("out-{word}"), &finder.outside[side as usize]);
        }
    }

    pub(super) fn read_selections(self, fields: &mut Fields) {
        let (picked, shape @ [_, attributes, conditions]) = (self.selections, self.table().shape());
        picked.form.set(Form {
            single_conclusions: fields.word("single", &FLAGS),
            hide_unsupported: fields.word("supported", &FLAGS),
            attribute: fields.index("attribute", attributes),
            condition: fields.index("condition", conditions),
        });
        (picked.slice).set(fields.index("slice", conditions).unwrap_or(0));
        picked.ask_text.set(fields.take("ask").unwrap_or_default());
        picked.derive_target.set(fields.word("derive", &SIDES));
        let mut set = |name: &str, len| fields.set(name, len).unwrap_or_default();
        let from = SIDES.map(|(side, word)| set(&format!("from-{word}"), shape[side as usize]));
        picked.derive_from.set(from);
        (picked.trial_pairs).set(set("trial", attributes * conditions));
        picked.trial_product.set((
            set("trial-attributes", attributes),
            set("trial-conditions", conditions),
        ));
        let [inside, outside] = ["in", "out"].map(|mark| {
            SIDES.map(|(side, word)| set(&format!("{mark}-{word}"), shape[side as usize]))
        });
        picked.finder.set(Finder { inside, outside });
        let feature = fields
            .set("intent", attributes)
            .zip(fields.set("modus", conditions));
        picked.concept.set(feature);
        let mut locks = read_trail(&fields.take::<String>("locks").unwrap_or_default(), shape);
        picked.lock.set(locks.pop().unwrap_or_else(first_lock));
        picked.trail.set(locks);
    }
}
