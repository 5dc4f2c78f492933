NAME          rostering
ROWS
 N  OBJ
 G  cover_1
 G  cover_2
 G  cover_3
 G  cover_4
 G  cover_5
 G  cover_6
 G  cover_7
 G  cover_8
 G  cover_9
 G  cover_10
 G  cover_11
 G  cover_12
 G  cover_13
 G  cover_14
 G  cover_15
 G  cover_16
 G  cover_17
 G  cover_18
 G  cover_19
 G  cover_20
 G  cover_21
 G  cover_22
 G  cover_23
 G  cover_24
 G  cover_25
 G  cover_26
 G  cover_27
 G  cover_28
 G  cover_29
 G  cover_30
 G  cover_31
 G  cover_32
 G  cover_33
 G  cover_34
 G  cover_35
 G  cover_36
 G  cover_37
 G  cover_38
 G  cover_39
 G  cover_40
 G  cover_41
 G  cover_42
 G  cover_43
 G  cover_44
 G  cover_45
 G  cover_46
 G  cover_47
 G  cover_48
 G  cover_49
 G  cover_50
 G  cover_51
 G  cover_52
 G  cover_53
 G  cover_54
 G  cover_55
 G  cover_56
 G  cover_57
 G  cover_58
 G  cover_59
 G  cover_60
 G  cover_61
 G  cover_62
 G  cover_63
 G  cover_64
 G  cover_65
 G  cover_66
 G  cover_67
 G  cover_68
 G  cover_69
 G  cover_70
 G  cover_71
 G  cover_72
 G  cover_73
 G  cover_74
 G  cover_75
 G  cover_76
 G  cover_77
 G  cover_78
 G  cover_79
 G  cover_80
 G  cover_81
 G  cover_82
 G  cover_83
 G  cover_84
 G  cover_85
 G  cover_86
 G  cover_87
 G  cover_88
 G  cover_89
 G  cover_90
 G  cover_91
 G  cover_92
 G  cover_93
 G  cover_94
 G  cover_95
 G  cover_96
 L  parttime_1
 L  parttime_2
 L  parttime_3
 L  parttime_4
