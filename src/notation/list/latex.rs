//! Implications in LaTeX, as plain text.

use super::letters::{Letter, begins, find, masked, past, placed, rfind, text};
use crate::notation::tex::set_by;
use crate::notation::visible;

const ARROWS: &str = "to rightarrow longrightarrow Rightarrow Longrightarrow implies";
/// Commands that change only the look of what follows.
const LOOKS: &str = "text textit textbf textrm textsf texttt emph mathrm mathit mathbf mathsf mathcal mathbb \
    mbox short cut left right big Big bigl bigr displaystyle scriptstyle small nonumber notag allowbreak \
    noindent ensuremath newcolumn ( ) [ ] ! / -";
/// Commands whose argument is no text.
const SETTINGS: &str = "phantom hphantom vphantom label tag hspace vspace ref";
/// Arguments within arguments are followed this far.
const DEEPEST: usize = 16;

fn is_among(list: &str, name: &str) -> bool {
    list.split(' ').any(|entry| entry == name)
}

pub(super) fn is_latex(letters: &[Letter]) -> bool {
    let has_sign = |line: &[Letter]| {
        let line = masked(line);
        let mut commands = (0..line.len()).filter(|&at| line[at].0 == '\\');
        commands.any(|at| {
            let name = command(&line[at + 1..]).0;
            is_among(ARROWS, &name) || is_among("xrightarrow documentclass emptyset", &name)
        })
    };
    let lines = letters.split(|letter| letter.0 == '\n');
    lines
        .filter(|line| !begins(past(line, ""), "#"))
        .any(has_sign)
}

/// What it prints, with `─C→` for an arrow that has a label. Of our own documents, only the result.
pub(super) fn plain(letters: &[Letter]) -> Vec<Letter> {
    let letters = uncommented(letters);
    let body = &letters[find(&letters, "\\begin{document}").unwrap_or(0)..];
    let mut printed = Vec::new();
    if find(&letters, "\\newcommand{\\entry}").is_none() {
        print(body, &mut printed, 0);
        return printed;
    }
    let result = rfind(body, "\\subsection*{The result}").map_or(body, |at| &body[at + 1..]);
    let is_in_the_list =
        |line: &&[Letter]| !begins(line, "\\subsection") && !begins(line, "\\smallskip\\textit");
    for line in result
        .split(|letter| letter.0 == '\n')
        .take_while(is_in_the_list)
    {
        if begins(line, "\\entry") {
            let (_, rest) = argument(command(&line[1..]).1);
            print(argument(rest).0, &mut printed, 0);
            printed.push(('\n', line[0].1));
        }
    }
    printed
}

/// A comment takes the end of its line with it, unless it stands apart from what it follows.
fn uncommented(letters: &[Letter]) -> Vec<Letter> {
    let mut kept: Vec<Letter> = Vec::new();
    let mut letters = letters.iter().copied();
    while let Some(letter) = letters.next() {
        match letter.0 {
            '\\' => kept.extend([letter].into_iter().chain(letters.next())),
            '%' => {
                let mut comment = letters.by_ref().enumerate();
                let end = comment.find(|(_, letter)| letter.0 == '\n');
                kept.extend(end.filter(|(length, _)| *length > 0).map(|(_, end)| end));
            }
            _ => kept.push(letter),
        }
    }
    kept
}

/// The name of the command whose backslash came just before, and the rest.
fn command(letters: &[Letter]) -> (String, &[Letter]) {
    let length = letters
        .iter()
        .take_while(|letter| letter.0.is_ascii_alphabetic())
        .count();
    let (name, rest) = letters.split_at(length.max(1).min(letters.len()));
    (text(name), rest)
}

