//! Any text as ASCII that LaTeX sets in its default fonts.

use crate::context::decomposed;

/// The macro that sets a character by its code point.
pub(super) const BY_CODE: &str = "\\code{";

/// A wider word may be broken anywhere, so that it fits a column.
const LONG_WORD: usize = 16;

const GREEK: &str = "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda \
    μmu νnu ξxi πpi ρrho ςvarsigma σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta \
    ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega";
const SYMBOLS: &str = "→rightarrow ∅emptyset ×times ∪cup ∩cap ⊆subseteq ∖setminus ≤leq ≥geq ≠neq \
    ±pm ·cdot ¬neg ∞infty";
const LETTERS: &str = "ßss æae ÆAE œoe ŒOE øo ØO łl ŁL ıi …dots –textendash —textemdash \
    “textquotedblleft ”textquotedblright ‘textquoteleft ’textquoteright";
const ACCENTS: &str = "\u{300}` \u{301}' \u{302}^ \u{303}~ \u{304}= \u{306}u \u{307}. \u{308}\" \
    \u{30A}r \u{30B}H \u{30C}v \u{323}d \u{327}c";

/// The command that follows `c` in one of the lists above.
fn command(list: &'static str, c: char) -> Option<&'static str> {
    list.split(' ').find_map(|entry| entry.strip_prefix(c))
}

fn accented(c: char) -> Option<String> {
    let parts: Vec<char> = decomposed(&c.to_string()).chars().collect();
    let [letter @ ('a'..='z' | 'A'..='Z'), accent] = parts[..] else {
        return None;
    };
    let dotless = if letter == 'i' && accent < '\u{320}' {
        "\\"
    } else {
        ""
    };
    Some(format!(
        "\\{}{{{dotless}{letter}}}",
        command(ACCENTS, accent)?
    ))
}

fn non_ascii(c: char) -> Option<String> {
    if let '₀'..='₉' = c {
        return Some(format!("$_{}$", u32::from(c) - u32::from('₀')));
    }
    let math = command(GREEK, c).or_else(|| command(SYMBOLS, c));
    (math.map(|name| format!("$\\{name}$")))
        .or_else(|| command(LETTERS, c).map(|name| format!("\\{name}{{}}")))
        .or_else(|| accented(c))
}

fn push_escaped(out: &mut String, c: char) {
    match c {
        '#' | '%' | '&' => out.extend(['\\', c]),
        // The roman font has other glyphs in these places; the typewriter font has all of ASCII.
        '"' | '$' | '<' | '>' | '\\' | '^' | '_' | '`' | '{' | '|' | '}' | '~' => {
            out.push_str(&format!("\\ascii{{{}}}", u32::from(c)));
        }
        // These would form ligatures, or pass for an option of the command before.
        '-' | '\'' | '[' | '*' => out.extend(['{', c, '}']),
        ' '..='~' => out.push(c),
        _ => out.push_str(&non_ascii(c).unwrap_or_else(|| {
            let mut units = [0; 2];
            let units = c
                .encode_utf16(&mut units)
                .iter()
                .map(|unit| format!("{unit:04X}"));
            format!(
                "{BY_CODE}{:04X}}}{{{}}}",
                u32::from(c),
                units.collect::<String>()
            )
        })),
    }
}

/// The text with no character left that LaTeX would act on.
pub(super) fn escape(text: &str) -> String {
    let (mut out, mut line_start) = (String::new(), 0);
    for (position, word) in text.split(' ').enumerate() {
        if position > 0 {
            out.push_str(if word.is_empty() { "\\ " } else { " " });
        }
        let is_long = width(word) > LONG_WORD;
        for (index, c) in word.chars().enumerate() {
            // TeX reads a whole line into a buffer of fixed size.
            if out.len() - line_start > 200 {
                out.push_str("%\n{}");
                line_start = out.len();
            }
            if is_long && index > 0 && index.is_multiple_of(4) {
                out.push_str("\\cut{}");
            }
            push_escaped(&mut out, c);
        }
    }
    out
}

/// About how many digits wide the text is when set.
pub(super) fn width(text: &str) -> usize {
    let tenths = |c: char| match c {
        'A'..='Z' | 'm' | 'w' | '%' | '&' | '#' | '@' | '+' | '=' => 18,
        ' '..='~' => 11,
        _ if non_ascii(c).is_some() => 16,
        _ => 70,
    };
    text.chars().map(tenths).sum::<usize>().div_ceil(10)
}