COLUMNS
    agency_1  OBJ                 90
    agency_1  cover_1              1
    agency_2  OBJ                 90
    agency_2  cover_2              1
    agency_3  OBJ                 90
    agency_3  cover_3              1
    agency_4  OBJ                 90
    agency_4  cover_4              1
    agency_5  OBJ                 90
    agency_5  cover_5              1
    agency_6  OBJ                 90
    agency_6  cover_6              1
    agency_7  OBJ                 60
    agency_7  cover_7              1
    agency_8  OBJ                 60
    agency_8  cover_8              1
    agency_9  OBJ                 60
    agency_9  cover_9              1
    agency_10  OBJ                 60
    agency_10  cover_10             1
    agency_11  OBJ                 60
    agency_11  cover_11             1
    agency_12  OBJ                 60
    agency_12  cover_12             1
    agency_13  OBJ                 60
    agency_13  cover_13             1
    agency_14  OBJ                 60
    agency_14  cover_14             1
    agency_15  OBJ                 60
    agency_15  cover_15             1
    agency_16  OBJ                 60
    agency_16  cover_16             1
    agency_17  OBJ                 60
    agency_17  cover_17             1
    agency_18  OBJ                 60
    agency_18  cover_18             1
    agency_19  OBJ                 60
    agency_19  cover_19             1
    agency_20  OBJ                 60
    agency_20  cover_20             1
    agency_21  OBJ                 60
    agency_21  cover_21             1
    agency_22  OBJ                 60
    agency_22  cover_22             1
    agency_23  OBJ                 60
    agency_23  cover_23             1
    agency_24  OBJ                 60
    agency_24  cover_24             1
    agency_25  OBJ                 90
    agency_25  cover_25             1
    agency_26  OBJ                 90
    agency_26  cover_26             1
    agency_27  OBJ                 90
    agency_27  cover_27             1
    agency_28  OBJ                 90
    agency_28  cover_28             1
    agency_29  OBJ                 90
    agency_29  cover_29             1
    agency_30  OBJ                 90
    agency_30  cover_30             1
    agency_31  OBJ                 60
    agency_31  cover_31             1
    agency_32  OBJ                 60
    agency_32  cover_32             1
    agency_33  OBJ                 60
    agency_33  cover_33             1
    agency_34  OBJ                 60
    agency_34  cover_34             1
    agency_35  OBJ                 60
    agency_35  cover_35             1
    agency_36  OBJ                 60
    agency_36  cover_36             1
    agency_37  OBJ                 60
    agency_37  cover_37             1
    agency_38  OBJ                 60
    agency_38  cover_38             1
    agency_39  OBJ                 60
    agency_39  cover_39             1
    agency_40  OBJ                 60
    agency_40  cover_40             1
    agency_41  OBJ                 60
    agency_41  cover_41             1
    agency_42  OBJ                 60
    agency_42  cover_42             1
    agency_43  OBJ                 60
    agency_43  cover_43             1
    agency_44  OBJ                 60
    agency_44  cover_44             1
    agency_45  OBJ                 60
    agency_45  cover_45             1
    agency_46  OBJ                 60
    agency_46  cover_46             1
    agency_47  OBJ                 60
    agency_47  cover_47             1
    agency_48  OBJ                 60
    agency_48  cover_48             1
    agency_49  OBJ                 90
    agency_49  cover_49             1
    agency_50  OBJ                 90
    agency_50  cover_50             1
    agency_51  OBJ                 90
    agency_51  cover_51             1
    agency_52  OBJ                 90
    agency_52  cover_52             1
    agency_53  OBJ                 90
    agency_53  cover_53             1
    agency_54  OBJ                 90
    agency_54  cover_54             1
    agency_55  OBJ                 60
    agency_55  cover_55             1
    agency_56  OBJ                 60
    agency_56  cover_56             1
    agency_57  OBJ                 60
    agency_57  cover_57             1
    agency_58  OBJ                 60
    agency_58  cover_58             1
    agency_59  OBJ                 60
    agency_59  cover_59             1
    agency_60  OBJ                 60
    agency_60  cover_60             1
    agency_61  OBJ                 60
    agency_61  cover_61             1
    agency_62  OBJ                 60
    agency_62  cover_62             1
    agency_63  OBJ                 60
    agency_63  cover_63             1
    agency_64  OBJ                 60
    agency_64  cover_64             1
    agency_65  OBJ                 60
    agency_65  cover_65             1
    agency_66  OBJ                 60
    agency_66  cover_66             1
    agency_67  OBJ                 60
    agency_67  cover_67             1
    agency_68  OBJ                 60
    agency_68  cover_68             1
    agency_69  OBJ                 60
    agency_69  cover_69             1
    agency_70  OBJ                 60
    agency_70  cover_70             1
    agency_71  OBJ                 60
    agency_71  cover_71             1
    agency_72  OBJ                 60
    agency_72  cover_72             1
    agency_73  OBJ                 90
    agency_73  cover_73             1
    agency_74  OBJ                 90
    agency_74  cover_74             1
    agency_75  OBJ                 90
    agency_75  cover_75             1
    agency_76  OBJ                 90
    agency_76  cover_76             1
    agency_77  OBJ                 90
    agency_77  cover_77             1
    agency_78  OBJ                 90
    agency_78  cover_78             1
    agency_79  OBJ                 60
    agency_79  cover_79             1
    agency_80  OBJ                 60
    agency_80  cover_80             1
    agency_81  OBJ                 60
    agency_81  cover_81             1
    agency_82  OBJ                 60
    agency_82  cover_82             1
    agency_83  OBJ                 60
    agency_83  cover_83             1
    agency_84  OBJ                 60
    agency_84  cover_84             1
    agency_85  OBJ                 60
    agency_85  cover_85             1
    agency_86  OBJ                 60
    agency_86  cover_86             1
    agency_87  OBJ                 60
    agency_87  cover_87             1
    agency_88  OBJ                 60
    agency_88  cover_88             1
    agency_89  OBJ                 60
    agency_89  cover_89             1
    agency_90  OBJ                 60
    agency_90  cover_90             1
    agency_91  OBJ                 60
    agency_91  cover_91             1
    agency_92  OBJ                 60
    agency_92  cover_92             1
    agency_93  OBJ                 60
    agency_93  cover_93             1
    agency_94  OBJ                 60
    agency_94  cover_94             1
    agency_95  OBJ                 60
    agency_95  cover_95             1
    agency_96  OBJ                 60
    agency_96  cover_96             1
    short_1   OBJ                135
    short_1   cover_1              1
    short_1   cover_2              1
    short_1   cover_4              1
    short_1   cover_5              1
    short_1   parttime_1             1
    short_2   OBJ                135
    short_2   cover_2              1
    short_2   cover_3              1
    short_2   cover_5              1
    short_2   cover_6              1
    short_2   parttime_1             1
    short_3   OBJ                125
    short_3   cover_3              1
    short_3   cover_4              1
    short_3   cover_6              1
    short_3   cover_7              1
    short_3   parttime_1             1
    short_4   OBJ                115
    short_4   cover_4              1
    short_4   cover_5              1
    short_4   cover_7              1
    short_4   cover_8              1
    short_4   parttime_1             1
    short_5   OBJ                115
    short_5   cover_5              1
    short_5   cover_6              1
    short_5   cover_8              1
    short_5   cover_9              1
    short_5   parttime_1             1
    short_6   OBJ                105
    short_6   cover_6              1
    short_6   cover_7              1
    short_6   cover_9              1
    short_6   cover_10             1
    short_6   parttime_1             1
    short_7   OBJ                 95
    short_7   cover_7              1
    short_7   cover_8              1
    short_7   cover_10             1
    short_7   cover_11             1
    short_7   parttime_1             1
    short_8   OBJ                 95
    short_8   cover_8              1
    short_8   cover_9              1
    short_8   cover_11             1
    short_8   cover_12             1
    short_8   parttime_1             1
    short_9   OBJ                 95
    short_9   cover_9              1
    short_9   cover_10             1
    short_9   cover_12             1
    short_9   cover_13             1
    short_9   parttime_1             1
    short_10  OBJ                 95
    short_10  cover_10             1
    short_10  cover_11             1
    short_10  cover_13             1
    short_10  cover_14             1
    short_10  parttime_1             1
    short_11  OBJ                 95
    short_11  cover_11             1
    short_11  cover_12             1
    short_11  cover_14             1
    short_11  cover_15             1
    short_11  parttime_1             1
    short_12  OBJ                 95
    short_12  cover_12             1
    short_12  cover_13             1
    short_12  cover_15             1
    short_12  cover_16             1
    short_12  parttime_1             1
    short_13  OBJ                 95
    short_13  cover_13             1
    short_13  cover_14             1
    short_13  cover_16             1
    short_13  cover_17             1
    short_13  parttime_1             1
    short_14  OBJ                 95
    short_14  cover_14             1
    short_14  cover_15             1
    short_14  cover_17             1
    short_14  cover_18             1
    short_14  parttime_1             1
    short_15  OBJ                 95
    short_15  cover_15             1
    short_15  cover_16             1
    short_15  cover_18             1
    short_15  cover_19             1
    short_15  parttime_1             1
    short_16  OBJ                 95
    short_16  cover_16             1
    short_16  cover_17             1
    short_16  cover_19             1
    short_16  cover_20             1
    short_16  parttime_1             1
    short_17  OBJ                 95
    short_17  cover_17             1
    short_17  cover_18             1
    short_17  cover_20             1
    short_17  cover_21             1
    short_17  parttime_1             1
    short_18  OBJ                 95
    short_18  cover_18             1
    short_18  cover_19             1
    short_18  cover_21             1
    short_18  cover_22             1
    short_18  parttime_1             1
    short_19  OBJ                 95
    short_19  cover_19             1
    short_19  cover_20             1
    short_19  cover_22             1
    short_19  cover_23             1
    short_19  parttime_1             1
    short_20  OBJ                 95
    short_20  cover_20             1
    short_20  cover_21             1
    short_20  cover_23             1
    short_20  cover_24             1
    short_20  parttime_1             1
    short_21  OBJ                105
    short_21  cover_21             1
    short_21  cover_22             1
    short_21  cover_24             1
    short_21  cover_25             1
    short_21  parttime_1             1
    short_22  OBJ                115
    short_22  cover_22             1
    short_22  cover_23             1
    short_22  cover_25             1
    short_22  cover_26             1
    short_22  parttime_1             1
    short_23  OBJ                115
    short_23  cover_23             1
    short_23  cover_24             1
    short_23  cover_26             1
    short_23  cover_27             1
    short_23  parttime_1             1
    short_24  OBJ                125
    short_24  cover_24             1
    short_24  cover_25             1
    short_24  cover_27             1
    short_24  cover_28             1
    short_24  parttime_1             1
    short_25  OBJ                135
    short_25  cover_25             1
    short_25  cover_26             1
    short_25  cover_28             1
    short_25  cover_29             1
    short_25  parttime_2             1
    short_26  OBJ                135
    short_26  cover_26             1
    short_26  cover_27             1
    short_26  cover_29             1
    short_26  cover_30             1
    short_26  parttime_2             1
    short_27  OBJ                125
    short_27  cover_27             1
    short_27  cover_28             1
    short_27  cover_30             1
    short_27  cover_31             1
    short_27  parttime_2             1
    short_28  OBJ                115
    short_28  cover_28             1
    short_28  cover_29             1
    short_28  cover_31             1
    short_28  cover_32             1
    short_28  parttime_2             1
    short_29  OBJ                115
    short_29  cover_29             1
    short_29  cover_30             1
    short_29  cover_32             1
    short_29  cover_33             1
    short_29  parttime_2             1
    short_30  OBJ                105
    short_30  cover_30             1
    short_30  cover_31             1
    short_30  cover_33             1
    short_30  cover_34             1
    short_30  parttime_2             1
    short_31  OBJ                 95
    short_31  cover_31             1
    short_31  cover_32             1
    short_31  cover_34             1
    short_31  cover_35             1
    short_31  parttime_2             1
    short_32  OBJ                 95
    short_32  cover_32             1
    short_32  cover_33             1
    short_32  cover_35             1
    short_32  cover_36             1
    short_32  parttime_2             1
    short_33  OBJ                 95
    short_33  cover_33             1
    short_33  cover_34             1
    short_33  cover_36             1
    short_33  cover_37             1
    short_33  parttime_2             1
    short_34  OBJ                 95
    short_34  cover_34             1
    short_34  cover_35             1
    short_34  cover_37             1
    short_34  cover_38             1
    short_34  parttime_2             1
    short_35  OBJ                 95
    short_35  cover_35             1
    short_35  cover_36             1
    short_35  cover_38             1
    short_35  cover_39             1
    short_35  parttime_2             1
    short_36  OBJ                 95
    short_36  cover_36             1
    short_36  cover_37             1
    short_36  cover_39             1
    short_36  cover_40             1
    short_36  parttime_2             1
    short_37  OBJ                 95
    short_37  cover_37             1
    short_37  cover_38             1
    short_37  cover_40             1
    short_37  cover_41             1
    short_37  parttime_2             1
    short_38  OBJ                 95
    short_38  cover_38             1
    short_38  cover_39             1
    short_38  cover_41             1
    short_38  cover_42             1
    short_38  parttime_2             1
    short_39  OBJ                 95
    short_39  cover_39             1
    short_39  cover_40             1
    short_39  cover_42             1
    short_39  cover_43             1
    short_39  parttime_2             1
    short_40  OBJ                 95
    short_40  cover_40             1
    short_40  cover_41             1
    short_40  cover_43             1
    short_40  cover_44             1
    short_40  parttime_2             1
    short_41  OBJ                 95
    short_41  cover_41             1
    short_41  cover_42             1
    short_41  cover_44             1
    short_41  cover_45             1
    short_41  parttime_2             1
    short_42  OBJ                 95
    short_42  cover_42             1
    short_42  cover_43             1
    short_42  cover_45             1
    short_42  cover_46             1
    short_42  parttime_2             1
    short_43  OBJ                 95
    short_43  cover_43             1
    short_43  cover_44             1
    short_43  cover_46             1
    short_43  cover_47             1
    short_43  parttime_2             1
    short_44  OBJ                 95
    short_44  cover_44             1
    short_44  cover_45             1
    short_44  cover_47             1
    short_44  cover_48             1
    short_44  parttime_2             1
    short_45  OBJ                105
    short_45  cover_45             1
    short_45  cover_46             1
    short_45  cover_48             1
    short_45  cover_49             1
    short_45  parttime_2             1
    short_46  OBJ                115
    short_46  cover_46             1
    short_46  cover_47             1
    short_46  cover_49             1
    short_46  cover_50             1
    short_46  parttime_2             1
    short_47  OBJ                115
    short_47  cover_47             1
    short_47  cover_48             1
    short_47  cover_50             1
    short_47  cover_51             1
    short_47  parttime_2             1
    short_48  OBJ                125
    short_48  cover_48             1
    short_48  cover_49             1
    short_48  cover_51             1
    short_48  cover_52             1
    short_48  parttime_2             1
    short_49  OBJ                135
    short_49  cover_49             1
    short_49  cover_50             1
    short_49  cover_52             1
    short_49  cover_53             1
    short_49  parttime_3             1
    short_50  OBJ                135
    short_50  cover_50             1
    short_50  cover_51             1
    short_50  cover_53             1
    short_50  cover_54             1
    short_50  parttime_3             1
    short_51  OBJ                125
    short_51  cover_51             1
    short_51  cover_52             1
    short_51  cover_54             1
    short_51  cover_55             1
    short_51  parttime_3             1
    short_52  OBJ                115
    short_52  cover_52             1
    short_52  cover_53             1
    short_52  cover_55             1
    short_52  cover_56             1
    short_52  parttime_3             1
    short_53  OBJ                115
    short_53  cover_53             1
    short_53  cover_54             1
    short_53  cover_56             1
    short_53  cover_57             1
    short_53  parttime_3             1
    short_54  OBJ                105
    short_54  cover_54             1
    short_54  cover_55             1
    short_54  cover_57             1
    short_54  cover_58             1
    short_54  parttime_3             1
    short_55  OBJ                 95
    short_55  cover_55             1
    short_55  cover_56             1
    short_55  cover_58             1
    short_55  cover_59             1
    short_55  parttime_3             1
    short_56  OBJ                 95
    short_56  cover_56             1
    short_56  cover_57             1
    short_56  cover_59             1
    short_56  cover_60             1
    short_56  parttime_3             1
    short_57  OBJ                 95
    short_57  cover_57             1
    short_57  cover_58             1
    short_57  cover_60             1
    short_57  cover_61             1
    short_57  parttime_3             1
    short_58  OBJ                 95
    short_58  cover_58             1
    short_58  cover_59             1
    short_58  cover_61             1
    short_58  cover_62             1
    short_58  parttime_3             1
    short_59  OBJ                 95
    short_59  cover_59             1
    short_59  cover_60             1
    short_59  cover_62             1
    short_59  cover_63             1
    short_59  parttime_3             1
    short_60  OBJ                 95
    short_60  cover_60             1
    short_60  cover_61             1
    short_60  cover_63             1
    short_60  cover_64             1
    short_60  parttime_3             1
    short_61  OBJ                 95
    short_61  cover_61             1
    short_61  cover_62             1
    short_61  cover_64             1
    short_61  cover_65             1
    short_61  parttime_3             1
    short_62  OBJ                 95
    short_62  cover_62             1
    short_62  cover_63             1
    short_62  cover_65             1
    short_62  cover_66             1
    short_62  parttime_3             1
    short_63  OBJ                 95
    short_63  cover_63             1
    short_63  cover_64             1
    short_63  cover_66             1
    short_63  cover_67             1
    short_63  parttime_3             1
    short_64  OBJ                 95
    short_64  cover_64             1
    short_64  cover_65             1
    short_64  cover_67             1
    short_64  cover_68             1
    short_64  parttime_3             1
    short_65  OBJ                 95
    short_65  cover_65             1
    short_65  cover_66             1
    short_65  cover_68             1
    short_65  cover_69             1
    short_65  parttime_3             1
    short_66  OBJ                 95
    short_66  cover_66             1
    short_66  cover_67             1
    short_66  cover_69             1
    short_66  cover_70             1
    short_66  parttime_3             1
    short_67  OBJ                 95
    short_67  cover_67             1
    short_67  cover_68             1
    short_67  cover_70             1
    short_67  cover_71             1
    short_67  parttime_3             1
    short_68  OBJ                 95
    short_68  cover_68             1
    short_68  cover_69             1
    short_68  cover_71             1
    short_68  cover_72             1
    short_68  parttime_3             1
    short_69  OBJ                105
    short_69  cover_69             1
    short_69  cover_70             1
    short_69  cover_72             1
    short_69  cover_73             1
    short_69  parttime_3             1
    short_70  OBJ                115
    short_70  cover_70             1
    short_70  cover_71             1
    short_70  cover_73             1
    short_70  cover_74             1
    short_70  parttime_3             1
    short_71  OBJ                115
    short_71  cover_71             1
    short_71  cover_72             1
    short_71  cover_74             1
    short_71  cover_75             1
    short_71  parttime_3             1
    short_72  OBJ                125
    short_72  cover_72             1
    short_72  cover_73             1
    short_72  cover_75             1
    short_72  cover_76             1
    short_72  parttime_3             1
    short_73  OBJ                135
    short_73  cover_73             1
    short_73  cover_74             1
    short_73  cover_76             1
    short_73  cover_77             1
    short_73  parttime_4             1
    short_74  OBJ                135
    short_74  cover_74             1
    short_74  cover_75             1
    short_74  cover_77             1
    short_74  cover_78             1
    short_74  parttime_4             1
    short_75  OBJ                125
    short_75  cover_75             1
    short_75  cover_76             1
    short_75  cover_78             1
    short_75  cover_79             1
    short_75  parttime_4             1
    short_76  OBJ                115
    short_76  cover_76             1
    short_76  cover_77             1
    short_76  cover_79             1
    short_76  cover_80             1
    short_76  parttime_4             1
    short_77  OBJ                115
    short_77  cover_77             1
    short_77  cover_78             1
    short_77  cover_80             1
    short_77  cover_81             1
    short_77  parttime_4             1
    short_78  OBJ                105
    short_78  cover_78             1
    short_78  cover_79             1
    short_78  cover_81             1
    short_78  cover_82             1
    short_78  parttime_4             1
    short_79  OBJ                 95
    short_79  cover_79             1
    short_79  cover_80             1
    short_79  cover_82             1
    short_79  cover_83             1
    short_79  parttime_4             1
    short_80  OBJ                 95
    short_80  cover_80             1
    short_80  cover_81             1
    short_80  cover_83             1
    short_80  cover_84             1
    short_80  parttime_4             1
    short_81  OBJ                 95
    short_81  cover_81             1
    short_81  cover_82             1
    short_81  cover_84             1
    short_81  cover_85             1
    short_81  parttime_4             1
    short_82  OBJ                 95
    short_82  cover_82             1
    short_82  cover_83             1
    short_82  cover_85             1
    short_82  cover_86             1
    short_82  parttime_4             1
    short_83  OBJ                 95
    short_83  cover_83             1
    short_83  cover_84             1
    short_83  cover_86             1
    short_83  cover_87             1
    short_83  parttime_4             1
    short_84  OBJ                 95
    short_84  cover_84             1
    short_84  cover_85             1
    short_84  cover_87             1
    short_84  cover_88             1
    short_84  parttime_4             1
    short_85  OBJ                 95
    short_85  cover_85             1
    short_85  cover_86             1
    short_85  cover_88             1
    short_85  cover_89             1
    short_85  parttime_4             1
    short_86  OBJ                 95
    short_86  cover_86             1
    short_86  cover_87             1
    short_86  cover_89             1
    short_86  cover_90             1
    short_86  parttime_4             1
    short_87  OBJ                 95
    short_87  cover_87             1
    short_87  cover_88             1
    short_87  cover_90             1
    short_87  cover_91             1
    short_87  parttime_4             1
    short_88  OBJ                 95
    short_88  cover_88             1
    short_88  cover_89             1
    short_88  cover_91             1
    short_88  cover_92             1
    short_88  parttime_4             1
    short_89  OBJ                 95
    short_89  cover_89             1
    short_89  cover_90             1
    short_89  cover_92             1
    short_89  cover_93             1
    short_89  parttime_4             1
    short_90  OBJ                 95
    short_90  cover_90             1
    short_90  cover_91             1
    short_90  cover_93             1
    short_90  cover_94             1
    short_90  parttime_4             1
    short_91  OBJ                 95
    short_91  cover_91             1
    short_91  cover_92             1
    short_91  cover_94             1
    short_91  cover_95             1
    short_91  parttime_4             1
    short_92  OBJ                 95
    short_92  cover_92             1
    short_92  cover_93             1
    short_92  cover_95             1
    short_92  cover_96             1
    short_92  parttime_4             1
    short_93  OBJ                105
    short_93  cover_1              1
    short_93  cover_93             1
    short_93  cover_94             1
    short_93  cover_96             1
    short_93  parttime_4             1
    short_94  OBJ                115
    short_94  cover_1              1
    short_94  cover_2              1
    short_94  cover_94             1
    short_94  cover_95             1
    short_94  parttime_4             1
    short_95  OBJ                115
    short_95  cover_2              1
    short_95  cover_3              1
    short_95  cover_95             1
    short_95  cover_96             1
    short_95  parttime_4             1
    short_96  OBJ                125
    short_96  cover_1              1
    short_96  cover_3              1
    short_96  cover_4              1
    short_96  cover_96             1
    short_96  parttime_4             1
    early_1   OBJ                205
    early_1   cover_1              1
    early_1   cover_2              1
    early_1   cover_3              1
    early_1   cover_5              1
    early_1   cover_6              1
    early_1   cover_7              1
    early_1   cover_8              1
    early_2   OBJ                195
    early_2   cover_2              1
    early_2   cover_3              1
    early_2   cover_4              1
    early_2   cover_6              1
    early_2   cover_7              1
    early_2   cover_8              1
    early_2   cover_9              1
    early_3   OBJ                185
    early_3   cover_3              1
    early_3   cover_4              1
    early_3   cover_5              1
    early_3   cover_7              1
    early_3   cover_8              1
    early_3   cover_9              1
    early_3   cover_10             1
    early_4   OBJ                185
    early_4   cover_4              1
    early_4   cover_5              1
    early_4   cover_6              1
    early_4   cover_8              1
    early_4   cover_9              1
    early_4   cover_10             1
    early_4   cover_11             1
    early_5   OBJ                175
    early_5   cover_5              1
    early_5   cover_6              1
    early_5   cover_7              1
    early_5   cover_9              1
    early_5   cover_10             1
    early_5   cover_11             1
    early_5   cover_12             1
    early_6   OBJ                165
    early_6   cover_6              1
    early_6   cover_7              1
    early_6   cover_8              1
    early_6   cover_10             1
    early_6   cover_11             1
    early_6   cover_12             1
    early_6   cover_13             1
    early_7   OBJ                155
    early_7   cover_7              1
    early_7   cover_8              1
    early_7   cover_9              1
    early_7   cover_11             1
    early_7   cover_12             1
    early_7   cover_13             1
    early_7   cover_14             1
    early_8   OBJ                155
    early_8   cover_8              1
    early_8   cover_9              1
    early_8   cover_10             1
    early_8   cover_12             1
    early_8   cover_13             1
    early_8   cover_14             1
    early_8   cover_15             1
    early_9   OBJ                155
    early_9   cover_9              1
    early_9   cover_10             1
    early_9   cover_11             1
    early_9   cover_13             1
    early_9   cover_14             1
    early_9   cover_15             1
    early_9   cover_16             1
    early_10  OBJ                155
    early_10  cover_10             1
    early_10  cover_11             1
    early_10  cover_12             1
    early_10  cover_14             1
    early_10  cover_15             1
    early_10  cover_16             1
    early_10  cover_17             1
    early_11  OBJ                155
    early_11  cover_11             1
    early_11  cover_12             1
    early_11  cover_13             1
    early_11  cover_15             1
    early_11  cover_16             1
    early_11  cover_17             1
    early_11  cover_18             1
    early_12  OBJ                155
    early_12  cover_12             1
    early_12  cover_13             1
    early_12  cover_14             1
    early_12  cover_16             1
    early_12  cover_17             1
    early_12  cover_18             1
    early_12  cover_19             1
    early_13  OBJ                155
    early_13  cover_13             1
    early_13  cover_14             1
    early_13  cover_15             1
    early_13  cover_17             1
    early_13  cover_18             1
    early_13  cover_19             1
    early_13  cover_20             1
    early_14  OBJ                155
    early_14  cover_14             1
    early_14  cover_15             1
    early_14  cover_16             1
    early_14  cover_18             1
    early_14  cover_19             1
    early_14  cover_20             1
    early_14  cover_21             1
    early_15  OBJ                155
    early_15  cover_15             1
    early_15  cover_16             1
    early_15  cover_17             1
    early_15  cover_19             1
    early_15  cover_20             1
    early_15  cover_21             1
    early_15  cover_22             1
    early_16  OBJ                155
    early_16  cover_16             1
    early_16  cover_17             1
    early_16  cover_18             1
    early_16  cover_20             1
    early_16  cover_21             1
    early_16  cover_22             1
    early_16  cover_23             1
    early_17  OBJ                155
    early_17  cover_17             1
    early_17  cover_18             1
    early_17  cover_19             1
    early_17  cover_21             1
    early_17  cover_22             1
    early_17  cover_23             1
    early_17  cover_24             1
    early_18  OBJ                165
    early_18  cover_18             1
    early_18  cover_19             1
    early_18  cover_20             1
    early_18  cover_22             1
    early_18  cover_23             1
    early_18  cover_24             1
    early_18  cover_25             1
    early_19  OBJ                175
    early_19  cover_19             1
    early_19  cover_20             1
    early_19  cover_21             1
    early_19  cover_23             1
    early_19  cover_24             1
    early_19  cover_25             1
    early_19  cover_26             1
    early_20  OBJ                185
    early_20  cover_20             1
    early_20  cover_21             1
    early_20  cover_22             1
    early_20  cover_24             1
    early_20  cover_25             1
    early_20  cover_26             1
    early_20  cover_27             1
    early_21  OBJ                195
    early_21  cover_21             1
    early_21  cover_22             1
    early_21  cover_23             1
    early_21  cover_25             1
    early_21  cover_26             1
    early_21  cover_27             1
    early_21  cover_28             1
    early_22  OBJ                195
    early_22  cover_22             1
    early_22  cover_23             1
    early_22  cover_24             1
    early_22  cover_26             1
    early_22  cover_27             1
    early_22  cover_28             1
    early_22  cover_29             1
    early_23  OBJ                205
    early_23  cover_23             1
    early_23  cover_24             1
    early_23  cover_25             1
    early_23  cover_27             1
    early_23  cover_28             1
    early_23  cover_29             1
    early_23  cover_30             1
    early_24  OBJ                205
    early_24  cover_24             1
    early_24  cover_25             1
    early_24  cover_26             1
    early_24  cover_28             1
    early_24  cover_29             1
    early_24  cover_30             1
    early_24  cover_31             1
    early_25  OBJ                205
    early_25  cover_25             1
    early_25  cover_26             1
    early_25  cover_27             1
    early_25  cover_29             1
    early_25  cover_30             1
    early_25  cover_31             1
    early_25  cover_32             1
    early_26  OBJ                195
    early_26  cover_26             1
    early_26  cover_27             1
    early_26  cover_28             1
    early_26  cover_30             1
    early_26  cover_31             1
    early_26  cover_32             1
    early_26  cover_33             1
    early_27  OBJ                185
    early_27  cover_27             1
    early_27  cover_28             1
    early_27  cover_29             1
    early_27  cover_31             1
    early_27  cover_32             1
    early_27  cover_33             1
    early_27  cover_34             1
    early_28  OBJ                185
    early_28  cover_28             1
    early_28  cover_29             1
    early_28  cover_30             1
    early_28  cover_32             1
    early_28  cover_33             1
    early_28  cover_34             1
    early_28  cover_35             1
    early_29  OBJ                175
    early_29  cover_29             1
    early_29  cover_30             1
    early_29  cover_31             1
    early_29  cover_33             1
    early_29  cover_34             1
    early_29  cover_35             1
    early_29  cover_36             1
    early_30  OBJ                165
    early_30  cover_30             1
    early_30  cover_31             1
    early_30  cover_32             1
    early_30  cover_34             1
    early_30  cover_35             1
    early_30  cover_36             1
    early_30  cover_37             1
    early_31  OBJ                155
    early_31  cover_31             1
    early_31  cover_32             1
    early_31  cover_33             1
    early_31  cover_35             1
    early_31  cover_36             1
    early_31  cover_37             1
    early_31  cover_38             1
    early_32  OBJ                155
    early_32  cover_32             1
    early_32  cover_33             1
    early_32  cover_34             1
    early_32  cover_36             1
    early_32  cover_37             1
    early_32  cover_38             1
    early_32  cover_39             1
    early_33  OBJ                155
    early_33  cover_33             1
    early_33  cover_34             1
    early_33  cover_35             1
    early_33  cover_37             1
    early_33  cover_38             1
    early_33  cover_39             1
    early_33  cover_40             1
    early_34  OBJ                155
    early_34  cover_34             1
    early_34  cover_35             1
    early_34  cover_36             1
    early_34  cover_38             1
    early_34  cover_39             1
    early_34  cover_40             1
    early_34  cover_41             1
    early_35  OBJ                155
    early_35  cover_35             1
    early_35  cover_36             1
    early_35  cover_37             1
    early_35  cover_39             1
    early_35  cover_40             1
    early_35  cover_41             1
    early_35  cover_42             1
    early_36  OBJ                155
    early_36  cover_36             1
    early_36  cover_37             1
    early_36  cover_38             1
    early_36  cover_40             1
    early_36  cover_41             1
    early_36  cover_42             1
    early_36  cover_43             1
    early_37  OBJ                155
    early_37  cover_37             1
    early_37  cover_38             1
    early_37  cover_39             1
    early_37  cover_41             1
    early_37  cover_42             1
    early_37  cover_43             1
    early_37  cover_44             1
    early_38  OBJ                155
    early_38  cover_38             1
    early_38  cover_39             1
    early_38  cover_40             1
    early_38  cover_42             1
    early_38  cover_43             1
    early_38  cover_44             1
    early_38  cover_45             1
    early_39  OBJ                155
    early_39  cover_39             1
    early_39  cover_40             1
    early_39  cover_41             1
    early_39  cover_43             1
    early_39  cover_44             1
    early_39  cover_45             1
    early_39  cover_46             1
    early_40  OBJ                155
    early_40  cover_40             1
    early_40  cover_41             1
    early_40  cover_42             1
    early_40  cover_44             1
    early_40  cover_45             1
    early_40  cover_46             1
    early_40  cover_47             1
    early_41  OBJ                155
    early_41  cover_41             1
    early_41  cover_42             1
    early_41  cover_43             1
    early_41  cover_45             1
    early_41  cover_46             1
    early_41  cover_47             1
    early_41  cover_48             1
    early_42  OBJ                165
    early_42  cover_42             1
    early_42  cover_43             1
    early_42  cover_44             1
    early_42  cover_46             1
    early_42  cover_47             1
    early_42  cover_48             1
    early_42  cover_49             1
    early_43  OBJ                175
    early_43  cover_43             1
    early_43  cover_44             1
    early_43  cover_45             1
    early_43  cover_47             1
    early_43  cover_48             1
    early_43  cover_49             1
    early_43  cover_50             1
    early_44  OBJ                185
    early_44  cover_44             1
    early_44  cover_45             1
    early_44  cover_46             1
    early_44  cover_48             1
    early_44  cover_49             1
    early_44  cover_50             1
    early_44  cover_51             1
    early_45  OBJ                195
    early_45  cover_45             1
    early_45  cover_46             1
    early_45  cover_47             1
    early_45  cover_49             1
    early_45  cover_50             1
    early_45  cover_51             1
    early_45  cover_52             1
    early_46  OBJ                195
    early_46  cover_46             1
    early_46  cover_47             1
    early_46  cover_48             1
    early_46  cover_50             1
    early_46  cover_51             1
    early_46  cover_52             1
    early_46  cover_53             1
    early_47  OBJ                205
    early_47  cover_47             1
    early_47  cover_48             1
    early_47  cover_49             1
    early_47  cover_51             1
    early_47  cover_52             1
    early_47  cover_53             1
    early_47  cover_54             1
    early_48  OBJ                205
    early_48  cover_48             1
    early_48  cover_49             1
    early_48  cover_50             1
    early_48  cover_52             1
    early_48  cover_53             1
    early_48  cover_54             1
    early_48  cover_55             1
    early_49  OBJ                205
    early_49  cover_49             1
    early_49  cover_50             1
    early_49  cover_51             1
    early_49  cover_53             1
    early_49  cover_54             1
    early_49  cover_55             1
    early_49  cover_56             1
    early_50  OBJ                195
    early_50  cover_50             1
    early_50  cover_51             1
    early_50  cover_52             1
    early_50  cover_54             1
    early_50  cover_55             1
    early_50  cover_56             1
    early_50  cover_57             1
    early_51  OBJ                185
    early_51  cover_51             1
    early_51  cover_52             1
    early_51  cover_53             1
    early_51  cover_55             1
    early_51  cover_56             1
    early_51  cover_57             1
    early_51  cover_58             1
    early_52  OBJ                185
    early_52  cover_52             1
    early_52  cover_53             1
    early_52  cover_54             1
    early_52  cover_56             1
    early_52  cover_57             1
    early_52  cover_58             1
    early_52  cover_59             1
    early_53  OBJ                175
    early_53  cover_53             1
    early_53  cover_54             1
    early_53  cover_55             1
    early_53  cover_57             1
    early_53  cover_58             1
    early_53  cover_59             1
    early_53  cover_60             1
    early_54  OBJ                165
    early_54  cover_54             1
    early_54  cover_55             1
    early_54  cover_56             1
    early_54  cover_58             1
    early_54  cover_59             1
    early_54  cover_60             1
    early_54  cover_61             1
    early_55  OBJ                155
    early_55  cover_55             1
    early_55  cover_56             1
    early_55  cover_57             1
    early_55  cover_59             1
    early_55  cover_60             1
    early_55  cover_61             1
    early_55  cover_62             1
    early_56  OBJ                155
    early_56  cover_56             1
    early_56  cover_57             1
    early_56  cover_58             1
    early_56  cover_60             1
    early_56  cover_61             1
    early_56  cover_62             1
    early_56  cover_63             1
    early_57  OBJ                155
    early_57  cover_57             1
    early_57  cover_58             1
    early_57  cover_59             1
    early_57  cover_61             1
    early_57  cover_62             1
    early_57  cover_63             1
    early_57  cover_64             1
    early_58  OBJ                155
    early_58  cover_58             1
    early_58  cover_59             1
    early_58  cover_60             1
    early_58  cover_62             1
    early_58  cover_63             1
    early_58  cover_64             1
    early_58  cover_65             1
    early_59  OBJ                155
    early_59  cover_59             1
    early_59  cover_60             1
    early_59  cover_61             1
    early_59  cover_63             1
    early_59  cover_64             1
    early_59  cover_65             1
    early_59  cover_66             1
    early_60  OBJ                155
    early_60  cover_60             1
    early_60  cover_61             1
    early_60  cover_62             1
    early_60  cover_64             1
    early_60  cover_65             1
    early_60  cover_66             1
    early_60  cover_67             1
    early_61  OBJ                155
    early_61  cover_61             1
    early_61  cover_62             1
    early_61  cover_63             1
    early_61  cover_65             1
    early_61  cover_66             1
    early_61  cover_67             1
    early_61  cover_68             1
    early_62  OBJ                155
    early_62  cover_62             1
    early_62  cover_63             1
    early_62  cover_64             1
    early_62  cover_66             1
    early_62  cover_67             1
    early_62  cover_68             1
    early_62  cover_69             1
    early_63  OBJ                155
    early_63  cover_63             1
    early_63  cover_64             1
    early_63  cover_65             1
    early_63  cover_67             1
    early_63  cover_68             1
    early_63  cover_69             1
    early_63  cover_70             1
    early_64  OBJ                155
    early_64  cover_64             1
    early_64  cover_65             1
    early_64  cover_66             1
    early_64  cover_68             1
    early_64  cover_69             1
    early_64  cover_70             1
    early_64  cover_71             1
    early_65  OBJ                155
    early_65  cover_65             1
    early_65  cover_66             1
    early_65  cover_67             1
    early_65  cover_69             1
    early_65  cover_70             1
    early_65  cover_71             1
    early_65  cover_72             1
    early_66  OBJ                165
    early_66  cover_66             1
    early_66  cover_67             1
    early_66  cover_68             1
    early_66  cover_70             1
    early_66  cover_71             1
    early_66  cover_72             1
    early_66  cover_73             1
    early_67  OBJ                175
    early_67  cover_67             1
    early_67  cover_68             1
    early_67  cover_69             1
    early_67  cover_71             1
    early_67  cover_72             1
    early_67  cover_73             1
    early_67  cover_74             1
    early_68  OBJ                185
    early_68  cover_68             1
    early_68  cover_69             1
    early_68  cover_70             1
    early_68  cover_72             1
    early_68  cover_73             1
    early_68  cover_74             1
    early_68  cover_75             1
    early_69  OBJ                195
    early_69  cover_69             1
    early_69  cover_70             1
    early_69  cover_71             1
    early_69  cover_73             1
    early_69  cover_74             1
    early_69  cover_75             1
    early_69  cover_76             1
    early_70  OBJ                195
    early_70  cover_70             1
    early_70  cover_71             1
    early_70  cover_72             1
    early_70  cover_74             1
    early_70  cover_75             1
    early_70  cover_76             1
    early_70  cover_77             1
    early_71  OBJ                205
    early_71  cover_71             1
    early_71  cover_72             1
    early_71  cover_73             1
    early_71  cover_75             1
    early_71  cover_76             1
    early_71  cover_77             1
    early_71  cover_78             1
    early_72  OBJ                205
    early_72  cover_72             1
    early_72  cover_73             1
    early_72  cover_74             1
    early_72  cover_76             1
    early_72  cover_77             1
    early_72  cover_78             1
    early_72  cover_79             1
    early_73  OBJ                205
    early_73  cover_73             1
    early_73  cover_74             1
    early_73  cover_75             1
    early_73  cover_77             1
    early_73  cover_78             1
    early_73  cover_79             1
    early_73  cover_80             1
    early_74  OBJ                195
    early_74  cover_74             1
    early_74  cover_75             1
    early_74  cover_76             1
    early_74  cover_78             1
    early_74  cover_79             1
    early_74  cover_80             1
    early_74  cover_81             1
    early_75  OBJ                185
    early_75  cover_75             1
    early_75  cover_76             1
    early_75  cover_77             1
    early_75  cover_79             1
    early_75  cover_80             1
    early_75  cover_81             1
    early_75  cover_82             1
    early_76  OBJ                185
    early_76  cover_76             1
    early_76  cover_77             1
    early_76  cover_78             1
    early_76  cover_80             1
    early_76  cover_81             1
    early_76  cover_82             1
    early_76  cover_83             1
    early_77  OBJ                175
    early_77  cover_77             1
    early_77  cover_78             1
    early_77  cover_79             1
    early_77  cover_81             1
    early_77  cover_82             1
    early_77  cover_83             1
    early_77  cover_84             1
    early_78  OBJ                165
    early_78  cover_78             1
    early_78  cover_79             1
    early_78  cover_80             1
    early_78  cover_82             1
    early_78  cover_83             1
    early_78  cover_84             1
    early_78  cover_85             1
    early_79  OBJ                155
    early_79  cover_79             1
    early_79  cover_80             1
    early_79  cover_81             1
    early_79  cover_83             1
    early_79  cover_84             1
    early_79  cover_85             1
    early_79  cover_86             1
    early_80  OBJ                155
    early_80  cover_80             1
    early_80  cover_81             1
    early_80  cover_82             1
    early_80  cover_84             1
    early_80  cover_85             1
    early_80  cover_86             1
    early_80  cover_87             1
    early_81  OBJ                155
    early_81  cover_81             1
    early_81  cover_82             1
    early_81  cover_83             1
    early_81  cover_85             1
    early_81  cover_86             1
    early_81  cover_87             1
    early_81  cover_88             1
    early_82  OBJ                155
    early_82  cover_82             1
    early_82  cover_83             1
    early_82  cover_84             1
    early_82  cover_86             1
    early_82  cover_87             1
    early_82  cover_88             1
    early_82  cover_89             1
    early_83  OBJ                155
    early_83  cover_83             1
    early_83  cover_84             1
    early_83  cover_85             1
    early_83  cover_87             1
    early_83  cover_88             1
    early_83  cover_89             1
    early_83  cover_90             1
    early_84  OBJ                155
    early_84  cover_84             1
    early_84  cover_85             1
    early_84  cover_86             1
    early_84  cover_88             1
    early_84  cover_89             1
    early_84  cover_90             1
    early_84  cover_91             1
    early_85  OBJ                155
    early_85  cover_85             1
    early_85  cover_86             1
    early_85  cover_87             1
    early_85  cover_89             1
    early_85  cover_90             1
    early_85  cover_91             1
    early_85  cover_92             1
    early_86  OBJ                155
    early_86  cover_86             1
    early_86  cover_87             1
    early_86  cover_88             1
    early_86  cover_90             1
    early_86  cover_91             1
    early_86  cover_92             1
    early_86  cover_93             1
    early_87  OBJ                155
    early_87  cover_87             1
    early_87  cover_88             1
    early_87  cover_89             1
    early_87  cover_91             1
    early_87  cover_92             1
    early_87  cover_93             1
    early_87  cover_94             1
    early_88  OBJ                155
    early_88  cover_88             1
    early_88  cover_89             1
    early_88  cover_90             1
    early_88  cover_92             1
    early_88  cover_93             1
    early_88  cover_94             1
    early_88  cover_95             1
    early_89  OBJ                155
    early_89  cover_89             1
    early_89  cover_90             1
    early_89  cover_91             1
    early_89  cover_93             1
    early_89  cover_94             1
    early_89  cover_95             1
    early_89  cover_96             1
    early_90  OBJ                165
    early_90  cover_1              1
    early_90  cover_90             1
    early_90  cover_91             1
    early_90  cover_92             1
    early_90  cover_94             1
    early_90  cover_95             1
    early_90  cover_96             1
    early_91  OBJ                175
    early_91  cover_1              1
    early_91  cover_2              1
    early_91  cover_91             1
    early_91  cover_92             1
    early_91  cover_93             1
    early_91  cover_95             1
    early_91  cover_96             1
    early_92  OBJ                185
    early_92  cover_1              1
    early_92  cover_2              1
    early_92  cover_3              1
    early_92  cover_92             1
    early_92  cover_93             1
    early_92  cover_94             1
    early_92  cover_96             1
    early_93  OBJ                195
    early_93  cover_1              1
    early_93  cover_2              1
    early_93  cover_3              1
    early_93  cover_4              1
    early_93  cover_93             1
    early_93  cover_94             1
    early_93  cover_95             1
    early_94  OBJ                195
    early_94  cover_2              1
    early_94  cover_3              1
    early_94  cover_4              1
    early_94  cover_5              1
    early_94  cover_94             1
    early_94  cover_95             1
    early_94  cover_96             1
    early_95  OBJ                205
    early_95  cover_1              1
    early_95  cover_3              1
    early_95  cover_4              1
    early_95  cover_5              1
    early_95  cover_6              1
    early_95  cover_95             1
    early_95  cover_96             1
    early_96  OBJ                205
    early_96  cover_1              1
    early_96  cover_2              1
    early_96  cover_4              1
    early_96  cover_5              1
    early_96  cover_6              1
    early_96  cover_7              1
    early_96  cover_96             1
    late_1    OBJ                205
    late_1    cover_1              1
    late_1    cover_2              1
    late_1    cover_3              1
    late_1    cover_4              1
    late_1    cover_5              1
    late_1    cover_7              1
    late_1    cover_8              1
    late_2    OBJ                205
    late_2    cover_2              1
    late_2    cover_3              1
    late_2    cover_4              1
    late_2    cover_5              1
    late_2    cover_6              1
    late_2    cover_8              1
    late_2    cover_9              1
    late_3    OBJ                195
    late_3    cover_3              1
    late_3    cover_4              1
    late_3    cover_5              1
    late_3    cover_6              1
    late_3    cover_7              1
    late_3    cover_9              1
    late_3    cover_10             1
    late_4    OBJ                185
    late_4    cover_4              1
    late_4    cover_5              1
    late_4    cover_6              1
    late_4    cover_7              1
    late_4    cover_8              1
    late_4    cover_10             1
    late_4    cover_11             1
    late_5    OBJ                175
    late_5    cover_5              1
    late_5    cover_6              1
    late_5    cover_7              1
    late_5    cover_8              1
    late_5    cover_9              1
    late_5    cover_11             1
    late_5    cover_12             1
    late_6    OBJ                165
    late_6    cover_6              1
    late_6    cover_7              1
    late_6    cover_8              1
    late_6    cover_9              1
    late_6    cover_10             1
    late_6    cover_12             1
    late_6    cover_13             1
    late_7    OBJ                155
    late_7    cover_7              1
    late_7    cover_8              1
    late_7    cover_9              1
    late_7    cover_10             1
    late_7    cover_11             1
    late_7    cover_13             1
    late_7    cover_14             1
    late_8    OBJ                155
    late_8    cover_8              1
    late_8    cover_9              1
    late_8    cover_10             1
    late_8    cover_11             1
    late_8    cover_12             1
    late_8    cover_14             1
    late_8    cover_15             1
    late_9    OBJ                155
    late_9    cover_9              1
    late_9    cover_10             1
    late_9    cover_11             1
    late_9    cover_12             1
    late_9    cover_13             1
    late_9    cover_15             1
    late_9    cover_16             1
    late_10   OBJ                155
    late_10   cover_10             1
    late_10   cover_11             1
    late_10   cover_12             1
    late_10   cover_13             1
    late_10   cover_14             1
    late_10   cover_16             1
    late_10   cover_17             1
    late_11   OBJ                155
    late_11   cover_11             1
    late_11   cover_12             1
    late_11   cover_13             1
    late_11   cover_14             1
    late_11   cover_15             1
    late_11   cover_17             1
    late_11   cover_18             1
    late_12   OBJ                155
    late_12   cover_12             1
    late_12   cover_13             1
    late_12   cover_14             1
    late_12   cover_15             1
    late_12   cover_16             1
    late_12   cover_18             1
    late_12   cover_19             1
    late_13   OBJ                155
    late_13   cover_13             1
    late_13   cover_14             1
    late_13   cover_15             1
    late_13   cover_16             1
    late_13   cover_17             1
    late_13   cover_19             1
    late_13   cover_20             1
    late_14   OBJ                155
    late_14   cover_14             1
    late_14   cover_15             1
    late_14   cover_16             1
    late_14   cover_17             1
    late_14   cover_18             1
    late_14   cover_20             1
    late_14   cover_21             1
    late_15   OBJ                155
    late_15   cover_15             1
    late_15   cover_16             1
    late_15   cover_17             1
    late_15   cover_18             1
    late_15   cover_19             1
    late_15   cover_21             1
    late_15   cover_22             1
    late_16   OBJ                155
    late_16   cover_16             1
    late_16   cover_17             1
    late_16   cover_18             1
    late_16   cover_19             1
    late_16   cover_20             1
    late_16   cover_22             1
    late_16   cover_23             1
    late_17   OBJ                155
    late_17   cover_17             1
    late_17   cover_18             1
    late_17   cover_19             1
    late_17   cover_20             1
    late_17   cover_21             1
    late_17   cover_23             1
    late_17   cover_24             1
    late_18   OBJ                165
    late_18   cover_18             1
    late_18   cover_19             1
    late_18   cover_20             1
    late_18   cover_21             1
    late_18   cover_22             1
    late_18   cover_24             1
    late_18   cover_25             1
    late_19   OBJ                175
    late_19   cover_19             1
    late_19   cover_20             1
    late_19   cover_21             1
    late_19   cover_22             1
    late_19   cover_23             1
    late_19   cover_25             1
    late_19   cover_26             1
    late_20   OBJ                175
    late_20   cover_20             1
    late_20   cover_21             1
    late_20   cover_22             1
    late_20   cover_23             1
    late_20   cover_24             1
    late_20   cover_26             1
    late_20   cover_27             1
    late_21   OBJ                185
    late_21   cover_21             1
    late_21   cover_22             1
    late_21   cover_23             1
    late_21   cover_24             1
    late_21   cover_25             1
    late_21   cover_27             1
    late_21   cover_28             1
    late_22   OBJ                195
    late_22   cover_22             1
    late_22   cover_23             1
    late_22   cover_24             1
    late_22   cover_25             1
    late_22   cover_26             1
    late_22   cover_28             1
    late_22   cover_29             1
    late_23   OBJ                205
    late_23   cover_23             1
    late_23   cover_24             1
    late_23   cover_25             1
    late_23   cover_26             1
    late_23   cover_27             1
    late_23   cover_29             1
    late_23   cover_30             1
    late_24   OBJ                205
    late_24   cover_24             1
    late_24   cover_25             1
    late_24   cover_26             1
    late_24   cover_27             1
    late_24   cover_28             1
    late_24   cover_30             1
    late_24   cover_31             1
    late_25   OBJ                205
    late_25   cover_25             1
    late_25   cover_26             1
    late_25   cover_27             1
    late_25   cover_28             1
    late_25   cover_29             1
    late_25   cover_31             1
    late_25   cover_32             1
    late_26   OBJ                205
    late_26   cover_26             1
    late_26   cover_27             1
    late_26   cover_28             1
    late_26   cover_29             1
    late_26   cover_30             1
    late_26   cover_32             1
    late_26   cover_33             1
    late_27   OBJ                195
    late_27   cover_27             1
    late_27   cover_28             1
    late_27   cover_29             1
    late_27   cover_30             1
    late_27   cover_31             1
    late_27   cover_33             1
    late_27   cover_34             1
    late_28   OBJ                185
    late_28   cover_28             1
    late_28   cover_29             1
    late_28   cover_30             1
    late_28   cover_31             1
    late_28   cover_32             1
    late_28   cover_34             1
    late_28   cover_35             1
    late_29   OBJ                175
    late_29   cover_29             1
    late_29   cover_30             1
    late_29   cover_31             1
    late_29   cover_32             1
    late_29   cover_33             1
    late_29   cover_35             1
    late_29   cover_36             1
    late_30   OBJ                165
    late_30   cover_30             1
    late_30   cover_31             1
    late_30   cover_32             1
    late_30   cover_33             1
    late_30   cover_34             1
    late_30   cover_36             1
    late_30   cover_37             1
    late_31   OBJ                155
    late_31   cover_31             1
    late_31   cover_32             1
    late_31   cover_33             1
    late_31   cover_34             1
    late_31   cover_35             1
    late_31   cover_37             1
    late_31   cover_38             1
    late_32   OBJ                155
    late_32   cover_32             1
    late_32   cover_33             1
    late_32   cover_34             1
    late_32   cover_35             1
    late_32   cover_36             1
    late_32   cover_38             1
    late_32   cover_39             1
    late_33   OBJ                155
    late_33   cover_33             1
    late_33   cover_34             1
    late_33   cover_35             1
    late_33   cover_36             1
    late_33   cover_37             1
    late_33   cover_39             1
    late_33   cover_40             1
    late_34   OBJ                155
    late_34   cover_34             1
    late_34   cover_35             1
    late_34   cover_36             1
    late_34   cover_37             1
    late_34   cover_38             1
    late_34   cover_40             1
    late_34   cover_41             1
    late_35   OBJ                155
    late_35   cover_35             1
    late_35   cover_36             1
    late_35   cover_37             1
    late_35   cover_38             1
    late_35   cover_39             1
    late_35   cover_41             1
    late_35   cover_42             1
    late_36   OBJ                155
    late_36   cover_36             1
    late_36   cover_37             1
    late_36   cover_38             1
    late_36   cover_39             1
    late_36   cover_40             1
    late_36   cover_42             1
    late_36   cover_43             1
    late_37   OBJ                155
    late_37   cover_37             1
    late_37   cover_38             1
    late_37   cover_39             1
    late_37   cover_40             1
    late_37   cover_41             1
    late_37   cover_43             1
    late_37   cover_44             1
    late_38   OBJ                155
    late_38   cover_38             1
    late_38   cover_39             1
    late_38   cover_40             1
    late_38   cover_41             1
    late_38   cover_42             1
    late_38   cover_44             1
    late_38   cover_45             1
    late_39   OBJ                155
    late_39   cover_39             1
    late_39   cover_40             1
    late_39   cover_41             1
    late_39   cover_42             1
    late_39   cover_43             1
    late_39   cover_45             1
    late_39   cover_46             1
    late_40   OBJ                155
    late_40   cover_40             1
    late_40   cover_41             1
    late_40   cover_42             1
    late_40   cover_43             1
    late_40   cover_44             1
    late_40   cover_46             1
    late_40   cover_47             1
    late_41   OBJ                155
    late_41   cover_41             1
    late_41   cover_42             1
    late_41   cover_43             1
    late_41   cover_44             1
    late_41   cover_45             1
    late_41   cover_47             1
    late_41   cover_48             1
    late_42   OBJ                165
    late_42   cover_42             1
    late_42   cover_43             1
    late_42   cover_44             1
    late_42   cover_45             1
    late_42   cover_46             1
    late_42   cover_48             1
    late_42   cover_49             1
    late_43   OBJ                175
    late_43   cover_43             1
    late_43   cover_44             1
    late_43   cover_45             1
    late_43   cover_46             1
    late_43   cover_47             1
    late_43   cover_49             1
    late_43   cover_50             1
    late_44   OBJ                175
    late_44   cover_44             1
    late_44   cover_45             1
    late_44   cover_46             1
    late_44   cover_47             1
    late_44   cover_48             1
    late_44   cover_50             1
    late_44   cover_51             1
    late_45   OBJ                185
    late_45   cover_45             1
    late_45   cover_46             1
    late_45   cover_47             1
    late_45   cover_48             1
    late_45   cover_49             1
    late_45   cover_51             1
    late_45   cover_52             1
    late_46   OBJ                195
    late_46   cover_46             1
    late_46   cover_47             1
    late_46   cover_48             1
    late_46   cover_49             1
    late_46   cover_50             1
    late_46   cover_52             1
    late_46   cover_53             1
    late_47   OBJ                205
    late_47   cover_47             1
    late_47   cover_48             1
    late_47   cover_49             1
    late_47   cover_50             1
    late_47   cover_51             1
    late_47   cover_53             1
    late_47   cover_54             1
    late_48   OBJ                205
    late_48   cover_48             1
    late_48   cover_49             1
    late_48   cover_50             1
    late_48   cover_51             1
    late_48   cover_52             1
    late_48   cover_54             1
    late_48   cover_55             1
    late_49   OBJ                205
    late_49   cover_49             1
    late_49   cover_50             1
    late_49   cover_51             1
    late_49   cover_52             1
    late_49   cover_53             1
    late_49   cover_55             1
    late_49   cover_56             1
    late_50   OBJ                205
    late_50   cover_50             1
    late_50   cover_51             1
    late_50   cover_52             1
    late_50   cover_53             1
    late_50   cover_54             1
    late_50   cover_56             1
    late_50   cover_57             1
    late_51   OBJ                195
    late_51   cover_51             1
    late_51   cover_52             1
    late_51   cover_53             1
    late_51   cover_54             1
    late_51   cover_55             1
    late_51   cover_57             1
    late_51   cover_58             1
    late_52   OBJ                185
    late_52   cover_52             1
    late_52   cover_53             1
    late_52   cover_54             1
    late_52   cover_55             1
    late_52   cover_56             1
    late_52   cover_58             1
    late_52   cover_59             1
    late_53   OBJ                175
    late_53   cover_53             1
    late_53   cover_54             1
    late_53   cover_55             1
    late_53   cover_56             1
    late_53   cover_57             1
    late_53   cover_59             1
    late_53   cover_60             1
    late_54   OBJ                165
    late_54   cover_54             1
    late_54   cover_55             1
    late_54   cover_56             1
    late_54   cover_57             1
    late_54   cover_58             1
    late_54   cover_60             1
    late_54   cover_61             1
    late_55   OBJ                155
    late_55   cover_55             1
    late_55   cover_56             1
    late_55   cover_57             1
    late_55   cover_58             1
    late_55   cover_59             1
    late_55   cover_61             1
    late_55   cover_62             1
    late_56   OBJ                155
    late_56   cover_56             1
    late_56   cover_57             1
    late_56   cover_58             1
    late_56   cover_59             1
    late_56   cover_60             1
    late_56   cover_62             1
    late_56   cover_63             1
    late_57   OBJ                155
    late_57   cover_57             1
    late_57   cover_58             1
    late_57   cover_59             1
    late_57   cover_60             1
    late_57   cover_61             1
    late_57   cover_63             1
    late_57   cover_64             1
    late_58   OBJ                155
    late_58   cover_58             1
    late_58   cover_59             1
    late_58   cover_60             1
    late_58   cover_61             1
    late_58   cover_62             1
    late_58   cover_64             1
    late_58   cover_65             1
    late_59   OBJ                155
    late_59   cover_59             1
    late_59   cover_60             1
    late_59   cover_61             1
    late_59   cover_62             1
    late_59   cover_63             1
    late_59   cover_65             1
    late_59   cover_66             1
    late_60   OBJ                155
    late_60   cover_60             1
    late_60   cover_61             1
    late_60   cover_62             1
    late_60   cover_63             1
    late_60   cover_64             1
    late_60   cover_66             1
    late_60   cover_67             1
    late_61   OBJ                155
    late_61   cover_61             1
    late_61   cover_62             1
    late_61   cover_63             1
    late_61   cover_64             1
    late_61   cover_65             1
    late_61   cover_67             1
    late_61   cover_68             1
    late_62   OBJ                155
    late_62   cover_62             1
    late_62   cover_63             1
    late_62   cover_64             1
    late_62   cover_65             1
    late_62   cover_66             1
    late_62   cover_68             1
    late_62   cover_69             1
    late_63   OBJ                155
    late_63   cover_63             1
    late_63   cover_64             1
    late_63   cover_65             1
    late_63   cover_66             1
    late_63   cover_67             1
    late_63   cover_69             1
    late_63   cover_70             1
    late_64   OBJ                155
    late_64   cover_64             1
    late_64   cover_65             1
    late_64   cover_66             1
    late_64   cover_67             1
    late_64   cover_68             1
    late_64   cover_70             1
    late_64   cover_71             1
    late_65   OBJ                155
    late_65   cover_65             1
    late_65   cover_66             1
    late_65   cover_67             1
    late_65   cover_68             1
    late_65   cover_69             1
    late_65   cover_71             1
    late_65   cover_72             1
    late_66   OBJ                165
    late_66   cover_66             1
    late_66   cover_67             1
    late_66   cover_68             1
    late_66   cover_69             1
    late_66   cover_70             1
    late_66   cover_72             1
    late_66   cover_73             1
    late_67   OBJ                175
    late_67   cover_67             1
    late_67   cover_68             1
    late_67   cover_69             1
    late_67   cover_70             1
    late_67   cover_71             1
    late_67   cover_73             1
    late_67   cover_74             1
    late_68   OBJ                175
    late_68   cover_68             1
    late_68   cover_69             1
    late_68   cover_70             1
    late_68   cover_71             1
    late_68   cover_72             1
    late_68   cover_74             1
    late_68   cover_75             1
    late_69   OBJ                185
    late_69   cover_69             1
    late_69   cover_70             1
    late_69   cover_71             1
    late_69   cover_72             1
    late_69   cover_73             1
    late_69   cover_75             1
    late_69   cover_76             1
    late_70   OBJ                195
    late_70   cover_70             1
    late_70   cover_71             1
    late_70   cover_72             1
    late_70   cover_73             1
    late_70   cover_74             1
    late_70   cover_76             1
    late_70   cover_77             1
    late_71   OBJ                205
    late_71   cover_71             1
    late_71   cover_72             1
    late_71   cover_73             1
    late_71   cover_74             1
    late_71   cover_75             1
    late_71   cover_77             1
    late_71   cover_78             1
    late_72   OBJ                205
    late_72   cover_72             1
    late_72   cover_73             1
    late_72   cover_74             1
    late_72   cover_75             1
    late_72   cover_76             1
    late_72   cover_78             1
    late_72   cover_79             1
    late_73   OBJ                205
    late_73   cover_73             1
    late_73   cover_74             1
    late_73   cover_75             1
    late_73   cover_76             1
    late_73   cover_77             1
    late_73   cover_79             1
    late_73   cover_80             1
    late_74   OBJ                205
    late_74   cover_74             1
    late_74   cover_75             1
    late_74   cover_76             1
    late_74   cover_77             1
    late_74   cover_78             1
    late_74   cover_80             1
    late_74   cover_81             1
    late_75   OBJ                195
    late_75   cover_75             1
    late_75   cover_76             1
    late_75   cover_77             1
    late_75   cover_78             1
    late_75   cover_79             1
    late_75   cover_81             1
    late_75   cover_82             1
    late_76   OBJ                185
    late_76   cover_76             1
    late_76   cover_77             1
    late_76   cover_78             1
    late_76   cover_79             1
    late_76   cover_80             1
    late_76   cover_82             1
    late_76   cover_83             1
    late_77   OBJ                175
    late_77   cover_77             1
    late_77   cover_78             1
    late_77   cover_79             1
    late_77   cover_80             1
    late_77   cover_81             1
    late_77   cover_83             1
    late_77   cover_84             1
    late_78   OBJ                165
    late_78   cover_78             1
    late_78   cover_79             1
    late_78   cover_80             1
    late_78   cover_81             1
    late_78   cover_82             1
    late_78   cover_84             1
    late_78   cover_85             1
    late_79   OBJ                155
    late_79   cover_79             1
    late_79   cover_80             1
    late_79   cover_81             1
    late_79   cover_82             1
    late_79   cover_83             1
    late_79   cover_85             1
    late_79   cover_86             1
    late_80   OBJ                155
    late_80   cover_80             1
    late_80   cover_81             1
    late_80   cover_82             1
    late_80   cover_83             1
    late_80   cover_84             1
    late_80   cover_86             1
    late_80   cover_87             1
    late_81   OBJ                155
    late_81   cover_81             1
    late_81   cover_82             1
    late_81   cover_83             1
    late_81   cover_84             1
    late_81   cover_85             1
    late_81   cover_87             1
    late_81   cover_88             1
    late_82   OBJ                155
    late_82   cover_82             1
    late_82   cover_83             1
    late_82   cover_84             1
    late_82   cover_85             1
    late_82   cover_86             1
    late_82   cover_88             1
    late_82   cover_89             1
    late_83   OBJ                155
    late_83   cover_83             1
    late_83   cover_84             1
    late_83   cover_85             1
    late_83   cover_86             1
    late_83   cover_87             1
    late_83   cover_89             1
    late_83   cover_90             1
    late_84   OBJ                155
    late_84   cover_84             1
    late_84   cover_85             1
    late_84   cover_86             1
    late_84   cover_87             1
    late_84   cover_88             1
    late_84   cover_90             1
    late_84   cover_91             1
    late_85   OBJ                155
    late_85   cover_85             1
    late_85   cover_86             1
    late_85   cover_87             1
    late_85   cover_88             1
    late_85   cover_89             1
    late_85   cover_91             1
    late_85   cover_92             1
    late_86   OBJ                155
    late_86   cover_86             1
    late_86   cover_87             1
    late_86   cover_88             1
    late_86   cover_89             1
    late_86   cover_90             1
    late_86   cover_92             1
    late_86   cover_93             1
    late_87   OBJ                155
    late_87   cover_87             1
    late_87   cover_88             1
    late_87   cover_89             1
    late_87   cover_90             1
    late_87   cover_91             1
    late_87   cover_93             1
    late_87   cover_94             1
    late_88   OBJ                155
    late_88   cover_88             1
    late_88   cover_89             1
    late_88   cover_90             1
    late_88   cover_91             1
    late_88   cover_92             1
    late_88   cover_94             1
    late_88   cover_95             1
    late_89   OBJ                155
    late_89   cover_89             1
    late_89   cover_90             1
    late_89   cover_91             1
    late_89   cover_92             1
    late_89   cover_93             1
    late_89   cover_95             1
    late_89   cover_96             1
    late_90   OBJ                165
    late_90   cover_1              1
    late_90   cover_90             1
    late_90   cover_91             1
    late_90   cover_92             1
    late_90   cover_93             1
    late_90   cover_94             1
    late_90   cover_96             1
    late_91   OBJ                175
    late_91   cover_1              1
    late_91   cover_2              1
    late_91   cover_91             1
    late_91   cover_92             1
    late_91   cover_93             1
    late_91   cover_94             1
    late_91   cover_95             1
    late_92   OBJ                175
    late_92   cover_2              1
    late_92   cover_3              1
    late_92   cover_92             1
    late_92   cover_93             1
    late_92   cover_94             1
    late_92   cover_95             1
    late_92   cover_96             1
    late_93   OBJ                185
    late_93   cover_1              1
    late_93   cover_3              1
    late_93   cover_4              1
    late_93   cover_93             1
    late_93   cover_94             1
    late_93   cover_95             1
    late_93   cover_96             1
    late_94   OBJ                195
    late_94   cover_1              1
    late_94   cover_2              1
    late_94   cover_4              1
    late_94   cover_5              1
    late_94   cover_94             1
    late_94   cover_95             1
    late_94   cover_96             1
    late_95   OBJ                205
    late_95   cover_1              1
    late_95   cover_2              1
    late_95   cover_3              1
    late_95   cover_5              1
    late_95   cover_6              1
    late_95   cover_95             1
    late_95   cover_96             1
    late_96   OBJ                205
    late_96   cover_1              1
    late_96   cover_2              1
    late_96   cover_3              1
    late_96   cover_4              1
    late_96   cover_6              1
    late_96   cover_7              1
    late_96   cover_96             1
    long_1    OBJ                245
    long_1    cover_1              1
    long_1    cover_2              1
    long_1    cover_3              1
    long_1    cover_4              1
    long_1    cover_5              1
    long_1    cover_7              1
    long_1    cover_8              1
    long_1    cover_9              1
    long_1    cover_10             1
    long_2    OBJ                245
    long_2    cover_2              1
    long_2    cover_3              1
    long_2    cover_4              1
    long_2    cover_5              1
    long_2    cover_6              1
    long_2    cover_8              1
    long_2    cover_9              1
    long_2    cover_10             1
    long_2    cover_11             1
    long_3    OBJ                235
    long_3    cover_3              1
    long_3    cover_4              1
    long_3    cover_5              1
    long_3    cover_6              1
    long_3    cover_7              1
    long_3    cover_9              1
    long_3    cover_10             1
    long_3    cover_11             1
    long_3    cover_12             1
    long_4    OBJ                225
    long_4    cover_4              1
    long_4    cover_5              1
    long_4    cover_6              1
    long_4    cover_7              1
    long_4    cover_8              1
    long_4    cover_10             1
    long_4    cover_11             1
    long_4    cover_12             1
    long_4    cover_13             1
    long_5    OBJ                215
    long_5    cover_5              1
    long_5    cover_6              1
    long_5    cover_7              1
    long_5    cover_8              1
    long_5    cover_9              1
    long_5    cover_11             1
    long_5    cover_12             1
    long_5    cover_13             1
    long_5    cover_14             1
    long_6    OBJ                205
    long_6    cover_6              1
    long_6    cover_7              1
    long_6    cover_8              1
    long_6    cover_9              1
    long_6    cover_10             1
    long_6    cover_12             1
    long_6    cover_13             1
    long_6    cover_14             1
    long_6    cover_15             1
    long_7    OBJ                195
    long_7    cover_7              1
    long_7    cover_8              1
    long_7    cover_9              1
    long_7    cover_10             1
    long_7    cover_11             1
    long_7    cover_13             1
    long_7    cover_14             1
    long_7    cover_15             1
    long_7    cover_16             1
    long_8    OBJ                195
    long_8    cover_8              1
    long_8    cover_9              1
    long_8    cover_10             1
    long_8    cover_11             1
    long_8    cover_12             1
    long_8    cover_14             1
    long_8    cover_15             1
    long_8    cover_16             1
    long_8    cover_17             1
    long_9    OBJ                195
    long_9    cover_9              1
    long_9    cover_10             1
    long_9    cover_11             1
    long_9    cover_12             1
    long_9    cover_13             1
    long_9    cover_15             1
    long_9    cover_16             1
    long_9    cover_17             1
    long_9    cover_18             1
    long_10   OBJ                195
    long_10   cover_10             1
    long_10   cover_11             1
    long_10   cover_12             1
    long_10   cover_13             1
    long_10   cover_14             1
    long_10   cover_16             1
    long_10   cover_17             1
    long_10   cover_18             1
    long_10   cover_19             1
    long_11   OBJ                195
    long_11   cover_11             1
    long_11   cover_12             1
    long_11   cover_13             1
    long_11   cover_14             1
    long_11   cover_15             1
    long_11   cover_17             1
    long_11   cover_18             1
    long_11   cover_19             1
    long_11   cover_20             1
    long_12   OBJ                195
    long_12   cover_12             1
    long_12   cover_13             1
    long_12   cover_14             1
    long_12   cover_15             1
    long_12   cover_16             1
    long_12   cover_18             1
    long_12   cover_19             1
    long_12   cover_20             1
    long_12   cover_21             1
    long_13   OBJ                195
    long_13   cover_13             1
    long_13   cover_14             1
    long_13   cover_15             1
    long_13   cover_16             1
    long_13   cover_17             1
    long_13   cover_19             1
    long_13   cover_20             1
    long_13   cover_21             1
    long_13   cover_22             1
    long_14   OBJ                195
    long_14   cover_14             1
    long_14   cover_15             1
    long_14   cover_16             1
    long_14   cover_17             1
    long_14   cover_18             1
    long_14   cover_20             1
    long_14   cover_21             1
    long_14   cover_22             1
    long_14   cover_23             1
    long_15   OBJ                195
    long_15   cover_15             1
    long_15   cover_16             1
    long_15   cover_17             1
    long_15   cover_18             1
    long_15   cover_19             1
    long_15   cover_21             1
    long_15   cover_22             1
    long_15   cover_23             1
    long_15   cover_24             1
    long_16   OBJ                205
    long_16   cover_16             1
    long_16   cover_17             1
    long_16   cover_18             1
    long_16   cover_19             1
    long_16   cover_20             1
    long_16   cover_22             1
    long_16   cover_23             1
    long_16   cover_24             1
    long_16   cover_25             1
    long_17   OBJ                215
    long_17   cover_17             1
    long_17   cover_18             1
    long_17   cover_19             1
    long_17   cover_20             1
    long_17   cover_21             1
    long_17   cover_23             1
    long_17   cover_24             1
    long_17   cover_25             1
    long_17   cover_26             1
    long_18   OBJ                225
    long_18   cover_18             1
    long_18   cover_19             1
    long_18   cover_20             1
    long_18   cover_21             1
    long_18   cover_22             1
    long_18   cover_24             1
    long_18   cover_25             1
    long_18   cover_26             1
    long_18   cover_27             1
    long_19   OBJ                235
    long_19   cover_19             1
    long_19   cover_20             1
    long_19   cover_21             1
    long_19   cover_22             1
    long_19   cover_23             1
    long_19   cover_25             1
    long_19   cover_26             1
    long_19   cover_27             1
    long_19   cover_28             1
    long_20   OBJ                235
    long_20   cover_20             1
    long_20   cover_21             1
    long_20   cover_22             1
    long_20   cover_23             1
    long_20   cover_24             1
    long_20   cover_26             1
    long_20   cover_27             1
    long_20   cover_28             1
    long_20   cover_29             1
    long_21   OBJ                245
    long_21   cover_21             1
    long_21   cover_22             1
    long_21   cover_23             1
    long_21   cover_24             1
    long_21   cover_25             1
    long_21   cover_27             1
    long_21   cover_28             1
    long_21   cover_29             1
    long_21   cover_30             1
    long_22   OBJ                245
    long_22   cover_22             1
    long_22   cover_23             1
    long_22   cover_24             1
    long_22   cover_25             1
    long_22   cover_26             1
    long_22   cover_28             1
    long_22   cover_29             1
    long_22   cover_30             1
    long_22   cover_31             1
    long_23   OBJ                245
    long_23   cover_23             1
    long_23   cover_24             1
    long_23   cover_25             1
    long_23   cover_26             1
    long_23   cover_27             1
    long_23   cover_29             1
    long_23   cover_30             1
    long_23   cover_31             1
    long_23   cover_32             1
    long_24   OBJ                245
    long_24   cover_24             1
    long_24   cover_25             1
    long_24   cover_26             1
    long_24   cover_27             1
    long_24   cover_28             1
    long_24   cover_30             1
    long_24   cover_31             1
    long_24   cover_32             1
    long_24   cover_33             1
    long_25   OBJ                245
    long_25   cover_25             1
    long_25   cover_26             1
    long_25   cover_27             1
    long_25   cover_28             1
    long_25   cover_29             1
    long_25   cover_31             1
    long_25   cover_32             1
    long_25   cover_33             1
    long_25   cover_34             1
    long_26   OBJ                245
    long_26   cover_26             1
    long_26   cover_27             1
    long_26   cover_28             1
    long_26   cover_29             1
    long_26   cover_30             1
    long_26   cover_32             1
    long_26   cover_33             1
    long_26   cover_34             1
    long_26   cover_35             1
    long_27   OBJ                235
    long_27   cover_27             1
    long_27   cover_28             1
    long_27   cover_29             1
    long_27   cover_30             1
    long_27   cover_31             1
    long_27   cover_33             1
    long_27   cover_34             1
    long_27   cover_35             1
    long_27   cover_36             1
    long_28   OBJ                225
    long_28   cover_28             1
    long_28   cover_29             1
    long_28   cover_30             1
    long_28   cover_31             1
    long_28   cover_32             1
    long_28   cover_34             1
    long_28   cover_35             1
    long_28   cover_36             1
    long_28   cover_37             1
    long_29   OBJ                215
    long_29   cover_29             1
    long_29   cover_30             1
    long_29   cover_31             1
    long_29   cover_32             1
    long_29   cover_33             1
    long_29   cover_35             1
    long_29   cover_36             1
    long_29   cover_37             1
    long_29   cover_38             1
    long_30   OBJ                205
    long_30   cover_30             1
    long_30   cover_31             1
    long_30   cover_32             1
    long_30   cover_33             1
    long_30   cover_34             1
    long_30   cover_36             1
    long_30   cover_37             1
    long_30   cover_38             1
    long_30   cover_39             1
    long_31   OBJ                195
    long_31   cover_31             1
    long_31   cover_32             1
    long_31   cover_33             1
    long_31   cover_34             1
    long_31   cover_35             1
    long_31   cover_37             1
    long_31   cover_38             1
    long_31   cover_39             1
    long_31   cover_40             1
    long_32   OBJ                195
    long_32   cover_32             1
    long_32   cover_33             1
    long_32   cover_34             1
    long_32   cover_35             1
    long_32   cover_36             1
    long_32   cover_38             1
    long_32   cover_39             1
    long_32   cover_40             1
    long_32   cover_41             1
    long_33   OBJ                195
    long_33   cover_33             1
    long_33   cover_34             1
    long_33   cover_35             1
    long_33   cover_36             1
    long_33   cover_37             1
    long_33   cover_39             1
    long_33   cover_40             1
    long_33   cover_41             1
    long_33   cover_42             1
    long_34   OBJ                195
    long_34   cover_34             1
    long_34   cover_35             1
    long_34   cover_36             1
    long_34   cover_37             1
    long_34   cover_38             1
    long_34   cover_40             1
    long_34   cover_41             1
    long_34   cover_42             1
    long_34   cover_43             1
    long_35   OBJ                195
    long_35   cover_35             1
    long_35   cover_36             1
    long_35   cover_37             1
    long_35   cover_38             1
    long_35   cover_39             1
    long_35   cover_41             1
    long_35   cover_42             1
    long_35   cover_43             1
    long_35   cover_44             1
    long_36   OBJ                195
    long_36   cover_36             1
    long_36   cover_37             1
    long_36   cover_38             1
    long_36   cover_39             1
    long_36   cover_40             1
    long_36   cover_42             1
    long_36   cover_43             1
    long_36   cover_44             1
    long_36   cover_45             1
    long_37   OBJ                195
    long_37   cover_37             1
    long_37   cover_38             1
    long_37   cover_39             1
    long_37   cover_40             1
    long_37   cover_41             1
    long_37   cover_43             1
    long_37   cover_44             1
    long_37   cover_45             1
    long_37   cover_46             1
    long_38   OBJ                195
    long_38   cover_38             1
    long_38   cover_39             1
    long_38   cover_40             1
    long_38   cover_41             1
    long_38   cover_42             1
    long_38   cover_44             1
    long_38   cover_45             1
    long_38   cover_46             1
    long_38   cover_47             1
    long_39   OBJ                195
    long_39   cover_39             1
    long_39   cover_40             1
    long_39   cover_41             1
    long_39   cover_42             1
    long_39   cover_43             1
    long_39   cover_45             1
    long_39   cover_46             1
    long_39   cover_47             1
    long_39   cover_48             1
    long_40   OBJ                205
    long_40   cover_40             1
    long_40   cover_41             1
    long_40   cover_42             1
    long_40   cover_43             1
    long_40   cover_44             1
    long_40   cover_46             1
    long_40   cover_47             1
    long_40   cover_48             1
    long_40   cover_49             1
    long_41   OBJ                215
    long_41   cover_41             1
    long_41   cover_42             1
    long_41   cover_43             1
    long_41   cover_44             1
    long_41   cover_45             1
    long_41   cover_47             1
    long_41   cover_48             1
    long_41   cover_49             1
    long_41   cover_50             1
    long_42   OBJ                225
    long_42   cover_42             1
    long_42   cover_43             1
    long_42   cover_44             1
    long_42   cover_45             1
    long_42   cover_46             1
    long_42   cover_48             1
    long_42   cover_49             1
    long_42   cover_50             1
    long_42   cover_51             1
    long_43   OBJ                235
    long_43   cover_43             1
    long_43   cover_44             1
    long_43   cover_45             1
    long_43   cover_46             1
    long_43   cover_47             1
    long_43   cover_49             1
    long_43   cover_50             1
    long_43   cover_51             1
    long_43   cover_52             1
    long_44   OBJ                235
    long_44   cover_44             1
    long_44   cover_45             1
    long_44   cover_46             1
    long_44   cover_47             1
    long_44   cover_48             1
    long_44   cover_50             1
    long_44   cover_51             1
    long_44   cover_52             1
    long_44   cover_53             1
    long_45   OBJ                245
    long_45   cover_45             1
    long_45   cover_46             1
    long_45   cover_47             1
    long_45   cover_48             1
    long_45   cover_49             1
    long_45   cover_51             1
    long_45   cover_52             1
    long_45   cover_53             1
    long_45   cover_54             1
    long_46   OBJ                245
    long_46   cover_46             1
    long_46   cover_47             1
    long_46   cover_48             1
    long_46   cover_49             1
    long_46   cover_50             1
    long_46   cover_52             1
    long_46   cover_53             1
    long_46   cover_54             1
    long_46   cover_55             1
    long_47   OBJ                245
    long_47   cover_47             1
    long_47   cover_48             1
    long_47   cover_49             1
    long_47   cover_50             1
    long_47   cover_51             1
    long_47   cover_53             1
    long_47   cover_54             1
    long_47   cover_55             1
    long_47   cover_56             1
    long_48   OBJ                245
    long_48   cover_48             1
    long_48   cover_49             1
    long_48   cover_50             1
    long_48   cover_51             1
    long_48   cover_52             1
    long_48   cover_54             1
    long_48   cover_55             1
    long_48   cover_56             1
    long_48   cover_57             1
    long_49   OBJ                245
    long_49   cover_49             1
    long_49   cover_50             1
    long_49   cover_51             1
    long_49   cover_52             1
    long_49   cover_53             1
    long_49   cover_55             1
    long_49   cover_56             1
    long_49   cover_57             1
    long_49   cover_58             1
    long_50   OBJ                245
    long_50   cover_50             1
    long_50   cover_51             1
    long_50   cover_52             1
    long_50   cover_53             1
    long_50   cover_54             1
    long_50   cover_56             1
    long_50   cover_57             1
    long_50   cover_58             1
    long_50   cover_59             1
    long_51   OBJ                235
    long_51   cover_51             1
    long_51   cover_52             1
    long_51   cover_53             1
    long_51   cover_54             1
    long_51   cover_55             1
    long_51   cover_57             1
    long_51   cover_58             1
    long_51   cover_59             1
    long_51   cover_60             1
    long_52   OBJ                225
    long_52   cover_52             1
    long_52   cover_53             1
    long_52   cover_54             1
    long_52   cover_55             1
    long_52   cover_56             1
    long_52   cover_58             1
    long_52   cover_59             1
    long_52   cover_60             1
    long_52   cover_61             1
    long_53   OBJ                215
    long_53   cover_53             1
    long_53   cover_54             1
    long_53   cover_55             1
    long_53   cover_56             1
    long_53   cover_57             1
    long_53   cover_59             1
    long_53   cover_60             1
    long_53   cover_61             1
    long_53   cover_62             1
    long_54   OBJ                205
    long_54   cover_54             1
    long_54   cover_55             1
    long_54   cover_56             1
    long_54   cover_57             1
    long_54   cover_58             1
    long_54   cover_60             1
    long_54   cover_61             1
    long_54   cover_62             1
    long_54   cover_63             1
    long_55   OBJ                195
    long_55   cover_55             1
    long_55   cover_56             1
    long_55   cover_57             1
    long_55   cover_58             1
    long_55   cover_59             1
    long_55   cover_61             1
    long_55   cover_62             1
    long_55   cover_63             1
    long_55   cover_64             1
    long_56   OBJ                195
    long_56   cover_56             1
    long_56   cover_57             1
    long_56   cover_58             1
    long_56   cover_59             1
    long_56   cover_60             1
    long_56   cover_62             1
    long_56   cover_63             1
    long_56   cover_64             1
    long_56   cover_65             1
    long_57   OBJ                195
    long_57   cover_57             1
    long_57   cover_58             1
    long_57   cover_59             1
    long_57   cover_60             1
    long_57   cover_61             1
    long_57   cover_63             1
    long_57   cover_64             1
    long_57   cover_65             1
    long_57   cover_66             1
    long_58   OBJ                195
    long_58   cover_58             1
    long_58   cover_59             1
    long_58   cover_60             1
    long_58   cover_61             1
    long_58   cover_62             1
    long_58   cover_64             1
    long_58   cover_65             1
    long_58   cover_66             1
    long_58   cover_67             1
    long_59   OBJ                195
    long_59   cover_59             1
    long_59   cover_60             1
    long_59   cover_61             1
    long_59   cover_62             1
    long_59   cover_63             1
    long_59   cover_65             1
    long_59   cover_66             1
    long_59   cover_67             1
    long_59   cover_68             1
    long_60   OBJ                195
    long_60   cover_60             1
    long_60   cover_61             1
    long_60   cover_62             1
    long_60   cover_63             1
    long_60   cover_64             1
    long_60   cover_66             1
    long_60   cover_67             1
    long_60   cover_68             1
    long_60   cover_69             1
    long_61   OBJ                195
    long_61   cover_61             1
    long_61   cover_62             1
    long_61   cover_63             1
    long_61   cover_64             1
    long_61   cover_65             1
    long_61   cover_67             1
    long_61   cover_68             1
    long_61   cover_69             1
    long_61   cover_70             1
    long_62   OBJ                195
    long_62   cover_62             1
    long_62   cover_63             1
    long_62   cover_64             1
    long_62   cover_65             1
    long_62   cover_66             1
    long_62   cover_68             1
    long_62   cover_69             1
    long_62   cover_70             1
    long_62   cover_71             1
    long_63   OBJ                195
    long_63   cover_63             1
    long_63   cover_64             1
    long_63   cover_65             1
    long_63   cover_66             1
    long_63   cover_67             1
    long_63   cover_69             1
    long_63   cover_70             1
    long_63   cover_71             1
    long_63   cover_72             1
    long_64   OBJ                205
    long_64   cover_64             1
    long_64   cover_65             1
    long_64   cover_66             1
    long_64   cover_67             1
    long_64   cover_68             1
    long_64   cover_70             1
    long_64   cover_71             1
    long_64   cover_72             1
    long_64   cover_73             1
    long_65   OBJ                215
    long_65   cover_65             1
    long_65   cover_66             1
    long_65   cover_67             1
    long_65   cover_68             1
    long_65   cover_69             1
    long_65   cover_71             1
    long_65   cover_72             1
    long_65   cover_73             1
    long_65   cover_74             1
    long_66   OBJ                225
    long_66   cover_66             1
    long_66   cover_67             1
    long_66   cover_68             1
    long_66   cover_69             1
    long_66   cover_70             1
    long_66   cover_72             1
    long_66   cover_73             1
    long_66   cover_74             1
    long_66   cover_75             1
    long_67   OBJ                235
    long_67   cover_67             1
    long_67   cover_68             1
    long_67   cover_69             1
    long_67   cover_70             1
    long_67   cover_71             1
    long_67   cover_73             1
    long_67   cover_74             1
    long_67   cover_75             1
    long_67   cover_76             1
    long_68   OBJ                235
    long_68   cover_68             1
    long_68   cover_69             1
    long_68   cover_70             1
    long_68   cover_71             1
    long_68   cover_72             1
    long_68   cover_74             1
    long_68   cover_75             1
    long_68   cover_76             1
    long_68   cover_77             1
    long_69   OBJ                245
    long_69   cover_69             1
    long_69   cover_70             1
    long_69   cover_71             1
    long_69   cover_72             1
    long_69   cover_73             1
    long_69   cover_75             1
    long_69   cover_76             1
    long_69   cover_77             1
    long_69   cover_78             1
    long_70   OBJ                245
    long_70   cover_70             1
    long_70   cover_71             1
    long_70   cover_72             1
    long_70   cover_73             1
    long_70   cover_74             1
    long_70   cover_76             1
    long_70   cover_77             1
    long_70   cover_78             1
    long_70   cover_79             1
    long_71   OBJ                245
    long_71   cover_71             1
    long_71   cover_72             1
    long_71   cover_73             1
    long_71   cover_74             1
    long_71   cover_75             1
    long_71   cover_77             1
    long_71   cover_78             1
    long_71   cover_79             1
    long_71   cover_80             1
    long_72   OBJ                245
    long_72   cover_72             1
    long_72   cover_73             1
    long_72   cover_74             1
    long_72   cover_75             1
    long_72   cover_76             1
    long_72   cover_78             1
    long_72   cover_79             1
    long_72   cover_80             1
    long_72   cover_81             1
    long_73   OBJ                245
    long_73   cover_73             1
    long_73   cover_74             1
    long_73   cover_75             1
    long_73   cover_76             1
    long_73   cover_77             1
    long_73   cover_79             1
    long_73   cover_80             1
    long_73   cover_81             1
    long_73   cover_82             1
    long_74   OBJ                245
    long_74   cover_74             1
    long_74   cover_75             1
    long_74   cover_76             1
    long_74   cover_77             1
    long_74   cover_78             1
    long_74   cover_80             1
    long_74   cover_81             1
    long_74   cover_82             1
    long_74   cover_83             1
    long_75   OBJ                235
    long_75   cover_75             1
    long_75   cover_76             1
    long_75   cover_77             1
    long_75   cover_78             1
    long_75   cover_79             1
    long_75   cover_81             1
    long_75   cover_82             1
    long_75   cover_83             1
    long_75   cover_84             1
    long_76   OBJ                225
    long_76   cover_76             1
    long_76   cover_77             1
    long_76   cover_78             1
    long_76   cover_79             1
    long_76   cover_80             1
    long_76   cover_82             1
    long_76   cover_83             1
    long_76   cover_84             1
    long_76   cover_85             1
    long_77   OBJ                215
    long_77   cover_77             1
    long_77   cover_78             1
    long_77   cover_79             1
    long_77   cover_80             1
    long_77   cover_81             1
    long_77   cover_83             1
    long_77   cover_84             1
    long_77   cover_85             1
    long_77   cover_86             1
    long_78   OBJ                205
    long_78   cover_78             1
    long_78   cover_79             1
    long_78   cover_80             1
    long_78   cover_81             1
    long_78   cover_82             1
    long_78   cover_84             1
    long_78   cover_85             1
    long_78   cover_86             1
    long_78   cover_87             1
    long_79   OBJ                195
    long_79   cover_79             1
    long_79   cover_80             1
    long_79   cover_81             1
    long_79   cover_82             1
    long_79   cover_83             1
    long_79   cover_85             1
    long_79   cover_86             1
    long_79   cover_87             1
    long_79   cover_88             1
    long_80   OBJ                195
    long_80   cover_80             1
    long_80   cover_81             1
    long_80   cover_82             1
    long_80   cover_83             1
    long_80   cover_84             1
    long_80   cover_86             1
    long_80   cover_87             1
    long_80   cover_88             1
    long_80   cover_89             1
    long_81   OBJ                195
    long_81   cover_81             1
    long_81   cover_82             1
    long_81   cover_83             1
    long_81   cover_84             1
    long_81   cover_85             1
    long_81   cover_87             1
    long_81   cover_88             1
    long_81   cover_89             1
    long_81   cover_90             1
    long_82   OBJ                195
    long_82   cover_82             1
    long_82   cover_83             1
    long_82   cover_84             1
    long_82   cover_85             1
    long_82   cover_86             1
    long_82   cover_88             1
    long_82   cover_89             1
    long_82   cover_90             1
    long_82   cover_91             1
    long_83   OBJ                195
    long_83   cover_83             1
    long_83   cover_84             1
    long_83   cover_85             1
    long_83   cover_86             1
    long_83   cover_87             1
    long_83   cover_89             1
    long_83   cover_90             1
    long_83   cover_91             1
    long_83   cover_92             1
    long_84   OBJ                195
    long_84   cover_84             1
    long_84   cover_85             1
    long_84   cover_86             1
    long_84   cover_87             1
    long_84   cover_88             1
    long_84   cover_90             1
    long_84   cover_91             1
    long_84   cover_92             1
    long_84   cover_93             1
    long_85   OBJ                195
    long_85   cover_85             1
    long_85   cover_86             1
    long_85   cover_87             1
    long_85   cover_88             1
    long_85   cover_89             1
    long_85   cover_91             1
    long_85   cover_92             1
    long_85   cover_93             1
    long_85   cover_94             1
    long_86   OBJ                195
    long_86   cover_86             1
    long_86   cover_87             1
    long_86   cover_88             1
    long_86   cover_89             1
    long_86   cover_90             1
    long_86   cover_92             1
    long_86   cover_93             1
    long_86   cover_94             1
    long_86   cover_95             1
    long_87   OBJ                195
    long_87   cover_87             1
    long_87   cover_88             1
    long_87   cover_89             1
    long_87   cover_90             1
    long_87   cover_91             1
    long_87   cover_93             1
    long_87   cover_94             1
    long_87   cover_95             1
    long_87   cover_96             1
    long_88   OBJ                205
    long_88   cover_1              1
    long_88   cover_88             1
    long_88   cover_89             1
    long_88   cover_90             1
    long_88   cover_91             1
    long_88   cover_92             1
    long_88   cover_94             1
    long_88   cover_95             1
    long_88   cover_96             1
    long_89   OBJ                215
    long_89   cover_1              1
    long_89   cover_2              1
    long_89   cover_89             1
    long_89   cover_90             1
    long_89   cover_91             1
    long_89   cover_92             1
    long_89   cover_93             1
    long_89   cover_95             1
    long_89   cover_96             1
    long_90   OBJ                225
    long_90   cover_1              1
    long_90   cover_2              1
    long_90   cover_3              1
    long_90   cover_90             1
    long_90   cover_91             1
    long_90   cover_92             1
    long_90   cover_93             1
    long_90   cover_94             1
    long_90   cover_96             1
    long_91   OBJ                235
    long_91   cover_1              1
    long_91   cover_2              1
    long_91   cover_3              1
    long_91   cover_4              1
    long_91   cover_91             1
    long_91   cover_92             1
    long_91   cover_93             1
    long_91   cover_94             1
    long_91   cover_95             1
    long_92   OBJ                235
    long_92   cover_2              1
    long_92   cover_3              1
    long_92   cover_4              1
    long_92   cover_5              1
    long_92   cover_92             1
    long_92   cover_93             1
    long_92   cover_94             1
    long_92   cover_95             1
    long_92   cover_96             1
    long_93   OBJ                245
    long_93   cover_1              1
    long_93   cover_3              1
    long_93   cover_4              1
    long_93   cover_5              1
    long_93   cover_6              1
    long_93   cover_93             1
    long_93   cover_94             1
    long_93   cover_95             1
    long_93   cover_96             1
    long_94   OBJ                245
    long_94   cover_1              1
    long_94   cover_2              1
    long_94   cover_4              1
    long_94   cover_5              1
    long_94   cover_6              1
    long_94   cover_7              1
    long_94   cover_94             1
    long_94   cover_95             1
    long_94   cover_96             1
    long_95   OBJ                245
    long_95   cover_1              1
    long_95   cover_2              1
    long_95   cover_3              1
    long_95   cover_5              1
    long_95   cover_6              1
    long_95   cover_7              1
    long_95   cover_8              1
    long_95   cover_95             1
    long_95   cover_96             1
    long_96   OBJ                245
    long_96   cover_1              1
    long_96   cover_2              1
    long_96   cover_3              1
    long_96   cover_4              1
    long_96   cover_6              1
    long_96   cover_7              1
    long_96   cover_8              1
    long_96   cover_9              1
    long_96   cover_96             1
