// What web/engine exports. Text results are JSON unless their name says otherwise.

declare module "engine-bindings" {
  type Bytes = Uint8Array<ArrayBuffer>;

  export function initSync(options: { module: WebAssembly.Module }): void;
  export function schema(): string;
  export function reference(): string;
  export function scan(name: string, bytes: Bytes, lang: string): string;
  export function markdown(name: string, bytes: Bytes, lang: string): string;
  export function draft(name: string, bytes: Bytes, lang: string): string;

  export class Errata {
    add(name: string, bytes: Bytes, lang: string): void;
    write(): Bytes;
  }

  export class Files {
    add(name: string, bytes: Bytes): void;
  }

  export class Specification {
    constructor(name: string, text: string, beside: Files, lang: string);
    evaluate(): string;
    audit(): string;
    simulate(trials: number | null): string;
    appendix(simulate: boolean, trials: number | null): Bytes;
    errata(): Bytes;
    blankRecord(): Bytes;
    blankLayout(): Bytes;
    free(): void;
  }

  export class Order {
    constructor(specification: Specification, name: string, bytes: Bytes);
    setLaboratory(name: string, bytes: Bytes): void;
    setLayout(name: string, bytes: Bytes): void;
    run(): string;
    certificateWarnings(): string;
    certificate(extension: "docx" | "html"): Bytes;
    rawRecord(): Bytes;
    free(): void;
  }
}
