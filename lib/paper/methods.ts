import type { MethodTable } from "../statements/run/methods.ts";
import { paper } from "./mod.ts";

/** For programs that add statements to Sun's paper. Its front matter says what each rests on. */
export const METHODS: MethodTable = paper.methods;
