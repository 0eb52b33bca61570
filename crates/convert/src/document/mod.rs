//! The conversion of one document, as a series of passes over it.
//!
//! `survey` finds the references that leave their member. If there are links among them, `shelf` collects their targets.
//! Then each member is converted and written. If geometry was copied, `follow` gives the copies their appearances.

mod follow;
mod prefixes;
mod read;
mod shelf;
mod survey;
mod write;

use std::io::{self, Read};
use std::sync::Arc;

use cityschema_schemas::Version;
use cityschema_xml::{Limits, Place};

use crate::log::{Log, Remark};
use crate::relocate::Relocate;
use crate::route::Route;
use crate::tree::{NodeId, Tree};
use crate::work::{Memory, Scratch, Work};
pub use prefixes::Prefixes;
pub use read::MAX_DEPTH;
use read::Units;
pub use shelf::Shelved;
pub use survey::Survey;
use write::Writer;

/// Why a document cannot be converted.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    #[error(transparent)]
    Xml(#[from] Box<cityschema_xml::Error>),
    #[error("cannot read: {0}")]
    Open(#[from] io::Error),
    #[error("{}: elements are nested more than {MAX_DEPTH} deep, which is too deep to convert", .0.position)]
    TooDeep(Place),
}

#[derive(Clone, Default)]
#[non_exhaustive]
pub struct Options {
    pub limits: Limits,
    /// The losses that are listed each by itself; `None` lists all.
    pub max_losses: Option<usize>,
    pub relocate: Option<Relocate>,
}

/// Gives the converted document part by part, as UTF-8. `open` must give the same bytes each time.
pub struct Conversion<R, F> {
    open: F,
    stage: Stage<R>,
    state: State,
}

enum Stage<R> {
    Start,
    Members(Box<Units<R>>),
    Appearances(Box<Units<R>>),
    End,
    Done,
}

/// All but the source.
struct State {
    route: Arc<Route>,
    options: Options,
    survey: Survey,
    writer: Writer,
    tree: Tree,
    memory: Memory,
    /// What must stand after the last member.
    trailer: String,
    /// The comments after the root.
    epilog: String,
}

impl<R: Read, F: FnMut() -> io::Result<R>> Conversion<R, F> {
    /// Reads the whole document, so that one which is malformed fails before any of it is written.
    pub fn new(route: Arc<Route>, options: Options, mut open: F) -> Result<Self, Error> {
        let mut survey = Survey::read(&route, open()?, options.limits)?;
        if survey.needs_shelf() {
            survey.fill_shelf(&route, open()?, options.limits)?;
        }
        let state = State {
            writer: Writer::new(Prefixes::choose(&route, &survey)),
            memory: Memory::new(Log::new(options.max_losses)),
            route,
            options,
            survey,
            tree: Tree::default(),
            trailer: String::new(),
            epilog: String::new(),
        };
        Ok(Self { open, stage: Stage::Start, state })
    }

    /// Appends the next part, which may be empty. Returns whether more will come. After an error, none will.
    pub fn write_next(&mut self, out: &mut String) -> Result<bool, Error> {
        self.stage = match std::mem::replace(&mut self.stage, Stage::Done) {
            Stage::Start => {
                let mut units = self.units()?;
                self.state.write_head(&mut units, out)?;
                Stage::Members(units)
            }
            Stage::Members(mut units) => {
                if self.state.write_member(&mut units, out)? {
                    Stage::Members(units)
                } else if self.state.memory.copies.is_empty() {
                    Stage::End
                } else {
                    drop(units);
                    Stage::Appearances(self.units()?)
                }
            }
            Stage::Appearances(mut units) => {
                if self.state.write_appearances(&mut units, out)? {
                    Stage::Appearances(units)
                } else {
                    Stage::End
                }
            }
            Stage::End => {
                self.state.write_end(out);
                Stage::Done
            }
            Stage::Done => Stage::Done,
        };
        Ok(!matches!(self.stage, Stage::Done))
    }

    fn units(&mut self) -> Result<Box<Units<R>>, Error> {
        let state = &self.state;
        Ok(Box::new(Units::open(
            (self.open)()?,
            state.survey.names.clone(),
            state.options.limits,
            &state.route,
        )?))
    }
}

impl<R, F> Conversion<R, F> {
    /// What there is to say about the parts so far.
    pub fn remarks(&self) -> &[Remark] {
        self.state.memory.log.remarks()
    }
}

impl State {
    /// Converts the root, its own properties and the first member, which shows where those end.
    fn write_head<R: Read>(&mut self, units: &mut Units<R>, out: &mut String) -> Result<(), Error> {
        units.start_with_root(&mut self.tree, &self.route);
        while let Some(unit) = units.read(&mut self.tree, &self.route)? {
            if !self.route.is_header(self.tree[unit].name, units.names()) {
                break;
            }
        }
        self.survey.shelf.add_late_headers(&mut self.tree);
        self.convert(units, |work| work.prepare());
        self.writer.write_start(&self.tree, units.names(), &self.route, out);
        self.write_units(units, out);
        Ok(())
    }

    /// Returns whether there was one.
    fn write_member<R: Read>(&mut self, units: &mut Units<R>, out: &mut String) -> Result<bool, Error> {
        units.start(&mut self.tree);
        let Some(unit) = units.read(&mut self.tree, &self.route)? else {
            let [closing, epilog] = units.finish()?;
            self.convert(units, |_| {});
            write::write_remarks(&closing, 1, &mut self.trailer);
            write::write_remarks(&epilog, 0, &mut self.epilog);
            return Ok(false);
        };
        // One that stands among the members has been written with the head.
        if !self.route.is_header(self.tree[unit].name, units.names()) {
            self.convert(units, |work| work.prepare());
            self.write_units(units, out);
        }
        Ok(true)
    }

    /// Returns whether there was a member to look at.
    fn write_appearances<R: Read>(&mut self, units: &mut Units<R>, out: &mut String) -> Result<bool, Error> {
        units.start(&mut self.tree);
        let Some(unit) = units.read(&mut self.tree, &self.route)? else {
            return Ok(false);
        };
        // All that could be said about these appearances has been said about their originals.
        let log = std::mem::take(&mut self.memory.log);
        self.convert(units, |work| work.follow_copies(unit));
        self.memory.log = log;
        self.write_units(units, out);
        Ok(true)
    }

    fn convert<R>(&mut self, units: &Units<R>, prepare: impl FnOnce(&mut Work<'_>)) {
        let mut work = Work {
            route: &self.route,
            names: units.names(),
            survey: &self.survey,
            prefixes: self.writer.prefixes(),
            tree: &mut self.tree,
            memory: &mut self.memory,
            scratch: Scratch::default(),
        };
        prepare(&mut work);
        work.map();
        work.place_geometry();
        if work.goes_to(Version::V3) {
            work.obey_rules_on_sharing();
        }
        if let Some(relocate) = &self.options.relocate {
            work.relocate(relocate);
        }
        work.settle();
        self.memory.log.locate(|offset| units.place(offset));
    }

    fn write_units<R>(&mut self, units: &Units<R>, out: &mut String) {
        for unit in self.tree.children(Tree::ROOT) {
            let out = if self.follows_members(unit) { &mut self.trailer } else { &mut *out };
            self.writer.write(&self.tree, units.names(), &self.route, unit, out);
        }
    }

    fn follows_members(&self, unit: NodeId) -> bool {
        let model = self.tree[Tree::ROOT].target_type;
        let last_member =
            model.and_then(|model| self.route.target.child_by_local_name(model, "featureMember"));
        last_member.is_some_and(|slot| self.tree[unit].position > slot.position)
    }

    fn write_end(&mut self, out: &mut String) {
        out.push_str(&self.trailer);
        self.writer.write_end(out);
        out.push_str(&self.epilog);
        out.push('\n');
    }
}
