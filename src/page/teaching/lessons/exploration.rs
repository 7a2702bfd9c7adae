//! The lesson on exploration.

use super::Outcome::{self, Done, Wrong};
use super::pages::PAGE;
use super::{Lesson, Page, Prediction, Scene, Seen};
use crate::context::Record;
use crate::exploration::Opening;

pub const LESSON: Lesson = Lesson {
    id: "exploration",
    title: "Exploration",
    summary: "Building a table by answering questions.",
    example: "bodies",
    pages: &[
        Page {
            text: "In an [exploration] you are the expert, and the table holds only examples. Tribase asks whatever no example refutes. With none so far, its first guess is a bold one.",
            task: "Refute it with an animal of your own. Name it, and click its crosses into the new row.",
            moral: "One example answers many questions at once, so the next is more modest.",
            scene: Scene::Explore(Opening::Names),
            judge: gives_an_example,
            ..PAGE
        },
        Page {
            text: "Now there are five examples, and the question holds for all of them.",
            prediction: Some(Prediction {
                question: "Is the answer then yes?",
                answers: &[
                    (
                        "Yes",
                        "Five animals are not all animals. If the table could tell, nobody would need to ask you.",
                    ),
                    (
                        "Not necessarily",
                        "The question is about every animal, also those that the table lacks.",
                    ),
                ],
                right: 1,
            }),
            task: "Answer truthfully until one age is finished.",
            moral: "For that age, each implication now follows from your answers or is refuted by an example.",
            scene: Scene::Explore(Opening::Examples),
            judge: |seen| {
                seen.status
                    .filter(|status| !status.finished.is_empty())
                    .map(|_| Done)
            },
            ..PAGE
        },
        Page {
            text: "A hidden table can play the expert. This one has five everyday animals, and shows one whenever it says no.",
            task: "Predict two of its answers rightly. Tick the ages at which you think the question holds.",
            moral: "Go on to the end, and the examples have the same implications as the whole hidden table.",
            scene: Scene::Explore(Opening::Hidden),
            judge: predicts_twice,
            ..PAGE
        },
    ],
};

fn gives_an_example(seen: &Seen<'_>) -> Option<Outcome> {
    Some(match seen.table.journal()?.answered.last()?.example {
        Some(_) => Done,
        None => Wrong(
            "That says every animal has all three. Has a snake? Take the answer back.".to_owned(),
        ),
    })
}

fn predicts_twice(seen: &Seen<'_>) -> Option<Outcome> {
    let journal = seen.table.journal()?;
    let is_right = |record: &&Record| record.is_foreseen() == Some(true);
    if journal.answered.iter().filter(is_right).count() >= 2 {
        return Some(Done);
    }
    let said =
        (journal.answered.last().filter(|last| !is_right(last)))?.answer_text(seen.table, journal);
    Some(Wrong(format!(
        "The hidden table said: {said}. You can undo the answer, or go on."
    )))
}
