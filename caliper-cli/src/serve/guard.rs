//! Keeps other sites out. Any page in the user's browser can send requests to loopback.

use axum::extract::{Request, State};
use axum::http::{HeaderValue, StatusCode, header};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};

use super::problem::Problem;

const QUERY_LIMIT: usize = 4096;
const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; \
    connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; \
    require-trusted-types-for 'script'";

pub async fn guard(State(port): State<u16>, request: Request, next: Next) -> Response {
    let mut response = match check(&request, port) {
        Ok(()) => next.run(request).await,
        Err(problem) => problem.into_response(),
    };
    for (name, value) in [
        ("content-security-policy", POLICY),
        ("cross-origin-resource-policy", "same-origin"),
        ("x-content-type-options", "nosniff"),
        ("cache-control", "no-store"),
    ] {
        response.headers_mut().insert(name, HeaderValue::from_static(value));
    }
    response
}

fn check(request: &Request, port: u16) -> Result<(), Problem> {
    let values =
        |name| request.headers().get_all(name).iter().map(|value| value.to_str().unwrap_or_default());
    // A foreign name that was pointed at 127.0.0.1 shows in Host.
    if !matches!(values(header::HOST).collect::<Vec<_>>()[..], [host] if is_own(host, port)) {
        return Err(Problem::new(StatusCode::FORBIDDEN, "the Host is not this server"));
    }
    if !values(header::ORIGIN).all(|it| it.strip_prefix("http://").is_some_and(|host| is_own(host, port))) {
        return Err(Problem::new(StatusCode::FORBIDDEN, "requests from other sites are refused"));
    }
    if request.uri().query().is_some_and(|query| query.len() > QUERY_LIMIT) {
        return Err(Problem::new(StatusCode::URI_TOO_LONG, "the text is too long"));
    }
    Ok(())
}

fn is_own(host: &str, port: u16) -> bool {
    let (name, written) = host.split_once(':').unwrap_or((host, "80"));
    (name == "127.0.0.1" || name.eq_ignore_ascii_case("localhost")) && written == port.to_string()
}
