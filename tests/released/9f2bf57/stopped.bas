NAME          workshop
 XL window    bench
 XU loan      balance
 UL scrap     _dummy_
ENDATA
