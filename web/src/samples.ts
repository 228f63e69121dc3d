// The specifications that the build puts into the page to start from.

export interface Sample {
  folder: "specs" | "examples";
  name: string;
  text: string;
}

declare const SAMPLES: Sample[];

export const samples = SAMPLES;
