\ The column Constant_2 holds the constant of the objective
Minimize
 obj: + 1 Constant + 1 other - 2.5 Constant_2
Subject To
 R0: + 1 Constant + 1 other >= 3
 R1: + 2 Constant + 2 other <= 1
Bounds
 Constant_2 = 1
End
