// What the reader has chosen. It is kept in the address, so that a link opens the same view.

// The group and the time are wishes: they outlast an indicator that lacks them.
const choice = { topic: DATA.topics[0], group: null, time: null, level: null, place: null };

function readAddress() {
  const given = new URLSearchParams(location.hash.slice(1));
  const named = (name, level) => ({ level, index: DATA.places[level].ids.indexOf(given.get(name)) });
  choice.topic = DATA.topics.find((topic) => topic.key === given.get("indicator")) ?? DATA.topics[0];
  choice.group = given.get("group");
  choice.time = given.has("time") ? Number(given.get("time")) : null;
  choice.level = { areas: AREA, parents: DATA.places[PARENT].ids.length ? PARENT : AREA }[given.get("show")] ?? null;
  choice.place = [named("area", AREA), named("parent", PARENT)].find((place) => place.index >= 0) ?? null;
}

function writeAddress({ topic, group, time, level, place }) {
  const parts = { indicator: topic.key, group, time, show: ["areas", "parents"][level] ?? null };
  if (place) parts[place.level === AREA ? "area" : "parent"] = DATA.places[place.level].ids[place.index];
  const address = new URLSearchParams(Object.entries(parts).filter(([, value]) => value !== null));
  try {
    history.replaceState(null, "", `#${address}`);
  } catch {
    // Some previews of e-mail attachments forbid it, and the atlas works without.
  }
}

/** Fills a list with [value, label] pairs. One that leaves no choice is hidden. */
function offer(id, options, current) {
  const select = byId(id);
  fill(select, options.map(([, label]) => html("option", "", label)));
  select.selectedIndex = options.findIndex(([value]) => value === current);
  select.parentNode.hidden = options.length < 2;
  select.onchange = () => change({ [id]: options[select.selectedIndex][0] });
}

function show() {
  const { topic } = choice;
  const series = seriesOf(topic, choice.group, choice.time);
  const view = { ...choice, series, level: choice.level ?? (series.needsParents ? PARENT : AREA) };
  const groups = [...new Set(topic.series.map((each) => each.group))];
  const times = topic.series.filter((each) => each.group === series.group);
  offer("topic", DATA.topics.map((each) => [each, each.label]), topic);
  offer("group", groups.map((group) => [group, group ?? WORDS.all]), series.group);
  offer("time", times.map((each) => [each.time, timeText(each)]), series.time);
  offer("level", [[AREA, WORDS.areas], [PARENT, WORDS.parents]].filter(([level]) => DATA.places[level].ids.length), view.level);
  const detail = seriesText(series);
  for (const id of ["heading", "table-heading"]) fill(byId(id), isolated(topic.heading), detail && [", ", isolated(detail)]);
  const explanation = [WORDS[topic.better], view.level === PARENT && choice.level === null && WORDS.needsParents];
  fill(byId("details"), explanation.filter(Boolean).join(" "));
  fill(byId("findings"), topic.findings.map((text) => html("li", "", text)));
  byId("key-findings").hidden = series !== topic.series[topic.main] || !topic.findings.length || Boolean(view.place);
  map?.show(view);
  table.show(view);
  showProfile(view, (chosen) => {
    change({ topic: chosen });
    goTo("controls", "topic");
  });
}

function change(changes) {
  Object.assign(choice, changes);
  show();
  writeAddress(choice);
}

const say = (text) => fill(byId("spoken"), text);

function goTo(seen, focused = seen) {
  byId(seen).scrollIntoView({ block: "start" });
  byId(focused).focus({ preventScroll: true });
}

function choosePlace(place) {
  change({ place });
  say(place && byId("chosen").innerText);
}

function findPlace(place) {
  if (place.level === AREA && choice.level === PARENT) choice.level = AREA;
  choosePlace(place);
  map?.reveal(place);
}

byId("atlas").hidden = false;
const map = DATA.map ? new AreaMap(choosePlace, say) : null;
const table = new AreaTable((place) => {
  findPlace(place);
  goTo("profile-heading");
});
offerSearch((place) => {
  findPlace(place);
  byId("chosen").scrollIntoView({ block: "nearest" });
});
byId("to-profile").addEventListener("click", () => goTo("profile-heading"));
byId("clear").addEventListener("click", () => {
  choosePlace(null);
  map?.zoomBy(0);
  goTo("controls", map ? "map" : "search");
});

function start() {
  readAddress();
  show();
  if (choice.place) map?.reveal(choice.place);
}
addEventListener("hashchange", start);
start();
