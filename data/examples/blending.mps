NAME          blending
ROWS
 N  OBJ
 E  batch_1
 E  batch_2
 E  batch_3
 E  batch_4
 E  batch_5
 E  batch_6
 E  batch_7
 E  batch_8
 E  batch_9
 E  batch_10
 E  batch_11
 E  batch_12
 E  batch_13
 E  batch_14
 E  batch_15
 E  batch_16
 E  batch_17
 E  batch_18
 E  batch_19
 E  batch_20
 E  batch_21
 E  batch_22
 E  batch_23
 E  batch_24
 E  batch_25
 L  supply_1
 L  supply_2
 L  supply_3
 L  supply_4
 L  supply_5
 L  supply_6
 L  supply_7
 L  supply_8
 L  supply_9
 L  supply_10
 L  supply_11
 L  supply_12
 L  supply_13
 L  supply_14
 L  supply_15
 L  supply_16
 L  supply_17
 L  supply_18
 L  supply_19
 L  supply_20
 L  supply_21
 L  supply_22
 L  supply_23
 L  supply_24
 L  supply_25
 L  supply_26
 L  supply_27
 L  supply_28
 G  nutrient_1_1
 G  nutrient_1_2
 G  nutrient_1_3
 G  nutrient_1_4
 G  nutrient_1_5
 G  nutrient_1_6
 G  nutrient_1_7
 G  nutrient_2_1
 G  nutrient_2_2
 G  nutrient_2_3
 G  nutrient_2_4
 G  nutrient_2_5
 G  nutrient_2_6
 G  nutrient_2_7
 G  nutrient_3_1
 G  nutrient_3_2
 G  nutrient_3_3
 G  nutrient_3_4
 G  nutrient_3_5
 G  nutrient_3_6
 G  nutrient_3_7
 G  nutrient_4_1
 G  nutrient_4_2
 G  nutrient_4_3
 G  nutrient_4_4
 G  nutrient_4_5
 G  nutrient_4_6
 G  nutrient_4_7
 G  nutrient_5_1
 G  nutrient_5_2
 G  nutrient_5_3
 G  nutrient_5_4
 G  nutrient_5_5
 G  nutrient_5_6
 G  nutrient_5_7
 G  nutrient_6_1
 G  nutrient_6_2
 G  nutrient_6_3
 G  nutrient_6_4
 G  nutrient_6_5
 G  nutrient_6_6
 G  nutrient_6_7
 G  nutrient_7_1
 G  nutrient_7_2
 G  nutrient_7_3
 G  nutrient_7_4
 G  nutrient_7_5
 G  nutrient_7_6
 G  nutrient_7_7
 G  nutrient_8_1
 G  nutrient_8_2
 G  nutrient_8_3
 G  nutrient_8_4
 G  nutrient_8_5
 G  nutrient_8_6
 G  nutrient_8_7
 G  nutrient_9_1
 G  nutrient_9_2
 G  nutrient_9_3
 G  nutrient_9_4
 G  nutrient_9_5
 G  nutrient_9_6
 G  nutrient_9_7
 G  nutrient_10_1
 G  nutrient_10_2
 G  nutrient_10_3
 G  nutrient_10_4
 G  nutrient_10_5
 G  nutrient_10_6
 G  nutrient_10_7
 G  nutrient_11_1
 G  nutrient_11_2
 G  nutrient_11_3
 G  nutrient_11_4
 G  nutrient_11_5
 G  nutrient_11_6
 G  nutrient_11_7
 G  nutrient_12_1
 G  nutrient_12_2
 G  nutrient_12_3
 G  nutrient_12_4
 G  nutrient_12_5
 G  nutrient_12_6
 G  nutrient_12_7
 G  nutrient_13_1
 G  nutrient_13_2
 G  nutrient_13_3
 G  nutrient_13_4
 G  nutrient_13_5
 G  nutrient_13_6
 G  nutrient_13_7
 G  nutrient_14_1
 G  nutrient_14_2
 G  nutrient_14_3
 G  nutrient_14_4
 G  nutrient_14_5
 G  nutrient_14_6
 G  nutrient_14_7
 G  nutrient_15_1
 G  nutrient_15_2
 G  nutrient_15_3
 G  nutrient_15_4
 G  nutrient_15_5
 G  nutrient_15_6
 G  nutrient_15_7
 G  nutrient_16_1
 G  nutrient_16_2
 G  nutrient_16_3
 G  nutrient_16_4
 G  nutrient_16_5
 G  nutrient_16_6
 G  nutrient_16_7
 G  nutrient_17_1
 G  nutrient_17_2
 G  nutrient_17_3
 G  nutrient_17_4
 G  nutrient_17_5
 G  nutrient_17_6
 G  nutrient_17_7
 G  nutrient_18_1
 G  nutrient_18_2
 G  nutrient_18_3
 G  nutrient_18_4
 G  nutrient_18_5
 G  nutrient_18_6
 G  nutrient_18_7
 G  nutrient_19_1
 G  nutrient_19_2
 G  nutrient_19_3
 G  nutrient_19_4
 G  nutrient_19_5
 G  nutrient_19_6
 G  nutrient_19_7
 G  nutrient_20_1
 G  nutrient_20_2
 G  nutrient_20_3
 G  nutrient_20_4
 G  nutrient_20_5
 G  nutrient_20_6
 G  nutrient_20_7
 G  nutrient_21_1
 G  nutrient_21_2
 G  nutrient_21_3
 G  nutrient_21_4
 G  nutrient_21_5
 G  nutrient_21_6
 G  nutrient_21_7
 G  nutrient_22_1
 G  nutrient_22_2
 G  nutrient_22_3
 G  nutrient_22_4
 G  nutrient_22_5
 G  nutrient_22_6
 G  nutrient_22_7
 G  nutrient_23_1
 G  nutrient_23_2
 G  nutrient_23_3
 G  nutrient_23_4
 G  nutrient_23_5
 G  nutrient_23_6
 G  nutrient_23_7
 G  nutrient_24_1
 G  nutrient_24_2
 G  nutrient_24_3
 G  nutrient_24_4
 G  nutrient_24_5
 G  nutrient_24_6
 G  nutrient_24_7
 G  nutrient_25_1
 G  nutrient_25_2
 G  nutrient_25_3
 G  nutrient_25_4
 G  nutrient_25_5
 G  nutrient_25_6
 G  nutrient_25_7
