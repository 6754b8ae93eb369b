// The page's data, and the means to write it. Nothing is ever parsed as markup.
"use strict";

const byId = (id) => document.getElementById(id);
const DATA = JSON.parse(byId("data").textContent);
const WORDS = JSON.parse(byId("words").textContent);
const [AREA, PARENT, NATION] = [0, 1, 2];
const OVERALL = { level: NATION, index: 0 };

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  return fill(node, children);
}

/** Children are nodes or texts, in any nesting. Those that are false, null or empty are left out. */
function fill(node, ...children) {
  node.replaceChildren();
  for (const child of children.flat(Infinity)) if (child) node.append(child);
  return node;
}

const html = (name, kind, ...children) => filled(document.createElement(name), kind ? { class: kind } : {}, children);
const svg = (name, attributes, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", name), attributes, children);

/** Keeps a right-to-left name from reordering what stands around it. */
const isolated = (text) => html("bdi", "", text);

function link(text, action) {
  const button = html("button", "link", isolated(text));
  button.addEventListener("click", action);
  return button;
}

const phrase = (word, values) => WORDS[word].replace(/{(\w+)}/g, (_, name) => values[name]);

function naming(text, place) {
  const [before, after] = text.split("{name}");
  return after === undefined ? before : [before, isolated(nameOf(place)), after];
}

/** The value is already rounded, so this only pads it. */
function number(value, decimals = 0) {
  if (value === null) return "";
  const [whole, fraction] = value.toFixed(decimals).split(".");
  return whole.replace(/\B(?=(\d{3})+$)/g, "\u00a0") + (fraction ? DATA.decimalMark + fraction : "");
}

function span(low, high, decimals = 0) {
  if (low === null || high === null) return "";
  const ends = { low: number(low, decimals), high: number(high, decimals) };
  return low < 0 ? phrase("range", ends) : `${ends.low}–${ends.high}`;
}

const nameOf = (place) => DATA.places[place.level].names[place.index];
const placesOf = (level) => DATA.places[level].names.map((_, index) => ({ level, index }));
const samePlace = (one, other) => Boolean(one && other) && one.level === other.level && one.index === other.index;
const parentOf = (place) =>
  place.level === AREA && DATA.parentOf[place.index] >= 0 ? { level: PARENT, index: DATA.parentOf[place.index] } : null;

/** All that a series says of a place. What is unknown is null. */
function figureOf(series, place) {
  const lists = series.levels[place.level];
  const at = (name) => lists[name]?.[place.index] ?? null;
  const [flag, flagLabel] = DATA.flags[at("flag")];
  const hasLimits = at("lower") !== null && at("upper") !== null;
  return {
    estimate: at("estimate"),
    lower: hasLimits ? at("lower") : null,
    upper: hasLimits ? at("upper") : null,
    direct: at("direct"),
    count: at("count"),
    countLow: at("count_low"),
    countHigh: at("count_high"),
    colour: at("colour"),
    unclear: at("unclear"),
    toParent: at("toParent"),
    toNation: at("toNation"),
    note: DATA.notes[at("note")],
    flag,
    flagLabel,
  };
}

const valueText = (topic, figure) =>
  figure.estimate === null ? figure.flagLabel : number(figure.estimate, topic.decimals) + topic.sign;

function limitsText(topic, figure) {
  const limits = span(figure.lower, figure.upper, topic.decimals);
  return limits && `${phrase("limits", topic)}: ${limits}`;
}

const needsWarning = (figure) => figure.estimate !== null && figure.flag !== "publish";
const warning = (figure, name = "p") => needsWarning(figure) && html(name, `flag ${figure.flag}`, figure.flagLabel);
const timeText = (series) => (series.projected ? phrase("projected", { time: series.timeLabel }) : series.timeLabel);
const seriesText = (series) => [series.group, timeText(series)].filter(Boolean).join(", ");

/** The topic's series of this group and time or, of those that it lacks, its usual ones. */
function seriesOf(topic, group, time) {
  const main = topic.series[topic.main];
  const own = topic.series.some((each) => each.group === group) ? group : null;
  const times = topic.series.filter((each) => each.group === own);
  return times.find((each) => each.time === time) ?? times.find((each) => each.time === main.time) ?? times[0];
}

function extent(values) {
  const known = values.flat().filter(Number.isFinite);
  return [known.reduce((a, b) => Math.min(a, b), Infinity), known.reduce((a, b) => Math.max(a, b), -Infinity)];
}
