//! What the figures were measured on.

use std::env::consts::{ARCH, OS};
use std::process::Command;

pub fn describe() -> String {
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let cpu = cpu().unwrap_or_else(|| "Unknown CPU".into());
    let rust = rust().unwrap_or_else(|| "unknown rustc".into());
    format!("{cpu}, {cores} cores, {ARCH} {OS}; {rust}; default release profile.")
}

fn cpu() -> Option<String> {
    let info = std::fs::read_to_string("/proc/cpuinfo").ok()?;
    let (_, name) = info.lines().find(|line| line.starts_with("model name"))?.split_once(':')?;
    // These two decide which path slices take.
    let has = |flag| info.split_whitespace().any(|word| word == flag);
    Some(format!("{}{}", name.trim(), if has("avx2") && has("fma") { " with AVX2 and FMA" } else { "" }))
}

fn rust() -> Option<String> {
    let output = Command::new("rustc").arg("--version").output().ok()?;
    Some(String::from_utf8(output.stdout).ok()?.trim().into())
}
