//! Picks from the table of passes those that can report something, and calls them.

use cityschema_geometry::{DefectKind, Tolerances};
use cityschema_gml::{CityObjectKind, Class, GeometryKind, SurfaceKind};
use cityschema_rules::profile::{Layer, Tolerance};
use cityschema_xml::tree::NodeId;

use super::outcome::Outcome;
use super::pictures;
use crate::checks::geometry::defects::check_of;
use crate::checks::profile::link_tests;
use crate::checks::{Context, Hook, Ledger, PASSES, ShapeContext};
use crate::document::View;
use crate::document::shapes::{Flaw, Shapes};
use crate::findings::{Findings, Policy};

/// The hooks of the passes that are on, by kind, each in the order of the table.
#[derive(Default)]
pub struct Schedule {
    index: Vec<fn(&mut Context<'_, '_>)>,
    member: Vec<fn(&mut Context<'_, '_>)>,
    geometry: Vec<fn(&mut ShapeContext<'_, '_>, NodeId, GeometryKind)>,
    surface: Vec<fn(&mut ShapeContext<'_, '_>, NodeId, SurfaceKind)>,
    building: Vec<fn(&mut ShapeContext<'_, '_>, NodeId)>,
    flaw: Vec<fn(&mut ShapeContext<'_, '_>, &Flaw)>,
    root: Vec<fn(&mut Context<'_, '_>)>,
    end: Vec<fn(&mut Ledger, &mut Findings<'_>)>,
}

impl Schedule {
    pub fn new(policy: &Policy) -> Self {
        let mut schedule = Self::default();
        // The checks in Rust know CityGML only.
        if policy.version().is_none() {
            return schedule;
        }
        for pass in PASSES {
            if pass.reports.iter().any(|&check| policy.case_of(check).is_some()) {
                for &hook in pass.hooks {
                    schedule.add(hook);
                }
            }
        }
        schedule
    }

    fn add(&mut self, hook: Hook) {
        match hook {
            Hook::Index(run) => self.index.push(run),
            Hook::Member(run) => self.member.push(run),
            Hook::Geometry(run) => self.geometry.push(run),
            Hook::Surface(run) => self.surface.push(run),
            Hook::Building(run) => self.building.push(run),
            Hook::Flaw(run) => self.flaw.push(run),
            Hook::Root(run) => self.root.push(run),
            Hook::End(run) => self.end.push(run),
        }
    }

    pub fn needs_tree(&self) -> bool {
        self.reads_shapes() || !self.index.is_empty() || !self.member.is_empty() || !self.root.is_empty()
    }

    pub fn reads_shapes(&self) -> bool {
        !self.geometry.is_empty() || !self.surface.is_empty() || !self.building.is_empty()
    }

    pub fn index_member(&self, view: View<'_>, outcome: &mut Outcome<'_>) {
        let mut context = outcome.context(view, &[]);
        for run in &self.index {
            run(&mut context);
        }
    }

    pub fn check_member(&self, view: View<'_>, outcome: &mut Outcome<'_>) {
        let has_held_by = !view.plan.holding_properties.is_empty();
        if self.member.is_empty() && !has_held_by {
            return;
        }
        let links = view.links();
        let mut context = outcome.context(view, &links);
        for run in &self.member {
            run(&mut context);
        }
        if has_held_by {
            link_tests::remember_held(&mut context);
        }
    }

    pub fn check_shapes(&self, view: View<'_>, outcome: &mut Outcome<'_>) {
        if !self.reads_shapes() {
            return;
        }
        let policy = outcome.findings.policy;
        let tolerates = |kind: DefectKind| policy.tolerates(check_of(kind));
        let shapes = Shapes::new(view, tolerances(policy), &tolerates);
        let mut context = ShapeContext::new(view, shapes, &mut outcome.findings);
        for (node, class) in view.member_nodes() {
            outcome.has_geometry |= class.is_geometry();
            self.visit(&mut context, node, class);
        }
        if context.shapes.has_run_out() && context.findings.is_first_mention("parts without end") {
            context
                .findings
                .coverage
                .give_up("links multiply the parts of a geometry beyond what can be checked");
        }
        for flaw in context.shapes.take_flaws() {
            for run in &self.flaw {
                run(&mut context, &flaw);
            }
        }
        outcome.unresolved_ids.extend_from_slice(context.shapes.unresolved_ids());
        #[cfg(test)]
        super::points_read::record(&context.shapes);
        if policy.settings().wants_pictures {
            pictures::draw(&view, &context.shapes, context.findings, &mut outcome.gallery);
        }
    }

    #[inline]
    fn visit(&self, context: &mut ShapeContext<'_, '_>, node: NodeId, class: Class) {
        match class {
            Class::Geometry(kind) => {
                for run in &self.geometry {
                    run(context, node, kind);
                }
            }
            Class::CityObject(CityObjectKind::Surface(kind)) => {
                for run in &self.surface {
                    run(context, node, kind);
                }
            }
            Class::CityObject(CityObjectKind::Building) => {
                for run in &self.building {
                    run(context, node);
                }
            }
            _ => {}
        }
    }

    /// The view's member is the root.
    pub fn check_root(&self, view: View<'_>, outcome: &mut Outcome<'_>) {
        let mut context = outcome.context(view, &[]);
        for run in &self.root {
            run(&mut context);
        }
    }

    pub fn end_file(&self, outcome: &mut Outcome<'_>) {
        for run in &self.end {
            run(&mut outcome.ledger, &mut outcome.findings);
        }
        // An export that has lost its geometry must not pass for one whose geometry is sound.
        if !self.geometry.is_empty() && !outcome.has_geometry {
            outcome.findings.coverage.leave_out(Layer::Geometry, "not checked, as the file has no geometry");
        }
    }
}

pub fn tolerances(policy: &Policy) -> Tolerances {
    let profile = &policy.settings().profile;
    Tolerances {
        snap: profile.tolerance(Tolerance::Snap),
        planarity_distance: profile.tolerance(Tolerance::PlanarityDistance),
        planarity_angle: profile.tolerance(Tolerance::PlanarityAngle),
        overlap: profile.tolerance(Tolerance::Overlap),
    }
}
