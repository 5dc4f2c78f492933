NAME
ROWS
 N  OBJ
 G  R0
 L  R1
COLUMNS
    C0        OBJ                  1
    C0        R0                   1
    C0        R1                   2
    C1        OBJ                  1
    C1        R0                   1
    C1        R1                   2
RHS
    RHS       R0                   3
    RHS       R1                   1
ENDATA
