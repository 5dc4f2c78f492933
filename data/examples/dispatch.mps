NAME          dispatch
ROWS
 N  OBJ
 E  bus_1_1
 E  bus_1_2
 E  bus_1_3
 E  bus_1_4
 E  bus_1_5
 E  bus_1_6
 E  bus_1_7
 E  bus_1_8
 E  bus_1_9
 E  bus_1_10
 E  bus_1_11
 E  bus_1_12
 E  bus_1_13
 E  bus_1_14
 E  bus_1_15
 E  bus_1_16
 E  bus_1_17
 E  bus_1_18
 E  bus_1_19
 E  bus_1_20
 E  bus_2_1
 E  bus_2_2
 E  bus_2_3
 E  bus_2_4
 E  bus_2_5
 E  bus_2_6
 E  bus_2_7
 E  bus_2_8
 E  bus_2_9
 E  bus_2_10
 E  bus_2_11
 E  bus_2_12
 E  bus_2_13
 E  bus_2_14
 E  bus_2_15
 E  bus_2_16
 E  bus_2_17
 E  bus_2_18
 E  bus_2_19
 E  bus_2_20
 E  bus_3_1
 E  bus_3_2
 E  bus_3_3
 E  bus_3_4
 E  bus_3_5
 E  bus_3_6
 E  bus_3_7
 E  bus_3_8
 E  bus_3_9
 E  bus_3_10
 E  bus_3_11
 E  bus_3_12
 E  bus_3_13
 E  bus_3_14
 E  bus_3_15
 E  bus_3_16
 E  bus_3_17
 E  bus_3_18
 E  bus_3_19
 E  bus_3_20
 E  bus_4_1
 E  bus_4_2
 E  bus_4_3
 E  bus_4_4
 E  bus_4_5
 E  bus_4_6
 E  bus_4_7
 E  bus_4_8
 E  bus_4_9
 E  bus_4_10
 E  bus_4_11
 E  bus_4_12
 E  bus_4_13
 E  bus_4_14
 E  bus_4_15
 E  bus_4_16
 E  bus_4_17
 E  bus_4_18
 E  bus_4_19
 E  bus_4_20
 E  bus_5_1
 E  bus_5_2
 E  bus_5_3
 E  bus_5_4
 E  bus_5_5
 E  bus_5_6
 E  bus_5_7
 E  bus_5_8
 E  bus_5_9
 E  bus_5_10
 E  bus_5_11
 E  bus_5_12
 E  bus_5_13
 E  bus_5_14
 E  bus_5_15
 E  bus_5_16
 E  bus_5_17
 E  bus_5_18
 E  bus_5_19
 E  bus_5_20
 E  bus_6_1
 E  bus_6_2
 E  bus_6_3
 E  bus_6_4
 E  bus_6_5
 E  bus_6_6
 E  bus_6_7
 E  bus_6_8
 E  bus_6_9
 E  bus_6_10
 E  bus_6_11
 E  bus_6_12
 E  bus_6_13
 E  bus_6_14
 E  bus_6_15
 E  bus_6_16
 E  bus_6_17
 E  bus_6_18
 E  bus_6_19
 E  bus_6_20
 E  bus_7_1
 E  bus_7_2
 E  bus_7_3
 E  bus_7_4
 E  bus_7_5
 E  bus_7_6
 E  bus_7_7
 E  bus_7_8
 E  bus_7_9
 E  bus_7_10
 E  bus_7_11
 E  bus_7_12
 E  bus_7_13
 E  bus_7_14
 E  bus_7_15
 E  bus_7_16
 E  bus_7_17
 E  bus_7_18
 E  bus_7_19
 E  bus_7_20
 E  bus_8_1
 E  bus_8_2
 E  bus_8_3
 E  bus_8_4
 E  bus_8_5
 E  bus_8_6
 E  bus_8_7
 E  bus_8_8
 E  bus_8_9
 E  bus_8_10
 E  bus_8_11
 E  bus_8_12
 E  bus_8_13
 E  bus_8_14
 E  bus_8_15
 E  bus_8_16
 E  bus_8_17
 E  bus_8_18
 E  bus_8_19
 E  bus_8_20
 E  bus_9_1
 E  bus_9_2
 E  bus_9_3
 E  bus_9_4
 E  bus_9_5
 E  bus_9_6
 E  bus_9_7
 E  bus_9_8
 E  bus_9_9
 E  bus_9_10
 E  bus_9_11
 E  bus_9_12
 E  bus_9_13
 E  bus_9_14
 E  bus_9_15
 E  bus_9_16
 E  bus_9_17
 E  bus_9_18
 E  bus_9_19
 E  bus_9_20
 E  bus_10_1
 E  bus_10_2
 E  bus_10_3
 E  bus_10_4
 E  bus_10_5
 E  bus_10_6
 E  bus_10_7
 E  bus_10_8
 E  bus_10_9
 E  bus_10_10
 E  bus_10_11
 E  bus_10_12
 E  bus_10_13
 E  bus_10_14
 E  bus_10_15
 E  bus_10_16
 E  bus_10_17
 E  bus_10_18
 E  bus_10_19
 E  bus_10_20
 E  bus_11_1
 E  bus_11_2
 E  bus_11_3
 E  bus_11_4
 E  bus_11_5
 E  bus_11_6
 E  bus_11_7
 E  bus_11_8
 E  bus_11_9
 E  bus_11_10
 E  bus_11_11
 E  bus_11_12
 E  bus_11_13
 E  bus_11_14
 E  bus_11_15
 E  bus_11_16
 E  bus_11_17
 E  bus_11_18
 E  bus_11_19
 E  bus_11_20
 E  bus_12_1
 E  bus_12_2
 E  bus_12_3
 E  bus_12_4
 E  bus_12_5
 E  bus_12_6
 E  bus_12_7
 E  bus_12_8
 E  bus_12_9
 E  bus_12_10
 E  bus_12_11
 E  bus_12_12
 E  bus_12_13
 E  bus_12_14
 E  bus_12_15
 E  bus_12_16
 E  bus_12_17
 E  bus_12_18
 E  bus_12_19
 E  bus_12_20
 E  line_1_1
 E  line_1_2
 E  line_1_3
 E  line_1_4
 E  line_1_5
 E  line_1_6
 E  line_1_7
 E  line_1_8
 E  line_1_9
 E  line_1_10
 E  line_1_11
 E  line_1_12
 E  line_1_13
 E  line_1_14
 E  line_1_15
 E  line_1_16
 E  line_1_17
 E  line_1_18
 E  line_1_19
 E  line_1_20
 E  line_1_21
 E  line_1_22
 E  line_1_23
 E  line_1_24
 E  line_1_25
 E  line_1_26
 E  line_1_27
 E  line_1_28
 E  line_1_29
 E  line_1_30
 E  line_1_31
 E  line_2_1
 E  line_2_2
 E  line_2_3
 E  line_2_4
 E  line_2_5
 E  line_2_6
 E  line_2_7
 E  line_2_8
 E  line_2_9
 E  line_2_10
 E  line_2_11
 E  line_2_12
 E  line_2_13
 E  line_2_14
 E  line_2_15
 E  line_2_16
 E  line_2_17
 E  line_2_18
 E  line_2_19
 E  line_2_20
 E  line_2_21
 E  line_2_22
 E  line_2_23
 E  line_2_24
 E  line_2_25
 E  line_2_26
 E  line_2_27
 E  line_2_28
 E  line_2_29
 E  line_2_30
 E  line_2_31
 E  line_3_1
 E  line_3_2
 E  line_3_3
 E  line_3_4
 E  line_3_5
 E  line_3_6
 E  line_3_7
 E  line_3_8
 E  line_3_9
 E  line_3_10
 E  line_3_11
 E  line_3_12
 E  line_3_13
 E  line_3_14
 E  line_3_15
 E  line_3_16
 E  line_3_17
 E  line_3_18
 E  line_3_19
 E  line_3_20
 E  line_3_21
 E  line_3_22
 E  line_3_23
 E  line_3_24
 E  line_3_25
 E  line_3_26
 E  line_3_27
 E  line_3_28
 E  line_3_29
 E  line_3_30
 E  line_3_31
 E  line_4_1
 E  line_4_2
 E  line_4_3
 E  line_4_4
 E  line_4_5
 E  line_4_6
 E  line_4_7
 E  line_4_8
 E  line_4_9
 E  line_4_10
 E  line_4_11
 E  line_4_12
 E  line_4_13
 E  line_4_14
 E  line_4_15
 E  line_4_16
 E  line_4_17
 E  line_4_18
 E  line_4_19
 E  line_4_20
 E  line_4_21
 E  line_4_22
 E  line_4_23
 E  line_4_24
 E  line_4_25
 E  line_4_26
 E  line_4_27
 E  line_4_28
 E  line_4_29
 E  line_4_30
 E  line_4_31
 E  line_5_1
 E  line_5_2
 E  line_5_3
 E  line_5_4
 E  line_5_5
 E  line_5_6
 E  line_5_7
 E  line_5_8
 E  line_5_9
 E  line_5_10
 E  line_5_11
 E  line_5_12
 E  line_5_13
 E  line_5_14
 E  line_5_15
 E  line_5_16
 E  line_5_17
 E  line_5_18
 E  line_5_19
 E  line_5_20
 E  line_5_21
 E  line_5_22
 E  line_5_23
 E  line_5_24
 E  line_5_25
 E  line_5_26
 E  line_5_27
 E  line_5_28
 E  line_5_29
 E  line_5_30
 E  line_5_31
 E  line_6_1
 E  line_6_2
 E  line_6_3
 E  line_6_4
 E  line_6_5
 E  line_6_6
 E  line_6_7
 E  line_6_8
 E  line_6_9
 E  line_6_10
 E  line_6_11
 E  line_6_12
 E  line_6_13
 E  line_6_14
 E  line_6_15
 E  line_6_16
 E  line_6_17
 E  line_6_18
 E  line_6_19
 E  line_6_20
 E  line_6_21
 E  line_6_22
 E  line_6_23
 E  line_6_24
 E  line_6_25
 E  line_6_26
 E  line_6_27
 E  line_6_28
 E  line_6_29
 E  line_6_30
 E  line_6_31
 E  line_7_1
 E  line_7_2
 E  line_7_3
 E  line_7_4
 E  line_7_5
 E  line_7_6
 E  line_7_7
 E  line_7_8
 E  line_7_9
 E  line_7_10
 E  line_7_11
 E  line_7_12
 E  line_7_13
 E  line_7_14
 E  line_7_15
 E  line_7_16
 E  line_7_17
 E  line_7_18
 E  line_7_19
 E  line_7_20
 E  line_7_21
 E  line_7_22
 E  line_7_23
 E  line_7_24
 E  line_7_25
 E  line_7_26
 E  line_7_27
 E  line_7_28
 E  line_7_29
 E  line_7_30
 E  line_7_31
 E  line_8_1
 E  line_8_2
 E  line_8_3
 E  line_8_4
 E  line_8_5
 E  line_8_6
 E  line_8_7
 E  line_8_8
 E  line_8_9
 E  line_8_10
 E  line_8_11
 E  line_8_12
 E  line_8_13
 E  line_8_14
 E  line_8_15
 E  line_8_16
 E  line_8_17
 E  line_8_18
 E  line_8_19
 E  line_8_20
 E  line_8_21
 E  line_8_22
 E  line_8_23
 E  line_8_24
 E  line_8_25
 E  line_8_26
 E  line_8_27
 E  line_8_28
 E  line_8_29
 E  line_8_30
 E  line_8_31
 E  line_9_1
 E  line_9_2
 E  line_9_3
 E  line_9_4
 E  line_9_5
 E  line_9_6
 E  line_9_7
 E  line_9_8
 E  line_9_9
 E  line_9_10
 E  line_9_11
 E  line_9_12
 E  line_9_13
 E  line_9_14
 E  line_9_15
 E  line_9_16
 E  line_9_17
 E  line_9_18
 E  line_9_19
 E  line_9_20
 E  line_9_21
 E  line_9_22
 E  line_9_23
 E  line_9_24
 E  line_9_25
 E  line_9_26
 E  line_9_27
 E  line_9_28
 E  line_9_29
 E  line_9_30
 E  line_9_31
 E  line_10_1
 E  line_10_2
 E  line_10_3
 E  line_10_4
 E  line_10_5
 E  line_10_6
 E  line_10_7
 E  line_10_8
 E  line_10_9
 E  line_10_10
 E  line_10_11
 E  line_10_12
 E  line_10_13
 E  line_10_14
 E  line_10_15
 E  line_10_16
 E  line_10_17
 E  line_10_18
 E  line_10_19
 E  line_10_20
 E  line_10_21
 E  line_10_22
 E  line_10_23
 E  line_10_24
 E  line_10_25
 E  line_10_26
 E  line_10_27
 E  line_10_28
 E  line_10_29
 E  line_10_30
 E  line_10_31
 E  line_11_1
 E  line_11_2
 E  line_11_3
 E  line_11_4
 E  line_11_5
 E  line_11_6
 E  line_11_7
 E  line_11_8
 E  line_11_9
 E  line_11_10
 E  line_11_11
 E  line_11_12
 E  line_11_13
 E  line_11_14
 E  line_11_15
 E  line_11_16
 E  line_11_17
 E  line_11_18
 E  line_11_19
 E  line_11_20
 E  line_11_21
 E  line_11_22
 E  line_11_23
 E  line_11_24
 E  line_11_25
 E  line_11_26
 E  line_11_27
 E  line_11_28
 E  line_11_29
 E  line_11_30
 E  line_11_31
 E  line_12_1
 E  line_12_2
 E  line_12_3
 E  line_12_4
 E  line_12_5
 E  line_12_6
 E  line_12_7
 E  line_12_8
 E  line_12_9
 E  line_12_10
 E  line_12_11
 E  line_12_12
 E  line_12_13
 E  line_12_14
 E  line_12_15
 E  line_12_16
 E  line_12_17
 E  line_12_18
 E  line_12_19
 E  line_12_20
 E  line_12_21
 E  line_12_22
 E  line_12_23
 E  line_12_24
 E  line_12_25
 E  line_12_26
 E  line_12_27
 E  line_12_28
 E  line_12_29
 E  line_12_30
 E  line_12_31
 G  ramp_1_1
 G  ramp_1_2
 G  ramp_1_3
 G  ramp_1_4
 G  ramp_1_5
 G  ramp_1_6
 G  ramp_1_7
 G  ramp_1_8
 G  ramp_2_1
 G  ramp_2_2
 G  ramp_2_3
 G  ramp_2_4
 G  ramp_2_5
 G  ramp_2_6
 G  ramp_2_7
 G  ramp_2_8
 G  ramp_3_1
 G  ramp_3_2
 G  ramp_3_3
 G  ramp_3_4
 G  ramp_3_5
 G  ramp_3_6
 G  ramp_3_7
 G  ramp_3_8
 G  ramp_4_1
 G  ramp_4_2
 G  ramp_4_3
 G  ramp_4_4
 G  ramp_4_5
 G  ramp_4_6
 G  ramp_4_7
 G  ramp_4_8
 G  ramp_5_1
 G  ramp_5_2
 G  ramp_5_3
 G  ramp_5_4
 G  ramp_5_5
 G  ramp_5_6
 G  ramp_5_7
 G  ramp_5_8
 G  ramp_6_1
 G  ramp_6_2
 G  ramp_6_3
 G  ramp_6_4
 G  ramp_6_5
 G  ramp_6_6
 G  ramp_6_7
 G  ramp_6_8
 G  ramp_7_1
 G  ramp_7_2
 G  ramp_7_3
 G  ramp_7_4
 G  ramp_7_5
 G  ramp_7_6
 G  ramp_7_7
 G  ramp_7_8
 G  ramp_8_1
 G  ramp_8_2
 G  ramp_8_3
 G  ramp_8_4
 G  ramp_8_5
 G  ramp_8_6
 G  ramp_8_7
 G  ramp_8_8
 G  ramp_9_1
 G  ramp_9_2
 G  ramp_9_3
 G  ramp_9_4
 G  ramp_9_5
 G  ramp_9_6
 G  ramp_9_7
 G  ramp_9_8
 G  ramp_10_1
 G  ramp_10_2
 G  ramp_10_3
 G  ramp_10_4
 G  ramp_10_5
 G  ramp_10_6
 G  ramp_10_7
 G  ramp_10_8
 G  ramp_11_1
 G  ramp_11_2
 G  ramp_11_3
 G  ramp_11_4
 G  ramp_11_5
 G  ramp_11_6
 G  ramp_11_7
 G  ramp_11_8
