sparsimplex solution 1
status infeasible
iterations 1
seconds 0.25
message "Infeasible: no point meets all rows and bounds"

columns 2
name  col_status
C0    basic
C1    lower

rows 2
name  row_status  farkas
R0    lower       1
R1    basic       -0.5

end
