//! Reading and writing files.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{BaseRecipe, Failure, Job, RulesJob, Runner};
use crate::basis::{Certificate, Form, Supported};
use crate::context::Context;
use crate::diagram::{Figure, Picture, Sketch};
use crate::drawing::DrawingFormat;
use crate::export::{BaseReport, Contents, ListFormat, export_table};
use crate::formats::{
    Format, Inspection, Marking, ReadOptions, Source, WriteOptions, Written, inspect, write,
};
use crate::logic::{Implication, Supports};
use crate::notation::Spelling;
use crate::page::storage::Backup;

/// A larger list would be a text of hundreds of megabytes, more than a worker can hold.
const MAX_EXPORTED_SIZE: usize = 2_000_000;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ReadJob {
    pub sources: Arc<Vec<Source>>,
    pub options: ReadOptions,
    pub marking: Marking,
}

impl Job for ReadJob {
    type Output = Inspection;

    fn run(self, _: Runner<'_, Inspection>) -> Result<Inspection, Failure> {
        Ok(inspect(&self.sources, &self.options, &self.marking))
    }
}

/// Reads one or more files of all tables.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RestoreJob {
    pub sources: Arc<Vec<Source>>,
}

impl Job for RestoreJob {
    type Output = Backup;

    fn run(self, _: Runner<'_, Backup>) -> Result<Backup, Failure> {
        let mut all = Backup::default();
        for Source { name, bytes } in self.sources.iter() {
            let named = |error| Failure::new(format!("“{name}”: {error}"));
            all.append(Backup::read(bytes).map_err(named)?);
        }
        Ok(all)
    }
}

/// The text of a file to download.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum WriteJob {
    Table(Arc<Context>, Format, WriteOptions),
    LatexTable(Arc<Context>, Spelling),
    List(BaseRecipe, Form, ListFormat, Spelling),
    Derivation(BaseRecipe, Contents, Option<Certificate>, Spelling),
    Backup(Backup),
    Rules(RulesJob, ListFormat, Spelling),
    /// With its caption.
    Drawing(Arc<Context>, Box<Drawing>, String, DrawingFormat, Spelling),
}

/// A diagram as it is on screen, with all that was dragged.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Drawing {
    Line(Figure),
    Triadic(Picture),
}

impl Job for WriteJob {
    type Output = Written;

    fn run(self, runner: Runner<'_, Written>) -> Result<Written, Failure> {
        let text = match self {
            Self::Table(context, format, options) => return Ok(write(&context, format, &options)?),
            Self::Backup(backup) => return Ok(backup.write()?),
            Self::Rules(job, format, spelling) => {
                let (list, mut bytes) = (job.rules(runner.control)?, Vec::new());
                list.write(&mut bytes, &job.context, format, spelling)?;
                return Ok(Written {
                    text: String::from_utf8(bytes)?,
                    losses: list.shortfall().into_iter().collect(),
                });
            }
            Self::Drawing(context, drawing, caption, format, spelling) => {
                let sketch = match &*drawing {
                    Drawing::Line(figure) => Sketch::from(figure),
                    Drawing::Triadic(picture) => Sketch::from(picture),
                };
                format.write(sketch, &caption, &context, spelling)
            }
            Self::LatexTable(context, spelling) => export_table(&context, spelling)?,
            Self::Derivation(recipe, contents, certificate, spelling) => {
                let base = recipe.base(runner.memory, runner.control)?;
                let mut report = BaseReport::new(&recipe.job.context, &base).spelled(spelling);
                if let Some(certificate) = &certificate {
                    report = report.with_certificate(Ok(certificate));
                }
                report.with_contents(contents).text(ListFormat::Latex)?
            }
            Self::List(recipe, form, format, spelling) => {
                let (context, base) = (
                    &recipe.job.context,
                    recipe.base(runner.memory, runner.control)?,
                );
                let supports = Supports::new(context, base.kind);
                let all: Vec<Supported> = base
                    .implications
                    .iter()
                    .map(|member| Supported::new(member, &supports))
                    .collect();
                let admitted = all
                    .iter()
                    .filter(|listed| form.admits(context, base.kind, listed));
                if base.kind.size(admitted.map(|listed| &listed.implication)) > MAX_EXPORTED_SIZE {
                    return Err(Failure::new(format!(
                        "the list is past the page's limit of size {MAX_EXPORTED_SIZE}: narrow it under Options, or use the command line"
                    )));
                }
                let shown = form.applied(context, base.kind, all.iter());
                let shown: Vec<Implication> =
                    shown.into_iter().map(|one| one.implication).collect();
                BaseReport::new(context, &base)
                    .spelled(spelling)
                    .showing(shown)
                    .text(format)?
            }
        };
        Ok(Written {
            text,
            losses: Vec::new(),
        })
    }
}