COLUMNS
    output_1_1  OBJ                 61
    output_1_1  bus_1_5              1
    output_1_1  ramp_1_1            -1
    output_1_2  OBJ                 81
    output_1_2  bus_1_3              1
    output_1_2  ramp_1_2            -1
    output_1_3  OBJ                 53
    output_1_3  bus_1_17             1
    output_1_3  ramp_1_3            -1
    output_1_4  OBJ                 47
    output_1_4  bus_1_4              1
    output_1_4  ramp_1_4            -1
    output_1_5  OBJ                 76
    output_1_5  bus_1_3              1
    output_1_5  ramp_1_5            -1
    output_1_6  OBJ                 81
    output_1_6  bus_1_11             1
    output_1_6  ramp_1_6            -1
    output_1_7  OBJ                 12
    output_1_7  bus_1_14             1
    output_1_7  ramp_1_7            -1
    output_1_8  OBJ                 62
    output_1_8  bus_1_17             1
    output_1_8  ramp_1_8            -1
    output_2_1  OBJ                 61
    output_2_1  bus_2_5              1
    output_2_1  ramp_1_1             1
    output_2_1  ramp_2_1            -1
    output_2_2  OBJ                 81
    output_2_2  bus_2_3              1
    output_2_2  ramp_1_2             1
    output_2_2  ramp_2_2            -1
    output_2_3  OBJ                 53
    output_2_3  bus_2_17             1
    output_2_3  ramp_1_3             1
    output_2_3  ramp_2_3            -1
    output_2_4  OBJ                 47
    output_2_4  bus_2_4              1
    output_2_4  ramp_1_4             1
    output_2_4  ramp_2_4            -1
    output_2_5  OBJ                 76
    output_2_5  bus_2_3              1
    output_2_5  ramp_1_5             1
    output_2_5  ramp_2_5            -1
    output_2_6  OBJ                 81
    output_2_6  bus_2_11             1
    output_2_6  ramp_1_6             1
    output_2_6  ramp_2_6            -1
    output_2_7  OBJ                 12
    output_2_7  bus_2_14             1
    output_2_7  ramp_1_7             1
    output_2_7  ramp_2_7            -1
    output_2_8  OBJ                 62
    output_2_8  bus_2_17             1
    output_2_8  ramp_1_8             1
    output_2_8  ramp_2_8            -1
    output_3_1  OBJ                 61
    output_3_1  bus_3_5              1
    output_3_1  ramp_2_1             1
    output_3_1  ramp_3_1            -1
    output_3_2  OBJ                 81
    output_3_2  bus_3_3              1
    output_3_2  ramp_2_2             1
    output_3_2  ramp_3_2            -1
    output_3_3  OBJ                 53
    output_3_3  bus_3_17             1
    output_3_3  ramp_2_3             1
    output_3_3  ramp_3_3            -1
    output_3_4  OBJ                 47
    output_3_4  bus_3_4              1
    output_3_4  ramp_2_4             1
    output_3_4  ramp_3_4            -1
    output_3_5  OBJ                 76
    output_3_5  bus_3_3              1
    output_3_5  ramp_2_5             1
    output_3_5  ramp_3_5            -1
    output_3_6  OBJ                 81
    output_3_6  bus_3_11             1
    output_3_6  ramp_2_6             1
    output_3_6  ramp_3_6            -1
    output_3_7  OBJ                 12
    output_3_7  bus_3_14             1
    output_3_7  ramp_2_7             1
    output_3_7  ramp_3_7            -1
    output_3_8  OBJ                 62
    output_3_8  bus_3_17             1
    output_3_8  ramp_2_8             1
    output_3_8  ramp_3_8            -1
    output_4_1  OBJ                 61
    output_4_1  bus_4_5              1
    output_4_1  ramp_3_1             1
    output_4_1  ramp_4_1            -1
    output_4_2  OBJ                 81
    output_4_2  bus_4_3              1
    output_4_2  ramp_3_2             1
    output_4_2  ramp_4_2            -1
    output_4_3  OBJ                 53
    output_4_3  bus_4_17             1
    output_4_3  ramp_3_3             1
    output_4_3  ramp_4_3            -1
    output_4_4  OBJ                 47
    output_4_4  bus_4_4              1
    output_4_4  ramp_3_4             1
    output_4_4  ramp_4_4            -1
    output_4_5  OBJ                 76
    output_4_5  bus_4_3              1
    output_4_5  ramp_3_5             1
    output_4_5  ramp_4_5            -1
    output_4_6  OBJ                 81
    output_4_6  bus_4_11             1
    output_4_6  ramp_3_6             1
    output_4_6  ramp_4_6            -1
    output_4_7  OBJ                 12
    output_4_7  bus_4_14             1
    output_4_7  ramp_3_7             1
    output_4_7  ramp_4_7            -1
    output_4_8  OBJ                 62
    output_4_8  bus_4_17             1
    output_4_8  ramp_3_8             1
    output_4_8  ramp_4_8            -1
    output_5_1  OBJ                 61
    output_5_1  bus_5_5              1
    output_5_1  ramp_4_1             1
    output_5_1  ramp_5_1            -1
    output_5_2  OBJ                 81
    output_5_2  bus_5_3              1
    output_5_2  ramp_4_2             1
    output_5_2  ramp_5_2            -1
    output_5_3  OBJ                 53
    output_5_3  bus_5_17             1
    output_5_3  ramp_4_3             1
    output_5_3  ramp_5_3            -1
    output_5_4  OBJ                 47
    output_5_4  bus_5_4              1
    output_5_4  ramp_4_4             1
    output_5_4  ramp_5_4            -1
    output_5_5  OBJ                 76
    output_5_5  bus_5_3              1
    output_5_5  ramp_4_5             1
    output_5_5  ramp_5_5            -1
    output_5_6  OBJ                 81
    output_5_6  bus_5_11             1
    output_5_6  ramp_4_6             1
    output_5_6  ramp_5_6            -1
    output_5_7  OBJ                 12
    output_5_7  bus_5_14             1
    output_5_7  ramp_4_7             1
    output_5_7  ramp_5_7            -1
    output_5_8  OBJ                 62
    output_5_8  bus_5_17             1
    output_5_8  ramp_4_8             1
    output_5_8  ramp_5_8            -1
    output_6_1  OBJ                 61
    output_6_1  bus_6_5              1
    output_6_1  ramp_5_1             1
    output_6_1  ramp_6_1            -1
    output_6_2  OBJ                 81
    output_6_2  bus_6_3              1
    output_6_2  ramp_5_2             1
    output_6_2  ramp_6_2            -1
    output_6_3  OBJ                 53
    output_6_3  bus_6_17             1
    output_6_3  ramp_5_3             1
    output_6_3  ramp_6_3            -1
    output_6_4  OBJ                 47
    output_6_4  bus_6_4              1
    output_6_4  ramp_5_4             1
    output_6_4  ramp_6_4            -1
    output_6_5  OBJ                 76
    output_6_5  bus_6_3              1
    output_6_5  ramp_5_5             1
    output_6_5  ramp_6_5            -1
    output_6_6  OBJ                 81
    output_6_6  bus_6_11             1
    output_6_6  ramp_5_6             1
    output_6_6  ramp_6_6            -1
    output_6_7  OBJ                 12
    output_6_7  bus_6_14             1
    output_6_7  ramp_5_7             1
    output_6_7  ramp_6_7            -1
    output_6_8  OBJ                 62
    output_6_8  bus_6_17             1
    output_6_8  ramp_5_8             1
    output_6_8  ramp_6_8            -1
    output_7_1  OBJ                 61
    output_7_1  bus_7_5              1
    output_7_1  ramp_6_1             1
    output_7_1  ramp_7_1            -1
    output_7_2  OBJ                 81
    output_7_2  bus_7_3              1
    output_7_2  ramp_6_2             1
    output_7_2  ramp_7_2            -1
    output_7_3  OBJ                 53
    output_7_3  bus_7_17             1
    output_7_3  ramp_6_3             1
    output_7_3  ramp_7_3            -1
    output_7_4  OBJ                 47
    output_7_4  bus_7_4              1
    output_7_4  ramp_6_4             1
    output_7_4  ramp_7_4            -1
    output_7_5  OBJ                 76
    output_7_5  bus_7_3              1
    output_7_5  ramp_6_5             1
    output_7_5  ramp_7_5            -1
    output_7_6  OBJ                 81
    output_7_6  bus_7_11             1
    output_7_6  ramp_6_6             1
    output_7_6  ramp_7_6            -1
    output_7_7  OBJ                 12
    output_7_7  bus_7_14             1
    output_7_7  ramp_6_7             1
    output_7_7  ramp_7_7            -1
    output_7_8  OBJ                 62
    output_7_8  bus_7_17             1
    output_7_8  ramp_6_8             1
    output_7_8  ramp_7_8            -1
    output_8_1  OBJ                 61
    output_8_1  bus_8_5              1
    output_8_1  ramp_7_1             1
    output_8_1  ramp_8_1            -1
    output_8_2  OBJ                 81
    output_8_2  bus_8_3              1
    output_8_2  ramp_7_2             1
    output_8_2  ramp_8_2            -1
    output_8_3  OBJ                 53
    output_8_3  bus_8_17             1
    output_8_3  ramp_7_3             1
    output_8_3  ramp_8_3            -1
    output_8_4  OBJ                 47
    output_8_4  bus_8_4              1
    output_8_4  ramp_7_4             1
    output_8_4  ramp_8_4            -1
    output_8_5  OBJ                 76
    output_8_5  bus_8_3              1
    output_8_5  ramp_7_5             1
    output_8_5  ramp_8_5            -1
    output_8_6  OBJ                 81
    output_8_6  bus_8_11             1
    output_8_6  ramp_7_6             1
    output_8_6  ramp_8_6            -1
    output_8_7  OBJ                 12
    output_8_7  bus_8_14             1
    output_8_7  ramp_7_7             1
    output_8_7  ramp_8_7            -1
    output_8_8  OBJ                 62
    output_8_8  bus_8_17             1
    output_8_8  ramp_7_8             1
    output_8_8  ramp_8_8            -1
    output_9_1  OBJ                 61
    output_9_1  bus_9_5              1
    output_9_1  ramp_8_1             1
    output_9_1  ramp_9_1            -1
    output_9_2  OBJ                 81
    output_9_2  bus_9_3              1
    output_9_2  ramp_8_2             1
    output_9_2  ramp_9_2            -1
    output_9_3  OBJ                 53
    output_9_3  bus_9_17             1
    output_9_3  ramp_8_3             1
    output_9_3  ramp_9_3            -1
    output_9_4  OBJ                 47
    output_9_4  bus_9_4              1
    output_9_4  ramp_8_4             1
    output_9_4  ramp_9_4            -1
    output_9_5  OBJ                 76
    output_9_5  bus_9_3              1
    output_9_5  ramp_8_5             1
    output_9_5  ramp_9_5            -1
    output_9_6  OBJ                 81
    output_9_6  bus_9_11             1
    output_9_6  ramp_8_6             1
    output_9_6  ramp_9_6            -1
    output_9_7  OBJ                 12
    output_9_7  bus_9_14             1
    output_9_7  ramp_8_7             1
    output_9_7  ramp_9_7            -1
    output_9_8  OBJ                 62
    output_9_8  bus_9_17             1
    output_9_8  ramp_8_8             1
    output_9_8  ramp_9_8            -1
    output_10_1  OBJ                 61
    output_10_1  bus_10_5             1
    output_10_1  ramp_9_1             1
    output_10_1  ramp_10_1            -1
    output_10_2  OBJ                 81
    output_10_2  bus_10_3             1
    output_10_2  ramp_9_2             1
    output_10_2  ramp_10_2            -1
    output_10_3  OBJ                 53
    output_10_3  bus_10_17             1
    output_10_3  ramp_9_3             1
    output_10_3  ramp_10_3            -1
    output_10_4  OBJ                 47
    output_10_4  bus_10_4             1
    output_10_4  ramp_9_4             1
    output_10_4  ramp_10_4            -1
    output_10_5  OBJ                 76
    output_10_5  bus_10_3             1
    output_10_5  ramp_9_5             1
    output_10_5  ramp_10_5            -1
    output_10_6  OBJ                 81
    output_10_6  bus_10_11             1
    output_10_6  ramp_9_6             1
    output_10_6  ramp_10_6            -1
    output_10_7  OBJ                 12
    output_10_7  bus_10_14             1
    output_10_7  ramp_9_7             1
    output_10_7  ramp_10_7            -1
    output_10_8  OBJ                 62
    output_10_8  bus_10_17             1
    output_10_8  ramp_9_8             1
    output_10_8  ramp_10_8            -1
    output_11_1  OBJ                 61
    output_11_1  bus_11_5             1
    output_11_1  ramp_10_1             1
    output_11_1  ramp_11_1            -1
    output_11_2  OBJ                 81
    output_11_2  bus_11_3             1
    output_11_2  ramp_10_2             1
    output_11_2  ramp_11_2            -1
    output_11_3  OBJ                 53
    output_11_3  bus_11_17             1
    output_11_3  ramp_10_3             1
    output_11_3  ramp_11_3            -1
    output_11_4  OBJ                 47
    output_11_4  bus_11_4             1
    output_11_4  ramp_10_4             1
    output_11_4  ramp_11_4            -1
    output_11_5  OBJ                 76
    output_11_5  bus_11_3             1
    output_11_5  ramp_10_5             1
    output_11_5  ramp_11_5            -1
    output_11_6  OBJ                 81
    output_11_6  bus_11_11             1
    output_11_6  ramp_10_6             1
    output_11_6  ramp_11_6            -1
    output_11_7  OBJ                 12
    output_11_7  bus_11_14             1
    output_11_7  ramp_10_7             1
    output_11_7  ramp_11_7            -1
    output_11_8  OBJ                 62
    output_11_8  bus_11_17             1
    output_11_8  ramp_10_8             1
    output_11_8  ramp_11_8            -1
    output_12_1  OBJ                 61
    output_12_1  bus_12_5             1
    output_12_1  ramp_11_1             1
    output_12_2  OBJ                 81
    output_12_2  bus_12_3             1
    output_12_2  ramp_11_2             1
    output_12_3  OBJ                 53
    output_12_3  bus_12_17             1
    output_12_3  ramp_11_3             1
    output_12_4  OBJ                 47
    output_12_4  bus_12_4             1
    output_12_4  ramp_11_4             1
    output_12_5  OBJ                 76
    output_12_5  bus_12_3             1
    output_12_5  ramp_11_5             1
    output_12_6  OBJ                 81
    output_12_6  bus_12_11             1
    output_12_6  ramp_11_6             1
    output_12_7  OBJ                 12
    output_12_7  bus_12_14             1
    output_12_7  ramp_11_7             1
    output_12_8  OBJ                 62
    output_12_8  bus_12_17             1
    output_12_8  ramp_11_8             1
    shed_1_1  OBJ               1000
    shed_1_1  bus_1_1              1
    shed_1_2  OBJ               1000
    shed_1_2  bus_1_2              1
    shed_1_3  OBJ               1000
    shed_1_3  bus_1_3              1
    shed_1_4  OBJ               1000
    shed_1_4  bus_1_4              1
    shed_1_5  OBJ               1000
    shed_1_5  bus_1_5              1
    shed_1_6  OBJ               1000
    shed_1_6  bus_1_6              1
    shed_1_7  OBJ               1000
    shed_1_7  bus_1_7              1
    shed_1_8  OBJ               1000
    shed_1_8  bus_1_8              1
    shed_1_9  OBJ               1000
    shed_1_9  bus_1_9              1
    shed_1_10  OBJ               1000
    shed_1_10  bus_1_10             1
    shed_1_11  OBJ               1000
    shed_1_11  bus_1_11             1
    shed_1_12  OBJ               1000
    shed_1_12  bus_1_12             1
    shed_1_13  OBJ               1000
    shed_1_13  bus_1_13             1
    shed_1_14  OBJ               1000
    shed_1_14  bus_1_14             1
    shed_1_15  OBJ               1000
    shed_1_15  bus_1_15             1
    shed_1_16  OBJ               1000
    shed_1_16  bus_1_16             1
    shed_1_17  OBJ               1000
    shed_1_17  bus_1_17             1
    shed_1_18  OBJ               1000
    shed_1_18  bus_1_18             1
    shed_1_19  OBJ               1000
    shed_1_19  bus_1_19             1
    shed_1_20  OBJ               1000
    shed_1_20  bus_1_20             1
    shed_2_1  OBJ               1000
    shed_2_1  bus_2_1              1
    shed_2_2  OBJ               1000
    shed_2_2  bus_2_2              1
    shed_2_3  OBJ               1000
    shed_2_3  bus_2_3              1
    shed_2_4  OBJ               1000
    shed_2_4  bus_2_4              1
    shed_2_5  OBJ               1000
    shed_2_5  bus_2_5              1
    shed_2_6  OBJ               1000
    shed_2_6  bus_2_6              1
    shed_2_7  OBJ               1000
    shed_2_7  bus_2_7              1
    shed_2_8  OBJ               1000
    shed_2_8  bus_2_8              1
    shed_2_9  OBJ               1000
    shed_2_9  bus_2_9              1
    shed_2_10  OBJ               1000
    shed_2_10  bus_2_10             1
    shed_2_11  OBJ               1000
    shed_2_11  bus_2_11             1
    shed_2_12  OBJ               1000
    shed_2_12  bus_2_12             1
    shed_2_13  OBJ               1000
    shed_2_13  bus_2_13             1
    shed_2_14  OBJ               1000
    shed_2_14  bus_2_14             1
    shed_2_15  OBJ               1000
    shed_2_15  bus_2_15             1
    shed_2_16  OBJ               1000
    shed_2_16  bus_2_16             1
    shed_2_17  OBJ               1000
    shed_2_17  bus_2_17             1
    shed_2_18  OBJ               1000
    shed_2_18  bus_2_18             1
    shed_2_19  OBJ               1000
    shed_2_19  bus_2_19             1
    shed_2_20  OBJ               1000
    shed_2_20  bus_2_20             1
    shed_3_1  OBJ               1000
    shed_3_1  bus_3_1              1
    shed_3_2  OBJ               1000
    shed_3_2  bus_3_2              1
    shed_3_3  OBJ               1000
    shed_3_3  bus_3_3              1
    shed_3_4  OBJ               1000
    shed_3_4  bus_3_4              1
    shed_3_5  OBJ               1000
    shed_3_5  bus_3_5              1
    shed_3_6  OBJ               1000
    shed_3_6  bus_3_6              1
    shed_3_7  OBJ               1000
    shed_3_7  bus_3_7              1
    shed_3_8  OBJ               1000
    shed_3_8  bus_3_8              1
    shed_3_9  OBJ               1000
    shed_3_9  bus_3_9              1
    shed_3_10  OBJ               1000
    shed_3_10  bus_3_10             1
    shed_3_11  OBJ               1000
    shed_3_11  bus_3_11             1
    shed_3_12  OBJ               1000
    shed_3_12  bus_3_12             1
    shed_3_13  OBJ               1000
    shed_3_13  bus_3_13             1
    shed_3_14  OBJ               1000
    shed_3_14  bus_3_14             1
    shed_3_15  OBJ               1000
    shed_3_15  bus_3_15             1
    shed_3_16  OBJ               1000
    shed_3_16  bus_3_16             1
    shed_3_17  OBJ               1000
    shed_3_17  bus_3_17             1
    shed_3_18  OBJ               1000
    shed_3_18  bus_3_18             1
    shed_3_19  OBJ               1000
    shed_3_19  bus_3_19             1
    shed_3_20  OBJ               1000
    shed_3_20  bus_3_20             1
    shed_4_1  OBJ               1000
    shed_4_1  bus_4_1              1
    shed_4_2  OBJ               1000
    shed_4_2  bus_4_2              1
    shed_4_3  OBJ               1000
    shed_4_3  bus_4_3              1
    shed_4_4  OBJ               1000
    shed_4_4  bus_4_4              1
    shed_4_5  OBJ               1000
    shed_4_5  bus_4_5              1
    shed_4_6  OBJ               1000
    shed_4_6  bus_4_6              1
    shed_4_7  OBJ               1000
    shed_4_7  bus_4_7              1
    shed_4_8  OBJ               1000
    shed_4_8  bus_4_8              1
    shed_4_9  OBJ               1000
    shed_4_9  bus_4_9              1
    shed_4_10  OBJ               1000
    shed_4_10  bus_4_10             1
    shed_4_11  OBJ               1000
    shed_4_11  bus_4_11             1
    shed_4_12  OBJ               1000
    shed_4_12  bus_4_12             1
    shed_4_13  OBJ               1000
    shed_4_13  bus_4_13             1
    shed_4_14  OBJ               1000
    shed_4_14  bus_4_14             1
    shed_4_15  OBJ               1000
    shed_4_15  bus_4_15             1
    shed_4_16  OBJ               1000
    shed_4_16  bus_4_16             1
    shed_4_17  OBJ               1000
    shed_4_17  bus_4_17             1
    shed_4_18  OBJ               1000
    shed_4_18  bus_4_18             1
    shed_4_19  OBJ               1000
    shed_4_19  bus_4_19             1
    shed_4_20  OBJ               1000
    shed_4_20  bus_4_20             1
    shed_5_1  OBJ               1000
    shed_5_1  bus_5_1              1
    shed_5_2  OBJ               1000
    shed_5_2  bus_5_2              1
    shed_5_3  OBJ               1000
    shed_5_3  bus_5_3              1
    shed_5_4  OBJ               1000
    shed_5_4  bus_5_4              1
    shed_5_5  OBJ               1000
    shed_5_5  bus_5_5              1
    shed_5_6  OBJ               1000
    shed_5_6  bus_5_6              1
    shed_5_7  OBJ               1000
    shed_5_7  bus_5_7              1
    shed_5_8  OBJ               1000
    shed_5_8  bus_5_8              1
    shed_5_9  OBJ               1000
    shed_5_9  bus_5_9              1
    shed_5_10  OBJ               1000
    shed_5_10  bus_5_10             1
    shed_5_11  OBJ               1000
    shed_5_11  bus_5_11             1
    shed_5_12  OBJ               1000
    shed_5_12  bus_5_12             1
    shed_5_13  OBJ               1000
    shed_5_13  bus_5_13             1
    shed_5_14  OBJ               1000
    shed_5_14  bus_5_14             1
    shed_5_15  OBJ               1000
    shed_5_15  bus_5_15             1
    shed_5_16  OBJ               1000
    shed_5_16  bus_5_16             1
    shed_5_17  OBJ               1000
    shed_5_17  bus_5_17             1
    shed_5_18  OBJ               1000
    shed_5_18  bus_5_18             1
    shed_5_19  OBJ               1000
    shed_5_19  bus_5_19             1
    shed_5_20  OBJ               1000
    shed_5_20  bus_5_20             1
    shed_6_1  OBJ               1000
    shed_6_1  bus_6_1              1
    shed_6_2  OBJ               1000
    shed_6_2  bus_6_2              1
    shed_6_3  OBJ               1000
    shed_6_3  bus_6_3              1
    shed_6_4  OBJ               1000
    shed_6_4  bus_6_4              1
    shed_6_5  OBJ               1000
    shed_6_5  bus_6_5              1
    shed_6_6  OBJ               1000
    shed_6_6  bus_6_6              1
    shed_6_7  OBJ               1000
    shed_6_7  bus_6_7              1
    shed_6_8  OBJ               1000
    shed_6_8  bus_6_8              1
    shed_6_9  OBJ               1000
    shed_6_9  bus_6_9              1
    shed_6_10  OBJ               1000
    shed_6_10  bus_6_10             1
    shed_6_11  OBJ               1000
    shed_6_11  bus_6_11             1
    shed_6_12  OBJ               1000
    shed_6_12  bus_6_12             1
    shed_6_13  OBJ               1000
    shed_6_13  bus_6_13             1
    shed_6_14  OBJ               1000
    shed_6_14  bus_6_14             1
    shed_6_15  OBJ               1000
    shed_6_15  bus_6_15             1
    shed_6_16  OBJ               1000
    shed_6_16  bus_6_16             1
    shed_6_17  OBJ               1000
    shed_6_17  bus_6_17             1
    shed_6_18  OBJ               1000
    shed_6_18  bus_6_18             1
    shed_6_19  OBJ               1000
    shed_6_19  bus_6_19             1
    shed_6_20  OBJ               1000
    shed_6_20  bus_6_20             1
    shed_7_1  OBJ               1000
    shed_7_1  bus_7_1              1
    shed_7_2  OBJ               1000
    shed_7_2  bus_7_2              1
    shed_7_3  OBJ               1000
    shed_7_3  bus_7_3              1
    shed_7_4  OBJ               1000
    shed_7_4  bus_7_4              1
    shed_7_5  OBJ               1000
    shed_7_5  bus_7_5              1
    shed_7_6  OBJ               1000
    shed_7_6  bus_7_6              1
    shed_7_7  OBJ               1000
    shed_7_7  bus_7_7              1
    shed_7_8  OBJ               1000
    shed_7_8  bus_7_8              1
    shed_7_9  OBJ               1000
    shed_7_9  bus_7_9              1
    shed_7_10  OBJ               1000
    shed_7_10  bus_7_10             1
    shed_7_11  OBJ               1000
    shed_7_11  bus_7_11             1
    shed_7_12  OBJ               1000
    shed_7_12  bus_7_12             1
    shed_7_13  OBJ               1000
    shed_7_13  bus_7_13             1
    shed_7_14  OBJ               1000
    shed_7_14  bus_7_14             1
    shed_7_15  OBJ               1000
    shed_7_15  bus_7_15             1
    shed_7_16  OBJ               1000
    shed_7_16  bus_7_16             1
    shed_7_17  OBJ               1000
    shed_7_17  bus_7_17             1
    shed_7_18  OBJ               1000
    shed_7_18  bus_7_18             1
    shed_7_19  OBJ               1000
    shed_7_19  bus_7_19             1
    shed_7_20  OBJ               1000
    shed_7_20  bus_7_20             1
    shed_8_1  OBJ               1000
    shed_8_1  bus_8_1              1
    shed_8_2  OBJ               1000
    shed_8_2  bus_8_2              1
    shed_8_3  OBJ               1000
    shed_8_3  bus_8_3              1
    shed_8_4  OBJ               1000
    shed_8_4  bus_8_4              1
    shed_8_5  OBJ               1000
    shed_8_5  bus_8_5              1
    shed_8_6  OBJ               1000
    shed_8_6  bus_8_6              1
    shed_8_7  OBJ               1000
    shed_8_7  bus_8_7              1
    shed_8_8  OBJ               1000
    shed_8_8  bus_8_8              1
    shed_8_9  OBJ               1000
    shed_8_9  bus_8_9              1
    shed_8_10  OBJ               1000
    shed_8_10  bus_8_10             1
    shed_8_11  OBJ               1000
    shed_8_11  bus_8_11             1
    shed_8_12  OBJ               1000
    shed_8_12  bus_8_12             1
    shed_8_13  OBJ               1000
    shed_8_13  bus_8_13             1
    shed_8_14  OBJ               1000
    shed_8_14  bus_8_14             1
    shed_8_15  OBJ               1000
    shed_8_15  bus_8_15             1
    shed_8_16  OBJ               1000
    shed_8_16  bus_8_16             1
    shed_8_17  OBJ               1000
    shed_8_17  bus_8_17             1
    shed_8_18  OBJ               1000
    shed_8_18  bus_8_18             1
    shed_8_19  OBJ               1000
    shed_8_19  bus_8_19             1
    shed_8_20  OBJ               1000
    shed_8_20  bus_8_20             1
    shed_9_1  OBJ               1000
    shed_9_1  bus_9_1              1
    shed_9_2  OBJ               1000
    shed_9_2  bus_9_2              1
    shed_9_3  OBJ               1000
    shed_9_3  bus_9_3              1
    shed_9_4  OBJ               1000
    shed_9_4  bus_9_4              1
    shed_9_5  OBJ               1000
    shed_9_5  bus_9_5              1
    shed_9_6  OBJ               1000
    shed_9_6  bus_9_6              1
    shed_9_7  OBJ               1000
    shed_9_7  bus_9_7              1
    shed_9_8  OBJ               1000
    shed_9_8  bus_9_8              1
    shed_9_9  OBJ               1000
    shed_9_9  bus_9_9              1
    shed_9_10  OBJ               1000
    shed_9_10  bus_9_10             1
    shed_9_11  OBJ               1000
    shed_9_11  bus_9_11             1
    shed_9_12  OBJ               1000
    shed_9_12  bus_9_12             1
    shed_9_13  OBJ               1000
    shed_9_13  bus_9_13             1
    shed_9_14  OBJ               1000
    shed_9_14  bus_9_14             1
    shed_9_15  OBJ               1000
    shed_9_15  bus_9_15             1
    shed_9_16  OBJ               1000
    shed_9_16  bus_9_16             1
    shed_9_17  OBJ               1000
    shed_9_17  bus_9_17             1
    shed_9_18  OBJ               1000
    shed_9_18  bus_9_18             1
    shed_9_19  OBJ               1000
    shed_9_19  bus_9_19             1
    shed_9_20  OBJ               1000
    shed_9_20  bus_9_20             1
    shed_10_1  OBJ               1000
    shed_10_1  bus_10_1             1
    shed_10_2  OBJ               1000
    shed_10_2  bus_10_2             1
    shed_10_3  OBJ               1000
    shed_10_3  bus_10_3             1
    shed_10_4  OBJ               1000
    shed_10_4  bus_10_4             1
    shed_10_5  OBJ               1000
    shed_10_5  bus_10_5             1
    shed_10_6  OBJ               1000
    shed_10_6  bus_10_6             1
    shed_10_7  OBJ               1000
    shed_10_7  bus_10_7             1
    shed_10_8  OBJ               1000
    shed_10_8  bus_10_8             1
    shed_10_9  OBJ               1000
    shed_10_9  bus_10_9             1
    shed_10_10  OBJ               1000
    shed_10_10  bus_10_10             1
    shed_10_11  OBJ               1000
    shed_10_11  bus_10_11             1
    shed_10_12  OBJ               1000
    shed_10_12  bus_10_12             1
    shed_10_13  OBJ               1000
    shed_10_13  bus_10_13             1
    shed_10_14  OBJ               1000
    shed_10_14  bus_10_14             1
    shed_10_15  OBJ               1000
    shed_10_15  bus_10_15             1
    shed_10_16  OBJ               1000
    shed_10_16  bus_10_16             1
    shed_10_17  OBJ               1000
    shed_10_17  bus_10_17             1
    shed_10_18  OBJ               1000
    shed_10_18  bus_10_18             1
    shed_10_19  OBJ               1000
    shed_10_19  bus_10_19             1
    shed_10_20  OBJ               1000
    shed_10_20  bus_10_20             1
    shed_11_1  OBJ               1000
    shed_11_1  bus_11_1             1
    shed_11_2  OBJ               1000
    shed_11_2  bus_11_2             1
    shed_11_3  OBJ               1000
    shed_11_3  bus_11_3             1
    shed_11_4  OBJ               1000
    shed_11_4  bus_11_4             1
    shed_11_5  OBJ               1000
    shed_11_5  bus_11_5             1
    shed_11_6  OBJ               1000
    shed_11_6  bus_11_6             1
    shed_11_7  OBJ               1000
    shed_11_7  bus_11_7             1
    shed_11_8  OBJ               1000
    shed_11_8  bus_11_8             1
    shed_11_9  OBJ               1000
    shed_11_9  bus_11_9             1
    shed_11_10  OBJ               1000
    shed_11_10  bus_11_10             1
    shed_11_11  OBJ               1000
    shed_11_11  bus_11_11             1
    shed_11_12  OBJ               1000
    shed_11_12  bus_11_12             1
    shed_11_13  OBJ               1000
    shed_11_13  bus_11_13             1
    shed_11_14  OBJ               1000
    shed_11_14  bus_11_14             1
    shed_11_15  OBJ               1000
    shed_11_15  bus_11_15             1
    shed_11_16  OBJ               1000
    shed_11_16  bus_11_16             1
    shed_11_17  OBJ               1000
    shed_11_17  bus_11_17             1
    shed_11_18  OBJ               1000
    shed_11_18  bus_11_18             1
    shed_11_19  OBJ               1000
    shed_11_19  bus_11_19             1
    shed_11_20  OBJ               1000
    shed_11_20  bus_11_20             1
    shed_12_1  OBJ               1000
    shed_12_1  bus_12_1             1
    shed_12_2  OBJ               1000
    shed_12_2  bus_12_2             1
    shed_12_3  OBJ               1000
    shed_12_3  bus_12_3             1
    shed_12_4  OBJ               1000
    shed_12_4  bus_12_4             1
    shed_12_5  OBJ               1000
    shed_12_5  bus_12_5             1
    shed_12_6  OBJ               1000
    shed_12_6  bus_12_6             1
    shed_12_7  OBJ               1000
    shed_12_7  bus_12_7             1
    shed_12_8  OBJ               1000
    shed_12_8  bus_12_8             1
    shed_12_9  OBJ               1000
    shed_12_9  bus_12_9             1
    shed_12_10  OBJ               1000
    shed_12_10  bus_12_10             1
    shed_12_11  OBJ               1000
    shed_12_11  bus_12_11             1
    shed_12_12  OBJ               1000
    shed_12_12  bus_12_12             1
    shed_12_13  OBJ               1000
    shed_12_13  bus_12_13             1
    shed_12_14  OBJ               1000
    shed_12_14  bus_12_14             1
    shed_12_15  OBJ               1000
    shed_12_15  bus_12_15             1
    shed_12_16  OBJ               1000
    shed_12_16  bus_12_16             1
    shed_12_17  OBJ               1000
    shed_12_17  bus_12_17             1
    shed_12_18  OBJ               1000
    shed_12_18  bus_12_18             1
    shed_12_19  OBJ               1000
    shed_12_19  bus_12_19             1
    shed_12_20  OBJ               1000
    shed_12_20  bus_12_20             1
    flow_1_1  bus_1_1             -1
    flow_1_1  bus_1_2              1
    flow_1_1  line_1_1             1
    flow_1_2  bus_1_2             -1
    flow_1_2  bus_1_3              1
    flow_1_2  line_1_2             1
    flow_1_3  bus_1_3             -1
    flow_1_3  bus_1_4              1
    flow_1_3  line_1_3             1
    flow_1_4  bus_1_4             -1
    flow_1_4  bus_1_5              1
    flow_1_4  line_1_4             1
    flow_1_5  bus_1_6             -1
    flow_1_5  bus_1_7              1
    flow_1_5  line_1_5             1
    flow_1_6  bus_1_7             -1
    flow_1_6  bus_1_8              1
    flow_1_6  line_1_6             1
    flow_1_7  bus_1_8             -1
    flow_1_7  bus_1_9              1
    flow_1_7  line_1_7             1
    flow_1_8  bus_1_9             -1
    flow_1_8  bus_1_10             1
    flow_1_8  line_1_8             1
    flow_1_9  bus_1_11            -1
    flow_1_9  bus_1_12             1
    flow_1_9  line_1_9             1
    flow_1_10  bus_1_12            -1
    flow_1_10  bus_1_13             1
    flow_1_10  line_1_10             1
    flow_1_11  bus_1_13            -1
    flow_1_11  bus_1_14             1
    flow_1_11  line_1_11             1
    flow_1_12  bus_1_14            -1
    flow_1_12  bus_1_15             1
    flow_1_12  line_1_12             1
    flow_1_13  bus_1_16            -1
    flow_1_13  bus_1_17             1
    flow_1_13  line_1_13             1
    flow_1_14  bus_1_17            -1
    flow_1_14  bus_1_18             1
    flow_1_14  line_1_14             1
    flow_1_15  bus_1_18            -1
    flow_1_15  bus_1_19             1
    flow_1_15  line_1_15             1
    flow_1_16  bus_1_19            -1
    flow_1_16  bus_1_20             1
    flow_1_16  line_1_16             1
    flow_1_17  bus_1_1             -1
    flow_1_17  bus_1_6              1
    flow_1_17  line_1_17             1
    flow_1_18  bus_1_2             -1
    flow_1_18  bus_1_7              1
    flow_1_18  line_1_18             1
    flow_1_19  bus_1_3             -1
    flow_1_19  bus_1_8              1
    flow_1_19  line_1_19             1
    flow_1_20  bus_1_4             -1
    flow_1_20  bus_1_9              1
    flow_1_20  line_1_20             1
    flow_1_21  bus_1_5             -1
    flow_1_21  bus_1_10             1
    flow_1_21  line_1_21             1
    flow_1_22  bus_1_6             -1
    flow_1_22  bus_1_11             1
    flow_1_22  line_1_22             1
    flow_1_23  bus_1_7             -1
    flow_1_23  bus_1_12             1
    flow_1_23  line_1_23             1
    flow_1_24  bus_1_8             -1
    flow_1_24  bus_1_13             1
    flow_1_24  line_1_24             1
    flow_1_25  bus_1_9             -1
    flow_1_25  bus_1_14             1
    flow_1_25  line_1_25             1
    flow_1_26  bus_1_10            -1
    flow_1_26  bus_1_15             1
    flow_1_26  line_1_26             1
    flow_1_27  bus_1_11            -1
    flow_1_27  bus_1_16             1
    flow_1_27  line_1_27             1
    flow_1_28  bus_1_12            -1
    flow_1_28  bus_1_17             1
    flow_1_28  line_1_28             1
    flow_1_29  bus_1_13            -1
    flow_1_29  bus_1_18             1
    flow_1_29  line_1_29             1
    flow_1_30  bus_1_14            -1
    flow_1_30  bus_1_19             1
    flow_1_30  line_1_30             1
    flow_1_31  bus_1_15            -1
    flow_1_31  bus_1_20             1
    flow_1_31  line_1_31             1
    flow_2_1  bus_2_1             -1
    flow_2_1  bus_2_2              1
    flow_2_1  line_2_1             1
    flow_2_2  bus_2_2             -1
    flow_2_2  bus_2_3              1
    flow_2_2  line_2_2             1
    flow_2_3  bus_2_3             -1
    flow_2_3  bus_2_4              1
    flow_2_3  line_2_3             1
    flow_2_4  bus_2_4             -1
    flow_2_4  bus_2_5              1
    flow_2_4  line_2_4             1
    flow_2_5  bus_2_6             -1
    flow_2_5  bus_2_7              1
    flow_2_5  line_2_5             1
    flow_2_6  bus_2_7             -1
    flow_2_6  bus_2_8              1
    flow_2_6  line_2_6             1
    flow_2_7  bus_2_8             -1
    flow_2_7  bus_2_9              1
    flow_2_7  line_2_7             1
    flow_2_8  bus_2_9             -1
    flow_2_8  bus_2_10             1
    flow_2_8  line_2_8             1
    flow_2_9  bus_2_11            -1
    flow_2_9  bus_2_12             1
    flow_2_9  line_2_9             1
    flow_2_10  bus_2_12            -1
    flow_2_10  bus_2_13             1
    flow_2_10  line_2_10             1
    flow_2_11  bus_2_13            -1
    flow_2_11  bus_2_14             1
    flow_2_11  line_2_11             1
    flow_2_12  bus_2_14            -1
    flow_2_12  bus_2_15             1
    flow_2_12  line_2_12             1
    flow_2_13  bus_2_16            -1
    flow_2_13  bus_2_17             1
    flow_2_13  line_2_13             1
    flow_2_14  bus_2_17            -1
    flow_2_14  bus_2_18             1
    flow_2_14  line_2_14             1
    flow_2_15  bus_2_18            -1
    flow_2_15  bus_2_19             1
    flow_2_15  line_2_15             1
    flow_2_16  bus_2_19            -1
    flow_2_16  bus_2_20             1
    flow_2_16  line_2_16             1
    flow_2_17  bus_2_1             -1
    flow_2_17  bus_2_6              1
    flow_2_17  line_2_17             1
    flow_2_18  bus_2_2             -1
    flow_2_18  bus_2_7              1
    flow_2_18  line_2_18             1
    flow_2_19  bus_2_3             -1
    flow_2_19  bus_2_8              1
    flow_2_19  line_2_19             1
    flow_2_20  bus_2_4             -1
    flow_2_20  bus_2_9              1
    flow_2_20  line_2_20             1
    flow_2_21  bus_2_5             -1
    flow_2_21  bus_2_10             1
    flow_2_21  line_2_21             1
    flow_2_22  bus_2_6             -1
    flow_2_22  bus_2_11             1
    flow_2_22  line_2_22             1
    flow_2_23  bus_2_7             -1
    flow_2_23  bus_2_12             1
    flow_2_23  line_2_23             1
    flow_2_24  bus_2_8             -1
    flow_2_24  bus_2_13             1
    flow_2_24  line_2_24             1
    flow_2_25  bus_2_9             -1
    flow_2_25  bus_2_14             1
    flow_2_25  line_2_25             1
    flow_2_26  bus_2_10            -1
    flow_2_26  bus_2_15             1
    flow_2_26  line_2_26             1
    flow_2_27  bus_2_11            -1
    flow_2_27  bus_2_16             1
    flow_2_27  line_2_27             1
    flow_2_28  bus_2_12            -1
    flow_2_28  bus_2_17             1
    flow_2_28  line_2_28             1
    flow_2_29  bus_2_13            -1
    flow_2_29  bus_2_18             1
    flow_2_29  line_2_29             1
    flow_2_30  bus_2_14            -1
    flow_2_30  bus_2_19             1
    flow_2_30  line_2_30             1
    flow_2_31  bus_2_15            -1
    flow_2_31  bus_2_20             1
    flow_2_31  line_2_31             1
    flow_3_1  bus_3_1             -1
    flow_3_1  bus_3_2              1
    flow_3_1  line_3_1             1
    flow_3_2  bus_3_2             -1
    flow_3_2  bus_3_3              1
    flow_3_2  line_3_2             1
    flow_3_3  bus_3_3             -1
    flow_3_3  bus_3_4              1
    flow_3_3  line_3_3             1
    flow_3_4  bus_3_4             -1
    flow_3_4  bus_3_5              1
    flow_3_4  line_3_4             1
    flow_3_5  bus_3_6             -1
    flow_3_5  bus_3_7              1
    flow_3_5  line_3_5             1
    flow_3_6  bus_3_7             -1
    flow_3_6  bus_3_8              1
    flow_3_6  line_3_6             1
    flow_3_7  bus_3_8             -1
    flow_3_7  bus_3_9              1
    flow_3_7  line_3_7             1
    flow_3_8  bus_3_9             -1
    flow_3_8  bus_3_10             1
    flow_3_8  line_3_8             1
    flow_3_9  bus_3_11            -1
    flow_3_9  bus_3_12             1
    flow_3_9  line_3_9             1
    flow_3_10  bus_3_12            -1
    flow_3_10  bus_3_13             1
    flow_3_10  line_3_10             1
    flow_3_11  bus_3_13            -1
    flow_3_11  bus_3_14             1
    flow_3_11  line_3_11             1
    flow_3_12  bus_3_14            -1
    flow_3_12  bus_3_15             1
    flow_3_12  line_3_12             1
    flow_3_13  bus_3_16            -1
    flow_3_13  bus_3_17             1
    flow_3_13  line_3_13             1
    flow_3_14  bus_3_17            -1
    flow_3_14  bus_3_18             1
    flow_3_14  line_3_14             1
    flow_3_15  bus_3_18            -1
    flow_3_15  bus_3_19             1
    flow_3_15  line_3_15             1
    flow_3_16  bus_3_19            -1
    flow_3_16  bus_3_20             1
    flow_3_16  line_3_16             1
    flow_3_17  bus_3_1             -1
    flow_3_17  bus_3_6              1
    flow_3_17  line_3_17             1
    flow_3_18  bus_3_2             -1
    flow_3_18  bus_3_7              1
    flow_3_18  line_3_18             1
    flow_3_19  bus_3_3             -1
    flow_3_19  bus_3_8              1
    flow_3_19  line_3_19             1
    flow_3_20  bus_3_4             -1
    flow_3_20  bus_3_9              1
    flow_3_20  line_3_20             1
    flow_3_21  bus_3_5             -1
    flow_3_21  bus_3_10             1
    flow_3_21  line_3_21             1
    flow_3_22  bus_3_6             -1
    flow_3_22  bus_3_11             1
    flow_3_22  line_3_22             1
    flow_3_23  bus_3_7             -1
    flow_3_23  bus_3_12             1
    flow_3_23  line_3_23             1
    flow_3_24  bus_3_8             -1
    flow_3_24  bus_3_13             1
    flow_3_24  line_3_24             1
    flow_3_25  bus_3_9             -1
    flow_3_25  bus_3_14             1
    flow_3_25  line_3_25             1
    flow_3_26  bus_3_10            -1
    flow_3_26  bus_3_15             1
    flow_3_26  line_3_26             1
    flow_3_27  bus_3_11            -1
    flow_3_27  bus_3_16             1
    flow_3_27  line_3_27             1
    flow_3_28  bus_3_12            -1
    flow_3_28  bus_3_17             1
    flow_3_28  line_3_28             1
    flow_3_29  bus_3_13            -1
    flow_3_29  bus_3_18             1
    flow_3_29  line_3_29             1
    flow_3_30  bus_3_14            -1
    flow_3_30  bus_3_19             1
    flow_3_30  line_3_30             1
    flow_3_31  bus_3_15            -1
    flow_3_31  bus_3_20             1
    flow_3_31  line_3_31             1
    flow_4_1  bus_4_1             -1
    flow_4_1  bus_4_2              1
    flow_4_1  line_4_1             1
    flow_4_2  bus_4_2             -1
    flow_4_2  bus_4_3              1
    flow_4_2  line_4_2             1
    flow_4_3  bus_4_3             -1
    flow_4_3  bus_4_4              1
    flow_4_3  line_4_3             1
    flow_4_4  bus_4_4             -1
    flow_4_4  bus_4_5              1
    flow_4_4  line_4_4             1
    flow_4_5  bus_4_6             -1
    flow_4_5  bus_4_7              1
    flow_4_5  line_4_5             1
    flow_4_6  bus_4_7             -1
    flow_4_6  bus_4_8              1
    flow_4_6  line_4_6             1
    flow_4_7  bus_4_8             -1
    flow_4_7  bus_4_9              1
    flow_4_7  line_4_7             1
    flow_4_8  bus_4_9             -1
    flow_4_8  bus_4_10             1
    flow_4_8  line_4_8             1
    flow_4_9  bus_4_11            -1
    flow_4_9  bus_4_12             1
    flow_4_9  line_4_9             1
    flow_4_10  bus_4_12            -1
    flow_4_10  bus_4_13             1
    flow_4_10  line_4_10             1
    flow_4_11  bus_4_13            -1
    flow_4_11  bus_4_14             1
    flow_4_11  line_4_11             1
    flow_4_12  bus_4_14            -1
    flow_4_12  bus_4_15             1
    flow_4_12  line_4_12             1
    flow_4_13  bus_4_16            -1
    flow_4_13  bus_4_17             1
    flow_4_13  line_4_13             1
    flow_4_14  bus_4_17            -1
    flow_4_14  bus_4_18             1
    flow_4_14  line_4_14             1
    flow_4_15  bus_4_18            -1
    flow_4_15  bus_4_19             1
    flow_4_15  line_4_15             1
    flow_4_16  bus_4_19            -1
    flow_4_16  bus_4_20             1
    flow_4_16  line_4_16             1
    flow_4_17  bus_4_1             -1
    flow_4_17  bus_4_6              1
    flow_4_17  line_4_17             1
    flow_4_18  bus_4_2             -1
    flow_4_18  bus_4_7              1
    flow_4_18  line_4_18             1
    flow_4_19  bus_4_3             -1
    flow_4_19  bus_4_8              1
    flow_4_19  line_4_19             1
    flow_4_20  bus_4_4             -1
    flow_4_20  bus_4_9              1
    flow_4_20  line_4_20             1
    flow_4_21  bus_4_5             -1
    flow_4_21  bus_4_10             1
    flow_4_21  line_4_21             1
    flow_4_22  bus_4_6             -1
    flow_4_22  bus_4_11             1
    flow_4_22  line_4_22             1
    flow_4_23  bus_4_7             -1
    flow_4_23  bus_4_12             1
    flow_4_23  line_4_23             1
    flow_4_24  bus_4_8             -1
    flow_4_24  bus_4_13             1
    flow_4_24  line_4_24             1
    flow_4_25  bus_4_9             -1
    flow_4_25  bus_4_14             1
    flow_4_25  line_4_25             1
    flow_4_26  bus_4_10            -1
    flow_4_26  bus_4_15             1
    flow_4_26  line_4_26             1
    flow_4_27  bus_4_11            -1
    flow_4_27  bus_4_16             1
    flow_4_27  line_4_27             1
    flow_4_28  bus_4_12            -1
    flow_4_28  bus_4_17             1
    flow_4_28  line_4_28             1
    flow_4_29  bus_4_13            -1
    flow_4_29  bus_4_18             1
    flow_4_29  line_4_29             1
    flow_4_30  bus_4_14            -1
    flow_4_30  bus_4_19             1
    flow_4_30  line_4_30             1
    flow_4_31  bus_4_15            -1
    flow_4_31  bus_4_20             1
    flow_4_31  line_4_31             1
    flow_5_1  bus_5_1             -1
    flow_5_1  bus_5_2              1
    flow_5_1  line_5_1             1
    flow_5_2  bus_5_2             -1
    flow_5_2  bus_5_3              1
    flow_5_2  line_5_2             1
    flow_5_3  bus_5_3             -1
    flow_5_3  bus_5_4              1
    flow_5_3  line_5_3             1
    flow_5_4  bus_5_4             -1
    flow_5_4  bus_5_5              1
    flow_5_4  line_5_4             1
    flow_5_5  bus_5_6             -1
    flow_5_5  bus_5_7              1
    flow_5_5  line_5_5             1
    flow_5_6  bus_5_7             -1
    flow_5_6  bus_5_8              1
    flow_5_6  line_5_6             1
    flow_5_7  bus_5_8             -1
    flow_5_7  bus_5_9              1
    flow_5_7  line_5_7             1
    flow_5_8  bus_5_9             -1
    flow_5_8  bus_5_10             1
    flow_5_8  line_5_8             1
    flow_5_9  bus_5_11            -1
    flow_5_9  bus_5_12             1
    flow_5_9  line_5_9             1
    flow_5_10  bus_5_12            -1
    flow_5_10  bus_5_13             1
    flow_5_10  line_5_10             1
    flow_5_11  bus_5_13            -1
    flow_5_11  bus_5_14             1
    flow_5_11  line_5_11             1
    flow_5_12  bus_5_14            -1
    flow_5_12  bus_5_15             1
    flow_5_12  line_5_12             1
    flow_5_13  bus_5_16            -1
    flow_5_13  bus_5_17             1
    flow_5_13  line_5_13             1
    flow_5_14  bus_5_17            -1
    flow_5_14  bus_5_18             1
    flow_5_14  line_5_14             1
    flow_5_15  bus_5_18            -1
    flow_5_15  bus_5_19             1
    flow_5_15  line_5_15             1
    flow_5_16  bus_5_19            -1
    flow_5_16  bus_5_20             1
    flow_5_16  line_5_16             1
    flow_5_17  bus_5_1             -1
    flow_5_17  bus_5_6              1
    flow_5_17  line_5_17             1
    flow_5_18  bus_5_2             -1
    flow_5_18  bus_5_7              1
    flow_5_18  line_5_18             1
    flow_5_19  bus_5_3             -1
    flow_5_19  bus_5_8              1
    flow_5_19  line_5_19             1
    flow_5_20  bus_5_4             -1
    flow_5_20  bus_5_9              1
    flow_5_20  line_5_20             1
    flow_5_21  bus_5_5             -1
    flow_5_21  bus_5_10             1
    flow_5_21  line_5_21             1
    flow_5_22  bus_5_6             -1
    flow_5_22  bus_5_11             1
    flow_5_22  line_5_22             1
    flow_5_23  bus_5_7             -1
    flow_5_23  bus_5_12             1
    flow_5_23  line_5_23             1
    flow_5_24  bus_5_8             -1
    flow_5_24  bus_5_13             1
    flow_5_24  line_5_24             1
    flow_5_25  bus_5_9             -1
    flow_5_25  bus_5_14             1
    flow_5_25  line_5_25             1
    flow_5_26  bus_5_10            -1
    flow_5_26  bus_5_15             1
    flow_5_26  line_5_26             1
    flow_5_27  bus_5_11            -1
    flow_5_27  bus_5_16             1
    flow_5_27  line_5_27             1
    flow_5_28  bus_5_12            -1
    flow_5_28  bus_5_17             1
    flow_5_28  line_5_28             1
    flow_5_29  bus_5_13            -1
    flow_5_29  bus_5_18             1
    flow_5_29  line_5_29             1
    flow_5_30  bus_5_14            -1
    flow_5_30  bus_5_19             1
    flow_5_30  line_5_30             1
    flow_5_31  bus_5_15            -1
    flow_5_31  bus_5_20             1
    flow_5_31  line_5_31             1
    flow_6_1  bus_6_1             -1
    flow_6_1  bus_6_2              1
    flow_6_1  line_6_1             1
    flow_6_2  bus_6_2             -1
    flow_6_2  bus_6_3              1
    flow_6_2  line_6_2             1
    flow_6_3  bus_6_3             -1
    flow_6_3  bus_6_4              1
    flow_6_3  line_6_3             1
    flow_6_4  bus_6_4             -1
    flow_6_4  bus_6_5              1
    flow_6_4  line_6_4             1
    flow_6_5  bus_6_6             -1
    flow_6_5  bus_6_7              1
    flow_6_5  line_6_5             1
    flow_6_6  bus_6_7             -1
    flow_6_6  bus_6_8              1
    flow_6_6  line_6_6             1
    flow_6_7  bus_6_8             -1
    flow_6_7  bus_6_9              1
    flow_6_7  line_6_7             1
    flow_6_8  bus_6_9             -1
    flow_6_8  bus_6_10             1
    flow_6_8  line_6_8             1
    flow_6_9  bus_6_11            -1
    flow_6_9  bus_6_12             1
    flow_6_9  line_6_9             1
    flow_6_10  bus_6_12            -1
    flow_6_10  bus_6_13             1
    flow_6_10  line_6_10             1
    flow_6_11  bus_6_13            -1
    flow_6_11  bus_6_14             1
    flow_6_11  line_6_11             1
    flow_6_12  bus_6_14            -1
    flow_6_12  bus_6_15             1
    flow_6_12  line_6_12             1
    flow_6_13  bus_6_16            -1
    flow_6_13  bus_6_17             1
    flow_6_13  line_6_13             1
    flow_6_14  bus_6_17            -1
    flow_6_14  bus_6_18             1
    flow_6_14  line_6_14             1
    flow_6_15  bus_6_18            -1
    flow_6_15  bus_6_19             1
    flow_6_15  line_6_15             1
    flow_6_16  bus_6_19            -1
    flow_6_16  bus_6_20             1
    flow_6_16  line_6_16             1
    flow_6_17  bus_6_1             -1
    flow_6_17  bus_6_6              1
    flow_6_17  line_6_17             1
    flow_6_18  bus_6_2             -1
    flow_6_18  bus_6_7              1
    flow_6_18  line_6_18             1
    flow_6_19  bus_6_3             -1
    flow_6_19  bus_6_8              1
    flow_6_19  line_6_19             1
    flow_6_20  bus_6_4             -1
    flow_6_20  bus_6_9              1
    flow_6_20  line_6_20             1
    flow_6_21  bus_6_5             -1
    flow_6_21  bus_6_10             1
    flow_6_21  line_6_21             1
    flow_6_22  bus_6_6             -1
    flow_6_22  bus_6_11             1
    flow_6_22  line_6_22             1
    flow_6_23  bus_6_7             -1
    flow_6_23  bus_6_12             1
    flow_6_23  line_6_23             1
    flow_6_24  bus_6_8             -1
    flow_6_24  bus_6_13             1
    flow_6_24  line_6_24             1
    flow_6_25  bus_6_9             -1
    flow_6_25  bus_6_14             1
    flow_6_25  line_6_25             1
    flow_6_26  bus_6_10            -1
    flow_6_26  bus_6_15             1
    flow_6_26  line_6_26             1
    flow_6_27  bus_6_11            -1
    flow_6_27  bus_6_16             1
    flow_6_27  line_6_27             1
    flow_6_28  bus_6_12            -1
    flow_6_28  bus_6_17             1
    flow_6_28  line_6_28             1
    flow_6_29  bus_6_13            -1
    flow_6_29  bus_6_18             1
    flow_6_29  line_6_29             1
    flow_6_30  bus_6_14            -1
    flow_6_30  bus_6_19             1
    flow_6_30  line_6_30             1
    flow_6_31  bus_6_15            -1
    flow_6_31  bus_6_20             1
    flow_6_31  line_6_31             1
    flow_7_1  bus_7_1             -1
    flow_7_1  bus_7_2              1
    flow_7_1  line_7_1             1
    flow_7_2  bus_7_2             -1
    flow_7_2  bus_7_3              1
    flow_7_2  line_7_2             1
    flow_7_3  bus_7_3             -1
    flow_7_3  bus_7_4              1
    flow_7_3  line_7_3             1
    flow_7_4  bus_7_4             -1
    flow_7_4  bus_7_5              1
    flow_7_4  line_7_4             1
    flow_7_5  bus_7_6             -1
    flow_7_5  bus_7_7              1
    flow_7_5  line_7_5             1
    flow_7_6  bus_7_7             -1
    flow_7_6  bus_7_8              1
    flow_7_6  line_7_6             1
    flow_7_7  bus_7_8             -1
    flow_7_7  bus_7_9              1
    flow_7_7  line_7_7             1
    flow_7_8  bus_7_9             -1
    flow_7_8  bus_7_10             1
    flow_7_8  line_7_8             1
    flow_7_9  bus_7_11            -1
    flow_7_9  bus_7_12             1
    flow_7_9  line_7_9             1
    flow_7_10  bus_7_12            -1
    flow_7_10  bus_7_13             1
    flow_7_10  line_7_10             1
    flow_7_11  bus_7_13            -1
    flow_7_11  bus_7_14             1
    flow_7_11  line_7_11             1
    flow_7_12  bus_7_14            -1
    flow_7_12  bus_7_15             1
    flow_7_12  line_7_12             1
    flow_7_13  bus_7_16            -1
    flow_7_13  bus_7_17             1
    flow_7_13  line_7_13             1
    flow_7_14  bus_7_17            -1
    flow_7_14  bus_7_18             1
    flow_7_14  line_7_14             1
    flow_7_15  bus_7_18            -1
    flow_7_15  bus_7_19             1
    flow_7_15  line_7_15             1
    flow_7_16  bus_7_19            -1
    flow_7_16  bus_7_20             1
    flow_7_16  line_7_16             1
    flow_7_17  bus_7_1             -1
    flow_7_17  bus_7_6              1
    flow_7_17  line_7_17             1
    flow_7_18  bus_7_2             -1
    flow_7_18  bus_7_7              1
    flow_7_18  line_7_18             1
    flow_7_19  bus_7_3             -1
    flow_7_19  bus_7_8              1
    flow_7_19  line_7_19             1
    flow_7_20  bus_7_4             -1
    flow_7_20  bus_7_9              1
    flow_7_20  line_7_20             1
    flow_7_21  bus_7_5             -1
    flow_7_21  bus_7_10             1
    flow_7_21  line_7_21             1
    flow_7_22  bus_7_6             -1
    flow_7_22  bus_7_11             1
    flow_7_22  line_7_22             1
    flow_7_23  bus_7_7             -1
    flow_7_23  bus_7_12             1
    flow_7_23  line_7_23             1
    flow_7_24  bus_7_8             -1
    flow_7_24  bus_7_13             1
    flow_7_24  line_7_24             1
    flow_7_25  bus_7_9             -1
    flow_7_25  bus_7_14             1
    flow_7_25  line_7_25             1
    flow_7_26  bus_7_10            -1
    flow_7_26  bus_7_15             1
    flow_7_26  line_7_26             1
    flow_7_27  bus_7_11            -1
    flow_7_27  bus_7_16             1
    flow_7_27  line_7_27             1
    flow_7_28  bus_7_12            -1
    flow_7_28  bus_7_17             1
    flow_7_28  line_7_28             1
    flow_7_29  bus_7_13            -1
    flow_7_29  bus_7_18             1
    flow_7_29  line_7_29             1
    flow_7_30  bus_7_14            -1
    flow_7_30  bus_7_19             1
    flow_7_30  line_7_30             1
    flow_7_31  bus_7_15            -1
    flow_7_31  bus_7_20             1
    flow_7_31  line_7_31             1
    flow_8_1  bus_8_1             -1
    flow_8_1  bus_8_2              1
    flow_8_1  line_8_1             1
    flow_8_2  bus_8_2             -1
    flow_8_2  bus_8_3              1
    flow_8_2  line_8_2             1
    flow_8_3  bus_8_3             -1
    flow_8_3  bus_8_4              1
    flow_8_3  line_8_3             1
    flow_8_4  bus_8_4             -1
    flow_8_4  bus_8_5              1
    flow_8_4  line_8_4             1
    flow_8_5  bus_8_6             -1
    flow_8_5  bus_8_7              1
    flow_8_5  line_8_5             1
    flow_8_6  bus_8_7             -1
    flow_8_6  bus_8_8              1
    flow_8_6  line_8_6             1
    flow_8_7  bus_8_8             -1
    flow_8_7  bus_8_9              1
    flow_8_7  line_8_7             1
    flow_8_8  bus_8_9             -1
    flow_8_8  bus_8_10             1
    flow_8_8  line_8_8             1
    flow_8_9  bus_8_11            -1
    flow_8_9  bus_8_12             1
    flow_8_9  line_8_9             1
    flow_8_10  bus_8_12            -1
    flow_8_10  bus_8_13             1
    flow_8_10  line_8_10             1
    flow_8_11  bus_8_13            -1
    flow_8_11  bus_8_14             1
    flow_8_11  line_8_11             1
    flow_8_12  bus_8_14            -1
    flow_8_12  bus_8_15             1
    flow_8_12  line_8_12             1
    flow_8_13  bus_8_16            -1
    flow_8_13  bus_8_17             1
    flow_8_13  line_8_13             1
    flow_8_14  bus_8_17            -1
    flow_8_14  bus_8_18             1
    flow_8_14  line_8_14             1
    flow_8_15  bus_8_18            -1
    flow_8_15  bus_8_19             1
    flow_8_15  line_8_15             1
    flow_8_16  bus_8_19            -1
    flow_8_16  bus_8_20             1
    flow_8_16  line_8_16             1
    flow_8_17  bus_8_1             -1
    flow_8_17  bus_8_6              1
    flow_8_17  line_8_17             1
    flow_8_18  bus_8_2             -1
    flow_8_18  bus_8_7              1
    flow_8_18  line_8_18             1
    flow_8_19  bus_8_3             -1
    flow_8_19  bus_8_8              1
    flow_8_19  line_8_19             1
    flow_8_20  bus_8_4             -1
    flow_8_20  bus_8_9              1
    flow_8_20  line_8_20             1
    flow_8_21  bus_8_5             -1
    flow_8_21  bus_8_10             1
    flow_8_21  line_8_21             1
    flow_8_22  bus_8_6             -1
    flow_8_22  bus_8_11             1
    flow_8_22  line_8_22             1
    flow_8_23  bus_8_7             -1
    flow_8_23  bus_8_12             1
    flow_8_23  line_8_23             1
    flow_8_24  bus_8_8             -1
    flow_8_24  bus_8_13             1
    flow_8_24  line_8_24             1
    flow_8_25  bus_8_9             -1
    flow_8_25  bus_8_14             1
    flow_8_25  line_8_25             1
    flow_8_26  bus_8_10            -1
    flow_8_26  bus_8_15             1
    flow_8_26  line_8_26             1
    flow_8_27  bus_8_11            -1
    flow_8_27  bus_8_16             1
    flow_8_27  line_8_27             1
    flow_8_28  bus_8_12            -1
    flow_8_28  bus_8_17             1
    flow_8_28  line_8_28             1
    flow_8_29  bus_8_13            -1
    flow_8_29  bus_8_18             1
    flow_8_29  line_8_29             1
    flow_8_30  bus_8_14            -1
    flow_8_30  bus_8_19             1
    flow_8_30  line_8_30             1
    flow_8_31  bus_8_15            -1
    flow_8_31  bus_8_20             1
    flow_8_31  line_8_31             1
    flow_9_1  bus_9_1             -1
    flow_9_1  bus_9_2              1
    flow_9_1  line_9_1             1
    flow_9_2  bus_9_2             -1
    flow_9_2  bus_9_3              1
    flow_9_2  line_9_2             1
    flow_9_3  bus_9_3             -1
    flow_9_3  bus_9_4              1
    flow_9_3  line_9_3             1
    flow_9_4  bus_9_4             -1
    flow_9_4  bus_9_5              1
    flow_9_4  line_9_4             1
    flow_9_5  bus_9_6             -1
    flow_9_5  bus_9_7              1
    flow_9_5  line_9_5             1
    flow_9_6  bus_9_7             -1
    flow_9_6  bus_9_8              1
    flow_9_6  line_9_6             1
    flow_9_7  bus_9_8             -1
    flow_9_7  bus_9_9              1
    flow_9_7  line_9_7             1
    flow_9_8  bus_9_9             -1
    flow_9_8  bus_9_10             1
    flow_9_8  line_9_8             1
    flow_9_9  bus_9_11            -1
    flow_9_9  bus_9_12             1
    flow_9_9  line_9_9             1
    flow_9_10  bus_9_12            -1
    flow_9_10  bus_9_13             1
    flow_9_10  line_9_10             1
    flow_9_11  bus_9_13            -1
    flow_9_11  bus_9_14             1
    flow_9_11  line_9_11             1
    flow_9_12  bus_9_14            -1
    flow_9_12  bus_9_15             1
    flow_9_12  line_9_12             1
    flow_9_13  bus_9_16            -1
    flow_9_13  bus_9_17             1
    flow_9_13  line_9_13             1
    flow_9_14  bus_9_17            -1
    flow_9_14  bus_9_18             1
    flow_9_14  line_9_14             1
    flow_9_15  bus_9_18            -1
    flow_9_15  bus_9_19             1
    flow_9_15  line_9_15             1
    flow_9_16  bus_9_19            -1
    flow_9_16  bus_9_20             1
    flow_9_16  line_9_16             1
    flow_9_17  bus_9_1             -1
    flow_9_17  bus_9_6              1
    flow_9_17  line_9_17             1
    flow_9_18  bus_9_2             -1
    flow_9_18  bus_9_7              1
    flow_9_18  line_9_18             1
    flow_9_19  bus_9_3             -1
    flow_9_19  bus_9_8              1
    flow_9_19  line_9_19             1
    flow_9_20  bus_9_4             -1
    flow_9_20  bus_9_9              1
    flow_9_20  line_9_20             1
    flow_9_21  bus_9_5             -1
    flow_9_21  bus_9_10             1
    flow_9_21  line_9_21             1
    flow_9_22  bus_9_6             -1
    flow_9_22  bus_9_11             1
    flow_9_22  line_9_22             1
    flow_9_23  bus_9_7             -1
    flow_9_23  bus_9_12             1
    flow_9_23  line_9_23             1
    flow_9_24  bus_9_8             -1
    flow_9_24  bus_9_13             1
    flow_9_24  line_9_24             1
    flow_9_25  bus_9_9             -1
    flow_9_25  bus_9_14             1
    flow_9_25  line_9_25             1
    flow_9_26  bus_9_10            -1
    flow_9_26  bus_9_15             1
    flow_9_26  line_9_26             1
    flow_9_27  bus_9_11            -1
    flow_9_27  bus_9_16             1
    flow_9_27  line_9_27             1
    flow_9_28  bus_9_12            -1
    flow_9_28  bus_9_17             1
    flow_9_28  line_9_28             1
    flow_9_29  bus_9_13            -1
    flow_9_29  bus_9_18             1
    flow_9_29  line_9_29             1
    flow_9_30  bus_9_14            -1
    flow_9_30  bus_9_19             1
    flow_9_30  line_9_30             1
    flow_9_31  bus_9_15            -1
    flow_9_31  bus_9_20             1
    flow_9_31  line_9_31             1
    flow_10_1  bus_10_1            -1
    flow_10_1  bus_10_2             1
    flow_10_1  line_10_1             1
    flow_10_2  bus_10_2            -1
    flow_10_2  bus_10_3             1
    flow_10_2  line_10_2             1
    flow_10_3  bus_10_3            -1
    flow_10_3  bus_10_4             1
    flow_10_3  line_10_3             1
    flow_10_4  bus_10_4            -1
    flow_10_4  bus_10_5             1
    flow_10_4  line_10_4             1
    flow_10_5  bus_10_6            -1
    flow_10_5  bus_10_7             1
    flow_10_5  line_10_5             1
    flow_10_6  bus_10_7            -1
    flow_10_6  bus_10_8             1
    flow_10_6  line_10_6             1
    flow_10_7  bus_10_8            -1
    flow_10_7  bus_10_9             1
    flow_10_7  line_10_7             1
    flow_10_8  bus_10_9            -1
    flow_10_8  bus_10_10             1
    flow_10_8  line_10_8             1
    flow_10_9  bus_10_11            -1
    flow_10_9  bus_10_12             1
    flow_10_9  line_10_9             1
    flow_10_10  bus_10_12            -1
    flow_10_10  bus_10_13             1
    flow_10_10  line_10_10             1
    flow_10_11  bus_10_13            -1
    flow_10_11  bus_10_14             1
    flow_10_11  line_10_11             1
    flow_10_12  bus_10_14            -1
    flow_10_12  bus_10_15             1
    flow_10_12  line_10_12             1
    flow_10_13  bus_10_16            -1
    flow_10_13  bus_10_17             1
    flow_10_13  line_10_13             1
    flow_10_14  bus_10_17            -1
    flow_10_14  bus_10_18             1
    flow_10_14  line_10_14             1
    flow_10_15  bus_10_18            -1
    flow_10_15  bus_10_19             1
    flow_10_15  line_10_15             1
    flow_10_16  bus_10_19            -1
    flow_10_16  bus_10_20             1
    flow_10_16  line_10_16             1
    flow_10_17  bus_10_1            -1
    flow_10_17  bus_10_6             1
    flow_10_17  line_10_17             1
    flow_10_18  bus_10_2            -1
    flow_10_18  bus_10_7             1
    flow_10_18  line_10_18             1
    flow_10_19  bus_10_3            -1
    flow_10_19  bus_10_8             1
    flow_10_19  line_10_19             1
    flow_10_20  bus_10_4            -1
    flow_10_20  bus_10_9             1
    flow_10_20  line_10_20             1
    flow_10_21  bus_10_5            -1
    flow_10_21  bus_10_10             1
    flow_10_21  line_10_21             1
    flow_10_22  bus_10_6            -1
    flow_10_22  bus_10_11             1
    flow_10_22  line_10_22             1
    flow_10_23  bus_10_7            -1
    flow_10_23  bus_10_12             1
    flow_10_23  line_10_23             1
    flow_10_24  bus_10_8            -1
    flow_10_24  bus_10_13             1
    flow_10_24  line_10_24             1
    flow_10_25  bus_10_9            -1
    flow_10_25  bus_10_14             1
    flow_10_25  line_10_25             1
    flow_10_26  bus_10_10            -1
    flow_10_26  bus_10_15             1
    flow_10_26  line_10_26             1
    flow_10_27  bus_10_11            -1
    flow_10_27  bus_10_16             1
    flow_10_27  line_10_27             1
    flow_10_28  bus_10_12            -1
    flow_10_28  bus_10_17             1
    flow_10_28  line_10_28             1
    flow_10_29  bus_10_13            -1
    flow_10_29  bus_10_18             1
    flow_10_29  line_10_29             1
    flow_10_30  bus_10_14            -1
    flow_10_30  bus_10_19             1
    flow_10_30  line_10_30             1
    flow_10_31  bus_10_15            -1
    flow_10_31  bus_10_20             1
    flow_10_31  line_10_31             1
    flow_11_1  bus_11_1            -1
    flow_11_1  bus_11_2             1
    flow_11_1  line_11_1             1
    flow_11_2  bus_11_2            -1
    flow_11_2  bus_11_3             1
    flow_11_2  line_11_2             1
    flow_11_3  bus_11_3            -1
    flow_11_3  bus_11_4             1
    flow_11_3  line_11_3             1
    flow_11_4  bus_11_4            -1
    flow_11_4  bus_11_5             1
    flow_11_4  line_11_4             1
    flow_11_5  bus_11_6            -1
    flow_11_5  bus_11_7             1
    flow_11_5  line_11_5             1
    flow_11_6  bus_11_7            -1
    flow_11_6  bus_11_8             1
    flow_11_6  line_11_6             1
    flow_11_7  bus_11_8            -1
    flow_11_7  bus_11_9             1
    flow_11_7  line_11_7             1
    flow_11_8  bus_11_9            -1
    flow_11_8  bus_11_10             1
    flow_11_8  line_11_8             1
    flow_11_9  bus_11_11            -1
    flow_11_9  bus_11_12             1
    flow_11_9  line_11_9             1
    flow_11_10  bus_11_12            -1
    flow_11_10  bus_11_13             1
    flow_11_10  line_11_10             1
    flow_11_11  bus_11_13            -1
    flow_11_11  bus_11_14             1
    flow_11_11  line_11_11             1
    flow_11_12  bus_11_14            -1
    flow_11_12  bus_11_15             1
    flow_11_12  line_11_12             1
    flow_11_13  bus_11_16            -1
    flow_11_13  bus_11_17             1
    flow_11_13  line_11_13             1
    flow_11_14  bus_11_17            -1
    flow_11_14  bus_11_18             1
    flow_11_14  line_11_14             1
    flow_11_15  bus_11_18            -1
    flow_11_15  bus_11_19             1
    flow_11_15  line_11_15             1
    flow_11_16  bus_11_19            -1
    flow_11_16  bus_11_20             1
    flow_11_16  line_11_16             1
    flow_11_17  bus_11_1            -1
    flow_11_17  bus_11_6             1
    flow_11_17  line_11_17             1
    flow_11_18  bus_11_2            -1
    flow_11_18  bus_11_7             1
    flow_11_18  line_11_18             1
    flow_11_19  bus_11_3            -1
    flow_11_19  bus_11_8             1
    flow_11_19  line_11_19             1
    flow_11_20  bus_11_4            -1
    flow_11_20  bus_11_9             1
    flow_11_20  line_11_20             1
    flow_11_21  bus_11_5            -1
    flow_11_21  bus_11_10             1
    flow_11_21  line_11_21             1
    flow_11_22  bus_11_6            -1
    flow_11_22  bus_11_11             1
    flow_11_22  line_11_22             1
    flow_11_23  bus_11_7            -1
    flow_11_23  bus_11_12             1
    flow_11_23  line_11_23             1
    flow_11_24  bus_11_8            -1
    flow_11_24  bus_11_13             1
    flow_11_24  line_11_24             1
    flow_11_25  bus_11_9            -1
    flow_11_25  bus_11_14             1
    flow_11_25  line_11_25             1
    flow_11_26  bus_11_10            -1
    flow_11_26  bus_11_15             1
    flow_11_26  line_11_26             1
    flow_11_27  bus_11_11            -1
    flow_11_27  bus_11_16             1
    flow_11_27  line_11_27             1
    flow_11_28  bus_11_12            -1
    flow_11_28  bus_11_17             1
    flow_11_28  line_11_28             1
    flow_11_29  bus_11_13            -1
    flow_11_29  bus_11_18             1
    flow_11_29  line_11_29             1
    flow_11_30  bus_11_14            -1
    flow_11_30  bus_11_19             1
    flow_11_30  line_11_30             1
    flow_11_31  bus_11_15            -1
    flow_11_31  bus_11_20             1
    flow_11_31  line_11_31             1
    flow_12_1  bus_12_1            -1
    flow_12_1  bus_12_2             1
    flow_12_1  line_12_1             1
    flow_12_2  bus_12_2            -1
    flow_12_2  bus_12_3             1
    flow_12_2  line_12_2             1
    flow_12_3  bus_12_3            -1
    flow_12_3  bus_12_4             1
    flow_12_3  line_12_3             1
    flow_12_4  bus_12_4            -1
    flow_12_4  bus_12_5             1
    flow_12_4  line_12_4             1
    flow_12_5  bus_12_6            -1
    flow_12_5  bus_12_7             1
    flow_12_5  line_12_5             1
    flow_12_6  bus_12_7            -1
    flow_12_6  bus_12_8             1
    flow_12_6  line_12_6             1
    flow_12_7  bus_12_8            -1
    flow_12_7  bus_12_9             1
    flow_12_7  line_12_7             1
    flow_12_8  bus_12_9            -1
    flow_12_8  bus_12_10             1
    flow_12_8  line_12_8             1
    flow_12_9  bus_12_11            -1
    flow_12_9  bus_12_12             1
    flow_12_9  line_12_9             1
    flow_12_10  bus_12_12            -1
    flow_12_10  bus_12_13             1
    flow_12_10  line_12_10             1
    flow_12_11  bus_12_13            -1
    flow_12_11  bus_12_14             1
    flow_12_11  line_12_11             1
    flow_12_12  bus_12_14            -1
    flow_12_12  bus_12_15             1
    flow_12_12  line_12_12             1
    flow_12_13  bus_12_16            -1
    flow_12_13  bus_12_17             1
    flow_12_13  line_12_13             1
    flow_12_14  bus_12_17            -1
    flow_12_14  bus_12_18             1
    flow_12_14  line_12_14             1
    flow_12_15  bus_12_18            -1
    flow_12_15  bus_12_19             1
    flow_12_15  line_12_15             1
    flow_12_16  bus_12_19            -1
    flow_12_16  bus_12_20             1
    flow_12_16  line_12_16             1
    flow_12_17  bus_12_1            -1
    flow_12_17  bus_12_6             1
    flow_12_17  line_12_17             1
    flow_12_18  bus_12_2            -1
    flow_12_18  bus_12_7             1
    flow_12_18  line_12_18             1
    flow_12_19  bus_12_3            -1
    flow_12_19  bus_12_8             1
    flow_12_19  line_12_19             1
    flow_12_20  bus_12_4            -1
    flow_12_20  bus_12_9             1
    flow_12_20  line_12_20             1
    flow_12_21  bus_12_5            -1
    flow_12_21  bus_12_10             1
    flow_12_21  line_12_21             1
    flow_12_22  bus_12_6            -1
    flow_12_22  bus_12_11             1
    flow_12_22  line_12_22             1
    flow_12_23  bus_12_7            -1
    flow_12_23  bus_12_12             1
    flow_12_23  line_12_23             1
    flow_12_24  bus_12_8            -1
    flow_12_24  bus_12_13             1
    flow_12_24  line_12_24             1
    flow_12_25  bus_12_9            -1
    flow_12_25  bus_12_14             1
    flow_12_25  line_12_25             1
    flow_12_26  bus_12_10            -1
    flow_12_26  bus_12_15             1
    flow_12_26  line_12_26             1
    flow_12_27  bus_12_11            -1
    flow_12_27  bus_12_16             1
    flow_12_27  line_12_27             1
    flow_12_28  bus_12_12            -1
    flow_12_28  bus_12_17             1
    flow_12_28  line_12_28             1
    flow_12_29  bus_12_13            -1
    flow_12_29  bus_12_18             1
    flow_12_29  line_12_29             1
    flow_12_30  bus_12_14            -1
    flow_12_30  bus_12_19             1
    flow_12_30  line_12_30             1
    flow_12_31  bus_12_15            -1
    flow_12_31  bus_12_20             1
    flow_12_31  line_12_31             1
    angle_1_1  line_1_1         -21.4
    angle_1_1  line_1_17         -16.7
    angle_1_2  line_1_1          21.4
    angle_1_2  line_1_2         -12.2
    angle_1_2  line_1_18         -17.1
    angle_1_3  line_1_2          12.2
    angle_1_3  line_1_3         -13.1
    angle_1_3  line_1_19         -24.4
    angle_1_4  line_1_3          13.1
    angle_1_4  line_1_4         -16.8
    angle_1_4  line_1_20           -14
    angle_1_5  line_1_4          16.8
    angle_1_5  line_1_21           -22
    angle_1_6  line_1_5         -18.2
    angle_1_6  line_1_17          16.7
    angle_1_6  line_1_22         -11.8
    angle_1_7  line_1_5          18.2
    angle_1_7  line_1_6         -13.9
    angle_1_7  line_1_18          17.1
    angle_1_7  line_1_23         -18.3
    angle_1_8  line_1_6          13.9
    angle_1_8  line_1_7          -9.3
    angle_1_8  line_1_19          24.4
    angle_1_8  line_1_24         -18.8
    angle_1_9  line_1_7           9.3
    angle_1_9  line_1_8           -18
    angle_1_9  line_1_20            14
    angle_1_9  line_1_25         -22.6
    angle_1_10  line_1_8            18
    angle_1_10  line_1_21            22
    angle_1_10  line_1_26          -6.3
    angle_1_11  line_1_9         -16.1
    angle_1_11  line_1_22          11.8
    angle_1_11  line_1_27         -24.7
    angle_1_12  line_1_9          16.1
    angle_1_12  line_1_10           -21
    angle_1_12  line_1_23          18.3
    angle_1_12  line_1_28         -18.1
    angle_1_13  line_1_10            21
    angle_1_13  line_1_11         -12.4
    angle_1_13  line_1_24          18.8
    angle_1_13  line_1_29         -15.7
    angle_1_14  line_1_11          12.4
    angle_1_14  line_1_12         -24.3
    angle_1_14  line_1_25          22.6
    angle_1_14  line_1_30         -12.5
    angle_1_15  line_1_12          24.3
    angle_1_15  line_1_26           6.3
    angle_1_15  line_1_31          -8.8
    angle_1_16  line_1_13         -10.8
    angle_1_16  line_1_27          24.7
    angle_1_17  line_1_13          10.8
    angle_1_17  line_1_14          -4.6
    angle_1_17  line_1_28          18.1
    angle_1_18  line_1_14           4.6
    angle_1_18  line_1_15         -23.6
    angle_1_18  line_1_29          15.7
    angle_1_19  line_1_15          23.6
    angle_1_19  line_1_16          -8.7
    angle_1_19  line_1_30          12.5
    angle_1_20  line_1_16           8.7
    angle_1_20  line_1_31           8.8
    angle_2_1  line_2_1         -21.4
    angle_2_1  line_2_17         -16.7
    angle_2_2  line_2_1          21.4
    angle_2_2  line_2_2         -12.2
    angle_2_2  line_2_18         -17.1
    angle_2_3  line_2_2          12.2
    angle_2_3  line_2_3         -13.1
    angle_2_3  line_2_19         -24.4
    angle_2_4  line_2_3          13.1
    angle_2_4  line_2_4         -16.8
    angle_2_4  line_2_20           -14
    angle_2_5  line_2_4          16.8
    angle_2_5  line_2_21           -22
    angle_2_6  line_2_5         -18.2
    angle_2_6  line_2_17          16.7
    angle_2_6  line_2_22         -11.8
    angle_2_7  line_2_5          18.2
    angle_2_7  line_2_6         -13.9
    angle_2_7  line_2_18          17.1
    angle_2_7  line_2_23         -18.3
    angle_2_8  line_2_6          13.9
    angle_2_8  line_2_7          -9.3
    angle_2_8  line_2_19          24.4
    angle_2_8  line_2_24         -18.8
    angle_2_9  line_2_7           9.3
    angle_2_9  line_2_8           -18
    angle_2_9  line_2_20            14
    angle_2_9  line_2_25         -22.6
    angle_2_10  line_2_8            18
    angle_2_10  line_2_21            22
    angle_2_10  line_2_26          -6.3
    angle_2_11  line_2_9         -16.1
    angle_2_11  line_2_22          11.8
    angle_2_11  line_2_27         -24.7
    angle_2_12  line_2_9          16.1
    angle_2_12  line_2_10           -21
    angle_2_12  line_2_23          18.3
    angle_2_12  line_2_28         -18.1
    angle_2_13  line_2_10            21
    angle_2_13  line_2_11         -12.4
    angle_2_13  line_2_24          18.8
    angle_2_13  line_2_29         -15.7
    angle_2_14  line_2_11          12.4
    angle_2_14  line_2_12         -24.3
    angle_2_14  line_2_25          22.6
    angle_2_14  line_2_30         -12.5
    angle_2_15  line_2_12          24.3
    angle_2_15  line_2_26           6.3
    angle_2_15  line_2_31          -8.8
    angle_2_16  line_2_13         -10.8
    angle_2_16  line_2_27          24.7
    angle_2_17  line_2_13          10.8
    angle_2_17  line_2_14          -4.6
    angle_2_17  line_2_28          18.1
    angle_2_18  line_2_14           4.6
    angle_2_18  line_2_15         -23.6
    angle_2_18  line_2_29          15.7
    angle_2_19  line_2_15          23.6
    angle_2_19  line_2_16          -8.7
    angle_2_19  line_2_30          12.5
    angle_2_20  line_2_16           8.7
    angle_2_20  line_2_31           8.8
    angle_3_1  line_3_1         -21.4
    angle_3_1  line_3_17         -16.7
    angle_3_2  line_3_1          21.4
    angle_3_2  line_3_2         -12.2
    angle_3_2  line_3_18         -17.1
    angle_3_3  line_3_2          12.2
    angle_3_3  line_3_3         -13.1
    angle_3_3  line_3_19         -24.4
    angle_3_4  line_3_3          13.1
    angle_3_4  line_3_4         -16.8
    angle_3_4  line_3_20           -14
    angle_3_5  line_3_4          16.8
    angle_3_5  line_3_21           -22
    angle_3_6  line_3_5         -18.2
    angle_3_6  line_3_17          16.7
    angle_3_6  line_3_22         -11.8
    angle_3_7  line_3_5          18.2
    angle_3_7  line_3_6         -13.9
    angle_3_7  line_3_18          17.1
    angle_3_7  line_3_23         -18.3
    angle_3_8  line_3_6          13.9
    angle_3_8  line_3_7          -9.3
    angle_3_8  line_3_19          24.4
    angle_3_8  line_3_24         -18.8
    angle_3_9  line_3_7           9.3
    angle_3_9  line_3_8           -18
    angle_3_9  line_3_20            14
    angle_3_9  line_3_25         -22.6
    angle_3_10  line_3_8            18
    angle_3_10  line_3_21            22
    angle_3_10  line_3_26          -6.3
    angle_3_11  line_3_9         -16.1
    angle_3_11  line_3_22          11.8
    angle_3_11  line_3_27         -24.7
    angle_3_12  line_3_9          16.1
    angle_3_12  line_3_10           -21
    angle_3_12  line_3_23          18.3
    angle_3_12  line_3_28         -18.1
    angle_3_13  line_3_10            21
    angle_3_13  line_3_11         -12.4
    angle_3_13  line_3_24          18.8
    angle_3_13  line_3_29         -15.7
    angle_3_14  line_3_11          12.4
    angle_3_14  line_3_12         -24.3
    angle_3_14  line_3_25          22.6
    angle_3_14  line_3_30         -12.5
    angle_3_15  line_3_12          24.3
    angle_3_15  line_3_26           6.3
    angle_3_15  line_3_31          -8.8
    angle_3_16  line_3_13         -10.8
    angle_3_16  line_3_27          24.7
    angle_3_17  line_3_13          10.8
    angle_3_17  line_3_14          -4.6
    angle_3_17  line_3_28          18.1
    angle_3_18  line_3_14           4.6
    angle_3_18  line_3_15         -23.6
    angle_3_18  line_3_29          15.7
    angle_3_19  line_3_15          23.6
    angle_3_19  line_3_16          -8.7
    angle_3_19  line_3_30          12.5
    angle_3_20  line_3_16           8.7
    angle_3_20  line_3_31           8.8
    angle_4_1  line_4_1         -21.4
    angle_4_1  line_4_17         -16.7
    angle_4_2  line_4_1          21.4
    angle_4_2  line_4_2         -12.2
    angle_4_2  line_4_18         -17.1
    angle_4_3  line_4_2          12.2
    angle_4_3  line_4_3         -13.1
    angle_4_3  line_4_19         -24.4
    angle_4_4  line_4_3          13.1
    angle_4_4  line_4_4         -16.8
    angle_4_4  line_4_20           -14
    angle_4_5  line_4_4          16.8
    angle_4_5  line_4_21           -22
    angle_4_6  line_4_5         -18.2
    angle_4_6  line_4_17          16.7
    angle_4_6  line_4_22         -11.8
    angle_4_7  line_4_5          18.2
    angle_4_7  line_4_6         -13.9
    angle_4_7  line_4_18          17.1
    angle_4_7  line_4_23         -18.3
    angle_4_8  line_4_6          13.9
    angle_4_8  line_4_7          -9.3
    angle_4_8  line_4_19          24.4
    angle_4_8  line_4_24         -18.8
    angle_4_9  line_4_7           9.3
    angle_4_9  line_4_8           -18
    angle_4_9  line_4_20            14
    angle_4_9  line_4_25         -22.6
    angle_4_10  line_4_8            18
    angle_4_10  line_4_21            22
    angle_4_10  line_4_26          -6.3
    angle_4_11  line_4_9         -16.1
    angle_4_11  line_4_22          11.8
    angle_4_11  line_4_27         -24.7
    angle_4_12  line_4_9          16.1
    angle_4_12  line_4_10           -21
    angle_4_12  line_4_23          18.3
    angle_4_12  line_4_28         -18.1
    angle_4_13  line_4_10            21
    angle_4_13  line_4_11         -12.4
    angle_4_13  line_4_24          18.8
    angle_4_13  line_4_29         -15.7
    angle_4_14  line_4_11          12.4
    angle_4_14  line_4_12         -24.3
    angle_4_14  line_4_25          22.6
    angle_4_14  line_4_30         -12.5
    angle_4_15  line_4_12          24.3
    angle_4_15  line_4_26           6.3
    angle_4_15  line_4_31          -8.8
    angle_4_16  line_4_13         -10.8
    angle_4_16  line_4_27          24.7
    angle_4_17  line_4_13          10.8
    angle_4_17  line_4_14          -4.6
    angle_4_17  line_4_28          18.1
    angle_4_18  line_4_14           4.6
    angle_4_18  line_4_15         -23.6
    angle_4_18  line_4_29          15.7
    angle_4_19  line_4_15          23.6
    angle_4_19  line_4_16          -8.7
    angle_4_19  line_4_30          12.5
    angle_4_20  line_4_16           8.7
    angle_4_20  line_4_31           8.8
    angle_5_1  line_5_1         -21.4
    angle_5_1  line_5_17         -16.7
    angle_5_2  line_5_1          21.4
    angle_5_2  line_5_2         -12.2
    angle_5_2  line_5_18         -17.1
    angle_5_3  line_5_2          12.2
    angle_5_3  line_5_3         -13.1
    angle_5_3  line_5_19         -24.4
    angle_5_4  line_5_3          13.1
    angle_5_4  line_5_4         -16.8
    angle_5_4  line_5_20           -14
    angle_5_5  line_5_4          16.8
    angle_5_5  line_5_21           -22
    angle_5_6  line_5_5         -18.2
    angle_5_6  line_5_17          16.7
    angle_5_6  line_5_22         -11.8
    angle_5_7  line_5_5          18.2
    angle_5_7  line_5_6         -13.9
    angle_5_7  line_5_18          17.1
    angle_5_7  line_5_23         -18.3
    angle_5_8  line_5_6          13.9
    angle_5_8  line_5_7          -9.3
    angle_5_8  line_5_19          24.4
    angle_5_8  line_5_24         -18.8
    angle_5_9  line_5_7           9.3
    angle_5_9  line_5_8           -18
    angle_5_9  line_5_20            14
    angle_5_9  line_5_25         -22.6
    angle_5_10  line_5_8            18
    angle_5_10  line_5_21            22
    angle_5_10  line_5_26          -6.3
    angle_5_11  line_5_9         -16.1
    angle_5_11  line_5_22          11.8
    angle_5_11  line_5_27         -24.7
    angle_5_12  line_5_9          16.1
    angle_5_12  line_5_10           -21
    angle_5_12  line_5_23          18.3
    angle_5_12  line_5_28         -18.1
    angle_5_13  line_5_10            21
    angle_5_13  line_5_11         -12.4
    angle_5_13  line_5_24          18.8
    angle_5_13  line_5_29         -15.7
    angle_5_14  line_5_11          12.4
    angle_5_14  line_5_12         -24.3
    angle_5_14  line_5_25          22.6
    angle_5_14  line_5_30         -12.5
    angle_5_15  line_5_12          24.3
    angle_5_15  line_5_26           6.3
    angle_5_15  line_5_31          -8.8
    angle_5_16  line_5_13         -10.8
    angle_5_16  line_5_27          24.7
    angle_5_17  line_5_13          10.8
    angle_5_17  line_5_14          -4.6
    angle_5_17  line_5_28          18.1
    angle_5_18  line_5_14           4.6
    angle_5_18  line_5_15         -23.6
    angle_5_18  line_5_29          15.7
    angle_5_19  line_5_15          23.6
    angle_5_19  line_5_16          -8.7
    angle_5_19  line_5_30          12.5
    angle_5_20  line_5_16           8.7
    angle_5_20  line_5_31           8.8
    angle_6_1  line_6_1         -21.4
    angle_6_1  line_6_17         -16.7
    angle_6_2  line_6_1          21.4
    angle_6_2  line_6_2         -12.2
    angle_6_2  line_6_18         -17.1
    angle_6_3  line_6_2          12.2
    angle_6_3  line_6_3         -13.1
    angle_6_3  line_6_19         -24.4
    angle_6_4  line_6_3          13.1
    angle_6_4  line_6_4         -16.8
    angle_6_4  line_6_20           -14
    angle_6_5  line_6_4          16.8
    angle_6_5  line_6_21           -22
    angle_6_6  line_6_5         -18.2
    angle_6_6  line_6_17          16.7
    angle_6_6  line_6_22         -11.8
    angle_6_7  line_6_5          18.2
    angle_6_7  line_6_6         -13.9
    angle_6_7  line_6_18          17.1
    angle_6_7  line_6_23         -18.3
    angle_6_8  line_6_6          13.9
    angle_6_8  line_6_7          -9.3
    angle_6_8  line_6_19          24.4
    angle_6_8  line_6_24         -18.8
    angle_6_9  line_6_7           9.3
    angle_6_9  line_6_8           -18
    angle_6_9  line_6_20            14
    angle_6_9  line_6_25         -22.6
    angle_6_10  line_6_8            18
    angle_6_10  line_6_21            22
    angle_6_10  line_6_26          -6.3
    angle_6_11  line_6_9         -16.1
    angle_6_11  line_6_22          11.8
    angle_6_11  line_6_27         -24.7
    angle_6_12  line_6_9          16.1
    angle_6_12  line_6_10           -21
    angle_6_12  line_6_23          18.3
    angle_6_12  line_6_28         -18.1
    angle_6_13  line_6_10            21
    angle_6_13  line_6_11         -12.4
    angle_6_13  line_6_24          18.8
    angle_6_13  line_6_29         -15.7
    angle_6_14  line_6_11          12.4
    angle_6_14  line_6_12         -24.3
    angle_6_14  line_6_25          22.6
    angle_6_14  line_6_30         -12.5
    angle_6_15  line_6_12          24.3
    angle_6_15  line_6_26           6.3
    angle_6_15  line_6_31          -8.8
    angle_6_16  line_6_13         -10.8
    angle_6_16  line_6_27          24.7
    angle_6_17  line_6_13          10.8
    angle_6_17  line_6_14          -4.6
    angle_6_17  line_6_28          18.1
    angle_6_18  line_6_14           4.6
    angle_6_18  line_6_15         -23.6
    angle_6_18  line_6_29          15.7
    angle_6_19  line_6_15          23.6
    angle_6_19  line_6_16          -8.7
    angle_6_19  line_6_30          12.5
    angle_6_20  line_6_16           8.7
    angle_6_20  line_6_31           8.8
    angle_7_1  line_7_1         -21.4
    angle_7_1  line_7_17         -16.7
    angle_7_2  line_7_1          21.4
    angle_7_2  line_7_2         -12.2
    angle_7_2  line_7_18         -17.1
    angle_7_3  line_7_2          12.2
    angle_7_3  line_7_3         -13.1
    angle_7_3  line_7_19         -24.4
    angle_7_4  line_7_3          13.1
    angle_7_4  line_7_4         -16.8
    angle_7_4  line_7_20           -14
    angle_7_5  line_7_4          16.8
    angle_7_5  line_7_21           -22
    angle_7_6  line_7_5         -18.2
    angle_7_6  line_7_17          16.7
    angle_7_6  line_7_22         -11.8
    angle_7_7  line_7_5          18.2
    angle_7_7  line_7_6         -13.9
    angle_7_7  line_7_18          17.1
    angle_7_7  line_7_23         -18.3
    angle_7_8  line_7_6          13.9
    angle_7_8  line_7_7          -9.3
    angle_7_8  line_7_19          24.4
    angle_7_8  line_7_24         -18.8
    angle_7_9  line_7_7           9.3
    angle_7_9  line_7_8           -18
    angle_7_9  line_7_20            14
    angle_7_9  line_7_25         -22.6
    angle_7_10  line_7_8            18
    angle_7_10  line_7_21            22
    angle_7_10  line_7_26          -6.3
    angle_7_11  line_7_9         -16.1
    angle_7_11  line_7_22          11.8
    angle_7_11  line_7_27         -24.7
    angle_7_12  line_7_9          16.1
    angle_7_12  line_7_10           -21
    angle_7_12  line_7_23          18.3
    angle_7_12  line_7_28         -18.1
    angle_7_13  line_7_10            21
    angle_7_13  line_7_11         -12.4
    angle_7_13  line_7_24          18.8
    angle_7_13  line_7_29         -15.7
    angle_7_14  line_7_11          12.4
    angle_7_14  line_7_12         -24.3
    angle_7_14  line_7_25          22.6
    angle_7_14  line_7_30         -12.5
    angle_7_15  line_7_12          24.3
    angle_7_15  line_7_26           6.3
    angle_7_15  line_7_31          -8.8
    angle_7_16  line_7_13         -10.8
    angle_7_16  line_7_27          24.7
    angle_7_17  line_7_13          10.8
    angle_7_17  line_7_14          -4.6
    angle_7_17  line_7_28          18.1
    angle_7_18  line_7_14           4.6
    angle_7_18  line_7_15         -23.6
    angle_7_18  line_7_29          15.7
    angle_7_19  line_7_15          23.6
    angle_7_19  line_7_16          -8.7
    angle_7_19  line_7_30          12.5
    angle_7_20  line_7_16           8.7
    angle_7_20  line_7_31           8.8
    angle_8_1  line_8_1         -21.4
    angle_8_1  line_8_17         -16.7
    angle_8_2  line_8_1          21.4
    angle_8_2  line_8_2         -12.2
    angle_8_2  line_8_18         -17.1
    angle_8_3  line_8_2          12.2
    angle_8_3  line_8_3         -13.1
    angle_8_3  line_8_19         -24.4
    angle_8_4  line_8_3          13.1
    angle_8_4  line_8_4         -16.8
    angle_8_4  line_8_20           -14
    angle_8_5  line_8_4          16.8
    angle_8_5  line_8_21           -22
    angle_8_6  line_8_5         -18.2
    angle_8_6  line_8_17          16.7
    angle_8_6  line_8_22         -11.8
    angle_8_7  line_8_5          18.2
    angle_8_7  line_8_6         -13.9
    angle_8_7  line_8_18          17.1
    angle_8_7  line_8_23         -18.3
    angle_8_8  line_8_6          13.9
    angle_8_8  line_8_7          -9.3
    angle_8_8  line_8_19          24.4
    angle_8_8  line_8_24         -18.8
    angle_8_9  line_8_7           9.3
    angle_8_9  line_8_8           -18
    angle_8_9  line_8_20            14
    angle_8_9  line_8_25         -22.6
    angle_8_10  line_8_8            18
    angle_8_10  line_8_21            22
    angle_8_10  line_8_26          -6.3
    angle_8_11  line_8_9         -16.1
    angle_8_11  line_8_22          11.8
    angle_8_11  line_8_27         -24.7
    angle_8_12  line_8_9          16.1
    angle_8_12  line_8_10           -21
    angle_8_12  line_8_23          18.3
    angle_8_12  line_8_28         -18.1
    angle_8_13  line_8_10            21
    angle_8_13  line_8_11         -12.4
    angle_8_13  line_8_24          18.8
    angle_8_13  line_8_29         -15.7
    angle_8_14  line_8_11          12.4
    angle_8_14  line_8_12         -24.3
    angle_8_14  line_8_25          22.6
    angle_8_14  line_8_30         -12.5
    angle_8_15  line_8_12          24.3
    angle_8_15  line_8_26           6.3
    angle_8_15  line_8_31          -8.8
    angle_8_16  line_8_13         -10.8
    angle_8_16  line_8_27          24.7
    angle_8_17  line_8_13          10.8
    angle_8_17  line_8_14          -4.6
    angle_8_17  line_8_28          18.1
    angle_8_18  line_8_14           4.6
    angle_8_18  line_8_15         -23.6
    angle_8_18  line_8_29          15.7
    angle_8_19  line_8_15          23.6
    angle_8_19  line_8_16          -8.7
    angle_8_19  line_8_30          12.5
    angle_8_20  line_8_16           8.7
    angle_8_20  line_8_31           8.8
    angle_9_1  line_9_1         -21.4
    angle_9_1  line_9_17         -16.7
    angle_9_2  line_9_1          21.4
    angle_9_2  line_9_2         -12.2
    angle_9_2  line_9_18         -17.1
    angle_9_3  line_9_2          12.2
    angle_9_3  line_9_3         -13.1
    angle_9_3  line_9_19         -24.4
    angle_9_4  line_9_3          13.1
    angle_9_4  line_9_4         -16.8
    angle_9_4  line_9_20           -14
    angle_9_5  line_9_4          16.8
    angle_9_5  line_9_21           -22
    angle_9_6  line_9_5         -18.2
    angle_9_6  line_9_17          16.7
    angle_9_6  line_9_22         -11.8
    angle_9_7  line_9_5          18.2
    angle_9_7  line_9_6         -13.9
    angle_9_7  line_9_18          17.1
    angle_9_7  line_9_23         -18.3
    angle_9_8  line_9_6          13.9
    angle_9_8  line_9_7          -9.3
    angle_9_8  line_9_19          24.4
    angle_9_8  line_9_24         -18.8
    angle_9_9  line_9_7           9.3
    angle_9_9  line_9_8           -18
    angle_9_9  line_9_20            14
    angle_9_9  line_9_25         -22.6
    angle_9_10  line_9_8            18
    angle_9_10  line_9_21            22
    angle_9_10  line_9_26          -6.3
    angle_9_11  line_9_9         -16.1
    angle_9_11  line_9_22          11.8
    angle_9_11  line_9_27         -24.7
    angle_9_12  line_9_9          16.1
    angle_9_12  line_9_10           -21
    angle_9_12  line_9_23          18.3
    angle_9_12  line_9_28         -18.1
    angle_9_13  line_9_10            21
    angle_9_13  line_9_11         -12.4
    angle_9_13  line_9_24          18.8
    angle_9_13  line_9_29         -15.7
    angle_9_14  line_9_11          12.4
    angle_9_14  line_9_12         -24.3
    angle_9_14  line_9_25          22.6
    angle_9_14  line_9_30         -12.5
    angle_9_15  line_9_12          24.3
    angle_9_15  line_9_26           6.3
    angle_9_15  line_9_31          -8.8
    angle_9_16  line_9_13         -10.8
    angle_9_16  line_9_27          24.7
    angle_9_17  line_9_13          10.8
    angle_9_17  line_9_14          -4.6
    angle_9_17  line_9_28          18.1
    angle_9_18  line_9_14           4.6
    angle_9_18  line_9_15         -23.6
    angle_9_18  line_9_29          15.7
    angle_9_19  line_9_15          23.6
    angle_9_19  line_9_16          -8.7
    angle_9_19  line_9_30          12.5
    angle_9_20  line_9_16           8.7
    angle_9_20  line_9_31           8.8
    angle_10_1  line_10_1         -21.4
    angle_10_1  line_10_17         -16.7
    angle_10_2  line_10_1          21.4
    angle_10_2  line_10_2         -12.2
    angle_10_2  line_10_18         -17.1
    angle_10_3  line_10_2          12.2
    angle_10_3  line_10_3         -13.1
    angle_10_3  line_10_19         -24.4
    angle_10_4  line_10_3          13.1
    angle_10_4  line_10_4         -16.8
    angle_10_4  line_10_20           -14
    angle_10_5  line_10_4          16.8
    angle_10_5  line_10_21           -22
    angle_10_6  line_10_5         -18.2
    angle_10_6  line_10_17          16.7
    angle_10_6  line_10_22         -11.8
    angle_10_7  line_10_5          18.2
    angle_10_7  line_10_6         -13.9
    angle_10_7  line_10_18          17.1
    angle_10_7  line_10_23         -18.3
    angle_10_8  line_10_6          13.9
    angle_10_8  line_10_7          -9.3
    angle_10_8  line_10_19          24.4
    angle_10_8  line_10_24         -18.8
    angle_10_9  line_10_7           9.3
    angle_10_9  line_10_8           -18
    angle_10_9  line_10_20            14
    angle_10_9  line_10_25         -22.6
    angle_10_10  line_10_8            18
    angle_10_10  line_10_21            22
    angle_10_10  line_10_26          -6.3
    angle_10_11  line_10_9         -16.1
    angle_10_11  line_10_22          11.8
    angle_10_11  line_10_27         -24.7
    angle_10_12  line_10_9          16.1
    angle_10_12  line_10_10           -21
    angle_10_12  line_10_23          18.3
    angle_10_12  line_10_28         -18.1
    angle_10_13  line_10_10            21
    angle_10_13  line_10_11         -12.4
    angle_10_13  line_10_24          18.8
    angle_10_13  line_10_29         -15.7
    angle_10_14  line_10_11          12.4
    angle_10_14  line_10_12         -24.3
    angle_10_14  line_10_25          22.6
    angle_10_14  line_10_30         -12.5
    angle_10_15  line_10_12          24.3
    angle_10_15  line_10_26           6.3
    angle_10_15  line_10_31          -8.8
    angle_10_16  line_10_13         -10.8
    angle_10_16  line_10_27          24.7
    angle_10_17  line_10_13          10.8
    angle_10_17  line_10_14          -4.6
    angle_10_17  line_10_28          18.1
    angle_10_18  line_10_14           4.6
    angle_10_18  line_10_15         -23.6
    angle_10_18  line_10_29          15.7
    angle_10_19  line_10_15          23.6
    angle_10_19  line_10_16          -8.7
    angle_10_19  line_10_30          12.5
    angle_10_20  line_10_16           8.7
    angle_10_20  line_10_31           8.8
    angle_11_1  line_11_1         -21.4
    angle_11_1  line_11_17         -16.7
    angle_11_2  line_11_1          21.4
    angle_11_2  line_11_2         -12.2
    angle_11_2  line_11_18         -17.1
    angle_11_3  line_11_2          12.2
    angle_11_3  line_11_3         -13.1
    angle_11_3  line_11_19         -24.4
    angle_11_4  line_11_3          13.1
    angle_11_4  line_11_4         -16.8
    angle_11_4  line_11_20           -14
    angle_11_5  line_11_4          16.8
    angle_11_5  line_11_21           -22
    angle_11_6  line_11_5         -18.2
    angle_11_6  line_11_17          16.7
    angle_11_6  line_11_22         -11.8
    angle_11_7  line_11_5          18.2
    angle_11_7  line_11_6         -13.9
    angle_11_7  line_11_18          17.1
    angle_11_7  line_11_23         -18.3
    angle_11_8  line_11_6          13.9
    angle_11_8  line_11_7          -9.3
    angle_11_8  line_11_19          24.4
    angle_11_8  line_11_24         -18.8
    angle_11_9  line_11_7           9.3
    angle_11_9  line_11_8           -18
    angle_11_9  line_11_20            14
    angle_11_9  line_11_25         -22.6
    angle_11_10  line_11_8            18
    angle_11_10  line_11_21            22
    angle_11_10  line_11_26          -6.3
    angle_11_11  line_11_9         -16.1
    angle_11_11  line_11_22          11.8
    angle_11_11  line_11_27         -24.7
    angle_11_12  line_11_9          16.1
    angle_11_12  line_11_10           -21
    angle_11_12  line_11_23          18.3
    angle_11_12  line_11_28         -18.1
    angle_11_13  line_11_10            21
    angle_11_13  line_11_11         -12.4
    angle_11_13  line_11_24          18.8
    angle_11_13  line_11_29         -15.7
    angle_11_14  line_11_11          12.4
    angle_11_14  line_11_12         -24.3
    angle_11_14  line_11_25          22.6
    angle_11_14  line_11_30         -12.5
    angle_11_15  line_11_12          24.3
    angle_11_15  line_11_26           6.3
    angle_11_15  line_11_31          -8.8
    angle_11_16  line_11_13         -10.8
    angle_11_16  line_11_27          24.7
    angle_11_17  line_11_13          10.8
    angle_11_17  line_11_14          -4.6
    angle_11_17  line_11_28          18.1
    angle_11_18  line_11_14           4.6
    angle_11_18  line_11_15         -23.6
    angle_11_18  line_11_29          15.7
    angle_11_19  line_11_15          23.6
    angle_11_19  line_11_16          -8.7
    angle_11_19  line_11_30          12.5
    angle_11_20  line_11_16           8.7
    angle_11_20  line_11_31           8.8
    angle_12_1  line_12_1         -21.4
    angle_12_1  line_12_17         -16.7
    angle_12_2  line_12_1          21.4
    angle_12_2  line_12_2         -12.2
    angle_12_2  line_12_18         -17.1
    angle_12_3  line_12_2          12.2
    angle_12_3  line_12_3         -13.1
    angle_12_3  line_12_19         -24.4
    angle_12_4  line_12_3          13.1
    angle_12_4  line_12_4         -16.8
    angle_12_4  line_12_20           -14
    angle_12_5  line_12_4          16.8
    angle_12_5  line_12_21           -22
    angle_12_6  line_12_5         -18.2
    angle_12_6  line_12_17          16.7
    angle_12_6  line_12_22         -11.8
    angle_12_7  line_12_5          18.2
    angle_12_7  line_12_6         -13.9
    angle_12_7  line_12_18          17.1
    angle_12_7  line_12_23         -18.3
    angle_12_8  line_12_6          13.9
    angle_12_8  line_12_7          -9.3
    angle_12_8  line_12_19          24.4
    angle_12_8  line_12_24         -18.8
    angle_12_9  line_12_7           9.3
    angle_12_9  line_12_8           -18
    angle_12_9  line_12_20            14
    angle_12_9  line_12_25         -22.6
    angle_12_10  line_12_8            18
    angle_12_10  line_12_21            22
    angle_12_10  line_12_26          -6.3
    angle_12_11  line_12_9         -16.1
    angle_12_11  line_12_22          11.8
    angle_12_11  line_12_27         -24.7
    angle_12_12  line_12_9          16.1
    angle_12_12  line_12_10           -21
    angle_12_12  line_12_23          18.3
    angle_12_12  line_12_28         -18.1
    angle_12_13  line_12_10            21
    angle_12_13  line_12_11         -12.4
    angle_12_13  line_12_24          18.8
    angle_12_13  line_12_29         -15.7
    angle_12_14  line_12_11          12.4
    angle_12_14  line_12_12         -24.3
    angle_12_14  line_12_25          22.6
    angle_12_14  line_12_30         -12.5
    angle_12_15  line_12_12          24.3
    angle_12_15  line_12_26           6.3
    angle_12_15  line_12_31          -8.8
    angle_12_16  line_12_13         -10.8
    angle_12_16  line_12_27          24.7
    angle_12_17  line_12_13          10.8
    angle_12_17  line_12_14          -4.6
    angle_12_17  line_12_28          18.1
    angle_12_18  line_12_14           4.6
    angle_12_18  line_12_15         -23.6
    angle_12_18  line_12_29          15.7
    angle_12_19  line_12_15          23.6
    angle_12_19  line_12_16          -8.7
    angle_12_19  line_12_30          12.5
    angle_12_20  line_12_16           8.7
    angle_12_20  line_12_31           8.8
