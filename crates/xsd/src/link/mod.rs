//! Resolves the references of a set of documents into a [`Model`].

mod attributes;
mod complex;
mod elements;
mod identity;
mod particles;
mod simple;

use std::sync::Arc;

use foldhash::{HashMap, HashSet};

use crate::datatype::Builtin;
use crate::model::{Attribute, ElementId, Model, Type, TypeId};
use crate::syntax::{Document, Key, Node, Tag};
use crate::{Origin, QName, SchemaError, XSD_NAMESPACE};

type Result<T> = std::result::Result<T, SchemaError>;

/// Definitions that depend on one another; far more than real schemas have, and little enough for the stack.
const MAX_NESTING: usize = 150;

pub fn link(documents: &[&Document]) -> Result<Model> {
    let mut documents = documents.to_vec();
    // Errors about a duplicate then point into the user's file, not into a pack.
    documents.sort_by_key(|document| !document.is_pack);
    let mut linker = Linker::default();
    linker.add_builtins();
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
    // Local elements and their types are appended as they are met.
    let (mut types, mut elements) = (0, 0);
    while types < linker.types.len() || elements < linker.element_sites.len() {
        if elements < linker.element_sites.len() {
            linker.define_element(ElementId(elements as u32))?;
            elements += 1;
        } else {
            linker.resolve_type(TypeId(types as u32))?;
            types += 1;
        }
    }
    linker.model.types =
        std::mem::take(&mut linker.types).into_iter().filter_map(TypeSlot::into_type).collect();
    linker.finish_elements()?;
    Ok(linker.model)
}

/// A node and the document that it stands in.
#[derive(Clone, Copy)]
struct Site<'a> {
    document: &'a Document,
    node: &'a Node,
}

impl<'a> Site<'a> {
    fn with(self, node: &'a Node) -> Self {
        Self { node, ..self }
    }

    fn child(self, tags: &[Tag]) -> Option<Self> {
        self.node.child(tags).map(|node| self.with(node))
    }

    fn children(self) -> impl Iterator<Item = Self> {
        self.node.children.iter().map(move |node| self.with(node))
    }

    fn origin(self) -> Origin {
        self.document.origin.at_line(self.node.line)
    }

    fn error(self, message: impl Into<String>) -> SchemaError {
        self.origin().error(message)
    }

    fn global_name(self) -> QName {
        QName::new(self.document.namespace.clone(), self.node.name())
    }

    fn local_name(self, is_qualified: bool) -> QName {
        if is_qualified { self.global_name() } else { QName::new("", self.node.name()) }
    }

    /// A name with the prefix that this document has for it.
    fn spell(self, name: &QName) -> String {
        match self.node.bindings.iter().find(|(_, namespace)| *namespace == name.namespace) {
            Some((prefix, _)) if !prefix.is_empty() => format!("{prefix}:{}", name.local),
            _ => name.local.to_string(),
        }
    }
}

/// The symbol spaces of XML Schema.
#[derive(Clone, Copy, PartialEq, Eq, Hash, strum::Display)]
#[strum(serialize_all = "lowercase")]
enum Space {
    Type,
    Element,
    Attribute,
    Group,
    #[strum(serialize = "attribute group")]
    AttributeGroup,
    Notation,
}

impl Space {
    fn of(tag: Tag) -> Self {
        match tag {
            Tag::Element => Self::Element,
            Tag::Attribute => Self::Attribute,
            Tag::Group => Self::Group,
            Tag::AttributeGroup => Self::AttributeGroup,
            Tag::Notation => Self::Notation,
            _ => Self::Type,
        }
    }
}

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

#[derive(Default)]
struct Linker<'a> {
    model: Model,
    globals: HashMap<(Space, QName), Site<'a>>,
    types: Vec<TypeSlot<'a>>,
    element_sites: Vec<Site<'a>>,
    groups: HashMap<QName, particles::Measured>,
    attribute_groups: HashMap<QName, attributes::AttributeSet>,
    /// The size of each complex type's particle.
    sizes: HashMap<TypeId, particles::Size>,
    /// The definitions being resolved, outermost first.
    resolving: Vec<&'a Node>,
    untyped_elements: HashSet<ElementId>,
}

