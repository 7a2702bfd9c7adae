//! The questions that a student has met on one table, and the text that they are stored as.

use serde::{Deserialize, Serialize};

use super::notebook::list_text;
use crate::logic::Implication;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Reply {
    Valid,
    /// With the object that is to show it.
    RefutedBy(usize),
}

/// For each question, by its text: the first reply and whether it was right, unless it was skipped.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct QuizRecord(Vec<(String, Option<(Reply, bool)>)>);

impl QuizRecord {
    pub fn has(&self, question: &Implication) -> bool {
        self.place(question).is_some()
    }

    pub fn reply(&self, question: &Implication) -> Option<(Reply, bool)> {
        self.0[self.place(question)?].1
    }

    /// Notes a question as met. Only its first reply counts.
    pub fn note(&mut self, question: &Implication, reply: Option<(Reply, bool)>) {
        match self.place(question) {
            Some(place) => self.0[place].1 = self.0[place].1.or(reply),
            None => self.0.push((text_of(question), reply)),
        }
    }

    /// How many questions were met.
    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// How many were answered rightly, and how many at all.
    pub fn score(&self) -> (usize, usize) {
        let replies = || self.0.iter().filter_map(|(_, reply)| *reply);
        let right = replies().filter(|&(_, is_right)| is_right);
        (right.count(), replies().count())
    }

    /// `docs/storage.md` fixes this text.
    pub fn text(&self) -> String {
        let line = |(question, reply): &(String, Option<(Reply, bool)>)| {
            let Some((reply, is_right)) = reply else {
                return format!("{question}\n");
            };
            let outcome = if *is_right { "right" } else { "wrong" };
            match reply {
                Reply::Valid => format!("{question} {outcome}\n"),
                Reply::RefutedBy(object) => format!("{question} {outcome} {object}\n"),
            }
        };
        self.0.iter().map(line).collect()
    }

    pub fn read(text: &str) -> Self {
        let entry = |line: &str| {
            let mut words = line.split(' ');
            let question = words.next()?.to_owned();
            let is_right = words.next().map(|outcome| outcome == "right");
            let object = words.next().and_then(|object| object.parse().ok());
            let reply = object.map_or(Reply::Valid, Reply::RefutedBy);
            Some((question, is_right.map(|is_right| (reply, is_right))))
        };
        Self(text.lines().filter_map(entry).collect())
    }

    fn place(&self, question: &Implication) -> Option<usize> {
        let text = text_of(question);
        self.0.iter().position(|(own, _)| *own == text)
    }
}

fn text_of(question: &Implication) -> String {
    list_text(std::slice::from_ref(question))
}
