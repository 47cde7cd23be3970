# Runs the C interface from C under valgrind, from C++ and from C#, and the two programs of its page.
need valgrind
need c++ g++
need mcs mono-mcs mono-runtime
cargo build --quiet --locked -p caliper-c
export LD_LIBRARY_PATH=$CARGO_TARGET_DIR/debug
strict=(-Wall -Wextra -Wpedantic -Werror -I caliper-c/include)
static=("$LD_LIBRARY_PATH/libcaliper_c.a" -lm -lpthread -ldl)
csharp() { mcs -warn:4 -warnaserror+ "$@"; }

cc -std=c99 -g "${strict[@]}" caliper-c/tests/calls.c "${static[@]}" -o "$scratch/calls"
valgrind --quiet --error-exitcode=1 --leak-check=full --errors-for-leak-kinds=definite,indirect,possible "$scratch/calls"
c++ -std=c++11 "${strict[@]}" -x c++ caliper-c/tests/calls.c -L "$LD_LIBRARY_PATH" -lcaliper_c -lpthread -o "$scratch/calls++"
"$scratch/calls++"

csharp -target:library -doc:"$scratch/Caliper.xml" caliper-c/csharp/*.cs -out:"$scratch/Caliper.dll"
csharp -r:"$scratch/Caliper.dll" caliper-c/tests/Examples.cs -out:"$scratch/Examples.exe"
mono "$scratch/Examples.exe"
csharp -r:"$scratch/Caliper.dll" caliper-c/tests/Api.cs -out:"$scratch/Api.exe"
mono "$scratch/Api.exe" | diff caliper-c/tests/csharp-api.txt -

block() { sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/{/^\`\`\`/!p}" docs/c.md; }
block c >"$scratch/speed.c"
block csharp >"$scratch/Program.cs"
cc "${strict[@]}" "$scratch/speed.c" "${static[@]}" -o "$scratch/speed"
csharp "$scratch/Program.cs" caliper-c/csharp/*.cs -out:"$scratch/Program.exe"
("$scratch/speed" && mono "$scratch/Program.exe") | diff <(block console | grep -v '^\$') -
