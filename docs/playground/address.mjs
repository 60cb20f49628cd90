// Keeps the playground's state in the URL's fragment, which a browser sends to no server.

const RETRY_MS = 1000;
const PANEL = "panel";
/** Marks a step of the history as written here, and so as one whose scroll position the browser brings back. */
const OWN_STEP = { isOwn: true };

// Half of a surrogate pair has no UTF-8, so it is written as %uD83D.
const encode = (text) =>
  text.replace(/(\p{Cs})|\P{Cs}+/gu, (run, half) =>
    half ? `%u${half.charCodeAt(0).toString(16)}` : encodeURIComponent(run),
  );

// Unlike decodeURIComponent, URLSearchParams takes a link that was cut short in the middle of a character.
const decode = (text) =>
  text.replace(/%u([\da-f]{4})|(?:%[\da-f]{2}|\+)+/gi, (run, half) =>
    half ? String.fromCharCode(Number.parseInt(half, 16)) : new URLSearchParams(`=${run}`).get(""),
  );

const keyOf = ({ form, name }) => (form ? `${form.closest("section").id}.${name}` : name);

/**
 * `load` sets the controls and the place from the URL and calls `onLoad`, as happens whenever the URL changes. `save` writes them to
 * it, in place or with `"pushState"` as a new step of the history, and gives the URL.
 */
export function bindAddress(controls, place, onLoad) {
  const defaults = new Map(controls.map((control) => [control, control.value]));
  let retry;

  function load() {
    const pairs = location.hash.matchAll(/[#&]([^=&]+)=([^&]*)/g);
    const given = new Map(Array.from(pairs, ([, key, value]) => [key, decode(value)]));
    clearTimeout(retry);
    for (const [control, initial] of defaults) {
      control.value = given.get(keyOf(control)) ?? initial;
      if (control.selectedIndex === -1) control.value = initial;
    }
    onLoad();
    // A link that names no panel means that of its first setting, or of its heading.
    place.set(given.get(PANEL) ?? /[#&](\w+)(?:\.|$)/.exec(location.hash)?.[1]);
    if (!history.state?.isOwn) place.reveal();
  }

  function save(method = "replaceState") {
    const url = new URL(location.href);
    const pairs = controls
      .filter((control) => control.value !== defaults.get(control))
      .map((control) => `${keyOf(control)}=${encode(control.value)}`);
    if (place.get()) pairs.push(`${PANEL}=${place.get()}`);
    url.hash = pairs.join("&");
    clearTimeout(retry);
    if (url.href === location.href) return url.href;
    try {
      history[method](OWN_STEP, "", url);
    } catch {
      // Browsers refuse a long burst of changes: Safari by throwing, others in silence.
    }
    if (url.href !== location.href) retry = setTimeout(save, RETRY_MS, method);
    return url.href;
  }

  addEventListener("hashchange", () => {
    const [, heading] = /^#([^=]+)$/.exec(location.hash) ?? [];
    if (!heading) return load();
    // A link to a heading takes the fragment's place, and has scrolled the page by now.
    place.set(heading);
    save();
  });
  return { load, save };
}
