sparsimplex solution 1
status iteration_limit
iterations 1
seconds 0.25
message "Stopped at the iteration limit"

columns 7
name    x     col_status
door    0     lower
window  4.25  basic
shelf   1.5   lower
loan    -5    basic
scrap   -1    upper
spare   0     free
hire    -3    lower

rows 4
name     row_activity  row_status
saw      -3            basic
bench    10            lower
balance  5             upper
demand   2.5           basic

end
