//! Share links. `docs/formats.md` fixes their fields, and every later release must read them.

mod fields;
mod place;
mod view;

use crate::formats::{UnpackError, pack, unpack};
use crate::page::input::read_lesson;
use leptos::prelude::*;
use wasm_bindgen::JsValue;

use self::fields::Fields;
use super::{Origin, Store};

const VERSION: u32 = 1;
const MARKER: &str = "#tribase=";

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
        address() + &self.fragment()
    }

    fn fragment(self) -> String {
        let (fields, table) = (self.fields().text(), pack(&self.table()));
        format!("{MARKER}{VERSION}{fields}&table={table}")
    }

    fn fields(self) -> Fields {
        let mut fields = Fields(self.view.linked.values.get_untracked());
        untrack(|| {
            self.write_view(&mut fields);
            self.write_selections(&mut fields);
        });
        fields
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
        match fragment.split('&').next().map(str::parse::<u32>) {
            Some(Ok(VERSION)) => {}
            Some(Ok(version)) if version > VERSION => return Err(UnpackError::NewerVersion),
            _ if fragment.is_empty() => return Err(UnpackError::CutOff),
            _ => return Err(UnpackError::Damaged),
        }
        let mut fields = Fields::parse(fragment);
        let table = unpack(&fields.take::<String>("table").unwrap_or_default())?;
        let lesson = fields
            .take::<String>("lesson")
            .and_then(|text| read_lesson(&text));
        match lesson {
            Some(_) => self.borrow_for_lesson(table),
            None => self.open(Origin::Link, table),
        }
        self.view.lesson.set(lesson);
        self.read_fields(fields);
        Ok(())
    }

    fn read_fields(self, mut fields: Fields) {
        self.read_view(&mut fields);
        self.read_selections(&mut fields);
        self.view.linked.values.set(fields.0);
    }
}