COLUMNS
    use_1_1   OBJ                161
    use_1_1   batch_1              1
    use_1_1   supply_1             1
    use_1_1   nutrient_1_1         0.017
    use_1_1   nutrient_1_3         0.036
    use_1_1   nutrient_1_4           0.8
    use_1_2   OBJ                405
    use_1_2   batch_1              1
    use_1_2   supply_3             1
    use_1_2   nutrient_1_1         0.014
    use_1_2   nutrient_1_2         0.048
    use_1_2   nutrient_1_3         0.092
    use_1_2   nutrient_1_4          0.56
    use_1_2   nutrient_1_6          0.24
    use_1_3   OBJ                158
    use_1_3   batch_1              1
    use_1_3   supply_5             1
    use_1_3   nutrient_1_2         0.008
    use_1_3   nutrient_1_3         0.036
    use_1_3   nutrient_1_5          0.05
    use_1_3   nutrient_1_6          0.14
    use_1_3   nutrient_1_7         0.484
    use_1_4   OBJ                365
    use_1_4   batch_1              1
    use_1_4   supply_8             1
    use_1_4   nutrient_1_1         0.023
    use_1_4   nutrient_1_2         0.052
    use_1_4   nutrient_1_3           0.1
    use_1_4   nutrient_1_4             1
    use_1_4   nutrient_1_5          0.04
    use_1_4   nutrient_1_7         0.352
    use_1_5   OBJ                453
    use_1_5   batch_1              1
    use_1_5   supply_9             1
    use_1_5   nutrient_1_4          0.28
    use_1_5   nutrient_1_5          0.04
    use_1_5   nutrient_1_6          0.46
    use_1_6   OBJ                299
    use_1_6   batch_1              1
    use_1_6   supply_12             1
    use_1_6   nutrient_1_1         0.024
    use_1_6   nutrient_1_2         0.088
    use_1_6   nutrient_1_3          0.08
    use_1_6   nutrient_1_4           0.6
    use_1_6   nutrient_1_5          0.21
    use_1_6   nutrient_1_6          0.44
    use_1_6   nutrient_1_7         0.088
    use_1_7   OBJ                470
    use_1_7   batch_1              1
    use_1_7   supply_14             1
    use_1_7   nutrient_1_2         0.076
    use_1_7   nutrient_1_4          0.16
    use_1_7   nutrient_1_6          0.22
    use_1_7   nutrient_1_7         0.308
    use_1_8   OBJ                190
    use_1_8   batch_1              1
    use_1_8   supply_15             1
    use_1_8   nutrient_1_2         0.032
    use_1_8   nutrient_1_7         0.066
    use_1_9   OBJ                247
    use_1_9   batch_1              1
    use_1_9   supply_18             1
    use_1_9   nutrient_1_2         0.016
    use_1_9   nutrient_1_3           0.1
    use_1_9   nutrient_1_4          0.36
    use_1_9   nutrient_1_6           0.1
    use_1_9   nutrient_1_7         0.374
    use_1_10  OBJ                320
    use_1_10  batch_1              1
    use_1_10  supply_20             1
    use_1_10  nutrient_1_1         0.018
    use_1_10  nutrient_1_3         0.012
    use_1_10  nutrient_1_4          0.24
    use_1_10  nutrient_1_5          0.06
    use_1_10  nutrient_1_6          0.26
    use_1_11  OBJ                120
    use_1_11  batch_1              1
    use_1_11  supply_22             1
    use_1_11  nutrient_1_1         0.023
    use_1_11  nutrient_1_2         0.072
    use_1_11  nutrient_1_3         0.028
    use_1_11  nutrient_1_4          0.32
    use_1_11  nutrient_1_5          0.19
    use_1_11  nutrient_1_6          0.24
    use_1_11  nutrient_1_7          0.44
    use_1_12  OBJ                345
    use_1_12  batch_1              1
    use_1_12  supply_23             1
    use_1_12  nutrient_1_1         0.018
    use_1_12  nutrient_1_2          0.04
    use_1_12  nutrient_1_3          0.06
    use_1_12  nutrient_1_4          0.88
    use_1_12  nutrient_1_6          0.38
    use_1_12  nutrient_1_7         0.022
    use_1_13  OBJ                350
    use_1_13  batch_1              1
    use_1_13  supply_25             1
    use_1_13  nutrient_1_1         0.011
    use_1_13  nutrient_1_2          0.02
    use_1_13  nutrient_1_4          0.84
    use_1_13  nutrient_1_5          0.04
    use_1_13  nutrient_1_6           0.4
    use_1_14  OBJ                164
    use_1_14  batch_1              1
    use_1_14  supply_28             1
    use_1_14  nutrient_1_1         0.012
    use_1_14  nutrient_1_2          0.02
    use_1_14  nutrient_1_3         0.004
    use_1_14  nutrient_1_4          0.44
    use_1_14  nutrient_1_5          0.15
    use_1_14  nutrient_1_6          0.46
    use_1_14  nutrient_1_7         0.462
    use_2_1   OBJ                455
    use_2_1   batch_2              1
    use_2_1   supply_2             1
    use_2_1   nutrient_2_1         0.021
    use_2_1   nutrient_2_2         0.016
    use_2_1   nutrient_2_3         0.052
    use_2_1   nutrient_2_4           0.6
    use_2_1   nutrient_2_5          0.01
    use_2_1   nutrient_2_6           0.1
    use_2_2   OBJ                202
    use_2_2   batch_2              1
    use_2_2   supply_4             1
    use_2_2   nutrient_2_1         0.017
    use_2_2   nutrient_2_3         0.088
    use_2_2   nutrient_2_4           0.6
    use_2_2   nutrient_2_5          0.17
    use_2_2   nutrient_2_6          0.46
    use_2_2   nutrient_2_7         0.484
    use_2_3   OBJ                103
    use_2_3   batch_2              1
    use_2_3   supply_6             1
    use_2_3   nutrient_2_1         0.014
    use_2_3   nutrient_2_2         0.032
    use_2_3   nutrient_2_3           0.1
    use_2_3   nutrient_2_4             1
    use_2_3   nutrient_2_6           0.2
    use_2_3   nutrient_2_7         0.418
    use_2_4   OBJ                191
    use_2_4   batch_2              1
    use_2_4   supply_7             1
    use_2_4   nutrient_2_1         0.009
    use_2_4   nutrient_2_2         0.092
    use_2_4   nutrient_2_4          0.48
    use_2_4   nutrient_2_5          0.07
    use_2_4   nutrient_2_7         0.044
    use_2_5   OBJ                354
    use_2_5   batch_2              1
    use_2_5   supply_10             1
    use_2_5   nutrient_2_2         0.048
    use_2_5   nutrient_2_3         0.004
    use_2_5   nutrient_2_5          0.09
    use_2_5   nutrient_2_6          0.42
    use_2_5   nutrient_2_7         0.242
    use_2_6   OBJ                442
    use_2_6   batch_2              1
    use_2_6   supply_11             1
    use_2_6   nutrient_2_1         0.023
    use_2_6   nutrient_2_3         0.024
    use_2_6   nutrient_2_4          0.64
    use_2_6   nutrient_2_5          0.09
    use_2_6   nutrient_2_6          0.06
    use_2_6   nutrient_2_7          0.44
    use_2_7   OBJ                470
    use_2_7   batch_2              1
    use_2_7   supply_14             1
    use_2_7   nutrient_2_2         0.076
    use_2_7   nutrient_2_4          0.16
    use_2_7   nutrient_2_6          0.22
    use_2_7   nutrient_2_7         0.308
    use_2_8   OBJ                190
    use_2_8   batch_2              1
    use_2_8   supply_15             1
    use_2_8   nutrient_2_2         0.032
    use_2_8   nutrient_2_7         0.066
    use_2_9   OBJ                343
    use_2_9   batch_2              1
    use_2_9   supply_17             1
    use_2_9   nutrient_2_1         0.003
    use_2_9   nutrient_2_2         0.024
    use_2_9   nutrient_2_4          0.68
    use_2_9   nutrient_2_5          0.09
    use_2_9   nutrient_2_6          0.04
    use_2_9   nutrient_2_7         0.396
    use_2_10  OBJ                479
    use_2_10  batch_2              1
    use_2_10  supply_19             1
    use_2_10  nutrient_2_2         0.032
    use_2_10  nutrient_2_4          0.76
    use_2_10  nutrient_2_5          0.18
    use_2_10  nutrient_2_6          0.04
    use_2_10  nutrient_2_7         0.418
    use_2_11  OBJ                240
    use_2_11  batch_2              1
    use_2_11  supply_21             1
    use_2_11  nutrient_2_1         0.022
    use_2_11  nutrient_2_2         0.012
    use_2_11  nutrient_2_3         0.064
    use_2_11  nutrient_2_4          0.88
    use_2_11  nutrient_2_5          0.08
    use_2_11  nutrient_2_6          0.16
    use_2_11  nutrient_2_7         0.264
    use_2_12  OBJ                109
    use_2_12  batch_2              1
    use_2_12  supply_24             1
    use_2_12  nutrient_2_1          0.01
    use_2_12  nutrient_2_2         0.048
    use_2_12  nutrient_2_3         0.072
    use_2_12  nutrient_2_4           0.4
    use_2_12  nutrient_2_5          0.01
    use_2_12  nutrient_2_7         0.374
    use_2_13  OBJ                238
    use_2_13  batch_2              1
    use_2_13  supply_26             1
    use_2_13  nutrient_2_2          0.06
    use_2_13  nutrient_2_4          0.04
    use_2_13  nutrient_2_5           0.2
    use_2_13  nutrient_2_6          0.18
    use_2_13  nutrient_2_7         0.176
    use_2_14  OBJ                164
    use_2_14  batch_2              1
    use_2_14  supply_28             1
    use_2_14  nutrient_2_1         0.012
    use_2_14  nutrient_2_2          0.02
    use_2_14  nutrient_2_3         0.004
    use_2_14  nutrient_2_4          0.44
    use_2_14  nutrient_2_5          0.15
    use_2_14  nutrient_2_6          0.46
    use_2_14  nutrient_2_7         0.462
    use_3_1   OBJ                455
    use_3_1   batch_3              1
    use_3_1   supply_2             1
    use_3_1   nutrient_3_1         0.021
    use_3_1   nutrient_3_2         0.016
    use_3_1   nutrient_3_3         0.052
    use_3_1   nutrient_3_4           0.6
    use_3_1   nutrient_3_5          0.01
    use_3_1   nutrient_3_6           0.1
    use_3_2   OBJ                202
    use_3_2   batch_3              1
    use_3_2   supply_4             1
    use_3_2   nutrient_3_1         0.017
    use_3_2   nutrient_3_3         0.088
    use_3_2   nutrient_3_4           0.6
    use_3_2   nutrient_3_5          0.17
    use_3_2   nutrient_3_6          0.46
    use_3_2   nutrient_3_7         0.484
    use_3_3   OBJ                158
    use_3_3   batch_3              1
    use_3_3   supply_5             1
    use_3_3   nutrient_3_2         0.008
    use_3_3   nutrient_3_3         0.036
    use_3_3   nutrient_3_5          0.05
    use_3_3   nutrient_3_6          0.14
    use_3_3   nutrient_3_7         0.484
    use_3_4   OBJ                365
    use_3_4   batch_3              1
    use_3_4   supply_8             1
    use_3_4   nutrient_3_1         0.023
    use_3_4   nutrient_3_2         0.052
    use_3_4   nutrient_3_3           0.1
    use_3_4   nutrient_3_4             1
    use_3_4   nutrient_3_5          0.04
    use_3_4   nutrient_3_7         0.352
    use_3_5   OBJ                453
    use_3_5   batch_3              1
    use_3_5   supply_9             1
    use_3_5   nutrient_3_4          0.28
    use_3_5   nutrient_3_5          0.04
    use_3_5   nutrient_3_6          0.46
    use_3_6   OBJ                299
    use_3_6   batch_3              1
    use_3_6   supply_12             1
    use_3_6   nutrient_3_1         0.024
    use_3_6   nutrient_3_2         0.088
    use_3_6   nutrient_3_3          0.08
    use_3_6   nutrient_3_4           0.6
    use_3_6   nutrient_3_5          0.21
    use_3_6   nutrient_3_6          0.44
    use_3_6   nutrient_3_7         0.088
    use_3_7   OBJ                287
    use_3_7   batch_3              1
    use_3_7   supply_13             1
    use_3_7   nutrient_3_2         0.032
    use_3_7   nutrient_3_3          0.04
    use_3_7   nutrient_3_4           0.4
    use_3_7   nutrient_3_6          0.48
    use_3_7   nutrient_3_7         0.088
    use_3_8   OBJ                475
    use_3_8   batch_3              1
    use_3_8   supply_16             1
    use_3_8   nutrient_3_1         0.025
    use_3_8   nutrient_3_3         0.024
    use_3_8   nutrient_3_4          0.36
    use_3_8   nutrient_3_5          0.05
    use_3_8   nutrient_3_6          0.02
    use_3_8   nutrient_3_7         0.264
    use_3_9   OBJ                343
    use_3_9   batch_3              1
    use_3_9   supply_17             1
    use_3_9   nutrient_3_1         0.003
    use_3_9   nutrient_3_2         0.024
    use_3_9   nutrient_3_4          0.68
    use_3_9   nutrient_3_5          0.09
    use_3_9   nutrient_3_6          0.04
    use_3_9   nutrient_3_7         0.396
    use_3_10  OBJ                320
    use_3_10  batch_3              1
    use_3_10  supply_20             1
    use_3_10  nutrient_3_1         0.018
    use_3_10  nutrient_3_3         0.012
    use_3_10  nutrient_3_4          0.24
    use_3_10  nutrient_3_5          0.06
    use_3_10  nutrient_3_6          0.26
    use_3_11  OBJ                120
    use_3_11  batch_3              1
    use_3_11  supply_22             1
    use_3_11  nutrient_3_1         0.023
    use_3_11  nutrient_3_2         0.072
    use_3_11  nutrient_3_3         0.028
    use_3_11  nutrient_3_4          0.32
    use_3_11  nutrient_3_5          0.19
    use_3_11  nutrient_3_6          0.24
    use_3_11  nutrient_3_7          0.44
    use_3_12  OBJ                345
    use_3_12  batch_3              1
    use_3_12  supply_23             1
    use_3_12  nutrient_3_1         0.018
    use_3_12  nutrient_3_2          0.04
    use_3_12  nutrient_3_3          0.06
    use_3_12  nutrient_3_4          0.88
    use_3_12  nutrient_3_6          0.38
    use_3_12  nutrient_3_7         0.022
    use_3_13  OBJ                350
    use_3_13  batch_3              1
    use_3_13  supply_25             1
    use_3_13  nutrient_3_1         0.011
    use_3_13  nutrient_3_2          0.02
    use_3_13  nutrient_3_4          0.84
    use_3_13  nutrient_3_5          0.04
    use_3_13  nutrient_3_6           0.4
    use_3_14  OBJ                452
    use_3_14  batch_3              1
    use_3_14  supply_27             1
    use_3_14  nutrient_3_1         0.024
    use_3_14  nutrient_3_5          0.21
    use_3_14  nutrient_3_6          0.48
    use_4_1   OBJ                455
    use_4_1   batch_4              1
    use_4_1   supply_2             1
    use_4_1   nutrient_4_1         0.021
    use_4_1   nutrient_4_2         0.016
    use_4_1   nutrient_4_3         0.052
    use_4_1   nutrient_4_4           0.6
    use_4_1   nutrient_4_5          0.01
    use_4_1   nutrient_4_6           0.1
    use_4_2   OBJ                202
    use_4_2   batch_4              1
    use_4_2   supply_4             1
    use_4_2   nutrient_4_1         0.017
    use_4_2   nutrient_4_3         0.088
    use_4_2   nutrient_4_4           0.6
    use_4_2   nutrient_4_5          0.17
    use_4_2   nutrient_4_6          0.46
    use_4_2   nutrient_4_7         0.484
    use_4_3   OBJ                103
    use_4_3   batch_4              1
    use_4_3   supply_6             1
    use_4_3   nutrient_4_1         0.014
    use_4_3   nutrient_4_2         0.032
    use_4_3   nutrient_4_3           0.1
    use_4_3   nutrient_4_4             1
    use_4_3   nutrient_4_6           0.2
    use_4_3   nutrient_4_7         0.418
    use_4_4   OBJ                191
    use_4_4   batch_4              1
    use_4_4   supply_7             1
    use_4_4   nutrient_4_1         0.009
    use_4_4   nutrient_4_2         0.092
    use_4_4   nutrient_4_4          0.48
    use_4_4   nutrient_4_5          0.07
    use_4_4   nutrient_4_7         0.044
    use_4_5   OBJ                453
    use_4_5   batch_4              1
    use_4_5   supply_9             1
    use_4_5   nutrient_4_4          0.28
    use_4_5   nutrient_4_5          0.04
    use_4_5   nutrient_4_6          0.46
    use_4_6   OBJ                299
    use_4_6   batch_4              1
    use_4_6   supply_12             1
    use_4_6   nutrient_4_1         0.024
    use_4_6   nutrient_4_2         0.088
    use_4_6   nutrient_4_3          0.08
    use_4_6   nutrient_4_4           0.6
    use_4_6   nutrient_4_5          0.21
    use_4_6   nutrient_4_6          0.44
    use_4_6   nutrient_4_7         0.088
    use_4_7   OBJ                287
    use_4_7   batch_4              1
    use_4_7   supply_13             1
    use_4_7   nutrient_4_2         0.032
    use_4_7   nutrient_4_3          0.04
    use_4_7   nutrient_4_4           0.4
    use_4_7   nutrient_4_6          0.48
    use_4_7   nutrient_4_7         0.088
    use_4_8   OBJ                190
    use_4_8   batch_4              1
    use_4_8   supply_15             1
    use_4_8   nutrient_4_2         0.032
    use_4_8   nutrient_4_7         0.066
    use_4_9   OBJ                247
    use_4_9   batch_4              1
    use_4_9   supply_18             1
    use_4_9   nutrient_4_2         0.016
    use_4_9   nutrient_4_3           0.1
    use_4_9   nutrient_4_4          0.36
    use_4_9   nutrient_4_6           0.1
    use_4_9   nutrient_4_7         0.374
    use_4_10  OBJ                479
    use_4_10  batch_4              1
    use_4_10  supply_19             1
    use_4_10  nutrient_4_2         0.032
    use_4_10  nutrient_4_4          0.76
    use_4_10  nutrient_4_5          0.18
    use_4_10  nutrient_4_6          0.04
    use_4_10  nutrient_4_7         0.418
    use_4_11  OBJ                240
    use_4_11  batch_4              1
    use_4_11  supply_21             1
    use_4_11  nutrient_4_1         0.022
    use_4_11  nutrient_4_2         0.012
    use_4_11  nutrient_4_3         0.064
    use_4_11  nutrient_4_4          0.88
    use_4_11  nutrient_4_5          0.08
    use_4_11  nutrient_4_6          0.16
    use_4_11  nutrient_4_7         0.264
    use_4_12  OBJ                345
    use_4_12  batch_4              1
    use_4_12  supply_23             1
    use_4_12  nutrient_4_1         0.018
    use_4_12  nutrient_4_2          0.04
    use_4_12  nutrient_4_3          0.06
    use_4_12  nutrient_4_4          0.88
    use_4_12  nutrient_4_6          0.38
    use_4_12  nutrient_4_7         0.022
    use_4_13  OBJ                238
    use_4_13  batch_4              1
    use_4_13  supply_26             1
    use_4_13  nutrient_4_2          0.06
    use_4_13  nutrient_4_4          0.04
    use_4_13  nutrient_4_5           0.2
    use_4_13  nutrient_4_6          0.18
    use_4_13  nutrient_4_7         0.176
    use_4_14  OBJ                452
    use_4_14  batch_4              1
    use_4_14  supply_27             1
    use_4_14  nutrient_4_1         0.024
    use_4_14  nutrient_4_5          0.21
    use_4_14  nutrient_4_6          0.48
    use_5_1   OBJ                455
    use_5_1   batch_5              1
    use_5_1   supply_2             1
    use_5_1   nutrient_5_1         0.021
    use_5_1   nutrient_5_2         0.016
    use_5_1   nutrient_5_3         0.052
    use_5_1   nutrient_5_4           0.6
    use_5_1   nutrient_5_5          0.01
    use_5_1   nutrient_5_6           0.1
    use_5_2   OBJ                405
    use_5_2   batch_5              1
    use_5_2   supply_3             1
    use_5_2   nutrient_5_1         0.014
    use_5_2   nutrient_5_2         0.048
    use_5_2   nutrient_5_3         0.092
    use_5_2   nutrient_5_4          0.56
    use_5_2   nutrient_5_6          0.24
    use_5_3   OBJ                103
    use_5_3   batch_5              1
    use_5_3   supply_6             1
    use_5_3   nutrient_5_1         0.014
    use_5_3   nutrient_5_2         0.032
    use_5_3   nutrient_5_3           0.1
    use_5_3   nutrient_5_4             1
    use_5_3   nutrient_5_6           0.2
    use_5_3   nutrient_5_7         0.418
    use_5_4   OBJ                191
    use_5_4   batch_5              1
    use_5_4   supply_7             1
    use_5_4   nutrient_5_1         0.009
    use_5_4   nutrient_5_2         0.092
    use_5_4   nutrient_5_4          0.48
    use_5_4   nutrient_5_5          0.07
    use_5_4   nutrient_5_7         0.044
    use_5_5   OBJ                354
    use_5_5   batch_5              1
    use_5_5   supply_10             1
    use_5_5   nutrient_5_2         0.048
    use_5_5   nutrient_5_3         0.004
    use_5_5   nutrient_5_5          0.09
    use_5_5   nutrient_5_6          0.42
    use_5_5   nutrient_5_7         0.242
    use_5_6   OBJ                299
    use_5_6   batch_5              1
    use_5_6   supply_12             1
    use_5_6   nutrient_5_1         0.024
    use_5_6   nutrient_5_2         0.088
    use_5_6   nutrient_5_3          0.08
    use_5_6   nutrient_5_4           0.6
    use_5_6   nutrient_5_5          0.21
    use_5_6   nutrient_5_6          0.44
    use_5_6   nutrient_5_7         0.088
    use_5_7   OBJ                287
    use_5_7   batch_5              1
    use_5_7   supply_13             1
    use_5_7   nutrient_5_2         0.032
    use_5_7   nutrient_5_3          0.04
    use_5_7   nutrient_5_4           0.4
    use_5_7   nutrient_5_6          0.48
    use_5_7   nutrient_5_7         0.088
    use_5_8   OBJ                190
    use_5_8   batch_5              1
    use_5_8   supply_15             1
    use_5_8   nutrient_5_2         0.032
    use_5_8   nutrient_5_7         0.066
    use_5_9   OBJ                247
    use_5_9   batch_5              1
    use_5_9   supply_18             1
    use_5_9   nutrient_5_2         0.016
    use_5_9   nutrient_5_3           0.1
    use_5_9   nutrient_5_4          0.36
    use_5_9   nutrient_5_6           0.1
    use_5_9   nutrient_5_7         0.374
    use_5_10  OBJ                479
    use_5_10  batch_5              1
    use_5_10  supply_19             1
    use_5_10  nutrient_5_2         0.032
    use_5_10  nutrient_5_4          0.76
    use_5_10  nutrient_5_5          0.18
    use_5_10  nutrient_5_6          0.04
    use_5_10  nutrient_5_7         0.418
    use_5_11  OBJ                120
    use_5_11  batch_5              1
    use_5_11  supply_22             1
    use_5_11  nutrient_5_1         0.023
    use_5_11  nutrient_5_2         0.072
    use_5_11  nutrient_5_3         0.028
    use_5_11  nutrient_5_4          0.32
    use_5_11  nutrient_5_5          0.19
    use_5_11  nutrient_5_6          0.24
    use_5_11  nutrient_5_7          0.44
    use_5_12  OBJ                345
    use_5_12  batch_5              1
    use_5_12  supply_23             1
    use_5_12  nutrient_5_1         0.018
    use_5_12  nutrient_5_2          0.04
    use_5_12  nutrient_5_3          0.06
    use_5_12  nutrient_5_4          0.88
    use_5_12  nutrient_5_6          0.38
    use_5_12  nutrient_5_7         0.022
    use_5_13  OBJ                238
    use_5_13  batch_5              1
    use_5_13  supply_26             1
    use_5_13  nutrient_5_2          0.06
    use_5_13  nutrient_5_4          0.04
    use_5_13  nutrient_5_5           0.2
    use_5_13  nutrient_5_6          0.18
    use_5_13  nutrient_5_7         0.176
    use_5_14  OBJ                452
    use_5_14  batch_5              1
    use_5_14  supply_27             1
    use_5_14  nutrient_5_1         0.024
    use_5_14  nutrient_5_5          0.21
    use_5_14  nutrient_5_6          0.48
    use_6_1   OBJ                161
    use_6_1   batch_6              1
    use_6_1   supply_1             1
    use_6_1   nutrient_6_1         0.017
    use_6_1   nutrient_6_3         0.036
    use_6_1   nutrient_6_4           0.8
    use_6_2   OBJ                405
    use_6_2   batch_6              1
    use_6_2   supply_3             1
    use_6_2   nutrient_6_1         0.014
    use_6_2   nutrient_6_2         0.048
    use_6_2   nutrient_6_3         0.092
    use_6_2   nutrient_6_4          0.56
    use_6_2   nutrient_6_6          0.24
    use_6_3   OBJ                158
    use_6_3   batch_6              1
    use_6_3   supply_5             1
    use_6_3   nutrient_6_2         0.008
    use_6_3   nutrient_6_3         0.036
    use_6_3   nutrient_6_5          0.05
    use_6_3   nutrient_6_6          0.14
    use_6_3   nutrient_6_7         0.484
    use_6_4   OBJ                365
    use_6_4   batch_6              1
    use_6_4   supply_8             1
    use_6_4   nutrient_6_1         0.023
    use_6_4   nutrient_6_2         0.052
    use_6_4   nutrient_6_3           0.1
    use_6_4   nutrient_6_4             1
    use_6_4   nutrient_6_5          0.04
    use_6_4   nutrient_6_7         0.352
    use_6_5   OBJ                354
    use_6_5   batch_6              1
    use_6_5   supply_10             1
    use_6_5   nutrient_6_2         0.048
    use_6_5   nutrient_6_3         0.004
    use_6_5   nutrient_6_5          0.09
    use_6_5   nutrient_6_6          0.42
    use_6_5   nutrient_6_7         0.242
    use_6_6   OBJ                442
    use_6_6   batch_6              1
    use_6_6   supply_11             1
    use_6_6   nutrient_6_1         0.023
    use_6_6   nutrient_6_3         0.024
    use_6_6   nutrient_6_4          0.64
    use_6_6   nutrient_6_5          0.09
    use_6_6   nutrient_6_6          0.06
    use_6_6   nutrient_6_7          0.44
    use_6_7   OBJ                470
    use_6_7   batch_6              1
    use_6_7   supply_14             1
    use_6_7   nutrient_6_2         0.076
    use_6_7   nutrient_6_4          0.16
    use_6_7   nutrient_6_6          0.22
    use_6_7   nutrient_6_7         0.308
    use_6_8   OBJ                190
    use_6_8   batch_6              1
    use_6_8   supply_15             1
    use_6_8   nutrient_6_2         0.032
    use_6_8   nutrient_6_7         0.066
    use_6_9   OBJ                247
    use_6_9   batch_6              1
    use_6_9   supply_18             1
    use_6_9   nutrient_6_2         0.016
    use_6_9   nutrient_6_3           0.1
    use_6_9   nutrient_6_4          0.36
    use_6_9   nutrient_6_6           0.1
    use_6_9   nutrient_6_7         0.374
    use_6_10  OBJ                320
    use_6_10  batch_6              1
    use_6_10  supply_20             1
    use_6_10  nutrient_6_1         0.018
    use_6_10  nutrient_6_3         0.012
    use_6_10  nutrient_6_4          0.24
    use_6_10  nutrient_6_5          0.06
    use_6_10  nutrient_6_6          0.26
    use_6_11  OBJ                240
    use_6_11  batch_6              1
    use_6_11  supply_21             1
    use_6_11  nutrient_6_1         0.022
    use_6_11  nutrient_6_2         0.012
    use_6_11  nutrient_6_3         0.064
    use_6_11  nutrient_6_4          0.88
    use_6_11  nutrient_6_5          0.08
    use_6_11  nutrient_6_6          0.16
    use_6_11  nutrient_6_7         0.264
    use_6_12  OBJ                109
    use_6_12  batch_6              1
    use_6_12  supply_24             1
    use_6_12  nutrient_6_1          0.01
    use_6_12  nutrient_6_2         0.048
    use_6_12  nutrient_6_3         0.072
    use_6_12  nutrient_6_4           0.4
    use_6_12  nutrient_6_5          0.01
    use_6_12  nutrient_6_7         0.374
    use_6_13  OBJ                350
    use_6_13  batch_6              1
    use_6_13  supply_25             1
    use_6_13  nutrient_6_1         0.011
    use_6_13  nutrient_6_2          0.02
    use_6_13  nutrient_6_4          0.84
    use_6_13  nutrient_6_5          0.04
    use_6_13  nutrient_6_6           0.4
    use_6_14  OBJ                452
    use_6_14  batch_6              1
    use_6_14  supply_27             1
    use_6_14  nutrient_6_1         0.024
    use_6_14  nutrient_6_5          0.21
    use_6_14  nutrient_6_6          0.48
    use_7_1   OBJ                161
    use_7_1   batch_7              1
    use_7_1   supply_1             1
    use_7_1   nutrient_7_1         0.017
    use_7_1   nutrient_7_3         0.036
    use_7_1   nutrient_7_4           0.8
    use_7_2   OBJ                405
    use_7_2   batch_7              1
    use_7_2   supply_3             1
    use_7_2   nutrient_7_1         0.014
    use_7_2   nutrient_7_2         0.048
    use_7_2   nutrient_7_3         0.092
    use_7_2   nutrient_7_4          0.56
    use_7_2   nutrient_7_6          0.24
    use_7_3   OBJ                158
    use_7_3   batch_7              1
    use_7_3   supply_5             1
    use_7_3   nutrient_7_2         0.008
    use_7_3   nutrient_7_3         0.036
    use_7_3   nutrient_7_5          0.05
    use_7_3   nutrient_7_6          0.14
    use_7_3   nutrient_7_7         0.484
    use_7_4   OBJ                365
    use_7_4   batch_7              1
    use_7_4   supply_8             1
    use_7_4   nutrient_7_1         0.023
    use_7_4   nutrient_7_2         0.052
    use_7_4   nutrient_7_3           0.1
    use_7_4   nutrient_7_4             1
    use_7_4   nutrient_7_5          0.04
    use_7_4   nutrient_7_7         0.352
    use_7_5   OBJ                354
    use_7_5   batch_7              1
    use_7_5   supply_10             1
    use_7_5   nutrient_7_2         0.048
    use_7_5   nutrient_7_3         0.004
    use_7_5   nutrient_7_5          0.09
    use_7_5   nutrient_7_6          0.42
    use_7_5   nutrient_7_7         0.242
    use_7_6   OBJ                442
    use_7_6   batch_7              1
    use_7_6   supply_11             1
    use_7_6   nutrient_7_1         0.023
    use_7_6   nutrient_7_3         0.024
    use_7_6   nutrient_7_4          0.64
    use_7_6   nutrient_7_5          0.09
    use_7_6   nutrient_7_6          0.06
    use_7_6   nutrient_7_7          0.44
    use_7_7   OBJ                287
    use_7_7   batch_7              1
    use_7_7   supply_13             1
    use_7_7   nutrient_7_2         0.032
    use_7_7   nutrient_7_3          0.04
    use_7_7   nutrient_7_4           0.4
    use_7_7   nutrient_7_6          0.48
    use_7_7   nutrient_7_7         0.088
    use_7_8   OBJ                190
    use_7_8   batch_7              1
    use_7_8   supply_15             1
    use_7_8   nutrient_7_2         0.032
    use_7_8   nutrient_7_7         0.066
    use_7_9   OBJ                343
    use_7_9   batch_7              1
    use_7_9   supply_17             1
    use_7_9   nutrient_7_1         0.003
    use_7_9   nutrient_7_2         0.024
    use_7_9   nutrient_7_4          0.68
    use_7_9   nutrient_7_5          0.09
    use_7_9   nutrient_7_6          0.04
    use_7_9   nutrient_7_7         0.396
    use_7_10  OBJ                320
    use_7_10  batch_7              1
    use_7_10  supply_20             1
    use_7_10  nutrient_7_1         0.018
    use_7_10  nutrient_7_3         0.012
    use_7_10  nutrient_7_4          0.24
    use_7_10  nutrient_7_5          0.06
    use_7_10  nutrient_7_6          0.26
    use_7_11  OBJ                120
    use_7_11  batch_7              1
    use_7_11  supply_22             1
    use_7_11  nutrient_7_1         0.023
    use_7_11  nutrient_7_2         0.072
    use_7_11  nutrient_7_3         0.028
    use_7_11  nutrient_7_4          0.32
    use_7_11  nutrient_7_5          0.19
    use_7_11  nutrient_7_6          0.24
    use_7_11  nutrient_7_7          0.44
    use_7_12  OBJ                345
    use_7_12  batch_7              1
    use_7_12  supply_23             1
    use_7_12  nutrient_7_1         0.018
    use_7_12  nutrient_7_2          0.04
    use_7_12  nutrient_7_3          0.06
    use_7_12  nutrient_7_4          0.88
    use_7_12  nutrient_7_6          0.38
    use_7_12  nutrient_7_7         0.022
    use_7_13  OBJ                350
    use_7_13  batch_7              1
    use_7_13  supply_25             1
    use_7_13  nutrient_7_1         0.011
    use_7_13  nutrient_7_2          0.02
    use_7_13  nutrient_7_4          0.84
    use_7_13  nutrient_7_5          0.04
    use_7_13  nutrient_7_6           0.4
    use_7_14  OBJ                164
    use_7_14  batch_7              1
    use_7_14  supply_28             1
    use_7_14  nutrient_7_1         0.012
    use_7_14  nutrient_7_2          0.02
    use_7_14  nutrient_7_3         0.004
    use_7_14  nutrient_7_4          0.44
    use_7_14  nutrient_7_5          0.15
    use_7_14  nutrient_7_6          0.46
    use_7_14  nutrient_7_7         0.462
    use_8_1   OBJ                161
    use_8_1   batch_8              1
    use_8_1   supply_1             1
    use_8_1   nutrient_8_1         0.017
    use_8_1   nutrient_8_3         0.036
    use_8_1   nutrient_8_4           0.8
    use_8_2   OBJ                202
    use_8_2   batch_8              1
    use_8_2   supply_4             1
    use_8_2   nutrient_8_1         0.017
    use_8_2   nutrient_8_3         0.088
    use_8_2   nutrient_8_4           0.6
    use_8_2   nutrient_8_5          0.17
    use_8_2   nutrient_8_6          0.46
    use_8_2   nutrient_8_7         0.484
    use_8_3   OBJ                103
    use_8_3   batch_8              1
    use_8_3   supply_6             1
    use_8_3   nutrient_8_1         0.014
    use_8_3   nutrient_8_2         0.032
    use_8_3   nutrient_8_3           0.1
    use_8_3   nutrient_8_4             1
    use_8_3   nutrient_8_6           0.2
    use_8_3   nutrient_8_7         0.418
    use_8_4   OBJ                365
    use_8_4   batch_8              1
    use_8_4   supply_8             1
    use_8_4   nutrient_8_1         0.023
    use_8_4   nutrient_8_2         0.052
    use_8_4   nutrient_8_3           0.1
    use_8_4   nutrient_8_4             1
    use_8_4   nutrient_8_5          0.04
    use_8_4   nutrient_8_7         0.352
    use_8_5   OBJ                354
    use_8_5   batch_8              1
    use_8_5   supply_10             1
    use_8_5   nutrient_8_2         0.048
    use_8_5   nutrient_8_3         0.004
    use_8_5   nutrient_8_5          0.09
    use_8_5   nutrient_8_6          0.42
    use_8_5   nutrient_8_7         0.242
    use_8_6   OBJ                299
    use_8_6   batch_8              1
    use_8_6   supply_12             1
    use_8_6   nutrient_8_1         0.024
    use_8_6   nutrient_8_2         0.088
    use_8_6   nutrient_8_3          0.08
    use_8_6   nutrient_8_4           0.6
    use_8_6   nutrient_8_5          0.21
    use_8_6   nutrient_8_6          0.44
    use_8_6   nutrient_8_7         0.088
    use_8_7   OBJ                470
    use_8_7   batch_8              1
    use_8_7   supply_14             1
    use_8_7   nutrient_8_2         0.076
    use_8_7   nutrient_8_4          0.16
    use_8_7   nutrient_8_6          0.22
    use_8_7   nutrient_8_7         0.308
    use_8_8   OBJ                475
    use_8_8   batch_8              1
    use_8_8   supply_16             1
    use_8_8   nutrient_8_1         0.025
    use_8_8   nutrient_8_3         0.024
    use_8_8   nutrient_8_4          0.36
    use_8_8   nutrient_8_5          0.05
    use_8_8   nutrient_8_6          0.02
    use_8_8   nutrient_8_7         0.264
    use_8_9   OBJ                247
    use_8_9   batch_8              1
    use_8_9   supply_18             1
    use_8_9   nutrient_8_2         0.016
    use_8_9   nutrient_8_3           0.1
    use_8_9   nutrient_8_4          0.36
    use_8_9   nutrient_8_6           0.1
    use_8_9   nutrient_8_7         0.374
    use_8_10  OBJ                320
    use_8_10  batch_8              1
    use_8_10  supply_20             1
    use_8_10  nutrient_8_1         0.018
    use_8_10  nutrient_8_3         0.012
    use_8_10  nutrient_8_4          0.24
    use_8_10  nutrient_8_5          0.06
    use_8_10  nutrient_8_6          0.26
    use_8_11  OBJ                120
    use_8_11  batch_8              1
    use_8_11  supply_22             1
    use_8_11  nutrient_8_1         0.023
    use_8_11  nutrient_8_2         0.072
    use_8_11  nutrient_8_3         0.028
    use_8_11  nutrient_8_4          0.32
    use_8_11  nutrient_8_5          0.19
    use_8_11  nutrient_8_6          0.24
    use_8_11  nutrient_8_7          0.44
    use_8_12  OBJ                109
    use_8_12  batch_8              1
    use_8_12  supply_24             1
    use_8_12  nutrient_8_1          0.01
    use_8_12  nutrient_8_2         0.048
    use_8_12  nutrient_8_3         0.072
    use_8_12  nutrient_8_4           0.4
    use_8_12  nutrient_8_5          0.01
    use_8_12  nutrient_8_7         0.374
    use_8_13  OBJ                350
    use_8_13  batch_8              1
    use_8_13  supply_25             1
    use_8_13  nutrient_8_1         0.011
    use_8_13  nutrient_8_2          0.02
    use_8_13  nutrient_8_4          0.84
    use_8_13  nutrient_8_5          0.04
    use_8_13  nutrient_8_6           0.4
    use_8_14  OBJ                452
    use_8_14  batch_8              1
    use_8_14  supply_27             1
    use_8_14  nutrient_8_1         0.024
    use_8_14  nutrient_8_5          0.21
    use_8_14  nutrient_8_6          0.48
    use_9_1   OBJ                455
    use_9_1   batch_9              1
    use_9_1   supply_2             1
    use_9_1   nutrient_9_1         0.021
    use_9_1   nutrient_9_2         0.016
    use_9_1   nutrient_9_3         0.052
    use_9_1   nutrient_9_4           0.6
    use_9_1   nutrient_9_5          0.01
    use_9_1   nutrient_9_6           0.1
    use_9_2   OBJ                202
    use_9_2   batch_9              1
    use_9_2   supply_4             1
    use_9_2   nutrient_9_1         0.017
    use_9_2   nutrient_9_3         0.088
    use_9_2   nutrient_9_4           0.6
    use_9_2   nutrient_9_5          0.17
    use_9_2   nutrient_9_6          0.46
    use_9_2   nutrient_9_7         0.484
    use_9_3   OBJ                103
    use_9_3   batch_9              1
    use_9_3   supply_6             1
    use_9_3   nutrient_9_1         0.014
    use_9_3   nutrient_9_2         0.032
    use_9_3   nutrient_9_3           0.1
    use_9_3   nutrient_9_4             1
    use_9_3   nutrient_9_6           0.2
    use_9_3   nutrient_9_7         0.418
    use_9_4   OBJ                365
    use_9_4   batch_9              1
    use_9_4   supply_8             1
    use_9_4   nutrient_9_1         0.023
    use_9_4   nutrient_9_2         0.052
    use_9_4   nutrient_9_3           0.1
    use_9_4   nutrient_9_4             1
    use_9_4   nutrient_9_5          0.04
    use_9_4   nutrient_9_7         0.352
    use_9_5   OBJ                453
    use_9_5   batch_9              1
    use_9_5   supply_9             1
    use_9_5   nutrient_9_4          0.28
    use_9_5   nutrient_9_5          0.04
    use_9_5   nutrient_9_6          0.46
    use_9_6   OBJ                442
    use_9_6   batch_9              1
    use_9_6   supply_11             1
    use_9_6   nutrient_9_1         0.023
    use_9_6   nutrient_9_3         0.024
    use_9_6   nutrient_9_4          0.64
    use_9_6   nutrient_9_5          0.09
    use_9_6   nutrient_9_6          0.06
    use_9_6   nutrient_9_7          0.44
    use_9_7   OBJ                470
    use_9_7   batch_9              1
    use_9_7   supply_14             1
    use_9_7   nutrient_9_2         0.076
    use_9_7   nutrient_9_4          0.16
    use_9_7   nutrient_9_6          0.22
    use_9_7   nutrient_9_7         0.308
    use_9_8   OBJ                190
    use_9_8   batch_9              1
    use_9_8   supply_15             1
    use_9_8   nutrient_9_2         0.032
    use_9_8   nutrient_9_7         0.066
    use_9_9   OBJ                343
    use_9_9   batch_9              1
    use_9_9   supply_17             1
    use_9_9   nutrient_9_1         0.003
    use_9_9   nutrient_9_2         0.024
    use_9_9   nutrient_9_4          0.68
    use_9_9   nutrient_9_5          0.09
    use_9_9   nutrient_9_6          0.04
    use_9_9   nutrient_9_7         0.396
    use_9_10  OBJ                320
    use_9_10  batch_9              1
    use_9_10  supply_20             1
    use_9_10  nutrient_9_1         0.018
    use_9_10  nutrient_9_3         0.012
    use_9_10  nutrient_9_4          0.24
    use_9_10  nutrient_9_5          0.06
    use_9_10  nutrient_9_6          0.26
    use_9_11  OBJ                240
    use_9_11  batch_9              1
    use_9_11  supply_21             1
    use_9_11  nutrient_9_1         0.022
    use_9_11  nutrient_9_2         0.012
    use_9_11  nutrient_9_3         0.064
    use_9_11  nutrient_9_4          0.88
    use_9_11  nutrient_9_5          0.08
    use_9_11  nutrient_9_6          0.16
    use_9_11  nutrient_9_7         0.264
    use_9_12  OBJ                109
    use_9_12  batch_9              1
    use_9_12  supply_24             1
    use_9_12  nutrient_9_1          0.01
    use_9_12  nutrient_9_2         0.048
    use_9_12  nutrient_9_3         0.072
    use_9_12  nutrient_9_4           0.4
    use_9_12  nutrient_9_5          0.01
    use_9_12  nutrient_9_7         0.374
    use_9_13  OBJ                350
    use_9_13  batch_9              1
    use_9_13  supply_25             1
    use_9_13  nutrient_9_1         0.011
    use_9_13  nutrient_9_2          0.02
    use_9_13  nutrient_9_4          0.84
    use_9_13  nutrient_9_5          0.04
    use_9_13  nutrient_9_6           0.4
    use_9_14  OBJ                164
    use_9_14  batch_9              1
    use_9_14  supply_28             1
    use_9_14  nutrient_9_1         0.012
    use_9_14  nutrient_9_2          0.02
    use_9_14  nutrient_9_3         0.004
    use_9_14  nutrient_9_4          0.44
    use_9_14  nutrient_9_5          0.15
    use_9_14  nutrient_9_6          0.46
    use_9_14  nutrient_9_7         0.462
    use_10_1  OBJ                161
    use_10_1  batch_10             1
    use_10_1  supply_1             1
    use_10_1  nutrient_10_1         0.017
    use_10_1  nutrient_10_3         0.036
    use_10_1  nutrient_10_4           0.8
    use_10_2  OBJ                405
    use_10_2  batch_10             1
    use_10_2  supply_3             1
    use_10_2  nutrient_10_1         0.014
    use_10_2  nutrient_10_2         0.048
    use_10_2  nutrient_10_3         0.092
    use_10_2  nutrient_10_4          0.56
    use_10_2  nutrient_10_6          0.24
    use_10_3  OBJ                103
    use_10_3  batch_10             1
    use_10_3  supply_6             1
    use_10_3  nutrient_10_1         0.014
    use_10_3  nutrient_10_2         0.032
    use_10_3  nutrient_10_3           0.1
    use_10_3  nutrient_10_4             1
    use_10_3  nutrient_10_6           0.2
    use_10_3  nutrient_10_7         0.418
    use_10_4  OBJ                191
    use_10_4  batch_10             1
    use_10_4  supply_7             1
    use_10_4  nutrient_10_1         0.009
    use_10_4  nutrient_10_2         0.092
    use_10_4  nutrient_10_4          0.48
    use_10_4  nutrient_10_5          0.07
    use_10_4  nutrient_10_7         0.044
    use_10_5  OBJ                453
    use_10_5  batch_10             1
    use_10_5  supply_9             1
    use_10_5  nutrient_10_4          0.28
    use_10_5  nutrient_10_5          0.04
    use_10_5  nutrient_10_6          0.46
    use_10_6  OBJ                442
    use_10_6  batch_10             1
    use_10_6  supply_11             1
    use_10_6  nutrient_10_1         0.023
    use_10_6  nutrient_10_3         0.024
    use_10_6  nutrient_10_4          0.64
    use_10_6  nutrient_10_5          0.09
    use_10_6  nutrient_10_6          0.06
    use_10_6  nutrient_10_7          0.44
    use_10_7  OBJ                287
    use_10_7  batch_10             1
    use_10_7  supply_13             1
    use_10_7  nutrient_10_2         0.032
    use_10_7  nutrient_10_3          0.04
    use_10_7  nutrient_10_4           0.4
    use_10_7  nutrient_10_6          0.48
    use_10_7  nutrient_10_7         0.088
    use_10_8  OBJ                190
    use_10_8  batch_10             1
    use_10_8  supply_15             1
    use_10_8  nutrient_10_2         0.032
    use_10_8  nutrient_10_7         0.066
    use_10_9  OBJ                247
    use_10_9  batch_10             1
    use_10_9  supply_18             1
    use_10_9  nutrient_10_2         0.016
    use_10_9  nutrient_10_3           0.1
    use_10_9  nutrient_10_4          0.36
    use_10_9  nutrient_10_6           0.1
    use_10_9  nutrient_10_7         0.374
    use_10_10  OBJ                479
    use_10_10  batch_10             1
    use_10_10  supply_19             1
    use_10_10  nutrient_10_2         0.032
    use_10_10  nutrient_10_4          0.76
    use_10_10  nutrient_10_5          0.18
    use_10_10  nutrient_10_6          0.04
    use_10_10  nutrient_10_7         0.418
    use_10_11  OBJ                120
    use_10_11  batch_10             1
    use_10_11  supply_22             1
    use_10_11  nutrient_10_1         0.023
    use_10_11  nutrient_10_2         0.072
    use_10_11  nutrient_10_3         0.028
    use_10_11  nutrient_10_4          0.32
    use_10_11  nutrient_10_5          0.19
    use_10_11  nutrient_10_6          0.24
    use_10_11  nutrient_10_7          0.44
    use_10_12  OBJ                345
    use_10_12  batch_10             1
    use_10_12  supply_23             1
    use_10_12  nutrient_10_1         0.018
    use_10_12  nutrient_10_2          0.04
    use_10_12  nutrient_10_3          0.06
    use_10_12  nutrient_10_4          0.88
    use_10_12  nutrient_10_6          0.38
    use_10_12  nutrient_10_7         0.022
    use_10_13  OBJ                350
    use_10_13  batch_10             1
    use_10_13  supply_25             1
    use_10_13  nutrient_10_1         0.011
    use_10_13  nutrient_10_2          0.02
    use_10_13  nutrient_10_4          0.84
    use_10_13  nutrient_10_5          0.04
    use_10_13  nutrient_10_6           0.4
    use_10_14  OBJ                164
    use_10_14  batch_10             1
    use_10_14  supply_28             1
    use_10_14  nutrient_10_1         0.012
    use_10_14  nutrient_10_2          0.02
    use_10_14  nutrient_10_3         0.004
    use_10_14  nutrient_10_4          0.44
    use_10_14  nutrient_10_5          0.15
    use_10_14  nutrient_10_6          0.46
    use_10_14  nutrient_10_7         0.462
    use_11_1  OBJ                455
    use_11_1  batch_11             1
    use_11_1  supply_2             1
    use_11_1  nutrient_11_1         0.021
    use_11_1  nutrient_11_2         0.016
    use_11_1  nutrient_11_3         0.052
    use_11_1  nutrient_11_4           0.6
    use_11_1  nutrient_11_5          0.01
    use_11_1  nutrient_11_6           0.1
    use_11_2  OBJ                202
    use_11_2  batch_11             1
    use_11_2  supply_4             1
    use_11_2  nutrient_11_1         0.017
    use_11_2  nutrient_11_3         0.088
    use_11_2  nutrient_11_4           0.6
    use_11_2  nutrient_11_5          0.17
    use_11_2  nutrient_11_6          0.46
    use_11_2  nutrient_11_7         0.484
    use_11_3  OBJ                103
    use_11_3  batch_11             1
    use_11_3  supply_6             1
    use_11_3  nutrient_11_1         0.014
    use_11_3  nutrient_11_2         0.032
    use_11_3  nutrient_11_3           0.1
    use_11_3  nutrient_11_4             1
    use_11_3  nutrient_11_6           0.2
    use_11_3  nutrient_11_7         0.418
    use_11_4  OBJ                191
    use_11_4  batch_11             1
    use_11_4  supply_7             1
    use_11_4  nutrient_11_1         0.009
    use_11_4  nutrient_11_2         0.092
    use_11_4  nutrient_11_4          0.48
    use_11_4  nutrient_11_5          0.07
    use_11_4  nutrient_11_7         0.044
    use_11_5  OBJ                453
    use_11_5  batch_11             1
    use_11_5  supply_9             1
    use_11_5  nutrient_11_4          0.28
    use_11_5  nutrient_11_5          0.04
    use_11_5  nutrient_11_6          0.46
    use_11_6  OBJ                299
    use_11_6  batch_11             1
    use_11_6  supply_12             1
    use_11_6  nutrient_11_1         0.024
    use_11_6  nutrient_11_2         0.088
    use_11_6  nutrient_11_3          0.08
    use_11_6  nutrient_11_4           0.6
    use_11_6  nutrient_11_5          0.21
    use_11_6  nutrient_11_6          0.44
    use_11_6  nutrient_11_7         0.088
    use_11_7  OBJ                287
    use_11_7  batch_11             1
    use_11_7  supply_13             1
    use_11_7  nutrient_11_2         0.032
    use_11_7  nutrient_11_3          0.04
    use_11_7  nutrient_11_4           0.4
    use_11_7  nutrient_11_6          0.48
    use_11_7  nutrient_11_7         0.088
    use_11_8  OBJ                475
    use_11_8  batch_11             1
    use_11_8  supply_16             1
    use_11_8  nutrient_11_1         0.025
    use_11_8  nutrient_11_3         0.024
    use_11_8  nutrient_11_4          0.36
    use_11_8  nutrient_11_5          0.05
    use_11_8  nutrient_11_6          0.02
    use_11_8  nutrient_11_7         0.264
    use_11_9  OBJ                247
    use_11_9  batch_11             1
    use_11_9  supply_18             1
    use_11_9  nutrient_11_2         0.016
    use_11_9  nutrient_11_3           0.1
    use_11_9  nutrient_11_4          0.36
    use_11_9  nutrient_11_6           0.1
    use_11_9  nutrient_11_7         0.374
    use_11_10  OBJ                320
    use_11_10  batch_11             1
    use_11_10  supply_20             1
    use_11_10  nutrient_11_1         0.018
    use_11_10  nutrient_11_3         0.012
    use_11_10  nutrient_11_4          0.24
    use_11_10  nutrient_11_5          0.06
    use_11_10  nutrient_11_6          0.26
    use_11_11  OBJ                120
    use_11_11  batch_11             1
    use_11_11  supply_22             1
    use_11_11  nutrient_11_1         0.023
    use_11_11  nutrient_11_2         0.072
    use_11_11  nutrient_11_3         0.028
    use_11_11  nutrient_11_4          0.32
    use_11_11  nutrient_11_5          0.19
    use_11_11  nutrient_11_6          0.24
    use_11_11  nutrient_11_7          0.44
    use_11_12  OBJ                345
    use_11_12  batch_11             1
    use_11_12  supply_23             1
    use_11_12  nutrient_11_1         0.018
    use_11_12  nutrient_11_2          0.04
    use_11_12  nutrient_11_3          0.06
    use_11_12  nutrient_11_4          0.88
    use_11_12  nutrient_11_6          0.38
    use_11_12  nutrient_11_7         0.022
    use_11_13  OBJ                350
    use_11_13  batch_11             1
    use_11_13  supply_25             1
    use_11_13  nutrient_11_1         0.011
    use_11_13  nutrient_11_2          0.02
    use_11_13  nutrient_11_4          0.84
    use_11_13  nutrient_11_5          0.04
    use_11_13  nutrient_11_6           0.4
    use_11_14  OBJ                164
    use_11_14  batch_11             1
    use_11_14  supply_28             1
    use_11_14  nutrient_11_1         0.012
    use_11_14  nutrient_11_2          0.02
    use_11_14  nutrient_11_3         0.004
    use_11_14  nutrient_11_4          0.44
    use_11_14  nutrient_11_5          0.15
    use_11_14  nutrient_11_6          0.46
    use_11_14  nutrient_11_7         0.462
    use_12_1  OBJ                161
    use_12_1  batch_12             1
    use_12_1  supply_1             1
    use_12_1  nutrient_12_1         0.017
    use_12_1  nutrient_12_3         0.036
    use_12_1  nutrient_12_4           0.8
    use_12_2  OBJ                405
    use_12_2  batch_12             1
    use_12_2  supply_3             1
    use_12_2  nutrient_12_1         0.014
    use_12_2  nutrient_12_2         0.048
    use_12_2  nutrient_12_3         0.092
    use_12_2  nutrient_12_4          0.56
    use_12_2  nutrient_12_6          0.24
    use_12_3  OBJ                103
    use_12_3  batch_12             1
    use_12_3  supply_6             1
    use_12_3  nutrient_12_1         0.014
    use_12_3  nutrient_12_2         0.032
    use_12_3  nutrient_12_3           0.1
    use_12_3  nutrient_12_4             1
    use_12_3  nutrient_12_6           0.2
    use_12_3  nutrient_12_7         0.418
    use_12_4  OBJ                365
    use_12_4  batch_12             1
    use_12_4  supply_8             1
    use_12_4  nutrient_12_1         0.023
    use_12_4  nutrient_12_2         0.052
    use_12_4  nutrient_12_3           0.1
    use_12_4  nutrient_12_4             1
    use_12_4  nutrient_12_5          0.04
    use_12_4  nutrient_12_7         0.352
    use_12_5  OBJ                354
    use_12_5  batch_12             1
    use_12_5  supply_10             1
    use_12_5  nutrient_12_2         0.048
    use_12_5  nutrient_12_3         0.004
    use_12_5  nutrient_12_5          0.09
    use_12_5  nutrient_12_6          0.42
    use_12_5  nutrient_12_7         0.242
    use_12_6  OBJ                442
    use_12_6  batch_12             1
    use_12_6  supply_11             1
    use_12_6  nutrient_12_1         0.023
    use_12_6  nutrient_12_3         0.024
    use_12_6  nutrient_12_4          0.64
    use_12_6  nutrient_12_5          0.09
    use_12_6  nutrient_12_6          0.06
    use_12_6  nutrient_12_7          0.44
    use_12_7  OBJ                287
    use_12_7  batch_12             1
    use_12_7  supply_13             1
    use_12_7  nutrient_12_2         0.032
    use_12_7  nutrient_12_3          0.04
    use_12_7  nutrient_12_4           0.4
    use_12_7  nutrient_12_6          0.48
    use_12_7  nutrient_12_7         0.088
    use_12_8  OBJ                190
    use_12_8  batch_12             1
    use_12_8  supply_15             1
    use_12_8  nutrient_12_2         0.032
    use_12_8  nutrient_12_7         0.066
    use_12_9  OBJ                247
    use_12_9  batch_12             1
    use_12_9  supply_18             1
    use_12_9  nutrient_12_2         0.016
    use_12_9  nutrient_12_3           0.1
    use_12_9  nutrient_12_4          0.36
    use_12_9  nutrient_12_6           0.1
    use_12_9  nutrient_12_7         0.374
    use_12_10  OBJ                320
    use_12_10  batch_12             1
    use_12_10  supply_20             1
    use_12_10  nutrient_12_1         0.018
    use_12_10  nutrient_12_3         0.012
    use_12_10  nutrient_12_4          0.24
    use_12_10  nutrient_12_5          0.06
    use_12_10  nutrient_12_6          0.26
    use_12_11  OBJ                240
    use_12_11  batch_12             1
    use_12_11  supply_21             1
    use_12_11  nutrient_12_1         0.022
    use_12_11  nutrient_12_2         0.012
    use_12_11  nutrient_12_3         0.064
    use_12_11  nutrient_12_4          0.88
    use_12_11  nutrient_12_5          0.08
    use_12_11  nutrient_12_6          0.16
    use_12_11  nutrient_12_7         0.264
    use_12_12  OBJ                109
    use_12_12  batch_12             1
    use_12_12  supply_24             1
    use_12_12  nutrient_12_1          0.01
    use_12_12  nutrient_12_2         0.048
    use_12_12  nutrient_12_3         0.072
    use_12_12  nutrient_12_4           0.4
    use_12_12  nutrient_12_5          0.01
    use_12_12  nutrient_12_7         0.374
    use_12_13  OBJ                350
    use_12_13  batch_12             1
    use_12_13  supply_25             1
    use_12_13  nutrient_12_1         0.011
    use_12_13  nutrient_12_2          0.02
    use_12_13  nutrient_12_4          0.84
    use_12_13  nutrient_12_5          0.04
    use_12_13  nutrient_12_6           0.4
    use_12_14  OBJ                452
    use_12_14  batch_12             1
    use_12_14  supply_27             1
    use_12_14  nutrient_12_1         0.024
    use_12_14  nutrient_12_5          0.21
    use_12_14  nutrient_12_6          0.48
    use_13_1  OBJ                161
    use_13_1  batch_13             1
    use_13_1  supply_1             1
    use_13_1  nutrient_13_1         0.017
    use_13_1  nutrient_13_3         0.036
    use_13_1  nutrient_13_4           0.8
    use_13_2  OBJ                202
    use_13_2  batch_13             1
    use_13_2  supply_4             1
    use_13_2  nutrient_13_1         0.017
    use_13_2  nutrient_13_3         0.088
    use_13_2  nutrient_13_4           0.6
    use_13_2  nutrient_13_5          0.17
    use_13_2  nutrient_13_6          0.46
    use_13_2  nutrient_13_7         0.484
    use_13_3  OBJ                103
    use_13_3  batch_13             1
    use_13_3  supply_6             1
    use_13_3  nutrient_13_1         0.014
    use_13_3  nutrient_13_2         0.032
    use_13_3  nutrient_13_3           0.1
    use_13_3  nutrient_13_4             1
    use_13_3  nutrient_13_6           0.2
    use_13_3  nutrient_13_7         0.418
    use_13_4  OBJ                191
    use_13_4  batch_13             1
    use_13_4  supply_7             1
    use_13_4  nutrient_13_1         0.009
    use_13_4  nutrient_13_2         0.092
    use_13_4  nutrient_13_4          0.48
    use_13_4  nutrient_13_5          0.07
    use_13_4  nutrient_13_7         0.044
    use_13_5  OBJ                354
    use_13_5  batch_13             1
    use_13_5  supply_10             1
    use_13_5  nutrient_13_2         0.048
    use_13_5  nutrient_13_3         0.004
    use_13_5  nutrient_13_5          0.09
    use_13_5  nutrient_13_6          0.42
    use_13_5  nutrient_13_7         0.242
    use_13_6  OBJ                442
    use_13_6  batch_13             1
    use_13_6  supply_11             1
    use_13_6  nutrient_13_1         0.023
    use_13_6  nutrient_13_3         0.024
    use_13_6  nutrient_13_4          0.64
    use_13_6  nutrient_13_5          0.09
    use_13_6  nutrient_13_6          0.06
    use_13_6  nutrient_13_7          0.44
    use_13_7  OBJ                470
    use_13_7  batch_13             1
    use_13_7  supply_14             1
    use_13_7  nutrient_13_2         0.076
    use_13_7  nutrient_13_4          0.16
    use_13_7  nutrient_13_6          0.22
    use_13_7  nutrient_13_7         0.308
    use_13_8  OBJ                190
    use_13_8  batch_13             1
    use_13_8  supply_15             1
    use_13_8  nutrient_13_2         0.032
    use_13_8  nutrient_13_7         0.066
    use_13_9  OBJ                343
    use_13_9  batch_13             1
    use_13_9  supply_17             1
    use_13_9  nutrient_13_1         0.003
    use_13_9  nutrient_13_2         0.024
    use_13_9  nutrient_13_4          0.68
    use_13_9  nutrient_13_5          0.09
    use_13_9  nutrient_13_6          0.04
    use_13_9  nutrient_13_7         0.396
    use_13_10  OBJ                320
    use_13_10  batch_13             1
    use_13_10  supply_20             1
    use_13_10  nutrient_13_1         0.018
    use_13_10  nutrient_13_3         0.012
    use_13_10  nutrient_13_4          0.24
    use_13_10  nutrient_13_5          0.06
    use_13_10  nutrient_13_6          0.26
    use_13_11  OBJ                240
    use_13_11  batch_13             1
    use_13_11  supply_21             1
    use_13_11  nutrient_13_1         0.022
    use_13_11  nutrient_13_2         0.012
    use_13_11  nutrient_13_3         0.064
    use_13_11  nutrient_13_4          0.88
    use_13_11  nutrient_13_5          0.08
    use_13_11  nutrient_13_6          0.16
    use_13_11  nutrient_13_7         0.264
    use_13_12  OBJ                345
    use_13_12  batch_13             1
    use_13_12  supply_23             1
    use_13_12  nutrient_13_1         0.018
    use_13_12  nutrient_13_2          0.04
    use_13_12  nutrient_13_3          0.06
    use_13_12  nutrient_13_4          0.88
    use_13_12  nutrient_13_6          0.38
    use_13_12  nutrient_13_7         0.022
    use_13_13  OBJ                350
    use_13_13  batch_13             1
    use_13_13  supply_25             1
    use_13_13  nutrient_13_1         0.011
    use_13_13  nutrient_13_2          0.02
    use_13_13  nutrient_13_4          0.84
    use_13_13  nutrient_13_5          0.04
    use_13_13  nutrient_13_6           0.4
    use_13_14  OBJ                452
    use_13_14  batch_13             1
    use_13_14  supply_27             1
    use_13_14  nutrient_13_1         0.024
    use_13_14  nutrient_13_5          0.21
    use_13_14  nutrient_13_6          0.48
    use_14_1  OBJ                161
    use_14_1  batch_14             1
    use_14_1  supply_1             1
    use_14_1  nutrient_14_1         0.017
    use_14_1  nutrient_14_3         0.036
    use_14_1  nutrient_14_4           0.8
    use_14_2  OBJ                202
    use_14_2  batch_14             1
    use_14_2  supply_4             1
    use_14_2  nutrient_14_1         0.017
    use_14_2  nutrient_14_3         0.088
    use_14_2  nutrient_14_4           0.6
    use_14_2  nutrient_14_5          0.17
    use_14_2  nutrient_14_6          0.46
    use_14_2  nutrient_14_7         0.484
    use_14_3  OBJ                103
    use_14_3  batch_14             1
    use_14_3  supply_6             1
    use_14_3  nutrient_14_1         0.014
    use_14_3  nutrient_14_2         0.032
    use_14_3  nutrient_14_3           0.1
    use_14_3  nutrient_14_4             1
    use_14_3  nutrient_14_6           0.2
    use_14_3  nutrient_14_7         0.418
    use_14_4  OBJ                365
    use_14_4  batch_14             1
    use_14_4  supply_8             1
    use_14_4  nutrient_14_1         0.023
    use_14_4  nutrient_14_2         0.052
    use_14_4  nutrient_14_3           0.1
    use_14_4  nutrient_14_4             1
    use_14_4  nutrient_14_5          0.04
    use_14_4  nutrient_14_7         0.352
    use_14_5  OBJ                354
    use_14_5  batch_14             1
    use_14_5  supply_10             1
    use_14_5  nutrient_14_2         0.048
    use_14_5  nutrient_14_3         0.004
    use_14_5  nutrient_14_5          0.09
    use_14_5  nutrient_14_6          0.42
    use_14_5  nutrient_14_7         0.242
    use_14_6  OBJ                299
    use_14_6  batch_14             1
    use_14_6  supply_12             1
    use_14_6  nutrient_14_1         0.024
    use_14_6  nutrient_14_2         0.088
    use_14_6  nutrient_14_3          0.08
    use_14_6  nutrient_14_4           0.6
    use_14_6  nutrient_14_5          0.21
    use_14_6  nutrient_14_6          0.44
    use_14_6  nutrient_14_7         0.088
    use_14_7  OBJ                470
    use_14_7  batch_14             1
    use_14_7  supply_14             1
    use_14_7  nutrient_14_2         0.076
    use_14_7  nutrient_14_4          0.16
    use_14_7  nutrient_14_6          0.22
    use_14_7  nutrient_14_7         0.308
    use_14_8  OBJ                475
    use_14_8  batch_14             1
    use_14_8  supply_16             1
    use_14_8  nutrient_14_1         0.025
    use_14_8  nutrient_14_3         0.024
    use_14_8  nutrient_14_4          0.36
    use_14_8  nutrient_14_5          0.05
    use_14_8  nutrient_14_6          0.02
    use_14_8  nutrient_14_7         0.264
    use_14_9  OBJ                247
    use_14_9  batch_14             1
    use_14_9  supply_18             1
    use_14_9  nutrient_14_2         0.016
    use_14_9  nutrient_14_3           0.1
    use_14_9  nutrient_14_4          0.36
    use_14_9  nutrient_14_6           0.1
    use_14_9  nutrient_14_7         0.374
    use_14_10  OBJ                479
    use_14_10  batch_14             1
    use_14_10  supply_19             1
    use_14_10  nutrient_14_2         0.032
    use_14_10  nutrient_14_4          0.76
    use_14_10  nutrient_14_5          0.18
    use_14_10  nutrient_14_6          0.04
    use_14_10  nutrient_14_7         0.418
    use_14_11  OBJ                240
    use_14_11  batch_14             1
    use_14_11  supply_21             1
    use_14_11  nutrient_14_1         0.022
    use_14_11  nutrient_14_2         0.012
    use_14_11  nutrient_14_3         0.064
    use_14_11  nutrient_14_4          0.88
    use_14_11  nutrient_14_5          0.08
    use_14_11  nutrient_14_6          0.16
    use_14_11  nutrient_14_7         0.264
    use_14_12  OBJ                345
    use_14_12  batch_14             1
    use_14_12  supply_23             1
    use_14_12  nutrient_14_1         0.018
    use_14_12  nutrient_14_2          0.04
    use_14_12  nutrient_14_3          0.06
    use_14_12  nutrient_14_4          0.88
    use_14_12  nutrient_14_6          0.38
    use_14_12  nutrient_14_7         0.022
    use_14_13  OBJ                350
    use_14_13  batch_14             1
    use_14_13  supply_25             1
    use_14_13  nutrient_14_1         0.011
    use_14_13  nutrient_14_2          0.02
    use_14_13  nutrient_14_4          0.84
    use_14_13  nutrient_14_5          0.04
    use_14_13  nutrient_14_6           0.4
    use_14_14  OBJ                164
    use_14_14  batch_14             1
    use_14_14  supply_28             1
    use_14_14  nutrient_14_1         0.012
    use_14_14  nutrient_14_2          0.02
    use_14_14  nutrient_14_3         0.004
    use_14_14  nutrient_14_4          0.44
    use_14_14  nutrient_14_5          0.15
    use_14_14  nutrient_14_6          0.46
    use_14_14  nutrient_14_7         0.462
    use_15_1  OBJ                455
    use_15_1  batch_15             1
    use_15_1  supply_2             1
    use_15_1  nutrient_15_1         0.021
    use_15_1  nutrient_15_2         0.016
    use_15_1  nutrient_15_3         0.052
    use_15_1  nutrient_15_4           0.6
    use_15_1  nutrient_15_5          0.01
    use_15_1  nutrient_15_6           0.1
    use_15_2  OBJ                202
    use_15_2  batch_15             1
    use_15_2  supply_4             1
    use_15_2  nutrient_15_1         0.017
    use_15_2  nutrient_15_3         0.088
    use_15_2  nutrient_15_4           0.6
    use_15_2  nutrient_15_5          0.17
    use_15_2  nutrient_15_6          0.46
    use_15_2  nutrient_15_7         0.484
    use_15_3  OBJ                103
    use_15_3  batch_15             1
    use_15_3  supply_6             1
    use_15_3  nutrient_15_1         0.014
    use_15_3  nutrient_15_2         0.032
    use_15_3  nutrient_15_3           0.1
    use_15_3  nutrient_15_4             1
    use_15_3  nutrient_15_6           0.2
    use_15_3  nutrient_15_7         0.418
    use_15_4  OBJ                191
    use_15_4  batch_15             1
    use_15_4  supply_7             1
    use_15_4  nutrient_15_1         0.009
    use_15_4  nutrient_15_2         0.092
    use_15_4  nutrient_15_4          0.48
    use_15_4  nutrient_15_5          0.07
    use_15_4  nutrient_15_7         0.044
    use_15_5  OBJ                354
    use_15_5  batch_15             1
    use_15_5  supply_10             1
    use_15_5  nutrient_15_2         0.048
    use_15_5  nutrient_15_3         0.004
    use_15_5  nutrient_15_5          0.09
    use_15_5  nutrient_15_6          0.42
    use_15_5  nutrient_15_7         0.242
    use_15_6  OBJ                442
    use_15_6  batch_15             1
    use_15_6  supply_11             1
    use_15_6  nutrient_15_1         0.023
    use_15_6  nutrient_15_3         0.024
    use_15_6  nutrient_15_4          0.64
    use_15_6  nutrient_15_5          0.09
    use_15_6  nutrient_15_6          0.06
    use_15_6  nutrient_15_7          0.44
    use_15_7  OBJ                287
    use_15_7  batch_15             1
    use_15_7  supply_13             1
    use_15_7  nutrient_15_2         0.032
    use_15_7  nutrient_15_3          0.04
    use_15_7  nutrient_15_4           0.4
    use_15_7  nutrient_15_6          0.48
    use_15_7  nutrient_15_7         0.088
    use_15_8  OBJ                475
    use_15_8  batch_15             1
    use_15_8  supply_16             1
    use_15_8  nutrient_15_1         0.025
    use_15_8  nutrient_15_3         0.024
    use_15_8  nutrient_15_4          0.36
    use_15_8  nutrient_15_5          0.05
    use_15_8  nutrient_15_6          0.02
    use_15_8  nutrient_15_7         0.264
    use_15_9  OBJ                247
    use_15_9  batch_15             1
    use_15_9  supply_18             1
    use_15_9  nutrient_15_2         0.016
    use_15_9  nutrient_15_3           0.1
    use_15_9  nutrient_15_4          0.36
    use_15_9  nutrient_15_6           0.1
    use_15_9  nutrient_15_7         0.374
    use_15_10  OBJ                320
    use_15_10  batch_15             1
    use_15_10  supply_20             1
    use_15_10  nutrient_15_1         0.018
    use_15_10  nutrient_15_3         0.012
    use_15_10  nutrient_15_4          0.24
    use_15_10  nutrient_15_5          0.06
    use_15_10  nutrient_15_6          0.26
    use_15_11  OBJ                240
    use_15_11  batch_15             1
    use_15_11  supply_21             1
    use_15_11  nutrient_15_1         0.022
    use_15_11  nutrient_15_2         0.012
    use_15_11  nutrient_15_3         0.064
    use_15_11  nutrient_15_4          0.88
    use_15_11  nutrient_15_5          0.08
    use_15_11  nutrient_15_6          0.16
    use_15_11  nutrient_15_7         0.264
    use_15_12  OBJ                109
    use_15_12  batch_15             1
    use_15_12  supply_24             1
    use_15_12  nutrient_15_1          0.01
    use_15_12  nutrient_15_2         0.048
    use_15_12  nutrient_15_3         0.072
    use_15_12  nutrient_15_4           0.4
    use_15_12  nutrient_15_5          0.01
    use_15_12  nutrient_15_7         0.374
    use_15_13  OBJ                238
    use_15_13  batch_15             1
    use_15_13  supply_26             1
    use_15_13  nutrient_15_2          0.06
    use_15_13  nutrient_15_4          0.04
    use_15_13  nutrient_15_5           0.2
    use_15_13  nutrient_15_6          0.18
    use_15_13  nutrient_15_7         0.176
    use_15_14  OBJ                164
    use_15_14  batch_15             1
    use_15_14  supply_28             1
    use_15_14  nutrient_15_1         0.012
    use_15_14  nutrient_15_2          0.02
    use_15_14  nutrient_15_3         0.004
    use_15_14  nutrient_15_4          0.44
    use_15_14  nutrient_15_5          0.15
    use_15_14  nutrient_15_6          0.46
    use_15_14  nutrient_15_7         0.462
    use_16_1  OBJ                161
    use_16_1  batch_16             1
    use_16_1  supply_1             1
    use_16_1  nutrient_16_1         0.017
    use_16_1  nutrient_16_3         0.036
    use_16_1  nutrient_16_4           0.8
    use_16_2  OBJ                202
    use_16_2  batch_16             1
    use_16_2  supply_4             1
    use_16_2  nutrient_16_1         0.017
    use_16_2  nutrient_16_3         0.088
    use_16_2  nutrient_16_4           0.6
    use_16_2  nutrient_16_5          0.17
    use_16_2  nutrient_16_6          0.46
    use_16_2  nutrient_16_7         0.484
    use_16_3  OBJ                103
    use_16_3  batch_16             1
    use_16_3  supply_6             1
    use_16_3  nutrient_16_1         0.014
    use_16_3  nutrient_16_2         0.032
    use_16_3  nutrient_16_3           0.1
    use_16_3  nutrient_16_4             1
    use_16_3  nutrient_16_6           0.2
    use_16_3  nutrient_16_7         0.418
    use_16_4  OBJ                365
    use_16_4  batch_16             1
    use_16_4  supply_8             1
    use_16_4  nutrient_16_1         0.023
    use_16_4  nutrient_16_2         0.052
    use_16_4  nutrient_16_3           0.1
    use_16_4  nutrient_16_4             1
    use_16_4  nutrient_16_5          0.04
    use_16_4  nutrient_16_7         0.352
    use_16_5  OBJ                354
    use_16_5  batch_16             1
    use_16_5  supply_10             1
    use_16_5  nutrient_16_2         0.048
    use_16_5  nutrient_16_3         0.004
    use_16_5  nutrient_16_5          0.09
    use_16_5  nutrient_16_6          0.42
    use_16_5  nutrient_16_7         0.242
    use_16_6  OBJ                299
    use_16_6  batch_16             1
    use_16_6  supply_12             1
    use_16_6  nutrient_16_1         0.024
    use_16_6  nutrient_16_2         0.088
    use_16_6  nutrient_16_3          0.08
    use_16_6  nutrient_16_4           0.6
    use_16_6  nutrient_16_5          0.21
    use_16_6  nutrient_16_6          0.44
    use_16_6  nutrient_16_7         0.088
    use_16_7  OBJ                287
    use_16_7  batch_16             1
    use_16_7  supply_13             1
    use_16_7  nutrient_16_2         0.032
    use_16_7  nutrient_16_3          0.04
    use_16_7  nutrient_16_4           0.4
    use_16_7  nutrient_16_6          0.48
    use_16_7  nutrient_16_7         0.088
    use_16_8  OBJ                190
    use_16_8  batch_16             1
    use_16_8  supply_15             1
    use_16_8  nutrient_16_2         0.032
    use_16_8  nutrient_16_7         0.066
    use_16_9  OBJ                247
    use_16_9  batch_16             1
    use_16_9  supply_18             1
    use_16_9  nutrient_16_2         0.016
    use_16_9  nutrient_16_3           0.1
    use_16_9  nutrient_16_4          0.36
    use_16_9  nutrient_16_6           0.1
    use_16_9  nutrient_16_7         0.374
    use_16_10  OBJ                479
    use_16_10  batch_16             1
    use_16_10  supply_19             1
    use_16_10  nutrient_16_2         0.032
    use_16_10  nutrient_16_4          0.76
    use_16_10  nutrient_16_5          0.18
    use_16_10  nutrient_16_6          0.04
    use_16_10  nutrient_16_7         0.418
    use_16_11  OBJ                240
    use_16_11  batch_16             1
    use_16_11  supply_21             1
    use_16_11  nutrient_16_1         0.022
    use_16_11  nutrient_16_2         0.012
    use_16_11  nutrient_16_3         0.064
    use_16_11  nutrient_16_4          0.88
    use_16_11  nutrient_16_5          0.08
    use_16_11  nutrient_16_6          0.16
    use_16_11  nutrient_16_7         0.264
    use_16_12  OBJ                345
    use_16_12  batch_16             1
    use_16_12  supply_23             1
    use_16_12  nutrient_16_1         0.018
    use_16_12  nutrient_16_2          0.04
    use_16_12  nutrient_16_3          0.06
    use_16_12  nutrient_16_4          0.88
    use_16_12  nutrient_16_6          0.38
    use_16_12  nutrient_16_7         0.022
    use_16_13  OBJ                238
    use_16_13  batch_16             1
    use_16_13  supply_26             1
    use_16_13  nutrient_16_2          0.06
    use_16_13  nutrient_16_4          0.04
    use_16_13  nutrient_16_5           0.2
    use_16_13  nutrient_16_6          0.18
    use_16_13  nutrient_16_7         0.176
    use_16_14  OBJ                452
    use_16_14  batch_16             1
    use_16_14  supply_27             1
    use_16_14  nutrient_16_1         0.024
    use_16_14  nutrient_16_5          0.21
    use_16_14  nutrient_16_6          0.48
    use_17_1  OBJ                455
    use_17_1  batch_17             1
    use_17_1  supply_2             1
    use_17_1  nutrient_17_1         0.021
    use_17_1  nutrient_17_2         0.016
    use_17_1  nutrient_17_3         0.052
    use_17_1  nutrient_17_4           0.6
    use_17_1  nutrient_17_5          0.01
    use_17_1  nutrient_17_6           0.1
    use_17_2  OBJ                405
    use_17_2  batch_17             1
    use_17_2  supply_3             1
    use_17_2  nutrient_17_1         0.014
    use_17_2  nutrient_17_2         0.048
    use_17_2  nutrient_17_3         0.092
    use_17_2  nutrient_17_4          0.56
    use_17_2  nutrient_17_6          0.24
    use_17_3  OBJ                103
    use_17_3  batch_17             1
    use_17_3  supply_6             1
    use_17_3  nutrient_17_1         0.014
    use_17_3  nutrient_17_2         0.032
    use_17_3  nutrient_17_3           0.1
    use_17_3  nutrient_17_4             1
    use_17_3  nutrient_17_6           0.2
    use_17_3  nutrient_17_7         0.418
    use_17_4  OBJ                191
    use_17_4  batch_17             1
    use_17_4  supply_7             1
    use_17_4  nutrient_17_1         0.009
    use_17_4  nutrient_17_2         0.092
    use_17_4  nutrient_17_4          0.48
    use_17_4  nutrient_17_5          0.07
    use_17_4  nutrient_17_7         0.044
    use_17_5  OBJ                354
    use_17_5  batch_17             1
    use_17_5  supply_10             1
    use_17_5  nutrient_17_2         0.048
    use_17_5  nutrient_17_3         0.004
    use_17_5  nutrient_17_5          0.09
    use_17_5  nutrient_17_6          0.42
    use_17_5  nutrient_17_7         0.242
    use_17_6  OBJ                299
    use_17_6  batch_17             1
    use_17_6  supply_12             1
    use_17_6  nutrient_17_1         0.024
    use_17_6  nutrient_17_2         0.088
    use_17_6  nutrient_17_3          0.08
    use_17_6  nutrient_17_4           0.6
    use_17_6  nutrient_17_5          0.21
    use_17_6  nutrient_17_6          0.44
    use_17_6  nutrient_17_7         0.088
    use_17_7  OBJ                287
    use_17_7  batch_17             1
    use_17_7  supply_13             1
    use_17_7  nutrient_17_2         0.032
    use_17_7  nutrient_17_3          0.04
    use_17_7  nutrient_17_4           0.4
    use_17_7  nutrient_17_6          0.48
    use_17_7  nutrient_17_7         0.088
    use_17_8  OBJ                475
    use_17_8  batch_17             1
    use_17_8  supply_16             1
    use_17_8  nutrient_17_1         0.025
    use_17_8  nutrient_17_3         0.024
    use_17_8  nutrient_17_4          0.36
    use_17_8  nutrient_17_5          0.05
    use_17_8  nutrient_17_6          0.02
    use_17_8  nutrient_17_7         0.264
    use_17_9  OBJ                343
    use_17_9  batch_17             1
    use_17_9  supply_17             1
    use_17_9  nutrient_17_1         0.003
    use_17_9  nutrient_17_2         0.024
    use_17_9  nutrient_17_4          0.68
    use_17_9  nutrient_17_5          0.09
    use_17_9  nutrient_17_6          0.04
    use_17_9  nutrient_17_7         0.396
    use_17_10  OBJ                479
    use_17_10  batch_17             1
    use_17_10  supply_19             1
    use_17_10  nutrient_17_2         0.032
    use_17_10  nutrient_17_4          0.76
    use_17_10  nutrient_17_5          0.18
    use_17_10  nutrient_17_6          0.04
    use_17_10  nutrient_17_7         0.418
    use_17_11  OBJ                240
    use_17_11  batch_17             1
    use_17_11  supply_21             1
    use_17_11  nutrient_17_1         0.022
    use_17_11  nutrient_17_2         0.012
    use_17_11  nutrient_17_3         0.064
    use_17_11  nutrient_17_4          0.88
    use_17_11  nutrient_17_5          0.08
    use_17_11  nutrient_17_6          0.16
    use_17_11  nutrient_17_7         0.264
    use_17_12  OBJ                109
    use_17_12  batch_17             1
    use_17_12  supply_24             1
    use_17_12  nutrient_17_1          0.01
    use_17_12  nutrient_17_2         0.048
    use_17_12  nutrient_17_3         0.072
    use_17_12  nutrient_17_4           0.4
    use_17_12  nutrient_17_5          0.01
    use_17_12  nutrient_17_7         0.374
    use_17_13  OBJ                350
    use_17_13  batch_17             1
    use_17_13  supply_25             1
    use_17_13  nutrient_17_1         0.011
    use_17_13  nutrient_17_2          0.02
    use_17_13  nutrient_17_4          0.84
    use_17_13  nutrient_17_5          0.04
    use_17_13  nutrient_17_6           0.4
    use_17_14  OBJ                164
    use_17_14  batch_17             1
    use_17_14  supply_28             1
    use_17_14  nutrient_17_1         0.012
    use_17_14  nutrient_17_2          0.02
    use_17_14  nutrient_17_3         0.004
    use_17_14  nutrient_17_4          0.44
    use_17_14  nutrient_17_5          0.15
    use_17_14  nutrient_17_6          0.46
    use_17_14  nutrient_17_7         0.462
    use_18_1  OBJ                161
    use_18_1  batch_18             1
    use_18_1  supply_1             1
    use_18_1  nutrient_18_1         0.017
    use_18_1  nutrient_18_3         0.036
    use_18_1  nutrient_18_4           0.8
    use_18_2  OBJ                202
    use_18_2  batch_18             1
    use_18_2  supply_4             1
    use_18_2  nutrient_18_1         0.017
    use_18_2  nutrient_18_3         0.088
    use_18_2  nutrient_18_4           0.6
    use_18_2  nutrient_18_5          0.17
    use_18_2  nutrient_18_6          0.46
    use_18_2  nutrient_18_7         0.484
    use_18_3  OBJ                103
    use_18_3  batch_18             1
    use_18_3  supply_6             1
    use_18_3  nutrient_18_1         0.014
    use_18_3  nutrient_18_2         0.032
    use_18_3  nutrient_18_3           0.1
    use_18_3  nutrient_18_4             1
    use_18_3  nutrient_18_6           0.2
    use_18_3  nutrient_18_7         0.418
    use_18_4  OBJ                191
    use_18_4  batch_18             1
    use_18_4  supply_7             1
    use_18_4  nutrient_18_1         0.009
    use_18_4  nutrient_18_2         0.092
    use_18_4  nutrient_18_4          0.48
    use_18_4  nutrient_18_5          0.07
    use_18_4  nutrient_18_7         0.044
    use_18_5  OBJ                354
    use_18_5  batch_18             1
    use_18_5  supply_10             1
    use_18_5  nutrient_18_2         0.048
    use_18_5  nutrient_18_3         0.004
    use_18_5  nutrient_18_5          0.09
    use_18_5  nutrient_18_6          0.42
    use_18_5  nutrient_18_7         0.242
    use_18_6  OBJ                299
    use_18_6  batch_18             1
    use_18_6  supply_12             1
    use_18_6  nutrient_18_1         0.024
    use_18_6  nutrient_18_2         0.088
    use_18_6  nutrient_18_3          0.08
    use_18_6  nutrient_18_4           0.6
    use_18_6  nutrient_18_5          0.21
    use_18_6  nutrient_18_6          0.44
    use_18_6  nutrient_18_7         0.088
    use_18_7  OBJ                287
    use_18_7  batch_18             1
    use_18_7  supply_13             1
    use_18_7  nutrient_18_2         0.032
    use_18_7  nutrient_18_3          0.04
    use_18_7  nutrient_18_4           0.4
    use_18_7  nutrient_18_6          0.48
    use_18_7  nutrient_18_7         0.088
    use_18_8  OBJ                475
    use_18_8  batch_18             1
    use_18_8  supply_16             1
    use_18_8  nutrient_18_1         0.025
    use_18_8  nutrient_18_3         0.024
    use_18_8  nutrient_18_4          0.36
    use_18_8  nutrient_18_5          0.05
    use_18_8  nutrient_18_6          0.02
    use_18_8  nutrient_18_7         0.264
    use_18_9  OBJ                247
    use_18_9  batch_18             1
    use_18_9  supply_18             1
    use_18_9  nutrient_18_2         0.016
    use_18_9  nutrient_18_3           0.1
    use_18_9  nutrient_18_4          0.36
    use_18_9  nutrient_18_6           0.1
    use_18_9  nutrient_18_7         0.374
    use_18_10  OBJ                320
    use_18_10  batch_18             1
    use_18_10  supply_20             1
    use_18_10  nutrient_18_1         0.018
    use_18_10  nutrient_18_3         0.012
    use_18_10  nutrient_18_4          0.24
    use_18_10  nutrient_18_5          0.06
    use_18_10  nutrient_18_6          0.26
    use_18_11  OBJ                120
    use_18_11  batch_18             1
    use_18_11  supply_22             1
    use_18_11  nutrient_18_1         0.023
    use_18_11  nutrient_18_2         0.072
    use_18_11  nutrient_18_3         0.028
    use_18_11  nutrient_18_4          0.32
    use_18_11  nutrient_18_5          0.19
    use_18_11  nutrient_18_6          0.24
    use_18_11  nutrient_18_7          0.44
    use_18_12  OBJ                109
    use_18_12  batch_18             1
    use_18_12  supply_24             1
    use_18_12  nutrient_18_1          0.01
    use_18_12  nutrient_18_2         0.048
    use_18_12  nutrient_18_3         0.072
    use_18_12  nutrient_18_4           0.4
    use_18_12  nutrient_18_5          0.01
    use_18_12  nutrient_18_7         0.374
    use_18_13  OBJ                350
    use_18_13  batch_18             1
    use_18_13  supply_25             1
    use_18_13  nutrient_18_1         0.011
    use_18_13  nutrient_18_2          0.02
    use_18_13  nutrient_18_4          0.84
    use_18_13  nutrient_18_5          0.04
    use_18_13  nutrient_18_6           0.4
    use_18_14  OBJ                452
    use_18_14  batch_18             1
    use_18_14  supply_27             1
    use_18_14  nutrient_18_1         0.024
    use_18_14  nutrient_18_5          0.21
    use_18_14  nutrient_18_6          0.48
    use_19_1  OBJ                455
    use_19_1  batch_19             1
    use_19_1  supply_2             1
    use_19_1  nutrient_19_1         0.021
    use_19_1  nutrient_19_2         0.016
    use_19_1  nutrient_19_3         0.052
    use_19_1  nutrient_19_4           0.6
    use_19_1  nutrient_19_5          0.01
    use_19_1  nutrient_19_6           0.1
    use_19_2  OBJ                202
    use_19_2  batch_19             1
    use_19_2  supply_4             1
    use_19_2  nutrient_19_1         0.017
    use_19_2  nutrient_19_3         0.088
    use_19_2  nutrient_19_4           0.6
    use_19_2  nutrient_19_5          0.17
    use_19_2  nutrient_19_6          0.46
    use_19_2  nutrient_19_7         0.484
    use_19_3  OBJ                103
    use_19_3  batch_19             1
    use_19_3  supply_6             1
    use_19_3  nutrient_19_1         0.014
    use_19_3  nutrient_19_2         0.032
    use_19_3  nutrient_19_3           0.1
    use_19_3  nutrient_19_4             1
    use_19_3  nutrient_19_6           0.2
    use_19_3  nutrient_19_7         0.418
    use_19_4  OBJ                365
    use_19_4  batch_19             1
    use_19_4  supply_8             1
    use_19_4  nutrient_19_1         0.023
    use_19_4  nutrient_19_2         0.052
    use_19_4  nutrient_19_3           0.1
    use_19_4  nutrient_19_4             1
    use_19_4  nutrient_19_5          0.04
    use_19_4  nutrient_19_7         0.352
    use_19_5  OBJ                453
    use_19_5  batch_19             1
    use_19_5  supply_9             1
    use_19_5  nutrient_19_4          0.28
    use_19_5  nutrient_19_5          0.04
    use_19_5  nutrient_19_6          0.46
    use_19_6  OBJ                299
    use_19_6  batch_19             1
    use_19_6  supply_12             1
    use_19_6  nutrient_19_1         0.024
    use_19_6  nutrient_19_2         0.088
    use_19_6  nutrient_19_3          0.08
    use_19_6  nutrient_19_4           0.6
    use_19_6  nutrient_19_5          0.21
    use_19_6  nutrient_19_6          0.44
    use_19_6  nutrient_19_7         0.088
    use_19_7  OBJ                287
    use_19_7  batch_19             1
    use_19_7  supply_13             1
    use_19_7  nutrient_19_2         0.032
    use_19_7  nutrient_19_3          0.04
    use_19_7  nutrient_19_4           0.4
    use_19_7  nutrient_19_6          0.48
    use_19_7  nutrient_19_7         0.088
    use_19_8  OBJ                190
    use_19_8  batch_19             1
    use_19_8  supply_15             1
    use_19_8  nutrient_19_2         0.032
    use_19_8  nutrient_19_7         0.066
    use_19_9  OBJ                247
    use_19_9  batch_19             1
    use_19_9  supply_18             1
    use_19_9  nutrient_19_2         0.016
    use_19_9  nutrient_19_3           0.1
    use_19_9  nutrient_19_4          0.36
    use_19_9  nutrient_19_6           0.1
    use_19_9  nutrient_19_7         0.374
    use_19_10  OBJ                479
    use_19_10  batch_19             1
    use_19_10  supply_19             1
    use_19_10  nutrient_19_2         0.032
    use_19_10  nutrient_19_4          0.76
    use_19_10  nutrient_19_5          0.18
    use_19_10  nutrient_19_6          0.04
    use_19_10  nutrient_19_7         0.418
    use_19_11  OBJ                120
    use_19_11  batch_19             1
    use_19_11  supply_22             1
    use_19_11  nutrient_19_1         0.023
    use_19_11  nutrient_19_2         0.072
    use_19_11  nutrient_19_3         0.028
    use_19_11  nutrient_19_4          0.32
    use_19_11  nutrient_19_5          0.19
    use_19_11  nutrient_19_6          0.24
    use_19_11  nutrient_19_7          0.44
    use_19_12  OBJ                345
    use_19_12  batch_19             1
    use_19_12  supply_23             1
    use_19_12  nutrient_19_1         0.018
    use_19_12  nutrient_19_2          0.04
    use_19_12  nutrient_19_3          0.06
    use_19_12  nutrient_19_4          0.88
    use_19_12  nutrient_19_6          0.38
    use_19_12  nutrient_19_7         0.022
    use_19_13  OBJ                238
    use_19_13  batch_19             1
    use_19_13  supply_26             1
    use_19_13  nutrient_19_2          0.06
    use_19_13  nutrient_19_4          0.04
    use_19_13  nutrient_19_5           0.2
    use_19_13  nutrient_19_6          0.18
    use_19_13  nutrient_19_7         0.176
    use_19_14  OBJ                164
    use_19_14  batch_19             1
    use_19_14  supply_28             1
    use_19_14  nutrient_19_1         0.012
    use_19_14  nutrient_19_2          0.02
    use_19_14  nutrient_19_3         0.004
    use_19_14  nutrient_19_4          0.44
    use_19_14  nutrient_19_5          0.15
    use_19_14  nutrient_19_6          0.46
    use_19_14  nutrient_19_7         0.462
    use_20_1  OBJ                161
    use_20_1  batch_20             1
    use_20_1  supply_1             1
    use_20_1  nutrient_20_1         0.017
    use_20_1  nutrient_20_3         0.036
    use_20_1  nutrient_20_4           0.8
    use_20_2  OBJ                202
    use_20_2  batch_20             1
    use_20_2  supply_4             1
    use_20_2  nutrient_20_1         0.017
    use_20_2  nutrient_20_3         0.088
    use_20_2  nutrient_20_4           0.6
    use_20_2  nutrient_20_5          0.17
    use_20_2  nutrient_20_6          0.46
    use_20_2  nutrient_20_7         0.484
    use_20_3  OBJ                103
    use_20_3  batch_20             1
    use_20_3  supply_6             1
    use_20_3  nutrient_20_1         0.014
    use_20_3  nutrient_20_2         0.032
    use_20_3  nutrient_20_3           0.1
    use_20_3  nutrient_20_4             1
    use_20_3  nutrient_20_6           0.2
    use_20_3  nutrient_20_7         0.418
    use_20_4  OBJ                191
    use_20_4  batch_20             1
    use_20_4  supply_7             1
    use_20_4  nutrient_20_1         0.009
    use_20_4  nutrient_20_2         0.092
    use_20_4  nutrient_20_4          0.48
    use_20_4  nutrient_20_5          0.07
    use_20_4  nutrient_20_7         0.044
    use_20_5  OBJ                354
    use_20_5  batch_20             1
    use_20_5  supply_10             1
    use_20_5  nutrient_20_2         0.048
    use_20_5  nutrient_20_3         0.004
    use_20_5  nutrient_20_5          0.09
    use_20_5  nutrient_20_6          0.42
    use_20_5  nutrient_20_7         0.242
    use_20_6  OBJ                442
    use_20_6  batch_20             1
    use_20_6  supply_11             1
    use_20_6  nutrient_20_1         0.023
    use_20_6  nutrient_20_3         0.024
    use_20_6  nutrient_20_4          0.64
    use_20_6  nutrient_20_5          0.09
    use_20_6  nutrient_20_6          0.06
    use_20_6  nutrient_20_7          0.44
    use_20_7  OBJ                287
    use_20_7  batch_20             1
    use_20_7  supply_13             1
    use_20_7  nutrient_20_2         0.032
    use_20_7  nutrient_20_3          0.04
    use_20_7  nutrient_20_4           0.4
    use_20_7  nutrient_20_6          0.48
    use_20_7  nutrient_20_7         0.088
    use_20_8  OBJ                190
    use_20_8  batch_20             1
    use_20_8  supply_15             1
    use_20_8  nutrient_20_2         0.032
    use_20_8  nutrient_20_7         0.066
    use_20_9  OBJ                343
    use_20_9  batch_20             1
    use_20_9  supply_17             1
    use_20_9  nutrient_20_1         0.003
    use_20_9  nutrient_20_2         0.024
    use_20_9  nutrient_20_4          0.68
    use_20_9  nutrient_20_5          0.09
    use_20_9  nutrient_20_6          0.04
    use_20_9  nutrient_20_7         0.396
    use_20_10  OBJ                320
    use_20_10  batch_20             1
    use_20_10  supply_20             1
    use_20_10  nutrient_20_1         0.018
    use_20_10  nutrient_20_3         0.012
    use_20_10  nutrient_20_4          0.24
    use_20_10  nutrient_20_5          0.06
    use_20_10  nutrient_20_6          0.26
    use_20_11  OBJ                240
    use_20_11  batch_20             1
    use_20_11  supply_21             1
    use_20_11  nutrient_20_1         0.022
    use_20_11  nutrient_20_2         0.012
    use_20_11  nutrient_20_3         0.064
    use_20_11  nutrient_20_4          0.88
    use_20_11  nutrient_20_5          0.08
    use_20_11  nutrient_20_6          0.16
    use_20_11  nutrient_20_7         0.264
    use_20_12  OBJ                345
    use_20_12  batch_20             1
    use_20_12  supply_23             1
    use_20_12  nutrient_20_1         0.018
    use_20_12  nutrient_20_2          0.04
    use_20_12  nutrient_20_3          0.06
    use_20_12  nutrient_20_4          0.88
    use_20_12  nutrient_20_6          0.38
    use_20_12  nutrient_20_7         0.022
    use_20_13  OBJ                238
    use_20_13  batch_20             1
    use_20_13  supply_26             1
    use_20_13  nutrient_20_2          0.06
    use_20_13  nutrient_20_4          0.04
    use_20_13  nutrient_20_5           0.2
    use_20_13  nutrient_20_6          0.18
    use_20_13  nutrient_20_7         0.176
    use_20_14  OBJ                452
    use_20_14  batch_20             1
    use_20_14  supply_27             1
    use_20_14  nutrient_20_1         0.024
    use_20_14  nutrient_20_5          0.21
    use_20_14  nutrient_20_6          0.48
    use_21_1  OBJ                161
    use_21_1  batch_21             1
    use_21_1  supply_1             1
    use_21_1  nutrient_21_1         0.017
    use_21_1  nutrient_21_3         0.036
    use_21_1  nutrient_21_4           0.8
    use_21_2  OBJ                405
    use_21_2  batch_21             1
    use_21_2  supply_3             1
    use_21_2  nutrient_21_1         0.014
    use_21_2  nutrient_21_2         0.048
    use_21_2  nutrient_21_3         0.092
    use_21_2  nutrient_21_4          0.56
    use_21_2  nutrient_21_6          0.24
    use_21_3  OBJ                103
    use_21_3  batch_21             1
    use_21_3  supply_6             1
    use_21_3  nutrient_21_1         0.014
    use_21_3  nutrient_21_2         0.032
    use_21_3  nutrient_21_3           0.1
    use_21_3  nutrient_21_4             1
    use_21_3  nutrient_21_6           0.2
    use_21_3  nutrient_21_7         0.418
    use_21_4  OBJ                191
    use_21_4  batch_21             1
    use_21_4  supply_7             1
    use_21_4  nutrient_21_1         0.009
    use_21_4  nutrient_21_2         0.092
    use_21_4  nutrient_21_4          0.48
    use_21_4  nutrient_21_5          0.07
    use_21_4  nutrient_21_7         0.044
    use_21_5  OBJ                354
    use_21_5  batch_21             1
    use_21_5  supply_10             1
    use_21_5  nutrient_21_2         0.048
    use_21_5  nutrient_21_3         0.004
    use_21_5  nutrient_21_5          0.09
    use_21_5  nutrient_21_6          0.42
    use_21_5  nutrient_21_7         0.242
    use_21_6  OBJ                442
    use_21_6  batch_21             1
    use_21_6  supply_11             1
    use_21_6  nutrient_21_1         0.023
    use_21_6  nutrient_21_3         0.024
    use_21_6  nutrient_21_4          0.64
    use_21_6  nutrient_21_5          0.09
    use_21_6  nutrient_21_6          0.06
    use_21_6  nutrient_21_7          0.44
    use_21_7  OBJ                287
    use_21_7  batch_21             1
    use_21_7  supply_13             1
    use_21_7  nutrient_21_2         0.032
    use_21_7  nutrient_21_3          0.04
    use_21_7  nutrient_21_4           0.4
    use_21_7  nutrient_21_6          0.48
    use_21_7  nutrient_21_7         0.088
    use_21_8  OBJ                190
    use_21_8  batch_21             1
    use_21_8  supply_15             1
    use_21_8  nutrient_21_2         0.032
    use_21_8  nutrient_21_7         0.066
    use_21_9  OBJ                343
    use_21_9  batch_21             1
    use_21_9  supply_17             1
    use_21_9  nutrient_21_1         0.003
    use_21_9  nutrient_21_2         0.024
    use_21_9  nutrient_21_4          0.68
    use_21_9  nutrient_21_5          0.09
    use_21_9  nutrient_21_6          0.04
    use_21_9  nutrient_21_7         0.396
    use_21_10  OBJ                320
    use_21_10  batch_21             1
    use_21_10  supply_20             1
    use_21_10  nutrient_21_1         0.018
    use_21_10  nutrient_21_3         0.012
    use_21_10  nutrient_21_4          0.24
    use_21_10  nutrient_21_5          0.06
    use_21_10  nutrient_21_6          0.26
    use_21_11  OBJ                120
    use_21_11  batch_21             1
    use_21_11  supply_22             1
    use_21_11  nutrient_21_1         0.023
    use_21_11  nutrient_21_2         0.072
    use_21_11  nutrient_21_3         0.028
    use_21_11  nutrient_21_4          0.32
    use_21_11  nutrient_21_5          0.19
    use_21_11  nutrient_21_6          0.24
    use_21_11  nutrient_21_7          0.44
    use_21_12  OBJ                109
    use_21_12  batch_21             1
    use_21_12  supply_24             1
    use_21_12  nutrient_21_1          0.01
    use_21_12  nutrient_21_2         0.048
    use_21_12  nutrient_21_3         0.072
    use_21_12  nutrient_21_4           0.4
    use_21_12  nutrient_21_5          0.01
    use_21_12  nutrient_21_7         0.374
    use_21_13  OBJ                350
    use_21_13  batch_21             1
    use_21_13  supply_25             1
    use_21_13  nutrient_21_1         0.011
    use_21_13  nutrient_21_2          0.02
    use_21_13  nutrient_21_4          0.84
    use_21_13  nutrient_21_5          0.04
    use_21_13  nutrient_21_6           0.4
    use_21_14  OBJ                452
    use_21_14  batch_21             1
    use_21_14  supply_27             1
    use_21_14  nutrient_21_1         0.024
    use_21_14  nutrient_21_5          0.21
    use_21_14  nutrient_21_6          0.48
    use_22_1  OBJ                455
    use_22_1  batch_22             1
    use_22_1  supply_2             1
    use_22_1  nutrient_22_1         0.021
    use_22_1  nutrient_22_2         0.016
    use_22_1  nutrient_22_3         0.052
    use_22_1  nutrient_22_4           0.6
    use_22_1  nutrient_22_5          0.01
    use_22_1  nutrient_22_6           0.1
    use_22_2  OBJ                202
    use_22_2  batch_22             1
    use_22_2  supply_4             1
    use_22_2  nutrient_22_1         0.017
    use_22_2  nutrient_22_3         0.088
    use_22_2  nutrient_22_4           0.6
    use_22_2  nutrient_22_5          0.17
    use_22_2  nutrient_22_6          0.46
    use_22_2  nutrient_22_7         0.484
    use_22_3  OBJ                158
    use_22_3  batch_22             1
    use_22_3  supply_5             1
    use_22_3  nutrient_22_2         0.008
    use_22_3  nutrient_22_3         0.036
    use_22_3  nutrient_22_5          0.05
    use_22_3  nutrient_22_6          0.14
    use_22_3  nutrient_22_7         0.484
    use_22_4  OBJ                365
    use_22_4  batch_22             1
    use_22_4  supply_8             1
    use_22_4  nutrient_22_1         0.023
    use_22_4  nutrient_22_2         0.052
    use_22_4  nutrient_22_3           0.1
    use_22_4  nutrient_22_4             1
    use_22_4  nutrient_22_5          0.04
    use_22_4  nutrient_22_7         0.352
    use_22_5  OBJ                354
    use_22_5  batch_22             1
    use_22_5  supply_10             1
    use_22_5  nutrient_22_2         0.048
    use_22_5  nutrient_22_3         0.004
    use_22_5  nutrient_22_5          0.09
    use_22_5  nutrient_22_6          0.42
    use_22_5  nutrient_22_7         0.242
    use_22_6  OBJ                442
    use_22_6  batch_22             1
    use_22_6  supply_11             1
    use_22_6  nutrient_22_1         0.023
    use_22_6  nutrient_22_3         0.024
    use_22_6  nutrient_22_4          0.64
    use_22_6  nutrient_22_5          0.09
    use_22_6  nutrient_22_6          0.06
    use_22_6  nutrient_22_7          0.44
    use_22_7  OBJ                470
    use_22_7  batch_22             1
    use_22_7  supply_14             1
    use_22_7  nutrient_22_2         0.076
    use_22_7  nutrient_22_4          0.16
    use_22_7  nutrient_22_6          0.22
    use_22_7  nutrient_22_7         0.308
    use_22_8  OBJ                475
    use_22_8  batch_22             1
    use_22_8  supply_16             1
    use_22_8  nutrient_22_1         0.025
    use_22_8  nutrient_22_3         0.024
    use_22_8  nutrient_22_4          0.36
    use_22_8  nutrient_22_5          0.05
    use_22_8  nutrient_22_6          0.02
    use_22_8  nutrient_22_7         0.264
    use_22_9  OBJ                343
    use_22_9  batch_22             1
    use_22_9  supply_17             1
    use_22_9  nutrient_22_1         0.003
    use_22_9  nutrient_22_2         0.024
    use_22_9  nutrient_22_4          0.68
    use_22_9  nutrient_22_5          0.09
    use_22_9  nutrient_22_6          0.04
    use_22_9  nutrient_22_7         0.396
    use_22_10  OBJ                320
    use_22_10  batch_22             1
    use_22_10  supply_20             1
    use_22_10  nutrient_22_1         0.018
    use_22_10  nutrient_22_3         0.012
    use_22_10  nutrient_22_4          0.24
    use_22_10  nutrient_22_5          0.06
    use_22_10  nutrient_22_6          0.26
    use_22_11  OBJ                240
    use_22_11  batch_22             1
    use_22_11  supply_21             1
    use_22_11  nutrient_22_1         0.022
    use_22_11  nutrient_22_2         0.012
    use_22_11  nutrient_22_3         0.064
    use_22_11  nutrient_22_4          0.88
    use_22_11  nutrient_22_5          0.08
    use_22_11  nutrient_22_6          0.16
    use_22_11  nutrient_22_7         0.264
    use_22_12  OBJ                109
    use_22_12  batch_22             1
    use_22_12  supply_24             1
    use_22_12  nutrient_22_1          0.01
    use_22_12  nutrient_22_2         0.048
    use_22_12  nutrient_22_3         0.072
    use_22_12  nutrient_22_4           0.4
    use_22_12  nutrient_22_5          0.01
    use_22_12  nutrient_22_7         0.374
    use_22_13  OBJ                238
    use_22_13  batch_22             1
    use_22_13  supply_26             1
    use_22_13  nutrient_22_2          0.06
    use_22_13  nutrient_22_4          0.04
    use_22_13  nutrient_22_5           0.2
    use_22_13  nutrient_22_6          0.18
    use_22_13  nutrient_22_7         0.176
    use_22_14  OBJ                452
    use_22_14  batch_22             1
    use_22_14  supply_27             1
    use_22_14  nutrient_22_1         0.024
    use_22_14  nutrient_22_5          0.21
    use_22_14  nutrient_22_6          0.48
    use_23_1  OBJ                161
    use_23_1  batch_23             1
    use_23_1  supply_1             1
    use_23_1  nutrient_23_1         0.017
    use_23_1  nutrient_23_3         0.036
    use_23_1  nutrient_23_4           0.8
    use_23_2  OBJ                405
    use_23_2  batch_23             1
    use_23_2  supply_3             1
    use_23_2  nutrient_23_1         0.014
    use_23_2  nutrient_23_2         0.048
    use_23_2  nutrient_23_3         0.092
    use_23_2  nutrient_23_4          0.56
    use_23_2  nutrient_23_6          0.24
    use_23_3  OBJ                158
    use_23_3  batch_23             1
    use_23_3  supply_5             1
    use_23_3  nutrient_23_2         0.008
    use_23_3  nutrient_23_3         0.036
    use_23_3  nutrient_23_5          0.05
    use_23_3  nutrient_23_6          0.14
    use_23_3  nutrient_23_7         0.484
    use_23_4  OBJ                365
    use_23_4  batch_23             1
    use_23_4  supply_8             1
    use_23_4  nutrient_23_1         0.023
    use_23_4  nutrient_23_2         0.052
    use_23_4  nutrient_23_3           0.1
    use_23_4  nutrient_23_4             1
    use_23_4  nutrient_23_5          0.04
    use_23_4  nutrient_23_7         0.352
    use_23_5  OBJ                354
    use_23_5  batch_23             1
    use_23_5  supply_10             1
    use_23_5  nutrient_23_2         0.048
    use_23_5  nutrient_23_3         0.004
    use_23_5  nutrient_23_5          0.09
    use_23_5  nutrient_23_6          0.42
    use_23_5  nutrient_23_7         0.242
    use_23_6  OBJ                442
    use_23_6  batch_23             1
    use_23_6  supply_11             1
    use_23_6  nutrient_23_1         0.023
    use_23_6  nutrient_23_3         0.024
    use_23_6  nutrient_23_4          0.64
    use_23_6  nutrient_23_5          0.09
    use_23_6  nutrient_23_6          0.06
    use_23_6  nutrient_23_7          0.44
    use_23_7  OBJ                287
    use_23_7  batch_23             1
    use_23_7  supply_13             1
    use_23_7  nutrient_23_2         0.032
    use_23_7  nutrient_23_3          0.04
    use_23_7  nutrient_23_4           0.4
    use_23_7  nutrient_23_6          0.48
    use_23_7  nutrient_23_7         0.088
    use_23_8  OBJ                475
    use_23_8  batch_23             1
    use_23_8  supply_16             1
    use_23_8  nutrient_23_1         0.025
    use_23_8  nutrient_23_3         0.024
    use_23_8  nutrient_23_4          0.36
    use_23_8  nutrient_23_5          0.05
    use_23_8  nutrient_23_6          0.02
    use_23_8  nutrient_23_7         0.264
    use_23_9  OBJ                247
    use_23_9  batch_23             1
    use_23_9  supply_18             1
    use_23_9  nutrient_23_2         0.016
    use_23_9  nutrient_23_3           0.1
    use_23_9  nutrient_23_4          0.36
    use_23_9  nutrient_23_6           0.1
    use_23_9  nutrient_23_7         0.374
    use_23_10  OBJ                479
    use_23_10  batch_23             1
    use_23_10  supply_19             1
    use_23_10  nutrient_23_2         0.032
    use_23_10  nutrient_23_4          0.76
    use_23_10  nutrient_23_5          0.18
    use_23_10  nutrient_23_6          0.04
    use_23_10  nutrient_23_7         0.418
    use_23_11  OBJ                240
    use_23_11  batch_23             1
    use_23_11  supply_21             1
    use_23_11  nutrient_23_1         0.022
    use_23_11  nutrient_23_2         0.012
    use_23_11  nutrient_23_3         0.064
    use_23_11  nutrient_23_4          0.88
    use_23_11  nutrient_23_5          0.08
    use_23_11  nutrient_23_6          0.16
    use_23_11  nutrient_23_7         0.264
    use_23_12  OBJ                345
    use_23_12  batch_23             1
    use_23_12  supply_23             1
    use_23_12  nutrient_23_1         0.018
    use_23_12  nutrient_23_2          0.04
    use_23_12  nutrient_23_3          0.06
    use_23_12  nutrient_23_4          0.88
    use_23_12  nutrient_23_6          0.38
    use_23_12  nutrient_23_7         0.022
    use_23_13  OBJ                238
    use_23_13  batch_23             1
    use_23_13  supply_26             1
    use_23_13  nutrient_23_2          0.06
    use_23_13  nutrient_23_4          0.04
    use_23_13  nutrient_23_5           0.2
    use_23_13  nutrient_23_6          0.18
    use_23_13  nutrient_23_7         0.176
    use_23_14  OBJ                452
    use_23_14  batch_23             1
    use_23_14  supply_27             1
    use_23_14  nutrient_23_1         0.024
    use_23_14  nutrient_23_5          0.21
    use_23_14  nutrient_23_6          0.48
    use_24_1  OBJ                455
    use_24_1  batch_24             1
    use_24_1  supply_2             1
    use_24_1  nutrient_24_1         0.021
    use_24_1  nutrient_24_2         0.016
    use_24_1  nutrient_24_3         0.052
    use_24_1  nutrient_24_4           0.6
    use_24_1  nutrient_24_5          0.01
    use_24_1  nutrient_24_6           0.1
    use_24_2  OBJ                405
    use_24_2  batch_24             1
    use_24_2  supply_3             1
    use_24_2  nutrient_24_1         0.014
    use_24_2  nutrient_24_2         0.048
    use_24_2  nutrient_24_3         0.092
    use_24_2  nutrient_24_4          0.56
    use_24_2  nutrient_24_6          0.24
    use_24_3  OBJ                158
    use_24_3  batch_24             1
    use_24_3  supply_5             1
    use_24_3  nutrient_24_2         0.008
    use_24_3  nutrient_24_3         0.036
    use_24_3  nutrient_24_5          0.05
    use_24_3  nutrient_24_6          0.14
    use_24_3  nutrient_24_7         0.484
    use_24_4  OBJ                365
    use_24_4  batch_24             1
    use_24_4  supply_8             1
    use_24_4  nutrient_24_1         0.023
    use_24_4  nutrient_24_2         0.052
    use_24_4  nutrient_24_3           0.1
    use_24_4  nutrient_24_4             1
    use_24_4  nutrient_24_5          0.04
    use_24_4  nutrient_24_7         0.352
    use_24_5  OBJ                453
    use_24_5  batch_24             1
    use_24_5  supply_9             1
    use_24_5  nutrient_24_4          0.28
    use_24_5  nutrient_24_5          0.04
    use_24_5  nutrient_24_6          0.46
    use_24_6  OBJ                442
    use_24_6  batch_24             1
    use_24_6  supply_11             1
    use_24_6  nutrient_24_1         0.023
    use_24_6  nutrient_24_3         0.024
    use_24_6  nutrient_24_4          0.64
    use_24_6  nutrient_24_5          0.09
    use_24_6  nutrient_24_6          0.06
    use_24_6  nutrient_24_7          0.44
    use_24_7  OBJ                287
    use_24_7  batch_24             1
    use_24_7  supply_13             1
    use_24_7  nutrient_24_2         0.032
    use_24_7  nutrient_24_3          0.04
    use_24_7  nutrient_24_4           0.4
    use_24_7  nutrient_24_6          0.48
    use_24_7  nutrient_24_7         0.088
    use_24_8  OBJ                475
    use_24_8  batch_24             1
    use_24_8  supply_16             1
    use_24_8  nutrient_24_1         0.025
    use_24_8  nutrient_24_3         0.024
    use_24_8  nutrient_24_4          0.36
    use_24_8  nutrient_24_5          0.05
    use_24_8  nutrient_24_6          0.02
    use_24_8  nutrient_24_7         0.264
    use_24_9  OBJ                247
    use_24_9  batch_24             1
    use_24_9  supply_18             1
    use_24_9  nutrient_24_2         0.016
    use_24_9  nutrient_24_3           0.1
    use_24_9  nutrient_24_4          0.36
    use_24_9  nutrient_24_6           0.1
    use_24_9  nutrient_24_7         0.374
    use_24_10  OBJ                479
    use_24_10  batch_24             1
    use_24_10  supply_19             1
    use_24_10  nutrient_24_2         0.032
    use_24_10  nutrient_24_4          0.76
    use_24_10  nutrient_24_5          0.18
    use_24_10  nutrient_24_6          0.04
    use_24_10  nutrient_24_7         0.418
    use_24_11  OBJ                240
    use_24_11  batch_24             1
    use_24_11  supply_21             1
    use_24_11  nutrient_24_1         0.022
    use_24_11  nutrient_24_2         0.012
    use_24_11  nutrient_24_3         0.064
    use_24_11  nutrient_24_4          0.88
    use_24_11  nutrient_24_5          0.08
    use_24_11  nutrient_24_6          0.16
    use_24_11  nutrient_24_7         0.264
    use_24_12  OBJ                345
    use_24_12  batch_24             1
    use_24_12  supply_23             1
    use_24_12  nutrient_24_1         0.018
    use_24_12  nutrient_24_2          0.04
    use_24_12  nutrient_24_3          0.06
    use_24_12  nutrient_24_4          0.88
    use_24_12  nutrient_24_6          0.38
    use_24_12  nutrient_24_7         0.022
    use_24_13  OBJ                238
    use_24_13  batch_24             1
    use_24_13  supply_26             1
    use_24_13  nutrient_24_2          0.06
    use_24_13  nutrient_24_4          0.04
    use_24_13  nutrient_24_5           0.2
    use_24_13  nutrient_24_6          0.18
    use_24_13  nutrient_24_7         0.176
    use_24_14  OBJ                452
    use_24_14  batch_24             1
    use_24_14  supply_27             1
    use_24_14  nutrient_24_1         0.024
    use_24_14  nutrient_24_5          0.21
    use_24_14  nutrient_24_6          0.48
    use_25_1  OBJ                161
    use_25_1  batch_25             1
    use_25_1  supply_1             1
    use_25_1  nutrient_25_1         0.017
    use_25_1  nutrient_25_3         0.036
    use_25_1  nutrient_25_4           0.8
    use_25_2  OBJ                202
    use_25_2  batch_25             1
    use_25_2  supply_4             1
    use_25_2  nutrient_25_1         0.017
    use_25_2  nutrient_25_3         0.088
    use_25_2  nutrient_25_4           0.6
    use_25_2  nutrient_25_5          0.17
    use_25_2  nutrient_25_6          0.46
    use_25_2  nutrient_25_7         0.484
    use_25_3  OBJ                158
    use_25_3  batch_25             1
    use_25_3  supply_5             1
    use_25_3  nutrient_25_2         0.008
    use_25_3  nutrient_25_3         0.036
    use_25_3  nutrient_25_5          0.05
    use_25_3  nutrient_25_6          0.14
    use_25_3  nutrient_25_7         0.484
    use_25_4  OBJ                365
    use_25_4  batch_25             1
    use_25_4  supply_8             1
    use_25_4  nutrient_25_1         0.023
    use_25_4  nutrient_25_2         0.052
    use_25_4  nutrient_25_3           0.1
    use_25_4  nutrient_25_4             1
    use_25_4  nutrient_25_5          0.04
    use_25_4  nutrient_25_7         0.352
    use_25_5  OBJ                453
    use_25_5  batch_25             1
    use_25_5  supply_9             1
    use_25_5  nutrient_25_4          0.28
    use_25_5  nutrient_25_5          0.04
    use_25_5  nutrient_25_6          0.46
    use_25_6  OBJ                442
    use_25_6  batch_25             1
    use_25_6  supply_11             1
    use_25_6  nutrient_25_1         0.023
    use_25_6  nutrient_25_3         0.024
    use_25_6  nutrient_25_4          0.64
    use_25_6  nutrient_25_5          0.09
    use_25_6  nutrient_25_6          0.06
    use_25_6  nutrient_25_7          0.44
    use_25_7  OBJ                470
    use_25_7  batch_25             1
    use_25_7  supply_14             1
    use_25_7  nutrient_25_2         0.076
    use_25_7  nutrient_25_4          0.16
    use_25_7  nutrient_25_6          0.22
    use_25_7  nutrient_25_7         0.308
    use_25_8  OBJ                475
    use_25_8  batch_25             1
    use_25_8  supply_16             1
    use_25_8  nutrient_25_1         0.025
    use_25_8  nutrient_25_3         0.024
    use_25_8  nutrient_25_4          0.36
    use_25_8  nutrient_25_5          0.05
    use_25_8  nutrient_25_6          0.02
    use_25_8  nutrient_25_7         0.264
    use_25_9  OBJ                343
    use_25_9  batch_25             1
    use_25_9  supply_17             1
    use_25_9  nutrient_25_1         0.003
    use_25_9  nutrient_25_2         0.024
    use_25_9  nutrient_25_4          0.68
    use_25_9  nutrient_25_5          0.09
    use_25_9  nutrient_25_6          0.04
    use_25_9  nutrient_25_7         0.396
    use_25_10  OBJ                479
    use_25_10  batch_25             1
    use_25_10  supply_19             1
    use_25_10  nutrient_25_2         0.032
    use_25_10  nutrient_25_4          0.76
    use_25_10  nutrient_25_5          0.18
    use_25_10  nutrient_25_6          0.04
    use_25_10  nutrient_25_7         0.418
    use_25_11  OBJ                120
    use_25_11  batch_25             1
    use_25_11  supply_22             1
    use_25_11  nutrient_25_1         0.023
    use_25_11  nutrient_25_2         0.072
    use_25_11  nutrient_25_3         0.028
    use_25_11  nutrient_25_4          0.32
    use_25_11  nutrient_25_5          0.19
    use_25_11  nutrient_25_6          0.24
    use_25_11  nutrient_25_7          0.44
    use_25_12  OBJ                109
    use_25_12  batch_25             1
    use_25_12  supply_24             1
    use_25_12  nutrient_25_1          0.01
    use_25_12  nutrient_25_2         0.048
    use_25_12  nutrient_25_3         0.072
    use_25_12  nutrient_25_4           0.4
    use_25_12  nutrient_25_5          0.01
    use_25_12  nutrient_25_7         0.374
    use_25_13  OBJ                238
    use_25_13  batch_25             1
    use_25_13  supply_26             1
    use_25_13  nutrient_25_2          0.06
    use_25_13  nutrient_25_4          0.04
    use_25_13  nutrient_25_5           0.2
    use_25_13  nutrient_25_6          0.18
    use_25_13  nutrient_25_7         0.176
    use_25_14  OBJ                452
    use_25_14  batch_25             1
    use_25_14  supply_27             1
    use_25_14  nutrient_25_1         0.024
    use_25_14  nutrient_25_5          0.21
    use_25_14  nutrient_25_6          0.48
