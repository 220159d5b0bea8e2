; ModuleID = 'testdata/cases/callers/two_vectors.c'
source_filename = "testdata/cases/callers/two_vectors.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.vector = type { ptr, i32 }

@red = dso_local global i32 0, align 4, !dbg !0
@blue = dso_local global i32 0, align 4, !dbg !16
@reds = dso_local global %struct.vector zeroinitializer, align 8, !dbg !5
@blues = dso_local global %struct.vector zeroinitializer, align 8, !dbg !14

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @grow(ptr noundef %0) #0 !dbg !26 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !31, !DIExpression(), !32)
  %3 = load ptr, ptr %2, align 8, !dbg !33
  %4 = getelementptr inbounds %struct.vector, ptr %3, i32 0, i32 0, !dbg !34
  %5 = load ptr, ptr %4, align 8, !dbg !34
  %6 = load ptr, ptr %2, align 8, !dbg !35
  %7 = getelementptr inbounds %struct.vector, ptr %6, i32 0, i32 1, !dbg !36
  %8 = load i32, ptr %7, align 8, !dbg !36
  %9 = add nsw i32 %8, 1, !dbg !37
  %10 = sext i32 %9 to i64, !dbg !38
  %11 = mul i64 %10, 8, !dbg !39
  %12 = call ptr @realloc(ptr noundef %5, i64 noundef %11) #3, !dbg !40
  %13 = load ptr, ptr %2, align 8, !dbg !41
  %14 = getelementptr inbounds %struct.vector, ptr %13, i32 0, i32 0, !dbg !42
  store ptr %12, ptr %14, align 8, !dbg !43
  ret void, !dbg !44
}

; Function Attrs: nounwind allocsize(1)
declare ptr @realloc(ptr noundef, i64 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @append(ptr noundef %0, ptr noundef %1) #0 !dbg !45 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !48, !DIExpression(), !49)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !50, !DIExpression(), !51)
  %5 = load ptr, ptr %3, align 8, !dbg !52
  call void @grow(ptr noundef %5), !dbg !53
  %6 = load ptr, ptr %4, align 8, !dbg !54
  %7 = load ptr, ptr %3, align 8, !dbg !55
  %8 = getelementptr inbounds %struct.vector, ptr %7, i32 0, i32 0, !dbg !56
  %9 = load ptr, ptr %8, align 8, !dbg !56
  %10 = load ptr, ptr %3, align 8, !dbg !57
  %11 = getelementptr inbounds %struct.vector, ptr %10, i32 0, i32 1, !dbg !58
  %12 = load i32, ptr %11, align 8, !dbg !59
  %13 = add nsw i32 %12, 1, !dbg !59
  store i32 %13, ptr %11, align 8, !dbg !59
  %14 = sext i32 %12 to i64, !dbg !55
  %15 = getelementptr inbounds ptr, ptr %9, i64 %14, !dbg !55
  store ptr %6, ptr %15, align 8, !dbg !60
  ret void, !dbg !61
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @each(ptr noundef %0, ptr noundef %1) #0 !dbg !62 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  %5 = alloca i32, align 4
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !68, !DIExpression(), !69)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !70, !DIExpression(), !71)
    #dbg_declare(ptr %5, !72, !DIExpression(), !74)
  store i32 0, ptr %5, align 4, !dbg !74
  br label %6, !dbg !75

6:                                                ; preds = %21, %2
  %7 = load i32, ptr %5, align 4, !dbg !76
  %8 = load ptr, ptr %3, align 8, !dbg !78
  %9 = getelementptr inbounds %struct.vector, ptr %8, i32 0, i32 1, !dbg !79
  %10 = load i32, ptr %9, align 8, !dbg !79
  %11 = icmp slt i32 %7, %10, !dbg !80
  br i1 %11, label %12, label %24, !dbg !81

12:                                               ; preds = %6
  %13 = load ptr, ptr %4, align 8, !dbg !82
  %14 = load ptr, ptr %3, align 8, !dbg !83
  %15 = getelementptr inbounds %struct.vector, ptr %14, i32 0, i32 0, !dbg !84
  %16 = load ptr, ptr %15, align 8, !dbg !84
  %17 = load i32, ptr %5, align 4, !dbg !85
  %18 = sext i32 %17 to i64, !dbg !83
  %19 = getelementptr inbounds ptr, ptr %16, i64 %18, !dbg !83
  %20 = load ptr, ptr %19, align 8, !dbg !83
  call void %13(ptr noundef %20), !dbg !82
  br label %21, !dbg !82

21:                                               ; preds = %12
  %22 = load i32, ptr %5, align 4, !dbg !86
  %23 = add nsw i32 %22, 1, !dbg !86
  store i32 %23, ptr %5, align 4, !dbg !86
  br label %6, !dbg !87, !llvm.loop !88

