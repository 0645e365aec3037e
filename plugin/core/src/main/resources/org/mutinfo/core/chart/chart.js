// Makes pictures answer the pointer. It draws no chart: it reads the groups that Sheet.java marks
// with data-part. A group's metadata holds its facts, as rows of texts between tabs:
//   panel        left, top, right, bottom; then the names of x and y
//   line, faint  for each point: across, down, x, value, "dot" if it is not joined; or "gap"
//   cells        "column" or "row", from, to, name; then for each cell: "column row", value, note
(() => {
  "use strict";

  const LINES = "[data-part=line], [data-part=faint]";
  const REACH = 24;

  document.head.appendChild(document.createElement("style")).textContent = `
    [data-part=key] { cursor: pointer; }
    [data-part].muted { opacity: 0.12; }
    [data-part=faint].muted { opacity: 0.04; }
    [data-part=key].muted { opacity: 0.35; }
    [data-part=faint].lit path[fill=none] { stroke: #111; stroke-width: 1.5; }
    .isolated > [data-part=detail] { display: inline; }
    .chart-pointer { fill: none; stroke: #e0301e; stroke-width: 1.5; pointer-events: none; }
    .chart-tip { position: fixed; z-index: 9; pointer-events: none; padding: 4px 8px; max-width: 32em;
      font: 13px/1.4 sans-serif; text-align: left; white-space: pre-line; overflow-wrap: anywhere;
      color: #222; background: #fffffff0; border: 1px solid #999; border-radius: 3px; }
    .chart-tip::first-line { font-weight: bold; }`;

  const tip = Object.assign(document.createElement("div"), { className: "chart-tip", role: "tooltip" });
  const pointer = document.createElementNS("http://www.w3.org/2000/svg", "rect");
  pointer.setAttribute("class", "chart-pointer");

  const read = new WeakMap();
  function facts(part) {
    if (!read.has(part)) {
      const text = part.querySelector(":scope > metadata")?.textContent;
      read.set(part, text ? text.split("\n").map((row) => row.split("\t")) : []);
    }
    return read.get(part);
  }

  const between = (value, a, b) => value >= Math.min(a, b) && value <= Math.max(a, b);
  const named = (axis, text) => (axis ? `${axis}: ${text}` : text);

  function distanceToSegment({ x, y }, [ax, ay], [bx, by]) {
    const [dx, dy] = [bx - ax, by - ay];
    const along = Math.max(0, Math.min(1, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy) || 0));
    return Math.hypot(ax - x + along * dx, ay - y + along * dy);
  }

  // The line that passes nearest, and on it the nearer end of that stretch.
  function lineAt(panel, at, [xName, yName]) {
    let best = null;
    let least = REACH;
    for (const line of panel.querySelectorAll(`:is(${LINES}):not(.muted)`)) {
      // A coloured line lies on top of the faint ones, so it wins a near tie.
      const handicap = line.dataset.part === "faint" ? 2 : 0;
      facts(line).forEach((point, i, points) => {
        const next = point[4] || (points[i + 1]?.length ?? 0) < 2 ? point : points[i + 1];
        const distance = distanceToSegment(at, point, next) + handicap;
        if (distance < least) {
          least = distance;
          const nearer = distanceToSegment(at, point, point) <= distanceToSegment(at, next, next);
          best = { line: line.dataset.name, point: nearer ? point : next };
        }
      });
    }
    if (!best) {
      return null;
    }
    const [across, down, x, value] = best.point;
    return {
      line: best.line,
      box: { x: across - 5, y: down - 5, width: 10, height: 10, rx: 5 },
      texts: [best.line, panel.dataset.name, named(xName, x), named(yName, value)],
    };
  }

  function cellAt(panel, cells, at, [xName, yName]) {
    const [columns, rows] = ["column", "row"].map((kind) => facts(cells).filter((fact) => fact[0] === kind));
    const i = columns.findIndex(([, from, to]) => between(at.x, from, to));
    const j = rows.findIndex(([, from, to]) => between(at.y, from, to));
    const place = `${i} ${j}`;
    const cell = facts(cells).find((fact) => fact[0] === place);
    if (!cell) {
      return null;
    }
    const [[, left, right, column], [, bottom, top, row]] = [columns[i], rows[j]];
    const name = xName ? `${named(xName, column)}, ${named(yName, row)}` : [row, column].filter(Boolean).join(" with ");
    return {
      box: { x: left, y: top, width: right - left, height: bottom - top, rx: 0 },
      texts: [name, panel.dataset.name, named(cells.dataset.name, cell[1]), cell[2]],
    };
  }

  function find(svg, event) {
    const key = event.target.closest("[data-part=key]");
    if (key) {
      const action = key.classList.contains("isolated") ? "Click to show all lines" : "Click to isolate this line";
      return { line: key.dataset.name, texts: [key.dataset.name, action] };
    }
    const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
    for (const panel of svg.querySelectorAll("[data-part=panel]")) {
      const [[left, top, right, bottom], axes] = facts(panel);
      if (between(at.x, left, right) && between(at.y, top, bottom)) {
        const cells = panel.querySelector("[data-part=cells]");
        return cells ? cellAt(panel, cells, at, axes) : lineAt(panel, at, axes);
      }
    }
    return null;
  }

  function hide() {
    tip.remove();
    pointer.remove();
    document.querySelectorAll(".lit:not(.isolated)").forEach((part) => part.classList.remove("lit"));
  }

  function hover(event) {
    hide();
    const svg = event.target.closest?.("svg");
    const found = svg && find(svg, event);
    if (!found) {
      return;
    }
    for (const part of svg.querySelectorAll("[data-part=faint]")) {
      if (part.dataset.name === found.line) {
        part.classList.add("lit");
        // Above the crowd, and below the coloured lines.
        part.parentNode.querySelector("[data-part=line]")?.before(part);
      }
    }
    if (found.box) {
      Object.entries(found.box).forEach(([name, value]) => pointer.setAttribute(name, value));
      svg.append(pointer);
    }
    tip.textContent = found.texts.filter(Boolean).join("\n");
    Object.assign(tip.style, { left: 0, top: 0 });
    document.body.append(tip);
    const beside = (at, size, room) => `${Math.max(0, at + 14 + size > room ? at - 14 - size : at + 14)}px`;
    const { clientWidth, clientHeight } = document.documentElement;
    Object.assign(tip.style, {
      left: beside(event.clientX, tip.offsetWidth, clientWidth),
      top: beside(event.clientY, tip.offsetHeight, clientHeight),
    });
  }

  // Shows one line in all panels of a picture; without a name, all lines.
  function isolate(svg, name) {
    for (const part of svg.querySelectorAll(`${LINES}, [data-part=key]`)) {
      const chosen = part.dataset.name === name;
      part.classList.toggle("isolated", chosen);
      part.classList.toggle("lit", chosen);
      part.classList.toggle("muted", name !== undefined && !chosen);
    }
  }

  addEventListener("pointermove", hover);
  addEventListener("scroll", hide, true);
  document.documentElement.addEventListener("pointerleave", hide);
  addEventListener("click", (event) => {
    const svg = event.target.closest?.("svg");
    if (svg) {
      const name = find(svg, event)?.line || undefined;
      isolate(svg, svg.querySelector(".isolated")?.dataset.name === name ? undefined : name);
      // A finger does not hover, so its tap must answer too.
      hover(event);
    }
  });
  addEventListener("keydown", ({ key }) => key === "Escape" && document.querySelectorAll("svg").forEach((svg) => isolate(svg)));
})();
