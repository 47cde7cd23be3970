//! The JSON API and its guards, against a server on loopback.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::Child;

use serde_json::{Value, json};

use crate::support::Sandbox;

const JSON: &str = "Content-Type: application/json\r\n";

struct Server {
    child: Child,
    host: String,
    sandbox: Sandbox,
}

impl Server {
    fn start() -> Self {
        Self::start_in(Sandbox::new(), &[])
    }

    fn start_in(sandbox: Sandbox, flags: &[&str]) -> Self {
        let mut child = sandbox.command(&[&["serve", "--port", "0"], flags].concat()).spawn().unwrap();
        let address = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        let host = address.trim_start_matches("http://").trim_end_matches('/').to_owned();
        Self { child, host, sandbox }
    }

    fn exchange(&self, call: &str, host: &str, headers: &str, body: &str) -> String {
        let mut stream = TcpStream::connect(&self.host).unwrap();
        let length = body.len();
        let request = format!(
            "{call} HTTP/1.1\r\nHost: {host}\r\nConnection: close\r\nContent-Length: {length}\r\n{headers}\r\n{body}"
        );
        stream.write_all(request.as_bytes()).unwrap();
        let mut response = String::new();
        // A server that refuses a body may reset the connection after its answer.
        let _ = stream.read_to_string(&mut response);
        response
    }

    fn send(&self, call: &str, headers: &str, body: &str) -> (u16, Value) {
        let response = self.exchange(call, &self.host, headers, body);
        let (head, body) = response.split_once("\r\n\r\n").unwrap();
        (head[9..12].parse().unwrap(), serde_json::from_str(body).unwrap())
    }

    fn get(&self, path: &str) -> Value {
        self.send(&format!("GET /api/{path}"), "", "").1
    }

