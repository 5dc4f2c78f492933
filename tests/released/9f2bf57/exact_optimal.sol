sparsimplex solution 1
status optimal
objective 50.733333333333334
exact_objective 761/15
iterations 1
seconds 0.25
message "Optimal (proved exactly)"

columns 7
name    x                    reduced_costs        col_status  exact_x
door    2.3333333333333335   0                    basic       7/3
window  6                    3.3333333333333335   upper       6
shelf   1.5                  -0.7333333333333333  lower       3/2
loan    -2.6666666666666665  0                    basic       -8/3
scrap   -1                   1                    upper       -1
spare   0                    0                    free        0
hire    -3                   -2                   lower       -3

rows 4
name     row_activity         duals               row_status  exact_duals
saw      -0.6666666666666666  0                   basic       0
bench    20.5                 0.8333333333333334  upper       5/6
balance  5                    0.5                 upper       1/2
demand   6.583333333333333    0                   basic       0

end
