// The page gives what the command line gives, to the last digit and the last byte.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { assertSameJson, button, checked, choose, downloaded, json, onPage, root, written } from "./support";

function filesIn(folder: string, pattern: RegExp): string[] {
  const names = readdirSync(join(root, folder), { recursive: true, encoding: "utf8" });
  return names.filter((name) => pattern.test(name)).map((name) => join(folder, name));
}

/** Those that take readings from other files are left out. */
const specifications = [...filesIn("specs", /\.yaml$/), ...filesIn("examples", /\.yaml$/)].filter((path) => {
  const text = readFileSync(join(root, path), "utf8");
  return /^gumcheck: /m.test(text) && !/^data:/m.test(text);
});

onPage("every specification evaluates, audits and simulates alike", async (page) => {
  assert(specifications.length > 10);
  await button(page, "Specification").click();
  for (const path of specifications) {
    await choose(page, "Open", [path]);
    await checked(page, basename(path));
    assertSameJson(await downloaded(button(page, "eval")), json(path, "eval", "{}"));
    assertSameJson(await downloaded(button(page, "audit")), json(path, "audit", "{}"));
    await page.getByLabel("Number of trials").selectOption("100000");
    await button(page, "Run Monte Carlo").click();
    assertSameJson(await downloaded(button(page, "simulate")), json(path, "simulate", "{}", "--trials", "1e5"));
  }
});

onPage("the appendix and the errata are the same Word files", async (page) => {
  const path = "specs/online-conductivity.yaml";
  await button(page, "Specification").click();
  await choose(page, "Open", [path]);
  await checked(page, basename(path));
  assert((await downloaded(button(page, "Appendix (Word)"))).equals(written(path, "report", "{}", "-o")));
  assert((await downloaded(button(page, "Errata (Word)"))).equals(written(path, "audit", "{}", "-o")));
});

onPage("documents of every format scan alike", async (page) => {
  const paths = [...filesIn("tests", /\.(pdf|doc|docx|tex)$/), ...filesIn("tests/conformance/scan", /\.md$/)];
  const readable = paths.filter((path) => json(path, "scan", "{}") !== "");
  assert(readable.some((path) => path.endsWith(".pdf")));
  for (const path of readable) {
    await choose(page, "Choose files", [path]);
    assertSameJson(await downloaded(button(page, "JSON")), json(path, "scan", "{}"));
    await button(page, "Remove").click();
  }
});

onPage("a record gives the same results and the same certificate", async (page) => {
  const [specification, record] = ["specs/online-conductivity.yaml", "examples/records/online-conductivity.xlsx"];
  await button(page, "Certificates").click();
  await choose(page, "Choose files", [specification, record]);
  await page.frameLocator("iframe").getByText("Calibration Certificate").first().waitFor();
  const run = ["run", join(root, specification), "{}"];
  const want = JSON.stringify({ ...JSON.parse(json(record, ...run)), specification: basename(specification) });
  assert.deepEqual(JSON.parse((await downloaded(button(page, "JSON"))).toString()), JSON.parse(want));
  assert((await downloaded(button(page, "Certificate (Word)"))).equals(written(record, ...run, "--certificate")));
  assert.equal((await downloaded(button(page, "Blank record (Excel)"))).toString("latin1", 0, 2), "PK");
});
