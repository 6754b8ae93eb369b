// The table of one indicator, which any column sorts.

const FIRST_ROWS = 50;
const COLLATOR = new Intl.Collator(document.documentElement.lang, { numeric: true });

/**
 * Each column has a name, a heading, a class, what it sorts by, and what it shows. "extra" ones need a wide screen.
 * The rows that are shown add their footnotes to ``notes``.
 */
function columnsOf({ topic, series, level }, choose, notes) {
  const strip = stripsFor(topic, series, level);
  const nation = figureOf(series, OVERALL).estimate;
  const parentName = (row) => parentOf(row.place) && nameOf(parentOf(row.place));
  const name = (row) => (row.place.level === NATION ? isolated(nameOf(row.place)) : link(nameOf(row.place), () => choose(row.place)));
  const estimate = topic.unit ? `${WORDS.estimate} (${topic.unit})` : WORDS.estimate;
  const limits = phrase("limits", topic);
  const noteMark = (note) => filled(html("sup"), { title: note }, String(notes.indexOf(note) + 1 || notes.push(note)));
  const quality = (row) => [html("span", `flag ${row.flag}`, row.flagLabel), row.note && ["\u00a0", noteMark(row.note)]];
  const narrowly = (row) => (row.flag !== "publish" || row.note) && html("div", "narrow quiet", quality(row));
  return [
    ["name", level === AREA ? WORDS.area : WORDS.parent, "", (row) => nameOf(row.place), (row) => [name(row), narrowly(row)]],
    ["parent", WORDS.parent, "extra", parentName, (row) => isolated(parentName(row))],
    ["estimate", estimate, "number", (row) => row.estimate, (row) => number(row.estimate, topic.decimals)],
    ["limits", limits, "number", (row) => row.lower, (row) => span(row.lower, row.upper, topic.decimals)],
    ["bar", "", "bar extra", (row) => row.lower, (row) => strip(row, { nation })],
    ["count", WORDS.count, "number extra", (row) => row.count, (row) => number(row.count)],
    ["count-limits", limits, "number extra", (row) => row.countLow, (row) => span(row.countLow, row.countHigh)],
    ["quality", WORDS.quality, "extra", (row) => DATA.flags.findIndex(([flag]) => flag === row.flag), quality],
  ].map(([id, heading, kind, key, cell]) => ({ id, heading, kind, key, cell }));
}

/** Rows without a value come last, in either direction. */
function sorted(rows, key, direction) {
  const order = (a, b) => (typeof a === "string" ? COLLATOR.compare(a, b) : a - b);
  const keyed = rows.map((row) => [key(row), row]);
  keyed.sort(([a], [b]) => (a === null || b === null ? (a === null) - (b === null) : direction * order(a, b)));
  return keyed.map(([, row]) => row);
}

class AreaTable {
  constructor(choose) {
    Object.assign(this, { choose, sortedBy: "name", direction: 1, most: FIRST_ROWS });
    byId("more").addEventListener("click", () => {
      const next = this.most;
      this.most *= 5;
      this.show(this.view);
      document.querySelectorAll("#table tbody button")[next].focus();
    });
  }

  sortBy(column) {
    this.direction = column.id === this.sortedBy ? -this.direction : column.kind.includes("number") ? -1 : 1;
    this.sortedBy = column.id;
    this.show(this.view);
    document.querySelector("#table [aria-sort] button").focus();
  }

  show(view) {
    this.view = view;
    const rowOf = (place) => ({ place, ...figureOf(view.series, place) });
    const rows = placesOf(view.level).map(rowOf);
    const notes = [];
    const columns = columnsOf(view, this.choose, notes).filter((column) => rows.some((row) => column.key(row) !== null));
    const leading = columns.find((column) => column.id === this.sortedBy) ?? columns[0];
    const shown = sorted(rows, leading.key, this.direction).slice(0, this.most);

    const heading = (column) => {
      if (!column.heading) return html("td", column.kind);
      const cell = html("th", column.kind, link(column.heading, () => this.sortBy(column)));
      if (column === leading) cell.setAttribute("aria-sort", this.direction > 0 ? "ascending" : "descending");
      return Object.assign(cell, { scope: "col" });
    };
    const line = (row) => {
      const kind = row.place.level === NATION ? "overall" : samePlace(row.place, view.place) && "current";
      const cells = columns.map((column, at) => html(at ? "td" : "th", column.kind, column.cell(row)));
      cells[0].scope = "row";
      return html("tr", kind, cells);
    };
    const overall = rowOf(OVERALL);
    const body = html("tbody", "", overall.estimate !== null && line(overall), shown.map(line));
    fill(byId("table"), html("thead", "", html("tr", "", columns.map(heading))), body);
    fill(byId("notes"), notes.map((note) => html("li", "", isolated(note))));
    byId("paging").hidden = shown.length === rows.length;
    fill(byId("shown"), phrase("shown", { count: number(shown.length), total: number(rows.length) }));
  }
}
