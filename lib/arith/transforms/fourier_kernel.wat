;; The inner loops of fourier.ts and long_products.ts. A v128 holds one complex number, the real
;; part first. Addresses and sizes are in bytes. The table of roots starts at address 0.
;; After a change, run `deno task wasm` to rebuild fourier_kernel_bytes.ts.
(module
  (memory (export "memory") 1)

  ;; V8 inlines only so much into one function, and builds a constant anew wherever it stands. So
  ;; the helpers are few, and constants are put in locals ahead of each loop.

  ;; z(a + bi), from (a, a) and (−b, b). With (b, −b) it multiplies by the conjugate.
  (func $times (param $z v128) (param $aa v128) (param $bb v128) (result v128)
    (f64x2.add
      (f64x2.mul (local.get $z) (local.get $aa))
      (f64x2.mul (local.get $bb)
        (i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7 (local.get $z) (local.get $z)))))

  ;; Takes node 1 to its children, of $half bytes each. Its r is i, whose root has two equal parts.
  (func (export "splitOnce") (param $a i32) (param $half i32)
    (local $b i32) (local $end i32) (local $sa v128) (local $sb v128) (local $u v128) (local $v v128)
    (local.set $sa (v128.load64_splat (i32.const 0)))
    (local.set $sb (f64x2.mul (local.get $sa) (v128.const f64x2 -1 1)))
    (local.set $end (i32.add (local.get $a) (local.get $half)))
    (loop $places
      (local.set $b (i32.add (local.get $a) (local.get $half)))
      (local.set $u (v128.load (local.get $a)))
      (local.set $v (call $times (v128.load (local.get $b)) (local.get $sa) (local.get $sb)))
      (v128.store (local.get $a) (f64x2.add (local.get $u) (local.get $v)))
      (v128.store (local.get $b) (f64x2.sub (local.get $u) (local.get $v)))
      (br_if $places (i32.lt_u (local.tee $a (i32.add (local.get $a) (i32.const 16))) (local.get $end)))))

  (func (export "joinOnce") (param $a i32) (param $half i32)
    (local $b i32) (local $end i32) (local $sa v128) (local $sb v128) (local $u v128) (local $v v128)
    (local.set $sa (v128.load64_splat (i32.const 0)))
    (local.set $sb (f64x2.mul (local.get $sa) (v128.const f64x2 1 -1)))
    (local.set $end (i32.add (local.get $a) (local.get $half)))
    (loop $places
      (local.set $b (i32.add (local.get $a) (local.get $half)))
      (local.set $u (v128.load (local.get $a)))
      (local.set $v (v128.load (local.get $b)))
      (v128.store (local.get $a) (f64x2.add (local.get $u) (local.get $v)))
      (v128.store (local.get $b)
        (call $times (f64x2.sub (local.get $u) (local.get $v)) (local.get $sa) (local.get $sb)))
      (br_if $places (i32.lt_u (local.tee $a (i32.add (local.get $a) (i32.const 16))) (local.get $end)))))

  ;; Takes each of $count nodes in a row to its four grandchildren, of $quarter bytes each.
  ;; t is the fourth root of a node's r. Its square s is the parent's t, times i for a second child.
  (func (export "splitTwice") (param $a i32) (param $quarter i32) (param $node i32) (param $count i32)
    (local $b i32) (local $c i32) (local $d i32) (local $end i32) (local $signs v128)
    (local $sa v128) (local $sb v128) (local $ta v128) (local $tb v128)
    (local $x v128) (local $y v128) (local $u v128) (local $v v128)
    (local.set $signs (v128.const f64x2 -1 1))
    (loop $nodes
      (local.set $sa (v128.load64_splat (i32.shl (local.get $node) (i32.const 3))))
      (if (i32.and (local.get $node) (i32.const 1)) (then (local.set $sa (f64x2.neg (local.get $sa)))))
      (local.set $sb (f64x2.mul (local.get $signs)
        (v128.load64_splat (i32.shl (i32.xor (local.get $node) (i32.const 1)) (i32.const 3)))))
      (local.set $ta (v128.load64_splat (i32.shl (local.get $node) (i32.const 4))))
      (local.set $tb (f64x2.mul (local.get $signs)
        (v128.load64_splat offset=8 (i32.shl (local.get $node) (i32.const 4)))))
      (local.set $end (i32.add (local.get $a) (local.get $quarter)))
      (loop $places
        (local.set $b (i32.add (local.get $a) (local.get $quarter)))
        (local.set $c (i32.add (local.get $b) (local.get $quarter)))
        (local.set $d (i32.add (local.get $c) (local.get $quarter)))
        (local.set $y (v128.load (local.get $b)))
        (local.set $u (call $times (v128.load (local.get $d)) (local.get $sa) (local.get $sb)))
        (local.set $v (call $times (f64x2.sub (local.get $y) (local.get $u)) (local.get $ta) (local.get $tb)))
        (local.set $y (call $times (f64x2.add (local.get $y) (local.get $u)) (local.get $ta) (local.get $tb)))
        (local.set $v (f64x2.mul (local.get $signs)
          (i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7 (local.get $v) (local.get $v))))
        (local.set $x (v128.load (local.get $a)))
        (local.set $u (call $times (v128.load (local.get $c)) (local.get $sa) (local.get $sb)))
        (v128.store (local.get $a) (f64x2.add (f64x2.add (local.get $x) (local.get $u)) (local.get $y)))
        (v128.store (local.get $b) (f64x2.sub (f64x2.add (local.get $x) (local.get $u)) (local.get $y)))
        (v128.store (local.get $c) (f64x2.add (f64x2.sub (local.get $x) (local.get $u)) (local.get $v)))
        (v128.store (local.get $d) (f64x2.sub (f64x2.sub (local.get $x) (local.get $u)) (local.get $v)))
        (br_if $places (i32.lt_u (local.tee $a (i32.add (local.get $a) (i32.const 16))) (local.get $end))))
      (local.set $a (i32.add (local.get $d) (i32.const 16)))
      (local.set $node (i32.add (local.get $node) (i32.const 1)))
      (br_if $nodes (local.tee $count (i32.sub (local.get $count) (i32.const 1))))))

  (func (export "joinTwice") (param $a i32) (param $quarter i32) (param $node i32) (param $count i32)
    (local $b i32) (local $c i32) (local $d i32) (local $end i32) (local $signs v128)
    (local $sa v128) (local $sb v128) (local $ta v128) (local $tb v128)
    (local $x v128) (local $y v128) (local $u v128) (local $v v128) (local $w v128)
    (local.set $signs (v128.const f64x2 1 -1))
    (loop $nodes
      (local.set $sa (v128.load64_splat (i32.shl (local.get $node) (i32.const 3))))
      (if (i32.and (local.get $node) (i32.const 1)) (then (local.set $sa (f64x2.neg (local.get $sa)))))
      (local.set $sb (f64x2.mul (local.get $signs)
        (v128.load64_splat (i32.shl (i32.xor (local.get $node) (i32.const 1)) (i32.const 3)))))
      (local.set $ta (v128.load64_splat (i32.shl (local.get $node) (i32.const 4))))
      (local.set $tb (f64x2.mul (local.get $signs)
        (v128.load64_splat offset=8 (i32.shl (local.get $node) (i32.const 4)))))
      (local.set $end (i32.add (local.get $a) (local.get $quarter)))
      (loop $places
        (local.set $b (i32.add (local.get $a) (local.get $quarter)))
        (local.set $c (i32.add (local.get $b) (local.get $quarter)))
        (local.set $d (i32.add (local.get $c) (local.get $quarter)))
        (local.set $x (v128.load (local.get $a)))
        (local.set $w (v128.load (local.get $b)))
        (local.set $u (call $times (f64x2.sub (local.get $x) (local.get $w)) (local.get $ta) (local.get $tb)))
        (local.set $x (f64x2.add (local.get $x) (local.get $w)))
        (local.set $y (v128.load (local.get $c)))
        (local.set $w (v128.load (local.get $d)))
        (local.set $v (call $times (f64x2.sub (local.get $y) (local.get $w)) (local.get $ta) (local.get $tb)))
        (local.set $v (f64x2.mul (local.get $signs)
          (i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7 (local.get $v) (local.get $v))))
        (local.set $y (f64x2.add (local.get $y) (local.get $w)))
        (v128.store (local.get $a) (f64x2.add (local.get $x) (local.get $y)))
        (v128.store (local.get $b) (f64x2.add (local.get $u) (local.get $v)))
        (v128.store (local.get $c)
          (call $times (f64x2.sub (local.get $x) (local.get $y)) (local.get $sa) (local.get $sb)))
        (v128.store (local.get $d)
          (call $times (f64x2.sub (local.get $u) (local.get $v)) (local.get $sa) (local.get $sb)))
        (br_if $places (i32.lt_u (local.tee $a (i32.add (local.get $a) (i32.const 16))) (local.get $end))))
      (local.set $a (i32.add (local.get $d) (i32.const 16)))
      (local.set $node (i32.add (local.get $node) (i32.const 1)))
      (br_if $nodes (local.tee $count (i32.sub (local.get $count) (i32.const 1))))))

  ;; Puts the product of two spectra at $to, or adds it to what is there.
  (func (export "multiply") (param $to i32) (param $f i32) (param $g i32) (param $size i32) (param $adds i32)
    (local $end i32) (local $z v128) (local $signs v128)
    (local.set $signs (v128.const f64x2 -1 1))
    (local.set $end (i32.add (local.get $to) (local.get $size)))
    (loop $values
      (local.set $z
        (call $times (v128.load (local.get $f)) (v128.load64_splat (local.get $g))
          (f64x2.mul (v128.load64_splat offset=8 (local.get $g)) (local.get $signs))))
      (if (local.get $adds)
        (then (local.set $z (f64x2.add (local.get $z) (v128.load (local.get $to))))))
      (v128.store (local.get $to) (local.get $z))
      (local.set $f (i32.add (local.get $f) (i32.const 16)))
      (local.set $g (i32.add (local.get $g) (i32.const 16)))
      (br_if $values (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 16))) (local.get $end)))))

  ;; The lower half of a list of doubles becomes the real parts, and the upper half the imaginary.
  (func (export "interleave") (param $to i32) (param $from i32) (param $half i32)
    (local $end i32)
    (local.set $end (i32.add (local.get $from) (local.get $half)))
    (loop $values
      (v128.store (local.get $to)
        (v128.load64_lane 1 (i32.add (local.get $from) (local.get $half))
          (v128.load64_zero (local.get $from))))
      (local.set $to (i32.add (local.get $to) (i32.const 16)))
      (br_if $values (i32.lt_u (local.tee $from (i32.add (local.get $from) (i32.const 8))) (local.get $end)))))

  ;; Undoes `interleave`, scales, and rounds. Gives 1 if every value was within 1/4 of an integer.
  (func (export "round") (param $to i32) (param $from i32) (param $half i32) (param $scale f64) (result i32)
    (local $end i32) (local $near v128) (local $whole v128) (local $areClose v128) (local $quarters v128)
    (local.set $quarters (v128.const f64x2 0.25 0.25))
    (local.set $end (i32.add (local.get $to) (local.get $half)))
    (local.set $areClose (v128.const i64x2 -1 -1))
    (loop $values
      (local.set $near (f64x2.mul (v128.load (local.get $from)) (f64x2.splat (local.get $scale))))
      ;; Adding 0 turns −0 into 0.
      (local.set $whole (f64x2.add (f64x2.nearest (local.get $near)) (v128.const f64x2 0 0)))
      (local.set $areClose
        (v128.and (local.get $areClose)
          (f64x2.lt (f64x2.abs (f64x2.sub (local.get $near) (local.get $whole))) (local.get $quarters))))
      (v128.store64_lane 0 (local.get $to) (local.get $whole))
      (v128.store64_lane 1 (i32.add (local.get $to) (local.get $half)) (local.get $whole))
      (local.set $from (i32.add (local.get $from) (i32.const 16)))
      (br_if $values (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 8))) (local.get $end))))
    (i64x2.all_true (local.get $areClose)))

  ;; The 32 bits that eight hexadecimal characters spell, the highest first.
  (func $fromHex (param $text i64) (result i64)
    (local.set $text
      (i64.add (i64.and (local.get $text) (i64.const 0x0f0f0f0f0f0f0f0f))
        (i64.mul (i64.and (i64.shr_u (local.get $text) (i64.const 6)) (i64.const 0x0101010101010101)) (i64.const 9))))
    (local.set $text
      (i64.and (i64.shr_u (i64.mul (local.get $text) (i64.const 0x1001)) (i64.const 8)) (i64.const 0x00ff00ff00ff00ff)))
    (local.set $text
      (i64.and (i64.shr_u (i64.mul (local.get $text) (i64.const 0x1000001)) (i64.const 16)) (i64.const 0x0000ffff0000ffff)))
    (i64.shr_u (i64.mul (local.get $text) (i64.const 0x1000000000001)) (i64.const 32)))

  (func $toHex (param $n i64) (result i64)
    (local.set $n
      (i64.and (i64.or (i64.shl (local.get $n) (i64.const 32)) (i64.shr_u (local.get $n) (i64.const 16)))
        (i64.const 0x0000ffff0000ffff)))
    (local.set $n
      (i64.and (i64.or (i64.shl (local.get $n) (i64.const 16)) (i64.shr_u (local.get $n) (i64.const 8)))
        (i64.const 0x00ff00ff00ff00ff)))
    (local.set $n
      (i64.and (i64.or (i64.shl (local.get $n) (i64.const 8)) (i64.shr_u (local.get $n) (i64.const 4)))
        (i64.const 0x0f0f0f0f0f0f0f0f)))
    ;; "0" + n, and from 10 on the distance to "a" as well.
    (i64.add (i64.add (local.get $n) (i64.const 0x3030303030303030))
      (i64.mul (i64.const 39)
        (i64.and (i64.shr_u (i64.add (local.get $n) (i64.const 0x0606060606060606)) (i64.const 4))
          (i64.const 0x0101010101010101)))))

  ;; Reads the hexadecimal text that ends at $text, and writes digits within ±2^(width − 1), the
  ;; lowest first and each times $sign, up to $end. The text needs zeros in front to last that long.
  (func (export "readDigits") (param $to i32) (param $end i32) (param $text i32) (param $bits i32) (param $sign f64)
    (local $width i64) (local $rest i64) (local $held i64) (local $digit i64) (local $spare i64)
    (local.set $width (i64.extend_i32_u (local.get $bits)))
    (local.set $spare (i64.sub (i64.const 64) (local.get $width)))
    (loop $digits
      (if (i64.lt_u (local.get $held) (local.get $width))
        (then
          (local.set $text (i32.sub (local.get $text) (i32.const 8)))
          (local.set $rest
            (i64.add (local.get $rest) (i64.shl (call $fromHex (i64.load (local.get $text))) (local.get $held))))
          (local.set $held (i64.add (local.get $held) (i64.const 32)))))
      (local.set $digit (i64.shr_s (i64.shl (local.get $rest) (local.get $spare)) (local.get $spare)))
      (f64.store (local.get $to) (f64.mul (f64.convert_i64_s (local.get $digit)) (local.get $sign)))
      (local.set $rest (i64.shr_u (i64.sub (local.get $rest) (local.get $digit)) (local.get $width)))
      (local.set $held (i64.sub (local.get $held) (local.get $width)))
      (br_if $digits (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 8))) (local.get $end)))))

  ;; Carries through the digits up to $end, and writes their two's complement as hexadecimal text
  ;; that ends at $text. Only whole groups of 32 bits are written. Gives where the text starts.
  (func (export "writeDigits") (param $from i32) (param $end i32) (param $text i32) (param $bits i32) (result i32)
    (local $width i64) (local $carry i64) (local $ready i64) (local $held i64) (local $mask i64)
    (local.set $width (i64.extend_i32_u (local.get $bits)))
    (local.set $mask (i64.sub (i64.shl (i64.const 1) (local.get $width)) (i64.const 1)))
    (loop $digits
      (local.set $carry (i64.add (local.get $carry) (i64.trunc_f64_s (f64.load (local.get $from)))))
      (local.set $ready
        (i64.or (local.get $ready) (i64.shl (i64.and (local.get $carry) (local.get $mask)) (local.get $held))))
      (local.set $carry (i64.shr_s (local.get $carry) (local.get $width)))
      (local.set $held (i64.add (local.get $held) (local.get $width)))
      (if (i64.ge_u (local.get $held) (i64.const 32))
        (then
          (local.set $text (i32.sub (local.get $text) (i32.const 8)))
          (i64.store (local.get $text) (call $toHex (i64.and (local.get $ready) (i64.const 0xffffffff))))
          (local.set $ready (i64.shr_u (local.get $ready) (i64.const 32)))
          (local.set $held (i64.sub (local.get $held) (i64.const 32)))))
      (br_if $digits (i32.lt_u (local.tee $from (i32.add (local.get $from) (i32.const 8))) (local.get $end))))
    (local.get $text))
)
