//! Bindings that use those of another ADE.

use cityschema_types::{Explore, from_xml};

pub mod solar {
    include!("../../codegen/tests/expected/solar.rs");
}

mod parks {
    include!("../../codegen/tests/expected/parks.rs");
}

#[test]
fn they_share_its_types_and_read_its_elements() {
    let xml = "<Park xmlns='urn:example:parks' xmlns:solar='urn:example:solar'><kind>thermal</kind>\
        <panel><solar:Panel><solar:kind>photovoltaic</solar:kind></solar:Panel></panel></Park>";
    let park: parks::Park = from_xml(xml.as_bytes(), &[&parks::SCHEMA]).unwrap();
    assert_eq!(park.kind, solar::Kind::Thermal);
    assert_eq!(park.descendants::<solar::Panel>().next().unwrap().kind, solar::Kind::Photovoltaic);
    assert_eq!(park.city_objects().count(), 1);
    assert!(include_str!("../../codegen/tests/expected/parks.rs").contains("#[must_use]"));
}
