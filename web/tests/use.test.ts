// The page as people use it.

import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { button, checked, choose, downloaded, drop, onPage } from "./support";

/** u = 0.3 mm/√3, so U = 0.35 mm. */
const GAUGE = `gumcheck: 1
budgets:
  gauge:
    model: y [mm] = x
    inputs:
      x:
        value: 10 mm
        components:
          scale: rectangular(0.3 mm)
`;
const REPORT = String.raw`The scale gives $u = \frac{0.3}{\sqrt{3}} = 1.73$ mm.`;
const ATTACK = "<img src=x onerror=alert(1)>";

async function edit(page: Page, text: string): Promise<void> {
  await button(page, "Specification").click();
  await drop(page, "gauge.yaml", text);
  await checked(page, "gauge.yaml");
}

async function typeAtEnd(page: Page, text: string): Promise<void> {
  await page.locator(".cm-content").press("Control+End");
  await page.keyboard.insertText(text);
}

onPage("the budget follows the typing, and edits survive a reload", async (page) => {
  await edit(page, GAUGE);
  await page.getByText("(10.00 ± 0.35)").waitFor();
  // √(0.03 + 0.01) = 0.2
  await typeAtEnd(page, "          noise: normal(0.1 mm)\n");
  await page.getByText("(10.00 ± 0.40)").waitFor();
  await page.reload();
  await page.getByText("(10.00 ± 0.40)").waitFor();
});

onPage("a fault is marked at its place, and no stale result stays", async (page) => {
  await edit(page, GAUGE);
  await typeAtEnd(page, "          噪声𝒶: nromal(0.1 mm)\n");
  assert.equal(await page.locator(".cm-lintRange-error").textContent(), "nromal");
  assert.equal(await page.locator(".statement").count(), 0);
  await button(page, "中文").click();
  await page.getByRole("alert").getByText("无法使用").waitFor();
});

onPage("keys and calls are completed", async (page) => {
  await edit(page, GAUGE);
  for (const [typed, offered] of [
    ["          noise: tria", "triangular"],
    ["\n    cove", "coverage"],
  ] as const) {
    await typeAtEnd(page, typed);
    await page.keyboard.press("Control+Space");
    await page.getByRole("option", { name: offered }).waitFor();
    await page.keyboard.press("Escape");
  }
});

onPage("edits are not replaced without asking", async (page) => {
  await edit(page, GAUGE);
  await typeAtEnd(page, "# mine\n");
  const asked = page.waitForEvent("dialog").then((dialog) => dialog.dismiss());
  await button(page, "Start from this").click();
  await asked;
  assert.equal((await downloaded(button(page, "Save"))).toString(), `${GAUGE}# mine\n`);
});

onPage("a long run shows progress, leaves the page alive, and can be stopped", async (page) => {
  await button(page, "Specification").click();
  await choose(page, "Open", ["specs/total-alkalinity.yaml"]);
  await checked(page, "total-alkalinity.yaml");
  await page.getByLabel("Number of trials").selectOption("100000000");
  await button(page, "Run Monte Carlo").click();
  await page.locator("progress[value]").waitFor();
  await button(page, "Stop").click();
  await page.locator("progress").waitFor({ state: "detached" });
  assert.equal(await page.locator(".histogram").count(), 0);
  await page.getByLabel("Number of trials").selectOption("100000");
  await button(page, "Run Monte Carlo").click();
  await page.locator(".histogram rect").first().waitFor({ state: "attached" });
});

onPage("a finding has its formula typeset, and a bad file stops nothing", async (page) => {
  await drop(page, "broken.pdf", "%PDF-1.7 and nothing more");
  await drop(page, "report.md", REPORT);
  await page.getByText("broken.pdf cannot be used").waitFor();
  await page.locator(".erratum math mfrac msqrt").waitFor();
  assert.equal(await page.locator(".erratum .right").textContent(), "0.17321\u00a0mm");
  await page.getByText("Checked steps (1)").click();
  await page.locator("td math").waitFor();
  assert.equal((await downloaded(button(page, "Errata (Word)"))).toString("latin1", 0, 2), "PK");
});

onPage("a document goes on to its draft", async (page) => {
  await choose(page, "Choose files", ["tests/conformance/scan/wrong-budget-total.md"]);
  await button(page, "Draft its specification").click();
  await checked(page, "wrong-budget-total.yaml");
  await page.getByRole("heading", { name: /^Audit 1 error/ }).waitFor();
});

onPage("users' text stays text", async (page) => {
  await drop(page, `${ATTACK}.md`, REPORT.replace("u =", String.raw`\href{javascript:1}{u} \text{${ATTACK}} =`));
  await page.getByRole("heading", { name: ATTACK }).waitFor();
  await page.locator(".headline").waitFor();
  await edit(page, `${GAUGE}    published:\n      "${ATTACK}": u(x) = 1.7 mm\n`);
  await page.locator(".outcome .erratum").getByText(ATTACK).waitFor();
  assert.equal(await page.locator("main :is(img[src], [href])").count(), 0);
});

onPage("the keyboard reaches the editor and leaves it", async (page) => {
  const focused = () => page.evaluate(() => document.activeElement?.textContent ?? "");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await checked(page, "starter.yaml");
  for (let presses = 0; !(await focused()).includes("budgets:"); presses++) {
    assert(presses < 10, "the editor is not reached");
    await page.keyboard.press("Tab");
  }
  await page.locator(".cm-content:focus").waitFor();
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  assert.equal(await focused(), "Appendix (Word)");
});

onPage(
  "a narrow screen in Chinese does not scroll sideways",
  async (page) => {
    await drop(page, "报告.md", REPORT);
    await page.locator(".erratum").waitFor();
    for (const view of ["核查文档", "校准证书", "规范文件"]) {
      await button(page, view).click();
      await page.locator(".budget").waitFor({ state: "attached" });
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, view);
    }
  },
  { locale: "zh-CN", viewport: { width: 360, height: 740 } },
);
