//! The frame of a document, and implications in it.

use serde::{Deserialize, Serialize};

use super::escape::{BY_CODE, MACROS, escape, needs_macros, width};
use crate::basis::Fault;
use crate::context::Set;
use crate::export::BaseReport;
use crate::formats::MAX_FILE_BYTES;
use crate::logic::Implication;
use crate::notation::{Alphabet, Notation};
use crate::wording::Prose;

/// Why there is no document.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
pub enum ExportError {
    #[error("the document would be larger than the limit of {} MiB", MAX_FILE_BYTES >> 20)]
    TooLarge,
    #[error(transparent)]
    Fault(#[from] Fault),
}

const PREAMBLE: &str = r"\documentclass[a4paper]{article}
\usepackage[margin=2.2cm]{geometry}
\usepackage{amsmath,array,longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{2pt plus 1pt}
\setlength{\extrarowheight}{2pt}
\raggedright
\frenchspacing
% A line of a list: label, implication, remark.
\newcommand{\entry}[3]{{\leftskip=4.5em\noindent\llap{#1\quad}#2\hskip2em\mbox{\small#3}\par}}
% A short implication, padded so that the remarks line up.
\newcommand{\short}[1]{\makebox[13em][l]{#1}}
";

const TEXT_MACROS: &str = r"% An ASCII character that the roman font lacks.
\newcommand{\ascii}[1]{{\normalfont\ttfamily\char#1}}
% A place to break a long word, if nothing else helps.
\newcommand{\cut}{\penalty5000\relax}
% Any other character, by its code point (#1). Copied from the PDF it is itself again (#2, UTF-16).
\ifdefined\pdfliteral\newcommand{\tagged}[1]{\pdfliteral page{#1}}\else\newcommand{\tagged}[1]{}\fi
\newcommand{\code}[2]{\mbox{\tagged{/Span<</ActualText<FEFF#2>>>BDC}%
  \normalfont\scriptsize[U+#1]\tagged{EMC}}\allowbreak}
";

/// What the text that [`escape`] has put into `body` relies on.
pub(super) fn text_macros(body: &str) -> String {
    [TEXT_MACROS, if needs_macros(body) { MACROS } else { "" }].concat()
}

/// More does not fit above an arrow or into a subscript, since neither can be broken.
const WIDEST_LABEL: usize = 48;
/// What fits into `\short`.
const WIDEST_SHORT: usize = 26;

pub(super) struct Document {
    body: String,
}

impl Document {
    pub fn new(title: &str, preface: &[String]) -> Self {
        let mut document = Self {
            body: format!("{{\\Large\\bfseries {}\\par}}\\medskip\n", escape(title)),
        };
        preface.iter().for_each(|text| document.paragraph(text));
        document
    }

    /// Adds a line of LaTeX as it is.
    pub fn raw(&mut self, latex: &str) {
        self.body.push_str(latex);
        self.body.push('\n');
    }

    pub fn section(&mut self, title: &str) {
        self.raw(&format!("\n\\subsection*{{{}}}", escape(title)));
    }

    pub fn paragraph(&mut self, text: &str) {
        self.raw(&format!("{}\\par\\smallskip", escape(text)));
    }

    pub fn prose(&mut self, notation: &Notation<'_>, prose: &Prose<'_>) {
        let text = prose.written(escape, |one| format!("[{}]", formula(notation, one)));
        self.raw(&format!("{text}\\par\\smallskip"));
    }

    /// A paragraph that stays on one page with the list after it.
    pub fn lead_in(&mut self, text: &str) {
        self.raw(&format!(
            "\\smallskip\\textit{{{}}}\\par\\nopagebreak",
            escape(text)
        ));
    }

    /// `label` is LaTeX, and `remark` is text.
    pub fn entry(
        &mut self,
        label: &str,
        notation: &Notation<'_>,
        implication: &Implication,
        remark: &str,
    ) {
        let (mut formula, remark) = (formula(notation, implication), escape(remark));
        if width(&notation.text(implication)) <= WIDEST_SHORT {
            formula = format!("\\short{{{formula}}}");
        }
        self.raw(&format!("\\entry{{{label}}}{{{formula}}}{{{remark}}}"));
    }

    /// Small text under an entry. Unlike its remark, this can be broken into lines.
    pub fn aside(&mut self, text: &str) {
        if !text.is_empty() {
            let text = escape(text);
            self.raw(&format!(
                "\\nopagebreak{{\\leftskip=6.5em\\footnotesize {text}\\par}}"
            ));
        }
    }

    /// A numbered list, with each implication's support.
    pub fn list(&mut self, report: &BaseReport<'_>, implications: &[Implication]) {
        for (index, implication) in implications.iter().enumerate() {
            let support = report
                .support(implication)
                .map_or(String::new(), |count| format!("support {count}"));
            self.entry(
                &format!("{}.", index + 1),
                &report.notation,
                implication,
                &support,
            );
        }
    }

    /// What is known of a report, its implications, and those that it misses.
    pub fn result(&mut self, report: &BaseReport<'_>) {
        self.paragraph(&report.summary().join(" "));
        self.list(report, &report.shown);
        if !report.base.missing().is_empty() {
            self.lead_in("Valid, and not derivable from the set above:");
            self.list(report, report.base.missing());
        }
    }

    pub fn check_size(&self) -> Result<(), ExportError> {
        if self.body.len() > MAX_FILE_BYTES {
            Err(ExportError::TooLarge)
        } else {
            Ok(())
        }
    }

    pub fn finish(mut self) -> String {
        if self.body.contains(BY_CODE) {
            self.raw("\\bigskip{\\small A character that these fonts lack is shown by its Unicode code point.\\par}");
        }
        let opening = [PREAMBLE, &text_macros(&self.body), "\\begin{document}\n"].concat();
        self.body.insert_str(0, &opening);
        self.body + "\\end{document}\n"
    }
}

/// A set for text mode. One-letter names are italic, as in mathematics.
pub(super) fn set(alphabet: &Alphabet<'_>, set: &Set) -> String {
    let names = escape(&alphabet.typeset(set));
    if alphabet.is_compact() && !set.is_empty() {
        format!("\\textit{{{names}}}")
    } else {
        names
    }
}

fn formula(notation: &Notation<'_>, implication: &Implication) -> String {
    let [premise, conclusion] =
        [&implication.premise, &implication.conclusion].map(|side| set(&notation.elements, side));
    let bare = format!("{premise} $\\rightarrow$ {conclusion}");
    let Some(alphabet) = notation.under else {
        return bare;
    };
    let under = set(&alphabet, &implication.under);
    let fits = width(&alphabet.typeset(&implication.under)) <= WIDEST_LABEL;
    match (notation.kind.is_biedermann(), fits) {
        (false, true) => format!("{premise} $\\xrightarrow{{\\text{{{under}}}}}$ {conclusion}"),
        (true, true) => format!("({bare})$_{{\\text{{{under}}}}}$"),
        (false, false) => format!("({bare}) \\textit{{under each of}} {under}"),
        (true, false) => format!("({bare}) \\textit{{under all of}} {under}"),
    }
}
