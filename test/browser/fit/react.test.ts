// FitText, ClampLines and useLengthRule in React 18 and 19, always in StrictMode. A warning of React's fails the test.

import { execFileSync } from "node:child_process";
import test from "ava";
import { buildSync } from "esbuild";
import { driveField, onEachDesktop } from "../support/bound-field.ts";
import { recipe } from "../support/fields.ts";
import { withJudge } from "./support.ts";

const ALIASES = { 18: { react: "react-18", "react-dom": "react-dom-18" }, 19: {} };
const NAME = "Quarterly report of the northern office.pdf";

const IMPORTS = `
  import { createRef, forwardRef, useState } from "react";
  import { Controller, useForm } from "react-hook-form";
  import { highlight, lengthRule, shortenUrl } from "grapheme-string";
  import { ClampLines, FitText, useLengthRule } from "grapheme-string/react";
  const NAME = "${NAME}";
`;

const MOUNT = `
  import { StrictMode, version } from "react";
  import { flushSync } from "react-dom";
  import { createRoot, hydrateRoot } from "react-dom/client";
  const main = document.querySelector("main");
  const app = (props) => <StrictMode><App {...props} /></StrictMode>;
  const root = main.firstChild ? hydrateRoot(main, app(), { onRecoverableError: console.error }) : createRoot(main);
  window.version = version;
  window.render = (props) => { flushSync(() => root.render(app(props))); return painted(); };
  window.unmount = () => { root.unmount(); return painted(); };
  if (!main.firstChild) render();
`;

function build(version, contents, platform = "browser") {
  const stdin = { contents, resolveDir: process.cwd(), loader: "tsx" };
  const options = { bundle: true, jsx: "automatic", write: false, logLevel: "error" };
  return buildSync({ stdin, alias: ALIASES[version], platform, ...options }).outputFiles[0].text;
}

/** In a process with no DOM, where a warning is an error. */
function renderOnServer(version, source) {
  const server = `${source}
    import { renderToString } from "react-dom/server";
    console.error = (message) => { throw new Error(message); };
    process.stdout.write(renderToString(<App />));`;
  return execFileSync(process.execPath, ["--input-type=commonjs"], {
    input: build(version, server, "node"),
    encoding: "utf8",
  });
}

/** Everything that it gives the hook is made anew on each render. */
const counted = (attributes, options) => `${IMPORTS}
  window.dropped = [];
  function App({ max = 5, mode, Tag = "input" }) {
    const [text, setText] = useState("ab");
    window.setText = setText;
    const { ref, left } = useLengthRule(lengthRule({ max }), {
      mode,
      ref: (field) => { window.merged = field; },
      onCut: (cut) => dropped.push(cut.dropped),
      ${options}
    });
    return <form><Tag id="field" ref={ref} ${attributes} /><output>{left} left</output></form>;
  }`;

const FIELDS = {
  controlled: counted("value={text} onChange={(event) => setText(event.target.value)}", "value: text"),
  uncontrolled: counted('defaultValue="ab"', ""),
};

const inForm = (field) => `${IMPORTS}
  const rule = lengthRule({ min: 2, max: 5 });
  const rules = { validate: (value) => rule.check(value).issues[0]?.message };
  function Counted({ field }) {
    const { ref, left } = useLengthRule(rule, { ref: field.ref, value: field.value, validity: false });
    return <><input id="field" {...field} ref={ref} /><output>{left} left</output></>;
  }
  function App() {
    const form = (window.form = useForm({ defaultValues: { name: "ab" } }));
    return <form onSubmit={form.handleSubmit((values) => { window.saved = values; })}>
      ${field}<p>{form.formState.errors.name?.message}</p><button>Save</button>
    </form>;
  }`;

const FORMS = {
  register: inForm('<Counted field={form.register("name", rules)} />'),
  Controller: inForm(
    '<Controller name="name" control={form.control} rules={rules} render={({ field }) => <Counted field={field} />} />',
  ),
};

/** The field's value and its counter, once the page has settled. */
const state = (page) =>
  page.evaluate(
    'painted().then(painted).then(() => $("input, textarea").value + ", " + $("output").textContent)',
  );