/// A group, a command or a letter, and the rest. A group that is never closed ends with its line.
fn argument(letters: &[Letter]) -> (&[Letter], &[Letter]) {
    let letters = past(letters, "");
    match letters {
        [] => return (letters, letters),
        [('{', _), ..] => {}
        [('\\', _), rest @ ..] => return letters.split_at(letters.len() - command(rest).1.len()),
        _ => return letters.split_at(1),
    }
    let mut depth = 0;
    let mut is_escaped = false;
    for (at, &(letter, _)) in letters.iter().enumerate() {
        match letter {
            '\n' => return (&letters[1..at], &letters[at..]),
            '{' if !is_escaped => depth += 1,
            '}' if !is_escaped && depth == 1 => return (&letters[1..at], &letters[at + 1..]),
            '}' if !is_escaped => depth -= 1,
            _ => {}
        }
        is_escaped = letter == '\\' && !is_escaped;
    }
    (&letters[1..], &[])
}

fn print(mut letters: &[Letter], out: &mut Vec<Letter>, depth: usize) {
    if depth > DEEPEST {
        return out.extend(letters);
    }
    while let [(letter, at), rest @ ..] = letters {
        letters = rest;
        match (letter, rest) {
            ('$', [('_', _), (digit @ '0'..='9', _), ('$', _), rest @ ..])
                if out.last().is_none_or(|last| last.0 != ')') =>
            {
                out.extend(
                    char::from_u32('₀' as u32 + *digit as u32 - '0' as u32).map(|low| (low, *at)),
                );
                letters = rest;
            }
            ('{' | '}' | '$', _) => {}
            ('_', _) if out.last().is_some_and(|last| last.0 == '_') => {}
            ('&' | '~', _) => out.push((' ', *at)),
            ('\\', _) => letters = print_command(rest, *at, out, depth + 1),
            _ => out.push((*letter, *at)),
        }
    }
}

/// Returns what comes after the command and its arguments. An unknown one stays.
fn print_command<'a>(
    letters: &'a [Letter],
    at: usize,
    out: &mut Vec<Letter>,
    depth: usize,
) -> &'a [Letter] {
    let (name, mut rest) = command(letters);
    let is_optional = begins(rest, "[");
    let mut next = || {
        let (taken, after) = argument(rest);
        rest = after;
        taken
    };
    let by_code = |code: &[Letter], radix| {
        let letter = u32::from_str_radix(&text(code), radix)
            .ok()
            .and_then(char::from_u32);
        visible(&String::from_iter(letter)).into_owned()
    };
    let printed = match name.as_str() {
        "overset" | "stackrel" | "underset" | "xrightarrow" => {
            out.extend(placed(" ─", at));
            print(next(), out, depth);
            if name != "xrightarrow" {
                next();
            }
            "→".to_owned()
        }
        "begin" | "end" => {
            if text(next()).contains(['c', 'y']) && begins(rest, "{") && name == "begin" {
                // The columns of `array` and `multicols`.
                rest = argument(rest).1;
            }
            "\n".to_owned()
        }
        "\\" | "item" | "par" | "newline" => {
            let option = rest.iter().take(24).position(|letter| letter.0 == ']');
            rest = &rest[option.filter(|_| is_optional).map_or(0, |end| end + 1)..];
            "\n".to_owned()
        }
        "ascii" => by_code(next(), 10),
        "code" => by_code([next(), next()][0], 16),
        "tone" => {
            let accent = command(past(next(), "\\")).0;
            print(next(), out, depth);
            String::from_iter(set_by(&accent))
        }
        "" | " " | "," | ";" | ":" | "quad" | "qquad" => " ".to_owned(),
        "\n" | "&" | "%" | "_" | "#" | "$" | "{" | "}" => name,
        "varnothing" => "∅".to_owned(),
        _ if is_among(ARROWS, &name) => "→".to_owned(),
        _ if is_among(LOOKS, &name) => String::new(),
        _ if is_among(SETTINGS, &name) => {
            next();
            String::new()
        }
        _ => match set_by(&name) {
            Some(accent @ '\u{300}'..='\u{36F}') => {
                print(next(), out, depth);
                out.last_mut()
                    .filter(|last| last.0 == 'ı')
                    .into_iter()
                    .for_each(|last| last.0 = 'i');
                accent.to_string()
            }
            Some(letter) => letter.to_string(),
            None => format!("\\{name}"),
        },
    };
    out.extend(placed(&printed, at));
    rest
}
