//! Where a tab is: its table and its view, as the text that a reload and Back return to.

use std::sync::Arc;

use super::history::History;
use super::table::EXAMPLE_PREFIX;
use super::{Document, Lasts, Names, Origin, Parameters, Reach, State, View};
use crate::formats::{pack, unpack};
use crate::page::storage::Storage;
use crate::page::teaching::example;

impl<S: Storage> State<S> {
    pub fn place(&self) -> String {
        let mut place = self.parameters(self.history.present(), &self.view);
        if let Some(aside) = &self.aside {
            let own = self.parameters(aside.history.present(), &aside.view);
            place.put("aside", own.to_string());
        }
        let is_first = self.open_document_id() == self.first_id && self.origin() != Origin::Own;
        if is_first && self.view == View::default() {
            place.put("untouched", String::new());
        }
        place.to_string()
    }

    /// Goes on from where the tab was before a reload.
    pub fn resume(&mut self, place: &str) {
        let place = Parameters::parse(place);
        // Nothing was chosen here, so what another tab has opened since is the better guess.
        if place.get("untouched").is_some() && self.origin() == Origin::Own {
            return;
        }
        let own = place.get("aside").map(Parameters::parse);
        if let Some((document, view)) = self.found_again(own.as_ref().unwrap_or(&place), true) {
            self.change_history(|history| *history = History::new(document));
            self.show(&view, Reach::Reload);
        }
        if let Some((document, view)) = own.and_then(|_| self.found_again(&place, true)) {
            self.visit(document, &view);
            self.show(&view, Reach::Reload);
        }
        self.has_moved = false;
    }

    /// The browser's Back or Forward. It moves between places, and undoes no work.
    pub fn return_to(&mut self, place: &str) {
        let place = Parameters::parse(place);
        let id = place.get("id");
        if (self.aside.as_ref()).is_some_and(|aside| Some(&*aside.history.present().id) == id) {
            self.leave_visit();
        }
        let other = (id != Some(self.open_document_id()))
            .then(|| self.found_again(&place, false))
            .flatten()
            .filter(|(document, _)| !self.would_reveal(document));
        if let Some((document, mut view)) = other {
            view.take(&self.view, &|rule| {
                rule.lasts == Lasts::Always && rule.reach < Reach::Link
            });
            match place.get("aside") {
                Some(_) if document.origin != Origin::Own => self.visit(document, &view),
                _ => self.open_document(document),
            }
            self.show(&view, Reach::Reload);
        } else {
            let view = View::read(&place, &Names::of(self.table()), Reach::Back);
            self.show(&view, Reach::Back);
        }
        self.view.dialog = None;
        self.has_moved = false;
    }

    fn parameters(&self, document: &Document, view: &View) -> Parameters {
        let table = &document.context;
        let mut place = view.write(&Names::of(table), Reach::Reload);
        let is_unsaved = self.saved.unsaved().any(|entry| entry.id == document.id);
        let (origin, is_kept_elsewhere) = match document.origin {
            Origin::Own => ("own".to_owned(), !is_unsaved),
            Origin::Example(id) => (format!("{EXAMPLE_PREFIX}{id}"), true),
            Origin::Link => ("link".to_owned(), false),
            Origin::Lesson => ("lesson".to_owned(), false),
        };
        place.put("id", document.id.clone());
        place.put("origin", origin);
        place.put("crosses", table.crosses_digest().to_string());
        if !is_kept_elsewhere {
            place.put("table", pack(table));
        }
        place
    }

    /// `None` if the table has been deleted meanwhile.
    fn found_again(&mut self, place: &Parameters, is_reload: bool) -> Option<(Document, View)> {
        let document = self.document_again(place, is_reload)?;
        let table = &document.context;
        let mut view = View::read(place, &Names::of(table), Reach::Reload);
        if place.get("crosses") != Some(&table.crosses_digest().to_string()) {
            view.forget(Lasts::Edit);
        }
        Some((document, view))
    }

    fn document_again(&mut self, place: &Parameters, is_reload: bool) -> Option<Document> {
        let id = place.get("id")?;
        let packed = place.get("table").and_then(|text| unpack(text).ok());
        let stored = self.saved.entry(id);
        let (origin, table) = match (place.get("origin")?, packed, stored) {
            // Storage had refused the last edits. What it does have stays beside them.
            ("own", Some(table), Some(stored))
                if is_reload && stored.table().is_none_or(|stored| **stored != table) =>
            {
                return Some(self.document(Origin::Own, table));
            }
            (_, _, Some(stored)) => return self.take_up(&stored),
            ("own", table, _) => (Origin::Own, table.filter(|_| is_reload)?),
            ("link", table, _) => (Origin::Link, table?),
            ("lesson", table, _) => (Origin::Lesson, table?),
            (other, ..) => {
                let example = example(other.strip_prefix(EXAMPLE_PREFIX)?);
                (Origin::Example(example.id), example.context())
            }
        };
        Some(Document {
            id: id.to_owned(),
            origin,
            context: Arc::new(table),
        })
    }
}
