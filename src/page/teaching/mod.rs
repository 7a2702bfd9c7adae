//! Examples, lessons and exercises.

mod examples;
mod ladder;
mod lessons;
mod notebook;
mod practice;
mod quiz;
mod quiz_record;
mod reading;
mod samples;
mod worked;
mod worksheet;

pub use examples::{EXAMPLES, Example, example};
pub use ladder::{LADDER, Rung};
pub use lessons::{
    LESSONS, Lesson, NUMBERED_LESSONS, Outcome, Page, Prediction, Scene, Seen, Topic,
};
pub use notebook::{Grade, Notebook};
pub use practice::{Attempt, Choice, Exercise};
pub use quiz::{new_question, question};
pub use quiz_record::{QuizRecord, Reply};
pub use reading::{READ_CONCEPTS, ReadingTask};
pub use samples::sample_of;
pub use worked::{as_in_the_paper, is_worked_in_the_paper};
pub use worksheet::{Task, sheet_questions};
