//! Tables in Markdown, between bars and in LaTeX. Each is written out again with tabs, for a grid.

mod ruled;
mod tabular;
mod tex;

pub(super) use ruled::{has_rule, is_ruled, ruled_rows};
pub(super) use tabular::{has_tabular, tabular_rows};
pub(super) use tex::{command, group, plain, uncommented};

use super::sheet::push_cell;

/// Rows with tabs between their cells, each on the line where it stood if that is still free.
#[derive(Default)]
struct Transcript {
    text: String,
    line_breaks: usize,
}

impl Transcript {
    fn row<S: AsRef<str>>(&mut self, line: usize, cells: impl IntoIterator<Item = S>) {
        let breaks = line.saturating_sub(self.line_breaks + 1);
        self.text.extend(std::iter::repeat_n('\n', breaks));
        for cell in cells {
            push_cell(&mut self.text, cell.as_ref());
            self.text.push('\t');
        }
        if self.text.ends_with('\t') {
            self.text.pop();
        }
        self.text.push('\n');
        self.line_breaks += breaks + 1;
    }
}
