//! The whole crate `cityschema-types`, manifest included.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::PathBuf;

use cityschema_rules::profile::{Profile, parse_built_in};
use cityschema_schemas::{Module, Version};
use cityschema_xsd::SchemaError;
use cityschema_xsd::model::Model;
use proc_macro2::TokenStream;
use quote::quote;

use crate::emit::{self, Scope, Target, doc, ident};
use crate::names::snake_case;
use crate::plan::{Plan, Role, UnitId, units};
use crate::{Error, restrict};

const NOTICE: &str = "Written by `cargo xtask regenerate`. Do not edit. See NOTICE for its origin.";
const ADV_PROFILES: [&str; 4] = ["adv-lod1", "adv-lod2", "adv-lod1-2016", "adv-lod2-2016"];

/// Each file by its path in the crate. The model must have all versions.
pub fn types_crate(model: &Model) -> Result<BTreeMap<PathBuf, String>, Error> {
    files(model).map_err(Error)
}

fn files(model: &Model) -> Result<BTreeMap<PathBuf, String>, SchemaError> {
    let mut plan = Plan::new(model, units::of_packs(|_| true));
    let mut sources: BTreeMap<String, TokenStream> = BTreeMap::new();
    for unit in plan.unit_ids() {
        if let Role::CityGml(version) = plan[unit].role {
            sources
                .insert(format!("{}/mod", plan[unit].path[0]), version_module(&plan, model, unit, version));
        }
    }
    for id in plan.module_ids() {
        let (module, is_top) = (&plan[id], plan[id].path == plan[plan[id].unit].path);
        let content = emit::module(&plan, model, Target::Official, id, |scope| {
            if is_top { emit::unit_items(scope, module.unit) } else { TokenStream::new() }
        });
        let summary = format!(" The namespace `{}`.", module.namespace);
        sources.insert(module.path.join("/"), quote! { #![doc = #summary] #content });
    }
    let iso = plan
        .modules
        .iter()
        .filter(|module| module.path[0] == "iso19139")
        .map(|module| ident(&module.path[1]));
    sources.insert("iso19139/mod".into(), quote! { #![doc = " The metadata of ISO 19139, which the CRS definitions of GML 3.2 use."] #(pub mod #iso;)* });
    sources.insert("lib".into(), library(&plan));

    let mut adv = quote! { #![doc = " The AdV profiles as types of CityGML 1.0. Those of today's edition rest on a reconstruction of it."] };
    for name in ADV_PROFILES {
        let (profile, module) =
            (Profile::load(name, parse_built_in)?, name["adv-".len()..].replace('-', "_"));
        let unit = restrict::add(&mut plan, model, &profile, Version::V1, &["adv", &module])?;
        plan[unit].is_official = true;
        let (summary, content) =
            (format!(" {}.", profile.title), emit::profile_module(&plan, model, Target::Official, unit));
        sources.insert(format!("adv/{module}"), quote! { #![doc = #summary] #content });
        let module = ident(&module);
        adv.extend(quote! { pub mod #module; });
    }
    sources.insert("adv/mod".into(), adv);

    let mut files = BTreeMap::new();
    for (name, tokens) in sources {
        files.insert(format!("src/{name}.rs").into(), emit::format(&format!("// {NOTICE}"), tokens)?);
    }
    files.insert("Cargo.toml".into(), format!("# {NOTICE}\n\n{}", manifest()));
    files.insert(
        "rustfmt.toml".into(),
        format!("# {NOTICE}\n\n# prettyplease has formatted these files.\ndisable_all_formatting = true\n"),
    );
    Ok(files)
}

fn version_module(plan: &Plan, model: &Model, unit: UnitId, version: Version) -> TokenStream {
    let mut scope = Scope::new(plan, model, Target::Official, plan[unit].path.clone());
    let modules = plan
        .modules
        .iter()
        .filter(|module| module.unit == unit)
        .map(|module| (scope.gate_for(&module.namespace), ident(&module.path[1])));
    let modules: TokenStream = modules.map(|(gate, name)| quote! { #gate pub mod #name; }).collect();
    let [gml, xal] = [0, 1].map(|index| ident(&plan[plan[unit].imports[index]].path[0]));
    let items = emit::unit_items(&mut scope, unit);
    let (summary, content) = (format!(" CityGML {version}."), scope.wrap(&items));
    quote! {
        #![doc = #summary]
        #modules
        pub use self::core::{CityModel, CityObject};
        pub use crate::{#gml as gml, #xal as xal};
        #content
    }
}

fn library(plan: &Plan) -> TokenStream {
    let mut tops: BTreeMap<&str, &str> = BTreeMap::from([("adv", "adv")]);
    tops.extend(
        plan.modules.iter().map(|module| (module.path[0].as_str(), plan[module.unit].path[0].as_str())),
    );
    let modules = tops.into_iter().map(|(name, feature)| {
        let name = ident(name);
        quote! { #[cfg(feature = #feature)] pub mod #name; }
    });
    let versions = plan
        .units
        .iter()
        .filter(|unit| matches!(unit.role, Role::CityGml(_)))
        .map(|unit| (&unit.path[0], ident(&unit.path[0])));
    let schemas = versions.map(|(feature, name)| quote! { #[cfg(feature = #feature)] &#name::SCHEMA });
    let crate_docs = include_str!("types_docs.md")
        .lines()
        .map(|line| if line.is_empty() { String::new() } else { format!(" {line}") });
    let schemas_doc = doc("The bindings of every version that is switched on, for [`read_any`].");
    quote! {
        #(#![doc = #crate_docs])*
        #![allow(clippy::type_complexity)]

        #[doc(hidden)]
        pub use cityschema_bind as bind;
        pub use cityschema_bind::{
            Accepts, AllMembers, AnyContent, AnyObject, Attribute, CityObjects, Date, DateTime, Day, Decimal, Duration, Element,
            Error, ErrorKind, Explore, Extension, Extras, GenericAttributes, GenericValue, Hooked, IdIndex, Inline, Model,
            ModelWriter, Month, MonthDay, Nillable, NonEmpty, PolygonView, Property, QName, Reader, Schema, Substitute, Time,
            Visitor, WriteOptions, Writer, Year, YearMonth, convert, from_xml, read_any, to_xml,
        };
        #(#modules)*
        #schemas_doc
        pub static SCHEMAS: &[&Schema] = &[#(#schemas),*];
    }
}

fn manifest() -> String {
    let feature = |module: Module| snake_case(&module.to_string()).replace('_', "-");
    let modules = || Module::all().filter(|&module| module != Module::Core);
    let mut features = format!("all-modules = {:?}\n", modules().map(feature).collect::<Vec<_>>());
    for module in modules() {
        let needed: Vec<String> = module
            .dependencies(Version::V3)
            .iter()
            .copied()
            .filter(|&other| other != Module::Core)
            .map(feature)
            .collect();
        let _ = writeln!(features, "{} = {needed:?}", feature(module));
    }
    include_str!("types_manifest.toml").replace("# modules\n", &features)
}
