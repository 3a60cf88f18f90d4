/** How large and how long the measurements are. The targets are set for the full mode. */
export interface Mode {
  readonly name: "quick" | "full";
  /** The vertices of a large generated graph. Other sizes follow from it. */
  readonly size: number;
  /** The least time, in seconds, to spend on the repeats of one timing. */
  readonly repeatFor: number;
  /** The time limit of the search, in seconds. With costs it gets a third. */
  readonly timeLimit: number;
  /** The time limit of HiGHS and CP-SAT. */
  readonly peerLimit: number;
  /** The most rows that a section takes from a list of graphs. */
  readonly graphs: number;
}

export const QUICK: Mode = {
  name: "quick",
  size: 50_000,
  repeatFor: 0.1,
  timeLimit: 1,
  peerLimit: 2,
  graphs: 3,
};

export const FULL: Mode = {
  name: "full",
  size: 1_000_000,
  repeatFor: 0.7,
  timeLimit: 30,
  peerLimit: 20,
  graphs: Infinity,
};
