// The audit: a verdict on every U, and then the errors by weight.

import type { Audit as Data, Figure, Place } from "../engine/data";
import { withMinus, withUnit } from "../numbers";
import { useWords } from "../words";
import { Correction, recomputed } from "./Correction";
import { LineLink, Sentence, type Show } from "./Problems";
import { Scrolling, Symbols } from "./Typeset";

const EFFECTS = ["changes", "would_change", "absorbed"];
const TONES: Record<string, string> = { holds: "good", generous: "good", overstated: "warning", unprinted: "" };

/** The errors that change a reported U come first. */
export function errorsByWeight(audit: Data): Figure[] {
  const weight = (figure: Figure) => [...EFFECTS, figure.effect].indexOf(figure.effect);
  return audit.figures.filter((figure) => figure.verdict === "error").sort((a, b) => weight(a) - weight(b));
}

/** The printed number on its line, or else the whole line. */
export function placeOf(figure: Figure, lines: string[]): Place {
  const text = lines[figure.line - 1] ?? "";
  const start = text.lastIndexOf(figure.printed);
  const column = (offset: number) => [...text.slice(0, offset)].length + 1;
  const [from, to] = start < 0 ? [text.search(/\S/), text.length] : [start, start + figure.printed.length];
  return { line: figure.line, column: column(from), end_line: figure.line, end_column: column(to) };
}

export function Audit({ audit, lines, show }: { audit: Data; lines: string[]; show: Show }) {
  const words = useWords();
  const errors = errorsByWeight(audit);
  const conclusions = audit.results.filter((result) => result.figure !== null);
  return (
    <section>
      <h2>
        {words.audit} <span class="quiet">{words.auditCounts(audit.figures.length, errors.length)}</span>
      </h2>
      <ul class="problems">
        {conclusions.map((result, i) => (
          <li key={i} class={`finding ${TONES[result.standing] ?? "error"}`}>
            <strong>{words.budgetAt(result.budget, result.point)}</strong> <Symbols text={result.verdict} />
          </li>
        ))}
      </ul>
      <ul class="problems">
        {errors.map((figure, i) => (
          <li key={i} class="erratum">
            <p>
              <span class="place">{figure.clause}</span> {figure.label}{" "}
              <LineLink place={placeOf(figure, lines)} show={show} />
            </p>
            <p class="statement">
              <Symbols text={figure.symbol} /> {figure.relation}{" "}
              <Correction
                figure={figure}
                origin={figure.cause === "conflict" ? words.elsewhere : words.fromRawData}
                other={figure.exact}
              />
            </p>
            {[figure.explanation, figure.consequence].map(
              (sentence) =>
                sentence && (
                  <p key={sentence} class="sentence">
                    <Sentence text={sentence} />
                  </p>
                ),
            )}
          </li>
        ))}
      </ul>
      <Figures figures={audit.figures} />
      <Notes title={words.unchecked} items={audit.unchecked.map((it) => `${it.target} = ${it.printed}`)} />
      <Notes title={words.remarks} items={audit.remarks.map((it) => `${it.clause}: ${it.text}`)} />
    </section>
  );
}

function Figures({ figures }: { figures: Figure[] }) {
  const words = useWords();
  return (
    <details>
      <summary>{words.allFigures(figures.length)}</summary>
      <Scrolling label={words.audit}>
        <table>
          <thead>
            <tr>
              <th>{words.where}</th>
              <th>{words.figure}</th>
              <th class="number">{words.printed}</th>
              <th class="number">{words.fromRawData}</th>
              <th>{words.verdict}</th>
            </tr>
          </thead>
          <tbody>
            {figures.map((figure, i) => (
              <tr key={i}>
                <td>{figure.clause}</td>
                <td>
                  <Symbols text={figure.symbol} />
                </td>
                <td class="number">{withUnit(withMinus(figure.printed), figure.unit)}</td>
                <td class="number">{recomputed(figure.exact, figure.printed, figure.unit)}</td>
                <td class={`verdict-${figure.verdict}`}>{words.verdicts[figure.verdict]}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scrolling>
    </details>
  );
}

export function Notes({ title, items }: { title: (count: number) => string; items: string[] }) {
  if (items.length === 0) {
    return null;
  }
  return (
    <details>
      <summary>{title(items.length)}</summary>
      <ul class="notes">
        {items.map((item, i) => (
          <li key={i}>
            <Sentence text={item} />
          </li>
        ))}
      </ul>
    </details>
  );
}
