//! The questions of an exploration, and what is said to the answers.

use super::counterexample_sentence;
use crate::context::{Context, Dimension, Journal, Record, Set};
use crate::english::{as_sentence, counted};
use crate::exploration::{Conflict, ExplorationStatus, Objection, refuted_under};
use crate::logic::Implication;
use crate::notation::{
    Alphabet, Notation, briefly_listed, enumerated, having_crosses, lacking_crosses, listed,
};

impl Notation<'_> {
    /// A CAI or an ACI as a question.
    pub fn question(&self, implication: &Implication) -> String {
        if self.has_verbs(implication) {
            return format!("Is it true that {}?", self.sentence(implication));
        }
        let [premise, conclusion] =
            [&implication.premise, &implication.conclusion].map(|set| listed(&self.elements, set));
        let places = |word: &str| {
            let place = |c| Some(format!("{word}{}", listed(&self.under?, &Set::single(c))));
            enumerated(implication.under.iter().filter_map(place).collect())
        };
        let everywhere = match implication.under.len() {
            ..=2 => places("under "),
            _ => format!("under each of {}", places("")),
        };
        let (opening, held) = match implication.under.len() {
            1 => ("Does".to_owned(), places("")),
            _ => (format!("For each of {}: does", places("")), "it".to_owned()),
        };
        match (self.kind.is_exchanged(), implication.premise.is_empty()) {
            (false, true) => format!("Does every object have {conclusion}, {everywhere}?"),
            (false, false) => {
                format!("Does whatever has {premise} also have {conclusion}, {everywhere}?")
            }
            (true, true) => format!("{opening} every object have {held} under {conclusion}?"),
            (true, false) => format!(
                "{opening} whatever has {held} under {premise} also have it under {conclusion}?"
            ),
        }
    }
}

impl Objection {
    /// `row` has the pairs of the example that was refused.
    pub fn sentence(&self, context: &Context, journal: &Journal, row: &Set) -> String {
        let (kind, notation) = (journal.kind(), Notation::new(context, journal.kind()));
        let pairs = |elements: &Set, under: &Set| kind.pairs(context, elements, under);
        let lacking = |wanted, under| lacking_crosses(context, &(&pairs(wanted, under) - row));
        match self {
            Self::LacksPremise(asked) => format!(
                "This refutes nothing, since the question is not about it: it {}.",
                lacking(&asked.premise, &asked.under)
            ),
            Self::HasConclusion(asked) => format!(
                "This agrees with the question: it {}. A counterexample lacks some of that.",
                having_crosses(context, &pairs(&asked.conclusion, &asked.under))
            ),
            Self::BreaksAnswer(said) => format!(
                "You have confirmed that {}. This row {}.",
                notation.sentence(said),
                lacking(&said.conclusion, &said.under)
            ),
            Self::BreaksTick(said) => format!(
                "Your tick says that {}. This row {}.",
                notation.sentence(said),
                lacking(&said.conclusion, &said.under)
            ),
            Self::SaysNothing => {
                "Tick where it holds, or give a counterexample where it does not.".to_owned()
            }
            Self::Name(error) => as_sentence(error),
        }
    }
}

impl Conflict {
    pub fn sentence(&self, context: &Context, journal: &Journal) -> Option<String> {
        let said = journal
            .answered
            .get(self.answer)?
            .question()
            .restricted(self.counterexample.under.clone());
        let notation = Notation::new(context, journal.kind());
        Some(format!(
            "Answer {} confirms that {}. {}",
            self.answer + 1,
            notation.sentence(&said),
            counterexample_sentence(context, &notation, &said, &self.counterexample)
        ))
    }
}

impl Record {
    /// "yes", "no, frog refutes it" or "yes under P; frog refutes it under N".
    pub fn answer_text(&self, context: &Context, journal: &Journal) -> String {
        let word = if journal.is_exchanged { "for" } else { "under" };
        let places = |set: &Set| {
            let names = listed(&Alphabet::new(context, journal.sides()[1]), set);
            format!("{word} {names}")
        };
        let refutation = self.example.and_then(|object| {
            let name = &context.names(Dimension::Object)[object];
            let refuted = refuted_under(context, journal, &self.question(), &context.row(object));
            match refuted {
                _ if refuted.is_empty() => None,
                _ if refuted == self.under => Some(format!("{name} refutes it")),
                _ => Some(format!("{name} refutes it {}", places(&refuted))),
            }
        });
        match (self.holds_under.is_empty(), refutation) {
            _ if self.holds_under == self.under => "yes".to_owned(),
            (true, None) => "no".to_owned(),
            (true, Some(refutation)) => format!("no, {refutation}"),
            (false, None) => format!("yes {}", places(&self.holds_under)),
            (false, Some(refutation)) => format!("yes {}; {refutation}", places(&self.holds_under)),
        }
    }
}

impl ExplorationStatus {
    /// Which conditions are finished, and what is still open.
    pub fn standing(&self, context: &Context, journal: &Journal) -> String {
        let side = journal.sides()[1];
        let names = |set: &Set| briefly_listed(&Alphabet::new(context, side), set);
        let unfinished = &Set::full(context.shape()[side as usize]) - &self.finished;
        let put_off = match self.put_off_count {
            0 => String::new(),
            count => format!(" You have put off {}.", counted(count, "question")),
        };
        let open = match self.open_count {
            0 => String::new(),
            count => format!(
                " The examples suggest {} that nobody has confirmed.{put_off}",
                counted(count, "implication")
            ),
        };
        match (self.finished.is_empty(), unfinished.is_empty()) {
            (_, true) => format!("Every {side} is finished."),
            (true, _) => format!("No {side} is finished yet.{open}"),
            _ => format!(
                "Finished: {}. Still open: {}.{open}",
                names(&self.finished),
                names(&unfinished)
            ),
        }
    }
}
