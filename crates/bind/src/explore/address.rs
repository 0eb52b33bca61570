//! An address as its usual parts, from xAL 2 or xAL 3.

use std::collections::VecDeque;

use cityschema_gml::Class;

use super::object::{AnyObject, Child, Selector, for_each_object};
use crate::reflect::Node;

/// The usual parts of an address, without white space at their ends. The generated `Address` has all the others.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PostalAddress {
    /// The name of the street, with its direction and type if the file has those apart.
    pub street: Option<String>,
    /// The house number, with its suffix: `12a`, or `1-3` for a range.
    pub number: Option<String>,
    /// The postcode.
    pub postcode: Option<String>,
    /// The town or village.
    pub town: Option<String>,
    /// The name of the country.
    pub country: Option<String>,
}

impl AnyObject<'_> {
    pub(super) fn is_address(self) -> bool {
        self.class() == Class::Feature && self.type_name() == "Address"
    }
}

/// An object's own addresses come before those of its parts and doors, in every version.
pub(super) fn find(node: &dyn Node) -> Vec<PostalAddress> {
    let mut addresses = Vec::new();
    let mut open = VecDeque::new();
    for_each_object(node, &mut |object| open.push_back(object));
    while let Some(object) = open.pop_front() {
        if object.is_address() {
            let mut address = PostalAddress::default();
            address.read(object, "");
            addresses.push(address);
        } else if !object.class().is_geometry() {
            object.for_each_child(&mut |child| open.push_back(child));
        }
    }
    addresses
}

impl PostalAddress {
    /// `element` is the local name of the object, or of the element that it is a nested sequence of.
    fn read(&mut self, object: AnyObject<'_>, element: &str) {
        object.for_each_named_child(&mut |child| {
            self.take(child, element);
            self.read(child.object, child.local_name().unwrap_or(element));
        });
    }

    fn take(&mut self, child: Child<'_>, parent: &str) {
        let (Some(local), Some(text)) = (child.local_name(), child.object.text(Selector::Text)) else {
            return;
        };
        let kind =
            ["NameType", "Type"].into_iter().find_map(|attribute| child.object.attribute_text(attribute));
        // In xAL 3, a name of this kind says what sort of place it is.
        let is_sort = local == "NameElement" && kind.as_deref() == Some("Type");
        let ends_range = parent.ends_with("NumberTo") || kind.as_deref() == Some("RangeTo");
        let is_in_street = parent == "Thoroughfare" || parent.starts_with("ThoroughfareNumber");
        let (part, separator) = match (parent, local) {
            _ if is_in_street && local.contains("Number") => {
                (&mut self.number, if ends_range { "-" } else { "" })
            }
            ("Premise", "PremiseNumber") | ("Premises", "Number") if self.number.is_none() => {
                (&mut self.number, "")
            }
            ("Thoroughfare", _) if local == "NameElement" || local.starts_with("Thoroughfare") => {
                (&mut self.street, " ")
            }
            ("PostalCode", "PostalCodeNumber") | ("PostCode", "Identifier") => (&mut self.postcode, " "),
            ("Locality", "LocalityName" | "NameElement") if !is_sort && self.town.is_none() => {
                (&mut self.town, "")
            }
            ("Country", "CountryName" | "NameElement") if !is_sort && self.country.is_none() => {
                (&mut self.country, "")
            }
            _ => return,
        };
        let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
        match part {
            _ if text.is_empty() => {}
            Some(earlier) => earlier.extend([separator, &text]),
            None => *part = Some(text),
        }
    }
}
