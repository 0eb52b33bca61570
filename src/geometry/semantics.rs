//! Whether a boundary surface is what its class says.

use cityschema_geometry::{Mesh, Vec3, are_connected, contacts};
use cityschema_rules::profile::{Check, Tolerance};
use cityschema_xml::tree::NodeId;

use super::{Geometry, Polygon, Sheet};
use crate::findings::Evidence;
use crate::vocabulary::{Class, SurfaceKind, Theme};

/// A polygon narrower than this, in metres, has a normal that is mostly rounding.
const NARROW: f64 = 0.005;

impl Polygon {
    pub(super) fn evidence(&self, lod: u8, measure: Option<(f64, f64)>) -> Evidence {
        let point = self
            .rings
            .first()
            .map(|outer| self.frame.original(Vec3::mean(&outer[..outer.len().saturating_sub(1)])));
        Evidence {
            point,
            measured: measure.map(|pair| pair.0),
            limit: measure.map(|pair| pair.1),
            marked: vec![self.node],
            lod: Some(lod),
            ..Evidence::default()
        }
    }
}

impl Sheet {
    pub(super) fn normals(&self) -> impl Iterator<Item = (&Polygon, Vec3)> {
        let perimeter = |polygon: &Polygon| {
            polygon
                .rings
                .iter()
                .take(1)
                .flat_map(|ring| ring.windows(2))
                .map(|pair| (pair[1] - pair[0]).length())
                .sum::<f64>()
        };
        let wide = self
            .0
            .iter()
            .filter(move |(polygon, _)| 2.0 * polygon.area.length() > NARROW * perimeter(polygon));
        wide.map(|(polygon, is_reversed)| {
            (&**polygon, if *is_reversed { -polygon.area } else { polygon.area })
        })
    }

    /// Of the polygons without errors, which `faces` then counts.
    pub(super) fn mesh(&mut self) -> Mesh {
        self.0.retain(|(polygon, _)| polygon.face.is_some());
        Mesh::new(&self.sides().unwrap_or_default())
    }
}

impl Geometry<'_, '_> {
    /// What a feature's own properties such as `lod2MultiSurface` hold, for those whose name has one of these endings.
    pub(super) fn shapes(&mut self, feature: NodeId, endings: &[&str]) -> Vec<(u8, NodeId)> {
        let view = self.view;
        let is_wanted = |&property: &NodeId| {
            view.local(property).starts_with("lod")
                && endings.iter().any(|ending| view.local(property).ends_with(ending))
        };
        view.tree
            .child_elements(feature)
            .filter(is_wanted)
            .filter_map(|property| Some((view.lod(property)?, self.object(property).ok()?)))
            .collect()
    }

    pub(super) fn check_surface(&mut self, surface: NodeId, kind: SurfaceKind) {
        let (facing, plane): (&[Check], _) = match kind {
            SurfaceKind::Roof => (&[Check::RoofFacing], Some(Check::RoofPlane)),
            SurfaceKind::Wall => (&[Check::WallFacing, Check::WallVertical], Some(Check::WallPlane)),
            SurfaceKind::Ground => (&[Check::GroundFacing], Some(Check::GroundPlane)),
            SurfaceKind::OuterFloor => (&[Check::OuterFloorFacing], None),
            SurfaceKind::OuterCeiling => (&[Check::OuterCeilingFacing], None),
            SurfaceKind::Other => return,
        };
        let view = self.view;
        let has_openings = self.findings.wants(Check::OpeningHole)
            && view.children_named(surface, "opening").next().is_some();
        let is_wanted = facing.iter().chain(&plane).any(|&check| self.findings.wants(check));
        let is_of_building = || {
            view.tree
                .ancestors_or_self(surface)
                .any(|outer| view.class(outer) == Class::CityObject(Theme::Building))
        };
        if !(has_openings || is_wanted && is_of_building()) {
            return;
        }
        let mut sheets = Vec::new();
        for (lod, shape) in self.shapes(surface, &["Surface"]) {
            match self.sheet(shape) {
                Ok(sheet) => sheets.push((lod, sheet)),
                Err(obstacle) => self.findings.hold_back(facing[0], obstacle),
            }
        }
        if has_openings {
            sheets.iter().for_each(|(lod, sheet)| self.check_openings(surface, *lod, sheet.clone()));
        }
        if is_of_building() {
            facing.iter().for_each(|&check| self.check_facing(check, surface, kind, &sheets));
            plane.into_iter().for_each(|check| self.check_plane(check, surface, &sheets));
        }
    }

