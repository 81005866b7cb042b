// Lectures and homework, from the author to the marks.

import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { unzipSync } from "fflate";
import { expect, MERGING, test } from "./hosts";

const LECTURE = JSON.parse(readFileSync("www/site/sample.lecture.json", "utf8"));
const HOMEWORK = "www/site/sample.homework.json";

async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name }).click()]);
  return readFileSync(await download.path());
}

async function drop(page, files) {
  const dataTransfer = await page.evaluateHandle((files) => {
    const data = new DataTransfer();
    for (const [name, text] of Object.entries(files)) data.items.add(new File([text], name));
    return data;
  }, files);
  await page.locator(".app").dispatchEvent("drop", { dataTransfer });
}

test("a lecture is built, reordered, shared, embedded and printed", async ({ course, host, lab, page }) => {
  const add = async (caption) => {
    await lab.press("Lecture");
    await lab.press("Add this step");
    await page.keyboard.type(caption);
    await page.keyboard.press("Escape");
  };
  lab.site = host.site;
  await lab.open("presentations", "node-merge", MERGING, { step: 2 });
  await add("Merge");
  await lab.press("Forward");
  await lab.press("Forward");
  await add("Later");
  await lab.press("Automata");
  await add("Words in $a^2$ <b>");
  await page.reload();
  await lab.press("Lecture");
  await page.getByRole("button", { name: "Move up" }).last().click();
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Remove the page" }).first().click();
  await lab.press("Undo");
  const handout = (await saved(page, "Handout")).toString();
  expect(handout.match(/<section>/g)).toHaveLength(3);
  await lab.press("Share or save");
  const [link, tag] = [await page.getByLabel("Link").inputValue(), await page.getByLabel("Tag").inputValue()];
  const file = (await saved(page, "Save as a file")).toString();
  expect(JSON.parse(file).pages.map(({ text }) => text)).toEqual(["Words in $a^2$ <b>", "Merge", "Later"]);

  const caption = page.locator(".lesson > p");
  await course(tag, "");
  await expect(caption).toHaveText("Words in a2 <b>");
  await page.locator(".surface").first().focus();
  for (const [key, text, step] of [
    ["PageDown", "Merge", 2],
    ["PageDown", "Merge", 3],
    ["PageDown", "Later", 4],
    ["PageUp", "Merge", 3],
  ]) {
    await lab.settled();
    await page.keyboard.press(key);
    await expect(caption).toHaveText(text);
    await expect(page.locator("ml-player")).toContainText(`step ${step} of`);
  }

  await page.goto(link);
  await lab.press("Next");
  await page.reload();
  await expect(caption).toHaveText("Merge");
  await page.goBack();
  await expect(caption).toContainText("Words");
  await drop(page, { "cut.json": file.slice(0, -9) });
  await expect(lab.notice).toContainText("not a whole lecture");
  await drop(page, { "new.json": file.replace('"version": 1', '"version": 2') });
  await expect(lab.notice).toContainText("newer version");
});

test("the sample lecture is presented with a clicker alone", async ({ lab, page }) => {
  await page.goto(`${lab.site}teaching.html`);
  const lecture = page.locator("monoid-lab").first();
  await lecture.evaluate((tag) => tag.addEventListener("monoid-end", () => (window.hasEnded = true)));
  await lecture.getByRole("button", { name: "Present" }).click();
  const seen = new Set();
  for (let presses = 0; presses < 100 && !(await page.evaluate("window.hasEnded")); presses++) {
    await lab.settled();
    await expect(lecture.locator(".panel").first()).toBeVisible();
    seen.add(await lecture.locator(".lesson .count").textContent());
    await page.keyboard.press("PageDown");
  }
  expect([...seen]).toEqual(LECTURE.pages.map((_, i) => `${i + 1} of ${LECTURE.pages.length}`));
  await expect(lecture.locator(".mains .node")).toHaveCount(60);
});

test("homework without hints shows no way to the answer, and keeps the moves", async ({ lab, page }) => {
  await lab.open("presentations", "node-merge", MERGING);
  await lab.press(/^More/);
  await lab.press(/^Homework/);
  await page.getByLabel("Allow hints").uncheck();
  await lab.press("Share or save");
  const link = await page.getByLabel("Link").inputValue();
  await page.goto("about:blank");
  await page.goto(link);
  await lab.move("1, b");
  await lab.move("b, c");
  await expect(page.locator(".verdict, .tabs, ml-editor, ml-player")).toHaveCount(0);
  await expect(page.getByRole("button", { name: /Hint|Watch|Export/ })).toHaveCount(0);
  await page.reload();
  await expect(lab.nodes).toHaveCount(4);
  await lab.press("Hand in");
  await page.getByLabel("Your name").fill("Bo");
  await expect(page.locator("dialog")).toContainText("Moves: 1. Wrong tries: 1.");
  expect(JSON.parse((await saved(page, "Save as a file")).toString())).toMatchObject({
    student: "Bo",
    moves: ["b, c"],
    wrong: 1,
  });
});

