//! What a user changes in the generated code: attributes on types, and bindings that exist already.

use cityschema_xsd::{Origin, SchemaError};
use proc_macro2::TokenStream;
use syn::parse::Parser;

use crate::plan::units::Extern;
use crate::plan::{ItemId, Kind, Plan};

#[derive(Clone, Debug, Default)]
pub struct Customs {
    attributes: Vec<TypeAttribute>,
    /// A namespace and a Rust path each.
    externs: Vec<(String, String)>,
}

#[derive(Clone, Debug)]
struct TypeAttribute {
    path: String,
    attribute: String,
}

impl Customs {
    pub fn add_attribute(&mut self, path: &str, attribute: &str) {
        self.attributes.push(TypeAttribute { path: path.into(), attribute: attribute.into() });
    }

    pub fn add_extern(&mut self, namespace: String, rust_path: String) {
        self.externs.push((namespace, rust_path));
    }

    pub fn externs(&self) -> Result<Vec<Extern>, SchemaError> {
        let mut externs = Vec::new();
        for (namespace, rust_path) in &self.externs {
            let is_absolute =
                |path: &syn::Path| path.leading_colon.is_some() || path.segments[0].ident == "crate";
            let is_path = |_: &TokenStream| syn::parse_str(rust_path).is_ok_and(|path| is_absolute(&path));
            let Some(root) = rust_path.parse().ok().filter(is_path) else {
                let message = format!("\"{rust_path}\" is no path that starts with :: or crate");
                return Err(Origin::setting("extern_path").error(message));
            };
            externs.push(Extern { namespace: namespace.clone(), root });
        }
        Ok(externs)
    }

    /// Fails for an option that has no effect, which is probably misspelt.
    pub fn apply(&self, plan: &mut Plan) -> Result<(), SchemaError> {
        for (namespace, _) in &self.externs {
            if plan.module_of(namespace).is_none_or(|module| plan[plan[module].unit].extern_root.is_none()) {
                let message = format!("\"{namespace}\" is not among the namespaces that would be generated");
                return Err(Origin::setting("extern_path").error(message));
            }
        }
        for TypeAttribute { path, attribute } in &self.attributes {
            let error = |message: String| Origin::setting("type_attribute").error(message);
            let (Ok(tokens), Ok(_)) =
                (attribute.parse::<TokenStream>(), syn::Attribute::parse_outer.parse_str(attribute))
            else {
                return Err(error(format!("\"{attribute}\" is no attribute of the form #[...]")));
            };
            let items: Vec<ItemId> = plan.item_ids().filter(|&item| is_meant(plan, item, path)).collect();
            if items.is_empty() {
                return Err(error(format!("no generated type matches \"{path}\"")));
            }
            for item in items {
                plan[item].attributes.extend(tokens.clone());
            }
        }
        Ok(())
    }
}

fn is_meant(plan: &Plan, item: ItemId, path: &str) -> bool {
    let unit = &plan[plan.unit_of(item)];
    if unit.is_official || unit.extern_root.is_some() || matches!(plan[item].kind, Kind::Trait { .. }) {
        return false;
    }
    let wanted: Vec<&str> = path.split(['.', ':']).filter(|segment| !segment.is_empty()).collect();
    let mut segments: Vec<&str> = plan[plan[item].module].path.iter().map(String::as_str).collect();
    segments.push(&plan[item].name);
    segments.starts_with(&wanted) || segments.ends_with(&wanted)
}