RHS
    RHS       cover_1              6
    RHS       cover_2              4
    RHS       cover_3              3
    RHS       cover_4              2
    RHS       cover_5              3
    RHS       cover_6              7
    RHS       cover_7             11
    RHS       cover_8             22
    RHS       cover_9             33
    RHS       cover_10            33
    RHS       cover_11            35
    RHS       cover_12            31
    RHS       cover_13            30
    RHS       cover_14            34
    RHS       cover_15            34
    RHS       cover_16            34
    RHS       cover_17            31
    RHS       cover_18            31
    RHS       cover_19            26
    RHS       cover_20            17
    RHS       cover_21            16
    RHS       cover_22            13
    RHS       cover_23            10
    RHS       cover_24             8
    RHS       cover_25             5
    RHS       cover_26             3
    RHS       cover_27             3
    RHS       cover_28             3
    RHS       cover_29             4
    RHS       cover_30             6
    RHS       cover_31            13
    RHS       cover_32            20
    RHS       cover_33            28
    RHS       cover_34            30
    RHS       cover_35            33
    RHS       cover_36            33
    RHS       cover_37            38
    RHS       cover_38            41
    RHS       cover_39            42
    RHS       cover_40            27
    RHS       cover_41            26
    RHS       cover_42            24
    RHS       cover_43            24
    RHS       cover_44            17
    RHS       cover_45            15
    RHS       cover_46            15
    RHS       cover_47             9
    RHS       cover_48             6
    RHS       cover_49             6
    RHS       cover_50             3
    RHS       cover_51             2
    RHS       cover_52             2
    RHS       cover_53             4
    RHS       cover_54             6
    RHS       cover_55            15
    RHS       cover_56            18
    RHS       cover_57            38
    RHS       cover_58            40
    RHS       cover_59            34
    RHS       cover_60            35
    RHS       cover_61            29
    RHS       cover_62            40
    RHS       cover_63            39
    RHS       cover_64            29
    RHS       cover_65            30
    RHS       cover_66            31
    RHS       cover_67            21
    RHS       cover_68            17
    RHS       cover_69            14
    RHS       cover_70            12
    RHS       cover_71             9
    RHS       cover_72             6
    RHS       cover_73             5
    RHS       cover_74             4
    RHS       cover_75             3
    RHS       cover_76             2
    RHS       cover_77             4
    RHS       cover_78             6
    RHS       cover_79            13
    RHS       cover_80            24
    RHS       cover_81            34
    RHS       cover_82            45
    RHS       cover_83            38
    RHS       cover_84            30
    RHS       cover_85            27
    RHS       cover_86            34
    RHS       cover_87            37
    RHS       cover_88            35
    RHS       cover_89            27
    RHS       cover_90            26
    RHS       cover_91            24
    RHS       cover_92            23
    RHS       cover_93            20
    RHS       cover_94            11
    RHS       cover_95            11
    RHS       cover_96             6
    RHS       parttime_1            11
    RHS       parttime_2            13
    RHS       parttime_3            12
    RHS       parttime_4            12
