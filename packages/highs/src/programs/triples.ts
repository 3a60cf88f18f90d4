import { type Instance, stepsOf } from "../instance.js";
import type { Column, Program } from "./program.js";

/** A vertex of higher degree is a hub: the centre of too many paths to list them. */
const MAX_LISTED_DEGREE = 8;

/** When this variable is 1, the vertices that it `covers` lie on the path around `centre`. */
interface Part extends Column {
  readonly centre: number;
  readonly covers: readonly number[];
}

/**
 * For k = 3, without directions or costs. Row v says that vertex v is covered once.
 *
 * Each path has a variable of its own, but the paths around a hub h, quadratic in number, share
 * variables: c says that h is a centre and x[u] that it takes its neighbour u, with `x[u] <= c` and
 * `sum of x <= 2c`. So the size is O(n + m).
 */
export function tripleProgram(instance: Instance, maxListedDegree = MAX_LISTED_DEGREE): Program {
  const neighbours = instance.successors;
  const rows = neighbours.map((): [number, number] => [1, 1]);
  const addRow = (): number => rows.push([-Infinity, 0]) - 1;
  const isHub = (v: number): boolean => neighbours[v].size > maxListedDegree;

  /** A 2-path or a triangle could have any vertex as its centre: the highest degree decides. */
  function centreOf(path: number[]): number {
    if (path.length === 3 && !neighbours[path[0]].has(path[2])) return path[1];
    return path.toSorted((u, v) => neighbours[v].size - neighbours[u].size || u - v)[0];
  }

  function listPaths(centre: number): Part[] {
    const ends = [...neighbours[centre].keys()];
    const paths = ends.flatMap((u, i) => [
      [u, centre],
      ...ends.slice(0, i).map((v) => [u, centre, v]),
    ]);
    return [[centre], ...paths]
      .filter((path) => centreOf(path) === centre)
      .map((path) => ({
        centre,
        covers: path,
        steps: stepsOf(path),
        entries: path.map((v) => [v, 1]),
      }));
  }

  function shareVariables(centre: number): Part[] {
    const capacity = addRow();
    const entries: [number, number][] = [
      [centre, 1],
      [capacity, -2],
    ];
    const ends = Array.from(neighbours[centre].keys(), (u): Part => {
      const needsCentre = addRow();
      entries.push([needsCentre, -1]);
      const rowsOfEnd = [u, capacity, needsCentre];
      return { centre, covers: [u], steps: [[centre, u]], entries: rowsOfEnd.map((r) => [r, 1]) };
    });
    return [{ centre, covers: [centre], steps: [], entries }, ...ends];
  }

  const columns = neighbours.flatMap((_, v) => (isHub(v) ? shareVariables(v) : listPaths(v)));
  return {
    columns,
    rows,
    encode(paths) {
      const around = new Map(paths.map((path) => [centreOf(path), path]));
      return columns.map(({ centre, covers }) => {
        const path = around.get(centre) ?? [];
        const isPart = covers.every((v) => path.includes(v));
        return Number(isPart && (isHub(centre) || covers.length === path.length));
      });
    },
  };
}
