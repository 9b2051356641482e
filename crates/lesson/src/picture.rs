//! Pictures in a lesson. Each is written into the file, or lies in the site's folder of lessons, so
//! none makes a request to another host.

use crate::LARGEST_FILE;
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use tannerlab_engine::text::quoted;

const TYPES: [(&str, &str); 6] = [
    ("png", "png"),
    ("jpg", "jpeg"),
    ("jpeg", "jpeg"),
    ("gif", "gif"),
    ("webp", "webp"),
    ("svg", "svg+xml"),
];

fn media_type(file: &str) -> Option<&'static str> {
    let (_, ending) = file.rsplit_once('.')?;
    let mut types = TYPES.into_iter();
    let (_, name) = types.find(|(own, _)| own.eq_ignore_ascii_case(ending))?;
    Some(name)
}

/// Whether a file is a picture that a lesson can hold.
pub fn is_in(name: &str) -> bool {
    media_type(name).is_some()
}

/// The name of a picture's file, without its folders. A definition by this label holds its content.
pub(crate) fn label(address: &str) -> String {
    let name = address.rsplit('/').next().unwrap_or_default();
    name.replace("%20", " ")
}

/// What the page loads for an address, and the site's file if it needs one.
pub(crate) fn locate(address: &str) -> Result<(String, Option<String>), String> {
    if let Some(content) = address.strip_prefix("data:image/") {
        let kind = content.split([';', ',']).next();
        if TYPES.iter().any(|&(_, name)| Some(name) == kind) {
            return Ok((address.into(), None));
        }
    }
    let file = address.trim_start_matches("./").replace("%20", " ");
    let is_plain = |part: &str| {
        !part.trim_matches(['.', ' ']).is_empty()
            && !part.contains(|c: char| c.is_control() || ":\\%?#".contains(c))
    };
    if !file.split('/').all(is_plain) || !is_in(&file) {
        return Err(format!(
            "the picture {} must be a PNG, JPEG, GIF, WebP or SVG file beside the lesson; nothing is loaded from elsewhere",
            quoted(address)
        ));
    }
    Ok((format!("lessons/{}", file.replace(' ', "%20")), Some(file)))
}

/// The bytes of all pictures so far. One definition may be shown many times, and is copied for each.
#[derive(Default)]
pub(crate) struct Budget(usize);

impl Budget {
    pub fn spend(&mut self, source: &str) -> Result<(), String> {
        const MOST: usize = 8 * LARGEST_FILE;
        self.0 += source.len();
        match self.0 {
            ..=MOST => Ok(()),
            _ => Err(format!(
                "the pictures, each as often as it is shown, take over {} MiB",
                MOST >> 20
            )),
        }
    }
}

/// The text of a lesson with the content of a picture's file at its end. `None` if it does not name the file.
pub fn embed(text: &str, name: &str, bytes: &[u8]) -> Option<String> {
    let kind = media_type(name)?;
    let [small, wanted] = [text, name].map(|text| text.replace("%20", " ").to_lowercase());
    if !small.contains(&wanted) {
        return None;
    }
    // A new picture takes the place of one that is there.
    let start = format!("[{name}]: data:");
    let kept = Vec::from_iter(text.lines().filter(|line| !line.starts_with(&start))).join("\n");
    let content = BASE64_STANDARD.encode(bytes);
    let kept = kept.trim_end();
    Some(format!("{kept}\n\n{start}image/{kind};base64,{content}\n"))
}
