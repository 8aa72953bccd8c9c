/** False only after 2,331 instances, so that its shards differ. */
export const LATE = "for a in 1:9\nassume odd(a)\nfor n in 1:900\nassume 3 ∤ n\nclaim an != 5579";
