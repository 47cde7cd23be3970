# Runs the binary. If there is a folder of outside cases beside the checkout, it runs those too.
test "$(cargo run -q -- 100 degC to degF)" = "212 °F"
if [ -x ../shared/check ]; then
    ../shared/check target/debug/caliper all
    python3 scripts/compare_ucum.py ../shared/reference/ucum/ucum-essence.xml
    python3 scripts/compare_unece.py ../shared/reference/unece/rec20_units-of-measure.csv
fi
