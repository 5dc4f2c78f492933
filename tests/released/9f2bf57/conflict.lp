Minimize
 obj: + 1 C0 + 1 C1
Subject To
 R0: + 1 C0 + 1 C1 >= 3
 R1: + 2 C0 + 2 C1 <= 1
End
