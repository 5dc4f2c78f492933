sparsimplex solution 1
status infeasible
iterations 1
seconds 0.25
message "Infeasible: no point meets all rows and bounds (proved exactly)"

columns 2
name  col_status
C0    basic
C1    lower

rows 2
name  row_status  farkas  exact_farkas
R0    lower       1       1
R1    basic       -0.5    -1/2

end
