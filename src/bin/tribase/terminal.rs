//! Lines, notes and progress. Users' text passes through here, so that no control character does.

use std::cell::OnceCell;
use std::io::{self, IsTerminal, Write};

use indicatif::{ProgressBar, ProgressStyle};
use tribase::{Control, Progress, visible};

pub fn print_line(out: &mut impl Write, line: &str) -> io::Result<()> {
    writeln!(out, "{}", visible(line))
}

/// Prints the text of a file. A file must get the names as they are, and a terminal must not.
pub fn print_file(out: &mut impl Write, text: &str) -> io::Result<()> {
    if !io::stdout().is_terminal() {
        return out.write_all(text.as_bytes());
    }
    text.split_terminator('\n').try_for_each(|line| {
        let cells: Vec<_> = line.split('\t').map(visible).collect();
        writeln!(out, "{}", cells.join("\t"))
    })
}

/// Writes to standard error. If that is closed, there is nobody to tell.
pub fn report(label: &str, lines: &[String]) {
    let mut err = io::stderr().lock();
    for (index, line) in lines.iter().enumerate() {
        let lead = if index == 0 {
            format!("{label}: ")
        } else {
            "  ".to_owned()
        };
        let _ = print_line(&mut err, &(lead + line));
    }
}

pub fn note(text: impl Into<String>) {
    report("note", &[text.into()]);
}

/// Runs long work, with a progress bar if standard error is a terminal and the work takes a while.
pub fn with_progress<T>(work: impl FnOnce(&Control<'_>) -> T) -> T {
    if !io::stderr().is_terminal() {
        return work(&Control::unlimited());
    }
    let bar = OnceCell::new();
    let listener = |progress: Progress| {
        let bar = bar.get_or_init(ProgressBar::new_spinner);
        let template = match progress.total {
            0 => "{spinner} {msg} ({elapsed})",
            _ => "{spinner} {msg} [{bar:30}] {pos}/{len} ({elapsed})",
        };
        if let Ok(style) = ProgressStyle::with_template(template) {
            bar.set_style(style.progress_chars("=> "));
        }
        bar.update(|state| {
            state.set_len(progress.total as u64);
            state.set_pos(progress.done as u64);
        });
        bar.set_message(progress.phase.to_string());
    };
    let result = work(&Control::reporting(&listener));
    bar.get()
        .into_iter()
        .for_each(ProgressBar::finish_and_clear);
    result
}
