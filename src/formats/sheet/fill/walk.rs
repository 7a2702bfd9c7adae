//! The walk over the rows that all layouts share.

use super::frame::SheetFrame;
use super::headings::{self, ColumnHeading, HeaderRow};
use crate::context::Dimension::{self, Attribute, Condition, Object};
use crate::formats::builder::Builder;
use crate::formats::error::{ReadError, Result, shown};
use crate::formats::sheet::describe::{Caption, title};
use crate::formats::sheet::grid::Row;
use crate::formats::{Format, SheetRole, Switch};

/// A cell of data, or a whole row where no column has data.
pub(super) struct DataSpot<'a> {
    /// The indices of the names that it belongs to. A dimension that is left to the reader has none.
    pub places: &'a mut [Vec<usize>; 3],
    pub attribute: &'a str,
    pub column: usize,
    pub cell: &'a str,
    pub row: &'a Row<'a>,
}

type VisitSpot<'v> = dyn FnMut(&mut Builder, DataSpot<'_>) -> Result<()> + 'v;

/// What a walk wants.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Visits {
    Filled,
    All,
    /// All cells, and the attributes are left to the reader.
    ForScaling,
}

struct Walk<'w> {
    frame: &'w SheetFrame<'w>,
    builder: &'w mut Builder,
    visits: Visits,
    headings: Vec<Option<ColumnHeading>>,
    places: [Vec<usize>; 3],
    /// The names of the last row, where blanks stand for them.
    above: [String; 3],
    objects: usize,
    stacks: usize,
}

impl SheetFrame<'_> {
    pub fn walk(
        &self,
        builder: &mut Builder,
        visits: Visits,
        visit: &mut VisitSpot<'_>,
    ) -> Result<()> {
        let Self { sample, plan, .. } = *self;
        builder.name_count.columns = self
            .columns
            .map(|column| column.map(|column| (column, plan.heading(sample, column).to_owned())));

        let mut walk = Walk {
            frame: self,
            builder,
            visits,
            headings: Vec::new(),
            places: Default::default(),
            above: Default::default(),
            objects: 0,
            stacks: 0,
        };
        let rows = plan.rows.iter().zip(&sample.rows);
        let rows: Vec<HeaderRow<'_>> = rows
            .filter_map(|(role, row)| Some((role.dimension()?, row)))
            .collect();
        let above = sample.rows[..sample.start].last();
        walk.begin(&rows, above.and_then(title))?;
        // A row with one cell is held back until the next shows whether it is a title.
        let mut held: Option<Row<'_>> = None;
        let blanks = sample.each(self.first_line, |row| {
            let Some(stacks) = self.stacks else {
                return walk.row(row, visit);
            };
            let above = held.take();
            let is_header = stacks.is_header(row, above.is_some());
            if let Some(above) = above
                .as_ref()
                .filter(|_| !is_header || stacks.caption != Caption::Title)
            {
                walk.row(above, visit)
                    .map_err(|error| error.at(above.line))?;
            }
            match () {
                () if is_header => walk.begin(&[(Attribute, row)], above.as_ref().and_then(title)),
                () if title(row).is_some() => {
                    held = Some(row.clone());
                    Ok(())
                }
                () => walk.row(row, visit),
            }
        })?;
        if let Some(row) = held {
            walk.row(&row, visit).map_err(|error| error.at(row.line))?;
        }
        walk.pass_blanks(blanks)
    }
}

