//! The lesson on conceptual scaling.

use super::Outcome::{self, Done, Wrong};
use super::pages::PAGE;
use super::verdicts::valid;
use super::{Lesson, Page, Prediction, Scene, Seen};
use crate::context::Dimension;
use crate::logic::Kind;

pub(super) const LESSON: Lesson = Lesson {
    id: "scaling",
    title: "Scaling",
    summary: "From measured values to crosses, and the implications that a scale brings along.",
    example: "weather",
    pages: &[
        Page {
            text: "Real tables hold values, and a scale turns them into crosses. The sky has a nominal scale here: an attribute for each value. The wind has an ordinal one: an attribute for each step that its force reaches.",
            prediction: Some(Prediction {
                question: "On Monday the lake had a wind of force 4. Which of the wind’s attributes does it get?",
                answers: &[
                    (
                        "Neither",
                        "Under a nominal scale it would need one of its own. Here it is enough to reach a step.",
                    ),
                    ("Only wind ≥ 3", "4 reaches 3, and falls short of 6."),
                    ("Both", "4 is less than 6."),
                ],
                right: 1,
            }),
            task: "Ask the implication that holds whatever the weather does. Click the names to write it.",
            moral: "The scale made this implication, and it says nothing about the weather. Expect such implications in every base of scaled data.",
            scene: Scene::Ask,
            judge: implication_of_the_scale,
            ..PAGE
        },
        Page {
            text: "The implications that are worth having link different measurements. Which of them you find depends on the scale: with a step at 5 in place of 6, the pass would count as stormy on Tuesday.",
            task: "Find a valid implication from the wind to the sky, for one of the days.",
            moral: "With a step at 5 the pass would refute it, so a scale is a decision about meaning. Open a file of your own values, and you can try each scale on it.",
            scene: Scene::Ask,
            judge: implication_of_the_weather,
            ..PAGE
        },
    ],
};

/// Judges a valid implication by whether its premise, and its conclusion, speak of the wind alone.
fn by_sides(
    seen: &Seen<'_>,
    verdict: fn([bool; 2]) -> Result<(), &'static str>,
) -> Option<Outcome> {
    let names = seen.table.names(Dimension::Attribute);
    let is_wind = |m: usize| names.get(m).is_some_and(|name| name.starts_with("wind"));
    valid(seen, Kind::Cai, |asked, answer| {
        let sides = [&asked.premise, &asked.conclusion];
        let judged = if answer.verdict.support.is_empty() {
            Err("No place has that premise, so nothing tests the implication.")
        } else {
            verdict(sides.map(|side| !side.is_empty() && side.iter().all(is_wind)))
        };
        Some(judged.map_or_else(|why| Wrong(why.to_owned()), |()| Done))
    })
}

fn implication_of_the_scale(seen: &Seen<'_>) -> Option<Outcome> {
    by_sides(seen, |on_wind| match on_wind {
        [true, true] => Ok(()),
        _ => Err("That holds in this table, but other weather could break it."),
    })
}

fn implication_of_the_weather(seen: &Seen<'_>) -> Option<Outcome> {
    by_sides(seen, |on_wind| match on_wind {
        [true, false] => Ok(()),
        [true, true] => Err("That follows from the scale alone."),
        _ => Err("The premise should speak of the wind alone."),
    })
}
