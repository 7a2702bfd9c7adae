//! The grid's cursor, and the edits that are made at it.

use crate::concepts::sides;
use crate::context::{Context, ContextError, Dimension, Set};
use crate::english::as_sentence;
use crate::notation::{Completion, complete};
use crate::page::layout::{GridLayout, GridRequest, GridView};
use leptos::ev::PointerEvent;
use leptos::html;
use leptos::prelude::{Set as _, *};

use crate::page::app::live::Field;
use crate::page::app::reactive::{after_frame, effect};
use crate::page::app::store::{Panel, Store};
use crate::page::app::ui::Viewport;
use crate::page::state::State;

// In pixels.
const LEAST_TYPE: f64 = 12.0;
/// The grid's border, and what rounding may add to it.
pub const FRAME: f64 = 3.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cursor {
    /// Row and column.
    Cell(usize, usize),
    Name(Dimension, usize),
}

#[derive(Clone, Copy)]
pub struct Editor {
    pub store: Store,
    /// All the room that the grid may take.
    pub room: Viewport,
    pub viewport: Viewport,
    pub layout: Memo<GridLayout>,
    pub is_locked: Memo<bool>,
    /// Whether the rows are what a hidden table has revealed.
    pub is_revealed: Memo<bool>,
    /// While the last row is for holes: its cells, which cannot be changed.
    pub ghost: Memo<Option<Set>>,
    /// Whether the last pointer was a finger.
    pub is_touched: RwSignal<bool>,
    /// Always inside the table, or `None`.
    pub cursor: Memo<Option<Cursor>>,
    /// What is being typed into the cell at the cursor.
    pub draft: RwSignal<Option<String>>,
    pub completion: Memo<Completion>,
    pub offer_position: RwSignal<usize>,
    pub mistake: RwSignal<Option<String>>,
    pub name_field: NodeRef<html::Input>,
    wanted: RwSignal<Option<Cursor>>,
}

impl Editor {
    pub fn new(store: Store) -> Self {
        let (room, viewport) = (Viewport::new(), Viewport::new());
        let has_trial_row = store.memo(State::has_trial_row);
        let is_revealed = store.memo(|state| state.hidden_table().is_some());
        let request = Memo::new(move |_| GridRequest {
            view: store.view.grid().get(),
            slice: store.view.slice().get(),
            extra_rows: usize::from(has_trial_row.get()),
            spelling: store.view.spelling().get(),
            room: room.size().map(|length| length - room.in_em(FRAME)),
            least_type: room.in_em(LEAST_TYPE),
        });
        let layout = Memo::new(move |_| GridLayout::new(&store.context.read(), &request.get()));
        let draft = RwSignal::new(None::<String>);
        let completion = Memo::new(move |_| {
            let offers = |text| complete(&store.context.read(), layout.read().within, text);
            draft.read().as_deref().map(offers).unwrap_or_default()
        });
        let wanted = RwSignal::new(None);
        let cursor = Memo::new(move |_| {
            let last = |len: usize| len.checked_sub(1);
            match wanted.get()? {
                Cursor::Cell(row, column) => layout.with(|layout| {
                    Some(Cursor::Cell(
                        row.min(last(layout.rows)?),
                        column.min(last(layout.columns)?),
                    ))
                }),
                Cursor::Name(side, index) => Some(Cursor::Name(
                    side,
                    index.min(last(store.context.read().names(side).len())?),
                )),
            }
        });
        let editor = Self {
            store,
            room,
            viewport,
            layout,
            is_locked: Memo::new(move |_| store.is_locked.get() || is_revealed.get()),
            is_revealed,
            ghost: store.memo(|state| {
                state
                    .argument()
                    .map(|_| state.ghost_row().unwrap_or_default())
            }),
            is_touched: RwSignal::default(),
            cursor,
            draft,
            completion,
            offer_position: RwSignal::default(),
            mistake: RwSignal::default(),
            name_field: NodeRef::new(),
            wanted,
        };
        // A draft belongs to one cell of one table in one view.
        effect(move || {
            store.context.track();
            store.view.grid().track();
            editor.discard();
        });
        effect(move || {
            if store.view.is_refuting().get() {
                after_frame(move || editor.reveal(Cursor::Cell(store.table().shape()[0], 0)));
            }
        });
        effect(move || {
            store.light.spot.set(match cursor.get() {
                Some(Cursor::Cell(row, column)) => {
                    Some(layout.read_untracked().spot(row, column, None))
                }
                _ => None,
            })
        });
        effect(move || {
            editor.is_locked.get();
            editor.deselect();
        });
        editor
    }

    /// Whether the table may be changed. If not, the user is told why.
    pub fn may_edit(self) -> bool {
        let is_locked = self.is_locked.get_untracked();
        if is_locked {
            let text = match self.is_revealed.get_untracked() {
                true => "These rows come from the hidden table, so they cannot be changed.",
                false => "The table is locked. Press Unlock to change it.",
            };
            self.mistake.set(Some(text.to_owned()));
        }
        !is_locked
    }

    /// The trial row is no part of the table, so the lock does not hold it.
    pub fn may_fill(self, row: usize) -> bool {
        match self.is_trial(row) {
            true => self.ghost.read().is_none(),
            false => !self.is_locked.get(),
        }
    }

    pub fn deselect(self) {
        if self.wanted.get_untracked().is_some() {
            self.wanted.set(None);
        }
        self.discard();
    }

