/** The sizes at which code for large inputs takes over. Tests lower them, to reach it on small ones. */
export const thresholds = {
  /** Step 1: the passes over the graph that single searches may cost before all share one. */
  passesBeforeSharing: 1,
  /** Cuts for k = 3 are sought in windows of this many vertices, and as many more around them. */
  windowVertices: 8192,
};
