import { gzipSync } from "node:zlib";
import { solve } from "@tripath/core";
import { readGraph } from "@tripath/formats";
import { hardExactCover } from "@tripath/testkit";
import { verify } from "@tripath/verifier";
import { expect, it } from "vitest";
import { describeInBrowser, example, openPage } from "./browser.js";

describeInBrowser("Solve", () => {
  it("opens on a solved example that can be hovered, zoomed, panned and saved", async () => {
    const { page, sees, figure, drawn, locate, click, download } = await openPage();
    await sees("Optimal: no partition has fewer paths.");
    expect([await figure("Paths"), await figure("Lower bound")]).toEqual([17, 17]);
    expect((await drawn("triple-edge")) + (await drawn("pair-edge"))).toBe(49 - 17);

    const [x, y] = await locate("KS");
    await page.mouse.move(x, y);
    expect(await page.getByRole("tooltip").innerText()).toMatch(/^KS\s+(on .*KS|a singleton)/);
    await page.mouse.down();
    await page.mouse.move(x + 50, y, { steps: 2 });
    await page.mouse.up();
    await expect.poll(async () => (await locate("KS"))[0]).toBeCloseTo(x + 50, -1);
    const span = async () => (await locate("MO"))[0] - (await locate("KS"))[0];
    const before = await span();
    await click("Zoom in");
    await expect.poll(span).toBeCloseTo(1.5 * before, -1);

    const picture = await download("Download picture");
    expect(picture.name).toBe("us-states.svg");
    expect(picture.text).toMatch(/^<svg.*>KS<.*3-path × 1\d/s);
  });

  it("solves a dropped file for any k and algorithm, and saves what verifies", async () => {
    const { page, sees, figure, drop, type, choose, download } = await openPage();
    const graph = await readGraph(example("sensors.txt"));
    await drop("farm.txt.gz", gzipSync(example("sensors.txt")));
    await sees("Read 14 vertices and 16 edges");
    await expect.poll(() => figure("Paths")).toBe(5);
    const { name, text } = await download("Download partition");
    expect(name).toBe("farm-paths.json");
    expect(verify(graph, JSON.parse(text))).toMatchObject({ accepted: true, paths: 5 });

    await type("Path size k", 2);
    await expect.poll(() => figure("Paths")).toBe(7);
    await choose("Algorithm", "approx: ratio 4/3, k = 3");
    expect(await page.getByRole("alert").innerText()).toMatch(/approx does not apply to k = 2/);
    await type("Path size k", 3);
    await sees("Solved in");
    expect(JSON.parse((await download("Download partition")).text).algorithm).toBe("approx");
  });

  it("shows arrows and costs, from examples, flags and the sensor field", async () => {
    const { page, sees, figure, drawn, choose, go, download } = await openPage();
    await choose("Example or generator", "Buses for a timetable");
    await sees("No partition of so few paths costs less.");
    expect(await page.getByLabel("Path size k").inputValue()).toBe("");
    await expect.poll(() => drawn("edge-arrow")).toBe(38);
    const graph = await readGraph(example("timetable.csv"), { directed: true, costs: true });
    const saved = JSON.parse((await download("Download partition")).text);
    const report = verify(graph, saved, { costs: graph.costs });
    expect(report).toMatchObject({ directed: true, paths: 4, cost: await figure("Cost") });
    await go("Step through");
    await sees("For undirected graphs only");

    await go("Solve");
    await page.getByText("How to read the graph").click();
    await choose("--directed", "no");
    await expect.poll(() => drawn("edge-arrow")).toBe(0);

    await choose("Example or generator", "Strings of a wind farm");
    await sees("Read 18 vertices");
    await expect.poll(() => figure("Paths")).toBe(4);
    await choose("Example or generator", "Sensor field (generated)");
    await sees("200 vertices");
    await choose("Costs", "distances");
    expect(await figure("Cost bound")).toBeLessThanOrEqual(await figure("Cost"));
  });

  it("closes a gap with HiGHS", async () => {
    const { edges } = hardExactCover((graph) => !solve({ edges: graph.edges }).optimal);
    const { sees, figure, drop, choose } = await openPage();
    await choose("Algorithm", "exact: with HiGHS");
    await drop("cover.txt", edges.map((edge) => edge.join(" ")).join("\n"));
    await sees("The bound rests on HiGHS");
    expect(await figure("Gap")).toBe(0);
  });

  it("shows the reader's message for a bad file, and keeps the last good graph", async () => {
    const { page, sees, figure, drop, choose } = await openPage();
    const bad = "p edge 3 2\ne 1 2\ne 2 9\n";
    const { message } = await readGraph(bad, { name: "bad.col" }).catch((error) => error);
    await drop("bad.col", bad);
    expect(await page.getByRole("alert").innerText()).toBe(message);
    await expect.poll(() => figure("Paths")).toBe(17);

    await drop("pairs.csv", "source,target\na,b\n");
    await sees("Read 2 vertices");
    expect(await page.getByRole("alert").count()).toBe(0);
    await page.getByText("How to read the graph").click();
    await choose("--header", "no");
    await sees("Read 4 vertices");
  });

  it("keeps a name that looks like HTML as text, in every view", async () => {
    const { page, sees, click, go, drop, download } = await openPage();
    const name = "<img src=x onerror=alert(1)>";
    await click("Paste a graph");
    await page.getByRole("textbox").fill(
      JSON.stringify({
        edges: [
          [name, "b"],
          ["b", "c"],
        ],
      }),
    );
    await click("Read it");
    await sees("<img src=x onerror=…");
    expect((await download("Download picture")).text).toContain("&lt;img src=x");
    await go("Step through");
    await click("Next");
    await sees(name);
    await go("Replay the proof");
    await sees(name);
    await go("Verify");
    await sees("Now a partition");
    await drop("p.json", '[["b", "c"]]', 0.75);
    await sees(/onerror=alert\(1\)>"? is on no path/);
    expect(await page.locator("main img").count()).toBe(0);
  });

  it("edits a graph by clicks and keys", async () => {
    const { page, sees, figure, choose, click, button, locate } = await openPage();
    await choose("Example or generator", "An empty sheet");
    await sees("Click a free spot");
    for (const [i, x] of [200, 400, 600].entries()) {
      await page.mouse.click(x, 400);
      await button(`Vertex ${i + 1}`).waitFor();
    }
    await expect.poll(() => figure("Paths")).toBe(3);
    await page.mouse.click(...(await locate("1")));
    await page.mouse.click(...(await locate("2")));
    await expect.poll(() => figure("Paths")).toBe(2);
    await button("Vertex 2").press("Enter");
    await button("Vertex 3").press("Enter");
    await expect.poll(() => figure("Paths")).toBe(1);
    await button("Vertex 2").press("Delete");
    await sees("2 vertices and 0 edges");
    await click("Undo");
    await sees("3 vertices and 2 edges");
  });

  it("paints 32,768 sensors, and keeps the best so far when stopped", async () => {
    const { page, sees, figure, choose, type, click, download } = await openPage();
    await choose("Example or generator", "Sensor field (generated)");
    await type("Radio range", 0.7);
    await type("Vertices", 32_768);
    await sees("32,768 vertices");
    await type("Path size k", 6);
    await choose("Search for", "until optimal or stopped");
    await expect.poll(() => figure("Gap")).toBeGreaterThan(0);
    const sofar = await figure("Paths");
    await click("Stop");
    await sees("Stopped after");

    const { paths, k } = JSON.parse((await download("Download partition")).text);
    expect(paths.length).toBeLessThanOrEqual(sofar);
    expect([k, paths.length, new Set(paths.flat()).size]).toEqual([
      6,
      await figure("Paths"),
      32_768,
    ]);
    await page.locator("canvas[aria-busy=false]").waitFor();
    const inked = await page.locator("canvas").evaluate((canvas) => {
      const context = new OffscreenCanvas(100, 100).getContext("2d");
      context.drawImage(canvas, 0, 0, 100, 100);
      return context.getImageData(0, 0, 100, 100).data.filter((a, i) => i % 4 === 3 && a).length;
    });
    expect(inked).toBeGreaterThan(1000);
  });

  it("solves without drawing past the limit, and says so", async () => {
    const { sees, figure, drop, go } = await openPage();
    await drop("chain.txt", Array.from({ length: 59_999 }, (_, v) => `${v} ${v + 1}\n`).join(""));
    await sees("This graph is not drawn: a drawing holds at most 50,000 vertices");
    await expect.poll(() => figure("Paths")).toBe(20_000);
    await go("Step through");
    await sees("Too large to follow");
  });
});
