//! The geometry of a whole building: its heights, its form in LoD0 and LoD1, and how its parts lie to each other.

use std::collections::BTreeMap;

use cityschema_geometry::{Bounds, Mesh, Sets, Vec3, contacts, overlap};
use cityschema_rules::profile::{Check, Tolerance};
use cityschema_xml::numbers::parse_double;
use cityschema_xml::tree::NodeId;

use super::{Geometry, Sheet};
use crate::findings::Evidence;
use crate::vocabulary::{Class, SurfaceKind, Theme};

/// The polygons of a building or a part, without those of its parts, in one LoD.
struct Body {
    feature: NodeId,
    sheet: Sheet,
    bounds: Bounds,
}

impl Geometry<'_, '_> {
    pub(super) fn check_building(&mut self, building: NodeId) {
        use Check::*;
        let view = self.view;
        self.check_form(building);
        let family = self.family(building);
        if self.findings.wants(MeasuredHeight) || self.findings.wants(StoreyHeights) {
            self.check_heights(building, &family);
        }
        let is_part = view
            .tree
            .ancestors_or_self(building)
            .skip(1)
            .any(|outer| view.class(outer) == Class::CityObject(Theme::Building));
        if is_part || family.len() < 2 {
            return;
        }
        if self.findings.wants(PartsOverlap) {
            self.check_overlaps(&family);
        }
        if [OneGroundHeight, HiddenFaces, PartsTouch, PartsGrounded]
            .into_iter()
            .any(|check| self.findings.wants(check))
        {
            for (lod, mut bodies) in
                self.bodies_by_lod(&family).into_iter().filter(|(_, bodies)| bodies.len() > 1)
            {
                self.check_ground(building, lod, &bodies);
                self.check_contacts(lod, &mut bodies);
            }
        }
    }

    /// A building and all its parts.
    fn family(&mut self, building: NodeId) -> Vec<NodeId> {
        let (view, mut family, mut next) = (self.view, vec![building], 0);
        let mut seen = foldhash::HashSet::default();
        while let Some(&member) = family.get(next).filter(|_| self.budget > 0) {
            let properties = view
                .tree
                .child_elements(member)
                .filter(|&child| matches!(view.local(child), "consistsOfBuildingPart" | "buildingPart"));
            family.extend(
                properties
                    .filter_map(|property| self.object(property).ok())
                    .filter(|&part| part != building && seen.insert(part)),
            );
            (next, self.budget) = (next + 1, self.budget - 1);
        }
        family
    }

    /// A solid counts before boundary surfaces, which may have overhangs.
    fn bodies_by_lod(&mut self, family: &[NodeId]) -> BTreeMap<u8, Vec<Body>> {
        let (view, mut bodies) = (self.view, BTreeMap::<u8, Vec<Body>>::new());
        for &feature in family {
            let solids = self.shapes(feature, &["Solid"]);
            let boundaries = view
                .tree
                .child_elements(feature)
                .filter(|&child| matches!(view.local(child), "boundedBy" | "boundary"));
            let owners = boundaries.filter_map(|property| view.object_of(property)).chain([feature]);
            let mut shapes: Vec<(u8, NodeId)> =
                owners.flat_map(|owner| self.shapes(owner, &["MultiSurface"])).collect();
            shapes.retain(|&(lod, _)| lod > 0 && solids.iter().all(|&(own, _)| own != lod));
            let mut sheets = BTreeMap::<u8, Sheet>::new();
            for (lod, shape) in shapes.into_iter().chain(solids) {
                sheets.entry(lod).or_default().0.extend(self.sheet(shape).unwrap_or_default().0);
            }
            for (lod, sheet) in sheets.into_iter().filter(|(_, sheet)| sheet.points().next().is_some()) {
                bodies.entry(lod).or_default().push(Body {
                    feature,
                    bounds: Bounds::of(sheet.points()),
                    sheet,
                });
            }
        }
        bodies
    }

