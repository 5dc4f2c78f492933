sparsimplex solution 1
status infeasible
iterations 0
seconds 0
message "made up, to hold the other headings"

columns 2
name   reduced_costs  ray  exact_ray
rye    0.25           1    1
spelt  0              0.1  1/10

rows 3
name  row_activity  farkas  exact_duals  exact_farkas
need  6             1       3            1
oven  1e+16         -0.5    0            -1/2
mix   -2            0       -7/3         0

end
