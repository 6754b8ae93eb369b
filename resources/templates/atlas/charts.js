// Small charts: a figure among the others, and a figure over time.

/** Makes strips that share one scale, which holds the limits of all places of a level. */
function stripsFor(topic, series, level) {
  const own = series.levels[level];
  const others = series.levels.slice(level + 1).map((each) => each.estimate);
  const [least, most] = extent([own.lower, own.upper, own.estimate, ...others, topic.neutral]);
  const all = extent([own.estimate]);
  const place = (value) => (most > least ? (100 * (value - least)) / (most - least) : 50);

  function mark(kind, from, to) {
    if (!Number.isFinite(from) || to === null) return null;
    const node = html("i", kind);
    node.style.left = `${place(from)}%`;
    if (to !== undefined) node.style.width = `${place(to) - place(from)}%`;
    return node;
  }

  return (figure, { parent = null, nation = null, range = false }) =>
    html(
      "span",
      "strip",
      range && mark("all", ...all),
      mark("neutral", topic.neutral),
      figure && mark("own", figure.lower, figure.upper),
      mark("nation", nation),
      mark("parent", parent),
      figure && mark("dot", figure.estimate),
    );
}

/** Round values that span the extent, from 0 if that is near. */
function levelsFor([least, most]) {
  const low = least >= 0 && least <= most - least ? 0 : least;
  const rough = (most - low || Math.abs(most) || 1) / 4;
  const power = Math.floor(Math.log10(rough));
  const step = [1, 2, 5, 10].map((factor) => factor * 10 ** power).find((each) => each >= rough);
  const first = Math.floor(low / step + 1e-9);
  const count = Math.max(Math.ceil(most / step - 1e-9) - first, 1);
  const decimals = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  return Array.from({ length: count + 1 }, (_, at) => (first + at) * step).map((at) => [at, number(at, decimals)]);
}

/** A place over these times, beside the overall figure. Null if it has no figure at any. */
function trendChart(topic, times, place) {
  const own = times.map((series) => figureOf(series, place));
  const overall = place.level === NATION ? [] : times.map((series) => figureOf(series, OVERALL));
  if (own.every((each) => each.estimate === null)) return null;
  const reach = own.flatMap((each) => [each.estimate, each.lower, each.upper, each.direct]);
  const levels = levelsFor(extent([reach, overall.map((each) => each.estimate)]));
  const [width, floor, top] = [280, 112, 8];
  const left = 8 + 7 * Math.max(...levels.map(([, text]) => text.length));
  const [first, last, low, high] = [times[0].time, times.at(-1).time, levels[0][0], levels.at(-1)[0]];
  const x = (at) => left + 14 + ((width - left - 36) * (times[at].time - first)) / (last - first);
  const y = (value) => floor - ((floor - top) * (value - low)) / (high - low);
  const path = (kind, d) => svg("path", { class: kind, d });
  const steps = (figures, name, draw) =>
    figures.map((each, at) => at > 0 && each[name] !== null && figures[at - 1][name] !== null && draw(at - 1, at));
  const line = (figures, kind) =>
    steps(figures, "estimate", (a, b) => {
      const dashed = times[a].projected || times[b].projected ? " projection" : "";
      return path(kind + dashed, `M${x(a)} ${y(figures[a].estimate)}L${x(b)} ${y(figures[b].estimate)}`);
    });
  const bands = steps(own, "lower", (a, b) =>
    path("band", `M${x(a)} ${y(own[a].lower)}V${y(own[a].upper)}L${x(b)} ${y(own[b].upper)}V${y(own[b].lower)}z`),
  );
  const told = own.map((each, at) => `${timeText(times[at])}: ${valueText(topic, each)}`);

  function marks(figure, at) {
    const kind = times[at].projected ? "point projection" : "point";
    const alone = figure.lower !== null && !bands[at] && !bands[at + 1];
    return [
      alone && path("limits", `M${x(at)} ${y(figure.lower)}V${y(figure.upper)}`),
      figure.direct !== null && path("direct", `M${x(at)} ${y(figure.direct) - 4}l4 4 -4 4 -4 -4z`),
      figure.estimate !== null &&
        svg("circle", { class: kind, cx: x(at), cy: y(figure.estimate), r: 2.6 }, svg("title", {}, told[at])),
    ];
  }

  const room = 8 + 7 * Math.max(...times.map((series) => series.timeLabel.length));
  const end = times.length - 1;
  let labelled = -Infinity;
  function timeLabel(series, at) {
    if (at > 0 && at < end && Math.min(x(at) - labelled, x(end) - x(at)) < room) return null;
    labelled = x(at);
    return svg("text", { x: x(at), y: floor + 16, "text-anchor": "middle" }, series.timeLabel);
  }

  const observed = times.map((series) => series.projected).lastIndexOf(false);
  return svg(
    "svg",
    { class: "trend", viewBox: `0 0 ${width} ${floor + 20}`, role: "img", "aria-label": told.join("; ") },
    observed >= 0 && observed < end && path("ahead", `M${x(observed)} ${top}H${width}V${floor}H${x(observed)}z`),
    levels.map(([value, text]) => [
      path("grid", `M${left} ${y(value)}H${width}`),
      svg("text", { x: left - 5, y: y(value) + 4, "text-anchor": "end" }, text),
    ]),
    times.map(timeLabel),
    bands,
    line(overall, "overall"),
    line(own, "line"),
    own.map(marks),
  );
}
