//! Other programs: cargo, callgrind, and those under measurement.

use std::env::consts::EXE_SUFFIX;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

pub const NO_VALGRIND: &str = "valgrind is not installed";

pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("benches/ is in the repository")
}

pub fn is_installed(tool: &str) -> bool {
    Command::new(tool).arg("--version").output().is_ok()
}

/// What a command prints, provided that it succeeds.
pub fn output(command: &mut Command) -> Result<String> {
    let output = command.output().with_context(|| format!("starting {command:?}"))?;
    ensure!(output.status.success(), "{command:?} failed:\n{}", String::from_utf8_lossy(&output.stderr));
    Ok(String::from_utf8(output.stdout)?.trim().into())
}

pub fn cargo(folder: &Path) -> Command {
    let mut command = Command::new(env!("CARGO"));
    command.current_dir(folder);
    command
}

/// Builds a program of the crate in `folder` of the repository. It goes beside this one, so that they
/// share what is already compiled.
pub fn build(folder: &str, program: &str) -> Result<PathBuf> {
    let this = std::env::current_exe()?;
    let target = this.ancestors().nth(2).context("this program is not in a target folder")?;
    let arguments = ["build", "--release", "--bin", program, "--target-dir"];
    output(cargo(&repository().join(folder)).args(arguments).arg(target))?;
    Ok(target.join("release").join(format!("{program}{EXE_SUFFIX}")))
}

/// A program whose start-up does not depend on the caller: the loader reads every variable, and searches
/// every folder that cargo adds to its path.
pub fn isolated(program: impl AsRef<Path>) -> Command {
    let mut command = Command::new(program.as_ref());
    command.env_clear().envs(std::env::var_os("PATH").map(|path| ("PATH", path)));
    command
}

/// The instructions of a whole process, and what it printed.
pub fn callgrind(program: &Path, arguments: &[&str]) -> Result<(f64, String)> {
    let profile = tempfile::NamedTempFile::new()?;
    let destination = format!("--callgrind-out-file={}", profile.path().display());
    let printed =
        output(isolated("valgrind").args(["--tool=callgrind", &destination]).arg(program).args(arguments))?;
    let profile = std::fs::read_to_string(profile.path())?;
    let total =
        profile.lines().find_map(|line| line.strip_prefix("summary:")).context("no count in the profile")?;
    Ok((total.trim().parse()?, printed))
}
