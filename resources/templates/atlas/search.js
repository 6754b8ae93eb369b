// Finding a place by part of its name, whatever its accents and case, or by its id.

const MOST_FOUND = 8;
const plain = (text) => text.normalize("NFKD").toLowerCase().replace(/[\p{M}\p{P}\s]/gu, "");

function offerSearch(choose) {
  const [input, list] = [byId("search"), byId("found")];
  const places = [...placesOf(AREA), ...placesOf(PARENT)].map((place) => ({
    place,
    name: plain(nameOf(place)),
    id: plain(DATA.places[place.level].ids[place.index]),
  }));
  let [found, current] = [[], 0];

  function open(isOpen) {
    list.hidden = !isOpen;
    input.setAttribute("aria-expanded", isOpen);
    [...list.children].forEach((item, at) => item.setAttribute("aria-selected", at === current && found.length > 0));
    input.setAttribute("aria-activedescendant", isOpen && found.length ? `found-${current}` : "");
  }

  function take(place) {
    input.value = "";
    open(false);
    choose(place);
  }

  function option(place, at) {
    const within = place.level === PARENT ? WORDS.parent : parentOf(place) && nameOf(parentOf(place));
    const content = [isolated(nameOf(place)), " ", html("span", "quiet", isolated(within))];
    const item = filled(html("li"), { id: `found-${at}`, role: "option" }, content);
    item.addEventListener("click", () => take(place));
    return item;
  }

  input.addEventListener("input", () => {
    const wanted = plain(input.value);
    const rank = ({ name, id }) => [name === wanted, id === wanted, name.startsWith(wanted), name.includes(wanted)].indexOf(true);
    const matches = places.filter((each) => rank(each) >= 0).sort((a, b) => rank(a) - rank(b));
    [found, current] = [matches.slice(0, MOST_FOUND).map((each) => each.place), 0];
    fill(list, found.length ? found.map(option) : html("li", "quiet", WORDS.nothingFound));
    open(Boolean(wanted));
  });
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (list.hidden || event.isComposing) return;
    if (event.key === "Escape") open(false);
    else if (event.key === "Enter" && found.length) take(found[current]);
    else if (step && found.length) {
      current = (current + step + found.length) % found.length;
      open(true);
    } else return;
    event.preventDefault();
  });
  input.addEventListener("blur", () => open(false));
  list.addEventListener("mousedown", (event) => event.preventDefault()); // or the list would close before the click
}
