; ModuleID = 'testdata/cli/chains.c'
source_filename = "testdata/cli/chains.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.node = type { ptr, ptr }

@s = dso_local global ptr null, align 8, !dbg !0
@a = dso_local global i32 0, align 4, !dbg !5
@t = dso_local global ptr null, align 8, !dbg !10
@b = dso_local global i32 0, align 4, !dbg !8

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @id(ptr noundef %0) #0 !dbg !21 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !25, !DIExpression(), !26)
  %3 = load ptr, ptr %2, align 8, !dbg !27
  ret ptr %3, !dbg !28
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @set(ptr noundef %0, ptr noundef %1) #0 !dbg !29 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !33, !DIExpression(), !34)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !35, !DIExpression(), !36)
  %5 = load ptr, ptr %4, align 8, !dbg !37
  %6 = call ptr @id(ptr noundef %5), !dbg !38
  %7 = load ptr, ptr %3, align 8, !dbg !39
  store ptr %6, ptr %7, align 8, !dbg !40
  ret void, !dbg !41
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @apart(ptr noundef %0, ptr noundef %1) #0 !dbg !42 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !45, !DIExpression(), !46)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !47, !DIExpression(), !48)
  %5 = load ptr, ptr %3, align 8, !dbg !49
  %6 = load ptr, ptr %4, align 8, !dbg !50
  call void @NOALIAS(ptr noundef %5, ptr noundef %6), !dbg !51
  ret void, !dbg !52
}

declare void @NOALIAS(ptr noundef, ptr noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @append(ptr noundef %0, ptr noundef %1) #0 !dbg !53 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !61, !DIExpression(), !62)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !63, !DIExpression(), !64)
  %5 = call ptr @malloc(i64 noundef 16) #3, !dbg !65
  %6 = load ptr, ptr %3, align 8, !dbg !66
  %7 = getelementptr inbounds %struct.node, ptr %6, i32 0, i32 0, !dbg !67
  store ptr %5, ptr %7, align 8, !dbg !68
  %8 = load ptr, ptr %4, align 8, !dbg !69
  %9 = load ptr, ptr %3, align 8, !dbg !70
  %10 = getelementptr inbounds %struct.node, ptr %9, i32 0, i32 0, !dbg !71
  %11 = load ptr, ptr %10, align 8, !dbg !71
  %12 = getelementptr inbounds %struct.node, ptr %11, i32 0, i32 1, !dbg !72
  store ptr %8, ptr %12, align 8, !dbg !73
  ret void, !dbg !74
}

