//! The lesson on reading the triadic diagram.

use super::Outcome::{self, Done, Wrong};
use super::pages::PAGE;
use super::{Lesson, Page, Prediction, Scene, Seen};
use crate::context::Dimension;
use crate::english::counted;
use crate::notation::parse_set;
use crate::wording::concept_sentence;

pub const LESSON: Lesson = Lesson {
    id: "diagram",
    title: "The triadic diagram",
    summary: "From one concept to all of them, in one picture.",
    example: "animals",
    pages: &[
        Page {
            text: "Each [concept] is a dot on three lines. The level one runs right, to its [extent]: the animals. One runs down to its [intent], and one up to its [modus]. This diagram has the three corners and one concept more.",
            task: "Choose the dot that is no corner, and follow its three lines. The table shows its box.",
            moral: "One dot is one full box of the table. In a corner, two of the three sets are whole.",
            scene: Scene::Diagram(Some(1)),
            judge: |seen| dot_with(seen, "frog, duck, salmon"),
            ..PAGE
        },
        Page {
            text: "Here is a second concept. Each line ends in a node, and each node is a set. A name is written only at the smallest sets that have it, and the solid edges pass it on to larger ones.",
            prediction: Some(Prediction {
                question: "The two dots lie on one line. What do they have in common?",
                answers: &[
                    (
                        "Their animals",
                        "Then the line would be level. Which colour has the one through both?",
                    ),
                    (
                        "Their ages",
                        "Their line runs to the top, where the conditions are.",
                    ),
                    (
                        "Nothing",
                        "A line is one set, so all dots on it have that set.",
                    ),
                ],
                right: 1,
            }),
            task: "Choose the dot of those who walk all their lives.",
            moral: "The duck is written at two nodes, since neither set of animals lies within the other.",
            scene: Scene::Diagram(Some(2)),
            judge: |seen| dot_with(seen, "duck, butterfly, tortoise"),
            ..PAGE
        },
        Page {
            text: "Now all concepts are there. A dot that gains in one direction must lose in another: more animals share fewer attributes, or share them at fewer ages.",
            task: "Find the dot whose animals are the frog and the duck, and no others. Start from the right.",
            moral: "Its node says only “frog”: the duck stands below it. Together they swim and walk, but only as adults.",
            scene: Scene::Diagram(None),
            judge: |seen| dot_with(seen, "frog, duck"),
            ..PAGE
        },
        Page {
            text: "An [augmentation] adds an animal whose row is one block. The paper looks for the blocks that change the diagram least: a [quasi-feature] adds exactly one dot.",
            prediction: Some(Prediction {
                question: "Suppose that the block is the intent and the modus of a dot. How many dots appear?",
                answers: &[
                    ("None", "The new animal joins the extent of that dot."),
                    (
                        "One",
                        "That block has its dot already. What could the new one say?",
                    ),
                ],
                right: 0,
            }),
            task: "Pick attributes and ages so that exactly one new dot appears. What does no animal do alone?",
            moral: "One new dot stands for an implication: no real animal has just that block.",
            scene: Scene::AugmentedDiagram,
            judge: one_new_dot,
            ..PAGE
        },
    ],
};

fn dot_with(seen: &Seen<'_>, objects: &str) -> Option<Outcome> {
    let (chosen, wanted) = (
        seen.concept?,
        parse_set(seen.table, Dimension::Object, objects).ok()?,
    );
    Some(match chosen.extent == wanted {
        true => Done,
        false => Wrong(format!(
            "That dot says something else. {}",
            concept_sentence(seen.table, chosen)
        )),
    })
}

fn one_new_dot(seen: &Seen<'_>) -> Option<Outcome> {
    let found = seen.augmented?;
    if (found.product.as_ref())
        .is_some_and(|(attributes, ages)| attributes.is_empty() || ages.is_empty())
    {
        return None;
    }
    Some(match found.new_features.len() {
        1 => Done,
        0 => Wrong("That block has a dot already. The new animal only joins it.".to_owned()),
        count => Wrong(format!(
            "That cuts across other boxes, and adds {}.",
            counted(count, "dot")
        )),
    })
}
