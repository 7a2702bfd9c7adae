//! From the files and reading flags to a context.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

use tribase::{
    Cells, Context, Format, MAX_FILE_BYTES, Marking, MarkingField, ReadError, ReadOptions,
    SheetRole, Source, Switch, is_implication_list, read_marked,
};

use crate::arguments::{Input, SCALES};
use crate::failure::Failure;
use crate::terminal::note;

impl Input {
    /// Reads the context, and says on standard error what was read, guessed, merged or skipped.
    pub fn context(&self) -> Result<Context, Failure> {
        let sources: Vec<Source> = self
            .files
            .iter()
            .map(|path| source(path))
            .collect::<Result<_, _>>()?;
        let options = self.options();
        let reading = read_marked(&sources, &options, &self.marking());
        let is_a_set =
            |source: &Source| str::from_utf8(&source.bytes).is_ok_and(is_implication_list);
        let is_own_json = reading
            .as_ref()
            .is_ok_and(|reading| reading.format == Format::Json);
        if !is_own_json && sources.iter().any(is_a_set) {
            note(
                "This looks like a set of implications, and not a table. Give a set with --given.",
            );
        }
        let reading = reading.map_err(|error| refusal(&error, &options))?;
        if reading.format != Format::Json {
            note(reading.summary());
            reading.dyadic_remark().into_iter().for_each(note);
        }
        for (place, remark) in reading.notes.iter().enumerate() {
            let marking = reading.marking_for(place).map(marking_flag);
            note(match remark.switch.map(flag).or(marking) {
                Some(flag) => format!("{} Change this with {flag}.", remark.text),
                None => remark.text.clone(),
            });
        }
        Ok(reading.context)
    }

    fn marking(&self) -> Marking {
        let mut marking = Marking::default();
        marking.block = self.block;
        marking.skip.clone_from(&self.skip);
        marking
            .yes
            .extend(self.yes.iter().map(|mark| mark.trim().to_owned()));
        marking.decimal = self.decimal;
        marking.split = self.split;
        marking
    }

    fn options(&self) -> ReadOptions {
        ReadOptions {
            format: self.from,
            encoding: self.encoding.clone(),
            separator: self.separator,
            header: (self.header || self.no_header).then_some(self.header),
            columns: self.columns,
            by_attribute: self.by_attribute.then_some(true),
            cells: self.cells,
            sheet: self.sheet.clone(),
            roles: self.roles.clone(),
            rows: self.rows.clone(),
            lists: self.lists,
            fill_down: self.fill_down,
            scales: self.scale.clone(),
        }
    }
}

/// One byte past the limit is enough for the reader to refuse a file.
pub fn source(path: &Path) -> Result<Source, Failure> {
    static IS_INPUT_READ: AtomicBool = AtomicBool::new(false);
    if path == Path::new("-") && IS_INPUT_READ.swap(true, Ordering::Relaxed) {
        return Err(Failure::new("standard input can be read only once"));
    }
    let mut bytes = Vec::new();
    let most = MAX_FILE_BYTES as u64 + 1;
    let (name, outcome) = if path == Path::new("-") {
        (
            "standard input".to_owned(),
            io::stdin().take(most).read_to_end(&mut bytes),
        )
    } else {
        let outcome = File::open(path).and_then(|file| {
            bytes.reserve(file.metadata()?.len().min(most) as usize);
            file.take(most).read_to_end(&mut bytes)
        });
        (path.display().to_string(), outcome)
    };
    match outcome {
        Ok(_) => Ok(Source { name, bytes }),
        Err(error) => Err(Failure::new(format!("{name} could not be read: {error}"))),
    }
}

