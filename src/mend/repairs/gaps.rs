//! Closes the gaps of a shell. Each new polygon is written as one of its neighbours is, with a boundary surface of its
//! own if that has one.

use cityschema_geometry::repair::{Rings, close_slits, fill_gaps};
use cityschema_geometry::{Bounds, area_vector};
use cityschema_gml::{CityObjectKind, Class, GeometryKind, SurfaceKind};
use cityschema_xml::tree::NodeId;

use super::redraw::{Drawing, Spellings};
use super::shells::{FaultyShell, sides};
use super::uses::Use;
use super::{Repair, Workshop};
use crate::document::shapes::Polygon;
use crate::mend::text::Edit;

/// A polygon is a wall if the height of its unit normal is less than this: within 5 degrees of upright.
const MAX_RISE_OF_WALL_NORMAL: f64 = 0.087;

/// In metres. What faces down and lies higher than this above the shell's lowest point is no ground.
const MAX_HEIGHT_OF_GROUND: f64 = 0.5;

impl Workshop<'_, '_> {
    pub(super) fn fill_gaps(&mut self, node: NodeId) -> Option<Repair> {
        let shell = self.shell_at(node)?;
        if let Some(changed) = close_slits(&sides(&shell.surface), &self.shapes.tolerances) {
            return self.redraw_sides(&shell.surface, changed);
        }
        let fillings = fill_gaps(&sides(&shell.surface), &self.shapes.tolerances)?;
        let spellings = Spellings::of(shell.surface.polygons.iter().map(|side| &*side.polygon));
        let floor = shell.surface.bounds().min.z;
        let mut edits = Vec::new();
        for rings in &fillings {
            let kind = kind_of(rings, floor);
            let template = self.template(&shell, kind)?;
            let drawing = Drawing {
                id: self.new_ids.like(self.source, template.node),
                ring_ids: rings
                    .iter()
                    .map(|_| self.new_ids.like(self.source, template.ring_nodes[0]))
                    .collect(),
                rings,
            };
            let text = self.further_polygon(template, &drawing, &spellings)?;
            for usage in self.uses.of(template.node) {
                if let Some(surface) = self.boundary_surface(usage) {
                    edits.push(self.copy_boundary(surface, kind, usage, &drawing, &text)?);
                } else if !usage.is_link || self.source.view.tree.contains(shell.node, usage.property) {
                    edits.push(self.repeat_use(usage, &drawing, &text)?);
                }
            }
        }
        Some(edits.into())
    }

    /// A polygon that the shell uses as it is written, if possible in a boundary surface of the wanted kind.
    fn template<'p>(&self, shell: &'p FaultyShell, wanted: SurfaceKind) -> Option<&'p Polygon> {
        let view = self.source.view;
        let mut best = None;
        for side in shell.surface.polygons.iter().filter(|side| !side.is_reversed) {
            let polygon = &*side.polygon;
            let uses = self.uses.of(polygon.node);
            let is_plain = |usage: &Use| usage.orientable(self.source).is_none();
            let is_polygon = view.class(polygon.node) == Class::Geometry(GeometryKind::Polygon);
            let is_listed = uses.iter().any(|usage| view.tree.contains(shell.node, usage.property));
            if !is_listed || !uses.iter().all(is_plain) {
                continue;
            }
            let class =
                uses.iter().find_map(|&usage| self.boundary_surface(usage)).map(|node| view.class(node));
            // A ClosureSurface, for one, may be in another namespace than the new surface must.
            let rank = match class {
                Some(Class::CityObject(CityObjectKind::Surface(kind))) if kind == wanted => 3,
                Some(Class::CityObject(CityObjectKind::Surface(SurfaceKind::Other))) => continue,
                Some(_) => 2,
                None => usize::from(is_polygon),
            };
            if best.is_none_or(|(best_rank, _)| rank >= best_rank) {
                best = Some((rank, polygon));
            }
        }
        best.map(|(_, polygon)| polygon)
    }

    fn boundary_surface(&self, usage: Use) -> Option<NodeId> {
        let view = self.source.view;
        let feature = view.feature(usage.property)?;
        matches!(view.class(feature), Class::CityObject(CityObjectKind::Surface(_))).then_some(feature)
    }

    /// A copy of a boundary surface's property that has nothing but the new polygon.
    fn copy_boundary(
        &self,
        surface: NodeId,
        kind: SurfaceKind,
        usage: Use,
        drawing: &Drawing<'_>,
        polygon_text: &str,
    ) -> Option<Edit> {
        let source = self.source;
        let tree = source.view.tree;
        let property = tree.parent(surface)?;
        let mut edits = self.edits_of_copy(property, usage, drawing, polygon_text)?;
        edits.extend(source.rename(surface, element_name(kind)));
        for on_path in tree.ancestors_or_self(usage.leaf()).take_while(|&node| node != surface) {
            let siblings = tree.child_elements(tree.parent(on_path)?);
            edits
                .extend(siblings.filter(|&sibling| sibling != on_path).map(|sibling| source.remove(sibling)));
        }
        Some(source.insert_after(property, &source.rewritten(property, &edits)?))
    }
}

fn kind_of(rings: &Rings, floor: f64) -> SurfaceKind {
    let rise = area_vector(&rings[0]).unit().z;
    if rise.abs() < MAX_RISE_OF_WALL_NORMAL {
        SurfaceKind::Wall
    } else if rise > 0.0 {
        SurfaceKind::Roof
    } else if Bounds::of(&rings[0]).min.z <= floor + MAX_HEIGHT_OF_GROUND {
        SurfaceKind::Ground
    } else {
        SurfaceKind::OuterCeiling
    }
}

fn element_name(kind: SurfaceKind) -> &'static str {
    match kind {
        SurfaceKind::Roof => "RoofSurface",
        SurfaceKind::Ground => "GroundSurface",
        SurfaceKind::OuterCeiling => "OuterCeilingSurface",
        SurfaceKind::OuterFloor => "OuterFloorSurface",
        SurfaceKind::Wall | SurfaceKind::Other => "WallSurface",
    }
}
