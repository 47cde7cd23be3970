# Checks the format and the lints of the workspace's Rust, with all features and with each alone.
cargo fmt --all --check
git ls-files 'examples/*/*.rs' 'tests/consumers/*.rs' 'tests/ui/*.rs' | xargs rustfmt --edition 2024 --check
cargo clippy --locked --workspace --all-targets --all-features -- -D warnings
for feature in "" std alloc csv serde ucum unece locale exact calc defmt approx num-traits; do
    cargo clippy --quiet -p caliper-units --no-default-features --features "$feature" -- -D warnings
done
