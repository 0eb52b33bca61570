//! Puts defects into words.

use cityschema_geometry::{Code, Defect, Vec3};
use cityschema_rules::profile::Check;
use cityschema_xml::tree::NodeId;

use super::frame::Frame;
use super::{Geometry, Polygon};
use crate::findings::{Evidence, Words};
use crate::positions::Unusable;

impl Geometry<'_, '_> {
    /// Reports a defect of a geometry in this member. Returns whether it bars further checks, as an error does.
    pub(super) fn report(
        &mut self,
        node: NodeId,
        frame: Option<Frame>,
        defect: &Defect,
        parts: &[NodeId],
    ) -> bool {
        let (view, check) = (self.view, check_of(defect.code));
        if view.is_own(node) {
            self.findings.native(check, || {
                let part =
                    |index: usize| parts.get(index).map_or("a part".into(), |&part| view.reference(part));
                let message = describe(defect, &view.label(node), &part(0), &part(1));
                let evidence = Evidence {
                    point: frame.map(|frame| frame.original(defect.point)),
                    measured: defect.measured,
                    limit: defect.limit,
                    edges: frame
                        .iter()
                        .flat_map(|frame| defect.edges.iter().map(|edge| edge.map(|end| frame.original(end))))
                        .collect(),
                    geometry: parts
                        .iter()
                        .take(1)
                        .chain([&node])
                        .find_map(|&named| view.id(named))
                        .map(String::from),
                    marked: if parts.is_empty() { vec![node] } else { parts.into() },
                    lod: view.lod(node),
                };
                view.detail(node, Words::new(message, "").with(evidence))
            });
        }
        !self.findings.tolerates(check)
    }

    pub(super) fn report_polygon(&mut self, polygon: &Polygon, rings: &[NodeId], defect: Defect) -> bool {
        let parts: Vec<NodeId> = defect.parts.iter().map(|&ring| rings[ring]).collect();
        self.report(
            polygon.node,
            Some(polygon.frame).filter(|_| polygon.rings.iter().any(|ring| !ring.is_empty())),
            &defect,
            &parts,
        )
    }

    /// The pieces of a curve or a ring do not join.
    pub(super) fn report_break(&mut self, curve: NodeId, frame: Frame, [end, start]: [Vec3; 2]) {
        let is_ring = self.view.local(curve) == "Ring";
        let (check, gap) =
            (if is_ring { Check::RingNotClosed } else { Check::LineBroken }, (end - start).length());
        let evidence = Evidence {
            point: Some(frame.original(end)),
            measured: Some(gap),
            limit: Some(self.tolerances.snap),
            ..Evidence::default()
        };
        self.note(check, curve, evidence, || format!("has a gap of {gap:.4} m between two of its curves"));
    }

    pub(super) fn report_unusable(&mut self, list: NodeId, problem: Unusable) {
        match problem {
            _ if !self.unusable.insert(list) => {}
            Unusable::NotANumber => self.note(Check::NotANumber, list, Evidence::default(), || {
                "has a value that is no finite number of a usable size".into()
            }),
            Unusable::Count { values, dimension } => {
                let evidence = Evidence { measured: Some(values as f64), ..Evidence::default() };
                self.note(Check::CoordinateCount, list, evidence, || {
                    format!("has {values} values, which does not fit {dimension} dimensions")
                });
            }
        }
    }

    /// A finding that reads as the node's name and then `problem`.
    pub(super) fn note(
        &mut self,
        check: Check,
        node: NodeId,
        mut evidence: Evidence,
        problem: impl FnOnce() -> String,
    ) {
        let view = self.view;
        if view.is_own(node) {
            evidence.marked.extend(evidence.marked.is_empty().then_some(node));
            self.findings.native(check, || {
                view.detail(
                    node,
                    Words::new(format!("{} {}", view.label(node), problem()), "").with(evidence),
                )
            });
        }
    }
}

