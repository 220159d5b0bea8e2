; ModuleID = 'testdata/cases/base/keeping_wrapper.c'
source_filename = "testdata/cases/base/keeping_wrapper.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.node = type { ptr, ptr, ptr }

@spare = dso_local global ptr null, align 8, !dbg !0
@tag = dso_local global i32 0, align 4, !dbg !15
@all = dso_local global ptr null, align 8, !dbg !5
@a = dso_local global i32 0, align 4, !dbg !17
@b = dso_local global i32 0, align 4, !dbg !19

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @make() #0 !dbg !29 {
  %1 = alloca ptr, align 8
    #dbg_declare(ptr %1, !33, !DIExpression(), !34)
  %2 = load ptr, ptr @spare, align 8, !dbg !35
  %3 = icmp ne ptr %2, null, !dbg !35
  br i1 %3, label %4, label %6, !dbg !35

4:                                                ; preds = %0
  %5 = load ptr, ptr @spare, align 8, !dbg !36
  br label %8, !dbg !35

6:                                                ; preds = %0
  %7 = call noalias ptr @malloc(i64 noundef 24) #3, !dbg !37
  br label %8, !dbg !35

8:                                                ; preds = %6, %4
  %9 = phi ptr [ %5, %4 ], [ %7, %6 ], !dbg !35
  store ptr %9, ptr %1, align 8, !dbg !34
  store ptr null, ptr @spare, align 8, !dbg !38
  %10 = load ptr, ptr %1, align 8, !dbg !39
  %11 = getelementptr inbounds %struct.node, ptr %10, i32 0, i32 1, !dbg !40
  store ptr @tag, ptr %11, align 8, !dbg !41
  %12 = load ptr, ptr @all, align 8, !dbg !42
  %13 = load ptr, ptr %1, align 8, !dbg !43
  %14 = getelementptr inbounds %struct.node, ptr %13, i32 0, i32 0, !dbg !44
  store ptr %12, ptr %14, align 8, !dbg !45
  %15 = load ptr, ptr %1, align 8, !dbg !46
  store ptr %15, ptr @all, align 8, !dbg !47
  ret ptr %15, !dbg !48
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @get(ptr noundef %0, i64 noundef %1) #0 !dbg !49 {
  %3 = alloca ptr, align 8
  %4 = alloca i64, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !57, !DIExpression(), !58)
  store i64 %1, ptr %4, align 8
    #dbg_declare(ptr %4, !59, !DIExpression(), !60)
  %5 = load i64, ptr %4, align 8, !dbg !61
  %6 = call noalias ptr @malloc(i64 noundef %5) #3, !dbg !62
  %7 = load ptr, ptr %3, align 8, !dbg !63
  store ptr %6, ptr %7, align 8, !dbg !64
  ret void, !dbg !65
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @two(ptr noundef %0, ptr noundef %1) #0 !dbg !66 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !70, !DIExpression(), !71)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !72, !DIExpression(), !73)
  %5 = call noalias ptr @malloc(i64 noundef 4) #3, !dbg !74
  %6 = load ptr, ptr %3, align 8, !dbg !75
  store ptr %5, ptr %6, align 8, !dbg !76
  %7 = call noalias ptr @malloc(i64 noundef 4) #3, !dbg !77
  %8 = load ptr, ptr %4, align 8, !dbg !78
  store ptr %7, ptr %8, align 8, !dbg !79
  ret void, !dbg !80
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !81 {
  %1 = alloca ptr, align 8
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
    #dbg_declare(ptr %1, !84, !DIExpression(), !85)
  %6 = call ptr @make(), !dbg !86
  store ptr %6, ptr %1, align 8, !dbg !85
  %7 = load ptr, ptr @all, align 8, !dbg !87
  %8 = load ptr, ptr %1, align 8, !dbg !88
  call void @MAYALIAS(ptr noundef %7, ptr noundef %8) #4, !dbg !89
  %9 = load ptr, ptr %1, align 8, !dbg !90
  %10 = getelementptr inbounds %struct.node, ptr %9, i32 0, i32 1, !dbg !91
  %11 = load ptr, ptr %10, align 8, !dbg !91
  call void @MAYALIAS(ptr noundef %11, ptr noundef @tag) #4, !dbg !92
  %12 = load ptr, ptr %1, align 8, !dbg !93
  %13 = getelementptr inbounds %struct.node, ptr %12, i32 0, i32 2, !dbg !94
  store ptr @a, ptr %13, align 8, !dbg !95
  %14 = load ptr, ptr %1, align 8, !dbg !96
  store ptr %14, ptr @spare, align 8, !dbg !97
  %15 = call ptr @make(), !dbg !98
  %16 = getelementptr inbounds %struct.node, ptr %15, i32 0, i32 2, !dbg !99
  %17 = load ptr, ptr %16, align 8, !dbg !99
  call void @MAYALIAS(ptr noundef %17, ptr noundef @a) #4, !dbg !100
    #dbg_declare(ptr %2, !101, !DIExpression(), !102)
    #dbg_declare(ptr %3, !103, !DIExpression(), !104)
  call void @get(ptr noundef %2, i64 noundef 8), !dbg !105
  call void @get(ptr noundef %3, i64 noundef 8), !dbg !106
  %18 = load ptr, ptr %2, align 8, !dbg !107
  %19 = load ptr, ptr %3, align 8, !dbg !108
  call void @NOALIAS(ptr noundef %18, ptr noundef %19) #4, !dbg !109
    #dbg_declare(ptr %4, !110, !DIExpression(), !111)
    #dbg_declare(ptr %5, !112, !DIExpression(), !113)
  call void @two(ptr noundef %4, ptr noundef %5), !dbg !114
  %20 = load ptr, ptr %4, align 8, !dbg !115
  %21 = load ptr, ptr %5, align 8, !dbg !116
  call void @NOALIAS(ptr noundef %20, ptr noundef %21) #4, !dbg !117
  ret i32 0, !dbg !118
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

declare void @NOALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind allocsize(0) }
attributes #4 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!21, !22, !23, !24, !25, !26, !27}
!llvm.ident = !{!28}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "spare", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/keeping_wrapper.c", directory: ".", checksumkind: CSK_MD5, checksum: "51ac0b3fec5ddaafd58fbadaabe6d327")
!4 = !{!5, !0, !15, !17, !19}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "all", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!7 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!8 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "node", file: !3, line: 4, size: 192, elements: !9)
!9 = !{!10, !11, !14}
!10 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !8, file: !3, line: 4, baseType: !7, size: 64)
!11 = !DIDerivedType(tag: DW_TAG_member, name: "tag", scope: !8, file: !3, line: 4, baseType: !12, size: 64, offset: 64)
!12 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !13, size: 64)
!13 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!14 = !DIDerivedType(tag: DW_TAG_member, name: "data", scope: !8, file: !3, line: 4, baseType: !12, size: 64, offset: 128)
!15 = !DIGlobalVariableExpression(var: !16, expr: !DIExpression())
!16 = distinct !DIGlobalVariable(name: "tag", scope: !2, file: !3, line: 6, type: !13, isLocal: false, isDefinition: true)
!17 = !DIGlobalVariableExpression(var: !18, expr: !DIExpression())
!18 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 6, type: !13, isLocal: false, isDefinition: true)
!19 = !DIGlobalVariableExpression(var: !20, expr: !DIExpression())
!20 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 6, type: !13, isLocal: false, isDefinition: true)
!21 = !{i32 7, !"Dwarf Version", i32 5}
!22 = !{i32 2, !"Debug Info Version", i32 3}
!23 = !{i32 1, !"wchar_size", i32 4}
!24 = !{i32 8, !"PIC Level", i32 2}
!25 = !{i32 7, !"PIE Level", i32 2}
!26 = !{i32 7, !"uwtable", i32 2}
!27 = !{i32 7, !"frame-pointer", i32 2}
!28 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!29 = distinct !DISubprogram(name: "make", scope: !3, file: !3, line: 8, type: !30, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !32)
!30 = !DISubroutineType(types: !31)
!31 = !{!7}
!32 = !{}
!33 = !DILocalVariable(name: "n", scope: !29, file: !3, line: 9, type: !7)
!34 = !DILocation(line: 9, column: 16, scope: !29)
!35 = !DILocation(line: 9, column: 20, scope: !29)
!36 = !DILocation(line: 9, column: 28, scope: !29)
!37 = !DILocation(line: 9, column: 36, scope: !29)
!38 = !DILocation(line: 10, column: 9, scope: !29)
!39 = !DILocation(line: 11, column: 3, scope: !29)
!40 = !DILocation(line: 11, column: 6, scope: !29)
!41 = !DILocation(line: 11, column: 10, scope: !29)
!42 = !DILocation(line: 11, column: 28, scope: !29)
!43 = !DILocation(line: 11, column: 18, scope: !29)
!44 = !DILocation(line: 11, column: 21, scope: !29)
!45 = !DILocation(line: 11, column: 26, scope: !29)
!46 = !DILocation(line: 12, column: 16, scope: !29)
!47 = !DILocation(line: 12, column: 14, scope: !29)
!48 = !DILocation(line: 12, column: 3, scope: !29)
!49 = distinct !DISubprogram(name: "get", scope: !3, file: !3, line: 14, type: !50, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !32)
!50 = !DISubroutineType(types: !51)
!51 = !{null, !52, !54}
!52 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !53, size: 64)
!53 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!54 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !55, line: 18, baseType: !56)
!55 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!56 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!57 = !DILocalVariable(name: "out", arg: 1, scope: !49, file: !3, line: 14, type: !52)
!58 = !DILocation(line: 14, column: 22, scope: !49)
!59 = !DILocalVariable(name: "n", arg: 2, scope: !49, file: !3, line: 14, type: !54)
!60 = !DILocation(line: 14, column: 34, scope: !49)
!61 = !DILocation(line: 14, column: 53, scope: !49)
!62 = !DILocation(line: 14, column: 46, scope: !49)
!63 = !DILocation(line: 14, column: 40, scope: !49)
!64 = !DILocation(line: 14, column: 44, scope: !49)
!65 = !DILocation(line: 14, column: 57, scope: !49)
!66 = distinct !DISubprogram(name: "two", scope: !3, file: !3, line: 15, type: !67, scopeLine: 15, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !32)
!67 = !DISubroutineType(types: !68)
!68 = !{null, !69, !69}
!69 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!70 = !DILocalVariable(name: "first", arg: 1, scope: !66, file: !3, line: 15, type: !69)
!71 = !DILocation(line: 15, column: 21, scope: !66)
!72 = !DILocalVariable(name: "second", arg: 2, scope: !66, file: !3, line: 15, type: !69)
!73 = !DILocation(line: 15, column: 34, scope: !66)
!74 = !DILocation(line: 15, column: 53, scope: !66)
!75 = !DILocation(line: 15, column: 45, scope: !66)
!76 = !DILocation(line: 15, column: 51, scope: !66)
!77 = !DILocation(line: 15, column: 74, scope: !66)
!78 = !DILocation(line: 15, column: 65, scope: !66)
!79 = !DILocation(line: 15, column: 72, scope: !66)
!80 = !DILocation(line: 15, column: 85, scope: !66)
!81 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 17, type: !82, scopeLine: 17, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !32)
!82 = !DISubroutineType(types: !83)
!83 = !{!13}
!84 = !DILocalVariable(name: "x", scope: !81, file: !3, line: 18, type: !7)
!85 = !DILocation(line: 18, column: 16, scope: !81)
!86 = !DILocation(line: 18, column: 20, scope: !81)
!87 = !DILocation(line: 19, column: 12, scope: !81)
!88 = !DILocation(line: 19, column: 17, scope: !81)
!89 = !DILocation(line: 19, column: 3, scope: !81)
!90 = !DILocation(line: 20, column: 12, scope: !81)
!91 = !DILocation(line: 20, column: 15, scope: !81)
!92 = !DILocation(line: 20, column: 3, scope: !81)
!93 = !DILocation(line: 21, column: 3, scope: !81)
!94 = !DILocation(line: 21, column: 6, scope: !81)
!95 = !DILocation(line: 21, column: 11, scope: !81)
!96 = !DILocation(line: 22, column: 11, scope: !81)
!97 = !DILocation(line: 22, column: 9, scope: !81)
!98 = !DILocation(line: 23, column: 12, scope: !81)
!99 = !DILocation(line: 23, column: 20, scope: !81)
!100 = !DILocation(line: 23, column: 3, scope: !81)
!101 = !DILocalVariable(name: "p", scope: !81, file: !3, line: 25, type: !53)
!102 = !DILocation(line: 25, column: 9, scope: !81)
!103 = !DILocalVariable(name: "q", scope: !81, file: !3, line: 25, type: !53)
!104 = !DILocation(line: 25, column: 13, scope: !81)
!105 = !DILocation(line: 26, column: 3, scope: !81)
!106 = !DILocation(line: 26, column: 15, scope: !81)
!107 = !DILocation(line: 27, column: 11, scope: !81)
!108 = !DILocation(line: 27, column: 14, scope: !81)
!109 = !DILocation(line: 27, column: 3, scope: !81)
!110 = !DILocalVariable(name: "r", scope: !81, file: !3, line: 28, type: !12)
!111 = !DILocation(line: 28, column: 8, scope: !81)
!112 = !DILocalVariable(name: "s", scope: !81, file: !3, line: 28, type: !12)
!113 = !DILocation(line: 28, column: 12, scope: !81)
!114 = !DILocation(line: 29, column: 3, scope: !81)
!115 = !DILocation(line: 30, column: 11, scope: !81)
!116 = !DILocation(line: 30, column: 14, scope: !81)
!117 = !DILocation(line: 30, column: 3, scope: !81)
!118 = !DILocation(line: 31, column: 1, scope: !81)
