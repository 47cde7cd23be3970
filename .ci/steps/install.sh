# Uses the last commit from outside the checkout, by its git URL, and follows the README and the tutorial.
cargo new --quiet --vcs none "$scratch/outside"
cp tests/consumers/git/src/main.rs "$scratch/outside/src/"
(
    cd "$scratch/outside"
    cargo add --quiet caliper-units --rename measures --git "file://$root"
    cargo clippy --quiet -- -D warnings
    test "$(cargo run --quiet)" = "2 kg·m/s²"
)

for page in README.md docs/tutorial.md; do
    project=$scratch/$(basename "${page,,}" .md)
    cargo new --quiet --vcs none "$project"
    cargo add --quiet --manifest-path "$project/Cargo.toml" caliper-units --git "file://$root"
    python3 scripts/follow_manual.py "$page" "$project"
done

cargo install --quiet --debug --locked --git "file://$root" --root "$scratch/installed" caliper-cli
test "$("$scratch/installed/bin/caliper" 1 mi to km)" = "1.609344 km"
