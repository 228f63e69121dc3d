// The jobs, as a worker runs them.

import * as engine from "engine-bindings";
import type { Lang, NamedBytes, Reply, Request, Source } from "./protocol";

interface DocumentJob {
  file: NamedBytes;
  lang: Lang;
}

export interface RecordJob {
  source: Source;
  record: NamedBytes;
  laboratory: NamedBytes | null;
  layout: NamedBytes | null;
}

/** What lives in the engine's memory is not collected, so it is freed after use. */
function freeing<Value extends { free(): void }, Output>(value: Value, job: (value: Value) => Output): Output {
  try {
    return job(value);
  } finally {
    value.free();
  }
}

function withSpecification<Output>(source: Source, job: (specification: engine.Specification) => Output): Output {
  const beside = new engine.Files();
  for (const file of source.beside) {
    beside.add(file.name, file.bytes);
  }
  return freeing(new engine.Specification(source.name, source.text, beside, source.lang), job);
}

function withOrder<Output>({ source, record, laboratory, layout }: RecordJob, job: (order: engine.Order) => Output) {
  const order = withSpecification(
    source,
    (specification) => new engine.Order(specification, record.name, record.bytes),
  );
  return freeing(order, () => {
    if (laboratory) {
      order.setLaboratory(laboratory.name, laboratory.bytes);
    }
    if (layout) {
      order.setLayout(layout.name, layout.bytes);
    }
    return job(order);
  });
}

export const jobs = {
  vocabulary: (_: null) => ({ schema: engine.schema(), reference: engine.reference() }),

  check: (source: Source) => withSpecification(source, (it) => ({ evaluation: it.evaluate(), audit: it.audit() })),
  simulate: (job: { source: Source; trials: number | null }) =>
    withSpecification(job.source, (it) => it.simulate(job.trials)),
  appendix: (job: { source: Source; simulate: boolean; trials: number | null }) =>
    withSpecification(job.source, (it) => it.appendix(job.simulate, job.trials)),
  auditErrata: (source: Source) => withSpecification(source, (it) => it.errata()),

  scan: ({ file, lang }: DocumentJob) => engine.scan(file.name, file.bytes, lang),
  markdown: ({ file, lang }: DocumentJob) => engine.markdown(file.name, file.bytes, lang),
  draft: ({ file, lang }: DocumentJob) => engine.draft(file.name, file.bytes, lang),
  scanErrata(job: { files: NamedBytes[]; lang: Lang }) {
    const errata = new engine.Errata();
    for (const file of job.files) {
      errata.add(file.name, file.bytes, job.lang);
    }
    return errata.write();
  },

  blankRecord: (source: Source) => withSpecification(source, (it) => it.blankRecord()),
  blankLayout: (source: Source) => withSpecification(source, (it) => it.blankLayout()),
  run: (job: RecordJob) => withOrder(job, (it) => ({ run: it.run(), warnings: it.certificateWarnings() })),
  preview: (job: RecordJob) => withOrder(job, (it) => new TextDecoder().decode(it.certificate("html"))),
  certificate: (job: RecordJob) => withOrder(job, (it) => it.certificate("docx")),
  rawRecord: (job: RecordJob) => withOrder(job, (it) => it.rawRecord()),
};

const PROGRESS_MILLISECONDS = 80;
let lastProgress = 0;

function reply(message: Reply): void {
  postMessage(message);
}

/** The engine calls this by its global name. */
function reportProgress(done: number, total: number): void {
  if (performance.now() - lastProgress > PROGRESS_MILLISECONDS) {
    lastProgress = performance.now();
    reply({ kind: "progress", progress: { done, total: total || null } });
  }
}
Object.assign(globalThis, { reportProgress });

self.onmessage = ({ data: { module, name, input } }: MessageEvent<Request>) => {
  try {
    engine.initSync({ module });
    reply({ kind: "done", output: jobs[name](input as never) });
  } catch (thrown) {
    if (typeof thrown === "string") {
      reply({ kind: "refused", refusal: JSON.parse(thrown) });
    } else {
      reply({ kind: "crashed", reason: String(thrown) });
    }
  }
};
