// Completion: keys from the engine's schema, calls and units from its reference, and the file's own names.

import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import type { Text } from "@codemirror/state";

interface Schema {
  $ref?: string;
  description?: string;
  definitions?: Record<string, Schema>;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  items?: Schema;
  anyOf?: Schema[];
  oneOf?: Schema[];
  allOf?: Schema[];
}

export interface Vocabulary {
  schema: Schema;
  calls: Completion[];
  units: Completion[];
}

const NAME = /[\p{L}_][\p{L}\p{N}_]*/u;
/** The indentation and list dashes of a line, and its key if it has one. */
const LINE = /^([\s-]*)(?:([^\s:#][^:#]*):(?:\s|$))?/;

export function vocabulary(schema: string, reference: string): Vocabulary {
  const calls: Completion[] = [];
  const units: Completion[] = [];
  for (const section of reference.split(/^## /m)) {
    for (const [, first = "", meaning] of section.matchAll(/^\| (`.*?`) \| (.*?) \|/gm)) {
      const [, name, parameters] = /^`(\w+)(\(.*\))`$/.exec(first) ?? [];
      if (name) {
        calls.push({ label: name, detail: parameters, info: meaning, apply: `${name}(`, type: "function" });
      } else if (section.startsWith("Units")) {
        units.push(...first.split(" ").map((symbol) => ({ label: symbol.replaceAll("`", ""), detail: meaning })));
      }
    }
  }
  return { schema: JSON.parse(schema), calls, units };
}

/** The keys above a line that has this indentation, outermost first. */
function parents(document: Text, lineNumber: number, indentation: number): string[] {
  const keys: string[] = [];
  for (let number = lineNumber - 1, within = indentation; number > 0 && within > 0; number--) {
    const [, lead = "", key] = LINE.exec(document.line(number).text) ?? [];
    if (key !== undefined && lead.length < within) {
      keys.unshift(key);
      within = lead.length;
    }
  }
  return keys;
}

/** A schema with all that it stands for: what it refers to, its alternatives and its items. */
function expanded(schema: Schema, root: Schema): Schema[] {
  const referred = schema.$ref ? root.definitions?.[schema.$ref.split("/").at(-1) ?? ""] : undefined;
  const inner = [referred, schema.items, schema.anyOf, schema.oneOf, schema.allOf].flat();
  return [schema, ...inner.flatMap((other) => (other ? expanded(other, root) : []))];
}

function keysUnder(path: string[], root: Schema): Completion[] {
  let schemas = expanded(root, root);
  for (const key of path) {
    const children = schemas.map((schema) => schema.properties?.[key] ?? schema.additionalProperties);
    schemas = children.flatMap((child) => (typeof child === "object" ? expanded(child, root) : []));
  }
  const properties = schemas.flatMap((schema) => Object.entries(schema.properties ?? {}));
  return properties.map(([label, { description }]) => ({ label, info: description, apply: `${label}: ` }));
}

/** The names that the file gives to inputs, components, constants and the quantities of its models. */
function ownNames(document: Text, root: Schema): Completion[] {
  const definitions = [root, ...Object.values(root.definitions ?? {})];
  const keywords = new Set(definitions.flatMap((schema) => Object.keys(schema.properties ?? {})));
  const definition = new RegExp(`^[ -]*(?:model: *)?(${NAME.source})(?::| *(?:\\[.*?\\] *)?=)`, "gmu");
  const names = new Set(Array.from(document.toString().matchAll(definition), (match) => match[1] ?? ""));
  return [...names].filter((name) => !keywords.has(name)).map((label) => ({ label, type: "variable", boost: 1 }));
}

export function complete(context: CompletionContext, words: Vocabulary): CompletionResult | null {
  const document = context.state.doc;
  const line = document.lineAt(context.pos);
  const typed = context.matchBefore(/[\p{L}_°%][\p{L}\p{N}_]*/u);
  const from = typed?.from ?? context.pos;
  const before = document.sliceString(line.from, from);
  const isProse = /#|\b(title|label|overview|document|zh|en):/.test(before);
  if (isProse || (!typed && !context.explicit)) {
    return null;
  }
  const expressions = () => [...ownNames(document, words.schema), ...words.calls];
  if (/^[\s-]*$/.test(before)) {
    const keys = keysUnder(parents(document, line.number, before.length), words.schema);
    // An item of a list may be an equation or a statement; a name that the author is giving needs no help.
    return { from, options: keys.length === 0 && before.includes("-") ? expressions() : keys };
  }
  // Units are short and take prefixes, so they are offered only when asked for.
  if (/[\d\]] $/.test(before)) {
    return context.explicit ? { from, options: words.units } : null;
  }
  return /\d$/.test(before) ? null : { from, options: expressions() };
}
