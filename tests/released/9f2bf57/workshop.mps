NAME          workshop
OBJSENSE
    MAX
ROWS
 N  OBJ
 L  saw
 G  bench
 E  balance
 G  demand
COLUMNS
    door      OBJ                  3
    door      saw                  1
    door      bench                3
    door      balance              1
    door      demand               1
    window    OBJ                  5
    window    bench                2
    window    demand               1
    shelf     OBJ                0.1
    shelf     bench                1
    loan      OBJ               -0.5
    loan      balance             -1
    scrap     OBJ                  1
    scrap     demand               1
    spare     OBJ                  0
    hire      OBJ                 -2
    hire      saw                  1
    hire      demand            0.25
RHS
    RHS       OBJ              -7.25
    RHS       saw                  4
    RHS       bench               10
    RHS       balance              5
    RHS       demand               1
RANGES
    RNG       bench             10.5
BOUNDS
 UP BND       window               6
 LO BND       window              -2
 FX BND       shelf              1.5
 FR BND       loan
 MI BND       scrap
 UP BND       scrap               -1
 FR BND       spare
 LO BND       hire                -3
ENDATA
