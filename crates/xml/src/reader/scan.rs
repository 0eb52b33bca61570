//! Measures runs of white space and names in decoded text.

use crate::chars::is_space;

/// The length of the white space at the start. Indentation is a large share of real files, so this takes eight
/// bytes at a time.
#[inline]
pub(super) fn leading_spaces(bytes: &[u8]) -> usize {
    const LOW_BITS: u64 = u64::from_le_bytes([0x7F; 8]);
    const HIGH_BITS: u64 = u64::from_le_bytes([0x80; 8]);
    /// Added to a byte's low seven bits, this carries into its high bit just if they are above a space.
    const CARRY_ABOVE_SPACE: u64 = u64::from_le_bytes([0x7F - b' '; 8]);

    let mut count = 0;
    while let Some(&chunk) = bytes[count..].first_chunk::<8>() {
        let word = u64::from_le_bytes(chunk);
        // The high bit of each byte that is above a space. Any other byte is white space, since decoding has
        // refused the remaining control characters.
        let above_space = (((word & LOW_BITS) + CARRY_ABOVE_SPACE) | word) & HIGH_BITS;
        if above_space != 0 {
            return count + above_space.trailing_zeros() as usize / 8;
        }
        count += 8;
    }
    count + bytes[count..].iter().take_while(|&&byte| is_space(byte)).count()
}

/// The length of what is meant as a name at the start. Whether it is a valid one is checked when it is interned.
#[inline]
pub(super) fn name_length(bytes: &[u8]) -> usize {
    bytes.iter().position(|&byte| is_space(byte) || matches!(byte, b'>' | b'/' | b'=')).unwrap_or(bytes.len())
}
