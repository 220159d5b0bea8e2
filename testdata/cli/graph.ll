; ModuleID = 'testdata/cli/graph.c'
source_filename = "testdata/cli/graph.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@.str = private unnamed_addr constant [5 x i8] c"true\00", align 1, !dbg !0
@hook = dso_local global ptr null, align 8, !dbg !7
@dead_table = dso_local global [1 x ptr] [ptr @listed], align 8, !dbg !14
@mode = dso_local global i32 0, align 4, !dbg !31
@remembered = dso_local global ptr null, align 8, !dbg !38
@vectors = dso_local constant [1 x ptr] [ptr @timer_interrupt], section ".vectors", align 8, !dbg !22
@steps = dso_local global [2 x ptr] zeroinitializer, align 16, !dbg !26
@numbers = dso_local global [4 x i32] zeroinitializer, align 16, !dbg !33
@llvm.compiler.used = appending global [1 x ptr] [ptr @from_assembly], section "llvm.metadata"

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @sink() #0 !dbg !48 {
  %1 = call i32 @system(ptr noundef @.str), !dbg !49
  ret void, !dbg !50
}

declare i32 @system(ptr noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @quick() #0 !dbg !51 {
  call void @sink(), !dbg !52
  ret void, !dbg !53
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @other() #0 !dbg !54 {
  ret void, !dbg !55
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @inner() #0 !dbg !56 {
  call void @sink(), !dbg !57
  ret void, !dbg !58
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @outer() #0 !dbg !59 {
  call void @inner(), !dbg !60
  ret void, !dbg !61
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @planted() #0 !dbg !62 {
  store ptr @planted, ptr @hook, align 8, !dbg !63
  ret void, !dbg !64
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @listed() #0 !dbg !65 {
  ret void, !dbg !66
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @compared() #0 !dbg !67 {
  ret void, !dbg !68
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @unused() #0 !dbg !69 {
  %1 = load i32, ptr @mode, align 4, !dbg !70
  %2 = icmp ne i32 %1, 0, !dbg !70
  br i1 %2, label %3, label %4, !dbg !70

3:                                                ; preds = %0
  br label %6, !dbg !70

4:                                                ; preds = %0
  %5 = load ptr, ptr @dead_table, align 8, !dbg !71
  br label %6, !dbg !70

6:                                                ; preds = %4, %3
  %7 = phi ptr [ @planted, %3 ], [ %5, %4 ], !dbg !70
  store ptr %7, ptr @hook, align 8, !dbg !72
  %8 = load ptr, ptr @remembered, align 8, !dbg !73
  store ptr %8, ptr @hook, align 8, !dbg !74
  call void @sink(), !dbg !75
  ret void, !dbg !76
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @ascending(ptr noundef %0, ptr noundef %1) #0 !dbg !77 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !83, !DIExpression(), !84)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !85, !DIExpression(), !86)
  %5 = load ptr, ptr %3, align 8, !dbg !87
  %6 = load i32, ptr %5, align 4, !dbg !88
  %7 = load ptr, ptr %4, align 8, !dbg !89
  %8 = load i32, ptr %7, align 4, !dbg !90
  %9 = sub nsw i32 %6, %8, !dbg !91
  ret i32 %9, !dbg !92
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @on_signal(i32 noundef %0) #0 !dbg !93 {
  %2 = alloca i32, align 4
  store i32 %0, ptr %2, align 4
    #dbg_declare(ptr %2, !96, !DIExpression(), !97)
  call void @other(), !dbg !98
  ret void, !dbg !99
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @depth(i32 noundef %0) #0 !dbg !100 {
  %2 = alloca i32, align 4
  store i32 %0, ptr %2, align 4
    #dbg_declare(ptr %2, !103, !DIExpression(), !104)
  %3 = load i32, ptr %2, align 4, !dbg !105
  %4 = icmp ne i32 %3, 0, !dbg !105
  br i1 %4, label %5, label %10, !dbg !105

5:                                                ; preds = %1
  %6 = load i32, ptr %2, align 4, !dbg !106
  %7 = sub nsw i32 %6, 1, !dbg !107
  %8 = call i32 @depth(i32 noundef %7), !dbg !108
  %9 = add nsw i32 1, %8, !dbg !109
  br label %11, !dbg !105

10:                                               ; preds = %1
  br label %11, !dbg !105

11:                                               ; preds = %10, %5
  %12 = phi i32 [ %9, %5 ], [ 0, %10 ], !dbg !105
  ret i32 %12, !dbg !110
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @timer_interrupt() #0 !dbg !111 {
  call void @quick(), !dbg !112
  ret void, !dbg !113
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @from_assembly() #0 !dbg !114 {
  ret void, !dbg !115
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @dispatch() #0 !dbg !116 {
  %1 = load i32, ptr @mode, align 4, !dbg !117
  %2 = sext i32 %1 to i64, !dbg !118
  %3 = getelementptr inbounds [2 x ptr], ptr @steps, i64 0, i64 %2, !dbg !118
  %4 = load ptr, ptr %3, align 8, !dbg !118
  call void %4(), !dbg !118
  ret void, !dbg !119
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !120 {
  %1 = alloca i32, align 4
  store i32 0, ptr %1, align 4
  store ptr @quick, ptr @steps, align 16, !dbg !123
  store ptr @other, ptr getelementptr inbounds ([2 x ptr], ptr @steps, i64 0, i64 1), align 8, !dbg !124
  store ptr @compared, ptr @remembered, align 8, !dbg !125
  store ptr @other, ptr @hook, align 8, !dbg !126
  %2 = call ptr @signal(i32 noundef 2, ptr noundef @on_signal) #3, !dbg !127
  call void @qsort(ptr noundef @numbers, i64 noundef 4, i64 noundef 4, ptr noundef @ascending), !dbg !128
  %3 = load ptr, ptr @hook, align 8, !dbg !129
  call void %3(), !dbg !129
  call void @dispatch(), !dbg !130
  call void @outer(), !dbg !131
  %4 = load i32, ptr @mode, align 4, !dbg !132
  %5 = call i32 @depth(i32 noundef %4), !dbg !133
  ret i32 %5, !dbg !134
}

; Function Attrs: nounwind
declare ptr @signal(i32 noundef, ptr noundef) #2

declare void @qsort(ptr noundef, i64 noundef, i64 noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind }

!llvm.dbg.cu = !{!9}
!llvm.module.flags = !{!40, !41, !42, !43, !44, !45, !46}
!llvm.ident = !{!47}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(scope: null, file: !2, line: 8, type: !3, isLocal: true, isDefinition: true)
!2 = !DIFile(filename: "testdata/cli/graph.c", directory: ".", checksumkind: CSK_MD5, checksum: "1a1893c5c98ae7c58e69bbf2f67407f5")
!3 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 40, elements: !5)
!4 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!5 = !{!6}
!6 = !DISubrange(count: 5)
!7 = !DIGlobalVariableExpression(var: !8, expr: !DIExpression())
!8 = distinct !DIGlobalVariable(name: "hook", scope: !9, file: !2, line: 5, type: !17, isLocal: false, isDefinition: true)
!9 = distinct !DICompileUnit(language: DW_LANG_C11, file: !2, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !10, globals: !13, splitDebugInlining: false, nameTableKind: None)
!10 = !{!11}
!11 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!12 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!13 = !{!0, !14, !22, !7, !26, !31, !33, !38}
!14 = !DIGlobalVariableExpression(var: !15, expr: !DIExpression())
!15 = distinct !DIGlobalVariable(name: "dead_table", scope: !9, file: !2, line: 17, type: !16, isLocal: false, isDefinition: true)
!16 = !DICompositeType(tag: DW_TAG_array_type, baseType: !17, size: 64, elements: !20)
!17 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !18, size: 64)
!18 = !DISubroutineType(types: !19)
!19 = !{null}
!20 = !{!21}
!21 = !DISubrange(count: 1)
!22 = !DIGlobalVariableExpression(var: !23, expr: !DIExpression())
!23 = distinct !DIGlobalVariable(name: "vectors", scope: !9, file: !2, line: 34, type: !24, isLocal: false, isDefinition: true)
!24 = !DICompositeType(tag: DW_TAG_array_type, baseType: !25, size: 64, elements: !20)
!25 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !17)
!26 = !DIGlobalVariableExpression(var: !27, expr: !DIExpression())
!27 = distinct !DIGlobalVariable(name: "steps", scope: !9, file: !2, line: 5, type: !28, isLocal: false, isDefinition: true)
!28 = !DICompositeType(tag: DW_TAG_array_type, baseType: !17, size: 128, elements: !29)
!29 = !{!30}
!30 = !DISubrange(count: 2)
!31 = !DIGlobalVariableExpression(var: !32, expr: !DIExpression())
!32 = distinct !DIGlobalVariable(name: "mode", scope: !9, file: !2, line: 6, type: !12, isLocal: false, isDefinition: true)
!33 = !DIGlobalVariableExpression(var: !34, expr: !DIExpression())
!34 = distinct !DIGlobalVariable(name: "numbers", scope: !9, file: !2, line: 6, type: !35, isLocal: false, isDefinition: true)
!35 = !DICompositeType(tag: DW_TAG_array_type, baseType: !12, size: 128, elements: !36)
!36 = !{!37}
!37 = !DISubrange(count: 4)
!38 = !DIGlobalVariableExpression(var: !39, expr: !DIExpression())
!39 = distinct !DIGlobalVariable(name: "remembered", scope: !9, file: !2, line: 20, type: !17, isLocal: false, isDefinition: true)
!40 = !{i32 7, !"Dwarf Version", i32 5}
!41 = !{i32 2, !"Debug Info Version", i32 3}
!42 = !{i32 1, !"wchar_size", i32 4}
!43 = !{i32 8, !"PIC Level", i32 2}
!44 = !{i32 7, !"PIE Level", i32 2}
!45 = !{i32 7, !"uwtable", i32 2}
!46 = !{i32 7, !"frame-pointer", i32 2}
!47 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!48 = distinct !DISubprogram(name: "sink", scope: !2, file: !2, line: 8, type: !18, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9)
!49 = !DILocation(line: 8, column: 19, scope: !48)
!50 = !DILocation(line: 8, column: 35, scope: !48)
!51 = distinct !DISubprogram(name: "quick", scope: !2, file: !2, line: 9, type: !18, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9)
!52 = !DILocation(line: 9, column: 20, scope: !51)
!53 = !DILocation(line: 9, column: 28, scope: !51)
!54 = distinct !DISubprogram(name: "other", scope: !2, file: !2, line: 10, type: !18, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9)
!55 = !DILocation(line: 10, column: 19, scope: !54)
!56 = distinct !DISubprogram(name: "inner", scope: !2, file: !2, line: 11, type: !18, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9)
!57 = !DILocation(line: 11, column: 20, scope: !56)
!58 = !DILocation(line: 11, column: 28, scope: !56)
!59 = distinct !DISubprogram(name: "outer", scope: !2, file: !2, line: 12, type: !18, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9)
!60 = !DILocation(line: 12, column: 20, scope: !59)
!61 = !DILocation(line: 12, column: 29, scope: !59)
!62 = distinct !DISubprogram(name: "planted", scope: !2, file: !2, line: 15, type: !18, scopeLine: 15, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9)
!63 = !DILocation(line: 15, column: 27, scope: !62)
!64 = !DILocation(line: 15, column: 38, scope: !62)
!65 = distinct !DISubprogram(name: "listed", scope: !2, file: !2, line: 16, type: !18, scopeLine: 16, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9)
!66 = !DILocation(line: 16, column: 20, scope: !65)
!67 = distinct !DISubprogram(name: "compared", scope: !2, file: !2, line: 19, type: !18, scopeLine: 19, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9)
!68 = !DILocation(line: 19, column: 22, scope: !67)
!69 = distinct !DISubprogram(name: "unused", scope: !2, file: !2, line: 22, type: !18, scopeLine: 23, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9)
!70 = !DILocation(line: 24, column: 9, scope: !69)
!71 = !DILocation(line: 24, column: 26, scope: !69)
!72 = !DILocation(line: 24, column: 7, scope: !69)
!73 = !DILocation(line: 25, column: 9, scope: !69)
!74 = !DILocation(line: 25, column: 7, scope: !69)
!75 = !DILocation(line: 26, column: 2, scope: !69)
!76 = !DILocation(line: 27, column: 1, scope: !69)
!77 = distinct !DISubprogram(name: "ascending", scope: !2, file: !2, line: 29, type: !78, scopeLine: 29, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9, retainedNodes: !82)
!78 = !DISubroutineType(types: !79)
!79 = !{!12, !80, !80}
!80 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !81, size: 64)
!81 = !DIDerivedType(tag: DW_TAG_const_type, baseType: null)
!82 = !{}
!83 = !DILocalVariable(name: "a", arg: 1, scope: !77, file: !2, line: 29, type: !80)
!84 = !DILocation(line: 29, column: 27, scope: !77)
!85 = !DILocalVariable(name: "b", arg: 2, scope: !77, file: !2, line: 29, type: !80)
!86 = !DILocation(line: 29, column: 42, scope: !77)
!87 = !DILocation(line: 29, column: 62, scope: !77)
!88 = !DILocation(line: 29, column: 54, scope: !77)
!89 = !DILocation(line: 29, column: 74, scope: !77)
!90 = !DILocation(line: 29, column: 66, scope: !77)
!91 = !DILocation(line: 29, column: 64, scope: !77)
!92 = !DILocation(line: 29, column: 47, scope: !77)
!93 = distinct !DISubprogram(name: "on_signal", scope: !2, file: !2, line: 30, type: !94, scopeLine: 30, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9, retainedNodes: !82)
!94 = !DISubroutineType(types: !95)
!95 = !{null, !12}
!96 = !DILocalVariable(name: "number", arg: 1, scope: !93, file: !2, line: 30, type: !12)
!97 = !DILocation(line: 30, column: 20, scope: !93)
!98 = !DILocation(line: 30, column: 30, scope: !93)
!99 = !DILocation(line: 30, column: 39, scope: !93)
!100 = distinct !DISubprogram(name: "depth", scope: !2, file: !2, line: 31, type: !101, scopeLine: 31, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9, retainedNodes: !82)
!101 = !DISubroutineType(types: !102)
!102 = !{!12, !12}
!103 = !DILocalVariable(name: "n", arg: 1, scope: !100, file: !2, line: 31, type: !12)
!104 = !DILocation(line: 31, column: 15, scope: !100)
!105 = !DILocation(line: 31, column: 27, scope: !100)
!106 = !DILocation(line: 31, column: 41, scope: !100)
!107 = !DILocation(line: 31, column: 43, scope: !100)
!108 = !DILocation(line: 31, column: 35, scope: !100)
!109 = !DILocation(line: 31, column: 33, scope: !100)
!110 = !DILocation(line: 31, column: 20, scope: !100)
!111 = distinct !DISubprogram(name: "timer_interrupt", scope: !2, file: !2, line: 33, type: !18, scopeLine: 33, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9)
!112 = !DILocation(line: 33, column: 30, scope: !111)
!113 = !DILocation(line: 33, column: 39, scope: !111)
!114 = distinct !DISubprogram(name: "from_assembly", scope: !2, file: !2, line: 35, type: !18, scopeLine: 35, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !9)
!115 = !DILocation(line: 35, column: 56, scope: !114)
!116 = distinct !DISubprogram(name: "dispatch", scope: !2, file: !2, line: 37, type: !18, scopeLine: 37, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9)
!117 = !DILocation(line: 37, column: 29, scope: !116)
!118 = !DILocation(line: 37, column: 23, scope: !116)
!119 = !DILocation(line: 37, column: 38, scope: !116)
!120 = distinct !DISubprogram(name: "main", scope: !2, file: !2, line: 39, type: !121, scopeLine: 40, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9)
!121 = !DISubroutineType(types: !122)
!122 = !{!12}
!123 = !DILocation(line: 41, column: 11, scope: !120)
!124 = !DILocation(line: 41, column: 29, scope: !120)
!125 = !DILocation(line: 41, column: 49, scope: !120)
!126 = !DILocation(line: 42, column: 7, scope: !120)
!127 = !DILocation(line: 43, column: 2, scope: !120)
!128 = !DILocation(line: 44, column: 2, scope: !120)
!129 = !DILocation(line: 45, column: 2, scope: !120)
!130 = !DILocation(line: 46, column: 2, scope: !120)
!131 = !DILocation(line: 47, column: 2, scope: !120)
!132 = !DILocation(line: 48, column: 15, scope: !120)
!133 = !DILocation(line: 48, column: 9, scope: !120)
!134 = !DILocation(line: 48, column: 2, scope: !120)
