// What the scan of one document has found.

import type { Located, Scan, ScannedFigure } from "../engine/data";
import { useWords, type Words } from "../words";
import { Notes } from "./Audit";
import { Correction } from "./Correction";
import { Problems, Sentence } from "./Problems";
import { Step } from "./Typeset";
import { VerdictTable } from "./VerdictTable";

function where(found: Located, words: Words): string {
  const cell = found.cell && [found.sheet, found.cell].filter(Boolean).join("!");
  const page = found.page && words.page(found.page);
  return [cell || page || words.line(found.line), found.clause && words.clause(found.clause)]
    .filter(Boolean)
    .join(" · ");
}

function origin(figure: ScannedFigure, words: Words): string {
  const isCopy = figure.cause === "conflict" || (figure.basis === "figure" && figure.basis_line !== figure.line);
  return isCopy ? words.elsewhere : words.recomputedAs;
}

export function ScanFindings({ scan }: { scan: Scan }) {
  const words = useWords();
  const errors = scan.figures.filter((figure) => figure.verdict === "error");
  // Finding no error says little where little could be checked.
  const isClean = !scan.unreadable && scan.figures.length > 0 && scan.skipped.length === 0;
  const tone = errors.length > 0 ? "bad" : isClean ? "good" : "";
  return (
    <>
      <p class={`headline ${tone}`}>{words.scanCounts(errors.length, scan.figures.length, scan.skipped.length)}</p>
      <ul class="problems">
        {errors.map((figure, i) => (
          <li key={i} class="erratum">
            <p class="place">{where(figure, words)}</p>
            <blockquote class="scrolling">
              <Step text={figure.formula} />
            </blockquote>
            <p class="statement">
              <Correction figure={figure} origin={origin(figure, words)} other={figure.recomputed} />
            </p>
            {figure.explanation && (
              <p class="sentence">
                <Sentence text={figure.explanation} />
              </p>
            )}
          </li>
        ))}
      </ul>
      <Problems problems={scan.warnings.map((warning) => ({ ...warning, place: null }))} severity="warning" />
      <VerdictTable
        summary={words.checkedSteps(scan.figures.length)}
        headings={[words.asRead, words.recomputed]}
        rows={scan.figures.map((figure) => ({
          ...figure,
          where: where(figure, words),
          what: <Step text={figure.formula} />,
          other: figure.recomputed,
        }))}
      />
      <Notes title={words.skippedSteps} items={scan.skipped.map((step) => `${where(step, words)}: ${step.reason}`)} />
    </>
  );
}
