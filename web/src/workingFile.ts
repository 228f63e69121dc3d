// The specification in the editor.

import { samples } from "./samples";

export interface WorkingFile {
  name: string;
  text: string;
  /** It has not been edited since it was opened or downloaded. */
  isSaved: boolean;
}

const starter = samples.find((sample) => sample.name === "starter.yaml");

export const firstFile: WorkingFile = {
  name: starter?.name ?? "budget.yaml",
  text: starter?.text ?? "",
  isSaved: true,
};

export function isWorkingFile(value: unknown): value is WorkingFile {
  const file = value as Partial<WorkingFile> | null;
  return typeof file?.name === "string" && typeof file.text === "string";
}