impl Walk<'_> {
    /// Takes in the header of the sheet, or of a block.
    fn begin(&mut self, rows: &[HeaderRow<'_>], title: Option<&str>) -> Result<()> {
        let SheetFrame {
            sample,
            plan,
            stacks,
            condition,
            ..
        } = *self.frame;
        let builder = &mut *self.builder;
        let is_scaled = self.visits == Visits::ForScaling;
        self.stacks += 1;
        if let Some((stacks, (_, header))) = stacks.zip(rows.first()) {
            let name = match stacks.caption {
                Caption::Corner => header.cell(stacks.key).to_owned(),
                Caption::Title => title.unwrap_or_default().to_owned(),
                Caption::Nowhere => self.stacks.to_string(),
            };
            self.places[2] = vec![builder.meet(Condition, &name)?];
        } else if !plan.names(Condition) && plan.listed() != Some(Condition) {
            self.places[2] = vec![builder.meet(Condition, condition)?];
        }
        let own_header = rows.first().filter(|_| stacks.is_some());
        let further = plan.roles.len()..own_header.map_or(0, |(_, row)| row.cells.len());
        let mut meet = |side, name: &str| match side {
            Attribute if is_scaled => Ok(0),
            _ => builder.meet(side, name),
        };
        self.headings = headings::of_rows(rows, plan.data_columns().chain(further), &mut meet)?;
        // Where neither a column nor a header row has attributes, each column is one.
        if !plan.names(Attribute) && plan.listed().is_none() {
            for (number, column) in (1..).zip(plan.data_columns()) {
                let name = match plan.heading(sample, column) {
                    _ if !rows.is_empty() => "value".to_owned(),
                    "" => number.to_string(),
                    heading => heading.to_owned(),
                };
                if let Some(heading) = &mut self.headings[column] {
                    let index = meet(Attribute, &name)?;
                    heading[Attribute as usize] = Some((name, index));
                }
            }
        }
        Ok(())
    }

    fn number_object(&mut self) -> Result<()> {
        self.objects += 1;
        self.places[0] = vec![self.builder.meet(Object, &self.objects.to_string())?];
        Ok(())
    }

    fn pass_blanks(&mut self, count: usize) -> Result<()> {
        (0..if self.frame.counts_blanks { count } else { 0 }).try_for_each(|_| self.number_object())
    }

    fn row(&mut self, row: &Row<'_>, visit: &mut VisitSpot<'_>) -> Result<()> {
        let frame = self.frame;
        let plan = frame.plan;
        for (side, column) in Dimension::ALL.into_iter().zip(frame.columns) {
            match column {
                Some(column) => self.take_names(side, row, column)?,
                None if side == Object
                    && plan.row_of(Object).is_none()
                    && plan.listed() != Some(Object) =>
                {
                    self.pass_blanks(row.blanks_above)?;
                    self.number_object()?;
                }
                None => {}
            }
        }
        self.refuse_strays(row)?;
        let own = match frame.columns[1] {
            Some(_) if frame.carried[1] => &self.above[1],
            column => column.map_or("", |column| row.cell(column)),
        };
        if plan.cells.is_none() {
            let spot = DataSpot {
                places: &mut self.places,
                attribute: own,
                column: 0,
                cell: "",
                row,
            };
            return visit(self.builder, spot);
        }
        let width = if self.visits == Visits::Filled {
            row.cells.len()
        } else {
            usize::MAX
        };
        for (column, heading) in self.headings.iter().enumerate().take(width) {
            let cell = row.cell(column);
            let Some(heading) = heading
                .as_ref()
                .filter(|_| !cell.is_empty() || self.visits != Visits::Filled)
            else {
                continue;
            };
            for (list, name) in self.places.iter_mut().zip(heading) {
                if let Some((_, index)) = name {
                    list.clear();
                    list.push(*index);
                }
            }
            let spot = DataSpot {
                places: &mut self.places,
                attribute: heading[1].as_ref().map_or(own, |(name, _)| name),
                column,
                cell: frame.plain(column, cell),
                row,
            };
            visit(self.builder, spot)?;
        }
        Ok(())
    }

    #[inline]
    fn take_names(&mut self, dimension: Dimension, row: &Row<'_>, column: usize) -> Result<()> {
        let frame = self.frame;
        let side = dimension as usize;
        let builder = &mut *self.builder;
        let list = &mut self.places[side];
        let mut name = row.cell(column);
        if frame.carried[side] {
            if !name.is_empty() {
                name.clone_into(&mut self.above[side]);
            }
            name = &self.above[side];
        }
        list.clear();
        match &frame.lists[side] {
            Some(_) if name.is_empty() && dimension == Attribute => Ok(()),
            _ if name.is_empty() => Err(frame.missing(dimension, row, column)),
            _ if dimension == Attribute && self.visits == Visits::ForScaling => Ok(()),
            Some(lists) => lists.each(name, |name| {
                builder
                    .meet(dimension, name)
                    .map(|index| builder.list(list, index))
            }),
            None if frame.may_repeat() || frame.plan.cells.is_none() => {
                builder.meet(dimension, name).map(|index| list.push(index))
            }
            None => match builder.declare(dimension, name) {
                Ok(index) => {
                    list.push(index);
                    Ok(())
                }
                Err(mut error) if builder.find(dimension, name).is_ok() => {
                    error.cause += &format!("; a table has one row for each {dimension}");
                    Err(error.suggesting(Switch::Roles))
                }
                Err(error) => Err(error),
            },
        }
    }

    #[inline]
    fn refuse_strays(&self, row: &Row<'_>) -> Result<()> {
        let frame = self.frame;
        let plan = frame.plan;
        let is_placed = |column: usize| match plan.roles.get(column) {
            _ if self.headings.get(column).is_some_and(Option::is_some) => true,
            Some(SheetRole::Data) => false,
            _ => frame.passes_strays || frame.is_known.get(column) == Some(&true),
        };
        let Some((column, cell)) = row.filled().find(|&(column, _)| !is_placed(column)) else {
            return Ok(());
        };
        let cell = shown(cell);
        let number = column + 1;
        if plan.format() == Format::Triples {
            let cause = format!(
                "field {number}, {cell}, is one too many; a name with a separator in it needs quotes"
            );
            return Err(ReadError::new(cause).suggesting(Switch::Roles));
        }
        let across = plan.rows.iter().rev().find_map(|role| role.dimension());
        let across = across.unwrap_or(Attribute);
        Err(ReadError::new(format!(
            "{cell} stands in column {number}, which has no {across} in the header"
        )))
    }
}
