//! The `xlink:href`s of a member, each read and looked up once.

use cityschema_gml::{Class, LinkTarget};
use cityschema_xml::tree::NodeId;

use super::View;

pub struct Link<'a> {
    /// The element that has the `xlink:href`.
    pub property: NodeId,
    pub href: &'a str,
    pub target: LinkTarget<'a>,
    /// The element that it leads to, if that lies in the same member.
    pub in_member: Option<NodeId>,
}

impl Link<'_> {
    /// The id that it names in this document, or would name if it had its `#`.
    pub fn local_id(&self) -> Option<&str> {
        match &self.target {
            LinkTarget::Local(id) => Some(id),
            LinkTarget::Bare(id) => Some(id),
            LinkTarget::Elsewhere => None,
        }
    }
}

impl<'a> View<'a> {
    /// The member's links, in document order.
    pub fn links(&self) -> Vec<Link<'a>> {
        let mut links = Vec::new();
        for (property, class) in self.member_nodes() {
            if matches!(class, Class::Property | Class::TextOrLink)
                && let Some(href) = self.href(property)
            {
                let mut link = Link { property, href, target: self.home.link_target(href), in_member: None };
                link.in_member = link.local_id().and_then(|id| self.find_in_member(id));
                links.push(link);
            }
        }
        links
    }
}
