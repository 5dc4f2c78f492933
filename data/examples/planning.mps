NAME          planning
OBJSENSE
    MAX
ROWS
 N  OBJ
 E  balance_1_1
 E  balance_1_2
 E  balance_1_3
 E  balance_1_4
 E  balance_1_5
 E  balance_1_6
 E  balance_1_7
 E  balance_1_8
 E  balance_1_9
 E  balance_1_10
 E  balance_1_11
 E  balance_1_12
 E  balance_1_13
 E  balance_1_14
 E  balance_1_15
 E  balance_1_16
 E  balance_1_17
 E  balance_1_18
 E  balance_1_19
 E  balance_1_20
 E  balance_1_21
 E  balance_1_22
 E  balance_1_23
 E  balance_1_24
 E  balance_1_25
 E  balance_1_26
 E  balance_2_1
 E  balance_2_2
 E  balance_2_3
 E  balance_2_4
 E  balance_2_5
 E  balance_2_6
 E  balance_2_7
 E  balance_2_8
 E  balance_2_9
 E  balance_2_10
 E  balance_2_11
 E  balance_2_12
 E  balance_2_13
 E  balance_2_14
 E  balance_2_15
 E  balance_2_16
 E  balance_2_17
 E  balance_2_18
 E  balance_2_19
 E  balance_2_20
 E  balance_2_21
 E  balance_2_22
 E  balance_2_23
 E  balance_2_24
 E  balance_2_25
 E  balance_2_26
 E  balance_3_1
 E  balance_3_2
 E  balance_3_3
 E  balance_3_4
 E  balance_3_5
 E  balance_3_6
 E  balance_3_7
 E  balance_3_8
 E  balance_3_9
 E  balance_3_10
 E  balance_3_11
 E  balance_3_12
 E  balance_3_13
 E  balance_3_14
 E  balance_3_15
 E  balance_3_16
 E  balance_3_17
 E  balance_3_18
 E  balance_3_19
 E  balance_3_20
 E  balance_3_21
 E  balance_3_22
 E  balance_3_23
 E  balance_3_24
 E  balance_3_25
 E  balance_3_26
 E  balance_4_1
 E  balance_4_2
 E  balance_4_3
 E  balance_4_4
 E  balance_4_5
 E  balance_4_6
 E  balance_4_7
 E  balance_4_8
 E  balance_4_9
 E  balance_4_10
 E  balance_4_11
 E  balance_4_12
 E  balance_4_13
 E  balance_4_14
 E  balance_4_15
 E  balance_4_16
 E  balance_4_17
 E  balance_4_18
 E  balance_4_19
 E  balance_4_20
 E  balance_4_21
 E  balance_4_22
 E  balance_4_23
 E  balance_4_24
 E  balance_4_25
 E  balance_4_26
 E  balance_5_1
 E  balance_5_2
 E  balance_5_3
 E  balance_5_4
 E  balance_5_5
 E  balance_5_6
 E  balance_5_7
 E  balance_5_8
 E  balance_5_9
 E  balance_5_10
 E  balance_5_11
 E  balance_5_12
 E  balance_5_13
 E  balance_5_14
 E  balance_5_15
 E  balance_5_16
 E  balance_5_17
 E  balance_5_18
 E  balance_5_19
 E  balance_5_20
 E  balance_5_21
 E  balance_5_22
 E  balance_5_23
 E  balance_5_24
 E  balance_5_25
 E  balance_5_26
 E  balance_6_1
 E  balance_6_2
 E  balance_6_3
 E  balance_6_4
 E  balance_6_5
 E  balance_6_6
 E  balance_6_7
 E  balance_6_8
 E  balance_6_9
 E  balance_6_10
 E  balance_6_11
 E  balance_6_12
 E  balance_6_13
 E  balance_6_14
 E  balance_6_15
 E  balance_6_16
 E  balance_6_17
 E  balance_6_18
 E  balance_6_19
 E  balance_6_20
 E  balance_6_21
 E  balance_6_22
 E  balance_6_23
 E  balance_6_24
 E  balance_6_25
 E  balance_6_26
 E  balance_7_1
 E  balance_7_2
 E  balance_7_3
 E  balance_7_4
 E  balance_7_5
 E  balance_7_6
 E  balance_7_7
 E  balance_7_8
 E  balance_7_9
 E  balance_7_10
 E  balance_7_11
 E  balance_7_12
 E  balance_7_13
 E  balance_7_14
 E  balance_7_15
 E  balance_7_16
 E  balance_7_17
 E  balance_7_18
 E  balance_7_19
 E  balance_7_20
 E  balance_7_21
 E  balance_7_22
 E  balance_7_23
 E  balance_7_24
 E  balance_7_25
 E  balance_7_26
 E  balance_8_1
 E  balance_8_2
 E  balance_8_3
 E  balance_8_4
 E  balance_8_5
 E  balance_8_6
 E  balance_8_7
 E  balance_8_8
 E  balance_8_9
 E  balance_8_10
 E  balance_8_11
 E  balance_8_12
 E  balance_8_13
 E  balance_8_14
 E  balance_8_15
 E  balance_8_16
 E  balance_8_17
 E  balance_8_18
 E  balance_8_19
 E  balance_8_20
 E  balance_8_21
 E  balance_8_22
 E  balance_8_23
 E  balance_8_24
 E  balance_8_25
 E  balance_8_26
 E  balance_9_1
 E  balance_9_2
 E  balance_9_3
 E  balance_9_4
 E  balance_9_5
 E  balance_9_6
 E  balance_9_7
 E  balance_9_8
 E  balance_9_9
 E  balance_9_10
 E  balance_9_11
 E  balance_9_12
 E  balance_9_13
 E  balance_9_14
 E  balance_9_15
 E  balance_9_16
 E  balance_9_17
 E  balance_9_18
 E  balance_9_19
 E  balance_9_20
 E  balance_9_21
 E  balance_9_22
 E  balance_9_23
 E  balance_9_24
 E  balance_9_25
 E  balance_9_26
 E  balance_10_1
 E  balance_10_2
 E  balance_10_3
 E  balance_10_4
 E  balance_10_5
 E  balance_10_6
 E  balance_10_7
 E  balance_10_8
 E  balance_10_9
 E  balance_10_10
 E  balance_10_11
 E  balance_10_12
 E  balance_10_13
 E  balance_10_14
 E  balance_10_15
 E  balance_10_16
 E  balance_10_17
 E  balance_10_18
 E  balance_10_19
 E  balance_10_20
 E  balance_10_21
 E  balance_10_22
 E  balance_10_23
 E  balance_10_24
 E  balance_10_25
 E  balance_10_26
 E  balance_11_1
 E  balance_11_2
 E  balance_11_3
 E  balance_11_4
 E  balance_11_5
 E  balance_11_6
 E  balance_11_7
 E  balance_11_8
 E  balance_11_9
 E  balance_11_10
 E  balance_11_11
 E  balance_11_12
 E  balance_11_13
 E  balance_11_14
 E  balance_11_15
 E  balance_11_16
 E  balance_11_17
 E  balance_11_18
 E  balance_11_19
 E  balance_11_20
 E  balance_11_21
 E  balance_11_22
 E  balance_11_23
 E  balance_11_24
 E  balance_11_25
 E  balance_11_26
 E  balance_12_1
 E  balance_12_2
 E  balance_12_3
 E  balance_12_4
 E  balance_12_5
 E  balance_12_6
 E  balance_12_7
 E  balance_12_8
 E  balance_12_9
 E  balance_12_10
 E  balance_12_11
 E  balance_12_12
 E  balance_12_13
 E  balance_12_14
 E  balance_12_15
 E  balance_12_16
 E  balance_12_17
 E  balance_12_18
 E  balance_12_19
 E  balance_12_20
 E  balance_12_21
 E  balance_12_22
 E  balance_12_23
 E  balance_12_24
 E  balance_12_25
 E  balance_12_26
 E  balance_13_1
 E  balance_13_2
 E  balance_13_3
 E  balance_13_4
 E  balance_13_5
 E  balance_13_6
 E  balance_13_7
 E  balance_13_8
 E  balance_13_9
 E  balance_13_10
 E  balance_13_11
 E  balance_13_12
 E  balance_13_13
 E  balance_13_14
 E  balance_13_15
 E  balance_13_16
 E  balance_13_17
 E  balance_13_18
 E  balance_13_19
 E  balance_13_20
 E  balance_13_21
 E  balance_13_22
 E  balance_13_23
 E  balance_13_24
 E  balance_13_25
 E  balance_13_26
 L  start_1
 L  hours_1_1
 L  hours_1_2
 L  hours_1_3
 L  hours_1_4
 L  hours_2_1
 L  hours_2_2
 L  hours_2_3
 L  hours_2_4
 L  hours_3_1
 L  hours_3_2
 L  hours_3_3
 L  hours_3_4
 L  hours_4_1
 L  hours_4_2
 L  hours_4_3
 L  hours_4_4
 L  hours_5_1
 L  hours_5_2
 L  hours_5_3
 L  hours_5_4
 L  hours_6_1
 L  hours_6_2
 L  hours_6_3
 L  hours_6_4
 L  hours_7_1
 L  hours_7_2
 L  hours_7_3
 L  hours_7_4
 L  hours_8_1
 L  hours_8_2
 L  hours_8_3
 L  hours_8_4
 L  hours_9_1
 L  hours_9_2
 L  hours_9_3
 L  hours_9_4
 L  hours_10_1
 L  hours_10_2
 L  hours_10_3
 L  hours_10_4
 L  hours_11_1
 L  hours_11_2
 L  hours_11_3
 L  hours_11_4
 L  hours_12_1
 L  hours_12_2
 L  hours_12_3
 L  hours_12_4
 L  hours_13_1
 L  hours_13_2
 L  hours_13_3
 L  hours_13_4
