// Replaces the image before this script by its SVG, which can be zoomed and dragged.
(figure => {
  const image = figure?.querySelector("img");
  if (!image) return;
  const bytes = Uint8Array.from(atob(image.src.split(",")[1]), c => c.charCodeAt(0));
  const svg = new DOMParser().parseFromString(new TextDecoder().decode(bytes), "image/svg+xml").documentElement;
  svg.style.cssText = image.style.cssText + ";display:block;user-select:none";
  image.replaceWith(svg);

  const view = svg.viewBox.baseVal;
  const { width, height } = view;
  const move = (x, y) => {
    view.x = Math.max(0, Math.min(width - view.width, x));
    view.y = Math.max(0, Math.min(height - view.height, y));
  };
  const zoom = (factor, at = { x: view.x + view.width / 2, y: view.y + view.height / 2 }) => {
    const kept = Math.max(width / 32, Math.min(width, view.width / factor)) / view.width;
    view.width *= kept;
    view.height *= kept;
    move(at.x - (at.x - view.x) * kept, at.y - (at.y - view.y) * kept);
    svg.style.cursor = view.width < width ? "grab" : "";
  };
  const pointOf = event => new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
  let held;
  svg.onpointerdown = event => { held = pointOf(event); };
  svg.onpointermove = event => {
    const at = pointOf(event);
    if (held && event.buttons) move(view.x + held.x - at.x, view.y + held.y - at.y);
  };
  svg.onpointerleave = () => { held = null; };
  svg.ondblclick = event => zoom(2, pointOf(event));
  svg.onwheel = event => {
    if (!event.ctrlKey) return; // the plain wheel scrolls the page
    event.preventDefault();
    zoom(event.deltaY < 0 ? 1.25 : 0.8, pointOf(event));
  };

  const bar = figure.appendChild(document.createElement("div"));
  bar.style.cssText = "font-size:85%;margin:3px 0 8px";
  for (const [textContent, factor] of [["Zoom in", 1.6], ["Zoom out", 1 / 1.6], ["Whole figure", 0.01]]) {
    const button = Object.assign(document.createElement("button"), { textContent, onclick: () => zoom(factor) });
    button.style.cssText = "font:inherit;color:inherit;background:none;border:1px solid #888;border-radius:3px;margin-right:6px";
    bar.append(button);
  }
  const name = bar.appendChild(document.createElement("output"));
  svg.onpointerover = event => { name.textContent = event.target.querySelector(":scope > title")?.textContent ?? ""; };
})(document.currentScript?.parentElement);
