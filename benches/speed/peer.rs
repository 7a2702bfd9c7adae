//! Other programs that compute canonical bases.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::str::FromStr;
use std::time::{Duration, Instant};

use tribase::context::Context;

use crate::Outcome;
use crate::measure::REPEAT_FOR;

#[derive(Clone)]
pub struct Peer {
    pub name: String,
    command: String,
}

impl FromStr for Peer {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (name, command) = text.split_once('=').ok_or("expected NAME=COMMAND")?;
        Ok(Self {
            name: name.to_owned(),
            command: command.to_owned(),
        })
    }
}

impl Peer {
    /// The count and the least time that it reports, or `None` if it runs out of `patience`.
    pub fn fastest(
        &self,
        context: &Context,
        patience: Duration,
    ) -> Outcome<Option<(usize, Duration)>> {
        let (files, start) = (write_slices(context)?, Instant::now());
        let mut runs = Vec::new();
        while start.elapsed() < 3 * REPEAT_FOR {
            let Some(run) = self.run(&files, patience)? else {
                break;
            };
            runs.push(run);
        }
        Ok(runs.into_iter().min_by_key(|&(_, time)| time))
    }

    fn run(&self, files: &[PathBuf], patience: Duration) -> Outcome<Option<(usize, Duration)>> {
        let script = format!("exec {} \"$@\"", self.command);
        let mut command = Command::new("sh");
        command.args(["-c", &script, "sh"]).args(files);
        let (mut child, start) = (command.stdout(Stdio::piped()).spawn()?, Instant::now());
        while child.try_wait()?.is_none() {
            if start.elapsed() > patience {
                child.kill()?;
                child.wait()?;
                return Ok(None);
            }
            std::thread::sleep(Duration::from_millis(20));
        }
        let printed = String::from_utf8(child.wait_with_output()?.stdout)?;
        let figures = printed.trim().split_once(' ').and_then(|(count, seconds)| {
            let time = Duration::try_from_secs_f64(seconds.parse().ok()?).ok()?;
            Some((count.parse().ok()?, time))
        });
        let complaint = || format!("{} printed {printed:?}, not a count and seconds", self.name);
        Ok(Some(figures.ok_or_else(complaint)?))
    }
}

/// One Burmeister file per condition. Numbers stand for the names, so that any reader takes them.
fn write_slices(context: &Context) -> Outcome<Vec<PathBuf>> {
    let [objects, attributes, conditions] = context.shape();
    let mut files = Vec::new();
    for c in 0..conditions {
        let mut text = format!("B\n\n{objects}\n{attributes}\n\n");
        for number in (0..objects).chain(0..attributes) {
            writeln!(text, "{number}")?;
        }
        for g in 0..objects {
            text.extend((0..attributes).map(|m| if context.has([g, m, c]) { 'X' } else { '.' }));
            text.push('\n');
        }
        let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("slice-{c}.cxt"));
        std::fs::write(&file, text)?;
        files.push(file);
    }
    Ok(files)
}
