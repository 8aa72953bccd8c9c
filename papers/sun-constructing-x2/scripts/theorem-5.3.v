(* step sum-p *)
clear - u0 h_p_prime h_p_above_5. pose proof (prime_mod_nonzero p 2 h_p_prime) as odd.
destruct u0 as [_ [_ formula]]; [lia_div |].
now replace (2 * ((p - 1) / 2) + 1) with p in formula by (clear formula; lia_div).

(* step first-residues *)
intros x y solves%solution_equation. clear - solves h_p_prime h_p_above_5.
assert (p mod 2 <> 0 /\ p mod 3 <> 0 /\ p mod 5 <> 0)
  by (split_goal; apply (prime_mod_nonzero p _ h_p_prime); lia).
residues.

(* step first-none *)
assert (none : R (1, 0, 15) p = 0).
{ apply R_zero. intros x y residue%f_first_residues. exact (c_not_first residue). }
split; [exact none |]. rewrite (no_solutions _ _ none). reflexivity.

(* step first-count *)
assert (law : prime_law) by prime_law_from by_lemma_2_1.
assert (represents : In (1, 0, 15) (representing p (-60))).
{ apply in_representing. split; [vm_compute; auto | exact f_first_cited]. }
clear - law represents c_first h_p_prime h_p_above_5.
assert (apart : ~ (p | -60)).
{ apply (odd_prime_not_dividing_4 p (3 * 5) h_p_prime); [clear - c_first; lia_div |].
  apply (large_prime_not_dividing h_p_prime); clear - c_first h_p_above_5; lia_div. }
exact (split_count law _ p _ h_p_prime (represented_splits law _ p _ h_p_prime apart represents)
  represents).

(* step four-terms-p *)
intros x y solves%solution_equation. assert (nonzero : x <> 0 /\ y <> 0).
{ apply (coordinates_nonzero p 1 15); try assumption; clear - c_first h_p_above_5; lia_div. }
apply four_equal_terms; [reflexivity | exact f_first_count | | apply nonzero | apply nonzero].
rewrite solves. ring.

(* step value-p *)
intros x y inside. pose proof (f_four_terms_p x y inside) as four.
apply solution_equation in inside. clear - inside four f_sum_p. lia.

(* step second-residues *)
intros x y solves%solution_equation. clear - solves h_p_prime h_p_above_5.
assert (p mod 2 <> 0 /\ p mod 3 <> 0 /\ p mod 5 <> 0)
  by (split_goal; apply (prime_mod_nonzero p _ h_p_prime); lia).
residues.

(* step second-none *)
apply R_zero. intros x y residue%f_second_residues. exact (c_not_second residue).

(* step second-count *)
assert (law : prime_law) by prime_law_from by_lemma_2_1.
assert (represents : In (3, 0, 5) (representing p (-60))).
{ apply in_representing. split; [vm_compute; auto | exact f_second_cited]. }
clear - law represents c_second h_p_prime h_p_above_5.
assert (apart : ~ (p | -60)).
{ apply (odd_prime_not_dividing_4 p (3 * 5) h_p_prime); [clear - c_second; lia_div |].
  apply (large_prime_not_dividing h_p_prime); clear - c_second h_p_above_5; lia_div. }
exact (split_count law _ p _ h_p_prime (represented_splits law _ p _ h_p_prime apart represents)
  represents).

(* step product-rule-16 *)
assert (law : product_law) by product_law_from by_lemma_2_2.
clear - law f_classes h_p_prime h_p_above_5. apply (product_rule_3_5 law f_classes); try lia.
pose proof (prime_mod_nonzero p 2 h_p_prime) as odd.
replace p with (2 * (p / 2) + 1) by lia_div. now apply (gcd_odd 4).

(* step sum-2p *)
apply (lambda_as_sum u0). clear - h_p_above_5. lia.

(* step zero-2p *)
rewrite f_sum_2p, no_solutions; [reflexivity |]. rewrite f_count_16p, f_second_none. reflexivity.

