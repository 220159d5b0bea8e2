; ModuleID = 'testdata/cases/base/vector_copy.c'
source_filename = "testdata/cases/base/vector_copy.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@zero = dso_local constant [5 x i8] c"zero\00", align 1, !dbg !0
@one = dso_local constant [4 x i8] c"one\00", align 1, !dbg !5
@two = dso_local constant [4 x i8] c"two\00", align 1, !dbg !12
@from = dso_local global [64 x ptr] zeroinitializer, align 16, !dbg !22
@to = dso_local global [64 x ptr] zeroinitializer, align 16, !dbg !28
@a = dso_local global [2 x i32] zeroinitializer, align 4, !dbg !14
@other = dso_local global i32 0, align 4, !dbg !20

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @step_all(i32 noundef %0) #0 !dbg !41 {
  %2 = alloca i32, align 4
  %3 = alloca i32, align 4
  store i32 %0, ptr %2, align 4
    #dbg_declare(ptr %2, !45, !DIExpression(), !46)
    #dbg_declare(ptr %3, !47, !DIExpression(), !49)
  store i32 0, ptr %3, align 4, !dbg !49
  br label %4, !dbg !50

4:                                                ; preds = %17, %1
  %5 = load i32, ptr %3, align 4, !dbg !51
  %6 = load i32, ptr %2, align 4, !dbg !53
  %7 = icmp slt i32 %5, %6, !dbg !54
  br i1 %7, label %8, label %20, !dbg !55

8:                                                ; preds = %4
  %9 = load i32, ptr %3, align 4, !dbg !56
  %10 = sext i32 %9 to i64, !dbg !57
  %11 = getelementptr inbounds [64 x ptr], ptr @from, i64 0, i64 %10, !dbg !57
  %12 = load ptr, ptr %11, align 8, !dbg !57
  %13 = getelementptr inbounds i32, ptr %12, i64 1, !dbg !58
  %14 = load i32, ptr %3, align 4, !dbg !59
  %15 = sext i32 %14 to i64, !dbg !60
  %16 = getelementptr inbounds [64 x ptr], ptr @to, i64 0, i64 %15, !dbg !60
  store ptr %13, ptr %16, align 8, !dbg !61
  br label %17, !dbg !60

17:                                               ; preds = %8
  %18 = load i32, ptr %3, align 4, !dbg !62
  %19 = add nsw i32 %18, 1, !dbg !62
  store i32 %19, ptr %3, align 4, !dbg !62
  br label %4, !dbg !63, !llvm.loop !64

20:                                               ; preds = %4
  ret void, !dbg !67
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @fill(ptr noundef %0, i32 noundef %1) #0 !dbg !68 {
  %3 = alloca ptr, align 8
  %4 = alloca i32, align 4
  %5 = alloca i32, align 4
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !71, !DIExpression(), !72)
  store i32 %1, ptr %4, align 4
    #dbg_declare(ptr %4, !73, !DIExpression(), !74)
    #dbg_declare(ptr %5, !75, !DIExpression(), !77)
  store i32 0, ptr %5, align 4, !dbg !77
  br label %6, !dbg !78

6:                                                ; preds = %15, %2
  %7 = load i32, ptr %5, align 4, !dbg !79
  %8 = load i32, ptr %4, align 4, !dbg !81
  %9 = icmp slt i32 %7, %8, !dbg !82
  br i1 %9, label %10, label %18, !dbg !83

10:                                               ; preds = %6
  %11 = load ptr, ptr %3, align 8, !dbg !84
  %12 = load i32, ptr %5, align 4, !dbg !85
  %13 = sext i32 %12 to i64, !dbg !86
  %14 = getelementptr inbounds [64 x ptr], ptr @from, i64 0, i64 %13, !dbg !86
  store ptr %11, ptr %14, align 8, !dbg !87
  br label %15, !dbg !86

15:                                               ; preds = %10
  %16 = load i32, ptr %5, align 4, !dbg !88
  %17 = add nsw i32 %16, 1, !dbg !88
  store i32 %17, ptr %5, align 4, !dbg !88
  br label %6, !dbg !89, !llvm.loop !90

