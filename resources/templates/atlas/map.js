// The map: colours, names and tips, for the mouse, fingers and the keyboard.

const MARGIN = 10;
const MOST_ZOOM = 400;
const MOST_NAMES = 150;
const MARKS = { caution: -45, suppress: -45, unclear: 0 }; // the angle of each pattern
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** The borders of DATA.map, as SVG paths and boxes. */
class Outlines {
  constructor({ lines, rings, centres, facing }) {
    this.lines = lines.map((steps) => {
      const points = [[steps[0], steps[1]]];
      for (let at = 2; at < steps.length; at += 2) {
        const [x, y] = points.at(-1);
        points.push([x + steps[at], y + steps[at + 1]]);
      }
      return points;
    });
    this.centres = centres;
    const sides = lines.map(() => []);
    this.boxes = [];
    this.paths = rings.map((own, area) => {
      for (const use of own.flat()) sides[Math.max(use, ~use)].push(area);
      const closed = own.map((ring) => ring.flatMap((use) => this.along(use).slice(1)));
      this.boxes.push(Outlines.boxOf(closed.flat()));
      return closed.map((points) => `M${points.join(" ")}z`).join("");
    });
    this.stretches = this.lines.flatMap((points, line) =>
      (facing[line] ?? [[0, -1]]).map(([start, across], at, all) => ({
        points: points.slice(start, (all[at + 1]?.[0] ?? Infinity) + 1),
        areas: across < 0 ? sides[line] : [...sides[line], across],
      })),
    );
  }

  static boxOf(points) {
    const [[left, right], [top, bottom]] = [0, 1].map((axis) => extent(points.map((point) => point[axis])));
    return { left, top, right, bottom, width: right - left, height: bottom - top };
  }

  along(use) {
    return use < 0 ? [...this.lines[~use]].reverse() : this.lines[use];
  }

  /** The lines whose areas, one or two, pass the test. */
  linesWhere(test) {
    return this.stretches.map(({ points, areas }) => (test(areas) ? `M${points.join(" ")}` : "")).join("");
  }

  areasOf(place) {
    const areas = place.level === AREA ? [place.index] : [...DATA.parentOf.keys()];
    return areas.filter((area) => this.paths[area] && (place.level === AREA || DATA.parentOf[area] === place.index));
  }

  around(place) {
    if (!place) return "";
    if (place.level === AREA) return this.paths[place.index];
    return this.linesWhere((areas) => areas.filter((area) => DATA.parentOf[area] === place.index).length === 1);
  }

  boxAround(areas) {
    const boxes = areas.map((area) => this.boxes[area]);
    return Outlines.boxOf(boxes.flatMap((box) => [[box.left, box.top], [box.right, box.bottom]]));
  }

  /** A place's box and a point inside it; null if it has no polygon. */
  site(place) {
    const areas = this.areasOf(place);
    if (!areas.length) return null;
    const box = this.boxAround(areas);
    const away = ([x, y]) => Math.hypot(x - (box.left + box.right) / 2, y - (box.top + box.bottom) / 2);
    const [x, y] = areas.map((area) => this.centres[area]).reduce((a, b) => (away(b) < away(a) ? b : a));
    return { place, box, x, y };
  }
}

class AreaMap {
  constructor(choose, say) {
    Object.assign(this, { choose, say, node: byId("map"), tip: byId("tip"), zoom: 1, pointers: new Map() });
    const outlines = (this.outlines = new Outlines(DATA.map));
    this.sites = [AREA, PARENT].map((level) => placesOf(level).map((place) => outlines.site(place)));
    this.whole = outlines.boxAround([...outlines.paths.keys()]);
    this.centre = [(this.whole.left + this.whole.right) / 2, (this.whole.top + this.whole.bottom) / 2];
    this.areas = outlines.paths.map((d, area) => svg("path", { d, "data-area": area }));
    const isOuter = ([one, other]) => other !== undefined && DATA.parentOf[one] !== DATA.parentOf[other];
    const layer = (kind, d = "") => svg("path", { class: kind, d });
    this.marks = Object.keys(MARKS).map((name) => svg("path", { id: `marked-${name}`, fill: `url(#${name})` }));
    this.inner = layer("inner", outlines.linesWhere((areas) => areas.length > 1 && !isOuter(areas)));
    [this.halo, this.chosen, this.pointed] = ["halo", "chosen", "pointed"].map((kind) => layer(kind));
    const [coast, outer] = [outlines.linesWhere((areas) => areas.length < 2), outlines.linesWhere(isOuter)];
    const edges = [layer("inner", coast), layer("casing", outer), layer("outer", outer)];
    const over = svg("g", { class: "over" }, this.marks, this.inner, edges, this.halo, this.chosen, this.pointed);
    this.ground = svg("g", {}, svg("g", { class: "areas" }, this.areas), over);
    this.names = svg("g", { "aria-hidden": "true" });
    this.node.append(this.ground, this.names);
    this.node.style.setProperty("--shape", `${this.whole.width} / ${this.whole.height}`);
    this.listen();
  }

