// `npm run example:app`: bundles the React app and serves it on localhost. Reload the page to see an edit.
// PORT picks the port; 0 takes any that is free.

import { fileURLToPath } from "node:url";
import { context } from "esbuild";
import { paragraphsOf } from "../udhr.mjs";

const LANGUAGES = [
  { code: "eng", lang: "en", name: "English" },
  { code: "fra", lang: "fr", name: "Français" },
  { code: "arb", lang: "ar", dir: "rtl", name: "العربية" },
  { code: "hin", lang: "hi", name: "हिन्दी" },
  { code: "cmn_hans", lang: "zh-Hans", name: "中文" },
  { code: "vie", lang: "vi", name: "Tiếng Việt" },
];

const translations = LANGUAGES.map(({ code, ...language }) => ({
  dir: "ltr",
  ...language,
  paragraphs: paragraphsOf(code),
}));
const folder = fileURLToPath(new URL(".", import.meta.url));

const app = await context({
  absWorkingDir: folder,
  entryPoints: ["main.jsx"],
  outdir: "bundle",
  bundle: true,
  jsx: "automatic",
  define: { TRANSLATIONS: JSON.stringify(translations) },
  write: false,
  logLevel: "error",
});

try {
  const { port } = await app.serve({
    host: "127.0.0.1",
    port: Number(process.env.PORT ?? 3000),
    servedir: folder,
  });
  console.log(`Open http://127.0.0.1:${port}/`);
} catch (error) {
  console.error(`${error.message}. Set PORT to use another port.`);
  process.exit(1);
}