BOUNDS
 UP BND       short_1             12
 UP BND       short_2             12
 UP BND       short_3             12
 UP BND       short_4             12
 UP BND       short_5             12
 UP BND       short_6             12
 UP BND       short_7             12
 UP BND       short_8             12
 UP BND       short_9             12
 UP BND       short_10            12
 UP BND       short_11            12
 UP BND       short_12            12
 UP BND       short_13            12
 UP BND       short_14            12
 UP BND       short_15            12
 UP BND       short_16            12
 UP BND       short_17            12
 UP BND       short_18            12
 UP BND       short_19            12
 UP BND       short_20            12
 UP BND       short_21            12
 UP BND       short_22            12
 UP BND       short_23            12
 UP BND       short_24            12
 UP BND       short_25            12
 UP BND       short_26            12
 UP BND       short_27            12
 UP BND       short_28            12
 UP BND       short_29            12
 UP BND       short_30            12
 UP BND       short_31            12
 UP BND       short_32            12
 UP BND       short_33            12
 UP BND       short_34            12
 UP BND       short_35            12
 UP BND       short_36            12
 UP BND       short_37            12
 UP BND       short_38            12
 UP BND       short_39            12
 UP BND       short_40            12
 UP BND       short_41            12
 UP BND       short_42            12
 UP BND       short_43            12
 UP BND       short_44            12
 UP BND       short_45            12
 UP BND       short_46            12
 UP BND       short_47            12
 UP BND       short_48            12
 UP BND       short_49            12
 UP BND       short_50            12
 UP BND       short_51            12
 UP BND       short_52            12
 UP BND       short_53            12
 UP BND       short_54            12
 UP BND       short_55            12
 UP BND       short_56            12
 UP BND       short_57            12
 UP BND       short_58            12
 UP BND       short_59            12
 UP BND       short_60            12
 UP BND       short_61            12
 UP BND       short_62            12
 UP BND       short_63            12
 UP BND       short_64            12
 UP BND       short_65            12
 UP BND       short_66            12
 UP BND       short_67            12
 UP BND       short_68            12
 UP BND       short_69            12
 UP BND       short_70            12
 UP BND       short_71            12
 UP BND       short_72            12
 UP BND       short_73            12
 UP BND       short_74            12
 UP BND       short_75            12
 UP BND       short_76            12
 UP BND       short_77            12
 UP BND       short_78            12
 UP BND       short_79            12
 UP BND       short_80            12
 UP BND       short_81            12
 UP BND       short_82            12
 UP BND       short_83            12
 UP BND       short_84            12
 UP BND       short_85            12
 UP BND       short_86            12
 UP BND       short_87            12
 UP BND       short_88            12
 UP BND       short_89            12
 UP BND       short_90            12
 UP BND       short_91            12
 UP BND       short_92            12
 UP BND       short_93            12
 UP BND       short_94            12
 UP BND       short_95            12
 UP BND       short_96            12
 UP BND       early_1             12
 UP BND       early_2             12
 UP BND       early_3             12
 UP BND       early_4             12
 UP BND       early_5             12
 UP BND       early_6             12
 UP BND       early_7             12
 UP BND       early_8             12
 UP BND       early_9             12
 UP BND       early_10            12
 UP BND       early_11            12
 UP BND       early_12            12
 UP BND       early_13            12
 UP BND       early_14            12
 UP BND       early_15            12
 UP BND       early_16            12
 UP BND       early_17            12
 UP BND       early_18            12
 UP BND       early_19            12
 UP BND       early_20            12
 UP BND       early_21            12
 UP BND       early_22            12
 UP BND       early_23            12
 UP BND       early_24            12
 UP BND       early_25            12
 UP BND       early_26            12
 UP BND       early_27            12
 UP BND       early_28            12
 UP BND       early_29            12
 UP BND       early_30            12
 UP BND       early_31            12
 UP BND       early_32            12
 UP BND       early_33            12
 UP BND       early_34            12
 UP BND       early_35            12
 UP BND       early_36            12
 UP BND       early_37            12
 UP BND       early_38            12
 UP BND       early_39            12
 UP BND       early_40            12
 UP BND       early_41            12
 UP BND       early_42            12
 UP BND       early_43            12
 UP BND       early_44            12
 UP BND       early_45            12
 UP BND       early_46            12
 UP BND       early_47            12
 UP BND       early_48            12
 UP BND       early_49            12
 UP BND       early_50            12
 UP BND       early_51            12
 UP BND       early_52            12
 UP BND       early_53            12
 UP BND       early_54            12
 UP BND       early_55            12
 UP BND       early_56            12
 UP BND       early_57            12
 UP BND       early_58            12
 UP BND       early_59            12
 UP BND       early_60            12
 UP BND       early_61            12
 UP BND       early_62            12
 UP BND       early_63            12
 UP BND       early_64            12
 UP BND       early_65            12
 UP BND       early_66            12
 UP BND       early_67            12
 UP BND       early_68            12
 UP BND       early_69            12
 UP BND       early_70            12
 UP BND       early_71            12
 UP BND       early_72            12
 UP BND       early_73            12
 UP BND       early_74            12
 UP BND       early_75            12
 UP BND       early_76            12
 UP BND       early_77            12
 UP BND       early_78            12
 UP BND       early_79            12
 UP BND       early_80            12
 UP BND       early_81            12
 UP BND       early_82            12
 UP BND       early_83            12
 UP BND       early_84            12
 UP BND       early_85            12
 UP BND       early_86            12
 UP BND       early_87            12
 UP BND       early_88            12
 UP BND       early_89            12
 UP BND       early_90            12
 UP BND       early_91            12
 UP BND       early_92            12
 UP BND       early_93            12
 UP BND       early_94            12
 UP BND       early_95            12
 UP BND       early_96            12
 UP BND       late_1              12
 UP BND       late_2              12
 UP BND       late_3              12
 UP BND       late_4              12
 UP BND       late_5              12
 UP BND       late_6              12
 UP BND       late_7              12
 UP BND       late_8              12
 UP BND       late_9              12
 UP BND       late_10             12
 UP BND       late_11             12
 UP BND       late_12             12
 UP BND       late_13             12
 UP BND       late_14             12
 UP BND       late_15             12
 UP BND       late_16             12
 UP BND       late_17             12
 UP BND       late_18             12
 UP BND       late_19             12
 UP BND       late_20             12
 UP BND       late_21             12
 UP BND       late_22             12
 UP BND       late_23             12
 UP BND       late_24             12
 UP BND       late_25             12
 UP BND       late_26             12
 UP BND       late_27             12
 UP BND       late_28             12
 UP BND       late_29             12
 UP BND       late_30             12
 UP BND       late_31             12
 UP BND       late_32             12
 UP BND       late_33             12
 UP BND       late_34             12
 UP BND       late_35             12
 UP BND       late_36             12
 UP BND       late_37             12
 UP BND       late_38             12
 UP BND       late_39             12
 UP BND       late_40             12
 UP BND       late_41             12
 UP BND       late_42             12
 UP BND       late_43             12
 UP BND       late_44             12
 UP BND       late_45             12
 UP BND       late_46             12
 UP BND       late_47             12
 UP BND       late_48             12
 UP BND       late_49             12
 UP BND       late_50             12
 UP BND       late_51             12
 UP BND       late_52             12
 UP BND       late_53             12
 UP BND       late_54             12
 UP BND       late_55             12
 UP BND       late_56             12
 UP BND       late_57             12
 UP BND       late_58             12
 UP BND       late_59             12
 UP BND       late_60             12
 UP BND       late_61             12
 UP BND       late_62             12
 UP BND       late_63             12
 UP BND       late_64             12
 UP BND       late_65             12
 UP BND       late_66             12
 UP BND       late_67             12
 UP BND       late_68             12
 UP BND       late_69             12
 UP BND       late_70             12
 UP BND       late_71             12
 UP BND       late_72             12
 UP BND       late_73             12
 UP BND       late_74             12
 UP BND       late_75             12
 UP BND       late_76             12
 UP BND       late_77             12
 UP BND       late_78             12
 UP BND       late_79             12
 UP BND       late_80             12
 UP BND       late_81             12
 UP BND       late_82             12
 UP BND       late_83             12
 UP BND       late_84             12
 UP BND       late_85             12
 UP BND       late_86             12
 UP BND       late_87             12
 UP BND       late_88             12
 UP BND       late_89             12
 UP BND       late_90             12
 UP BND       late_91             12
 UP BND       late_92             12
 UP BND       late_93             12
 UP BND       late_94             12
 UP BND       late_95             12
 UP BND       late_96             12
 UP BND       long_1              12
 UP BND       long_2              12
 UP BND       long_3              12
 UP BND       long_4              12
 UP BND       long_5              12
 UP BND       long_6              12
 UP BND       long_7              12
 UP BND       long_8              12
 UP BND       long_9              12
 UP BND       long_10             12
 UP BND       long_11             12
 UP BND       long_12             12
 UP BND       long_13             12
 UP BND       long_14             12
 UP BND       long_15             12
 UP BND       long_16             12
 UP BND       long_17             12
 UP BND       long_18             12
 UP BND       long_19             12
 UP BND       long_20             12
 UP BND       long_21             12
 UP BND       long_22             12
 UP BND       long_23             12
 UP BND       long_24             12
 UP BND       long_25             12
 UP BND       long_26             12
 UP BND       long_27             12
 UP BND       long_28             12
 UP BND       long_29             12
 UP BND       long_30             12
 UP BND       long_31             12
 UP BND       long_32             12
 UP BND       long_33             12
 UP BND       long_34             12
 UP BND       long_35             12
 UP BND       long_36             12
 UP BND       long_37             12
 UP BND       long_38             12
 UP BND       long_39             12
 UP BND       long_40             12
 UP BND       long_41             12
 UP BND       long_42             12
 UP BND       long_43             12
 UP BND       long_44             12
 UP BND       long_45             12
 UP BND       long_46             12
 UP BND       long_47             12
 UP BND       long_48             12
 UP BND       long_49             12
 UP BND       long_50             12
 UP BND       long_51             12
 UP BND       long_52             12
 UP BND       long_53             12
 UP BND       long_54             12
 UP BND       long_55             12
 UP BND       long_56             12
 UP BND       long_57             12
 UP BND       long_58             12
 UP BND       long_59             12
 UP BND       long_60             12
 UP BND       long_61             12
 UP BND       long_62             12
 UP BND       long_63             12
 UP BND       long_64             12
 UP BND       long_65             12
 UP BND       long_66             12
 UP BND       long_67             12
 UP BND       long_68             12
 UP BND       long_69             12
 UP BND       long_70             12
 UP BND       long_71             12
 UP BND       long_72             12
 UP BND       long_73             12
 UP BND       long_74             12
 UP BND       long_75             12
 UP BND       long_76             12
 UP BND       long_77             12
 UP BND       long_78             12
 UP BND       long_79             12
 UP BND       long_80             12
 UP BND       long_81             12
 UP BND       long_82             12
 UP BND       long_83             12
 UP BND       long_84             12
 UP BND       long_85             12
 UP BND       long_86             12
 UP BND       long_87             12
 UP BND       long_88             12
 UP BND       long_89             12
 UP BND       long_90             12
 UP BND       long_91             12
 UP BND       long_92             12
 UP BND       long_93             12
 UP BND       long_94             12
 UP BND       long_95             12
 UP BND       long_96             12
ENDATA