COLUMNS
    make_1_1  OBJ                 -8
    make_1_1  balance_1_1             1
    make_1_1  start_1              1
    make_1_1  hours_1_2             1
    make_1_1  hours_1_3          0.75
    make_1_2  OBJ                 -7
    make_1_2  balance_1_2             1
    make_1_2  start_1              1
    make_1_2  hours_1_2          0.25
    make_1_2  hours_1_3          1.25
    make_1_3  OBJ                 -4
    make_1_3  balance_1_3             1
    make_1_3  start_1              1
    make_1_3  hours_1_1          1.75
    make_1_3  hours_1_3          0.25
    make_1_4  OBJ                 -8
    make_1_4  balance_1_4             1
    make_1_4  start_1              1
    make_1_4  hours_1_1           0.5
    make_1_4  hours_1_2             1
    make_1_5  OBJ                 -7
    make_1_5  balance_1_5             1
    make_1_5  start_1              1
    make_1_5  hours_1_2           1.5
    make_1_5  hours_1_3             1
    make_1_6  OBJ                -10
    make_1_6  balance_1_6             1
    make_1_6  start_1              1
    make_1_6  hours_1_1             1
    make_1_6  hours_1_2             1
    make_1_7  OBJ                -13
    make_1_7  balance_1_7             1
    make_1_7  start_1              1
    make_1_7  hours_1_3          2.75
    make_1_8  OBJ                -12
    make_1_8  balance_1_8             1
    make_1_8  start_1              1
    make_1_8  hours_1_1             2
    make_1_8  hours_1_4           0.5
    make_1_9  OBJ                 -4
    make_1_9  balance_1_9             1
    make_1_9  start_1              1
    make_1_9  hours_1_3          0.75
    make_1_9  hours_1_4          0.25
    make_1_10  OBJ                -12
    make_1_10  balance_1_10             1
    make_1_10  start_1              1
    make_1_10  hours_1_2             1
    make_1_10  hours_1_4           1.5
    make_1_11  OBJ                 -9
    make_1_11  balance_1_11             1
    make_1_11  start_1              1
    make_1_11  hours_1_1          0.25
    make_1_11  hours_1_4          0.75
    make_1_12  OBJ                -13
    make_1_12  balance_1_12             1
    make_1_12  start_1              1
    make_1_12  hours_1_1             1
    make_1_12  hours_1_4             2
    make_1_13  OBJ                 -4
    make_1_13  balance_1_13             1
    make_1_13  start_1              1
    make_1_13  hours_1_2          3.75
    make_1_14  OBJ                -13
    make_1_14  balance_1_14             1
    make_1_14  hours_1_2             3
    make_1_15  OBJ                -10
    make_1_15  balance_1_15             1
    make_1_15  hours_1_2          0.75
    make_1_15  hours_1_3          0.75
    make_1_16  OBJ                 -9
    make_1_16  balance_1_16             1
    make_1_16  hours_1_1           1.5
    make_1_17  OBJ                 -7
    make_1_17  balance_1_17             1
    make_1_17  hours_1_1             2
    make_1_17  hours_1_3          0.25
    make_1_18  OBJ                 -5
    make_1_18  balance_1_18             1
    make_1_18  hours_1_4           2.5
    make_1_19  OBJ                -12
    make_1_19  balance_1_19             1
    make_1_19  hours_1_1             2
    make_1_19  hours_1_4          1.25
    make_1_20  OBJ                 -4
    make_1_20  balance_1_20             1
    make_1_20  hours_1_2          0.75
    make_1_20  hours_1_3          0.25
    make_1_21  OBJ                 -8
    make_1_21  balance_1_21             1
    make_1_21  hours_1_1             1
    make_1_21  hours_1_4           1.5
    make_1_22  OBJ                -13
    make_1_22  balance_1_22             1
    make_1_22  hours_1_1             2
    make_1_22  hours_1_3          1.25
    make_1_23  OBJ                -10
    make_1_23  balance_1_23             1
    make_1_23  hours_1_1          1.25
    make_1_23  hours_1_4           0.5
    make_1_24  OBJ                 -9
    make_1_24  balance_1_24             1
    make_1_24  hours_1_1          2.25
    make_1_25  OBJ                -11
    make_1_25  balance_1_25             1
    make_1_25  hours_1_2          0.75
    make_1_25  hours_1_4          0.25
    make_1_26  OBJ                -12
    make_1_26  balance_1_26             1
    make_1_26  hours_1_3           1.5
    make_1_26  hours_1_4          0.75
    make_2_1  OBJ                 -8
    make_2_1  balance_1_14            -1
    make_2_1  balance_1_15            -2
    make_2_1  balance_1_23            -2
    make_2_1  balance_2_1             1
    make_2_1  hours_2_2             1
    make_2_1  hours_2_3          0.75
    make_2_2  OBJ                 -7
    make_2_2  balance_1_16            -2
    make_2_2  balance_1_23            -2
    make_2_2  balance_1_25            -1
    make_2_2  balance_2_2             1
    make_2_2  hours_2_2          0.25
    make_2_2  hours_2_3          1.25
    make_2_3  OBJ                 -4
    make_2_3  balance_1_15            -2
    make_2_3  balance_1_16            -1
    make_2_3  balance_1_23            -2
    make_2_3  balance_2_3             1
    make_2_3  hours_2_1          1.75
    make_2_3  hours_2_3          0.25
    make_2_4  OBJ                 -8
    make_2_4  balance_1_18            -1
    make_2_4  balance_1_19            -1
    make_2_4  balance_1_21            -2
    make_2_4  balance_2_4             1
    make_2_4  hours_2_1           0.5
    make_2_4  hours_2_2             1
    make_2_5  OBJ                 -7
    make_2_5  balance_1_16            -1
    make_2_5  balance_1_17            -1
    make_2_5  balance_1_19            -2
    make_2_5  balance_2_5             1
    make_2_5  hours_2_2           1.5
    make_2_5  hours_2_3             1
    make_2_6  OBJ                -10
    make_2_6  balance_1_14            -2
    make_2_6  balance_1_19            -2
    make_2_6  balance_1_24            -1
    make_2_6  balance_2_6             1
    make_2_6  hours_2_1             1
    make_2_6  hours_2_2             1
    make_2_7  OBJ                -13
    make_2_7  balance_1_16            -1
    make_2_7  balance_1_19            -1
    make_2_7  balance_1_22            -2
    make_2_7  balance_2_7             1
    make_2_7  hours_2_3          2.75
    make_2_8  OBJ                -12
    make_2_8  balance_1_15            -1
    make_2_8  balance_1_26            -3
    make_2_8  balance_2_8             1
    make_2_8  hours_2_1             2
    make_2_8  hours_2_4           0.5
    make_2_9  OBJ                 -4
    make_2_9  balance_1_15            -2
    make_2_9  balance_1_17            -2
    make_2_9  balance_1_26            -1
    make_2_9  balance_2_9             1
    make_2_9  hours_2_3          0.75
    make_2_9  hours_2_4          0.25
    make_2_10  OBJ                -12
    make_2_10  balance_1_14            -1
    make_2_10  balance_1_19            -1
    make_2_10  balance_1_23            -2
    make_2_10  balance_2_10             1
    make_2_10  hours_2_2             1
    make_2_10  hours_2_4           1.5
    make_2_11  OBJ                 -9
    make_2_11  balance_1_16            -2
    make_2_11  balance_1_17            -1
    make_2_11  balance_1_24            -1
    make_2_11  balance_2_11             1
    make_2_11  hours_2_1          0.25
    make_2_11  hours_2_4          0.75
    make_2_12  OBJ                -13
    make_2_12  balance_1_22            -2
    make_2_12  balance_1_25            -4
    make_2_12  balance_2_12             1
    make_2_12  hours_2_1             1
    make_2_12  hours_2_4             2
    make_2_13  OBJ                 -4
    make_2_13  balance_1_19            -2
    make_2_13  balance_1_21            -1
    make_2_13  balance_1_25            -2
    make_2_13  balance_2_13             1
    make_2_13  hours_2_2          3.75
    make_2_14  OBJ                -13
    make_2_14  balance_2_14             1
    make_2_14  hours_2_2             3
    make_2_15  OBJ                -10
    make_2_15  balance_2_15             1
    make_2_15  hours_2_2          0.75
    make_2_15  hours_2_3          0.75
    make_2_16  OBJ                 -9
    make_2_16  balance_2_16             1
    make_2_16  hours_2_1           1.5
    make_2_17  OBJ                 -7
    make_2_17  balance_2_17             1
    make_2_17  hours_2_1             2
    make_2_17  hours_2_3          0.25
    make_2_18  OBJ                 -5
    make_2_18  balance_2_18             1
    make_2_18  hours_2_4           2.5
    make_2_19  OBJ                -12
    make_2_19  balance_2_19             1
    make_2_19  hours_2_1             2
    make_2_19  hours_2_4          1.25
    make_2_20  OBJ                 -4
    make_2_20  balance_2_20             1
    make_2_20  hours_2_2          0.75
    make_2_20  hours_2_3          0.25
    make_2_21  OBJ                 -8
    make_2_21  balance_2_21             1
    make_2_21  hours_2_1             1
    make_2_21  hours_2_4           1.5
    make_2_22  OBJ                -13
    make_2_22  balance_2_22             1
    make_2_22  hours_2_1             2
    make_2_22  hours_2_3          1.25
    make_2_23  OBJ                -10
    make_2_23  balance_2_23             1
    make_2_23  hours_2_1          1.25
    make_2_23  hours_2_4           0.5
    make_2_24  OBJ                 -9
    make_2_24  balance_2_24             1
    make_2_24  hours_2_1          2.25
    make_2_25  OBJ                -11
    make_2_25  balance_2_25             1
    make_2_25  hours_2_2          0.75
    make_2_25  hours_2_4          0.25
    make_2_26  OBJ                -12
    make_2_26  balance_2_26             1
    make_2_26  hours_2_3           1.5
    make_2_26  hours_2_4          0.75
    make_3_1  OBJ                 -8
    make_3_1  balance_2_14            -1
    make_3_1  balance_2_15            -2
    make_3_1  balance_2_23            -2
    make_3_1  balance_3_1             1
    make_3_1  hours_3_2             1
    make_3_1  hours_3_3          0.75
    make_3_2  OBJ                 -7
    make_3_2  balance_2_16            -2
    make_3_2  balance_2_23            -2
    make_3_2  balance_2_25            -1
    make_3_2  balance_3_2             1
    make_3_2  hours_3_2          0.25
    make_3_2  hours_3_3          1.25
    make_3_3  OBJ                 -4
    make_3_3  balance_2_15            -2
    make_3_3  balance_2_16            -1
    make_3_3  balance_2_23            -2
    make_3_3  balance_3_3             1
    make_3_3  hours_3_1          1.75
    make_3_3  hours_3_3          0.25
    make_3_4  OBJ                 -8
    make_3_4  balance_2_18            -1
    make_3_4  balance_2_19            -1
    make_3_4  balance_2_21            -2
    make_3_4  balance_3_4             1
    make_3_4  hours_3_1           0.5
    make_3_4  hours_3_2             1
    make_3_5  OBJ                 -7
    make_3_5  balance_2_16            -1
    make_3_5  balance_2_17            -1
    make_3_5  balance_2_19            -2
    make_3_5  balance_3_5             1
    make_3_5  hours_3_2           1.5
    make_3_5  hours_3_3             1
    make_3_6  OBJ                -10
    make_3_6  balance_2_14            -2
    make_3_6  balance_2_19            -2
    make_3_6  balance_2_24            -1
    make_3_6  balance_3_6             1
    make_3_6  hours_3_1             1
    make_3_6  hours_3_2             1
    make_3_7  OBJ                -13
    make_3_7  balance_2_16            -1
    make_3_7  balance_2_19            -1
    make_3_7  balance_2_22            -2
    make_3_7  balance_3_7             1
    make_3_7  hours_3_3          2.75
    make_3_8  OBJ                -12
    make_3_8  balance_2_15            -1
    make_3_8  balance_2_26            -3
    make_3_8  balance_3_8             1
    make_3_8  hours_3_1             2
    make_3_8  hours_3_4           0.5
    make_3_9  OBJ                 -4
    make_3_9  balance_2_15            -2
    make_3_9  balance_2_17            -2
    make_3_9  balance_2_26            -1
    make_3_9  balance_3_9             1
    make_3_9  hours_3_3          0.75
    make_3_9  hours_3_4          0.25
    make_3_10  OBJ                -12
    make_3_10  balance_2_14            -1
    make_3_10  balance_2_19            -1
    make_3_10  balance_2_23            -2
    make_3_10  balance_3_10             1
    make_3_10  hours_3_2             1
    make_3_10  hours_3_4           1.5
    make_3_11  OBJ                 -9
    make_3_11  balance_2_16            -2
    make_3_11  balance_2_17            -1
    make_3_11  balance_2_24            -1
    make_3_11  balance_3_11             1
    make_3_11  hours_3_1          0.25
    make_3_11  hours_3_4          0.75
    make_3_12  OBJ                -13
    make_3_12  balance_2_22            -2
    make_3_12  balance_2_25            -4
    make_3_12  balance_3_12             1
    make_3_12  hours_3_1             1
    make_3_12  hours_3_4             2
    make_3_13  OBJ                 -4
    make_3_13  balance_2_19            -2
    make_3_13  balance_2_21            -1
    make_3_13  balance_2_25            -2
    make_3_13  balance_3_13             1
    make_3_13  hours_3_2          3.75
    make_3_14  OBJ                -13
    make_3_14  balance_3_14             1
    make_3_14  hours_3_2             3
    make_3_15  OBJ                -10
    make_3_15  balance_3_15             1
    make_3_15  hours_3_2          0.75
    make_3_15  hours_3_3          0.75
    make_3_16  OBJ                 -9
    make_3_16  balance_3_16             1
    make_3_16  hours_3_1           1.5
    make_3_17  OBJ                 -7
    make_3_17  balance_3_17             1
    make_3_17  hours_3_1             2
    make_3_17  hours_3_3          0.25
    make_3_18  OBJ                 -5
    make_3_18  balance_3_18             1
    make_3_18  hours_3_4           2.5
    make_3_19  OBJ                -12
    make_3_19  balance_3_19             1
    make_3_19  hours_3_1             2
    make_3_19  hours_3_4          1.25
    make_3_20  OBJ                 -4
    make_3_20  balance_3_20             1
    make_3_20  hours_3_2          0.75
    make_3_20  hours_3_3          0.25
    make_3_21  OBJ                 -8
    make_3_21  balance_3_21             1
    make_3_21  hours_3_1             1
    make_3_21  hours_3_4           1.5
    make_3_22  OBJ                -13
    make_3_22  balance_3_22             1
    make_3_22  hours_3_1             2
    make_3_22  hours_3_3          1.25
    make_3_23  OBJ                -10
    make_3_23  balance_3_23             1
    make_3_23  hours_3_1          1.25
    make_3_23  hours_3_4           0.5
    make_3_24  OBJ                 -9
    make_3_24  balance_3_24             1
    make_3_24  hours_3_1          2.25
    make_3_25  OBJ                -11
    make_3_25  balance_3_25             1
    make_3_25  hours_3_2          0.75
    make_3_25  hours_3_4          0.25
    make_3_26  OBJ                -12
    make_3_26  balance_3_26             1
    make_3_26  hours_3_3           1.5
    make_3_26  hours_3_4          0.75
    make_4_1  OBJ                 -8
    make_4_1  balance_3_14            -1
    make_4_1  balance_3_15            -2
    make_4_1  balance_3_23            -2
    make_4_1  balance_4_1             1
    make_4_1  hours_4_2             1
    make_4_1  hours_4_3          0.75
    make_4_2  OBJ                 -7
    make_4_2  balance_3_16            -2
    make_4_2  balance_3_23            -2
    make_4_2  balance_3_25            -1
    make_4_2  balance_4_2             1
    make_4_2  hours_4_2          0.25
    make_4_2  hours_4_3          1.25
    make_4_3  OBJ                 -4
    make_4_3  balance_3_15            -2
    make_4_3  balance_3_16            -1
    make_4_3  balance_3_23            -2
    make_4_3  balance_4_3             1
    make_4_3  hours_4_1          1.75
    make_4_3  hours_4_3          0.25
    make_4_4  OBJ                 -8
    make_4_4  balance_3_18            -1
    make_4_4  balance_3_19            -1
    make_4_4  balance_3_21            -2
    make_4_4  balance_4_4             1
    make_4_4  hours_4_1           0.5
    make_4_4  hours_4_2             1
    make_4_5  OBJ                 -7
    make_4_5  balance_3_16            -1
    make_4_5  balance_3_17            -1
    make_4_5  balance_3_19            -2
    make_4_5  balance_4_5             1
    make_4_5  hours_4_2           1.5
    make_4_5  hours_4_3             1
    make_4_6  OBJ                -10
    make_4_6  balance_3_14            -2
    make_4_6  balance_3_19            -2
    make_4_6  balance_3_24            -1
    make_4_6  balance_4_6             1
    make_4_6  hours_4_1             1
    make_4_6  hours_4_2             1
    make_4_7  OBJ                -13
    make_4_7  balance_3_16            -1
    make_4_7  balance_3_19            -1
    make_4_7  balance_3_22            -2
    make_4_7  balance_4_7             1
    make_4_7  hours_4_3          2.75
    make_4_8  OBJ                -12
    make_4_8  balance_3_15            -1
    make_4_8  balance_3_26            -3
    make_4_8  balance_4_8             1
    make_4_8  hours_4_1             2
    make_4_8  hours_4_4           0.5
    make_4_9  OBJ                 -4
    make_4_9  balance_3_15            -2
    make_4_9  balance_3_17            -2
    make_4_9  balance_3_26            -1
    make_4_9  balance_4_9             1
    make_4_9  hours_4_3          0.75
    make_4_9  hours_4_4          0.25
    make_4_10  OBJ                -12
    make_4_10  balance_3_14            -1
    make_4_10  balance_3_19            -1
    make_4_10  balance_3_23            -2
    make_4_10  balance_4_10             1
    make_4_10  hours_4_2             1
    make_4_10  hours_4_4           1.5
    make_4_11  OBJ                 -9
    make_4_11  balance_3_16            -2
    make_4_11  balance_3_17            -1
    make_4_11  balance_3_24            -1
    make_4_11  balance_4_11             1
    make_4_11  hours_4_1          0.25
    make_4_11  hours_4_4          0.75
    make_4_12  OBJ                -13
    make_4_12  balance_3_22            -2
    make_4_12  balance_3_25            -4
    make_4_12  balance_4_12             1
    make_4_12  hours_4_1             1
    make_4_12  hours_4_4             2
    make_4_13  OBJ                 -4
    make_4_13  balance_3_19            -2
    make_4_13  balance_3_21            -1
    make_4_13  balance_3_25            -2
    make_4_13  balance_4_13             1
    make_4_13  hours_4_2          3.75
    make_4_14  OBJ                -13
    make_4_14  balance_4_14             1
    make_4_14  hours_4_2             3
    make_4_15  OBJ                -10
    make_4_15  balance_4_15             1
    make_4_15  hours_4_2          0.75
    make_4_15  hours_4_3          0.75
    make_4_16  OBJ                 -9
    make_4_16  balance_4_16             1
    make_4_16  hours_4_1           1.5
    make_4_17  OBJ                 -7
    make_4_17  balance_4_17             1
    make_4_17  hours_4_1             2
    make_4_17  hours_4_3          0.25
    make_4_18  OBJ                 -5
    make_4_18  balance_4_18             1
    make_4_18  hours_4_4           2.5
    make_4_19  OBJ                -12
    make_4_19  balance_4_19             1
    make_4_19  hours_4_1             2
    make_4_19  hours_4_4          1.25
    make_4_20  OBJ                 -4
    make_4_20  balance_4_20             1
    make_4_20  hours_4_2          0.75
    make_4_20  hours_4_3          0.25
    make_4_21  OBJ                 -8
    make_4_21  balance_4_21             1
    make_4_21  hours_4_1             1
    make_4_21  hours_4_4           1.5
    make_4_22  OBJ                -13
    make_4_22  balance_4_22             1
    make_4_22  hours_4_1             2
    make_4_22  hours_4_3          1.25
    make_4_23  OBJ                -10
    make_4_23  balance_4_23             1
    make_4_23  hours_4_1          1.25
    make_4_23  hours_4_4           0.5
    make_4_24  OBJ                 -9
    make_4_24  balance_4_24             1
    make_4_24  hours_4_1          2.25
    make_4_25  OBJ                -11
    make_4_25  balance_4_25             1
    make_4_25  hours_4_2          0.75
    make_4_25  hours_4_4          0.25
    make_4_26  OBJ                -12
    make_4_26  balance_4_26             1
    make_4_26  hours_4_3           1.5
    make_4_26  hours_4_4          0.75
    make_5_1  OBJ                 -8
    make_5_1  balance_4_14            -1
    make_5_1  balance_4_15            -2
    make_5_1  balance_4_23            -2
    make_5_1  balance_5_1             1
    make_5_1  hours_5_2             1
    make_5_1  hours_5_3          0.75
    make_5_2  OBJ                 -7
    make_5_2  balance_4_16            -2
    make_5_2  balance_4_23            -2
    make_5_2  balance_4_25            -1
    make_5_2  balance_5_2             1
    make_5_2  hours_5_2          0.25
    make_5_2  hours_5_3          1.25
    make_5_3  OBJ                 -4
    make_5_3  balance_4_15            -2
    make_5_3  balance_4_16            -1
    make_5_3  balance_4_23            -2
    make_5_3  balance_5_3             1
    make_5_3  hours_5_1          1.75
    make_5_3  hours_5_3          0.25
    make_5_4  OBJ                 -8
    make_5_4  balance_4_18            -1
    make_5_4  balance_4_19            -1
    make_5_4  balance_4_21            -2
    make_5_4  balance_5_4             1
    make_5_4  hours_5_1           0.5
    make_5_4  hours_5_2             1
    make_5_5  OBJ                 -7
    make_5_5  balance_4_16            -1
    make_5_5  balance_4_17            -1
    make_5_5  balance_4_19            -2
    make_5_5  balance_5_5             1
    make_5_5  hours_5_2           1.5
    make_5_5  hours_5_3             1
    make_5_6  OBJ                -10
    make_5_6  balance_4_14            -2
    make_5_6  balance_4_19            -2
    make_5_6  balance_4_24            -1
    make_5_6  balance_5_6             1
    make_5_6  hours_5_1             1
    make_5_6  hours_5_2             1
    make_5_7  OBJ                -13
    make_5_7  balance_4_16            -1
    make_5_7  balance_4_19            -1
    make_5_7  balance_4_22            -2
    make_5_7  balance_5_7             1
    make_5_7  hours_5_3          2.75
    make_5_8  OBJ                -12
    make_5_8  balance_4_15            -1
    make_5_8  balance_4_26            -3
    make_5_8  balance_5_8             1
    make_5_8  hours_5_1             2
    make_5_8  hours_5_4           0.5
    make_5_9  OBJ                 -4
    make_5_9  balance_4_15            -2
    make_5_9  balance_4_17            -2
    make_5_9  balance_4_26            -1
    make_5_9  balance_5_9             1
    make_5_9  hours_5_3          0.75
    make_5_9  hours_5_4          0.25
    make_5_10  OBJ                -12
    make_5_10  balance_4_14            -1
    make_5_10  balance_4_19            -1
    make_5_10  balance_4_23            -2
    make_5_10  balance_5_10             1
    make_5_10  hours_5_2             1
    make_5_10  hours_5_4           1.5
    make_5_11  OBJ                 -9
    make_5_11  balance_4_16            -2
    make_5_11  balance_4_17            -1
    make_5_11  balance_4_24            -1
    make_5_11  balance_5_11             1
    make_5_11  hours_5_1          0.25
    make_5_11  hours_5_4          0.75
    make_5_12  OBJ                -13
    make_5_12  balance_4_22            -2
    make_5_12  balance_4_25            -4
    make_5_12  balance_5_12             1
    make_5_12  hours_5_1             1
    make_5_12  hours_5_4             2
    make_5_13  OBJ                 -4
    make_5_13  balance_4_19            -2
    make_5_13  balance_4_21            -1
    make_5_13  balance_4_25            -2
    make_5_13  balance_5_13             1
    make_5_13  hours_5_2          3.75
    make_5_14  OBJ                -13
    make_5_14  balance_5_14             1
    make_5_14  hours_5_2             3
    make_5_15  OBJ                -10
    make_5_15  balance_5_15             1
    make_5_15  hours_5_2          0.75
    make_5_15  hours_5_3          0.75
    make_5_16  OBJ                 -9
    make_5_16  balance_5_16             1
    make_5_16  hours_5_1           1.5
    make_5_17  OBJ                 -7
    make_5_17  balance_5_17             1
    make_5_17  hours_5_1             2
    make_5_17  hours_5_3          0.25
    make_5_18  OBJ                 -5
    make_5_18  balance_5_18             1
    make_5_18  hours_5_4           2.5
    make_5_19  OBJ                -12
    make_5_19  balance_5_19             1
    make_5_19  hours_5_1             2
    make_5_19  hours_5_4          1.25
    make_5_20  OBJ                 -4
    make_5_20  balance_5_20             1
    make_5_20  hours_5_2          0.75
    make_5_20  hours_5_3          0.25
    make_5_21  OBJ                 -8
    make_5_21  balance_5_21             1
    make_5_21  hours_5_1             1
    make_5_21  hours_5_4           1.5
    make_5_22  OBJ                -13
    make_5_22  balance_5_22             1
    make_5_22  hours_5_1             2
    make_5_22  hours_5_3          1.25
    make_5_23  OBJ                -10
    make_5_23  balance_5_23             1
    make_5_23  hours_5_1          1.25
    make_5_23  hours_5_4           0.5
    make_5_24  OBJ                 -9
    make_5_24  balance_5_24             1
    make_5_24  hours_5_1          2.25
    make_5_25  OBJ                -11
    make_5_25  balance_5_25             1
    make_5_25  hours_5_2          0.75
    make_5_25  hours_5_4          0.25
    make_5_26  OBJ                -12
    make_5_26  balance_5_26             1
    make_5_26  hours_5_3           1.5
    make_5_26  hours_5_4          0.75
    make_6_1  OBJ                 -8
    make_6_1  balance_5_14            -1
    make_6_1  balance_5_15            -2
    make_6_1  balance_5_23            -2
    make_6_1  balance_6_1             1
    make_6_1  hours_6_2             1
    make_6_1  hours_6_3          0.75
    make_6_2  OBJ                 -7
    make_6_2  balance_5_16            -2
    make_6_2  balance_5_23            -2
    make_6_2  balance_5_25            -1
    make_6_2  balance_6_2             1
    make_6_2  hours_6_2          0.25
    make_6_2  hours_6_3          1.25
    make_6_3  OBJ                 -4
    make_6_3  balance_5_15            -2
    make_6_3  balance_5_16            -1
    make_6_3  balance_5_23            -2
    make_6_3  balance_6_3             1
    make_6_3  hours_6_1          1.75
    make_6_3  hours_6_3          0.25
    make_6_4  OBJ                 -8
    make_6_4  balance_5_18            -1
    make_6_4  balance_5_19            -1
    make_6_4  balance_5_21            -2
    make_6_4  balance_6_4             1
    make_6_4  hours_6_1           0.5
    make_6_4  hours_6_2             1
    make_6_5  OBJ                 -7
    make_6_5  balance_5_16            -1
    make_6_5  balance_5_17            -1
    make_6_5  balance_5_19            -2
    make_6_5  balance_6_5             1
    make_6_5  hours_6_2           1.5
    make_6_5  hours_6_3             1
    make_6_6  OBJ                -10
    make_6_6  balance_5_14            -2
    make_6_6  balance_5_19            -2
    make_6_6  balance_5_24            -1
    make_6_6  balance_6_6             1
    make_6_6  hours_6_1             1
    make_6_6  hours_6_2             1
    make_6_7  OBJ                -13
    make_6_7  balance_5_16            -1
    make_6_7  balance_5_19            -1
    make_6_7  balance_5_22            -2
    make_6_7  balance_6_7             1
    make_6_7  hours_6_3          2.75
    make_6_8  OBJ                -12
    make_6_8  balance_5_15            -1
    make_6_8  balance_5_26            -3
    make_6_8  balance_6_8             1
    make_6_8  hours_6_1             2
    make_6_8  hours_6_4           0.5
    make_6_9  OBJ                 -4
    make_6_9  balance_5_15            -2
    make_6_9  balance_5_17            -2
    make_6_9  balance_5_26            -1
    make_6_9  balance_6_9             1
    make_6_9  hours_6_3          0.75
    make_6_9  hours_6_4          0.25
    make_6_10  OBJ                -12
    make_6_10  balance_5_14            -1
    make_6_10  balance_5_19            -1
    make_6_10  balance_5_23            -2
    make_6_10  balance_6_10             1
    make_6_10  hours_6_2             1
    make_6_10  hours_6_4           1.5
    make_6_11  OBJ                 -9
    make_6_11  balance_5_16            -2
    make_6_11  balance_5_17            -1
    make_6_11  balance_5_24            -1
    make_6_11  balance_6_11             1
    make_6_11  hours_6_1          0.25
    make_6_11  hours_6_4          0.75
    make_6_12  OBJ                -13
    make_6_12  balance_5_22            -2
    make_6_12  balance_5_25            -4
    make_6_12  balance_6_12             1
    make_6_12  hours_6_1             1
    make_6_12  hours_6_4             2
    make_6_13  OBJ                 -4
    make_6_13  balance_5_19            -2
    make_6_13  balance_5_21            -1
    make_6_13  balance_5_25            -2
    make_6_13  balance_6_13             1
    make_6_13  hours_6_2          3.75
    make_6_14  OBJ                -13
    make_6_14  balance_6_14             1
    make_6_14  hours_6_2             3
    make_6_15  OBJ                -10
    make_6_15  balance_6_15             1
    make_6_15  hours_6_2          0.75
    make_6_15  hours_6_3          0.75
    make_6_16  OBJ                 -9
    make_6_16  balance_6_16             1
    make_6_16  hours_6_1           1.5
    make_6_17  OBJ                 -7
    make_6_17  balance_6_17             1
    make_6_17  hours_6_1             2
    make_6_17  hours_6_3          0.25
    make_6_18  OBJ                 -5
    make_6_18  balance_6_18             1
    make_6_18  hours_6_4           2.5
    make_6_19  OBJ                -12
    make_6_19  balance_6_19             1
    make_6_19  hours_6_1             2
    make_6_19  hours_6_4          1.25
    make_6_20  OBJ                 -4
    make_6_20  balance_6_20             1
    make_6_20  hours_6_2          0.75
    make_6_20  hours_6_3          0.25
    make_6_21  OBJ                 -8
    make_6_21  balance_6_21             1
    make_6_21  hours_6_1             1
    make_6_21  hours_6_4           1.5
    make_6_22  OBJ                -13
    make_6_22  balance_6_22             1
    make_6_22  hours_6_1             2
    make_6_22  hours_6_3          1.25
    make_6_23  OBJ                -10
    make_6_23  balance_6_23             1
    make_6_23  hours_6_1          1.25
    make_6_23  hours_6_4           0.5
    make_6_24  OBJ                 -9
    make_6_24  balance_6_24             1
    make_6_24  hours_6_1          2.25
    make_6_25  OBJ                -11
    make_6_25  balance_6_25             1
    make_6_25  hours_6_2          0.75
    make_6_25  hours_6_4          0.25
    make_6_26  OBJ                -12
    make_6_26  balance_6_26             1
    make_6_26  hours_6_3           1.5
    make_6_26  hours_6_4          0.75
    make_7_1  OBJ                 -8
    make_7_1  balance_6_14            -1
    make_7_1  balance_6_15            -2
    make_7_1  balance_6_23            -2
    make_7_1  balance_7_1             1
    make_7_1  hours_7_2             1
    make_7_1  hours_7_3          0.75
    make_7_2  OBJ                 -7
    make_7_2  balance_6_16            -2
    make_7_2  balance_6_23            -2
    make_7_2  balance_6_25            -1
    make_7_2  balance_7_2             1
    make_7_2  hours_7_2          0.25
    make_7_2  hours_7_3          1.25
    make_7_3  OBJ                 -4
    make_7_3  balance_6_15            -2
    make_7_3  balance_6_16            -1
    make_7_3  balance_6_23            -2
    make_7_3  balance_7_3             1
    make_7_3  hours_7_1          1.75
    make_7_3  hours_7_3          0.25
    make_7_4  OBJ                 -8
    make_7_4  balance_6_18            -1
    make_7_4  balance_6_19            -1
    make_7_4  balance_6_21            -2
    make_7_4  balance_7_4             1
    make_7_4  hours_7_1           0.5
    make_7_4  hours_7_2             1
    make_7_5  OBJ                 -7
    make_7_5  balance_6_16            -1
    make_7_5  balance_6_17            -1
    make_7_5  balance_6_19            -2
    make_7_5  balance_7_5             1
    make_7_5  hours_7_2           1.5
    make_7_5  hours_7_3             1
    make_7_6  OBJ                -10
    make_7_6  balance_6_14            -2
    make_7_6  balance_6_19            -2
    make_7_6  balance_6_24            -1
    make_7_6  balance_7_6             1
    make_7_6  hours_7_1             1
    make_7_6  hours_7_2             1
    make_7_7  OBJ                -13
    make_7_7  balance_6_16            -1
    make_7_7  balance_6_19            -1
    make_7_7  balance_6_22            -2
    make_7_7  balance_7_7             1
    make_7_7  hours_7_3          2.75
    make_7_8  OBJ                -12
    make_7_8  balance_6_15            -1
    make_7_8  balance_6_26            -3
    make_7_8  balance_7_8             1
    make_7_8  hours_7_1             2
    make_7_8  hours_7_4           0.5
    make_7_9  OBJ                 -4
    make_7_9  balance_6_15            -2
    make_7_9  balance_6_17            -2
    make_7_9  balance_6_26            -1
    make_7_9  balance_7_9             1
    make_7_9  hours_7_3          0.75
    make_7_9  hours_7_4          0.25
    make_7_10  OBJ                -12
    make_7_10  balance_6_14            -1
    make_7_10  balance_6_19            -1
    make_7_10  balance_6_23            -2
    make_7_10  balance_7_10             1
    make_7_10  hours_7_2             1
    make_7_10  hours_7_4           1.5
    make_7_11  OBJ                 -9
    make_7_11  balance_6_16            -2
    make_7_11  balance_6_17            -1
    make_7_11  balance_6_24            -1
    make_7_11  balance_7_11             1
    make_7_11  hours_7_1          0.25
    make_7_11  hours_7_4          0.75
    make_7_12  OBJ                -13
    make_7_12  balance_6_22            -2
    make_7_12  balance_6_25            -4
    make_7_12  balance_7_12             1
    make_7_12  hours_7_1             1
    make_7_12  hours_7_4             2
    make_7_13  OBJ                 -4
    make_7_13  balance_6_19            -2
    make_7_13  balance_6_21            -1
    make_7_13  balance_6_25            -2
    make_7_13  balance_7_13             1
    make_7_13  hours_7_2          3.75
    make_7_14  OBJ                -13
    make_7_14  balance_7_14             1
    make_7_14  hours_7_2             3
    make_7_15  OBJ                -10
    make_7_15  balance_7_15             1
    make_7_15  hours_7_2          0.75
    make_7_15  hours_7_3          0.75
    make_7_16  OBJ                 -9
    make_7_16  balance_7_16             1
    make_7_16  hours_7_1           1.5
    make_7_17  OBJ                 -7
    make_7_17  balance_7_17             1
    make_7_17  hours_7_1             2
    make_7_17  hours_7_3          0.25
    make_7_18  OBJ                 -5
    make_7_18  balance_7_18             1
    make_7_18  hours_7_4           2.5
    make_7_19  OBJ                -12
    make_7_19  balance_7_19             1
    make_7_19  hours_7_1             2
    make_7_19  hours_7_4          1.25
    make_7_20  OBJ                 -4
    make_7_20  balance_7_20             1
    make_7_20  hours_7_2          0.75
    make_7_20  hours_7_3          0.25
    make_7_21  OBJ                 -8
    make_7_21  balance_7_21             1
    make_7_21  hours_7_1             1
    make_7_21  hours_7_4           1.5
    make_7_22  OBJ                -13
    make_7_22  balance_7_22             1
    make_7_22  hours_7_1             2
    make_7_22  hours_7_3          1.25
    make_7_23  OBJ                -10
    make_7_23  balance_7_23             1
    make_7_23  hours_7_1          1.25
    make_7_23  hours_7_4           0.5
    make_7_24  OBJ                 -9
    make_7_24  balance_7_24             1
    make_7_24  hours_7_1          2.25
    make_7_25  OBJ                -11
    make_7_25  balance_7_25             1
    make_7_25  hours_7_2          0.75
    make_7_25  hours_7_4          0.25
    make_7_26  OBJ                -12
    make_7_26  balance_7_26             1
    make_7_26  hours_7_3           1.5
    make_7_26  hours_7_4          0.75
    make_8_1  OBJ                 -8
    make_8_1  balance_7_14            -1
    make_8_1  balance_7_15            -2
    make_8_1  balance_7_23            -2
    make_8_1  balance_8_1             1
    make_8_1  hours_8_2             1
    make_8_1  hours_8_3          0.75
    make_8_2  OBJ                 -7
    make_8_2  balance_7_16            -2
    make_8_2  balance_7_23            -2
    make_8_2  balance_7_25            -1
    make_8_2  balance_8_2             1
    make_8_2  hours_8_2          0.25
    make_8_2  hours_8_3          1.25
    make_8_3  OBJ                 -4
    make_8_3  balance_7_15            -2
    make_8_3  balance_7_16            -1
    make_8_3  balance_7_23            -2
    make_8_3  balance_8_3             1
    make_8_3  hours_8_1          1.75
    make_8_3  hours_8_3          0.25
    make_8_4  OBJ                 -8
    make_8_4  balance_7_18            -1
    make_8_4  balance_7_19            -1
    make_8_4  balance_7_21            -2
    make_8_4  balance_8_4             1
    make_8_4  hours_8_1           0.5
    make_8_4  hours_8_2             1
    make_8_5  OBJ                 -7
    make_8_5  balance_7_16            -1
    make_8_5  balance_7_17            -1
    make_8_5  balance_7_19            -2
    make_8_5  balance_8_5             1
    make_8_5  hours_8_2           1.5
    make_8_5  hours_8_3             1
    make_8_6  OBJ                -10
    make_8_6  balance_7_14            -2
    make_8_6  balance_7_19            -2
    make_8_6  balance_7_24            -1
    make_8_6  balance_8_6             1
    make_8_6  hours_8_1             1
    make_8_6  hours_8_2             1
    make_8_7  OBJ                -13
    make_8_7  balance_7_16            -1
    make_8_7  balance_7_19            -1
    make_8_7  balance_7_22            -2
    make_8_7  balance_8_7             1
    make_8_7  hours_8_3          2.75
    make_8_8  OBJ                -12
    make_8_8  balance_7_15            -1
    make_8_8  balance_7_26            -3
    make_8_8  balance_8_8             1
    make_8_8  hours_8_1             2
    make_8_8  hours_8_4           0.5
    make_8_9  OBJ                 -4
    make_8_9  balance_7_15            -2
    make_8_9  balance_7_17            -2
    make_8_9  balance_7_26            -1
    make_8_9  balance_8_9             1
    make_8_9  hours_8_3          0.75
    make_8_9  hours_8_4          0.25
    make_8_10  OBJ                -12
    make_8_10  balance_7_14            -1
    make_8_10  balance_7_19            -1
    make_8_10  balance_7_23            -2
    make_8_10  balance_8_10             1
    make_8_10  hours_8_2             1
    make_8_10  hours_8_4           1.5
    make_8_11  OBJ                 -9
    make_8_11  balance_7_16            -2
    make_8_11  balance_7_17            -1
    make_8_11  balance_7_24            -1
    make_8_11  balance_8_11             1
    make_8_11  hours_8_1          0.25
    make_8_11  hours_8_4          0.75
    make_8_12  OBJ                -13
    make_8_12  balance_7_22            -2
    make_8_12  balance_7_25            -4
    make_8_12  balance_8_12             1
    make_8_12  hours_8_1             1
    make_8_12  hours_8_4             2
    make_8_13  OBJ                 -4
    make_8_13  balance_7_19            -2
    make_8_13  balance_7_21            -1
    make_8_13  balance_7_25            -2
    make_8_13  balance_8_13             1
    make_8_13  hours_8_2          3.75
    make_8_14  OBJ                -13
    make_8_14  balance_8_14             1
    make_8_14  hours_8_2             3
    make_8_15  OBJ                -10
    make_8_15  balance_8_15             1
    make_8_15  hours_8_2          0.75
    make_8_15  hours_8_3          0.75
    make_8_16  OBJ                 -9
    make_8_16  balance_8_16             1
    make_8_16  hours_8_1           1.5
    make_8_17  OBJ                 -7
    make_8_17  balance_8_17             1
    make_8_17  hours_8_1             2
    make_8_17  hours_8_3          0.25
    make_8_18  OBJ                 -5
    make_8_18  balance_8_18             1
    make_8_18  hours_8_4           2.5
    make_8_19  OBJ                -12
    make_8_19  balance_8_19             1
    make_8_19  hours_8_1             2
    make_8_19  hours_8_4          1.25
    make_8_20  OBJ                 -4
    make_8_20  balance_8_20             1
    make_8_20  hours_8_2          0.75
    make_8_20  hours_8_3          0.25
    make_8_21  OBJ                 -8
    make_8_21  balance_8_21             1
    make_8_21  hours_8_1             1
    make_8_21  hours_8_4           1.5
    make_8_22  OBJ                -13
    make_8_22  balance_8_22             1
    make_8_22  hours_8_1             2
    make_8_22  hours_8_3          1.25
    make_8_23  OBJ                -10
    make_8_23  balance_8_23             1
    make_8_23  hours_8_1          1.25
    make_8_23  hours_8_4           0.5
    make_8_24  OBJ                 -9
    make_8_24  balance_8_24             1
    make_8_24  hours_8_1          2.25
    make_8_25  OBJ                -11
    make_8_25  balance_8_25             1
    make_8_25  hours_8_2          0.75
    make_8_25  hours_8_4          0.25
    make_8_26  OBJ                -12
    make_8_26  balance_8_26             1
    make_8_26  hours_8_3           1.5
    make_8_26  hours_8_4          0.75
    make_9_1  OBJ                 -8
    make_9_1  balance_8_14            -1
    make_9_1  balance_8_15            -2
    make_9_1  balance_8_23            -2
    make_9_1  balance_9_1             1
    make_9_1  hours_9_2             1
    make_9_1  hours_9_3          0.75
    make_9_2  OBJ                 -7
    make_9_2  balance_8_16            -2
    make_9_2  balance_8_23            -2
    make_9_2  balance_8_25            -1
    make_9_2  balance_9_2             1
    make_9_2  hours_9_2          0.25
    make_9_2  hours_9_3          1.25
    make_9_3  OBJ                 -4
    make_9_3  balance_8_15            -2
    make_9_3  balance_8_16            -1
    make_9_3  balance_8_23            -2
    make_9_3  balance_9_3             1
    make_9_3  hours_9_1          1.75
    make_9_3  hours_9_3          0.25
    make_9_4  OBJ                 -8
    make_9_4  balance_8_18            -1
    make_9_4  balance_8_19            -1
    make_9_4  balance_8_21            -2
    make_9_4  balance_9_4             1
    make_9_4  hours_9_1           0.5
    make_9_4  hours_9_2             1
    make_9_5  OBJ                 -7
    make_9_5  balance_8_16            -1
    make_9_5  balance_8_17            -1
    make_9_5  balance_8_19            -2
    make_9_5  balance_9_5             1
    make_9_5  hours_9_2           1.5
    make_9_5  hours_9_3             1
    make_9_6  OBJ                -10
    make_9_6  balance_8_14            -2
    make_9_6  balance_8_19            -2
    make_9_6  balance_8_24            -1
    make_9_6  balance_9_6             1
    make_9_6  hours_9_1             1
    make_9_6  hours_9_2             1
    make_9_7  OBJ                -13
    make_9_7  balance_8_16            -1
    make_9_7  balance_8_19            -1
    make_9_7  balance_8_22            -2
    make_9_7  balance_9_7             1
    make_9_7  hours_9_3          2.75
    make_9_8  OBJ                -12
    make_9_8  balance_8_15            -1
    make_9_8  balance_8_26            -3
    make_9_8  balance_9_8             1
    make_9_8  hours_9_1             2
    make_9_8  hours_9_4           0.5
    make_9_9  OBJ                 -4
    make_9_9  balance_8_15            -2
    make_9_9  balance_8_17            -2
    make_9_9  balance_8_26            -1
    make_9_9  balance_9_9             1
    make_9_9  hours_9_3          0.75
    make_9_9  hours_9_4          0.25
    make_9_10  OBJ                -12
    make_9_10  balance_8_14            -1
    make_9_10  balance_8_19            -1
    make_9_10  balance_8_23            -2
    make_9_10  balance_9_10             1
    make_9_10  hours_9_2             1
    make_9_10  hours_9_4           1.5
    make_9_11  OBJ                 -9
    make_9_11  balance_8_16            -2
    make_9_11  balance_8_17            -1
    make_9_11  balance_8_24            -1
    make_9_11  balance_9_11             1
    make_9_11  hours_9_1          0.25
    make_9_11  hours_9_4          0.75
    make_9_12  OBJ                -13
    make_9_12  balance_8_22            -2
    make_9_12  balance_8_25            -4
    make_9_12  balance_9_12             1
    make_9_12  hours_9_1             1
    make_9_12  hours_9_4             2
    make_9_13  OBJ                 -4
    make_9_13  balance_8_19            -2
    make_9_13  balance_8_21            -1
    make_9_13  balance_8_25            -2
    make_9_13  balance_9_13             1
    make_9_13  hours_9_2          3.75
    make_9_14  OBJ                -13
    make_9_14  balance_9_14             1
    make_9_14  hours_9_2             3
    make_9_15  OBJ                -10
    make_9_15  balance_9_15             1
    make_9_15  hours_9_2          0.75
    make_9_15  hours_9_3          0.75
    make_9_16  OBJ                 -9
    make_9_16  balance_9_16             1
    make_9_16  hours_9_1           1.5
    make_9_17  OBJ                 -7
    make_9_17  balance_9_17             1
    make_9_17  hours_9_1             2
    make_9_17  hours_9_3          0.25
    make_9_18  OBJ                 -5
    make_9_18  balance_9_18             1
    make_9_18  hours_9_4           2.5
    make_9_19  OBJ                -12
    make_9_19  balance_9_19             1
    make_9_19  hours_9_1             2
    make_9_19  hours_9_4          1.25
    make_9_20  OBJ                 -4
    make_9_20  balance_9_20             1
    make_9_20  hours_9_2          0.75
    make_9_20  hours_9_3          0.25
    make_9_21  OBJ                 -8
    make_9_21  balance_9_21             1
    make_9_21  hours_9_1             1
    make_9_21  hours_9_4           1.5
    make_9_22  OBJ                -13
    make_9_22  balance_9_22             1
    make_9_22  hours_9_1             2
    make_9_22  hours_9_3          1.25
    make_9_23  OBJ                -10
    make_9_23  balance_9_23             1
    make_9_23  hours_9_1          1.25
    make_9_23  hours_9_4           0.5
    make_9_24  OBJ                 -9
    make_9_24  balance_9_24             1
    make_9_24  hours_9_1          2.25
    make_9_25  OBJ                -11
    make_9_25  balance_9_25             1
    make_9_25  hours_9_2          0.75
    make_9_25  hours_9_4          0.25
    make_9_26  OBJ                -12
    make_9_26  balance_9_26             1
    make_9_26  hours_9_3           1.5
    make_9_26  hours_9_4          0.75
    make_10_1  OBJ                 -8
    make_10_1  balance_9_14            -1
    make_10_1  balance_9_15            -2
    make_10_1  balance_9_23            -2
    make_10_1  balance_10_1             1
    make_10_1  hours_10_2             1
    make_10_1  hours_10_3          0.75
    make_10_2  OBJ                 -7
    make_10_2  balance_9_16            -2
    make_10_2  balance_9_23            -2
    make_10_2  balance_9_25            -1
    make_10_2  balance_10_2             1
    make_10_2  hours_10_2          0.25
    make_10_2  hours_10_3          1.25
    make_10_3  OBJ                 -4
    make_10_3  balance_9_15            -2
    make_10_3  balance_9_16            -1
    make_10_3  balance_9_23            -2
    make_10_3  balance_10_3             1
    make_10_3  hours_10_1          1.75
    make_10_3  hours_10_3          0.25
    make_10_4  OBJ                 -8
    make_10_4  balance_9_18            -1
    make_10_4  balance_9_19            -1
    make_10_4  balance_9_21            -2
    make_10_4  balance_10_4             1
    make_10_4  hours_10_1           0.5
    make_10_4  hours_10_2             1
    make_10_5  OBJ                 -7
    make_10_5  balance_9_16            -1
    make_10_5  balance_9_17            -1
    make_10_5  balance_9_19            -2
    make_10_5  balance_10_5             1
    make_10_5  hours_10_2           1.5
    make_10_5  hours_10_3             1
    make_10_6  OBJ                -10
    make_10_6  balance_9_14            -2
    make_10_6  balance_9_19            -2
    make_10_6  balance_9_24            -1
    make_10_6  balance_10_6             1
    make_10_6  hours_10_1             1
    make_10_6  hours_10_2             1
    make_10_7  OBJ                -13
    make_10_7  balance_9_16            -1
    make_10_7  balance_9_19            -1
    make_10_7  balance_9_22            -2
    make_10_7  balance_10_7             1
    make_10_7  hours_10_3          2.75
    make_10_8  OBJ                -12
    make_10_8  balance_9_15            -1
    make_10_8  balance_9_26            -3
    make_10_8  balance_10_8             1
    make_10_8  hours_10_1             2
    make_10_8  hours_10_4           0.5
    make_10_9  OBJ                 -4
    make_10_9  balance_9_15            -2
    make_10_9  balance_9_17            -2
    make_10_9  balance_9_26            -1
    make_10_9  balance_10_9             1
    make_10_9  hours_10_3          0.75
    make_10_9  hours_10_4          0.25
    make_10_10  OBJ                -12
    make_10_10  balance_9_14            -1
    make_10_10  balance_9_19            -1
    make_10_10  balance_9_23            -2
    make_10_10  balance_10_10             1
    make_10_10  hours_10_2             1
    make_10_10  hours_10_4           1.5
    make_10_11  OBJ                 -9
    make_10_11  balance_9_16            -2
    make_10_11  balance_9_17            -1
    make_10_11  balance_9_24            -1
    make_10_11  balance_10_11             1
    make_10_11  hours_10_1          0.25
    make_10_11  hours_10_4          0.75
    make_10_12  OBJ                -13
    make_10_12  balance_9_22            -2
    make_10_12  balance_9_25            -4
    make_10_12  balance_10_12             1
    make_10_12  hours_10_1             1
    make_10_12  hours_10_4             2
    make_10_13  OBJ                 -4
    make_10_13  balance_9_19            -2
    make_10_13  balance_9_21            -1
    make_10_13  balance_9_25            -2
    make_10_13  balance_10_13             1
    make_10_13  hours_10_2          3.75
    make_10_14  OBJ                -13
    make_10_14  balance_10_14             1
    make_10_14  hours_10_2             3
    make_10_15  OBJ                -10
    make_10_15  balance_10_15             1
    make_10_15  hours_10_2          0.75
    make_10_15  hours_10_3          0.75
    make_10_16  OBJ                 -9
    make_10_16  balance_10_16             1
    make_10_16  hours_10_1           1.5
    make_10_17  OBJ                 -7
    make_10_17  balance_10_17             1
    make_10_17  hours_10_1             2
    make_10_17  hours_10_3          0.25
    make_10_18  OBJ                 -5
    make_10_18  balance_10_18             1
    make_10_18  hours_10_4           2.5
    make_10_19  OBJ                -12
    make_10_19  balance_10_19             1
    make_10_19  hours_10_1             2
    make_10_19  hours_10_4          1.25
    make_10_20  OBJ                 -4
    make_10_20  balance_10_20             1
    make_10_20  hours_10_2          0.75
    make_10_20  hours_10_3          0.25
    make_10_21  OBJ                 -8
    make_10_21  balance_10_21             1
    make_10_21  hours_10_1             1
    make_10_21  hours_10_4           1.5
    make_10_22  OBJ                -13
    make_10_22  balance_10_22             1
    make_10_22  hours_10_1             2
    make_10_22  hours_10_3          1.25
    make_10_23  OBJ                -10
    make_10_23  balance_10_23             1
    make_10_23  hours_10_1          1.25
    make_10_23  hours_10_4           0.5
    make_10_24  OBJ                 -9
    make_10_24  balance_10_24             1
    make_10_24  hours_10_1          2.25
    make_10_25  OBJ                -11
    make_10_25  balance_10_25             1
    make_10_25  hours_10_2          0.75
    make_10_25  hours_10_4          0.25
    make_10_26  OBJ                -12
    make_10_26  balance_10_26             1
    make_10_26  hours_10_3           1.5
    make_10_26  hours_10_4          0.75
    make_11_1  OBJ                 -8
    make_11_1  balance_10_14            -1
    make_11_1  balance_10_15            -2
    make_11_1  balance_10_23            -2
    make_11_1  balance_11_1             1
    make_11_1  hours_11_2             1
    make_11_1  hours_11_3          0.75
    make_11_2  OBJ                 -7
    make_11_2  balance_10_16            -2
    make_11_2  balance_10_23            -2
    make_11_2  balance_10_25            -1
    make_11_2  balance_11_2             1
    make_11_2  hours_11_2          0.25
    make_11_2  hours_11_3          1.25
    make_11_3  OBJ                 -4
    make_11_3  balance_10_15            -2
    make_11_3  balance_10_16            -1
    make_11_3  balance_10_23            -2
    make_11_3  balance_11_3             1
    make_11_3  hours_11_1          1.75
    make_11_3  hours_11_3          0.25
    make_11_4  OBJ                 -8
    make_11_4  balance_10_18            -1
    make_11_4  balance_10_19            -1
    make_11_4  balance_10_21            -2
    make_11_4  balance_11_4             1
    make_11_4  hours_11_1           0.5
    make_11_4  hours_11_2             1
    make_11_5  OBJ                 -7
    make_11_5  balance_10_16            -1
    make_11_5  balance_10_17            -1
    make_11_5  balance_10_19            -2
    make_11_5  balance_11_5             1
    make_11_5  hours_11_2           1.5
    make_11_5  hours_11_3             1
    make_11_6  OBJ                -10
    make_11_6  balance_10_14            -2
    make_11_6  balance_10_19            -2
    make_11_6  balance_10_24            -1
    make_11_6  balance_11_6             1
    make_11_6  hours_11_1             1
    make_11_6  hours_11_2             1
    make_11_7  OBJ                -13
    make_11_7  balance_10_16            -1
    make_11_7  balance_10_19            -1
    make_11_7  balance_10_22            -2
    make_11_7  balance_11_7             1
    make_11_7  hours_11_3          2.75
    make_11_8  OBJ                -12
    make_11_8  balance_10_15            -1
    make_11_8  balance_10_26            -3
    make_11_8  balance_11_8             1
    make_11_8  hours_11_1             2
    make_11_8  hours_11_4           0.5
    make_11_9  OBJ                 -4
    make_11_9  balance_10_15            -2
    make_11_9  balance_10_17            -2
    make_11_9  balance_10_26            -1
    make_11_9  balance_11_9             1
    make_11_9  hours_11_3          0.75
    make_11_9  hours_11_4          0.25
    make_11_10  OBJ                -12
    make_11_10  balance_10_14            -1
    make_11_10  balance_10_19            -1
    make_11_10  balance_10_23            -2
    make_11_10  balance_11_10             1
    make_11_10  hours_11_2             1
    make_11_10  hours_11_4           1.5
    make_11_11  OBJ                 -9
    make_11_11  balance_10_16            -2
    make_11_11  balance_10_17            -1
    make_11_11  balance_10_24            -1
    make_11_11  balance_11_11             1
    make_11_11  hours_11_1          0.25
    make_11_11  hours_11_4          0.75
    make_11_12  OBJ                -13
    make_11_12  balance_10_22            -2
    make_11_12  balance_10_25            -4
    make_11_12  balance_11_12             1
    make_11_12  hours_11_1             1
    make_11_12  hours_11_4             2
    make_11_13  OBJ                 -4
    make_11_13  balance_10_19            -2
    make_11_13  balance_10_21            -1
    make_11_13  balance_10_25            -2
    make_11_13  balance_11_13             1
    make_11_13  hours_11_2          3.75
    make_11_14  OBJ                -13
    make_11_14  balance_11_14             1
    make_11_14  hours_11_2             3
    make_11_15  OBJ                -10
    make_11_15  balance_11_15             1
    make_11_15  hours_11_2          0.75
    make_11_15  hours_11_3          0.75
    make_11_16  OBJ                 -9
    make_11_16  balance_11_16             1
    make_11_16  hours_11_1           1.5
    make_11_17  OBJ                 -7
    make_11_17  balance_11_17             1
    make_11_17  hours_11_1             2
    make_11_17  hours_11_3          0.25
    make_11_18  OBJ                 -5
    make_11_18  balance_11_18             1
    make_11_18  hours_11_4           2.5
    make_11_19  OBJ                -12
    make_11_19  balance_11_19             1
    make_11_19  hours_11_1             2
    make_11_19  hours_11_4          1.25
    make_11_20  OBJ                 -4
    make_11_20  balance_11_20             1
    make_11_20  hours_11_2          0.75
    make_11_20  hours_11_3          0.25
    make_11_21  OBJ                 -8
    make_11_21  balance_11_21             1
    make_11_21  hours_11_1             1
    make_11_21  hours_11_4           1.5
    make_11_22  OBJ                -13
    make_11_22  balance_11_22             1
    make_11_22  hours_11_1             2
    make_11_22  hours_11_3          1.25
    make_11_23  OBJ                -10
    make_11_23  balance_11_23             1
    make_11_23  hours_11_1          1.25
    make_11_23  hours_11_4           0.5
    make_11_24  OBJ                 -9
    make_11_24  balance_11_24             1
    make_11_24  hours_11_1          2.25
    make_11_25  OBJ                -11
    make_11_25  balance_11_25             1
    make_11_25  hours_11_2          0.75
    make_11_25  hours_11_4          0.25
    make_11_26  OBJ                -12
    make_11_26  balance_11_26             1
    make_11_26  hours_11_3           1.5
    make_11_26  hours_11_4          0.75
    make_12_1  OBJ                 -8
    make_12_1  balance_11_14            -1
    make_12_1  balance_11_15            -2
    make_12_1  balance_11_23            -2
    make_12_1  balance_12_1             1
    make_12_1  hours_12_2             1
    make_12_1  hours_12_3          0.75
    make_12_2  OBJ                 -7
    make_12_2  balance_11_16            -2
    make_12_2  balance_11_23            -2
    make_12_2  balance_11_25            -1
    make_12_2  balance_12_2             1
    make_12_2  hours_12_2          0.25
    make_12_2  hours_12_3          1.25
    make_12_3  OBJ                 -4
    make_12_3  balance_11_15            -2
    make_12_3  balance_11_16            -1
    make_12_3  balance_11_23            -2
    make_12_3  balance_12_3             1
    make_12_3  hours_12_1          1.75
    make_12_3  hours_12_3          0.25
    make_12_4  OBJ                 -8
    make_12_4  balance_11_18            -1
    make_12_4  balance_11_19            -1
    make_12_4  balance_11_21            -2
    make_12_4  balance_12_4             1
    make_12_4  hours_12_1           0.5
    make_12_4  hours_12_2             1
    make_12_5  OBJ                 -7
    make_12_5  balance_11_16            -1
    make_12_5  balance_11_17            -1
    make_12_5  balance_11_19            -2
    make_12_5  balance_12_5             1
    make_12_5  hours_12_2           1.5
    make_12_5  hours_12_3             1
    make_12_6  OBJ                -10
    make_12_6  balance_11_14            -2
    make_12_6  balance_11_19            -2
    make_12_6  balance_11_24            -1
    make_12_6  balance_12_6             1
    make_12_6  hours_12_1             1
    make_12_6  hours_12_2             1
    make_12_7  OBJ                -13
    make_12_7  balance_11_16            -1
    make_12_7  balance_11_19            -1
    make_12_7  balance_11_22            -2
    make_12_7  balance_12_7             1
    make_12_7  hours_12_3          2.75
    make_12_8  OBJ                -12
    make_12_8  balance_11_15            -1
    make_12_8  balance_11_26            -3
    make_12_8  balance_12_8             1
    make_12_8  hours_12_1             2
    make_12_8  hours_12_4           0.5
    make_12_9  OBJ                 -4
    make_12_9  balance_11_15            -2
    make_12_9  balance_11_17            -2
    make_12_9  balance_11_26            -1
    make_12_9  balance_12_9             1
    make_12_9  hours_12_3          0.75
    make_12_9  hours_12_4          0.25
    make_12_10  OBJ                -12
    make_12_10  balance_11_14            -1
    make_12_10  balance_11_19            -1
    make_12_10  balance_11_23            -2
    make_12_10  balance_12_10             1
    make_12_10  hours_12_2             1
    make_12_10  hours_12_4           1.5
    make_12_11  OBJ                 -9
    make_12_11  balance_11_16            -2
    make_12_11  balance_11_17            -1
    make_12_11  balance_11_24            -1
    make_12_11  balance_12_11             1
    make_12_11  hours_12_1          0.25
    make_12_11  hours_12_4          0.75
    make_12_12  OBJ                -13
    make_12_12  balance_11_22            -2
    make_12_12  balance_11_25            -4
    make_12_12  balance_12_12             1
    make_12_12  hours_12_1             1
    make_12_12  hours_12_4             2
    make_12_13  OBJ                 -4
    make_12_13  balance_11_19            -2
    make_12_13  balance_11_21            -1
    make_12_13  balance_11_25            -2
    make_12_13  balance_12_13             1
    make_12_13  hours_12_2          3.75
    make_12_14  OBJ                -13
    make_12_14  balance_12_14             1
    make_12_14  hours_12_2             3
    make_12_15  OBJ                -10
    make_12_15  balance_12_15             1
    make_12_15  hours_12_2          0.75
    make_12_15  hours_12_3          0.75
    make_12_16  OBJ                 -9
    make_12_16  balance_12_16             1
    make_12_16  hours_12_1           1.5
    make_12_17  OBJ                 -7
    make_12_17  balance_12_17             1
    make_12_17  hours_12_1             2
    make_12_17  hours_12_3          0.25
    make_12_18  OBJ                 -5
    make_12_18  balance_12_18             1
    make_12_18  hours_12_4           2.5
    make_12_19  OBJ                -12
    make_12_19  balance_12_19             1
    make_12_19  hours_12_1             2
    make_12_19  hours_12_4          1.25
    make_12_20  OBJ                 -4
    make_12_20  balance_12_20             1
    make_12_20  hours_12_2          0.75
    make_12_20  hours_12_3          0.25
    make_12_21  OBJ                 -8
    make_12_21  balance_12_21             1
    make_12_21  hours_12_1             1
    make_12_21  hours_12_4           1.5
    make_12_22  OBJ                -13
    make_12_22  balance_12_22             1
    make_12_22  hours_12_1             2
    make_12_22  hours_12_3          1.25
    make_12_23  OBJ                -10
    make_12_23  balance_12_23             1
    make_12_23  hours_12_1          1.25
    make_12_23  hours_12_4           0.5
    make_12_24  OBJ                 -9
    make_12_24  balance_12_24             1
    make_12_24  hours_12_1          2.25
    make_12_25  OBJ                -11
    make_12_25  balance_12_25             1
    make_12_25  hours_12_2          0.75
    make_12_25  hours_12_4          0.25
    make_12_26  OBJ                -12
    make_12_26  balance_12_26             1
    make_12_26  hours_12_3           1.5
    make_12_26  hours_12_4          0.75
    make_13_1  OBJ                 -8
    make_13_1  balance_12_14            -1
    make_13_1  balance_12_15            -2
    make_13_1  balance_12_23            -2
    make_13_1  balance_13_1             1
    make_13_1  hours_13_2             1
    make_13_1  hours_13_3          0.75
    make_13_2  OBJ                 -7
    make_13_2  balance_12_16            -2
    make_13_2  balance_12_23            -2
    make_13_2  balance_12_25            -1
    make_13_2  balance_13_2             1
    make_13_2  hours_13_2          0.25
    make_13_2  hours_13_3          1.25
    make_13_3  OBJ                 -4
    make_13_3  balance_12_15            -2
    make_13_3  balance_12_16            -1
    make_13_3  balance_12_23            -2
    make_13_3  balance_13_3             1
    make_13_3  hours_13_1          1.75
    make_13_3  hours_13_3          0.25
    make_13_4  OBJ                 -8
    make_13_4  balance_12_18            -1
    make_13_4  balance_12_19            -1
    make_13_4  balance_12_21            -2
    make_13_4  balance_13_4             1
    make_13_4  hours_13_1           0.5
    make_13_4  hours_13_2             1
    make_13_5  OBJ                 -7
    make_13_5  balance_12_16            -1
    make_13_5  balance_12_17            -1
    make_13_5  balance_12_19            -2
    make_13_5  balance_13_5             1
    make_13_5  hours_13_2           1.5
    make_13_5  hours_13_3             1
    make_13_6  OBJ                -10
    make_13_6  balance_12_14            -2
    make_13_6  balance_12_19            -2
    make_13_6  balance_12_24            -1
    make_13_6  balance_13_6             1
    make_13_6  hours_13_1             1
    make_13_6  hours_13_2             1
    make_13_7  OBJ                -13
    make_13_7  balance_12_16            -1
    make_13_7  balance_12_19            -1
    make_13_7  balance_12_22            -2
    make_13_7  balance_13_7             1
    make_13_7  hours_13_3          2.75
    make_13_8  OBJ                -12
    make_13_8  balance_12_15            -1
    make_13_8  balance_12_26            -3
    make_13_8  balance_13_8             1
    make_13_8  hours_13_1             2
    make_13_8  hours_13_4           0.5
    make_13_9  OBJ                 -4
    make_13_9  balance_12_15            -2
    make_13_9  balance_12_17            -2
    make_13_9  balance_12_26            -1
    make_13_9  balance_13_9             1
    make_13_9  hours_13_3          0.75
    make_13_9  hours_13_4          0.25
    make_13_10  OBJ                -12
    make_13_10  balance_12_14            -1
    make_13_10  balance_12_19            -1
    make_13_10  balance_12_23            -2
    make_13_10  balance_13_10             1
    make_13_10  hours_13_2             1
    make_13_10  hours_13_4           1.5
    make_13_11  OBJ                 -9
    make_13_11  balance_12_16            -2
    make_13_11  balance_12_17            -1
    make_13_11  balance_12_24            -1
    make_13_11  balance_13_11             1
    make_13_11  hours_13_1          0.25
    make_13_11  hours_13_4          0.75
    make_13_12  OBJ                -13
    make_13_12  balance_12_22            -2
    make_13_12  balance_12_25            -4
    make_13_12  balance_13_12             1
    make_13_12  hours_13_1             1
    make_13_12  hours_13_4             2
    make_13_13  OBJ                 -4
    make_13_13  balance_12_19            -2
    make_13_13  balance_12_21            -1
    make_13_13  balance_12_25            -2
    make_13_13  balance_13_13             1
    make_13_13  hours_13_2          3.75
    make_13_14  OBJ                -13
    make_13_14  balance_13_14             1
    make_13_14  hours_13_2             3
    make_13_15  OBJ                -10
    make_13_15  balance_13_15             1
    make_13_15  hours_13_2          0.75
    make_13_15  hours_13_3          0.75
    make_13_16  OBJ                 -9
    make_13_16  balance_13_16             1
    make_13_16  hours_13_1           1.5
    make_13_17  OBJ                 -7
    make_13_17  balance_13_17             1
    make_13_17  hours_13_1             2
    make_13_17  hours_13_3          0.25
    make_13_18  OBJ                 -5
    make_13_18  balance_13_18             1
    make_13_18  hours_13_4           2.5
    make_13_19  OBJ                -12
    make_13_19  balance_13_19             1
    make_13_19  hours_13_1             2
    make_13_19  hours_13_4          1.25
    make_13_20  OBJ                 -4
    make_13_20  balance_13_20             1
    make_13_20  hours_13_2          0.75
    make_13_20  hours_13_3          0.25
    make_13_21  OBJ                 -8
    make_13_21  balance_13_21             1
    make_13_21  hours_13_1             1
    make_13_21  hours_13_4           1.5
    make_13_22  OBJ                -13
    make_13_22  balance_13_22             1
    make_13_22  hours_13_1             2
    make_13_22  hours_13_3          1.25
    make_13_23  OBJ                -10
    make_13_23  balance_13_23             1
    make_13_23  hours_13_1          1.25
    make_13_23  hours_13_4           0.5
    make_13_24  OBJ                 -9
    make_13_24  balance_13_24             1
    make_13_24  hours_13_1          2.25
    make_13_25  OBJ                -11
    make_13_25  balance_13_25             1
    make_13_25  hours_13_2          0.75
    make_13_25  hours_13_4          0.25
    make_13_26  OBJ                -12
    make_13_26  balance_13_26             1
    make_13_26  hours_13_3           1.5
    make_13_26  hours_13_4          0.75
    stock_1_1  OBJ                 -1
    stock_1_1  balance_1_1            -1
    stock_1_1  balance_2_1             1
    stock_1_2  OBJ               -1.1
    stock_1_2  balance_1_2            -1
    stock_1_2  balance_2_2             1
    stock_1_3  OBJ               -0.4
    stock_1_3  balance_1_3            -1
    stock_1_3  balance_2_3             1
    stock_1_4  OBJ                 -1
    stock_1_4  balance_1_4            -1
    stock_1_4  balance_2_4             1
    stock_1_5  OBJ               -0.8
    stock_1_5  balance_1_5            -1
    stock_1_5  balance_2_5             1
    stock_1_6  OBJ               -0.8
    stock_1_6  balance_1_6            -1
    stock_1_6  balance_2_6             1
    stock_1_7  OBJ               -1.1
    stock_1_7  balance_1_7            -1
    stock_1_7  balance_2_7             1
    stock_1_8  OBJ               -0.3
    stock_1_8  balance_1_8            -1
    stock_1_8  balance_2_8             1
    stock_1_9  OBJ               -0.8
    stock_1_9  balance_1_9            -1
    stock_1_9  balance_2_9             1
    stock_1_10  OBJ                 -1
    stock_1_10  balance_1_10            -1
    stock_1_10  balance_2_10             1
    stock_1_11  OBJ                 -1
    stock_1_11  balance_1_11            -1
    stock_1_11  balance_2_11             1
    stock_1_12  OBJ               -0.5
    stock_1_12  balance_1_12            -1
    stock_1_12  balance_2_12             1
    stock_1_13  OBJ               -0.4
    stock_1_13  balance_1_13            -1
    stock_1_13  balance_2_13             1
    stock_1_14  OBJ               -0.5
    stock_1_14  balance_1_14            -1
    stock_1_14  balance_2_14             1
    stock_1_15  OBJ               -1.2
    stock_1_15  balance_1_15            -1
    stock_1_15  balance_2_15             1
    stock_1_16  OBJ               -0.8
    stock_1_16  balance_1_16            -1
    stock_1_16  balance_2_16             1
    stock_1_17  OBJ               -0.5
    stock_1_17  balance_1_17            -1
    stock_1_17  balance_2_17             1
    stock_1_18  OBJ               -0.8
    stock_1_18  balance_1_18            -1
    stock_1_18  balance_2_18             1
    stock_1_19  OBJ               -0.7
    stock_1_19  balance_1_19            -1
    stock_1_19  balance_2_19             1
    stock_1_20  OBJ               -0.9
    stock_1_20  balance_1_20            -1
    stock_1_20  balance_2_20             1
    stock_1_21  OBJ               -0.2
    stock_1_21  balance_1_21            -1
    stock_1_21  balance_2_21             1
    stock_1_22  OBJ                 -1
    stock_1_22  balance_1_22            -1
    stock_1_22  balance_2_22             1
    stock_1_23  OBJ               -0.6
    stock_1_23  balance_1_23            -1
    stock_1_23  balance_2_23             1
    stock_1_24  OBJ               -1.2
    stock_1_24  balance_1_24            -1
    stock_1_24  balance_2_24             1
    stock_1_25  OBJ               -0.8
    stock_1_25  balance_1_25            -1
    stock_1_25  balance_2_25             1
    stock_1_26  OBJ               -0.7
    stock_1_26  balance_1_26            -1
    stock_1_26  balance_2_26             1
    stock_2_1  OBJ                 -1
    stock_2_1  balance_2_1            -1
    stock_2_1  balance_3_1             1
    stock_2_2  OBJ               -1.1
    stock_2_2  balance_2_2            -1
    stock_2_2  balance_3_2             1
    stock_2_3  OBJ               -0.4
    stock_2_3  balance_2_3            -1
    stock_2_3  balance_3_3             1
    stock_2_4  OBJ                 -1
    stock_2_4  balance_2_4            -1
    stock_2_4  balance_3_4             1
    stock_2_5  OBJ               -0.8
    stock_2_5  balance_2_5            -1
    stock_2_5  balance_3_5             1
    stock_2_6  OBJ               -0.8
    stock_2_6  balance_2_6            -1
    stock_2_6  balance_3_6             1
    stock_2_7  OBJ               -1.1
    stock_2_7  balance_2_7            -1
    stock_2_7  balance_3_7             1
    stock_2_8  OBJ               -0.3
    stock_2_8  balance_2_8            -1
    stock_2_8  balance_3_8             1
    stock_2_9  OBJ               -0.8
    stock_2_9  balance_2_9            -1
    stock_2_9  balance_3_9             1
    stock_2_10  OBJ                 -1
    stock_2_10  balance_2_10            -1
    stock_2_10  balance_3_10             1
    stock_2_11  OBJ                 -1
    stock_2_11  balance_2_11            -1
    stock_2_11  balance_3_11             1
    stock_2_12  OBJ               -0.5
    stock_2_12  balance_2_12            -1
    stock_2_12  balance_3_12             1
    stock_2_13  OBJ               -0.4
    stock_2_13  balance_2_13            -1
    stock_2_13  balance_3_13             1
    stock_2_14  OBJ               -0.5
    stock_2_14  balance_2_14            -1
    stock_2_14  balance_3_14             1
    stock_2_15  OBJ               -1.2
    stock_2_15  balance_2_15            -1
    stock_2_15  balance_3_15             1
    stock_2_16  OBJ               -0.8
    stock_2_16  balance_2_16            -1
    stock_2_16  balance_3_16             1
    stock_2_17  OBJ               -0.5
    stock_2_17  balance_2_17            -1
    stock_2_17  balance_3_17             1
    stock_2_18  OBJ               -0.8
    stock_2_18  balance_2_18            -1
    stock_2_18  balance_3_18             1
    stock_2_19  OBJ               -0.7
    stock_2_19  balance_2_19            -1
    stock_2_19  balance_3_19             1
    stock_2_20  OBJ               -0.9
    stock_2_20  balance_2_20            -1
    stock_2_20  balance_3_20             1
    stock_2_21  OBJ               -0.2
    stock_2_21  balance_2_21            -1
    stock_2_21  balance_3_21             1
    stock_2_22  OBJ                 -1
    stock_2_22  balance_2_22            -1
    stock_2_22  balance_3_22             1
    stock_2_23  OBJ               -0.6
    stock_2_23  balance_2_23            -1
    stock_2_23  balance_3_23             1
    stock_2_24  OBJ               -1.2
    stock_2_24  balance_2_24            -1
    stock_2_24  balance_3_24             1
    stock_2_25  OBJ               -0.8
    stock_2_25  balance_2_25            -1
    stock_2_25  balance_3_25             1
    stock_2_26  OBJ               -0.7
    stock_2_26  balance_2_26            -1
    stock_2_26  balance_3_26             1
    stock_3_1  OBJ                 -1
    stock_3_1  balance_3_1            -1
    stock_3_1  balance_4_1             1
    stock_3_2  OBJ               -1.1
    stock_3_2  balance_3_2            -1
    stock_3_2  balance_4_2             1
    stock_3_3  OBJ               -0.4
    stock_3_3  balance_3_3            -1
    stock_3_3  balance_4_3             1
    stock_3_4  OBJ                 -1
    stock_3_4  balance_3_4            -1
    stock_3_4  balance_4_4             1
    stock_3_5  OBJ               -0.8
    stock_3_5  balance_3_5            -1
    stock_3_5  balance_4_5             1
    stock_3_6  OBJ               -0.8
    stock_3_6  balance_3_6            -1
    stock_3_6  balance_4_6             1
    stock_3_7  OBJ               -1.1
    stock_3_7  balance_3_7            -1
    stock_3_7  balance_4_7             1
    stock_3_8  OBJ               -0.3
    stock_3_8  balance_3_8            -1
    stock_3_8  balance_4_8             1
    stock_3_9  OBJ               -0.8
    stock_3_9  balance_3_9            -1
    stock_3_9  balance_4_9             1
    stock_3_10  OBJ                 -1
    stock_3_10  balance_3_10            -1
    stock_3_10  balance_4_10             1
    stock_3_11  OBJ                 -1
    stock_3_11  balance_3_11            -1
    stock_3_11  balance_4_11             1
    stock_3_12  OBJ               -0.5
    stock_3_12  balance_3_12            -1
    stock_3_12  balance_4_12             1
    stock_3_13  OBJ               -0.4
    stock_3_13  balance_3_13            -1
    stock_3_13  balance_4_13             1
    stock_3_14  OBJ               -0.5
    stock_3_14  balance_3_14            -1
    stock_3_14  balance_4_14             1
    stock_3_15  OBJ               -1.2
    stock_3_15  balance_3_15            -1
    stock_3_15  balance_4_15             1
    stock_3_16  OBJ               -0.8
    stock_3_16  balance_3_16            -1
    stock_3_16  balance_4_16             1
    stock_3_17  OBJ               -0.5
    stock_3_17  balance_3_17            -1
    stock_3_17  balance_4_17             1
    stock_3_18  OBJ               -0.8
    stock_3_18  balance_3_18            -1
    stock_3_18  balance_4_18             1
    stock_3_19  OBJ               -0.7
    stock_3_19  balance_3_19            -1
    stock_3_19  balance_4_19             1
    stock_3_20  OBJ               -0.9
    stock_3_20  balance_3_20            -1
    stock_3_20  balance_4_20             1
    stock_3_21  OBJ               -0.2
    stock_3_21  balance_3_21            -1
    stock_3_21  balance_4_21             1
    stock_3_22  OBJ                 -1
    stock_3_22  balance_3_22            -1
    stock_3_22  balance_4_22             1
    stock_3_23  OBJ               -0.6
    stock_3_23  balance_3_23            -1
    stock_3_23  balance_4_23             1
    stock_3_24  OBJ               -1.2
    stock_3_24  balance_3_24            -1
    stock_3_24  balance_4_24             1
    stock_3_25  OBJ               -0.8
    stock_3_25  balance_3_25            -1
    stock_3_25  balance_4_25             1
    stock_3_26  OBJ               -0.7
    stock_3_26  balance_3_26            -1
    stock_3_26  balance_4_26             1
    stock_4_1  OBJ                 -1
    stock_4_1  balance_4_1            -1
    stock_4_1  balance_5_1             1
    stock_4_2  OBJ               -1.1
    stock_4_2  balance_4_2            -1
    stock_4_2  balance_5_2             1
    stock_4_3  OBJ               -0.4
    stock_4_3  balance_4_3            -1
    stock_4_3  balance_5_3             1
    stock_4_4  OBJ                 -1
    stock_4_4  balance_4_4            -1
    stock_4_4  balance_5_4             1
    stock_4_5  OBJ               -0.8
    stock_4_5  balance_4_5            -1
    stock_4_5  balance_5_5             1
    stock_4_6  OBJ               -0.8
    stock_4_6  balance_4_6            -1
    stock_4_6  balance_5_6             1
    stock_4_7  OBJ               -1.1
    stock_4_7  balance_4_7            -1
    stock_4_7  balance_5_7             1
    stock_4_8  OBJ               -0.3
    stock_4_8  balance_4_8            -1
    stock_4_8  balance_5_8             1
    stock_4_9  OBJ               -0.8
    stock_4_9  balance_4_9            -1
    stock_4_9  balance_5_9             1
    stock_4_10  OBJ                 -1
    stock_4_10  balance_4_10            -1
    stock_4_10  balance_5_10             1
    stock_4_11  OBJ                 -1
    stock_4_11  balance_4_11            -1
    stock_4_11  balance_5_11             1
    stock_4_12  OBJ               -0.5
    stock_4_12  balance_4_12            -1
    stock_4_12  balance_5_12             1
    stock_4_13  OBJ               -0.4
    stock_4_13  balance_4_13            -1
    stock_4_13  balance_5_13             1
    stock_4_14  OBJ               -0.5
    stock_4_14  balance_4_14            -1
    stock_4_14  balance_5_14             1
    stock_4_15  OBJ               -1.2
    stock_4_15  balance_4_15            -1
    stock_4_15  balance_5_15             1
    stock_4_16  OBJ               -0.8
    stock_4_16  balance_4_16            -1
    stock_4_16  balance_5_16             1
    stock_4_17  OBJ               -0.5
    stock_4_17  balance_4_17            -1
    stock_4_17  balance_5_17             1
    stock_4_18  OBJ               -0.8
    stock_4_18  balance_4_18            -1
    stock_4_18  balance_5_18             1
    stock_4_19  OBJ               -0.7
    stock_4_19  balance_4_19            -1
    stock_4_19  balance_5_19             1
    stock_4_20  OBJ               -0.9
    stock_4_20  balance_4_20            -1
    stock_4_20  balance_5_20             1
    stock_4_21  OBJ               -0.2
    stock_4_21  balance_4_21            -1
    stock_4_21  balance_5_21             1
    stock_4_22  OBJ                 -1
    stock_4_22  balance_4_22            -1
    stock_4_22  balance_5_22             1
    stock_4_23  OBJ               -0.6
    stock_4_23  balance_4_23            -1
    stock_4_23  balance_5_23             1
    stock_4_24  OBJ               -1.2
    stock_4_24  balance_4_24            -1
    stock_4_24  balance_5_24             1
    stock_4_25  OBJ               -0.8
    stock_4_25  balance_4_25            -1
    stock_4_25  balance_5_25             1
    stock_4_26  OBJ               -0.7
    stock_4_26  balance_4_26            -1
    stock_4_26  balance_5_26             1
    stock_5_1  OBJ                 -1
    stock_5_1  balance_5_1            -1
    stock_5_1  balance_6_1             1
    stock_5_2  OBJ               -1.1
    stock_5_2  balance_5_2            -1
    stock_5_2  balance_6_2             1
    stock_5_3  OBJ               -0.4
    stock_5_3  balance_5_3            -1
    stock_5_3  balance_6_3             1
    stock_5_4  OBJ                 -1
    stock_5_4  balance_5_4            -1
    stock_5_4  balance_6_4             1
    stock_5_5  OBJ               -0.8
    stock_5_5  balance_5_5            -1
    stock_5_5  balance_6_5             1
    stock_5_6  OBJ               -0.8
    stock_5_6  balance_5_6            -1
    stock_5_6  balance_6_6             1
    stock_5_7  OBJ               -1.1
    stock_5_7  balance_5_7            -1
    stock_5_7  balance_6_7             1
    stock_5_8  OBJ               -0.3
    stock_5_8  balance_5_8            -1
    stock_5_8  balance_6_8             1
    stock_5_9  OBJ               -0.8
    stock_5_9  balance_5_9            -1
    stock_5_9  balance_6_9             1
    stock_5_10  OBJ                 -1
    stock_5_10  balance_5_10            -1
    stock_5_10  balance_6_10             1
    stock_5_11  OBJ                 -1
    stock_5_11  balance_5_11            -1
    stock_5_11  balance_6_11             1
    stock_5_12  OBJ               -0.5
    stock_5_12  balance_5_12            -1
    stock_5_12  balance_6_12             1
    stock_5_13  OBJ               -0.4
    stock_5_13  balance_5_13            -1
    stock_5_13  balance_6_13             1
    stock_5_14  OBJ               -0.5
    stock_5_14  balance_5_14            -1
    stock_5_14  balance_6_14             1
    stock_5_15  OBJ               -1.2
    stock_5_15  balance_5_15            -1
    stock_5_15  balance_6_15             1
    stock_5_16  OBJ               -0.8
    stock_5_16  balance_5_16            -1
    stock_5_16  balance_6_16             1
    stock_5_17  OBJ               -0.5
    stock_5_17  balance_5_17            -1
    stock_5_17  balance_6_17             1
    stock_5_18  OBJ               -0.8
    stock_5_18  balance_5_18            -1
    stock_5_18  balance_6_18             1
    stock_5_19  OBJ               -0.7
    stock_5_19  balance_5_19            -1
    stock_5_19  balance_6_19             1
    stock_5_20  OBJ               -0.9
    stock_5_20  balance_5_20            -1
    stock_5_20  balance_6_20             1
    stock_5_21  OBJ               -0.2
    stock_5_21  balance_5_21            -1
    stock_5_21  balance_6_21             1
    stock_5_22  OBJ                 -1
    stock_5_22  balance_5_22            -1
    stock_5_22  balance_6_22             1
    stock_5_23  OBJ               -0.6
    stock_5_23  balance_5_23            -1
    stock_5_23  balance_6_23             1
    stock_5_24  OBJ               -1.2
    stock_5_24  balance_5_24            -1
    stock_5_24  balance_6_24             1
    stock_5_25  OBJ               -0.8
    stock_5_25  balance_5_25            -1
    stock_5_25  balance_6_25             1
    stock_5_26  OBJ               -0.7
    stock_5_26  balance_5_26            -1
    stock_5_26  balance_6_26             1
    stock_6_1  OBJ                 -1
    stock_6_1  balance_6_1            -1
    stock_6_1  balance_7_1             1
    stock_6_2  OBJ               -1.1
    stock_6_2  balance_6_2            -1
    stock_6_2  balance_7_2             1
    stock_6_3  OBJ               -0.4
    stock_6_3  balance_6_3            -1
    stock_6_3  balance_7_3             1
    stock_6_4  OBJ                 -1
    stock_6_4  balance_6_4            -1
    stock_6_4  balance_7_4             1
    stock_6_5  OBJ               -0.8
    stock_6_5  balance_6_5            -1
    stock_6_5  balance_7_5             1
    stock_6_6  OBJ               -0.8
    stock_6_6  balance_6_6            -1
    stock_6_6  balance_7_6             1
    stock_6_7  OBJ               -1.1
    stock_6_7  balance_6_7            -1
    stock_6_7  balance_7_7             1
    stock_6_8  OBJ               -0.3
    stock_6_8  balance_6_8            -1
    stock_6_8  balance_7_8             1
    stock_6_9  OBJ               -0.8
    stock_6_9  balance_6_9            -1
    stock_6_9  balance_7_9             1
    stock_6_10  OBJ                 -1
    stock_6_10  balance_6_10            -1
    stock_6_10  balance_7_10             1
    stock_6_11  OBJ                 -1
    stock_6_11  balance_6_11            -1
    stock_6_11  balance_7_11             1
    stock_6_12  OBJ               -0.5
    stock_6_12  balance_6_12            -1
    stock_6_12  balance_7_12             1
    stock_6_13  OBJ               -0.4
    stock_6_13  balance_6_13            -1
    stock_6_13  balance_7_13             1
    stock_6_14  OBJ               -0.5
    stock_6_14  balance_6_14            -1
    stock_6_14  balance_7_14             1
    stock_6_15  OBJ               -1.2
    stock_6_15  balance_6_15            -1
    stock_6_15  balance_7_15             1
    stock_6_16  OBJ               -0.8
    stock_6_16  balance_6_16            -1
    stock_6_16  balance_7_16             1
    stock_6_17  OBJ               -0.5
    stock_6_17  balance_6_17            -1
    stock_6_17  balance_7_17             1
    stock_6_18  OBJ               -0.8
    stock_6_18  balance_6_18            -1
    stock_6_18  balance_7_18             1
    stock_6_19  OBJ               -0.7
    stock_6_19  balance_6_19            -1
    stock_6_19  balance_7_19             1
    stock_6_20  OBJ               -0.9
    stock_6_20  balance_6_20            -1
    stock_6_20  balance_7_20             1
    stock_6_21  OBJ               -0.2
    stock_6_21  balance_6_21            -1
    stock_6_21  balance_7_21             1
    stock_6_22  OBJ                 -1
    stock_6_22  balance_6_22            -1
    stock_6_22  balance_7_22             1
    stock_6_23  OBJ               -0.6
    stock_6_23  balance_6_23            -1
    stock_6_23  balance_7_23             1
    stock_6_24  OBJ               -1.2
    stock_6_24  balance_6_24            -1
    stock_6_24  balance_7_24             1
    stock_6_25  OBJ               -0.8
    stock_6_25  balance_6_25            -1
    stock_6_25  balance_7_25             1
    stock_6_26  OBJ               -0.7
    stock_6_26  balance_6_26            -1
    stock_6_26  balance_7_26             1
    stock_7_1  OBJ                 -1
    stock_7_1  balance_7_1            -1
    stock_7_1  balance_8_1             1
    stock_7_2  OBJ               -1.1
    stock_7_2  balance_7_2            -1
    stock_7_2  balance_8_2             1
    stock_7_3  OBJ               -0.4
    stock_7_3  balance_7_3            -1
    stock_7_3  balance_8_3             1
    stock_7_4  OBJ                 -1
    stock_7_4  balance_7_4            -1
    stock_7_4  balance_8_4             1
    stock_7_5  OBJ               -0.8
    stock_7_5  balance_7_5            -1
    stock_7_5  balance_8_5             1
    stock_7_6  OBJ               -0.8
    stock_7_6  balance_7_6            -1
    stock_7_6  balance_8_6             1
    stock_7_7  OBJ               -1.1
    stock_7_7  balance_7_7            -1
    stock_7_7  balance_8_7             1
    stock_7_8  OBJ               -0.3
    stock_7_8  balance_7_8            -1
    stock_7_8  balance_8_8             1
    stock_7_9  OBJ               -0.8
    stock_7_9  balance_7_9            -1
    stock_7_9  balance_8_9             1
    stock_7_10  OBJ                 -1
    stock_7_10  balance_7_10            -1
    stock_7_10  balance_8_10             1
    stock_7_11  OBJ                 -1
    stock_7_11  balance_7_11            -1
    stock_7_11  balance_8_11             1
    stock_7_12  OBJ               -0.5
    stock_7_12  balance_7_12            -1
    stock_7_12  balance_8_12             1
    stock_7_13  OBJ               -0.4
    stock_7_13  balance_7_13            -1
    stock_7_13  balance_8_13             1
    stock_7_14  OBJ               -0.5
    stock_7_14  balance_7_14            -1
    stock_7_14  balance_8_14             1
    stock_7_15  OBJ               -1.2
    stock_7_15  balance_7_15            -1
    stock_7_15  balance_8_15             1
    stock_7_16  OBJ               -0.8
    stock_7_16  balance_7_16            -1
    stock_7_16  balance_8_16             1
    stock_7_17  OBJ               -0.5
    stock_7_17  balance_7_17            -1
    stock_7_17  balance_8_17             1
    stock_7_18  OBJ               -0.8
    stock_7_18  balance_7_18            -1
    stock_7_18  balance_8_18             1
    stock_7_19  OBJ               -0.7
    stock_7_19  balance_7_19            -1
    stock_7_19  balance_8_19             1
    stock_7_20  OBJ               -0.9
    stock_7_20  balance_7_20            -1
    stock_7_20  balance_8_20             1
    stock_7_21  OBJ               -0.2
    stock_7_21  balance_7_21            -1
    stock_7_21  balance_8_21             1
    stock_7_22  OBJ                 -1
    stock_7_22  balance_7_22            -1
    stock_7_22  balance_8_22             1
    stock_7_23  OBJ               -0.6
    stock_7_23  balance_7_23            -1
    stock_7_23  balance_8_23             1
    stock_7_24  OBJ               -1.2
    stock_7_24  balance_7_24            -1
    stock_7_24  balance_8_24             1
    stock_7_25  OBJ               -0.8
    stock_7_25  balance_7_25            -1
    stock_7_25  balance_8_25             1
    stock_7_26  OBJ               -0.7
    stock_7_26  balance_7_26            -1
    stock_7_26  balance_8_26             1
    stock_8_1  OBJ                 -1
    stock_8_1  balance_8_1            -1
    stock_8_1  balance_9_1             1
    stock_8_2  OBJ               -1.1
    stock_8_2  balance_8_2            -1
    stock_8_2  balance_9_2             1
    stock_8_3  OBJ               -0.4
    stock_8_3  balance_8_3            -1
    stock_8_3  balance_9_3             1
    stock_8_4  OBJ                 -1
    stock_8_4  balance_8_4            -1
    stock_8_4  balance_9_4             1
    stock_8_5  OBJ               -0.8
    stock_8_5  balance_8_5            -1
    stock_8_5  balance_9_5             1
    stock_8_6  OBJ               -0.8
    stock_8_6  balance_8_6            -1
    stock_8_6  balance_9_6             1
    stock_8_7  OBJ               -1.1
    stock_8_7  balance_8_7            -1
    stock_8_7  balance_9_7             1
    stock_8_8  OBJ               -0.3
    stock_8_8  balance_8_8            -1
    stock_8_8  balance_9_8             1
    stock_8_9  OBJ               -0.8
    stock_8_9  balance_8_9            -1
    stock_8_9  balance_9_9             1
    stock_8_10  OBJ                 -1
    stock_8_10  balance_8_10            -1
    stock_8_10  balance_9_10             1
    stock_8_11  OBJ                 -1
    stock_8_11  balance_8_11            -1
    stock_8_11  balance_9_11             1
    stock_8_12  OBJ               -0.5
    stock_8_12  balance_8_12            -1
    stock_8_12  balance_9_12             1
    stock_8_13  OBJ               -0.4
    stock_8_13  balance_8_13            -1
    stock_8_13  balance_9_13             1
    stock_8_14  OBJ               -0.5
    stock_8_14  balance_8_14            -1
    stock_8_14  balance_9_14             1
    stock_8_15  OBJ               -1.2
    stock_8_15  balance_8_15            -1
    stock_8_15  balance_9_15             1
    stock_8_16  OBJ               -0.8
    stock_8_16  balance_8_16            -1
    stock_8_16  balance_9_16             1
    stock_8_17  OBJ               -0.5
    stock_8_17  balance_8_17            -1
    stock_8_17  balance_9_17             1
    stock_8_18  OBJ               -0.8
    stock_8_18  balance_8_18            -1
    stock_8_18  balance_9_18             1
    stock_8_19  OBJ               -0.7
    stock_8_19  balance_8_19            -1
    stock_8_19  balance_9_19             1
    stock_8_20  OBJ               -0.9
    stock_8_20  balance_8_20            -1
    stock_8_20  balance_9_20             1
    stock_8_21  OBJ               -0.2
    stock_8_21  balance_8_21            -1
    stock_8_21  balance_9_21             1
    stock_8_22  OBJ                 -1
    stock_8_22  balance_8_22            -1
    stock_8_22  balance_9_22             1
    stock_8_23  OBJ               -0.6
    stock_8_23  balance_8_23            -1
    stock_8_23  balance_9_23             1
    stock_8_24  OBJ               -1.2
    stock_8_24  balance_8_24            -1
    stock_8_24  balance_9_24             1
    stock_8_25  OBJ               -0.8
    stock_8_25  balance_8_25            -1
    stock_8_25  balance_9_25             1
    stock_8_26  OBJ               -0.7
    stock_8_26  balance_8_26            -1
    stock_8_26  balance_9_26             1
    stock_9_1  OBJ                 -1
    stock_9_1  balance_9_1            -1
    stock_9_1  balance_10_1             1
    stock_9_2  OBJ               -1.1
    stock_9_2  balance_9_2            -1
    stock_9_2  balance_10_2             1
    stock_9_3  OBJ               -0.4
    stock_9_3  balance_9_3            -1
    stock_9_3  balance_10_3             1
    stock_9_4  OBJ                 -1
    stock_9_4  balance_9_4            -1
    stock_9_4  balance_10_4             1
    stock_9_5  OBJ               -0.8
    stock_9_5  balance_9_5            -1
    stock_9_5  balance_10_5             1
    stock_9_6  OBJ               -0.8
    stock_9_6  balance_9_6            -1
    stock_9_6  balance_10_6             1
    stock_9_7  OBJ               -1.1
    stock_9_7  balance_9_7            -1
    stock_9_7  balance_10_7             1
    stock_9_8  OBJ               -0.3
    stock_9_8  balance_9_8            -1
    stock_9_8  balance_10_8             1
    stock_9_9  OBJ               -0.8
    stock_9_9  balance_9_9            -1
    stock_9_9  balance_10_9             1
    stock_9_10  OBJ                 -1
    stock_9_10  balance_9_10            -1
    stock_9_10  balance_10_10             1
    stock_9_11  OBJ                 -1
    stock_9_11  balance_9_11            -1
    stock_9_11  balance_10_11             1
    stock_9_12  OBJ               -0.5
    stock_9_12  balance_9_12            -1
    stock_9_12  balance_10_12             1
    stock_9_13  OBJ               -0.4
    stock_9_13  balance_9_13            -1
    stock_9_13  balance_10_13             1
    stock_9_14  OBJ               -0.5
    stock_9_14  balance_9_14            -1
    stock_9_14  balance_10_14             1
    stock_9_15  OBJ               -1.2
    stock_9_15  balance_9_15            -1
    stock_9_15  balance_10_15             1
    stock_9_16  OBJ               -0.8
    stock_9_16  balance_9_16            -1
    stock_9_16  balance_10_16             1
    stock_9_17  OBJ               -0.5
    stock_9_17  balance_9_17            -1
    stock_9_17  balance_10_17             1
    stock_9_18  OBJ               -0.8
    stock_9_18  balance_9_18            -1
    stock_9_18  balance_10_18             1
    stock_9_19  OBJ               -0.7
    stock_9_19  balance_9_19            -1
    stock_9_19  balance_10_19             1
    stock_9_20  OBJ               -0.9
    stock_9_20  balance_9_20            -1
    stock_9_20  balance_10_20             1
    stock_9_21  OBJ               -0.2
    stock_9_21  balance_9_21            -1
    stock_9_21  balance_10_21             1
    stock_9_22  OBJ                 -1
    stock_9_22  balance_9_22            -1
    stock_9_22  balance_10_22             1
    stock_9_23  OBJ               -0.6
    stock_9_23  balance_9_23            -1
    stock_9_23  balance_10_23             1
    stock_9_24  OBJ               -1.2
    stock_9_24  balance_9_24            -1
    stock_9_24  balance_10_24             1
    stock_9_25  OBJ               -0.8
    stock_9_25  balance_9_25            -1
    stock_9_25  balance_10_25             1
    stock_9_26  OBJ               -0.7
    stock_9_26  balance_9_26            -1
    stock_9_26  balance_10_26             1
    stock_10_1  OBJ                 -1
    stock_10_1  balance_10_1            -1
    stock_10_1  balance_11_1             1
    stock_10_2  OBJ               -1.1
    stock_10_2  balance_10_2            -1
    stock_10_2  balance_11_2             1
    stock_10_3  OBJ               -0.4
    stock_10_3  balance_10_3            -1
    stock_10_3  balance_11_3             1
    stock_10_4  OBJ                 -1
    stock_10_4  balance_10_4            -1
    stock_10_4  balance_11_4             1
    stock_10_5  OBJ               -0.8
    stock_10_5  balance_10_5            -1
    stock_10_5  balance_11_5             1
    stock_10_6  OBJ               -0.8
    stock_10_6  balance_10_6            -1
    stock_10_6  balance_11_6             1
    stock_10_7  OBJ               -1.1
    stock_10_7  balance_10_7            -1
    stock_10_7  balance_11_7             1
    stock_10_8  OBJ               -0.3
    stock_10_8  balance_10_8            -1
    stock_10_8  balance_11_8             1
    stock_10_9  OBJ               -0.8
    stock_10_9  balance_10_9            -1
    stock_10_9  balance_11_9             1
    stock_10_10  OBJ                 -1
    stock_10_10  balance_10_10            -1
    stock_10_10  balance_11_10             1
    stock_10_11  OBJ                 -1
    stock_10_11  balance_10_11            -1
    stock_10_11  balance_11_11             1
    stock_10_12  OBJ               -0.5
    stock_10_12  balance_10_12            -1
    stock_10_12  balance_11_12             1
    stock_10_13  OBJ               -0.4
    stock_10_13  balance_10_13            -1
    stock_10_13  balance_11_13             1
    stock_10_14  OBJ               -0.5
    stock_10_14  balance_10_14            -1
    stock_10_14  balance_11_14             1
    stock_10_15  OBJ               -1.2
    stock_10_15  balance_10_15            -1
    stock_10_15  balance_11_15             1
    stock_10_16  OBJ               -0.8
    stock_10_16  balance_10_16            -1
    stock_10_16  balance_11_16             1
    stock_10_17  OBJ               -0.5
    stock_10_17  balance_10_17            -1
    stock_10_17  balance_11_17             1
    stock_10_18  OBJ               -0.8
    stock_10_18  balance_10_18            -1
    stock_10_18  balance_11_18             1
    stock_10_19  OBJ               -0.7
    stock_10_19  balance_10_19            -1
    stock_10_19  balance_11_19             1
    stock_10_20  OBJ               -0.9
    stock_10_20  balance_10_20            -1
    stock_10_20  balance_11_20             1
    stock_10_21  OBJ               -0.2
    stock_10_21  balance_10_21            -1
    stock_10_21  balance_11_21             1
    stock_10_22  OBJ                 -1
    stock_10_22  balance_10_22            -1
    stock_10_22  balance_11_22             1
    stock_10_23  OBJ               -0.6
    stock_10_23  balance_10_23            -1
    stock_10_23  balance_11_23             1
    stock_10_24  OBJ               -1.2
    stock_10_24  balance_10_24            -1
    stock_10_24  balance_11_24             1
    stock_10_25  OBJ               -0.8
    stock_10_25  balance_10_25            -1
    stock_10_25  balance_11_25             1
    stock_10_26  OBJ               -0.7
    stock_10_26  balance_10_26            -1
    stock_10_26  balance_11_26             1
    stock_11_1  OBJ                 -1
    stock_11_1  balance_11_1            -1
    stock_11_1  balance_12_1             1
    stock_11_2  OBJ               -1.1
    stock_11_2  balance_11_2            -1
    stock_11_2  balance_12_2             1
    stock_11_3  OBJ               -0.4
    stock_11_3  balance_11_3            -1
    stock_11_3  balance_12_3             1
    stock_11_4  OBJ                 -1
    stock_11_4  balance_11_4            -1
    stock_11_4  balance_12_4             1
    stock_11_5  OBJ               -0.8
    stock_11_5  balance_11_5            -1
    stock_11_5  balance_12_5             1
    stock_11_6  OBJ               -0.8
    stock_11_6  balance_11_6            -1
    stock_11_6  balance_12_6             1
    stock_11_7  OBJ               -1.1
    stock_11_7  balance_11_7            -1
    stock_11_7  balance_12_7             1
    stock_11_8  OBJ               -0.3
    stock_11_8  balance_11_8            -1
    stock_11_8  balance_12_8             1
    stock_11_9  OBJ               -0.8
    stock_11_9  balance_11_9            -1
    stock_11_9  balance_12_9             1
    stock_11_10  OBJ                 -1
    stock_11_10  balance_11_10            -1
    stock_11_10  balance_12_10             1
    stock_11_11  OBJ                 -1
    stock_11_11  balance_11_11            -1
    stock_11_11  balance_12_11             1
    stock_11_12  OBJ               -0.5
    stock_11_12  balance_11_12            -1
    stock_11_12  balance_12_12             1
    stock_11_13  OBJ               -0.4
    stock_11_13  balance_11_13            -1
    stock_11_13  balance_12_13             1
    stock_11_14  OBJ               -0.5
    stock_11_14  balance_11_14            -1
    stock_11_14  balance_12_14             1
    stock_11_15  OBJ               -1.2
    stock_11_15  balance_11_15            -1
    stock_11_15  balance_12_15             1
    stock_11_16  OBJ               -0.8
    stock_11_16  balance_11_16            -1
    stock_11_16  balance_12_16             1
    stock_11_17  OBJ               -0.5
    stock_11_17  balance_11_17            -1
    stock_11_17  balance_12_17             1
    stock_11_18  OBJ               -0.8
    stock_11_18  balance_11_18            -1
    stock_11_18  balance_12_18             1
    stock_11_19  OBJ               -0.7
    stock_11_19  balance_11_19            -1
    stock_11_19  balance_12_19             1
    stock_11_20  OBJ               -0.9
    stock_11_20  balance_11_20            -1
    stock_11_20  balance_12_20             1
    stock_11_21  OBJ               -0.2
    stock_11_21  balance_11_21            -1
    stock_11_21  balance_12_21             1
    stock_11_22  OBJ                 -1
    stock_11_22  balance_11_22            -1
    stock_11_22  balance_12_22             1
    stock_11_23  OBJ               -0.6
    stock_11_23  balance_11_23            -1
    stock_11_23  balance_12_23             1
    stock_11_24  OBJ               -1.2
    stock_11_24  balance_11_24            -1
    stock_11_24  balance_12_24             1
    stock_11_25  OBJ               -0.8
    stock_11_25  balance_11_25            -1
    stock_11_25  balance_12_25             1
    stock_11_26  OBJ               -0.7
    stock_11_26  balance_11_26            -1
    stock_11_26  balance_12_26             1
    stock_12_1  OBJ                 -1
    stock_12_1  balance_12_1            -1
    stock_12_1  balance_13_1             1
    stock_12_2  OBJ               -1.1
    stock_12_2  balance_12_2            -1
    stock_12_2  balance_13_2             1
    stock_12_3  OBJ               -0.4
    stock_12_3  balance_12_3            -1
    stock_12_3  balance_13_3             1
    stock_12_4  OBJ                 -1
    stock_12_4  balance_12_4            -1
    stock_12_4  balance_13_4             1
    stock_12_5  OBJ               -0.8
    stock_12_5  balance_12_5            -1
    stock_12_5  balance_13_5             1
    stock_12_6  OBJ               -0.8
    stock_12_6  balance_12_6            -1
    stock_12_6  balance_13_6             1
    stock_12_7  OBJ               -1.1
    stock_12_7  balance_12_7            -1
    stock_12_7  balance_13_7             1
    stock_12_8  OBJ               -0.3
    stock_12_8  balance_12_8            -1
    stock_12_8  balance_13_8             1
    stock_12_9  OBJ               -0.8
    stock_12_9  balance_12_9            -1
    stock_12_9  balance_13_9             1
    stock_12_10  OBJ                 -1
    stock_12_10  balance_12_10            -1
    stock_12_10  balance_13_10             1
    stock_12_11  OBJ                 -1
    stock_12_11  balance_12_11            -1
    stock_12_11  balance_13_11             1
    stock_12_12  OBJ               -0.5
    stock_12_12  balance_12_12            -1
    stock_12_12  balance_13_12             1
    stock_12_13  OBJ               -0.4
    stock_12_13  balance_12_13            -1
    stock_12_13  balance_13_13             1
    stock_12_14  OBJ               -0.5
    stock_12_14  balance_12_14            -1
    stock_12_14  balance_13_14             1
    stock_12_15  OBJ               -1.2
    stock_12_15  balance_12_15            -1
    stock_12_15  balance_13_15             1
    stock_12_16  OBJ               -0.8
    stock_12_16  balance_12_16            -1
    stock_12_16  balance_13_16             1
    stock_12_17  OBJ               -0.5
    stock_12_17  balance_12_17            -1
    stock_12_17  balance_13_17             1
    stock_12_18  OBJ               -0.8
    stock_12_18  balance_12_18            -1
    stock_12_18  balance_13_18             1
    stock_12_19  OBJ               -0.7
    stock_12_19  balance_12_19            -1
    stock_12_19  balance_13_19             1
    stock_12_20  OBJ               -0.9
    stock_12_20  balance_12_20            -1
    stock_12_20  balance_13_20             1
    stock_12_21  OBJ               -0.2
    stock_12_21  balance_12_21            -1
    stock_12_21  balance_13_21             1
    stock_12_22  OBJ                 -1
    stock_12_22  balance_12_22            -1
    stock_12_22  balance_13_22             1
    stock_12_23  OBJ               -0.6
    stock_12_23  balance_12_23            -1
    stock_12_23  balance_13_23             1
    stock_12_24  OBJ               -1.2
    stock_12_24  balance_12_24            -1
    stock_12_24  balance_13_24             1
    stock_12_25  OBJ               -0.8
    stock_12_25  balance_12_25            -1
    stock_12_25  balance_13_25             1
    stock_12_26  OBJ               -0.7
    stock_12_26  balance_12_26            -1
    stock_12_26  balance_13_26             1
    stock_13_1  OBJ                 -1
    stock_13_1  balance_13_1            -1
    stock_13_2  OBJ               -1.1
    stock_13_2  balance_13_2            -1
    stock_13_3  OBJ               -0.4
    stock_13_3  balance_13_3            -1
    stock_13_4  OBJ                 -1
    stock_13_4  balance_13_4            -1
    stock_13_5  OBJ               -0.8
    stock_13_5  balance_13_5            -1
    stock_13_6  OBJ               -0.8
    stock_13_6  balance_13_6            -1
    stock_13_7  OBJ               -1.1
    stock_13_7  balance_13_7            -1
    stock_13_8  OBJ               -0.3
    stock_13_8  balance_13_8            -1
    stock_13_9  OBJ               -0.8
    stock_13_9  balance_13_9            -1
    stock_13_10  OBJ                 -1
    stock_13_10  balance_13_10            -1
    stock_13_11  OBJ                 -1
    stock_13_11  balance_13_11            -1
    stock_13_12  OBJ               -0.5
    stock_13_12  balance_13_12            -1
    stock_13_13  OBJ               -0.4
    stock_13_13  balance_13_13            -1
    stock_13_14  OBJ               -0.5
    stock_13_14  balance_13_14            -1
    stock_13_15  OBJ               -1.2
    stock_13_15  balance_13_15            -1
    stock_13_16  OBJ               -0.8
    stock_13_16  balance_13_16            -1
    stock_13_17  OBJ               -0.5
    stock_13_17  balance_13_17            -1
    stock_13_18  OBJ               -0.8
    stock_13_18  balance_13_18            -1
    stock_13_19  OBJ               -0.7
    stock_13_19  balance_13_19            -1
    stock_13_20  OBJ               -0.9
    stock_13_20  balance_13_20            -1
    stock_13_21  OBJ               -0.2
    stock_13_21  balance_13_21            -1
    stock_13_22  OBJ                 -1
    stock_13_22  balance_13_22            -1
    stock_13_23  OBJ               -0.6
    stock_13_23  balance_13_23            -1
    stock_13_24  OBJ               -1.2
    stock_13_24  balance_13_24            -1
    stock_13_25  OBJ               -0.8
    stock_13_25  balance_13_25            -1
    stock_13_26  OBJ               -0.7
    stock_13_26  balance_13_26            -1
    sell_1_1  OBJ                 88
    sell_1_1  balance_1_1            -1
    sell_1_2  OBJ                 62
    sell_1_2  balance_1_2            -1
    sell_1_3  OBJ                 87
    sell_1_3  balance_1_3            -1
    sell_1_4  OBJ                 83
    sell_1_4  balance_1_4            -1
    sell_1_5  OBJ                113
    sell_1_5  balance_1_5            -1
    sell_1_6  OBJ                111
    sell_1_6  balance_1_6            -1
    sell_1_7  OBJ                106
    sell_1_7  balance_1_7            -1
    sell_1_8  OBJ                 80
    sell_1_8  balance_1_8            -1
    sell_1_9  OBJ                113
    sell_1_9  balance_1_9            -1
    sell_1_10  OBJ                 89
    sell_1_10  balance_1_10            -1
    sell_1_11  OBJ                127
    sell_1_11  balance_1_11            -1
    sell_1_12  OBJ                 95
    sell_1_12  balance_1_12            -1
    sell_1_13  OBJ                 99
    sell_1_13  balance_1_13            -1
    sell_2_1  OBJ                 88
    sell_2_1  balance_2_1            -1
    sell_2_2  OBJ                 62
    sell_2_2  balance_2_2            -1
    sell_2_3  OBJ                 87
    sell_2_3  balance_2_3            -1
    sell_2_4  OBJ                 83
    sell_2_4  balance_2_4            -1
    sell_2_5  OBJ                113
    sell_2_5  balance_2_5            -1
    sell_2_6  OBJ                111
    sell_2_6  balance_2_6            -1
    sell_2_7  OBJ                106
    sell_2_7  balance_2_7            -1
    sell_2_8  OBJ                 80
    sell_2_8  balance_2_8            -1
    sell_2_9  OBJ                113
    sell_2_9  balance_2_9            -1
    sell_2_10  OBJ                 89
    sell_2_10  balance_2_10            -1
    sell_2_11  OBJ                127
    sell_2_11  balance_2_11            -1
    sell_2_12  OBJ                 95
    sell_2_12  balance_2_12            -1
    sell_2_13  OBJ                 99
    sell_2_13  balance_2_13            -1
    sell_3_1  OBJ                 88
    sell_3_1  balance_3_1            -1
    sell_3_2  OBJ                 62
    sell_3_2  balance_3_2            -1
    sell_3_3  OBJ                 87
    sell_3_3  balance_3_3            -1
    sell_3_4  OBJ                 83
    sell_3_4  balance_3_4            -1
    sell_3_5  OBJ                113
    sell_3_5  balance_3_5            -1
    sell_3_6  OBJ                111
    sell_3_6  balance_3_6            -1
    sell_3_7  OBJ                106
    sell_3_7  balance_3_7            -1
    sell_3_8  OBJ                 80
    sell_3_8  balance_3_8            -1
    sell_3_9  OBJ                113
    sell_3_9  balance_3_9            -1
    sell_3_10  OBJ                 89
    sell_3_10  balance_3_10            -1
    sell_3_11  OBJ                127
    sell_3_11  balance_3_11            -1
    sell_3_12  OBJ                 95
    sell_3_12  balance_3_12            -1
    sell_3_13  OBJ                 99
    sell_3_13  balance_3_13            -1
    sell_4_1  OBJ                 88
    sell_4_1  balance_4_1            -1
    sell_4_2  OBJ                 62
    sell_4_2  balance_4_2            -1
    sell_4_3  OBJ                 87
    sell_4_3  balance_4_3            -1
    sell_4_4  OBJ                 83
    sell_4_4  balance_4_4            -1
    sell_4_5  OBJ                113
    sell_4_5  balance_4_5            -1
    sell_4_6  OBJ                111
    sell_4_6  balance_4_6            -1
    sell_4_7  OBJ                106
    sell_4_7  balance_4_7            -1
    sell_4_8  OBJ                 80
    sell_4_8  balance_4_8            -1
    sell_4_9  OBJ                113
    sell_4_9  balance_4_9            -1
    sell_4_10  OBJ                 89
    sell_4_10  balance_4_10            -1
    sell_4_11  OBJ                127
    sell_4_11  balance_4_11            -1
    sell_4_12  OBJ                 95
    sell_4_12  balance_4_12            -1
    sell_4_13  OBJ                 99
    sell_4_13  balance_4_13            -1
    sell_5_1  OBJ                 88
    sell_5_1  balance_5_1            -1
    sell_5_2  OBJ                 62
    sell_5_2  balance_5_2            -1
    sell_5_3  OBJ                 87
    sell_5_3  balance_5_3            -1
    sell_5_4  OBJ                 83
    sell_5_4  balance_5_4            -1
    sell_5_5  OBJ                113
    sell_5_5  balance_5_5            -1
    sell_5_6  OBJ                111
    sell_5_6  balance_5_6            -1
    sell_5_7  OBJ                106
    sell_5_7  balance_5_7            -1
    sell_5_8  OBJ                 80
    sell_5_8  balance_5_8            -1
    sell_5_9  OBJ                113
    sell_5_9  balance_5_9            -1
    sell_5_10  OBJ                 89
    sell_5_10  balance_5_10            -1
    sell_5_11  OBJ                127
    sell_5_11  balance_5_11            -1
    sell_5_12  OBJ                 95
    sell_5_12  balance_5_12            -1
    sell_5_13  OBJ                 99
    sell_5_13  balance_5_13            -1
    sell_6_1  OBJ                 88
    sell_6_1  balance_6_1            -1
    sell_6_2  OBJ                 62
    sell_6_2  balance_6_2            -1
    sell_6_3  OBJ                 87
    sell_6_3  balance_6_3            -1
    sell_6_4  OBJ                 83
    sell_6_4  balance_6_4            -1
    sell_6_5  OBJ                113
    sell_6_5  balance_6_5            -1
    sell_6_6  OBJ                111
    sell_6_6  balance_6_6            -1
    sell_6_7  OBJ                106
    sell_6_7  balance_6_7            -1
    sell_6_8  OBJ                 80
    sell_6_8  balance_6_8            -1
    sell_6_9  OBJ                113
    sell_6_9  balance_6_9            -1
    sell_6_10  OBJ                 89
    sell_6_10  balance_6_10            -1
    sell_6_11  OBJ                127
    sell_6_11  balance_6_11            -1
    sell_6_12  OBJ                 95
    sell_6_12  balance_6_12            -1
    sell_6_13  OBJ                 99
    sell_6_13  balance_6_13            -1
    sell_7_1  OBJ                 88
    sell_7_1  balance_7_1            -1
    sell_7_2  OBJ                 62
    sell_7_2  balance_7_2            -1
    sell_7_3  OBJ                 87
    sell_7_3  balance_7_3            -1
    sell_7_4  OBJ                 83
    sell_7_4  balance_7_4            -1
    sell_7_5  OBJ                113
    sell_7_5  balance_7_5            -1
    sell_7_6  OBJ                111
    sell_7_6  balance_7_6            -1
    sell_7_7  OBJ                106
    sell_7_7  balance_7_7            -1
    sell_7_8  OBJ                 80
    sell_7_8  balance_7_8            -1
    sell_7_9  OBJ                113
    sell_7_9  balance_7_9            -1
    sell_7_10  OBJ                 89
    sell_7_10  balance_7_10            -1
    sell_7_11  OBJ                127
    sell_7_11  balance_7_11            -1
    sell_7_12  OBJ                 95
    sell_7_12  balance_7_12            -1
    sell_7_13  OBJ                 99
    sell_7_13  balance_7_13            -1
    sell_8_1  OBJ                 88
    sell_8_1  balance_8_1            -1
    sell_8_2  OBJ                 62
    sell_8_2  balance_8_2            -1
    sell_8_3  OBJ                 87
    sell_8_3  balance_8_3            -1
    sell_8_4  OBJ                 83
    sell_8_4  balance_8_4            -1
    sell_8_5  OBJ                113
    sell_8_5  balance_8_5            -1
    sell_8_6  OBJ                111
    sell_8_6  balance_8_6            -1
    sell_8_7  OBJ                106
    sell_8_7  balance_8_7            -1
    sell_8_8  OBJ                 80
    sell_8_8  balance_8_8            -1
    sell_8_9  OBJ                113
    sell_8_9  balance_8_9            -1
    sell_8_10  OBJ                 89
    sell_8_10  balance_8_10            -1
    sell_8_11  OBJ                127
    sell_8_11  balance_8_11            -1
    sell_8_12  OBJ                 95
    sell_8_12  balance_8_12            -1
    sell_8_13  OBJ                 99
    sell_8_13  balance_8_13            -1
    sell_9_1  OBJ                 88
    sell_9_1  balance_9_1            -1
    sell_9_2  OBJ                 62
    sell_9_2  balance_9_2            -1
    sell_9_3  OBJ                 87
    sell_9_3  balance_9_3            -1
    sell_9_4  OBJ                 83
    sell_9_4  balance_9_4            -1
    sell_9_5  OBJ                113
    sell_9_5  balance_9_5            -1
    sell_9_6  OBJ                111
    sell_9_6  balance_9_6            -1
    sell_9_7  OBJ                106
    sell_9_7  balance_9_7            -1
    sell_9_8  OBJ                 80
    sell_9_8  balance_9_8            -1
    sell_9_9  OBJ                113
    sell_9_9  balance_9_9            -1
    sell_9_10  OBJ                 89
    sell_9_10  balance_9_10            -1
    sell_9_11  OBJ                127
    sell_9_11  balance_9_11            -1
    sell_9_12  OBJ                 95
    sell_9_12  balance_9_12            -1
    sell_9_13  OBJ                 99
    sell_9_13  balance_9_13            -1
    sell_10_1  OBJ                 88
    sell_10_1  balance_10_1            -1
    sell_10_2  OBJ                 62
    sell_10_2  balance_10_2            -1
    sell_10_3  OBJ                 87
    sell_10_3  balance_10_3            -1
    sell_10_4  OBJ                 83
    sell_10_4  balance_10_4            -1
    sell_10_5  OBJ                113
    sell_10_5  balance_10_5            -1
    sell_10_6  OBJ                111
    sell_10_6  balance_10_6            -1
    sell_10_7  OBJ                106
    sell_10_7  balance_10_7            -1
    sell_10_8  OBJ                 80
    sell_10_8  balance_10_8            -1
    sell_10_9  OBJ                113
    sell_10_9  balance_10_9            -1
    sell_10_10  OBJ                 89
    sell_10_10  balance_10_10            -1
    sell_10_11  OBJ                127
    sell_10_11  balance_10_11            -1
    sell_10_12  OBJ                 95
    sell_10_12  balance_10_12            -1
    sell_10_13  OBJ                 99
    sell_10_13  balance_10_13            -1
    sell_11_1  OBJ                 88
    sell_11_1  balance_11_1            -1
    sell_11_2  OBJ                 62
    sell_11_2  balance_11_2            -1
    sell_11_3  OBJ                 87
    sell_11_3  balance_11_3            -1
    sell_11_4  OBJ                 83
    sell_11_4  balance_11_4            -1
    sell_11_5  OBJ                113
    sell_11_5  balance_11_5            -1
    sell_11_6  OBJ                111
    sell_11_6  balance_11_6            -1
    sell_11_7  OBJ                106
    sell_11_7  balance_11_7            -1
    sell_11_8  OBJ                 80
    sell_11_8  balance_11_8            -1
    sell_11_9  OBJ                113
    sell_11_9  balance_11_9            -1
    sell_11_10  OBJ                 89
    sell_11_10  balance_11_10            -1
    sell_11_11  OBJ                127
    sell_11_11  balance_11_11            -1
    sell_11_12  OBJ                 95
    sell_11_12  balance_11_12            -1
    sell_11_13  OBJ                 99
    sell_11_13  balance_11_13            -1
    sell_12_1  OBJ                 88
    sell_12_1  balance_12_1            -1
    sell_12_2  OBJ                 62
    sell_12_2  balance_12_2            -1
    sell_12_3  OBJ                 87
    sell_12_3  balance_12_3            -1
    sell_12_4  OBJ                 83
    sell_12_4  balance_12_4            -1
    sell_12_5  OBJ                113
    sell_12_5  balance_12_5            -1
    sell_12_6  OBJ                111
    sell_12_6  balance_12_6            -1
    sell_12_7  OBJ                106
    sell_12_7  balance_12_7            -1
    sell_12_8  OBJ                 80
    sell_12_8  balance_12_8            -1
    sell_12_9  OBJ                113
    sell_12_9  balance_12_9            -1
    sell_12_10  OBJ                 89
    sell_12_10  balance_12_10            -1
    sell_12_11  OBJ                127
    sell_12_11  balance_12_11            -1
    sell_12_12  OBJ                 95
    sell_12_12  balance_12_12            -1
    sell_12_13  OBJ                 99
    sell_12_13  balance_12_13            -1
    sell_13_1  OBJ                 88
    sell_13_1  balance_13_1            -1
    sell_13_2  OBJ                 62
    sell_13_2  balance_13_2            -1
    sell_13_3  OBJ                 87
    sell_13_3  balance_13_3            -1
    sell_13_4  OBJ                 83
    sell_13_4  balance_13_4            -1
    sell_13_5  OBJ                113
    sell_13_5  balance_13_5            -1
    sell_13_6  OBJ                111
    sell_13_6  balance_13_6            -1
    sell_13_7  OBJ                106
    sell_13_7  balance_13_7            -1
    sell_13_8  OBJ                 80
    sell_13_8  balance_13_8            -1
    sell_13_9  OBJ                113
    sell_13_9  balance_13_9            -1
    sell_13_10  OBJ                 89
    sell_13_10  balance_13_10            -1
    sell_13_11  OBJ                127
    sell_13_11  balance_13_11            -1
    sell_13_12  OBJ                 95
    sell_13_12  balance_13_12            -1
    sell_13_13  OBJ                 99
    sell_13_13  balance_13_13            -1
    overtime_1_1  OBJ                -18
    overtime_1_1  hours_1_1            -1
    overtime_1_2  OBJ                -18
    overtime_1_2  hours_1_2            -1
    overtime_1_3  OBJ                -18
    overtime_1_3  hours_1_3            -1
    overtime_1_4  OBJ                -18
    overtime_1_4  hours_1_4            -1
    overtime_2_1  OBJ                -18
    overtime_2_1  hours_2_1            -1
    overtime_2_2  OBJ                -18
    overtime_2_2  hours_2_2            -1
    overtime_2_3  OBJ                -18
    overtime_2_3  hours_2_3            -1
    overtime_2_4  OBJ                -18
    overtime_2_4  hours_2_4            -1
    overtime_3_1  OBJ                -18
    overtime_3_1  hours_3_1            -1
    overtime_3_2  OBJ                -18
    overtime_3_2  hours_3_2            -1
    overtime_3_3  OBJ                -18
    overtime_3_3  hours_3_3            -1
    overtime_3_4  OBJ                -18
    overtime_3_4  hours_3_4            -1
    overtime_4_1  OBJ                -18
    overtime_4_1  hours_4_1            -1
    overtime_4_2  OBJ                -18
    overtime_4_2  hours_4_2            -1
    overtime_4_3  OBJ                -18
    overtime_4_3  hours_4_3            -1
    overtime_4_4  OBJ                -18
    overtime_4_4  hours_4_4            -1
    overtime_5_1  OBJ                -18
    overtime_5_1  hours_5_1            -1
    overtime_5_2  OBJ                -18
    overtime_5_2  hours_5_2            -1
    overtime_5_3  OBJ                -18
    overtime_5_3  hours_5_3            -1
    overtime_5_4  OBJ                -18
    overtime_5_4  hours_5_4            -1
    overtime_6_1  OBJ                -18
    overtime_6_1  hours_6_1            -1
    overtime_6_2  OBJ                -18
    overtime_6_2  hours_6_2            -1
    overtime_6_3  OBJ                -18
    overtime_6_3  hours_6_3            -1
    overtime_6_4  OBJ                -18
    overtime_6_4  hours_6_4            -1
    overtime_7_1  OBJ                -18
    overtime_7_1  hours_7_1            -1
    overtime_7_2  OBJ                -18
    overtime_7_2  hours_7_2            -1
    overtime_7_3  OBJ                -18
    overtime_7_3  hours_7_3            -1
    overtime_7_4  OBJ                -18
    overtime_7_4  hours_7_4            -1
    overtime_8_1  OBJ                -18
    overtime_8_1  hours_8_1            -1
    overtime_8_2  OBJ                -18
    overtime_8_2  hours_8_2            -1
    overtime_8_3  OBJ                -18
    overtime_8_3  hours_8_3            -1
    overtime_8_4  OBJ                -18
    overtime_8_4  hours_8_4            -1
    overtime_9_1  OBJ                -18
    overtime_9_1  hours_9_1            -1
    overtime_9_2  OBJ                -18
    overtime_9_2  hours_9_2            -1
    overtime_9_3  OBJ                -18
    overtime_9_3  hours_9_3            -1
    overtime_9_4  OBJ                -18
    overtime_9_4  hours_9_4            -1
    overtime_10_1  OBJ                -18
    overtime_10_1  hours_10_1            -1
    overtime_10_2  OBJ                -18
    overtime_10_2  hours_10_2            -1
    overtime_10_3  OBJ                -18
    overtime_10_3  hours_10_3            -1
    overtime_10_4  OBJ                -18
    overtime_10_4  hours_10_4            -1
    overtime_11_1  OBJ                -18
    overtime_11_1  hours_11_1            -1
    overtime_11_2  OBJ                -18
    overtime_11_2  hours_11_2            -1
    overtime_11_3  OBJ                -18
    overtime_11_3  hours_11_3            -1
    overtime_11_4  OBJ                -18
    overtime_11_4  hours_11_4            -1
    overtime_12_1  OBJ                -18
    overtime_12_1  hours_12_1            -1
    overtime_12_2  OBJ                -18
    overtime_12_2  hours_12_2            -1
    overtime_12_3  OBJ                -18
    overtime_12_3  hours_12_3            -1
    overtime_12_4  OBJ                -18
    overtime_12_4  hours_12_4            -1
    overtime_13_1  OBJ                -18
    overtime_13_1  hours_13_1            -1
    overtime_13_2  OBJ                -18
    overtime_13_2  hours_13_2            -1
    overtime_13_3  OBJ                -18
    overtime_13_3  hours_13_3            -1
    overtime_13_4  OBJ                -18
    overtime_13_4  hours_13_4            -1