RHS
    RHS       batch_1            213
    RHS       batch_2            242
    RHS       batch_3            197
    RHS       batch_4            218
    RHS       batch_5            219
    RHS       batch_6            206
    RHS       batch_7            225
    RHS       batch_8            218
    RHS       batch_9            206
    RHS       batch_10           233
    RHS       batch_11           233
    RHS       batch_12           153
    RHS       batch_13           269
    RHS       batch_14           202
    RHS       batch_15           187
    RHS       batch_16           159
    RHS       batch_17           208
    RHS       batch_18           208
    RHS       batch_19           207
    RHS       batch_20           208
    RHS       batch_21           212
    RHS       batch_22           229
    RHS       batch_23           237
    RHS       batch_24           206
    RHS       batch_25           230
    RHS       supply_1         239.2
    RHS       supply_2         256.1
    RHS       supply_3         209.3
    RHS       supply_4         318.5
    RHS       supply_5         178.1
    RHS       supply_6         366.6
    RHS       supply_7         184.6
    RHS       supply_8           273
    RHS       supply_9         140.4
    RHS       supply_10           351
    RHS       supply_11         349.7
    RHS       supply_12         196.3
    RHS       supply_13         254.8
    RHS       supply_14           169
    RHS       supply_15         267.8
    RHS       supply_16         227.5
    RHS       supply_17         191.1
    RHS       supply_18         262.6
    RHS       supply_19         209.3
    RHS       supply_20           299
    RHS       supply_21         241.8
    RHS       supply_22         170.3
    RHS       supply_23         279.5
    RHS       supply_24         228.8
    RHS       supply_25         310.7
    RHS       supply_26         217.1
    RHS       supply_27           299
    RHS       supply_28         231.4
    RHS       nutrient_1_1         2.025
    RHS       nutrient_1_2         6.084
    RHS       nutrient_1_3        9.7056
    RHS       nutrient_1_4        95.868
    RHS       nutrient_1_5         6.912
    RHS       nutrient_1_6         40.14
    RHS       nutrient_1_7        33.858
    RHS       nutrient_2_1        2.1393
    RHS       nutrient_2_2        7.6212
    RHS       nutrient_2_3        5.8356
    RHS       nutrient_2_4       110.088
    RHS       nutrient_2_5        19.836
    RHS       nutrient_2_6        38.934
    RHS       nutrient_2_7        67.716
    RHS       nutrient_3_1        2.1303
    RHS       nutrient_3_2        4.4928
    RHS       nutrient_3_3        6.4224
    RHS       nutrient_3_4         86.58
    RHS       nutrient_3_5        11.466
    RHS       nutrient_3_6        55.728
    RHS       nutrient_3_7       26.2746
    RHS       nutrient_4_1        2.2644
    RHS       nutrient_4_2         5.508
    RHS       nutrient_4_3        9.0504
    RHS       nutrient_4_4        85.824
    RHS       nutrient_4_5        17.676
    RHS       nutrient_4_6        47.754
    RHS       nutrient_4_7       36.2934
    RHS       nutrient_5_1        2.2194
    RHS       nutrient_5_2         9.324
    RHS       nutrient_5_3        7.4124
    RHS       nutrient_5_4        92.808
    RHS       nutrient_5_5        12.744
    RHS       nutrient_5_6        38.826
    RHS       nutrient_5_7       21.5028
    RHS       nutrient_6_1        2.2392
    RHS       nutrient_6_2        3.9384
    RHS       nutrient_6_3         5.724
    RHS       nutrient_6_4        77.544
    RHS       nutrient_6_5         11.07
    RHS       nutrient_6_6        34.686
    RHS       nutrient_6_7       41.9166
    RHS       nutrient_7_1        2.0457
    RHS       nutrient_7_2        4.0824
    RHS       nutrient_7_3        4.4568
    RHS       nutrient_7_4        84.564
    RHS       nutrient_7_5        11.493
    RHS       nutrient_7_6        44.658
    RHS       nutrient_7_7        43.758
    RHS       nutrient_8_1        3.2877
    RHS       nutrient_8_2        6.4656
    RHS       nutrient_8_3         9.396
    RHS       nutrient_8_4        110.88
    RHS       nutrient_8_5        16.632
    RHS       nutrient_8_6        45.666
    RHS       nutrient_8_7       46.4112
    RHS       nutrient_9_1        2.4048
    RHS       nutrient_9_2        4.5864
    RHS       nutrient_9_3        6.4656
    RHS       nutrient_9_4       100.836
    RHS       nutrient_9_5        10.764
    RHS       nutrient_9_6        33.714
    RHS       nutrient_9_7       52.4898
    RHS       nutrient_10_1        2.3409
    RHS       nutrient_10_2        5.5296
    RHS       nutrient_10_3        8.6616
    RHS       nutrient_10_4       129.672
    RHS       nutrient_10_5        13.257
    RHS       nutrient_10_6        48.276
    RHS       nutrient_10_7        55.737
    RHS       nutrient_11_1         2.862
    RHS       nutrient_11_2         6.048
    RHS       nutrient_11_3        9.7488
    RHS       nutrient_11_4       126.612
    RHS       nutrient_11_5        12.978
    RHS       nutrient_11_6        60.066
    RHS       nutrient_11_7        41.778
    RHS       nutrient_12_1        1.9512
    RHS       nutrient_12_2          3.87
    RHS       nutrient_12_3        6.8256
    RHS       nutrient_12_4        57.132
    RHS       nutrient_12_5         8.226
    RHS       nutrient_12_6         30.42
    RHS       nutrient_12_7       24.7698
    RHS       nutrient_13_1        3.1464
    RHS       nutrient_13_2        6.8472
    RHS       nutrient_13_3        6.5736
    RHS       nutrient_13_4       112.788
    RHS       nutrient_13_5        19.224
    RHS       nutrient_13_6        57.402
    RHS       nutrient_13_7        53.361
    RHS       nutrient_14_1        2.6109
    RHS       nutrient_14_2          5.04
    RHS       nutrient_14_3         7.686
    RHS       nutrient_14_4        114.66
    RHS       nutrient_14_5        13.455
    RHS       nutrient_14_6        44.982
    RHS       nutrient_14_7        40.293
    RHS       nutrient_15_1         2.286
    RHS       nutrient_15_2        3.5568
    RHS       nutrient_15_3        6.5016
    RHS       nutrient_15_4        73.296
    RHS       nutrient_15_5        10.746
    RHS       nutrient_15_6        33.462
    RHS       nutrient_15_7       40.2336
    RHS       nutrient_16_1        1.4805
    RHS       nutrient_16_2        4.4244
    RHS       nutrient_16_3        5.2056
    RHS       nutrient_16_4         56.34
    RHS       nutrient_16_5        11.331
    RHS       nutrient_16_6        41.958
    RHS       nutrient_16_7       25.1262
    RHS       nutrient_17_1         2.205
    RHS       nutrient_17_2        7.2036
    RHS       nutrient_17_3        7.0488
    RHS       nutrient_17_4        94.536
    RHS       nutrient_17_5        13.743
    RHS       nutrient_17_6        42.426
    RHS       nutrient_17_7       44.7678
    RHS       nutrient_18_1        2.4597
    RHS       nutrient_18_2        5.8788
    RHS       nutrient_18_3        6.7176
    RHS       nutrient_18_4         86.94
    RHS       nutrient_18_5         12.15
    RHS       nutrient_18_6        41.994
    RHS       nutrient_18_7        35.838
    RHS       nutrient_19_1        2.5362
    RHS       nutrient_19_2        7.3476
    RHS       nutrient_19_3       10.4976
    RHS       nutrient_19_4       103.464
    RHS       nutrient_19_5        17.127
    RHS       nutrient_19_6        44.046
    RHS       nutrient_19_7       48.6684
    RHS       nutrient_20_1        2.3067
    RHS       nutrient_20_2        4.5108
    RHS       nutrient_20_3         6.498
    RHS       nutrient_20_4        86.184
    RHS       nutrient_20_5        16.218
    RHS       nutrient_20_6         48.33
    RHS       nutrient_20_7       39.9168
    RHS       nutrient_21_1        2.1285
    RHS       nutrient_21_2         5.868
    RHS       nutrient_21_3        5.3784
    RHS       nutrient_21_4         75.24
    RHS       nutrient_21_5           9.9
    RHS       nutrient_21_6          34.2
    RHS       nutrient_21_7       29.4822
    RHS       nutrient_22_1        2.9781
    RHS       nutrient_22_2        4.8204
    RHS       nutrient_22_3        8.0784
    RHS       nutrient_22_4       106.776
    RHS       nutrient_22_5        18.684
    RHS       nutrient_22_6        32.994
    RHS       nutrient_22_7       64.3302
    RHS       nutrient_23_1        2.0241
    RHS       nutrient_23_2        5.4144
    RHS       nutrient_23_3         8.172
    RHS       nutrient_23_4         93.24
    RHS       nutrient_23_5        15.156
    RHS       nutrient_23_6        40.068
    RHS       nutrient_23_7       54.3708
    RHS       nutrient_24_1        2.9196
    RHS       nutrient_24_2        3.5856
    RHS       nutrient_24_3        8.5212
    RHS       nutrient_24_4       100.404
    RHS       nutrient_24_5        11.403
    RHS       nutrient_24_6        40.032
    RHS       nutrient_24_7       35.4024
    RHS       nutrient_25_1        1.9827
    RHS       nutrient_25_2         5.616
    RHS       nutrient_25_3         6.876
    RHS       nutrient_25_4        94.932
    RHS       nutrient_25_5        17.649
    RHS       nutrient_25_6        33.696
    RHS       nutrient_25_7       63.9936
