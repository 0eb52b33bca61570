//! The form that all checks have.

use cityschema_gml::{GeometryKind, SurfaceKind};
use cityschema_xml::tree::NodeId;

use super::{Context, Ledger, ShapeContext};
use crate::document::shapes::Flaw;
use crate::findings::{Check, Findings};

/// The code of one rule, or of a family of rules that share their work.
pub struct Pass {
    /// All that it can report. It runs if the profile has one of these on, in a selected layer.
    pub reports: &'static [Check],
    /// Where it runs. A pass on the stream of events has none, since the engine calls it by name.
    pub hooks: &'static [Hook],
}

/// A point at which the engine calls a pass. They are listed in the order in which they come.
#[derive(Clone, Copy)]
pub enum Hook {
    /// For each member, before any member that is in the tree with it is checked: to fill the ledger.
    Index(fn(&mut Context<'_, '_>)),
    /// For each member.
    Member(fn(&mut Context<'_, '_>)),
    /// For each geometry of a member, at any depth.
    Geometry(fn(&mut ShapeContext<'_, '_>, NodeId, GeometryKind)),
    /// For each boundary surface of a member.
    Surface(fn(&mut ShapeContext<'_, '_>, NodeId, SurfaceKind)),
    /// For each building and each building part of a member.
    Building(fn(&mut ShapeContext<'_, '_>, NodeId)),
    /// For each flaw that the three hooks above have come upon, as they read a member's shapes.
    Flaw(fn(&mut ShapeContext<'_, '_>, &Flaw)),
    /// For the root, after the last member.
    Root(fn(&mut Context<'_, '_>)),
    /// At the end of the file, when all ids are known.
    End(fn(&mut Ledger, &mut Findings<'_>)),
}