RHS
    RHS       bus_1_1          31.32
    RHS       bus_1_2          33.06
    RHS       bus_1_3          42.92
    RHS       bus_1_4          44.66
    RHS       bus_1_5          44.66
    RHS       bus_1_6          11.02
    RHS       bus_1_7          17.98
    RHS       bus_1_8          26.68
    RHS       bus_1_9           46.4
    RHS       bus_1_10         12.76
    RHS       bus_1_11         39.44
    RHS       bus_1_12          43.5
    RHS       bus_1_13         28.42
    RHS       bus_1_14         32.48
    RHS       bus_1_15         27.26
    RHS       bus_1_16          20.3
    RHS       bus_1_17         50.46
    RHS       bus_1_18         47.56
    RHS       bus_1_19         11.02
    RHS       bus_1_20          17.4
    RHS       bus_2_1          28.08
    RHS       bus_2_2          29.64
    RHS       bus_2_3          38.48
    RHS       bus_2_4          40.04
    RHS       bus_2_5          40.04
    RHS       bus_2_6           9.88
    RHS       bus_2_7          16.12
    RHS       bus_2_8          23.92
    RHS       bus_2_9           41.6
    RHS       bus_2_10         11.44
    RHS       bus_2_11         35.36
    RHS       bus_2_12            39
    RHS       bus_2_13         25.48
    RHS       bus_2_14         29.12
    RHS       bus_2_15         24.44
    RHS       bus_2_16          18.2
    RHS       bus_2_17         45.24
    RHS       bus_2_18         42.64
    RHS       bus_2_19          9.88
    RHS       bus_2_20          15.6
    RHS       bus_3_1          27.54
    RHS       bus_3_2          29.07
    RHS       bus_3_3          37.74
    RHS       bus_3_4          39.27
    RHS       bus_3_5          39.27
    RHS       bus_3_6           9.69
    RHS       bus_3_7          15.81
    RHS       bus_3_8          23.46
    RHS       bus_3_9           40.8
    RHS       bus_3_10         11.22
    RHS       bus_3_11         34.68
    RHS       bus_3_12         38.25
    RHS       bus_3_13         24.99
    RHS       bus_3_14         28.56
    RHS       bus_3_15         23.97
    RHS       bus_3_16         17.85
    RHS       bus_3_17         44.37
    RHS       bus_3_18         41.82
    RHS       bus_3_19          9.69
    RHS       bus_3_20          15.3
    RHS       bus_4_1          35.64
    RHS       bus_4_2          37.62
    RHS       bus_4_3          48.84
    RHS       bus_4_4          50.82
    RHS       bus_4_5          50.82
    RHS       bus_4_6          12.54
    RHS       bus_4_7          20.46
    RHS       bus_4_8          30.36
    RHS       bus_4_9           52.8
    RHS       bus_4_10         14.52
    RHS       bus_4_11         44.88
    RHS       bus_4_12          49.5
    RHS       bus_4_13         32.34
    RHS       bus_4_14         36.96
    RHS       bus_4_15         31.02
    RHS       bus_4_16          23.1
    RHS       bus_4_17         57.42
    RHS       bus_4_18         54.12
    RHS       bus_4_19         12.54
    RHS       bus_4_20          19.8
    RHS       bus_5_1          46.44
    RHS       bus_5_2          49.02
    RHS       bus_5_3          63.64
    RHS       bus_5_4          66.22
    RHS       bus_5_5          66.22
    RHS       bus_5_6          16.34
    RHS       bus_5_7          26.66
    RHS       bus_5_8          39.56
    RHS       bus_5_9           68.8
    RHS       bus_5_10         18.92
    RHS       bus_5_11         58.48
    RHS       bus_5_12          64.5
    RHS       bus_5_13         42.14
    RHS       bus_5_14         48.16
    RHS       bus_5_15         40.42
    RHS       bus_5_16          30.1
    RHS       bus_5_17         74.82
    RHS       bus_5_18         70.52
    RHS       bus_5_19         16.34
    RHS       bus_5_20          25.8
    RHS       bus_6_1           48.6
    RHS       bus_6_2           51.3
    RHS       bus_6_3           66.6
    RHS       bus_6_4           69.3
    RHS       bus_6_5           69.3
    RHS       bus_6_6           17.1
    RHS       bus_6_7           27.9
    RHS       bus_6_8           41.4
    RHS       bus_6_9             72
    RHS       bus_6_10          19.8
    RHS       bus_6_11          61.2
    RHS       bus_6_12          67.5
    RHS       bus_6_13          44.1
    RHS       bus_6_14          50.4
    RHS       bus_6_15          42.3
    RHS       bus_6_16          31.5
    RHS       bus_6_17          78.3
    RHS       bus_6_18          73.8
    RHS       bus_6_19          17.1
    RHS       bus_6_20            27
    RHS       bus_7_1          47.52
    RHS       bus_7_2          50.16
    RHS       bus_7_3          65.12
    RHS       bus_7_4          67.76
    RHS       bus_7_5          67.76
    RHS       bus_7_6          16.72
    RHS       bus_7_7          27.28
    RHS       bus_7_8          40.48
    RHS       bus_7_9           70.4
    RHS       bus_7_10         19.36
    RHS       bus_7_11         59.84
    RHS       bus_7_12            66
    RHS       bus_7_13         43.12
    RHS       bus_7_14         49.28
    RHS       bus_7_15         41.36
    RHS       bus_7_16          30.8
    RHS       bus_7_17         76.56
    RHS       bus_7_18         72.16
    RHS       bus_7_19         16.72
    RHS       bus_7_20          26.4
    RHS       bus_8_1           45.9
    RHS       bus_8_2          48.45
    RHS       bus_8_3           62.9
    RHS       bus_8_4          65.45
    RHS       bus_8_5          65.45
    RHS       bus_8_6          16.15
    RHS       bus_8_7          26.35
    RHS       bus_8_8           39.1
    RHS       bus_8_9             68
    RHS       bus_8_10          18.7
    RHS       bus_8_11          57.8
    RHS       bus_8_12         63.75
    RHS       bus_8_13         41.65
    RHS       bus_8_14          47.6
    RHS       bus_8_15         39.95
    RHS       bus_8_16         29.75
    RHS       bus_8_17         73.95
    RHS       bus_8_18          69.7
    RHS       bus_8_19         16.15
    RHS       bus_8_20          25.5
    RHS       bus_9_1          49.68
    RHS       bus_9_2          52.44
    RHS       bus_9_3          68.08
    RHS       bus_9_4          70.84
    RHS       bus_9_5          70.84
    RHS       bus_9_6          17.48
    RHS       bus_9_7          28.52
    RHS       bus_9_8          42.32
    RHS       bus_9_9           73.6
    RHS       bus_9_10         20.24
    RHS       bus_9_11         62.56
    RHS       bus_9_12            69
    RHS       bus_9_13         45.08
    RHS       bus_9_14         51.52
    RHS       bus_9_15         43.24
    RHS       bus_9_16          32.2
    RHS       bus_9_17         80.04
    RHS       bus_9_18         75.44
    RHS       bus_9_19         17.48
    RHS       bus_9_20          27.6
    RHS       bus_10_1            54
    RHS       bus_10_2            57
    RHS       bus_10_3            74
    RHS       bus_10_4            77
    RHS       bus_10_5            77
    RHS       bus_10_6            19
    RHS       bus_10_7            31
    RHS       bus_10_8            46
    RHS       bus_10_9            80
    RHS       bus_10_10            22
    RHS       bus_10_11            68
    RHS       bus_10_12            75
    RHS       bus_10_13            49
    RHS       bus_10_14            56
    RHS       bus_10_15            47
    RHS       bus_10_16            35
    RHS       bus_10_17            87
    RHS       bus_10_18            82
    RHS       bus_10_19            19
    RHS       bus_10_20            30
    RHS       bus_11_1         49.14
    RHS       bus_11_2         51.87
    RHS       bus_11_3         67.34
    RHS       bus_11_4         70.07
    RHS       bus_11_5         70.07
    RHS       bus_11_6         17.29
    RHS       bus_11_7         28.21
    RHS       bus_11_8         41.86
    RHS       bus_11_9          72.8
    RHS       bus_11_10         20.02
    RHS       bus_11_11         61.88
    RHS       bus_11_12         68.25
    RHS       bus_11_13         44.59
    RHS       bus_11_14         50.96
    RHS       bus_11_15         42.77
    RHS       bus_11_16         31.85
    RHS       bus_11_17         79.17
    RHS       bus_11_18         74.62
    RHS       bus_11_19         17.29
    RHS       bus_11_20          27.3
    RHS       bus_12_1         38.88
    RHS       bus_12_2         41.04
    RHS       bus_12_3         53.28
    RHS       bus_12_4         55.44
    RHS       bus_12_5         55.44
    RHS       bus_12_6         13.68
    RHS       bus_12_7         22.32
    RHS       bus_12_8         33.12
    RHS       bus_12_9          57.6
    RHS       bus_12_10         15.84
    RHS       bus_12_11         48.96
    RHS       bus_12_12            54
    RHS       bus_12_13         35.28
    RHS       bus_12_14         40.32
    RHS       bus_12_15         33.84
    RHS       bus_12_16          25.2
    RHS       bus_12_17         62.64
    RHS       bus_12_18         59.04
    RHS       bus_12_19         13.68
    RHS       bus_12_20          21.6
    RHS       ramp_1_1         -24.5
    RHS       ramp_1_2       -105.37
    RHS       ramp_1_3        -15.29
    RHS       ramp_1_4        -25.85
    RHS       ramp_1_5       -123.48
    RHS       ramp_1_6         -63.9
    RHS       ramp_1_7        -76.32
    RHS       ramp_1_8        -49.77
    RHS       ramp_2_1         -24.5
    RHS       ramp_2_2       -105.37
    RHS       ramp_2_3        -15.29
    RHS       ramp_2_4        -25.85
    RHS       ramp_2_5       -123.48
    RHS       ramp_2_6         -63.9
    RHS       ramp_2_7        -76.32
    RHS       ramp_2_8        -49.77
    RHS       ramp_3_1         -24.5
    RHS       ramp_3_2       -105.37
    RHS       ramp_3_3        -15.29
    RHS       ramp_3_4        -25.85
    RHS       ramp_3_5       -123.48
    RHS       ramp_3_6         -63.9
    RHS       ramp_3_7        -76.32
    RHS       ramp_3_8        -49.77
    RHS       ramp_4_1         -24.5
    RHS       ramp_4_2       -105.37
    RHS       ramp_4_3        -15.29
    RHS       ramp_4_4        -25.85
    RHS       ramp_4_5       -123.48
    RHS       ramp_4_6         -63.9
    RHS       ramp_4_7        -76.32
    RHS       ramp_4_8        -49.77
    RHS       ramp_5_1         -24.5
    RHS       ramp_5_2       -105.37
    RHS       ramp_5_3        -15.29
    RHS       ramp_5_4        -25.85
    RHS       ramp_5_5       -123.48
    RHS       ramp_5_6         -63.9
    RHS       ramp_5_7        -76.32
    RHS       ramp_5_8        -49.77
    RHS       ramp_6_1         -24.5
    RHS       ramp_6_2       -105.37
    RHS       ramp_6_3        -15.29
    RHS       ramp_6_4        -25.85
    RHS       ramp_6_5       -123.48
    RHS       ramp_6_6         -63.9
    RHS       ramp_6_7        -76.32
    RHS       ramp_6_8        -49.77
    RHS       ramp_7_1         -24.5
    RHS       ramp_7_2       -105.37
    RHS       ramp_7_3        -15.29
    RHS       ramp_7_4        -25.85
    RHS       ramp_7_5       -123.48
    RHS       ramp_7_6         -63.9
    RHS       ramp_7_7        -76.32
    RHS       ramp_7_8        -49.77
    RHS       ramp_8_1         -24.5
    RHS       ramp_8_2       -105.37
    RHS       ramp_8_3        -15.29
    RHS       ramp_8_4        -25.85
    RHS       ramp_8_5       -123.48
    RHS       ramp_8_6         -63.9
    RHS       ramp_8_7        -76.32
    RHS       ramp_8_8        -49.77
    RHS       ramp_9_1         -24.5
    RHS       ramp_9_2       -105.37
    RHS       ramp_9_3        -15.29
    RHS       ramp_9_4        -25.85
    RHS       ramp_9_5       -123.48
    RHS       ramp_9_6         -63.9
    RHS       ramp_9_7        -76.32
    RHS       ramp_9_8        -49.77
    RHS       ramp_10_1         -24.5
    RHS       ramp_10_2       -105.37
    RHS       ramp_10_3        -15.29
    RHS       ramp_10_4        -25.85
    RHS       ramp_10_5       -123.48
    RHS       ramp_10_6         -63.9
    RHS       ramp_10_7        -76.32
    RHS       ramp_10_8        -49.77
    RHS       ramp_11_1         -24.5
    RHS       ramp_11_2       -105.37
    RHS       ramp_11_3        -15.29
    RHS       ramp_11_4        -25.85
    RHS       ramp_11_5       -123.48
    RHS       ramp_11_6         -63.9
    RHS       ramp_11_7        -76.32
    RHS       ramp_11_8        -49.77
