// The tuned constants of the bound for k = 3. None bears on its truth.

export const LOOP = {
  /** Each round has so many sweeps more than the last. Long first rounds waste them on a guess. */
  sweepGrowth: 10,
  /** The rise, in paths, that counts as a gain. Less keeps a stage going for longer. */
  minGain: 0.05,
  /** The part of the bound that overvalued paths may cost before cutting. More cuts sooner, and worse. */
  maxLossShare: 0.002,
  /** A round that loses more paths than this to them counts as only so much of a round of patience. */
  settledLoss: 0.1,
  unsettledRound: 0.5,
} as const;

export const RELAXATION = {
  /** How hard a residual moves a price. More gives feasible shares sooner, and settled prices later. */
  penalty: 0.7,
  /** A singleton is two holes, so no vertex is worth more. Other prices need only stay in range. */
  maxVertexPrice: 2,
  maxPrice: 16,
  /** Fewer follow the prices more closely, for a pass over the graph each time. */
  sweepsPerActiveSet: 10,
} as const;

/** More columns take fewer rounds to settle, and make each sweep slower. */
export const COLUMNS = {
  /** The room: so many a vertex, but on large graphs as few as `minPerVertex`. */
  maxPerVertex: 32,
  minPerVertex: 4,
  /** The part of the free room that one revision may take. */
  roomPerRevision: 0.6,
  /** In holes: a path of a lower reduced cost may soon matter, and is worth a column. */
  maxReducedCost: 0.75,
  /** How many of a centre's neighbours outside the cuts are tried. The best path needs two. */
  heaviestEnds: 5,
  /** A centre takes promising paths until it has `enough`, and then only `maxNew` overvalued ones. */
  enough: 8,
  maxNew: 3,
  /** A centre with this many columns drops the others that have no share. */
  plenty: 20,
} as const;

/** Higher limits give a stronger bound, and a certificate that is larger and slower to check. */
export const CUTS = {
  /** The listings of one vertex, and of all on average. */
  maxLoad: 64,
  meanLoad: 12,
  /** Every pair of a vertex's listed neighbours has to be tried. */
  maxListedNeighbours: 96,
  /** The rounds that a cut stays without a price. Fewer make sweeps quick, and find cuts twice. */
  maxIdle: 8,
  /** A path of a smaller share counts as none, or is not worth avoiding. Lower is exact, and slow. */
  minShare: 0.001,
  minImposedShare: 0.01,
  /**
   * Shares are sorted into `ranks` after a random cut, as each order finds other cuts. A window draws
   * its deepest cut from `minNoise` up to 1: with one fixed value, some cuts are never found.
   */
  ranks: 512,
  minNoise: 0.1,
} as const;

/** How hard the search tries. It moves on to the next stage when one stops raising the bound. */
export interface Stage {
  /**
   * The residual that the relaxation allows. It is also the least gain worth a unit of price.
   */
  readonly tolerance: number;
  /** The sweeps of the relaxation between two searches for cuts. */
  readonly sweeps: number;
  /**
   * The part of its right-hand side that a new cut must lack: more than the tolerance can explain.
   */
  readonly violation: number;
  /** The most vertices in a cut. */
  readonly cutSize: number;
  /** How often, on average, the vertices of a new cut may lie in better new ones. */
  readonly overlap: number;
  /** The layers of vertices around the prices where cuts are sought. */
  readonly margin: number;
  /** The shares of the paths that a vector may break before it is given up. */
  readonly maxBroken: number;
  /** The rounds without a gain that end the stage. */
  readonly patience: number;
}

export const STAGES: readonly Stage[] = [
  {
    tolerance: 1e-3,
    sweeps: 30,
    violation: 0.1,
    cutSize: 100,
    overlap: 0.25,
    margin: 3,
    maxBroken: 0,
    patience: 1,
  },
  {
    tolerance: 2e-4,
    sweeps: 50,
    violation: 0.05,
    cutSize: 150,
    overlap: 0.5,
    margin: 6,
    maxBroken: 1.4,
    patience: 2,
  },
  {
    tolerance: 1e-5,
    sweeps: 80,
    violation: 0.02,
    cutSize: 3000,
    overlap: 2,
    margin: 16,
    maxBroken: 2,
    patience: 2,
  },
  {
    tolerance: 1e-6,
    sweeps: 120,
    violation: 0.01,
    cutSize: 3000,
    overlap: 4,
    margin: 32,
    maxBroken: 2,
    patience: 100,
  },
];

/**
 * Goes first where holes are few. Prices then vanish at once but around the obstacles, and rounds are
 * several times as quick. Where obstacles lie close together, it would hide most of them.
 */
export const SPARSE_STAGE: Stage = { ...STAGES[0], tolerance: 0.015, patience: 2 };
