//! Lengths, angles and sizes as people type them: with a unit or without, and with a decimal point or comma.

use bytesize::ByteSize;

/// Each unit, with its power of ten. One that ends another comes after it.
const LENGTH_UNITS: [(&str, i32); 5] = [("mm", -3), ("cm", -2), ("dm", -1), ("m", 0), ("", 0)];
const ANGLE_UNITS: [(&str, i32); 6] =
    [("°", 0), ("º", 0), ("degrees", 0), ("degree", 0), ("deg", 0), ("", 0)];
const DIGITS_PER_GROUP: usize = 3;

pub fn metres(text: &str) -> Result<f64, &'static str> {
    in_units(text, &LENGTH_UNITS).ok_or("give a length such as 0.001, 1mm or 2cm")
}

pub fn degrees(text: &str) -> Result<f64, &'static str> {
    in_units(text, &ANGLE_UNITS).ok_or("give an angle in degrees, such as 20 or 20°")
}

pub fn bytes(text: &str) -> Result<u32, &'static str> {
    u32::try_from(large_bytes(text)?).map_err(|_| "it must be less than 4GiB")
}

pub fn large_bytes(text: &str) -> Result<u64, &'static str> {
    let text = text.trim().replace(',', ".");
    if let Some((_, rest)) = text.split_once('.') {
        let digits = rest.bytes().take_while(u8::is_ascii_digit).count();
        // Such a point may also stand between thousands.
        if digits == DIGITS_PER_GROUP || digits == rest.len() {
            return Err("write it without a point or a comma, as in 1500000 or 1500kB");
        }
    }
    let size: ByteSize = text.parse().map_err(|_| "give a size such as 1000000, 500MB or 2GiB")?;
    Ok(size.as_u64())
}

fn in_units(text: &str, units: &[(&str, i32)]) -> Option<f64> {
    let text = text.trim().to_lowercase().replace(',', ".");
    let (number, power) = units.iter().find_map(|&(unit, power)| Some((text.strip_suffix(unit)?, power)))?;
    let number: f64 = number.trim().parse().ok()?;
    // Unlike a division, this makes 0.7mm exactly what 0.0007 is.
    format!("{number}e{power}").parse().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn units_and_commas_are_understood() {
        for text in ["0.0007", "0,0007", "7e-4", "0.7mm", "0,07 CM", " 0.0007m"] {
            assert_eq!(metres(text), Ok(0.0007), "{text}");
        }
        for text in ["2.5", "2,5°", "2.5 Deg"] {
            assert_eq!(degrees(text), Ok(2.5), "{text}");
        }
        for text in ["1610612736", "1.5GiB", "1,5 gib", "1536MiB"] {
            assert_eq!(bytes(text), Ok(3 << 29), "{text}");
        }
    }

    #[test]
    fn what_is_unclear_is_refused() {
        for text in ["", "mm", "1km", "20°", "1,000.5", "nan", "inf"] {
            assert!(metres(text).is_err(), "{text}");
        }
        assert!(degrees("1mm").is_err());
        for text in ["", "1,000", "1.000MB", "1.5", "4GiB", "-1", "2 pages"] {
            assert!(bytes(text).is_err(), "{text}");
        }
    }
}
