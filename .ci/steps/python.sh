# Builds and tests the Python package, then installs the last commit without NumPy.
use_python
lint_crate caliper-python --locked
# The tests need no optimised build.
export MATURIN_PEP517_ARGS="--profile dev"
pip install --quiet --force-reinstall --no-deps ./caliper-python
pytest --quiet caliper-python
python -m mypy.stubtest caliper

python3 -m venv "$scratch/bare"
"$scratch/bare/bin/pip" install --quiet "git+file://$root"
for venv in "$root/target/venv" "$scratch/bare"; do
    find "$venv" -path '*/caliper_units-*.dist-info/*' -name 'LICENSE-*' | wc -l | grep -x 3
done
test "$("$scratch/bare/bin/python" -c 'import caliper; print(caliper.convert([100], "degC", "degF"))')" = "[212.0]"