  show(view) {
    const repaint = view.series !== this.view?.series || view.level !== this.view.level;
    this.view = view;
    if (repaint) this.paint();
    const around = this.outlines.around(view.place);
    for (const path of [this.halo, this.chosen]) path.setAttribute("d", around);
    this.point(null);
    this.place();
  }

  placeOf(area) {
    const place = { level: AREA, index: area };
    return this.view.level === AREA ? place : parentOf(place);
  }

  paint() {
    const { topic, series, level } = this.view;
    const marked = { caution: "", suppress: "", unclear: "" };
    const absent = new Set();
    this.areas.forEach((path, area) => {
      const figure = figureOf(series, this.placeOf(area));
      const colour = topic.colours[figure.colour] ?? DATA.noValue;
      filled(path, { fill: colour, stroke: level === AREA ? "none" : colour }, []);
      if (figure.estimate === null) absent.add(figure.flagLabel);
      if (figure.flag in marked) marked[figure.flag] += this.outlines.paths[area];
      if (figure.unclear) marked.unclear += this.outlines.paths[area];
    });
    Object.values(marked).forEach((d, at) => this.marks[at].setAttribute("d", d));
    this.inner.style.display = level === AREA ? "" : "none";

    function entry(label, kind, colour = "") {
      const swatch = html("span", `swatch ${kind}`);
      swatch.style.backgroundColor = colour;
      return html("li", "", swatch, label);
    }
    const labels = { ...Object.fromEntries(DATA.flags), unclear: WORDS.unclear };
    fill(
      byId("legend"),
      topic.legend.map((label, at) => entry(label, "", topic.colours[at])),
      Object.keys(marked).map((name) => marked[name] && entry(labels[name], name)),
      absent.size && entry([...absent].join(" / "), "", DATA.noValue),
    );
  }

  /** Applies the zoom and the centre, which is kept so near the middle that the map stays in view. */
  place() {
    const { width, height } = (this.size = this.node.getBoundingClientRect());
    const { whole } = this;
    if (!width) return;
    const scale = this.zoom * Math.min((width - 2 * MARGIN) / whole.width, (height - 2 * MARGIN) / whole.height);
    const within = (value, low, high) => {
      const inset = (high - low) / 2 / this.zoom ** 2;
      return Math.min(Math.max(value, low + inset), high - inset);
    };
    this.scale = scale;
    this.centre = [within(this.centre[0], whole.left, whole.right), within(this.centre[1], whole.top, whole.bottom)];
    this.ground.setAttribute("transform", `translate(${this.onScreen({ x: 0, y: 0 })}) scale(${scale})`);
    for (const [name, angle] of Object.entries(MARKS)) {
      byId(name).setAttribute("patternTransform", `scale(${1 / scale}) rotate(${angle})`);
    }
    const typicalWidth = scale * Math.sqrt((whole.width * whole.height) / this.areas.length);
    this.node.style.setProperty("--hair", Math.min(0.7, typicalWidth / 40));
    this.node.classList.toggle("zoomed", this.zoom > 1);
    this.label();
  }

  onScreen({ x, y }) {
    const { centre, scale, size } = this;
    return [size.width / 2 + (x - centre[0]) * scale, size.height / 2 + (y - centre[1]) * scale];
  }

  isInView([x, y], side = 0) {
    return x > side && x < this.size.width - side && y > 8 && y < this.size.height - 8;
  }

  /** The names that fit their areas and each other, the largest area's first. */
  label() {
    this.ruler ??= Object.assign(document.createElement("canvas").getContext("2d"), { font: "11.5px system-ui" });
    const roomy = this.sites[this.view.level].filter((site) => site && site.box.width * this.scale > 30);
    const placed = [];
    for (const site of roomy.sort((a, b) => b.box.width * b.box.height - a.box.width * a.box.height)) {
      const half = (site.half ??= this.ruler.measureText(nameOf(site.place)).width / 2);
      const [x, y] = this.onScreen(site);
      const fits = 1.9 * half < site.box.width * this.scale && site.box.height * this.scale > 16;
      const clashes = (other) => Math.abs(other.x - x) < other.half + half + 6 && Math.abs(other.y - y) < 16;
      if (fits && this.isInView([x, y], half) && !placed.some(clashes)) placed.push({ x, y, half, site });
      if (placed.length === MOST_NAMES) break;
    }
    fill(this.names, placed.map(({ x, y, site }) => svg("text", { x, y: y + 4 }, nameOf(site.place))));
  }

  /** What lies under the point stays there. */
  zoomBy(factor, [x, y] = [this.size.width / 2, this.size.height / 2]) {
    const zoom = Math.min(Math.max(this.zoom * factor, 1), MOST_ZOOM);
    const shift = (1 - this.zoom / zoom) / this.scale;
    this.centre = [this.centre[0] + (x - this.size.width / 2) * shift, this.centre[1] + (y - this.size.height / 2) * shift];
    this.zoom = zoom;
    this.point(null);
    this.place();
  }