RANGES
    RNG       nutrient_1_1         0.675
    RNG       nutrient_1_2         2.028
    RNG       nutrient_1_3        3.2352
    RNG       nutrient_1_4        31.956
    RNG       nutrient_1_5         2.304
    RNG       nutrient_1_6         13.38
    RNG       nutrient_1_7        11.286
    RNG       nutrient_2_1        0.7131
    RNG       nutrient_2_2        2.5404
    RNG       nutrient_2_3        1.9452
    RNG       nutrient_2_4        36.696
    RNG       nutrient_2_5         6.612
    RNG       nutrient_2_6        12.978
    RNG       nutrient_2_7        22.572
    RNG       nutrient_3_1        0.7101
    RNG       nutrient_3_2        1.4976
    RNG       nutrient_3_3        2.1408
    RNG       nutrient_3_4         28.86
    RNG       nutrient_3_5         3.822
    RNG       nutrient_3_6        18.576
    RNG       nutrient_3_7        8.7582
    RNG       nutrient_4_1        0.7548
    RNG       nutrient_4_2         1.836
    RNG       nutrient_4_3        3.0168
    RNG       nutrient_4_4        28.608
    RNG       nutrient_4_5         5.892
    RNG       nutrient_4_6        15.918
    RNG       nutrient_4_7       12.0978
    RNG       nutrient_5_1        0.7398
    RNG       nutrient_5_2         3.108
    RNG       nutrient_5_3        2.4708
    RNG       nutrient_5_4        30.936
    RNG       nutrient_5_5         4.248
    RNG       nutrient_5_6        12.942
    RNG       nutrient_5_7        7.1676
    RNG       nutrient_6_1        0.7464
    RNG       nutrient_6_2        1.3128
    RNG       nutrient_6_3         1.908
    RNG       nutrient_6_4        25.848
    RNG       nutrient_6_5          3.69
    RNG       nutrient_6_6        11.562
    RNG       nutrient_6_7       13.9722
    RNG       nutrient_7_1        0.6819
    RNG       nutrient_7_2        1.3608
    RNG       nutrient_7_3        1.4856
    RNG       nutrient_7_4        28.188
    RNG       nutrient_7_5         3.831
    RNG       nutrient_7_6        14.886
    RNG       nutrient_7_7        14.586
    RNG       nutrient_8_1        1.0959
    RNG       nutrient_8_2        2.1552
    RNG       nutrient_8_3         3.132
    RNG       nutrient_8_4         36.96
    RNG       nutrient_8_5         5.544
    RNG       nutrient_8_6        15.222
    RNG       nutrient_8_7       15.4704
    RNG       nutrient_9_1        0.8016
    RNG       nutrient_9_2        1.5288
    RNG       nutrient_9_3        2.1552
    RNG       nutrient_9_4        33.612
    RNG       nutrient_9_5         3.588
    RNG       nutrient_9_6        11.238
    RNG       nutrient_9_7       17.4966
    RNG       nutrient_10_1        0.7803
    RNG       nutrient_10_2        1.8432
    RNG       nutrient_10_3        2.8872
    RNG       nutrient_10_4        43.224
    RNG       nutrient_10_5         4.419
    RNG       nutrient_10_6        16.092
    RNG       nutrient_10_7        18.579
    RNG       nutrient_11_1         0.954
    RNG       nutrient_11_2         2.016
    RNG       nutrient_11_3        3.2496
    RNG       nutrient_11_4        42.204
    RNG       nutrient_11_5         4.326
    RNG       nutrient_11_6        20.022
    RNG       nutrient_11_7        13.926
    RNG       nutrient_12_1        0.6504
    RNG       nutrient_12_2          1.29
    RNG       nutrient_12_3        2.2752
    RNG       nutrient_12_4        19.044
    RNG       nutrient_12_5         2.742
    RNG       nutrient_12_6         10.14
    RNG       nutrient_12_7        8.2566
    RNG       nutrient_13_1        1.0488
    RNG       nutrient_13_2        2.2824
    RNG       nutrient_13_3        2.1912
    RNG       nutrient_13_4        37.596
    RNG       nutrient_13_5         6.408
    RNG       nutrient_13_6        19.134
    RNG       nutrient_13_7        17.787
    RNG       nutrient_14_1        0.8703
    RNG       nutrient_14_2          1.68
    RNG       nutrient_14_3         2.562
    RNG       nutrient_14_4         38.22
    RNG       nutrient_14_5         4.485
    RNG       nutrient_14_6        14.994
    RNG       nutrient_14_7        13.431
    RNG       nutrient_15_1         0.762
    RNG       nutrient_15_2        1.1856
    RNG       nutrient_15_3        2.1672
    RNG       nutrient_15_4        24.432
    RNG       nutrient_15_5         3.582
    RNG       nutrient_15_6        11.154
    RNG       nutrient_15_7       13.4112
    RNG       nutrient_16_1        0.4935
    RNG       nutrient_16_2        1.4748
    RNG       nutrient_16_3        1.7352
    RNG       nutrient_16_4         18.78
    RNG       nutrient_16_5         3.777
    RNG       nutrient_16_6        13.986
    RNG       nutrient_16_7        8.3754
    RNG       nutrient_17_1         0.735
    RNG       nutrient_17_2        2.4012
    RNG       nutrient_17_3        2.3496
    RNG       nutrient_17_4        31.512
    RNG       nutrient_17_5         4.581
    RNG       nutrient_17_6        14.142
    RNG       nutrient_17_7       14.9226
    RNG       nutrient_18_1        0.8199
    RNG       nutrient_18_2        1.9596
    RNG       nutrient_18_3        2.2392
    RNG       nutrient_18_4         28.98
    RNG       nutrient_18_5          4.05
    RNG       nutrient_18_6        13.998
    RNG       nutrient_18_7        11.946
    RNG       nutrient_19_1        0.8454
    RNG       nutrient_19_2        2.4492
    RNG       nutrient_19_3        3.4992
    RNG       nutrient_19_4        34.488
    RNG       nutrient_19_5         5.709
    RNG       nutrient_19_6        14.682
    RNG       nutrient_19_7       16.2228
    RNG       nutrient_20_1        0.7689
    RNG       nutrient_20_2        1.5036
    RNG       nutrient_20_3         2.166
    RNG       nutrient_20_4        28.728
    RNG       nutrient_20_5         5.406
    RNG       nutrient_20_6         16.11
    RNG       nutrient_20_7       13.3056
    RNG       nutrient_21_1        0.7095
    RNG       nutrient_21_2         1.956
    RNG       nutrient_21_3        1.7928
    RNG       nutrient_21_4         25.08
    RNG       nutrient_21_5           3.3
    RNG       nutrient_21_6          11.4
    RNG       nutrient_21_7        9.8274
    RNG       nutrient_22_1        0.9927
    RNG       nutrient_22_2        1.6068
    RNG       nutrient_22_3        2.6928
    RNG       nutrient_22_4        35.592
    RNG       nutrient_22_5         6.228
    RNG       nutrient_22_6        10.998
    RNG       nutrient_22_7       21.4434
    RNG       nutrient_23_1        0.6747
    RNG       nutrient_23_2        1.8048
    RNG       nutrient_23_3         2.724
    RNG       nutrient_23_4         31.08
    RNG       nutrient_23_5         5.052
    RNG       nutrient_23_6        13.356
    RNG       nutrient_23_7       18.1236
    RNG       nutrient_24_1        0.9732
    RNG       nutrient_24_2        1.1952
    RNG       nutrient_24_3        2.8404
    RNG       nutrient_24_4        33.468
    RNG       nutrient_24_5         3.801
    RNG       nutrient_24_6        13.344
    RNG       nutrient_24_7       11.8008
    RNG       nutrient_25_1        0.6609
    RNG       nutrient_25_2         1.872
    RNG       nutrient_25_3         2.292
    RNG       nutrient_25_4        31.644
    RNG       nutrient_25_5         5.883
    RNG       nutrient_25_6        11.232
    RNG       nutrient_25_7       21.3312
