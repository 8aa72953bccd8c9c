(** Sums of integers over finite sets.

    [total f l] adds up a list with its repetitions, and [sum_list] turns a [sum] into it.
    The terms: [sum_ext], [sum_zero], [sum_nonzero], [sum_single], [sum_add], [sum_scale].
    The set: [sum_seteq], [sum_filter], [sum_support], [sum_bijection], [sum_image], [size_sum].
    Double sums: [sum_swap], [sum_pairs]. *)
From QProof Require Export FiniteSets.
Require Import FinFun.

Definition total {A} (f : A -> Z) (l : list A) : Z := fold_right (fun z rest => f z + rest) 0 l.

Section Totals.
  Context {A : Type}.
  Implicit Types (f g : A -> Z) (l m : list A).

  Lemma total_ext f g l : (forall z, In z l -> f z = g z) -> total f l = total g l.
  Proof.
    unfold total. induction l as [| z l earlier]; cbn; [easy |].
    intros equal. rewrite earlier, equal; auto.
  Qed.

  Lemma total_zero f l : (forall z, In z l -> f z = 0) -> total f l = 0.
  Proof. intros zero. rewrite (total_ext f _ l zero). clear. now induction l. Qed.

  Lemma total_add f g l : total (fun z => f z + g z) l = total f l + total g l.
  Proof. unfold total. induction l; cbn; lia. Qed.

  Lemma total_scale f c l : c * total f l = total (fun z => c * f z) l.
  Proof. unfold total. induction l; cbn; lia. Qed.

  Lemma total_app f l m : total f (l ++ m) = total f l + total f m.
  Proof. unfold total. induction l; cbn; lia. Qed.

  Lemma total_map {B} f (g : B -> A) (l : list B) : total f (map g l) = total (fun z => f (g z)) l.
  Proof. unfold total. induction l; cbn; lia. Qed.

  Lemma total_filter f test l :
    total f (filter test l) = total (fun z => if test z then f z else 0) l.
  Proof. unfold total. induction l as [| z l]; cbn; [| destruct (test z); cbn]; lia. Qed.

  Lemma total_permutation f l m : Permutation l m -> total f l = total f m.
  Proof. unfold total. induction 1; cbn; lia. Qed.
End Totals.

Section OneSet.
  Context {A : Type} {discrete : Discrete A}.
  Implicit Types (f g : A -> Z) (S T : list A).

  Lemma sum_total f S : sum f S = total f (nodup same S).
  Proof. reflexivity. Qed.

  Lemma sum_seteq f S T : seteq S T -> sum f S = sum f T.
  Proof. intros equal. now apply total_permutation, nodup_permutation. Qed.

  (** Once the members are listed, [cbn [total fold_right]] writes the sum out. *)
  Lemma sum_list f S T : seteq S T -> NoDup T -> sum f S = total f T.
  Proof.
    intros equal distinct. now rewrite (sum_seteq f S T equal), sum_total, nodup_fixed_point.
  Qed.

  Lemma sum_ext f g S : (forall z, In z S -> f z = g z) -> sum f S = sum g S.
  Proof. intros equal. apply total_ext. intros z inside%nodup_In. auto. Qed.

  Lemma sum_zero f S : (forall z, In z S -> f z = 0) -> sum f S = 0.
  Proof. intros zero. apply total_zero. intros z inside%nodup_In. auto. Qed.

  Lemma sum_nonzero f S : sum f S <> 0 -> exists z, In z S /\ f z <> 0.
  Proof.
    intros nonzero. destruct (decide_some S (fun z => f z <> 0)) as [some | none]; [exact some |].
    destruct nonzero. apply sum_zero. intros z inside.
    destruct (Z.eq_dec (f z) 0); [easy |]. destruct none. eauto.
  Qed.

  Lemma sum_add f g S : sum f S + sum g S = sum (fun z => f z + g z) S.
  Proof. symmetry. apply total_add. Qed.

  Lemma sum_scale f c S : c * sum f S = sum (fun z => c * f z) S.
  Proof. apply total_scale. Qed.

  Lemma sum_filter f test S : sum f (filter test S) = sum (fun z => if test z then f z else 0) S.
  Proof.
    rewrite (sum_total _ S), <- total_filter. apply sum_list; [| apply NoDup_filter, NoDup_nodup].
    intros z. now rewrite !filter_In, nodup_In.
  Qed.

  (** Terms that are 0 may be left out. *)
  Lemma sum_support f test S :
    (forall z, test z = false -> f z = 0) -> sum f S = sum f (filter test S).
  Proof.
    intros zero. rewrite sum_filter. apply sum_ext.
    intros z _. destruct (test z) eqn:outcome; auto.
  Qed.

  (** All terms but one are 0. *)
  Lemma sum_single f S k : In k S -> (forall z, In z S -> z <> k -> f z = 0) -> sum f S = f k.
  Proof.
    intros inside zero. transitivity (sum f (filter (equal k) S)).
    - rewrite sum_filter. apply sum_ext. intros z member. unfold equal. destruct (same k z); auto.
    - rewrite (sum_list f _ [k]); [apply Z.add_0_r | | now repeat constructor].
      intros z. rewrite filter_In, equal_true. cbn. intuition congruence.
  Qed.

  Lemma size_sum S : size S = sum (fun _ => 1) S.
  Proof. unfold size, sum. induction (nodup same S); cbn [length fold_right]; lia. Qed.