RANGES
    RNG       ramp_1_1            49
    RNG       ramp_1_2        210.74
    RNG       ramp_1_3         30.58
    RNG       ramp_1_4          51.7
    RNG       ramp_1_5        246.96
    RNG       ramp_1_6         127.8
    RNG       ramp_1_7        152.64
    RNG       ramp_1_8         99.54
    RNG       ramp_2_1            49
    RNG       ramp_2_2        210.74
    RNG       ramp_2_3         30.58
    RNG       ramp_2_4          51.7
    RNG       ramp_2_5        246.96
    RNG       ramp_2_6         127.8
    RNG       ramp_2_7        152.64
    RNG       ramp_2_8         99.54
    RNG       ramp_3_1            49
    RNG       ramp_3_2        210.74
    RNG       ramp_3_3         30.58
    RNG       ramp_3_4          51.7
    RNG       ramp_3_5        246.96
    RNG       ramp_3_6         127.8
    RNG       ramp_3_7        152.64
    RNG       ramp_3_8         99.54
    RNG       ramp_4_1            49
    RNG       ramp_4_2        210.74
    RNG       ramp_4_3         30.58
    RNG       ramp_4_4          51.7
    RNG       ramp_4_5        246.96
    RNG       ramp_4_6         127.8
    RNG       ramp_4_7        152.64
    RNG       ramp_4_8         99.54
    RNG       ramp_5_1            49
    RNG       ramp_5_2        210.74
    RNG       ramp_5_3         30.58
    RNG       ramp_5_4          51.7
    RNG       ramp_5_5        246.96
    RNG       ramp_5_6         127.8
    RNG       ramp_5_7        152.64
    RNG       ramp_5_8         99.54
    RNG       ramp_6_1            49
    RNG       ramp_6_2        210.74
    RNG       ramp_6_3         30.58
    RNG       ramp_6_4          51.7
    RNG       ramp_6_5        246.96
    RNG       ramp_6_6         127.8
    RNG       ramp_6_7        152.64
    RNG       ramp_6_8         99.54
    RNG       ramp_7_1            49
    RNG       ramp_7_2        210.74
    RNG       ramp_7_3         30.58
    RNG       ramp_7_4          51.7
    RNG       ramp_7_5        246.96
    RNG       ramp_7_6         127.8
    RNG       ramp_7_7        152.64
    RNG       ramp_7_8         99.54
    RNG       ramp_8_1            49
    RNG       ramp_8_2        210.74
    RNG       ramp_8_3         30.58
    RNG       ramp_8_4          51.7
    RNG       ramp_8_5        246.96
    RNG       ramp_8_6         127.8
    RNG       ramp_8_7        152.64
    RNG       ramp_8_8         99.54
    RNG       ramp_9_1            49
    RNG       ramp_9_2        210.74
    RNG       ramp_9_3         30.58
    RNG       ramp_9_4          51.7
    RNG       ramp_9_5        246.96
    RNG       ramp_9_6         127.8
    RNG       ramp_9_7        152.64
    RNG       ramp_9_8         99.54
    RNG       ramp_10_1            49
    RNG       ramp_10_2        210.74
    RNG       ramp_10_3         30.58
    RNG       ramp_10_4          51.7
    RNG       ramp_10_5        246.96
    RNG       ramp_10_6         127.8
    RNG       ramp_10_7        152.64
    RNG       ramp_10_8         99.54
    RNG       ramp_11_1            49
    RNG       ramp_11_2        210.74
    RNG       ramp_11_3         30.58
    RNG       ramp_11_4          51.7
    RNG       ramp_11_5        246.96
    RNG       ramp_11_6         127.8
    RNG       ramp_11_7        152.64
    RNG       ramp_11_8         99.54
