//! What may be expected of a link's target, and the words for a target that falls short.

use std::sync::Arc;

use cityschema_rules::profile::Check;
use cityschema_rules::{CaseId, shorten};
use cityschema_schemas::namespaces::conventional_prefix;
use cityschema_xml::{Name, Names};
use cityschema_xsd::model::TypeId;
use cityschema_xsd::validate::{Fingerprint, IdTable};

use crate::findings::{Findings, Site, Words};
use crate::plan::Plan;
use crate::vocabulary::{Class, Shape};

/// What is remembered of an element with an id.
#[derive(Clone, Copy, Debug)]
pub struct Bearer {
    pub line: u32,
    pub name: Name,
    /// The points of a ring, or the rings of a polygon; 0 if that is not known.
    pub count: u16,
    /// For a ring, the tag of its polygon's id.
    pub polygon: u16,
}

impl Bearer {
    pub fn new(line: u32, name: Name) -> Self {
        Self { line, name, count: 0, polygon: 0 }
    }
}

#[derive(Clone, Debug)]
pub enum Expect {
    /// The target of an xs:IDREF.
    Exists,
    /// Something that a property of this name and type could hold.
    Fits(Name, TypeId),
    Resolves,
    /// Nothing: the link lacks its `#`.
    Bare,
    OneOf(CaseId, Arc<[Name]>),
    /// No geometry, since the target lies in another member.
    NoGeometry,
    /// A surface for an appearance.
    Surface(Check),
    /// If it is a polygon, no more rings than this.
    Rings(usize),
    /// A ring with this many points. If the other id is that of a polygon, the ring lies in it.
    Ring(usize, Fingerprint),
}

pub enum Fault {
    Missing(Check),
    /// The target is of another kind than what is wanted.
    Kind {
        found: Name,
        wanted: Wanted,
    },
    Bare,
    External,
    ForeignGeometry,
    OtherPolygon,
    Rings {
        given: usize,
        rings: u16,
    },
    Points {
        given: usize,
        points: u16,
    },
}

pub enum Wanted {
    Property(Name),
    OneOf(CaseId, Arc<[Name]>),
    Surface(Check),
    Ring,
}

impl Expect {
    /// Whether all is known that could make a target fail.
    pub fn is_decidable(&self, ids: &IdTable<Bearer>) -> bool {
        !matches!(self, Self::Ring(_, target) if ids.get(*target).is_none())
    }

    pub fn fault(&self, bearer: Option<Bearer>, ids: &IdTable<Bearer>, plan: &Plan) -> Option<Fault> {
        let Some(Bearer { name, count, polygon, .. }) = bearer else {
            return match *self {
                Self::Exists => Some(Fault::Missing(Check::IdReference)),
                Self::Fits(..) | Self::Resolves => Some(Fault::Missing(Check::DanglingLink)),
                Self::Surface(check) => Some(Fault::Missing(check)),
                Self::Ring(..) => Some(Fault::Missing(Check::TextureRing)),
                Self::Bare => Some(Fault::External),
                Self::OneOf(..) | Self::NoGeometry | Self::Rings(_) => None,
            };
        };
        let kind = |is_right: bool, wanted: &dyn Fn() -> Wanted| {
            (!is_right).then(|| Fault::Kind { found: name, wanted: wanted() })
        };
        // An element that no schema declares cannot be judged.
        let class = plan.class_of(name);
        let is_polygon = |name: Name| plan.class_of(name) == Some(Class::Geometry(Shape::Polygon));
        match self {
            Self::Bare => Some(Fault::Bare),
            Self::Exists | Self::Resolves => None,
            Self::Fits(property, type_id) => {
                let automaton = plan.tables.type_table(*type_id).automaton().filter(|_| class.is_some())?;
                let fits = automaton.candidates(name, plan.tables.names().namespace(name)).next().is_some();
                kind(fits || automaton.positions().next().is_none(), &|| Wanted::Property(*property))
            }
            Self::OneOf(case, names) => {
                kind(is_one_of(name, names, plan), &|| Wanted::OneOf(*case, names.clone()))
            }
            Self::NoGeometry => class?.is_geometry().then_some(Fault::ForeignGeometry),
            Self::Surface(check) => kind(class?.is_surface(), &|| Wanted::Surface(*check)),
            &Self::Rings(given) => {
                (is_polygon(name) && given < count as usize).then_some(Fault::Rings { given, rings: count })
            }
            &Self::Ring(given, target) => {
                kind(class? == Class::Geometry(Shape::LinearRing), &|| Wanted::Ring)
                    .or((polygon != 0
                        && polygon != target.tag()
                        && ids.get(target).is_some_and(|target| is_polygon(target.name)))
                    .then_some(Fault::OtherPolygon))
                    .or((count != 0 && given != count as usize)
                        .then_some(Fault::Points { given, points: count }))
            }
        }
    }
}