    fn change(&self, old: &Value, new: &Value) -> (u16, Value) {
        self.send("POST /api/store", JSON, &json!({ "old": old, "new": new }).to_string())
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

fn can(definition: &str) -> Value {
    json!({ "kind": "unit", "symbol": "can", "definition": definition, "description": "'; DROP TABLE units; --" })
}

#[test]
fn it_answers_as_the_terminal_does() {
    let server = Server::start();
    let answer = server.get("convert?q=100+C+to+F");
    assert_eq!((&answer["text"], &answer["source"]["unit"]), (&json!("212 °F"), &json!("°C")));
    assert_eq!(server.get("convert?q=74+in+to+ft%2Bin")["text"], "6 ft 2 in");
    assert_eq!(server.get("convert?q=1,5+km+in+m&locale=de")["value"], 1500.0);
    assert_eq!(server.get("convert?q=1+ft")["source"], Value::Null);
    assert_eq!(server.get("convert?q=1+%C2%B5m/kgg")["error"]["span"], json!([5, 8]));
    assert_eq!(server.get("complete?q=furl")["completions"][0], "furlong");
    assert_eq!(server.get("info?q=N")["base_symbol"], "kg·m/s²");
    assert_eq!(server.get("catalog")["units"][0]["prefixed"]["kilo"], "km");
}

#[test]
fn each_type_has_a_usual_pair_that_converts() {
    let server = Server::start();
    let catalog = server.get("catalog");
    assert_eq!(catalog["types"][1]["usual"], json!(["m", "ft"]));
    let encoded = |text: String| text.bytes().map(|byte| format!("%{byte:02X}")).collect::<String>();
    for it in catalog["types"].as_array().unwrap() {
        let is_listed = catalog["units"].as_array().unwrap().iter().any(|unit| unit["type"] == it["name"]);
        let usual: Vec<String> = serde_json::from_value(it["usual"].clone()).unwrap();
        let [from, to] = &usual[..] else {
            assert!(!is_listed, "{it}");
            continue;
        };
        assert_ne!(from, to);
        // Independent units convert only by a bridge.
        if it["name"] != "currency" && it["name"] != "arbitrary" {
            let answer = server.get(&format!("convert?q={}", encoded(format!("1 {from} to {to}"))));
            assert_eq!((&answer["source"]["unit"], &answer["unit"]), (&json!(from), &json!(to)), "{answer}");
        }
    }
}

#[test]
fn a_stale_change_is_refused() {
    let server = Server::start();
    let first = server.change(&Value::Null, &can("12 floz")).1["entry"].take();
    assert_eq!(server.get("store")["entries"], json!([first]));
    assert_eq!(server.change(&Value::Null, &can("1 L")).0, 409);

    server.sandbox.run(&["define", "can", "330 mL"]).success();
    assert_eq!(server.change(&first, &Value::Null).0, 409);
    let (status, refusal) = server.change(&first, &can("1 L"));
    assert_eq!(status, 409);
    assert_eq!(server.get("convert?q=can+to+mL")["value"], 330.0);
    assert_eq!(server.change(&refusal["error"]["current"], &Value::Null).0, 200);
    assert_eq!(server.get("store")["entries"], json!([]));
}

#[test]
fn a_bridge_conflicts_whichever_way_it_is_written() {
    let server = Server::start();
    let bridge = |from, to| json!({ "kind": "bridge", "from": from, "to": to });
    let (first, second) = (bridge("USD", "0.94 EUR"), bridge("EUR", "2 USD"));
    assert_eq!(server.change(&Value::Null, &first).0, 200);
    assert_eq!(server.change(&Value::Null, &second).0, 409);
    assert_eq!(server.change(&first, &second).0, 200);
    assert_eq!(server.change(&first, &Value::Null).1["error"]["current"], second);
    assert_eq!(server.change(&second, &Value::Null).0, 200);
}

#[test]
fn a_preview_saves_nothing() {
    let server = Server::start();
    let preview = server.send("POST /api/preview", JSON, &json!({ "new": can("12 floz") }).to_string()).1;
    assert_eq!(preview["info"]["type"], "volume");
    assert_eq!(server.change(&Value::Null, &can("12 flozz")).0, 422);
    assert!(!server.sandbox.path("units.db").exists());
}

#[test]
fn foreign_and_malformed_requests_are_refused() {
    let server = Server::start();
    assert!(server.exchange("GET /", &server.host, "", "").contains("default-src 'none'"));
    for host in ["other.example", "localhost", &server.host.replace(':', ".example:")] {
        assert!(server.exchange("GET /", host, "", "").starts_with("HTTP/1.1 403"));
    }
    let body = json!({ "new": can("12 floz") }).to_string();
    let post = |headers: &str, body: &str| server.send("POST /api/store", headers, body).0;
    for origin in ["http://other.example", "null", "http://localhost:1"] {
        assert_eq!(post(&format!("{JSON}Origin: {origin}\r\n"), &body), 403);
    }
    assert_eq!(post("Content-Type: text/plain\r\n", &body), 415);
    assert_eq!(post(JSON, "{"), 400);
    assert_eq!(post(JSON, "{}"), 422);
    assert_eq!(post(JSON, &" ".repeat(66_000)), 413);
    assert_eq!(server.send(&format!("GET /api/convert?q={}", "m".repeat(5000)), "", "").0, 414);
    assert_eq!(server.send("GET /nothing", "", "").0, 404);
    assert_eq!(server.send("PUT /api/store", "", "").0, 405);
    assert!(!server.sandbox.path("units.db").exists());
}

#[test]
fn a_busy_port_is_explained() {
    let server = Server::start();
    let port = server.host.rsplit(':').next().unwrap();
    server.sandbox.run(&["serve", "--port", port]).assert_refused(&[port, "--port"]);
}

/// A line for each key of an answer, with the sort of its value. The first item stands for a list.
fn outline(path: &str, value: &Value) -> String {
    match value {
        Value::Object(_) if path.ends_with("prefixed") => format!("{path}: object\n"),
        Value::Object(fields) => {
            fields.iter().map(|(key, it)| outline(&format!("{path}.{key}"), it)).collect()
        }
        Value::Array(items) => outline(&format!("{path}[]"), &items[0]),
        Value::String(_) => format!("{path}: string\n"),
        Value::Number(_) => format!("{path}: number\n"),
        Value::Bool(_) => format!("{path}: boolean\n"),
        Value::Null => format!("{path}: null\n"),
    }
}

/// A line may join the snapshot. A released one may not change or go.
#[test]
fn the_keys_of_all_json() {
    let server = Server::start();
    let (unit, bridge) = (can("12 floz"), json!({ "kind": "bridge", "from": "USD", "to": "0.94 EUR" }));
    let printed = |line: &str| server.sandbox.run_line(line).json();
    let answers = [
        ("GET /api/convert", server.get("convert?q=100+C+to+F")),
        ("GET /api/convert, refused", server.get("convert?q=1+kgg")),
        ("GET /api/complete", server.get("complete?q=furl")),
        ("GET /api/info", server.get("info?q=N")),
        ("GET /api/catalog", server.get("catalog?locale=de")),
        ("POST /api/preview", server.send("POST /api/preview", JSON, &json!({ "new": unit }).to_string()).1),
        ("POST /api/store", server.change(&Value::Null, &bridge).1),
        ("POST /api/store, in conflict", server.change(&Value::Null, &bridge).1),
        ("GET /api/store", server.get("store")),
        ("caliper convert --json", printed("convert --json 1ft m")),
        ("caliper convert --json --exact", printed("convert --json --exact 1ft m")),
        ("caliper info --json", printed("info --json N")),
        ("caliper constant --json", printed("constant --json c")),
    ];
    let keys = answers.map(|(call, answer)| format!("{call}\n{}", outline("  ", &answer))).concat();
    insta::assert_snapshot!(keys);
}

#[test]
fn it_sees_each_change_of_the_store() {
    let server = Server::start();
    assert!(server.get("convert?q=1+can+to+floz")["error"].is_object());
    for size in 11..20 {
        server.sandbox.run_line(&format!("define can {size} floz")).success();
        assert_eq!(server.get("convert?q=1+can+to+floz")["value"], f64::from(size));
    }
    server.sandbox.run_line("--db other.db define can 99 floz").success();
    std::fs::rename(server.sandbox.path("other.db"), server.sandbox.path("units.db")).unwrap();
    assert_eq!(server.get("convert?q=1+can+to+floz")["value"], 99.0);
    std::fs::remove_file(server.sandbox.path("units.db")).unwrap();
    assert_eq!(server.get("store")["entries"], json!([]));
}

#[test]
fn a_save_must_agree_with_the_files_of_units() {
    let sandbox = Sandbox::new();
    std::fs::write(sandbox.path("own.csv"), "symbol,definition,name\nukpt,568 mL,pint").unwrap();
    let server = Server::start_in(sandbox, &["--units", "own.csv"]);
    assert_eq!(server.change(&Value::Null, &can("1 pint")).0, 422);
    server.sandbox.run_line("define can 1 pint").success();
    assert_eq!(server.get("store")["entries"][0]["symbol"], "can");
}
