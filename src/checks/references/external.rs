//! Links that lead out of the document, and those that do so only for want of a `#`.

use cityschema_gml::LinkTarget;
use cityschema_rules::profile::Layer;
use cityschema_rules::shorten;
use cityschema_xml::tree::NodeId;
use cityschema_xsd::validate::Fingerprint;

use super::named_files::{MISSING_FILE, WRONG_FILE, report_missing, usable};
use super::targets::{DANGLING_LINK, FitsProperty, LINK_TYPE};
use crate::checks::ledger::{BareLink, Expectation, IdTarget, LinkSite, Lookup};
use crate::checks::{Context, Hook, Ledger, Pass};
use crate::document::{Link, View};
use crate::findings::{Check, Findings, Message};
use crate::local::{Contents, Indexed, Reference};

pub const EXTERNAL_LINK: Check = Check::named("external-link");
const LINK_WITHOUT_HASH: Check = Check::named("link-without-hash");

pub const PASS: Pass = Pass {
    reports: &[EXTERNAL_LINK, LINK_WITHOUT_HASH, DANGLING_LINK, LINK_TYPE, MISSING_FILE, WRONG_FILE],
    hooks: &[Hook::Member(collect), Hook::End(conclude)],
};

fn collect(context: &mut Context<'_, '_>) {
    let view = context.view;
    for link in context.links {
        match link.target {
            LinkTarget::Local(_) => {}
            LinkTarget::Bare(name) if view.home.follows() && looks_like_file(&view, link, name) => {
                follow(context, link.property, link.href, FitsProperty::of(&view, link.property));
            }
            // Whether this is a slip shows only when all ids are known.
            LinkTarget::Bare(id) => {
                let is_part =
                    view.tree.parent(link.property).is_some_and(|object| view.class(object).is_geometry());
                context.ledger.bare_links.push(BareLink {
                    link: LinkSite { id: id.into(), site: view.site(link.property) },
                    can_only_be_id: is_part && !id.contains('.'),
                });
            }
            LinkTarget::Elsewhere => {
                follow(context, link.property, link.href, FitsProperty::of(&view, link.property))
            }
        }
    }
}

/// For a name that could be an id or a file.
fn looks_like_file(view: &View<'_>, link: &Link<'_>, name: &str) -> bool {
    let has_document_extension = name.ends_with(".gml") || name.ends_with(".xml");
    link.in_member.is_none()
        && (has_document_extension || matches!(view.home.resolve(name), Reference::File(_)))
}

/// Holds the target of a link into another document to an expectation, or says that the link is not followed.
pub fn follow(context: &mut Context<'_, '_>, node: NodeId, link: &str, expectation: impl Expectation) {
    let home = context.view.home;
    let Some((document, fragment)) = link.trim_ascii().split_once('#') else {
        match home.resolve(link.trim_ascii()) {
            Reference::File(_) => {}
            Reference::Missing => report_missing(context, node, "document", link),
            Reference::OutOfReach => pass_over(context, node, link),
        }
        return;
    };
    let index = match home.id_index(document) {
        // Only the fragments of GML documents are understood.
        Contents::OutOfReach | Contents::Other => return pass_over(context, node, link),
        contents => usable(context, node, "document", document, contents),
    };
    let Some(index) = index else {
        return;
    };
    let Some(id) = LinkTarget::of_fragment(fragment).local_id() else {
        return pass_over(context, node, link);
    };
    match index.find(&id) {
        Some(element) => judge(context, node, &id, &element, &expectation),
        None => context.report(DANGLING_LINK, node, || {
            Message::new(format!("no element of \"{}\" has the id \"{}\"", shorten(document), shorten(&id)))
        }),
    }
}

fn judge(
    context: &mut Context<'_, '_>,
    node: NodeId,
    id: &str,
    element: &Indexed<'_>,
    expectation: &impl Expectation,
) {
    let view = context.view;
    // An element that this document's schemas do not have cannot be judged.
    let Some(name) = view.plan.tables.names().find(element.namespace, element.local) else {
        return;
    };
    let lookup = Lookup {
        id,
        target: Some(IdTarget::named(name)),
        ledger: context.ledger,
        plan: view.plan,
        names: view.names,
        findings: context.findings,
    };
    if let Some(fault) = expectation.judge(&lookup) {
        fault.report(context.findings, || view.site(node));
    }
}

fn pass_over(context: &mut Context<'_, '_>, node: NodeId, link: &str) {
    context.ledger.external_links += 1;
    context.report(EXTERNAL_LINK, node, || not_checked(link));
}

fn conclude(ledger: &mut Ledger, findings: &mut Findings<'_>) {
    for BareLink { link: LinkSite { id, site }, can_only_be_id } in std::mem::take(&mut ledger.bare_links) {
        if ledger.target(Fingerprint::of(&id)).is_some() {
            findings.report(LINK_WITHOUT_HASH, || lacks_hash(&id).at(site));
        } else if can_only_be_id {
            findings.report(DANGLING_LINK, || {
                Message::new(format!("no element has the id \"{}\", and the link lacks its #", shorten(&id)))
                    .at(site)
            });
        } else {
            ledger.external_links += 1;
            findings.report(EXTERNAL_LINK, || not_checked(&id).at(site));
        }
    }
    let reason = match ledger.external_links {
        0 => return,
        1 => "1 link to another document is not checked".into(),
        count => format!("{count} links to other documents are not checked"),
    };
    findings.coverage.leave_out(Layer::References, reason);
}

fn not_checked(link: &str) -> Message {
    Message::new(format!("the link to \"{}\" is not checked", shorten(link)))
}

fn lacks_hash(id: &str) -> Message {
    let id = shorten(id);
    Message::new(format!("the link \"{id}\" names another document, though this one has that id"))
        .help(format!("write \"#{id}\""))
}
