
// The neighbourhood of the selection: what leads to it, itself, and where it leads.
// A neighbour is {thing, label, dashed}.

const box = { width: 146, height: 22, gap: 8, margin: 10, letters: 20 };
const pictureWidth = 526;
const mostNeighbours = 8;

function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

function node({ thing, label }, x, y, extraClass = "") {
  const half = box.letters / 2;
  const short = label.length > box.letters ? `${label.slice(0, half - 1)}…${label.slice(-half)}` : label;
  const words = shape("text", { x: x + box.width / 2, y }, short);
  if (!thing) return shape("g", { class: "faint" }, words);
  const rounded = thing.type === "object" ? 3 : box.height / 2;
  return shape("a", { href: address(thing), class: `${colour(thing)} ${extraClass}` },
    shape("title", {}, label),
    shape("rect", { x, y: y - box.height / 2, width: box.width, height: box.height, rx: rounded }),
    words);
}

function arrow(x1, y1, x2, y2, dashed) {
  const middle = (x1 + x2) / 2;
  return shape("g", {},
    shape("path", { d: `M${x1} ${y1}C${middle} ${y1} ${middle - 6} ${y2} ${x2} ${y2}`, class: dashed ? "dashed" : "" }),
    shape("path", { d: `M${x2 - 5} ${y2 - 3}l5 3l-5 3` }));
}

function fewOf(neighbours) {
  const distinct = [...Map.groupBy(neighbours, (n) => n.label).values()].map(([first]) => first);
  if (distinct.length <= mostNeighbours) return distinct;
  const shown = distinct.slice(0, mostNeighbours - 1);
  return [...shown, { label: `${(distinct.length - shown.length).toLocaleString("en")} more`, dashed: true }];
}

function picture(before, thing, after) {
  [before, after] = [fewOf(before), fewOf(after)];
  const pitch = box.height + box.gap;
  const height = Math.max(before.length, after.length, 1) * pitch + 2 * box.margin - box.gap;
  const y = (i, n) => height / 2 + (i - (n - 1) / 2) * pitch;
  const [left, right] = [box.margin, pictureWidth - box.margin - box.width];
  const centre = before.length && after.length ? (left + right) / 2 : before.length ? right - 60 : left + 60;
  const svg = shape("svg", { viewBox: `0 0 ${pictureWidth} ${height}`, role: "img", "aria-label": `Around ${thing.name}` });
  before.forEach((n, i) => svg.append(arrow(left + box.width, y(i, before.length), centre, height / 2, n.dashed), node(n, left, y(i, before.length))));
  after.forEach((n, i) => svg.append(arrow(centre + box.width, height / 2, right, y(i, after.length), n.dashed), node(n, right, y(i, after.length))));
  svg.append(node({ thing, label: thing.type === "call" ? `call at line ${thing.line}` : thing.name }, centre, height / 2, "centre"));
  return svg;
}