    fn check_form(&mut self, building: NodeId) {
        let level = self.tolerances.planarity_distance;
        for (check, wanted, endings) in [
            (Check::Lod0Level, 0, &["FootPrint", "RoofEdge", "MultiSurface"][..]),
            (Check::Lod1Prism, 1, &["Solid"]),
        ] {
            for (lod, shape) in
                if self.findings.wants(check) { self.shapes(building, endings) } else { Vec::new() }
            {
                let Some(sheet) = self.sheet(shape).ok().filter(|_| lod == wanted) else { continue };
                let all = Bounds::of(sheet.points());
                let misfit = sheet.normals().find_map(|(polygon, normal)| {
                    let own = Bounds::of(polygon.rings.iter().flatten());
                    let (rise, tilt) = (own.max.z - own.min.z, normal.unit().z.abs());
                    let off = if lod == 0 {
                        rise
                    } else if tilt < 0.5 {
                        rise * tilt
                    } else {
                        (own.max.z - all.min.z).min(all.max.z - own.min.z)
                    };
                    (off > level).then(|| polygon.evidence(lod, Some((off, level))))
                });
                let problem = if lod == 0 {
                    "is not horizontal"
                } else {
                    "is no prism: a wall leans, or the roof or the floor is not one level"
                };
                misfit.into_iter().for_each(|evidence| self.note(check, shape, evidence, || problem.into()));
            }
        }
    }

    fn check_heights(&mut self, building: NodeId, family: &[NodeId]) {
        let view = self.view;
        let total = |property: NodeId| {
            let unit = match view.attribute(property, "uom")?.rsplit([':', '#', '/']).next()? {
                "m" | "metre" | "meter" | "meters" | "metres" | "9001" => 1.0,
                "cm" => 0.01,
                "mm" => 0.001,
                "ft" => 0.3048,
                _ => return None,
            };
            let values = view
                .tree
                .string_value(property)
                .split_ascii_whitespace()
                .map(parse_double)
                .sum::<Option<f64>>();
            values.map(|sum| sum * unit).filter(|sum| sum.is_finite())
        };
        let child = |local| view.children_named(building, local).next();
        let of_version_3 = || view.children_named(view.object_of(child("height")?)?, "value").next();
        let below = child("storeyHeightsBelowGround").and_then(total).unwrap_or(0.0);
        let claims = [
            (Check::MeasuredHeight, child("measuredHeight").or_else(of_version_3), 0.0),
            (Check::StoreyHeights, child("storeyHeightsAboveGround"), below),
        ];
        for (check, property, cellar) in claims {
            let Some((property, claimed)) =
                property.filter(|_| self.findings.wants(check)).and_then(|own| Some((own, total(own)?)))
            else {
                continue;
            };
            let Some((lod, bodies)) = self.bodies_by_lod(family).pop_last() else { return };
            // It may be meant with or without the parts, and the geometry may include the cellar.
            let (whole, own) = (
                Bounds::of(bodies.iter().flat_map(|body| [&body.bounds.min, &body.bounds.max])),
                bodies.iter().find(|body| body.feature == building),
            );
            let heights = own
                .map(|body| body.bounds)
                .into_iter()
                .chain([whole])
                .map(|bounds| bounds.max.z - bounds.min.z);
            let off = heights
                .map(|height| (height - claimed).abs().min((height - claimed - cellar).abs()))
                .fold(f64::MAX, f64::min);
            let limit = self.validator.profile.tolerance(Tolerance::Height);
            if off > limit {
                let evidence = Evidence {
                    marked: vec![property],
                    ..bodies[0].sheet.0[0].0.evidence(lod, Some((off, limit)))
                };
                self.note(check, property, evidence, || {
                    format!(
                        "gives {claimed:.2} m, but the geometry of LoD{lod} is {:.2} m high",
                        whole.max.z - whole.min.z
                    )
                });
            }
        }
    }

    fn check_overlaps(&mut self, family: &[NodeId]) {
        let (view, limit, mut solids) = (self.view, self.tolerances.overlap, Vec::new());
        for &feature in family {
            for (lod, shape) in self.shapes(feature, &["Solid"]) {
                match self.bodies(shape) {
                    Ok(bodies) => solids.extend(bodies.into_iter().map(|(_, sheet, _)| {
                        (lod, Body { feature, bounds: Bounds::of(sheet.points()).grown(-limit / 2.0), sheet })
                    })),
                    Err(obstacle) => self.findings.hold_back(Check::PartsOverlap, obstacle),
                }
            }
        }
        let meshes: Vec<std::cell::OnceCell<Mesh>> = solids.iter().map(|_| Default::default()).collect();
        let mesh = |index: usize| {
            meshes[index].get_or_init(|| Mesh::new(&solids[index].1.sheet.sides().unwrap_or_default()))
        };
        for (index, (lod, body)) in solids.iter().enumerate() {
            let is_near = |&other: &usize| {
                solids[other].0 == *lod
                    && solids[other].1.feature != body.feature
                    && solids[other].1.bounds.meets(&body.bounds)
            };
            if let Some((other, (point, depth))) = (0..index)
                .filter(is_near)
                .find_map(|other| Some((other, overlap(mesh(index), mesh(other), limit)?)))
            {
                let polygon = &body.sheet.0[0].0;
                let evidence = Evidence {
                    point: Some(polygon.frame.original(point)),
                    marked: Vec::new(),
                    ..polygon.evidence(*lod, Some((depth, limit)))
                };
                self.note(Check::PartsOverlap, body.feature, evidence, || {
                    format!(
                        "overlaps {} by at least {depth:.3} m in LoD{lod}",
                        view.reference(solids[other].1.feature)
                    )
                });
            }
        }
    }

