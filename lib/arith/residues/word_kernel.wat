;; Montgomery arithmetic modulo an odd n < 2^64, for which JavaScript has no quick type.
;; A residue x is held as x·2^64 mod n, and $inv is 1/n mod 2^64.
;; After a change, run `deno task wasm` to rebuild word_kernel_bytes.ts.
(module
  ;; The upper half of the 128-bit product.
  (func $high (param $a i64) (param $b i64) (result i64)
    (local $a0 i64) (local $a1 i64) (local $b0 i64) (local $b1 i64) (local $t i64)
    (local.set $a0 (i64.and (local.get $a) (i64.const 0xffffffff)))
    (local.set $b0 (i64.and (local.get $b) (i64.const 0xffffffff)))
    (local.set $a1 (i64.shr_u (local.get $a) (i64.const 32)))
    (local.set $b1 (i64.shr_u (local.get $b) (i64.const 32)))
    (local.set $t (i64.add
      (i64.mul (local.get $a1) (local.get $b0))
      (i64.shr_u (i64.mul (local.get $a0) (local.get $b0)) (i64.const 32))))
    (i64.add
      (i64.add (i64.mul (local.get $a1) (local.get $b1)) (i64.shr_u (local.get $t) (i64.const 32)))
      (i64.shr_u
        (i64.add
          (i64.mul (local.get $a0) (local.get $b1))
          (i64.and (local.get $t) (i64.const 0xffffffff)))
        (i64.const 32))))

  (func $sub (param $a i64) (param $b i64) (param $n i64) (result i64)
    (i64.add
      (i64.sub (local.get $a) (local.get $b))
      (select (local.get $n) (i64.const 0) (i64.lt_u (local.get $a) (local.get $b)))))

  (func $double (param $a i64) (param $n i64) (result i64)
    (call $sub (local.get $a) (i64.sub (local.get $n) (local.get $a)) (local.get $n)))

  ;; ab/2^64 mod n: subtract the multiple of n that has the same lower half as ab.
  (func $mul (param $a i64) (param $b i64) (param $n i64) (param $inv i64) (result i64)
    (call $sub
      (call $high (local.get $a) (local.get $b))
      (call $high (i64.mul (i64.mul (local.get $a) (local.get $b)) (local.get $inv)) (local.get $n))
      (local.get $n)))

  ;; Newton's method, from n itself, which is its own inverse modulo 8.
  (func $invert (param $n i64) (result i64)
    (local $inv i64)
    (local.set $inv (local.get $n))
    (loop $refine
      (local.set $inv (i64.mul (local.get $inv)
        (i64.sub (i64.const 2) (i64.mul (local.get $n) (local.get $inv)))))
      (br_if $refine (i64.ne (i64.mul (local.get $n) (local.get $inv)) (i64.const 1))))
    (local.get $inv))

  (func $one (param $n i64) (result i64)
    (i64.rem_u (i64.sub (i64.const 0) (local.get $n)) (local.get $n)))

  ;; Puts x < n into Montgomery's form. Six squarings take 2 to 2^64.
  (func $enter (param $x i64) (param $n i64) (param $inv i64) (result i64)
    (local $r i64) (local $left i32)
    (local.set $r (call $double (call $one (local.get $n)) (local.get $n)))
    (local.set $left (i32.const 6))
    (loop $square
      (local.set $r (call $mul (local.get $r) (local.get $r) (local.get $n) (local.get $inv)))
      (br_if $square (local.tee $left (i32.sub (local.get $left) (i32.const 1)))))
    (call $mul (local.get $x) (local.get $r) (local.get $n) (local.get $inv)))

  ;; For n > 1. The result stays a plain residue, as only the base is in Montgomery's form.
  (func (export "powMod") (param $base i64) (param $exponent i64) (param $n i64) (result i64)
    (local $inv i64) (local $result i64)
    (local.set $inv (call $invert (local.get $n)))
    (local.set $base (call $enter (local.get $base) (local.get $n) (local.get $inv)))
    (local.set $result (i64.const 1))
    (loop $bits
      (local.set $result (select
        (call $mul (local.get $result) (local.get $base) (local.get $n) (local.get $inv))
        (local.get $result)
        (i32.wrap_i64 (i64.and (local.get $exponent) (i64.const 1)))))
      (local.set $base (call $mul (local.get $base) (local.get $base) (local.get $n) (local.get $inv)))
      (local.set $exponent (i64.shr_u (local.get $exponent) (i64.const 1)))
      (br_if $bits (i64.ne (local.get $exponent) (i64.const 0))))
    (local.get $result))

  ;; The strong Lucas test with P = 1 and Q = q, for n + 1 = odd·2^twos. See baillie_psw.ts.
  (func (export "lucasTest") (param $n i64) (param $q i64) (param $odd i64) (param $twos i32)
    (result i32)
    (local $inv i64) (local $v i64) (local $nextV i64) (local $qPower i64) (local $bit i64)
    (local $isSet i32) (local $between i64) (local $doubled i64) (local $qDoubled i64)
    (local.set $inv (call $invert (local.get $n)))
    (local.set $q (call $enter (local.get $q) (local.get $n) (local.get $inv)))
    (local.set $nextV (local.tee $qPower (call $one (local.get $n))))
    (local.set $v (call $double (local.get $nextV) (local.get $n)))
    (local.set $bit (i64.shr_u (i64.const 0x8000000000000000) (i64.clz (local.get $odd))))
    (loop $bits
      (local.set $isSet (i64.ne (i64.and (local.get $odd) (local.get $bit)) (i64.const 0)))
      (local.set $between (call $sub
        (call $mul (local.get $v) (local.get $nextV) (local.get $n) (local.get $inv))
        (local.get $qPower) (local.get $n)))
      ;; V(2j) = V(j)² - 2Q^j, where j is k + 1 if the bit is set and k if not.
      (local.set $doubled (select (local.get $nextV) (local.get $v) (local.get $isSet)))
      (local.set $qDoubled (select
        (call $mul (local.get $qPower) (local.get $q) (local.get $n) (local.get $inv))
        (local.get $qPower) (local.get $isSet)))
      (local.set $doubled (call $sub
        (call $mul (local.get $doubled) (local.get $doubled) (local.get $n) (local.get $inv))
        (call $double (local.get $qDoubled) (local.get $n)) (local.get $n)))
      (local.set $qPower
        (call $mul (local.get $qPower) (local.get $qDoubled) (local.get $n) (local.get $inv)))
      (local.set $v (select (local.get $between) (local.get $doubled) (local.get $isSet)))
      (local.set $nextV (select (local.get $doubled) (local.get $between) (local.get $isSet)))
      (local.set $bit (i64.shr_u (local.get $bit) (i64.const 1)))
      (br_if $bits (i64.ne (local.get $bit) (i64.const 0))))
    (if (i64.eq (call $double (local.get $nextV) (local.get $n)) (local.get $v))
      (then (return (i32.const 1))))
    (loop $squarings
      (if (i64.eqz (local.get $v)) (then (return (i32.const 1))))
      (local.set $v (call $sub
        (call $mul (local.get $v) (local.get $v) (local.get $n) (local.get $inv))
        (call $double (local.get $qPower) (local.get $n)) (local.get $n)))
      (local.set $qPower
        (call $mul (local.get $qPower) (local.get $qPower) (local.get $n) (local.get $inv)))
      (br_if $squarings (local.tee $twos (i32.sub (local.get $twos) (i32.const 1)))))
    (i32.const 0))

  ;; Stein's binary algorithm, for odd n.
  (func $gcd (param $a i64) (param $n i64) (result i64)
    (local $least i64)
    (loop $reduce
      (if (i64.eqz (local.get $a)) (then (return (local.get $n))))
      (local.set $a (i64.shr_u (local.get $a) (i64.ctz (local.get $a))))
      (local.set $least (select (local.get $a) (local.get $n) (i64.lt_u (local.get $a) (local.get $n))))
      (local.set $a (i64.sub
        (i64.sub (i64.add (local.get $a) (local.get $n)) (local.get $least)) (local.get $least)))
      (local.set $n (local.get $least))
      (br $reduce))
    (unreachable))

  ;; Brent's form of Pollard's rho, taking a gcd after every $batch steps, a power of 2. Returns the
  ;; first gcd above 1, which may be n itself, and the number of steps taken. See rho.ts.
  (func (export "rho") (param $n i64) (param $shift i64) (param $batch i32) (result i64 i32)
    (local $inv i64) (local $walker i64) (local $anchor i64) (local $product i64)
    (local $divisor i64) (local $steps i32)
    (local.set $inv (call $invert (local.get $n)))
    (local.set $product (i64.const 1))
    (loop $batches
      (if (i32.eq (i32.popcnt (local.get $steps)) (i32.const 1))
        (then (local.set $anchor (local.get $walker))))
      (loop $walk
        (local.set $walker (call $sub
          (call $mul (local.get $walker) (local.get $walker) (local.get $n) (local.get $inv))
          (local.get $shift) (local.get $n)))
        (local.set $product (call $mul (local.get $product)
          (call $sub (local.get $walker) (local.get $anchor) (local.get $n))
          (local.get $n) (local.get $inv)))
        (local.set $steps (i32.add (local.get $steps) (i32.const 1)))
        (br_if $walk (i32.and (local.get $steps) (i32.sub (local.get $batch) (i32.const 1)))))
      (local.set $divisor (call $gcd (local.get $product) (local.get $n)))
      (br_if $batches (i64.eq (local.get $divisor) (i64.const 1))))
    (local.get $divisor) (local.get $steps)))
