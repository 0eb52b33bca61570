//! What CityGML 3.0 has in place of the elements of 1.0 and 2.0 that it has renamed, moved or dropped.

use cityschema_schemas::namespaces::{conventional_prefix, standard_bindings};
use cityschema_schemas::{Module, Version};
use cityschema_xml::{Name, Names};

/// Stands for the digit of a LoD, which is the same on both sides of a [`Change`] as far as 3.0 has it.
const ANY_LOD: &str = "lod#";

struct Change {
    /// A name without a prefix stands for the elements of that name in all modules of CityGML.
    old: &'static str,
    /// Paths from the old element's parent. Which of them applies depends on that parent.
    new: &'static [&'static str],
    remark: Option<&'static str>,
}

const fn change(old: &'static str, new: &'static [&'static str]) -> Change {
    Change { old, new, remark: None }
}

impl Change {
    const fn but(self, remark: &'static str) -> Self {
        Self { remark: Some(remark), ..self }
    }
}

const INSTALLATIONS: &str = "con:relationToConstruction tells inside from outside";
const GENERIC_NAME: &str = "the name goes into a child gen:name";
const DATE: &str = "it takes a whole date, such as 1955-01-01";

/// The first that matches counts.
const CHANGES: &[Change] = &[
    // Geometry
    change("lod0FootPrint", &["core:lod0MultiSurface"]),
    change("lod0RoofEdge", &["core:boundary/con:RoofSurface/core:lod0MultiSurface"]),
    change("lod0Network", &["core:lod0MultiCurve"]),
    change("lod0Geometry", &["core:lod0Point", "core:lod0MultiCurve", "core:lod0MultiSurface"]),
    change("lod0ImplicitRepresentation", &[]),
    change("lod0TerrainIntersection", &[]),
    change("lod1MultiCurve", &[]),
    change("lod1Geometry", &["core:lod1Solid"]),
    change(
        "lod1MultiSurface",
        &["core:lod1MultiSurface", "core:boundary/gen:GenericThematicSurface/core:lod1MultiSurface"],
    ),
    change("lod#Geometry", &["core:lod#Solid", "core:lod#MultiSurface", "core:lod#MultiCurve"]),
    change("lod#Solid", &["core:lod#Solid"]),
    change("lod#MultiSolid", &["core:lod#Solid"]).but("it holds a single solid"),
    change("lod#Surface", &["core:lod#MultiSurface"]),
    change("lod#MultiSurface", &["core:lod#MultiSurface"]),
    change("lod#MultiCurve", &["core:lod#MultiCurve"]),
    change("lod#TerrainIntersection", &["core:lod#TerrainIntersectionCurve"]),
    change("lod#ImplicitRepresentation", &["core:lod#ImplicitRepresentation"]),
    // The core, and generics
    change("externalObject", &["core:ExternalReference/core:targetResource", "core:targetResource"]),
    change("core:name", &["core:targetResource"]),
    change("core:uri", &["core:targetResource"]),
    change("relativeGMLGeometry", &["core:relativeGeometry"]),
    change("GenericCityObject", &["gen:GenericOccupiedSpace"]),
    change(
        "stringAttribute",
        &["core:genericAttribute/gen:StringAttribute", "gen:genericAttribute/gen:StringAttribute"],
    )
    .but(GENERIC_NAME),
    change(
        "intAttribute",
        &["core:genericAttribute/gen:IntAttribute", "gen:genericAttribute/gen:IntAttribute"],
    )
    .but(GENERIC_NAME),
    change(
        "doubleAttribute",
        &["core:genericAttribute/gen:DoubleAttribute", "gen:genericAttribute/gen:DoubleAttribute"],
    )
    .but(GENERIC_NAME),
    change(
        "dateAttribute",
        &["core:genericAttribute/gen:DateAttribute", "gen:genericAttribute/gen:DateAttribute"],
    )
    .but(GENERIC_NAME),
    change(
        "uriAttribute",
        &["core:genericAttribute/gen:UriAttribute", "gen:genericAttribute/gen:UriAttribute"],
    )
    .but(GENERIC_NAME),
    change(
        "measureAttribute",
        &["core:genericAttribute/gen:MeasureAttribute", "gen:genericAttribute/gen:MeasureAttribute"],
    )
    .but(GENERIC_NAME),
    change(
        "genericAttributeSet",
        &["core:genericAttribute/gen:GenericAttributeSet", "gen:genericAttribute/gen:GenericAttributeSet"],
    )
    .but(GENERIC_NAME),
    // Buildings, bridges and tunnels
    change("yearOfConstruction", &["con:dateOfConstruction"]).but(DATE),
    change("yearOfDemolition", &["con:dateOfDemolition"]).but(DATE),
    change("measuredHeight", &["con:height/con:Height/con:value"])
        .but("con:highReference, con:lowReference and con:status come before the value"),
    change("boundedBy", &["core:boundary"]),
    change("WallSurface", &["con:WallSurface"]),
    change("RoofSurface", &["con:RoofSurface"]),
    change("GroundSurface", &["con:GroundSurface"]),
    change("FloorSurface", &["con:FloorSurface"]),
    change("CeilingSurface", &["con:CeilingSurface"]),
    change("InteriorWallSurface", &["con:InteriorWallSurface"]),
    change("OuterFloorSurface", &["con:OuterFloorSurface"]),
    change("OuterCeilingSurface", &["con:OuterCeilingSurface"]),
    change("ClosureSurface", &["core:ClosureSurface"]),
    change("opening", &["con:fillingSurface"]),
    change("Window", &["con:WindowSurface"]),
    change("Door", &["con:DoorSurface"]),
    change("interiorFurniture", &["bldg:buildingFurniture", "brid:bridgeFurniture", "tun:tunnelFurniture"]),
    change("consistsOfBuildingPart", &["bldg:buildingPart"]),
    change("outerBuildingInstallation", &["bldg:buildingInstallation"]),
    change("interiorBuildingInstallation", &["bldg:buildingInstallation"]),
    change("roomInstallation", &["bldg:buildingInstallation"]),
    change("IntBuildingInstallation", &["bldg:BuildingInstallation"]).but(INSTALLATIONS),
    change("interiorRoom", &["bldg:buildingRoom"]),
    change("Room", &["bldg:BuildingRoom"]),
    change("consistsOfBridgePart", &["brid:bridgePart"]),
    change("outerBridgeInstallation", &["brid:bridgeInstallation"]),
    change("interiorBridgeInstallation", &["brid:bridgeInstallation"]),
    change("bridgeRoomInstallation", &["brid:bridgeInstallation"]),
    change("IntBridgeInstallation", &["brid:BridgeInstallation"]).but(INSTALLATIONS),
    change("interiorBridgeRoom", &["brid:bridgeRoom"]),
    change("outerBridgeConstruction", &["brid:bridgeConstructiveElement"]),
    change("BridgeConstructionElement", &["brid:BridgeConstructiveElement"]),
    change("consistsOfTunnelPart", &["tun:tunnelPart"]),
    change("outerTunnelInstallation", &["tun:tunnelInstallation"]),
    change("interiorTunnelInstallation", &["tun:tunnelInstallation"]),
    change("hollowSpaceInstallation", &["tun:tunnelInstallation"]),
    change("IntTunnelInstallation", &["tun:TunnelInstallation"]).but(INSTALLATIONS),
    change("interiorHollowSpace", &["tun:hollowSpace"]),
    // The landscape, and groups
    change("trafficArea", &["tran:trafficSpace/tran:TrafficSpace/core:boundary"])
        .but("the space needs a tran:granularity"),
    change("auxiliaryTrafficArea", &["tran:auxiliaryTrafficSpace/tran:AuxiliaryTrafficSpace/core:boundary"])
        .but("the space needs a tran:granularity"),
    change(
        "TransportationComplex",
        &["tran:Road", "tran:Railway", "tran:Track", "tran:Square", "gen:GenericUnoccupiedSpace"],
    ),
    change("WaterClosureSurface", &["core:ClosureSurface"]),
    change("dem:Elevation", &[]),
    change("grp:geometry", &["core:lod2Solid", "core:lod2MultiSurface", "core:lod2MultiCurve"])
        .but("the other LoDs have the like"),
    // Appearances
    change("appearance", &["core:appearance"]),
    change("appearanceMember", &["core:appearanceMember"]),
    change("surfaceDataMember", &["app:surfaceData"]),
    change("app:target", &["app:textureParameterization/app:TextureAssociation/app:textureParameterization"])
        .but("the uri goes into an app:target before the inner one"),
    change("tex:TexturedSurface", &["gml:OrientableSurface"]).but("its texture goes into an app:Appearance"),
    change("tex:Material", &["app:X3DMaterial"]),
    change("tex:ambientIntensity", &["app:ambientIntensity"]),
    change("tex:diffuseColor", &["app:diffuseColor"]),
    change("tex:emissiveColor", &["app:emissiveColor"]),
    change("tex:specularColor", &["app:specularColor"]),
    change("tex:shininess", &["app:shininess"]),
    change("tex:transparency", &["app:transparency"]),
    change("tex:SimpleTexture", &["app:ParameterizedTexture"]),
    change("tex:textureMap", &["app:imageURI"]),
    change("tex:textureCoordinates", &["app:textureCoordinates"]),
    change("tex:textureType", &["app:textureType"]),
    change("tex:repeat", &["app:wrapMode"]),
    // GML 3.1.1 and xAL 2, as far as city models use them
    change("gml:featureMember", &["core:featureMember"]),
    change("gml:featureMembers", &["core:featureMember"]).but("it holds a single feature"),
    change("gml:CompositeSurface", &["gml:Shell"]),
    change("gml:MultiPolygon", &["gml:MultiSurface"]),
    change("gml:polygonMember", &["gml:surfaceMember"]),
    change("gml:MultiLineString", &["gml:MultiCurve"]),
    change("gml:lineStringMember", &["gml:curveMember"]),
    change("gml:outerBoundaryIs", &["gml:exterior"]),
    change("gml:innerBoundaryIs", &["gml:interior"]),
    change("gml:coord", &["gml:pos"]),
    change("xAL:AddressDetails", &["xAL:Address"]).but("its parts stand side by side"),
    change("xAL:CountryName", &["xAL:NameElement"]),
    change("xAL:AdministrativeAreaName", &["xAL:NameElement"]),
    change("xAL:LocalityName", &["xAL:NameElement"]),
    change("xAL:DependentLocality", &["xAL:SubLocality"]),
    change("xAL:ThoroughfareName", &["xAL:NameElement"]),
    change("xAL:ThoroughfareNumber", &["xAL:Number"]),
    change("xAL:ThoroughfareNumberSuffix", &["xAL:Number"]),
    change("xAL:PostalCode", &["xAL:PostCode"]),
    change("xAL:PostalCodeNumber", &["xAL:Identifier"]),
    change("xAL:Premise", &["xAL:Premises"]),
    change("xAL:PostBox", &["xAL:PostalDeliveryPoint"]),
];

/// What stands in 3.0 where an element stood.
pub struct Successors {
    /// Alternatives, none of them empty. There is none if the element was dropped.
    pub paths: Vec<Vec<Name>>,
    pub remark: Option<&'static str>,
}

impl Successors {
    pub fn start_with(&self, element: Name) -> bool {
        self.paths.iter().any(|path| path[0] == element)
    }
}

/// `names` are those of a file of 3.0. The element may be in its module's namespace of any version.
pub fn successors(names: &Names, element: Name) -> Option<Successors> {
    let (change, lod) = find_change(names, element)?;
    let bindings = standard_bindings(Version::V3);
    let resolve = |step: &str| {
        let (prefix, local) = step.split_once(':')?;
        let (_, namespace) = bindings.iter().find(|(known, _)| known == prefix)?;
        names.find(namespace, local)
    };
    let mut paths = Vec::new();
    for path in change.new {
        // The user's own schema may lack a module.
        paths.push(in_lod(path, lod).split('/').map(resolve).collect::<Option<Vec<Name>>>()?);
    }
    let remark = if lod == Some("lod4") { Some("its LoDs end at 3") } else { change.remark };
    Some(Successors { paths, remark })
}

/// Whether 3.0 has an element of this local name directly in place of an older one.
pub fn is_succeeded_by(names: &Names, element: Name, local: &str) -> bool {
    let Some((change, lod)) = find_change(names, element) else {
        return false;
    };
    change.new.iter().any(|path| in_lod(path, lod).split([':', '/']).nth(1) == Some(local))
}

/// With the start of the element's name, such as `lod2`, if the change is for any LoD.
fn find_change(names: &Names, element: Name) -> Option<(&'static Change, Option<&str>)> {
    let namespace = names.uri_of(element);
    let prefix = conventional_prefix(namespace)?;
    let is_of_module = Module::of_namespace(namespace).is_some();
    let local = names.local(element);
    for change in CHANGES {
        let old = match change.old.split_once(':') {
            Some((old_prefix, old)) if old_prefix == prefix => old,
            None if is_of_module => change.old,
            _ => continue,
        };
        if old == local {
            return Some((change, None));
        }
        if let Some(rest) = old.strip_prefix(ANY_LOD)
            && let Some(lod @ ("lod0" | "lod1" | "lod2" | "lod3" | "lod4")) = local.strip_suffix(rest)
        {
            return Some((change, Some(lod)));
        }
    }
    None
}

fn in_lod(path: &str, lod: Option<&str>) -> String {
    match lod {
        Some("lod4") => path.replace(ANY_LOD, "lod3"),
        Some(lod) => path.replace(ANY_LOD, lod),
        None => path.into(),
    }
}

#[cfg(test)]
mod tests {
    use cityschema_xsd::tables::Tables;

    use super::*;
    use crate::built_in;
    use crate::checks::schema::children::declares_child;

    /// The concrete elements of a version, with names that extend those of 3.0.
    fn old_elements(version: Version, names: &mut Names) -> Vec<Name> {
        let old = built_in::tables(version);
        let concrete = old.elements().filter(|element| !element.is_abstract);
        concrete
            .map(|element| names.intern(old.names().uri_of(element.name), old.names().local(element.name)))
            .collect()
    }

    fn can_hold(tables: &Tables, parent: Name, child: Name) -> bool {
        tables
            .elements()
            .any(|element| element.name == parent && declares_child(tables, element.type_id, child))
    }

    #[test]
    fn every_element_that_3_0_lacks_has_a_change() {
        let new = built_in::tables(Version::V3);
        let mut names = new.names().clone();
        for version in [Version::V1, Version::V2] {
            for element in old_elements(version, &mut names) {
                let Some((module, _)) = Module::of_namespace(names.uri_of(element)) else { continue };
                let local = names.local(element);
                let kept = names.find(&module.namespace(Version::V3), local);
                // One of the hooks for ADEs is not declared abstract.
                if kept.is_some_and(|kept| new.names_element(kept)) || local.starts_with('_') {
                    continue;
                }
                assert!(successors(&names, element).is_some(), "{module} {version}: {local}");
            }
        }
    }

    #[test]
    fn every_change_leads_from_an_element_of_2_0_to_paths_of_3_0() {
        let new = built_in::tables(Version::V3);
        let mut names = new.names().clone();
        let mut unused: Vec<&str> = CHANGES.iter().map(|change| change.old).collect();
        for element in old_elements(Version::V2, &mut names) {
            let Some((change, _)) = find_change(&names, element) else { continue };
            unused.retain(|&old| old != change.old);
            let local = names.local(element);
            for path in successors(&names, element).unwrap_or_else(|| panic!("{local}")).paths {
                assert!(path.iter().all(|&step| new.names_element(step)), "{local}");
                assert!(path.windows(2).all(|pair| can_hold(&new, pair[0], pair[1])), "{local}");
            }
        }
        assert_eq!(unused, [""; 0]);
    }
}
