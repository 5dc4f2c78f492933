\Problem name: workshop
\ The column Constant holds the constant of the objective
Maximize
 obj: + 3 door + 5 window + 0.1 shelf - 0.5 loan + 1 scrap + 0 spare - 2 hire + 7.25 Constant
Subject To
 saw: + 1 door + 1 hire <= 4
 bench: + 3 door + 2 window + 1 shelf >= 10
 bench_upper: + 3 door + 2 window + 1 shelf <= 20.5
 balance: + 1 door - 1 loan = 5
 demand: + 1 door + 1 window + 1 scrap + 0.25 hire >= 1
Bounds
 -2 <= window <= 6
 1.5 <= shelf <= 1.5
 loan free
 -inf <= scrap <= -1
 spare free
 hire >= -3
 Constant = 1
End
