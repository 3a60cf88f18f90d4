import { showCost, stepCosts } from "./costs.js";
import { type Mark, marksOf } from "./marks.js";
import type { Palette } from "./palette.js";
import { edgeKey, edgesOf, type Kind, kindOf, KINDS, type Scene } from "./scene.js";

/** One entry of a legend: a sample of `width` by `SAMPLE_HEIGHT` pixels, and what it stands for. */
export interface LegendEntry {
  readonly text: string;
  readonly width: number;
  readonly marks: Mark[];
}

export const SAMPLE_HEIGHT = 20;
/** The pixels from a vertex to the next. An arrow needs room for its head. */
const SAMPLE_STEP = { undirected: 17, directed: 24 };
/** Enough for any cost that a person wrote, and too few to show the noise of adding doubles. */
const TOTAL_DIGITS = 10;
const SAMPLE_VERTICES: Record<Kind, number> = { longer: 4, triple: 3, pair: 2, singleton: 1 };

/** An entry for each kind of thing that the scene shows, with the number of paths of each kind. */
export function legendOf(scene: Scene, palette: Palette): LegendEntry[] {
  const { paths, reference, links, directed, costs } = scene;
  const entries: LegendEntry[] = [];

  /** A sample is itself a scene, of a few vertices in a row: it cannot differ from the picture. */
  const add = (text: string, vertices: number, parts: Partial<Scene>, role = ""): void => {
    const row = Array.from({ length: vertices }, (_, v) => [v, 0]).flat();
    const step = directed ? SAMPLE_STEP.directed : SAMPLE_STEP.undirected;
    const width = step * (vertices - 1) + SAMPLE_STEP.undirected;
    const frame = {
      width,
      height: SAMPLE_HEIGHT,
      x: SAMPLE_STEP.undirected / 2,
      y: SAMPLE_HEIGHT / 2,
    };
    const view = { ...frame, scale: step, spacing: SAMPLE_STEP.undirected / step };
    const marks = marksOf(
      { positions: row, endpoints: [], paths: [], directed, ...parts },
      view,
      palette,
    );
    entries.push({ text, width, marks: marks.filter((mark) => mark.role.startsWith(role)) });
  };

  for (const kind of KINDS) {
    const count = paths.filter((path) => kindOf(path) === kind).length;
    const size = SAMPLE_VERTICES[kind];
    const sample = Array.from({ length: size }, (_, v) => v);
    const text = `${nameOf(kind, scene)} × ${count.toLocaleString("en")}`;
    if (count > 0) add(text, size, { paths: [sample] });
  }
  if (hasBareVertex(scene)) add(paths.length > 0 ? "on no path" : "vertex", 1, {});
  if (reference) add("reference", 2, { reference: [[0, 1]] }, "reference");
  if (links?.length) add("enabling edge", 2, { links: [[0, 1]] }, "link");
  if (hasOtherEdge(scene)) {
    const noun = directed ? "arc" : "edge";
    add(paths.length > 0 ? `other ${noun}` : noun, 2, { endpoints: [0, 1] }, "edge");
  }
  if (scene.faults?.length) add("finding", 1, { faults: [[0]] }, "fault");
  if (costs && paths.length > 0) {
    const total = stepCosts(scene).reduce((sum, { cost }) => sum + cost, 0);
    entries.push({ text: `cost ${showCost(total, TOTAL_DIGITS)}`, width: 0, marks: [] });
  }
  return entries;
}

function hasBareVertex({ paths, positions }: Scene): boolean {
  const covered = new Uint8Array(positions.length / 2);
  for (const path of paths) for (const v of path) covered[v] = 1;
  return covered.includes(0);
}

function hasOtherEdge({ paths, reference = [], links = [], endpoints }: Scene): boolean {
  const walks = [...paths, ...reference, ...links];
  const steps = walks.reduce((sum, { length }) => sum + length - 1, 0);
  const edges = endpoints.length / 2;
  // Counting settles it for nearly every large graph, where the set would be slow.
  return edges > steps || edges > new Set(edgesOf(walks).map(edgeKey)).size;
}

function nameOf(kind: Kind, { paths }: Scene): string {
  if (kind !== "longer") return `${SAMPLE_VERTICES[kind]}-path`;
  const longest = paths.reduce((most, { length }) => Math.max(most, length), 0);
  return longest === 4 ? "4-path" : `4- to ${longest}-path`;
}
