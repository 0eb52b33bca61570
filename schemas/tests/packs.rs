use std::collections::BTreeSet;

use cityschema_schemas::namespaces::conventional_prefix;
use cityschema_schemas::{Module, Version, pack};
use cityschema_xsd::Origin;

#[test]
fn each_module_has_a_pack_that_imports_its_dependencies() {
    for version in Version::ALL {
        for module in version.modules() {
            let (_, text) = pack(&module.namespace(version)).unwrap();
            let document = cityschema_xsd::pack::read(text, Origin::default()).unwrap();
            let imported: BTreeSet<_> =
                document.imports().filter_map(Module::of_namespace).map(|(module, _)| module).collect();
            assert_eq!(
                imported,
                module.dependencies(version).iter().copied().collect(),
                "{module} {version}"
            );
            assert!(
                include_str!("../sources.toml").contains(&module.schema_url(version)),
                "{module} {version}"
            );
        }
    }
}

#[test]
fn a_pack_is_written_as_it_was_read() {
    let namespace = Version::V1.gml_namespace();
    let (_, text) = pack(namespace).unwrap();
    let document = cityschema_xsd::pack::read(text, Origin::default()).unwrap();
    assert!(
        cityschema_xsd::pack::write(namespace, &[&document], &|other| conventional_prefix(other).unwrap())
            == text
    );
}
