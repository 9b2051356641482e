//! The user's own picture. The browser decodes it, and it goes nowhere but to the workers.

use crate::shell::address::{Address, Entry, Page};
use crate::shell::browser::canvas;
use crate::shell::files::{Content, Files, use_files};
use crate::shell::task::Loaded;
use crate::widgets::text::grouped;
use js_sys::{Array, Promise, Uint8Array};
use tannerlab_engine::Error;
use tannerlab_engine::experiment::Experiment;
use tannerlab_engine::system::broadcast::Picture;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Blob, HtmlImageElement, Url};
use yew::prelude::*;

/// More than any camera's, and about what a browser can still hold.
const MOST_PIXELS: u64 = 250_000_000;

/// It is not decoded yet, but knows its size.
async fn open(bytes: &[u8]) -> Option<HtmlImageElement> {
    let image = HtmlImageElement::new().ok()?;
    let blob = Blob::new_with_u8_array_sequence(&Array::of1(&Uint8Array::from(bytes))).ok()?;
    let url = Url::create_object_url_with_blob(&blob).ok()?;
    let loading = Promise::new(&mut |resolve, reject| {
        image.set_onload(Some(&resolve));
        image.set_onerror(Some(&reject));
    });
    image.set_src(&url);
    let outcome = JsFuture::from(loading).await;
    Url::revoke_object_url(&url).ok()?;
    outcome.ok().map(|_| image)
}

/// What is transparent becomes white.
async fn grey(image: &HtmlImageElement, [width, height]: [f64; 2]) -> Option<Picture> {
    JsFuture::from(image.decode()).await.ok()?;
    let (_, context) = canvas(width, height)?;
    context.set_fill_style_str("white");
    context.fill_rect(0.0, 0.0, width, height);
    js_sys::Reflect::set(&context, &"imageSmoothingQuality".into(), &"high".into()).ok()?;
    context
        .draw_image_with_html_image_element_and_dw_and_dh(image, 0.0, 0.0, width, height)
        .ok()?;
    Picture::from_rgba(
        width as usize,
        &context.get_image_data(0.0, 0.0, width, height).ok()?.data(),
    )
    .ok()
}

/// With what the user should know of it.
async fn read(Loaded { name, bytes }: &Loaded) -> Result<(Picture, String), String> {
    if bytes.len() > Experiment::LARGEST_FILE {
        return Err(format!(
            "{name} is larger than {} MiB",
            Experiment::LARGEST_FILE >> 20
        ));
    }
    let unreadable = || format!("{name} is no PNG or JPEG picture, or is damaged");
    let image = open(bytes).await.ok_or_else(unreadable)?;
    let width = image.natural_width();
    let height = image.natural_height();
    if u64::from(width) * u64::from(height) > MOST_PIXELS {
        return Err(format!(
            "{name} has {width} × {height} pixels, over the limit of {}",
            grouped(MOST_PIXELS)
        ));
    }
    let scale = (Picture::LONGEST_SIDE as f64 / f64::from(width.max(height))).min(1.0);
    let sides = [width, height].map(|side| (scale * f64::from(side)).round().max(1.0));
    let scaled = if scale < 1.0 {
        format!(
            " is scaled down from {width} × {height} to {} × {}, and",
            sides[0], sides[1]
        )
    } else {
        String::new()
    };
    Ok((
        grey(&image, sides).await.ok_or_else(unreadable)?,
        format!("{name}{scaled} is used in grey. It stays in this browser"),
    ))
}

/// Takes the pictures that are picked or dropped, and has the lab `show` each by its name and its packed form.
#[hook]
pub fn use_pictures(page: &Page, show: fn(&Address, &str, &str) -> Result<(), Error>) {
    let files = use_context::<Files>().expect("the app provides it");
    let take = use_callback(
        (page.address.clone(), files),
        move |file: Loaded, (address, files)| {
            let address = address.clone();
            let files = files.clone();
            spawn_local(async move {
                let shown = |(picture, news): (Picture, String)| {
                    show(&address, &file.name, &picture.packed(&file.name))
                        .map(|()| news)
                        .map_err(|error| error.to_string())
                };
                files.report(read(&file).await.and_then(shown));
            });
        },
    );
    use_files(Content::Picture, take);
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub page: Page,
    /// That of the parameter.
    pub name: &'static str,
}

#[component]
pub fn PictureField(Props { page, name }: &Props) -> Html {
    let removal = [(*name, "")];
    let files = use_context::<Files>().expect("the app provides it");
    let address = page.address.clone();
    html! {
        <div class="field wide picture-file">
            <label for="picture" data-tip="A PNG or JPEG, which you can also drop on the page. It never leaves this browser.">{"Your own picture"}</label>
            <input id="picture" type="file" accept="image/png,image/jpeg" onchange={files.on_pick(Some(Content::Picture))} />
            if let Some(name) = page.link.experiment.picture_name() {
                <span class="pin"><span>{name}</span><button aria-label="Remove the picture" onclick={move |_| drop(address.edit(&removal, Entry::New))}>{"×"}</button></span>
            }
        </div>
    }
}
