// Checks the arithmetic of dropped documents.

import { useEffect, useState } from "preact/hooks";
import { Stopped } from "../engine/client";
import type { Scan } from "../engine/data";
import type { Lang, NamedBytes } from "../engine/protocol";
import { asError, useWork } from "../engine/useWork";
import { download, merged, readFile, stem } from "../files";
import { DropArea, FileButton } from "../parts/FileButton";
import { Failure, WorkState } from "../parts/Problems";
import { ScanFindings } from "../parts/ScanFindings";
import { useWords } from "../words";

interface Outcome {
  lang: Lang;
  found: { scan: Scan; json: string } | Error;
}

interface Props {
  lang: Lang;
  onDraft: (name: string, text: string) => void;
}

export function Documents({ lang, onDraft }: Props) {
  const words = useWords();
  const [scanning, writing] = [useWork(), useWork()];
  const [files, setFiles] = useState<NamedBytes[]>([]);
  const [outcomes, setOutcomes] = useState(new Map<NamedBytes, Outcome>());

  const scanAll = () =>
    scanning.start(words.reading, async (engine, onProgress) => {
      const known = new Map([...outcomes].filter(([file, outcome]) => files.includes(file) && outcome.lang === lang));
      for (const file of files.filter((file) => !known.has(file))) {
        try {
          const json = await engine.run("scan", { file, lang }, onProgress);
          known.set(file, { lang, found: { scan: JSON.parse(json), json } });
        } catch (error) {
          if (error instanceof Stopped) {
            throw error;
          }
          known.set(file, { lang, found: asError(error) });
        }
        setOutcomes(new Map(known));
      }
    });
  useEffect(() => {
    scanning.stop();
    scanAll();
  }, [files, lang]);

  const add = (dropped: File[]) =>
    writing.start(words.reading, async () => {
      const added = await Promise.all(dropped.map(readFile));
      setFiles((earlier) => merged(earlier, added));
    });
  const errata = () =>
    writing.start(words.writing, async (engine, onProgress) => {
      const name = files.length === 1 && files[0] ? `${stem(files[0].name)}-${words.errataName}` : words.errataName;
      download(`${name}.docx`, await engine.run("scanErrata", { files, lang }, onProgress));
    });
  const draft = (file: NamedBytes) =>
    writing.start(words.writing, async (engine, onProgress) => {
      onDraft(`${stem(file.name)}.yaml`, await engine.run("draft", { file, lang }, onProgress));
    });
  const asRead = (file: NamedBytes) =>
    writing.start(words.writing, async (engine, onProgress) => {
      download(`${file.name}.md`, await engine.run("markdown", { file, lang }, onProgress));
    });

  return (
    <DropArea label={words.documents} class="column" onFiles={add}>
      <div class={files.length === 0 ? "invitation tall" : "invitation"}>
        <h2>{words.dropDocuments}</h2>
        <p class="quiet">{words.documentFormats}</p>
        <div class="actions">
          <FileButton primary={files.length === 0} onFiles={add}>
            {words.chooseFiles}
          </FileButton>
          {files.length > 0 && (
            <button type="button" class="primary" onClick={errata}>
              {words.downloadErrata}
            </button>
          )}
        </div>
      </div>
      {files.length === 0 && (
        <ol class="path">
          {words.path.map(([title, text]) => (
            <li key={title}>
              <strong>{title}</strong> <span class="quiet">{text}</span>
            </li>
          ))}
        </ol>
      )}
      <WorkState work={scanning} />
      <WorkState work={writing} />
      {files.map((file) => {
        const found = outcomes.get(file)?.found;
        return (
          <article key={file.name} class="card">
            <div class="card-head">
              <h2>{file.name}</h2>
              <button type="button" class="link" onClick={() => setFiles(files.filter((other) => other !== file))}>
                {words.remove}
              </button>
            </div>
            {!found && (
              <p class="quiet">
                {words.notChecked}{" "}
                {!scanning.running && (
                  <button type="button" class="link" onClick={scanAll}>
                    {words.resume}
                  </button>
                )}
              </p>
            )}
            {found instanceof Error && <Failure failure={found} />}
            {found && !(found instanceof Error) && (
              <>
                <ScanFindings scan={found.scan} />
                <div class="actions">
                  <button type="button" onClick={() => draft(file)}>
                    {words.draft}
                  </button>
                  <button type="button" class="link" onClick={() => asRead(file)}>
                    {words.textAsRead}
                  </button>
                  <button type="button" class="link" onClick={() => download(`${stem(file.name)}.json`, found.json)}>
                    JSON
                  </button>
                </div>
              </>
            )}
          </article>
        );
      })}
    </DropArea>
  );
}
