//! A code is in the list that its `codeSpace` names, if that is a file of the delivery.

use cityschema_rules::shorten;
use cityschema_xml::chars::collapse;
use cityschema_xml::tree::{NodeId, NodeKind};
use cityschema_xsd::closest;

use super::named_files::{MISSING_FILE, WRONG_FILE, usable};
use crate::checks::{Context, Hook, Pass};
use crate::findings::{Check, Message};

const UNLISTED_CODE: Check = Check::named("unlisted-code");

pub const PASS: Pass =
    Pass { reports: &[UNLISTED_CODE, MISSING_FILE, WRONG_FILE], hooks: &[Hook::Member(check)] };

fn check(context: &mut Context<'_, '_>) {
    let view = context.view;
    if !view.home.follows() {
        return;
    }
    for (node, _) in view.member_nodes() {
        if view.tree.kind(node) == NodeKind::Element
            && let Some(code_space) = view.tree.attribute(node, view.plan.vocabulary.code_space)
            && names_a_file(code_space.trim_ascii())
        {
            check_code(context, node, code_space.trim_ascii());
        }
    }
}

/// A `codeSpace` is often only the name of an authority, such as `EPSG` or a URN.
fn names_a_file(code_space: &str) -> bool {
    let path = code_space.split('#').next().unwrap_or_default();
    let extension = path.rsplit_once('.').map_or("", |(_, extension)| extension);
    extension.eq_ignore_ascii_case("xml") || extension.eq_ignore_ascii_case("gml")
}

fn check_code(context: &mut Context<'_, '_>, element: NodeId, code_space: &str) {
    let view = context.view;
    let Some(list) = usable(context, element, "code list", code_space, view.home.code_list(code_space))
    else {
        return;
    };
    let text = view.tree.string_value(element);
    let code = collapse(&text);
    // An element of gml:CodeListType has several codes.
    if list.contains(&code) || (code.contains(' ') && code.split(' ').all(|item| list.contains(item))) {
        return;
    }
    context.report(UNLISTED_CODE, element, || {
        let text = format!(
            "\"{}\" in {} is not in the code list {}",
            shorten(&code),
            view.local(element),
            shorten(code_space)
        );
        // One number is as close to another as the next, so only a word is worth a suggestion.
        let is_word = code.contains(char::is_alphabetic);
        let meant = if is_word { closest(&code, list.codes()) } else { None };
        Message::new(text).optional_help(meant.map(|meant| format!("did you mean {}?", shorten(meant))))
    });
}
