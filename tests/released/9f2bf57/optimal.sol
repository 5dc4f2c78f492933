sparsimplex solution 1
status optimal
objective 50.733333333333334
iterations 1
seconds 0.25
message "Optimal"

columns 7
name    x                    reduced_costs        col_status
door    2.3333333333333335   0                    basic
window  6                    3.3333333333333335   upper
shelf   1.5                  -0.7333333333333333  lower
loan    -2.6666666666666665  0                    basic
scrap   -1                   1                    upper
spare   0                    0                    free
hire    -3                   -2                   lower

rows 4
name     row_activity         duals               row_status
saw      -0.6666666666666665  0                   basic
bench    20.5                 0.8333333333333333  upper
balance  5                    0.5                 upper
demand   6.583333333333334    0                   basic

end