End OneSet.

Section TwoSets.
  Context {A B : Type} {first : Discrete A} {second : Discrete B}.
  Implicit Types (S : list A) (T : list B).

  (** A change of variable by g, whose inverse is h. *)
  Lemma sum_bijection (g : A -> B) h f F S T :
    (forall z, In z S -> In (g z) T /\ h (g z) = z /\ f z = F (g z)) ->
    (forall t, In t T -> In (h t) S /\ g (h t) = t) ->
    sum f S = sum F T.
  Proof.
    intros forth back. rewrite (sum_list F T (map g (nodup same S))), total_map.
    - apply sum_ext, forth.
    - intros t. rewrite <- (map_nodup g S t), in_map_iff. split.
      + intros [inside undone]%back. eauto.
      + intros (z & <- & inside). now apply forth.
    - apply (NoDup_map_on g h); [| apply NoDup_nodup]. intros z inside%nodup_In. now apply forth.
  Qed.

  (** A change of variable by an injective g. *)
  Lemma sum_image (g : A -> B) f F S T :
    (forall u v, g u = g v -> u = v) -> seteq T (map g S) -> (forall z, F (g z) = f z) ->
    sum F T = sum f S.
  Proof.
    intros injective onto terms. rewrite (sum_list F T (map g (nodup same S))), total_map.
    - now apply total_ext.
    - exact (seteq_trans _ _ _ onto (map_nodup g S)).
    - apply Injective_map_NoDup; [exact injective | apply NoDup_nodup].
  Qed.

  Lemma sum_swap (f : A -> B -> Z) S T :
    sum (fun x => sum (f x) T) S = sum (fun y => sum (fun x => f x y) S) T.
  Proof.
    unfold sum at 1 4. induction (nodup same S) as [| x rest earlier]; cbn [fold_right].
    - symmetry. now apply sum_zero.
    - now rewrite earlier, sum_add.
  Qed.

  Lemma NoDup_pairs S T : NoDup S -> NoDup T -> NoDup (list_prod S T).
  Proof.
    intros distinct_S distinct_T. induction distinct_S as [| x S new _ earlier]; [constructor |].
    cbn [list_prod]. assert (apart : forall y, ~ In (x, y) (list_prod S T)).
    { intros y. rewrite in_prod_iff. tauto. }
    revert earlier apart. generalize (list_prod S T). intros rest earlier apart.
    induction distinct_T; [easy |]. cbn [map app]. constructor; [| easy].
    rewrite in_app_iff, in_map_iff. now intros [(y & [= ->] & inside) | inside%apart].
  Qed.

  (** A double sum is a sum over pairs. *)
  Lemma sum_pairs (f : A -> B -> Z) S T :
    sum (fun x => sum (f x) T) S = sum (fun '(x, y) => f x y) (list_prod S T).
  Proof.
    rewrite (sum_list _ (list_prod S T) (list_prod (nodup same S) (nodup same T))).
    - rewrite sum_total. induction (nodup same S) as [| x rest earlier]; [easy |].
      cbn [list_prod]. now rewrite total_app, total_map, <- earlier.
    - intros [x y]. now rewrite !in_prod_iff, !nodup_In.
    - apply NoDup_pairs; apply NoDup_nodup.
  Qed.
End TwoSets.
