// SVG path data, which a canvas reads too.

import type { Kind, Point } from "./scene.js";

/** A tenth of a pixel is as fine as shows, and keeps files short. */
export function round(length: number): number {
  return Math.round(10 * length) / 10;
}

const at = (x: number, y: number): string => `${round(x)} ${round(y)}`;

export function line(a: Point, b: Point): string {
  return `M${at(a.x, a.y)}L${at(b.x, b.y)}`;
}

/** A curve from a to b whose middle lies `bulge` pixels beside the straight line. */
export function bow(a: Point, b: Point, bulge: number): string {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const push = (2 * bulge) / (Math.hypot(dx, dy) || 1);
  const control = at(a.x + dx / 2 - push * dy, a.y + dy / 2 + push * dx);
  return `M${at(a.x, a.y)}Q${control} ${at(b.x, b.y)}`;
}

/** The head of an arrow from a to b, with its tip `gap` pixels short of b. */
export function arrowhead(a: Point, b: Point, gap: number, length: number): string {
  const distance = Math.hypot(b.x - a.x, b.y - a.y) || 1;
  const [dx, dy] = [(b.x - a.x) / distance, (b.y - a.y) / distance];
  const corner = (back: number, aside: number) =>
    at(b.x - back * dx - aside * dy, b.y - back * dy + aside * dx);
  const [base, half] = [gap + length, 0.5 * length];
  return `M${corner(gap, 0)}L${corner(base, half)}L${corner(base, -half)}Z`;
}

/** The line from a to b, up to `gap` pixels short of b. */
export function shaft(a: Point, b: Point, gap: number): string {
  const share = Math.max(1 - gap / (Math.hypot(b.x - a.x, b.y - a.y) || 1), 0);
  return line(a, { x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) });
}

export function circle({ x, y }: Point, radius: number): string {
  const r = round(radius);
  return `M${at(x - r, y)}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
}

/** A regular polygon with a corner at `turn` of a full turn. */
function polygon({ x, y }: Point, radius: number, corners: number, turn: number): string {
  const points = Array.from({ length: corners }, (_, i) => {
    const angle = 2 * Math.PI * (turn + i / corners);
    return at(x + radius * Math.cos(angle), y - radius * Math.sin(angle));
  });
  return `M${points.join("L")}Z`;
}

/** The outline of a vertex, by the kind of its path. All four look about equally heavy. */
export const SHAPES: Record<Kind, (centre: Point, radius: number) => string> = {
  longer: (centre, radius) => polygon(centre, 1.12 * radius, 6, 0),
  triple: circle,
  pair: (centre, radius) => polygon(centre, 1.3 * radius, 4, 1 / 8),
  singleton: (centre, radius) => polygon(centre, 1.35 * radius, 4, 0),
};
