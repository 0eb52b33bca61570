//! Mends a polygon by itself.

use cityschema_geometry::repair::{split_warped, tidy, untangle};
use cityschema_gml::{Class, GeometryKind};
use cityschema_rules::profile::{Remedy, Safety};
use cityschema_xml::tree::NodeId;

use super::redraw::Spellings;
use super::{Repair, Workshop};

impl Workshop<'_, '_> {
    pub(super) fn mend_polygon(&mut self, node: NodeId, remedy: Remedy, safety: Safety) -> Option<Repair> {
        if !matches!(
            self.source.view.class(node),
            Class::Geometry(GeometryKind::Polygon | GeometryKind::Patch)
        ) {
            return None;
        }
        let polygon = self.shapes.polygon(node).ok()?;
        let rings = &polygon.rings;
        let tolerances = &self.shapes.tolerances;
        let parts = match remedy {
            Remedy::Ring => match tidy(rings, tolerances) {
                Some(tidied) => vec![tidied],
                // Without its repeats, a ring has turned out to have no area.
                None if safety > Safety::Safe => untangle(rings, tolerances)?,
                None => return None,
            },
            // A ring that crosses itself has no plane of its own either, and is reported as warped.
            Remedy::Warp => split_warped(rings, tolerances).or_else(|| untangle(rings, tolerances))?,
            _ => untangle(rings, tolerances)?,
        };
        let mut repair = Repair::default();
        self.redraw(&polygon, &parts, &Spellings::of([&*polygon]), &mut repair)?;
        Some(repair)
    }
}
