//! The characters that LaTeX has a command for. Each entry is a character and then its command.

pub const GREEK: &str = "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda \
    μmu νnu ξxi πpi ρrho ςvarsigma σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta \
    ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega";
pub const SYMBOLS: &str = "→rightarrow ∅emptyset ×times ∪cup ∩cap ⊆subseteq ∖setminus ≤leq ≥geq ≠neq \
    ±pm ·cdot ¬neg ∞infty";
pub const LETTERS: &str = "ßss æae ÆAE œoe ŒOE øo ØO łl ŁL ıi …dots –textendash —textemdash \
    “textquotedblleft ”textquotedblright ‘textquoteleft ’textquoteright đdj ĐDJ €texteuro °textdegree";
pub const ACCENTS: &str = "\u{300}` \u{301}' \u{302}^ \u{303}~ \u{304}= \u{306}u \u{307}. \u{308}\" \
    \u{30A}r \u{30B}H \u{30C}v \u{323}d \u{327}c \u{328}k \u{326}textcommabelow \u{31B}horn \u{309}hook";

/// The letter, sign or combining accent that a command sets.
pub fn set_by(name: &str) -> Option<char> {
    let mut entries = [GREEK, SYMBOLS, LETTERS, ACCENTS]
        .into_iter()
        .flat_map(|list| list.split(' '));
    entries.find_map(|entry| {
        let mut letters = entry.chars();
        letters.next().filter(|_| letters.as_str() == name)
    })
}
