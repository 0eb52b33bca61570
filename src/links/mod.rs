//! Checks a member's links. What its own tree cannot answer is left to the [`Ledger`].

mod appearance;
mod cycles;
mod expect;
mod ledger;
mod target;

use cityschema_rules::profile::Check;
use cityschema_rules::{Breach, LinkTest, shorten};
use cityschema_xml::Name;
use cityschema_xml::tree::NodeId;
use cityschema_xsd::validate::Fingerprint;
use foldhash::HashSet;

use crate::findings::{Findings, Words};
use crate::view::View;
use crate::vocabulary::{Class, Shape, Theme};
use cycles::{Edge, Relation};
use expect::{Bearer, Expect};
pub use ledger::Ledger;
use ledger::{Demand, Orphan};
pub use target::Target;

pub struct Links<'a, 'v> {
    pub view: &'a View<'a>,
    pub ledger: &'a mut Ledger,
    pub findings: &'a mut Findings<'v>,
}

impl Links<'_, '_> {
    pub fn check_member(&mut self) {
        let view = self.view;
        let mut links = Vec::new();
        for (node, class) in view.classified() {
            match class {
                Class::Property | Class::TextOrLink => {
                    let href = view.href(node);
                    links.extend(href.map(|href| (node, href)));
                    if class == Class::Property {
                        self.check_content(node, href.is_some());
                    }
                }
                Class::SurfaceData => self.check_surface_data(node),
                _ => {}
            }
        }
        let mut chained = HashSet::default();
        for &(property, href) in &links {
            match Target::of(href) {
                Target::Local(id) => {
                    let own = self.own(&id);
                    self.check_link(property, &id, own);
                    // Most links lead to a polygon, from where none leads on.
                    let next_link = |target| links.get(links.partition_point(|&(link, _)| link < target));
                    if own.is_none_or(|target| {
                        next_link(target).is_some_and(|&(link, _)| view.tree.contains(target, link))
                    }) {
                        self.add_edges(property, &id, &mut chained);
                    }
                }
                Target::Bare(id) => self.wait(property, id, Expect::Bare),
                Target::Elsewhere => self.pass_over(property, href),
            }
        }
    }

    /// Decides a `holds` or `held-by` of the profile.
    pub fn check_test(&mut self, breach: &Breach<'_>, test: &LinkTest) {
        let (view, node) = (self.view, breach.node);
        match test {
            LinkTest::Holds(names) => {
                let expect = || Expect::OneOf(breach.case, names.clone());
                for object in
                    view.tree.child_elements(node).filter(|&object| !names.contains(&view.tree.name(object)))
                {
                    self.judge(object, "", &expect(), Bearer::new(0, view.tree.name(object)));
                }
                if let Some(id) = view.href(node).and_then(|href| Target::of(href).id()) {
                    self.demand(node, &id, self.own(&id), expect());
                }
            }
            LinkTest::HeldBy(owners)
                if view.tree.parent(node).is_some_and(|parent| owners.contains(&view.tree.name(parent))) => {}
            LinkTest::HeldBy(owners) => {
                let wanted = crate::wording::one_of(
                    owners.iter().map(|&owner| view.names.local(owner).into()).collect(),
                );
                let message = Some(breach.message()).filter(|own| !own.is_empty());
                let message = message.unwrap_or_else(|| {
                    format!("no {wanted} holds this {}, or links to it", view.local(node))
                });
                let (id, words) = (view.id(node).map(Fingerprint::of), Words::new(message, breach.help()));
                self.ledger.orphans.push(Orphan {
                    id,
                    case: breach.case,
                    owners: owners.clone(),
                    words,
                    site: view.site(node),
                });
            }
        }
    }

    fn own(&self, id: &str) -> Option<NodeId> {
        self.view.tree.element_by_id(id).filter(|&target| self.view.is_own(target))
    }

    #[inline]
    fn check_content(&mut self, property: NodeId, has_link: bool) {
        let view = self.view;
        let has_content = view.tree.child_elements(property).next().is_some();
        if has_link != has_content {
            return;
        }
        let is_nil = || {
            view.tree
                .attribute(property, Name::XSI_NIL)
                .is_some_and(|nil| matches!(nil.trim_ascii(), "true" | "1"))
        };
        let (check, problem) = match has_link {
            true => (Check::LinkAndContent, "both a link and content"),
            false if view.attribute(property, "nilReason").is_some() || is_nil() => return,
            false => (Check::NoLinkOrContent, "neither a link nor content"),
        };
        self.findings.native(check, || {
            view.detail(property, Words::new(format!("this {} has {problem}", view.local(property)), ""))
        });
    }

    fn check_link(&mut self, property: NodeId, id: &str, own: Option<NodeId>) {
        let (view, name) = (self.view, self.view.tree.name(property));
        let expect = if view.class(property) == Class::Property {
            Expect::Fits(name, view.facts[property.index()].type_id)
        } else {
            Expect::Resolves
        };
        self.demand(property, id, own, expect);
        if view.plan.owners.contains(&name) {
            self.ledger.adopted.insert((Fingerprint::of(id), name));
        }
        match own {
            None if self.findings.wants(Check::ForeignGeometry) && !view.is_implicit(property) => {
                self.demand(property, id, None, Expect::NoGeometry)
            }
            Some(target) if view.class(target).is_geometry() => self.check_shared_geometry(property, target),
            _ => {}
        }
    }

