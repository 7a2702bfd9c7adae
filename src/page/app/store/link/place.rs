//! A reload keeps the student in a lesson or an exercise. Base, where the page opens, has the answers.

use leptos::prelude::*;

use super::{Fields, MARKER};
use crate::page::app::store::storage::{remember_place, take_place};
use crate::page::app::store::{Panel, Store};

impl Store {
    /// Returns to where this tab was, and notes that again when the page goes.
    pub(in crate::page::app::store) fn keep_place(self) {
        match take_place() {
            Some(place) if place.starts_with(MARKER) => {
                drop(self.open_link(&place[MARKER.len()..]))
            }
            Some(place) => self.read_fields(Fields::parse(&place)),
            None => {}
        }
        window_event_listener_untyped("pagehide", move |_| {
            // A lesson's table is saved nowhere else.
            if self.view.lesson.get_untracked().is_some() {
                remember_place(&self.fragment());
            } else if self.view.panel.get_untracked() == Panel::Practice {
                remember_place(&self.fields().text());
            }
        });
    }
}
