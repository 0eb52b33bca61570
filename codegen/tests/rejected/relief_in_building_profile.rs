use cityschema_types::v2::relief::ReliefFeature;

mod buildings {
    include!("../expected/low.rs");
}

fn member(relief: ReliefFeature) -> buildings::CityObject {
    buildings::CityObject::ReliefFeature(relief.into())
}

fn main() {
    let _ = member;
}
