//! Identity constraints and their small subset of XPath.

use std::sync::Arc;

use cityschema_xml::chars::{is_ncname, split_qname};
use foldhash::HashMap;

use super::Result;
use super::site::Site;
use crate::QName;
use crate::model::{IdentityKind, Model};
use crate::syntax::{Key, Tag};

type Identity = crate::model::Identity<QName, Arc<str>>;
type Path = crate::model::Path<QName, Arc<str>>;
type NameTest = crate::model::NameTest<QName, Arc<str>>;

/// The identity constraints of an element declaration.
pub(super) fn read(element: Site<'_>) -> Result<Vec<Identity>> {
    element
        .children()
        .filter(|site| matches!(site.node.tag, Tag::Unique | Tag::Key | Tag::Keyref))
        .map(constraint)
        .collect()
}

fn constraint(site: Site<'_>) -> Result<Identity> {
    let kind = match site.node.reference(Key::Refer) {
        Some(key) => IdentityKind::Reference(key.clone()),
        None if site.node.tag == Tag::Key => IdentityKind::Key,
        None => IdentityKind::Unique,
    };
    // The selector comes first, and the fields follow.
    let mut children = site.children();
    let selector = match children.next() {
        Some(selector) => alternatives(selector)?,
        None => Vec::new(),
    };
    let fields = children.map(alternatives).collect::<Result<_>>()?;
    Ok(Identity { name: site.global_name(), kind, selector, fields })
}

/// The paths of an `xs:selector` (`c-selector-xpath`) or an `xs:field` (`c-fields-xpaths`).
fn alternatives(site: Site<'_>) -> Result<Vec<Path>> {
    let xpath = site.node.text(Key::Xpath).unwrap_or_default();
    // White space may stand between any two tokens.
    let compact: String = xpath.split_whitespace().collect();
    let mut paths = Vec::new();
    for text in compact.split('|') {
        let Some(path) = parse_path(site, text) else {
            let message = format!("\"{xpath}\" is not a path that xs:{} allows", site.node.tag);
            let help = "use child steps with declared prefixes, after an optional .//; \
                        a field may end in an attribute";
            return Err(site.error(message).help(help));
        };
        paths.push(path);
    }
    Ok(paths)
}

fn parse_path(site: Site<'_>, text: &str) -> Option<Path> {
    let after_any_depth = text.strip_prefix(".//");
    let mut path = Path { any_depth: after_any_depth.is_some(), steps: Vec::new(), attribute: None };
    for step in after_any_depth.unwrap_or(text).split('/') {
        // An attribute can only be the last step.
        if path.attribute.is_some() {
            return None;
        }
        let attribute = step.strip_prefix('@').or_else(|| step.strip_prefix("attribute::"));
        if let Some(name) = attribute
            && site.node.tag == Tag::Field
        {
            path.attribute = Some(parse_name_test(site, name)?);
        } else if step != "." {
            let name = step.strip_prefix("child::").unwrap_or(step);
            path.steps.push(parse_name_test(site, name)?);
        }
    }
    Some(path)
}

fn parse_name_test(site: Site<'_>, text: &str) -> Option<NameTest> {
    if text == "*" {
        return Some(NameTest::Any);
    }
    if let Some(prefix) = text.strip_suffix(":*")
        && is_ncname(prefix)
    {
        return Some(NameTest::Namespace(site.node.resolve_prefix(prefix)?));
    }
    let (prefix, local) = split_qname(text)?;
    // In XPath, the default namespace does not apply to a name without a prefix.
    let namespace = if prefix.is_empty() { Arc::default() } else { site.node.resolve_prefix(prefix)? };
    Some(NameTest::Name(QName::new(namespace, local)))
}

/// `c-props-correct`: each keyref refers to a key or unique that has as many fields.
pub(super) fn check_references(model: &Model) -> Result<()> {
    let by_name = constraints_by_name(model)?;
    for element in &model.elements {
        for keyref in &element.identities {
            let IdentityKind::Reference(name) = &keyref.kind else { continue };
            let is_valid = by_name.get(name).is_some_and(|key| {
                !matches!(key.kind, IdentityKind::Reference(_)) && key.fields.len() == keyref.fields.len()
            });
            if !is_valid {
                let message = format!(
                    "the keyref {} refers to {}, which is no key with as many fields",
                    keyref.name.local, name.local
                );
                let help = "name an xs:key or xs:unique in refer, with its prefix";
                return Err(element.origin.error(message).help(help));
            }
        }
    }
    Ok(())
}

/// Constraints stand within elements, but share one symbol space, so their names must differ in all the schema.
fn constraints_by_name(model: &Model) -> Result<HashMap<&QName, &Identity>> {
    let mut by_name = HashMap::default();
    for element in &model.elements {
        for identity in &element.identities {
            if by_name.insert(&identity.name, identity).is_some() {
                let message = format!("the identity constraint {} is defined twice", identity.name.local);
                return Err(element.origin.error(message).help("rename one"));
            }
        }
    }
    Ok(by_name)
}
