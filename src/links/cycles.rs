//! Finds objects that contain themselves, in time linear in the number of links.

use cityschema_xsd::validate::Fingerprint;
use foldhash::HashMap;

use crate::findings::Site;

/// Groups have both members and a parent, which lead in opposite directions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Relation {
    Contains,
    Parent,
}

pub struct Edge {
    pub relation: Relation,
    pub from: Fingerprint,
    pub to: Fingerprint,
    /// The link's text and place; `None` if one object simply lies within the other.
    pub link: Option<Box<(String, Site)>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Visit {
    Never,
    OnPath,
    Done,
}

/// The indices of links that close a cycle, in order.
pub fn closing_links(edges: &[Edge]) -> Vec<usize> {
    let (mut numbers, mut outgoing) = (HashMap::default(), Vec::<Vec<usize>>::new());
    for (index, edge) in edges.iter().enumerate() {
        let number = *numbers.entry((edge.relation, edge.from)).or_insert(outgoing.len());
        outgoing.resize(outgoing.len().max(number + 1), Vec::new());
        outgoing[number].push(index);
    }
    let (mut visits, mut closing) = (vec![Visit::Never; outgoing.len()], Vec::new());
    for start in 0..outgoing.len() {
        // Each step: an object, its edges that are left, and the last link on the way to it.
        let mut path =
            Vec::from_iter((visits[start] == Visit::Never).then(|| (start, outgoing[start].iter(), None)));
        while let Some((object, rest, last_link)) = path.last_mut() {
            visits[*object] = Visit::OnPath;
            let Some(&index) = rest.next() else {
                visits[*object] = Visit::Done;
                path.pop();
                continue;
            };
            let edge = &edges[index];
            let link = edge.link.as_ref().map(|_| index).or(*last_link);
            match numbers.get(&(edge.relation, edge.to)).map(|&next| (next, visits[next])) {
                Some((next, Visit::Never)) => path.push((next, outgoing[next].iter(), link)),
                Some((_, Visit::OnPath)) => closing.extend(link),
                _ => {}
            }
        }
    }
    closing.sort_unstable();
    closing.dedup();
    closing
}
