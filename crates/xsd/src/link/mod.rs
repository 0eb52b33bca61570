//! Resolves the references of a set of documents into a [`Model`].

mod attributes;
mod complex;
mod constraints;
mod elements;
mod facets;
mod identity;
mod lookup;
mod particles;
mod simple;
mod site;

use foldhash::{HashMap, HashSet};
use strum::IntoEnumIterator;

use crate::datatype::Builtin;
use crate::model::{Attribute, ElementId, Model, Type, TypeId};
use crate::syntax::{Document, Key, Node, Tag};
use crate::{QName, SchemaError, XSD_NAMESPACE};
use lookup::SymbolSpace;
use site::Site;

type Result<T> = std::result::Result<T, SchemaError>;

/// The longest chain of definitions that depend on one another.
/// It is far more than real schemas have, and little enough for the stack.
const MAX_NESTING: usize = 150;

/// Links documents into one model, or returns the first error in them. Lesser faults are the model's warnings.
pub fn link(documents: &[&Document]) -> Result<Model> {
    let mut documents = documents.to_vec();
    // Errors about a duplicate then point into the user's file, not into a pack.
    documents.sort_by_key(|document| !document.is_pack);
    let mut linker = Linker::default();
    linker.add_builtin_types();
    linker.add_xsi_attributes();
    // All names are declared before any is resolved, since a reference may precede its definition.
    for document in &documents {
        for node in document.components() {
            linker.declare(Site { document, node })?;
        }
    }
    for document in &documents {
        for node in document.components() {
            linker.define(Site { document, node })?;
        }
    }
    linker.resolve_types_and_elements()?;
    linker.finish_elements()?;
    linker.model.warnings = constraints::check(&linker, &documents);
    Ok(linker.model)
}

/// A type that has an id, so that it can be referred to before it is resolved.
enum TypeSlot<'a> {
    Declared(Site<'a>),
    Resolved(Box<Type>),
}

impl TypeSlot<'_> {
    fn into_type(self) -> Option<Type> {
        match self {
            Self::Resolved(resolved) => Some(*resolved),
            Self::Declared(_) => None,
        }
    }
}

/// The state of [`link`]. Each kind of component adds its methods in a module of its own.
#[derive(Default)]
struct Linker<'a> {
    /// Its `types` stay empty until all are resolved.
    model: Model,
    /// Where each global component is defined.
    globals: HashMap<(SymbolSpace, QName), Site<'a>>,
    /// Indexed by [`TypeId`].
    types: Vec<TypeSlot<'a>>,
    /// Where each type is defined that is not built in.
    type_sites: HashMap<TypeId, Site<'a>>,
    /// The `xs:simpleType` within the `xs:restriction` of a type with simple content.
    content_types: HashMap<TypeId, TypeId>,
    /// The attributes that each complex type lists itself.
    attribute_sets: HashMap<TypeId, attributes::AttributeSet<'a>>,
    /// Each `xs:attribute` outside the packs, be it a declaration or a reference.
    attribute_sites: Vec<attributes::AttributeUse<'a>>,
    /// Where each element is declared, indexed by [`ElementId`].
    element_sites: Vec<Site<'a>>,
    /// The named model groups that have been resolved.
    groups: HashMap<QName, particles::SizedParticle>,
    /// The attribute groups that have been resolved.
    attribute_groups: HashMap<QName, attributes::AttributeSet<'a>>,
    /// The size of each complex type's particle.
    sizes: HashMap<TypeId, particles::Size>,
    /// The definitions being resolved, outermost first.
    resolving: Vec<&'a Node>,
    /// The elements that give no type, and so take that of their substitution group's head.
    untyped_elements: HashSet<ElementId>,
}

impl<'a> Linker<'a> {
    fn add_builtin_types(&mut self) {
        // The order gives them the ids that `TypeId::ANY_TYPE` and `TypeId::builtin` expect.
        self.add_builtin_type("anyType", complex::any_type());
        for builtin in Builtin::iter() {
            self.add_builtin_type(builtin.into(), simple::builtin_type(builtin));
        }
    }

    fn add_builtin_type(&mut self, local: &str, definition: Type) {
        let id = TypeId(self.types.len() as u32);
        self.types.push(TypeSlot::Resolved(Box::new(definition)));
        self.model.global_types.insert(QName::new(XSD_NAMESPACE, local), id);
    }

    /// Declares the four attributes that every schema has.
    fn add_xsi_attributes(&mut self) {
        let xsi = [
            ("type", Builtin::QName),
            ("nil", Builtin::Boolean),
            ("schemaLocation", Builtin::String),
            ("noNamespaceSchemaLocation", Builtin::AnyUri),
        ];
        for (local, builtin) in xsi {
            let name = QName::new(cityschema_xml::XSI_NAMESPACE, local);
            let attribute = Attribute {
                name: name.clone(),
                type_id: TypeId::builtin(builtin),
                is_required: false,
                preset: None,
                documentation: None,
            };
            self.model.global_attributes.insert(name, attribute);
        }
    }

