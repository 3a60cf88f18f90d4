import { showCost, stepCosts } from "./costs.js";
import { FADED } from "./marks.js";
import { round } from "./outlines.js";
import type { Palette } from "./palette.js";
import { edgesOf, type Point, type Scene } from "./scene.js";
import { isVisible, project, radiusOf, type View } from "./view.js";

/** A line of text, centred on x with its baseline at y. */
export interface Label extends Point {
  readonly text: string;
  readonly size: number;
  readonly fill: string;
  /** The colour of an outline that keeps the text clear of lines under it. */
  readonly halo?: string;
  readonly opacity?: number;
}

export const FONT = "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif";
/** A generous guess at a character's width over the font's size. */
export const CHARACTER_WIDTH = 0.6;

/** Names show once vertices are this large, in pixels of radius. Those in focus always do. */
const MIN_RADIUS = 7;
const MAX_LABELS = 1000;
/** In characters. */
export const LONGEST = { inside: 3, outside: 20 };
const SIZE_OUTSIDE = 12;
const COST = { size: 11, digits: 3 };

/** The vertices' names, and the costs of the paths' edges, where there is room. */
export function labelsOf(scene: Scene, view: View, palette: Palette): Label[] {
  const labels = namesOf(scene, view, palette);
  for (const cost of costsOf(scene, view, palette)) {
    if (!labels.some((other) => collide(cost, other))) labels.push(cost);
  }
  return labels;
}

/** Each beside the middle of its edge, on the upper side. */
function costsOf(scene: Scene, view: View, { paper, ink }: Palette): Label[] {
  const radius = radiusOf(view);
  if (radius < MIN_RADIUS) return [];
  const { size, digits } = COST;
  const labels = stepCosts(scene).flatMap(({ ends, cost }) => {
    const [a, b] = ends.map((v) => project(view, scene.positions, v));
    const middle = { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
    const length = Math.hypot(b.x - a.x, b.y - a.y);
    if (!isVisible(view, middle) || length < 2 * radius + size) return [];
    const text = showCost(cost, digits);
    const [dx, dy] = [(b.x - a.x) / length, (b.y - a.y) / length];
    const halfWidth = (CHARACTER_WIDTH * size * text.length) / 2;
    const clearance = radius / 2 + Math.abs(dy) * halfWidth + (Math.abs(dx) * size) / 2;
    const aside = dx < 0 ? -clearance : clearance;
    const [x, y] = [middle.x + aside * dy, middle.y - aside * dx + 0.35 * size].map(round);
    return { text, x, y, size, fill: ink, halo: paper };
  });
  return labels.length > MAX_LABELS ? [] : labels;
}

/**
 * Inside the vertices if all the visible names are short, and otherwise below or above them, leaving
 * out those that would collide.
 */
function namesOf(scene: Scene, view: View, { paper, ink }: Palette): Label[] {
  const radius = radiusOf(view);
  const isRoomy = radius >= MIN_RADIUS;
  const focus = scene.focus && new Set(scene.focus);
  const all = Array.from({ length: scene.positions.length / 2 }, (_, v) => v);
  const named = (isRoomy ? all : [...(focus ?? [])])
    .map((v) => ({ v, ...project(view, scene.positions, v) }))
    .filter((point) => isVisible(view, point))
    .map((point) => ({ ...point, text: shorten(String(scene.ids?.[point.v] ?? point.v)) }));
  if (named.length > MAX_LABELS) return [];
  const opacity = (v: number) => (focus && !focus.has(v) ? { opacity: 2 * FADED } : {});

  const longest = named.reduce((most, { text }) => Math.max(most, text.length), 0);
  if (isRoomy && longest <= LONGEST.inside) {
    const covered = new Set(scene.paths.flat());
    const size = round(radius * (longest < LONGEST.inside ? 0.9 : 0.84));
    return named.map(({ v, x, y, text }) => {
      const fill = covered.has(v) && (focus?.has(v) ?? true) ? paper : ink;
      return { text, x: round(x), y: round(y + 0.35 * size), size, fill, ...opacity(v) };
    });
  }

  const labels: Label[] = [];
  const crossed = crossedBelow(scene);
  const ringed = new Set(scene.faults?.flat());
  for (const { v, text, ...centre } of named) {
    const half = (CHARACTER_WIDTH * SIZE_OUTSIDE * text.length) / 2;
    const inFrame = centre.x >= 0 && centre.x <= view.width;
    const x = round(inFrame ? Math.max(Math.min(centre.x, view.width - half), half) : centre.x);
    const clearance = (ringed.has(v) ? 1.7 : 1.2) * radius;
    const below = round(centre.y + clearance + SIZE_OUTSIDE);
    const above = round(centre.y - clearance - 0.3 * SIZE_OUTSIDE);
    const label = (crossed.has(v) ? [above, below] : [below, above])
      .map((y) => ({ text, x, y, size: SIZE_OUTSIDE, fill: ink, halo: paper, ...opacity(v) }))
      .find((candidate) => !labels.some((other) => collide(candidate, other)));
    if (label) labels.push(label);
  }
  return labels;
}

/** The vertices whose path leaves steeply downwards, through the usual place of a name. */
function crossedBelow({ paths, positions }: Scene): Set<number> {
  const crossed = new Set<number>();
  for (const [u, v] of edgesOf(paths)) {
    const run = positions[2 * u] - positions[2 * v];
    const rise = positions[2 * u + 1] - positions[2 * v + 1];
    if (Math.abs(rise) > Math.abs(run) / 2) crossed.add(rise > 0 ? u : v);
  }
  return crossed;
}

function shorten(name: string): string {
  const characters = Array.from(name.slice(0, 2 * LONGEST.outside + 2));
  if (characters.length <= LONGEST.outside) return name;
  return `${characters.slice(0, LONGEST.outside - 1).join("")}…`;
}

function collide(a: Label, b: Label): boolean {
  const reach = (CHARACTER_WIDTH * a.size * (a.text.length + b.text.length)) / 2;
  return Math.abs(a.y - b.y) < a.size && Math.abs(a.x - b.x) < reach;
}
