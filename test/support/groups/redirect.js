// A module hook, which gives the files of a group the recorder when they import AVA.

const RECORDER = new URL("recorder.ts", import.meta.url).href;

export const resolve = (specifier, context, next) =>
  next(specifier === "ava" ? RECORDER : specifier, context);
