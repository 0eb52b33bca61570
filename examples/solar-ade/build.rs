use std::path::PathBuf;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let out_dir = PathBuf::from(std::env::var("OUT_DIR")?);
    cityschema_codegen::Config::new().ade("../../schemas/solar-ade.xsd").generate_to(out_dir.join("solar.rs"))?;
    Ok(())
}
