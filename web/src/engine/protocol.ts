// The messages between the page and its workers.

import type { Refusal } from "./data";
import type { jobs } from "./worker";

export type Jobs = typeof jobs;
export type Lang = "en" | "zh";
export type Bytes = Uint8Array<ArrayBuffer>;

export interface NamedBytes {
  name: string;
  bytes: Bytes;
}

/** A specification, with the files that it takes readings from. */
export interface Source {
  name: string;
  text: string;
  beside: NamedBytes[];
  lang: Lang;
}

/** Trials or pages. An adaptive run has no known end. */
export interface Progress {
  done: number;
  total: number | null;
}

export interface Request {
  module: WebAssembly.Module;
  name: keyof Jobs;
  input: unknown;
}

export type Reply =
  | { kind: "progress"; progress: Progress }
  | { kind: "done"; output: unknown }
  | { kind: "refused"; refusal: Refusal }
  | { kind: "crashed"; reason: string };
