/**
 * Every size at which code for large inputs takes over. They change how a run goes, and never whether
 * its answer holds. This is no public API: it is exported so that tests can assign `LOW_THRESHOLDS`.
 */
export const thresholds = {
  /** The ids in one `Map`. V8 allows 2^24. */
  mapSize: 2 ** 23,
  /** A wider level of a breadth-first search is sorted, so that the graph is read in order. */
  sortedLevel: 50_000,
  /** Step 1: the passes over the graph that single searches may cost before all share one. */
  passesBeforeSharing: 1,
  /** In vertices and arcs: on a larger graph, the reductions stop once they remove little. */
  fullReductionSize: 200_000,
  /** A thread takes about this much work to start, so a run has one for each such amount so far. */
  workPerThread: 8_000_000,
  /** A strip has at least so many vertices, and so many holes: fewer must meet across borders. */
  stripVertices: 50_000,
  stripHoles: 100,
  /** It is also so many times as long as a path can be, so that its borders cut off few. */
  stripSpans: 4,
  /** The work of a task, about a tenth of a second: between rounds the caller hears of progress. */
  taskWork: 20_000_000,
  /** The work between two looks at the clock, where a run may pause or stop: about a millisecond. */
  workBetweenLooks: 200_000,
  /** A loop of the bound may pause after this many items. */
  rangeLength: 4096,
  /** In milliseconds: how long `solveAsync` works before it lets the event loop turn. */
  timeSlice: 30,
  /** The columns that a relaxation may hold, unless that leaves a vertex very few. */
  maxColumns: 12_000_000,
  /** Pricing walks takes a table of k entries a vertex. Beyond so many, the bound is by edges. */
  walkTableSize: 12_000_000,
  /** Cuts for k = 3 are sought in windows of this many vertices, and as many more around them. */
  windowVertices: 8192,
  /** With more vertices than this for each hole, the bound for k = 3 begins coarsely. */
  verticesPerHole: 2000,
  /** With more than this, its search begins chains and kicks without waiting to be stuck. */
  rareHoles: 1000,
  /** A step of a search looks along at most this many arcs, so that a hub costs no more than others. */
  arcsPerStep: 12,
  /** The conflicts after which the search for a Hamiltonian path first starts afresh. */
  attemptConflicts: 25_000,
};

/** Values with which a graph of twenty vertices reaches that code. */
export const LOW_THRESHOLDS: Readonly<typeof thresholds> = {
  mapSize: 4,
  sortedLevel: 1,
  passesBeforeSharing: 0,
  fullReductionSize: 0,
  workPerThread: 1,
  stripVertices: 6,
  stripHoles: 1,
  stripSpans: 0,
  taskWork: 2000,
  workBetweenLooks: 50,
  rangeLength: 3,
  timeSlice: 1,
  maxColumns: 0,
  walkTableSize: 0,
  windowVertices: 4,
  verticesPerHole: 0,
  rareHoles: 0,
  arcsPerStep: 2,
  attemptConflicts: 2,
};
