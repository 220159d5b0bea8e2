#!/bin/sh
# The language, its libraries and the interpreter's own options.
. "$(dirname "$0")/../scratch.sh"

"$PROGRAM" -W "$here/language.lua" one two
"$PROGRAM" "$here/library.lua"
LUA_INIT='x = 1' LUA_PATH='./?.lua;;' "$PROGRAM" -v -l module -e 'error({})'
printf '1 + 1\nfor i = 1, 2 do\nprint(i) end\nerror("x")\ndebug.debug()\nprint(1)\ncont\n' | "$PROGRAM" -E -i
echo 'print(...)' | "$PROGRAM" - argument
"$PROGRAM" -z
"$PROGRAM" missing.lua
timeout --foreground -s INT 1 "$PROGRAM" -e 'while true do end'
exit 0
