// Builds a text from any number of pieces.

import { copyOf } from "../data/utf16.ts";

const BATCH = 1000;

/** `+=` alone would hold tens of bytes for each piece until the end, so each batch of pieces is made one flat string. */
export class Joiner {
  declare private joined: string;
  declare private batch: string;
  declare private count: number;

  constructor() {
    this.joined = "";
    this.batch = "";
    this.count = 0;
  }

  add(piece: string): void {
    this.batch += piece;
    if (++this.count % BATCH > 0) return;
    this.joined += copyOf(this.batch);
    this.batch = "";
  }

  get text(): string {
    return this.joined + this.batch;
  }
}

export function joinEach<T>(items: Iterable<T>, toPiece: (item: T) => string): string {
  const joiner = new Joiner();
  for (const item of items) joiner.add(toPiece(item));
  return joiner.text;
}
