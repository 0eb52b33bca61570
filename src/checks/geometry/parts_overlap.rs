//! The solids of a building and its parts do not overlap.

use std::cell::OnceCell;

use cityschema_geometry::{Bounds, Mesh, Overlap, overlap};
use cityschema_xml::tree::NodeId;

use super::solids::valid_solids;
use crate::checks::{Hook, Pass, ShapeContext};
use crate::document::shapes::Surface;
use crate::findings::{Check, Evidence, Subject, distinct_from};

const PARTS_OVERLAP: Check = Check::named("parts-overlap");

pub const PASS: Pass = Pass { reports: &[PARTS_OVERLAP], hooks: &[Hook::Building(check)] };

/// A valid solid of a building or a part.
struct PartSolid {
    feature: NodeId,
    lod: u8,
    surface: Surface,
    /// Shrunk by half the tolerance, so that those of two solids meet only if they could overlap by more.
    core: Bounds,
    /// Made only if needed. Most parts are told apart by their bounds.
    mesh: OnceCell<Mesh>,
}

impl PartSolid {
    fn may_overlap(&self, other: &Self) -> bool {
        other.lod == self.lod && other.feature != self.feature && other.core.meets(&self.core)
    }

    fn mesh(&self) -> &Mesh {
        self.mesh.get_or_init(|| self.surface.valid_part().mesh)
    }
}

fn check(context: &mut ShapeContext<'_, '_>, building: NodeId) {
    if !context.shapes.is_building_of_parts(building) {
        return;
    }
    let solids = solids_of(context, building);
    for (index, solid) in solids.iter().enumerate() {
        report_first_overlap(context, solid, &solids[..index]);
    }
}

fn solids_of(context: &mut ShapeContext<'_, '_>, building: NodeId) -> Vec<PartSolid> {
    let limit = context.shapes.tolerances.overlap;
    let mut solids = Vec::new();
    for &feature in context.shapes.building_with_parts(building).iter() {
        for geometry in context.shapes.lod_geometries(feature, &["Solid"]) {
            match valid_solids(context, geometry.node) {
                Ok(valid) => solids.extend(valid.into_iter().map(|solid| PartSolid {
                    feature,
                    lod: geometry.lod,
                    core: solid.surface.bounds().grown(-limit / 2.0),
                    surface: solid.surface,
                    mesh: OnceCell::new(),
                })),
                Err(obstacle) => context.findings.hold_back(PARTS_OVERLAP, Subject::OverlapOfParts, obstacle),
            }
        }
    }
    solids
}

fn report_first_overlap(context: &mut ShapeContext<'_, '_>, solid: &PartSolid, earlier: &[PartSolid]) {
    let view = context.view;
    let limit = context.shapes.tolerances.overlap;
    for other in earlier.iter().filter(|other| solid.may_overlap(other)) {
        let Some(Overlap { point, depth }) = overlap(solid.mesh(), other.mesh(), limit) else {
            continue;
        };
        let frame = solid.surface.polygon(0).frame;
        let evidence = Evidence { point: Some(frame.to_file(point)), ..Evidence::in_lod(solid.lod) };
        context.report(PARTS_OVERLAP, solid.feature, evidence.exceeding(depth, limit), || {
            let depth = distinct_from(limit, depth, 3);
            format!("overlaps {} by at least {depth} m in LoD{}", view.reference(other.feature), solid.lod)
        });
        return;
    }
}
