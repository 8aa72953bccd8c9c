(* step power *)
pose proof (Z.pow_gt_lin_r 2 n). lia.