impl<'a> Linker<'a> {
    fn add_builtins(&mut self) {
        let mut add = |name: &str, definition: Type| {
            self.model.global_types.insert(QName::new(XSD_NAMESPACE, name), TypeId(self.types.len() as u32));
            self.types.push(TypeSlot::Resolved(Box::new(definition)));
        };
        add("anyType", complex::any_type());
        for builtin in <Builtin as strum::IntoEnumIterator>::iter() {
            add(builtin.into(), simple::builtin_type(builtin));
        }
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

    fn declare(&mut self, site: Site<'a>) -> Result<()> {
        let (space, name) = (Space::of(site.node.tag), site.global_name());
        if let Some(first) = self.globals.insert((space, name.clone()), site) {
            let message = format!("the {space} {} is defined twice, first at {}", name.local, first.origin());
            return Err(site
                .error(message)
                .help("rename or remove one, and do not load two versions of one namespace"));
        }
        match space {
            Space::Type if !self.model.global_types.contains_key(&name) => {
                let id = self.declare_type(site);
                self.model.global_types.insert(name, id);
            }
            Space::Element => {
                let id = self.declare_element(site, name.clone(), true);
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
            Tag::Attribute => self.global_attribute(site, &name).map(drop),
            Tag::Group => self.named_group(site, &name).map(drop),
            Tag::AttributeGroup => self.attribute_group(site, &name).map(drop),
            _ => Ok(()),
        }
    }

    fn declare_type(&mut self, site: Site<'a>) -> TypeId {
        self.types.push(TypeSlot::Declared(site));
        TypeId(self.types.len() as u32 - 1)
    }

    fn resolve_type(&mut self, id: TypeId) -> Result<&Type> {
        if let TypeSlot::Declared(site) = self.types[id.index()] {
            let resolved = self.nested(site, |linker| match site.node.tag {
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
    fn nested<T>(&mut self, site: Site<'a>, resolve: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if let Some(start) = self.resolving.iter().position(|&node| std::ptr::eq(node, site.node)) {
            let names: Vec<&str> = self.resolving[start..]
                .iter()
                .chain([&site.node])
                .filter_map(|node| node.text(Key::Name))
                .collect();
            let error = site.error(format!(
                "the definition of {} is circular: {}",
                site.node.name(),
                names.join(" -> ")
            ));
            return Err(error.help("break the circle; a type may contain itself only through an element"));
        }
        if self.resolving.len() == MAX_NESTING {
            return Err(site.error(format!("definitions depend on one another more than {MAX_NESTING} deep")));
        }
        self.resolving.push(site.node);
        let resolved = resolve(self);
        self.resolving.pop();
        resolved
    }

    /// The type that an attribute of the node names, or else the one that it holds.
    fn type_of(&mut self, site: Site<'a>, key: Key) -> Result<Option<TypeId>> {
        match site.node.reference(key) {
            Some(name) => self.named_type(site, name).map(Some),
            None => Ok(site.child(&[Tag::SimpleType, Tag::ComplexType]).map(|own| self.declare_type(own))),
        }
    }

    fn named_type(&self, site: Site<'a>, name: &QName) -> Result<TypeId> {
        self.check_import(site, name)?;
        self.model.global_types.get(name).copied().ok_or_else(|| self.unknown(site, Space::Type, name))
    }

    fn named_element(&self, site: Site<'a>, name: &QName) -> Result<ElementId> {
        self.check_import(site, name)?;
        self.model.global_elements.get(name).copied().ok_or_else(|| self.unknown(site, Space::Element, name))
    }

    fn definition(&self, site: Site<'a>, space: Space, name: &QName) -> Result<Site<'a>> {
        self.check_import(site, name)?;
        self.globals.get(&(space, name.clone())).copied().ok_or_else(|| self.unknown(site, space, name))
    }

    fn check_import(&self, site: Site<'a>, name: &QName) -> Result<()> {
        let namespace = &*name.namespace;
        if namespace == XSD_NAMESPACE
            || name.namespace == site.document.namespace
            || site.document.imports().any(|import| import == namespace)
        {
            return Ok(());
        }
        Err(match namespace {
            "" => site
                .error(format!("{} has no prefix, so it is looked for in no namespace", name.local))
                .help("add the prefix of its namespace"),
            _ => site
                .error(format!(
                    "{} is in the namespace {namespace}, which this file does not import",
                    site.spell(name)
                ))
                .help(format!("add <xs:import namespace=\"{namespace}\"/>")),
        })
    }

    fn unknown(&self, site: Site<'a>, space: Space, name: &QName) -> SchemaError {
        const VERSION_1_1_TYPES: [&str; 5] =
            ["anyAtomicType", "dateTimeStamp", "dayTimeDuration", "yearMonthDuration", "error"];
        let spelt = site.spell(name);
        if &*name.namespace == XSD_NAMESPACE
            && space == Space::Type
            && VERSION_1_1_TYPES.contains(&&*name.local)
        {
            return site
                .error(format!("{spelt} is XML Schema 1.1, which is not supported"))
                .help("use the 1.0 type that it restricts");
        }
        let error = site.error(format!("there is no {space} {spelt}"));
        let mut known: Vec<&QName> =
            self.globals.keys().filter(|(other, _)| *other == space).map(|(_, name)| name).collect();
        known.extend(self.model.global_types.keys().filter(|_| space == Space::Type));
        known.sort();
        let neighbours: Vec<&str> = known
            .iter()
            .filter(|other| other.namespace == name.namespace)
            .map(|other| &*other.local)
            .collect();
        let is_loaded =
            !neighbours.is_empty() || self.globals.keys().any(|(_, other)| other.namespace == name.namespace);
        match known.iter().find(|other| other.local == name.local) {
            _ if !is_loaded => error.help(format!(
                "no schema for the namespace \"{}\" is loaded; give its import a schemaLocation that exists",
                name.namespace
            )),
            Some(other) => error.help(format!(
                "there is one of that name in the namespace \"{}\"; check the prefix",
                other.namespace
            )),
            None => error.help("define it, or correct the name").suggest(&name.local, neighbours),
        }
    }
}

/// The namespace bindings of a schema node, for the qualified names in its values.
struct NodeContext<'a>(&'a Node);

impl crate::datatype::Context for NodeContext<'_> {
    fn namespace(&self, prefix: &str) -> Option<Arc<str>> {
        self.0.resolve_prefix(prefix)
    }

    fn is_unparsed_entity(&self, _: &str) -> bool {
        true
    }
}