fn flag(switch: Switch) -> String {
    match switch {
        Switch::Format(format) => {
            format!("--from {}", format.map_or("FORMAT", |format| format.id()))
        }
        Switch::Encoding => "--encoding NAME".to_owned(),
        Switch::Separator(separator) => format!("--separator {}", separator.id()),
        Switch::Header(true) => "--header".to_owned(),
        Switch::Header(false) => "--no-header".to_owned(),
        Switch::Columns => "--columns G,M,B (the three columns of a triple)".to_owned(),
        Switch::Cells(cells) => format!("--cells {}", cells.id()),
        Switch::Sheet => "--sheet NAME".to_owned(),
        Switch::Order([g, m, c]) => format!("--columns {},{},{}", g + 1, m + 1, c + 1),
        Switch::Roles => "--roles ROLE,ROLE,…".to_owned(),
        Switch::Lists(on) => format!("--lists {}", if on { "yes" } else { "no" }),
        Switch::FillDown(on) => format!("--fill-down {}", if on { "yes" } else { "no" }),
        Switch::Scale => "--scale COLUMN=SCALE".to_owned(),
    }
}

fn marking_flag(field: MarkingField) -> String {
    let flag = match field {
        MarkingField::Skip => "--skip ROWS",
        MarkingField::Yes => "--yes MARK",
        MarkingField::Decimal => "--decimal point|comma",
        MarkingField::Split => "--split CHAR",
        _ => "--block RANGE",
    };
    flag.to_owned()
}

/// The cause, and the flags for each way to read the file.
fn refusal(error: &ReadError, given: &ReadOptions) -> Failure {
    let mut lines = vec![error.to_string()];
    match error.switch {
        Some(Switch::Scale) => lines.extend([
            format!("Use {} for each.", flag(Switch::Scale)),
            SCALES.to_owned(),
        ]),
        Some(switch) => lines.push(format!("To read it another way, use {}.", flag(switch))),
        None => {}
    }
    for candidate in &error.candidates {
        lines.push(format!("Add {}", further_flags(&candidate.options, given)));
        lines.push(format!(
            "  to read it as {}, since {}.",
            candidate.layout, candidate.reason
        ));
        lines.push(format!(
            "  Result: {}.",
            candidate.outcome.trim_end_matches('.')
        ));
    }
    let marking = match error.switch {
        Some(Switch::Cells(Cells::Values)) => {
            "To say which marks mean yes, use --yes MARK; to leave out a row, --skip ROW."
        }
        None if !error.candidates.is_empty() => {
            "If the table is only a part of the file, use --block RANGE or --skip RANGES."
        }
        _ => return Failure::Message(lines),
    };
    lines.push(marking.to_owned());
    Failure::Message(lines)
}

/// The flags that make `wanted` of `given`, as a shell takes them.
fn further_flags(wanted: &ReadOptions, given: &ReadOptions) -> String {
    fn new<T: PartialEq>(wanted: Option<T>, given: Option<T>) -> Option<T> {
        wanted.filter(|wanted| Some(wanted) != given.as_ref())
    }
    let roles = |flag: &str, roles: &Vec<SheetRole>| {
        let ids: Vec<&str> = roles.iter().map(|role| role.id()).collect();
        format!(
            "{flag} {}",
            if ids.is_empty() {
                SheetRole::Data.id().to_owned()
            } else {
                ids.join(",")
            }
        )
    };
    let flags = [
        new(wanted.sheet.as_ref(), given.sheet.as_ref())
            .map(|sheet| format!("--sheet '{}'", sheet.replace('\'', r"'\''"))),
        new(wanted.format, given.format).map(|format| flag(Switch::Format(Some(format)))),
        new(wanted.separator, given.separator).map(|separator| flag(Switch::Separator(separator))),
        new(wanted.header, given.header).map(|header| flag(Switch::Header(header))),
        new(wanted.roles.as_ref(), given.roles.as_ref()).map(|list| roles("--roles", list)),
        new(wanted.rows.as_ref(), given.rows.as_ref()).map(|list| roles("--rows", list)),
        new(wanted.cells, given.cells).map(|cells| flag(Switch::Cells(cells))),
        (wanted.scales != given.scales).then(|| "--scale '*=auto'".to_owned()),
    ];
    flags.into_iter().flatten().collect::<Vec<_>>().join(" ")
}