    fn check_ground(&mut self, building: NodeId, lod: u8, bodies: &[Body]) {
        let by_ground = |a: &&Body, b: &&Body| a.bounds.min.z.total_cmp(&b.bounds.min.z);
        let (Some(lowest), Some(highest)) =
            (bodies.iter().min_by(by_ground), bodies.iter().max_by(by_ground))
        else {
            return;
        };
        let (step, limit) = (highest.bounds.min.z - lowest.bounds.min.z, self.tolerances.overlap);
        if step > limit {
            let evidence = Evidence {
                marked: vec![highest.feature],
                ..highest.sheet.0[0].0.evidence(lod, Some((step, limit)))
            };
            self.note(Check::OneGroundHeight, building, evidence, || {
                format!("has parts whose ground heights differ by {step:.3} m")
            });
        }
    }

    fn check_contacts(&mut self, lod: u8, bodies: &mut [Body]) {
        let (view, reach) = (self.view, self.tolerances.overlap);
        let [wants_hidden, wants_touch, wants_ground] =
            [Check::HiddenFaces, Check::PartsTouch, Check::PartsGrounded]
                .map(|check| self.findings.wants(check));
        let meshes: Vec<Mesh> = bodies
            .iter_mut()
            .filter(|_| wants_hidden || wants_touch || wants_ground)
            .map(|body| body.sheet.mesh())
            .collect();
        let mut groups = Sets::new(meshes.len());
        for (index, (body, mesh)) in bodies.iter().zip(&meshes).enumerate() {
            let (mut hidden, mut carried) = (BTreeMap::new(), 0.0);
            for other in (0..meshes.len())
                .filter(|&other| other != index && meshes[other].bounds.grown(reach).meets(&mesh.bounds))
            {
                if wants_touch
                    && groups.find(index) != groups.find(other)
                    && mesh.touches(&meshes[other], reach)
                {
                    groups.join(index, other);
                }
                for contact in
                    contacts(mesh, &meshes[other], reach).into_iter().filter(|contact| contact.is_opposed)
                {
                    carried += if contact.normal.z < -0.5 { contact.area } else { 0.0 };
                    let polygon = &body.sheet.0[contact.faces[0]].0;
                    let is_visible = |&surface: &NodeId| {
                        matches!(
                            view.class(surface),
                            Class::CityObject(Theme::Surface(SurfaceKind::Wall | SurfaceKind::Roof))
                        )
                    };
                    if let Some(surface) = view.feature(polygon.node).filter(is_visible) {
                        hidden.entry(surface).or_insert((0.0, polygon, bodies[other].feature)).0 +=
                            contact.area;
                    }
                }
            }
            for (surface, (area, polygon, other)) in hidden {
                let evidence = Evidence { measured: Some(area), ..polygon.evidence(lod, None) };
                self.note(Check::HiddenFaces, surface, evidence, || {
                    format!("has {area:.2} m² that lie against {}", view.reference(other))
                });
            }
            let underside: f64 = body.sheet.normals().map(|(_, normal)| normal.dot(-Vec3::UP).max(0.0)).sum();
            if carried > 0.0 && carried > 0.95 * underside {
                self.note(
                    Check::PartsGrounded,
                    body.feature,
                    Evidence { lod: Some(lod), ..Evidence::default() },
                    || "stands on other parts, not on the ground".into(),
                );
            }
        }
        if let Some(apart) = groups.first_apart().filter(|_| wants_touch) {
            self.note(
                Check::PartsTouch,
                bodies[apart].feature,
                Evidence { lod: Some(lod), ..Evidence::default() },
                || format!("is not connected to {}", view.reference(bodies[0].feature)),
            );
        }
    }
}