    fn check_facing(&mut self, check: Check, surface: NodeId, kind: SurfaceKind, sheets: &[(u8, Sheet)]) {
        let (ideal, name, tolerance) = match kind {
            SurfaceKind::Wall => (90.0, "the horizontal", Tolerance::WallAngle),
            SurfaceKind::Roof | SurfaceKind::OuterFloor => (0.0, "straight up", Tolerance::FacingAngle),
            _ => (180.0, "straight down", Tolerance::FacingAngle),
        };
        let limit = self.validator.profile.tolerance(tolerance);
        let angles = sheets.iter().flat_map(|(lod, sheet)| {
            sheet
                .normals()
                .map(move |(polygon, normal)| ((normal.angle(Vec3::UP) - ideal).abs(), *lod, polygon))
        });
        // A vertical roof does not face upwards, however the rounding falls.
        if let Some((angle, lod, polygon)) =
            angles.max_by(|a, b| a.0.total_cmp(&b.0)).filter(|&(angle, ..)| angle > limit.min(90.0 - 1e-6))
        {
            self.note(check, surface, polygon.evidence(lod, Some((angle, limit))), || {
                format!("has a polygon whose normal is {angle:.1}° from {name}; the limit is {limit}°")
            });
        }
    }

    fn check_plane(&mut self, check: Check, surface: NodeId, sheets: &[(u8, Sheet)]) {
        let limit = self.validator.profile.tolerance(Tolerance::CoplanarAngle);
        for (lod, sheet) in sheets.iter().filter(|(_, sheet)| sheet.0.len() > 1) {
            let Some((largest, reference)) =
                sheet.normals().max_by(|a, b| a.1.length().total_cmp(&b.1.length()))
            else {
                continue;
            };
            let worst = sheet
                .normals()
                .map(|(polygon, normal)| (normal.angle(reference), polygon))
                .max_by(|a, b| a.0.total_cmp(&b.0));
            if let Some((angle, polygon)) = worst.filter(|&(angle, _)| angle > limit) {
                return self.note(check, surface, polygon.evidence(*lod, Some((angle, limit))), || {
                    format!("has polygons whose normals differ by {angle:.1}°; the limit is {limit}°")
                });
            }
            let rings: Vec<&[Vec<Vec3>]> = sheet.0.iter().map(|(polygon, _)| &polygon.rings[..]).collect();
            if !are_connected(&rings, self.tolerances.snap.max(NARROW)) {
                return self.note(check, surface, largest.evidence(*lod, None), || {
                    "has polygons that are not connected".into()
                });
            }
        }
    }

    /// A door or a window that lies on its wall has no hole there.
    fn check_openings(&mut self, surface: NodeId, lod: u8, mut sheet: Sheet) {
        let (view, wall) = (self.view, sheet.mesh());
        for opening in view.children_named(surface, "opening").filter_map(|property| view.object_of(property))
        {
            for (_, shape) in self.shapes(opening, &["Surface"]).into_iter().filter(|&(own, _)| own == lod) {
                let Ok(mut panes) = self.sheet(shape) else { continue };
                if let Some(contact) =
                    contacts(&panes.mesh(), &wall, self.tolerances.planarity_distance).first()
                {
                    self.note(
                        Check::OpeningHole,
                        opening,
                        panes.0[contact.faces[0]].0.evidence(lod, None),
                        || "lies on a surface that has no hole for it".into(),
                    );
                }
            }
        }
    }
}
