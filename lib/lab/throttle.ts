const MILLISECONDS_BETWEEN_REPORTS = 100;

/** Calls `report` at most ten times a second. The clock sets the pace of reports, never a result. */
export function throttled(report: () => void): () => void {
  let next = Date.now() + MILLISECONDS_BETWEEN_REPORTS;
  return () => {
    if (Date.now() < next) return;
    report();
    next = Date.now() + MILLISECONDS_BETWEEN_REPORTS;
  };
}
