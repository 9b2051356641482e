//! A sparse matrix on a canvas that is sharp on dense screens.

use super::card::{Source, use_source};
use super::keys::{self, Keys, use_keys};
use super::size::{Size, pointer, use_size};
use super::svg::Xy;
use crate::shell::browser;
use gloo_events::EventListener;
use std::ops::Range;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};
use yew::prelude::*;

/// A rectangle of cells.
#[derive(Clone, PartialEq)]
pub struct Patch {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
    /// The CSS variable of its colour.
    pub colour: &'static str,
    /// The number to write in it where there is room, or 0 for a wash behind the entries.
    pub weight: usize,
}

#[derive(PartialEq)]
pub struct Picture {
    pub rows: usize,
    pub columns: usize,
    /// In the order of drawing.
    pub patches: Vec<Patch>,
}

/// A row and a column.
pub type Cell = (usize, usize);

#[derive(Properties, PartialEq)]
pub struct Props {
    pub title: AttrValue,
    pub picture: Rc<Picture>,
    pub on_hover: Callback<Option<Cell>>,
    pub on_click: Callback<Cell>,
}

impl Picture {
    /// The width and height of a cell, which is stretched at most twofold.
    fn cell_size(&self, size: Size) -> [f64; 2] {
        let [width, height] = [
            size.width / self.columns as f64,
            size.height / self.rows as f64,
        ]
        .map(|side| side.min(2.5 * size.em));
        [width.min(2.0 * height), height.min(2.0 * width)]
    }

    fn cell_at(&self, size: Size, [x, y]: [f64; 2]) -> Option<Cell> {
        let [width, height] = self.cell_size(size);
        let row = (y / height) as usize;
        let column = (x / width) as usize;
        (row < self.rows && column < self.columns).then_some((row, column))
    }

    /// The corner and the sides of a patch in device pixels, of which `ratio` make a CSS pixel. Edges
    /// fall on such pixels, and no entry is thinner than one.
    pub fn rectangle(&self, patch: &Patch, size: Size, ratio: f64) -> [f64; 4] {
        let [width, height] = self.cell_size(size).map(|side| side * ratio);
        let gap = if width.min(height) >= 6.0 * ratio {
            ratio.round()
        } else {
            0.0
        };
        let span = |cells: &Range<usize>, side: f64| {
            let [from, to] = [cells.start, cells.end].map(|cell| (cell as f64 * side).round());
            (from, (to - from - gap).max(1.0))
        };
        let (x, wide) = span(&patch.columns, width);
        let (y, high) = span(&patch.rows, height);
        [x, y, wide, high]
    }

    /// The size of the type, and the numbers to write with their centres, in CSS pixels.
    pub fn weights(&self, size: Size) -> (f64, Vec<(Xy, usize)>) {
        let [width, height] = self.cell_size(size);
        let are_written = width.min(height) >= 0.65 * size.em
            && self.patches.iter().any(|patch| patch.weight > 1);
        let centre = |patch: &Patch| {
            [
                (patch.columns.start as f64 + 0.5) * width - 0.5,
                (patch.rows.start as f64 + 0.55) * height - 0.5,
            ]
        };
        let written = self
            .patches
            .iter()
            .filter(|patch| are_written && patch.weight > 0);
        (
            (1.1 * width).min(0.8 * height).min(size.em),
            written.map(|patch| (centre(patch), patch.weight)).collect(),
        )
    }

    fn centres(&self, size: Size) -> Vec<Xy> {
        let [width, height] = self.cell_size(size);
        let cells =
            (0..self.rows).flat_map(|row| (0..self.columns).map(move |column| (row, column)));
        cells
            .map(|(row, column)| [(column as f64 + 0.5) * width, (row as f64 + 0.5) * height])
            .collect()
    }

    fn paint(&self, canvas: &HtmlCanvasElement, size: Size) -> Option<()> {
        let ratio = browser::window().device_pixel_ratio();
        canvas.set_width((size.width * ratio).round() as u32);
        canvas.set_height((size.height * ratio).round() as u32);
        let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.dyn_into().ok()?;
        for patches in self.patches.chunk_by(|a, b| a.colour == b.colour) {
            context.set_fill_style_str(&browser::style(canvas, patches[0].colour));
            for [x, y, width, height] in patches
                .iter()
                .map(|patch| self.rectangle(patch, size, ratio))
            {
                context.fill_rect(x, y, width, height);
            }
        }
        let (type_size, weights) = self.weights(size);
        context.set_fill_style_str(&browser::style(canvas, "--paper"));
        context.set_font(&format!("{}px Inter, sans-serif", type_size * ratio));
        context.set_text_align("center");
        context.set_text_baseline("middle");
        for ([x, y], weight) in weights {
            context
                .fill_text(&weight.to_string(), x * ratio, y * ratio)
                .ok()?;
        }
        Some(())
    }
}

#[component]
pub fn Matrix(
    Props {
        title,
        picture,
        on_hover,
        on_click,
    }: &Props,
) -> Html {
    let node = use_node_ref();
    let canvas = use_node_ref();
    let size = use_size(&node);
    use_source(&node, Source::Matrix(picture.clone(), size));
    let Keys { onkeydown, onblur } = use_keys(&node, {
        let picture = picture.clone();
        Rc::new(move |_| size.map(|size| picture.centres(size)).unwrap_or_default())
    });
    use_effect_with(
        (picture.clone(), size, canvas.clone()),
        |(picture, size, canvas)| {
            let picture = picture.clone();
            let size = *size;
            let canvas = canvas.clone();
            let paint = move || {
                _ = size
                    .zip(canvas.cast())
                    .and_then(|(size, canvas)| picture.paint(&canvas, size))
            };
            paint();
            // A new theme, or a move to a screen of another density, changes no size.
            let density = format!(
                "(resolution: {}dppx)",
                browser::window().device_pixel_ratio()
            );
            let watches = ["(prefers-color-scheme: dark)", &density].map(|query| {
                let paint = paint.clone();
                browser::media(query)
                    .map(|media| EventListener::new(&media, "change", move |_| paint()))
            });
            || drop(watches)
        },
    );
    let cell = {
        let node = node.clone();
        let picture = picture.clone();
        move |event: &MouseEvent| picture.cell_at(size?, pointer(&node, event)?)
    };
    let clicked = cell.clone();
    let on_click = on_click.clone();
    html! {
        <div
            ref={node}
            class="figure"
            tabindex="0" role="application" aria-label={keys::HELP} {onkeydown} {onblur}
            onpointermove={on_hover.reform(move |event: PointerEvent| cell(&event))}
            onpointerleave={on_hover.reform(|_| None)}
            onclick={move |event: MouseEvent| clicked(&event).into_iter().for_each(|cell| on_click.emit(cell))}
        >
            <canvas ref={canvas} role="img" aria-label={title} />
        </div>
    }
}
