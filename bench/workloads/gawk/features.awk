# Arrays of each representation, every built-in, each way to split and to redirect.
function by_length(i1, v1, i2, v2) { return length(i1) - length(i2) }
function fill(a, depth,    i) { for (i = 1; i <= 3; i++) if (depth) { a[i][0] = 0; fill(a[i], depth - 1) } else a[i] = i }
function fib(n) { return n < 2 ? n : fib(n - 1) + fib(n - 2) }

BEGIN {
  for (i = -50; i < 3000; i++) { signed[i] = i; if (i >= 0) dense[i] = i; named["k" i] = i "" }
  dense["text"] = signed[1.5] = grid[1, 2] = 1
  for (i = 0; i < 2000; i += 3) { delete dense[i]; delete signed[i]; delete named["k" i] }
  fill(tree, 3); delete tree[1][2]
  split("@ind_str_asc @ind_num_desc @val_type_asc @val_str_desc @val_num_asc @unsorted by_length", orders)
  for (o in orders) {
    PROCINFO["sorted_in"] = orders[o]
    for (k in named) n++
    for (k in tree) n += isarray(tree[k])
    asort(signed, sorted, orders[o]); asorti(named, sorted, orders[o])
  }
  delete PROCINFO["sorted_in"]; asort(tree, sorted); delete dense
  print fib(12), ((1, 2) in grid), typeof(tree), typeof(@/x/), typeof(unset), length(SYMTAB), length(FUNCTAB)
  SYMTAB["n"] = 2; ENVIRON["ADDED"] = "yes"; delete ENVIRON["TERM"]

  s = "Ünïcode and ASCII words 12.5e1"
  print toupper(s), tolower(s), substr(s, 3, 5), index(s, "and"), match(s, /([a-z]+) ([A-Z]+)/, m), m[2, "start"]
  print gensub(/(a)(n)/, "\\2\\1&", "g", s), sub(/o/, "[&]", s), gsub(/\<|\y[[:digit:]]{2,}/, "-", s), patsplit(s, parts, /[a-z]+/, gaps)
  printf "%5d %-8s %c %c %e %G %#x %o %'d %*.*f %a %%\n", 1, s, 228, "é", 1.5, 1e-9, 255, 8, 1e6, 8, 2, 3.14159, 1
  printf "%2$s %1$s\n", "a", "b"
  print sin(1), cos(1), atan2(1, 2), exp(1), log(-1), sqrt(2), int(2.5), srand(1), rand(), strtonum("0x1F"), 2 ^ 70, 7 % 3, mkbool(1)
  print and(6, 3), or(1, 2), xor(1, 3), compl(1), lshift(1, 4), rshift(16, 2), strftime("%c", mktime("2020 1 2 3 4 5"), 1), (systime() > 0)
  print dcgettext("a"), dcngettext("a", "b", 2), bindtextdomain("."), _"marked"
  split("fib length toupper sin sprintf int", callees)
  for (c in callees) { f = callees[c]; print @f(3) }
  f = "gsub"; @f("a", "b"); f = "split"; @f("a b", parts); f = "match"; @f("a", "a")
  IGNORECASE = 1; print (s ~ "ascii"), index(s, "AND"), ("a" == "A"); IGNORECASE = 0
  CONVFMT = OFMT = "%.2f"; SUBSEP = ":"; BINMODE = 1; TEXTDOMAIN = "x"; LINT = 0; PREC = 53; ROUNDMODE = "N"
  switch (s) { case 1: case /words/: print "matched"; break; default: print "not" }
  do { if (++j == 2) continue } while (j < 4)

  print "b\na" > "out"; print "c" >> "out2"; fflush(); close("out")
  while ((getline line < "out") > 0) print line | "sort"
  close("sort"); "echo piped" | getline; print system("exit 3"), (getline < "missing"), ERRNO
  print "z\ny" |& "sort"; close("sort", "to"); while (("sort" |& getline line) > 0) print line > "/dev/stderr"
  PROCINFO["sleep 1", "READ_TIMEOUT"] = 10; "sleep 1" | getline
  PROCINFO["NONFATAL"] = 1; print "x" > "missing/file"
}
BEGINFILE { if (ERRNO) nextfile }
FNR == 2 { FS = "," }
FNR == 3 { FS = "[ ,]+" }
FNR == 4 { FS = "" }
FNR == 5 { FIELDWIDTHS = "2 1:3 *" }
FNR == 6 { FPAT = "[^,]*|\"[^\"]*\"" }
FNR == 7 { FS = " "; RS = "" }
FNR == 8 { RS = "\n+|;" }
/three/, /five/ { $7 = "far"; OFS = "-"; NF = 3; $2++; print; next }
{ print NF, $1, $NF, RT; $0 = $0 " more"; $1 = $1 }
ENDFILE { RS = "\n" }
END { print NR; exit 3 }