BOUNDS
 UP BND       use_1_1             21
 UP BND       use_1_2             63
 UP BND       use_1_3             21
 UP BND       use_1_4             87
 UP BND       use_1_5             60
 UP BND       use_1_6             21
 UP BND       use_1_7              9
 UP BND       use_1_8             87
 UP BND       use_1_9             87
 UP BND       use_1_10            21
 UP BND       use_1_11            18
 UP BND       use_1_12            84
 UP BND       use_1_13            18
 UP BND       use_1_14            42
 UP BND       use_2_1             30
 UP BND       use_2_2             15
 UP BND       use_2_3             69
 UP BND       use_2_4             42
 UP BND       use_2_5             66
 UP BND       use_2_6             84
 UP BND       use_2_7             54
 UP BND       use_2_8             12
 UP BND       use_2_9             42
 UP BND       use_2_10            60
 UP BND       use_2_11            81
 UP BND       use_2_12            27
 UP BND       use_2_13            78
 UP BND       use_2_14            66
 UP BND       use_3_1             42
 UP BND       use_3_2             18
 UP BND       use_3_3             69
 UP BND       use_3_4             51
 UP BND       use_3_5             78
 UP BND       use_3_6             45
 UP BND       use_3_7             72
 UP BND       use_3_8             18
 UP BND       use_3_9              6
 UP BND       use_3_10            18
 UP BND       use_3_11            21
 UP BND       use_3_12            39
 UP BND       use_3_13            81
 UP BND       use_3_14            33
 UP BND       use_4_1             84
 UP BND       use_4_2             69
 UP BND       use_4_3             45
 UP BND       use_4_4             27
 UP BND       use_4_5             24
 UP BND       use_4_6             42
 UP BND       use_4_7             18
 UP BND       use_4_8             48
 UP BND       use_4_9             84
 UP BND       use_4_10            33
 UP BND       use_4_11            12
 UP BND       use_4_12            33
 UP BND       use_4_13            57
 UP BND       use_4_14            78
 UP BND       use_5_1             84
 UP BND       use_5_2             78
 UP BND       use_5_3             12
 UP BND       use_5_4             90
 UP BND       use_5_5             45
 UP BND       use_5_6             57
 UP BND       use_5_7             18
 UP BND       use_5_8             81
 UP BND       use_5_9             15
 UP BND       use_5_10            54
 UP BND       use_5_11            18
 UP BND       use_5_12            75
 UP BND       use_5_13            12
 UP BND       use_5_14            18
 UP BND       use_6_1             27
 UP BND       use_6_2             15
 UP BND       use_6_3             81
 UP BND       use_6_4             54
 UP BND       use_6_5             72
 UP BND       use_6_6             75
 UP BND       use_6_7              6
 UP BND       use_6_8             57
 UP BND       use_6_9              6
 UP BND       use_6_10            45
 UP BND       use_6_11            54
 UP BND       use_6_12            24
 UP BND       use_6_13            66
 UP BND       use_6_14            36
 UP BND       use_7_1             45
 UP BND       use_7_2             51
 UP BND       use_7_3             63
 UP BND       use_7_4              6
 UP BND       use_7_5             54
 UP BND       use_7_6             90
 UP BND       use_7_7             39
 UP BND       use_7_8             69
 UP BND       use_7_9             45
 UP BND       use_7_10            69
 UP BND       use_7_11             3
 UP BND       use_7_12             9
 UP BND       use_7_13            60
 UP BND       use_7_14            72
 UP BND       use_8_1             87
 UP BND       use_8_2             78
 UP BND       use_8_3             45
 UP BND       use_8_4             57
 UP BND       use_8_5             36
 UP BND       use_8_6             63
 UP BND       use_8_7             30
 UP BND       use_8_8             45
 UP BND       use_8_9              3
 UP BND       use_8_10            39
 UP BND       use_8_11            69
 UP BND       use_8_12            30
 UP BND       use_8_13            57
 UP BND       use_8_14            15
 UP BND       use_9_1             24
 UP BND       use_9_2             12
 UP BND       use_9_3             51
 UP BND       use_9_4             39
 UP BND       use_9_5             18
 UP BND       use_9_6             63
 UP BND       use_9_7             42
 UP BND       use_9_8             51
 UP BND       use_9_9             42
 UP BND       use_9_10            57
 UP BND       use_9_11            60
 UP BND       use_9_12            54
 UP BND       use_9_13            24
 UP BND       use_9_14            81
 UP BND       use_10_1            54
 UP BND       use_10_2            45
 UP BND       use_10_3            90
 UP BND       use_10_4            12
 UP BND       use_10_5            33
 UP BND       use_10_6            63
 UP BND       use_10_7            33
 UP BND       use_10_8             6
 UP BND       use_10_9            72
 UP BND       use_10_10            63
 UP BND       use_10_11            51
 UP BND       use_10_12            33
 UP BND       use_10_13            57
 UP BND       use_10_14            87
 UP BND       use_11_1            81
 UP BND       use_11_2            72
 UP BND       use_11_3            63
 UP BND       use_11_4            51
 UP BND       use_11_5             9
 UP BND       use_11_6            21
 UP BND       use_11_7            30
 UP BND       use_11_8             9
 UP BND       use_11_9            63
 UP BND       use_11_10            39
 UP BND       use_11_11            30
 UP BND       use_11_12            78
 UP BND       use_11_13            87
 UP BND       use_11_14            66
 UP BND       use_12_1            15
 UP BND       use_12_2            81
 UP BND       use_12_3            15
 UP BND       use_12_4            30
 UP BND       use_12_5            33
 UP BND       use_12_6            39
 UP BND       use_12_7            27
 UP BND       use_12_8             6
 UP BND       use_12_9            18
 UP BND       use_12_10            24
 UP BND       use_12_11             3
 UP BND       use_12_12            81
 UP BND       use_12_13             6
 UP BND       use_12_14            81
 UP BND       use_13_1            12
 UP BND       use_13_2            78
 UP BND       use_13_3            57
 UP BND       use_13_4            75
 UP BND       use_13_5            57
 UP BND       use_13_6            63
 UP BND       use_13_7            87
 UP BND       use_13_8            27
 UP BND       use_13_9            57
 UP BND       use_13_10            78
 UP BND       use_13_11            75
 UP BND       use_13_12            24
 UP BND       use_13_13            33
 UP BND       use_13_14            84
 UP BND       use_14_1            87
 UP BND       use_14_2            75
 UP BND       use_14_3            57
 UP BND       use_14_4            12
 UP BND       use_14_5            39
 UP BND       use_14_6            60
 UP BND       use_14_7            42
 UP BND       use_14_8            69
 UP BND       use_14_9             3
 UP BND       use_14_10            33
 UP BND       use_14_11            12
 UP BND       use_14_12            21
 UP BND       use_14_13            84
 UP BND       use_14_14            12
 UP BND       use_15_1            78
 UP BND       use_15_2            21
 UP BND       use_15_3            60
 UP BND       use_15_4             9
 UP BND       use_15_5            57
 UP BND       use_15_6            57
 UP BND       use_15_7            21
 UP BND       use_15_8            63
 UP BND       use_15_9            36
 UP BND       use_15_10            69
 UP BND       use_15_11             3
 UP BND       use_15_12            15
 UP BND       use_15_13            42
 UP BND       use_15_14            30
 UP BND       use_16_1             9
 UP BND       use_16_2             6
 UP BND       use_16_3            39
 UP BND       use_16_4            48
 UP BND       use_16_5            69
 UP BND       use_16_6             6
 UP BND       use_16_7            72
 UP BND       use_16_8            39
 UP BND       use_16_9            18
 UP BND       use_16_10            21
 UP BND       use_16_11             6
 UP BND       use_16_12            33
 UP BND       use_16_13            21
 UP BND       use_16_14            90
 UP BND       use_17_1            21
 UP BND       use_17_2            21
 UP BND       use_17_3            21
 UP BND       use_17_4            36
 UP BND       use_17_5            57
 UP BND       use_17_6            66
 UP BND       use_17_7            57
 UP BND       use_17_8            57
 UP BND       use_17_9            60
 UP BND       use_17_10             9
 UP BND       use_17_11            39
 UP BND       use_17_12            90
 UP BND       use_17_13            30
 UP BND       use_17_14            60
 UP BND       use_18_1            27
 UP BND       use_18_2            18
 UP BND       use_18_3            63
 UP BND       use_18_4            66
 UP BND       use_18_5            36
 UP BND       use_18_6             6
 UP BND       use_18_7            36
 UP BND       use_18_8            48
 UP BND       use_18_9            39
 UP BND       use_18_10            48
 UP BND       use_18_11            39
 UP BND       use_18_12            66
 UP BND       use_18_13            75
 UP BND       use_18_14            57
 UP BND       use_19_1            78
 UP BND       use_19_2            42
 UP BND       use_19_3            87
 UP BND       use_19_4            39
 UP BND       use_19_5            30
 UP BND       use_19_6            66
 UP BND       use_19_7            21
 UP BND       use_19_8            15
 UP BND       use_19_9            51
 UP BND       use_19_10            27
 UP BND       use_19_11            81
 UP BND       use_19_12            18
 UP BND       use_19_13            48
 UP BND       use_19_14            18
 UP BND       use_20_1            18
 UP BND       use_20_2            84
 UP BND       use_20_3            54
 UP BND       use_20_4             3
 UP BND       use_20_5            51
 UP BND       use_20_6            51
 UP BND       use_20_7             3
 UP BND       use_20_8            33
 UP BND       use_20_9            39
 UP BND       use_20_10            90
 UP BND       use_20_11             3
 UP BND       use_20_12            90
 UP BND       use_20_13            81
 UP BND       use_20_14            24
 UP BND       use_21_1            69
 UP BND       use_21_2            60
 UP BND       use_21_3            18
 UP BND       use_21_4            15
 UP BND       use_21_5            60
 UP BND       use_21_6            15
 UP BND       use_21_7            18
 UP BND       use_21_8            87
 UP BND       use_21_9            39
 UP BND       use_21_10            81
 UP BND       use_21_11            54
 UP BND       use_21_12            60
 UP BND       use_21_13            39
 UP BND       use_21_14            21
 UP BND       use_22_1            24
 UP BND       use_22_2            63
 UP BND       use_22_3            51
 UP BND       use_22_4            90
 UP BND       use_22_5             3
 UP BND       use_22_6            72
 UP BND       use_22_7            48
 UP BND       use_22_8            33
 UP BND       use_22_9            87
 UP BND       use_22_10            12
 UP BND       use_22_11            90
 UP BND       use_22_12            12
 UP BND       use_22_13            51
 UP BND       use_22_14            51
 UP BND       use_23_1            30
 UP BND       use_23_2            63
 UP BND       use_23_3            63
 UP BND       use_23_4            18
 UP BND       use_23_5            75
 UP BND       use_23_6            75
 UP BND       use_23_7            51
 UP BND       use_23_8            54
 UP BND       use_23_9            66
 UP BND       use_23_10            78
 UP BND       use_23_11            30
 UP BND       use_23_12            39
 UP BND       use_23_13            48
 UP BND       use_23_14            21
 UP BND       use_24_1            45
 UP BND       use_24_2             6
 UP BND       use_24_3            15
 UP BND       use_24_4            51
 UP BND       use_24_5            15
 UP BND       use_24_6            24
 UP BND       use_24_7            72
 UP BND       use_24_8            84
 UP BND       use_24_9            45
 UP BND       use_24_10            24
 UP BND       use_24_11            90
 UP BND       use_24_12            69
 UP BND       use_24_13             9
 UP BND       use_24_14            69
 UP BND       use_25_1            51
 UP BND       use_25_2            84
 UP BND       use_25_3            48
 UP BND       use_25_4            48
 UP BND       use_25_5            57
 UP BND       use_25_6            36
 UP BND       use_25_7            72
 UP BND       use_25_8            45
 UP BND       use_25_9            24
 UP BND       use_25_10            81
 UP BND       use_25_11             9
 UP BND       use_25_12            69
 UP BND       use_25_13            54
 UP BND       use_25_14            12
ENDATA
