//! Short messages at the edge of the screen.

use super::{Dialog, State};
use crate::page::storage::Storage;

const MOST_AT_ONCE: usize = 3;

#[derive(Clone, Debug, PartialEq)]
pub struct Notice {
    pub text: String,
    pub remedy: Option<Remedy>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Remedy {
    /// Of the change that the notice tells of. The next change of the table withdraws the notice.
    Undo,
    ShowTables,
}

impl<S: Storage> State<S> {
    pub fn notices(&self) -> &[Notice] {
        &self.notices
    }

    /// It stays until it is dismissed.
    pub fn warn(&mut self, text: impl Into<String>) {
        self.tell(text.into(), None);
    }

    pub fn dismiss(&mut self, text: &str) {
        self.notices.retain(|notice| notice.text != text);
    }

    /// Takes up what a notice offers, if it still stands.
    pub fn take_remedy(&mut self, text: &str) {
        let notice = self.notices.iter().find(|notice| notice.text == text);
        match notice.and_then(|notice| notice.remedy) {
            Some(Remedy::Undo) => self.undo(),
            Some(Remedy::ShowTables) => self.view.dialog = Some(Dialog::Tables),
            None => {}
        }
        self.dismiss(text);
    }

    pub(super) fn tell(&mut self, text: String, remedy: Option<Remedy>) {
        self.dismiss(&text);
        self.notices.push(Notice { text, remedy });
        let too_many = self.notices.len().saturating_sub(MOST_AT_ONCE);
        self.notices.drain(..too_many);
    }

    pub(super) fn withdraw_undo(&mut self) {
        (self.notices).retain(|notice| notice.remedy != Some(Remedy::Undo));
    }
}
