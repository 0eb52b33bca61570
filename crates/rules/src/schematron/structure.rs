//! Refuses whatever stands where `read` does not look, so that no part of a file is ignored in silence.

use super::markup::{Element, Language};
use crate::ProfileError;

/// Attributes that change what is checked, and the elements that may have them.
const UNSUPPORTED_ATTRIBUTES: [(&str, &str); 8] = [
    ("pattern", "documents"),
    ("group", "documents"),
    ("rule", "visit-each"),
    ("phase", "from"),
    ("phase", "when"),
    ("let", "as"),
    ("key", "collation"),
    ("key", "composite"),
];

/// Checks an element of Schematron, and all that it holds.
pub fn check(element: &Element) -> Result<(), ProfileError> {
    refuse_unsupported_attributes(element)?;
    let Some(allowed) = allowed_children(element) else {
        return element.children().try_for_each(|child| refuse_checks_within(child, element));
    };
    for child in element.children() {
        match child.language {
            Language::Foreign => {
                refuse_wrong_namespace(child, allowed)?;
                refuse_checks_within(child, element)?;
            }
            Language::Xslt if element.is("schema") && child.name == "key" => check(child)?,
            Language::Xslt => {
                let error = child.origin.error(format!("xsl:{} is not supported here", child.name));
                return Err(error.help("of XSLT's elements, use only xsl:key, as a child of <schema>"));
            }
            Language::Schematron => {
                refuse_misplaced(child, element, allowed)?;
                check(child)?;
            }
        }
    }
    Ok(())
}

/// The children that are read, beside `title` and `p`. `None` for an element that holds text or nothing.
fn allowed_children(element: &Element) -> Option<&'static [&'static str]> {
    Some(match element.name.as_str() {
        "schema" => &["ns", "let", "phase", "pattern", "group", "rules", "diagnostics", "properties"],
        "pattern" | "group" if element.attribute("is-a").is_some() => &["param"],
        // An abstract pattern may declare its parameters.
        "pattern" | "group" if element.is_abstract() => &["param", "let", "rule"],
        "pattern" | "group" => &["let", "rule"],
        "rules" => &["rule"],
        "rule" => &["let", "assert", "report", "extends", "key"],
        "phase" => &["let", "active"],
        "diagnostics" => &["diagnostic"],
        "properties" => &["property"],
        _ => return None,
    })
}

fn refuse_unsupported_attributes(element: &Element) -> Result<(), ProfileError> {
    for (name, attribute) in UNSUPPORTED_ATTRIBUTES {
        if element.name == name && element.attribute(attribute).is_some() {
            return Err(element
                .origin
                .error(format!("the attribute {attribute} of <{name}> is not supported")));
        }
    }
    Ok(())
}

fn refuse_misplaced(child: &Element, parent: &Element, allowed: &[&str]) -> Result<(), ProfileError> {
    if parent.is("rules") && child.is("rule") && !child.is_abstract() {
        let error = child.origin.error("a rule in <rules> must be abstract");
        return Err(error.help("move it into a <pattern>"));
    }
    if child.is("title") || child.is("p") || allowed.contains(&child.name.as_str()) {
        return Ok(());
    }
    let with_is_a = if parent.attribute("is-a").is_some() { " with is-a" } else { "" };
    let error = child.origin.error(format!("a {}{with_is_a} cannot hold <{}>", parent.name, child.name));
    if child.is("schema") {
        return Err(error.help("take in a whole schema with <extends href=\"...\"/> in place of <include>"));
    }
    Err(error.help(format!("move or remove it; only these are read here: {}", allowed.join(", "))))
}

/// An element that lacks its prefix would otherwise pass for an annotation.
fn refuse_wrong_namespace(foreign: &Element, allowed: &[&str]) -> Result<(), ProfileError> {
    let points_at_rules = matches!(foreign.name.as_str(), "include" | "extends")
        && foreign.attribute("href").or(foreign.attribute("rule")).is_some();
    let is_active = foreign.name == "active" && allowed.contains(&"active");
    if points_at_rules || is_active {
        return Err(wrong_namespace(foreign));
    }
    Ok(())
}

/// Refuses an assertion, a rule or a pattern at or below `element`, which is only text or an annotation to us.
fn refuse_checks_within(element: &Element, parent: &Element) -> Result<(), ProfileError> {
    let name = element.name.as_str();
    if element.language == Language::Schematron {
        if matches!(name, "assert" | "report" | "rule" | "pattern" | "group" | "extends") {
            let error = element.origin.error(format!("<{name}> is not read within <{}>", parent.name));
            return Err(
                error.help("put an assertion into a rule, a rule into a pattern, and that into the schema")
            );
        }
    } else if is_written_as_check(element) {
        return Err(wrong_namespace(element));
    }
    element.children().try_for_each(|child| refuse_checks_within(child, element))
}

fn is_written_as_check(element: &Element) -> bool {
    match element.name.as_str() {
        "assert" | "report" => element.attribute("test").is_some(),
        "rule" => element.attribute("context").is_some(),
        "pattern" => element.attribute("is-a").is_some(),
        _ => false,
    }
}

fn wrong_namespace(element: &Element) -> ProfileError {
    let error = element.origin.error(format!("<{}> is not in the namespace of Schematron", element.name));
    error.help("give it the prefix that <schema> has")
}
