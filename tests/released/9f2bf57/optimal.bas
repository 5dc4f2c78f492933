NAME          workshop
 XU door      bench
 UL window    _dummy_
 XU loan      balance
 UL scrap     _dummy_
ENDATA
