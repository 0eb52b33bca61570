//! Links that lead out of the document, and those that do so only for want of a `#`.

use cityschema_gml::LinkTarget;
use cityschema_rules::profile::Layer;
use cityschema_rules::shorten;
use cityschema_xml::tree::NodeId;
use cityschema_xsd::validate::Fingerprint;

use crate::checks::ledger::LinkSite;
use crate::checks::{Context, Hook, Ledger, Pass};
use crate::findings::{Check, Findings, Message};

pub const EXTERNAL_LINK: Check = Check::named("external-link");
const LINK_WITHOUT_HASH: Check = Check::named("link-without-hash");

pub const PASS: Pass = Pass {
    reports: &[EXTERNAL_LINK, LINK_WITHOUT_HASH],
    hooks: &[Hook::Member(collect), Hook::End(conclude)],
};

fn collect(context: &mut Context<'_, '_>) {
    for link in context.links {
        match link.target {
            LinkTarget::Local(_) => {}
            // Whether this is a slip shows only when all ids are known.
            LinkTarget::Bare(id) => {
                let site = context.view.site(link.property);
                context.ledger.bare_links.push(LinkSite { id: id.into(), site });
            }
            LinkTarget::Elsewhere => pass_over(context, link.property, link.href),
        }
    }
}

/// Says that a link to another document is not followed.
pub fn pass_over(context: &mut Context<'_, '_>, node: NodeId, link: &str) {
    context.ledger.external_links += 1;
    context.report(EXTERNAL_LINK, node, || not_checked(link));
}

fn conclude(ledger: &mut Ledger, findings: &mut Findings<'_>) {
    for LinkSite { id, site } in std::mem::take(&mut ledger.bare_links) {
        if ledger.target(Fingerprint::of(&id)).is_some() {
            findings.report(LINK_WITHOUT_HASH, || lacks_hash(&id).at(site));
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
