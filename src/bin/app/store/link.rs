//! Share links. `docs/formats.md` fixes their fields, and every later release must read them.

use leptos::prelude::*;
use tribase::basis::{Method, Objective};
use tribase::formats::{UnpackError, pack, unpack};
use tribase::logic::Kind;
use wasm_bindgen::JsValue;

use super::{Choices, Origin, Panel, StageView, Store};

const VERSION: u32 = 1;
const MARKER: &str = "#tribase=";

fn objective_id(objective: Objective) -> &'static str {
    if objective == Objective::Count {
        "count"
    } else {
        "size"
    }
}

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

impl Store {
    /// A link to the table and to what is on screen. The table comes last, so that a cut shows.
    pub fn link(self) -> String {
        let Choices {
            kind,
            method,
            objective,
            cap,
            panel,
        } = self.view.choices();
        let asked = Some(self.selections.ask_text.get_untracked())
            .filter(|text| panel == Panel::Ask && !text.is_empty());
        let fields = [
            ("kind", Some(kind.id().to_owned())),
            ("method", Some(method.id().to_owned())),
            ("objective", Some(objective_id(objective).to_owned())),
            ("cap", cap.map(|cap| cap.to_string())),
            ("panel", Some(panel.id().to_owned())),
            (
                "stage",
                Some(self.player.stage.get_untracked().id().to_owned()),
            ),
            (
                "step",
                self.player
                    .position
                    .get_untracked()
                    .step()
                    .map(|step| step.to_string()),
            ),
            (
                "question",
                self.view
                    .question
                    .get_untracked()
                    .map(|number| number.to_string()),
            ),
            (
                "ask",
                asked.map(|text| js_sys::encode_uri_component(&text).into()),
            ),
            ("table", Some(pack(&self.table()))),
        ];
        let written = fields
            .into_iter()
            .filter_map(|(name, value)| Some(format!("&{name}={}", value?)));
        format!(
            "{}{MARKER}{VERSION}{}",
            address(),
            written.collect::<String>()
        )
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
        let mut fields = fragment.split('&');
        match fields.next().map(str::parse::<u32>) {
            Some(Ok(VERSION)) => {}
            Some(Ok(version)) if version > VERSION => return Err(UnpackError::NewerVersion),
            _ if fragment.is_empty() => return Err(UnpackError::CutOff),
            _ => return Err(UnpackError::Damaged),
        }
        let field = |name: &str| {
            fields
                .clone()
                .find_map(|field| field.strip_prefix(name)?.strip_prefix('='))
        };
        let number = |name| field(name).and_then(|value| value.parse::<usize>().ok());
        self.open(Origin::Link, unpack(field("table").unwrap_or_default())?);
        self.view.choose(Choices {
            kind: named(field("kind"), &Kind::ALL, Kind::id),
            method: named(field("method"), &Method::ALL, Method::id),
            objective: named(
                field("objective"),
                &[Objective::Size, Objective::Count],
                objective_id,
            ),
            cap: number("cap"),
            panel: named(field("panel"), &Panel::ALL, Panel::id),
        });
        self.view
            .question
            .set(field("question").and_then(|value| value.parse().ok()));
        let asked = field("ask").and_then(|text| js_sys::decode_uri_component(text).ok());
        self.selections
            .ask_text
            .set(asked.map(String::from).unwrap_or_default());
        self.seek(
            field("stage").map_or(StageView::Trace, |id| {
                named(Some(id), &StageView::ALL, StageView::id)
            }),
            number("step"),
        );
        Ok(())
    }
}

/// The value with this id, or else the first.
fn named<T: Copy>(wanted: Option<&str>, all: &[T], id: fn(T) -> &'static str) -> T {
    all.iter()
        .copied()
        .find(|&value| Some(id(value)) == wanted)
        .unwrap_or(all[0])
}
