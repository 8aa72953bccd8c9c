/** x^exponent under any associative product, for a whole exponent from 1 on. */
export function powerBy<T>(multiply: (x: T, y: T) => T, x: T, exponent: bigint | number): T {
  let power = x;
  for (const digit of exponent.toString(2).slice(1)) {
    power = multiply(power, power);
    if (digit === "1") power = multiply(power, x);
  }
  return power;
}
