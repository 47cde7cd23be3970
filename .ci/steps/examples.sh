# Runs the typed examples against figures worked out apart from them, and both sides of the page on moving from uom.
says() { cargo run --quiet --features serde --example "$1" | grep -F "$2"; }
says drivetrain "8057 rpm and gives 17.0 N·m"
says drivetrain "That is 14.3 kW"
says pid "3000 rpm on 12.0 V"
says battery "60 % is left, for 116 min"
says battery '{"at":60.0,"cells":[3990.0,3982.5],"drain":800.0,"pack":27.5}'
says sensor "30.0° at 25.0 °C"

lint_crate examples/orbit --all-targets
cargo test --quiet --manifest-path examples/orbit/Cargo.toml
cargo run --quiet --manifest-path examples/orbit/Cargo.toml | grep -Fx "After 92.6 min it is back within 10 m: true."

cargo test --quiet --manifest-path benches/Cargo.toml --doc