test("the sample homework is handed in, and the page and the command mark it alike", async ({ host, lab, page }) => {
  await page.goto(`${lab.site}teaching.html`);
  const homework = page.locator("monoid-lab").last();
  await homework.scrollIntoViewIfNeeded();
  const start = async (name) => {
    await homework.getByLabel("Your name").fill(name);
    await page.keyboard.press("Enter");
    await expect(homework.locator("ml-practice")).toBeVisible();
    await expect(homework.locator(".problem")).toContainText("⟨");
    return homework.locator(".problem").textContent();
  };
  const showMove = async () => {
    await homework.getByRole("button", { name: "Hint" }).click();
    await homework.getByRole("button", { name: "Show a move" }).click();
    await expect(homework.getByRole("button", { name: "Show a move" })).toHaveCount(0);
  };

  const first = await start("Zoë Ada");
  let moves = 0;
  for (; moves < 100 && (await homework.locator("[name=move]").count()) > 0; moves++) await showMove();
  await homework.getByRole("button", { name: "Hand in" }).click();
  const file = (await saved(page, "Save as a file")).toString();
  await page.keyboard.press("Escape");

  await homework.getByRole("button", { name: "Not you?" }).click();
  expect(await start("s1002")).not.toBe(first);
  await showMove();
  await homework.getByRole("button", { name: "Hand in" }).click();
  const link = await page.getByLabel("Link").inputValue();

  const files = {
    "ada.json": file,
    "copied.json": file.replace("Zoë Ada", "=Eve"),
    "links.txt": `${link}\r\n${link.slice(0, -7)}\r\n`,
    "set.json": readFileSync(HOMEWORK, "utf8"),
  };
  await page.goto(lab.site);
  await drop(page, files);
  await expect(page.locator("dialog")).toContainText("1 finished, 1 unfinished, 1 mismatched, 1 unreadable.");
  const csv = (await saved(page, "Save as CSV")).toString();
  expect(csv.split("\n").map((row) => row.split(",").slice(0, 7).join())).toEqual([
    "\ufefffile,student,status,moves,wrong,hints,shown",
    `ada.json,Zoë Ada,finished,${moves},0,${moves},${moves}`,
    `copied.json,'=Eve,mismatched,${moves},0,${moves},${moves}`,
    "links.txt:1,s1002,unfinished,1,0,1,1",
    "links.txt:2,,unreadable,,,,",
    "",
  ]);

  for (const [name, text] of Object.entries(files)) writeFileSync(join(host.folder, name), text);
  const native = execFileSync("target/debug/monoidlab", ["mark", host.folder], { encoding: "utf8", stdio: "pipe" });
  expect(`\ufeff${native.replaceAll(`${host.folder}/`, "")}`).toBe(csv);
});

test("the command's link and tag open on the step that was asked for", async ({ course, host, lab, page }) => {
  const flags = ["--site", host.site, "--lab", "automata", "--view", "run", "--param", "word=abab", "--step", "2"];
  const made = (format) =>
    execFileSync("target/debug/monoidlab", ["link", "(ab)*", ...flags, "--format", format], { encoding: "utf8" });
  await page.goto(made("link").trim());
  await expect(page.locator("ml-player")).toContainText("step 2 of");
  const sentence = await lab.sentence.textContent();
  await course(made("tag"), "");
  await expect(lab.sentence).toHaveText(sentence);
  await expect(page.locator("[name=word]")).toHaveValue("abab");
});

test("the site's own zip runs when it is unpacked", async ({ host, lab, page }) => {
  await page.goto(lab.site);
  await lab.press(/^More/);
  for (const [name, bytes] of Object.entries(unzipSync(await saved(page, "Download this site")))) {
    mkdirSync(dirname(join(host.folder, name)), { recursive: true });
    writeFileSync(join(host.folder, name), bytes);
  }
  await page.goto(`${host.address}monoidlab/`);
  await expect(lab.verdict).toContainText("12 elements");
});
