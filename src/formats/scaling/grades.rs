//! Words whose order everybody knows.

/// Each from least to greatest. `=` joins the words for one rung.
const LADDERS: [&str; 21] = [
    "none|very low|low|mid|medium|moderate|high|very high",
    "tiny|very small|small|medium|big|large|very large|huge",
    "very bad|very poor|bad|poor|fair|ok|average|good|very good|excellent",
    "never|rarely|seldom|sometimes|often|usually|always",
    "strongly disagree|disagree|somewhat disagree|slightly disagree|neutral=neither agree nor disagree=neither disagree nor agree=neither=undecided|slightly agree|somewhat agree|agree|strongly agree",
    "very dissatisfied|dissatisfied|somewhat dissatisfied|neutral=neither satisfied nor dissatisfied=neither|somewhat satisfied|satisfied|very satisfied",
    "very unlikely|unlikely|somewhat unlikely|neutral=neither likely nor unlikely=neither|somewhat likely|likely|very likely",
    "very bad|very poor|bad|poor|neutral=neither good nor bad|good|very good|excellent",
    "stimme gar nicht zu|stimme nicht zu|stimme eher nicht zu|neutral=teils/teils=weder noch|stimme eher zu|stimme zu|stimme voll zu",
    "none|weak|mild|moderate|strong|severe",
    "cold|cool|mild|warm|hot",
    "no|maybe|partly|yes",
    "xs|s|m|l|xl|xxl",
    "gering|niedrig|mittel|hoch",
    "klein|mittel|groß",
    "schlecht|mittel|gut|sehr gut",
    "nie|selten|manchmal|oft|immer",
    "faible|bas|moyen|fort|haut|élevé",
    "jamais|rarement|parfois|souvent|toujours",
    "bajo|baixo|medio|médio|alto",
    "nunca|raramente|a veces|às vezes|a menudo|frequentemente|siempre|sempre",
];

#[derive(Clone, Copy)]
pub(super) struct Ladder(&'static str);

impl Ladder {
    /// The place of a word, in any case.
    pub fn rung(self, word: &str) -> Option<usize> {
        let word = word.to_lowercase();
        (self.0.split('|')).position(|rung| rung.split('=').any(|name| name == word))
    }
}

/// The ladder on which all the words stand, if there are several.
pub(super) fn ladder(words: &[&str]) -> Option<Ladder> {
    let mut ladders = LADDERS
        .into_iter()
        .map(Ladder)
        .filter(|_| (2..=32).contains(&words.len()));
    ladders.find(|ladder| words.iter().all(|word| ladder.rung(word).is_some()))
}

/// Single letters such as `s` and `m` are rather names.
pub fn are_grades(words: &[&str]) -> bool {
    ladder(words).is_some() && words.iter().any(|word| word.len() > 2)
}
