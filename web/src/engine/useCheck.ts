// Evaluates and audits the specification as it is typed.

import { useEffect, useMemo, useState } from "preact/hooks";
import { type Vocabulary, vocabulary } from "../editor/completion";
import { Engine, Stopped } from "./client";
import type { Audit, Evaluation } from "./data";
import type { Source } from "./protocol";
import { asError } from "./useWork";

/** A pause in typing that is this long starts a check. */
const PAUSE_MILLISECONDS = 200;

export interface Results {
  evaluation: Evaluation;
  audit: Audit;
  /** As the command line prints it. */
  json: { evaluation: string; audit: string };
}

export interface Check {
  /** What was checked last, which may be older than the text in the editor. */
  source: Source | null;
  results: Results | null;
  failure: Error | null;
}

export function useCheck(source: Source): Check {
  const engine = useMemo(() => new Engine(), []);
  const [check, setCheck] = useState<Check>({ source: null, results: null, failure: null });
  useEffect(() => {
    const timer = setTimeout(async () => {
      try {
        const json = await engine.run("check", source);
        const results = { evaluation: JSON.parse(json.evaluation), audit: JSON.parse(json.audit), json };
        setCheck({ source, results, failure: null });
      } catch (error) {
        if (!(error instanceof Stopped)) {
          setCheck({ source, results: null, failure: asError(error) });
        }
      }
    }, PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [source]);
  return check;
}

export function useVocabulary(): Vocabulary | null {
  const [words, setWords] = useState<Vocabulary | null>(null);
  useEffect(() => {
    const engine = new Engine();
    engine.run("vocabulary", null).then(
      ({ schema, reference }) => setWords(vocabulary(schema, reference)),
      // The check fails in the same way, and says why.
      () => setWords(null),
    );
  }, []);
  return words;
}