    fn check_shared_geometry(&mut self, property: NodeId, target: NodeId) {
        let view = self.view;
        if self.findings.wants(Check::GeometryAcrossLods)
            && let (Some(from), Some(to)) = (view.lod(property), view.lod(target))
            && from != to
            && !view.is_implicit(property)
        {
            let message = format!("LoD{from} links to the {} of LoD{to}", view.label(target));
            self.findings
                .native(Check::GeometryAcrossLods, || view.detail(property, Words::new(message, "")));
        }
        let class_of_owner = |node| view.feature(node).map(|feature| view.class(feature));
        if self.findings.wants(Check::BoundaryBorrows)
            && matches!(class_of_owner(property), Some(Class::CityObject(Theme::Surface(_))))
            && matches!(class_of_owner(target), Some(Class::CityObject(Theme::Space | Theme::Building)))
        {
            let message = format!("this boundary links to the {} of a space", view.label(target));
            self.findings.native(Check::BoundaryBorrows, || view.detail(property, Words::new(message, "")));
        }
    }

    /// A fault outside the member is only reported at the end, so that it does not matter which comes first.
    fn demand(&mut self, node: NodeId, id: &str, own: Option<NodeId>, expect: Expect) {
        let ids = &self.ledger.ids;
        let passes =
            |bearer| expect.is_decidable(ids) && expect.fault(Some(bearer), ids, self.view.plan).is_none();
        match own {
            Some(target) => self.judge(node, id, &expect, self.bearer(target)),
            None if ids.get(Fingerprint::of(id)).is_some_and(passes) => {}
            None => self.wait(node, id, expect),
        }
    }

    fn judge(&mut self, node: NodeId, id: &str, expect: &Expect, bearer: Bearer) {
        let view = self.view;
        if let Some(fault) = expect.fault(Some(bearer), &self.ledger.ids, view.plan) {
            fault.report(id, view.plan, view.names, || view.site(node), self.findings);
        }
    }

    fn wait(&mut self, node: NodeId, id: &str, expect: Expect) {
        self.ledger.waiting.push(Demand { id: id.into(), expect, site: self.view.site(node) });
    }

    fn pass_over(&mut self, node: NodeId, link: &str) {
        self.ledger.external_links += 1;
        let words = || Words::new(format!("the link to \"{}\" is not checked", shorten(link)), "");
        self.findings.native(Check::ExternalLink, || self.view.detail(node, words()));
    }

    fn bearer(&self, node: NodeId) -> Bearer {
        let (view, bearer) = (self.view, Bearer::new(0, self.view.tree.name(node)));
        let narrow = |count: usize| u16::try_from(count).unwrap_or(0);
        match view.class(node) {
            Class::Geometry(Shape::LinearRing) => {
                let polygon = view.tree.ancestors_or_self(node).nth(2).and_then(|polygon| view.id(polygon));
                Bearer {
                    count: view.point_count(node).map_or(0, narrow),
                    polygon: polygon.map_or(0, |id| Fingerprint::of(id).tag()),
                    ..bearer
                }
            }
            Class::Geometry(Shape::Polygon) => {
                let is_boundary =
                    |&child: &NodeId| !view.plan.vocabulary.headers.contains(&view.tree.name(child));
                Bearer { count: narrow(view.tree.child_elements(node).filter(is_boundary).count()), ..bearer }
            }
            _ => bearer,
        }
    }

    /// How the object that a property holds is related to the property's own object, if cycles are wrong there.
    fn relation(&self, property: NodeId) -> Option<Relation> {
        let (view, local) = (self.view, self.view.local(property));
        let is_part = view.tree.parent(property).is_some_and(|object| view.class(object).is_geometry())
            || local.starts_with("consistsOf")
            || local.ends_with("Part")
            || local == "groupMember";
        if is_part { Some(Relation::Contains) } else { (local == "parent").then_some(Relation::Parent) }
    }

    /// Joins the objects around a link to its target. `chained` has the objects whose way up is known already.
    fn add_edges(&mut self, property: NodeId, id: &str, chained: &mut HashSet<NodeId>) {
        let (view, Some(relation)) = (self.view, self.relation(property)) else { return };
        let (mut to, mut is_link, mut property) = (Fingerprint::of(id), true, Some(property));
        let first = property;
        while let Some(object) =
            property.filter(|&own| self.relation(own) == Some(relation)).and_then(|own| view.tree.parent(own))
        {
            if let Some(from) = view.id(object).map(Fingerprint::of) {
                let link = first
                    .filter(|_| std::mem::take(&mut is_link))
                    .map(|own| Box::new((id.into(), view.site(own))));
                self.ledger.edges.push(Edge { relation, from, to, link });
                if !chained.insert(object) {
                    return;
                }
                to = from;
            }
            property = view.tree.parent(object);
        }
    }
}
