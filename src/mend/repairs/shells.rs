//! Mends how the polygons of a shell fit together.

use cityschema_geometry::repair::{Rings, Side, close_junctions, enclosed_volume, reversed};
use cityschema_geometry::{DefectKind, ShellKind, check_shell};
use cityschema_gml::{Class, GeometryKind};
use cityschema_rules::profile::Remedy;
use cityschema_xml::tree::NodeId;

use super::redraw::Spellings;
use super::uses::Use;
use super::{Repair, Workshop, shapes_of};
use crate::document::shapes::{OrientedPolygon, Surface};
use crate::mend::stage::Scene;
use crate::mend::text::Edit;

const SOLID: Class = Class::Geometry(GeometryKind::Solid);

/// The shell that a finding is about.
pub(super) struct FaultyShell {
    pub node: NodeId,
    pub surface: Surface,
    kind: ShellKind,
}

/// For each solid of a scene, the volume within its outer shell, if that is closed.
pub fn volumes(scene: &Scene<'_>) -> Vec<Option<f64>> {
    let mut shapes = shapes_of(scene);
    let mut volumes = Vec::new();
    for (solid, _) in scene.source.view.member_nodes().filter(|&(_, class)| class == SOLID) {
        let shells = shapes.shells(solid).ok();
        let volume =
            shells.and_then(|shells| enclosed_volume(&sides(&shells[0].surface), &shapes.tolerances));
        // What encloses nothing has no volume to keep.
        volumes.push(volume.filter(|&volume| volume > 0.0));
    }
    volumes
}

pub(super) fn sides(surface: &Surface) -> Vec<Side<'_>> {
    let mut sides = Vec::new();
    for OrientedPolygon { polygon, is_reversed } in &surface.polygons {
        sides.push(Side { rings: &polygon.rings, is_reversed: *is_reversed });
    }
    sides
}

impl Workshop<'_, '_> {
    /// The findings of an outer shell stand at its solid.
    pub(super) fn shell_at(&mut self, node: NodeId) -> Option<FaultyShell> {
        let view = self.source.view;
        if view.class(node) == SOLID {
            let outer = self.shapes.shells(node).ok()?.swap_remove(0);
            return Some(FaultyShell { node: outer.node, surface: outer.surface, kind: ShellKind::Exterior });
        }
        let kind = if view.holder(node).is_some_and(|holder| view.class(holder) == SOLID) {
            ShellKind::Interior
        } else if view.class(node) == Class::Geometry(GeometryKind::Shell) {
            ShellKind::Exterior
        } else {
            ShellKind::Open
        };
        Some(FaultyShell { node, surface: self.shapes.surface(node).ok()?, kind })
    }

    pub(super) fn close_junctions(&mut self, node: NodeId) -> Option<Repair> {
        let surface = self.shell_at(node)?.surface;
        let changed = close_junctions(&sides(&surface), &self.shapes.tolerances)?;
        self.redraw_sides(&surface, changed)
    }

    /// Each of `changed` is the index of a polygon, and its new rings.
    pub(super) fn redraw_sides(&self, surface: &Surface, changed: Vec<(usize, Rings)>) -> Option<Repair> {
        let spellings = Spellings::of(surface.polygons.iter().map(|side| &*side.polygon));
        let mut repair = Repair::default();
        for (side, rings) in changed {
            self.redraw(surface.polygon(side), &[rings], &spellings, &mut repair)?;
        }
        Some(repair)
    }

    pub(super) fn turn_polygons(&mut self, node: NodeId) -> Option<Repair> {
        let shell = self.shell_at(node)?;
        let mut repair = Repair::default();
        for side in self.wrong_sides(&shell)? {
            let polygon = shell.surface.polygon(side);
            let uses = self.uses.of(polygon.node);
            let solids = uses.iter().filter(|usage| usage.is_in_solid(self.source)).count();
            if solids <= 1 || self.times_found_wrong(polygon.node) >= solids {
                let spellings = Spellings::of([polygon]);
                self.redraw(polygon, &[reversed(&polygon.rings)], &spellings, &mut repair)?;
            } else {
                // It is right for another solid, so only this use of it is turned.
                let tree = self.source.view.tree;
                let usage = uses.into_iter().find(|usage| tree.contains(shell.node, usage.property))?;
                repair.edits.push(self.turn_use(usage)?);
            }
        }
        Some(repair)
    }

    /// The indices of the polygons that face the wrong way.
    fn wrong_sides(&self, shell: &FaultyShell) -> Option<Vec<usize>> {
        let count = shell.surface.polygons.len();
        let defect = check_shell(&shell.surface.sides().ok()?, shell.kind, &self.shapes.tolerances).pop()?;
        let wrong = match defect.kind {
            DefectKind::PolygonWrongOrientation => defect.parts,
            DefectKind::AllPolygonsWrongOrientation => (0..count).collect(),
            _ => return None,
        };
        // If most polygons seem to face inwards, it is more likely the axes that are read in the wrong order.
        let is_order_assumed = shell.surface.first_polygon()?.frame.assumed_order().is_some();
        if is_order_assumed && 2 * wrong.len() > count { None } else { Some(wrong) }
    }

    /// In how many shells a polygon faces the wrong way.
    fn times_found_wrong(&mut self, polygon: NodeId) -> usize {
        let mut times = 0;
        for &(node, mark) in &self.scene.marks {
            if mark.remedy == Some(Remedy::Orientation)
                && let Some(shell) = self.shell_at(node)
                && shell.surface.polygons.iter().any(|side| side.polygon.node == polygon)
                && let Some(wrong) = self.wrong_sides(&shell)
            {
                times += usize::from(wrong.iter().any(|&side| shell.surface.polygon(side).node == polygon));
            }
        }
        times
    }

    fn turn_use(&self, usage: Use) -> Option<Edit> {
        let source = self.source;
        if let Some(orientable) = usage.orientable(source) {
            return match source.attribute_named(orientable, "orientation") {
                Some(sign) if source.view.tree.string_value(sign).trim_ascii() == "-" => {
                    source.set_value(sign, "+")
                }
                Some(sign) => source.set_value(sign, "-"),
                None => Some(source.add_attribute(orientable, "orientation", "-")),
            };
        }
        let member = usage.property;
        if source.view.local(member) != "surfaceMember" {
            return None;
        }
        let base = source.rewritten(member, &source.rename(member, "baseSurface"))?;
        let gml = source.prefix(member);
        let orientable = format!("<{gml}OrientableSurface orientation=\"-\">{base}</{gml}OrientableSurface>");
        Some(Edit::replace(
            source.range(member),
            format!("<{gml}surfaceMember>{orientable}</{gml}surfaceMember>"),
        ))
    }
}