    /// Moves the cursor, unless what was typed at it has a mistake.
    pub fn go(self, cursor: Cursor) {
        if self.wanted.get_untracked() == Some(cursor) || !self.commit() {
            return;
        }
        self.mistake.set(None);
        self.wanted.set(Some(cursor));
        self.reveal(cursor);
    }

    /// A finger that comes down may be about to scroll, so it selects only once it has tapped.
    pub fn press(self, cursor: Cursor, event: &PointerEvent) {
        if event.pointer_type() != "touch" {
            self.go(cursor);
        }
    }

    fn reveal(self, cursor: Cursor) {
        let GridLayout {
            across,
            head_height,
            header_width,
            column_width,
            row_height,
            ..
        } = self.layout.get_untracked();
        let (row, column) = match cursor {
            Cursor::Cell(row, column) => (Some(row), Some(column)),
            Cursor::Name(side, index) => (
                (side == Dimension::Object).then_some(index),
                (side == across).then_some(index),
            ),
        };
        for (axis, index, header, length) in [
            (0, column, header_width, column_width),
            (1, row, head_height, row_height),
        ] {
            if let Some(start) = index.map(|index| header + index as f64 * length) {
                self.viewport.reveal(axis, start..start + length, header);
            }
        }
    }

    pub fn focus_grid(self) {
        self.viewport
            .element
            .get_untracked()
            .map(|grid| grid.focus());
    }

    pub fn select_name(self) {
        if let Some(field) = self.name_field.get_untracked() {
            field.focus().ok();
            field.select();
        }
    }

    /// Once the field has been drawn for the name at the cursor.
    pub fn focus_name(self) {
        gloo::timers::callback::Timeout::new(0, move || self.select_name()).forget();
    }

    /// The row after the last object is the trial row: an augmentation, or a counterexample.
    pub fn is_trial(self, row: usize) -> bool {
        row >= self.store.context.read().shape()[0]
    }

    fn trial_pairs(self) -> Field<Set> {
        match self.store.view.panel().get() {
            Panel::Explore => self.store.view.example_pairs(),
            _ => self.store.view.trial_pairs(),
        }
    }

    /// The names in a cell.
    pub fn content(self, row: usize, column: usize) -> Set {
        let (context, layout) = (self.store.context.read(), self.layout.read());
        let trial = self
            .is_trial(row)
            .then(|| self.ghost.get().unwrap_or_else(|| self.trial_pairs().get()));
        let holds = |(m, c)| {
            trial.as_ref().map_or_else(
                || context.has([row, m, c]),
                |pairs| pairs.contains(context.pair(m, c)),
            )
        };
        layout
            .members
            .iter()
            .filter(|&member| holds(layout.pair(column, member)))
            .collect()
    }

    pub fn fill(self, row: usize, column: usize, content: &Set) {
        let layout = self.layout.get_untracked();
        let changes = layout
            .members
            .iter()
            .map(|member| (layout.pair(column, member), content.contains(member)));
        let context = self.store.table();
        if row < context.shape()[0] {
            if self.may_edit() {
                let mut edited = Context::clone(&context);
                changes.for_each(|((m, c), holds)| edited.set([row, m, c], holds));
                self.store.edit(edited);
            }
            return;
        }
        if self.ghost.read_untracked().is_some() {
            return;
        }
        let trial = untrack(|| self.trial_pairs());
        let change = |pairs: Set, ((m, c), holds)| {
            if holds {
                pairs.with(context.pair(m, c))
            } else {
                pairs.without(context.pair(m, c))
            }
        };
        let pairs = changes.fold(trial.get_untracked(), change);
        if self.store.view.panel().get_untracked() == Panel::Augment {
            self.store.view.trial_product().set(sides(&context, &pairs));
        }
        trial.set(pairs);
    }

    pub fn toggle(self, row: usize, column: usize, member: usize) {
        self.fill(
            row,
            column,
            &untrack(|| self.content(row, column)).toggled(member),
        );
    }

    pub fn add(self, side: Dimension) {
        if !self.may_edit() {
            return;
        }
        let context = self.store.table();
        match context.with_added(side, &context.fresh_name(side)) {
            Ok(grown) => {
                let index = context.names(side).len();
                self.store.edit(grown);
                self.go_to_name(side, index);
                self.focus_name();
            }
            Err(error) => self.mistake.set(Some(as_sentence(error))),
        }
    }

    pub fn go_to_name(self, side: Dimension, index: usize) {
        if side == Dimension::Condition && self.store.view.grid().get_untracked() == GridView::Slice
        {
            self.store.view.slice().set(index);
        }
        self.go(Cursor::Name(side, index));
    }

    /// Takes an edited table, or shows why there is none.
    pub fn apply(self, edited: Result<Context, ContextError>) -> bool {
        self.mistake.set(edited.as_ref().err().map(as_sentence));
        edited.map(|context| self.store.edit(context)).is_ok()
    }

    /// Moves a name one place towards the end, or towards the start.
    pub fn shift(self, side: Dimension, index: usize, later: bool) {
        let context = self.store.table();
        if let Some(to) = index
            .checked_add_signed(if later { 1 } else { -1 })
            .filter(|&to| to < context.names(side).len() && self.may_edit())
        {
            self.store.edit(context.with_moved(side, index, to));
            self.go_to_name(side, to);
        }
    }

    pub fn remove(self, side: Dimension, index: usize) {
        if self.may_edit() && index < self.store.table().names(side).len() {
            let table = self.store.table();
            let told = format!("Deleted the {side} “{}”.", table.names(side)[index]);
            (self.store).change(|state| state.remove(table.with_removed(side, index), told));
        }
    }
}
