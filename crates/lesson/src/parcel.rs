//! Text that travels in a link.
//!
//! A parcel of version 1 is `1.` and then the text in UTF-8, compressed by zlib and written in
//! base64url without padding. The checksum of zlib shows if it has been cut or changed.

use crate::LARGEST_FILE;
use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use tannerlab_engine::text::quoted;

/// The most characters of a parcel that is written. Chromium's address bar shows 32 768.
pub const LONGEST: usize = 30_000;

const VERSION: &str = "1";
const DAMAGED: &str = "the link was cut short or changed on its way, so ask for it again";

/// The parcel, or else the number of characters that it would have.
pub fn pack(text: &str) -> Result<String, usize> {
    let packed = compress_to_vec_zlib(text.as_bytes(), 9);
    let parcel = format!("{VERSION}.{}", BASE64_URL_SAFE_NO_PAD.encode(packed));
    match parcel.len() {
        ..=LONGEST => Ok(parcel),
        length => Err(length),
    }
}

/// The text of a parcel, of up to [`LARGEST_FILE`] bytes.
pub fn unpack(parcel: &str) -> Result<String, String> {
    let (version, body) = parcel.split_once('.').ok_or(DAMAGED)?;
    if version != VERSION {
        return Err(format!(
            "the link is packed in format version {}, but this Tannerlab reads version {VERSION}",
            quoted(version)
        ));
    }
    // A link at the end of a sentence takes the punctuation along.
    let body = body.trim_end_matches(['.', ',', ';', '!', ')', '>']);
    let packed = BASE64_URL_SAFE_NO_PAD.decode(body).map_err(|_| DAMAGED)?;
    match decompress_to_vec_zlib_with_limit(&packed, LARGEST_FILE) {
        Ok(bytes) => String::from_utf8(bytes).map_err(|_| DAMAGED.into()),
        Err(error) if error.status == TINFLStatus::HasMoreOutput => Err(format!(
            "the link unpacks to more than {} MiB",
            LARGEST_FILE >> 20
        )),
        Err(_) => Err(DAMAGED.into()),
    }
}

/// Twelve hexadecimal digits that tell one text from another: the start of its SHA-1.
pub fn fingerprint(text: &str) -> String {
    sha1_smol::Sha1::from(text.trim()).digest().to_string()[..12].into()
}
