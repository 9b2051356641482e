//! Text files, however they were saved.

use crate::Error;

/// The size of the largest file that is read, in bytes.
pub(crate) const LARGEST_FILE: usize = 32 << 20;

pub(crate) fn check_size(bytes: &[u8]) -> Result<(), Error> {
    if bytes.len() > LARGEST_FILE {
        return Err(Error::new(format!(
            "the file is larger than {} MiB",
            LARGEST_FILE >> 20
        )));
    }
    Ok(())
}

/// Reads UTF-8 or UTF-16, with any line ends. All that matters in these files is ASCII, so the odd
/// byte of a legacy code page in a comment does no harm.
pub(crate) fn decode(bytes: &[u8]) -> Result<String, Error> {
    check_size(bytes)?;
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(
            &bytes
                .as_chunks()
                .0
                .iter()
                .copied()
                .map(unit)
                .collect::<Vec<_>>(),
        )
    };
    let text = match bytes {
        [0xff, 0xfe, ..] | [1..=255, 0, 1..=255, 0, ..] => utf16(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=255, 0, 1..=255, ..] => utf16(u16::from_be_bytes),
        _ => String::from_utf8_lossy(bytes).into_owned(),
    };
    if text.contains('\0') {
        return Err(Error::new("the file is not text in UTF-8 or UTF-16"));
    }
    Ok(text
        .trim_start_matches('\u{feff}')
        .trim_end_matches('\u{1a}')
        .replace("\r\n", "\n")
        .replace('\r', "\n"))
}
