
// The address says what is selected, so links and the back button just work.

function navigate() {
  const thing = find(location.hash);
  byId("panel").replaceChildren(...(thing ? describe(thing) : overview()).filter(Boolean));
  byId("panel").scrollTop = 0;
  if (thing?.type === "file") showSource(thing, 0);
  else if (thing?.file) showSource(thing.file, thing.line);
  closeResults();
}

function closeResults() {
  byId("found").hidden = true;
}

function showResults() {
  const query = byId("search").value;
  const rows = search(query, 50).map((thing) => row(link(thing), [thing.kind ?? "file", thing.type !== "line" && where(thing)].filter(Boolean).join(", ")));
  rows[0]?.classList.add("active");
  byId("found").replaceChildren(...(rows.length ? rows : [faint("Nothing has such a name.")]));
  byId("found").hidden = !query.trim();
}

function steerResults(event) {
  const active = byId("found").querySelector(".active");
  const next = { ArrowDown: active?.nextElementSibling, ArrowUp: active?.previousElementSibling }[event.key];
  if (next) {
    event.preventDefault();
    active.classList.remove("active");
    next.classList.add("active");
    next.scrollIntoView({ block: "nearest" });
  } else if (event.key === "Enter") {
    active?.firstChild.click();
  } else if (event.key === "Escape") {
    closeResults();
  }
}

function start() {
  document.title = `${data.title} · ptana`;
  byId("title").textContent = data.title;
  for (const file of files.toSorted(byName)) byId("files").append(new Option(file.name, file.id));
  byId("files").onchange = (event) => (location.hash = address(files[event.target.value]));
  Object.assign(byId("search"), { oninput: showResults, onfocus: showResults, onkeydown: steerResults });
  byId("scroller").onscroll = window.onresize = () => view.file && drawRows();
  window.onhashchange = navigate;
  document.onclick = (event) => event.target === byId("search") || closeResults();
  document.onkeydown = (event) => {
    if (event.key === "/" && event.target !== byId("search")) {
      event.preventDefault();
      byId("search").select();
    }
  };
  const first = objects.find((object) => object.name === "main" && object.file) ?? objects.find((object) => object.file);
  if (first) showSource(first.file, first.line);
  navigate();
}

start();
