//! What simple types may be built from, and the use of notations.

use super::Checker;
use crate::datatype::{Builtin, Datatype, Variety};
use crate::link::simple::any_simple_type;
use crate::link::site::Site;
use crate::model::TypeId;
use crate::syntax::Tag;

impl<'a> Checker<'_, 'a> {
    /// `site` is the `xs:restriction`, `xs:list` or `xs:union`.
    pub(super) fn simple_type(&mut self, id: TypeId, site: Site<'a>) {
        let definition = &self.model[id];
        let help = "use xs:string, or another built-in type";
        match site.node.tag {
            Tag::Restriction if definition.lineage.base == any_simple_type() => {
                self.report(
                    site.breach("cos-st-restricts.1.1", "xs:anySimpleType cannot be restricted"),
                    help,
                );
            }
            Tag::List if definition.item == Some(any_simple_type()) => {
                let message = "xs:anySimpleType cannot be the item type of a list";
                self.report(site.breach("cos-st-restricts.2.1", message), help);
            }
            Tag::List => {
                let item = definition.item.and_then(|item| self.model[item].datatype());
                if item.is_some_and(|item| holds_list(item)) {
                    let message = "the item type is a union with a list among its members";
                    self.report(
                        site.breach("cos-list-of-atomic", message),
                        "use that list's item type instead",
                    );
                }
            }
            // The W3C's test suite allows any member in a union, even `xs:anySimpleType`.
            _ => {}
        }
    }

    /// An element or attribute may hold the name of a notation only if its type lists the notations.
    pub(super) fn notation_use(&mut self, type_id: TypeId, site: Site<'a>) {
        let Some(datatype) = self.model[type_id].datatype() else { return };
        if matches!(datatype.variety, Variety::Atomic(Builtin::Notation))
            && datatype.facets.enumeration.is_empty()
        {
            let message = format!("{} has the type xs:NOTATION without an enumeration", site.node.name());
            let help = "restrict xs:NOTATION, with an xs:enumeration for each notation";
            self.report(site.breach("enumeration-required-notation", message), help);
        }
    }

    /// Whether the values of a type are of `xs:ID`.
    pub(super) fn is_id(&self, id: TypeId) -> bool {
        self.model[id]
            .datatype()
            .is_some_and(|datatype| matches!(datatype.variety, Variety::Atomic(Builtin::Id)))
    }
}

fn holds_list(datatype: &Datatype) -> bool {
    match &datatype.variety {
        Variety::Atomic(_) => false,
        Variety::List(_) => true,
        Variety::Union(members) => members.iter().any(|member| holds_list(member)),
    }
}
