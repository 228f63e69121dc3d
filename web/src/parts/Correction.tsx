// A wrong figure beside the figure that it was held against.

import { brief, withMinus, withUnit } from "../numbers";

/** With two digits more than the document prints. */
export function recomputed(value: number | null, printed: string, unit: string): string {
  const mantissa = printed.replace(/[eE×x].*/, "");
  const digits = mantissa.replace(/\D/g, "").replace(/^0+/, "").length;
  return value === null ? "∞" : withUnit(brief(value, Math.min(Math.max(digits + 2, 3), 15)), unit);
}

interface Props {
  figure: { printed: string; unit: string; cause: string | null };
  /** Where the other figure comes from. */
  origin: string;
  other: number | null;
}

/** Of two values for one datum, neither is shown as the right one. */
export function Correction({ figure, origin, other }: Props) {
  const isConflict = figure.cause === "conflict";
  return (
    <>
      <span class={isConflict ? "doubted" : "wrong"}>{withUnit(withMinus(figure.printed), figure.unit)}</span>{" "}
      <span class="quiet">{origin}</span>{" "}
      <span class={isConflict ? "doubted" : "right"}>{recomputed(other, figure.printed, figure.unit)}</span>
    </>
  );
}
