//! Examples, lessons and exercises.

mod examples;
mod ladder;
mod lessons;
mod notebook;
mod practice;
mod quiz;
mod reading;
mod worked;
mod worksheet;

pub use examples::{EXAMPLES, Example, example};
pub use ladder::{LADDER, Rung};
pub use lessons::{LESSONS, Lesson, Outcome, Page, Prediction, Scene, Seen};
pub use notebook::{Grade, Notebook};
pub use practice::{Attempt, Choice, Exercise};
pub use quiz::question;
pub use reading::{READ_CONCEPTS, ReadingTask};
pub use worked::{as_in_the_paper, is_worked_in_the_paper};
pub use worksheet::{Task, sheet_questions};