/// An ADE's element counts as the first official one that it stands for. If that is abstract, it is a new kind, of
/// which a list of official kinds says nothing.
fn is_one_of(name: Name, allowed: &[Name], plan: &Plan) -> bool {
    if allowed.contains(&name) {
        return true;
    }
    let tables = &plan.tables;
    let Some(element) = tables.global_element(name) else { return true };
    let heads = || tables.with_heads(tables.element(element));
    let official = heads().find(|head| conventional_prefix(tables.names().uri_of(head.name)).is_some());
    let leads_to_allowed = |head: Name| {
        let kinds =
            allowed.iter().filter_map(|&kind| tables.global_element(kind)).map(|id| tables.element(id));
        kinds
            .filter(|kind| !kind.is_abstract)
            .flat_map(|kind| tables.with_heads(kind))
            .any(|above| above.name == head)
    };
    heads().any(|head| allowed.contains(&head.name))
        || official.is_some_and(|head| head.is_abstract && leads_to_allowed(head.name))
}

impl Fault {
    /// `id` is empty for an object that stands in the property itself.
    pub fn report(
        self,
        id: &str,
        plan: &Plan,
        names: &Names,
        site: impl FnOnce() -> Site,
        findings: &mut Findings<'_>,
    ) {
        let check = match self {
            Self::Kind { wanted: Wanted::OneOf(case, _), .. } => {
                return findings.add(case, || site().with(self.words(id, plan, names)));
            }
            Self::Missing(check @ (Check::IdReference | Check::DanglingLink)) => check,
            Self::Missing(_) if findings.wants(Check::DanglingAppearance) => Check::DanglingAppearance,
            Self::Missing(check) | Self::Kind { wanted: Wanted::Surface(check), .. } => check,
            Self::Kind { wanted: Wanted::Property(_), .. } => Check::LinkType,
            Self::Kind { wanted: Wanted::Ring, .. } | Self::OtherPolygon => Check::TextureRing,
            Self::Bare => Check::LinkWithoutHash,
            Self::External => Check::ExternalLink,
            Self::ForeignGeometry => Check::ForeignGeometry,
            Self::Rings { .. } | Self::Points { .. } => Check::TextureCoordinates,
        };
        findings.native(check, || site().with(self.words(id, plan, names)));
    }

    fn words(&self, id: &str, plan: &Plan, names: &Names) -> Words {
        let id = shorten(id);
        let message = match self {
            Self::Missing(_) => {
                return Words::new(
                    format!("no element has the id \"{id}\""),
                    "correct the reference, or add what it refers to",
                );
            }
            Self::Kind { found, wanted } => {
                let found = plan.tables.names().local(*found);
                let wanted = match wanted {
                    Wanted::Property(property) => format!("which {} cannot hold", names.local(*property)),
                    Wanted::OneOf(_, allowed) if allowed.is_empty() => "but nothing is allowed here".into(),
                    Wanted::OneOf(_, allowed) => {
                        let locals =
                            allowed.iter().map(|&name| names.local(name).trim_start_matches('_').to_owned());
                        format!("but must be {}", crate::wording::one_of(locals.collect()))
                    }
                    Wanted::Surface(_) => "but an appearance needs a surface or a MultiSurface".into(),
                    Wanted::Ring => "but must be a LinearRing".into(),
                };
                if id.is_empty() {
                    format!("this is a {found}, {wanted}")
                } else {
                    format!("\"{id}\" is a {found}, {wanted}")
                }
            }
            Self::Bare => {
                return Words::new(
                    format!("the link \"{id}\" names another document, though this one has that id"),
                    format!("write \"#{id}\""),
                );
            }
            Self::OtherPolygon => format!("the ring \"{id}\" does not belong to the texture's target"),
            Self::External => format!("the link to \"{id}\" is not checked"),
            Self::ForeignGeometry => format!("the geometry \"{id}\" lies in another top-level object"),
            Self::Rings { given, rings } => {
                format!("\"{id}\" has {rings} rings, but there are texture coordinates for {given}")
            }
            Self::Points { given, points } => format!(
                "the ring \"{id}\" has {points} points, but there are {given} pairs of texture coordinates"
            ),
        };
        Words::new(message, "")
    }
}