fn check_of(code: Code) -> Check {
    macro_rules! alike {
        ($($name:ident)*) => { match code { $(Code::$name => Check::$name,)* } };
    }
    alike! {
        TooFewPoints ConsecutivePointsSame RingNotClosed RingSelfIntersection CollapsedToLine IntersectingRings
        DuplicatedRings NonPlanarDistance NonPlanarNormals InteriorDisconnected HoleOutside InnerRingsNested
        OrientationRingsSame TooFewPolygons Gap TJunction NonManifoldVertex NonManifoldEdge MultipleComponents
        ShellSelfIntersection PolygonWrongOrientation AllPolygonsWrongOrientation ShellsIntersect ShellsDuplicated
        InnerShellOutside SolidDisconnected SolidsOverlap SolidsDuplicated SolidsDisconnected SolidsEncloseVoid
        LineTooFewPoints LineConsecutivePointsSame LineSelfIntersection
    }
}

fn describe(defect: &Defect, whole: &str, first: &str, second: &str) -> String {
    let (measured, limit) = (defect.measured.unwrap_or_default(), defect.limit.unwrap_or_default());
    match defect.code {
        Code::TooFewPoints if defect.parts.is_empty() => format!("{whole} has no ring"),
        Code::TooFewPoints => format!("{first} of {whole} has {measured} points, fewer than four"),
        Code::ConsecutivePointsSame => format!("{first} of {whole} has the same point twice in a row"),
        Code::RingNotClosed => format!("{first} of {whole} ends {measured:.4} m from its start"),
        Code::RingSelfIntersection => format!("{first} of {whole} crosses or touches itself"),
        Code::CollapsedToLine => format!("all points of {first} of {whole} lie on one line"),
        Code::IntersectingRings => format!("in {whole}, {first} crosses or runs along {second}"),
        Code::DuplicatedRings => format!("in {whole}, {first} is the same as {second}"),
        Code::NonPlanarDistance => {
            format!("{whole} has a point {measured:.4} m from its plane; the limit is {limit} m")
        }
        Code::NonPlanarNormals => format!("{whole} has a fold of {measured:.1}°; the limit is {limit}°"),
        Code::InteriorDisconnected => format!("{first} cuts {whole} into pieces"),
        Code::HoleOutside => format!("{first} lies outside {whole}"),
        Code::InnerRingsNested => format!("in {whole}, {first} lies within {second}"),
        Code::OrientationRingsSame => format!("in {whole}, {first} runs the same way as the outer ring"),
        Code::TooFewPolygons => format!("{whole} has a shell of {measured} polygons, fewer than four"),
        Code::Gap => format!("{whole} has a gap with {measured} open edges, one of them in {first}"),
        Code::TJunction => format!(
            "{whole} has no gap, but {measured} edges meet only at T-junctions, one of them in {first}"
        ),
        Code::NonManifoldVertex => {
            format!("in {whole}, {first} and {second} meet at a point where the surface is pinched")
        }
        Code::NonManifoldEdge => {
            format!("in {whole}, {measured} polygons share one edge, among them {first}")
        }
        Code::MultipleComponents => {
            format!("{whole} falls into {measured} pieces; {first} is apart from the first polygon")
        }
        Code::ShellSelfIntersection => format!("in {whole}, {first} crosses or touches {second}"),
        Code::PolygonWrongOrientation if measured > 1.0 => {
            format!("in {whole}, {measured} polygons face the wrong way, among them {first}")
        }
        Code::PolygonWrongOrientation => format!("in {whole}, {first} faces the wrong way"),
        Code::AllPolygonsWrongOrientation => format!("all polygons of {whole} face into the solid"),
        Code::ShellsIntersect => format!("in {whole}, {first} crosses or lies against {second}"),
        Code::ShellsDuplicated | Code::SolidsDuplicated => {
            format!("in {whole}, {first} is the same as {second}")
        }
        Code::InnerShellOutside => format!("{first} lies outside {whole}"),
        Code::SolidDisconnected => format!("{first} cuts {whole} into pieces"),
        Code::SolidsOverlap => {
            format!("in {whole}, {first} and {second} overlap by at least {measured:.3} m")
        }
        Code::SolidsDisconnected => format!("in {whole}, no face joins {first} to the first solid"),
        Code::SolidsEncloseVoid => format!("the solids of {whole} enclose a void of {measured:.3} m³"),
        Code::LineTooFewPoints => format!("{whole} has fewer than two points"),
        Code::LineConsecutivePointsSame => format!("{whole} has the same point twice in a row"),
        Code::LineSelfIntersection => format!("{whole} crosses or touches itself"),
    }
}
