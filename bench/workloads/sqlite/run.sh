#!/bin/sh
# SQL and shell commands under each allocator and locking style, then damaged files.
. "$(dirname "$0")/../scratch.sh"

for flags in '' '-lookaside 0 0 -pagecache 4400 20 -vfs unix-dotfile' '-memtrace -vfs unix-excl'; do
  rm -f ./*.db
  "$PROGRAM" $flags main.db <"$here/features.sql" 2>&1 | grep -v ^MEMTRACE
done

# Every scalar function, with up to three arguments of each type.
"$PROGRAM" :memory: "
  WITH v(x) AS (VALUES ('2'), ('1.5'), ('''[1]'''), ('x''41'''), ('NULL'))
  SELECT DISTINCT format('SELECT \"%s\"(%s);', name, arguments) FROM pragma_function_list,
    (SELECT '' AS arguments UNION SELECT x FROM v UNION SELECT x || ',' || x FROM v UNION SELECT x || ',''\$'',' || x FROM v)
  WHERE name NOT IN ('edit', 'writefile', 'usleep')" | "$PROGRAM" >/dev/null 2>&1
"$PROGRAM" :memory: "SELECT format('PRAGMA %s;', name) FROM pragma_pragma_list" | "$PROGRAM" main.db

for mode in ascii box column csv html insert json line list markdown quote table tabs tcl; do
  "$PROGRAM" -header -readonly main.db ".mode $mode" 'SELECT *, 1.5, NULL, x'"'00'"' FROM person LIMIT 2'
done
"$PROGRAM" wide.db 'PRAGMA encoding = "UTF-16be"; CREATE TABLE t(x UNIQUE); INSERT INTO t VALUES (1), (char(8364)); SELECT upper(x) FROM t'
for limit in 60000 100000 150000 250000 400000; do
  "$PROGRAM" -cmd "PRAGMA hard_heap_limit = $limit" <"$here/features.sql" >/dev/null 2>&1
done

# A crash leaves a journal to roll back, and a second connection meets a lock.
"$PROGRAM" main.db 'PRAGMA cache_size = 1; BEGIN; DELETE FROM pet' '.shell "$PROGRAM" -cmd .timeout\\ 50 main.db VACUUM; kill -9 $PPID'
"$PROGRAM" main.db 'SELECT count(*) FROM pet'
for page in 1 3 9 40; do
  cp main.db damaged.db
  yes | dd of=damaged.db bs=64 seek=$((page * 64)) count=1 conv=notrunc
  printf 'PRAGMA integrity_check;\n.dump\nVACUUM;\n' | "$PROGRAM" damaged.db >/dev/null
done
"$PROGRAM" -help
exit 0