BOUNDS
 UP BND       output_1_1           175
 UP BND       output_1_2           257
 UP BND       output_1_3           139
 UP BND       output_1_4           235
 UP BND       output_1_5           252
 UP BND       output_1_6           142
 UP BND       output_1_7           159
 UP BND       output_1_8           237
 UP BND       output_2_1           175
 UP BND       output_2_2           257
 UP BND       output_2_3           139
 UP BND       output_2_4           235
 UP BND       output_2_5           252
 UP BND       output_2_6           142
 UP BND       output_2_7           159
 UP BND       output_2_8           237
 UP BND       output_3_1           175
 UP BND       output_3_2           257
 UP BND       output_3_3           139
 UP BND       output_3_4           235
 UP BND       output_3_5           252
 UP BND       output_3_6           142
 UP BND       output_3_7           159
 UP BND       output_3_8           237
 UP BND       output_4_1           175
 UP BND       output_4_2           257
 UP BND       output_4_3           139
 UP BND       output_4_4           235
 UP BND       output_4_5           252
 UP BND       output_4_6           142
 UP BND       output_4_7           159
 UP BND       output_4_8           237
 UP BND       output_5_1           175
 UP BND       output_5_2           257
 UP BND       output_5_3           139
 UP BND       output_5_4           235
 UP BND       output_5_5           252
 UP BND       output_5_6           142
 UP BND       output_5_7           159
 UP BND       output_5_8           237
 UP BND       output_6_1           175
 UP BND       output_6_2           257
 UP BND       output_6_3           139
 UP BND       output_6_4           235
 UP BND       output_6_5           252
 UP BND       output_6_6           142
 UP BND       output_6_7           159
 UP BND       output_6_8           237
 UP BND       output_7_1           175
 UP BND       output_7_2           257
 UP BND       output_7_3           139
 UP BND       output_7_4           235
 UP BND       output_7_5           252
 UP BND       output_7_6           142
 UP BND       output_7_7           159
 UP BND       output_7_8           237
 UP BND       output_8_1           175
 UP BND       output_8_2           257
 UP BND       output_8_3           139
 UP BND       output_8_4           235
 UP BND       output_8_5           252
 UP BND       output_8_6           142
 UP BND       output_8_7           159
 UP BND       output_8_8           237
 UP BND       output_9_1           175
 UP BND       output_9_2           257
 UP BND       output_9_3           139
 UP BND       output_9_4           235
 UP BND       output_9_5           252
 UP BND       output_9_6           142
 UP BND       output_9_7           159
 UP BND       output_9_8           237
 UP BND       output_10_1           175
 UP BND       output_10_2           257
 UP BND       output_10_3           139
 UP BND       output_10_4           235
 UP BND       output_10_5           252
 UP BND       output_10_6           142
 UP BND       output_10_7           159
 UP BND       output_10_8           237
 UP BND       output_11_1           175
 UP BND       output_11_2           257
 UP BND       output_11_3           139
 UP BND       output_11_4           235
 UP BND       output_11_5           252
 UP BND       output_11_6           142
 UP BND       output_11_7           159
 UP BND       output_11_8           237
 UP BND       output_12_1           175
 UP BND       output_12_2           257
 UP BND       output_12_3           139
 UP BND       output_12_4           235
 UP BND       output_12_5           252
 UP BND       output_12_6           142
 UP BND       output_12_7           159
 UP BND       output_12_8           237
 UP BND       shed_1_1         31.32
 UP BND       shed_1_2         33.06
 UP BND       shed_1_3         42.92
 UP BND       shed_1_4         44.66
 UP BND       shed_1_5         44.66
 UP BND       shed_1_6         11.02
 UP BND       shed_1_7         17.98
 UP BND       shed_1_8         26.68
 UP BND       shed_1_9          46.4
 UP BND       shed_1_10         12.76
 UP BND       shed_1_11         39.44
 UP BND       shed_1_12          43.5
 UP BND       shed_1_13         28.42
 UP BND       shed_1_14         32.48
 UP BND       shed_1_15         27.26
 UP BND       shed_1_16          20.3
 UP BND       shed_1_17         50.46
 UP BND       shed_1_18         47.56
 UP BND       shed_1_19         11.02
 UP BND       shed_1_20          17.4
 UP BND       shed_2_1         28.08
 UP BND       shed_2_2         29.64
 UP BND       shed_2_3         38.48
 UP BND       shed_2_4         40.04
 UP BND       shed_2_5         40.04
 UP BND       shed_2_6          9.88
 UP BND       shed_2_7         16.12
 UP BND       shed_2_8         23.92
 UP BND       shed_2_9          41.6
 UP BND       shed_2_10         11.44
 UP BND       shed_2_11         35.36
 UP BND       shed_2_12            39
 UP BND       shed_2_13         25.48
 UP BND       shed_2_14         29.12
 UP BND       shed_2_15         24.44
 UP BND       shed_2_16          18.2
 UP BND       shed_2_17         45.24
 UP BND       shed_2_18         42.64
 UP BND       shed_2_19          9.88
 UP BND       shed_2_20          15.6
 UP BND       shed_3_1         27.54
 UP BND       shed_3_2         29.07
 UP BND       shed_3_3         37.74
 UP BND       shed_3_4         39.27
 UP BND       shed_3_5         39.27
 UP BND       shed_3_6          9.69
 UP BND       shed_3_7         15.81
 UP BND       shed_3_8         23.46
 UP BND       shed_3_9          40.8
 UP BND       shed_3_10         11.22
 UP BND       shed_3_11         34.68
 UP BND       shed_3_12         38.25
 UP BND       shed_3_13         24.99
 UP BND       shed_3_14         28.56
 UP BND       shed_3_15         23.97
 UP BND       shed_3_16         17.85
 UP BND       shed_3_17         44.37
 UP BND       shed_3_18         41.82
 UP BND       shed_3_19          9.69
 UP BND       shed_3_20          15.3
 UP BND       shed_4_1         35.64
 UP BND       shed_4_2         37.62
 UP BND       shed_4_3         48.84
 UP BND       shed_4_4         50.82
 UP BND       shed_4_5         50.82
 UP BND       shed_4_6         12.54
 UP BND       shed_4_7         20.46
 UP BND       shed_4_8         30.36
 UP BND       shed_4_9          52.8
 UP BND       shed_4_10         14.52
 UP BND       shed_4_11         44.88
 UP BND       shed_4_12          49.5
 UP BND       shed_4_13         32.34
 UP BND       shed_4_14         36.96
 UP BND       shed_4_15         31.02
 UP BND       shed_4_16          23.1
 UP BND       shed_4_17         57.42
 UP BND       shed_4_18         54.12
 UP BND       shed_4_19         12.54
 UP BND       shed_4_20          19.8
 UP BND       shed_5_1         46.44
 UP BND       shed_5_2         49.02
 UP BND       shed_5_3         63.64
 UP BND       shed_5_4         66.22
 UP BND       shed_5_5         66.22
 UP BND       shed_5_6         16.34
 UP BND       shed_5_7         26.66
 UP BND       shed_5_8         39.56
 UP BND       shed_5_9          68.8
 UP BND       shed_5_10         18.92
 UP BND       shed_5_11         58.48
 UP BND       shed_5_12          64.5
 UP BND       shed_5_13         42.14
 UP BND       shed_5_14         48.16
 UP BND       shed_5_15         40.42
 UP BND       shed_5_16          30.1
 UP BND       shed_5_17         74.82
 UP BND       shed_5_18         70.52
 UP BND       shed_5_19         16.34
 UP BND       shed_5_20          25.8
 UP BND       shed_6_1          48.6
 UP BND       shed_6_2          51.3
 UP BND       shed_6_3          66.6
 UP BND       shed_6_4          69.3
 UP BND       shed_6_5          69.3
 UP BND       shed_6_6          17.1
 UP BND       shed_6_7          27.9
 UP BND       shed_6_8          41.4
 UP BND       shed_6_9            72
 UP BND       shed_6_10          19.8
 UP BND       shed_6_11          61.2
 UP BND       shed_6_12          67.5
 UP BND       shed_6_13          44.1
 UP BND       shed_6_14          50.4
 UP BND       shed_6_15          42.3
 UP BND       shed_6_16          31.5
 UP BND       shed_6_17          78.3
 UP BND       shed_6_18          73.8
 UP BND       shed_6_19          17.1
 UP BND       shed_6_20            27
 UP BND       shed_7_1         47.52
 UP BND       shed_7_2         50.16
 UP BND       shed_7_3         65.12
 UP BND       shed_7_4         67.76
 UP BND       shed_7_5         67.76
 UP BND       shed_7_6         16.72
 UP BND       shed_7_7         27.28
 UP BND       shed_7_8         40.48
 UP BND       shed_7_9          70.4
 UP BND       shed_7_10         19.36
 UP BND       shed_7_11         59.84
 UP BND       shed_7_12            66
 UP BND       shed_7_13         43.12
 UP BND       shed_7_14         49.28
 UP BND       shed_7_15         41.36
 UP BND       shed_7_16          30.8
 UP BND       shed_7_17         76.56
 UP BND       shed_7_18         72.16
 UP BND       shed_7_19         16.72
 UP BND       shed_7_20          26.4
 UP BND       shed_8_1          45.9
 UP BND       shed_8_2         48.45
 UP BND       shed_8_3          62.9
 UP BND       shed_8_4         65.45
 UP BND       shed_8_5         65.45
 UP BND       shed_8_6         16.15
 UP BND       shed_8_7         26.35
 UP BND       shed_8_8          39.1
 UP BND       shed_8_9            68
 UP BND       shed_8_10          18.7
 UP BND       shed_8_11          57.8
 UP BND       shed_8_12         63.75
 UP BND       shed_8_13         41.65
 UP BND       shed_8_14          47.6
 UP BND       shed_8_15         39.95
 UP BND       shed_8_16         29.75
 UP BND       shed_8_17         73.95
 UP BND       shed_8_18          69.7
 UP BND       shed_8_19         16.15
 UP BND       shed_8_20          25.5
 UP BND       shed_9_1         49.68
 UP BND       shed_9_2         52.44
 UP BND       shed_9_3         68.08
 UP BND       shed_9_4         70.84
 UP BND       shed_9_5         70.84
 UP BND       shed_9_6         17.48
 UP BND       shed_9_7         28.52
 UP BND       shed_9_8         42.32
 UP BND       shed_9_9          73.6
 UP BND       shed_9_10         20.24
 UP BND       shed_9_11         62.56
 UP BND       shed_9_12            69
 UP BND       shed_9_13         45.08
 UP BND       shed_9_14         51.52
 UP BND       shed_9_15         43.24
 UP BND       shed_9_16          32.2
 UP BND       shed_9_17         80.04
 UP BND       shed_9_18         75.44
 UP BND       shed_9_19         17.48
 UP BND       shed_9_20          27.6
 UP BND       shed_10_1            54
 UP BND       shed_10_2            57
 UP BND       shed_10_3            74
 UP BND       shed_10_4            77
 UP BND       shed_10_5            77
 UP BND       shed_10_6            19
 UP BND       shed_10_7            31
 UP BND       shed_10_8            46
 UP BND       shed_10_9            80
 UP BND       shed_10_10            22
 UP BND       shed_10_11            68
 UP BND       shed_10_12            75
 UP BND       shed_10_13            49
 UP BND       shed_10_14            56
 UP BND       shed_10_15            47
 UP BND       shed_10_16            35
 UP BND       shed_10_17            87
 UP BND       shed_10_18            82
 UP BND       shed_10_19            19
 UP BND       shed_10_20            30
 UP BND       shed_11_1         49.14
 UP BND       shed_11_2         51.87
 UP BND       shed_11_3         67.34
 UP BND       shed_11_4         70.07
 UP BND       shed_11_5         70.07
 UP BND       shed_11_6         17.29
 UP BND       shed_11_7         28.21
 UP BND       shed_11_8         41.86
 UP BND       shed_11_9          72.8
 UP BND       shed_11_10         20.02
 UP BND       shed_11_11         61.88
 UP BND       shed_11_12         68.25
 UP BND       shed_11_13         44.59
 UP BND       shed_11_14         50.96
 UP BND       shed_11_15         42.77
 UP BND       shed_11_16         31.85
 UP BND       shed_11_17         79.17
 UP BND       shed_11_18         74.62
 UP BND       shed_11_19         17.29
 UP BND       shed_11_20          27.3
 UP BND       shed_12_1         38.88
 UP BND       shed_12_2         41.04
 UP BND       shed_12_3         53.28
 UP BND       shed_12_4         55.44
 UP BND       shed_12_5         55.44
 UP BND       shed_12_6         13.68
 UP BND       shed_12_7         22.32
 UP BND       shed_12_8         33.12
 UP BND       shed_12_9          57.6
 UP BND       shed_12_10         15.84
 UP BND       shed_12_11         48.96
 UP BND       shed_12_12            54
 UP BND       shed_12_13         35.28
 UP BND       shed_12_14         40.32
 UP BND       shed_12_15         33.84
 UP BND       shed_12_16          25.2
 UP BND       shed_12_17         62.64
 UP BND       shed_12_18         59.04
 UP BND       shed_12_19         13.68
 UP BND       shed_12_20          21.6
 UP BND       flow_1_1           155
 LO BND       flow_1_1          -155
 UP BND       flow_1_2            69
 LO BND       flow_1_2           -69
 UP BND       flow_1_3            59
 LO BND       flow_1_3           -59
 UP BND       flow_1_4            59
 LO BND       flow_1_4           -59
 UP BND       flow_1_5            54
 LO BND       flow_1_5           -54
 UP BND       flow_1_6            79
 LO BND       flow_1_6           -79
 UP BND       flow_1_7            72
 LO BND       flow_1_7           -72
 UP BND       flow_1_8           105
 LO BND       flow_1_8          -105
 UP BND       flow_1_9            49
 LO BND       flow_1_9           -49
 UP BND       flow_1_10            97
 LO BND       flow_1_10           -97
 UP BND       flow_1_11            72
 LO BND       flow_1_11           -72
 UP BND       flow_1_12            71
 LO BND       flow_1_12           -71
 UP BND       flow_1_13           114
 LO BND       flow_1_13          -114
 UP BND       flow_1_14           156
 LO BND       flow_1_14          -156
 UP BND       flow_1_15            63
 LO BND       flow_1_15           -63
 UP BND       flow_1_16            75
 LO BND       flow_1_16           -75
 UP BND       flow_1_17           115
 LO BND       flow_1_17          -115
 UP BND       flow_1_18           154
 LO BND       flow_1_18          -154
 UP BND       flow_1_19            95
 LO BND       flow_1_19           -95
 UP BND       flow_1_20            68
 LO BND       flow_1_20           -68
 UP BND       flow_1_21            74
 LO BND       flow_1_21           -74
 UP BND       flow_1_22            40
 LO BND       flow_1_22           -40
 UP BND       flow_1_23            40
 LO BND       flow_1_23           -40
 UP BND       flow_1_24            76
 LO BND       flow_1_24           -76
 UP BND       flow_1_25            93
 LO BND       flow_1_25           -93
 UP BND       flow_1_26            45
 LO BND       flow_1_26           -45
 UP BND       flow_1_27            78
 LO BND       flow_1_27           -78
 UP BND       flow_1_28           144
 LO BND       flow_1_28          -144
 UP BND       flow_1_29           156
 LO BND       flow_1_29          -156
 UP BND       flow_1_30            57
 LO BND       flow_1_30           -57
 UP BND       flow_1_31           119
 LO BND       flow_1_31          -119
 UP BND       flow_2_1           155
 LO BND       flow_2_1          -155
 UP BND       flow_2_2            69
 LO BND       flow_2_2           -69
 UP BND       flow_2_3            59
 LO BND       flow_2_3           -59
 UP BND       flow_2_4            59
 LO BND       flow_2_4           -59
 UP BND       flow_2_5            54
 LO BND       flow_2_5           -54
 UP BND       flow_2_6            79
 LO BND       flow_2_6           -79
 UP BND       flow_2_7            72
 LO BND       flow_2_7           -72
 UP BND       flow_2_8           105
 LO BND       flow_2_8          -105
 UP BND       flow_2_9            49
 LO BND       flow_2_9           -49
 UP BND       flow_2_10            97
 LO BND       flow_2_10           -97
 UP BND       flow_2_11            72
 LO BND       flow_2_11           -72
 UP BND       flow_2_12            71
 LO BND       flow_2_12           -71
 UP BND       flow_2_13           114
 LO BND       flow_2_13          -114
 UP BND       flow_2_14           156
 LO BND       flow_2_14          -156
 UP BND       flow_2_15            63
 LO BND       flow_2_15           -63
 UP BND       flow_2_16            75
 LO BND       flow_2_16           -75
 UP BND       flow_2_17           115
 LO BND       flow_2_17          -115
 UP BND       flow_2_18           154
 LO BND       flow_2_18          -154
 UP BND       flow_2_19            95
 LO BND       flow_2_19           -95
 UP BND       flow_2_20            68
 LO BND       flow_2_20           -68
 UP BND       flow_2_21            74
 LO BND       flow_2_21           -74
 UP BND       flow_2_22            40
 LO BND       flow_2_22           -40
 UP BND       flow_2_23            40
 LO BND       flow_2_23           -40
 UP BND       flow_2_24            76
 LO BND       flow_2_24           -76
 UP BND       flow_2_25            93
 LO BND       flow_2_25           -93
 UP BND       flow_2_26            45
 LO BND       flow_2_26           -45
 UP BND       flow_2_27            78
 LO BND       flow_2_27           -78
 UP BND       flow_2_28           144
 LO BND       flow_2_28          -144
 UP BND       flow_2_29           156
 LO BND       flow_2_29          -156
 UP BND       flow_2_30            57
 LO BND       flow_2_30           -57
 UP BND       flow_2_31           119
 LO BND       flow_2_31          -119
 UP BND       flow_3_1           155
 LO BND       flow_3_1          -155
 UP BND       flow_3_2            69
 LO BND       flow_3_2           -69
 UP BND       flow_3_3            59
 LO BND       flow_3_3           -59
 UP BND       flow_3_4            59
 LO BND       flow_3_4           -59
 UP BND       flow_3_5            54
 LO BND       flow_3_5           -54
 UP BND       flow_3_6            79
 LO BND       flow_3_6           -79
 UP BND       flow_3_7            72
 LO BND       flow_3_7           -72
 UP BND       flow_3_8           105
 LO BND       flow_3_8          -105
 UP BND       flow_3_9            49
 LO BND       flow_3_9           -49
 UP BND       flow_3_10            97
 LO BND       flow_3_10           -97
 UP BND       flow_3_11            72
 LO BND       flow_3_11           -72
 UP BND       flow_3_12            71
 LO BND       flow_3_12           -71
 UP BND       flow_3_13           114
 LO BND       flow_3_13          -114
 UP BND       flow_3_14           156
 LO BND       flow_3_14          -156
 UP BND       flow_3_15            63
 LO BND       flow_3_15           -63
 UP BND       flow_3_16            75
 LO BND       flow_3_16           -75
 UP BND       flow_3_17           115
 LO BND       flow_3_17          -115
 UP BND       flow_3_18           154
 LO BND       flow_3_18          -154
 UP BND       flow_3_19            95
 LO BND       flow_3_19           -95
 UP BND       flow_3_20            68
 LO BND       flow_3_20           -68
 UP BND       flow_3_21            74
 LO BND       flow_3_21           -74
 UP BND       flow_3_22            40
 LO BND       flow_3_22           -40
 UP BND       flow_3_23            40
 LO BND       flow_3_23           -40
 UP BND       flow_3_24            76
 LO BND       flow_3_24           -76
 UP BND       flow_3_25            93
 LO BND       flow_3_25           -93
 UP BND       flow_3_26            45
 LO BND       flow_3_26           -45
 UP BND       flow_3_27            78
 LO BND       flow_3_27           -78
 UP BND       flow_3_28           144
 LO BND       flow_3_28          -144
 UP BND       flow_3_29           156
 LO BND       flow_3_29          -156
 UP BND       flow_3_30            57
 LO BND       flow_3_30           -57
 UP BND       flow_3_31           119
 LO BND       flow_3_31          -119
 UP BND       flow_4_1           155
 LO BND       flow_4_1          -155
 UP BND       flow_4_2            69
 LO BND       flow_4_2           -69
 UP BND       flow_4_3            59
 LO BND       flow_4_3           -59
 UP BND       flow_4_4            59
 LO BND       flow_4_4           -59
 UP BND       flow_4_5            54
 LO BND       flow_4_5           -54
 UP BND       flow_4_6            79
 LO BND       flow_4_6           -79
 UP BND       flow_4_7            72
 LO BND       flow_4_7           -72
 UP BND       flow_4_8           105
 LO BND       flow_4_8          -105
 UP BND       flow_4_9            49
 LO BND       flow_4_9           -49
 UP BND       flow_4_10            97
 LO BND       flow_4_10           -97
 UP BND       flow_4_11            72
 LO BND       flow_4_11           -72
 UP BND       flow_4_12            71
 LO BND       flow_4_12           -71
 UP BND       flow_4_13           114
 LO BND       flow_4_13          -114
 UP BND       flow_4_14           156
 LO BND       flow_4_14          -156
 UP BND       flow_4_15            63
 LO BND       flow_4_15           -63
 UP BND       flow_4_16            75
 LO BND       flow_4_16           -75
 UP BND       flow_4_17           115
 LO BND       flow_4_17          -115
 UP BND       flow_4_18           154
 LO BND       flow_4_18          -154
 UP BND       flow_4_19            95
 LO BND       flow_4_19           -95
 UP BND       flow_4_20            68
 LO BND       flow_4_20           -68
 UP BND       flow_4_21            74
 LO BND       flow_4_21           -74
 UP BND       flow_4_22            40
 LO BND       flow_4_22           -40
 UP BND       flow_4_23            40
 LO BND       flow_4_23           -40
 UP BND       flow_4_24            76
 LO BND       flow_4_24           -76
 UP BND       flow_4_25            93
 LO BND       flow_4_25           -93
 UP BND       flow_4_26            45
 LO BND       flow_4_26           -45
 UP BND       flow_4_27            78
 LO BND       flow_4_27           -78
 UP BND       flow_4_28           144
 LO BND       flow_4_28          -144
 UP BND       flow_4_29           156
 LO BND       flow_4_29          -156
 UP BND       flow_4_30            57
 LO BND       flow_4_30           -57
 UP BND       flow_4_31           119
 LO BND       flow_4_31          -119
 UP BND       flow_5_1           155
 LO BND       flow_5_1          -155
 UP BND       flow_5_2            69
 LO BND       flow_5_2           -69
 UP BND       flow_5_3            59
 LO BND       flow_5_3           -59
 UP BND       flow_5_4            59
 LO BND       flow_5_4           -59
 UP BND       flow_5_5            54
 LO BND       flow_5_5           -54
 UP BND       flow_5_6            79
 LO BND       flow_5_6           -79
 UP BND       flow_5_7            72
 LO BND       flow_5_7           -72
 UP BND       flow_5_8           105
 LO BND       flow_5_8          -105
 UP BND       flow_5_9            49
 LO BND       flow_5_9           -49
 UP BND       flow_5_10            97
 LO BND       flow_5_10           -97
 UP BND       flow_5_11            72
 LO BND       flow_5_11           -72
 UP BND       flow_5_12            71
 LO BND       flow_5_12           -71
 UP BND       flow_5_13           114
 LO BND       flow_5_13          -114
 UP BND       flow_5_14           156
 LO BND       flow_5_14          -156
 UP BND       flow_5_15            63
 LO BND       flow_5_15           -63
 UP BND       flow_5_16            75
 LO BND       flow_5_16           -75
 UP BND       flow_5_17           115
 LO BND       flow_5_17          -115
 UP BND       flow_5_18           154
 LO BND       flow_5_18          -154
 UP BND       flow_5_19            95
 LO BND       flow_5_19           -95
 UP BND       flow_5_20            68
 LO BND       flow_5_20           -68
 UP BND       flow_5_21            74
 LO BND       flow_5_21           -74
 UP BND       flow_5_22            40
 LO BND       flow_5_22           -40
 UP BND       flow_5_23            40
 LO BND       flow_5_23           -40
 UP BND       flow_5_24            76
 LO BND       flow_5_24           -76
 UP BND       flow_5_25            93
 LO BND       flow_5_25           -93
 UP BND       flow_5_26            45
 LO BND       flow_5_26           -45
 UP BND       flow_5_27            78
 LO BND       flow_5_27           -78
 UP BND       flow_5_28           144
 LO BND       flow_5_28          -144
 UP BND       flow_5_29           156
 LO BND       flow_5_29          -156
 UP BND       flow_5_30            57
 LO BND       flow_5_30           -57
 UP BND       flow_5_31           119
 LO BND       flow_5_31          -119
 UP BND       flow_6_1           155
 LO BND       flow_6_1          -155
 UP BND       flow_6_2            69
 LO BND       flow_6_2           -69
 UP BND       flow_6_3            59
 LO BND       flow_6_3           -59
 UP BND       flow_6_4            59
 LO BND       flow_6_4           -59
 UP BND       flow_6_5            54
 LO BND       flow_6_5           -54
 UP BND       flow_6_6            79
 LO BND       flow_6_6           -79
 UP BND       flow_6_7            72
 LO BND       flow_6_7           -72
 UP BND       flow_6_8           105
 LO BND       flow_6_8          -105
 UP BND       flow_6_9            49
 LO BND       flow_6_9           -49
 UP BND       flow_6_10            97
 LO BND       flow_6_10           -97
 UP BND       flow_6_11            72
 LO BND       flow_6_11           -72
 UP BND       flow_6_12            71
 LO BND       flow_6_12           -71
 UP BND       flow_6_13           114
 LO BND       flow_6_13          -114
 UP BND       flow_6_14           156
 LO BND       flow_6_14          -156
 UP BND       flow_6_15            63
 LO BND       flow_6_15           -63
 UP BND       flow_6_16            75
 LO BND       flow_6_16           -75
 UP BND       flow_6_17           115
 LO BND       flow_6_17          -115
 UP BND       flow_6_18           154
 LO BND       flow_6_18          -154
 UP BND       flow_6_19            95
 LO BND       flow_6_19           -95
 UP BND       flow_6_20            68
 LO BND       flow_6_20           -68
 UP BND       flow_6_21            74
 LO BND       flow_6_21           -74
 UP BND       flow_6_22            40
 LO BND       flow_6_22           -40
 UP BND       flow_6_23            40
 LO BND       flow_6_23           -40
 UP BND       flow_6_24            76
 LO BND       flow_6_24           -76
 UP BND       flow_6_25            93
 LO BND       flow_6_25           -93
 UP BND       flow_6_26            45
 LO BND       flow_6_26           -45
 UP BND       flow_6_27            78
 LO BND       flow_6_27           -78
 UP BND       flow_6_28           144
 LO BND       flow_6_28          -144
 UP BND       flow_6_29           156
 LO BND       flow_6_29          -156
 UP BND       flow_6_30            57
 LO BND       flow_6_30           -57
 UP BND       flow_6_31           119
 LO BND       flow_6_31          -119
 UP BND       flow_7_1           155
 LO BND       flow_7_1          -155
 UP BND       flow_7_2            69
 LO BND       flow_7_2           -69
 UP BND       flow_7_3            59
 LO BND       flow_7_3           -59
 UP BND       flow_7_4            59
 LO BND       flow_7_4           -59
 UP BND       flow_7_5            54
 LO BND       flow_7_5           -54
 UP BND       flow_7_6            79
 LO BND       flow_7_6           -79
 UP BND       flow_7_7            72
 LO BND       flow_7_7           -72
 UP BND       flow_7_8           105
 LO BND       flow_7_8          -105
 UP BND       flow_7_9            49
 LO BND       flow_7_9           -49
 UP BND       flow_7_10            97
 LO BND       flow_7_10           -97
 UP BND       flow_7_11            72
 LO BND       flow_7_11           -72
 UP BND       flow_7_12            71
 LO BND       flow_7_12           -71
 UP BND       flow_7_13           114
 LO BND       flow_7_13          -114
 UP BND       flow_7_14           156
 LO BND       flow_7_14          -156
 UP BND       flow_7_15            63
 LO BND       flow_7_15           -63
 UP BND       flow_7_16            75
 LO BND       flow_7_16           -75
 UP BND       flow_7_17           115
 LO BND       flow_7_17          -115
 UP BND       flow_7_18           154
 LO BND       flow_7_18          -154
 UP BND       flow_7_19            95
 LO BND       flow_7_19           -95
 UP BND       flow_7_20            68
 LO BND       flow_7_20           -68
 UP BND       flow_7_21            74
 LO BND       flow_7_21           -74
 UP BND       flow_7_22            40
 LO BND       flow_7_22           -40
 UP BND       flow_7_23            40
 LO BND       flow_7_23           -40
 UP BND       flow_7_24            76
 LO BND       flow_7_24           -76
 UP BND       flow_7_25            93
 LO BND       flow_7_25           -93
 UP BND       flow_7_26            45
 LO BND       flow_7_26           -45
 UP BND       flow_7_27            78
 LO BND       flow_7_27           -78
 UP BND       flow_7_28           144
 LO BND       flow_7_28          -144
 UP BND       flow_7_29           156
 LO BND       flow_7_29          -156
 UP BND       flow_7_30            57
 LO BND       flow_7_30           -57
 UP BND       flow_7_31           119
 LO BND       flow_7_31          -119
 UP BND       flow_8_1           155
 LO BND       flow_8_1          -155
 UP BND       flow_8_2            69
 LO BND       flow_8_2           -69
 UP BND       flow_8_3            59
 LO BND       flow_8_3           -59
 UP BND       flow_8_4            59
 LO BND       flow_8_4           -59
 UP BND       flow_8_5            54
 LO BND       flow_8_5           -54
 UP BND       flow_8_6            79
 LO BND       flow_8_6           -79
 UP BND       flow_8_7            72
 LO BND       flow_8_7           -72
 UP BND       flow_8_8           105
 LO BND       flow_8_8          -105
 UP BND       flow_8_9            49
 LO BND       flow_8_9           -49
 UP BND       flow_8_10            97
 LO BND       flow_8_10           -97
 UP BND       flow_8_11            72
 LO BND       flow_8_11           -72
 UP BND       flow_8_12            71
 LO BND       flow_8_12           -71
 UP BND       flow_8_13           114
 LO BND       flow_8_13          -114
 UP BND       flow_8_14           156
 LO BND       flow_8_14          -156
 UP BND       flow_8_15            63
 LO BND       flow_8_15           -63
 UP BND       flow_8_16            75
 LO BND       flow_8_16           -75
 UP BND       flow_8_17           115
 LO BND       flow_8_17          -115
 UP BND       flow_8_18           154
 LO BND       flow_8_18          -154
 UP BND       flow_8_19            95
 LO BND       flow_8_19           -95
 UP BND       flow_8_20            68
 LO BND       flow_8_20           -68
 UP BND       flow_8_21            74
 LO BND       flow_8_21           -74
 UP BND       flow_8_22            40
 LO BND       flow_8_22           -40
 UP BND       flow_8_23            40
 LO BND       flow_8_23           -40
 UP BND       flow_8_24            76
 LO BND       flow_8_24           -76
 UP BND       flow_8_25            93
 LO BND       flow_8_25           -93
 UP BND       flow_8_26            45
 LO BND       flow_8_26           -45
 UP BND       flow_8_27            78
 LO BND       flow_8_27           -78
 UP BND       flow_8_28           144
 LO BND       flow_8_28          -144
 UP BND       flow_8_29           156
 LO BND       flow_8_29          -156
 UP BND       flow_8_30            57
 LO BND       flow_8_30           -57
 UP BND       flow_8_31           119
 LO BND       flow_8_31          -119
 UP BND       flow_9_1           155
 LO BND       flow_9_1          -155
 UP BND       flow_9_2            69
 LO BND       flow_9_2           -69
 UP BND       flow_9_3            59
 LO BND       flow_9_3           -59
 UP BND       flow_9_4            59
 LO BND       flow_9_4           -59
 UP BND       flow_9_5            54
 LO BND       flow_9_5           -54
 UP BND       flow_9_6            79
 LO BND       flow_9_6           -79
 UP BND       flow_9_7            72
 LO BND       flow_9_7           -72
 UP BND       flow_9_8           105
 LO BND       flow_9_8          -105
 UP BND       flow_9_9            49
 LO BND       flow_9_9           -49
 UP BND       flow_9_10            97
 LO BND       flow_9_10           -97
 UP BND       flow_9_11            72
 LO BND       flow_9_11           -72
 UP BND       flow_9_12            71
 LO BND       flow_9_12           -71
 UP BND       flow_9_13           114
 LO BND       flow_9_13          -114
 UP BND       flow_9_14           156
 LO BND       flow_9_14          -156
 UP BND       flow_9_15            63
 LO BND       flow_9_15           -63
 UP BND       flow_9_16            75
 LO BND       flow_9_16           -75
 UP BND       flow_9_17           115
 LO BND       flow_9_17          -115
 UP BND       flow_9_18           154
 LO BND       flow_9_18          -154
 UP BND       flow_9_19            95
 LO BND       flow_9_19           -95
 UP BND       flow_9_20            68
 LO BND       flow_9_20           -68
 UP BND       flow_9_21            74
 LO BND       flow_9_21           -74
 UP BND       flow_9_22            40
 LO BND       flow_9_22           -40
 UP BND       flow_9_23            40
 LO BND       flow_9_23           -40
 UP BND       flow_9_24            76
 LO BND       flow_9_24           -76
 UP BND       flow_9_25            93
 LO BND       flow_9_25           -93
 UP BND       flow_9_26            45
 LO BND       flow_9_26           -45
 UP BND       flow_9_27            78
 LO BND       flow_9_27           -78
 UP BND       flow_9_28           144
 LO BND       flow_9_28          -144
 UP BND       flow_9_29           156
 LO BND       flow_9_29          -156
 UP BND       flow_9_30            57
 LO BND       flow_9_30           -57
 UP BND       flow_9_31           119
 LO BND       flow_9_31          -119
 UP BND       flow_10_1           155
 LO BND       flow_10_1          -155
 UP BND       flow_10_2            69
 LO BND       flow_10_2           -69
 UP BND       flow_10_3            59
 LO BND       flow_10_3           -59
 UP BND       flow_10_4            59
 LO BND       flow_10_4           -59
 UP BND       flow_10_5            54
 LO BND       flow_10_5           -54
 UP BND       flow_10_6            79
 LO BND       flow_10_6           -79
 UP BND       flow_10_7            72
 LO BND       flow_10_7           -72
 UP BND       flow_10_8           105
 LO BND       flow_10_8          -105
 UP BND       flow_10_9            49
 LO BND       flow_10_9           -49
 UP BND       flow_10_10            97
 LO BND       flow_10_10           -97
 UP BND       flow_10_11            72
 LO BND       flow_10_11           -72
 UP BND       flow_10_12            71
 LO BND       flow_10_12           -71
 UP BND       flow_10_13           114
 LO BND       flow_10_13          -114
 UP BND       flow_10_14           156
 LO BND       flow_10_14          -156
 UP BND       flow_10_15            63
 LO BND       flow_10_15           -63
 UP BND       flow_10_16            75
 LO BND       flow_10_16           -75
 UP BND       flow_10_17           115
 LO BND       flow_10_17          -115
 UP BND       flow_10_18           154
 LO BND       flow_10_18          -154
 UP BND       flow_10_19            95
 LO BND       flow_10_19           -95
 UP BND       flow_10_20            68
 LO BND       flow_10_20           -68
 UP BND       flow_10_21            74
 LO BND       flow_10_21           -74
 UP BND       flow_10_22            40
 LO BND       flow_10_22           -40
 UP BND       flow_10_23            40
 LO BND       flow_10_23           -40
 UP BND       flow_10_24            76
 LO BND       flow_10_24           -76
 UP BND       flow_10_25            93
 LO BND       flow_10_25           -93
 UP BND       flow_10_26            45
 LO BND       flow_10_26           -45
 UP BND       flow_10_27            78
 LO BND       flow_10_27           -78
 UP BND       flow_10_28           144
 LO BND       flow_10_28          -144
 UP BND       flow_10_29           156
 LO BND       flow_10_29          -156
 UP BND       flow_10_30            57
 LO BND       flow_10_30           -57
 UP BND       flow_10_31           119
 LO BND       flow_10_31          -119
 UP BND       flow_11_1           155
 LO BND       flow_11_1          -155
 UP BND       flow_11_2            69
 LO BND       flow_11_2           -69
 UP BND       flow_11_3            59
 LO BND       flow_11_3           -59
 UP BND       flow_11_4            59
 LO BND       flow_11_4           -59
 UP BND       flow_11_5            54
 LO BND       flow_11_5           -54
 UP BND       flow_11_6            79
 LO BND       flow_11_6           -79
 UP BND       flow_11_7            72
 LO BND       flow_11_7           -72
 UP BND       flow_11_8           105
 LO BND       flow_11_8          -105
 UP BND       flow_11_9            49
 LO BND       flow_11_9           -49
 UP BND       flow_11_10            97
 LO BND       flow_11_10           -97
 UP BND       flow_11_11            72
 LO BND       flow_11_11           -72
 UP BND       flow_11_12            71
 LO BND       flow_11_12           -71
 UP BND       flow_11_13           114
 LO BND       flow_11_13          -114
 UP BND       flow_11_14           156
 LO BND       flow_11_14          -156
 UP BND       flow_11_15            63
 LO BND       flow_11_15           -63
 UP BND       flow_11_16            75
 LO BND       flow_11_16           -75
 UP BND       flow_11_17           115
 LO BND       flow_11_17          -115
 UP BND       flow_11_18           154
 LO BND       flow_11_18          -154
 UP BND       flow_11_19            95
 LO BND       flow_11_19           -95
 UP BND       flow_11_20            68
 LO BND       flow_11_20           -68
 UP BND       flow_11_21            74
 LO BND       flow_11_21           -74
 UP BND       flow_11_22            40
 LO BND       flow_11_22           -40
 UP BND       flow_11_23            40
 LO BND       flow_11_23           -40
 UP BND       flow_11_24            76
 LO BND       flow_11_24           -76
 UP BND       flow_11_25            93
 LO BND       flow_11_25           -93
 UP BND       flow_11_26            45
 LO BND       flow_11_26           -45
 UP BND       flow_11_27            78
 LO BND       flow_11_27           -78
 UP BND       flow_11_28           144
 LO BND       flow_11_28          -144
 UP BND       flow_11_29           156
 LO BND       flow_11_29          -156
 UP BND       flow_11_30            57
 LO BND       flow_11_30           -57
 UP BND       flow_11_31           119
 LO BND       flow_11_31          -119
 UP BND       flow_12_1           155
 LO BND       flow_12_1          -155
 UP BND       flow_12_2            69
 LO BND       flow_12_2           -69
 UP BND       flow_12_3            59
 LO BND       flow_12_3           -59
 UP BND       flow_12_4            59
 LO BND       flow_12_4           -59
 UP BND       flow_12_5            54
 LO BND       flow_12_5           -54
 UP BND       flow_12_6            79
 LO BND       flow_12_6           -79
 UP BND       flow_12_7            72
 LO BND       flow_12_7           -72
 UP BND       flow_12_8           105
 LO BND       flow_12_8          -105
 UP BND       flow_12_9            49
 LO BND       flow_12_9           -49
 UP BND       flow_12_10            97
 LO BND       flow_12_10           -97
 UP BND       flow_12_11            72
 LO BND       flow_12_11           -72
 UP BND       flow_12_12            71
 LO BND       flow_12_12           -71
 UP BND       flow_12_13           114
 LO BND       flow_12_13          -114
 UP BND       flow_12_14           156
 LO BND       flow_12_14          -156
 UP BND       flow_12_15            63
 LO BND       flow_12_15           -63
 UP BND       flow_12_16            75
 LO BND       flow_12_16           -75
 UP BND       flow_12_17           115
 LO BND       flow_12_17          -115
 UP BND       flow_12_18           154
 LO BND       flow_12_18          -154
 UP BND       flow_12_19            95
 LO BND       flow_12_19           -95
 UP BND       flow_12_20            68
 LO BND       flow_12_20           -68
 UP BND       flow_12_21            74
 LO BND       flow_12_21           -74
 UP BND       flow_12_22            40
 LO BND       flow_12_22           -40
 UP BND       flow_12_23            40
 LO BND       flow_12_23           -40
 UP BND       flow_12_24            76
 LO BND       flow_12_24           -76
 UP BND       flow_12_25            93
 LO BND       flow_12_25           -93
 UP BND       flow_12_26            45
 LO BND       flow_12_26           -45
 UP BND       flow_12_27            78
 LO BND       flow_12_27           -78
 UP BND       flow_12_28           144
 LO BND       flow_12_28          -144
 UP BND       flow_12_29           156
 LO BND       flow_12_29          -156
 UP BND       flow_12_30            57
 LO BND       flow_12_30           -57
 UP BND       flow_12_31           119
 LO BND       flow_12_31          -119
 UP BND       angle_1_1             0
 LO BND       angle_1_1            -0
 FR BND       angle_1_2
 FR BND       angle_1_3
 FR BND       angle_1_4
 FR BND       angle_1_5
 FR BND       angle_1_6
 FR BND       angle_1_7
 FR BND       angle_1_8
 FR BND       angle_1_9
 FR BND       angle_1_10
 FR BND       angle_1_11
 FR BND       angle_1_12
 FR BND       angle_1_13
 FR BND       angle_1_14
 FR BND       angle_1_15
 FR BND       angle_1_16
 FR BND       angle_1_17
 FR BND       angle_1_18
 FR BND       angle_1_19
 FR BND       angle_1_20
 UP BND       angle_2_1             0
 LO BND       angle_2_1            -0
 FR BND       angle_2_2
 FR BND       angle_2_3
 FR BND       angle_2_4
 FR BND       angle_2_5
 FR BND       angle_2_6
 FR BND       angle_2_7
 FR BND       angle_2_8
 FR BND       angle_2_9
 FR BND       angle_2_10
 FR BND       angle_2_11
 FR BND       angle_2_12
 FR BND       angle_2_13
 FR BND       angle_2_14
 FR BND       angle_2_15
 FR BND       angle_2_16
 FR BND       angle_2_17
 FR BND       angle_2_18
 FR BND       angle_2_19
 FR BND       angle_2_20
 UP BND       angle_3_1             0
 LO BND       angle_3_1            -0
 FR BND       angle_3_2
 FR BND       angle_3_3
 FR BND       angle_3_4
 FR BND       angle_3_5
 FR BND       angle_3_6
 FR BND       angle_3_7
 FR BND       angle_3_8
 FR BND       angle_3_9
 FR BND       angle_3_10
 FR BND       angle_3_11
 FR BND       angle_3_12
 FR BND       angle_3_13
 FR BND       angle_3_14
 FR BND       angle_3_15
 FR BND       angle_3_16
 FR BND       angle_3_17
 FR BND       angle_3_18
 FR BND       angle_3_19
 FR BND       angle_3_20
 UP BND       angle_4_1             0
 LO BND       angle_4_1            -0
 FR BND       angle_4_2
 FR BND       angle_4_3
 FR BND       angle_4_4
 FR BND       angle_4_5
 FR BND       angle_4_6
 FR BND       angle_4_7
 FR BND       angle_4_8
 FR BND       angle_4_9
 FR BND       angle_4_10
 FR BND       angle_4_11
 FR BND       angle_4_12
 FR BND       angle_4_13
 FR BND       angle_4_14
 FR BND       angle_4_15
 FR BND       angle_4_16
 FR BND       angle_4_17
 FR BND       angle_4_18
 FR BND       angle_4_19
 FR BND       angle_4_20
 UP BND       angle_5_1             0
 LO BND       angle_5_1            -0
 FR BND       angle_5_2
 FR BND       angle_5_3
 FR BND       angle_5_4
 FR BND       angle_5_5
 FR BND       angle_5_6
 FR BND       angle_5_7
 FR BND       angle_5_8
 FR BND       angle_5_9
 FR BND       angle_5_10
 FR BND       angle_5_11
 FR BND       angle_5_12
 FR BND       angle_5_13
 FR BND       angle_5_14
 FR BND       angle_5_15
 FR BND       angle_5_16
 FR BND       angle_5_17
 FR BND       angle_5_18
 FR BND       angle_5_19
 FR BND       angle_5_20
 UP BND       angle_6_1             0
 LO BND       angle_6_1            -0
 FR BND       angle_6_2
 FR BND       angle_6_3
 FR BND       angle_6_4
 FR BND       angle_6_5
 FR BND       angle_6_6
 FR BND       angle_6_7
 FR BND       angle_6_8
 FR BND       angle_6_9
 FR BND       angle_6_10
 FR BND       angle_6_11
 FR BND       angle_6_12
 FR BND       angle_6_13
 FR BND       angle_6_14
 FR BND       angle_6_15
 FR BND       angle_6_16
 FR BND       angle_6_17
 FR BND       angle_6_18
 FR BND       angle_6_19
 FR BND       angle_6_20
 UP BND       angle_7_1             0
 LO BND       angle_7_1            -0
 FR BND       angle_7_2
 FR BND       angle_7_3
 FR BND       angle_7_4
 FR BND       angle_7_5
 FR BND       angle_7_6
 FR BND       angle_7_7
 FR BND       angle_7_8
 FR BND       angle_7_9
 FR BND       angle_7_10
 FR BND       angle_7_11
 FR BND       angle_7_12
 FR BND       angle_7_13
 FR BND       angle_7_14
 FR BND       angle_7_15
 FR BND       angle_7_16
 FR BND       angle_7_17
 FR BND       angle_7_18
 FR BND       angle_7_19
 FR BND       angle_7_20
 UP BND       angle_8_1             0
 LO BND       angle_8_1            -0
 FR BND       angle_8_2
 FR BND       angle_8_3
 FR BND       angle_8_4
 FR BND       angle_8_5
 FR BND       angle_8_6
 FR BND       angle_8_7
 FR BND       angle_8_8
 FR BND       angle_8_9
 FR BND       angle_8_10
 FR BND       angle_8_11
 FR BND       angle_8_12
 FR BND       angle_8_13
 FR BND       angle_8_14
 FR BND       angle_8_15
 FR BND       angle_8_16
 FR BND       angle_8_17
 FR BND       angle_8_18
 FR BND       angle_8_19
 FR BND       angle_8_20
 UP BND       angle_9_1             0
 LO BND       angle_9_1            -0
 FR BND       angle_9_2
 FR BND       angle_9_3
 FR BND       angle_9_4
 FR BND       angle_9_5
 FR BND       angle_9_6
 FR BND       angle_9_7
 FR BND       angle_9_8
 FR BND       angle_9_9
 FR BND       angle_9_10
 FR BND       angle_9_11
 FR BND       angle_9_12
 FR BND       angle_9_13
 FR BND       angle_9_14
 FR BND       angle_9_15
 FR BND       angle_9_16
 FR BND       angle_9_17
 FR BND       angle_9_18
 FR BND       angle_9_19
 FR BND       angle_9_20
 UP BND       angle_10_1             0
 LO BND       angle_10_1            -0
 FR BND       angle_10_2
 FR BND       angle_10_3
 FR BND       angle_10_4
 FR BND       angle_10_5
 FR BND       angle_10_6
 FR BND       angle_10_7
 FR BND       angle_10_8
 FR BND       angle_10_9
 FR BND       angle_10_10
 FR BND       angle_10_11
 FR BND       angle_10_12
 FR BND       angle_10_13
 FR BND       angle_10_14
 FR BND       angle_10_15
 FR BND       angle_10_16
 FR BND       angle_10_17
 FR BND       angle_10_18
 FR BND       angle_10_19
 FR BND       angle_10_20
 UP BND       angle_11_1             0
 LO BND       angle_11_1            -0
 FR BND       angle_11_2
 FR BND       angle_11_3
 FR BND       angle_11_4
 FR BND       angle_11_5
 FR BND       angle_11_6
 FR BND       angle_11_7
 FR BND       angle_11_8
 FR BND       angle_11_9
 FR BND       angle_11_10
 FR BND       angle_11_11
 FR BND       angle_11_12
 FR BND       angle_11_13
 FR BND       angle_11_14
 FR BND       angle_11_15
 FR BND       angle_11_16
 FR BND       angle_11_17
 FR BND       angle_11_18
 FR BND       angle_11_19
 FR BND       angle_11_20
 UP BND       angle_12_1             0
 LO BND       angle_12_1            -0
 FR BND       angle_12_2
 FR BND       angle_12_3
 FR BND       angle_12_4
 FR BND       angle_12_5
 FR BND       angle_12_6
 FR BND       angle_12_7
 FR BND       angle_12_8
 FR BND       angle_12_9
 FR BND       angle_12_10
 FR BND       angle_12_11
 FR BND       angle_12_12
 FR BND       angle_12_13
 FR BND       angle_12_14
 FR BND       angle_12_15
 FR BND       angle_12_16
 FR BND       angle_12_17
 FR BND       angle_12_18
 FR BND       angle_12_19
 FR BND       angle_12_20
ENDATA
