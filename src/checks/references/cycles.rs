//! No object contains itself through links. This takes time linear in the number of links.

use cityschema_rules::shorten;
use cityschema_xml::tree::NodeId;
use cityschema_xsd::validate::Fingerprint;
use foldhash::{HashMap, HashSet};

use crate::checks::ledger::{LinkSite, Nesting, Relation};
use crate::checks::{Context, Hook, Ledger, Pass};
use crate::document::View;
use crate::findings::{Check, Findings, Message};

const LINK_CYCLE: Check = Check::named("link-cycle");

pub const PASS: Pass = Pass { reports: &[LINK_CYCLE], hooks: &[Hook::Member(collect), Hook::End(conclude)] };

fn collect(context: &mut Context<'_, '_>) {
    let mut connected = HashSet::default();
    for link in context.links {
        let Some(id) = link.local_id() else {
            continue;
        };
        // Most links lead to a polygon, from where none leads on. They need not be kept.
        let is_dead_end = link.in_member.is_some_and(|target| !has_link_within(context, target));
        if !is_dead_end {
            add_edges(context, link.property, id, &mut connected);
        }
    }
}

fn has_link_within(context: &Context<'_, '_>, object: NodeId) -> bool {
    let first_after = context.links.partition_point(|link| link.property < object);
    context.links.get(first_after).is_some_and(|link| context.view.tree.contains(object, link.property))
}

/// Joins the objects around a link to its target. `connected` has the objects whose way up is in the ledger already.
fn add_edges(context: &mut Context<'_, '_>, link: NodeId, id: &str, connected: &mut HashSet<NodeId>) {
    let view = context.view;
    let Some(relation) = relation_of(&view, link) else {
        return;
    };
    let mut to = Fingerprint::of(id);
    let mut property = link;
    // Only the innermost edge is the link itself. The others are plain nesting.
    let mut unrecorded_link = Some(link);
    while relation_of(&view, property) == Some(relation)
        && let Some(object) = view.tree.parent(property)
    {
        // No link can lead to an object without an id, so the graph does without it.
        if let Some(from) = view.id(object).map(Fingerprint::of) {
            let link = unrecorded_link
                .take()
                .map(|link| Box::new(LinkSite { id: id.into(), site: view.site(link) }));
            context.ledger.nesting.push(Nesting { relation, from, to, link });
            if !connected.insert(object) {
                return;
            }
            to = from;
        }
        let Some(outer_property) = view.tree.parent(object) else {
            return;
        };
        property = outer_property;
    }
}

/// How what a property holds is related to the property's own object. `None` where cycles do no harm.
fn relation_of(view: &View<'_>, property: NodeId) -> Option<Relation> {
    let name = view.local(property);
    let is_of_geometry = view.tree.parent(property).is_some_and(|object| view.class(object).is_geometry());
    if is_of_geometry || name.starts_with("consistsOf") || name.ends_with("Part") || name == "groupMember" {
        Some(Relation::Contains)
    } else if name == "parent" {
        Some(Relation::Parent)
    } else {
        None
    }
}

fn conclude(ledger: &mut Ledger, findings: &mut Findings<'_>) {
    for index in Graph::new(&ledger.nesting).closing_links() {
        let Some(link) = ledger.nesting[index].link.take() else {
            continue;
        };
        findings.report(LINK_CYCLE, || {
            let id = shorten(&link.id);
            Message::new(format!("the link to \"{id}\" closes a cycle: that object leads back here"))
                .at(link.site)
        });
    }
}

struct Graph<'a> {
    edges: &'a [Nesting],
    /// Numbers the objects from which an edge starts. The others cannot lie on a cycle.
    vertices: HashMap<(Relation, Fingerprint), usize>,
    /// By vertex, the indices of its edges.
    outgoing: Vec<Vec<usize>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Visit {
    Never,
    OnPath,
    Done,
}

/// An object on the path of the depth-first search.
struct PathStep<'a> {
    vertex: usize,
    edges_left: std::slice::Iter<'a, usize>,
    /// The last edge on the way here that is a link. Only a link can be blamed for a cycle.
    last_link: Option<usize>,
}

impl<'a> Graph<'a> {
    fn new(edges: &'a [Nesting]) -> Self {
        let mut vertices = HashMap::default();
        let mut outgoing: Vec<Vec<usize>> = Vec::new();
        for (index, edge) in edges.iter().enumerate() {
            let vertex = *vertices.entry((edge.relation, edge.from)).or_insert(outgoing.len());
            if vertex == outgoing.len() {
                outgoing.push(Vec::new());
            }
            outgoing[vertex].push(index);
        }
        Self { edges, vertices, outgoing }
    }

    /// The indices of the links that close a cycle, in order.
    fn closing_links(&self) -> Vec<usize> {
        let mut visits = vec![Visit::Never; self.outgoing.len()];
        let mut closing = Vec::new();
        for start in 0..self.outgoing.len() {
            if visits[start] == Visit::Never {
                self.search_from(start, &mut visits, &mut closing);
            }
        }
        closing.sort_unstable();
        closing.dedup();
        closing
    }

    /// The path is kept by hand, since a chain of links can be longer than the call stack allows.
    fn search_from(&self, start: usize, visits: &mut [Visit], closing: &mut Vec<usize>) {
        let mut path =
            vec![PathStep { vertex: start, edges_left: self.outgoing[start].iter(), last_link: None }];
        while let Some(step) = path.last_mut() {
            visits[step.vertex] = Visit::OnPath;
            let Some(&index) = step.edges_left.next() else {
                visits[step.vertex] = Visit::Done;
                path.pop();
                continue;
            };
            let edge = &self.edges[index];
            let last_link = if edge.link.is_some() { Some(index) } else { step.last_link };
            let Some(&vertex) = self.vertices.get(&(edge.relation, edge.to)) else {
                continue;
            };
            match (visits[vertex], last_link) {
                (Visit::Never, _) => {
                    path.push(PathStep { vertex, edges_left: self.outgoing[vertex].iter(), last_link })
                }
                (Visit::OnPath, Some(link)) => closing.push(link),
                (Visit::OnPath, None) | (Visit::Done, _) => {}
            }
        }
    }
}
