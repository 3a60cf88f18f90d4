import type { Point } from "../scene/scene.js";
import type { Component } from "./components.js";

/** Minimising stress is the prettier, but it is quadratic. Above this, multilevel forces. */
const MAX_VERTICES_FOR_NEATO = 500;

/**
 * Loads Graphviz, and returns a function that lays out one component: level, from the origin, and
 * with edges of about unit length.
 */
export async function loadGraphviz(): Promise<(component: Component) => Point[]> {
  const viz = await (await import("@viz-js/viz")).instance();
  /** Layouts by their DOT text. Thousands of small components have only a few shapes. */
  const known = new Map<string, Point[]>();

  return (component) => {
    const dot = toDot(component);
    let points = known.get(dot);
    if (!points) {
      const engine = component.vertices.length <= MAX_VERTICES_FOR_NEATO ? "neato" : "sfdp";
      const plain = viz.renderString(dot, { engine, format: "plain" });
      points = normalise(level(readPlain(plain)), component);
      known.set(dot, points);
    }
    return points;
  };
}

/**
 * Only numbers reach Graphviz, never a user's text. neato's own mode often leaves a map folded over
 * itself, which stochastic gradient descent does not.
 */
function toDot({ edges }: Component): string {
  const style = 'mode=sgd;overlap=true;splines=none;node[shape=point,label=""]';
  return `graph{${style};0;${edges.map(([u, v]) => `${u}--${v}`).join(";")}}`;
}

function readPlain(plain: string): Point[] {
  const points: Point[] = [];
  for (const [, v, x, y] of plain.matchAll(/^node (\d+) (\S+) (\S+)/gm)) {
    points[Number(v)] = { x: Number(x), y: Number(y) };
  }
  return points;
}

/** Turns the points so that their principal axis is horizontal, as pages and screens are wide. */
function level(points: Point[]): Point[] {
  const mean = (of: (point: Point) => number) =>
    points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const cx = mean(({ x }) => x);
  const cy = mean(({ y }) => y);
  const covariance = mean(({ x, y }) => (x - cx) * (y - cy));
  const excess = mean(({ x, y }) => (x - cx) ** 2 - (y - cy) ** 2);
  const angle = Math.atan2(2 * covariance, excess) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return points.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
}

function normalise(points: Point[], { edges }: Component): Point[] {
  const lengths = Float64Array.from(edges, ([u, v]) =>
    Math.hypot(points[u].x - points[v].x, points[u].y - points[v].y),
  );
  const unit = lengths.sort()[lengths.length >> 1] || 1;
  const left = points.reduce((least, { x }) => Math.min(least, x), Infinity);
  const bottom = points.reduce((least, { y }) => Math.min(least, y), Infinity);
  return points.map(({ x, y }) => ({ x: (x - left) / unit, y: (y - bottom) / unit }));
}
