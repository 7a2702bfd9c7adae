//! As much of TeX as it takes to get the text of a cell.

use crate::notation::tex::set_by;

/// Commands that stand for a cross.
const CROSSES: [&str; 7] = [
    "times",
    "checkmark",
    "bullet",
    "cmark",
    "texttimes",
    "Checkmark",
    "surd",
];
/// Commands that change only the look of what follows, or draw a rule.
const LOOKS: &str = "bf it em rm sf tt sc sl textbf textit textrm textsf texttt textsc textsl emph text \
    mathrm mathbf mathit mathsf mathtt bfseries itshape mbox hbox small footnotesize scriptsize tiny large \
    centering raggedright raggedleft arraybackslash underline thead makecell rot ensuremath left right \
    hline toprule midrule bottomrule addlinespace endhead endfirsthead endfoot endlastfoot xmark";
/// Commands whose first argument is no text.
const SETTINGS: &str = "cline cmidrule rotatebox textcolor color cellcolor rowcolor hspace vspace label \
    caption begin end hhline noalign parbox";

fn is_among(list: &str, name: &str) -> bool {
    list.split(' ').any(|entry| entry == name)
}

/// The text without its comments. Lines keep their numbers.
pub fn uncommented(text: &str) -> String {
    let mut is_escaped = false;
    let mut in_comment = false;
    let is_kept = |&c: &char| {
        in_comment = !matches!(c, '\n' | '\r') && (in_comment || c == '%' && !is_escaped);
        is_escaped = c == '\\' && !is_escaped;
        !in_comment
    };
    text.chars().filter(is_kept).collect()
}

/// Splits text that follows a backslash into the command's name and the rest.
pub fn command(text: &str) -> (&str, &str) {
    let letters = text.bytes().take_while(u8::is_ascii_alphabetic).count();
    text.split_at(letters.max(text.chars().next().map_or(0, char::len_utf8)))
}

/// What stands in the braces with which the text begins, and the rest.
pub fn group(text: &str) -> Option<(&str, &str)> {
    let inner = text.trim_start().strip_prefix('{')?;
    let mut depth = 0;
    let mut bytes = inner.bytes().enumerate();
    while let Some((index, byte)) = bytes.next() {
        match byte {
            b'\\' => drop(bytes.next()),
            b'{' => depth += 1,
            b'}' if depth == 0 => return Some((&inner[..index], &inner[index + 1..])),
            b'}' => depth -= 1,
            _ => {}
        }
    }
    None
}

/// The text past a short option in brackets or parentheses.
pub(super) fn past_option(text: &str, [open, close]: [char; 2]) -> &str {
    let inner = text.strip_prefix(open).unwrap_or_default();
    let end = inner.char_indices().take(40).find(|&(_, c)| c == close);
    end.map_or(text, |(end, _)| &inner[end + 1..])
}

/// What a cell prints, as far as text can say it. An unknown command stays as it is.
pub fn plain(source: &str) -> String {
    let mut text = String::new();
    let mut rest = source;
    let mut accent = None;
    while let Some(c) = rest.chars().next() {
        rest = &rest[c.len_utf8()..];
        let printed = match c {
            '{' | '}' | '$' => continue,
            '\\' => {
                let name;
                (name, rest) = command(rest);
                match name {
                    "" | "-" | "/" | "(" | ")" | "!" => continue,
                    " " | "," | ";" | "\\" | "quad" | "newline" => ' ',
                    "&" | "%" | "_" | "#" | "$" | "{" | "}" => name.chars().next().unwrap_or(c),
                    "varnothing" => '∅',
                    "i" if accent.is_some() => 'i',
                    _ if CROSSES.contains(&name) => '×',
                    _ if is_among(LOOKS, name) => {
                        rest = past_option(rest, ['[', ']']);
                        continue;
                    }
                    _ if is_among(SETTINGS, name) => {
                        rest = past_option(past_option(rest, ['[', ']']), ['(', ')']);
                        let is_braced = rest.trim_start().starts_with('{');
                        rest = group(rest)
                            .map_or(if is_braced { "" } else { rest }, |(_, after)| after);
                        continue;
                    }
                    _ => match set_by(name) {
                        Some(mark @ '\u{300}'..='\u{36F}') => {
                            accent = Some(mark);
                            rest = rest.trim_start();
                            continue;
                        }
                        Some(letter) => {
                            rest = if letter.is_alphabetic() {
                                rest.trim_start()
                            } else {
                                rest
                            };
                            letter
                        }
                        None => {
                            text.extend(["\\", name]);
                            continue;
                        }
                    },
                }
            }
            _ if c == '~' || c.is_whitespace() => ' ',
            _ => c,
        };
        if printed != ' ' || !text.ends_with(' ') {
            text.push(printed);
            text.extend(accent.take());
        }
    }
    text.trim().to_owned()
}