; Function Attrs: allocsize(0)
declare ptr @malloc(i64 noundef) #2

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @spill(ptr noundef %0) #0 !dbg !75 {
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !76, !DIExpression(), !77)
    #dbg_declare(ptr %3, !78, !DIExpression(), !79)
    #dbg_declare(ptr %4, !80, !DIExpression(), !81)
  store ptr %3, ptr %4, align 8, !dbg !81
  %5 = load ptr, ptr %2, align 8, !dbg !82
  %6 = load ptr, ptr %4, align 8, !dbg !83
  store ptr %5, ptr %6, align 8, !dbg !84
  %7 = load ptr, ptr %3, align 8, !dbg !85
  ret ptr %7, !dbg !86
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !87 {
  %1 = alloca %struct.node, align 8
  %2 = alloca %struct.node, align 8
  call void @set(ptr noundef @s, ptr noundef @a), !dbg !90
  call void @set(ptr noundef @t, ptr noundef @b), !dbg !91
  %3 = load ptr, ptr @s, align 8, !dbg !92
  %4 = load ptr, ptr @t, align 8, !dbg !93
  call void @NOALIAS(ptr noundef %3, ptr noundef %4), !dbg !94
  %5 = load ptr, ptr @s, align 8, !dbg !95
  call void @MAYALIAS(ptr noundef %5, ptr noundef @a), !dbg !96
  call void @apart(ptr noundef @a, ptr noundef @b), !dbg !97
  call void @apart(ptr noundef @b, ptr noundef @a), !dbg !98
  %6 = call ptr @spill(ptr noundef @a), !dbg !99
  %7 = call ptr @spill(ptr noundef @b), !dbg !100
  call void @NOALIAS(ptr noundef %6, ptr noundef %7), !dbg !101
    #dbg_declare(ptr %1, !102, !DIExpression(), !103)
    #dbg_declare(ptr %2, !104, !DIExpression(), !105)
  call void @append(ptr noundef %1, ptr noundef @a), !dbg !106
  call void @append(ptr noundef %2, ptr noundef @b), !dbg !107
  %8 = getelementptr inbounds %struct.node, ptr %1, i32 0, i32 0, !dbg !108
  %9 = load ptr, ptr %8, align 8, !dbg !108
  %10 = getelementptr inbounds %struct.node, ptr %2, i32 0, i32 0, !dbg !109
  %11 = load ptr, ptr %10, align 8, !dbg !109
  call void @NOALIAS(ptr noundef %9, ptr noundef %11), !dbg !110
  ret i32 0, !dbg !111
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { allocsize(0) }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!13, !14, !15, !16, !17, !18, !19}
!llvm.ident = !{!20}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "s", scope: !2, file: !3, line: 9, type: !12, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cli/chains.c", directory: ".", checksumkind: CSK_MD5, checksum: "ebb2dbfd7c0c585c7bee9795edc3908d")
!4 = !{!5, !8, !0, !10}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 9, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 9, type: !7, isLocal: false, isDefinition: true)
!10 = !DIGlobalVariableExpression(var: !11, expr: !DIExpression())
!11 = distinct !DIGlobalVariable(name: "t", scope: !2, file: !3, line: 9, type: !12, isLocal: false, isDefinition: true)
!12 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!13 = !{i32 7, !"Dwarf Version", i32 5}
!14 = !{i32 2, !"Debug Info Version", i32 3}
!15 = !{i32 1, !"wchar_size", i32 4}
!16 = !{i32 8, !"PIC Level", i32 2}
!17 = !{i32 7, !"PIE Level", i32 2}
!18 = !{i32 7, !"uwtable", i32 2}
!19 = !{i32 7, !"frame-pointer", i32 2}
!20 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!21 = distinct !DISubprogram(name: "id", scope: !3, file: !3, line: 11, type: !22, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !24)
!22 = !DISubroutineType(types: !23)
!23 = !{!12, !12}
!24 = !{}
!25 = !DILocalVariable(name: "p", arg: 1, scope: !21, file: !3, line: 11, type: !12)
!26 = !DILocation(line: 11, column: 14, scope: !21)
!27 = !DILocation(line: 11, column: 26, scope: !21)
!28 = !DILocation(line: 11, column: 19, scope: !21)
!29 = distinct !DISubprogram(name: "set", scope: !3, file: !3, line: 13, type: !30, scopeLine: 13, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !24)
!30 = !DISubroutineType(types: !31)
!31 = !{null, !32, !12}
!32 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!33 = !DILocalVariable(name: "slot", arg: 1, scope: !29, file: !3, line: 13, type: !32)
!34 = !DILocation(line: 13, column: 16, scope: !29)
!35 = !DILocalVariable(name: "value", arg: 2, scope: !29, file: !3, line: 13, type: !12)
!36 = !DILocation(line: 13, column: 27, scope: !29)
!37 = !DILocation(line: 13, column: 47, scope: !29)
!38 = !DILocation(line: 13, column: 44, scope: !29)
!39 = !DILocation(line: 13, column: 37, scope: !29)
!40 = !DILocation(line: 13, column: 42, scope: !29)
!41 = !DILocation(line: 13, column: 55, scope: !29)
!42 = distinct !DISubprogram(name: "apart", scope: !3, file: !3, line: 15, type: !43, scopeLine: 15, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !24)
!43 = !DISubroutineType(types: !44)
!44 = !{null, !12, !12}
!45 = !DILocalVariable(name: "p", arg: 1, scope: !42, file: !3, line: 15, type: !12)
!46 = !DILocation(line: 15, column: 17, scope: !42)
!47 = !DILocalVariable(name: "q", arg: 2, scope: !42, file: !3, line: 15, type: !12)
!48 = !DILocation(line: 15, column: 25, scope: !42)
!49 = !DILocation(line: 15, column: 38, scope: !42)
!50 = !DILocation(line: 15, column: 41, scope: !42)
!51 = !DILocation(line: 15, column: 30, scope: !42)
!52 = !DILocation(line: 15, column: 45, scope: !42)
!53 = distinct !DISubprogram(name: "append", scope: !3, file: !3, line: 17, type: !54, scopeLine: 17, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !24)
!54 = !DISubroutineType(types: !55)
!55 = !{null, !56, !12}
!56 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !57, size: 64)
!57 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "node", file: !3, line: 4, size: 128, elements: !58)
!58 = !{!59, !60}
!59 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !57, file: !3, line: 5, baseType: !56, size: 64)
!60 = !DIDerivedType(tag: DW_TAG_member, name: "value", scope: !57, file: !3, line: 6, baseType: !12, size: 64, offset: 64)
!61 = !DILocalVariable(name: "last", arg: 1, scope: !53, file: !3, line: 17, type: !56)
!62 = !DILocation(line: 17, column: 26, scope: !53)
!63 = !DILocalVariable(name: "value", arg: 2, scope: !53, file: !3, line: 17, type: !12)
!64 = !DILocation(line: 17, column: 37, scope: !53)
!65 = !DILocation(line: 18, column: 15, scope: !53)
!66 = !DILocation(line: 18, column: 2, scope: !53)
!67 = !DILocation(line: 18, column: 8, scope: !53)
!68 = !DILocation(line: 18, column: 13, scope: !53)
!69 = !DILocation(line: 19, column: 22, scope: !53)
!70 = !DILocation(line: 19, column: 2, scope: !53)
!71 = !DILocation(line: 19, column: 8, scope: !53)
!72 = !DILocation(line: 19, column: 14, scope: !53)
!73 = !DILocation(line: 19, column: 20, scope: !53)
!74 = !DILocation(line: 20, column: 1, scope: !53)
!75 = distinct !DISubprogram(name: "spill", scope: !3, file: !3, line: 22, type: !22, scopeLine: 22, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !24)
!76 = !DILocalVariable(name: "p", arg: 1, scope: !75, file: !3, line: 22, type: !12)
!77 = !DILocation(line: 22, column: 17, scope: !75)
!78 = !DILocalVariable(name: "cell", scope: !75, file: !3, line: 23, type: !12)
!79 = !DILocation(line: 23, column: 7, scope: !75)
!80 = !DILocalVariable(name: "at", scope: !75, file: !3, line: 23, type: !32)
!81 = !DILocation(line: 23, column: 15, scope: !75)
!82 = !DILocation(line: 24, column: 8, scope: !75)
!83 = !DILocation(line: 24, column: 3, scope: !75)
!84 = !DILocation(line: 24, column: 6, scope: !75)
!85 = !DILocation(line: 25, column: 9, scope: !75)
!86 = !DILocation(line: 25, column: 2, scope: !75)
!87 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 28, type: !88, scopeLine: 28, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !24)
!88 = !DISubroutineType(types: !89)
!89 = !{!7}
!90 = !DILocation(line: 29, column: 2, scope: !87)
!91 = !DILocation(line: 30, column: 2, scope: !87)
!92 = !DILocation(line: 31, column: 10, scope: !87)
!93 = !DILocation(line: 31, column: 13, scope: !87)
!94 = !DILocation(line: 31, column: 2, scope: !87)
!95 = !DILocation(line: 32, column: 11, scope: !87)
!96 = !DILocation(line: 32, column: 2, scope: !87)
!97 = !DILocation(line: 34, column: 2, scope: !87)
!98 = !DILocation(line: 35, column: 2, scope: !87)
!99 = !DILocation(line: 37, column: 10, scope: !87)
!100 = !DILocation(line: 37, column: 21, scope: !87)
!101 = !DILocation(line: 37, column: 2, scope: !87)
!102 = !DILocalVariable(name: "x", scope: !87, file: !3, line: 39, type: !57)
!103 = !DILocation(line: 39, column: 14, scope: !87)
!104 = !DILocalVariable(name: "y", scope: !87, file: !3, line: 39, type: !57)
!105 = !DILocation(line: 39, column: 17, scope: !87)
!106 = !DILocation(line: 40, column: 2, scope: !87)
!107 = !DILocation(line: 41, column: 2, scope: !87)
!108 = !DILocation(line: 42, column: 12, scope: !87)
!109 = !DILocation(line: 42, column: 20, scope: !87)
!110 = !DILocation(line: 42, column: 2, scope: !87)
!111 = !DILocation(line: 43, column: 1, scope: !87)
