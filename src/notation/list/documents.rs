//! Finds the implications in a text, whichever of our formats it has.

use serde::Deserialize;

use super::items::{arrows, items};
use super::latex;
use super::letters::{Letter, begins, masked, past, placed};
use crate::logic::Kind;

/// The text of each implication, and the kind that the document says they have.
pub(super) struct Document {
    pub items: Vec<Vec<Letter>>,
    pub kind: Option<Kind>,
}

#[derive(Deserialize)]
struct JsonList<'a> {
    kind: Option<String>,
    #[serde(borrow)]
    implications: Vec<&'a serde_json::value::RawValue>,
}

#[derive(Deserialize)]
struct JsonMember {
    premise: Vec<JsonName>,
    conclusion: Vec<JsonName>,
    #[serde(default)]
    under: Vec<JsonName>,
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "a name or a pair of names")]
enum JsonName {
    One(String),
    Pair([String; 2]),
}

/// The error is the cause, where JSON cannot be read. It stops after `most` items.
pub(super) fn document(text: &str, most: usize) -> Result<Document, String> {
    let start = text.trim_start_matches('\u{FEFF}').trim_start();
    if is_json(start) {
        return json(text, start, most);
    }
    let items = match csv_separator(start) {
        Some(separator) => csv(&letters(text), separator),
        None => {
            // A trace comes first, and the base after the first remark.
            let skipped = if start.starts_with("Starting set") {
                usize::MAX
            } else {
                0
            };
            let lines = lines(text, skipped);
            let items = lines
                .iter()
                .flat_map(|line| items(line))
                .map(<[Letter]>::to_vec);
            items.take(most).collect()
        }
    };
    Ok(Document {
        items,
        kind: stated_kind(text),
    })
}

fn letters(text: &str) -> Vec<Letter> {
    (text.chars().zip(0..))
        .filter(|letter| letter.0 != '\u{FEFF}' || letter.1 > 0)
        .collect()
}

/// The lines as plain text, without remarks. Up to `skipped` lines before the first remark are left out.
pub(super) fn lines(text: &str, skipped: usize) -> Vec<Vec<Letter>> {
    let mut letters = letters(text);
    if latex::is_latex(&letters) {
        letters = latex::plain(&letters);
    }
    let is_remark = |line: &[Letter]| begins(past(line, ""), "#");
    let lines = letters
        .split(|letter| matches!(letter.0, '\n' | '\r'))
        .enumerate();
    let lines = lines.skip_while(|(number, line)| *number < skipped && !is_remark(line));
    let lines = lines
        .map(|(_, line)| line)
        .filter(|line| !is_remark(line) && !past(line, "").is_empty());
    lines.map(<[Letter]>::to_vec).collect()
}

/// Whether a text is a list of implications, and so no table.
pub fn is_implication_list(text: &str) -> bool {
    const LOOKED_AT: usize = 20_000;
    let start = text.trim_start_matches('\u{FEFF}').trim_start();
    if is_json(start) {
        return serde_json::from_str::<JsonList<'_>>(start).is_ok();
    }
    let lines = lines(&start.chars().take(LOOKED_AT).collect::<String>(), 0);
    let with_arrow = lines
        .iter()
        .filter(|line| !arrows(&masked(line)).is_empty());
    csv_separator(start).is_some() || 2 * with_arrow.count() > lines.len()
}

fn is_json(start: &str) -> bool {
    let key = start
        .strip_prefix('{')
        .and_then(|rest| rest.trim_start().strip_prefix('"'));
    let after = key
        .and_then(|key| key.split_once('"'))
        .map(|(_, after)| after.trim_start());
    // A set of pairs may begin in the same way, and is no JSON.
    after.is_some_and(|after| after.starts_with(':'))
        && (start.contains("\"implications\"") || !start.contains('>'))
}

