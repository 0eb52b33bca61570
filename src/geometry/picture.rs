//! What a report needs to show where a finding is.

use std::collections::BTreeMap;
use std::sync::Arc;

use cityschema_geometry::Bounds;

use super::{Geometry, Polygon};
use crate::{Outline, Picture};

/// A larger object is drawn only in part, its marked polygons first.
const MOST_POLYGONS: usize = 3000;

impl Geometry<'_, '_> {
    pub(super) fn draw(&mut self) {
        let view = self.view;
        if !self.validator.wants_pictures {
            return;
        }
        let mut polygons: Vec<&Polygon> = self
            .polygons
            .values()
            .flatten()
            .map(|polygon| &**polygon)
            .filter(|polygon| !view.is_implicit(polygon.node))
            .collect();
        polygons.sort_by_key(|polygon| polygon.node);
        let Some(frame) = polygons.first().map(|polygon| polygon.frame) else {
            // Their nodes will be gone when the next member is drawn.
            return self.findings.undrawn().for_each(drop);
        };
        let Bounds { min, max } =
            Bounds::of(polygons.iter().flat_map(|polygon| polygon.rings.iter().flatten()));
        let floors = polygons
            .iter()
            .filter(|polygon| polygon.area.z < -0.9 * polygon.area.length())
            .map(|polygon| polygon.rings[0].clone());
        let mut floors: Vec<_> = floors.take(20).collect();
        let corners =
            [(min.x, min.y), (max.x, min.y), (max.x, max.y), (min.x, max.y)].map(|(x, y)| [x, y, 0.0].into());
        floors.extend((floors.is_empty() && min.x <= max.x).then(|| corners.to_vec()));
        let on_map =
            |point| <[f64; 2]>::try_from(&frame.swapped(frame.original(point))[..2]).unwrap_or_default();
        let rings = floors.into_iter().map(|ring| ring.into_iter().map(on_map).collect()).collect();
        self.findings.outlines.push(Outline { member: view.site(view.member).owner.member, rings });

        let mut by_lod = BTreeMap::new();
        for (finding, evidence) in self.findings.undrawn() {
            let is_shown =
                |polygon: &&Polygon| evidence.lod.is_none() || view.lod(polygon.node) == evidence.lod;
            let is_marked = |polygon: &Polygon| {
                evidence.marked.iter().take(100).any(|&part| {
                    view.tree.contains(part, polygon.node) || view.tree.contains(polygon.node, part)
                })
            };
            let rings = |polygon: &Polygon| {
                polygon.rings.iter().map(|ring| ring.iter().map(|&point| point.into()).collect()).collect()
            };
            let shown = || polygons.iter().copied().filter(is_shown);
            finding.picture = Some(Arc::new(Picture {
                polygons: Arc::clone(
                    by_lod
                        .entry(evidence.lod)
                        .or_insert_with(|| shown().take(MOST_POLYGONS).map(rings).collect()),
                ),
                marked: shown()
                    .filter(|polygon| evidence.edges.is_empty() && is_marked(polygon))
                    .take(MOST_POLYGONS)
                    .map(rings)
                    .collect(),
                edges: evidence.edges.iter().map(|edge| edge.map(|end| frame.local(end).into())).collect(),
                point: evidence.point.map(|point| frame.local(point).into()),
            }));
        }
    }
}
