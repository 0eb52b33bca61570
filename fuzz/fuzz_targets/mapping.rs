//! A mapping file, loaded and applied. Start it from `examples/solar-mapping` and `crates/convert/mappings`.

#![no_main]

use cityschema::Version;
use cityschema::convert::Converter;

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");
const SAMPLES: [&[u8]; 2] = [include_bytes!("../../samples/solar.gml"), include_bytes!("../../samples/lod1.gml")];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let path = std::env::temp_dir().join(format!("cityschema-fuzz-{}.toml", std::process::id()));
    std::fs::write(&path, bytes).unwrap();
    let builder = Converter::builder(Version::V3)
        .ade(format!("{ROOT}/schemas/solar-ade.xsd"))
        .ade(format!("{ROOT}/examples/solar-mapping/solar-ade-3.0.xsd"))
        .mapping(path);
    if let Ok(converter) = builder.build() {
        for sample in SAMPLES {
            converter.convert(sample, std::io::sink()).unwrap();
        }
    }
});
