//! The polygons of a shell or a composite surface are connected, face one way, and do not cross. A shell is closed.

use cityschema_geometry::{DefectKind, ShellKind, check_shell};
use cityschema_gml::{Class, GeometryKind};
use cityschema_xml::tree::NodeId;

use super::defects::{self, Located, check_of};
use crate::checks::{Hook, Pass, ShapeContext};
use crate::document::shapes::{Obstacle, Surface};
use crate::findings::Subject;

pub const PASS: Pass = Pass {
    reports: &[
        check_of(DefectKind::TooFewPolygons),
        check_of(DefectKind::Gap),
        check_of(DefectKind::TJunction),
        check_of(DefectKind::NonManifoldVertex),
        check_of(DefectKind::NonManifoldEdge),
        check_of(DefectKind::MultipleComponents),
        check_of(DefectKind::ShellSelfIntersection),
        check_of(DefectKind::PolygonWrongOrientation),
        check_of(DefectKind::AllPolygonsWrongOrientation),
    ],
    hooks: &[Hook::Geometry(check_free_surface)],
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Validity {
    /// It has no defect, or only such as the profile lets pass.
    Valid,
    Invalid,
}

/// Checks the surfaces that bound no solid.
fn check_free_surface(context: &mut ShapeContext<'_, '_>, node: NodeId, kind: GeometryKind) {
    use GeometryKind::{CompositeSurface, Shell, Solid};
    if !matches!(kind, CompositeSurface | Shell) {
        return;
    }
    let view = context.view;
    let holder = view.holder(node).map(|holder| view.class(holder));
    let shell_kind = match (kind, holder) {
        // Within a solid or a larger surface, it is checked as a part of that.
        (_, Some(Class::Geometry(Solid)))
        | (CompositeSurface, Some(Class::Geometry(CompositeSurface | Shell))) => return,
        // A gml:Shell is closed wherever it stands.
        (Shell, _) => ShellKind::Exterior,
        _ => ShellKind::Open,
    };
    let surface = context.shapes.surface(node);
    if let Err(obstacle) = surface.and_then(|surface| check(context, node, &surface, shell_kind)) {
        hold_back(context, obstacle);
    }
}

/// Reports the defects of a surface at `node`, up to the first that is an error.
pub fn check(
    context: &mut ShapeContext<'_, '_>,
    node: NodeId,
    surface: &Surface,
    kind: ShellKind,
) -> Result<Validity, Obstacle> {
    if kind == ShellKind::Open && surface.polygons.len() < 2 {
        return Ok(Validity::Valid);
    }
    let frame = surface.first_polygon().map(|polygon| polygon.frame);
    for defect in check_shell(&surface.sides()?, kind, &context.shapes.tolerances) {
        // Without a solid around it, a shell may as well bound a void, and so face inwards.
        let is_free_shell =
            kind == ShellKind::Exterior && context.view.class(node) != Class::Geometry(GeometryKind::Solid);
        if is_free_shell && defect.kind == DefectKind::AllPolygonsWrongOrientation {
            continue;
        }
        let parts = defect.parts.iter().map(|&face| surface.polygon(face).node).collect();
        defects::report(context, &Located { defect: &defect, node, parts, frame });
        if !defects::is_tolerated(context, &defect) {
            return Ok(Validity::Invalid);
        }
        if defect.kind == DefectKind::TJunction && context.view.is_in_member(node) {
            hold_back(context, Obstacle::Junction);
        }
    }
    Ok(Validity::Valid)
}

/// Counts a shell that is not checked to its end. Self-intersection is the last of its checks, so it stands for all.
pub fn hold_back(context: &mut ShapeContext<'_, '_>, obstacle: Obstacle) {
    context.findings.hold_back(check_of(DefectKind::ShellSelfIntersection), Subject::Shell, obstacle);
}
