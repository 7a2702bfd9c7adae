//! Share links. `docs/formats.md` fixes their fields, and every later release must read them.

use std::collections::BTreeMap;
use std::str::FromStr;

use leptos::prelude::{Set as _, *};
use tribase::basis::{Form, Method, Objective};
use tribase::context::{Dimension, Set};
use tribase::formats::{Spelling, UnpackError, pack, unpack};
use tribase::logic::Kind;
use tribase::screen::{GridView, indices_text, lesson_text, read_indices, read_lesson};
use wasm_bindgen::JsValue;

use super::{Choices, Origin, Panel, SPLIT_RANGE, StageView, Store};

const VERSION: u32 = 1;
const MARKER: &str = "#tribase=";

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
const LATTICES: Words<Kind, 2> = [(Kind::Bcai, "conditions"), (Kind::Baci, "attributes")];
const SPEEDS: Words<f64, 4> = [(1.0, "1"), (0.5, "0.5"), (2.0, "2"), (4.0, "4")];
const FLAGS: Words<bool, 2> = [(false, "no"), (true, "yes")];

/// The address of the page, with no fragment.
fn address() -> String {
    let href = window().location().href().unwrap_or_default();
    href.split('#').next().unwrap_or_default().to_owned()
}

/// Once the table is no longer that of the link, a reload must not bring the link's back.
pub(super) fn clear_address() {
    if window()
        .location()
        .hash()
        .is_ok_and(|hash| !hash.is_empty())
    {
        window()
            .history()
            .and_then(|history| {
                history.replace_state_with_url(&JsValue::NULL, "", Some(&address()))
            })
            .ok();
    }
}

/// The fields of a link, decoded. Reading one takes it out.
#[derive(Default)]
struct Fields(BTreeMap<String, String>);

impl Fields {
    fn put(&mut self, name: &str, value: Option<impl ToString>) {
        (self.0).extend(value.map(|value| (name.to_owned(), value.to_string())));
    }

    fn put_word<T: PartialEq>(&mut self, name: &str, value: T, words: &[(T, &str)]) {
        let word = words.iter().skip(1).find(|(other, _)| *other == value);
        self.put(name, word.map(|(_, word)| word));
    }

    fn put_set(&mut self, name: &str, set: &Set) {
        self.put(name, (!set.is_empty()).then(|| indices_text(set)));
    }

    fn take<T: FromStr>(&mut self, name: &str) -> Option<T> {
        self.0.remove(name)?.parse().ok()
    }

    fn word<T: Copy>(&mut self, name: &str, words: &[(T, &str)]) -> T {
        let wanted = self.0.remove(name).unwrap_or_default();
        let found = words.iter().find(|(_, word)| *word == wanted);
        found.unwrap_or(&words[0]).0
    }

    fn index(&mut self, name: &str, len: usize) -> Option<usize> {
        self.take(name).filter(|&index| index < len)
    }

    fn set(&mut self, name: &str, len: usize) -> Option<Set> {
        Some(read_indices(&self.0.remove(name)?, len))
    }
}

impl Store {
    /// A link to the table and to what is on screen. The table comes last, so that a cut shows.
    pub fn link(self) -> String {
        let mut fields = Fields(self.view.linked.values.get_untracked());
        untrack(|| {
            self.write_view(&mut fields);
            self.write_selections(&mut fields);
        });
        let encoded = |text: &str| String::from(js_sys::encode_uri_component(text));
        let field = |(name, value): (&String, &String)| format!("&{name}={}", encoded(value));
        let fields: String = fields.0.iter().map(field).collect();
        let table = pack(&self.table());
        format!("{}{MARKER}{VERSION}{fields}&table={table}", address())
    }

    /// Opens the link in the address bar, if there is one, beside the user's own tables.
    pub(super) fn follow_link(self) {
        let hash = window().location().hash().unwrap_or_default();
        let is_ours = hash.starts_with(MARKER) || hash.len() > 1 && MARKER.starts_with(&hash);
        if let Some(Err(reason)) =
            is_ours.then(|| self.open_link(hash.get(MARKER.len()..).unwrap_or_default()))
        {
            self.notices.warn(format!("This link cannot be opened: {reason}. Ask for the whole link, or for the table as a file."));
        }
    }

    fn open_link(self, fragment: &str) -> Result<(), UnpackError> {
        let mut parts = fragment.split('&');
        match parts.next().map(str::parse::<u32>) {
            Some(Ok(VERSION)) => {}
            Some(Ok(version)) if version > VERSION => return Err(UnpackError::NewerVersion),
            _ if fragment.is_empty() => return Err(UnpackError::CutOff),
            _ => return Err(UnpackError::Damaged),
        }
        let field = |part: &str| {
            let (name, value) = part.split_once('=')?;
            let value = js_sys::decode_uri_component(value).map_or(value.to_owned(), String::from);
            Some((name.to_owned(), value))
        };
        let mut fields = Fields(parts.rev().filter_map(field).collect());
        let table = unpack(&fields.take::<String>("table").unwrap_or_default())?;
        let lesson = fields
            .take::<String>("lesson")
            .and_then(|text| read_lesson(&text));
        match lesson {
            Some(_) => self.borrow_for_lesson(table),
            None => self.open(Origin::Link, table),
        }
        self.view.lesson.set(lesson);
        self.read_view(&mut fields);
        self.read_selections(&mut fields);
        self.view.linked.values.set(fields.0);
        Ok(())
    }

    fn write_view(self, fields: &mut Fields) {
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
        fields.put_word("deriving", view.deriving.get(), &FLAGS);
    }

    fn read_view(self, fields: &mut Fields) {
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
        view.deriving.set(fields.word("deriving", &FLAGS));
        self.player.speed.set(fields.word("speed", &SPEEDS));
        let stage = fields.take::<String>("stage").unwrap_or_default();
        let stage = StageView::ALL.into_iter().find(|own| own.id() == stage);
        self.seek(stage.unwrap_or_default(), fields.take("step"));
    }

    fn write_selections(self, fields: &mut Fields) {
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
        fields.put_word("lattice", picked.lattice_kind.get(), &LATTICES);
        let under = Some(picked.lattice_under.get()).filter(|under| *under != Set::single(0));
        fields.put("under", under.as_ref().map(indices_text));
    }

    fn read_selections(self, fields: &mut Fields) {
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
        let kind = fields.word("lattice", &LATTICES);
        let under = fields.set("under", shape[kind.dimensions().1 as usize]);
        picked.lattice_kind.set(kind);
        picked.lattice_under.set(under.unwrap_or(Set::single(0)));
    }
}
