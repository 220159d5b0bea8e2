
// The panel that describes the selection, or the whole program.

const row = (main, aside) => element("div", { className: "row" }, main, aside && faint(aside));
const neighbour = (thing, dashed) => ({ thing, label: thing.name, dashed });
const targetNeighbour = (target) => ({ thing: target.object, label: target.name });
const targetRow = (target) => row(link(target.object, target.name), target.object.kind);
const objectRow = (object) => row(link(object), object.kind);
const pointerRow = (pointer) => row(link(pointer), count(pointer.set.size, "target"));
const siteRow = (call) => row(link(call.indirect || !call.file ? call : lineOf(call.file, call.line), call.name), where(call) + (call.indirect ? ", indirect" : ""));
const indirectRow = (call) => row(link(call, `${call.name} ${where(call)}`), call.why ?? count(call.callees.length, "callee"));
const stepRow = (step) => row(link(step.file ? lineOf(step.file, step.line) : step.caller, step.caller.name), where(step) + (step.choices > 1 ? `, one of ${step.choices}` : ""));
const blurRow = (place) => element("div", {},
  row(place.file ? link(lineOf(place.file, place.line), place.name) : place.name, `${count(place.mixed, "object")}, for ${count(place.affected, "pointer")}`),
  element("p", { className: "faint" }, place.help));
const gapRow = (gap) => row(gap.file ? link(lineOf(gap.file, gap.line)) : "", gap.description);

// section lists items a batch at a time. With none it is nothing, or says so.
function section(title, items, draw, { batch = 50, empty } = {}) {
  if (!items.length && !empty) return undefined;
  const list = element("div");
  const more = element("button");
  more.onclick = () => {
    const shown = list.children.length;
    list.append(...items.slice(shown, shown ? shown + 1000 : batch).map(draw));
    more.hidden = list.children.length === items.length;
    more.textContent = `Show more (${(items.length - list.children.length).toLocaleString("en")} left)`;
  };
  more.onclick();
  const heading = element("h2", {}, title, " ", faint(items.length.toLocaleString("en")));
  return element("section", {}, heading, items.length ? list : faint(empty), more);
}

function whyHint(name, target) {
  const quote = (word) => (/^[\w.:@/]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);
  return target && element("p", { className: "faint" }, "Ask why: ", element("code", {}, `ptana why ${quote(name)} ${quote(target.name)} INPUT`));
}

function describePointer(pointer) {
  const all = targetsOf(pointer.set);
  return [
    picture(pointer.owner ? [neighbour(pointer.owner, true)] : [], pointer, all.map(targetNeighbour)),
    whyHint(pointer.type === "use" ? `${where(pointer)}:${pointer.name}` : pointer.name, all[0]),
    section("May point to", all, targetRow),
    section("Read or assigned at", uses.filter((use) => use.name === pointer.name), (use) => row(link(use, where(use)), `${use.kind}, ${count(use.set.size, "target")}`)),
  ];
}

function describeData(object) {
  const before = pointersTo(object);
  const after = [...new Set(object.cells.map((cell) => cell.set))].flatMap(targetsOf);
  return [
    picture(before.map((pointer) => neighbour(pointer)), object, after.map(targetNeighbour)),
    object.name === "<unknown>" && section("Also stands for", escaped, objectRow),
    section("Holds", object.cells, pointerRow),
    section("Pointed to by", before, pointerRow, { empty: "No named pointer points to it." }),
  ];
}

function describeFunction(object) {
  const callers = callsTo(object);
  const callees = object.sites.flatMap((call) => call.callees.map((callee) => neighbour(callee, call.indirect)));
  return [
    picture(callers.map((call) => neighbour(call.caller, call.indirect)), object, callees),
    section("Called from", callers, siteRow, { empty: "No call in the program reaches it." }),
    section("Path from an entry", pathTo(object), stepRow),
    section("All callers", callersOf(object), ([caller, distance]) => row(link(caller), `${count(distance, "call")} away`), { batch: 8 }),
    section("Calls", object.sites, (call) => (call.indirect ? indirectRow(call) : row(link(call.callees[0]), where(call)))),
    section("Its pointers", pointers.filter((pointer) => pointer.name.startsWith(`${object.name}:`)), pointerRow),
    section("Pointed to by", pointersTo(object), pointerRow),
  ];
}

function describeCall(call) {
  return [
    picture([neighbour(call.caller)], call, call.callees.map((callee) => neighbour(callee, true))),
    call.file && whyHint(where(call), call.callees[0]),
    section("May call", call.callees, (callee) => row(link(callee), where(callee)), { empty: `Nothing: ${call.why ?? "it is given no function"}.` }),
    section("Does not fit", call.misfits, (callee) => row(link(callee), where(callee))),
  ];
}

function describeMarks(marks) {
  return [
    section("Pointers", marks.filter((mark) => mark.type === "use"), (use) => row(link(use), `${use.kind}, ${count(use.set.size, "target")}`), { empty: "None here." }),
    section("Calls", marks.filter((mark) => mark.type === "call"), (call) => (call.indirect ? indirectRow(call) : objectRow(call.callees[0]))),
  ];
}

function describe(thing) {
  const heading = [
    element("h1", {}, thing.type === "call" ? `Call in ${thing.name}` : thing.name),
    thing.kind && element("p", { className: "faint" }, thing.kind, thing.type !== "line" && thing.file && ` at ${where(thing)}`, escaped.includes(thing) && ", escaped to unknown code", unreachable.includes(thing) && ", unreachable"),
  ];
  const parts = {
    pointer: describePointer,
    use: describePointer,
    call: describeCall,
    object: isFunction(thing) ? describeFunction : describeData,
    line: () => describeMarks(thing.file.marks.get(thing.line) ?? []),
    file: () => [section("Declares", objects.filter((o) => o.file === thing && o.kind !== "literal"), objectRow, { empty: "Nothing." })],
  };
  return [...heading, ...parts[thing.type](thing)];
}

function overview() {
  const indirect = calls.filter((call) => call.indirect).sort((a, b) => b.callees.length - a.callees.length);
  const largest = sets.filter((set) => set.pointers.length).reverse();
  const functions = objects.filter((object) => object.kind === "function");
  const setRow = ({ size, pointers: [first, ...others] }) => row(link(first), count(size, "target") + (others.length ? `, and ${count(others.length, "other pointer")}` : ""));
  return [
    element("h1", {}, data.title),
    element("p", { className: "faint" }, `${count(functions.length, "function")}, ${count(pointers.length, "pointer")}. Click a name in the source, or search.`),
    section("Indirect calls", indirect.filter((call) => !call.byLibrary), indirectRow, { batch: 8, empty: "None." }),
    section("Calls back by libraries", indirect.filter((call) => call.byLibrary), indirectRow, { batch: 8 }),
    section("Without a target", gaps, gapRow, { batch: 8 }),
    section("Unreachable functions", unreachable, (object) => row(link(object), where(object)), { batch: 8 }),
    section("Where targets get mixed", blurs, blurRow),
    section("Largest sets", largest, setRow, { batch: 8 }),
    section("Escaped to unknown code", escaped, objectRow, { batch: 8, empty: "Nothing." }),
    section("Unknown code", unmodelled, objectRow, { batch: 8 }),
    section("Warnings", data.warnings ?? [], (warning) => element("p", {}, warning)),
  ];
}
