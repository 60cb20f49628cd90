// Each bundler, set as for production. It builds the file `input` into the ES module `output`, both absolute paths,
// and leaves the packages in `external` out.

import { basename, dirname } from "node:path";
import { promisify } from "node:util";
import * as esbuild from "esbuild";
import * as vite from "vite";
import webpack from "webpack";

export const BUNDLERS = {
  esbuild: (input, output, external) =>
    esbuild.build({
      entryPoints: [input],
      outfile: output,
      bundle: true,
      minify: true,
      format: "esm",
      external,
    }),

  async webpack(input, output, external) {
    const stats = await promisify(webpack)({
      mode: "production",
      context: dirname(input),
      entry: input,
      output: {
        path: dirname(output),
        filename: basename(output),
        module: true,
        library: { type: "module" },
      },
      experiments: { outputModule: true },
      externals: external,
      performance: false,
    });
    if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString("errors-warnings"));
  },

  Vite: (input, output, external) =>
    vite.build({
      root: dirname(input),
      logLevel: "error",
      build: {
        outDir: dirname(output),
        emptyOutDir: false,
        rolldownOptions: {
          input,
          external,
          preserveEntrySignatures: "strict",
          output: { entryFileNames: basename(output) },
        },
      },
    }),
};
