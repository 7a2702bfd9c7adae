//! From the files and reading flags to a context.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use tribase::context::Context;
use tribase::formats::{MAX_FILE_BYTES, ReadOptions, Source, Switch, read};

use crate::arguments::Input;
use crate::failure::Failure;
use crate::terminal::note;

impl Input {
    /// Reads the context, and says on standard error what was guessed, merged or skipped.
    pub fn context(&self) -> Result<Context, Failure> {
        let sources: Vec<Source> = self
            .files
            .iter()
            .map(|path| source(path))
            .collect::<Result<_, _>>()?;
        let reading = read(&sources, &self.options()).map_err(|error| {
            let hint = error
                .switch
                .map(|switch| format!("To read it another way, use {}.", flag(switch)));
            Failure::with_hint(error, hint)
        })?;
        for remark in reading.notes {
            note(match remark.switch {
                Some(switch) => format!("{} Change this with {}.", remark.text, flag(switch)),
                None => remark.text,
            });
        }
        Ok(reading.context)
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
        }
    }
}

/// One byte past the limit is enough for the reader to refuse a file.
fn source(path: &Path) -> Result<Source, Failure> {
    let (mut bytes, most) = (Vec::new(), MAX_FILE_BYTES as u64 + 1);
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
    }
}