  /** Brings a place into view, and zooms in if it is too small to see. */
  reveal(place) {
    const site = this.sites[place.level]?.[place.index];
    if (!site) return;
    const pixels = Math.max(site.box.width, site.box.height) * this.scale;
    if (pixels >= 14 && this.isInView(this.onScreen(site))) return;
    if (pixels < 14) this.zoom = Math.min((this.zoom * 50) / pixels, MOST_ZOOM);
    this.centre = [site.x, site.y];
    this.place();
  }

  point(place, at) {
    const isNew = !samePlace(place, this.pointedAt);
    this.pointedAt = place;
    this.tip.hidden = !place;
    if (isNew) this.pointed.setAttribute("d", this.outlines.around(place));
    if (!place) return;
    if (isNew) fill(this.tip, tipOf(this.view, place));
    const [x, y] = at ?? this.onScreen(this.sites[place.level][place.index]);
    const { offsetWidth: width, offsetHeight: height } = this.tip;
    this.tip.style.left = `${Math.max(2, Math.min(x + 14, this.size.width - width - 2))}px`;
    this.tip.style.top = `${y - height > 16 ? y - height - 14 : y + 18}px`;
  }

  /** To the nearest place in a direction, or first to the chosen place or the one in the middle. */
  step([east, south]) {
    const sites = this.sites[this.view.level];
    const from = this.pointedAt && sites[this.pointedAt.index];
    const chosen = this.view.place?.level === this.view.level && sites[this.view.place.index];
    const start = from || chosen || { x: this.centre[0], y: this.centre[1] };
    function cost({ x, y }) {
      const [right, down] = [x - start.x, y - start.y];
      const ahead = right * east + down * south;
      if (!from) return Math.hypot(right, down);
      return ahead > 0 ? ahead + 2 * Math.abs(right * south - down * east) : Infinity;
    }
    const next = sites.filter(Boolean).reduce((a, b) => (cost(b) < cost(a) ? b : a));
    if (cost(next) === Infinity) return;
    this.reveal(next.place);
    this.point(next.place);
    this.say(this.tip.innerText);
  }

  onKey(event) {
    const zoom = { "+": 2, "=": 2, "-": 0.5, 0: 0 }[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key in ARROWS) this.step(ARROWS[event.key]);
    else if (zoom !== undefined) this.zoomBy(zoom);
    else if (event.key === "Escape") this.choose(null);
    else if (["Enter", " "].includes(event.key) && this.pointedAt) this.chooseAt(this.pointedAt);
    else return;
    event.preventDefault();
  }

  chooseAt(place, at) {
    this.choose(place);
    this.point(place, at);
  }

  spotOf(event) {
    const { left, top } = this.node.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }

  under(event) {
    const area = document.elementFromPoint(event.clientX, event.clientY)?.dataset.area;
    return area === undefined ? null : this.placeOf(Number(area));
  }

  onMove(event) {
    const [now, before] = [this.spotOf(event), this.pointers.get(event.pointerId)];
    if (!before) return this.point(this.under(event), now);
    const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
    if (!this.dragged && apart(now, before) < 6) return;
    const other = [...this.pointers].find(([id]) => id !== event.pointerId)?.[1];
    this.dragged = true;
    this.pointers.set(event.pointerId, now);
    if (other) return this.zoomBy(apart(now, other) / (apart(before, other) || 1), other);
    this.centre = this.centre.map((value, axis) => value - (now[axis] - before[axis]) / this.scale);
    this.zoomBy(1);
  }

  listen() {
    const on = (name, action) => this.node.addEventListener(name, action, { passive: false });
    on("keydown", (event) => this.onKey(event));
    on("pointermove", (event) => this.onMove(event));
    on("pointerdown", (event) => {
      if (event.button) return;
      this.dragged = this.pointers.size > 0;
      this.pointers.set(event.pointerId, this.spotOf(event));
      this.node.setPointerCapture(event.pointerId);
    });
    on("pointerup", (event) => {
      if (this.pointers.delete(event.pointerId) && !this.dragged) this.chooseAt(this.under(event), this.spotOf(event));
    });
    on("pointercancel", (event) => this.pointers.delete(event.pointerId));
    on("pointerleave", (event) => event.pointerType === "mouse" && this.point(null));
    on("blur", () => this.point(null));
    // The bare wheel scrolls the page. A touchpad's pinch arrives as the wheel with Ctrl.
    on("wheel", (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      this.zoomBy(Math.exp(-Math.max(-50, Math.min(event.deltaY, 50)) / 100), this.spotOf(event));
    });
    for (const [id, factor] of [["zoom-in", 2], ["zoom-out", 0.5], ["zoom-all", 0]]) {
      byId(id).addEventListener("click", () => this.zoomBy(factor));
    }
    new ResizeObserver(() => this.view && this.place()).observe(byId("frame"));
  }
}
