//! Identity constraints and their small subset of XPath.

use std::sync::Arc;

use cityschema_xml::chars::{is_ncname, split_qname};
use foldhash::HashMap;

use super::{Result, Site};
use crate::QName;
use crate::model::{Identity, IdentityKind, Model, NameTest, Path};
use crate::syntax::{Key, Tag};

type NamedPath = Path<QName, Arc<str>>;

pub(super) fn read(element: Site<'_>) -> Result<Vec<Identity<QName, Arc<str>>>> {
    let constraints =
        element.children().filter(|site| matches!(site.node.tag, Tag::Unique | Tag::Key | Tag::Keyref));
    constraints
        .map(|site| {
            let kind = match (site.node.tag, site.node.reference(Key::Refer)) {
                (_, Some(key)) => IdentityKind::Reference(key.clone()),
                (Tag::Key, _) => IdentityKind::Key,
                _ => IdentityKind::Unique,
            };
            let mut all = site.children().map(alternatives);
            let selector = all.next().transpose()?.unwrap_or_default();
            Ok(Identity { name: site.global_name(), kind, selector, fields: all.collect::<Result<_>>()? })
        })
        .collect()
}

fn alternatives(site: Site<'_>) -> Result<Vec<NamedPath>> {
    let xpath = site.node.text(Key::Xpath).unwrap_or_default();
    let compact: String = xpath.split_whitespace().collect();
    compact.split('|').map(|text| path(site, text)).collect::<Option<_>>().ok_or_else(|| {
        site.error(format!("\"{xpath}\" is not a path that xs:{} allows", site.node.tag)).help(
            "use child steps with declared prefixes, after an optional .//; a field may end in an attribute",
        )
    })
}

fn path(site: Site<'_>, text: &str) -> Option<NamedPath> {
    let rest = text.strip_prefix(".//");
    let mut path = Path { any_depth: rest.is_some(), steps: Vec::new(), attribute: None };
    for step in rest.unwrap_or(text).split('/') {
        match step.strip_prefix('@').or_else(|| step.strip_prefix("attribute::")) {
            _ if path.attribute.is_some() => return None,
            Some(name) if site.node.tag == Tag::Field => path.attribute = Some(name_test(site, name)?),
            _ if step == "." => {}
            _ => path.steps.push(name_test(site, step.strip_prefix("child::").unwrap_or(step))?),
        }
    }
    Some(path)
}

fn name_test(site: Site<'_>, text: &str) -> Option<NameTest<QName, Arc<str>>> {
    Some(match text.strip_suffix(":*") {
        _ if text == "*" => NameTest::Any,
        Some(prefix) if is_ncname(prefix) => NameTest::Namespace(site.node.resolve_prefix(prefix)?),
        _ => match split_qname(text)? {
            ("", local) => NameTest::Name(QName::new("", local)),
            (prefix, local) => NameTest::Name(QName::new(site.node.resolve_prefix(prefix)?, local)),
        },
    })
}

pub(super) fn check_references(model: &Model) -> Result<()> {
    let all = || {
        model
            .elements
            .iter()
            .flat_map(|element| element.identities.iter().map(move |identity| (element, identity)))
    };
    let mut by_name = HashMap::default();
    for (element, identity) in all() {
        if by_name.insert(&identity.name, identity).is_some() {
            return Err(element
                .origin
                .error(format!("the identity constraint {} is defined twice", identity.name.local))
                .help("rename one"));
        }
    }
    for (element, identity) in all() {
        let IdentityKind::Reference(name) = &identity.kind else { continue };
        let key = by_name.get(name).filter(|key| !matches!(key.kind, IdentityKind::Reference(_)));
        if key.is_none_or(|key| key.fields.len() != identity.fields.len()) {
            let message = format!(
                "the keyref {} refers to {}, which is no key with as many fields",
                identity.name.local, name.local
            );
            return Err(element
                .origin
                .error(message)
                .help("name an xs:key or xs:unique in refer, with its prefix"));
        }
    }
    Ok(())
}
