(async (table, carried) => {
  if (!table) return;
  const body = table.tBodies[0];
  const headings = [...table.tHead.rows[0].cells];
  const state = { page: 0, size: body.rows.length, column: -1, sign: 1 };
  // A row that is in the page keeps its element, with its links. A carried one gets an element when it is first shown.
  const all = [...body.rows].map(element => ({ element, texts: [...element.cells].map(cell => cell.textContent.trim()) }));
  if (carried?.rows) {
    const bytes = Uint8Array.from(atob(carried.rows), c => c.charCodeAt(0));
    const rows = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
    all.push(...rows.slice(all.length).map(texts => ({ texts })));
  }
  const isPaged = all.length > state.size;

  const add = (parent, tag, properties) => parent.appendChild(Object.assign(document.createElement(tag), properties));
  const bar = document.createElement("div");
  bar.style.cssText = "font-size:85%;margin:3px 0 12px";
  bar.dataset.lmSuppressShortcuts = true; // or JupyterLab takes the keys
  const search = add(bar, "input", { type: "search", placeholder: "Search", ariaLabel: "Search the table" });
  const previous = add(bar, "button", { textContent: "Previous" });
  const next = add(bar, "button", { textContent: "Next" });
  const more = add(bar, "button", { textContent: "More rows" });
  for (const control of bar.children) {
    control.style.cssText = "font:inherit;color:inherit;background:none;border:1px solid #888;border-radius:3px;margin-right:6px";
  }
  for (const button of [previous, next, more]) button.hidden = !isPaged;
  const status = add(bar, "output");
  table.parentElement.querySelector(".graal-rows")?.remove();
  const fillsScreen = state.size > 25;
  table.insertAdjacentElement(fillsScreen ? "beforebegin" : "afterend", bar);

  const collator = new Intl.Collator("en", { numeric: true });
  const numberOf = text => Number(text.replace("Inf", "Infinity"));
  const compare = (first, second) => {
    const [a, b] = [first.texts[state.column], second.texts[state.column]];
    if (a === "" || b === "") return (a === "") - (b === "");
    const difference = numberOf(a) - numberOf(b);
    return state.sign * (Number.isNaN(difference) ? collator.compare(a, b) : difference);
  };
  const elementOf = texts => {
    const line = document.createElement("tr");
    texts.forEach((textContent, c) => {
      const { style } = add(line, "td", { textContent });
      style.textAlign = headings[c].style.textAlign;
      style.whiteSpace = headings[c].style.whiteSpace;
      style.minWidth = textContent.length > 20 ? "14em" : "";
    });
    return line;
  };
  const draw = () => {
    const words = search.value.toLowerCase().split(/\s+/);
    const rows = all.filter(row => words.every(word => row.texts.some(text => text.toLowerCase().includes(word))));
    if (state.column >= 0) rows.sort(compare);
    const start = state.page * state.size;
    const shown = rows.slice(start, start + state.size);
    body.replaceChildren();
    for (const row of shown) body.append(row.element ??= elementOf(row.texts));
    previous.disabled = start === 0;
    next.disabled = start + shown.length >= rows.length;
    more.disabled = state.size >= rows.length;
    for (const button of [previous, next, more]) button.style.opacity = button.disabled ? 0.4 : 1;
    status.textContent = rows.length ? `Rows ${start + 1} to ${start + shown.length} of ${rows.length}.` : "No row matches.";
    if (shown.length === all.length) status.textContent = "";
    if (all.length < carried?.total) {
      status.textContent += ` Only the first ${all.length} of ${carried.total} rows are here; ${carried.advice}`;
    }
    headings.forEach((heading, c) => {
      heading.ariaSort = c !== state.column ? null : state.sign > 0 ? "ascending" : "descending";
      heading.lastChild.textContent = c !== state.column ? "" : state.sign > 0 ? "\u00a0▲" : "\u00a0▼";
    });
  };
  const update = changes => {
    Object.assign(state, { page: 0 }, changes);
    draw();
  };
  search.oninput = () => update({});
  previous.onclick = () => update({ page: state.page - 1 });
  next.onclick = () => update({ page: state.page + 1 });
  more.onclick = () => update({ size: 4 * state.size });
  headings.forEach((heading, column) => {
    add(heading, "span");
    Object.assign(heading, { tabIndex: 0, title: "Sort by this column" });
    heading.style.cursor = "pointer";
    heading.dataset.lmSuppressShortcuts = true;
    heading.onclick = () => update({ column, sign: state.column === column ? -state.sign : 1 });
    heading.onkeydown = event => { if (event.key === "Enter") heading.click(); };
  });
  draw();
})
