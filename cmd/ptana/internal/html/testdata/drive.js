// Uses the page as a person would, and leaves what it saw in an element "seen".
(async () => {
  const seen = [];
  const all = (selector) => [...document.querySelectorAll(selector)];
  const labels = (selector) => all(selector).map((e) => e.textContent).join(" | ");
  const look = (what) => seen.push(`${what}: ${labels("h1")}; ${labels("#panel .row > a")}; at ${labels(".chosen .number")}`);
  const arrive = (act) => new Promise((resolve) => {
    addEventListener("hashchange", () => setTimeout(resolve), { once: true });
    act();
  });
  const click = (selector, label) => arrive(() => {
    all(selector).find((e) => e.textContent.endsWith(label)).dispatchEvent(new MouseEvent("click", { bubbles: true }));
  });
  const search = document.getElementById("search");
  const type = (query) => {
    search.value = query;
    search.dispatchEvent(new Event("input"));
    seen.push(`search ${query}: ${labels("#found a")}`);
  };
  const enter = () => arrive(() => search.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter" })));
  try {
    seen.push(`file: ${labels("#files option")}`, `first line: ${all(".code")[0].textContent}`);
    seen.push(`sections: ${labels("h2")}`);
    type("link");
    await enter();
    look("enter");
    await click("#panel .row > a", "root.right");
    look("click a target");
    await click("#rows .code a", "leaf");
    look("click in the source");
    await click("#rows .chip", "2 callees");
    look("click a call");
    seen.push(`picture: ${labels("svg text")}`);
    await click("svg a", "tally");
    look("follow it");
    await arrive(() => history.back());
    look("back");
    type("<b>.c:17");
    await enter();
    look("enter");
    type("no such thing");
    seen.push(`markup from the program: ${all("main b, #found b, img").length}`);
  } catch (error) {
    seen.push(String(error.stack));
  }
  const result = Object.assign(document.createElement("pre"), { id: "seen", textContent: seen.join("\n") });
  document.body.replaceChildren(result);
})();