24:                                               ; preds = %6
  ret void, !dbg !91
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @see_red(ptr noundef %0) #0 !dbg !92 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !93, !DIExpression(), !94)
  %3 = load ptr, ptr %2, align 8, !dbg !95
  call void @MAYALIAS(ptr noundef %3, ptr noundef @red) #4, !dbg !96
  %4 = load ptr, ptr %2, align 8, !dbg !97
  call void @NOALIAS(ptr noundef %4, ptr noundef @blue) #4, !dbg !98
  ret void, !dbg !99
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

declare void @NOALIAS(ptr noundef, ptr noundef) #2

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @see_blue(ptr noundef %0) #0 !dbg !100 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !101, !DIExpression(), !102)
  %3 = load ptr, ptr %2, align 8, !dbg !103
  call void @MAYALIAS(ptr noundef %3, ptr noundef @blue) #4, !dbg !104
  %4 = load ptr, ptr %2, align 8, !dbg !105
  call void @NOALIAS(ptr noundef %4, ptr noundef @red) #4, !dbg !106
  ret void, !dbg !107
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !108 {
  call void @append(ptr noundef @reds, ptr noundef @red), !dbg !111
  call void @append(ptr noundef @blues, ptr noundef @blue), !dbg !112
  call void @each(ptr noundef @reds, ptr noundef @see_red), !dbg !113
  call void @each(ptr noundef @blues, ptr noundef @see_blue), !dbg !114
  ret i32 0, !dbg !115
}

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(1) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind allocsize(1) }
attributes #4 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!18, !19, !20, !21, !22, !23, !24}
!llvm.ident = !{!25}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "red", scope: !2, file: !3, line: 7, type: !13, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/callers/two_vectors.c", directory: ".", checksumkind: CSK_MD5, checksum: "4aeda7a0f4c0eb2381eecb6330948255")
!4 = !{!5, !14, !0, !16}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "reds", scope: !2, file: !3, line: 3, type: !7, isLocal: false, isDefinition: true)
!7 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "vector", file: !3, line: 3, size: 128, elements: !8)
!8 = !{!9, !12}
!9 = !DIDerivedType(tag: DW_TAG_member, name: "items", scope: !7, file: !3, line: 3, baseType: !10, size: 64)
!10 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!11 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!12 = !DIDerivedType(tag: DW_TAG_member, name: "count", scope: !7, file: !3, line: 3, baseType: !13, size: 32, offset: 64)
!13 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!14 = !DIGlobalVariableExpression(var: !15, expr: !DIExpression())
!15 = distinct !DIGlobalVariable(name: "blues", scope: !2, file: !3, line: 3, type: !7, isLocal: false, isDefinition: true)
!16 = !DIGlobalVariableExpression(var: !17, expr: !DIExpression())
!17 = distinct !DIGlobalVariable(name: "blue", scope: !2, file: !3, line: 7, type: !13, isLocal: false, isDefinition: true)
!18 = !{i32 7, !"Dwarf Version", i32 5}
!19 = !{i32 2, !"Debug Info Version", i32 3}
!20 = !{i32 1, !"wchar_size", i32 4}
!21 = !{i32 8, !"PIC Level", i32 2}
!22 = !{i32 7, !"PIE Level", i32 2}
!23 = !{i32 7, !"uwtable", i32 2}
!24 = !{i32 7, !"frame-pointer", i32 2}
!25 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!26 = distinct !DISubprogram(name: "grow", scope: !3, file: !3, line: 4, type: !27, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !30)
!27 = !DISubroutineType(types: !28)
!28 = !{null, !29}
!29 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!30 = !{}
!31 = !DILocalVariable(name: "v", arg: 1, scope: !26, file: !3, line: 4, type: !29)
!32 = !DILocation(line: 4, column: 31, scope: !26)
!33 = !DILocation(line: 4, column: 55, scope: !26)
!34 = !DILocation(line: 4, column: 58, scope: !26)
!35 = !DILocation(line: 4, column: 66, scope: !26)
!36 = !DILocation(line: 4, column: 69, scope: !26)
!37 = !DILocation(line: 4, column: 75, scope: !26)
!38 = !DILocation(line: 4, column: 65, scope: !26)
!39 = !DILocation(line: 4, column: 80, scope: !26)
!40 = !DILocation(line: 4, column: 47, scope: !26)
!41 = !DILocation(line: 4, column: 36, scope: !26)
!42 = !DILocation(line: 4, column: 39, scope: !26)
!43 = !DILocation(line: 4, column: 45, scope: !26)
!44 = !DILocation(line: 4, column: 101, scope: !26)
!45 = distinct !DISubprogram(name: "append", scope: !3, file: !3, line: 5, type: !46, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !30)
!46 = !DISubroutineType(types: !47)
!47 = !{null, !29, !11}
!48 = !DILocalVariable(name: "v", arg: 1, scope: !45, file: !3, line: 5, type: !29)
!49 = !DILocation(line: 5, column: 33, scope: !45)
!50 = !DILocalVariable(name: "item", arg: 2, scope: !45, file: !3, line: 5, type: !11)
!51 = !DILocation(line: 5, column: 42, scope: !45)
!52 = !DILocation(line: 5, column: 55, scope: !45)
!53 = !DILocation(line: 5, column: 50, scope: !45)
!54 = !DILocation(line: 5, column: 82, scope: !45)
!55 = !DILocation(line: 5, column: 59, scope: !45)
!56 = !DILocation(line: 5, column: 62, scope: !45)
!57 = !DILocation(line: 5, column: 68, scope: !45)
!58 = !DILocation(line: 5, column: 71, scope: !45)
!59 = !DILocation(line: 5, column: 76, scope: !45)
!60 = !DILocation(line: 5, column: 80, scope: !45)
!61 = !DILocation(line: 5, column: 88, scope: !45)
!62 = distinct !DISubprogram(name: "each", scope: !3, file: !3, line: 6, type: !63, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !30)
!63 = !DISubroutineType(types: !64)
!64 = !{null, !29, !65}
!65 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !66, size: 64)
!66 = !DISubroutineType(types: !67)
!67 = !{null, !11}
!68 = !DILocalVariable(name: "v", arg: 1, scope: !62, file: !3, line: 6, type: !29)
!69 = !DILocation(line: 6, column: 31, scope: !62)
!70 = !DILocalVariable(name: "visit", arg: 2, scope: !62, file: !3, line: 6, type: !65)
!71 = !DILocation(line: 6, column: 41, scope: !62)
!72 = !DILocalVariable(name: "i", scope: !73, file: !3, line: 6, type: !13)
!73 = distinct !DILexicalBlock(scope: !62, file: !3, line: 6, column: 59)
!74 = !DILocation(line: 6, column: 68, scope: !73)
!75 = !DILocation(line: 6, column: 64, scope: !73)
!76 = !DILocation(line: 6, column: 75, scope: !77)
!77 = distinct !DILexicalBlock(scope: !73, file: !3, line: 6, column: 59)
!78 = !DILocation(line: 6, column: 79, scope: !77)
!79 = !DILocation(line: 6, column: 82, scope: !77)
!80 = !DILocation(line: 6, column: 77, scope: !77)
!81 = !DILocation(line: 6, column: 59, scope: !73)
!82 = !DILocation(line: 6, column: 94, scope: !77)
!83 = !DILocation(line: 6, column: 100, scope: !77)
!84 = !DILocation(line: 6, column: 103, scope: !77)
!85 = !DILocation(line: 6, column: 109, scope: !77)
!86 = !DILocation(line: 6, column: 90, scope: !77)
!87 = !DILocation(line: 6, column: 59, scope: !77)
!88 = distinct !{!88, !81, !89, !90}
!89 = !DILocation(line: 6, column: 111, scope: !73)
!90 = !{!"llvm.loop.mustprogress"}
!91 = !DILocation(line: 6, column: 114, scope: !62)
!92 = distinct !DISubprogram(name: "see_red", scope: !3, file: !3, line: 8, type: !66, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !30)
!93 = !DILocalVariable(name: "p", arg: 1, scope: !92, file: !3, line: 8, type: !11)
!94 = !DILocation(line: 8, column: 20, scope: !92)
!95 = !DILocation(line: 8, column: 34, scope: !92)
!96 = !DILocation(line: 8, column: 25, scope: !92)
!97 = !DILocation(line: 8, column: 52, scope: !92)
!98 = !DILocation(line: 8, column: 44, scope: !92)
!99 = !DILocation(line: 8, column: 63, scope: !92)
!100 = distinct !DISubprogram(name: "see_blue", scope: !3, file: !3, line: 9, type: !66, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !30)
!101 = !DILocalVariable(name: "p", arg: 1, scope: !100, file: !3, line: 9, type: !11)
!102 = !DILocation(line: 9, column: 21, scope: !100)
!103 = !DILocation(line: 9, column: 35, scope: !100)
!104 = !DILocation(line: 9, column: 26, scope: !100)
!105 = !DILocation(line: 9, column: 54, scope: !100)
!106 = !DILocation(line: 9, column: 46, scope: !100)
!107 = !DILocation(line: 9, column: 64, scope: !100)
!108 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 10, type: !109, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!109 = !DISubroutineType(types: !110)
!110 = !{!13}
!111 = !DILocation(line: 11, column: 3, scope: !108)
!112 = !DILocation(line: 11, column: 24, scope: !108)
!113 = !DILocation(line: 12, column: 3, scope: !108)
!114 = !DILocation(line: 12, column: 25, scope: !108)
!115 = !DILocation(line: 13, column: 1, scope: !108)