RHS
    RHS       hours_1_1           646
    RHS       hours_1_2           369
    RHS       hours_1_3           445
    RHS       hours_1_4           598
    RHS       hours_2_1           646
    RHS       hours_2_2           369
    RHS       hours_2_3           445
    RHS       hours_2_4           598
    RHS       hours_3_1           646
    RHS       hours_3_2           369
    RHS       hours_3_3           445
    RHS       hours_3_4           598
    RHS       hours_4_1           646
    RHS       hours_4_2           369
    RHS       hours_4_3           445
    RHS       hours_4_4           598
    RHS       hours_5_1           646
    RHS       hours_5_2           369
    RHS       hours_5_3           445
    RHS       hours_5_4           598
    RHS       hours_6_1           646
    RHS       hours_6_2           369
    RHS       hours_6_3           445
    RHS       hours_6_4           598
    RHS       hours_7_1           646
    RHS       hours_7_2           369
    RHS       hours_7_3           445
    RHS       hours_7_4           598
    RHS       hours_8_1           646
    RHS       hours_8_2           369
    RHS       hours_8_3           445
    RHS       hours_8_4           598
    RHS       hours_9_1           646
    RHS       hours_9_2           369
    RHS       hours_9_3           445
    RHS       hours_9_4           598
    RHS       hours_10_1           646
    RHS       hours_10_2           369
    RHS       hours_10_3           445
    RHS       hours_10_4           598
    RHS       hours_11_1           646
    RHS       hours_11_2           369
    RHS       hours_11_3           445
    RHS       hours_11_4           598
    RHS       hours_12_1           646
    RHS       hours_12_2           369
    RHS       hours_12_3           445
    RHS       hours_12_4           598
    RHS       hours_13_1           646
    RHS       hours_13_2           369
    RHS       hours_13_3           445
    RHS       hours_13_4           598
