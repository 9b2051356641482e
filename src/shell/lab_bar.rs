//! The top of a lab's sidebar: its name, its lesson and manual, and what acts on its experiment.

use super::address::Props;
use super::command::Command;
use super::file_menu::FileMenu;
use super::route::Route;
use super::{lessons, presenter};
use crate::widgets::menu::Menu;
use yew::prelude::*;

#[component]
pub fn LabBar(Props { page }: &Props) -> Html {
    let lab = page.link.experiment.lab();
    let manual = Route::manual(crate::labs::entry(lab).manual).to_string();
    let taught = page.address.clone();
    let presented = page.address.clone();
    let visit = page.visit;
    html! {
        <div class="lab-bar">
            <h1>{lab.title}</h1>
            if page.presentation().lesson.is_none() {
                <p>
                    <button class="link" data-tip="A guided tour of this lab, in a few steps" onclick={move |_| lessons::start(&taught, lab.name)}>{"Lesson"}</button>
                    <a href={manual} data-tip="This lab’s page of the manual">{"Help"}</a>
                </p>
            }
            <div class="tools">
                <button class="small" onclick={move |_| presenter::enter(&presented)}>{"Present"}</button>
                <Menu name="File" {visit}><FileMenu page={page.clone()} /></Menu>
                <Menu name="Command" {visit}><Command page={page.clone()} /></Menu>
            </div>
        </div>
    }
}
