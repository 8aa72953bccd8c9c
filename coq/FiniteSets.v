(** Lists as finite sets, and their sizes.

    Members: [in_range], [member_true], [equal_true], [equal_refl].
    Equal sets: [seteq_refl], [seteq_sym], [seteq_trans], [seteq_filter], [seteq_by_count].
    Sizes: [size_seteq], [size_NoDup], [NoDup_size], [size_nonneg], [size_pos], [size_inhabited],
    [size_zero], [size_one], [size_two], [size_app], [size_map].
    Tactics for lists of pairs: [distinct_by], [count_distinct], [injective_map]. *)
From QProof Require Export Goals.
Require Export Permutation.
Require Import FinFun.

Lemma in_range lo hi k : In k (range lo hi) <-> lo <= k <= hi.
Proof.
  unfold range. rewrite in_map_iff. split.
  - intros (i & <- & bounds%in_seq). lia.
  - intros bounds. exists (Z.to_nat (k - lo)). rewrite in_seq. lia.
Qed.

(** A map that can be undone makes no repetitions. *)
Lemma NoDup_map_on {A B} (g : A -> B) back S :
  (forall z, In z S -> back (g z) = z) -> NoDup S -> NoDup (map g S).
Proof.
  intros undone distinct. apply (NoDup_map_inv back).
  now rewrite map_map, (map_ext_in _ (fun z => z)), map_id.
Qed.

Section EqualSets.
  Context {A : Type}.
  Implicit Types S T U : list A.

  Lemma seteq_refl S : seteq S S.
  Proof. easy. Qed.

  Lemma seteq_sym S T : seteq S T -> seteq T S.
  Proof. intros equal z. symmetry. apply equal. Qed.

  Lemma seteq_trans S T U : seteq S T -> seteq T U -> seteq S U.
  Proof. intros first second z. now rewrite (first z). Qed.

  Lemma seteq_filter test S T : seteq S T -> seteq (filter test S) (filter test T).
  Proof. intros equal z. now rewrite !filter_In, (equal z). Qed.
End EqualSets.

Section Sizes.
  Context {A : Type} {discrete : Discrete A}.
  Implicit Types (S T : list A) (u v z : A).

  Lemma member_true z S : member z S = true <-> In z S.
  Proof. exact (@holds_true _ (in_dec same z S)). Qed.

  Lemma equal_true u v : equal u v = true <-> u = v.
  Proof. exact (@holds_true _ (same u v)). Qed.

  Lemma equal_refl u : equal u u = true.
  Proof. now apply equal_true. Qed.

  (** Without their repetitions, equal sets differ only in order. *)
  Lemma nodup_permutation S T : seteq S T -> Permutation (nodup same S) (nodup same T).
  Proof.
    intros equal. apply NoDup_Permutation; try apply NoDup_nodup.
    intros z. now rewrite !nodup_In.
  Qed.

  Lemma size_seteq S T : seteq S T -> size S = size T.
  Proof. intros equal. unfold size. f_equal. now apply Permutation_length, nodup_permutation. Qed.

  Lemma size_NoDup S : NoDup S -> size S = Z.of_nat (length S).
  Proof. intros distinct. unfold size. now rewrite nodup_fixed_point. Qed.

  Lemma NoDup_size S : size S = Z.of_nat (length S) -> NoDup S.
  Proof.
    unfold size. intros count. apply NoDup_incl_NoDup with (nodup same S).
    - apply NoDup_nodup.
    - lia.
    - intros z. apply nodup_In.
  Qed.

  Lemma size_nonneg S : 0 <= size S.
  Proof. apply Nat2Z.is_nonneg. Qed.

  Lemma size_pos S z : In z S -> size S > 0.
  Proof. rewrite <- (nodup_In same). unfold size. now destruct (nodup same S). Qed.

  Lemma size_inhabited S : size S <> 0 -> exists z, In z S.
  Proof. destruct S as [| z rest]; [easy |]. exists z. now left. Qed.

  Lemma size_zero S : size S = 0 -> S = [].
  Proof.
    destruct S as [| z rest]; [easy |].
    pose proof (size_pos (z :: rest) z (in_eq z rest)). lia.
  Qed.

  (** A subset of the same size is the whole set. *)
  Lemma seteq_by_count S T : incl T S -> size S = size T -> seteq S T.
  Proof.
    unfold size. intros subset count z. split; [| apply subset].
    rewrite <- (nodup_In same S), <- (nodup_In same T).
    apply NoDup_length_incl; [apply NoDup_nodup | lia |].
    intros u. rewrite !nodup_In. apply subset.
  Qed.

  Lemma size_one S u v : size S = 1 -> In u S -> In v S -> u = v.
  Proof.
    intros count first second.
    apply (seteq_by_count S [u]) in second; [now destruct second | | exact count].
    now intros z [<- | []].
  Qed.

  Lemma size_two u v : size [u; v] = if equal u v then 1 else 2.
  Proof.
    unfold equal. destruct (same u v) as [-> | different].
    - apply (size_seteq _ [v]). intros z. cbn. tauto.
    - apply (size_NoDup [u; v]). repeat constructor; cbn; intuition.
  Qed.

  (** The sizes of disjoint sets add up. *)
  Lemma size_app S T : (forall z, In z S -> In z T -> False) -> size (S ++ T) = size S + size T.
  Proof.
    unfold size. induction S as [| u S earlier]; [easy |]. intros disjoint. cbn [app nodup].
    specialize (earlier (fun z inside => disjoint z (or_intror inside))).
    specialize (disjoint u (in_eq u S)).
    destruct (in_dec same u (S ++ T)) as [test | test], (in_dec same u S);
      rewrite in_app_iff in test; cbn [length]; tauto || lia.
  Qed.

  Lemma map_nodup {B} (g : A -> B) S : seteq (map g S) (map g (nodup same S)).
  Proof. intros image. rewrite !in_map_iff. now setoid_rewrite nodup_In. Qed.
End Sizes.

(** An injective map keeps the size. *)
Lemma size_map {A B} `{Discrete A} `{Discrete B} (g : A -> B) S :
  (forall u v, g u = g v -> u = v) -> size (map g S) = size S.
Proof.
  intros injective. rewrite (size_seteq _ _ (map_nodup g S)), size_NoDup, map_length; [easy |].
  apply Injective_map_NoDup; [exact injective | apply NoDup_nodup].
Qed.

(** [NoDup] of listed pairs. The tactic has to refute that two pairs have the same entries. *)
Ltac distinct_by refute :=
  cbn [app];
  repeat (apply NoDup_cons;
    [ let repeated := fresh in
      cbn [In]; intros repeated;
      repeat (destruct repeated as [repeated | repeated];
        [apply pair_equal_spec in repeated; solve [refute] |]);
      exact repeated
    | ]);
  apply NoDup_nil.

(** [size [...] = n] for listed pairs, from hypotheses that say what is not 0. *)
Ltac count_distinct :=
  nonzero_factors; forget_equations;
  rewrite size_NoDup; [reflexivity | distinct_by ltac:(first [lia | nia])].

(** That a linear map of pairs is injective. *)
Ltac injective_map := clear; intros [? ?] [? ?] [? ?]%pair_equal_spec; f_equal; lia.
