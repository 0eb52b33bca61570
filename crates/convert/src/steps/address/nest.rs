//! From xAL 3 to xAL 2.

use crate::tree::NodeId;
use crate::work::Work;

/// The parts of xAL 3 that each enclose all later ones in xAL 2.
const ENCLOSING: [&str; 3] = ["Country", "AdministrativeArea", "Locality"];

/// The element of xAL 2 for a part of xAL 3 within a locality, or for a part of a part.
fn container_for(part: &str) -> Option<&'static str> {
    let container = match part {
        "SubAdministrativeArea" => "SubAdministrativeArea",
        "SubLocality" => "DependentLocality",
        "Thoroughfare" => "Thoroughfare",
        "SubThoroughfare" => "DependentThoroughfare",
        "Premises" => "Premise",
        "SubPremises" => "SubPremise",
        "PostCode" => "PostalCode",
        "PostalDeliveryPoint" => "PostBox",
        _ => return None,
    };
    Some(container)
}

/// How the name of a value's element ends in xAL 2, and whether that says all that its type has said.
fn ending_for(element: &str, kind: Option<&str>) -> (&'static str, bool) {
    match (element, kind) {
        ("NameElement", None | Some("Name")) => ("Name", true),
        ("NameElement", Some("PreDirection")) => ("PreDirection", true),
        ("NameElement", Some("PostDirection")) => ("PostDirection", true),
        ("NameElement", _) => ("Name", false),
        (_, Some("Prefix")) => ("NumberPrefix", true),
        (_, Some("Suffix")) => ("NumberSuffix", true),
        (_, Some("Extension")) => ("NumberExtension", true),
        (_, kind) => ("Number", matches!(kind, None | Some("Number"))),
    }
}

impl Work<'_> {
    pub(super) fn nest_address(&mut self, address: NodeId, details: NodeId) {
        self.pass_attribute(address, "Type", details, "AddressType");
        self.pass_attribute(address, "Usage", details, "Usage");
        self.pass_attribute(address, "AddressKey", details, "AddressDetailsKey");
        let mut innermost = details;
        for local in ENCLOSING {
            if let Some(part) = self.child(address, local) {
                innermost = self.add(innermost, local);
                self.nest(part, innermost);
            }
        }
        for part in self.tree.child_list(address) {
            if container_for(self.local(part)).is_some() {
                if self.local(innermost) != "Locality" {
                    innermost = self.add(innermost, "Locality");
                }
                self.nest_part(part, innermost);
            }
        }
        self.add_lines(address, details);
    }

    fn nest_part(&mut self, part: NodeId, parent: NodeId) {
        let slot = container_for(self.local(part)).and_then(|container| self.slot(parent, container));
        if let Some(slot) = slot.filter(|&slot| self.has_room(parent, slot)) {
            let container = self.add_slot(parent, slot);
            self.nest(part, container);
            if self.tree.first_child(container).is_none() {
                self.tree.detach(container);
            }
        }
    }

    /// Takes out of a part what has a place in its container. The rest stays behind.
    fn nest(&mut self, part: NodeId, container: NodeId) {
        self.pass_attribute(part, "Type", container, "Type");
        self.pass_attribute(part, "TypeCode", container, "Type");
        for child in self.tree.child_list(part) {
            if self.tree.first_child(child).is_some() {
                self.nest_part(child, container);
            } else {
                self.nest_value(child, container);
            }
        }
    }

    fn nest_value(&mut self, value: NodeId, container: NodeId) {
        let text = self.tree.text(value).to_owned();
        let attribute = if self.local(value) == "NameElement" { "NameType" } else { "Type" };
        let kind = self.attribute(value, attribute).map(str::to_owned);
        if self.local(container) == "Country"
            && let Some(code) = self.take_attribute(value, "NameCode")
        {
            let element = self.add_text(container, "CountryNameCode", &code);
            self.pass_attribute(value, "NameCodeType", element, "Scheme");
        }
        let is_type = kind.as_deref() == Some("Type")
            && self.local(container) != "Thoroughfare"
            && self.attribute(container, "Type").is_none();
        if text.trim_ascii().is_empty() || (is_type && self.set_attribute(container, "Type", &text)) {
            self.take_attribute(value, attribute);
        } else {
            let (ending, says_all) = ending_for(self.local(value), kind.as_deref());
            let stem = if self.local(container) == "DependentThoroughfare" {
                "Thoroughfare"
            } else {
                self.local(container)
            };
            let slot = self.slot(container, &format!("{stem}{ending}"));
            let Some(slot) = slot.filter(|&slot| self.has_room(container, slot)) else {
                return;
            };
            let element = self.add_slot(container, slot);
            self.tree.set_text(element, &text);
            if says_all {
                self.take_attribute(value, attribute);
            }
            self.pass_attribute(value, attribute, element, "Type");
        }
        self.tree.set_text(value, "");
    }

    /// What is left becomes lines, whose type is the part that they were in.
    fn add_lines(&mut self, address: NodeId, details: NodeId) {
        let mut holder = self.tree.first_child(details);
        let nodes: Vec<NodeId> = self.tree.subtree(address).collect();
        for node in nodes {
            let text = self.tree.text(node).to_owned();
            if !text.trim_ascii().is_empty() {
                let lines = *holder.get_or_insert_with(|| self.add(details, "AddressLines"));
                let line = self.add_text(lines, "AddressLine", &text);
                match self.tree.parent(node).map(|part| self.local(part)) {
                    Some("FreeTextAddress") | None => self.pass_attribute(node, "Type", line, "Type"),
                    Some(part) => self.set_attribute(line, "Type", part),
                };
            }
            self.keep_attributes(node);
        }
    }
}
