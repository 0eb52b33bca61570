//! Mends a model from which members have been removed, so that nothing refers to them.

use cityschema_gml::Class;
use foldhash::HashSet;

use super::hooks::add_child;
use super::ids::IdIndex;
use super::object::{AnyObject, Selector, first_object, for_each_object};
use super::walk::{walk, walk_objects_mut};
use crate::link::target_id;
use crate::reflect::{Node, Object, ShapeMut, copy, downcast, downcast_mut, next_item};

const HREF: Selector = Selector::Attribute("href");

/// The properties by which an object that only relates two others names the second.
const RELATING_PROPERTIES: [&str; 2] = ["groupMember", "relatedTo"];

struct Pruning<'a> {
    removed: IdIndex<'a>,
    /// The ids of what has moved from the removed members into the model.
    adopted: HashSet<String>,
    /// The ids that the model links to.
    linked: HashSet<String>,
}

/// Geometry and the like that is still linked moves to its first link. Other references to `removed` go.
pub(crate) fn prune(model: &mut dyn Node, removed: &dyn Node) {
    let mut pruning = Pruning {
        removed: IdIndex::of_node(removed),
        adopted: HashSet::default(),
        linked: HashSet::default(),
    };
    walk_objects_mut(model, &mut |object| pruning.adopt(object));
    let mut note_link = |object: AnyObject<'_>| {
        pruning.linked.extend(object.href().and_then(target_id).map(String::from));
    };
    for_each_object(model, &mut |object| walk(object, &mut note_link));
    walk_objects_mut(model, &mut |object| pruning.remove_references(object));
}

impl Pruning<'_> {
    fn adopt(&mut self, object: &mut dyn Object) {
        let view = AnyObject(&*object);
        if let Some(id) = view.id().filter(|id| self.removed.lookup(id).is_some()) {
            self.adopted.insert(id.into());
        }
        if HREF.position(object.info()).is_none() {
            return;
        }
        if let Some(child) = view.first_child() {
            // It has come along in a copy, and an earlier link has taken it already.
            if let Some(id) = child.id().filter(|&id| self.adopted.contains(id)) {
                let href = format!("#{id}");
                replace_by_link(object, href);
            }
            return;
        }
        let href_field = HREF.position(object.info());
        if let Some(target) = view.href().and_then(|href| self.removed.lookup(href))
            && !matches!(target.way.object.class(), Class::CityObject(_))
            && target.way.object.id().is_some_and(|id| !self.adopted.contains(id))
            && let Some(probe) = target.child.probe()
            && let Some(place) = add_child(object, &probe)
        {
            copy(target.way.object.0, place);
            clear(object, href_field);
        }
    }

    fn remove_references(&self, object: &mut dyn Object) {
        for (index, field) in object.info().fields.iter().enumerate() {
            if !field.is_child() || field.is_single() {
                continue;
            }
            let ShapeMut::Slot(slot) = object.field_mut(index).shape_mut() else { continue };
            let is_target = Selector::Element("target").matches(field);
            for item in (0..slot.count()).rev() {
                let is_stale = slot.item(item).is_some_and(|item| self.is_stale(item, is_target));
                if is_stale && slot.count() > field.min as usize {
                    slot.remove(item);
                }
            }
        }
    }

    fn is_gone(&self, reference: &str) -> bool {
        let id = self.removed.object(reference).and_then(AnyObject::id);
        id.is_some_and(|id| !self.adopted.contains(id))
    }

    /// Whether an item of a list says nothing but of what is gone.
    fn is_stale(&self, item: &dyn Node, is_target: bool) -> bool {
        if let Some(reference) = downcast::<String>(item) {
            return is_target && self.is_gone(reference);
        }
        let mut is_stale = false;
        for_each_object(item, &mut |property| {
            let reference = property.value::<String>(Selector::Attribute("uri")).map(String::as_str);
            is_stale = reference.or(property.href()).is_some_and(|reference| self.is_gone(reference));
        });
        is_stale || first_object(item).is_some_and(|object| self.serves_only_the_gone(object))
    }

    fn serves_only_the_gone(&self, object: AnyObject<'_>) -> bool {
        let is_linked = object.id().is_some_and(|id| self.linked.contains(id));
        if is_linked || matches!(object.class(), Class::CityObject(_)) {
            return false;
        }
        let names = ["target", "textureParameterization"].into_iter().chain(RELATING_PROPERTIES);
        // An association has both a target and its parameters, and only the first counts.
        let mut lists = names.map(|local| object.items(Selector::Element(local)).collect::<Vec<_>>());
        let references = lists.find(|items| !items.is_empty());
        references.is_some_and(|items| items.into_iter().all(|item| self.is_stale(item, true)))
    }
}

fn replace_by_link(property: &mut dyn Object, href: String) {
    let info = property.info();
    clear(property, info.fields.iter().position(|field| field.is_child()));
    if let Some(index) = HREF.position(info)
        && let Some(text) = downcast_mut::<String>(next_item(&info.fields[index], property.field_mut(index)))
    {
        *text = href;
    }
}

fn clear(object: &mut dyn Object, field: Option<usize>) {
    if let Some(index) = field
        && let ShapeMut::Slot(slot) = object.field_mut(index).shape_mut()
        && slot.count() > 0
    {
        slot.remove(0);
    }
}
