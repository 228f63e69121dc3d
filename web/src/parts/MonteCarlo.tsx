// The histogram of a result, with the coverage intervals of Monte Carlo and of the GUM below it.

import type { Measurand, MonteCarlo as Run } from "../engine/data";
import { beside, brief, significant, withUnit } from "../numbers";
import { useWords } from "../words";

type Interval = [number, number];

const WIDTH = 600;
const BARS_HEIGHT = 130;
const INTERVAL_GAP = 14;

export function MonteCarlo({ run, result }: { run: Run; result: Measurand }) {
  const words = useWords();
  // Where the variance does not exist, u says nothing of the width.
  const scale = Math.min(run.u, run.symmetric[1] - run.symmetric[0]);
  const show = (value: number) => beside(value, scale);
  const interval = ([low, high]: Interval) => withUnit(`[${show(low)}, ${show(high)}]`, result.unit);
  const percent = brief(100 * run.p);
  const rows = [
    { term: words.mean, text: withUnit(show(run.mean), result.unit) },
    {
      term: words.standardUncertainty,
      text: run.has_variance ? withUnit(significant(run.u), result.unit) : words.none,
    },
    { term: words.shortestInterval(percent), text: interval(run.shortest) },
    { term: words.symmetricInterval(percent), text: interval(run.symmetric), key: "simulated" },
    { term: words.gumInterval(percent), text: interval(run.gum_interval), key: "first-order" },
  ];
  return (
    <figure class="monte-carlo">
      <figcaption>
        <strong>{words.monteCarlo}</strong> <span class="quiet">{words.trialsAndSeed(run.trials, run.seed)}</span>
      </figcaption>
      {run.histogram.fractions.length > 0 && <Histogram run={run} show={show} label={words.histogram(result.name)} />}
      <dl class="terms">
        {rows.map(({ term, text, key }) => (
          <div key={term}>
            <dt class={key && `key ${key}`}>{term}</dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
      <p class={run.gum_validated && run.validation_conclusive ? "finding good" : "finding warning"}>{run.verdict}</p>
    </figure>
  );
}

function Histogram({ run, show, label }: { run: Run; show: (value: number) => string; label: string }) {
  const { range, fractions } = run.histogram;
  const ends = [...range, ...run.symmetric, ...run.gum_interval];
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const x = (value: number) => ((value - low) / (high - low)) * WIDTH;
  const binWidth = (x(range[1]) - x(range[0])) / fractions.length;
  const tallest = Math.max(...fractions);
  const span = ([from, to]: Interval, row: number) => `M${x(from)} ${BARS_HEIGHT + row * INTERVAL_GAP}H${x(to)}`;
  return (
    <div class="histogram">
      <svg viewBox={`0 0 ${WIDTH} ${BARS_HEIGHT + 2.5 * INTERVAL_GAP}`} role="img" aria-label={label}>
        {fractions.map((fraction, bin) => {
          const height = (fraction / tallest) * BARS_HEIGHT;
          const left = x(range[0]) + bin * binWidth;
          return <rect key={left} x={left} y={BARS_HEIGHT - height} width={0.9 * binWidth} height={height} />;
        })}
        <path class="simulated" d={span(run.symmetric, 1)} />
        <path class="first-order" d={span(run.gum_interval, 2)} />
      </svg>
      <div class="axis quiet">
        {[low, (low + high) / 2, high].map((value) => (
          <span key={value}>{show(value)}</span>
        ))}
      </div>
    </div>
  );
}
