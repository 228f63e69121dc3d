// The editor, with the audit and the budgets beside it.

import { useMemo, useState } from "preact/hooks";
import { Editor, type Mark } from "../editor/Editor";
import { Refused } from "../engine/client";
import type { Place, Problem } from "../engine/data";
import type { NamedBytes, Source } from "../engine/protocol";
import { type Check, useCheck, useVocabulary } from "../engine/useCheck";
import { useWork } from "../engine/useWork";
import { decode, download, merged, readFile } from "../files";
import { errorsByWeight, placeOf } from "../parts/Audit";
import { DropArea, FileButton } from "../parts/FileButton";
import { Failure, WorkState } from "../parts/Problems";
import { SampleChooser } from "../parts/SampleChooser";
import { useWords } from "../words";
import type { WorkingFile } from "../workingFile";
import { Results } from "./Results";

interface Props {
  source: Source;
  file: WorkingFile;
  /** Whether the browser has stored the latest edit. */
  isKept: boolean;
  setFile: (file: WorkingFile) => void;
  setBeside: (files: NamedBytes[]) => void;
  open: (name: string, text: string) => void;
}

function marksOf({ source, results, failure }: Check): { text: string; list: Mark[] } | null {
  if (!source) {
    return null;
  }
  const marks = (problems: Problem[], severity: Mark["severity"]) =>
    problems.flatMap(({ place, message, help }) =>
      place ? [{ place, severity, message: [message, help].filter(Boolean).join("\n") }] : [],
    );
  if (!results) {
    return { text: source.text, list: failure instanceof Refused ? marks(failure.refusal.problems, "error") : [] };
  }
  const lines = source.text.split("\n");
  const wrongFigures = errorsByWeight(results.audit).map(
    (figure): Mark => ({ place: placeOf(figure, lines), severity: "error", message: figure.explanation ?? "" }),
  );
  return { text: source.text, list: [...wrongFigures, ...marks(results.audit.warnings, "warning")] };
}

export function Specification({ source, file, isKept, setFile, setBeside, open }: Props) {
  const words = useWords();
  const opening = useWork();
  const check = useCheck(source);
  const vocabulary = useVocabulary();
  const marks = useMemo(() => marksOf(check), [check]);
  const [shown, setShown] = useState<{ place: Place } | null>(null);
  const show = (place: Place) => setShown({ place });

  /** A YAML file goes into the editor. Any other is kept beside it, for its readings. */
  const add = (dropped: File[]) =>
    opening.start(words.reading, async () => {
      const files = await Promise.all(dropped.map(readFile));
      const [specification, another] = files.filter(({ name }) => /\.ya?ml$/i.test(name));
      if (another) {
        throw refusal(another.name, words.oneSpecification);
      }
      const tables = files.filter((other) => other !== specification);
      setBeside(merged(source.beside, tables));
      if (specification) {
        const text = decode(specification.bytes);
        if (text === null) {
          throw refusal(specification.name, words.notText);
        }
        open(specification.name, text);
      }
    });
  const save = () => {
    download(file.name, file.text);
    setFile({ ...file, isSaved: true });
  };

  return (
    <DropArea label={words.specification} class="workbench" onFiles={add}>
      <div class="pane source">
        <div class="actions">
          <strong class="file-name">{file.name}</strong>
          <FileButton onFiles={add}>{words.open}</FileButton>
          <button type="button" onClick={save}>
            {words.save}
          </button>
          <SampleChooser open={open} />
        </div>
        {source.beside.length > 0 && <p class="quiet">{words.beside(source.beside.map(({ name }) => name))}</p>}
        {!isKept && <p class="finding warning">{words.notKept}</p>}
        <WorkState work={opening} />
        <Editor
          text={file.text}
          onChange={(text) => setFile({ ...file, text, isSaved: false })}
          {...{ marks, vocabulary, shown }}
        />
        <p id="editor-keys" class="quiet hint">
          {words.editorKeys}
        </p>
      </div>
      <div class="pane outcome" aria-busy={check.source !== source}>
        {check.failure && <Failure failure={check.failure} show={show} />}
        {check.source && <Results source={check.source} results={check.results} show={show} />}
      </div>
    </DropArea>
  );
}

function refusal(file: string, message: string): Refused {
  return new Refused({ file, problems: [{ code: "io", message, help: null, place: null }] });
}