18:                                               ; preds = %6
  ret void, !dbg !92
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @name(i32 noundef %0) #0 !dbg !93 {
  %2 = alloca ptr, align 8
  %3 = alloca i32, align 4
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !97, !DIExpression(), !98)
  %4 = load i32, ptr %3, align 4, !dbg !99
  switch i32 %4, label %9 [
    i32 0, label %5
    i32 1, label %6
    i32 2, label %7
    i32 3, label %8
  ], !dbg !100

5:                                                ; preds = %1
  store ptr @zero, ptr %2, align 8, !dbg !101
  br label %10, !dbg !101

6:                                                ; preds = %1
  store ptr @one, ptr %2, align 8, !dbg !103
  br label %10, !dbg !103

7:                                                ; preds = %1
  store ptr @two, ptr %2, align 8, !dbg !104
  br label %10, !dbg !104

8:                                                ; preds = %1
  store ptr @zero, ptr %2, align 8, !dbg !105
  br label %10, !dbg !105

9:                                                ; preds = %1
  store ptr null, ptr %2, align 8, !dbg !106
  br label %10, !dbg !106

10:                                               ; preds = %9, %8, %7, %6, %5
  %11 = load ptr, ptr %2, align 8, !dbg !107
  ret ptr %11, !dbg !107
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !108 {
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !113, !DIExpression(), !114)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !115, !DIExpression(), !116)
  %5 = load i32, ptr %3, align 4, !dbg !117
  %6 = add nsw i32 %5, 63, !dbg !118
  call void @fill(ptr noundef @a, i32 noundef %6), !dbg !119
  %7 = load i32, ptr %3, align 4, !dbg !120
  %8 = add nsw i32 %7, 63, !dbg !121
  call void @step_all(i32 noundef %8), !dbg !122
  %9 = load i32, ptr %3, align 4, !dbg !123
  %10 = add nsw i32 %9, 8, !dbg !124
  %11 = sext i32 %10 to i64, !dbg !125
  %12 = getelementptr inbounds [64 x ptr], ptr @to, i64 0, i64 %11, !dbg !125
  %13 = load ptr, ptr %12, align 8, !dbg !125
  call void @MAYALIAS(ptr noundef %13, ptr noundef getelementptr inbounds (i32, ptr @a, i64 1)) #2, !dbg !126
  %14 = load i32, ptr %3, align 4, !dbg !127
  %15 = add nsw i32 %14, 8, !dbg !128
  %16 = sext i32 %15 to i64, !dbg !129
  %17 = getelementptr inbounds [64 x ptr], ptr @to, i64 0, i64 %16, !dbg !129
  %18 = load ptr, ptr %17, align 8, !dbg !129
  call void @NOALIAS(ptr noundef %18, ptr noundef @other) #2, !dbg !130
  %19 = load i32, ptr %3, align 4, !dbg !131
  %20 = call ptr @name(i32 noundef %19), !dbg !132
  call void @MAYALIAS(ptr noundef %20, ptr noundef @one) #2, !dbg !133
  ret i32 0, !dbg !134
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!33, !34, !35, !36, !37, !38, !39}
!llvm.ident = !{!40}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "zero", scope: !2, file: !3, line: 6, type: !30, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/vector_copy.c", directory: ".", checksumkind: CSK_MD5, checksum: "53a03ba11b4aa544988e9841b3a4efdc")
!4 = !{!0, !5, !12, !14, !20, !22, !28}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "one", scope: !2, file: !3, line: 6, type: !7, isLocal: false, isDefinition: true)
!7 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 32, elements: !10)
!8 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !9)
!9 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!10 = !{!11}
!11 = !DISubrange(count: 4)
!12 = !DIGlobalVariableExpression(var: !13, expr: !DIExpression())
!13 = distinct !DIGlobalVariable(name: "two", scope: !2, file: !3, line: 6, type: !7, isLocal: false, isDefinition: true)
!14 = !DIGlobalVariableExpression(var: !15, expr: !DIExpression())
!15 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 4, type: !16, isLocal: false, isDefinition: true)
!16 = !DICompositeType(tag: DW_TAG_array_type, baseType: !17, size: 64, elements: !18)
!17 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!18 = !{!19}
!19 = !DISubrange(count: 2)
!20 = !DIGlobalVariableExpression(var: !21, expr: !DIExpression())
!21 = distinct !DIGlobalVariable(name: "other", scope: !2, file: !3, line: 4, type: !17, isLocal: false, isDefinition: true)
!22 = !DIGlobalVariableExpression(var: !23, expr: !DIExpression())
!23 = distinct !DIGlobalVariable(name: "from", scope: !2, file: !3, line: 5, type: !24, isLocal: false, isDefinition: true)
!24 = !DICompositeType(tag: DW_TAG_array_type, baseType: !25, size: 4096, elements: !26)
!25 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !17, size: 64)
!26 = !{!27}
!27 = !DISubrange(count: 64)
!28 = !DIGlobalVariableExpression(var: !29, expr: !DIExpression())
!29 = distinct !DIGlobalVariable(name: "to", scope: !2, file: !3, line: 5, type: !24, isLocal: false, isDefinition: true)
!30 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 40, elements: !31)
!31 = !{!32}
!32 = !DISubrange(count: 5)
!33 = !{i32 7, !"Dwarf Version", i32 5}
!34 = !{i32 2, !"Debug Info Version", i32 3}
!35 = !{i32 1, !"wchar_size", i32 4}
!36 = !{i32 8, !"PIC Level", i32 2}
!37 = !{i32 7, !"PIE Level", i32 2}
!38 = !{i32 7, !"uwtable", i32 2}
!39 = !{i32 7, !"frame-pointer", i32 2}
!40 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!41 = distinct !DISubprogram(name: "step_all", scope: !3, file: !3, line: 8, type: !42, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !44)
!42 = !DISubroutineType(types: !43)
!43 = !{null, !17}
!44 = !{}
!45 = !DILocalVariable(name: "n", arg: 1, scope: !41, file: !3, line: 8, type: !17)
!46 = !DILocation(line: 8, column: 24, scope: !41)
!47 = !DILocalVariable(name: "i", scope: !48, file: !3, line: 8, type: !17)
!48 = distinct !DILexicalBlock(scope: !41, file: !3, line: 8, column: 29)
!49 = !DILocation(line: 8, column: 38, scope: !48)
!50 = !DILocation(line: 8, column: 34, scope: !48)
!51 = !DILocation(line: 8, column: 45, scope: !52)
!52 = distinct !DILexicalBlock(scope: !48, file: !3, line: 8, column: 29)
!53 = !DILocation(line: 8, column: 49, scope: !52)
!54 = !DILocation(line: 8, column: 47, scope: !52)
!55 = !DILocation(line: 8, column: 29, scope: !48)
!56 = !DILocation(line: 8, column: 70, scope: !52)
!57 = !DILocation(line: 8, column: 65, scope: !52)
!58 = !DILocation(line: 8, column: 73, scope: !52)
!59 = !DILocation(line: 8, column: 60, scope: !52)
!60 = !DILocation(line: 8, column: 57, scope: !52)
!61 = !DILocation(line: 8, column: 63, scope: !52)
!62 = !DILocation(line: 8, column: 53, scope: !52)
!63 = !DILocation(line: 8, column: 29, scope: !52)
!64 = distinct !{!64, !55, !65, !66}
!65 = !DILocation(line: 8, column: 75, scope: !48)
!66 = !{!"llvm.loop.mustprogress"}
!67 = !DILocation(line: 8, column: 78, scope: !41)
!68 = distinct !DISubprogram(name: "fill", scope: !3, file: !3, line: 9, type: !69, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !44)
!69 = !DISubroutineType(types: !70)
!70 = !{null, !25, !17}
!71 = !DILocalVariable(name: "p", arg: 1, scope: !68, file: !3, line: 9, type: !25)
!72 = !DILocation(line: 9, column: 21, scope: !68)
!73 = !DILocalVariable(name: "n", arg: 2, scope: !68, file: !3, line: 9, type: !17)
!74 = !DILocation(line: 9, column: 28, scope: !68)
!75 = !DILocalVariable(name: "i", scope: !76, file: !3, line: 9, type: !17)
!76 = distinct !DILexicalBlock(scope: !68, file: !3, line: 9, column: 33)
!77 = !DILocation(line: 9, column: 42, scope: !76)
!78 = !DILocation(line: 9, column: 38, scope: !76)
!79 = !DILocation(line: 9, column: 49, scope: !80)
!80 = distinct !DILexicalBlock(scope: !76, file: !3, line: 9, column: 33)
!81 = !DILocation(line: 9, column: 53, scope: !80)
!82 = !DILocation(line: 9, column: 51, scope: !80)
!83 = !DILocation(line: 9, column: 33, scope: !76)
!84 = !DILocation(line: 9, column: 71, scope: !80)
!85 = !DILocation(line: 9, column: 66, scope: !80)
!86 = !DILocation(line: 9, column: 61, scope: !80)
!87 = !DILocation(line: 9, column: 69, scope: !80)
!88 = !DILocation(line: 9, column: 57, scope: !80)
!89 = !DILocation(line: 9, column: 33, scope: !80)
!90 = distinct !{!90, !83, !91, !66}
!91 = !DILocation(line: 9, column: 71, scope: !76)
!92 = !DILocation(line: 9, column: 74, scope: !68)
!93 = distinct !DISubprogram(name: "name", scope: !3, file: !3, line: 10, type: !94, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !44)
!94 = !DISubroutineType(types: !95)
!95 = !{!96, !17}
!96 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!97 = !DILocalVariable(name: "i", arg: 1, scope: !93, file: !3, line: 10, type: !17)
!98 = !DILocation(line: 10, column: 27, scope: !93)
!99 = !DILocation(line: 11, column: 11, scope: !93)
!100 = !DILocation(line: 11, column: 3, scope: !93)
!101 = !DILocation(line: 11, column: 24, scope: !102)
!102 = distinct !DILexicalBlock(scope: !93, file: !3, line: 11, column: 14)
!103 = !DILocation(line: 11, column: 45, scope: !102)
!104 = !DILocation(line: 11, column: 65, scope: !102)
!105 = !DILocation(line: 11, column: 85, scope: !102)
!106 = !DILocation(line: 11, column: 107, scope: !102)
!107 = !DILocation(line: 12, column: 1, scope: !93)
!108 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 14, type: !109, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !44)
!109 = !DISubroutineType(types: !110)
!110 = !{!17, !17, !111}
!111 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !112, size: 64)
!112 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64)
!113 = !DILocalVariable(name: "argc", arg: 1, scope: !108, file: !3, line: 14, type: !17)
!114 = !DILocation(line: 14, column: 14, scope: !108)
!115 = !DILocalVariable(name: "argv", arg: 2, scope: !108, file: !3, line: 14, type: !111)
!116 = !DILocation(line: 14, column: 27, scope: !108)
!117 = !DILocation(line: 15, column: 11, scope: !108)
!118 = !DILocation(line: 15, column: 16, scope: !108)
!119 = !DILocation(line: 15, column: 3, scope: !108)
!120 = !DILocation(line: 16, column: 12, scope: !108)
!121 = !DILocation(line: 16, column: 17, scope: !108)
!122 = !DILocation(line: 16, column: 3, scope: !108)
!123 = !DILocation(line: 17, column: 15, scope: !108)
!124 = !DILocation(line: 17, column: 20, scope: !108)
!125 = !DILocation(line: 17, column: 12, scope: !108)
!126 = !DILocation(line: 17, column: 3, scope: !108)
!127 = !DILocation(line: 18, column: 14, scope: !108)
!128 = !DILocation(line: 18, column: 19, scope: !108)
!129 = !DILocation(line: 18, column: 11, scope: !108)
!130 = !DILocation(line: 18, column: 3, scope: !108)
!131 = !DILocation(line: 19, column: 17, scope: !108)
!132 = !DILocation(line: 19, column: 12, scope: !108)
!133 = !DILocation(line: 19, column: 3, scope: !108)
!134 = !DILocation(line: 20, column: 1, scope: !108)
