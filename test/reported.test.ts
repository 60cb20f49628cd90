// Inputs modelled on faults that people reported against other libraries. The expected values are model-labelled.

import test from "ava";
import {
  displayWidth,
  gs,
  lengthRule,
  splitGraphemes,
  truncate,
  truncateFileName,
  wrap,
} from "../src/index.ts";
import { graphemes, sentences, words } from "../src/segment/index.ts";
import { scan } from "./support/scan.ts";

const cases = {
  "hindi-conjunct": [() => splitGraphemes("अच\u094dछ\u093e"), ["अ", "च\u094dछ\u093e"]],
  "telugu-conjunct": [() => splitGraphemes("అప\u0c4dప\u0c41"), ["అ", "ప\u0c4dప\u0c41"]],
  "kshi-one": [() => gs("क\u094dष\u093f").length, 1],
  "two-zwj-emoji": [() => gs("🐻\u200d❄\ufe0f🐻\u200d❄\ufe0f").length, 2],
  "rainbow-flag": [() => splitGraphemes("a🏳\ufe0f\u200d🌈"), ["a", "🏳\ufe0f\u200d🌈"]],
  "wales-flag": [
    () => splitGraphemes("🏴\u{e0067}\u{e0062}\u{e0077}\u{e006c}\u{e0073}\u{e007f}!"),
    ["🏴\u{e0067}\u{e0062}\u{e0077}\u{e006c}\u{e0073}\u{e007f}", "!"],
  ],
  "scotland-counter": [() => gs("🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}").length, 1],
  "keycap-counter": [() => gs("7\ufe0f\u20e37\ufe0f\u20e3").length, 2],
  "thai-am-count": [() => gs("ผ\u0e39\u0e49นำ").length, 2],
  "scissors-zwj": [() => gs("✁\u200d✁").length, 2],
  "avatar-family": [
    () => gs("👨\u200d👩\u200d👧\u200d👦 Home").slice(0, 1).text,
    "👨\u200d👩\u200d👧\u200d👦",
  ],
  "avatar-flag": [() => gs("🇮🇪 Sam").slice(0, 1).text, "🇮🇪"],
  "slice-keeps-tone": [() => gs("ok👋🏾!").slice(0, 3).text, "ok👋🏾"],
  "slice-one-of-three": [() => gs("💪💪💪").slice(0, 1).text, "💪"],
  "index-after-emoji": [() => gs("🍕xy🍋z").indexOf("🍋"), 3],
  "index-empty-needle": [() => gs("🙂k").indexOf("", 1), 1],
  "flag-across-flags": [() => gs("🇦🇺🇸🇪").includes("🇺🇸"), false],
  "replace-cr-in-crlf": [() => gs("a\r\nb").replaceAll("\r", "").text, "a\r\nb"],
  "split-empty": [() => gs("a.🙃🙃").split("").map(String), ["a", ".", "🙃", "🙃"]],
  "trim-zwj-emoji": [() => gs("🤷\u200d♂\ufe0f").trim().text, "🤷\u200d♂\ufe0f"],
  "trim-keeps-chillu": [() => gs("അവന\u0d4d\u200d ").trim().text, "അവന\u0d4d\u200d"],
  "reverse-flag": [() => gs("🇪🇸").reverse().text, "🇪🇸"],
  "reverse-accent": [() => gs("e\u0301tat").reverse().text, "tate\u0301"],
  "text-default-symbols": [() => displayWidth("⚠✔"), 2],
  "vs15-arrow": [() => displayWidth("↩\ufe0e"), 1],
  "vs16-on-letter": [() => displayWidth("q\ufe0f"), 1],
  "ideographic-vs": [() => displayWidth("葛\u{e0100}"), 2],
  "tone-width": [() => displayWidth("👏🏿"), 2],
  "flag-width": [() => displayWidth("🇵🇹"), 2],
  "halfwidth-dakuten": [() => displayWidth("ｶﾞ"), 2],
  "halfwidth-handakuten": [() => displayWidth("ﾎﾟｽﾄ"), 4],
  "thai-sara-aa": [() => displayWidth("มา"), 2],
  "devanagari-aa-width": [() => displayWidth("क\u093e"), 2],
  "lone-indicator": [() => displayWidth("🇬"), 2],
  "thai-mark": [() => displayWidth("ร\u0e31ก"), 2],
  "nfd-hangul": [() => displayWidth("글"), 2],
  "cjk-even-budget": [() => truncate("さしすせそ", { width: 6 }, { ellipsis: "…" }), "さし…"],
  "flag-at-edge": [() => truncate("🇮🇹?", { width: 2 }, { ellipsis: "…" }), "…"],
  "ellipsis-is-three-bytes": [() => truncate("abcdefghij", { bytes: 8 }, { ellipsis: "…" }), "abcde…"],
  "bytes-no-replacement": [() => truncate("x🌙y", { bytes: 3 }), "x"],
  "ellipsis-over-budget": [() => truncate("abcdef", { graphemes: 2 }, { ellipsis: "..." }), "ab"],
  "astral-fits": [() => truncate("ab🎃", { graphemes: 3 }, { ellipsis: "…" }), "ab🎃"],
  "hindi-fits": [
    () => truncate("क\u093fत\u093eब\u0947\u0902", { graphemes: 5 }, { ellipsis: "…" }),
    "क\u093fत\u093eब\u0947\u0902",
  ],
  "utf16-lone-surrogate": [() => truncate("abc🟢d", { codeUnits: 4 }), "abc"],
  "reveal-flag": [() => truncate("go🇰🇷", { codeUnits: 4 }), "go"],
  "tamil-bytes": [() => truncate("ம\u0bbeல\u0bc8", { bytes: 10 }), "ம\u0bbe"],
  "keep-extension": [() => truncateFileName("annual-summary.csv", { bytes: 10 }), "annual.csv"],
  "keep-extension-cjk": [() => truncateFileName("会議の記録.md", { bytes: 10 }), "会議.md"],
  "space-before-ellipsis": [() => truncate("one two three", { graphemes: 5 }, { ellipsis: "…" }), "one…"],
  "bidi-left-open": [
    () => truncate("a\u202ebcdef\u202c", { width: 4 }, { ellipsis: "…", balanceBidi: true }),
    "a\u202ebc\u202c…",
  ],
  "pad-astral": [() => gs("🙂").padStart(4, "-").text, "---🙂"],
  "pad-astral-fill": [() => gs("xy").padStart(3, "🍰").text, "🍰xy"],
  "three-emoji-max": [
    () => lengthRule({ max: { graphemes: 3 } }).test("👩\u200d🦰👨\u200d👩\u200d👧\u200d👦🏳\ufe0f\u200d🌈"),
    true,
  ],
  "zod-astral": [() => lengthRule({ max: { codePoints: 1 } }).test("🙂"), true],
  "min-astral": [() => lengthRule({ min: { codePoints: 2 } }).test("🙂"), false],
  "display-name": [() => lengthRule({ max: { graphemes: 5 } }).test("Sam 🏳\ufe0f\u200d🌈"), true],
  "sms-emoji": [
    () =>
      lengthRule({ max: { codeUnits: 70 } }).test(
        "🙂🙂🙂🙂🙂🙂🙂🙂🙂🙂🙂🙂🙂🙂🙂🙂🙂🙂🙂🙂🙂🙂🙂🙂🙂🙂🙂🙂🙂🙂🙂🙂🙂🙂🙂🙂",
      ),
    false,
  ],
  "crlf-from-form": [() => lengthRule({ max: { graphemes: 3 } }).test("a\r\nb"), true],
  "selector-flood": [() => lengthRule({ max: { codePoints: 4 } }).test("abcd\ufe0f\ufe0f\ufe0f"), false],
  "mark-flood": [
    () =>
      lengthRule({ max: { graphemes: 1, codeUnits: 10 } }).test(
        "z\u0301\u0301\u0301\u0301\u0301\u0301\u0301\u0301\u0301\u0301\u0301\u0301",
      ),
    false,
  ],
  "chunked-flags": [() => scan(graphemes, ["🇫", "🇮", "🇯", "🇵"]), ["🇫🇮", "🇯🇵"]],
  "chunk-starts-with-zwj": [() => scan(graphemes, ["👩", "\u200d🚀"]), ["👩\u200d🚀"]],
  "chunked-surrogate": [() => scan(graphemes, ["a\ud83d", "\ude00"]), ["a", "😀"]],
  "wide-over-limit": [() => wrap("山川xy", 1), ["山", "川", "x", "y"]],
  "wrap-astral": [() => wrap("🍎🍐🍊", 3), ["🍎", "🍐", "🍊"]],
  "wrap-eats-letter": [() => wrap("🥇 top score now", 8), ["🥇 top", "score", "now"]],
  "cjk-fills-line": [() => wrap("abc 春夏秋冬", 8), ["abc 春夏", "秋冬"]],
  "cjk-soft-wrap": [() => wrap("東西南北", 4, { breakLongWords: false }), ["東西", "南北"]],
  "wrap-crlf": [() => wrap("x\r\n\r\ny", 5), ["x", "", "y"]],
  "word-soft-hyphen": [() => words.split("x.\u00ady"), ["x.\u00ady"]],
  "word-latin-hangul": [() => words.split("abc를"), ["abc를"]],
  "fullwidth-decimal": [() => sentences.split("幅は２．５です。以上。"), ["幅は２．５です。", "以上。"]],
  "lowercase-after-dot": [() => sentences.split("The max. size is two."), ["The max. size is two."]],
};

for (const [name, [call, expected]] of Object.entries(cases))
  test(name, (t) => t.deepEqual(call(), expected));
