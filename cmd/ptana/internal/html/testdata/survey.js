// Leaves what the overview, each call without a target, and the function sink say
// about calls in an element "seen".
(() => {
  const seen = [];
  const note = (parts, titles) => {
    for (const part of parts.filter(Boolean)) {
      const title = part.querySelector("h2")?.textContent ?? "";
      if (!titles.test(title)) continue;
      const rows = [...part.querySelectorAll(".row")].map((row) => [...row.children].map((e) => e.textContent).join(" - "));
      seen.push(title, ...(rows.length ? rows : [part.children[1].textContent]).map((line) => `  ${line}`));
    }
  };
  note(overview(), /^(Indirect|Calls back|Without|Unreachable|Where)/);
  for (const call of calls.filter((c) => !c.callees.length)) note(describe(call), /^(May call|Does not fit)/);
  for (const object of objects.filter((o) => o.name === "sink")) note(describe(object), /^(Path|All callers)/);
  document.body.replaceChildren(Object.assign(document.createElement("pre"), { id: "seen", textContent: seen.join("\n") }));
})();
