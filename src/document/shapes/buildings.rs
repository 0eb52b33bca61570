//! A building with its parts, and the body of each in every LoD.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use cityschema_geometry::Bounds;
use cityschema_xml::tree::NodeId;
use foldhash::HashSet;

use super::{LodGeometry, Polygon, Shapes, Surface, ValidSurface};

/// For each LoD from 1, the bodies of a building and its parts, in the order of [`Shapes::building_with_parts`].
pub type BodiesByLod = BTreeMap<u8, Vec<Body>>;

/// The polygons of a building or a part in one LoD, without those of its own parts. There is at least one.
pub struct Body {
    pub feature: NodeId,
    pub surface: Surface,
    pub bounds: Bounds,
    valid_part: OnceCell<ValidSurface>,
}

impl Body {
    pub fn first_polygon(&self) -> &Polygon {
        self.surface.polygon(0)
    }

    pub fn valid_part(&self) -> &ValidSurface {
        self.valid_part.get_or_init(|| self.surface.valid_part())
    }
}

impl Shapes<'_> {
    /// A building, its parts, their parts, and so on.
    pub fn building_with_parts(&mut self, building: NodeId) -> Rc<[NodeId]> {
        if let Some(features) = self.parts.get(building) {
            return features;
        }
        let view = self.view;
        let mut features = vec![building];
        // Parts may be linked, and so may lead in a circle.
        let mut seen_parts = HashSet::default();
        let mut next = 0;
        while next < features.len() && self.visits_left > 0 {
            for property in view.tree.child_elements(features[next]) {
                if matches!(view.local(property), "consistsOfBuildingPart" | "buildingPart")
                    && let Ok(part) = self.object(property)
                    && part != building
                    && seen_parts.insert(part)
                {
                    features.push(part);
                }
            }
            next += 1;
            self.visits_left -= 1;
        }
        self.parts.set(building, features)
    }

    /// Whether it has parts, and is no part itself: the feature at which parts are compared with each other.
    pub fn is_building_of_parts(&mut self, building: NodeId) -> bool {
        !self.view.is_within_building(building) && self.building_with_parts(building).len() > 1
    }

    pub fn bodies(&mut self, building: NodeId) -> Rc<BodiesByLod> {
        if let Some(bodies) = self.bodies.get(building) {
            return bodies;
        }
        let mut bodies = BodiesByLod::new();
        for &feature in self.building_with_parts(building).iter() {
            for (lod, surface) in self.surfaces_by_lod(feature) {
                if surface.points().next().is_some() {
                    let body =
                        Body { feature, bounds: surface.bounds(), surface, valid_part: OnceCell::new() };
                    bodies.entry(lod).or_default().push(body);
                }
            }
        }
        self.bodies.set(building, bodies)
    }

    /// Where an LoD has a solid, that counts alone, since boundary surfaces may have overhangs.
    fn surfaces_by_lod(&mut self, feature: NodeId) -> BTreeMap<u8, Surface> {
        let solids = self.lod_geometries(feature, &["Solid"]);
        let mut geometries = self.multi_surfaces(feature);
        geometries
            .retain(|geometry| geometry.lod > 0 && solids.iter().all(|solid| solid.lod != geometry.lod));
        geometries.extend(solids);

        let mut surfaces = BTreeMap::<u8, Surface>::new();
        for LodGeometry { lod, node } in geometries {
            if let Ok(more) = self.surface(node) {
                surfaces.entry(lod).or_default().polygons.extend(more.polygons);
            }
        }
        surfaces
    }

    /// Those of a feature's boundary surfaces, and then its own.
    fn multi_surfaces(&mut self, feature: NodeId) -> Vec<LodGeometry> {
        let view = self.view;
        let mut geometries = Vec::new();
        for property in view.tree.child_elements(feature) {
            if matches!(view.local(property), "boundedBy" | "boundary")
                && let Some(boundary) = view.object_of(property)
            {
                geometries.extend(self.lod_geometries(boundary, &["MultiSurface"]));
            }
        }
        geometries.extend(self.lod_geometries(feature, &["MultiSurface"]));
        geometries
    }
}
