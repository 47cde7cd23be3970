# Builds programs that compile in units of their own, one of them outside the checkout, by its git URL.
(
    cd tests/consumers/own
    cargo test --test members
    export CALIPER_KEEP="m,in,s,h,kg,lb,Nm,deg,C,degF,W,gal,A,mi"
    cargo test --test narrowed
    cargo clippy --all-targets -- -D warnings
    cargo build --manifest-path ../no-std/Cargo.toml
)

cp -r examples/brewery "$scratch/brewery"
cd "$scratch/brewery"
sed -i "s|path = \"../..\"|git = \"file://$root\"|" Cargo.toml
# A program that was first built without its units must pick them up.
mv .cargo later
cargo build --quiet -p caliper-units
mv later .cargo
cargo clippy --quiet --all-targets -- -D warnings
cargo test --quiet
cargo run --quiet | grep -x "3 pallet is 372 gal"

# Nothing but the file rebuilds the library.
touch notes.txt
cargo build --verbose 2>&1 | grep "Fresh caliper-units"

fails_with() {
    if "${@:2}" >"$scratch/failure" 2>&1; then return 1; fi
    grep -F "$1" "$scratch/failure"
}
sed -i 's/15.5 gal/13 gal/' units.csv
cargo run --quiet | grep -x "3 pallet is 312 gal"
fails_with "Pallet: pallet" cargo test --quiet
echo "crate,12 botles" >>units.csv
fails_with 'units.csv:6: unknown unit `botles`' cargo build
rm units.csv
fails_with "CALIPER_UNITS: cannot read" cargo build
