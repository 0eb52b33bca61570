//! The files that a document names by a relative path exist: images, prototypes, point clouds and schemas.
//!
//! Like all that opens other files, this runs only if the user has asked for it.

use cityschema_rules::profile::Layer;
use cityschema_rules::shorten;
use cityschema_schemas::{Module, pack};
use cityschema_xml::tree::{NodeId, NodeKind};

use crate::checks::{Context, Hook, Ledger, Pass};
use crate::document::View;
use crate::findings::{Check, Findings, Message};
use crate::local::{Contents, Reference, SchemaHint, schema_hints, target_namespace};

pub const MISSING_FILE: Check = Check::named("missing-file");
pub const WRONG_FILE: Check = Check::named("wrong-file");
const MISSING_SCHEMA: Check = Check::named("missing-schema");

pub const PASS: Pass = Pass {
    reports: &[MISSING_FILE, WRONG_FILE, MISSING_SCHEMA],
    hooks: &[Hook::Member(check_files), Hook::Root(check_schemas), Hook::End(conclude)],
};

/// The elements of CityGML whose text is the address of a file, each with what that file is.
const FILE_ELEMENTS: [(&str, &str); 4] = [
    ("imageURI", "image"),
    ("libraryObject", "prototype"),
    ("pointFile", "point cloud"),
    ("fileLocation", "time series"),
];

fn check_files(context: &mut Context<'_, '_>) {
    let view = context.view;
    if !view.home.follows() {
        return;
    }
    for (node, _) in view.member_nodes() {
        let Some(kind) = kind_of_file(&view, node) else {
            continue;
        };
        let text = view.tree.string_value(node);
        let reference = text.trim_ascii();
        // Some writers put the image itself into the document.
        if reference.starts_with("data:") {
            continue;
        }
        if reference.is_empty() {
            context.report(MISSING_FILE, node, || {
                Message::new(format!("this {} names no file", view.local(node)))
            });
            continue;
        }
        match view.home.resolve(reference) {
            Reference::File(_) => {}
            Reference::Missing => report_missing(context, node, kind, reference),
            Reference::OutOfReach => context.ledger.files_out_of_reach += 1,
        }
    }
}

fn kind_of_file(view: &View<'_>, node: NodeId) -> Option<&'static str> {
    if view.tree.kind(node) != NodeKind::Element {
        return None;
    }
    let (_, kind) = FILE_ELEMENTS.iter().find(|(element, _)| *element == view.local(node))?;
    Module::of_namespace(view.names.uri_of(view.tree.name(node)))?;
    Some(kind)
}

/// Takes what has come of following a reference. If the file could not be read as a `kind`, this says why.
pub fn usable<T>(
    context: &mut Context<'_, '_>,
    node: NodeId,
    kind: &str,
    reference: &str,
    contents: Contents<T>,
) -> Option<T> {
    match contents {
        Contents::Read(value) => return Some(value),
        Contents::OutOfReach => context.ledger.files_out_of_reach += 1,
        Contents::Missing => report_missing(context, node, kind, reference),
        Contents::Unreadable(error) => report_once(context, WRONG_FILE, node, reference, || {
            Message::new(format!("the {kind} \"{}\" cannot be read: {error}", shorten(reference)))
        }),
        Contents::Other => report_once(context, WRONG_FILE, node, reference, || {
            Message::new(format!("\"{}\" is no {kind}", shorten(reference)))
        }),
    }
    None
}

pub fn report_missing(context: &mut Context<'_, '_>, node: NodeId, kind: &str, reference: &str) {
    report_once(context, MISSING_FILE, node, reference, || {
        Message::new(format!("the {kind} \"{}\" is not there", shorten(reference)))
    });
}

/// One missing file is one fault, however often it is named.
fn report_once(
    context: &mut Context<'_, '_>,
    check: Check,
    node: NodeId,
    reference: &str,
    message: impl FnOnce() -> Message,
) {
    if context.findings.is_first_mention(&format!("file {reference}")) {
        context.report(check, node, message);
    }
}

fn check_schemas(context: &mut Context<'_, '_>) {
    let view = context.view;
    let root = view.member;
    for SchemaHint { namespace, location } in
        schema_hints(view.attribute(root, "schemaLocation").unwrap_or_default())
    {
        // The official schemas are built in, so a delivery need not bring them.
        if pack(namespace).is_some() {
            continue;
        }
        let problem = match view.home.resolve(location) {
            Reference::Missing => "is not there",
            Reference::File(address) if target_namespace(&address).is_none() => "is no XML Schema",
            Reference::File(_) | Reference::OutOfReach => continue,
        };
        context.report(MISSING_SCHEMA, root, || {
            Message::new(format!("the schema \"{}\" {problem}", shorten(location)))
        });
    }
}

fn conclude(ledger: &mut Ledger, findings: &mut Findings<'_>) {
    let references = match ledger.files_out_of_reach {
        0 => return,
        1 => "1 reference to a file is".into(),
        count => format!("{count} references to files are"),
    };
    let reason =
        format!("{references} not checked: only relative paths are followed, and not out of an archive");
    findings.coverage.leave_out(Layer::References, reason);
}
