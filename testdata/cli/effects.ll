; ModuleID = 'testdata/cli/effects.c'
source_filename = "testdata/cli/effects.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.node = type { ptr, ptr }

@b = dso_local global i32 0, align 4, !dbg !0
@g = dso_local global ptr null, align 8, !dbg !10
@a = dso_local global i32 0, align 4, !dbg !7
@y = dso_local global ptr null, align 8, !dbg !15
@x = dso_local global ptr null, align 8, !dbg !13
@__const.main.tail = private unnamed_addr constant %struct.node { ptr null, ptr @a }, align 8

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @swap(ptr noundef %0, ptr noundef %1) #0 !dbg !26 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !30, !DIExpression(), !31)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !32, !DIExpression(), !33)
    #dbg_declare(ptr %5, !34, !DIExpression(), !35)
  %6 = load ptr, ptr %3, align 8, !dbg !36
  %7 = load ptr, ptr %6, align 8, !dbg !37
  store ptr %7, ptr %5, align 8, !dbg !35
  %8 = load ptr, ptr %4, align 8, !dbg !38
  %9 = load ptr, ptr %8, align 8, !dbg !39
  %10 = load ptr, ptr %3, align 8, !dbg !40
  store ptr %9, ptr %10, align 8, !dbg !41
  %11 = load ptr, ptr %5, align 8, !dbg !42
  %12 = load ptr, ptr %4, align 8, !dbg !43
  store ptr %11, ptr %12, align 8, !dbg !44
  ret void, !dbg !45
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @maybe(ptr noundef %0, i32 noundef %1) #0 !dbg !46 {
  %3 = alloca ptr, align 8
  %4 = alloca i32, align 4
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !49, !DIExpression(), !50)
  store i32 %1, ptr %4, align 4
    #dbg_declare(ptr %4, !51, !DIExpression(), !52)
  %5 = load i32, ptr %4, align 4, !dbg !53
  %6 = icmp ne i32 %5, 0, !dbg !53
  br i1 %6, label %7, label %9, !dbg !55

7:                                                ; preds = %2
  %8 = load ptr, ptr %3, align 8, !dbg !56
  store ptr @b, ptr %8, align 8, !dbg !57
  br label %9, !dbg !58

9:                                                ; preds = %7, %2
  ret void, !dbg !59
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @second(ptr noundef %0) #0 !dbg !60 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !68, !DIExpression(), !69)
  %3 = load ptr, ptr %2, align 8, !dbg !70
  %4 = getelementptr inbounds %struct.node, ptr %3, i32 0, i32 0, !dbg !71
  %5 = load ptr, ptr %4, align 8, !dbg !71
  %6 = getelementptr inbounds %struct.node, ptr %5, i32 0, i32 1, !dbg !72
  %7 = load ptr, ptr %6, align 8, !dbg !72
  ret ptr %7, !dbg !73
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @field(ptr noundef %0) #0 !dbg !74 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !77, !DIExpression(), !78)
  %3 = load ptr, ptr %2, align 8, !dbg !79
  %4 = getelementptr inbounds %struct.node, ptr %3, i32 0, i32 1, !dbg !80
  ret ptr %4, !dbg !81
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @clear() #0 !dbg !82 {
  store ptr null, ptr @g, align 8, !dbg !85
  ret void, !dbg !86
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @inconclusive() #0 !dbg !87 {
  %1 = load ptr, ptr @y, align 8, !dbg !88
  store ptr @a, ptr %1, align 8, !dbg !89
  store ptr @b, ptr @g, align 8, !dbg !90
  %2 = load ptr, ptr @y, align 8, !dbg !91
  %3 = load ptr, ptr %2, align 8, !dbg !92
  store ptr %3, ptr @x, align 8, !dbg !93
  ret void, !dbg !94
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @get_a() #0 !dbg !95 {
  ret ptr @a, !dbg !98
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @get_b() #0 !dbg !99 {
  ret ptr @b, !dbg !100
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @apply(ptr noundef %0) #0 !dbg !101 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !105, !DIExpression(), !106)
  %3 = load ptr, ptr %2, align 8, !dbg !107
  %4 = call ptr %3(), !dbg !107
  ret ptr %4, !dbg !108
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @die() #0 !dbg !109 {
  call void @exit(i32 noundef 1) #3, !dbg !110
  unreachable, !dbg !110
}

