use cityschema_types::adv::lod2::Building;

fn without_function(building: Building) -> Building {
    Building { function: None, ..building }
}

fn main() {
    let _ = without_function;
}