/// From the heading of an export: "title: ACI by the completed method".
fn stated_kind(text: &str) -> Option<Kind> {
    let heading = text
        .lines()
        .find(|line| line.starts_with('#') || line.starts_with("{\\Large"))?;
    let (before, _) = heading
        .rsplit_once(" from a given set")
        .or_else(|| heading.rsplit_once(" by the "))?;
    let label = before.rsplit(' ').next()?;
    Kind::ALL.into_iter().find(|kind| kind.label() == label)
}

fn json(text: &str, start: &str, most: usize) -> Result<Document, String> {
    let list: JsonList<'_> = serde_json::from_str(start).map_err(|error| error.to_string())?;
    let kind = Kind::ALL
        .into_iter()
        .find(|kind| list.kind.as_deref() == Some(kind.id()));
    let quoted = |name: &String| format!("\"{}\"", name.replace('\\', "\\\\").replace('"', "\"\""));
    let side = |names: &[JsonName]| {
        let names = names.iter().map(|name| match name {
            JsonName::One(name) => quoted(name),
            JsonName::Pair([m, c]) => format!("{}:{}", quoted(m), quoted(c)),
        });
        names.collect::<Vec<_>>().join(",")
    };
    let (mut bytes, mut at) = (0, 0);
    let mut items = Vec::new();
    for (raw, number) in list.implications.iter().take(most).zip(1usize..) {
        let member: JsonMember = serde_json::from_str(raw.get())
            .map_err(|error| format!("implication {number}: {error}"))?;
        let offset = raw.get().as_ptr().addr() - text.as_ptr().addr();
        at += text[bytes..offset].chars().count();
        bytes = offset;
        let mut item = format!("{} -> {}", side(&member.premise), side(&member.conclusion));
        if !member.under.is_empty() {
            item += &format!(" @ {}", side(&member.under));
        }
        items.push(placed(&item, at).collect());
    }
    Ok(Document { items, kind })
}

fn csv_separator(start: &str) -> Option<char> {
    let is_between = |separator: &char| {
        let header = format!("premise{separator}conclusion");
        (start.get(..header.len())).is_some_and(|first| first.eq_ignore_ascii_case(&header))
    };
    [',', ';', '\t'].into_iter().find(is_between)
}

/// The rows after the header, each as `premise -> conclusion @ under`.
fn csv(letters: &[Letter], separator: char) -> Vec<Vec<Letter>> {
    let mut rows: Vec<Vec<Vec<Letter>>> = Vec::new();
    let (mut row, mut cell) = (Vec::new(), Vec::new());
    let mut is_quoted = false;
    let end = [('\n', letters.len())];
    let mut letters = past(letters, "").iter().chain(&end).copied().peekable();
    while let Some(letter) = letters.next() {
        match letter.0 {
            '"' if is_quoted && letters.next_if(|next| next.0 == '"').is_some() => {
                cell.push(letter)
            }
            '"' => is_quoted = !is_quoted,
            sign if (is_quoted || sign != separator && sign != '\n')
                && letters.peek().is_some() =>
            {
                cell.push(letter)
            }
            sign => {
                row.push(std::mem::take(&mut cell));
                rows.extend((sign == '\n').then(|| std::mem::take(&mut row)));
            }
        }
    }
    let has_under = (rows.first().and_then(|header| header.get(2)))
        .is_some_and(|name| !begins(name, "support"));
    let item = |row: &Vec<Vec<Letter>>| {
        let at = row
            .iter()
            .map(|cell| past(cell, ""))
            .find_map(|cell| Some(cell.first()?.1))?;
        let mut item = Vec::new();
        for (column, cell) in row.iter().take(2 + usize::from(has_under)).enumerate() {
            let is_left_out = column == 2 && past(cell, "").is_empty();
            item.extend(placed(
                if is_left_out {
                    ""
                } else {
                    ["", " -> ", " @ "][column]
                },
                at,
            ));
            // An apostrophe keeps a spreadsheet from taking the cell for a formula.
            let is_guarded =
                matches!(cell[..], [('\'', _), (next, _), ..] if "=+-＝＋－＠".contains(next));
            item.extend(&cell[usize::from(is_guarded)..]);
        }
        Some(item)
    };
    rows.iter().skip(1).filter_map(item).collect()
}
