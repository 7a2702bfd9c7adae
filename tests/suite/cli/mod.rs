//! The command line, as a program.

mod commands;
#[cfg(target_os = "linux")]
mod limits;
mod structure;
