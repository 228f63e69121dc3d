// The list of specifications to start from.

import { useState } from "preact/hooks";
import { type Sample, samples } from "../samples";
import { useWords } from "../words";

interface Props {
  open: (name: string, text: string) => void;
  only?: (sample: Sample) => boolean;
}

/** Choosing and opening are two steps, since the arrow keys change a list's choice at once. */
export function SampleChooser({ open, only = () => true }: Props) {
  const words = useWords();
  const offered = samples.filter(only);
  const [chosen, setChosen] = useState(offered[0]);
  const choose = (name: string) => setChosen(offered.find((sample) => sample.name === name));
  return (
    <span class="joined">
      <select aria-label={words.startFrom} value={chosen?.name} onChange={(event) => choose(event.currentTarget.value)}>
        {(["specs", "examples"] as const).map((folder) => (
          <optgroup key={folder} label={words.folders[folder]}>
            {offered
              .filter((sample) => sample.folder === folder)
              .map(({ name }) => (
                <option key={name} value={name}>
                  {name.replace(/\.yaml$/, "")}
                </option>
              ))}
          </optgroup>
        ))}
      </select>
      <button type="button" onClick={() => chosen && open(chosen.name.replace(/^.*\//, ""), chosen.text)}>
        {words.startFrom}
      </button>
    </span>
  );
}
