//! How long Play stays on a step.

use std::time::Duration;

use crate::basis::Chapter;
use crate::logic::Step;
use crate::notation::Notation;

/// The five beats of `style/motion.css`, during which nobody reads.
const MOTION: Duration = Duration::from_millis(3750);
/// 200 words a minute.
const TIME_PER_WORD: Duration = Duration::from_millis(300);
const WORDS_PER_FORMULA: usize = 2;

/// Time to watch a step and to read its sentence, and the heading of the chapter that it opens.
pub fn time_on_screen(notation: &Notation<'_>, step: &Step, opens: Option<&Chapter>) -> Duration {
    let formula = " formula".repeat(WORDS_PER_FORMULA);
    let sentence = notation
        .step(step)
        .written(str::to_owned, |_| formula.clone());
    let heading = opens
        .map(|chapter| notation.chapter(chapter))
        .unwrap_or_default();
    let words = sentence.split_whitespace().count() + heading.split_whitespace().count();
    MOTION + TIME_PER_WORD * words as u32
}
