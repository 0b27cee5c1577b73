/** The host's work counters, in the order of its `Work` type. */
@unmanaged
export class Work {
  scans: i64 = 0;
  augmentations: i64 = 0;
  phases: i64 = 0;
  pushes: i64 = 0;
  relabels: i64 = 0;
}