(* step theorem-2p *)
intros x y solves%solution_equation. clear - u0 solves c_second h_p_prime h_p_above_5.
assert (large : p > 16 /\ p mod 2 = 1) by (clear - c_second h_p_above_5; lia_div).
clear c_second. destruct (u0 x y) as [[_ formula] _]; try easy.
- clear - large. lia.
- clear - large. apply small_not_multiple; lia.
- etransitivity; [| etransitivity; [exact formula |]]; clear; same_terms.

(* step sign-2p *)
clear. intros x y _. residues.

(* step value-2p *)
intros x y inside. pose proof (f_theorem_2p x y inside) as formula.
rewrite (f_sign_2p x y inside) in formula.
replace ((16 * p - 8 + 8) / 8) with (2 * p) in formula by (clear; lia_div).
rewrite <- formula. ring.

(* step sum-3p *)
clear - u0 h_p_prime h_p_above_5. pose proof (prime_mod_nonzero p 2 h_p_prime) as odd.
destruct u0 as [_ [_ formula]]; [lia_div |].
now replace (2 * ((3 * p - 1) / 2) + 1) with (3 * p) in formula by (clear formula; lia_div).

(* step sum-5p *)
clear - u0 h_p_prime h_p_above_5. pose proof (prime_mod_nonzero p 2 h_p_prime) as odd.
destruct u0 as [_ [_ formula]]; [lia_div |].
now replace (2 * ((5 * p - 1) / 2) + 1) with (5 * p) in formula by (clear formula; lia_div).

(* step constants-b *)
by_computing.

(* step count-bp *)
assert (law : product_law) by product_law_from by_lemma_2_2.
intros b inside. destruct (f_constants_b b inside) as [none two].
split; [| rewrite none, two; ring].
clear - law f_classes inside h_p_prime h_p_above_5. cbn [In] in inside.
apply (product_rule_1_15 law f_classes); try lia.
rewrite Z.gcd_comm. apply (prime_coprime p b h_p_prime), small_not_multiple; lia.

(* step empty-sums *)
assert (none : forall b, In b [3; 5] -> solutions (1, 0, 15) (b * p) = []).
{ intros b count%f_count_bp. apply no_solutions. clear - count f_second_none. lia. }
rewrite !none by (cbn [In]; auto). split; reflexivity.

(* step identity-3p *)
intros x y solves%solution_equation. clear - solves. lia.

(* step four-terms-3p *)
intros x y inside. assert (nonzero : x <> 0 /\ y <> 0).
{ apply solution_equation in inside. apply (coordinates_nonzero p 3 5); try assumption.
  all: clear - h_p_above_5; lia. }
replace (-3 * x) with (- (3 * x)) by ring. apply four_equal_terms.
- reflexivity.
- destruct (f_count_bp 3) as [rule count]; [cbn [In]; auto |].
  clear - rule count f_second_count. lia.
- exact (f_identity_3p x y inside).
- clear - nonzero. lia.
- apply nonzero.

(* step value-3p *)
intros x y inside. destruct (f_four_terms_3p x y inside) as [_ four].
apply solution_equation in inside. clear - inside four f_sum_3p. lia.

(* step identity-5p *)
intros x y solves%solution_equation. clear - solves. lia.

(* step four-terms-5p *)
intros x y inside. assert (nonzero : x <> 0 /\ y <> 0).
{ apply solution_equation in inside. apply (coordinates_nonzero p 3 5); try assumption.
  all: clear - h_p_above_5; lia. }
replace (-5 * y) with (- (5 * y)) by ring. apply four_equal_terms.
- reflexivity.
- destruct (f_count_bp 5) as [rule count]; [cbn [In]; auto |].
  clear - rule count f_second_count. lia.
- exact (f_identity_5p x y inside).
- clear - nonzero. lia.
- apply nonzero.

(* step value-5p *)
intros x y inside. destruct (f_four_terms_5p x y inside) as [_ four].
apply solution_equation in inside. clear - inside four f_sum_5p. lia.
