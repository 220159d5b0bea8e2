// The program, as linked records. Whatever can be selected has a type and an id.

const data = JSON.parse(document.getElementById("data").textContent);
const table = (key, record) => (data[key] ?? []).map(record);
const text = (index) => data.strings[index];

const files = table("files", (file, id) => ({ ...file, type: "file", id, marks: new Map() }));
const objects = table("objects", ([name, kind, isStatic, file, line], id) => ({
  type: "object", id, name: text(name), kind: text(kind), isStatic, file: files[file], line, cells: [], sites: [],
}));
const targets = table("targets", ([name, object]) => ({ name: text(name), object: objects[object] }));
const sets = table("sets", ([size, base, ...added], id) => ({ id, size, base, added, pointers: [] }));
const pointers = table("pointers", ([name, set, owner, file, line], id) => ({
  type: "pointer", id, name: text(name), kind: "pointer", set: sets[set], owner: objects[owner], file: files[file], line,
}));
const uses = table("uses", ([name, set, assigned, file, line], id) => ({
  type: "use", id, name: text(name), kind: assigned ? "assigned" : "read", set: sets[set], file: files[file], line,
}));
const calleeLists = table("callees", (list) => list.map((object) => objects[object]));
const calls = table("calls", ([caller, callees, indirect, via, file, line, why, misfits], id) => ({
  type: "call", id, name: objects[caller].name, kind: via >= 0 ? `call back by ${objects[via].name}` : "indirect call",
  caller: objects[caller], callees: calleeLists[callees], indirect, file: files[file], line,
  byLibrary: via >= 0, why: text(why), misfits: calleeLists[misfits] ?? [],
}));
const paths = new Map(table("paths", ([callee, caller, choices, file, line]) => [
  objects[callee], { caller: objects[caller], choices, file: files[file], line },
]));
const unreachable = table("unreachable", (object) => objects[object]);
const gaps = table("gaps", ([description, file, line]) => ({ description: text(description), file: files[file], line }));
const blurs = table("blur", ([name, mixed, affected, help, file, line]) => ({ name: text(name), mixed, affected, help: text(help), file: files[file], line }));
const escaped = table("escaped", (object) => objects[object]);
const unmodelled = table("unmodelled", (object) => objects[object]);

for (const pointer of pointers) {
  pointer.set.pointers.push(pointer);
  pointer.owner?.cells.push(pointer);
}
for (const call of calls) call.caller.sites.push(call);
for (const mark of [...uses, ...calls]) {
  const marks = mark.file?.marks;
  if (marks) marks.get(mark.line)?.push(mark) ?? marks.set(mark.line, [mark]);
}

const byName = (a, b) => (a.name < b.name ? -1 : Number(a.name > b.name));
const isFunction = (thing) => thing.type === "object" && thing.kind.endsWith("function");
const where = (thing) => (thing.file ? `${thing.file.name}:${thing.line}` : "");
const lineOf = (file, line) => ({ type: "line", id: `${file.id}.${line}`, name: `${file.name}:${line}`, kind: "line", file, line });

function targetsOf(set) {
  const all = new Map();
  for (; set; set = sets[set.base]) {
    for (const index of set.added) all.set(targets[index].name, targets[index]);
  }
  return [...all.values()].sort(byName);
}

// pointersTo puts first those with the smallest sets, which say the most.
function pointersTo(object) {
  const has = [];
  for (const set of sets) {
    has.push(has[set.base] || set.added.some((index) => targets[index].object === object));
  }
  return sets.filter((set) => has[set.id]).flatMap((set) => set.pointers);
}

const callsTo = (object) => calls.filter((call) => call.callees.includes(object));

// pathTo returns the calls that lead from an entry to a function.
function pathTo(object) {
  const steps = [];
  for (let step = paths.get(object); step; step = paths.get(step.caller)) steps.push(step);
  return steps.reverse();
}

// callersOf returns every function that leads to one, the nearest first.
function callersOf(object) {
  const direct = Map.groupBy(calls.flatMap((call) => call.callees.map((callee) => [callee, call.caller])), ([callee]) => callee);
  const distances = new Map([[object, 0]]);
  for (const [callee, distance] of distances) {
    for (const [, caller] of direct.get(callee) ?? []) {
      if (!distances.has(caller)) distances.set(caller, distance + 1);
    }
  }
  return [...distances].slice(1);
}

// find returns what an address such as "#object-12" selects.
function find(hash) {
  const [type, id] = hash.slice(1).split("-");
  if (type === "line") {
    const [file, line] = id.split(".");
    return files[file] && lineOf(files[file], Number(line));
  }
  return { file: files, object: objects, pointer: pointers, use: uses, call: calls }[type]?.[id];
}

// search ranks whole names first, then their last parts, their starts, and the rest.
function search(query, most) {
  query = query.trim().toLowerCase();
  if (!query) return [];
  const [, fileName, line] = query.match(/^([^@]+):(\d+)$/) ?? [];
  const found = files.filter((file) => line && `/${file.name}`.toLowerCase().endsWith(`/${fileName}`)).map((file) => lineOf(file, Number(line)));
  const ranks = [found, [], [], []];
  for (const list of [objects, pointers, files]) {
    for (const thing of list) {
      const name = (thing.lower ??= thing.name.toLowerCase());
      const at = name.indexOf(query);
      if (at < 0 || thing.owner?.name === thing.name) continue;
      const last = name.endsWith(`:${query}`) || name.endsWith(`/${query}`);
      ranks[name === query ? 0 : last ? 1 : at === 0 ? 2 : 3].push(thing);
    }
  }
  return ranks.flat().slice(0, most);
}

// element makes an HTML element. Children that are strings become text, never markup.
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter(Boolean));
  return made;
}

const address = (thing) => `#${thing.type}-${thing.id}`;
const colour = (thing) => (isFunction(thing) || thing.type === "line" ? "function" : thing.type);
const link = (thing, label = thing.name) => element("a", { href: address(thing), className: colour(thing), title: thing.name }, label);
const faint = (label) => element("span", { className: "faint" }, label);
const count = (n, noun) => `${n.toLocaleString("en")} ${noun}${n === 1 ? "" : "s"}`;
const byId = (id) => document.getElementById(id);
