//! Work that is no table: lessons done, exercises, quiz answers and dragged diagrams.
//!
//! Each change starts from what is stored at that moment, so windows add to each other's work.
//! `docs/storage.md` fixes the keys and the texts.

use super::State;
use crate::context::Context;
use crate::logic::Kind;
use crate::page::storage::Storage;
use crate::page::teaching::{LADDER, LESSONS, NUMBERED_LESSONS, Notebook, QuizRecord};

const LESSONS_KEY: &str = "tribase.lessons";
const SOLVED_KEY: &str = "tribase.practice.solved";
const EARLIER_SCORE_KEY: &str = "tribase.practice.score";

impl<S: Storage> State<S> {
    pub fn has_done(&self, lesson: usize, page: usize) -> bool {
        let id = LESSONS[lesson].id;
        let number = NUMBERED_LESSONS.iter().position(|&other| other == id);
        let number = number.map(|index| (index + 1).to_string());
        let is_its_name = |name: &str| name == id || Some(name) == number.as_deref();
        let done = self.records.get(LESSONS_KEY);
        let mut pages = done.split(' ').filter_map(|word| word.split_once('.'));
        pages.any(|(name, own)| is_its_name(name) && own.parse() == Ok(page + 1))
    }

    /// The task of the lesson's page is done.
    pub fn finish_task(&mut self) {
        self.view.is_task_done = true;
        if let Some((lesson, page)) = self.view.lesson
            && !self.has_done(lesson, page)
        {
            let done = self.records.get(LESSONS_KEY);
            self.record(
                LESSONS_KEY,
                format!("{done}{}.{} ", LESSONS[lesson].id, page + 1),
            );
        }
    }

    pub fn has_solved(&self, rung: usize) -> bool {
        let solved = self.records.get(SOLVED_KEY);
        solved.lines().any(|line| line == LADDER[rung].title)
    }

    pub fn mark_solved(&mut self, rung: usize) {
        if !self.has_solved(rung) {
            let solved = self.records.get(SOLVED_KEY);
            self.record(SOLVED_KEY, format!("{solved}{}\n", LADDER[rung].title));
        }
    }

    /// `own` itself while it is what is stored, since only it knows where its hints lead.
    pub fn notebook(&self, own: &Notebook) -> Notebook {
        let stored = self.records.get(&notebook_key(own));
        match stored == own.text() {
            true => own.clone(),
            false => own.resumed(&stored),
        }
    }

    /// Changes the work on an exercise, as it stands in whichever window had it last.
    pub fn write_notebook(&mut self, own: &Notebook, change: &dyn Fn(&mut Notebook)) -> Notebook {
        let mut notebook = self.notebook(own);
        change(&mut notebook);
        self.record(&notebook_key(own), notebook.text());
        self.view.hint = notebook.grade();
        notebook
    }

    /// Takes back all moves, and keeps them for [`State::abandoned`].
    pub fn start_again(&mut self, own: &Notebook) -> Notebook {
        let left = self.notebook(own);
        if !left.moves().is_empty() {
            self.record(&abandoned_key(own), left.text());
        }
        self.write_notebook(own, &|notebook| notebook.take_back(0))
    }

    /// The work that was last given up by starting again.
    pub fn abandoned(&self, own: &Notebook) -> Notebook {
        own.resumed(&self.records.get(&abandoned_key(own)))
    }

    /// The questions of this kind that were asked of the open table, whatever its names.
    pub fn quiz_record(&self, kind: Kind) -> QuizRecord {
        QuizRecord::read(&self.records.get(&self.quiz_key(kind)))
    }

    pub fn write_quiz_record(&mut self, kind: Kind, change: impl FnOnce(&mut QuizRecord)) {
        let mut record = self.quiz_record(kind);
        change(&mut record);
        self.record(&self.quiz_key(kind), record.text());
    }

    /// Right answers and all answers, from when all tables shared one score.
    pub fn earlier_score(&self) -> Option<(u16, u16)> {
        let score = self.records.get(EARLIER_SCORE_KEY);
        let (right, all) = score.split_once(' ')?;
        right.parse().ok().zip(all.parse().ok())
    }

    /// The coordinates that a diagram was dragged to. [`diagram_digest`] names it.
    pub fn arrangement(&self, digest: u32) -> Vec<f64> {
        let text = self.records.get(&arrangement_key(digest));
        let coordinate = |word: &str| u64::from_str_radix(word, 16).ok().map(f64::from_bits);
        text.split(' ').filter_map(coordinate).collect()
    }

    /// With none, the diagram is again as it is first drawn.
    pub fn arrange(&mut self, digest: u32, coordinates: &[f64]) {
        let word = |coordinate: &f64| format!("{:x}", coordinate.to_bits());
        let words: Vec<String> = coordinates.iter().map(word).collect();
        self.record(&arrangement_key(digest), words.join(" "));
    }

    fn quiz_key(&self, kind: Kind) -> String {
        let digest = self.table().crosses_digest();
        format!("tribase.practice.quiz.{}.{digest:08x}", kind.id())
    }

    fn record(&mut self, key: &str, text: String) {
        if let Err(trouble) = self.records.put(key, text) {
            self.warn(format!(
                "This work lasts only until the tab closes, since {trouble}."
            ));
        }
    }
}

/// Names a diagram by its table, by what it shows of that, and by its coordinates as first drawn.
pub fn diagram_digest(table: &Context, subject: &str, first: impl Iterator<Item = f64>) -> u32 {
    let mut digest = crc32fast::Hasher::new_with_initial(table.crosses_digest());
    digest.update(subject.as_bytes());
    first.for_each(|coordinate| digest.update(&coordinate.to_le_bytes()));
    digest.finalize()
}

fn notebook_key(notebook: &Notebook) -> String {
    format!("tribase.practice.{}", notebook.key())
}

fn abandoned_key(notebook: &Notebook) -> String {
    format!("{}.abandoned", notebook_key(notebook))
}

fn arrangement_key(digest: u32) -> String {
    format!("tribase.arrangement.{digest:08x}")
}
