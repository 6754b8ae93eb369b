// A place's figures, against those of its parent and of all areas.

function figureLine(topic, figure) {
  if (figure.estimate === null) return html("p", "flag", figure.flagLabel);
  const unit = !topic.sign && topic.unit && [isolated(topic.unit), " "];
  const value = html("strong", "", valueText(topic, figure));
  return html("p", "figure", value, " ", unit, html("span", "quiet", limitsText(topic, figure)));
}

function tipOf({ topic, series }, place) {
  const [figure, parent] = [figureOf(series, place), parentOf(place)];
  const unit = figure.estimate !== null && !topic.sign && [" ", isolated(topic.unit)];
  return [
    html("p", "", html("strong", "", isolated(nameOf(place))), parent && [" ", html("span", "quiet", isolated(nameOf(parent)))]),
    html("p", "", valueText(topic, figure), unit),
    html("p", "quiet", limitsText(topic, figure)),
    warning(figure),
  ];
}

/** A row for each larger place, which says where this one lies against it. */
function comparisons(topic, series, place, figure) {
  return Object.entries({ toParent: parentOf(place), toNation: place.level !== NATION && OVERALL }).map(([to, other]) => {
    const [theirs, side] = [other && figureOf(series, other), figure[to]];
    if (!theirs || theirs.estimate === null) return null;
    const judgement = side && topic.better ? ((topic.better === "higher") === side > 0 ? "better" : "worse") : "";
    const comparable = [figure, theirs].every((each) => each.lower !== null && each.flag !== "suppress");
    const verdict = comparable && [["▼\u00a0", "", "▲\u00a0"][side + 1], naming(WORDS[to][side + 1], other)];
    const name = html("th", judgement, verdict || isolated(nameOf(other)), " ", warning(theirs, "small"));
    return html("tr", "", name, html("td", "number", valueText(topic, theirs)));
  });
}

function groupRows(topic, series, place) {
  const groups = topic.series.filter((each) => each.group !== null && each.time === series.time);
  return groups.map((each) => {
    const figure = figureOf(each, place);
    if (figure.flag === "missing") return null;
    const limits = html("td", "number quiet", span(figure.lower, figure.upper, topic.decimals));
    const remark = filled(html("td"), { colspan: 3 }, warning(figure, "small"));
    return [
      html("tr", "", html("th", "", isolated(each.group)), html("td", "number", valueText(topic, figure)), limits),
      needsWarning(figure) && html("tr", "remark", remark),
    ];
  });
}

function trendCaption(times, place) {
  const hasDirect = times.some((series) => figureOf(series, place).direct !== null);
  const hasOverall = place.level !== NATION && times.some((series) => figureOf(series, OVERALL).estimate !== null);
  const sentences = [WORDS.trend, hasOverall && WORDS.overall, hasDirect && WORDS.direct];
  return [...sentences, times.some((series) => series.projected) && WORDS.projection].filter(Boolean).join(" ");
}

/** ``explained`` adds the row's note, and how to read the trend. */
function cardOf(heading, topic, series, place, explained) {
  const [figure, parent] = [figureOf(series, place), parentOf(place)];
  const isWhole = place.level === NATION;
  const marks = { parent: parent && figureOf(series, parent).estimate, nation: figureOf(series, OVERALL).estimate };
  const strip = stripsFor(topic, series, isWhole ? AREA : place.level)(!isWhole && figure, { ...marks, range: true });
  const times = topic.series.filter((each) => each.group === series.group && each.time !== null);
  const trend = times.length > 1 && trendChart(topic, times, place);
  const row = (name, ...value) => html("tr", "", html("th", "", name), html("td", "number", value));
  const table = (...rows) => rows.flat().some(Boolean) && html("table", "", html("tbody", "", rows));
  const [least, most] = extent([series.levels[AREA].estimate]).map((end) => (isFinite(end) ? end : null));
  return html(
    "div",
    "card",
    heading,
    html("p", "quiet", isolated(seriesText(series))),
    !(isWhole && figure.flag === "missing") && figureLine(topic, figure),
    warning(figure),
    explained && figure.note && html("p", "quiet", `${WORDS.note}: `, isolated(figure.note)),
    strip.querySelector(".all, .dot") && strip,
    table(
      comparisons(topic, series, place, figure),
      isWhole && least < most && row(WORDS.spread, span(least, most, topic.decimals) + topic.sign),
      topic.target !== null && row(WORDS.target, number(topic.target, topic.decimals) + topic.sign),
    ),
    table(figure.count !== null && row(WORDS.count, number(figure.count), html("div", "quiet", span(figure.countLow, figure.countHigh)))),
    table(groupRows(topic, series, place)),
    trend,
    trend && explained && html("p", "quiet", trendCaption(times, place)),
  );
}

function showProfile(view, chooseTopic) {
  const place = view.place ?? OVERALL;
  const parent = parentOf(place);
  const name = html("h3", "", isolated(nameOf(place)), parent && [" ", html("span", "quiet", isolated(nameOf(parent)))]);
  fill(byId("chosen"), cardOf(name, view.topic, view.series, place, true));
  fill(byId("profile-heading"), naming(WORDS.profile, place));
  byId("invitation").hidden = Boolean(view.place);
  byId("actions").hidden = !view.place;
  document.querySelector(".key-own").hidden = !view.place;
  document.querySelector(".key-parent").hidden = !parent;
  const cards = DATA.topics.map((topic) => {
    const series = seriesOf(topic, view.series.group, view.time);
    return cardOf(html("h3", "", link(topic.label, () => chooseTopic(topic))), topic, series, place, false);
  });
  fill(byId("cards"), cards);
}
