/** The entry point of a bundle imports this. The bundler keeps of mathjs only the one class. */
import * as mathjs from "mathjs";
import { type BigNumberClass, loadBigNumbersBy } from "./big_number.ts";

type Factories = { createBigNumberClass(dependencies: object): BigNumberClass };

loadBigNumbersBy(() =>
  (mathjs as unknown as Factories).createBigNumberClass({ config: { precision: 64 } })
);