; Function Attrs: noreturn
declare void @exit(i32 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !111 {
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  %5 = alloca ptr, align 8
  %6 = alloca %struct.node, align 8
  %7 = alloca %struct.node, align 8
  %8 = alloca ptr, align 8
  %9 = alloca ptr, align 8
  store i32 0, ptr %3, align 4
  store i32 %0, ptr %4, align 4
    #dbg_declare(ptr %4, !117, !DIExpression(), !118)
  store ptr %1, ptr %5, align 8
    #dbg_declare(ptr %5, !119, !DIExpression(), !120)
    #dbg_declare(ptr %6, !121, !DIExpression(), !122)
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %6, ptr align 8 @__const.main.tail, i64 16, i1 false), !dbg !122
    #dbg_declare(ptr %7, !123, !DIExpression(), !124)
  %10 = getelementptr inbounds %struct.node, ptr %7, i32 0, i32 0, !dbg !125
  store ptr %6, ptr %10, align 8, !dbg !125
  %11 = getelementptr inbounds %struct.node, ptr %7, i32 0, i32 1, !dbg !125
  store ptr @b, ptr %11, align 8, !dbg !125
    #dbg_declare(ptr %8, !126, !DIExpression(), !127)
  %12 = call ptr @apply(ptr noundef @get_a), !dbg !128
  store ptr %12, ptr %8, align 8, !dbg !127
    #dbg_declare(ptr %9, !129, !DIExpression(), !130)
  %13 = call ptr @apply(ptr noundef @get_b), !dbg !131
  store ptr %13, ptr %9, align 8, !dbg !130
  call void @swap(ptr noundef %8, ptr noundef %9), !dbg !132
  %14 = load i32, ptr %4, align 4, !dbg !133
  call void @maybe(ptr noundef %8, i32 noundef %14), !dbg !134
  %15 = load ptr, ptr %9, align 8, !dbg !135
  %16 = call ptr @field(ptr noundef %6), !dbg !136
  store ptr %15, ptr %16, align 8, !dbg !137
  store ptr @g, ptr @y, align 8, !dbg !138
  call void @inconclusive(), !dbg !139
  call void @clear(), !dbg !140
  %17 = call ptr @second(ptr noundef %7), !dbg !141
  %18 = load ptr, ptr @x, align 8, !dbg !143
  %19 = icmp eq ptr %17, %18, !dbg !144
  br i1 %19, label %20, label %21, !dbg !145

20:                                               ; preds = %2
  call void @die(), !dbg !146
  br label %21, !dbg !146

21:                                               ; preds = %20, %2
  %22 = load i32, ptr %3, align 4, !dbg !147
  ret i32 %22, !dbg !147
}

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { noreturn "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #3 = { noreturn }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!18, !19, !20, !21, !22, !23, !24}
!llvm.ident = !{!25}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 6, type: !9, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !6, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cli/effects.c", directory: ".", checksumkind: CSK_MD5, checksum: "a963b517984e8a6d12d1aa7b8139bd3a")
!4 = !{!5}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!6 = !{!7, !0, !10, !13, !15}
!7 = !DIGlobalVariableExpression(var: !8, expr: !DIExpression())
!8 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 6, type: !9, isLocal: false, isDefinition: true)
!9 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!10 = !DIGlobalVariableExpression(var: !11, expr: !DIExpression())
!11 = distinct !DIGlobalVariable(name: "g", scope: !2, file: !3, line: 6, type: !12, isLocal: false, isDefinition: true)
!12 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64)
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "x", scope: !2, file: !3, line: 6, type: !12, isLocal: false, isDefinition: true)
!15 = !DIGlobalVariableExpression(var: !16, expr: !DIExpression())
!16 = distinct !DIGlobalVariable(name: "y", scope: !2, file: !3, line: 6, type: !17, isLocal: false, isDefinition: true)
!17 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!18 = !{i32 7, !"Dwarf Version", i32 5}
!19 = !{i32 2, !"Debug Info Version", i32 3}
!20 = !{i32 1, !"wchar_size", i32 4}
!21 = !{i32 8, !"PIC Level", i32 2}
!22 = !{i32 7, !"PIE Level", i32 2}
!23 = !{i32 7, !"uwtable", i32 2}
!24 = !{i32 7, !"frame-pointer", i32 2}
!25 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!26 = distinct !DISubprogram(name: "swap", scope: !3, file: !3, line: 8, type: !27, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !29)
!27 = !DISubroutineType(types: !28)
!28 = !{null, !17, !17}
!29 = !{}
!30 = !DILocalVariable(name: "p", arg: 1, scope: !26, file: !3, line: 8, type: !17)
!31 = !DILocation(line: 8, column: 17, scope: !26)
!32 = !DILocalVariable(name: "q", arg: 2, scope: !26, file: !3, line: 8, type: !17)
!33 = !DILocation(line: 8, column: 26, scope: !26)
!34 = !DILocalVariable(name: "t", scope: !26, file: !3, line: 8, type: !12)
!35 = !DILocation(line: 8, column: 36, scope: !26)
!36 = !DILocation(line: 8, column: 41, scope: !26)
!37 = !DILocation(line: 8, column: 40, scope: !26)
!38 = !DILocation(line: 8, column: 50, scope: !26)
!39 = !DILocation(line: 8, column: 49, scope: !26)
!40 = !DILocation(line: 8, column: 45, scope: !26)
!41 = !DILocation(line: 8, column: 47, scope: !26)
!42 = !DILocation(line: 8, column: 58, scope: !26)
!43 = !DILocation(line: 8, column: 54, scope: !26)
!44 = !DILocation(line: 8, column: 56, scope: !26)
!45 = !DILocation(line: 8, column: 61, scope: !26)
!46 = distinct !DISubprogram(name: "maybe", scope: !3, file: !3, line: 9, type: !47, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !29)
!47 = !DISubroutineType(types: !48)
!48 = !{null, !17, !9}
!49 = !DILocalVariable(name: "p", arg: 1, scope: !46, file: !3, line: 9, type: !17)
!50 = !DILocation(line: 9, column: 18, scope: !46)
!51 = !DILocalVariable(name: "yes", arg: 2, scope: !46, file: !3, line: 9, type: !9)
!52 = !DILocation(line: 9, column: 25, scope: !46)
!53 = !DILocation(line: 9, column: 36, scope: !54)
!54 = distinct !DILexicalBlock(scope: !46, file: !3, line: 9, column: 36)
!55 = !DILocation(line: 9, column: 36, scope: !46)
!56 = !DILocation(line: 9, column: 42, scope: !54)
!57 = !DILocation(line: 9, column: 44, scope: !54)
!58 = !DILocation(line: 9, column: 41, scope: !54)
!59 = !DILocation(line: 9, column: 50, scope: !46)
!60 = distinct !DISubprogram(name: "second", scope: !3, file: !3, line: 10, type: !61, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !29)
!61 = !DISubroutineType(types: !62)
!62 = !{!12, !63}
!63 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !64, size: 64)
!64 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "node", file: !3, line: 5, size: 128, elements: !65)
!65 = !{!66, !67}
!66 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !64, file: !3, line: 5, baseType: !63, size: 64)
!67 = !DIDerivedType(tag: DW_TAG_member, name: "data", scope: !64, file: !3, line: 5, baseType: !12, size: 64, offset: 64)
!68 = !DILocalVariable(name: "n", arg: 1, scope: !60, file: !3, line: 10, type: !63)
!69 = !DILocation(line: 10, column: 26, scope: !60)
!70 = !DILocation(line: 10, column: 38, scope: !60)
!71 = !DILocation(line: 10, column: 41, scope: !60)
!72 = !DILocation(line: 10, column: 47, scope: !60)
!73 = !DILocation(line: 10, column: 31, scope: !60)
!74 = distinct !DISubprogram(name: "field", scope: !3, file: !3, line: 11, type: !75, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !29)
!75 = !DISubroutineType(types: !76)
!76 = !{!17, !63}
!77 = !DILocalVariable(name: "n", arg: 1, scope: !74, file: !3, line: 11, type: !63)
!78 = !DILocation(line: 11, column: 26, scope: !74)
!79 = !DILocation(line: 11, column: 39, scope: !74)
!80 = !DILocation(line: 11, column: 42, scope: !74)
!81 = !DILocation(line: 11, column: 31, scope: !74)
!82 = distinct !DISubprogram(name: "clear", scope: !3, file: !3, line: 12, type: !83, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!83 = !DISubroutineType(types: !84)
!84 = !{null}
!85 = !DILocation(line: 12, column: 22, scope: !82)
!86 = !DILocation(line: 12, column: 30, scope: !82)
!87 = distinct !DISubprogram(name: "inconclusive", scope: !3, file: !3, line: 13, type: !83, scopeLine: 13, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!88 = !DILocation(line: 13, column: 28, scope: !87)
!89 = !DILocation(line: 13, column: 30, scope: !87)
!90 = !DILocation(line: 13, column: 38, scope: !87)
!91 = !DILocation(line: 13, column: 49, scope: !87)
!92 = !DILocation(line: 13, column: 48, scope: !87)
!93 = !DILocation(line: 13, column: 46, scope: !87)
!94 = !DILocation(line: 13, column: 52, scope: !87)
!95 = distinct !DISubprogram(name: "get_a", scope: !3, file: !3, line: 14, type: !96, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!96 = !DISubroutineType(types: !97)
!97 = !{!12}
!98 = !DILocation(line: 14, column: 20, scope: !95)
!99 = distinct !DISubprogram(name: "get_b", scope: !3, file: !3, line: 15, type: !96, scopeLine: 15, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!100 = !DILocation(line: 15, column: 20, scope: !99)
!101 = distinct !DISubprogram(name: "apply", scope: !3, file: !3, line: 16, type: !102, scopeLine: 16, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !29)
!102 = !DISubroutineType(types: !103)
!103 = !{!12, !104}
!104 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !96, size: 64)
!105 = !DILocalVariable(name: "f", arg: 1, scope: !101, file: !3, line: 16, type: !104)
!106 = !DILocation(line: 16, column: 19, scope: !101)
!107 = !DILocation(line: 16, column: 38, scope: !101)
!108 = !DILocation(line: 16, column: 31, scope: !101)
!109 = distinct !DISubprogram(name: "die", scope: !3, file: !3, line: 17, type: !83, scopeLine: 17, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!110 = !DILocation(line: 17, column: 18, scope: !109)
!111 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 19, type: !112, scopeLine: 19, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !29)
!112 = !DISubroutineType(types: !113)
!113 = !{!9, !9, !114}
!114 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !115, size: 64)
!115 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !116, size: 64)
!116 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!117 = !DILocalVariable(name: "argc", arg: 1, scope: !111, file: !3, line: 19, type: !9)
!118 = !DILocation(line: 19, column: 14, scope: !111)
!119 = !DILocalVariable(name: "argv", arg: 2, scope: !111, file: !3, line: 19, type: !114)
!120 = !DILocation(line: 19, column: 27, scope: !111)
!121 = !DILocalVariable(name: "tail", scope: !111, file: !3, line: 20, type: !64)
!122 = !DILocation(line: 20, column: 15, scope: !111)
!123 = !DILocalVariable(name: "head", scope: !111, file: !3, line: 20, type: !64)
!124 = !DILocation(line: 20, column: 34, scope: !111)
!125 = !DILocation(line: 20, column: 41, scope: !111)
!126 = !DILocalVariable(name: "p", scope: !111, file: !3, line: 21, type: !12)
!127 = !DILocation(line: 21, column: 8, scope: !111)
!128 = !DILocation(line: 21, column: 12, scope: !111)
!129 = !DILocalVariable(name: "q", scope: !111, file: !3, line: 21, type: !12)
!130 = !DILocation(line: 21, column: 27, scope: !111)
!131 = !DILocation(line: 21, column: 31, scope: !111)
!132 = !DILocation(line: 22, column: 3, scope: !111)
!133 = !DILocation(line: 23, column: 13, scope: !111)
!134 = !DILocation(line: 23, column: 3, scope: !111)
!135 = !DILocation(line: 24, column: 19, scope: !111)
!136 = !DILocation(line: 24, column: 4, scope: !111)
!137 = !DILocation(line: 24, column: 17, scope: !111)
!138 = !DILocation(line: 25, column: 5, scope: !111)
!139 = !DILocation(line: 26, column: 3, scope: !111)
!140 = !DILocation(line: 27, column: 3, scope: !111)
!141 = !DILocation(line: 28, column: 7, scope: !142)
!142 = distinct !DILexicalBlock(scope: !111, file: !3, line: 28, column: 7)
!143 = !DILocation(line: 28, column: 24, scope: !142)
!144 = !DILocation(line: 28, column: 21, scope: !142)
!145 = !DILocation(line: 28, column: 7, scope: !111)
!146 = !DILocation(line: 28, column: 27, scope: !142)
!147 = !DILocation(line: 29, column: 1, scope: !111)
