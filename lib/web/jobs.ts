/** What routes may `compute`: pure functions whose input and output can be cloned to a worker. */
export const jobs = {
  square(n: bigint): bigint {
    return n * n;
  },
};