BOUNDS
 UP BND       stock_1_1           300
 UP BND       stock_1_2           300
 UP BND       stock_1_3           300
 UP BND       stock_1_4           300
 UP BND       stock_1_5           300
 UP BND       stock_1_6           300
 UP BND       stock_1_7           300
 UP BND       stock_1_8           300
 UP BND       stock_1_9           300
 UP BND       stock_1_10           300
 UP BND       stock_1_11           300
 UP BND       stock_1_12           300
 UP BND       stock_1_13           300
 UP BND       stock_1_14           300
 UP BND       stock_1_15           300
 UP BND       stock_1_16           300
 UP BND       stock_1_17           300
 UP BND       stock_1_18           300
 UP BND       stock_1_19           300
 UP BND       stock_1_20           300
 UP BND       stock_1_21           300
 UP BND       stock_1_22           300
 UP BND       stock_1_23           300
 UP BND       stock_1_24           300
 UP BND       stock_1_25           300
 UP BND       stock_1_26           300
 UP BND       stock_2_1           300
 UP BND       stock_2_2           300
 UP BND       stock_2_3           300
 UP BND       stock_2_4           300
 UP BND       stock_2_5           300
 UP BND       stock_2_6           300
 UP BND       stock_2_7           300
 UP BND       stock_2_8           300
 UP BND       stock_2_9           300
 UP BND       stock_2_10           300
 UP BND       stock_2_11           300
 UP BND       stock_2_12           300
 UP BND       stock_2_13           300
 UP BND       stock_2_14           300
 UP BND       stock_2_15           300
 UP BND       stock_2_16           300
 UP BND       stock_2_17           300
 UP BND       stock_2_18           300
 UP BND       stock_2_19           300
 UP BND       stock_2_20           300
 UP BND       stock_2_21           300
 UP BND       stock_2_22           300
 UP BND       stock_2_23           300
 UP BND       stock_2_24           300
 UP BND       stock_2_25           300
 UP BND       stock_2_26           300
 UP BND       stock_3_1           300
 UP BND       stock_3_2           300
 UP BND       stock_3_3           300
 UP BND       stock_3_4           300
 UP BND       stock_3_5           300
 UP BND       stock_3_6           300
 UP BND       stock_3_7           300
 UP BND       stock_3_8           300
 UP BND       stock_3_9           300
 UP BND       stock_3_10           300
 UP BND       stock_3_11           300
 UP BND       stock_3_12           300
 UP BND       stock_3_13           300
 UP BND       stock_3_14           300
 UP BND       stock_3_15           300
 UP BND       stock_3_16           300
 UP BND       stock_3_17           300
 UP BND       stock_3_18           300
 UP BND       stock_3_19           300
 UP BND       stock_3_20           300
 UP BND       stock_3_21           300
 UP BND       stock_3_22           300
 UP BND       stock_3_23           300
 UP BND       stock_3_24           300
 UP BND       stock_3_25           300
 UP BND       stock_3_26           300
 UP BND       stock_4_1           300
 UP BND       stock_4_2           300
 UP BND       stock_4_3           300
 UP BND       stock_4_4           300
 UP BND       stock_4_5           300
 UP BND       stock_4_6           300
 UP BND       stock_4_7           300
 UP BND       stock_4_8           300
 UP BND       stock_4_9           300
 UP BND       stock_4_10           300
 UP BND       stock_4_11           300
 UP BND       stock_4_12           300
 UP BND       stock_4_13           300
 UP BND       stock_4_14           300
 UP BND       stock_4_15           300
 UP BND       stock_4_16           300
 UP BND       stock_4_17           300
 UP BND       stock_4_18           300
 UP BND       stock_4_19           300
 UP BND       stock_4_20           300
 UP BND       stock_4_21           300
 UP BND       stock_4_22           300
 UP BND       stock_4_23           300
 UP BND       stock_4_24           300
 UP BND       stock_4_25           300
 UP BND       stock_4_26           300
 UP BND       stock_5_1           300
 UP BND       stock_5_2           300
 UP BND       stock_5_3           300
 UP BND       stock_5_4           300
 UP BND       stock_5_5           300
 UP BND       stock_5_6           300
 UP BND       stock_5_7           300
 UP BND       stock_5_8           300
 UP BND       stock_5_9           300
 UP BND       stock_5_10           300
 UP BND       stock_5_11           300
 UP BND       stock_5_12           300
 UP BND       stock_5_13           300
 UP BND       stock_5_14           300
 UP BND       stock_5_15           300
 UP BND       stock_5_16           300
 UP BND       stock_5_17           300
 UP BND       stock_5_18           300
 UP BND       stock_5_19           300
 UP BND       stock_5_20           300
 UP BND       stock_5_21           300
 UP BND       stock_5_22           300
 UP BND       stock_5_23           300
 UP BND       stock_5_24           300
 UP BND       stock_5_25           300
 UP BND       stock_5_26           300
 UP BND       stock_6_1           300
 UP BND       stock_6_2           300
 UP BND       stock_6_3           300
 UP BND       stock_6_4           300
 UP BND       stock_6_5           300
 UP BND       stock_6_6           300
 UP BND       stock_6_7           300
 UP BND       stock_6_8           300
 UP BND       stock_6_9           300
 UP BND       stock_6_10           300
 UP BND       stock_6_11           300
 UP BND       stock_6_12           300
 UP BND       stock_6_13           300
 UP BND       stock_6_14           300
 UP BND       stock_6_15           300
 UP BND       stock_6_16           300
 UP BND       stock_6_17           300
 UP BND       stock_6_18           300
 UP BND       stock_6_19           300
 UP BND       stock_6_20           300
 UP BND       stock_6_21           300
 UP BND       stock_6_22           300
 UP BND       stock_6_23           300
 UP BND       stock_6_24           300
 UP BND       stock_6_25           300
 UP BND       stock_6_26           300
 UP BND       stock_7_1           300
 UP BND       stock_7_2           300
 UP BND       stock_7_3           300
 UP BND       stock_7_4           300
 UP BND       stock_7_5           300
 UP BND       stock_7_6           300
 UP BND       stock_7_7           300
 UP BND       stock_7_8           300
 UP BND       stock_7_9           300
 UP BND       stock_7_10           300
 UP BND       stock_7_11           300
 UP BND       stock_7_12           300
 UP BND       stock_7_13           300
 UP BND       stock_7_14           300
 UP BND       stock_7_15           300
 UP BND       stock_7_16           300
 UP BND       stock_7_17           300
 UP BND       stock_7_18           300
 UP BND       stock_7_19           300
 UP BND       stock_7_20           300
 UP BND       stock_7_21           300
 UP BND       stock_7_22           300
 UP BND       stock_7_23           300
 UP BND       stock_7_24           300
 UP BND       stock_7_25           300
 UP BND       stock_7_26           300
 UP BND       stock_8_1           300
 UP BND       stock_8_2           300
 UP BND       stock_8_3           300
 UP BND       stock_8_4           300
 UP BND       stock_8_5           300
 UP BND       stock_8_6           300
 UP BND       stock_8_7           300
 UP BND       stock_8_8           300
 UP BND       stock_8_9           300
 UP BND       stock_8_10           300
 UP BND       stock_8_11           300
 UP BND       stock_8_12           300
 UP BND       stock_8_13           300
 UP BND       stock_8_14           300
 UP BND       stock_8_15           300
 UP BND       stock_8_16           300
 UP BND       stock_8_17           300
 UP BND       stock_8_18           300
 UP BND       stock_8_19           300
 UP BND       stock_8_20           300
 UP BND       stock_8_21           300
 UP BND       stock_8_22           300
 UP BND       stock_8_23           300
 UP BND       stock_8_24           300
 UP BND       stock_8_25           300
 UP BND       stock_8_26           300
 UP BND       stock_9_1           300
 UP BND       stock_9_2           300
 UP BND       stock_9_3           300
 UP BND       stock_9_4           300
 UP BND       stock_9_5           300
 UP BND       stock_9_6           300
 UP BND       stock_9_7           300
 UP BND       stock_9_8           300
 UP BND       stock_9_9           300
 UP BND       stock_9_10           300
 UP BND       stock_9_11           300
 UP BND       stock_9_12           300
 UP BND       stock_9_13           300
 UP BND       stock_9_14           300
 UP BND       stock_9_15           300
 UP BND       stock_9_16           300
 UP BND       stock_9_17           300
 UP BND       stock_9_18           300
 UP BND       stock_9_19           300
 UP BND       stock_9_20           300
 UP BND       stock_9_21           300
 UP BND       stock_9_22           300
 UP BND       stock_9_23           300
 UP BND       stock_9_24           300
 UP BND       stock_9_25           300
 UP BND       stock_9_26           300
 UP BND       stock_10_1           300
 UP BND       stock_10_2           300
 UP BND       stock_10_3           300
 UP BND       stock_10_4           300
 UP BND       stock_10_5           300
 UP BND       stock_10_6           300
 UP BND       stock_10_7           300
 UP BND       stock_10_8           300
 UP BND       stock_10_9           300
 UP BND       stock_10_10           300
 UP BND       stock_10_11           300
 UP BND       stock_10_12           300
 UP BND       stock_10_13           300
 UP BND       stock_10_14           300
 UP BND       stock_10_15           300
 UP BND       stock_10_16           300
 UP BND       stock_10_17           300
 UP BND       stock_10_18           300
 UP BND       stock_10_19           300
 UP BND       stock_10_20           300
 UP BND       stock_10_21           300
 UP BND       stock_10_22           300
 UP BND       stock_10_23           300
 UP BND       stock_10_24           300
 UP BND       stock_10_25           300
 UP BND       stock_10_26           300
 UP BND       stock_11_1           300
 UP BND       stock_11_2           300
 UP BND       stock_11_3           300
 UP BND       stock_11_4           300
 UP BND       stock_11_5           300
 UP BND       stock_11_6           300
 UP BND       stock_11_7           300
 UP BND       stock_11_8           300
 UP BND       stock_11_9           300
 UP BND       stock_11_10           300
 UP BND       stock_11_11           300
 UP BND       stock_11_12           300
 UP BND       stock_11_13           300
 UP BND       stock_11_14           300
 UP BND       stock_11_15           300
 UP BND       stock_11_16           300
 UP BND       stock_11_17           300
 UP BND       stock_11_18           300
 UP BND       stock_11_19           300
 UP BND       stock_11_20           300
 UP BND       stock_11_21           300
 UP BND       stock_11_22           300
 UP BND       stock_11_23           300
 UP BND       stock_11_24           300
 UP BND       stock_11_25           300
 UP BND       stock_11_26           300
 UP BND       stock_12_1           300
 UP BND       stock_12_2           300
 UP BND       stock_12_3           300
 UP BND       stock_12_4           300
 UP BND       stock_12_5           300
 UP BND       stock_12_6           300
 UP BND       stock_12_7           300
 UP BND       stock_12_8           300
 UP BND       stock_12_9           300
 UP BND       stock_12_10           300
 UP BND       stock_12_11           300
 UP BND       stock_12_12           300
 UP BND       stock_12_13           300
 UP BND       stock_12_14           300
 UP BND       stock_12_15           300
 UP BND       stock_12_16           300
 UP BND       stock_12_17           300
 UP BND       stock_12_18           300
 UP BND       stock_12_19           300
 UP BND       stock_12_20           300
 UP BND       stock_12_21           300
 UP BND       stock_12_22           300
 UP BND       stock_12_23           300
 UP BND       stock_12_24           300
 UP BND       stock_12_25           300
 UP BND       stock_12_26           300
 UP BND       stock_13_1           300
 UP BND       stock_13_2           300
 UP BND       stock_13_3           300
 UP BND       stock_13_4           300
 UP BND       stock_13_5           300
 UP BND       stock_13_6           300
 UP BND       stock_13_7           300
 UP BND       stock_13_8           300
 UP BND       stock_13_9           300
 UP BND       stock_13_10           300
 UP BND       stock_13_11           300
 UP BND       stock_13_12           300
 UP BND       stock_13_13           300
 UP BND       stock_13_14           300
 UP BND       stock_13_15           300
 UP BND       stock_13_16           300
 UP BND       stock_13_17           300
 UP BND       stock_13_18           300
 UP BND       stock_13_19           300
 UP BND       stock_13_20           300
 UP BND       stock_13_21           300
 UP BND       stock_13_22           300
 UP BND       stock_13_23           300
 UP BND       stock_13_24           300
 UP BND       stock_13_25           300
 UP BND       stock_13_26           300
 UP BND       sell_1_1           108
 UP BND       sell_1_2           114
 UP BND       sell_1_3            20
 UP BND       sell_1_4            26
 UP BND       sell_1_5            26
 UP BND       sell_1_6            98
 UP BND       sell_1_7            38
 UP BND       sell_1_8            58
 UP BND       sell_1_9            62
 UP BND       sell_1_10           120
 UP BND       sell_1_11            92
 UP BND       sell_1_12            66
 UP BND       sell_1_13            32
 UP BND       sell_2_1            62
 UP BND       sell_2_2            62
 UP BND       sell_2_3            40
 UP BND       sell_2_4            20
 UP BND       sell_2_5            88
 UP BND       sell_2_6            90
 UP BND       sell_2_7            61
 UP BND       sell_2_8           103
 UP BND       sell_2_9            62
 UP BND       sell_2_10            50
 UP BND       sell_2_11            86
 UP BND       sell_2_12            64
 UP BND       sell_2_13            42
 UP BND       sell_3_1            30
 UP BND       sell_3_2            32
 UP BND       sell_3_3            50
 UP BND       sell_3_4            43
 UP BND       sell_3_5            25
 UP BND       sell_3_6            42
 UP BND       sell_3_7            95
 UP BND       sell_3_8            17
 UP BND       sell_3_9            47
 UP BND       sell_3_10            75
 UP BND       sell_3_11            57
 UP BND       sell_3_12            98
 UP BND       sell_3_13            65
 UP BND       sell_4_1            44
 UP BND       sell_4_2            44
 UP BND       sell_4_3            36
 UP BND       sell_4_4            74
 UP BND       sell_4_5            63
 UP BND       sell_4_6            16
 UP BND       sell_4_7            28
 UP BND       sell_4_8            63
 UP BND       sell_4_9            62
 UP BND       sell_4_10            30
 UP BND       sell_4_11            50
 UP BND       sell_4_12            68
 UP BND       sell_4_13            32
 UP BND       sell_5_1            80
 UP BND       sell_5_2            51
 UP BND       sell_5_3            59
 UP BND       sell_5_4            13
 UP BND       sell_5_5            13
 UP BND       sell_5_6            61
 UP BND       sell_5_7            20
 UP BND       sell_5_8            64
 UP BND       sell_5_9            67
 UP BND       sell_5_10            36
 UP BND       sell_5_11            33
 UP BND       sell_5_12            19
 UP BND       sell_5_13            68
 UP BND       sell_6_1            61
 UP BND       sell_6_2            48
 UP BND       sell_6_3            13
 UP BND       sell_6_4            13
 UP BND       sell_6_5            57
 UP BND       sell_6_6            60
 UP BND       sell_6_7            52
 UP BND       sell_6_8            56
 UP BND       sell_6_9            24
 UP BND       sell_6_10            65
 UP BND       sell_6_11            33
 UP BND       sell_6_12            43
 UP BND       sell_6_13            12
 UP BND       sell_7_1            24
 UP BND       sell_7_2            45
 UP BND       sell_7_3            22
 UP BND       sell_7_4            52
 UP BND       sell_7_5            30
 UP BND       sell_7_6            21
 UP BND       sell_7_7            14
 UP BND       sell_7_8            16
 UP BND       sell_7_9            14
 UP BND       sell_7_10            57
 UP BND       sell_7_11            13
 UP BND       sell_7_12            22
 UP BND       sell_7_13            46
 UP BND       sell_8_1            58
 UP BND       sell_8_2            28
 UP BND       sell_8_3            29
 UP BND       sell_8_4            35
 UP BND       sell_8_5            52
 UP BND       sell_8_6            38
 UP BND       sell_8_7            29
 UP BND       sell_8_8            27
 UP BND       sell_8_9            36
 UP BND       sell_8_10            68
 UP BND       sell_8_11            69
 UP BND       sell_8_12            18
 UP BND       sell_8_13            60
 UP BND       sell_9_1            60
 UP BND       sell_9_2            13
 UP BND       sell_9_3            55
 UP BND       sell_9_4            20
 UP BND       sell_9_5            53
 UP BND       sell_9_6            13
 UP BND       sell_9_7            79
 UP BND       sell_9_8            80
 UP BND       sell_9_9            61
 UP BND       sell_9_10            59
 UP BND       sell_9_11            77
 UP BND       sell_9_12            52
 UP BND       sell_9_13            17
 UP BND       sell_10_1            66
 UP BND       sell_10_2            78
 UP BND       sell_10_3            34
 UP BND       sell_10_4            87
 UP BND       sell_10_5            74
 UP BND       sell_10_6            46
 UP BND       sell_10_7            28
 UP BND       sell_10_8            15
 UP BND       sell_10_9            30
 UP BND       sell_10_10            90
 UP BND       sell_10_11            80
 UP BND       sell_10_12            50
 UP BND       sell_10_13            18
 UP BND       sell_11_1            73
 UP BND       sell_11_2            75
 UP BND       sell_11_3            67
 UP BND       sell_11_4            22
 UP BND       sell_11_5            47
 UP BND       sell_11_6            93
 UP BND       sell_11_7            75
 UP BND       sell_11_8            50
 UP BND       sell_11_9            45
 UP BND       sell_11_10           100
 UP BND       sell_11_11            62
 UP BND       sell_11_12            40
 UP BND       sell_11_13            85
 UP BND       sell_12_1            20
 UP BND       sell_12_2            84
 UP BND       sell_12_3            37
 UP BND       sell_12_4            59
 UP BND       sell_12_5            97
 UP BND       sell_12_6            92
 UP BND       sell_12_7            38
 UP BND       sell_12_8            22
 UP BND       sell_12_9            48
 UP BND       sell_12_10            77
 UP BND       sell_12_11            18
 UP BND       sell_12_12            88
 UP BND       sell_12_13            53
 UP BND       sell_13_1           112
 UP BND       sell_13_2           104
 UP BND       sell_13_3           100
 UP BND       sell_13_4            46
 UP BND       sell_13_5            80
 UP BND       sell_13_6            68
 UP BND       sell_13_7            24
 UP BND       sell_13_8            26
 UP BND       sell_13_9            80
 UP BND       sell_13_10            88
 UP BND       sell_13_11           106
 UP BND       sell_13_12            46
 UP BND       sell_13_13           116
 UP BND       overtime_1_1         161.5
 UP BND       overtime_1_2         92.25
 UP BND       overtime_1_3        111.25
 UP BND       overtime_1_4         149.5
 UP BND       overtime_2_1         161.5
 UP BND       overtime_2_2         92.25
 UP BND       overtime_2_3        111.25
 UP BND       overtime_2_4         149.5
 UP BND       overtime_3_1         161.5
 UP BND       overtime_3_2         92.25
 UP BND       overtime_3_3        111.25
 UP BND       overtime_3_4         149.5
 UP BND       overtime_4_1         161.5
 UP BND       overtime_4_2         92.25
 UP BND       overtime_4_3        111.25
 UP BND       overtime_4_4         149.5
 UP BND       overtime_5_1         161.5
 UP BND       overtime_5_2         92.25
 UP BND       overtime_5_3        111.25
 UP BND       overtime_5_4         149.5
 UP BND       overtime_6_1         161.5
 UP BND       overtime_6_2         92.25
 UP BND       overtime_6_3        111.25
 UP BND       overtime_6_4         149.5
 UP BND       overtime_7_1         161.5
 UP BND       overtime_7_2         92.25
 UP BND       overtime_7_3        111.25
 UP BND       overtime_7_4         149.5
 UP BND       overtime_8_1         161.5
 UP BND       overtime_8_2         92.25
 UP BND       overtime_8_3        111.25
 UP BND       overtime_8_4         149.5
 UP BND       overtime_9_1         161.5
 UP BND       overtime_9_2         92.25
 UP BND       overtime_9_3        111.25
 UP BND       overtime_9_4         149.5
 UP BND       overtime_10_1         161.5
 UP BND       overtime_10_2         92.25
 UP BND       overtime_10_3        111.25
 UP BND       overtime_10_4         149.5
 UP BND       overtime_11_1         161.5
 UP BND       overtime_11_2         92.25
 UP BND       overtime_11_3        111.25
 UP BND       overtime_11_4         149.5
 UP BND       overtime_12_1         161.5
 UP BND       overtime_12_2         92.25
 UP BND       overtime_12_3        111.25
 UP BND       overtime_12_4         149.5
 UP BND       overtime_13_1         161.5
 UP BND       overtime_13_2         92.25
 UP BND       overtime_13_3        111.25
 UP BND       overtime_13_4         149.5
ENDATA
