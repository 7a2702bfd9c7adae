//! Words whose order everybody knows.

/// Each from least to greatest.
const LADDERS: [&str; 17] = [
    "none|very low|low|mid|medium|moderate|high|very high",
    "tiny|very small|small|medium|big|large|very large|huge",
    "very bad|very poor|bad|poor|fair|ok|average|good|very good|excellent",
    "never|rarely|seldom|sometimes|often|usually|always",
    "strongly disagree|disagree|neutral|agree|strongly agree",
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

/// The words from least to greatest, if there are several and all stand on one ladder.
pub(super) fn graded<'a>(words: &[&'a str]) -> Option<Vec<&'a str>> {
    if !(2..=16).contains(&words.len()) {
        return None;
    }
    LADDERS.iter().find_map(|ladder| {
        let ranked = words.iter().map(|&word| {
            let lower = word.to_lowercase();
            Some((ladder.split('|').position(|rung| rung == lower)?, word))
        });
        let mut ranked: Vec<(usize, &str)> = ranked.collect::<Option<_>>()?;
        ranked.sort_unstable();
        Some(ranked.into_iter().map(|(_, word)| word).collect())
    })
}

/// Single letters such as `s` and `m` are rather names.
pub fn are_grades(words: &[&str]) -> bool {
    graded(words).is_some() && words.iter().any(|word| word.len() > 2)
}
