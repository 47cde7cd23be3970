//! The page's files, embedded in the binary.

use axum::Router;
use axum::http::header::CONTENT_TYPE;
use axum::routing::get;

use super::settings::Shared;

macro_rules! files {
    ($kind:literal: $($name:literal),+) => {
        &[$((concat!("/", $name), concat!($kind, "; charset=utf-8"), include_str!(concat!("../../page/", $name)))),+]
    };
}

pub fn routes() -> Router<Shared> {
    // Each file's address, media type and text.
    let files: [&[(&str, &str, &str)]; 4] = [
        &[("/", "text/html; charset=utf-8", include_str!("../../page/index.html"))],
        files!("text/css": "style.css"),
        files!("image/svg+xml": "icon.svg"),
        files!("text/javascript": "main.js", "api.js", "dom.js", "converter.js", "completion.js", "pickers.js",
            "editor.js", "form.js", "tree.js", "facts.js", "problem.js", "language.js", "labels.js"),
    ];
    files.concat().into_iter().fold(Router::new(), |router, (path, kind, text)| {
        router.route(path, get(async move || ([(CONTENT_TYPE, kind)], text)))
    })
}
