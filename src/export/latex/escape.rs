//! Any text as ASCII that LaTeX sets in its default fonts.

use crate::context::decomposed;
use crate::notation::tex::{ACCENTS, GREEK, LETTERS, SYMBOLS};

/// The macro that sets a character by its code point.
pub(super) const BY_CODE: &str = "\\code{";

/// A wider word may be broken anywhere, so that it fits a column.
const LONG_WORD: usize = 16;

/// What the default fonts lack is put together from what they have, so that no other font is needed.
pub(super) const MACROS: &str = r"% Letters and signs that the roman font lacks.
\DeclareRobustCommand{\k}[1]{\leavevmode{\ooalign{#1\crcr\hidewidth\lower.62ex\hbox{\normalfont\tiny c}}}}
\DeclareRobustCommand{\horn}[1]{\leavevmode{\setbox0\hbox{#1}\copy0\kern-.12em\raise\ht0\hbox{\lower.05ex\hbox{\scriptsize,}}\kern-.06em}}
\DeclareRobustCommand{\hook}[1]{\stack{\lower.75ex\hbox{\scriptsize'}}{#1}}
\DeclareRobustCommand{\stack}[2]{\leavevmode\vbox{\offinterlineskip\ialign{\hfil##\hfil\cr
  \setbox0\hbox{#1}\dp0=0pt\box0\cr\noalign{\kern.1ex}#2\cr}}}
\DeclareRobustCommand{\tone}[2]{\stack{\lower1.1ex\hbox{#1{}}}{#2}}
\DeclareRobustCommand{\dj}{\leavevmode\rlap{\kern.22em\vrule height1.32ex depth-1.24ex width.33em}d}
\DeclareRobustCommand{\DJ}{\leavevmode\rlap{\kern.03em\vrule height.84ex depth-.76ex width.33em}D}
\DeclareRobustCommand{\texteuro}{\leavevmode\rlap{\vrule height.66ex depth-.59ex width.48em}%
  \rlap{\vrule height1ex depth-.93ex width.52em}\kern.05em C}
\DeclareRobustCommand{\textdegree}{\ensuremath{^\circ}}
";
/// How the use of one of them begins.
const USES: [&str; 8] = [
    "\\k{",
    "\\horn{",
    "\\hook{",
    "\\tone{",
    "\\dj{",
    "\\DJ{",
    "\\texteuro{",
    "\\textdegree{",
];

pub(super) fn needs_macros(latex: &str) -> bool {
    USES.iter().any(|start| latex.contains(start))
}

/// The command that follows `c` in one of the lists of commands.
fn command(list: &'static str, c: char) -> Option<&'static str> {
    list.split(' ').find_map(|entry| entry.strip_prefix(c))
}

/// A letter with one accent, or with two as in Vietnamese.
fn accented(c: char) -> Option<String> {
    let parts: Vec<char> = decomposed(&c.to_string()).chars().collect();
    let [letter @ ('a'..='z' | 'A'..='Z'), accents @ ..] = &parts[..] else {
        return None;
    };
    let is_above = |accent: &char| *accent < '\u{315}';
    let dotless = if *letter == 'i' && accents.iter().any(is_above) {
        "\\"
    } else {
        ""
    };
    // TeX puts an accent only on a plain letter, so a second one above is stacked, and marks below come last.
    let (above, others): (Vec<char>, Vec<char>) =
        accents.iter().partition(|accent| is_above(accent));
    let mut set = format!("{dotless}{letter}");
    let horn = others.iter().filter(|&&accent| accent == '\u{31B}');
    let below = others.iter().filter(|&&accent| accent != '\u{31B}');
    for (place, accent) in horn.chain(&above).chain(below).enumerate() {
        let name = command(ACCENTS, *accent)?;
        let is_stacked = is_above(accent) && name != "hook" && place > 0;
        set = if is_stacked {
            format!("\\tone{{\\{name}}}{{{set}}}")
        } else {
            format!("\\{name}{{{set}}}")
        };
    }
    (!accents.is_empty()).then_some(set)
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
