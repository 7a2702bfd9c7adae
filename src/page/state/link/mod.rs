//! Share links. `docs/storage.md` fixes them, and every later release must read them.

mod version_1;

use super::parameters::decoded;
use super::{Names, Origin, Parameters, Reach, State, View};
use crate::context::Context;
use crate::formats::{UnpackError, pack, unpack};
use crate::page::storage::Storage;

const VERSION: u32 = 2;
const MARKER: &str = "#tribase=";
/// A link may pass through several programs that each encode it.
const MOST_ENCODINGS: usize = 3;

/// The fragment of a link to a view. The table comes last, so that a cut shows.
pub fn write_link(table: &Context, view: &View) -> String {
    let fields = view.write(&Names::of(table), Reach::Link);
    format!("{MARKER}{VERSION}{fields}&table={}", pack(table))
}

/// `None` if the fragment is not meant as a link.
pub fn read_link(fragment: &str) -> Option<Result<(Context, View), UnpackError>> {
    let mut text = fragment.to_owned();
    for _ in 0..MOST_ENCODINGS {
        if !(text.starts_with(MARKER) && text.contains('&')) {
            text = decoded(&text);
        }
    }
    match text.strip_prefix(MARKER) {
        Some(rest) => Some(read(rest)),
        None => (text.len() > 1 && MARKER.starts_with(&text)).then_some(Err(UnpackError::CutOff)),
    }
}

fn read(text: &str) -> Result<(Context, View), UnpackError> {
    let version = match text.split('&').next().map(str::parse::<u32>) {
        Some(Ok(version @ 1..=VERSION)) => version,
        Some(Ok(1..)) => return Err(UnpackError::NewerVersion),
        _ if text.is_empty() => return Err(UnpackError::CutOff),
        _ => return Err(UnpackError::Damaged),
    };
    let fields = Parameters::parse(text);
    // What follows the table is the punctuation of the sentence that the link stood in.
    let is_foreign = |letter: char| !letter.is_ascii_alphanumeric() && !"-_".contains(letter);
    let packed = fields.get("table").unwrap_or_default();
    let table = unpack(packed.trim_end_matches(is_foreign))?;
    let view = match version {
        1 => version_1::view(fields, &table),
        _ => View::read(&fields, &Names::of(&table), Reach::Link),
    };
    Ok((table, view))
}

impl<S: Storage> State<S> {
    pub fn link(&self) -> String {
        write_link(self.table(), &self.view)
    }

    /// Opens a link beside the user's own tables, or says why it cannot be.
    pub fn follow_link(&mut self, fragment: &str) {
        match read_link(fragment) {
            Some(Ok((table, view))) if view.lesson.is_some() => {
                self.visit(self.document(Origin::Lesson, table), &view);
            }
            Some(Ok((table, view))) => {
                self.open_document(self.document(Origin::Link, table));
                self.show(&view, Reach::Link);
            }
            Some(Err(reason)) => self.warn(format!(
                "This link cannot be opened: {reason}. Ask for the whole link, or for the table as a file."
            )),
            None => {}
        }
    }

    /// Returns to what a page that wrote links of version 1 has kept for a reload.
    pub fn resume_version_1(&mut self, place: &str) {
        if place.starts_with(MARKER) {
            return self.follow_link(place);
        }
        let view = version_1::view(Parameters::parse(place), self.table());
        self.show(&view, Reach::Link);
    }
}
