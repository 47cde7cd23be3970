//! Compiles the catalog in `data/` into `$OUT_DIR`.

mod codegen;

fn main() -> std::process::ExitCode {
    codegen::run()
}
