-- The planner, the schema, every family of functions, virtual tables and the shell's commands.
PRAGMA auto_vacuum = incremental; PRAGMA foreign_keys = on; PRAGMA cache_size = 10; PRAGMA recursive_triggers = on; PRAGMA threads = 2;
CREATE TABLE person(id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT COLLATE nocase UNIQUE, age INT CHECK (age >= 0) DEFAULT 1, twice AS (age * 2));
CREATE TABLE pet(owner REFERENCES person ON DELETE CASCADE ON UPDATE SET NULL, kind TEXT COLLATE rtrim, photo BLOB);
CREATE TABLE pair(a INT, b TEXT, c ANY, PRIMARY KEY (a, b DESC)) WITHOUT ROWID, STRICT;
CREATE INDEX by_owner ON pet(owner, kind); CREATE INDEX by_age ON person(age + 1) WHERE age > 5;
CREATE VIEW owners AS SELECT name, count(*) AS pets FROM person JOIN pet ON owner = id GROUP BY name;
CREATE TRIGGER log AFTER UPDATE OF age ON person WHEN new.age > 50 BEGIN INSERT OR REPLACE INTO pair VALUES (old.id, new.name, NULL); END;
CREATE TRIGGER refuse INSTEAD OF DELETE ON owners BEGIN SELECT raise(ABORT, 'no'); END;
WITH RECURSIVE n(i) AS (VALUES (1) UNION ALL SELECT i + 1 FROM n WHERE i < 600) INSERT INTO person(name, age) SELECT 'p' || i, i % 90 FROM n;
INSERT INTO pet SELECT value % 500 + 1, char(97 + value % 5), randomblob(value * 7 % 6000) FROM generate_series(1, 1500);
ANALYZE;
INSERT INTO person(name) VALUES ('P1') ON CONFLICT (name) DO UPDATE SET age = excluded.age + 60 RETURNING *;
UPDATE person SET age = age + 1 FROM pet WHERE owner = id AND kind = 'a';
SAVEPOINT s; DELETE FROM person WHERE id % 3 = 0; ROLLBACK TO s; DELETE FROM pet WHERE rowid % 4 = 0; RELEASE s;
SELECT count(*) FROM (SELECT photo FROM pet ORDER BY photo, kind LIMIT 5000);
SELECT count(*) FROM (SELECT DISTINCT kind, photo FROM pet, (VALUES (1), (2)) ORDER BY 1);
CREATE INDEX by_photo ON pet(photo); DROP INDEX by_photo;
SELECT * FROM owners WHERE pets > 2 AND name LIKE 'p1%' ORDER BY 2 DESC NULLS LAST LIMIT 3 OFFSET 1;
SELECT count(*) FROM person p FULL JOIN pair ON a = p.id LEFT JOIN pet ON owner = a WHERE p.id IN (1, 2, 3) OR name GLOB 'p2*' OR (a, b) > (5, 'x');
SELECT age FROM person WHERE EXISTS (SELECT 1 FROM pet WHERE owner = id) INTERSECT SELECT a FROM pair UNION SELECT 1 EXCEPT SELECT 2 ORDER BY 1 LIMIT 2;
SELECT sum(age), total(age), avg(age), min(name), max(name), length(group_concat(DISTINCT age)), count(*) FILTER (WHERE age BETWEEN 1 AND 5) FROM person;
SELECT row_number() OVER w, rank() OVER w, dense_rank() OVER w, percent_rank() OVER w, cume_dist() OVER w, ntile(3) OVER w, lag(id) OVER w,
  lead(id) OVER w, first_value(id) OVER r, last_value(id) OVER r, nth_value(id, 2) OVER r, sum(id) OVER r, count(id) OVER r, min(id) OVER r,
  group_concat(id) OVER r, json_group_array(id) OVER r, json_group_object(name, id) OVER r, decimal_sum(id) OVER r,
  avg(id) OVER (w GROUPS 1 PRECEDING EXCLUDE TIES)
  FROM person WHERE id < 9 WINDOW w AS (PARTITION BY id % 2 ORDER BY age), r AS (ORDER BY id ROWS BETWEEN 1 PRECEDING AND 1 FOLLOWING);
SELECT date('now', 'start of month', '+1 day', 'weekday 2'), strftime('%j %s %f', 0, 'unixepoch', 'localtime'), current_timestamp, printf('%5.2f %q %,d', 1, 'a', 1e6);
SELECT json_set('{"a":[1,2]}', '$.a[#]', json_object('k', 1.5)) -> '$.a' ->> 2, json_patch('{"a":1}', '{"a":null}'), fullkey FROM json_tree('{"a":[1,{"b":2}]}');
SELECT key FROM json_each('[1,2]'); SELECT 'abc' REGEXP '^a(b|x)+c$', 'a2' < 'a10' COLLATE uint, '1.0' = '1' COLLATE decimal, hex(sha3_query('SELECT 1'));
SELECT name FROM fsdir('.') LIMIT 1; SELECT * FROM completion('sel'); SELECT * FROM pragma_table_xinfo('person'), pragma_index_list('pet');
EXPLAIN QUERY PLAN SELECT * FROM owners, pair WHERE b = name; EXPLAIN UPDATE person SET id = 0;
ALTER TABLE pet ADD COLUMN born DEFAULT 0; ALTER TABLE pet RENAME COLUMN kind TO species; ALTER TABLE pet DROP COLUMN born; ALTER TABLE pair RENAME TO couple;
ATTACH 'other.db' AS other; ATTACH 'file:/shared?vfs=memdb' AS memory; PRAGMA other.journal_mode = persist;
BEGIN; CREATE TABLE other.t AS SELECT * FROM person; CREATE TABLE memory.t AS SELECT * FROM person; CREATE TEMP TABLE t(x); DELETE FROM couple; COMMIT; DETACH other;
PRAGMA incremental_vacuum; PRAGMA integrity_check; PRAGMA foreign_key_check; PRAGMA optimize; REINDEX; VACUUM; PRAGMA mmap_size = 1000000;
PRAGMA journal_mode = wal; UPDATE pet SET photo = zeroblob(9) WHERE owner < 99; BEGIN; DELETE FROM pet; ROLLBACK; PRAGMA wal_checkpoint(truncate); PRAGMA journal_mode = delete;
DELETE FROM owners;
INSERT INTO person(age) VALUES (-1);
INSERT INTO pet(owner) VALUES (9999);
INSERT INTO couple VALUES ('x', 1, 1);
SELECT missing FROM person;
SELECT FROM;
SELECT load_extension('./missing');
.tables
.schema --indent
.fullschema
.indexes
.databases
.dbinfo
.dbconfig
.lint fkey-indexes
.sha3sum
.selftest --init
.selftest
.backup copy.db
.restore copy.db
.clone clone.db
.once dump.sql
.dump
.headers on
.mode csv
.once people.csv
SELECT * FROM person;
.import people.csv imported
.parameter set :p 5
.timeout 10
.trace stdout --expanded --profile --row
.auth on
.progress 5 --limit 99 --quiet
.stats on
.eqp full
.timer on
SELECT :p FROM person LIMIT 1;
.open copy.db
.expert
SELECT * FROM pet WHERE species = 'a' ORDER BY photo;
.open --deserialize copy.db
UPDATE person SET age = 3;
.open --append appended.db
CREATE TABLE t(x); INSERT INTO t VALUES (1);
.open
.read dump.sql
.vfslist
.limit
.show
.help -all
