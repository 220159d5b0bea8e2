
// The source pane. Only the rows in view exist, so a long file costs nothing.

const rowHeight = 20;
const spareRows = 20;
const view = { file: undefined, line: 0 };

const lastWord = (name) => name.replace(/[@#]\d+/g, "").match(/([%\w$]+)\W*$/)?.[1];
const unqualified = (name) => name.slice(name.lastIndexOf(":") + 1).replace(/[@#]\d+/g, "");
const globals = Map.groupBy(objects.filter((o) => o.kind === "function" || o.kind === "global"), (o) => unqualified(o.name));

// prepare splits a file into rows. One whose text is missing has a row for each marked line.
function prepare(file) {
  if (file.numbers) return;
  file.lines = file.text?.split("\n") ?? [];
  file.numbers = file.text === null ? [...file.marks.keys()].sort((a, b) => a - b) : file.lines.map((_, i) => i + 1);
  let open = false;
  file.startsInComment = file.lines.map((line) => {
    const before = open;
    if (open || line.includes("/*")) {
      const last = tokens(line, open).at(-1)?.[0] ?? "";
      open = (last.startsWith("/*") || (open && last === line)) && !last.endsWith("*/");
    }
    return before;
  });
}

function tokens(line, inComment) {
  const pattern = /\/\*.*?(?:\*\/|$)|\/\/.*|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|%?[\w$]+|[^]/g;
  if (!inComment) return [...line.matchAll(pattern)];
  const rest = line.match(/^.*?(?:\*\/|$)/s);
  pattern.lastIndex = rest[0].length;
  return [rest, ...line.matchAll(pattern)];
}

// meaning returns what the word between before and after stands for, if anything.
function meaning(word, before, after, marks) {
  const written = (before + word).replace(/\s/g, "").replace(/\[[^\]]*\]/g, "[]");
  const isField = /(\.|->)\s*$/.test(before);
  const assigned = /^\s*=(?!=)/.test(after);
  let best, bestScore = 0;
  for (const mark of marks) {
    const callee = mark.type === "call" && !mark.indirect && mark.callees[0];
    if (callee && unqualified(callee.name) === word) return callee;
    if (mark.type !== "use" || lastWord(mark.name) !== word) continue;
    const name = unqualified(mark.name);
    const fit = written.endsWith(name) ? 4 * name.length : 2 * (isField === /[.>]/.test(name));
    const score = fit && fit + (assigned === (mark.kind === "assigned"));
    if (score > bestScore) [best, bestScore] = [mark, score];
  }
  const namesakes = isField ? [] : (globals.get(word) ?? []);
  const visible = namesakes.filter((o) => o.file === view.file || !o.isStatic);
  return best ?? (visible.length === 1 ? visible[0] : undefined);
}

function code(line, inComment, marks) {
  const longest = 2000;
  const span = element("span", { className: "code" });
  for (const match of tokens(line.slice(0, longest), inComment)) {
    const token = match[0];
    if ((inComment && match.index === 0) || /^\/[*/]/.test(token)) {
      span.append(element("span", { className: "comment" }, token));
    } else if (/^["']./.test(token)) {
      span.append(element("span", { className: "string" }, token));
    } else {
      const thing = /\w/.test(token) && meaning(token, line.slice(0, match.index), line.slice(match.index + token.length), marks);
      span.append(thing ? link(thing, token) : token);
    }
  }
  span.append(line.slice(longest));
  return span;
}

function chip(thing, label) {
  const made = link(thing, label);
  made.classList.add("chip");
  return made;
}

function sourceRow(number) {
  const { file } = view;
  const marks = file.marks.get(number) ?? [];
  const row = element("div", { className: number === view.line ? "line chosen" : "line" },
    element("a", { className: "number", href: address(lineOf(file, number)) }, String(number)),
    code(file.lines[number - 1] ?? "", file.startsInComment[number - 1], marks));
  for (const mark of marks) {
    if (mark.indirect) row.append(chip(mark, `→ ${mark.why ?? count(mark.callees.length, "callee")}`));
    else if (file.text === null) row.append(mark.type === "call" ? chip(mark.callees[0]) : chip(mark, unqualified(mark.name)));
  }
  return row;
}

function drawRows() {
  const { scrollTop, clientHeight } = byId("scroller");
  const first = Math.max(0, Math.floor(scrollTop / rowHeight) - spareRows);
  const numbers = view.file.numbers.slice(first, first + Math.ceil(clientHeight / rowHeight) + 2 * spareRows);
  byId("rows").style.top = `${first * rowHeight}px`;
  byId("rows").replaceChildren(...numbers.map(sourceRow));
}

// showSource scrolls to a line, unless it is in view already.
function showSource(file, line) {
  prepare(file);
  const scroller = byId("scroller");
  const moved = file !== view.file;
  Object.assign(view, { file, line });
  byId("files").value = file.id;
  byId("note").textContent = file.text === null ? "The text of this file was not at hand; see --source." : "";
  byId("sheet").style.height = `${file.numbers.length * rowHeight}px`;
  const top = file.numbers.findIndex((number) => number >= line) * rowHeight;
  if (moved || top < scroller.scrollTop || top + 2 * rowHeight > scroller.scrollTop + scroller.clientHeight) {
    scroller.scrollTop = top - scroller.clientHeight / 3;
  }
  drawRows();
}