    /// Registers the name of a global component, and gives a type or an element its id.
    fn declare(&mut self, site: Site<'a>) -> Result<()> {
        let space = SymbolSpace::of(site.node.tag);
        let name = site.global_name();
        // `sch-props-correct.2`
        if let Some(first) = self.globals.insert((space, name.clone()), site) {
            let message = format!("the {space} {} is defined twice, first at {}", name.local, first.origin());
            let help = "rename or remove one, and do not load two versions of one namespace";
            return Err(site.error(message).help(help));
        }
        match space {
            // The schema for schemas defines the built-in types again, and does not replace them.
            SymbolSpace::Type if !self.model.global_types.contains_key(&name) => {
                let id = self.declare_type(site);
                self.model.global_types.insert(name, id);
            }
            SymbolSpace::Element => {
                let id = self.declare_element(site, name.clone(), elements::Scope::Global);
                self.model.global_elements.insert(name, id);
            }
            _ => {}
        }
        Ok(())
    }

    /// Resolves the components that have no id, so that errors in unused ones are found too.
    fn define(&mut self, site: Site<'a>) -> Result<()> {
        let name = site.global_name();
        match site.node.tag {
            Tag::Attribute => {
                self.global_attribute(site, &name)?;
            }
            Tag::Group => {
                self.named_group(site, &name)?;
            }
            Tag::AttributeGroup => {
                self.attribute_group(site, &name)?;
            }
            _ => {}
        }
        Ok(())
    }

    /// Resolves all that has an id, and moves the types into the model.
    fn resolve_types_and_elements(&mut self) -> Result<()> {
        // Both lists grow on the way: a type declares local elements, and an element may declare a type.
        let mut next_element = 0;
        let mut next_type = 0;
        loop {
            if next_element < self.element_sites.len() {
                self.define_element(ElementId(next_element as u32))?;
                next_element += 1;
            } else if next_type < self.types.len() {
                self.resolve_type(TypeId(next_type as u32))?;
                next_type += 1;
            } else {
                break;
            }
        }
        self.model.types = self.types.drain(..).filter_map(TypeSlot::into_type).collect();
        Ok(())
    }

    /// Gives the type that is defined at `site` an id, without resolving it.
    fn declare_type(&mut self, site: Site<'a>) -> TypeId {
        let id = TypeId(self.types.len() as u32);
        self.types.push(TypeSlot::Declared(site));
        self.type_sites.insert(id, site);
        id
    }

    /// The type of an id, which is resolved on first use.
    fn resolve_type(&mut self, id: TypeId) -> Result<&Type> {
        if let TypeSlot::Declared(site) = self.types[id.index()] {
            let resolved = self.resolve_nested(site, |linker| match site.node.tag {
                Tag::SimpleType => linker.simple_type(site),
                _ => linker.complex_type(site, id),
            })?;
            self.types[id.index()] = TypeSlot::Resolved(Box::new(resolved));
        }
        match &self.types[id.index()] {
            TypeSlot::Resolved(resolved) => Ok(resolved),
            TypeSlot::Declared(site) => Err(site.error("the type could not be resolved")),
        }
    }

    /// Resolves a definition on which the current one depends, and catches cycles.
    fn resolve_nested<T>(
        &mut self,
        site: Site<'a>,
        resolve: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        if let Some(start) = self.resolving.iter().position(|&node| std::ptr::eq(node, site.node)) {
            return Err(circular_definition(site, &self.resolving[start..]));
        }
        if self.resolving.len() == MAX_NESTING {
            return Err(site.error(format!("definitions depend on one another more than {MAX_NESTING} deep")));
        }
        self.resolving.push(site.node);
        let resolved = resolve(self);
        self.resolving.pop();
        resolved
    }

    /// The type that the node's attribute `key` names, or else the anonymous type that the node holds.
    fn type_of(&mut self, site: Site<'a>, key: Key) -> Result<Option<TypeId>> {
        if let Some(name) = site.node.reference(key) {
            return self.named_type(site, name).map(Some);
        }
        let anonymous = site.child(&[Tag::SimpleType, Tag::ComplexType]);
        Ok(anonymous.map(|definition| self.declare_type(definition)))
    }
}

/// `cycle` starts with the node of `site`, and its last definition depends on that again.
fn circular_definition(site: Site<'_>, cycle: &[&Node]) -> SchemaError {
    let names: Vec<&str> = cycle.iter().chain([&site.node]).filter_map(|node| node.text(Key::Name)).collect();
    let message = format!("the definition of {} is circular: {}", site.node.name(), names.join(" -> "));
    site.error(message).help("break the circle; a type may contain itself only through an element")
}
