sparsimplex solution 1
status unbounded
iterations 0
seconds 0.25
message "Unbounded: the objective improves without end"

columns 2
name               x  col_status  ray
"long\u0020run"    1  basic       1
"gr\u00f6\u00dfe"  0  lower       0.5

rows 1
name                          row_activity  row_status
"zw\u00f6lf\u0020St\u00fcck"  1             upper

end
