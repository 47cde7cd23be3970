//! From the command line's flags to a fresh context for each request.

use std::path::PathBuf;
use std::sync::Arc;

use axum::Json;
use axum::extract::Query;
use axum::extract::rejection::QueryRejection;
use axum::http::StatusCode;
use caliper::MeasurementSystem;
use serde::Deserialize;
use serde_json::Value;

use super::problem::{Answer, Problem};
use crate::arguments::Arguments;
use crate::context::{Context, load_locale};
use crate::failure::Failure;
use crate::store::Store;

pub type Shared = Arc<Settings>;
pub type Asked = Result<Query<Parameters>, QueryRejection>;

#[derive(Deserialize)]
pub struct Parameters {
    #[serde(default)]
    q: String,
    locale: Option<String>,
}

pub struct Settings {
    pub store: Store,
    unit_files: Vec<PathBuf>,
    translation_files: Vec<PathBuf>,
    locale: Option<String>,
    is_exact: bool,
    digits: Option<u16>,
}

impl Settings {
    pub fn new(context: &Context, arguments: &Arguments) -> Self {
        Self {
            store: context.store.clone(),
            unit_files: arguments.unit_files.clone(),
            translation_files: arguments.translation_files.clone(),
            locale: context.locale.as_ref().map(|locale| locale.tag().to_owned()),
            is_exact: context.is_exact,
            digits: context.digits,
        }
    }

    /// Answers a query from the store as it is now, so that other processes' changes show.
    pub async fn answer(
        self: Shared,
        asked: Asked,
        work: fn(&Context, &str) -> Result<Value, Failure>,
    ) -> Answer {
        let Query(Parameters { q, locale }) = asked?;
        blocking(move || {
            let context = self.context(locale.as_deref())?;
            work(&context, q.trim()).map_err(|failure| Problem::of(&failure, context.locale.as_ref()))
        })
        .await
    }

    fn context(&self, tag: Option<&str>) -> Result<Context, Failure> {
        let tag = tag.or(self.locale.as_deref()).filter(|tag| !tag.is_empty());
        let locale = tag.map(|tag| load_locale(tag, &self.translation_files)).transpose()?;
        let (store, system) = (self.store.clone(), MeasurementSystem::new());
        let mut context = Context { store, system, locale, is_exact: self.is_exact, digits: self.digits };
        context.load_units(&self.unit_files)?;
        Ok(context)
    }
}

/// The store may wait for another writer, which must not hold up other requests.
pub async fn blocking(work: impl FnOnce() -> Result<Value, Problem> + Send + 'static) -> Answer {
    let crashed = |_| Problem::new(StatusCode::INTERNAL_SERVER_ERROR, "Caliper failed on this request");
    tokio::task::spawn_blocking(work).await.map_err(crashed)?.map(Json)
}
