sparsimplex solution 1
status optimal
objective 18
exact_objective 18
iterations 2
seconds 0.5
message "all done"

columns 2
name   x  col_status  exact_x
rye    4  basic       4
spelt  2  basic       2

rows 3
name  duals  row_status
need  3      lower
oven  0      basic
mix   -0.5   lower

end