async function typeAtEnd(page, text) {
  await page.focus("input, textarea");
  await page.press("End");
  await page.type(text);
}

onEachDesktop(test, (testInBrowser, openPlain) => {
  for (const version of Object.keys(ALIASES)) {
    const test = (title, body) => testInBrowser(`React ${version}: ${title}`, body);

    async function open(t, source, html = "") {
      const page = await withJudge(openPlain)(t, `<main style="width: 150px">${html}</main>`);
      await page.addScript(build(version, source + MOUNT));
      t.true((await page.evaluate("painted().then(() => version)")).startsWith(version));
      return page;
    }

    test("FitText follows its text, its props and its room, and passes on the rest", async (t) => {
      const page = await open(
        t,
        `${IMPORTS}
        window.ref = createRef();
        const App = ({ text = NAME, ...props }) => <FitText id="label" ref={ref} {...props}>{text}{null}{1}</FitText>;`,
      );
      const seen = await page.evaluate(async (name) => {
        const seen = [];
        for (const props of [
          {},
          { text: "Short" },
          { text: TEXTS.Hindi, lines: 2 },
          { as: "h2", position: "middle" },
          { as: "h2", title: "Mine" },
          { as: "h2" },
          { shorten: excerpt },
          { shorten: (text, count) => truncate(text, count) },
        ]) {
          await render(props);
          const { localName, title } = $("#label");
          const text = `${props.text ?? name}1`;
          seen.push(fault(ref.current, text, props) ?? `${localName} ${title === text ? "whole" : title}`);
        }
        $("main").style.width = "600px";
        await painted();
        seen.push($("#label").textContent);
        await unmount();
        return [...seen, ref.current];
      }, NAME);
      t.deepEqual(seen, [
        "div whole",
        "div ",
        "div whole",
        "h2 whole",
        "h2 Mine",
        "h2 whole",
        "div whole",
        "div whole",
        `${NAME}1`,
        null,
      ]);
    });

    test("FitText settles when onFit sets a state, and functions are made inline", async (t) => {
      const page = await open(
        t,
        `${IMPORTS}
        window.told = 0;
        function App() {
          const [fit, setFit] = useState();
          return <>
            <FitText as="p" boundary={{ segment: (text) => text.matchAll(/ /g) }} shorten={(text, count) => excerpt(text, count)}
              onFit={(result) => { told++; setFit(result); }}>{NAME}</FitText>
            <output>{fit?.text}</output>
          </>;
        }`,
      );
      await page.waitFor('$("output").textContent');
      await page.evaluate("render().then(painted)");
      t.deepEqual(await page.evaluate('[told, $("output").textContent, visibleText($("p"))]'), [
        1,
        "Quarterly report…",
        "Quarterly report…",
      ]);
    });

    test("a server sends the whole text and the count, and both hydrate", async (t) => {
      const source = `${IMPORTS}
        function App() {
          const [value, setValue] = useState("👋🏽a");
          const { ref, left } = useLengthRule(lengthRule({ max: 3 }), { value });
          return <>
            <FitText as="p" position="middle">{NAME}</FitText>
            <output>{left}</output>
            <input ref={ref} value={value} onChange={(event) => setValue(event.target.value)} />
          </>;
        }`;
      const html = renderOnServer(version, source);
      t.true(html.startsWith(`<p>${NAME}</p><output>1</output>`), html);
      const page = await open(t, source, html);
      await page.waitFor('$("p").title');
      t.falsy(await page.evaluate((name) => fault($("p"), name, { position: "middle" }), NAME));
      await typeAtEnd(page, "bc");
      t.is(await state(page), "👋🏽ab, 0");
    });

    test("FitText holds no password, from the server's markup on, and closes bidi controls", async (t) => {
      const source = `${IMPORTS}
        const App = ({ text = "https://ana:secret@db.example/reports/northern", ...props }) =>
          <FitText as="p" shorten={shortenUrl} {...props}>{text}</FitText>;`;
      const html = renderOnServer(version, source);
      t.is(html, "<p>https://db.example/reports/northern</p>");
      const page = await open(t, source, html);
      const seen = await page.evaluate(async (name) => {
        const seen = [];
        for (const text of [
          undefined,
          "https://bo:secret@db.example/reports/northern",
          "ftp://bo:secret@a.b",
        ]) {
          await render({ text });
          seen.push([$("p").textContent, $("p").title, $("main").innerHTML.includes("secret")]);
        }
        for (const balanceBidi of [undefined, false]) {
          await render({ text: `\u2068${name}\u2069`, shorten: undefined, balanceBidi });
          seen.push(visibleText($("p")).endsWith("\u2069…"));
        }
        return seen;
      }, NAME);
      const cut = ["https://db.example/reports/northern", "https://db.example/reports/northern", false];
      t.deepEqual(seen, [cut, cut, ["ftp://a.b", "", false], true, false]);
    });

    test("FitText takes parts and nothing, tells again of new options, and follows a swapped element", async (t) => {
      const page = await open(
        t,
        `${IMPORTS}
        window.told = [];
        const Swapping = forwardRef((props, ref) => {
          const [Tag, setTag] = useState("p");
          window.setTag = setTag;
          return <Tag {...props} ref={ref} />;
        });
        const App = ({ text = NAME, ...props }) =>
          <FitText id="label" as={Swapping} onFit={({ text }) => told.push(text)} {...props}>{text}</FitText>;`,
      );
      const seen = await page.evaluate(async (name) => {
        setTag("h2");
        while (!$("h2")?.title) await painted();
        const seen = [fault($("h2"), name)];
        for (const text of [highlight(name, "pdf"), highlight(name, "Quar"), null, "Short"]) {
          await render({ text });
          seen.push(/\[.*\]|^\w*$/.exec(markedText($("#label")))?.[0]);
        }
        told.length = 0;
        await render({ text: "Short" });
        await render({ text: "Short", lines: 2 });
        return [...seen, told];
      }, NAME);
      t.deepEqual(seen, [null, "[pdf]", "[Quar]", "", "Short", ["Short"]]);
    });

    test("FitText is built as it mounts, or once its element comes, and takes new text and options at once", async (t) => {
      const page = await open(
        t,
        `${IMPORTS}
        import { useLayoutEffect } from "react";
        window.built = [];
        const Late = forwardRef((props, ref) => {
          const [isShown, show] = useState(false);
          window.show = show;
          return isShown && <p {...props} ref={ref} />;
        });
        function App({ text = NAME, ...props }) {
          useLayoutEffect(() => void built.push(document.querySelector("#label").childElementCount), []);
          return <><FitText id="label" {...props}>{text}</FitText><FitText as={Late}>{NAME}</FitText></>;
        }`,
      );
      const seen = await page.evaluate(async (name) => {
        show(true);
        while (!$("p")?.title) await painted();
        await render({ shorten: truncateFileName });
        await render({ text: highlight(name, "pdf") });
        return [built[0], fault($("p"), name), markedText($("#label")).slice(-5)];
      }, NAME);
      t.deepEqual(seen, [1, null, "[pdf]"]);
    });

    test("an onFit that a later render adds is told of the fit", async (t) => {
      const page = await open(
        t,
        `${IMPORTS}
        window.told = [];
        const App = ({ listens }) => {
          const onFit = (name) => (listens ? ({ isCut }) => told.push(name + " " + isCut) : undefined);
          return <div style={{ width: 100 }}>
            <FitText onFit={onFit("label")}>{NAME}</FitText>
            <ClampLines lines={1} onFit={onFit("card")}>{NAME}</ClampLines>
          </div>;
        };`,
      );
      const told = await page.evaluate("render({ listens: true }).then(() => told.sort())");
      t.deepEqual(told, ["card true", "label true"]);
    });

    test("ClampLines hydrates, follows its children and its props, and its more is React's own", async (t) => {
      const source = `${IMPORTS}
        window.told = [];
        function App({ rows = [NAME, NAME + "!"], hasMore = true }) {
          const [isOpen, setIsOpen] = useState(false);
          const more = hasMore && <button onClick={() => setIsOpen(true)}>more</button>;
          return <>
            <ClampLines id="card" lines={isOpen ? Infinity : 2} more={more} onFit={({ isCut }) => told.push(isCut)}>
              {typeof rows === "string" ? rows : rows.map((row) => <p key={row} style={{ margin: 0 }}>{row}</p>)}
            </ClampLines>
            <FitText id="label">{highlight(NAME, "pdf")}</FitText>
          </>;
        }`;
      const html = renderOnServer(version, source.replace("window.told", "const told"));
      const page = await withJudge(openPlain)(
        t,
        `<main style="width: 150px; line-height: 25px">${html}</main>`,
      );
      t.deepEqual(await page.evaluate('[card.offsetHeight, $("mark").textContent]'), [50, "pdf"]);
      await page.addScript(build(version, source + MOUNT));
      await page.waitFor('endingOf(card) && markedText($("#label")).endsWith("[pdf]")');
      const faults = await page.evaluate(async (name) => {
        const faults = [];
        for (const props of [
          { rows: ["One", name, "Three"] },
          { rows: ["Three", "One"] },
          { rows: ["Zero", "Three", "One", "Four"], hasMore: false },
          { rows: name },
          {},
        ]) {
          await render(props);
          const hasMore = props.hasMore !== false && told.at(-1);
          faults.push(clampFault(card, 2), Boolean($("button")) !== hasMore);
        }
        return faults.filter(Boolean);
      }, NAME);
      t.deepEqual(faults, []);
      await page.click("button");
      await page.waitFor('told.at(-1) === false && card.offsetHeight > 100 && !$("button")');
      t.is(await page.evaluate('unmount().then(() => $("main").innerHTML)'), "");
    });

    for (const [kind, source] of Object.entries(FIELDS)) {
      test(`${kind}: typing is limited and counted, and can be undone`, async (t) => {
        const page = await open(t, source);
        t.is(await state(page), "ab, 3 left");
        await typeAtEnd(page, "cdef");
        t.is(await state(page), "abcde, 0 left");
        t.deepEqual(await page.evaluate("[dropped, merged === field]"), [["f"], true]);
        await driveField(page).undo();
        t.regex(await state(page), /^(ab, 3|abcd, 1) left$/);
      });

      test(`${kind}: the binding follows the rule, the mode and the element, and ends with them`, async (t) => {
        const page = await open(t, source);
        const message = () => page.evaluate("field.validationMessage");
        await page.evaluate("render({ max: 1 })");
        t.deepEqual(
          [await state(page), await message()],
          ["ab, -1 left", "Must be at most 1 character (now 2)"],
        );
        await page.evaluate("render({ max: 4 })");
        t.is(await message(), "");
        await page.evaluate("render({ max: 3, Tag: 'textarea' })");
        await typeAtEnd(page, "cd");
        t.is(await state(page), "abc, 0 left");
        await page.evaluate("render({ max: 3, Tag: 'textarea', mode: 'report' })");
        await typeAtEnd(page, "d");
        t.is(await state(page), "abcd, -1 left");
        await page.evaluate(kind === "controlled" ? "setText('abcdef')" : "field.value = 'abcdef'");
        t.is(await state(page), "abcdef, -3 left");
        const left = await page.evaluate(
          "(window.old = field, unmount()).then(() => [merged, old.validity.customError])",
        );
        t.deepEqual(left, [null, false]);
      });

      test(`${kind}: a composition outlasts renders, is trimmed as it commits, and is undone in one step`, async (t) => {
        const page = await open(t, source);
        const field = driveField(page);
        await page.focus("#field");
        await page.press("End", "ArrowLeft");
        await field.compose("ni");
        await field.compose("nihaoma");
        t.is(await state(page), "anihaomab, -4 left");
        await page.evaluate("render()");
        await field.commit("你好吗朋友");
        t.deepEqual([await state(page), await field.state()], ["a你好吗b, 0 left", "a你好吗|b"]);
        await page.evaluate("render()");
        await field.undo();
        t.is(await state(page), "ab, 3 left");
      });
    }

    for (const [kind, source] of Object.entries(FORMS)) {
      test(`react-hook-form's ${kind}: values, its own errors, and reset`, async (t) => {
        const page = await open(t, source);
        t.is(await state(page), "ab, 3 left");
        await typeAtEnd(page, "cdefg");
        await page.click("button");
        t.deepEqual(
          [await page.waitFor("window.saved"), await state(page)],
          [{ name: "abcde" }, "abcde, 0 left"],
        );
        await page.evaluate("form.reset({ name: 'x' })");
        t.is(await state(page), "x, 4 left");
        await page.click("button");
        t.is(await page.waitFor('$("p").textContent'), "Must be at least 2 characters (now 1)");
        await typeAtEnd(page, "yz1234");
        t.deepEqual(
          [await state(page), await page.evaluate("form.getValues().name")],
          ["xyz12, 0 left", "xyz12"],
        );
      });
    }

    test("the guide's recipes work as printed", async (t) => {
      const fromGuide = (name, guide = "fields") =>
        `${recipe(`docs/${guide}.md`, name)}; const App = () => <${name} path="/home/zoë/projects/app/src" />;`;
      const folder = await open(t, fromGuide("Folder", "fitting"));
      t.is(await folder.evaluate('visibleText($("a"))'), "/home/…/app/src");
      const post = await open(
        t,
        `${recipe("docs/fitting.md", "Post")}; const App = () => <Post>one<br />two<br />three<br />four</Post>;`,
      );
      t.deepEqual(await post.evaluate('shownLines($("main div"))'), ["one", "two", "three"]);
      await post.click("button");
      await post.waitFor('shownLines($("main div")).length === 4');
      const bio = await open(t, fromGuide("Bio"));
      await typeAtEnd(bio, "abc");
      t.is(await bio.evaluate('$("label").firstChild.nextSibling.data'), "157");
      const profile = await open(t, fromGuide("Profile"));
      await profile.click("button");
      await profile.waitFor('$("output").textContent.startsWith("Must be at least 2")');
      await typeAtEnd(profile, "abcdefg");
      t.is(await state(profile), "abcde, 0 left");
    });
  }

  testInBrowser("the guide's recipes for a match and a post work as printed", async (t) => {
    const page = await withJudge(openPlain)(
      t,
      '<main style="width: 150px"><p id=cell></p><div id=post>one<br>two<br>three<br>four</div><button>more</button></main>',
    );
    for (const [name, call] of [
      ["showMatch", `showMatch(cell, "${NAME}", "NORTH")`],
      ["showPost", 'showPost(post, $("button"))'],
    ])
      await page.addScript(build(19, `${recipe("docs/fitting.md", name)}; ${call}`));
    t.regex(await page.evaluate("painted().then(() => markedText(cell))"), /^Q.*…\[north\]….*pdf$/);
    t.deepEqual(await page.evaluate("shownLines(post)"), ["one", "two", "three"]);
    await page.click("button");
    await page.waitFor("document.activeElement === post");
    t.deepEqual(await page.evaluate("shownLines(post)"), ["one", "two", "three", "four"]);
  });

  testInBrowser("the guide's Vue directive fits, follows and lets go", async (t) => {
    const page = await withJudge(openPlain)(t, '<main style="width: 150px"></main>');
    const app = `${recipe("docs/fitting.md", "fitDirective")}
      import { createApp, h, ref, withDirectives } from "vue";
      window.text = ref("Short");
      window.app = createApp(() => withDirectives(h("p"), [[vFit, text.value]]));
      app.mount("main");`;
    await page.addScript(build(19, app));
    const seen = await page.evaluate(async (name) => {
      const label = $("p");
      text.value = name;
      await painted();
      const found = fault(label, name, { position: "middle" });
      app.unmount();
      await painted();
      return [found, label.innerHTML];
    }, NAME);
    t.deepEqual(seen, [null, NAME]);
  });
});
